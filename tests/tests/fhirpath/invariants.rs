//! The invariants and search parameters of each version check, HL7's examples keep the invariants, and damage is caught.

use std::collections::BTreeSet;

use fhir_dsl::{FhirProfile, Problem, ProblemKind, fhir_query, r4, r4b, r5};
use fhir_dsl_schema::fhirpath::{Checker, Invariant, Type};
use fhir_dsl_schema::{R4, R4B, R5};
use fhir_dsl_tests::data;

/// Each line is a version, a file and a key.
const BROKEN_EXAMPLES: &str = include_str!("broken-examples.txt");
/// Each line is a key, a path, and an R4 resource that breaks that invariant there and no other.
const DAMAGED: &str = include_str!("damaged.txt");

fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().filter(|line| !line.is_empty() && !line.starts_with('#'))
}

fn broken(result: fhir_dsl::Result<Vec<Problem>>) -> Vec<(String, String)> {
    let problems = result.map_or_else(|error| error.problems().to_vec(), |_| Vec::new());
    problems.iter().filter_map(|problem| Some((problem.key()?.to_owned(), problem.path().to_owned()))).collect()
}

#[test]
fn every_invariant_passes_the_strict_checks() {
    for schema in [&R4, &R4B, &R5] {
        let types = schema.type_names().filter_map(|name| Type::named(schema, name));
        let invariants: Vec<Invariant> = types.flat_map(|ty| Invariant::check_all(schema, ty, true)).collect();
        let refused: Vec<_> =
            invariants.iter().filter_map(|one| Some((one.key, one.checked.as_ref().err()?))).collect();
        for (pattern, _) in invariants.iter().flat_map(|one| &one.checked).flat_map(|checked| &checked.patterns) {
            let path = r4::FhirPath::parse("'a'.matches(%pattern)").unwrap().with_variable("pattern", &**pattern);
            path.evaluate(&r4::Patient::default()).unwrap();
        }
        assert!(refused.is_empty(), "{schema:?}: {refused:#?}");
        assert!(invariants.iter().map(|one| one.key).collect::<BTreeSet<_>>().len() > 230);
    }
}

#[test]
fn every_search_parameter_passes_the_strict_checks() {
    let mut refused = Vec::new();
    for schema in [&R4, &R4B, &R5] {
        for name in schema.resource_names() {
            let params = schema.resource(name).unwrap().params.iter().chain(schema.common_params());
            for param in params.filter(|param| !param.expression.is_empty()) {
                let check = |is_strict| {
                    let checker = Checker {
                        is_strict,
                        casts_filter: true,
                        ..Checker::new(schema, Type::named(schema, name).unwrap())
                    };
                    let context = checker.clone().check(&param.expression)?.shape;
                    let checker = Checker { context, ..checker };
                    param.components.iter().try_for_each(|part| checker.clone().check(&part.expression).map(drop))
                };
                check(false).unwrap();
                refused.extend(check(true).is_err().then(|| format!("{} {name}.{}", schema.version(), param.name)));
            }
        }
    }
    assert_eq!(refused, [""; 0]);
}

macro_rules! examples {
    ($($test:ident $module:ident,)*) => {$(
        #[test]
        #[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
        fn $test() {
            let files = data::files(concat!("hl7-examples/", stringify!($module)));
            let mut found = BTreeSet::new();
            for file in files {
                let resource = $module::AnyResource::from_json(std::fs::read(&file).unwrap()).unwrap();
                let line = |(key, _)| format!("{} {} {key}", stringify!($module), file.file_name().unwrap().display());
                found.extend(broken(resource.validate_invariants()).into_iter().map(line));
            }
            let listed = lines(BROKEN_EXAMPLES).filter(|line| line.starts_with(concat!(stringify!($module), " ")));
            let listed: BTreeSet<String> = listed.map(String::from).collect();
            assert!(found == listed, "{:#?}", Vec::from_iter(found.symmetric_difference(&listed)));
        }
    )*};
}

examples! {
    r4s_examples_keep_the_invariants_but_for_those_listed r4,
    r4bs_examples_keep_the_invariants_but_for_those_listed r4b,
    r5s_examples_keep_the_invariants_but_for_those_listed r5,
}

#[test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
fn synthea_keeps_the_invariants() {
    for file in data::files("synthea") {
        for line in std::fs::read_to_string(file).unwrap().lines().take(40) {
            r4::AnyResource::from_json(line).unwrap().validate_invariants().unwrap();
        }
    }
}

#[test]
fn a_damaged_resource_is_caught_by_its_key_and_path() {
    let (mut keys, mut wrong) = (BTreeSet::new(), Vec::new());
    for line in lines(DAMAGED) {
        let [key, path, members] = line.splitn(3, ' ').collect::<Vec<_>>()[..] else { panic!("{line}") };
        let json = format!(r#"{{"resourceType": "{}", {members}}}"#, path.split('.').next().unwrap());
        let found = broken(r4::AnyResource::from_json(json).unwrap().validate_invariants());
        wrong.extend((found != [(key.to_owned(), path.to_owned())]).then(|| format!("{key}: {found:?}")));
        keys.insert(key);
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
    assert!(keys.len() >= 30);
}

const BACKWARDS: &str =
    r#"{"resourceType": "Patient", "id": "b", "name": [{"period": {"start": "2020", "end": "2019"}}]}"#;

#[test]
fn plain_validation_leaves_invariants_alone() {
    let patient = r5::Patient::from_json(BACKWARDS).unwrap();
    patient.validate().unwrap();
    let error = patient.validate_invariants().unwrap_err();
    let [problem] = error.problems() else { panic!("{error}") };
    assert_eq!((problem.kind(), problem.key()), (ProblemKind::Invariant, Some("per-1")));
    assert!(error.to_string().contains("Patient.name[0].period: per-1: If present, start SHALL"), "{error}");
}

#[test]
fn warnings_are_given_apart_from_errors() {
    let warnings = r4::Patient::default().validate_invariants().unwrap();
    assert_eq!(warnings.iter().map(Problem::key).collect::<Vec<_>>(), [Some("dom-6")]);
}

#[test]
fn a_malformed_value_is_one_problem_of_structure() {
    let error = r4::Patient::from_json(BACKWARDS.replace("2019", "then")).unwrap().validate_invariants().unwrap_err();
    assert_eq!(error.problems().iter().map(Problem::kind).collect::<Vec<_>>(), [ProblemKind::Format]);
}

#[test]
fn a_search_and_a_read_refuse_a_match_that_breaks_an_invariant() {
    let entries = format!(r#"[{{"resource": {{"resourceType": "Patient", "id": "a"}}}}, {{"resource": {BACKWARDS}}}]"#);
    let page = format!(r#"{{"resourceType": "Bundle", "type": "searchset", "entry": {entries}}}"#);
    let search = fhir_query!(search Patient select id).validate_invariants();
    assert_eq!(search.decode(page.as_str()).unwrap_err().problems()[0].key(), Some("per-1"));
    let found = search.skip_bad_rows().decode(page.as_str()).unwrap();
    assert_eq!((found.data.len(), found.warnings.len()), (1, 1));
    let read = fhir_query!(read Patient "b").validate_invariants();
    assert_eq!(read.decode(BACKWARDS).unwrap_err().problems()[0].key(), Some("per-1"));
}

#[test]
fn a_profile_keeps_the_invariants_of_its_base() {
    #[derive(FhirProfile)]
    #[fhir(base = Patient, url = "http://example.org/named")]
    struct Named {
        #[fhir(min = 1)]
        name: Vec<r4::HumanName>,
    }
    let named = Named::try_from(r4::Patient::from_json(BACKWARDS).unwrap()).unwrap();
    assert_eq!(broken(named.validate_invariants()), [("per-1".to_owned(), "Patient.name[0].period".to_owned())]);
}
