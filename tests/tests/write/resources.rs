//! One resource at a time, on the sandbox and on the real server.

use std::time::{Duration, SystemTime};

use fhir_dsl::r4::{AnyResource, Patient};
use fhir_dsl::{Client, ErrorKind, FhirPathPatch, JsonPatch, Result, Return};
use fhir_dsl_tests::servers::{self, Server};
use serde_json::Value;

use crate::{by_mrn, families, name, patient, with_id};

#[tokio::test]
async fn resource_is_created_read_updated_and_deleted() -> Result<()> {
    for Server { client, name: server, .. } in &servers::empty().await {
        let created = client.create(&patient("1", "Ng")).await?;
        assert_eq!((created.is_created(), created.version(), created.status()), (true, Some("1"), 201), "{server}");

        let mut stored = client.read::<Patient>(created.id()).await?;
        stored.active = Some(false);
        let updated = client.update(&stored).await?;
        assert_eq!((updated.is_created(), updated.id(), updated.version()), (false, created.id(), Some("2")));
        assert_eq!(client.read::<Patient>(created.id()).await?.active, Some(false));
        assert_eq!(client.vread::<Patient>(created.id(), "1").await?.active, None);

        assert!(!client.delete::<Patient>(created.id()).await?.is_pending());
        assert_eq!(client.read::<Patient>(created.id()).await.unwrap_err().kind(), ErrorKind::Gone, "{server}");
        assert_eq!(client.read::<Patient>("nobody").await.unwrap_err().kind(), ErrorKind::NotFound);
    }
    Ok(())
}

#[tokio::test]
async fn result_is_whole_whatever_the_server_is_asked_to_return() -> Result<()> {
    for Server { client, name: server, .. } in &servers::empty().await {
        for wanted in [Return::Minimal, Return::Representation, Return::OperationOutcome] {
            let created = client.create(&patient("1", "Ng")).prefer(wanted).await?;
            assert_eq!(created.version(), Some("1"), "{server} {wanted:?}");
            assert_eq!(families(&client.read::<Patient>(created.id()).await?), ["Ng"]);
            assert_eq!(created.resource().map(families), (wanted == Return::Representation).then(|| vec!["Ng"]));
            assert_eq!(created.outcome().is_some(), wanted == Return::OperationOutcome, "{server} {wanted:?}");
        }
    }
    Ok(())
}

#[tokio::test]
async fn any_resource_can_be_written() -> Result<()> {
    let any = AnyResource::from_json(with_id("a").to_json().as_bytes())?;
    for Server { client, .. } in &servers::empty().await {
        let written = client.update(&any).prefer(Return::Representation).await?;
        assert!(written.is_created() && matches!(written.resource(), Some(AnyResource::Patient(_))));
        assert_eq!(families(&client.read::<Patient>("a").await?), ["Ng"]);
    }
    Ok(())
}

#[tokio::test]
async fn conditional_writes_hit_the_one_match() -> Result<()> {
    let mrn = "Åse & Co, 7+1";
    for Server { client, name: server, .. } in &servers::empty().await {
        client.update(&with_id("bystander")).await?;
        let first = client.create(&patient(mrn, "Ng")).if_none_exist(&by_mrn(mrn)).await?;
        let again = client.create(&patient(mrn, "Other")).if_none_exist(&by_mrn(mrn)).await?;
        assert_eq!((first.is_created(), again.is_created(), again.id()), (true, false, first.id()), "{server}");

        let updated = client.update_where(&by_mrn(mrn), &patient(mrn, "Okafor")).await?;
        assert_eq!((updated.is_created(), updated.id()), (false, first.id()), "{server}");
        client.patch_where(&by_mrn(mrn), &JsonPatch::new().add("/name/-", &name("Berg"))).await?;
        assert_eq!(families(&client.read::<Patient>(first.id()).await?), ["Okafor", "Berg"]);

        client.delete_where(&by_mrn(mrn)).await?;
        let left = Patient::search().all(client).await?.data;
        assert_eq!(left.iter().map(|patient| patient.id.as_deref()).collect::<Vec<_>>(), [Some("bystander")]);
        assert!(client.update_where(&by_mrn("new"), &patient("new", "Ng")).await?.is_created());
    }
    Ok(())
}

#[tokio::test]
async fn several_matches_and_a_stale_version_are_different_errors() -> Result<()> {
    for Server { client, name: server, .. } in &servers::empty().await {
        let twin = patient("twin", "Ng");
        let id = client.create(&twin).await?.id().to_owned();
        client.create(&twin).await?;
        let condition = by_mrn("twin");
        for result in
            [client.create(&twin).if_none_exist(&condition).await, client.update_where(&condition, &twin).await]
        {
            assert_eq!(result.unwrap_err().kind(), ErrorKind::MultipleMatches, "{server}");
        }

        let stale = client.read::<Patient>(&id).await?;
        client.update(&Patient { active: Some(true), ..stale.clone() }).if_unchanged().await?;
        let patch = JsonPatch::new().add("/active", &false);
        for error in [
            client.update(&stale).if_unchanged().await.unwrap_err(),
            client.patch::<Patient>(&id, &patch).if_match("1").await.unwrap_err(),
            client.delete::<Patient>(&id).if_match("W/\"1\"").await.unwrap_err(),
        ] {
            assert_eq!(error.kind(), ErrorKind::Conflict, "{server}: {error}");
        }
        assert_eq!(client.read::<Patient>(&id).await?.active, Some(true));
    }
    Ok(())
}

#[tokio::test]
async fn if_absent_never_succeeds_on_what_exists() -> Result<()> {
    for server in &servers::empty().await {
        assert!(server.client.update(&with_id("a")).if_absent().await?.is_created());
        let again = server.client.update(&with_id("a")).if_absent().await;
        // Helios 0.2.7 ignores the header and overwrites, which can only be reported.
        let expected = if server.is_helios() { ErrorKind::UnexpectedResponse } else { ErrorKind::Conflict };
        assert_eq!(again.unwrap_err().kind(), expected, "{}", server.name);
    }
    Ok(())
}

#[tokio::test]
async fn not_modified_is_a_result() -> Result<()> {
    for Server { client, name: server, .. } in &servers::empty().await {
        client.update(&with_id("a")).await?;
        let response = client.read::<Patient>("a").response().await?;
        assert_eq!(response.etag(), Some("W/\"1\""));
        let read = || client.read::<Patient>("a");
        assert_eq!(read().if_none_match("1").await?, None);
        assert_eq!(read().if_none_match("0").await?.as_ref(), Some(response.body()));
        let later = response.last_modified().unwrap() + Duration::from_secs(1);
        assert_eq!(read().if_modified_since(later).await?, None, "{server}");
        assert!(read().if_modified_since(SystemTime::UNIX_EPOCH).await?.is_some());
    }
    Ok(())
}

#[tokio::test]
async fn both_kinds_of_patch_apply() -> Result<()> {
    for Server { client, name: server, .. } in &servers::empty().await {
        client.update(&with_id("a")).await?;
        let json = JsonPatch::new().test("/name/0/family", "Ng").add("/active", &true).copy("/name/0", "/name/-");
        client.patch::<Patient>("a", &json.replace("/name/1/family", "O\"Hara").remove("/identifier")).await?;
        let stored = client.read::<Patient>("a").await?;
        assert_eq!((families(&stored), stored.active, stored.identifier.len()), (vec!["Ng", "O\"Hara"], Some(true), 0));

        let path = FhirPathPatch::new().add("Patient", "birthDate", "date", "1984-07").replace(
            "Patient.active",
            "boolean",
            &false,
        );
        let path = path.insert("Patient.name", 0, "HumanName", &name("Berg")).delete("Patient.name[2]").move_to(
            "Patient.name",
            1,
            0,
        );
        assert_eq!(client.patch::<Patient>("a", &path).await?.version(), Some("3"));
        let stored = client.read::<Patient>("a").await?;
        assert_eq!((families(&stored), stored.active), (vec!["Ng", "Berg"], Some(false)), "{server}");
        assert_eq!(stored.birth_date.unwrap().as_str(), "1984-07");
    }
    Ok(())
}

#[tokio::test]
async fn history_has_every_version_and_the_deletion() -> Result<()> {
    for Server { client, name: server, .. } in &servers::empty().await {
        client.update(&with_id("a")).await?;
        client.update(&Patient { active: Some(true), ..with_id("a") }).await?;
        client.delete::<Patient>("a").await?;
        client.update(&with_id("b")).await?;

        let history = client.history::<Patient>("a").await?;
        let versions: Vec<_> =
            history.iter().map(|entry| (&*entry.id, entry.version.as_deref().unwrap(), entry.is_deletion())).collect();
        assert_eq!(versions, [("a", "3", true), ("a", "2", false), ("a", "1", false)], "{server}");
        assert_eq!(history[1].resource.as_ref().unwrap().active, Some(true));
        assert_eq!(client.type_history::<Patient>().count(3).await?.len(), 4, "{server}");
        assert_eq!(client.system_history().await?.iter().filter(|entry| entry.resource_type == "Patient").count(), 4);
        assert_eq!(client.type_history::<Patient>().since("2999-01-01T00:00:00+02:00").await?, []);
    }
    Ok(())
}

const INTRICATE: &str = r#"{"resourceType":"Patient","id":"a","active":true,"vendorFlag":{"level":1.10},
    "extension":[{"url":"urn:weight","valueDecimal":72.50}],"gender":"F",
    "name":[{"given":[null,"Bo"],"_given":[{"extension":[{"url":"urn:why","valueCode":"masked"}]},null]}],
    "birthDate":"1984-07","_birthDate":{"extension":[{"url":"urn:time","valueTime":"08:00:00"}]}}"#;

#[tokio::test(start_paused = true)]
async fn update_sends_back_all_that_was_read() -> Result<()> {
    use fhir_dsl_tests::scripted::{Reply, Scripted};
    let server = Scripted::replying([Reply::ok(INTRICATE), Reply::status(204)]).await;
    let mut stored = server.client().read::<Patient>("a").await?;
    stored.active = Some(false);
    server.client().update(&stored).await?;
    let sent = &server.requests()[1];
    assert_eq!(sent.json(), INTRICATE.replace("true", "false").parse::<Value>().unwrap());
    assert!(sent.text().contains(":72.50") && sent.text().contains(":1.10"), "{}", sent.text());
    Ok(())
}

#[tokio::test]
async fn read_change_and_update_keeps_the_rest_on_a_server() -> Result<()> {
    for Server { client, name: server, .. } in &servers::holding(&INTRICATE.replace('\n', "")).await {
        let text = async || String::from_utf8(client.get("Patient/a").await.unwrap().into_body()).unwrap();
        let before = text().await;
        let stored = client.read::<Patient>("a").await?;
        client.update(&Patient { active: Some(false), ..stored }).await?;
        let after = text().await;
        let [mut expected, found] = [&before, &after].map(|text| text.parse::<Value>().unwrap());
        (expected["active"], expected["meta"]) = (false.into(), found["meta"].clone());
        assert_eq!(found, expected, "{server}");
        assert!(
            ["72.50", "vendorFlag", "_given", "_birthDate"].iter().all(|kept| after.contains(kept)),
            "{server}: {after}"
        );
    }
    Ok(())
}

async fn add_name(client: Client, family: String) -> Result<()> {
    loop {
        let mut stored = client.read::<Patient>("a").await?;
        stored.name.push(name(&family));
        match client.update(&stored).if_unchanged().await {
            Err(error) if error.kind() == ErrorKind::Conflict => {}
            result => return result.map(drop),
        }
    }
}

#[tokio::test(flavor = "multi_thread")]
async fn twenty_tasks_with_version_checks_lose_no_name() -> Result<()> {
    let wanted: Vec<String> = (10..30).map(|number| format!("Name{number}")).collect();
    for Server { client, name: server, .. } in &servers::empty().await {
        client.update(&Patient { name: Vec::new(), ..with_id("a") }).await?;
        let tasks: Vec<_> =
            wanted.iter().map(|family| tokio::spawn(add_name(client.clone(), family.clone()))).collect();
        for task in tasks {
            task.await.unwrap()?;
        }
        let stored = client.read::<Patient>("a").await?;
        let mut found = families(&stored);
        found.sort_unstable();
        assert_eq!(found, wanted, "{server}");
    }
    Ok(())
}
