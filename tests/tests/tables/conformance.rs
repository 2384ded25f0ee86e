//! The tests of the SQL on FHIR v2 specification.

use fhir_dsl::View;
use fhir_dsl::table::TableFormat;
use fhir_dsl_tests::data;
use serde::Deserialize;
use serde_json::Value;
use serde_json::value::RawValue;

use crate::{Records, rounded};

#[derive(Deserialize)]
struct Suite {
    /// As text, since a decimal's precision counts.
    resources: Vec<Box<RawValue>>,
    tests: Vec<Case>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Case {
    title: String,
    view: Box<RawValue>,
    expect: Option<Vec<Value>>,
    expect_columns: Option<Vec<String>>,
    #[serde(default)]
    expect_error: bool,
}

/// The order of rows is the engine's own.
fn sorted(rows: &[Value]) -> Vec<Value> {
    let mut rows: Vec<Value> = rows.iter().map(rounded).collect();
    rows.iter_mut().for_each(Value::sort_all_objects);
    rows.sort_by_key(Value::to_string);
    rows
}

#[test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
fn every_test_of_the_specification_passes() {
    let (mut count, mut failures) = (0, Vec::new());
    for file in data::files("conformance/sql-on-fhir/tests") {
        let suite: Suite = serde_json::from_slice(&std::fs::read(&file).unwrap()).unwrap();
        let lines = suite.resources.iter().map(|resource| resource.get().replace(['\r', '\n'], "") + "\n");
        let records = Records::of_text(&lines.collect::<String>());
        for case in suite.tests {
            let table = View::from_json(case.view.get()).map(|view| view.table());
            let rows = table.clone().and_then(|table| records.rows(&table));
            let text = |format| table.clone().and_then(|table| records.text(&table, format));
            let is_right = match (&rows, &case.expect) {
                (Ok(rows), Some(expected)) => {
                    let csv = text(TableFormat::Csv).unwrap();
                    sorted(rows) == sorted(expected)
                        && case.expect_columns.is_none_or(|names| csv.lines().next() == Some(&names.join(",")))
                        && text(TableFormat::Parquet).is_ok()
                }
                (rows, _) => rows.is_err() && case.expect_error,
            };
            count += 1;
            failures.extend((!is_right).then(|| format!("{}: {}: {rows:?}", file.display(), case.title)));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
    assert_eq!(count, 134);
}
