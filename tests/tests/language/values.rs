//! Literals and variables: what each sends, and which are refused before sending.

use std::collections::BTreeSet;

use fhir_dsl::r4::*;
use fhir_dsl::{Amount, Canonical, Date, Decimal, Filter, Resource, Search, Searchable, Token, Verbatim};

use crate::{assert_refused, sent};

/// The value that the condition sends.
#[track_caller]
fn value<R: Resource>(filter: Filter<R>) -> String {
    Search::new().filter(filter).compile().unwrap().params()[0].1.clone()
}

#[track_caller]
fn refuses<R: Resource>(filter: Filter<R>, cause: &str) {
    assert_refused(Search::new().filter(filter).compile(), cause);
}

#[test]
fn a_number_keeps_its_written_precision() {
    let search = fhir_query!(search Observation where value-quantity eq [5.40, 100, 1e2, -0.50, 1_000.0f64]);
    assert_eq!(sent(search.compile()), "Observation?value-quantity=5.40,100,1e2,-0.50,1000.0");
    assert_eq!(value(Observation::VALUE_QUANTITY.eq("72.50".parse::<Decimal>().unwrap())), "72.50");
}

#[test]
fn what_is_not_a_number_is_refused() {
    for text in ["1.", ".5", "01", "1e", "+1", "1,5", "five", "1 "] {
        refuses(RiskAssessment::PROBABILITY.eq(text), "not a number");
    }
    refuses(RiskAssessment::PROBABILITY.eq(f64::NAN), "not a number");
    refuses(Observation::VALUE_QUANTITY.gt(Amount::ucum(f64::INFINITY, "mg")), "not a number");
    refuses(Observation::VALUE_QUANTITY.gt("5|http://unitsofmeasure.org|"), "a quantity is");
}

#[test]
fn dates_follow_the_calendar() {
    for text in ["2000-02-29", "1984", "2016-12-31T23:59:60Z", "2021-05-06T07:08", "2021-05-06T07:08:09.123-14:00"] {
        assert_eq!(value(Patient::BIRTHDATE.eq(text)), text);
    }
    assert_eq!(value(Patient::BIRTHDATE.eq("1984-07".parse::<Date>().unwrap())), "1984-07");
    for text in
        ["1900-02-29", "1990-02-30", "1990-04-31", "1990-13", "0000", "2021-05-06T24:00", "2021-05-06T07:08+14:30"]
    {
        refuses(Patient::BIRTHDATE.eq(text), "no such date");
    }
    for text in [
        "90",
        "1990-1-1",
        "1990/01/01",
        "1990-01T08:00",
        "2021-05-06T07",
        "2021-05-06 07:08",
        "2021-05-06T07:08+0100",
        "é1",
    ] {
        refuses(Patient::BIRTHDATE.eq(text), "not a FHIR date");
    }
    refuses(Patient::BIRTHDATE.eq("ge1990"), "use `ge` as the operator");
}

#[test]
fn a_literal_s_bar_is_a_separator_on_either_side() {
    let search = fhir_query!(search Patient where identifier eq ["|7", "urn:mrn|"]);
    assert_eq!(sent(search.compile()), "Patient?identifier=|7,urn:mrn|");
    assert_eq!(value(Patient::IDENTIFIER.eq([Token::without_system("7"), Token::any_in("urn:mrn")])), "|7,urn:mrn|");
}

#[test]
fn a_variable_s_bar_needs_text_on_both_sides() {
    for text in ["urn:mrn|", "|7", "|", "a|b|c", "urn:mrn| "] {
        assert_refused(fhir_query!(search Patient where identifier eq text).compile(), "Token::new");
    }
    assert_eq!(value(Patient::IDENTIFIER.eq("urn:mrn|7,8")), r"urn:mrn|7\,8");
    assert_eq!(value(Patient::IDENTIFIER.eq(Token::code("a|b"))), r"a\|b");
    refuses(Patient::IDENTIFIER.eq(Token::new("urn:mrn", "")), "the token's code is blank");
}

#[test]
fn codes_of_a_required_binding_are_checked() {
    assert_eq!(value(Patient::GENDER.eq(AdministrativeGender::Female)), "female");
    let unlisted = Patient::search().filter(Patient::GENDER.not(AdministrativeGender::from("Female"))).compile();
    assert!(unlisted.unwrap_err().to_string().contains("no such code"));
    assert_eq!(value(Patient::GENDER.eq(fhir_dsl::Token::code("F"))), "F");
    assert_eq!(
        value(Condition::CLINICAL_STATUS.eq("http://snomed.info/sct|55561003")),
        "http://snomed.info/sct|55561003"
    );
    refuses(Patient::GENDER.eq("femal"), "the codes are male, female, other, unknown");
    refuses(Patient::GENDER.not("http://hl7.org/fhir/administrative-gender|femal"), "no such code");
}

#[test]
fn models_are_values() {
    let coding = |code: &str| Coding { system: Some("urn:s".into()), code: Some(code.into()), ..Default::default() };
    let concept = CodeableConcept { coding: vec![coding("a"), coding("b|")], ..Default::default() };
    assert_eq!(value(Observation::CODE.eq(&concept)), r"urn:s|a,urn:s|b\|");
    let local = Identifier { value: Some("7".into()), ..Default::default() };
    assert_eq!(value(Patient::IDENTIFIER.eq(&local)), "|7");
    let dose = Quantity { value: "5.40".parse().ok(), unit: Some("mg".into()), ..Default::default() };
    assert_eq!(value(Observation::VALUE_QUANTITY.le(&dose)), "le5.40||mg");
    let coded = Quantity { system: Some("urn:u".into()), code: Some("g".into()), ..dose };
    assert_eq!(value(Observation::VALUE_QUANTITY.eq(&coded)), "5.40|urn:u|g");
    let any = AnyResource::from(Group { id: Some("g".into()), ..Default::default() });
    assert_eq!(value(Observation::SUBJECT.eq(&any)), "Group/g");
}

#[test]
fn a_model_that_lacks_its_value_is_refused_and_never_matches_its_whole_system() {
    refuses(
        Patient::IDENTIFIER.eq(Identifier { system: Some("urn:mrn".into()), ..Default::default() }),
        "value is missing",
    );
    refuses(Observation::CODE.eq(Coding::default()), "code is missing");
    refuses(Observation::CODE.eq([CodeableConcept::default()]), "no coding");
    refuses(Observation::SUBJECT.eq(Patient::default()), "has no id");
    refuses(Observation::SUBJECT.eq(Reference::<Patient>::by_identifier(Identifier::default())), "`identifier`");
    let below = Quantity { value: "5".parse().ok(), comparator: "<".parse().ok(), ..Default::default() };
    refuses(Observation::VALUE_QUANTITY.eq(below), "comparator");
}

#[test]
fn a_reference_must_be_able_to_point_at_its_type() {
    refuses(Observation::SUBJECT.eq("Practitioner/1"), "cannot point at Practitioner");
    refuses(Observation::SUBJECT.to::<Patient>().eq("Group/1"), "cannot point at Group");
    refuses(Observation::SUBJECT.eq("patient/1"), "did you mean Patient?");
    refuses(Observation::SUBJECT.eq("Patient/"), "the id is empty");
    refuses(Observation::SUBJECT.eq("#p"), "contained");
    refuses(Observation::SUBJECT.eq("urn:mrn|7"), "`identifier`");
    refuses(Observation::SUBJECT.to::<Patient>().missing(true), "one modifier");
}

#[test]
fn a_canonical_may_have_a_version() {
    let questionnaire = QuestionnaireResponse::QUESTIONNAIRE;
    assert_eq!(value(questionnaire.eq("https://q.test/Q|2")), "https://q.test/Q|2");
    assert_eq!(value(questionnaire.eq(Canonical::new("https://q.test/Q", "2,1"))), r"https://q.test/Q|2\,1");
    refuses(questionnaire.eq("https://q.test/Q|"), "Canonical::new");
}

#[test]
fn blank_values_and_empty_lists_are_refused() {
    for blank in ["", " ", "\t\r\n", "\u{a0}"] {
        refuses(Patient::FAMILY.eq(blank), "blank");
        refuses(Patient::FAMILY.eq(["Smith", blank]), "blank");
        refuses(Patient::FAMILY.eq(Verbatim(blank)), "blank");
        assert_refused(Patient::search().raw("x", blank).compile(), "blank");
        assert_refused(Patient::search().raw(blank, "x").compile(), "blank");
    }
    let (none, some_of_none) = (Vec::<String>::new(), Some(BTreeSet::<&str>::new()));
    refuses(Patient::_ID.eq(none), "the list is empty");
    assert_refused(fhir_query!(search Patient where _id eq? some_of_none).compile(), "the list is empty");
}

#[test]
fn an_id_cannot_change_the_url_and_may_be_long() {
    for id in ["", " ", ".", "..", "a/b", "a?b", "a#b"] {
        assert_refused(Patient::read(id).compile(), "id");
        assert_refused(Condition::search().in_compartment::<Patient>(id).compile(), "id");
        refuses(Patient::_ID.eq(id), "_id");
    }
    let long = "e".repeat(200);
    assert_eq!(sent(Patient::read(&long).compile()), format!("Patient/{long}"));
    assert_eq!(sent(Patient::read("%2e%2e").compile()), "Patient/%252e%252e");
}

#[test]
fn errors_and_debug_output_hold_no_value() {
    let bad = Patient::search().filter(Patient::BIRTHDATE.eq("secret"));
    let good = Patient::search().filter(Patient::FAMILY.eq("secret"));
    let error = bad.compile().unwrap_err();
    let shown =
        format!("{error} {error:?} {bad:?} {good:?} {:?} {:?}", Patient::FAMILY.eq("secret"), Patient::read("secret"));
    assert!(shown.contains("birthdate") && shown.contains("family") && !shown.contains("secret"), "{shown}");
}
