//! Paging on the sandbox and on the real server.

use fhir_dsl::fhir_query;
use fhir_dsl_tests::{data, servers};
use futures_util::TryStreamExt;
use serde_json::Value;

#[tokio::test(flavor = "multi_thread")]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
async fn every_synthea_observation_streams_once_by_get_and_by_post() {
    let file = data::path("synthea/Observation.ndjson");
    let id = |line| serde_json::from_str::<Value>(line).unwrap()["id"].as_str().unwrap().to_owned();
    let text = std::fs::read_to_string(file).unwrap();
    let mut expected: Vec<String> = text.lines().map(id).collect();
    expected.sort();

    let search = fhir_query!(search Observation count 500 select id);
    for server in servers::synthea().await {
        for search in [search.clone(), search.use_post()] {
            let mut rows = search.stream(&server.client);
            let mut ids: Vec<String> = (&mut rows).map_ok(|row| row.id).try_collect().await.unwrap();
            ids.sort();
            assert!(ids == expected, "{}: {} rows for {}", server.name, ids.len(), expected.len());
            assert_eq!(rows.warnings(), []);
        }
    }
}

#[tokio::test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
async fn filters_hold_on_every_page_by_post_and_by_cursor() {
    // 21 of Synthea's 40 patients are not male.
    let search = fhir_query!(search Patient where gender not "male" count 8 select id).use_post();
    for server in servers::synthea().await {
        let mut page = search.execute(&server.client).await.unwrap();
        let mut sizes = vec![page.data.len()];
        while let Some(cursor) = page.cursor() {
            page = search.resume(&server.client, &cursor.to_string().parse().unwrap()).await.unwrap();
            sizes.push(page.data.len());
        }
        assert_eq!(sizes, [8, 8, 5], "{}", server.name);
    }
}
