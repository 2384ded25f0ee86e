//! An export gives the rows that paging gives, on the sandbox and on a real server.

use std::fmt::Debug;
use std::time::Duration;

use fhir_dsl::r4::{Condition, Encounter, Observation, Patient};
use fhir_dsl::{Client, Export, ExportFiles, Resource, Search, fhir_query, r4::R4};
use fhir_dsl_tests::{data, servers};

use crate::stage::Folder;

/// Helios asks for two minutes between polls, however small the job.
fn export(client: &Client) -> Export<R4> {
    client.export().max_poll_interval(Duration::from_millis(500))
}

fn sorted<Row: Debug>(rows: impl IntoIterator<Item = Row>) -> Vec<String> {
    let mut rows: Vec<String> = rows.into_iter().map(|row| format!("{row:?}")).collect();
    rows.sort();
    rows
}

async fn assert_agrees<R: Resource<Version = R4>, Row: Debug + Send + 'static>(
    search: Search<R, Row>,
    client: &Client,
    files: &ExportFiles,
) {
    let paged = sorted(search.count(500).all(client).await.unwrap().data);
    let read = sorted(search.read_ndjson(files.of::<R>()).map(Result::unwrap));
    let source = data::path(&format!("synthea/{}.ndjson", R::RESOURCE_TYPE));
    assert_eq!(read.len(), std::fs::read_to_string(source).unwrap().lines().count());
    assert!(read == paged, "the rows of {} differ on {}", R::RESOURCE_TYPE, client.base_url());
    eprintln!("{}: {} rows of {} agree", client.base_url(), read.len(), R::RESOURCE_TYPE);
}

#[tokio::test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
async fn synthea_gives_the_same_rows_by_export_as_by_paging() {
    for server in servers::synthea().await {
        let (client, folder) = (&server.client, Folder::new());
        let export =
            export(client).resource_type::<Patient>().resource_types(["Observation", "Encounter", "Condition"]);
        let files = export.download(&folder.path).await.unwrap();
        assert_eq!(files.resource_types(), ["Condition", "Encounter", "Observation", "Patient"]);
        assert_eq!(files.issues().unwrap(), []);

        let readings = fhir_query!(search Observation select
            id, status!, patient: subject.ref_id(), loinc: code.coding("http://loinc.org"), value: valueQuantity.value,
            parts: component { code: code.coding("http://loinc.org"), value: valueQuantity.value });
        assert_agrees(readings, client, &files).await;
        assert_agrees(Patient::search(), client, &files).await;
        let visits: Search<Encounter, _> =
            fhir_query!(search Encounter select id, period, participant.individual.reference);
        assert_agrees(visits, client, &files).await;
        assert_agrees(Condition::search(), client, &files).await;
    }
}

#[tokio::test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
async fn type_filters_give_the_matches_of_their_searches() {
    for server in servers::synthea().await {
        let folder = Folder::new();
        let young = fhir_query!(search Patient where birthdate ge "1990-01-01" select id);
        let sizes =
            fhir_query!(search Observation where code eq ["http://loinc.org|29463-7", "http://loinc.org|8302-2"]);
        let export = export(&server.client).patients().type_filter(&young).type_filter(&sizes);
        let files = export.download(&folder.path).await.unwrap();

        assert_eq!(Patient::search().read_ndjson(&folder.path).count(), 14, "{}", server.name);
        let paged = sizes.count(500).all(&server.client).await.unwrap().data;
        let read = Observation::search().read_ndjson(files.of::<Observation>()).map(Result::unwrap);
        assert!(paged.len() > 100 && sorted(read) == sorted(paged), "{}", server.name);
    }
}

const GROUP: &str = r#"
{"resourceType":"Patient","id":"in"}
{"resourceType":"Patient","id":"out"}
{"resourceType":"Observation","id":"a","status":"final","code":{"text":"x"},"subject":{"reference":"Patient/in"}}
{"resourceType":"Observation","id":"b","status":"final","code":{"text":"x"},"subject":{"reference":"Patient/out"}}
{"resourceType":"Group","id":"g1","type":"person","actual":true,"member":[{"entity":{"reference":"Patient/in"}}]}"#;

#[tokio::test]
async fn a_group_export_has_its_members_and_the_next_has_what_changed() {
    for server in servers::holding(GROUP).await {
        // Helios leaves the tenant out of a file's URL, and takes it from this header instead.
        let tenant = server.url.rsplit('/').next().unwrap();
        let client = Client::builder(&server.url).header("x-tenant-id", tenant).build().unwrap();
        let export = export(&client).group("g1").resource_types(["Patient", "Observation"]);
        let ids = |files: &ExportFiles| -> Vec<String> {
            let rows = fhir_query!(search Observation select id).read_ndjson(files.of::<Observation>());
            rows.map(|row| row.unwrap().id).collect()
        };
        let (one, two) = (Folder::new(), Folder::new());
        let first = export.download(&one.path).await.unwrap();
        assert_eq!(ids(&first), ["a"], "{}", server.name);

        let earlier = server.client.read::<Observation>("a").await.unwrap();
        server.client.update(&Observation { id: Some("c".into()), meta: None, ..earlier }).await.unwrap();
        let second = export.since(first.transaction_time()).download(&two.path).await.unwrap();
        assert_eq!(ids(&second), ["c"], "{}", server.name);
    }
}
