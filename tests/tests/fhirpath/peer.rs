//! The same values as fhirpath.js, on Synthea.

use std::io::Write;
use std::process::{Command, Stdio};

use fhir_dsl::FhirPath;
use fhir_dsl_tests::data;
use serde_json::{Value, json};

const EXPRESSIONS: &str = include_str!("peer-expressions.txt");
/// Where the two differ, and why ours is right.
const DIFFERENCES: [(&str, &str); 4] = [
    (
        "name.given.subsetOf(name.first().given)",
        "each item need only be a member of the other list, however often it occurs",
    ),
    ("code.coding.where(system = %loinc).code.first()", "FHIR defines `%loinc`"),
    ("-value.ofType(Quantity).value", "FHIR's decimal converts to a Decimal, which takes a sign"),
    ("effective.ofType(dateTime) + 36 hours", "the instant is the same, and `Z` need not become `-00:00`"),
];
/// How many resources of each type are tried, spread over its file.
const SAMPLE: usize = 150;

#[test]
#[cfg_attr(not(all(test_data, fhirpath_js)), ignore = "needs FHIR_TEST_DATA and FHIR_TEST_FHIRPATH_JS")]
fn our_expressions_give_what_fhirpath_js_gives() {
    let script = std::env::var_os("FHIR_TEST_FHIRPATH_JS").expect("this test needs FHIR_TEST_FHIRPATH_JS");
    let (mut count, mut differences) = (0, Vec::new());
    for section in EXPRESSIONS.split("\n[").skip(1) {
        let (resource_type, expressions) = section.split_once("]\n").unwrap();
        let file = data::path(&format!("synthea/{resource_type}.ndjson"));
        let text = std::fs::read_to_string(file).unwrap();
        let resources: Vec<&str> = text.lines().step_by(text.lines().count().div_ceil(SAMPLE)).collect();
        let expressions: Vec<&str> = expressions.lines().collect();

        let mut node = Command::new("node").arg(&script).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let job = json!({ "expressions": expressions, "resources": resources });
        node.stdin.take().unwrap().write_all(job.to_string().as_bytes()).unwrap();
        let answers: Vec<Vec<Vec<Value>>> = serde_json::from_slice(&node.wait_with_output().unwrap().stdout).unwrap();
        assert_eq!(answers.len(), expressions.len());

        for (expression, theirs) in expressions.iter().zip(answers) {
            assert!(theirs.iter().any(|values| !values.is_empty()), "{expression} never gives a value");
            let path = FhirPath::parse(expression).unwrap();
            let difference = resources.iter().zip(theirs).find_map(|(resource, theirs)| {
                let ours = path.evaluate_json(resource).map(|values| json!(values));
                let agree = ours.as_ref().is_ok_and(|ours| is_same(ours, &json!(theirs)));
                (!agree).then(|| format!("{expression}: {ours:?}, and not {theirs:?}"))
            });
            count += usize::from(difference.is_none());
            match DIFFERENCES.iter().any(|listed| listed.0 == *expression) {
                true => assert!(difference.is_some(), "{expression} is listed as a difference, but agrees"),
                false => differences.extend(difference),
            }
        }
    }
    assert!(differences.is_empty(), "{differences:#?}");
    assert!(count >= 100, "{count}");
}

/// fhirpath.js computes with floats, where the specification asks for decimals with at least eight places.
fn is_same(ours: &Value, theirs: &Value) -> bool {
    match (ours, theirs) {
        (Value::Array(ours), Value::Array(theirs)) => {
            ours.len() == theirs.len() && ours.iter().zip(theirs).all(|(ours, theirs)| is_same(ours, theirs))
        }
        (Value::Number(ours), Value::Number(theirs)) => {
            (ours.as_f64().unwrap() - theirs.as_f64().unwrap()).abs() < 1e-8
        }
        _ => ours == theirs,
    }
}
