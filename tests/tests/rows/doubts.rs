//! Data that a row would misstate. A search, a read and a file judge it alike.

use fhir_dsl::r4::{MedicationRequest, Observation, Patient};
use fhir_dsl::{ErrorKind, WarningKind, fhir_query};
use serde_json::{Value, json};

use crate::bundles::{bundle, entry, kinds, page, patient, rows};

/// Whether `select` doubts the resource. It must do so in a page, a read and a file, or in none.
macro_rules! is_doubted {
    ($ty:ident, $resource:expr, $($fields:tt)+) => {{
        let (resource, search) = (&$resource, fhir_query!(search $ty select $($fields)+));
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, resource.to_string()).unwrap();
        let in_page = !search.decode(page([resource.clone()], [])).unwrap().warnings.is_empty();
        let in_read = fhir_query!(read $ty "x" select $($fields)+).decode(resource.to_string()).is_err();
        let in_file = search.read_ndjson(file.path()).next().unwrap().is_err();
        assert_eq!([in_read, in_file], [in_page; 2], "{resource}");
        in_page
    }};
}

fn about(id: impl ToString, resource_type: &str, subject: Value) -> Value {
    json!({"resourceType": resource_type, "id": id.to_string(), "subject": subject})
}

fn to(reference: &str) -> Value {
    json!({ "reference": reference })
}

#[test]
fn a_reference_that_gives_no_id_on_this_server_is_doubted() {
    let by_number = json!({"identifier": {"value": "7"}});
    for subject in
        [to("https://other.test/fhir/Patient/1"), to("urn:uuid:1"), to("Patient?identifier=7"), by_number.clone()]
    {
        assert!(is_doubted!(Observation, about("x", "Observation", subject), patient: subject.ref_id()));
    }
    for subject in [
        to("Patient/1"),
        json!({"display": "Ek"}),
        to("Group?name=a"),
        json!({"type": "Group", "identifier": {"value": "7"}}),
    ] {
        assert!(
            !is_doubted!(Observation, about("x", "Observation", subject), patient: subject.ofType(Patient).ref_id())
        );
    }
    assert!(
        !is_doubted!(Observation, about("x", "Observation", by_number), patient: subject.ref_id(), subject.identifier.value)
    );
}

fn order(do_not_perform: bool) -> Value {
    json!({"resourceType": "MedicationRequest", "id": "x", "doNotPerform": do_not_perform, "subject": to("Patient/a")})
}

#[test]
fn a_request_not_to_perform_is_doubted_unless_the_query_knows_of_it() {
    assert!(is_doubted!(MedicationRequest, order(true), id));
    assert!(!is_doubted!(MedicationRequest, order(false), id));
    assert!(!is_doubted!(MedicationRequest, order(true), id, doNotPerform));
    assert!(is_doubted!(
        ServiceRequest,
        json!({"resourceType": "ServiceRequest", "id": "x", "doNotPerform": true}),
        id
    ));
    let plan = json!({"resourceType": "CarePlan", "id": "x", "activity": [{"detail": {"doNotPerform": true}}]});
    assert!(is_doubted!(CarePlan, plan, activity.detail.code));
    assert!(!is_doubted!(CarePlan, plan, id));

    let orders = page([order(true)], []);
    let filtered = fhir_query!(search MedicationRequest where raw("do-not-perform", "true") select id);
    assert_eq!(kinds(&filtered.decode(&orders).unwrap()), []);
    assert_eq!(kinds(&MedicationRequest::search().decode(&orders).unwrap()), []);
    let by_text = MedicationRequest::search().transform(|row| row.get::<String>("id"));
    assert!(by_text.decode(&orders).unwrap().warnings[0].to_string().contains("doNotPerform"));

    let counted =
        fhir_query!(search Patient revinclude MedicationRequest.patient select n: MedicationRequest.patient.count());
    assert_eq!(counted.decode(page([patient("a", "Ek")], [order(true)])).unwrap().warnings.len(), 1);
}

#[test]
fn trimming_keeps_do_not_perform() {
    let search = fhir_query!(search MedicationRequest select status);
    assert_eq!(search.compile().unwrap().params()[0].1, "id,status,doNotPerform");
    assert_eq!(search.elements(["status"]).compile().unwrap().params()[0].1, "status,doNotPerform");
}

#[test]
fn a_reverse_included_resource_that_joins_nothing_is_doubted() {
    let search = fhir_query!(search Patient revinclude Condition.patient select problems: Condition.patient.id);
    let found = |subject| search.decode(page([patient("a", "Ek")], [about("c", "Condition", subject)])).unwrap();
    for subject in
        [to("https://public.test/fhir/Patient/a"), to("urn:uuid:1"), json!({"identifier": {"value": "7"}}), Value::Null]
    {
        assert_eq!(kinds(&found(subject.clone())), [WarningKind::UnresolvedReference], "{subject}");
    }
    assert!(found(to("https://public.test/fhir/Patient/a")).warnings[0].to_string().contains("base_alias"));
    assert_eq!(kinds(&found(to("https://h.test/fhir/Patient/a"))), []);
}

#[test]
fn a_resource_that_another_include_accounts_for_is_not_doubted() {
    let mut panel = about("panel", "Observation", to("Patient/a"));
    panel["hasMember"] = json!([to("Observation/baby")]);
    let search = fhir_query! {
        search Patient revinclude Observation.patient include iterate Observation.has-member select Observation.patient.id
    };
    let found = search.decode(page([patient("a", "Ek")], [panel, about("baby", "Observation", to("Patient/b"))]));
    assert_eq!(kinds(&found.unwrap()), []);
}

#[test]
fn each_include_is_held_to_the_count_at_which_servers_stop() {
    let many = |count, resource_type: &'static str| (0..count).map(move |id| about(id, resource_type, to("Patient/a")));
    let two = fhir_query!(search Patient revinclude Observation.patient, Condition.patient select id);
    for (readings, expected) in [(1000, vec![WarningKind::IncludesMayBeCut]), (1500, vec![]), (500, vec![])] {
        let text = page([patient("a", "Ek")], many(readings, "Observation").chain(many(5, "Condition")));
        assert_eq!(kinds(&two.decode(text).unwrap()), expected, "{readings}");
    }
    let performed = json!({"resourceType": "Observation", "id": "own", "performer": [to("Patient/a")]});
    let one_type = fhir_query!(search Patient revinclude Observation.patient, Observation.performer select id);
    let text = page([patient("a", "Ek")], many(1000, "Observation").chain([performed]));
    assert_eq!(kinds(&one_type.decode(text).unwrap()), [WarningKind::IncludesMayBeCut]);

    let text = page([patient("a", "Ek")], many(495, "Observation").chain(many(5, "Condition")));
    assert_eq!(kinds(&Patient::search().revinclude_all().decode(text).unwrap()), [WarningKind::IncludesMayBeCut]);
}

#[test]
fn an_entry_without_a_resource_is_an_error() {
    for (broken, named) in
        [(patient("a", "Ek"), "where an entry"), (json!({"response": {"status": "500 Oops"}}), "500")]
    {
        let error = Patient::search().decode(bundle([broken])).unwrap_err();
        assert!(error.to_string().contains(named), "{error}");
    }
    let empty_include = json!({"search": {"mode": "include"}});
    assert_eq!(kinds(&Patient::search().decode(bundle([empty_include])).unwrap()), [WarningKind::MalformedEntry]);
}

#[test]
fn two_different_next_links_are_an_error() {
    let links = ["?p=2", "?p=3"].map(|url| json!({"relation": "next", "url": url}));
    let error = Patient::search().decode(json!({"resourceType": "Bundle", "link": links}).to_string()).unwrap_err();
    assert!(error.to_string().contains("two `next` links"), "{error}");
}

#[test]
fn the_later_of_two_copies_joins_and_copies_with_no_order_are_doubted() {
    let search = fhir_query!(search Observation include patient select family: subject.name[0].family);
    let copy = |family, meta: Value| {
        let mut copy = patient("a", family);
        copy["meta"] = meta;
        copy
    };
    let old = copy("Old", json!({"versionId": "b", "lastUpdated": "2024-01-01T12:00:00+05:00"}));
    let new = copy("New", json!({"versionId": "a", "lastUpdated": "2024-01-01T08:00:00Z"}));
    let joined = |copies: [&Value; 2]| {
        let found =
            search.decode(page([about("o", "Observation", to("Patient/a"))], copies.map(Value::clone))).unwrap();
        (rows(&found)[0]["family"].clone(), kinds(&found))
    };
    for copies in [[&old, &new], [&new, &old]] {
        assert_eq!(joined(copies), (json!("New"), vec![]));
    }
    let (ek, li) = (patient("a", "Ek"), patient("a", "Li"));
    assert_eq!(joined([&ek, &ek]), (json!("Ek"), vec![]));
    assert_eq!(joined([&ek, &li]), (Value::Null, vec![WarningKind::AmbiguousReference]));

    let mut container = about("o", "Observation", to("#a"));
    container["contained"] = json!([ek, li]);
    assert_eq!(kinds(&search.decode(page([container], [])).unwrap()), [WarningKind::AmbiguousReference]);

    let at_urn = |resource| json!({"fullUrl": "urn:uuid:1", "resource": resource, "search": {"mode": "include"}});
    let text =
        bundle([entry("match", about("o", "Observation", to("urn:uuid:1"))), at_urn(ek), at_urn(patient("b", "Li"))]);
    assert_eq!(kinds(&search.decode(text).unwrap()), [WarningKind::AmbiguousReference]);
}

#[test]
fn a_condition_sees_every_code_and_value_of_a_system() {
    let codings = ["8459-0", "8480-6"].map(|code| json!({"system": "http://loinc.org", "code": code}));
    let pressure = json!({"resourceType": "Observation", "id": "o", "component": [{"code": {"coding": codings}, "valueInteger": 120}]});
    let search = fhir_query! {
        search Observation
        select systolic: component.where(code.coding("http://loinc.org") = "8480-6").valueInteger.first(),
            other: component.where(code.coding("urn:other") = "8480-6").count(),
    };
    assert_eq!(rows(&search.decode(page([pressure], [])).unwrap()), json!([{"systolic": 120, "other": 0}]));

    let phones = ["1", "2"].map(|value| json!({"system": "phone", "value": value}));
    let ek = json!({"resourceType": "Patient", "id": "a", "contact": [{"telecom": phones}]});
    let search = fhir_query!(search Patient select n: contact.where(telecom.value_of("phone") = "2").count());
    assert_eq!(search.decode(page([ek], [])).unwrap().data[0].n, 1);
}

#[test]
fn a_search_token_in_a_path_is_refused_when_the_compiler_could_not_see_it() {
    let token = "http://loinc.org|8480-6";
    let error = fhir_query!(search Observation select component.where(code.coding.code = token)).compile().unwrap_err();
    assert_eq!(error.kind(), ErrorKind::InvalidQuery);
    let by_text =
        Observation::search().transform(|row| row.get::<usize>("code.coding.where(code = 'urn:s|c').count()"));
    let error = by_text.decode(page([about("o", "Observation", Value::Null)], [])).unwrap_err();
    assert!(error.to_string().contains(r#"where(system = "urn:s").where(code = "c")"#), "{error}");
}

#[test]
fn a_number_or_a_boolean_in_quotes_is_read_and_is_not_valid() {
    let quoted = json!({"resourceType": "Patient", "id": "a", "active": "true", "telecom": [{"rank": "1"}]});
    let text = page([quoted], []);
    let whole = Patient::search().decode(&text).unwrap().data.remove(0);
    assert_eq!((whole.active, whole.telecom[0].rank), (Some(true), Some(1)));
    let search = fhir_query!(search Patient select active, telecom.rank, n: telecom.where(rank = 1.0).count());
    assert_eq!(rows(&search.decode(&text).unwrap()), json!([{"active": true, "rank": [1], "n": 1}]));
    assert_eq!(Patient::search().validate().decode(&text).unwrap_err().problems().len(), 2);

    let amount = |value| page([json!({"resourceType": "Observation", "valueQuantity": {"value": value}})], []);
    let search = fhir_query!(search Observation select valueQuantity.value!);
    assert_eq!(search.decode(amount("72.50")).unwrap().data[0].value, "72.50");
    for unclear in ["72,5", " 1", "01", "<5"] {
        assert!(search.decode(amount(unclear)).is_err(), "{unclear}");
    }
}
