//! Writes that could lose data or hit the wrong records are refused before anything is sent.

use fhir_dsl::r4::{Encounter, Patient};
use fhir_dsl::{Batch, ErrorKind, FhirPathPatch, JsonPatch, Pending, Transaction, fhir_query};
use fhir_dsl_tests::scripted::{Reply, Scripted};
use fhir_dsl_tests::servers;

use crate::{assert_says, by_mrn, patient, with_id};

#[tokio::test(start_paused = true)]
async fn condition_that_may_match_too_much_is_refused_everywhere() {
    let (server, ann) = (Scripted::replying([]).await, patient("1", "Ng"));
    let (client, nothing) = (server.client(), None::<&str>);
    for (condition, words) in [
        (Patient::search().any_included(), "no filter"),
        (fhir_query!(search Patient where family eq? nothing sort family count 1).any_included(), "no filter"),
        (by_mrn("1").limit(1).any_included(), "`limit`"),
        (Patient::search().filter(Patient::FAMILY.eq(" ")).any_included(), "blank"),
        (fhir_query!(search Patient where _text eq "x").any_included(), "allow_unchecked_filters"),
        (fhir_query!(search Patient where _filter eq "name co x").any_included(), "allow_unchecked_filters"),
        (by_mrn("1").raw("ward", "7"), "allow_unchecked_filters"),
    ] {
        for error in [
            client.create(&ann).if_none_exist(&condition).await.unwrap_err(),
            client.update_where(&condition, &ann).await.unwrap_err(),
            client.patch_where(&condition, &JsonPatch::new().remove("/name")).await.unwrap_err(),
            client.delete_where(&condition).await.unwrap_err(),
            Transaction::new().add(&Pending::delete_where(&condition)).execute(&client).await.unwrap_err(),
        ] {
            assert_eq!(error.kind(), ErrorKind::InvalidQuery);
            assert_says(&error, &[words]);
        }
    }
    let in_compartment = fhir_query!(search Encounter in Patient "a" where status eq "planned");
    assert_says(&client.delete_where(&in_compartment).await.unwrap_err(), &["compartment"]);
    assert!(server.requests().is_empty());
}

#[tokio::test(start_paused = true)]
async fn unchecked_filter_goes_once_it_is_allowed() {
    let server = Scripted::replying([Reply::status(204)]).await;
    server.client().delete_where(&Patient::search().raw("ward", "7")).allow_unchecked_filters().await.unwrap();
    assert_eq!(server.lines(), ["DELETE /fhir/Patient?ward=7"]);
}

#[tokio::test]
async fn resource_that_the_server_trimmed_cannot_be_written() {
    for server in servers::holding(&with_id("a").to_json()).await {
        let client = &server.client;
        for search in [fhir_query!(search Patient elements name), fhir_query!(search Patient summary true)] {
            let part = search.first(client).await.unwrap().unwrap();
            for error in [
                client.update(&part).await.unwrap_err(),
                client.create(&part).await.unwrap_err(),
                Batch::new().update(&part).execute(client).await.unwrap_err(),
            ] {
                assert_says(&error, &["SUBSETTED"]);
            }
        }
        assert_eq!(client.read::<Patient>("a").await.unwrap().identifier.len(), 1, "{}", server.name);
    }
}

#[tokio::test(start_paused = true)]
async fn bad_ids_versions_and_patches_are_refused() {
    let server = Scripted::replying([]).await;
    let client = server.client();
    for id in ["", "..", "a/b", "?name=x"] {
        assert_eq!(client.delete::<Patient>(id).await.unwrap_err().kind(), ErrorKind::InvalidQuery);
        assert!(client.update(&with_id(id)).await.is_err());
        assert!(client.vread::<Patient>("a", id).await.is_err() && client.history::<Patient>(id).await.is_err());
    }
    let patch = async |patch: FhirPathPatch| client.patch::<Patient>("a", &patch).await.unwrap_err();
    for (error, words) in [
        (client.update(&patient("1", "Ng")).await.unwrap_err(), "no id"),
        (client.update(&with_id("a")).if_unchanged().await.unwrap_err(), "meta.versionId"),
        (client.update(&with_id("a")).if_match("").await.unwrap_err(), "version"),
        (client.update(&with_id("a")).if_match("1\r\nX: y").await.unwrap_err(), "version"),
        (client.patch::<Patient>("a", &JsonPatch::new()).await.unwrap_err(), "no operations"),
        (client.patch::<Patient>("a", &JsonPatch::new().remove("active")).await.unwrap_err(), "starts with `/`"),
        (patch(FhirPathPatch::new().replace("Patient.active", "bool", &true)).await, "`boolean`"),
        (client.system_history().since("2024-03-01").await.unwrap_err(), "instant"),
    ] {
        assert_says(&error, &[words]);
    }
    assert!(server.requests().is_empty());
}

#[tokio::test(start_paused = true)]
async fn reference_that_nothing_would_resolve_is_refused() {
    let server = Scripted::replying([]).await;
    let (ann, later) = (Pending::create(&patient("1", "Ng")), Pending::<Patient>::placeholder());
    let visit = Encounter { subject: Some(ann.reference()), ..Default::default() };
    for (result, words) in [
        (
            Transaction::new().create(&visit).to_json(),
            "entry 0 of the transaction: it refers to a pending entry that was not added",
        ),
        (Batch::new().add(&ann).create(&visit).to_json(), "only a transaction"),
        (Transaction::new().add(&ann).add(&ann).to_json(), "added before"),
        (Transaction::new().add(&later).to_json(), "standing_for"),
        (Transaction::new().add(&ann.if_match("1")).to_json(), "does not apply to a POST"),
    ] {
        assert_says(&result.unwrap_err(), &[words]);
    }
    assert_says(&server.client().create(&visit).await.unwrap_err(), &["same transaction"]);
    assert!(server.requests().is_empty());
}
