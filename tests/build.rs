//! Sets `cfg(test_data)` if there is public test data, so that without it the tests that need it show as ignored.

fn main() {
    println!("cargo::rerun-if-env-changed=FHIR_TEST_DATA\ncargo::rustc-check-cfg=cfg(test_data)");
    if std::env::var_os("FHIR_TEST_DATA").is_some() {
        println!("cargo::rustc-cfg=test_data");
    }
}
