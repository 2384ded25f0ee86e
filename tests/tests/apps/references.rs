//! Resolving each form of reference.

use fhir_dsl::r4::{AnyResource, Device, Group, Identifier, Medication, MedicationRequest, Patient, Reference};
use fhir_dsl::{Client, ErrorKind, OtherOrigin, Result};
use fhir_dsl_tests::scripted::{Reply, Scripted, searchset};
use fhir_dsl_tests::servers::{self, Server};
use serde_json::json;

use crate::assert_says;

const RECORDS: &str = r#"{"resourceType":"Patient","id":"ann","identifier":[{"system":"urn:mrn","value":"7 &+#"}],"gender":"female"}
{"resourceType":"Patient","id":"bob","identifier":[{"system":"urn:other","value":"7 &+#"},{"system":"urn:mrn","value":"twin"}]}
{"resourceType":"Patient","id":"cy","identifier":[{"system":"urn:mrn","value":"twin"}]}
{"resourceType":"Group","id":"ann","type":"person","actual":true}"#;

fn to(text: impl Into<String>) -> Reference<Patient> {
    Reference::new(text)
}

fn by_mrn<T>(value: &str) -> Reference<T> {
    Reference::by_identifier(Identifier::new("urn:mrn", value))
}

#[tokio::test]
async fn each_form_finds_its_target() -> Result<()> {
    for Server { name, url, .. } in &servers::holding(RECORDS).await {
        let client = Client::builder(url).base_alias("https://public.test/fhir").build()?;
        let ann = client.read::<Patient>("ann").await?;
        client.update(&Patient { active: Some(true), ..ann }).await?;
        for (reference, active) in [
            (to("Patient/ann"), Some(true)),
            (to("/fhir/Patient/ann"), Some(true)),
            (to(format!("{url}/Patient/ann")), Some(true)),
            (to("https://public.test/fhir/Patient/ann"), Some(true)),
            (to("Patient/ann/_history/1"), None),
            (to(format!("{url}/Patient/ann/_history/1")), None),
            (to("Patient?identifier=urn:mrn|7%20%26%2B%23"), Some(true)),
            (to("Patient?gender=female&active=true"), Some(true)),
            (by_mrn("7 &+#"), Some(true)),
        ] {
            let found: Patient =
                client.resolve(&reference).await.unwrap_or_else(|error| panic!("{name}: {reference:?}: {error}"));
            assert_eq!((found.id.as_deref(), found.active), (Some("ann"), active), "{name}: {reference:?}");
        }
        for (reference, kind) in [
            (to("Patient/nobody"), ErrorKind::NotFound),
            (to("Patient/ann/_history/9"), ErrorKind::NotFound),
            (to("Patient?identifier=urn:mrn|none"), ErrorKind::NotFound),
            (by_mrn("none"), ErrorKind::NotFound),
            (to("Patient?identifier=urn:mrn|twin"), ErrorKind::MultipleMatches),
            (by_mrn("twin"), ErrorKind::MultipleMatches),
        ] {
            assert_eq!(client.resolve(&reference).await.unwrap_err().kind(), kind, "{name}: {reference:?}");
        }
    }
    Ok(())
}

#[tokio::test]
async fn several_targets_give_any_resource_or_the_type_asked_for() -> Result<()> {
    for Server { client, name, .. } in &servers::holding(RECORDS).await {
        let subject = Reference::<(Device, Group, Patient)>::new("Group/ann");
        assert!(matches!(client.resolve(&subject).await?, AnyResource::Group(_)), "{name}");
        assert_eq!(client.resolve(&subject).of_type::<Group>().await?.actual, Some(true));
        assert_says(
            &client.resolve(&subject).of_type::<Patient>().await.unwrap_err(),
            "points at a Group, not at a Patient",
        );

        let mut logical: Reference = by_mrn("7 &+#");
        assert_says(&client.resolve(&logical).await.unwrap_err(), "`of_type`");
        assert_eq!(client.resolve(&logical).of_type::<Patient>().await?.id.as_deref(), Some("ann"));
        (logical.r#type, logical.reference) = (Some("Patient".into()), Some("urn:uuid:1".into()));
        assert_eq!(client.resolve(&logical).await?.id(), Some("ann"));
    }
    Ok(())
}

#[tokio::test(start_paused = true)]
async fn a_contained_or_unusable_reference_sends_nothing() -> Result<()> {
    let server = Scripted::replying([]).await;
    let (client, mut request) = (server.client(), MedicationRequest::default());
    let drug = Medication { id: Some("m".into()), ..Default::default() };
    request.contained.push(drug.clone().into());
    assert_eq!(client.resolve(&Reference::<Medication>::new("#m")).within(&request).await?, drug);
    assert_eq!(client.resolve(&Reference::<MedicationRequest>::new("#")).within(&request).await?, request);
    assert_says(&client.resolve(&to("#m")).within(&request).await.unwrap_err(), "not at a Patient");
    assert_eq!(client.resolve(&to("#x")).within(&request).await.unwrap_err().kind(), ErrorKind::NotFound);
    for (reference, words) in [
        (to("#m"), "`within`"),
        (to("urn:uuid:1"), "its own Bundle"),
        (Reference::default().with_display("Ann"), "neither"),
        (to("Patient?"), "must have filters"),
        (to("Patient?identifier="), "must have filters"),
        (to("Patient?name=a&_count=1"), "must have filters"),
        (to("Patient/.."), "id"),
        (to("ftp://files.test/Patient/1"), "https://"),
        (to("https://other.test/fhir/Patient?name=a"), "names no type and id"),
    ] {
        assert_says(&client.resolve(&reference).await.unwrap_err(), words);
    }
    assert!(server.requests().is_empty());
    Ok(())
}

#[tokio::test]
async fn another_servers_resource_is_read_there_with_no_credentials() -> Result<()> {
    let other =
        Scripted::start(|_| Reply::ok(json!({"resourceType": "Patient", "id": "ann", "gender": "other"}))).await;
    let theirs = to(format!("{}/Patient/ann", other.url().replace("//", "//user:password@")));
    for Server { name, url, .. } in &servers::holding(RECORDS).await {
        let client =
            |policy| Client::builder(url).bearer("token").header("x-key", "k").other_origin(policy).build().unwrap();
        for policy in [OtherOrigin::Follow, OtherOrigin::Rebase] {
            assert_eq!(client(policy).resolve(&theirs).await?.gender.unwrap().as_str(), "other", "{name}");
        }
        assert_eq!(client(OtherOrigin::Refuse).resolve(&theirs).await.unwrap_err().kind(), ErrorKind::OtherOrigin);
    }
    // Another base on the same origin is another server too.
    Client::builder(format!("{}/north", other.origin())).bearer("token").build()?.resolve(&theirs).await?;
    for request in other.requests() {
        assert_eq!(
            (request.path(), request.header("authorization"), request.header("x-key")),
            ("/fhir/Patient/ann", None, None)
        );
    }
    Ok(())
}

#[tokio::test(start_paused = true)]
async fn an_answer_that_may_be_another_resource_is_an_error() {
    let patient = |id: &str| json!({"resourceType": "Patient", "id": id, "meta": {"versionId": "2"}});
    let mut unfiltered = searchset([patient("a")], None);
    unfiltered["link"] = json!([{"relation": "self", "url": "{base}/Patient?_count=20"}]);
    for (reference, replies, kind) in [
        (to("Patient/a/_history/1"), vec![Reply::ok(patient("a"))], ErrorKind::UnexpectedResponse),
        (to("Patient/a"), vec![Reply::ok(patient("b"))], ErrorKind::UnexpectedResponse),
        (by_mrn("7"), vec![Reply::page([patient("a")], None)], ErrorKind::IgnoredFilter),
        (to("Patient?name=x"), vec![Reply::ok(unfiltered)], ErrorKind::IgnoredFilter),
        (
            to("Patient?name=x"),
            vec![Reply::page([patient("a")], Some("{base}?p=2")), Reply::page([patient("b")], None)],
            ErrorKind::MultipleMatches,
        ),
    ] {
        let server = Scripted::replying(replies).await;
        assert_eq!(server.client().resolve(&reference).await.unwrap_err().kind(), kind, "{reference:?}");
    }
}
