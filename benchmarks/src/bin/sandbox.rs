//! How long the sandbox takes to start, empty and on all of Synthea, and to answer searches that join.
//!
//! Run it without `--release` too, since users' tests are debug builds.

use std::time::Instant;

use anyhow::Result;
use fhir_dsl::fhir_query;
use fhir_dsl::testing::Sandbox;
use fhir_dsl_benchmarks::pages;
use serde_json::json;

async fn timed<T>(what: &str, work: impl Future<Output = fhir_dsl::Result<T>>) -> Result<T> {
    let start = Instant::now();
    let value = work.await?;
    println!("{what:<52} {:>9.1} ms", start.elapsed().as_secs_f64() * 1e3);
    Ok(value)
}

/// Each step runs once, because a test meets it cold.
#[tokio::main]
async fn main() -> Result<()> {
    println!("{} build", if cfg!(debug_assertions) { "debug" } else { "release" });
    let empty = timed("start, empty", Sandbox::builder().start()).await?;
    timed("its first search", fhir_query!(search Patient select id).execute(&empty.client())).await?;

    let sandbox = timed("start, on Synthea", Sandbox::builder().ndjson(pages::synthea()?).start()).await?;
    let client = sandbox.client();
    let chain = fhir_query!(search Observation where encounter.patient.family eq "Smith" select id);
    timed("a chain of two hops from every Observation", chain.execute(&client)).await?;
    let has = fhir_query!(search Encounter where has Observation.encounter(code eq "29463-7") select id);
    timed("_has, from every Encounter", has.execute(&client)).await?;
    let joined = fhir_query!(search Encounter revinclude Observation.encounter select id);
    timed("every Encounter with its Observations, 20 a page", joined.all(&client)).await?;

    for (parameter, count) in ["identifier", "family"].into_iter().flat_map(|name| [(name, 1_500), (name, 15_000)]) {
        let create = |number: u32| {
            let text = format!("{number:05}");
            let request = json!({ "method": "POST", "url": "Patient", "ifNoneExist": format!("{parameter}={text}") });
            let resource =
                json!({ "resourceType": "Patient", "identifier": [{ "value": text }], "name": [{ "family": text }] });
            json!({ "request": request, "resource": resource })
        };
        let entries: Vec<_> = (0..count).map(create).collect();
        let bundle = json!({ "resourceType": "Bundle", "type": "transaction", "entry": entries }).to_string();
        let twice = Sandbox::builder().json(&bundle).json(&bundle);
        timed(&format!("{count} conditional creates on {parameter}, twice"), twice.start()).await?;
    }
    Ok(())
}
