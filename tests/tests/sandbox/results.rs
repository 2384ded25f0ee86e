//! Sorting, paging, includes, totals and trimming.

use serde_json::{Value, json};

use crate::wire::{Wire, clinic, holding};

fn members(resource: &Value) -> String {
    let mut keys: Vec<&str> = resource.as_object().unwrap().keys().map(String::as_str).collect();
    keys.sort_unstable();
    keys.join(" ")
}

#[tokio::test]
async fn sorting_puts_missing_values_last_and_breaks_ties_by_the_next_key() {
    let cases = [
        ("Patient?_sort=birthdate", "bob dev ann chloe eve"),
        ("Patient?_sort=-birthdate", "chloe dev ann bob eve"),
        ("Patient?_sort=gender,-family", "ann chloe bob dev eve"),
        ("Organization?_sort=name", "lab hospital ward trust"),
        ("RiskAssessment?_sort=-probability", "high middle low"),
        ("Condition?_sort=subject", "pneumonia hypertension asthma cough"),
    ];
    clinic().await.assert_matches(&cases).await;
}

#[tokio::test]
async fn pages_show_the_records_as_they_were_when_the_search_began() {
    let sandbox = clinic().await;
    let first = sandbox.get("Patient?_count=2&_include=Patient:general-practitioner:Practitioner").await;
    assert_eq!((first.ids("match"), first.ids("include")), ("ann bob".into(), "grey okafor".into()));
    sandbox.send("DELETE Patient/ann", &[], "").await;
    let second = sandbox.get(first.link("next").unwrap()).await;
    assert_eq!((second.ids("match"), second.ids("include")), ("chloe dev".into(), "grey".into()));
    let third = sandbox.get(second.link("next").unwrap()).await;
    assert_eq!((third.ids("match"), third.link("next"), &third.json["total"]), ("eve".into(), None, &json!(5)));
    assert_eq!(sandbox.get(third.link("previous").unwrap()).await.ids("match"), "chloe dev");
    sandbox.get("Patient?_page=99-2").await.assert_refused(410, "expired");
}

#[tokio::test]
async fn a_search_by_post_joins_the_url_and_the_form() {
    let form = [("content-type", "application/x-www-form-urlencoded")];
    let sandbox = clinic().await;
    let found = sandbox.send("POST Patient/_search?gender=female", &form, "family=sm").await;
    assert_eq!(found.ids("match"), "ann");
    assert_eq!(found.link("self").unwrap(), format!("{}/Patient?gender=female&family=sm", sandbox.url()));
    sandbox.send("POST Patient/_search", &[], "{}").await.assert_refused(415, "x-www-form-urlencoded");
}

#[tokio::test]
async fn includes_iterate_only_when_asked_and_never_repeat_a_match() {
    let sandbox = clinic().await;
    for (url, included) in [
        ("Organization?_id=ward&_include=Organization:partof", "hospital"),
        ("Organization?_id=ward&_include:iterate=Organization:partof", "hospital trust"),
        ("Organization?_id=ward,trust&_include:iterate=Organization:partof", "hospital"),
        ("Patient?_id=ann&_include=Patient:organization&_include=*", "ward grey lab"),
        ("Encounter?_id=checkup&_revinclude=*", "hypertension weight-bob"),
        ("Encounter?_id=referral&_include=Encounter:patient", ""),
        ("Encounter?_id=referral&_include:logical=Encounter:patient", "ann"),
        ("Patient?_id=ann&_revinclude=Encounter:patient", "stay round"),
        ("Patient?_id=ann&_revinclude:logical=Encounter:patient:Patient", "referral stay round"),
        ("QuestionnaireResponse?_id=intake-bob&_include=QuestionnaireResponse:questionnaire", "intake-1"),
        ("Questionnaire?_id=intake-2&_revinclude=QuestionnaireResponse:questionnaire", "intake-ann"),
    ] {
        assert_eq!(sandbox.get(url).await.ids("include"), included, "{url}");
    }
}

#[tokio::test]
async fn includes_end_on_a_cycle_follow_a_version_and_see_later_writes() {
    let part = |id, of| json!({"resourceType": "Organization", "id": id, "partOf": {"reference": of}});
    let sandbox = holding([
        part("a", "Organization/b"),
        part("b", "Organization/a"),
        part("b", "Organization/a"),
        part("c", "Organization/b/_history/1"),
    ])
    .await;
    let below_b = "Organization?_id=b&_revinclude:iterate=Organization:partof";
    assert_eq!(sandbox.get(below_b).await.ids("include"), "a c");
    let pinned = sandbox.get("Organization?_id=c&_include=Organization:partof").await;
    assert_eq!(pinned.entries()[1]["resource"]["meta"]["versionId"], "1");
    sandbox.send("PUT Organization/d", &[], part("d", "Organization/c")).await;
    assert_eq!(sandbox.get(below_b).await.ids("include"), "a c d");
}

#[tokio::test]
async fn a_count_has_a_total_and_no_entries() {
    let sandbox = clinic().await;
    for url in ["Patient?_summary=count&_count=3", "Patient?_count=0"] {
        let found = sandbox.get(url).await;
        assert_eq!((found.json.get("entry"), found.link("next"), &found.json["total"]), (None, None, &json!(5)));
    }
    assert_eq!(sandbox.get("Patient?_total=none").await.json.get("total"), None);
}

#[tokio::test]
async fn a_trimmed_resource_keeps_what_it_must_and_is_tagged() {
    let sandbox = clinic().await;
    for (url, kept) in [
        ("Patient?_id=ann&_elements=gender", "active gender id meta resourceType"),
        ("Patient?_id=ann&_summary=text", "id meta resourceType text"),
        (
            "Patient?_id=ann&_summary=true",
            "active address birthDate gender id identifier managingOrganization meta name resourceType telecom",
        ),
        ("Observation?_id=sodium&_elements=value", "code id meta resourceType status valueQuantity"),
    ] {
        let found = sandbox.get(url).await;
        let resource = &found.entries()[0]["resource"];
        assert_eq!(members(resource), kept, "{url}");
        assert_eq!(resource["meta"]["tag"].as_array().unwrap().last().unwrap()["code"], "SUBSETTED");
    }
    assert_eq!(sandbox.get("Patient/ann?_summary=data").await.json.get("text"), None);
    let included = async |elements: &str| {
        let found =
            sandbox.get(&format!("Patient?_id=chloe&_include=Patient:general-practitioner&_elements={elements}")).await;
        members(&found.entries()[1]["resource"])
    };
    assert_eq!(included("id").await, "gender id meta name resourceType");
    assert_eq!(included("id,Practitioner.name").await, "id meta name resourceType");
}

#[tokio::test]
async fn everything_is_the_compartment_and_what_it_refers_to() {
    let sandbox = clinic().await;
    let found = sandbox.get("Patient/bob/$everything?_type=Patient,Condition,Practitioner").await;
    assert_eq!(found.ids("match"), "bob hypertension okafor");
    let input = json!({"resourceType": "Parameters", "parameter": [{"name": "_count", "valueInteger": 1}]});
    let first = sandbox.send("POST Encounter/checkup/$everything", &[], input).await;
    assert_eq!(sandbox.get(first.link("next").unwrap()).await.ids("match"), "hypertension");
    assert_eq!(sandbox.get("$versions").await.json["parameter"][0]["valueCode"], "4.0");
    assert_eq!(sandbox.get("Patient/ann/$meta").await.json["parameter"][0]["valueMeta"]["tag"][0]["code"], "vip");
    let patient = json!({"resourceType": "Patient"});
    sandbox.send("POST Patient/bob/$everything", &[], patient).await.assert_refused(400, "Parameters");
    sandbox.get("Patient/$match").await.assert_refused(400, "its operations are");
}
