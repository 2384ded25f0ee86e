//! Rows and joins over the pages of an operation.

use fhir_dsl::r4::{Observation, Patient};
use fhir_dsl::testing::Sandbox;
use fhir_dsl::{Client, ErrorKind, JoinBy, Result, WarningKind, fhir_query};
use fhir_dsl_tests::scripted::{Reply, Scripted, searchset};
use fhir_dsl_tests::servers::{self, Server};
use serde_json::{Value, json};

use crate::assert_says;

/// `codes` are LOINC's, or with none, the code is only text.
fn observation(id: &str, patient: &str, date: &str, codes: &[&str]) -> Value {
    let codings: Vec<Value> = codes.iter().map(|code| json!({"system": "http://loinc.org", "code": code})).collect();
    json!({"resourceType": "Observation", "id": id, "status": "final", "category": [{"coding": [{"code": "lab"}]}],
        "code": if codes.is_empty() { json!({"text": id}) } else { json!({"coding": codings}) },
        "subject": {"reference": format!("Patient/{patient}")}, "effectiveDateTime": date})
}

fn records() -> String {
    let mut in_visit = observation("a-old", "ann", "2020-01-01", &["a"]);
    in_visit["encounter"] = json!({"reference": "Encounter/visit"});
    let records = [
        json!({"resourceType": "Patient", "id": "ann", "gender": "female"}),
        json!({"resourceType": "Patient", "id": "bob"}),
        json!({"resourceType": "Encounter", "id": "visit", "status": "finished", "class": {"code": "AMB"}, "subject": {"reference": "Patient/ann"}}),
        in_visit,
        observation("a-and-c", "ann", "2021-01-01", &["a", "c"]),
        observation("c-new", "ann", "2022-01-01", &["c"]),
        observation("b-tie1", "ann", "2019-01-01", &["b"]),
        observation("b-tie2", "ann", "2019-01-01", &["b"]),
        observation("text", "ann", "2018-01-01", &[]),
        observation("bobs", "bob", "2023-01-01", &["a"]),
    ];
    records.map(|record| record.to_string()).join("\n")
}

#[tokio::test]
async fn everything_joins_across_its_pages() -> Result<()> {
    for Server { client, name, .. } in &servers::holding(&records()).await {
        let everything = || client.operation("everything").on::<Patient>("ann").use_get();
        let labs =
            fhir_query!(search Observation include patient count 2 select id, gender: subject.ofType(Patient).gender);
        for labs in [labs.clone(), labs.join_by(JoinBy::Client)] {
            let found = everything().rows(&labs).await?;
            assert_eq!((found.data.len(), &found.warnings[..]), (6, &[][..]), "{name}");
            assert!(found.data.iter().all(|row| row.gender.is_some()), "{name}");
        }
        assert_eq!(everything().rows(&labs.offset(1).limit(2)).await?.data.len(), 2);

        let visits = fhir_query!(search Encounter revinclude Observation.encounter count 2 select results: Observation.encounter.id);
        let found = everything().rows(&visits).await?;
        assert_eq!((&found.data[0].results[..], &found.warnings[..]), (&["a-old".to_owned()][..], &[][..]), "{name}");

        let counted = fhir_query!(search Patient select since_2020: Observation.patient(where date ge "2020").count());
        assert_eq!(everything().rows(&counted).await?.data[0].since_2020, 3, "{name}");
    }
    Ok(())
}

#[tokio::test]
async fn lastn_gives_the_latest_of_each_code_as_the_specification_groups_them() -> Result<()> {
    let sandbox = Sandbox::builder().json(records()).page_size(2).start().await?;
    let client = sandbox.client();
    let lastn = || client.operation("lastn").on_type::<Observation>().use_get();
    let labs = fhir_query!(search Observation where patient eq "ann" and category eq "lab" include patient select id, who: subject.ofType(Patient).gender!);
    let ids = async |most: u32| {
        Ok::<_, fhir_dsl::Error>(
            lastn().param("max", most).rows(&labs).await?.data.into_iter().map(|row| row.id).collect::<Vec<_>>(),
        )
    };
    assert_eq!(ids(1).await?, ["c-new", "b-tie1", "b-tie2", "text"]);
    assert_eq!(ids(2).await?, ["c-new", "a-and-c", "b-tie1", "b-tie2", "text"]);
    assert_says(&ids(0).await.unwrap_err(), "`max`");

    let both = fhir_query!(search Observation where patient eq ["ann", "bob"] and code eq "a" select id);
    assert_eq!(lastn().rows(&both).await?.data.iter().map(|row| &*row.id).collect::<Vec<_>>(), ["bobs", "a-and-c"]);
    assert_says(
        &lastn().rows(&fhir_query!(search Observation where patient eq "ann")).await.unwrap_err(),
        "`category`",
    );
    Ok(())
}

#[tokio::test(start_paused = true)]
async fn what_the_operation_would_ignore_is_refused() {
    let mut unfiltered = searchset([], None);
    unfiltered["link"] = json!([{"relation": "self", "url": "{base}/Observation/$lastn?patient=ann"}]);
    let server = Scripted::replying([Reply::ok(unfiltered)]).await;
    let client = server.client();
    for (search, words) in [
        (fhir_query!(search Observation where status eq "final"), "`$everything` does not take a search's `status`"),
        (fhir_query!(search Observation sort date), "`_sort`"),
        (Observation::search().in_compartment::<Patient>("ann"), "compartment"),
    ] {
        assert_says(&client.operation("everything").rows(&search).await.unwrap_err(), words);
    }
    let search = fhir_query!(search Observation where patient eq "ann" and code eq "a");
    let error = client.operation("lastn").on_type::<Observation>().rows(&search).await.unwrap_err();
    assert_eq!((error.kind(), server.requests().len()), (ErrorKind::IgnoredFilter, 1));
}

#[tokio::test(start_paused = true)]
async fn a_resource_is_one_row_however_it_is_marked_and_a_short_result_is_a_doubt() -> Result<()> {
    let page = |next| {
        let mut page = searchset([observation("o", "ann", "2020", &[])], next);
        (page["entry"][0]["search"]["mode"], page["total"]) = (json!("include"), json!(3));
        Reply::ok(page)
    };
    let server = Scripted::start(move |request| page(request.param("p").is_none().then_some("{base}?p=2"))).await;
    let search = fhir_query!(search Observation include patient select who: subject.ofType(Patient).gender);
    let found = server.client().operation("everything").rows(&search).await?;
    let kinds: Vec<_> = found.warnings.iter().map(|warning| warning.kind()).collect();
    assert_eq!((found.data.len(), kinds), (1, vec![WarningKind::ShortOfTotal, WarningKind::UnresolvedReference]));

    let small = Client::builder(server.url()).max_body_size(500).build()?;
    assert_says(&small.operation("everything").rows(&search).await.unwrap_err(), "the operation's pages come to more");
    Ok(())
}
