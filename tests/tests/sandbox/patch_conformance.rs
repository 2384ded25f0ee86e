//! HL7's test suites for FHIRPath Patch and JSON Patch.

use fhir_dsl::testing::{Sandbox, r4b, r5};
use fhir_dsl_tests::data;
use serde::Deserialize;
use serde_json::{Map, Value};

use crate::wire::Wire;

/// The cases that fail in every version, and why.
const MISSES: [(&str, &str); 0] = [];

/// The two suites have different names for the same parts.
#[derive(Deserialize)]
struct Case {
    #[serde(alias = "comment")]
    name: String,
    #[serde(alias = "doc")]
    input: Map<String, Value>,
    #[serde(alias = "diff")]
    patch: Value,
    /// With none, the patch must be refused.
    #[serde(alias = "expected")]
    output: Option<Map<String, Value>>,
}

/// JSON Patch's documents are no resources, and few of the others have an id.
fn storable(mut json: Map<String, Value>, id: usize) -> Value {
    json.entry("resourceType").or_insert("Basic".into());
    json.insert("id".into(), id.to_string().into());
    json.into()
}

/// The name of each case that fails, with the sandbox's answer.
async fn failures(sandbox: &impl Wire, file: &str, content_type: &str, count: usize) -> Vec<(String, String)> {
    let cases: Vec<Case> = serde_json::from_slice(&std::fs::read(data::path(file)).unwrap()).unwrap();
    assert_eq!(cases.len(), count, "{file}");
    let mut failures = Vec::new();
    for (id, case) in cases.into_iter().enumerate() {
        let input = storable(case.input, id);
        let url = format!("{}/{id}", input["resourceType"].as_str().unwrap());
        assert_eq!(sandbox.send(&format!("PUT {url}"), &[], &input).await.status, 201, "{}", case.name);
        let answer = sandbox.send(&format!("PATCH {url}"), &[("content-type", content_type)], case.patch).await;
        let mut stored = sandbox.get(&url).await.json;
        stored.as_object_mut().unwrap().remove("meta");
        let expected = case.output.map_or((422, input), |output| (200, storable(output, id)));
        if (answer.status, stored) != expected {
            failures.push((case.name, answer.text));
        }
    }
    failures
}

async fn assert_suites_pass(sandbox: &impl Wire, version: &str, count: usize) {
    let file = |name| format!("conformance/patch/{version}/{name}-patch-tests.json");
    let mut failed = failures(sandbox, &file("fhir"), "application/fhir+json", count).await;
    failed.extend(failures(sandbox, &file("json"), "application/json-patch+json", 16).await);
    let names: Vec<&str> = failed.iter().map(|(name, _)| name.as_str()).collect();
    assert_eq!(names, MISSES.map(|(name, _)| name), "{failed:#?}");
}

#[tokio::test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
async fn r4s_patch_suites_pass() {
    assert_suites_pass(&Sandbox::builder().start().await.unwrap(), "r4", 33).await;
}

#[tokio::test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
async fn r4bs_patch_suites_pass() {
    assert_suites_pass(&r4b::Sandbox::builder().start().await.unwrap(), "r4b", 32).await;
}

#[tokio::test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
async fn r5s_patch_suites_pass() {
    assert_suites_pass(&r5::Sandbox::builder().start().await.unwrap(), "r5", 34).await;
}
