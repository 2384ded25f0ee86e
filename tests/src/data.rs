//! The public test data, in the folder that `FHIR_TEST_DATA` names.

use std::path::PathBuf;

/// The file or folder at `relative`. Mark a test that calls this `#[cfg_attr(not(test_data), ignore = "…")]`.
pub fn path(relative: &str) -> PathBuf {
    let root = std::env::var_os("FHIR_TEST_DATA").expect("this test needs FHIR_TEST_DATA");
    let path = PathBuf::from(root).join(relative);
    assert!(path.exists(), "FHIR_TEST_DATA has no {relative}");
    path
}

/// The files of the folder at `relative`, sorted by name.
pub fn files(relative: &str) -> Vec<PathBuf> {
    let mut files: Vec<PathBuf> = path(relative).read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    files.sort();
    files
}
