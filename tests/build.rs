//! Sets `cfg(test_data)` if there is public test data, and a `cfg` for each other program that is installed, so that
//! without them the tests that need them show as ignored.

fn main() {
    for (variable, cfg) in [
        ("FHIR_TEST_DATA", "test_data"),
        ("FHIR_TEST_FHIRPATH_JS", "fhirpath_js"),
        ("FHIR_TEST_MEDPLUM_VIEWS", "medplum_views"),
        ("FHIR_TEST_PYTHON", "python"),
    ] {
        println!("cargo::rerun-if-env-changed={variable}\ncargo::rustc-check-cfg=cfg({cfg})");
        if std::env::var_os(variable).is_some() {
            println!("cargo::rustc-cfg={cfg}");
        }
    }
}
