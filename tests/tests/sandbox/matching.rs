//! The rules by which each type of parameter matches.

use serde_json::{Value, json};

use crate::wire::{Wire, clinic, holding};

fn observations(member: &str, values: &[(&str, &str)]) -> Vec<Value> {
    let parse = |(id, value)| {
        serde_json::from_str(&format!(r#"{{"resourceType":"Observation","id":"{id}","{member}":{value}}}"#))
    };
    values.iter().map(|pair| parse(*pair).unwrap()).collect()
}

#[tokio::test]
async fn strings_match_from_the_start_without_case_or_accents() {
    let cases = [
        ("Patient?family=smith", "ann bob"),
        ("Patient?family=MULL", "chloe"),
        ("Patient?family=Smíth", "ann bob"),
        ("Patient?family:contains=SMITH", "ann bob dev"),
        ("Patient?family:exact=Smith", "ann"),
        ("Patient?family:exact=smith", ""),
        ("Patient?family:exact=Muller", ""),
        ("Patient?family:exact=Mu\u{308}ller", "chloe"),
        ("Patient?name=marie", "ann"),
        ("Patient?address=0150,berg", "ann bob"),
        (r"Organization?name=Acme\, Inc", "hospital"),
        ("Organization?name=ase+%26", "ward"),
    ];
    clinic().await.assert_matches(&cases).await;
}

#[tokio::test]
async fn tokens_tell_any_system_from_no_system() {
    let cases = [
        ("Patient?identifier=1001", "ann bob"),
        ("Patient?identifier=https://clinic.example/mrn|1001", "ann"),
        ("Patient?identifier=|1001", ""),
        ("Patient?identifier=|2002", "chloe"),
        ("Patient?identifier=https://clinic.example/mrn|", "ann dev"),
        (r"Patient?identifier=a\|b\,c\$d", "dev"),
        ("Patient?identifier:of-type=http://terminology.hl7.org/CodeSystem/v2-0203|DL|1001", "bob"),
        ("Patient?gender=http://hl7.org/fhir/administrative-gender|male", "bob"),
        ("Patient?gender=http://other.example|male", ""),
        ("Patient?gender:not=male", "ann chloe dev eve"),
        ("Patient?active=false", "chloe"),
        ("Patient?deceased=true", "bob"),
        ("Patient?deceased=false", "ann chloe dev eve"),
        ("Patient?phone=555-0101", "ann"),
        ("Patient?email=555-0101", ""),
        ("Patient?_id=ANN", ""),
        ("Observation?code:text=body", "weight-ann weight-bob height-ann"),
    ];
    clinic().await.assert_matches(&cases).await;
}

#[tokio::test]
async fn terminology_comes_from_seeded_definitions() {
    let cases = [
        ("Condition?code:in=https://clinic.example/ValueSet/chronic", "hypertension asthma"),
        ("Condition?code:not-in=ValueSet/chronic", "pneumonia cough"),
        ("Condition?code:in=https://legacy.example/ValueSet/all", "asthma pneumonia cough"),
        ("Patient?gender:in=http://hl7.org/fhir/ValueSet/administrative-gender", "ann bob chloe dev"),
        ("Condition?code:below=https://clinic.example/CodeSystem/diagnoses|respiratory", "asthma pneumonia cough"),
        ("Condition?code:above=https://clinic.example/CodeSystem/diagnoses|asthma", "asthma cough"),
    ];
    clinic().await.assert_matches(&cases).await;
}

#[tokio::test]
async fn dates_are_ranges_at_their_precision() {
    let moments = [
        ("day", r#""2013-01-14""#),
        ("ten", r#""2013-01-14T10:00:00Z""#),
        ("next", r#""2013-01-14T19:00:00-05:00""#),
        ("month", r#""2013-01""#),
    ];
    let periods = [("from", r#"{"start":"2013-01-21"}"#), ("until", r#"{"end":"2013-01-10"}"#)];
    let schedule = [("twice", r#"{"event":["2013-03-01","2013-04-01"]}"#)];
    let all = [
        observations("effectiveDateTime", &moments),
        observations("effectivePeriod", &periods),
        observations("effectiveTiming", &schedule),
    ];
    let cases = [
        ("Observation?date=2013-01-14", "day ten"),
        ("Observation?date=2013-01", "day ten next month"),
        ("Observation?date=2013", "day ten next month twice"),
        ("Observation?date=ne2013-01-14", "next month from until twice"),
        ("Observation?date=lt2013-01-14T10:00", "day month until"),
        ("Observation?date=gt2013-01-14T10:00", "day next month from twice"),
        ("Observation?date=ge2013-01-15", "next month from twice"),
        ("Observation?date=le2013-01-14", "day ten month until"),
        ("Observation?date=sa2013-01-14", "next from twice"),
        ("Observation?date=eb2013-01-11", "until"),
        ("Observation?date=eb2013-01-10", ""),
        ("Observation?date=2013-01-14T12:00:00%2B02:00", "ten"),
        ("Observation?date=2013-01-14T10:00:00.000Z", ""),
        ("Observation?date=ap2005", "until"),
        ("Observation?date=le9999", "day ten next month from until twice"),
    ];
    holding(all.concat()).await.assert_matches(&cases).await;
}

#[tokio::test]
async fn numbers_are_ranges_for_equality_and_exact_otherwise() {
    let values = [
        ("a", r#"{"value":99.5}"#),
        ("b", r#"{"value":99.995}"#),
        ("c", r#"{"value":100}"#),
        ("d", r#"{"value":100.5}"#),
        ("e", r#"{"value":-0.3}"#),
        ("under", r#"{"value":5,"comparator":"<"}"#),
    ];
    let cases = [
        ("Observation?value-quantity=100", "a b c"),
        ("Observation?value-quantity=100.00", "b c"),
        ("Observation?value-quantity=1e2", "a b c d"),
        ("Observation?value-quantity=ne100", "d e under"),
        ("Observation?value-quantity=gt100", "d"),
        ("Observation?value-quantity=ge100", "c d"),
        ("Observation?value-quantity=lt100", "a b e under"),
        ("Observation?value-quantity=le-0.3", "e under"),
        ("Observation?value-quantity=lt-0.3", "under"),
        ("Observation?value-quantity=ge5", "a b c d"),
        ("Observation?value-quantity=eb5", "e under"),
        ("Observation?value-quantity=sa99.5", "b c d"),
        ("Observation?value-quantity=ap111.5", "d"),
        ("Observation?value-quantity=0", "e"),
    ];
    holding(observations("valueQuantity", &values)).await.assert_matches(&cases).await;
}

#[tokio::test]
async fn quantities_compare_units_and_composites_stay_in_one_element() {
    let cases = [
        ("Observation?value-quantity=gt100|http://unitsofmeasure.org|kg", "weight-bob"),
        ("Observation?value-quantity=gt100||cm", "height-ann"),
        ("Condition?onset-age=55|http://unitsofmeasure.org|a", "hypertension"),
        ("Observation?component-code-value-quantity=8462-4$gt100", "pressure-bob"),
        ("Observation?component-code=8462-4&component-value-quantity=gt100", "pressure-ann pressure-bob"),
        ("Observation?code-value-quantity=29463-7$lt80,8302-2$168", "weight-ann height-ann"),
    ];
    clinic().await.assert_matches(&cases).await;
}

#[tokio::test]
async fn references_match_in_every_spelling() {
    let sandbox = clinic().await;
    let absolute = format!("Condition?subject={}/Patient/bob", sandbox.url());
    let cases = [
        ("Condition?subject=Patient/bob", "hypertension"),
        ("Condition?subject=bob", "hypertension"),
        ("Condition?subject:Patient=bob", "hypertension"),
        ("Condition?subject:Group=bob", ""),
        (&absolute, "hypertension"),
        ("Condition?subject=https://other.example/Patient/bob", ""),
        ("Observation?subject=room", "room-temperature"),
        ("Observation?patient=room", ""),
        ("Encounter?subject:identifier=https://clinic.example/mrn|1001", "referral"),
        ("QuestionnaireResponse?questionnaire=https://clinic.example/Questionnaire/intake", "intake-ann intake-bob"),
        ("QuestionnaireResponse?questionnaire=https://clinic.example/Questionnaire/intake|1", "intake-bob"),
        ("Encounter?location:below=Location/campus", "stay round"),
        ("Encounter?location:above=wing", "round"),
        ("Organization?partof:below=trust", "hospital ward"),
    ];
    sandbox.assert_matches(&cases).await;
}

#[tokio::test]
async fn chains_follow_references_canonicals_and_contained_resources() {
    let cases = [
        ("Observation?subject.name=room", "room-temperature"),
        ("Condition?patient.organization.partof.name=northern", "hypertension"),
        ("QuestionnaireResponse?questionnaire.status=retired", "intake-bob"),
        ("MedicationStatement?medication.code=435", "inhaler"),
        ("Patient?_has:Condition:patient:clinical-status=resolved", "ann"),
        ("Patient?_has:Encounter:patient:_has:Condition:encounter:code=38341003", "bob"),
        ("Encounter?patient._has:Condition:patient:code=asthma", "ongoing"),
        ("Practitioner?_has:Encounter:practitioner:location.name=room", "grey"),
    ];
    clinic().await.assert_matches(&cases).await;
}

#[tokio::test]
async fn a_chain_through_references_to_any_type_does_not_branch() {
    let basic = json!({"resourceType": "Basic", "id": "loop", "subject": {"reference": "Basic/loop"}});
    let url = format!("Basic?{}_id=loop", "subject.".repeat(30));
    holding([basic]).await.assert_matches(&[(&url, "loop")]).await;
}

#[tokio::test]
async fn common_and_special_parameters_match() {
    let cases = [
        ("Patient?_profile=https://clinic.example/StructureDefinition/registered", "ann"),
        ("Patient?_source:below=https://clinic.example/feeds", "ann bob"),
        ("Patient?_source:below=https://clinic.example/fee", ""),
        ("Patient?_source:above=https://clinic.example/feeds/lab/2024", "bob"),
        ("Patient?_list=recall", "ann eve"),
        ("Patient?_text=Gardener+keen", "ann"),
        ("Patient?_text=div", ""),
        ("Patient?_content=bergen", "bob"),
        // The wing is 1.2 km from the campus, and the outpost 305 km.
        ("Location?near=59.91|10.75|1|km", "campus"),
        ("Location?near=59.91|10.75|1|[mi_i]", "campus wing"),
        ("Location?near=59.91|10.75|310", "campus wing outpost"),
        ("Patient/bob/Observation?code=29463-7", "weight-bob"),
        ("Encounter/checkup/*?_type=Condition,Observation", "hypertension weight-bob"),
        ("?_type=Patient,Practitioner&family=g", "dev grey"),
        ("Medication?_contained=true", "inhaler"),
        ("Medication?_contained=both&_containedType=contained", "amoxicillin m"),
    ];
    clinic().await.assert_matches(&cases).await;
}

#[tokio::test]
async fn a_filter_expression_joins_different_parameters() {
    let cases = [
        ("Patient?_filter=family eq smith", "ann"),
        ("Patient?_filter=family ew \"SMITH\" or birthdate lt 1950", "ann bob dev"),
        ("Patient?_filter=not(family sw smi or gender pr false) and given co e", "chloe dev"),
        ("Organization?_filter=name eq \"Acme, Inc\"", "hospital"),
        ("Observation?_filter=code eq loinc|29463-7 and (value-quantity gt 100|ucum|kg)", "weight-bob"),
        ("Condition?_filter=subject re Patient/ann or code in ValueSet/chronic", "hypertension asthma pneumonia"),
    ];
    clinic().await.assert_matches(&cases).await;
}

#[tokio::test]
async fn what_cannot_be_evaluated_is_a_400_that_says_so_even_with_no_records() {
    let sandbox = holding([]).await;
    let long_chain = format!("Organization?{}name=a", "partof.".repeat(33));
    for (url, words) in [
        ("Patient?mrn=7", "no search parameter `mrn`"),
        ("Patient?family=", "has no value"),
        ("Patient?family=a,", "is empty"),
        (r"Patient?family=a\b", "backslash"),
        ("Patient?family=%FF", "not UTF-8"),
        ("Patient?family:text=a", "`:text`"),
        ("Patient?phonetic=smyth", "algorithm"),
        ("Patient?birthdate=1990-02-30", "not a date"),
        ("Patient?_lastUpdated=gt2024-03-01T08:00:00+02:00", "%2B"),
        ("Patient?birthdate:exact=1990", "`:exact`"),
        ("Patient?gender:missing=yes", "true or false"),
        ("Patient?gender:not=male,other", "repeat the parameter"),
        ("Patient?identifier=a|b|c", "a token is"),
        ("Patient?_query=current", "`_query`"),
        ("Patient?_filter=active eq true or given eq a and family eq b", "without brackets"),
        ("Patient?_filter=organization.name eq a", "a path"),
        ("Patient?_filter=gender co male", "this operator"),
        ("Patient?_filter=(given eq a", "not closed"),
        ("Patient?_filter=given eq \"a", "not closed"),
        ("Patient?_filter=given eq a b", "expected `and`"),
        (&format!("Patient?_filter={}", "(".repeat(5000)), "levels of brackets"),
        ("Patient?_text=a+OR+b", "plain words"),
        ("Patient?_list=nope", "List"),
        ("Patient?family.name=a", "no search parameter"),
        ("Patient?organization:Device.name=a", "no search parameter"),
        ("Patient?_has:Condition:code:code=a", "not a reference"),
        ("Patient?_has:Condition:encounter:code=a", "no search parameter"),
        (&long_chain, "32 hops"),
        ("Condition?code:below=http://snomed.info/sct|73211009", "CodeSystem http://snomed.info/sct"),
        ("Condition?code:in=https://x.example/vs", "ValueSet https://x.example/vs"),
        ("Observation?value-quantity=5|kg", "number|system|code"),
        ("Observation?code-value-quantity=a", "2 parts"),
        ("Location?near=1|2", "without a distance"),
        ("Patient?_include=Patient:family", "not a reference"),
        ("Patient?_include=Organization:partof", ":iterate"),
        ("Patient?_include:recurse=Patient:link", ":iterate"),
        ("Patient?_include=Patient:organization:Device", "cannot point at Device"),
        ("Patient?_revinclude=Condition:encounter", "the searched type"),
        ("Patient?_sort=height", "no search parameter `height`"),
        ("Patient?_count=-1", "whole number"),
        ("Patient?_count=1&_count=2", "twice"),
        ("Patient?_elements=height", "not a top-level element"),
        ("Patient?_summary=true&_elements=name", "beside"),
        ("Patient?_total=some", "no such value"),
        ("Patient?birthdate=0000", "not a date"),
        ("Patient?_lastUpdated=2024-03-01T08:00:00-14:30", "not a date"),
        ("RiskAssessment?probability=01", "a number"),
        ("Patient?gender:of-type=a|b|c", "`:of-type`"),
        // R4 has none of these three.
        ("Patient?gender:code-text=ma", "`:code-text`"),
        ("Patient?organization:text=a", "`:text`"),
        ("Patient?_source:contains=a", "`:contains`"),
        ("Patient?gender:in=http://hl7.org/fhir/ValueSet/administrative-gender|3.0.2", "seed it"),
        ("Patient?gender:in=a|b|c", "`url|version`"),
        ("Condition?code:below=urn:a|", "`system|code`"),
        ("Location?near=1|2|-3|km", "the value must be"),
        ("Patient?_text=%CC%81", "plain words"),
        ("Patient?_filter=family sw %CC%81", "nothing but accents"),
        ("Observation/a/Observation", "no Observation compartment"),
        ("metadata?mode=terminology", "`mode`"),
        ("Patient/a/Organization", "no Patient compartment"),
    ] {
        sandbox.get(url).await.assert_refused(400, words);
    }
    sandbox.get("Patiant").await.assert_refused(404, "not a resource type");
    sandbox.get("Patient?_format=xml").await.assert_refused(406, "only JSON");
}

#[tokio::test]
async fn a_stored_value_that_cannot_be_read_fails_only_the_searches_that_need_it() {
    let sandbox = holding([json!({"resourceType": "Patient", "id": "p", "birthDate": "1990-02-30"})]).await;
    sandbox.get("Patient?birthdate=1990").await.assert_refused(400, "Patient/p");
    sandbox.assert_matches(&[("Patient?_id=p", "p")]).await;
}

#[tokio::test]
async fn a_fragment_of_a_code_system_does_not_settle_what_is_below_a_code() {
    let fragment =
        json!({"resourceType": "CodeSystem", "url": "urn:a", "content": "fragment", "concept": [{"code": "b"}]});
    holding([fragment]).await.get("Condition?code:below=urn:a|b").await.assert_refused(400, "complete");
}

#[tokio::test]
async fn a_code_outside_a_binding_of_several_systems_is_given_none_of_them() {
    let sandbox = holding([json!({"resourceType": "Task", "id": "t", "intent": "whim"})]).await;
    sandbox.assert_matches(&[("Task?intent=whim", "t")]).await;
    sandbox.get("Task?intent=http://hl7.org/fhir/task-intent|whim").await.assert_refused(400, "give the code alone");
}

#[tokio::test]
async fn a_year_or_month_ends_where_the_calendar_says() {
    let moments = [("leap", r#""2024-02-29T23:59:59.999Z""#), ("eve", r#""2025-01-01T00:59:59+01:00""#)];
    let cases = [
        ("Observation?date=2024-02", "leap"),
        ("Observation?date=2024", "leap eve"),
        ("Observation?date=2024-12-31T22:59-0100", "eve"),
    ];
    holding(observations("effectiveDateTime", &moments)).await.assert_matches(&cases).await;
}

#[tokio::test]
async fn a_path_from_the_root_refers_to_this_server_and_another_host_does_not() {
    let reading = |id, to| json!({"resourceType": "Observation", "id": id, "subject": {"reference": to}});
    let patient = json!({"resourceType": "Patient", "id": "1", "active": true});
    let readings = [reading("here", "/fhir/Patient/1"), reading("there", "//other.example/fhir/Patient/1")];
    let cases = [("Observation?subject=Patient/1", "here"), ("Observation?subject.active=true", "here")];
    holding(readings.into_iter().chain([patient])).await.assert_matches(&cases).await;
}

#[tokio::test]
async fn a_chain_reaches_contained_resources_and_the_version_that_is_named() {
    let patient = |family| json!({"resourceType": "Patient", "id": "1", "name": [{"family": family}]});
    let reading = |id, to| json!({"resourceType": "Observation", "id": id, "subject": {"reference": to}, "contained": [patient("Inner")]});
    let readings = [reading("old", "Patient/1/_history/1"), reading("new", "Patient/1"), reading("inner", "#1")];
    let cases = [
        ("Observation?subject.family=before", "old"),
        ("Observation?subject.family=after", "new"),
        ("Observation?subject.family=inner", "inner"),
        ("Patient?family=before", ""),
    ];
    holding([patient("Before"), patient("After")].into_iter().chain(readings)).await.assert_matches(&cases).await;
}
