//! Ordering, adding up, alternatives, the ends of a period, and whole expressions.

use fhir_dsl::r4::Patient;
use fhir_dsl::{DateTime, Decimal, ErrorKind, PathValue, Time, WarningKind, fhir_query};
use serde_json::{Value, json};

use crate::bundles::{kinds, page, patient, raw_page, rows};

fn reading(id: &str, when: (&str, Value), value: Value) -> Value {
    let mut reading = json!({"resourceType": "Observation", "id": id, "subject": {"reference": "Patient/p"}});
    (reading[when.0], reading["valueQuantity"]) = (when.1, json!({ "value": value }));
    reading
}

/// In time: `b`, `d` and `e` together, then `a` and `c`. `f` has no date.
fn readings() -> [Value; 6] {
    [
        reading("a", ("effectiveDateTime", json!("2024-05-06T09:00:00Z")), json!(1.5)),
        reading("b", ("effectiveDateTime", json!("2024-05-06T10:00:00+02:00")), json!(20)),
        reading("f", ("status", json!("final")), json!(3)),
        reading("c", ("effectivePeriod", json!({"start": "2024-06", "end": "2024-07"})), json!(3)),
        reading("d", ("effectiveInstant", json!("2024-05-06T08:00:00.000Z")), json!(-0.25)),
        reading("e", ("effectiveTiming", json!({"event": ["2025", "2024-05-06T08:00:00Z"]})), json!(null)),
    ]
}

#[test]
fn sorting_goes_by_time_keeps_ties_in_order_and_puts_the_undated_last() {
    let search = fhir_query! {
        search Patient revinclude Observation.patient
        select oldest_first: Observation.patient.sort(effective.start()).id.join(""),
            newest_first: Observation.patient.sort(-effective.start()).id.join(""),
            by_two: Observation.patient.sort(-valueQuantity.value, id).id.join(""),
            newest: Observation.patient.sort(-effective.start()).first() { id, until: effective.end() },
            last: Observation.patient.id.last(), latest: Observation.patient.sort(effective.start()).last().id,
            ids: Observation.patient.id.sort().join(""),
    };
    let expected = json!([{
        "oldest_first": "bdeacf", "newest_first": "cabdef", "by_two": "bcfade", "newest": {"id": "c", "until": "2024-07"},
        "last": "e", "latest": "c", "ids": "abcdef",
    }]);
    assert_eq!(rows(&search.decode(page([patient("p", "Ek")], readings())).unwrap()), expected);
}

#[test]
fn lists_are_summed_up_exactly() {
    let search = fhir_query! {
        search Patient revinclude Observation.patient
        select least: Observation.patient.valueQuantity.value.min(), most: Observation.patient.valueQuantity.value.max(),
            total: Observation.patient.valueQuantity.value.sum(), kinds: Observation.patient.valueQuantity.value.distinct(),
            latest: Observation.patient.effective.end().max(),
    };
    let found = search.decode(page([patient("p", "Ek"), patient("q", "Li")], readings())).unwrap().data;
    let decimal = |text: &str| text.parse::<Decimal>().ok();
    assert_eq!(
        [&found[0].least, &found[0].most, &found[0].total],
        [&decimal("-0.25"), &decimal("20"), &decimal("27.25")]
    );
    assert_eq!(found[0].kinds.iter().map(Decimal::as_str).collect::<Vec<_>>(), ["1.5", "20", "3", "-0.25"]);
    assert_eq!(found[0].latest, Some(DateTime::from("2025")));
    assert_eq!((&found[1].least, &found[1].total, &found[1].latest), (&None, &None, &None));

    let whole = fhir_query!(search Observation select total: component.valueInteger.sum());
    let of = |values: [i32; 2]| json!({"resourceType": "Observation", "id": "o", "component": values.map(|value| json!({"valueInteger": value}))});
    assert_eq!(whole.decode(page([of([2, 3])], [])).unwrap().data[0].total, Some(5));
    let error = whole.decode(page([of([i32::MAX, 1])], [])).unwrap_err();
    assert_eq!(error.to_string(), "Observation/o: the sum is too large for its type");
}

#[test]
fn rows_that_share_a_target_each_get_its_summaries() {
    let visit =
        |id: usize| json!({"resourceType": "Encounter", "id": id.to_string(), "subject": {"reference": "Patient/p"}});
    let search = fhir_query! {
        search Encounter with patient{Patient{Observation.patient}}
        select newest: subject.Observation.patient.sort(-effective.start()).first().id,
            second: subject.Observation.patient.sort(effective.start())[1].id,
            total: subject.Observation.patient.valueQuantity.value.sum(),
            most: subject.Observation.patient.valueQuantity.value.max(),
            kinds: subject.Observation.patient.valueQuantity.value.distinct().count(),
            last: subject.Observation.patient.sort(-effective.start()).last().id,
            any: subject.Observation.patient.where(valueQuantity.value > 19).exists(),
    };
    let found = search.decode(page((0..80).map(visit), readings().into_iter().chain([patient("p", "Ek")]))).unwrap();
    let expected =
        json!({"newest": "c", "second": "d", "total": 27.25, "most": 20, "kinds": 4, "last": "e", "any": true});
    assert_eq!(rows(&found), Value::from(vec![expected; 80]));
}

#[test]
fn coalesce_takes_the_first_path_with_a_value_for_each_value_before_it() {
    let order =
        |id: &str, name: &str, value: Value| json!({"resourceType": "MedicationRequest", "id": id, name: value});
    let orders = [
        order("a", "medicationCodeableConcept", json!({"text": "aspirin"})),
        order("b", "medicationReference", json!({"reference": "Medication/m"})),
        order("c", "status", json!("active")),
    ];
    let search = fhir_query! {
        search MedicationRequest include medication
        select drug: coalesce(medicationCodeableConcept.text, medicationReference.code.text, status) or "unknown",
    };
    let drug = json!({"resourceType": "Medication", "id": "m", "code": {"text": "insulin"}});
    let found = search.decode(page(orders, [drug])).unwrap();
    assert_eq!(rows(&found), json!([{"drug": "aspirin"}, {"drug": "insulin"}, {"drug": "active"}]));

    let names = json!([{"text": "Dr Ek"}, {"given": ["Ada", "Eva"]}, {"family": "Li"}]);
    let search = fhir_query! {
        search Patient select names: name.coalesce(text, given.join(" ")), since: coalesce(birthDate, meta.lastUpdated),
    };
    let found =
        search.decode(page([json!({"resourceType": "Patient", "id": "p", "name": names, "birthDate": "1984"})], []));
    assert_eq!(rows(&found.unwrap()), json!([{"names": ["Dr Ek", "Ada Eva"], "since": "1984"}]));
    assert_eq!(search.compile().unwrap().params(), [("_elements".into(), "id,name,birthDate,meta".into())]);
}

#[test]
fn a_choice_that_holds_no_date_has_no_start() {
    let problem = |id: &str, name: &str, value: Value| json!({"resourceType": "Condition", "id": id, name: value});
    let problems = [problem("a", "onsetString", json!("2020")), problem("b", "onsetPeriod", json!({"start": "2020"}))];
    let found = fhir_query!(search Condition select from: onset.start(), to: onset.end()).decode(page(problems, []));
    assert_eq!(rows(&found.unwrap()), json!([{"from": null, "to": null}, {"from": "2020", "to": null}]));
    let timing = json!({"repeat": {"boundsPeriod": {"start": "2020", "end": "2021"}}});
    let search = fhir_query!(search Observation select from: effective.start(), to: effective.end());
    let found = search.decode(page([reading("a", ("effectiveTiming", timing), json!(1))], []));
    assert_eq!(rows(&found.unwrap()), json!([{"from": "2020", "to": "2021"}]));
}

#[test]
fn an_expression_starts_from_each_value_and_has_the_type_that_the_macro_gives_it() {
    let search = fhir_query! {
        search Observation include patient
        select twice: fhirpath("value.ofType(Quantity).value * 2"), has_note: fhirpath("note.exists()"),
            names: subject.ofType(Patient).name.fhirpath("family.upper() + ' of ' + %resource.id"),
            family: fhirpath("subject.resolve().ofType(Patient).name.family"), mixed: fhirpath("id | effective"),
            high: where(fhirpath("value.ofType(Quantity).value > 10")).exists(),
    };
    let [first, ..] = readings();
    let row = search.decode(page([first.clone()], [patient("p", "Ek")])).unwrap().data.remove(0);
    let (twice, has_note, mixed): (Option<Decimal>, bool, Vec<PathValue>) = (row.twice, row.has_note, row.mixed);
    assert_eq!((twice.unwrap().as_str(), has_note, row.high), ("3.0", false, false));
    assert_eq!((row.names, row.family), (vec!["EK of p".to_owned()], vec!["Ek".to_owned()]));
    assert_eq!(mixed.iter().map(PathValue::type_name).collect::<Vec<_>>()[1], "dateTime");
    assert_eq!(kinds(&search.decode(page([first], [])).unwrap()), [WarningKind::UnresolvedReference]);
}

#[test]
fn an_expression_is_sent_every_element_and_doubted_like_a_path() {
    let search = fhir_query!(search Observation select value: fhirpath("value.ofType(Quantity).value + 1"));
    assert_eq!(search.compile().unwrap().params(), []);
    assert_eq!(search.elements(["value"]).compile().unwrap_err().kind(), ErrorKind::InvalidQuery);
    let bound = r#"{"resourceType": "Observation", "id": "o", "valueQuantity": {"value": 5, "comparator": "<"}}"#;
    assert_eq!(kinds(&search.decode(raw_page(&[bound])).unwrap()), [WarningKind::Comparator]);

    let endless = Patient::search().transform(|t| t.list::<String>("fhirpath(\"'a'.repeat($this + 'a')\")"));
    assert_eq!(endless.decode(page([patient("p", "Ek")], [])).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn dates_and_times_are_ordered_in_rust_by_their_start() {
    let ordered = ["never", "2024", "2024-05-06T10:00:00+02:00", "2024-05-06T09:00:00Z", "2024-06"].map(DateTime::from);
    assert!(ordered.is_sorted_by(|earlier, later| earlier.sort_key() < later.sort_key()));
    assert_eq!(DateTime::from("2024-01-01T01:00:00+01:00").sort_key(), fhir_dsl::Date::from("2024").sort_key());
    assert_eq!(Time::from("08:00:00").sort_key(), Time::from("08:00:00.000").sort_key());
    assert!(Time::from("08:00:00.25").sort_key() < Time::from("08:00:00.5").sort_key());
}
