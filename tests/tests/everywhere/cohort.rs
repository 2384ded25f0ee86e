//! Each diabetic's latest HbA1c, active drugs and visits in Synthea, against a plain walk of the files.

use fhir_dsl::testing::{Limitation, Sandbox};
use fhir_dsl::{Client, JoinBy, Result, fhir_query};
use fhir_dsl_tests::{data, servers};
use serde_json::{Value, json};

const DIAGNOSES: [&str; 2] = ["44054006", "15777000"];

macro_rules! cohort {
    ($($condition:tt)*) => {
        fhir_query! {
            search Patient
            where birthdate le "2002" $($condition)*
            select
                id, gender,
                a1c: Observation.patient(where code eq "http://loinc.org|4548-4" sort -date).first() {
                    percent: valueQuantity.value => |it| it.as_str().to_owned(), valueQuantity.comparator, taken: effective.start(),
                },
                drugs: MedicationRequest.patient(where status eq "active" include medication) {
                    name: coalesce(medicationCodeableConcept.text, medicationReference.code.text),
                },
                visits: Encounter.patient(where date ge "2015").count(),
        }
    };
}

fn records(name: &str) -> Vec<(Value, String)> {
    let text = std::fs::read_to_string(data::path(&format!("synthea/{name}.ndjson"))).unwrap();
    let mut all: Vec<(Value, String)> =
        text.lines().map(|line| (serde_json::from_str(line).unwrap(), line.into())).collect();
    all.sort_by(|a, b| a.0["id"].as_str().cmp(&b.0["id"].as_str()));
    all
}

/// Synthea writes every time in UTC, so their texts are in order.
fn walk(diagnoses: Option<&[&str]>) -> Vec<Value> {
    let [conditions, readings, orders, visits] =
        ["Condition", "Observation", "MedicationRequest", "Encounter"].map(records);
    let mut rows = Vec::new();
    for (patient, _) in records("Patient").iter().filter(|(it, _)| it["birthDate"].as_str() < Some("2003")) {
        let reference = format!("Patient/{}", patient["id"].as_str().unwrap());
        let own = |(it, _): &&(Value, String)| it["subject"]["reference"] == reference;
        let has_code = |it: &Value, codes: &[&str]| {
            it["code"]["coding"].as_array().unwrap().iter().any(|it| codes.iter().any(|code| it["code"] == *code))
        };
        if diagnoses.is_some_and(|codes| !conditions.iter().filter(own).any(|(it, _)| has_code(it, codes))) {
            continue;
        }
        let a1c = readings.iter().rev().filter(own).filter(|(it, _)| has_code(it, &["4548-4"]));
        let a1c = a1c.max_by_key(|(it, _)| it["effectiveDateTime"].as_str()).map(|(it, line)| {
            let digits = line.split(r#""valueQuantity":{"value":"#).nth(1).unwrap().split(',').next();
            json!({"percent": digits, "comparator": null, "taken": it["effectiveDateTime"]})
        });
        let active = orders.iter().filter(own).filter(|(it, _)| it["status"] == "active");
        let drugs: Vec<_> = active.map(|(it, _)| json!({"name": it["medicationCodeableConcept"]["text"]})).collect();
        let visits = visits.iter().filter(own).filter(|(it, _)| it["period"]["end"].as_str() >= Some("2015")).count();
        rows.push(
            json!({"id": patient["id"], "gender": patient["gender"], "a1c": a1c, "drugs": drugs, "visits": visits}),
        );
    }
    assert!(rows.iter().filter(|row| !row["a1c"].is_null() && row["drugs"] != json!([])).count() > 3);
    rows
}

fn by_id(rows: Vec<impl serde::Serialize>) -> Vec<Value> {
    let mut rows: Vec<Value> = rows.iter().map(|row| json!(row)).collect();
    rows.sort_by(|a, b| a["id"].as_str().cmp(&b["id"].as_str()));
    rows
}

#[tokio::test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
async fn servers_and_files_give_the_rows_of_a_plain_walk() -> Result<()> {
    let (cohort, expected) = (cohort!(and has Condition.patient(code eq DIAGNOSES)), walk(Some(&DIAGNOSES)));
    for server in servers::synthea().await {
        for joiner in [JoinBy::Server, JoinBy::Client] {
            let found = cohort.join_by(joiner).count(7).recheck().all(&server.client).await?;
            assert_eq!((found.warnings, by_id(found.data)), (vec![], expected.clone()), "{} {joiner:?}", server.name);
        }
    }
    let folder = data::path("synthea");
    assert_eq!(by_id(cohort.read_ndjson(&folder).collect::<Result<_>>()?), expected);
    assert_eq!(by_id(cohort.read_ndjson_parallel(&folder).collect::<Result<_>>()?), expected);
    Ok(())
}

#[tokio::test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
async fn so_does_each_limited_server() -> Result<()> {
    use Limitation::*;
    let (cohort, expected) = (cohort!(and has Condition.patient(code eq DIAGNOSES)), walk(Some(&DIAGNOSES)));
    let files = ["Patient", "Condition", "Observation", "MedicationRequest", "Encounter"]
        .map(|name| data::path(&format!("synthea/{name}.ndjson")));
    for limitation in
        [RefusesIncludes, IgnoresIncludes, CapsIncludes(1), RefusesIdLists, MatchesNoIdList, ReadsFirstIdOnly]
    {
        let sandbox = files
            .iter()
            .fold(Sandbox::builder(), |builder, file| builder.ndjson(file))
            .limitation(limitation)
            .start()
            .await?;
        let found = cohort.all(&Client::builder(sandbox.url()).join_by(JoinBy::Client).build()?).await?;
        assert_eq!((found.warnings, by_id(found.data)), (vec![], expected.clone()), "{limitation:?}");
    }
    Ok(())
}

#[tokio::test]
#[ignore = "needs `cargo xtask server` and FHIR_TEST_DATA"]
async fn so_does_medplum_without_has() -> Result<()> {
    let server = servers::medplum_synthea().expect(servers::NO_SERVER);
    for joiner in [JoinBy::Server, JoinBy::Client] {
        let found = cohort!().join_by(joiner).count(100).all(&server.client).await?;
        assert_eq!((found.warnings, by_id(found.data)), (vec![], walk(None)), "{joiner:?}");
    }
    Ok(())
}
