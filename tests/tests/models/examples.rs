//! HL7's examples and Synthea's records come back as they went in, and are valid.

use std::collections::BTreeSet;

use fhir_dsl::{ProblemKind, r4};
use fhir_dsl_tests::data;

use crate::oracle::{examples, first_difference};

/// Each line of the list is a version, a file, a path and a rule.
const INVALID_EXAMPLES: &str = include_str!("invalid-examples.txt");

macro_rules! version {
    ($module:ident, $count:literal) => {
        use fhir_dsl::$module::AnyResource;

        use super::*;

        #[test]
        #[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
        fn every_example_writes_back_the_same_json() {
            let examples = examples(stringify!($module));
            assert_eq!(examples.len(), $count);
            let mut failures = Vec::new();
            for (name, json) in &examples {
                let resource = AnyResource::from_json(json).unwrap_or_else(|error| panic!("{name}: {error}"));
                assert!(!matches!(resource, AnyResource::Unrecognized(_)), "{name}");
                let through_serde: AnyResource = serde_json::from_str(json).unwrap();
                assert!(through_serde == resource.clone(), "{name}");
                let written = resource.to_json();
                failures.extend(
                    first_difference(&written, &with_integer64_quoted(stringify!($module), json))
                        .map(|at| format!("{name}{at:.300}")),
                );
                let by_serde = serde_json::to_string(&through_serde).unwrap();
                failures.extend(first_difference(&by_serde, &written).map(|at| format!("{name} by serde{at:.300}")));
            }
            assert!(failures.is_empty(), "{failures:#?}");
        }

        #[test]
        #[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
        fn every_example_is_valid_but_for_the_listed_ones() {
            let examples = examples(stringify!($module));
            let mut found = BTreeSet::new();
            for (name, json) in &examples {
                let Err(error) = AnyResource::from_json(json).unwrap().validate() else { continue };
                assert!(!error.problems().is_empty(), "{name}: {error}");
                found.extend(error.problems().iter().map(|problem| line(name, problem.path(), problem.kind())));
            }
            assert_listed(stringify!($module), &found);
        }
    };
}

/// Some of R5's examples leave an integer64 unquoted, against R5's own rule. We write it with quotes.
fn with_integer64_quoted(module: &str, json: &str) -> String {
    let names: &[&str] = if module == "r5" { &["size", "eventsSinceSubscriptionStart", "eventNumber"] } else { &[] };
    names.iter().fold(json.to_owned(), |json, name| {
        let key = format!("\"{name}\":");
        let quote = |rest: &str| {
            let value = rest.trim_start();
            match value.find(|c: char| !c.is_ascii_digit()) {
                Some(end) if end > 0 => format!("\"{}\"{}", &value[..end], &value[end..]),
                _ => rest.to_owned(),
            }
        };
        json.split(&key).map(quote).collect::<Vec<_>>().join(&key)
    })
}

/// Without indexes, so that one line stands for a mistake that a file repeats.
fn line(file: &str, path: &str, kind: ProblemKind) -> String {
    format!("{file} {} {kind:?}", path.replace(|c: char| c.is_ascii_digit() || c == '[' || c == ']', ""))
}

fn assert_listed(module: &str, found: &BTreeSet<String>) {
    let lines = INVALID_EXAMPLES.lines().filter_map(|line| line.strip_prefix(module)?.strip_prefix(' '));
    let listed: BTreeSet<String> = lines.map(str::to_owned).collect();
    let unexpected: Vec<_> = found.difference(&listed).map(|line| format!("{module} {line}")).collect();
    assert!(unexpected.is_empty(), "not listed:\n{}", unexpected.join("\n"));
    assert_eq!(listed.difference(found).next(), None, "listed, but not found");
}

mod in_r4 {
    version!(r4, 842);
}

mod in_r4b {
    version!(r4b, 869);
}

mod in_r5 {
    version!(r5, 982);
}

#[test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
fn every_synthea_line_writes_back_the_same_json() {
    let files = data::files("synthea");
    let mut count = 0;
    for file in files {
        for (at, line) in std::fs::read_to_string(&file).unwrap().lines().enumerate() {
            let resource = r4::AnyResource::from_json(line).unwrap();
            assert_eq!(file.file_stem().unwrap(), resource.resource_type());
            let written = resource.to_json();
            if written != line {
                assert_eq!(first_difference(&written, line), None, "line {} of {}", at + 1, file.display());
            }
            count += 1;
        }
    }
    assert!(count > 10_000, "only {count} lines");
}

#[test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
fn contained_resources_write_the_same_json_once_they_are_structs() {
    let examples = examples("r4");
    for (name, json) in examples {
        let wrapped = format!(r#"{{"resourceType":"Basic","contained":[{json}]}}"#);
        let mut basic = r4::Basic::from_json(&wrapped).unwrap();
        let (untouched, before) = (basic.clone(), basic.to_json());
        assert!(basic.contained[0] == r4::AnyResource::from_json(&json).unwrap(), "{name}");
        basic.contained.reverse();
        assert_eq!(basic.to_json(), before, "{name}");
        assert!(basic.clone() == untouched, "{name}");
    }
}
