//! Each form of condition, through the macro and through the builder.

use fhir_dsl::r4::*;
use fhir_dsl::{Amount, Component, IdentifierOfType, Near, Searchable, Token, Verbatim};

use crate::{assert_refused, sent};

const WEIGHT: &str = "http://loinc.org|29463-7";

/// One condition on one type.
macro_rules! condition {
    ($resource:ident ($($condition:tt)*), $filter:expr, $expected:expr) => {
        sends!(
            (search $resource where $($condition)*),
            $resource::search().filter($filter),
            format!("{}?{}", stringify!($resource), $expected)
        )
    };
}

#[test]
fn a_search_without_clauses_is_the_bare_type() {
    sends!((search Patient), Patient::search(), "Patient");
}

#[test]
fn string_operators_are_modifiers() {
    let name = "Smith";
    condition!(Patient(family eq "Smith"), Patient::FAMILY.eq("Smith"), "family=Smith");
    condition!(Patient(address text "Main"), Patient::ADDRESS.text("Main"), "address:text=Main");
    sends!(
        (search Patient where family exact name and given contains "an"),
        Patient::search().filter(Patient::FAMILY.exact(name)).filter(Patient::GIVEN.contains("an")),
        "Patient?family:exact=Smith&given:contains=an"
    );
}

#[test]
fn comparisons_are_prefixes_and_eq_has_none() {
    condition!(Patient(birthdate eq "1990"), Patient::BIRTHDATE.eq("1990"), "birthdate=1990");
    condition!(Patient(birthdate ne "1990"), Patient::BIRTHDATE.ne("1990"), "birthdate=ne1990");
    condition!(Patient(birthdate gt "1990-01"), Patient::BIRTHDATE.gt("1990-01"), "birthdate=gt1990-01");
    condition!(Patient(birthdate ge "1990-01-01"), Patient::BIRTHDATE.ge("1990-01-01"), "birthdate=ge1990-01-01");
    condition!(Patient(birthdate lt "1990"), Patient::BIRTHDATE.lt("1990"), "birthdate=lt1990");
    condition!(Patient(birthdate le "1990"), Patient::BIRTHDATE.le("1990"), "birthdate=le1990");
    condition!(Encounter(date sa "2020"), Encounter::DATE.sa("2020"), "date=sa2020");
    condition!(Encounter(date eb "2020"), Encounter::DATE.eb("2020"), "date=eb2020");
    condition!(RiskAssessment(probability ap 0.8), RiskAssessment::PROBABILITY.ap(0.8), "probability=ap0.8");
}

#[test]
fn token_operators_are_modifiers() {
    let (set, kind) = ("http://x.test/ValueSet/a", IdentifierOfType::new("http://x.test", "MR", "7"));
    condition!(Observation(code eq "http://loinc.org|29463-7"), Observation::CODE.eq(WEIGHT), format!("code={WEIGHT}"));
    condition!(Observation(code text "weight"), Observation::CODE.text("weight"), "code:text=weight");
    condition!(Observation(code in set), Observation::CODE.r#in(set), format!("code:in={set}"));
    condition!(Observation(code not-in set), Observation::CODE.not_in(set), format!("code:not-in={set}"));
    condition!(Observation(code above WEIGHT), Observation::CODE.above(WEIGHT), format!("code:above={WEIGHT}"));
    condition!(Observation(code below WEIGHT), Observation::CODE.below(WEIGHT), format!("code:below={WEIGHT}"));
    condition!(
        Patient(identifier of-type "http://x.test|MR|7"),
        Patient::IDENTIFIER.of_type(&kind),
        "identifier:of-type=http://x.test|MR|7"
    );
}

#[test]
fn reference_and_uri_operators_are_modifiers() {
    condition!(Observation(subject identifier "s|1"), Observation::SUBJECT.identifier("s|1"), "subject:identifier=s|1");
    condition!(Location(partof above "Location/1"), Location::PARTOF.above("Location/1"), "partof:above=Location/1");
    condition!(Location(partof below "1"), Location::PARTOF.below("1"), "partof:below=1");
    condition!(ValueSet(url below "http://x.test/"), ValueSet::URL.below("http://x.test/"), "url:below=http://x.test/");
    condition!(ValueSet(url above "http://x.test/a"), ValueSet::URL.above("http://x.test/a"), "url:above=http://x.test/a");
    condition!(Observation(subject:Patient eq "1"), Observation::SUBJECT.to::<Patient>().eq("1"), "subject:Patient=1");
}

#[test]
fn a_list_is_any_of_its_values() {
    let (ids, other) = (vec!["a", "b"], AdministrativeGender::Other);
    condition!(Patient(gender eq ["male", "female"]), Patient::GENDER.eq(["male", "female"]), "gender=male,female");
    condition!(Patient(_id eq ids), Patient::_ID.eq(&ids), "_id=a,b");
    condition!(Patient(gender eq ["male", other]), Patient::GENDER.eq(["male", "other"]), "gender=male,other");
    condition!(Patient(birthdate lt ["1950", "1960"]), Patient::BIRTHDATE.lt(["1950", "1960"]), "birthdate=lt1950,lt1960");
}

#[test]
fn a_negated_list_is_none_of_its_values() {
    let years = ["1950", "1960"];
    condition!(Patient(gender not ["male", "other"]), Patient::GENDER.not(["male", "other"]), "gender:not=male&gender:not=other");
    condition!(Patient(birthdate ne years), Patient::BIRTHDATE.ne(years), "birthdate=ne1950&birthdate=ne1960");
    condition!(Observation(code not_in ["a:1", "a:2"]), Observation::CODE.not_in(["a:1", "a:2"]), "code:not-in=a:1&code:not-in=a:2");
}

#[test]
fn or_joins_values_of_one_parameter() {
    let extremes = Patient::BIRTHDATE.lt("1950").or(Patient::BIRTHDATE.gt("2010"));
    condition!(Patient((birthdate lt "1950" or birthdate gt "2010")), extremes.clone(), "birthdate=lt1950,gt2010");
    condition!(Patient(birthdate lt "1950" or birthdate gt "2010"), extremes, "birthdate=lt1950,gt2010");
    condition!(
        Encounter((patient.family eq "A" or patient.family eq "B")),
        Encounter::PATIENT.chain(Patient::FAMILY.eq("A").or(Patient::FAMILY.eq("B"))),
        "patient.family=A,B"
    );
}

#[test]
fn or_that_fhir_cannot_say_is_refused() {
    let refused = |filter| assert_refused(Patient::search().filter(filter).compile(), "_filter");
    refused(Patient::FAMILY.eq("A").or(Patient::GIVEN.eq("A")));
    refused(Patient::FAMILY.eq("A").or(Patient::FAMILY.exact("B")));
    refused(Patient::GENDER.not("male").or(Patient::GENDER.not("other")));
    refused(Patient::BIRTHDATE.ne(["1950", "1960"]).or(Patient::BIRTHDATE.gt("2010")));
}

#[test]
fn an_optional_value_sends_nothing_when_it_is_none() {
    for (maybe, expected) in [(Some("Smith".to_owned()), "Patient?family=Smith"), (None, "Patient")] {
        let built = Patient::search().filter_opt(maybe.as_ref().map(|name| Patient::FAMILY.eq(name)));
        sends!((search Patient where family eq? maybe), built, expected);
    }
}

#[test]
fn an_optional_value_works_in_every_place() {
    let (none, some, no_number, no_truth) = (None::<&str>, Some("2010"), None::<f64>, None::<bool>);
    let search = fhir_query! {
        search Observation
        where patient.family eq? none and has Observation.has-member(code eq? none) and value-quantity gt? no_number "mg"
            and code-value-quantity(code eq? none, value-quantity gt? no_number) and code missing? no_truth
            and (date lt? none or date gt? some)
    };
    assert_eq!(sent(search.compile()), "Observation?date=gt2010");

    let half = fhir_query!(search Observation where code-value-quantity(code eq "x", value-quantity gt? no_number));
    assert_refused(half.compile(), "one component is `None`");
}

#[test]
fn missing_takes_a_bool() {
    let alive = false;
    condition!(Patient(death-date missing true), Patient::DEATH_DATE.missing(true), "death-date:missing=true");
    condition!(Patient(death_date missing alive), Patient::DEATH_DATE.missing(alive), "death-date:missing=false");
    assert_refused(Patient::search().filter(Patient::FAMILY.missing([true, false])).compile(), "one value");
}

#[test]
fn a_unit_after_a_number_is_of_ucum() {
    let (dose, unit, expected) = (5.4, "mg", "value-quantity=ge5.4|http://unitsofmeasure.org|mg");
    let built = Observation::VALUE_QUANTITY.ge(Amount::ucum(5.4, "mg"));
    condition!(Observation(value-quantity ge 5.4 "mg"), built.clone(), expected);
    condition!(Observation(value-quantity ge dose {unit}), built, expected);
    condition!(
        Observation(value-quantity eq "5.4||mg"),
        Observation::VALUE_QUANTITY.eq(Amount::with_unit(5.4, "mg")),
        "value-quantity=5.4||mg"
    );
}

#[test]
fn a_reference_is_text_a_reference_or_a_resource() {
    let patient = Patient { id: Some("1".into()), ..Default::default() };
    let reference = Reference::<Patient>::to(&patient).unwrap();
    condition!(Observation(subject eq "Patient/1"), Observation::SUBJECT.eq("Patient/1"), "subject=Patient/1");
    condition!(Observation(subject eq reference), Observation::SUBJECT.eq(&reference), "subject=Patient/1");
    condition!(Observation(subject eq patient), Observation::SUBJECT.eq(&patient), "subject=Patient/1");
    for text in ["1", "https://x.test/fhir/Patient/1", "urn:uuid:53fefa32", "Patient/1/_history/2"] {
        condition!(Observation(subject eq text), Observation::SUBJECT.eq(text), format!("subject={text}"));
    }
}

#[test]
fn a_chain_names_a_type_only_where_there_is_a_choice() {
    let family = Patient::FAMILY.eq("S");
    let typed = Observation::SUBJECT.to::<Patient>().chain(family.clone());
    condition!(Observation(subject:Patient.family eq "S"), typed, "subject:Patient.family=S");
    condition!(Observation(subject.family eq "S"), Observation::SUBJECT.chain(family), "subject:Patient.family=S");
    condition!(
        Observation(patient.organization.name eq "A"),
        Observation::PATIENT.chain(Patient::ORGANIZATION.chain(Organization::NAME.eq("A"))),
        "patient.organization.name=A"
    );
    condition!(
        Observation(patient.birthdate ge "1990"),
        Observation::PATIENT.chain(Patient::BIRTHDATE.ge("1990")),
        "patient.birthdate=ge1990"
    );
}

#[test]
fn has_looks_back_and_nests() {
    condition!(
        Patient(has Condition.patient(code eq "x")),
        Condition::PATIENT.has(Condition::CODE.eq("x")),
        "_has:Condition:patient:code=x"
    );
    condition!(
        Patient(has Observation.patient(has AuditEvent.entity(agent-name exact "Bo"))),
        Observation::PATIENT.has(AuditEvent::ENTITY.has(AuditEvent::AGENT_NAME.exact("Bo"))),
        "_has:Observation:patient:_has:AuditEvent:entity:agent-name:exact=Bo"
    );
    condition!(
        Encounter(patient.has Group.member(_id eq "g")),
        Encounter::PATIENT.chain::<Patient>(Group::MEMBER.has(Group::_ID.eq("g"))),
        "patient._has:Group:member:_id=g"
    );
}

#[test]
fn a_list_is_excluded_only_through_a_reference_to_one_resource() {
    let codes = ["male", "other"];
    let one = fhir_query!(search Encounter where patient.gender not codes);
    assert_eq!(sent(one.compile()), "Encounter?patient.gender:not=male&patient.gender:not=other");
    let several = fhir_query!(search Encounter where practitioner.gender not codes);
    assert_refused(several.compile(), "cannot exclude a list");
    let backwards = fhir_query!(search Patient where has Condition.patient(code not codes));
    assert_refused(backwards.compile(), "cannot exclude a list");
}

#[test]
fn a_composite_goes_in_the_order_of_its_definition() {
    condition!(
        Observation(code-value-quantity(value-quantity gt 100, code eq "x")),
        Observation::CODE_VALUE_QUANTITY.matches((Component::eq("x"), Component::gt(100))),
        "code-value-quantity=x$gt100"
    );
    condition!(
        Observation(code_value_quantity(code eq ["x", "y$"], value_quantity lt 5 "kg")),
        Observation::CODE_VALUE_QUANTITY.matches((Component::eq(["x", "y$"]), Component::lt(Amount::ucum(5, "kg")))),
        r"code-value-quantity=x$lt5|http://unitsofmeasure.org|kg,y\$$lt5|http://unitsofmeasure.org|kg"
    );
}

#[test]
fn lists_in_a_composite_cannot_multiply_without_end() {
    let many: Vec<u32> = (0..101).collect();
    let codes: Vec<String> = many.iter().map(u32::to_string).collect();
    let search = fhir_query!(search Observation where code-value-quantity(code eq codes, value-quantity eq many));
    assert_refused(search.compile(), "more than 10000 combinations");
}

#[test]
fn common_parameters_work_as_any_other() {
    condition!(Patient(_lastUpdated gt "2024"), Patient::_LAST_UPDATED.gt("2024"), "_lastUpdated=gt2024");
    condition!(Patient(_tag eq "s|c"), Patient::_TAG.eq(Token::new("s", "c")), "_tag=s|c");
    condition!(Patient(_security not "R"), Patient::_SECURITY.not("R"), "_security:not=R");
    condition!(Patient(_source eq "urn:a"), Patient::_SOURCE.eq("urn:a"), "_source=urn:a");
    condition!(Patient(_profile eq "urn:p|1.0"), Patient::_PROFILE.eq("urn:p|1.0"), "_profile=urn:p|1.0");
    condition!(Patient(_text eq "a, b"), Patient::_TEXT.eq("a, b"), r"_text=a\, b");
    condition!(Patient(_content eq "bone"), Patient::_CONTENT.eq("bone"), "_content=bone");
    condition!(Patient(_list eq "42"), Patient::_LIST.eq("42"), "_list=42");
    condition!(Patient(_query eq "mpi"), Patient::_QUERY.eq("mpi"), "_query=mpi");
}

#[test]
fn filter_gets_no_backslashes() {
    let text = r#"identifier eq s|1 or name co "a,b""#;
    condition!(Patient(_filter eq text), Patient::_FILTER.eq(text), format!("_filter={text}"));
}

#[test]
fn near_takes_a_position() {
    let built = Location::NEAR.eq(Near::within(42.25, -83.7, 11.2, "km"));
    condition!(Location(near eq "42.25|-83.7|11.2|km"), built, "near=42.25|-83.7|11.2|km");
    assert_refused(Location::search().filter(Location::NEAR.eq(Near::new(91.0, 0.0))).compile(), "latitude");
}

#[test]
fn raw_escapes_its_value_unless_it_is_verbatim() {
    let value = "a,b|c";
    sends!((search Patient where raw("x-vendor", value)), Patient::search().raw("x-vendor", value), r"Patient?x-vendor=a\,b\|c");
    sends!(
        (search Patient where raw("x-vendor", {Verbatim(value)}) and raw("n", [1, 2])),
        Patient::search().raw("x-vendor", Verbatim(value)).raw("n", [1, 2]),
        "Patient?x-vendor=a,b|c&n=1,2"
    );
}

#[test]
fn a_compartment_is_in_the_path() {
    let id = String::from("p1");
    sends!(
        (search Condition in Patient id where code eq "x"),
        Condition::search().in_compartment::<Patient>(&id).filter(Condition::CODE.eq("x")),
        "Patient/p1/Condition?code=x"
    );
    let two = Condition::search().in_compartment::<Patient>("a").in_compartment::<Encounter>("b");
    assert_refused(two.compile(), "one compartment");
}
