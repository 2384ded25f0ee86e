//! The public test data, in the folder that `FHIR_TEST_DATA` names.

use std::path::PathBuf;

/// The file or folder at `relative`, or `None` when the variable is not set and the test has nothing to run on.
pub fn path(relative: &str) -> Option<PathBuf> {
    let Some(root) = std::env::var_os("FHIR_TEST_DATA") else {
        eprintln!("skipped: FHIR_TEST_DATA is not set");
        return None;
    };
    let path = PathBuf::from(root).join(relative);
    assert!(path.exists(), "FHIR_TEST_DATA has no {relative}");
    Some(path)
}

/// The files of the folder at `relative`, sorted by name.
pub fn files(relative: &str) -> Option<Vec<PathBuf>> {
    let mut files: Vec<PathBuf> = path(relative)?.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    files.sort();
    Some(files)
}
