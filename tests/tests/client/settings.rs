//! The settings that suit a client to one server.

use fhir_dsl::{Client, ErrorKind, WarningKind, fhir_query};
use fhir_dsl_tests::scripted::{Reply, Scripted};
use serde_json::json;

use crate::ignored::{always, linked, reading};
use crate::{assert_says, page, patient, warnings};

#[tokio::test(start_paused = true)]
async fn refusal_of_elements_names_the_setting_that_stops_it() {
    let server = Scripted::start(|request| match request.param("_elements") {
        Some(_) => Reply::outcome(400, "not-supported", "no"),
        None if request.path().ends_with("/a") => Reply::ok(patient("a")),
        None => page("a", None),
    })
    .await;
    let (search, read) = (fhir_query!(search Patient select id), fhir_query!(read Patient "a" select id));
    assert_says(&search.all(&server.client()).await.unwrap_err(), &["auto_elements(false)"]);
    assert_says(&read.execute(&server.client()).await.unwrap_err(), &["auto_elements(false)"]);

    let plain = Client::builder(server.url()).auto_elements(false).build().unwrap();
    assert_eq!(search.all(&plain).await.unwrap().data[0].id, "a");
    assert_eq!(read.execute(&plain).await.unwrap().id, "a");
    assert_eq!(search.auto_elements(false).all(&server.client()).await.unwrap().data[0].id, "a");
    assert_eq!(read.auto_elements(false).execute(&server.client()).await.unwrap().id, "a");
    assert!(!search.elements(["id"]).all(&plain).await.unwrap_err().to_string().contains("auto_elements"));
}

#[tokio::test(start_paused = true)]
async fn base_alias_joins_references_to_the_server_s_other_name() {
    const PUBLIC: &str = "https://public.test/fhir";
    let observation = reading("o", &format!("{PUBLIC}/Patient/a"));
    let bundle = linked(&[patient("a")], std::slice::from_ref(&observation), &[]);
    let server = always(bundle.clone()).await;
    let search = fhir_query!(search Patient revinclude Observation.patient select ids: Observation.patient.id);
    assert_eq!(warnings(&search.all(&server.client()).await.unwrap()), [WarningKind::UnresolvedReference]);

    let client = Client::builder(server.url()).base_alias(format!("{PUBLIC}/")).build().unwrap();
    for found in [search.all(&client).await.unwrap(), search.base_alias(PUBLIC).decode(bundle.to_string()).unwrap()] {
        assert_eq!((json!(found.data), warnings(&found)), (json!([{"ids": ["o"]}]), vec![]));
    }
    let read = fhir_query!(read Observation "o" select patient: subject.ref_id()).base_alias(PUBLIC);
    assert_eq!(read.decode(observation.to_string()).unwrap().patient.as_deref(), Some("a"));
    assert_eq!(Client::builder(server.url()).base_alias("public.test").build().unwrap_err().kind(), ErrorKind::Config);
}
