//! The compile errors of the query language and of the builder.

use std::fs;

const AREAS: [&str; 2] = ["language", "builder"];

#[test]
fn each_mistake_gives_its_error() {
    let cases = trybuild::TestCases::new();
    // With a second version, rustc spells out the paths of types that both have, so one snapshot cannot serve both builds.
    let areas: &[&str] = if cfg!(feature = "full") { &["versions"] } else { &AREAS };
    for area in areas {
        cases.compile_fail(format!("cases/{area}/*.rs"));
    }
}

#[test]
fn one_mistake_is_one_error_and_never_on_the_whole_invocation() {
    let files = AREAS.into_iter().flat_map(|area| fs::read_dir(format!("cases/{area}")).unwrap());
    let snapshots: Vec<_> = files
        .map(|file| file.unwrap().path())
        .filter(|path| path.extension().is_some_and(|end| end == "stderr"))
        .collect();
    assert!(snapshots.len() >= 60);
    for path in snapshots {
        let text = fs::read_to_string(&path).unwrap();
        let expected = if path.ends_with("every_mistake_in_one_compile.stderr") { 5 } else { 1 };
        let messages = text.lines().filter(|line| line.starts_with("error") || line.starts_with("warning"));
        assert_eq!(messages.count(), expected, "{}", path.display());
        for (source, marks) in text.lines().zip(text.lines().skip(1)) {
            let start = source.find("fhir_query!");
            assert!(start.is_none() || marks.find('^') != start, "{}", path.display());
        }
    }
}
