//! Decoding beside hand-written serde structs, fhir-sdk and `serde_json::Value`.
//!
//! Each part first checks that the contenders give the same rows.

mod report;
mod select;
mod whole;

fn main() -> anyhow::Result<()> {
    let only = std::env::args().nth(1);
    let parts: [(&str, fn() -> anyhow::Result<()>); 3] =
        [("select", select::run), ("whole", whole::run), ("report", report::run)];
    parts.iter().filter(|(name, _)| only.as_deref().is_none_or(|only| only == *name)).try_for_each(|(_, run)| run())
}
