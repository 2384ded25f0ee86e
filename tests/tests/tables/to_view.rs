//! The view of a `select` gives its rows, here and in Medplum's engine.

use std::io::Write;
use std::process::{Command, Stdio};

use fhir_dsl::{Resource, Search, View, fhir_query, r4::R4};
use fhir_dsl_tests::data;
use serde::Serialize;
use serde_json::{Map, Value, json};

use crate::{Records, assert_says, rounded};

/// A view, some of Synthea's resources, and the rows that the typed `select` gives for them.
struct Case {
    view: View,
    records: Records,
    rows: Vec<Value>,
}

fn case<R: Resource<Version = R4>, Row: Serialize + 'static>(search: Search<R, Row>) -> Case {
    let text = std::fs::read_to_string(data::path(&format!("synthea/{}.ndjson", R::RESOURCE_TYPE))).unwrap();
    let sample = text.lines().step_by(text.lines().count().div_ceil(400));
    let records = Records::of_text(&sample.map(|line| format!("{line}\n")).collect::<String>());
    let rows = search.read_ndjson(&records.file).map(|row| flat(&json!(row.unwrap()))).collect();
    Case { view: search.to_view().unwrap(), records, rows }
}

/// A row with a member `a_b` for each field `b` of its nested row `a`, and none that has no value.
fn flat(row: &Value) -> Value {
    let mut members = Map::new();
    for (name, value) in row.as_object().unwrap() {
        match value {
            Value::Object(_) => {
                let inner = flat(value);
                members
                    .extend(inner.as_object().unwrap().iter().map(|(own, it)| (format!("{name}_{own}"), it.clone())));
            }
            Value::Null => {}
            // Medplum has null for an empty collection.
            Value::Array(items) if items.is_empty() => {}
            _ => drop(members.insert(name.clone(), rounded(value))),
        }
    }
    members.into()
}

fn cases() -> Vec<Case> {
    let (system, codes) = ("http://loinc.org", ["8480-6", "8462-4"]);
    vec![
        case(fhir_query!(search Patient select id, gender, birthDate, deceasedDateTime, multipleBirthBoolean)),
        case(fhir_query!(search Patient select name.family, name.given, address.line)),
        case(fhir_query!(search Patient select name.where(use = "official").first() { family, given, prefix[0] })),
        case(fhir_query!(search Patient select names: name.count(), has_died: deceased.exists(), name.given.join(" "))),
        case(
            fhir_query!(search Patient select phone: telecom.value_of("phone"), ssn: identifier.value_of("http://hl7.org/fhir/sid/us-ssn")),
        ),
        case(
            fhir_query!(search Patient select maiden: name.where(not(use = "official")).family.first() or "none", name.suffix.join(",")),
        ),
        case(
            fhir_query!(search Patient select place: extension("http://hl7.org/fhir/StructureDefinition/patient-birthPlace").valueAddress.city.first()),
        ),
        case(
            fhir_query!(search Patient select doctors: generalPractitioner.ofType(Practitioner).ref_id(), identifier.last() { system, value }),
        ),
        case(
            fhir_query!(search Patient select types: identifier.type.coding("http://terminology.hl7.org/CodeSystem/v2-0203"), systems: identifier.type.coding.system.distinct()),
        ),
        case(
            fhir_query!(search Observation select id, patient: subject.ofType(Patient).ref_id(), loinc: code.coding(system), valueQuantity { value, unit }),
        ),
        case(
            fhir_query!(search Observation select systolic: component.where(code.has_coding("http://loinc.org|8480-6")).valueQuantity.value.first()),
        ),
        case(
            fhir_query!(search Observation select high: component.where(code.coding.code in codes and (valueQuantity.value > 120 or valueQuantity.value <= 75)).code.text),
        ),
        case(
            fhir_query!(search Observation select taken: effective.start(), issued, shown: coalesce(valueCodeableConcept.text, valueString, code.text)),
        ),
        case(
            fhir_query!(search Observation select is_vital: category.has_coding("vital-signs"), valueQuantity.value or 0),
        ),
        case(
            fhir_query!(search Encounter select id, class.code, period { start, end }, reasons: reasonCode.coding.display),
        ),
        case(
            fhir_query!(search Encounter select recent: period.where(start >= "2015-01-01").start, early: period.where(end <= "2012-12").exists()),
        ),
        case(
            fhir_query!(search Condition select code.text!, onset: onset.start(), ended: abatement.end(), visit: encounter.ref_id()),
        ),
        case(
            fhir_query!(search MedicationRequest select status, medicationCodeableConcept.text, dosageInstruction.first() { sequence, timing.repeat { frequency, period } }),
        ),
        case(
            fhir_query!(search Immunization select vaccine: vaccineCode.coding[0].display, primarySource, label: fhirpath("status & ':' & vaccineCode.text")),
        ),
    ]
}

#[test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
fn the_view_of_a_select_gives_its_rows() {
    for Case { view, records, rows } in cases() {
        assert!(rows.iter().any(|row| *row != rows[0]), "the rows of {view:?} are all alike");
        let ours = records.rows(&View::from_json(view.to_json()).unwrap().table()).unwrap();
        assert_eq!(ours.iter().map(flat).collect::<Vec<_>>(), rows, "{}", view.to_json());
    }
}

#[test]
#[cfg_attr(not(all(test_data, medplum_views)), ignore = "needs FHIR_TEST_DATA and FHIR_TEST_MEDPLUM_VIEWS")]
fn medplum_gives_the_rows_of_a_select_from_its_view() {
    let script = std::env::var_os("FHIR_TEST_MEDPLUM_VIEWS").expect("this test needs FHIR_TEST_MEDPLUM_VIEWS");
    let cases = cases();
    let jobs: Value =
        cases.iter().map(|case| json!({ "view": case.view.to_json(), "file": case.records.file })).collect();
    let mut node = Command::new("node");
    node.arg("--experimental-websocket").arg(script).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut node = node.spawn().unwrap();
    node.stdin.take().unwrap().write_all(jobs.to_string().as_bytes()).unwrap();
    let answers: Vec<Vec<Value>> = serde_json::from_slice(&node.wait_with_output().unwrap().stdout).unwrap();
    assert_eq!(answers.len(), cases.len());
    let mut differences = Vec::new();
    for (Case { view, rows, .. }, theirs) in cases.iter().zip(answers) {
        let difference = rows.iter().zip(&theirs).find(|(row, theirs)| **row != flat(theirs));
        if difference.is_some() || rows.len() != theirs.len() {
            differences.push(format!("{}\n{difference:?}", view.to_json()));
        }
    }
    assert!(differences.is_empty(), "{}", differences.join("\n"));
}

#[test]
fn a_filter_by_a_code_becomes_a_where_and_text_stays_text() {
    let observation = |id, status, system, text| json!({ "resourceType": "Observation", "id": id, "status": status, "code": { "coding": [{ "system": system, "code": "1" }], "text": text } });
    let odd = "it's \\ \"odd\"') or true";
    let records = Records::new(&[
        observation("a", "final", "urn:a", odd),
        observation("b", "amended", "urn:a", "plain"),
        observation("c", "cancelled", "urn:a", odd),
        observation("d", "final", "urn:b", odd),
    ]);
    let search = fhir_query! {
        search Observation where status eq ["final", "amended"] and code eq "urn:a|1"
        select id, is_odd: code.where(text = odd).exists()
    };
    let rows = records.rows(&search.to_view().unwrap().table()).unwrap();
    assert_eq!(rows, [json!({ "id": "a", "is_odd": true }), json!({ "id": "b", "is_odd": false })]);
}

#[test]
fn a_primitive_with_only_extensions_has_no_value_in_the_view_either() {
    let absent = json!({ "extension": [{ "url": "urn:why", "valueCode": "masked" }] });
    let name = json!({ "given": [null, "B"], "_given": [absent, null] });
    let records =
        Records::new(&[json!({ "resourceType": "Patient", "id": "a", "_birthDate": absent, "name": [name] })]);
    let view = fhir_query!(search Patient select is_known: birthDate.exists(), name.given.first(), birthDate or "1900")
        .to_view()
        .unwrap();
    assert_eq!(
        records.rows(&view.table()).unwrap(),
        [json!({ "is_known": false, "given": "B", "birth_date": "1900" })]
    );
}

#[test]
fn what_has_no_equal_in_a_view_is_named() {
    let joined = fhir_query!(search Observation include patient select born: subject.ofType(Patient).birthDate);
    assert_says(joined.to_view(), &["`born`", "a view of each side", "keys"]);
    assert_says(fhir_query!(search Patient select size: id => |id| id.len()).to_view(), &["`size`", "a closure"]);
    assert_says(fhir_query!(search Patient select name { family }).to_view(), &["`name`", "forEach"]);
    assert_says(fhir_query!(search Patient where family eq "Ng" select id).to_view(), &["`family`", "table_of"]);
    assert_says(fhir_query!(search Patient where identifier eq "1" select id).to_view(), &["`identifier`"]);
    assert_says(fhir_query!(search Patient sort birthdate select id).to_view(), &["a sort"]);
    assert_says(fhir_query!(search Patient limit 5 select id).to_view(), &["`limit`"]);
    assert_says(fhir_query!(search Patient).to_view(), &["`select`"]);
}
