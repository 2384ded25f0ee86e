//! Value sets and code systems that say less than a search needs, or say it in an unusual way.

use fhir_dsl::r4::Patient;
use fhir_dsl::{Result, ValueSets, fhir_query, fhirpath};
use serde_json::{Value, json};

use crate::{assert_says, folder, lines, reading};

fn known(set: Value, system: Option<&Value>) -> Result<ValueSets> {
    let mut whole = json!({"resourceType": "ValueSet", "url": "urn:set"});
    whole.as_object_mut().unwrap().extend(set.as_object().unwrap().clone());
    system.into_iter().chain([&whole]).try_fold(ValueSets::new(), |all, it| all.with_json(it.to_string()))
}

fn codes(set: Value, system: Option<&Value>) -> Result<Vec<String>> {
    Ok(known(set, system)?.codes("urn:set")?.into_iter().map(|coding| coding.code.unwrap()).collect())
}

/// `a` is above `a1` and `a2`, and `a2` is inactive.
fn system() -> Value {
    let (uri, below) = ("http://hl7.org/fhir/concept-properties#", json!({"code": "broader", "valueCode": "a"}));
    json!({"resourceType": "CodeSystem", "id": "test", "url": "urn:test", "content": "complete",
        "property": [{"code": "broader", "uri": format!("{uri}parent")}, {"code": "gone", "uri": format!("{uri}inactive")}],
        "concept": [{"code": "a"}, {"code": "a1", "property": [below]},
            {"code": "a2", "property": [below, {"code": "gone", "valueBoolean": true}]}]})
}

#[test]
fn a_property_is_known_by_its_uri() -> Result<()> {
    let include = json!([{"system": "urn:test", "filter": [{"property": "concept", "op": "is-a", "value": "a"}]}]);
    assert_eq!(codes(json!({"compose": {"include": include}}), Some(&system()))?, ["a", "a1", "a2"]);
    assert_eq!(codes(json!({"compose": {"include": include, "inactive": false}}), Some(&system()))?, ["a", "a1"]);
    Ok(())
}

#[test]
fn a_part_of_an_expansion_is_not_taken_for_the_whole() -> Result<()> {
    let contains = json!([{"system": "urn:test", "code": "a"}]);
    let mark = |on| json!([{"url": "http://hl7.org/fhir/StructureDefinition/valueset-toocostly", "valueBoolean": on}]);
    for set in [
        json!({"expansion": {"offset": 0, "contains": contains}}),
        json!({"expansion": {"extension": mark(true), "contains": contains}}),
        json!({"extension": mark(true), "expansion": {"contains": contains}}),
    ] {
        assert_says(&codes(set, None).unwrap_err(), "or a part");
    }
    assert_eq!(codes(json!({"expansion": {"extension": mark(false), "contains": contains}}), None)?, ["a"]);
    Ok(())
}

#[test]
fn what_needs_a_missing_code_system_is_an_error() -> Result<()> {
    let active = known(json!({"compose": {"inactive": false, "include": [{"system": "urn:test"}]}}), None)?;
    assert_says(&active.contains("urn:set", "urn:test", "a2").unwrap_err(), "CodeSystem urn:test");

    let filter = json!([{"property": "display", "op": "=", "value": "Male"}]);
    let by_display =
        json!({"compose": {"include": [{"system": "http://hl7.org/fhir/administrative-gender", "filter": filter}]}});
    assert_says(&codes(by_display, None).unwrap_err(), "`display` without its CodeSystem");

    let all = known(json!({"compose": {"include": [{"system": "urn:test"}]}}), None)?;
    let patient = Patient { language: Some("anything".into()), ..Default::default() };
    let is_member = fhirpath!(Patient, "language.memberOf('urn:set')").with_value_sets(&all);
    assert_says(&is_member.evaluate(&patient).unwrap_err(), "CodeSystem urn:test");
    Ok(())
}

#[test]
fn a_hierarchy_from_a_mistyped_code_is_an_error() {
    let folder = folder([("all.ndjson", lines([reading("r1", "ann", "a1", "2020"), system()]))]);
    let mut rows = fhir_query!(search Observation where code below "urn:test|aa").read_ndjson(folder.path());
    assert_says(&rows.next().unwrap().unwrap_err(), "the code `aa`");
}
