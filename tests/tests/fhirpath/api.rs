//! `fhirpath!` and `FhirPath`: typed results, variables, resolving, and errors.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use fhir_dsl::r4::{AdministrativeGender, AnyResource, HumanName, Observation, Patient, Quantity};
use fhir_dsl::{Date, Decimal, ErrorKind, FhirPath, IndexedJson, PathValue, fhirpath, r4b, r5};

const PATIENT: &str = r#"{"resourceType": "Patient", "id": "1", "gender": "female", "birthDate": "1974-12-25",
    "name": [{"use": "official", "family": "Sørensen", "given": ["Ann\u00e9", "Marie"]},
        {"given": [null, "Mia"], "_given": [{"extension": [{"url": "http://example.org/why", "valueCode": "masked"}]}]}],
    "multipleBirthInteger": 2, "generalPractitioner": [{"reference": "Practitioner/7"}, {"reference": "Practitioner/7"}]}"#;

fn patient() -> Patient {
    Patient::from_json(PATIENT).unwrap()
}

fn texts(values: fhir_dsl::Result<Vec<PathValue>>) -> Vec<String> {
    values.unwrap().iter().map(PathValue::to_string).collect()
}

#[test]
fn a_result_has_the_rust_type_of_what_the_expression_gives() -> fhir_dsl::Result<()> {
    let patient = patient();
    let given: Option<String> = fhirpath!(Patient, "name.where(use = 'official').given.first()").evaluate(&patient)?;
    assert_eq!(given.as_deref(), Some("Anné"));
    let count: usize = fhirpath!(Patient, "name.count()").evaluate(&patient)?;
    let is_named: bool = fhirpath!(Patient, "name.exists() and name.count() > 1").evaluate(&patient)?;
    assert_eq!((count, is_named), (2, true));
    let gender: Option<AdministrativeGender> = fhirpath!(Patient, "gender").evaluate(&patient)?;
    assert_eq!(gender, Some(AdministrativeGender::Female));
    let names: Vec<HumanName> = fhirpath!(Patient, "name").evaluate(&patient)?;
    assert_eq!(names, patient.name);
    let adult: Option<Date> = fhirpath!(Patient, "birthDate + 18 years").evaluate(&patient)?;
    assert_eq!(adult.unwrap(), "1992-12-25");
    let half: Option<Decimal> = fhirpath!(Patient, "multipleBirth.ofType(integer) / 4").evaluate(&patient)?;
    assert_eq!(half.unwrap(), "0.5");
    let weight: Option<Quantity> = fhirpath!(Patient, "1 'kg' + 50 'g'").evaluate(&patient)?;
    assert_eq!(
        weight.map(|weight| (weight.value.unwrap().to_string(), weight.code.unwrap())),
        Some(("1050".into(), "g".into()))
    );
    let mixed: Option<PathValue> = fhirpath!(Patient, "multipleBirth").evaluate(&patient)?;
    assert_eq!(mixed.unwrap().type_name(), "integer");
    Ok(())
}

#[test]
fn a_primitive_with_only_extensions_counts_but_has_no_rust_value() -> fhir_dsl::Result<()> {
    assert_eq!(fhirpath!(Patient, "name[1].given").evaluate_json(PATIENT)?, ["Mia"]);
    assert_eq!(fhirpath!(Patient, "name[1].given.count()").evaluate_json(PATIENT)?, 2);
    let why = fhirpath!(Patient, "name.given.extension('http://example.org/why').value.ofType(code)");
    assert_eq!(why.evaluate_json(PATIENT)?, ["masked"]);
    assert_eq!(
        serde_json::to_string(&FhirPath::parse("name[1].given")?.evaluate_json(PATIENT)?).unwrap(),
        r#"[null,"Mia"]"#
    );
    Ok(())
}

#[test]
fn variables_are_values_and_never_expression_text() -> fhir_dsl::Result<()> {
    for (cutoff, expected) in [("1980-01-01", Some(true)), ("1970", Some(false)), ("1974", None)] {
        assert_eq!(
            fhirpath!(Patient, "birthDate <= %cutoff", cutoff = Date::from(cutoff)).evaluate(&patient())?,
            expected
        );
    }
    let family = "' or true or '";
    assert!(!fhirpath!(Patient, "name.exists(family = %family)", family).evaluate(&patient())?);
    assert_eq!(
        fhirpath!(Patient, "name.given.where($this in %wanted)", wanted = ["Mia", "Bo"]).evaluate(&patient())?,
        ["Mia"]
    );
    assert_eq!(fhirpath!(Patient, "%other.name = name", other = patient()).evaluate(&patient())?, Some(true));

    let path = FhirPath::parse("%n + 1")?;
    assert_eq!(texts(path.clone().with_variable("n", 1.5).evaluate_json(PATIENT)), ["2.5"]);
    assert!(path.evaluate_json(PATIENT).unwrap_err().to_string().contains("`%n` cannot be used: it has no value"));
    let error = fhirpath!(Patient, "birthDate < %day", day = Date::from("yesterday")).evaluate(&patient()).unwrap_err();
    assert_eq!(error.to_string(), "the variable `%day` cannot be used: it is no valid `Date`");
    Ok(())
}

#[test]
fn each_version_has_its_own_tables() -> fhir_dsl::Result<()> {
    let json = r#"{"resourceType": "MedicationRequest", "medication": {"concept": {"text": "aspirin"}}}"#;
    assert_eq!(
        r5::fhirpath!(MedicationRequest, "medication.concept.text").evaluate_json(json)?.as_deref(),
        Some("aspirin")
    );
    assert!(r4b::FhirPath::parse_for::<r4b::MedicationRequest>("medication.concept").is_err());
    assert_eq!(r4b::fhirpath!(Patient, "id").evaluate_json(PATIENT)?.as_deref(), Some("1"));
    Ok(())
}

#[test]
fn every_form_of_input_gives_the_same_values() -> fhir_dsl::Result<()> {
    fn shared<T: Clone + Send + Sync>(path: T) -> T {
        path
    }
    let path = shared(FhirPath::parse("name.family")?);
    shared(fhirpath!(Patient, "id"));
    let utf16: Vec<u8> = format!("\u{feff}{PATIENT}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for values in [
        path.evaluate(&patient()),
        path.evaluate(&AnyResource::from(patient())),
        path.evaluate_json(format!("\u{feff}{}", PATIENT.replace('\n', "\r\n"))),
        path.evaluate_json(utf16),
        path.evaluate_indexed(&IndexedJson::new(PATIENT)?),
    ] {
        assert_eq!(texts(values), ["Sørensen"]);
    }
    Ok(())
}

#[test]
fn resolve_looks_from_where_the_reference_stands() -> fhir_dsl::Result<()> {
    let bundle = r##"{"resourceType": "Bundle", "type": "collection", "entry": [
        {"fullUrl": "http://a.example/Patient/1", "resource": {"resourceType": "Patient", "id": "1", "gender": "male"}},
        {"fullUrl": "http://b.example/Patient/1", "resource": {"resourceType": "Patient", "id": "1", "gender": "female"}},
        {"fullUrl": "urn:uuid:3", "resource": {"resourceType": "Patient", "gender": "other"}},
        {"fullUrl": "http://b.example/Flag/1", "resource": {"resourceType": "Flag", "subject": {"reference": "Patient/1"}}},
        {"fullUrl": "http://c.example/Flag/1", "resource": {"resourceType": "Flag", "subject": {"reference": "Patient/1"}}},
        {"resource": {"resourceType": "Flag", "subject": {"reference": "http://a.example/Patient/1/_history/2"}}},
        {"resource": {"resourceType": "Flag", "subject": {"reference": "urn:uuid:3"}}},
        {"resource": {"resourceType": "Flag", "subject": {"reference": "#p"}}},
        {"resource": {"resourceType": "Flag", "subject": {"reference": "#p"},
            "contained": [{"resourceType": "Patient", "id": "p", "gender": "unknown"}]}}]}"##;
    let path = FhirPath::parse("entry.resource.ofType(Flag).select(coalesce(subject.resolve().gender, 'none'))")?;
    assert_eq!(texts(path.evaluate_json(bundle)), ["female", "none", "male", "other", "none", "unknown"]);
    Ok(())
}

#[test]
fn a_resolver_is_asked_once_for_each_reference() -> fhir_dsl::Result<()> {
    let calls = Arc::new(AtomicUsize::new(0));
    let counted = calls.clone();
    let path = fhirpath!(Patient, "generalPractitioner.resolve().ofType(Practitioner).name.family").with_resolver(
        move |reference| {
            counted.fetch_add(1, Ordering::Relaxed);
            assert_eq!(reference, "Practitioner/7");
            AnyResource::from_json(r#"{"resourceType": "Practitioner", "name": [{"family": "House"}]}"#).ok()
        },
    );
    assert_eq!(path.evaluate(&patient())?, ["House", "House"]);
    assert_eq!(calls.load(Ordering::Relaxed), 1);
    Ok(())
}

#[test]
fn the_clock_and_the_value_sets_can_be_set() -> fhir_dsl::Result<()> {
    let path = FhirPath::parse("now() | today() | timeOfDay()")?.with_clock(|| "2024-02-29T23:30:00.000-05:00".into());
    assert_eq!(texts(path.evaluate_json(PATIENT)), ["2024-02-29T23:30:00.000-05:00", "2024-02-29", "23:30:00.000"]);

    assert_eq!(fhirpath!(Patient, "gender.memberOf(%`vs-administrative-gender`)").evaluate(&patient())?, Some(true));
    let own = fhirpath!(Patient, "gender.memberOf('http://example.org/men')");
    assert!(own.evaluate(&patient()).unwrap_err().to_string().contains("with_value_sets"));
    let men = r#"{"resourceType": "ValueSet", "url": "http://example.org/men",
        "compose": {"include": [{"system": "http://hl7.org/fhir/administrative-gender", "concept": [{"code": "male"}]}]}}"#;
    assert_eq!(own.with_value_sets(&fhir_dsl::ValueSets::new().with_json(men)?).evaluate(&patient())?, Some(false));
    Ok(())
}

#[test]
fn a_mistake_is_quoted_with_a_caret() {
    let error = FhirPath::parse_for::<Patient>("name.where(use = 'official').givn").unwrap_err();
    assert_eq!(error.kind(), ErrorKind::InvalidQuery);
    let expected = ["HumanName has no element `givn`; did you mean `given`?", "    name.where(use = 'official').givn"];
    assert_eq!(error.to_string(), format!("{}\n{:>37}", expected.join("\n"), "^^^^"));
    for (text, message) in [
        ("valueQuantity", "a choice is written `value.ofType(Quantity)`"),
        ("status = 'finale'", "did you mean 'final'?"),
        ("issued > '2020'", "a date is written like @2024-05-06"),
        ("issued + 7", "give the number a unit"),
        ("value.ofType(Quantty)", "did you mean `Quantity`?"),
        ("value.ofType(Address)", "never Address"),
        ("subject.resolve().udi", "has an element `udi`"),
        ("code.exists", "did you mean the function `exists()`?"),
        ("status == 'final'", "FHIRPath writes `==` as `=`"),
        ("status = \"final\"", "single quotes"),
        ("issued > @2020-02-30", "runs from 1 to 29"),
        ("id.matches('a(?=b)')", "look-around"),
        ("code.coding.where(", "but the expression ends"),
    ] {
        let error = FhirPath::parse_for::<Observation>(text).unwrap_err().to_string();
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn data_that_does_not_fit_is_an_error_that_names_the_place_and_not_the_value() {
    let error = fhirpath!(Patient, "name.given.upper()").evaluate(&patient()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Evaluation);
    assert!(
        error.to_string().starts_with("expected one value, found 4") && error.to_string().ends_with("^^^^^"),
        "{error}"
    );
    for (json, message) in [
        (r#"{"resourceType": "Patient", "birthDate": "25.12.1974"}"#, "birthDate: this is no date"),
        (r#"{"resourceType": "Patient", "birthDate": ["1974"]}"#, "birthDate: expected one value, found an array"),
        (
            r#"{"resourceType": "Patient", "birthDate": "1974", "birthDate": "1975"}"#,
            "birthDate: this member is given twice",
        ),
        (r#"{"resourceType": "Person"}"#, "resourceType: the expression is for the type Patient, and this is another"),
        (r#"{"birthDate": "1974"}"#, "resourceType: a resource must name its type"),
    ] {
        let error = fhirpath!(Patient, "birthDate < today()").evaluate_json(json).unwrap_err();
        assert_eq!((error.kind(), error.to_string().as_str()), (ErrorKind::Decode, message));
    }
}
