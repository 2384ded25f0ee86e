//! Each mistake in `cases/` gives the compile error that is stored beside it.

use std::fs;
use std::path::Path;

#[test]
fn each_mistake_gives_its_error() {
    // The paths in a case start at the crate that trybuild makes for it.
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("tests/trybuild").join(env!("CARGO_PKG_NAME"));
    fs::create_dir_all(&folder).unwrap();
    fs::copy("../tests/definitions/guide.json", folder.join("guide.json")).unwrap();
    trybuild::TestCases::new().compile_fail("cases/*/*.rs");
}

#[test]
fn one_mistake_is_one_error_and_never_on_the_whole_invocation() {
    let areas = fs::read_dir("cases").unwrap().map(|area| area.unwrap().path());
    let snapshots: Vec<_> = areas
        .flat_map(|area| fs::read_dir(area).unwrap())
        .map(|file| file.unwrap().path())
        .filter(|path| path.extension().is_some_and(|end| end == "stderr"))
        .collect();
    assert!(snapshots.len() >= 60);
    for path in snapshots {
        let text = fs::read_to_string(&path).unwrap();
        let expected = if path.ends_with("every_mistake_in_one_compile.stderr") { 5 } else { 1 };
        let messages = text.lines().filter(|line| line.starts_with("error") || line.starts_with("warning"));
        assert_eq!(messages.count(), expected, "{}", path.display());
        // rustc's own help may point at the query, as the place where a row's struct is defined.
        let own = text.split("\nhelp: ").next().unwrap();
        for (source, marks) in own.lines().zip(own.lines().skip(1)) {
            let start = source.find("fhir_query!").or(source.find("fhirpath!"));
            assert!(start.is_none() || marks.find('^') != start, "{}", path.display());
        }
    }
}
