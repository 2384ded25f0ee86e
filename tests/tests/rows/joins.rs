//! Walking includes, with references in each form that servers send.

use fhir_dsl::WarningKind::{AmbiguousReference, MalformedEntry, UnresolvedReference};
use fhir_dsl::{WarningKind, fhir_query};
use serde_json::{Value, json};

use crate::bundles::{BASE, bundle, entry, kinds, page, patient, rows};

fn visit(id: &str, subject: &str) -> Value {
    json!({"resourceType": "Encounter", "id": id, "subject": {"reference": subject}})
}

fn version(mut resource: Value, version: &str) -> Value {
    resource["meta"] = json!({"versionId": version});
    resource
}

/// Each encounter's patient, as a family name.
fn families(bundle: String) -> (Vec<String>, Vec<WarningKind>) {
    let found =
        fhir_query!(search Encounter include patient select subject.name[0].family or "-").decode(bundle).unwrap();
    (found.data.iter().map(|row| row.family.clone()).collect(), kinds(&found))
}

#[test]
fn a_match_can_be_another_matchs_target_and_is_one_row() {
    let ward =
        json!({"resourceType": "Location", "id": "ward", "name": "Ward", "partOf": {"reference": "Location/wing"}});
    let wing = json!({"resourceType": "Location", "id": "wing", "name": "Wing"});
    let search = fhir_query!(search Location include partof select id, within: partOf.name);
    for included in [vec![], vec![wing.clone()]] {
        let found = search.decode(page([ward.clone(), wing.clone()], included)).unwrap();
        assert_eq!(rows(&found), json!([{"id": "ward", "within": "Wing"}, {"id": "wing", "within": null}]));
        assert_eq!(kinds(&found), []);
    }
}

#[test]
fn a_missing_target_warns_and_no_reference_does_not() {
    let search = fhir_query!(search Encounter include patient select subject.gender, subject.name[0].family or "-");
    let bare = json!({"resourceType": "Encounter", "id": "bare"});
    let named = json!({"resourceType": "Encounter", "id": "named", "subject": {"display": "Ek"}});
    let found = search.decode(page([visit("e", "Patient/gone"), bare, named, visit("g", "Group/g")], [])).unwrap();
    assert!(found.data.iter().all(|row| row.family == "-" && row.gender.is_none()));
    assert_eq!(kinds(&found), [UnresolvedReference]);
    assert_eq!(
        found.warnings[0].to_string(),
        "Encounter/e: subject: this points at Patient/gone, which the server did not send; if it leaves out includes, set \
         `join_by(JoinBy::Client)`"
    );
}

#[test]
fn a_versioned_reference_joins_that_version_only() {
    let (old, new) = (version(patient("p", "Old"), "1"), version(patient("p", "New"), "2"));
    let visits = || [visit("a", "Patient/p/_history/1"), visit("b", "Patient/p"), visit("c", "Patient/p/_history/3")];
    for included in [[old.clone(), new.clone()], [new, old]] {
        assert_eq!(
            families(page(visits(), included)),
            (vec!["Old".into(), "New".into(), "-".into()], vec![UnresolvedReference])
        );
    }
    let ids = fhir_query!(search Encounter select subject.ref_id()).decode(page(visits(), [])).unwrap();
    assert!(ids.data.iter().all(|row| row.subject.as_deref() == Some("p")));
}

#[test]
fn an_absolute_reference_joins_only_on_its_own_server() {
    let visits = [
        visit("a", &format!("{BASE}/Patient/p")),
        visit("b", "https://H.test:443/fhir/Patient/p"),
        visit("c", "https://other.test/Patient/p"),
    ];
    let (found, warnings) = families(page(visits, [patient("p", "Local")]));
    assert_eq!((found, warnings), (vec!["Local".into(), "Local".into(), "-".into()], vec![UnresolvedReference]));

    let foreign = json!({"fullUrl": "https://other.test/Patient/p", "resource": patient("p", "Far"), "search": {"mode": "include"}});
    let entries =
        [entry("match", visit("a", "Patient/p")), entry("match", visit("b", "https://other.test/Patient/p")), foreign];
    assert_eq!(families(bundle(entries)).0, ["-", "Far"]);
}

#[test]
fn urns_contained_resources_and_entries_without_a_url_join() {
    let urn = "urn:uuid:0c3151bd-1cbf-4d64-b04d-cd9187a4c6e0";
    let holding = |id, family| {
        let mut visit = visit(id, "#m");
        visit["contained"] = json!([patient("m", family)]);
        entry("match", visit)
    };
    let text = bundle([
        entry("match", visit("a", urn)),
        holding("b", "Own"),
        holding("c", "Another"),
        entry("match", visit("d", "#m")),
        entry("match", visit("e", "Patient/plain")),
        json!({"fullUrl": urn, "resource": patient("u", "Urn"), "search": {"mode": "include"}}),
        json!({"resource": patient("plain", "Plain"), "search": {"mode": "include"}}),
        entry("include", patient("m", "Outside")),
    ]);
    assert_eq!(families(text.clone()).0, ["Urn", "Own", "Another", "-", "Plain"]);
    let ids = fhir_query!(search Encounter select subject.ref_id()).decode(text).unwrap();
    assert_eq!(
        ids.data.iter().map(|row| row.subject.as_deref()).collect::<Vec<_>>(),
        [Some("u"), None, None, None, Some("plain")]
    );
    assert_eq!(kinds(&ids), [UnresolvedReference; 3]);
}

#[test]
fn an_identifier_joins_only_after_a_logical_include() {
    let mrn = |value| json!({"system": "urn:mrn", "value": value});
    let by = |id, value| json!({"resourceType": "Encounter", "id": id, "subject": {"type": "Patient", "identifier": mrn(value)}});
    let holder = |id, value| json!({"resourceType": "Patient", "id": id, "identifier": [mrn(value)]});
    let (visits, holders) = ([by("a", "7"), by("b", "8")], [holder("p", "7"), holder("q", "8"), holder("r", "8")]);
    let text = page(visits.clone(), holders.clone());

    let found = fhir_query!(search Encounter include logical patient select subject.id).decode(&text).unwrap();
    assert_eq!((rows(&found), kinds(&found)), (json!([{"id": "p"}, {"id": null}]), vec![AmbiguousReference]));
    let found = fhir_query!(search Encounter include patient select subject.id).decode(&text).unwrap();
    assert_eq!((rows(&found), kinds(&found)), (json!([{"id": null}, {"id": null}]), vec![UnresolvedReference; 2]));
    let reverse = fhir_query!(search Patient revinclude logical Encounter.patient select visits: Encounter.patient.id);
    assert_eq!(
        rows(&reverse.decode(page(holders, visits)).unwrap()),
        json!([{"visits": ["a"]}, {"visits": []}, {"visits": []}])
    );
}

#[test]
fn a_repeating_reference_joins_each_of_its_target_types() {
    let doctors = json!([{"reference": "Organization/o"}, {"reference": "Practitioner/d"}]);
    let text = bundle([
        entry(
            "include",
            json!({"resourceType": "Practitioner", "id": "d", "name": [{"family": "Dahl"}], "identifier": [{"value": "9"}]}),
        ),
        entry("match", json!({"resourceType": "Patient", "id": "p", "generalPractitioner": doctors})),
        entry("include", json!({"resourceType": "Organization", "id": "o", "name": "North"})),
    ]);
    let search = fhir_query!(search Patient include general-practitioner select
        second: generalPractitioner[1].name.family,
        clinics: generalPractitioner.ofType(Organization).name,
        ids: generalPractitioner.id,
        own: generalPractitioner.identifier.value,
        theirs: generalPractitioner.resolve().identifier.value,
        each: generalPractitioner { id, resourceType });
    assert_eq!(
        rows(&search.decode(text).unwrap()),
        json!([{"second": ["Dahl"], "clinics": ["North"], "ids": ["o", "d"], "own": [], "theirs": ["9"],
                "each": [{"id": "o", "resource_type": "Organization"}, {"id": "d", "resource_type": "Practitioner"}]}])
    );
}

#[test]
fn a_canonical_joins_its_version_and_never_guesses() {
    let form =
        |id, version| json!({"resourceType": "Questionnaire", "id": id, "url": "https://q.test/Q", "version": version});
    let answer = |id, url| json!({"resourceType": "QuestionnaireResponse", "id": id, "questionnaire": url});
    let answers = || [answer("a", "https://q.test/Q|2"), answer("b", "https://q.test/Q")];
    let search = fhir_query!(search QuestionnaireResponse include questionnaire select questionnaire.version);

    let found = search.decode(page(answers(), [form("one", "1"), form("two", "2")])).unwrap();
    assert_eq!((rows(&found), kinds(&found)), (json!([{"version": "2"}, {"version": null}]), vec![AmbiguousReference]));
    let found = search.decode(page(answers(), [form("one", "1")])).unwrap();
    assert_eq!(
        (rows(&found), kinds(&found)),
        (json!([{"version": null}, {"version": "1"}]), vec![UnresolvedReference])
    );
}

#[test]
fn a_reverse_include_lists_each_referrer_once() {
    let reading = |id, visit: Value| json!({"resourceType": "Observation", "id": id, "encounter": visit});
    let to = |text: &str| json!({ "reference": text });
    let readings = [
        reading("1", to("Encounter/b")),
        reading("2", to("Encounter/a/_history/9")),
        reading("1", to("Encounter/b")),
        reading("3", to(&format!("{BASE}/Encounter/b"))),
        reading("4", to("https://other.test/Encounter/b")),
        reading("5", json!("Encounter/b")),
    ];
    let search = fhir_query!(search Encounter revinclude Observation.encounter select Observation.encounter { id }, n: Observation.encounter.count());
    let found = search
        .decode(page([visit("a", "Patient/p"), visit("b", "Patient/p"), visit("c", "Patient/p")], readings))
        .unwrap();
    assert_eq!(
        rows(&found),
        json!([{"observation": [{"id": "2"}], "n": 1}, {"observation": [{"id": "1"}, {"id": "3"}], "n": 2}, {"observation": [], "n": 0}])
    );
    assert_eq!(kinds(&found), [UnresolvedReference, MalformedEntry]);
}

#[test]
fn a_path_can_turn_round_after_a_hop() {
    let ill =
        json!({"resourceType": "Condition", "id": "c", "subject": {"reference": "Patient/p"}, "code": {"text": "Flu"}});
    let search = fhir_query!(search Encounter with patient{Patient{Condition.patient}} select problems: subject.Condition.patient.code.text);
    let found = search.decode(page([visit("a", "Patient/p")], [patient("p", "Ek"), ill])).unwrap();
    assert_eq!(found.data[0].problems, ["Flu"]);
}

#[test]
fn a_cycle_of_references_ends() {
    let part = |id: &str, of: &str| json!({"resourceType": "Organization", "id": id, "partOf": {"reference": format!("Organization/{of}")}});
    let search = fhir_query!(search Organization include recurse partof select partOf.partOf.partOf.id);
    assert_eq!(
        rows(&search.decode(page([part("a", "b"), part("s", "s")], [part("b", "a")])).unwrap()),
        json!([{"id": "b"}, {"id": "s"}])
    );
}

#[test]
fn a_fault_in_a_joined_resource_names_both() {
    let broken = json!({"resourceType": "Patient", "id": "p", "name": [{"family": "Ek"}, {"family": 7}]});
    let search = fhir_query!(search Encounter include patient select subject.name.family);
    let error = search.decode(page([visit("e", "Patient/p")], [broken])).unwrap_err();
    assert_eq!(
        error.to_string(),
        "Encounter/e, which joins Patient/p: name[1].family: expected a string, found a number"
    );
}

#[test]
fn a_codeable_reference_joins_through_its_reference() {
    let medication = json!({"concept": {"text": "Aspirin"}, "reference": {"reference": "Medication/m"}});
    let order = json!({"resourceType": "MedicationRequest", "id": "r", "medication": medication});
    let drug = json!({"resourceType": "Medication", "id": "m", "code": {"text": "ASA"}});
    let search = fhir_dsl::r5::fhir_query!(search MedicationRequest include medication select
        medication.concept.text, drug: medication.code.text, long: medication.reference.code.text, id: medication.ref_id());
    let found = search.decode(page([order.clone()], [drug.clone()])).unwrap();
    assert_eq!(rows(&found), json!([{"text": "Aspirin", "drug": "ASA", "long": "ASA", "id": "m"}]));
    let reverse = fhir_dsl::r5::fhir_query!(search Medication revinclude MedicationRequest.medication select MedicationRequest.medication.id);
    assert_eq!(reverse.decode(page([drug], [order])).unwrap().data[0].id, ["r"]);
}

#[test]
fn the_id_in_a_reference_to_another_server_warns() {
    let visits = [visit("a", &format!("{BASE}/Patient/p")), visit("b", "https://other.test/Patient/p")];
    let found = fhir_query!(search Encounter select subject.ref_id()).decode(page(visits, [])).unwrap();
    assert_eq!(kinds(&found), [UnresolvedReference]);
    assert!(found.warnings[0].to_string().starts_with("Encounter/b: subject: this is on another server"));
}
