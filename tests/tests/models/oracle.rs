//! JSON as serde_json reads it, but with the text of numbers kept: what our output is compared with.

use std::collections::BTreeMap;

use serde_json::value::RawValue;

#[derive(Debug, PartialEq)]
enum Exact {
    Object(BTreeMap<String, Exact>),
    Array(Vec<Exact>),
    String(String),
    /// A number, a boolean or null.
    Literal(String),
}

fn exact(json: &str) -> Exact {
    match json.trim_start().as_bytes()[0] {
        b'{' => {
            let members: BTreeMap<String, &RawValue> = serde_json::from_str(json).unwrap();
            Exact::Object(members.into_iter().map(|(name, value)| (name, exact(value.get()))).collect())
        }
        b'[' => {
            let items: Vec<&RawValue> = serde_json::from_str(json).unwrap();
            Exact::Array(items.into_iter().map(|item| exact(item.get())).collect())
        }
        b'"' => Exact::String(serde_json::from_str(json).unwrap()),
        _ => Exact::Literal(json.trim().to_owned()),
    }
}

fn difference(written: &Exact, expected: &Exact) -> Option<String> {
    match (written, expected) {
        _ if written == expected => None,
        (Exact::Object(written), Exact::Object(expected)) => {
            written.keys().chain(expected.keys()).find_map(|name| match (written.get(name), expected.get(name)) {
                (Some(written), Some(expected)) => Some(format!(".{name}{}", difference(written, expected)?)),
                (written, expected) => Some(format!(".{name}: wrote {written:?}, expected {expected:?}")),
            })
        }
        (Exact::Array(written), Exact::Array(expected)) if written.len() == expected.len() => {
            let mut pairs = written.iter().zip(expected).enumerate();
            pairs.find_map(|(at, (written, expected))| Some(format!("[{at}]{}", difference(written, expected)?)))
        }
        _ => Some(format!(": wrote {written:?}, expected {expected:?}")),
    }
}

/// Where two texts first differ in more than white space, escapes and the order of members.
pub fn first_difference(written: &str, expected: &str) -> Option<String> {
    difference(&exact(written), &exact(expected))
}

#[track_caller]
pub fn assert_same_json(written: &str, expected: &str) {
    assert_eq!(first_difference(written, expected), None, "in {written}");
}

/// The name and text of each of HL7's examples for a version's module.
pub fn examples(module: &str) -> Vec<(String, String)> {
    let read = |path: std::path::PathBuf| {
        let text = std::fs::read_to_string(&path).unwrap();
        (path.file_name().unwrap().to_string_lossy().into_owned(), text.trim_start_matches('\u{feff}').to_owned())
    };
    fhir_dsl_tests::data::files(&format!("hl7-examples/{module}")).into_iter().map(read).collect()
}
