//! Paths that are known only at run time.

use fhir_dsl::r4::{Encounter, HumanName, Observation, Patient, Period};
use fhir_dsl::{Date, ErrorKind, Result, RowReader, fhir_query};
use serde_json::json;

use crate::bundles::page;

fn visit() -> String {
    let reading = json!({"resourceType": "Observation", "id": "o", "encounter": {"reference": "Encounter/e"},
        "code": {"coding": [{"system": "urn:it's", "code": "8302-2"}]}});
    let patient = json!({"resourceType": "Patient", "id": "p", "gender": "female", "birthDate": "1984",
        "name": [{"use": "official", "family": "Ek", "given": ["Ada", "Li"]}], "telecom": [{"system": "phone", "value": "555"}]});
    page([json!({"resourceType": "Encounter", "id": "e", "subject": {"reference": "Patient/p"}})], [patient, reading])
}

trait Names {
    fn full_name(&self, of: &str) -> Result<String>;
}

impl Names for RowReader<'_> {
    fn full_name(&self, of: &str) -> Result<String> {
        let name = format!("{of}.name.where(use = 'official')[0]");
        Ok(format!(
            "{} {}",
            self.get_or(&format!("{name}.given.join(' ')"), "")?,
            self.get_or(&format!("{name}.family"), "?")?
        ))
    }
}

#[test]
fn the_reader_walks_the_searchs_includes() {
    let search = Encounter::search().include(Encounter::PATIENT).revinclude(Observation::ENCOUNTER).transform(|t| {
        Ok(json!({
            "id": t.get::<String>("id")?,
            "patient": t.ref_id("subject")?,
            "name": t.full_name("subject")?,
            "born": t.get::<Date>("subject.birth_date")?,
            "given": t.list::<String>("subject.name.0.given")?,
            "whole": t.get::<HumanName>("subject.name[0]")?.unwrap().family,
            "active": t.get_or("subject.active", true)?,
            "phone": t.value_of("subject.telecom", "phone")?,
            "sex": t.lookup("subject.gender", [("male", "M"), ("female", "F")], "U")?,
            "state": t.lookup("status", [("finished", 1)], 0)?,
            "count": t.get::<u32>("Observation.encounter.count()")?,
            "readings": t.rows("Observation.encounter", |reading| reading.coding("code", "urn:it's"))?,
        }))
    });
    let expected = json!({"id": "e", "patient": "p", "name": "Ada Li Ek", "born": "1984", "given": ["Ada", "Li"], "whole": "Ek",
        "active": true, "phone": "555", "sex": "F", "state": 0, "count": 1, "readings": ["8302-2"]});
    assert_eq!(search.decode(visit()).unwrap().data, [expected]);
}

#[test]
fn a_path_that_does_not_fit_fails_even_when_bad_rows_are_skipped() {
    for (path, named) in [
        ("subject.gender", "add `include patient`"),
        ("staus", "did you mean `status`?"),
        ("status[0]", "single value"),
        ("type.text", "several values"),
        ("period", "its type is Period"),
        ("type.where(text = high)", "text in quotes"),
        ("type.text.join(%0)", "`%` stands for nothing"),
        ("", "expected a name"),
        (&"type.where(".repeat(1000), "at most 64 steps"),
    ] {
        let path = path.to_owned();
        let error =
            Encounter::search().skip_bad_rows().transform(move |t| t.get::<String>(&path)).decode(visit()).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::InvalidQuery);
        assert!(error.to_string().contains(named), "{error}");
    }
    assert_eq!(Encounter::search().transform(|t| t.get::<Period>("period")).decode(visit()).unwrap().data, [None]);
}

#[test]
fn an_include_that_is_added_later_counts() {
    let bare = Encounter::search().transform(|t| t.get::<String>("subject.gender"));
    assert_eq!(bare.include(Encounter::PATIENT).decode(visit()).unwrap().data, [Some("female".to_owned())]);
    assert!(bare.decode(visit()).is_err());
}

#[test]
fn a_read_has_no_includes_to_walk() {
    let text = r#"{"resourceType":"Patient","id":"p","managingOrganization":{"reference":"Organization/o"}}"#;
    assert_eq!(Patient::read("p").transform(|t| t.ref_id("managingOrganization")).decode(text).unwrap().unwrap(), "o");
    let error = fhir_query!(read Patient "p")
        .transform(|t| t.get::<String>("managingOrganization.name"))
        .decode(text)
        .unwrap_err();
    assert!(error.to_string().contains("only a search can include it"), "{error}");
}
