//! Packages by name, from a cache.

use serde_json::{Value, json};

use super::{Expansion, Folder, profile, with};

fn install(cache: &Folder, package: &str, dependencies: Value, resource: Value) {
    let manifest = json!({ "fhirVersions": ["4.0.1"], "dependencies": dependencies });
    cache.write(&format!("{package}/package/package.json"), manifest);
    cache.write(&format!("{package}/package/profile.json"), resource);
}

/// It has `clinic#1.0.0`, which builds on `national`.
fn cache(national: &str) -> Folder {
    let (cache, own) = (Folder::of(&[]), profile("p", "Patient", json!([{ "id": "Patient.active", "min": 1 }])));
    let dependencies = json!({ "hl7.fhir.r4.core": "4.0.1", "national": national });
    install(&cache, "clinic#1.0.0", dependencies, with(own, "baseDefinition", "urn:base"));
    cache
}

fn requiring(element: &str) -> Value {
    profile("base", "Patient", json!([{ "id": format!("Patient.{element}"), "min": 1 }]))
}

fn load(cache: &Folder, package: &str) -> Expansion {
    cache.expand(&format!("package_cache = FOLDER, packages = [{package:?}], profiles = {{ P = \"urn:p\" }}"))
}

#[test]
fn a_package_comes_with_the_newest_version_that_fits_each_dependency() {
    let cache = cache("2.1.x");
    for (version, element) in [("2.1.9", "birthDate"), ("2.1.10", "gender"), ("2.2.0", "meta")] {
        install(&cache, &format!("national#{version}"), json!({ "clinic": "1.0.0" }), requiring(element));
    }
    load(&cache, "clinic#1.0.0").assert_fields(&[
        "active:bool",
        "gender:AdministrativeGender",
        "birth_date:Option<Date>",
    ]);
}

#[test]
fn a_file_that_the_index_lists_is_read_only_if_it_is_used() {
    let cache = cache("2.0.0");
    install(&cache, "national#2.0.0", Value::Null, requiring("gender"));
    cache.write("national#2.0.0/package/broken.json", "{");
    load(&cache, "clinic#1.0.0").assert_error(&["`broken.json` in the package national#2.0.0", "cut short"]);
    let entry = |name: &str, url: &str| json!({ "filename": name, "resourceType": "StructureDefinition", "url": url });
    let files = [entry("profile.json", "urn:base"), entry("broken.json", "urn:other"), entry("gone.json", "urn:gone")];
    cache.write("national#2.0.0/package/.index.json", json!({ "files": files }));
    load(&cache, "clinic#1.0.0").assert_fields(&["gender:AdministrativeGender"]);
}

#[test]
fn a_missing_package_says_how_to_get_it() {
    let cache = cache("2.0.0");
    load(&cache, "clinic#1.1.0").assert_error(&["has its version 1.0.0", "package.tgz", "/clinic#1.1.0`"]);
    load(&cache, "clinic").assert_error(&["`name#version`", "has its version 1.0.0"]);
    load(&cache, "../clinic#1.0.0").assert_error(&["`name#version`"]);
    load(&cache, "clinic#1.0.0").assert_error(&["its base is missing", "the package cache lacks national#2.0.0)"]);
}

#[test]
fn a_dependency_for_another_version_is_an_error_only_if_it_is_used() {
    let cache = cache("2.0.0");
    install(&cache, "national#2.0.0", Value::Null, requiring("gender"));
    cache.write("national#2.0.0/package/package.json", json!({ "fhirVersions": ["5.0.0"] }));
    assert_eq!(cache.expand("package_cache = FOLDER, packages = [\"clinic#1.0.0\"]").errors(), [""; 0]);
    load(&cache, "clinic#1.0.0").assert_error(&["national#2.0.0 is for FHIR 5.0.0"]);
}
