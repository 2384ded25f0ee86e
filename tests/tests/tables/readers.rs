//! DuckDB and pyarrow read each format, with the right values and types. `readers.py` has what they must find.

use std::process::Command;

use fhir_dsl::table::TableFormat;
use fhir_dsl::{View, fhir_query};
use serde_json::json;

use crate::Records;

const OBSERVATIONS: &str = r#"
{"resourceType":"Observation","id":"a","effectiveDateTime":"2024-05","issued":"2024-05-06T08:30:00.25+02:00","code":{"text":"say \"hi\",\nthen é"},"valueQuantity":{"value":1.50,"unit":"mg"},"note":[{"text":"x"},{"text":"y"}],"component":[{"code":{"text":"p"},"valueInteger":-3},{"code":{"text":"q"}}]}
{"resourceType":"Observation","id":"b","effectiveDateTime":"1969","code":{"text":"=1+1"}}
"#;

#[test]
fn csv_keeps_a_decimal_as_written_and_keeps_a_formula_from_running() {
    let table = fhir_query!(search Observation select code.text, valueQuantity.value).table();
    let text = |format| Records::of_text(OBSERVATIONS).text(&table, format).unwrap();
    assert_eq!(text(TableFormat::Csv), "text,value\n\"say \"\"hi\"\",\nthen é\",1.50\n'=1+1,\n");
    assert!(text(TableFormat::ExactCsv).ends_with("\n=1+1,\n"));

    let table = fhir_query!(search Patient select birthDate, data: photo.data.first()).table();
    let patient = Records::of_text(r#"{"resourceType":"Patient","birthDate":"=1+1","photo":[{"data":"=2+2"}]}"#);
    assert!(patient.text(&table, TableFormat::Csv).unwrap().ends_with("\n'=1+1,'=2+2\n"));
}

#[test]
#[cfg_attr(not(python), ignore = "needs FHIR_TEST_PYTHON")]
fn duckdb_and_pyarrow_read_every_format() {
    let search = fhir_query! {
        search Observation
        select
            id, effectiveDateTime, issued, code.text, amount: valueQuantity { value, unit }, notes: note.text,
            parts: component { code.text, valueInteger }, size: component.count(), is_noted: note.exists(),
    };
    let tags = [
        ("day", "@1969-12-31", "DATE"),
        ("at", "@T08:30:00.5", "TIME"),
        ("exact", "-12.5", "DECIMAL(20, 2)"),
        ("small", "7", "SMALLINT"),
        ("bytes", "'aGk='", "BINARY"),
    ];
    let column =
        |(name, path, tag)| json!({ "name": name, "path": path, "tag": [{ "name": "ansi/type", "value": tag }] });
    let view = json!({ "resource": "Observation", "select": [{ "column": tags.map(column) }] });
    let tables = [
        ("rows", search.table()),
        ("empty", search.limit(0).table()),
        ("tagged", View::from_json(view.to_string()).unwrap().table()),
    ];
    let records = Records::of_text(OBSERVATIONS);
    for (name, table) in tables {
        let out = |extension| records.folder.path().join(format!("{name}.{extension}"));
        for extension in ["parquet", "arrow", "arrows", "csv"] {
            table.read_ndjson(&records.file).write_file(out(extension)).unwrap();
        }
        table.read_ndjson(&records.file).write_file_as(TableFormat::ExactCsv, out("exact.csv")).unwrap();
    }
    let mut python = Command::new(std::env::var_os("FHIR_TEST_PYTHON").expect("this test needs FHIR_TEST_PYTHON"));
    let output = python.args(["-c", include_str!("readers.py")]).current_dir(records.folder.path()).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}
