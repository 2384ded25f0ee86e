//! How type filters are spelled for the servers that read them in different ways.

use fhir_dsl::r4::{Observation, Patient, R4};
use fhir_dsl::{ErrorKind, Export, fhir_query};
use fhir_dsl_tests::scripted::{Reply, Scripted};
use percent_encoding::percent_decode_str;
use serde_json::json;

use crate::stage::*;

async fn server_named(software: &str) -> Scripted {
    let statement = json!({"resourceType": "CapabilityStatement", "software": {"name": software}});
    exporting(manifest(&[], false), move |_| Reply::ok(&statement)).await
}

/// Each `_typeFilter` of the kick-off, decoded once, as every server does.
async fn sent(server: &Scripted, export: Export<R4>) -> Vec<String> {
    export.download(Folder::new().path).await.unwrap();
    let kick_off = requests_to(server, "/fhir/$export").pop().unwrap();
    let filters = kick_off.target.split(['?', '&']).filter_map(|pair| pair.strip_prefix("_typeFilter="));
    filters.map(|filter| percent_decode_str(filter).decode_utf8().unwrap().into_owned()).collect()
}

#[tokio::test(start_paused = true)]
async fn filters_share_one_parameter_and_lists_become_alternatives() {
    let server = server_named("Azure Healthcare APIs").await;
    let done = fhir_query!(search Observation where status eq ["final", "amended"] and code eq ["http://loinc.org|1-8", "2-6"]);
    let export =
        client(&server).export().type_filter(&done).type_filter(&fhir_query!(search Patient where active eq true));
    let alternatives = [
        "Observation?status=final&code=http://loinc.org|1-8",
        "Observation?status=final&code=2-6",
        "Observation?status=amended&code=http://loinc.org|1-8",
        "Observation?status=amended&code=2-6",
        "Patient?active=true",
    ];
    assert_eq!(sent(&server, export).await, [alternatives.join(",")]);
    assert_eq!(requests_to(&server, "/fhir/$export")[0].param("_type"), Some("Observation,Patient"));
}

#[tokio::test(start_paused = true)]
async fn only_what_would_change_the_meaning_is_escaped_and_a_negated_list_stays_whole() {
    let server = server_named("any").await;
    for (search, expected) in [
        (
            fhir_query!(search Patient where family exact "Åse & Co, 1+1 #5%"),
            r"family:exact=Åse %26 Co\%2C 1%2B1 %235%25",
        ),
        (fhir_query!(search Patient where gender not ["male", "other"]), "gender:not=male&gender:not=other"),
        (fhir_query!(search Patient where family eq [r"a\", "b"]), r"family=a\\,Patient?family=b"),
    ] {
        assert_eq!(sent(&server, client(&server).export().type_filter(&search)).await, [format!("Patient?{expected}")]);
    }
    let neither = fhir_query!(search Patient where raw("gender:not", ["male", "other"]));
    assert_eq!(
        sent(&server, client(&server).export().type_filter(&neither)).await,
        ["Patient?gender:not=male%2Cother"]
    );
}

#[tokio::test(start_paused = true)]
async fn helios_gets_a_parameter_for_each_filter_and_never_two_for_one_type() {
    let server = server_named("Helios FHIR Server").await;
    let done = fhir_query!(search Observation where status eq ["final", "amended"]);
    let export =
        client(&server).export().type_filter(&done).type_filter(&fhir_query!(search Patient where active eq true));
    assert_eq!(sent(&server, export.clone()).await, ["Observation?status=final%2Camended", "Patient?active=true"]);

    let twice = export.type_filter(&fhir_query!(search Patient where gender eq "male"));
    assert_says(&twice.download(Folder::new().path).await.unwrap_err(), "only one type filter of Patient");
}

#[tokio::test(start_paused = true)]
async fn a_server_with_no_statement_gets_one_parameter_and_one_that_is_down_gets_no_guess() {
    let done = fhir_query!(search Observation where status eq ["final", "amended"]);
    let server = exporting(manifest(&[], false), |_| Reply::status(404)).await;
    let filters = sent(&server, client(&server).export().type_filter(&done)).await;
    assert_eq!(filters, ["Observation?status=final,Observation?status=amended"]);

    let server = exporting(manifest(&[], false), |_| Reply::status(503)).await;
    let error = client(&server).export().type_filter(&done).download(Folder::new().path).await.unwrap_err();
    assert_says(&error, "`repeat_type_filters`");
    assert!(requests_to(&server, "/fhir/$export").is_empty());
}

#[tokio::test(start_paused = true)]
async fn lists_that_multiply_past_the_limit_are_refused() {
    let server = server_named("any").await;
    let values: Vec<String> = (0..200).map(|number| format!("v{number}")).collect();
    let search = Patient::search().filter(Patient::FAMILY.eq(&values)).filter(Patient::GIVEN.eq(&values));
    let error = client(&server).export().type_filter(&search).download(Folder::new().path).await.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::InvalidQuery);
    assert_says(&error, "1000 alternatives");
}

#[tokio::test(start_paused = true)]
async fn a_folder_is_the_same_export_however_its_filters_were_spelled() {
    let done = fhir_query!(search Observation where status eq ["final", "amended"]);
    for software in ["any", "Helios FHIR Server"] {
        let (server, folder) = (server_named(software).await, Folder::new());
        let export = client(&server).export().resource_type::<Observation>().type_filter(&done);
        export.download(&folder.path).await.unwrap();
        let requests = server.lines().len();
        export.download(&folder.path).await.unwrap();
        assert_eq!(server.lines().len(), requests);
    }
}

#[tokio::test(start_paused = true)]
async fn a_spelling_that_is_set_is_sent_without_asking_the_server() {
    let server = server_named("any").await;
    let export = client(&server).export().type_filter(&fhir_query!(search Patient where gender eq ["male", "other"]));
    assert_eq!(sent(&server, export.clone().repeat_type_filters(true)).await, ["Patient?gender=male%2Cother"]);
    assert_eq!(sent(&server, export.repeat_type_filters(false)).await, ["Patient?gender=male,Patient?gender=other"]);
    assert!(requests_to(&server, "/fhir/metadata").is_empty());
}
