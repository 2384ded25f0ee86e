//! Each form of field, and each function of a path.

use fhir_dsl::r4::{AdministrativeGender, ConditionClinicalStatus, HumanName, ObservationValue, Patient, Practitioner};
use fhir_dsl::{Date, ErrorKind, Search, fhir_query};
use serde_json::{Value, json};

use crate::bundles::{page, patient, rows};

const RACE: &str = "https://example.org/race";

fn ada() -> Value {
    json!({
        "resourceType": "Patient", "id": "ada", "active": true, "gender": "female", "birthDate": "1984-07",
        "_birthDate": {"extension": [{"url": "urn:time", "valueTime": "04:30:00"}]},
        "extension": [{"url": "urn:other", "valueString": "no"}, {"url": RACE, "valueCoding": {"code": "2106-3"}}],
        "identifier": [{"system": "urn:ssn", "value": "1"}, {"system": "urn:mrn", "value": "7"}, {"system": "urn:mrn", "value": "8"}],
        "name": [{"use": "maiden", "family": "Ek", "given": ["Ada", "Li"]}, {"use": "official", "family": "Berg", "given": ["Ida"]}],
        "telecom": [{"system": "email", "value": "a@example.org", "rank": 2}, {"system": "phone", "value": "555", "rank": 1}],
        "deceasedBoolean": false,
        "contact": [{"telecom": [{"system": "phone", "value": "1"}, {"system": "phone", "value": "2"}]}, {"telecom": [{"system": "phone", "value": "3"}]}],
        "managingOrganization": {"reference": "Organization/o", "display": "North"}
    })
}

fn ada_and_blank() -> String {
    page([ada(), json!({"resourceType": "Patient", "id": "blank"})], [])
}

#[test]
fn fields_have_the_types_of_their_elements() {
    let found =
        fhir_query!(search Patient select id, resourceType, active, gender, birthDate, name).decode(ada_and_blank());
    let row = found.unwrap().data.remove(0);
    let _: (&String, &Option<Date>, &Vec<HumanName>) = (&row.id, &row.birth_date, &row.name);
    assert_eq!((row.id.as_str(), row.resource_type.as_str(), row.active), ("ada", "Patient", Some(true)));
    assert_eq!(row.gender, Some(AdministrativeGender::Female));
    assert_eq!(row.birth_date.as_ref().unwrap().as_str(), "1984-07");
    assert_eq!(row.name[1].family.as_deref(), Some("Berg"));
    assert_eq!(row.clone(), row);
    assert!(format!("{row:?}").starts_with(r#"PatientRow { id: "ada""#));
}

#[test]
fn an_index_picks_from_the_flattened_list() {
    let search = fhir_query!(search Patient select
        name[0].family, second: name.1.family, name.given, third: name.given[2], own: name.0.given.1, none: name[9].family);
    assert_eq!(
        rows(&search.decode(ada_and_blank()).unwrap()),
        json!([
            {"family": "Ek", "second": "Berg", "given": ["Ada", "Li", "Ida"], "third": "Ida", "own": "Li", "none": null},
            {"family": null, "second": null, "given": [], "third": null, "own": null, "none": null}
        ])
    );
}

#[test]
fn functions_filter_count_and_join() {
    let (wanted, separator) = (fhir_dsl::r4::NameUse::Maiden, String::from("\" + \\"));
    let search = fhir_query!(search Patient select
        official: name.where(use = "official").family.first(),
        maiden: name.where(use = wanted).given.join(separator),
        preferred: telecom.where(rank = 1).value,
        with_li: name.where(given = "Li").family,
        names: name.count(),
        named: name.exists(),
        mrn: identifier.value_of("urn:mrn"),
        phones: contact.telecom.value_of("phone"),
        race: extension(RACE).valueCoding.code.first(),
        born_at: birth_date.extension("urn:time").value_time,
        clinic: managingOrganization.ref_id(),
        managingOrganization.display,
    );
    assert_eq!(
        rows(&search.decode(ada_and_blank()).unwrap()),
        json!([
            {"official": "Berg", "maiden": "Ada\" + \\Li", "preferred": ["555"], "with_li": ["Ek"], "names": 2, "named": true,
             "mrn": "7", "phones": ["1", "3"], "race": "2106-3", "born_at": ["04:30:00"], "clinic": "o", "display": "North"},
            {"official": null, "maiden": null, "preferred": [], "with_li": [], "names": 0, "named": false,
             "mrn": null, "phones": [], "race": null, "born_at": [], "clinic": null, "display": null}
        ])
    );
}

#[test]
fn a_choice_is_read_whole_or_as_one_type() {
    let bundle = page(
        [
            json!({"resourceType": "Observation", "id": "1", "valueQuantity": {"value": 72.5}, "code": {"coding": [
                {"system": "urn:local", "code": "w"}, {"system": "http://loinc.org", "code": "29463-7"}]}}),
            json!({"resourceType": "Observation", "id": "2", "valueString": "high"}),
        ],
        [],
    );
    let search = fhir_query!(search Observation select
        value, amount: valueQuantity.value or 0.0, text: value.ofType(string), loinc: code.coding("http://loinc.org"));
    let found = search.decode(bundle).unwrap().data;
    assert!(matches!(&found[0].value, Some(ObservationValue::Quantity(quantity)) if quantity.value.is_some()));
    assert_eq!(found[1].value, Some(ObservationValue::String("high".into())));
    assert_eq!([found[0].amount.as_str(), found[1].amount.as_str()], ["72.5", "0.0"]);
    assert_eq!([found[0].text.as_deref(), found[1].text.as_deref()], [None, Some("high")]);
    assert_eq!([found[0].loinc.as_deref(), found[1].loinc.as_deref()], [Some("29463-7"), None]);
}

#[test]
fn code_gives_the_enum_of_a_required_binding() {
    let status = json!({"coding": [
        {"system": "urn:local", "code": "active"},
        {"system": "http://terminology.hl7.org/CodeSystem/condition-clinical", "code": "resolved"}]});
    let bundle = page([json!({"resourceType": "Condition", "id": "1", "clinicalStatus": status})], []);
    let found = fhir_query!(search Condition select clinicalStatus.code()).decode(bundle).unwrap();
    assert_eq!(found.data[0].clinical_status, Some(ConditionClinicalStatus::Resolved));
}

#[test]
fn a_required_field_fails_the_row_that_lacks_it() {
    let error = fhir_query!(search Patient select gender!).decode(ada_and_blank()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Decode);
    assert_eq!(error.to_string(), "Patient/blank: `gender` has no value, and the row requires one");
    let found =
        fhir_query!(search Patient select gender!, name.given!).skip_bad_rows().decode(ada_and_blank()).unwrap();
    assert_eq!(rows(&found), json!([{"gender": "female", "given": ["Ada", "Li", "Ida"]}]));
    assert!(fhir_query!(search Patient select name!).decode(ada_and_blank()).is_err());
}

fn year(date: Date) -> u16 {
    date.as_str()[..4].parse().unwrap()
}

#[test]
fn closures_map_present_values_and_fallbacks_fill_the_rest() {
    let (count, unknown, nobody) = (2024, String::from("?"), vec!["nobody".to_owned()]);
    let search = fhir_query!(search Patient select
        born: birthDate => year,
        age: birthDate => move |date| count - year(date) or 0,
        family: name[0].family or unknown,
        given: name.given or nobody,
        initials: name.given => |all| all.iter().map(|name| &name[..1]).collect::<Vec<_>>().concat(),
        gender or "unknown",
        active or false,
        rank: telecom[0].rank => |rank: u32| -> Result<u8, String> { Ok(rank as u8) },
        id => |id| id.len()
        count 5);
    assert_eq!((unknown.as_str(), nobody.len()), ("?", 1));
    assert_eq!(
        rows(&search.decode(ada_and_blank()).unwrap()),
        json!([
            {"born": 1984, "age": 40, "family": "Ek", "given": ["Ada", "Li", "Ida"], "initials": "ALI", "gender": "female",
             "active": true, "rank": {"Ok": 2}, "id": 3},
            {"born": null, "age": 0, "family": "?", "given": ["nobody"], "initials": "", "gender": "unknown",
             "active": false, "rank": null, "id": 5}
        ])
    );
}

#[test]
fn nested_rows_follow_their_paths_cardinality() {
    let search = fhir_query!(search Patient select
        name { family, letters: given.join("") => |text| text.len() },
        first: name[0] { family },
        longest: name { size: family => |text| text.len() or 0 } => |names| names.iter().map(|name| name.size).max(),
        managingOrganization { display });
    assert_eq!(
        rows(&search.decode(ada_and_blank()).unwrap()),
        json!([
            {"name": [{"family": "Ek", "letters": 5}, {"family": "Berg", "letters": 3}], "first": {"family": "Ek"},
             "longest": 4, "managing_organization": {"display": "North"}},
            {"name": [], "first": null, "longest": null, "managing_organization": null}
        ])
    );
}

#[derive(Debug, PartialEq)]
struct PatientRow {
    id: String,
    names: Vec<Name>,
}

#[derive(Debug, PartialEq)]
struct Name {
    family: String,
}

fn named(only_active: bool) -> Search<Patient, PatientRow> {
    if only_active {
        fhir_query!(search Patient where active eq true select id, names: name { family! } into Name into PatientRow)
    } else {
        fhir_query!(search Patient select id, names: name { family or "" } into Name into PatientRow)
    }
}

#[test]
fn into_fills_the_users_struct() {
    for only_active in [true, false] {
        let found = named(only_active).decode(page([patient("1", "Ek")], [])).unwrap();
        assert_eq!(found.data, [PatientRow { id: "1".into(), names: vec![Name { family: "Ek".into() }] }]);
    }
    let shadowing = fhir_query!(search Patient select id => |id| PatientRow { id, names: Vec::new() });
    assert_eq!(shadowing.decode(page([patient("1", "Ek")], [])).unwrap().data[0].id.id, "1");
}

#[test]
fn elements_named_like_keywords_can_be_selected() {
    let bundle = page(
        [
            json!({"resourceType": "Claim", "id": "1", "use": "claim", "type": {"text": "oral"}, "total": {"currency": "EUR"}}),
        ],
        [],
    );
    let found = fhir_query!(search Claim select use, type.text, total!, kind: type, total.currency count 1)
        .decode(bundle)
        .unwrap();
    let row = &found.data[0];
    assert_eq!((row.r#use.as_ref().unwrap().as_str(), row.text.as_deref()), ("claim", Some("oral")));
    assert_eq!((&row.total.currency, row.kind.is_some()), (&row.currency, true));
}

#[test]
fn contained_resources_are_read_by_type() {
    let contained = json!([{"resourceType": "Organization", "id": "o", "name": "North"}, {"resourceType": "Practitioner", "id": "p"}]);
    let bundle = page([json!({"resourceType": "Patient", "id": "1", "contained": contained})], []);
    let search = fhir_query!(search Patient select contained.id, contained.ofType(Organization).name, doctors: contained.ofType(Practitioner));
    let row = search.decode(bundle).unwrap().data.remove(0);
    assert_eq!((row.id, row.name), (vec!["o".to_owned(), "p".to_owned()], vec!["North".to_owned()]));
    assert_eq!(row.doctors, [Practitioner { id: Some("p".into()), ..Default::default() }]);
}

#[tokio::test]
async fn a_read_gives_the_row_itself() {
    let sandbox = fhir_dsl::testing::Sandbox::builder().json(ada().to_string()).start().await.unwrap();
    let id = "ada";
    let read = fhir_query!(read Patient id select id, name[1].family, clinic: managingOrganization.ref_id());
    let row = read.when(true, |read| read.no_cache()).apply(Clone::clone).execute(&sandbox.client()).await.unwrap();
    assert_eq!((row.id.as_str(), row.family.as_deref(), row.clinic.as_deref()), ("ada", Some("Berg"), Some("o")));
    assert_eq!(read.decode(ada().to_string()).unwrap(), row);
    let error = read.decode(r#"{"resourceType":"Group","id":"ada"}"#).unwrap_err();
    assert_eq!(error.to_string(), "expected a resource of type Patient, found Group");
}

#[test]
fn a_variable_in_a_condition_is_checked_like_a_literal() {
    let wanted = "oficial";
    let error = fhir_query!(search Patient select name.where(use = wanted).family).compile().unwrap_err();
    assert_eq!(error.kind(), ErrorKind::InvalidQuery);
    assert!(error.to_string().contains("not a code of NameUse"), "{error}");
}
