//! Decoding rows, beside hand-written serde structs and `serde_json::Value`.
//!
//! Each part first checks that the contenders give the same rows.

mod report;
mod select;

fn main() -> anyhow::Result<()> {
    select::run()?;
    report::run()
}
