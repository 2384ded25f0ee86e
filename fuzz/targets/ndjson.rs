//! Any bytes as an NDJSON file. No line may vanish, and the way that a file is saved may change no row.
#![no_main]

use std::sync::LazyLock;

use fhir_dsl::r4::Patient;
use fhir_dsl::{Search, fhir_query};
use tempfile::NamedTempFile;

#[derive(Debug, PartialEq)]
struct Row {
    id: String,
    given: Vec<String>,
}

struct Joined {
    id: String,
    #[expect(dead_code, reason = "it is selected for its join")]
    links: usize,
}

static ROWS: LazyLock<Search<Patient, Row>> =
    LazyLock::new(|| fhir_query!(search Patient select id, name.given into Row));

fn rows(bytes: &[u8]) -> Vec<Option<Row>> {
    let file = NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    ROWS.read_ndjson(file.path()).max_line_size(1 << 16).map(Result::ok).collect()
}

/// The ids by a whole search, which reads Bundles too, unless it fails.
fn sorted_ids(bytes: &[u8]) -> Option<Vec<String>> {
    static IDS: LazyLock<Search<Patient, Joined>> = LazyLock::new(
        || fhir_query!(search Patient where _id not "none" sort _id select id, links: Patient.link().count() into Joined),
    );
    let file = NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    IDS.read_ndjson(file.path()).max_line_size(1 << 16).map(|row| Some(row.ok()?.id)).collect()
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (found, sorted) = (rows(bytes), sorted_ids(bytes));
    let Some(text) = str::from_utf8(bytes).ok().filter(|text| !text.contains(['\0', '\u{feff}'])) else { return };
    if found.iter().any(Option::is_none) {
        return;
    }
    let lines: Vec<&str> = text.lines().map(str::trim_ascii).filter(|line| !line.is_empty()).collect();
    assert_eq!(found.len(), lines.len());
    if let Some(sorted) = sorted {
        let mut ids = Vec::from_iter(found.iter().flatten().map(|row| row.id.clone()).filter(|id| id != "none"));
        ids.sort();
        assert_eq!(sorted, ids);
    }
    for (row, line) in found.iter().flatten().zip(&lines) {
        if let Ok(whole) = Patient::from_json(line) {
            let given = whole.name.into_iter().flat_map(|name| name.given).collect();
            assert_eq!(*row, Row { id: whole.id.unwrap(), given });
        }
    }
    let windows = format!("\u{feff}{}\r\n", lines.join("\r\n\r\n"));
    assert_eq!(rows(&windows.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>()), found);
});
