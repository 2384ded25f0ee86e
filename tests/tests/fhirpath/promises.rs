//! What the checker promises of an expression holds for every value that it gives.

use fastrand::Rng;
use fhir_dsl::r4::{Bundle, Encounter, ExplanationOfBenefit, Observation, Patient, Questionnaire};
use fhir_dsl::{ErrorKind, FhirPath, PathValue, Resource};
use fhir_dsl_schema::fhirpath::{Checker, Count, Function, Output, Shape, Type, TypeTest};
use fhir_dsl_schema::{R4, RustType};
use fhir_dsl_tests::data;

const OPERATORS: &str = "= != ~ !~ < >= | + - * / div mod & and or xor implies in contains";
const TYPES: &str =
    "Quantity string code dateTime boolean Period Reference Coding Patient Resource Element String Decimal";
const LITERALS: [&str; 13] = [
    "1",
    "0",
    "7L",
    "2.50",
    "'a'",
    "'mg'",
    "true",
    "{}",
    "@2015-06",
    "@2015-06-07T08:09:10Z",
    "@T10:30",
    "3 days",
    "80 'kg'",
];

const OBSERVATION: &str = r##"{"resourceType": "Observation", "id": "o", "status": "final",
    "contained": [{"resourceType": "Patient", "id": "p", "name": [{"given": [null, "B"], "_given": [{"extension":
        [{"url": "http://example.org/x", "valueAge": {"value": 3, "system": "http://unitsofmeasure.org", "code": "a"}}]}, null]}]}],
    "_status": {"id": "s"}, "code": {"coding": [{"code": "a"}, {"code": "b"}]}, "subject": {"reference": "#p"},
    "effectivePeriod": {"start": "2015", "end": "2016-01-02T03:04:05Z"},
    "valueQuantity": {"value": 72.5, "system": "http://unitsofmeasure.org", "code": "kg"},
    "component": [{"code": {"text": "a"}, "valueInteger": 4}, {"code": {"text": "b"}, "valueTime": "10:00:00"},
        {"code": {"text": "c"}, "_valueBoolean": {"extension": [{"url": "http://example.org/x", "valueCode": "c"}]}}]}"##;

#[test]
fn an_accepted_expression_gives_only_the_types_and_the_number_of_values_that_were_promised() {
    let values = try_expressions::<Observation>(&[OBSERVATION.to_owned()], 1500);
    assert!(values > 1000, "{values}");
}

#[test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
fn the_same_holds_on_synthea_and_hl7s_examples() {
    let folder = data::path("");
    let read = |file: &str| std::fs::read_to_string(folder.join(file)).unwrap();
    let synthea = |name: &str| {
        read(&format!("synthea/{name}.ndjson")).lines().step_by(7).take(6).map(String::from).collect::<Vec<_>>()
    };
    let values = [
        try_expressions::<Patient>(&synthea("Patient"), 300),
        try_expressions::<Observation>(&synthea("Observation"), 300),
        try_expressions::<Encounter>(&synthea("Encounter"), 300),
        try_expressions::<ExplanationOfBenefit>(&synthea("ExplanationOfBenefit"), 300),
        try_expressions::<Questionnaire>(&[read("conformance/fhirpath/r4/input/questionnaire-example.json")], 300),
        try_expressions::<Bundle>(
            &[format!(
                r#"{{"resourceType": "Bundle", "type": "collection", "entry": [{{"resource": {OBSERVATION}}}]}}"#
            )],
            100,
        ),
    ];
    assert!(values.iter().all(|count| *count > 30), "{values:?}");
}

/// Grows expressions a step at a time, and says how many values were held against a promise.
fn try_expressions<R: Resource<Version = fhir_dsl::r4::R4>>(resources: &[String], rounds: u64) -> usize {
    let checker = Checker::new(&R4, Type::named(&R4, R::RESOURCE_TYPE).unwrap());
    let mut seen = 0;
    for seed in 0..rounds {
        let (mut rng, mut text, mut shape) = (Rng::with_seed(seed), "$this".to_owned(), checker.context.clone());
        for _ in 0..12 {
            let longer = extend(&mut rng, &text, &shape, &checker.context, 2);
            let Ok(checked) = checker.clone().check(&longer) else { continue };
            let path = FhirPath::parse_for::<R>(&longer).unwrap().with_max_steps(5000);
            let before = seen;
            for resource in resources {
                match path.evaluate_json(resource) {
                    Ok(values) => seen += assert_kept(&checked.shape, &values, &longer),
                    Err(error) => {
                        assert!(matches!(error.kind(), ErrorKind::Evaluation | ErrorKind::Limit), "{longer}: {error}")
                    }
                }
            }
            if seen > before || rng.u8(..8) == 0 {
                (text, shape) = (longer, checked.shape);
            }
        }
    }
    seen
}

fn extend(rng: &mut Rng, text: &str, shape: &Shape, root: &Shape, depth: u8) -> String {
    let word = |rng: &mut Rng, words: &'static str| rng.choice(words.split(' ').collect::<Vec<_>>()).unwrap();
    let operand = |rng: &mut Rng, this: &Shape| match rng.u8(..4) {
        0 => "$this".to_owned(),
        1 | 2 if depth > 0 => extend(rng, "$this", this, root, depth - 1),
        _ => rng.choice(LITERALS).unwrap().to_owned(),
    };
    let definitions = shape.types().into_iter().flatten().filter_map(|ty| ty.definition(&R4));
    let names: Vec<&str> = definitions.flat_map(|owner| &owner.elements).map(|element| element.name).collect();
    match rng.u8(..12) {
        0..5 => format!("{text}.{}", rng.choice(names).unwrap_or("id")),
        5 => format!("{text}.{}({})", word(rng, "ofType as is"), word(rng, TYPES)),
        6 => format!("({text} {} {})", word(rng, OPERATORS), operand(rng, root)),
        7 => format!("{text}.{}({})", word(rng, "select where repeat coalesce sort"), operand(rng, shape)),
        8 => format!("{}{text}{})", word(rng, "( (- (+"), word(rng, "[0] [1] .first() .resolve()")),
        _ => {
            let arguments: Vec<String> =
                (0..rng.choice([0, 0, 0, 1, 1, 2, 3]).unwrap()).map(|_| operand(rng, shape)).collect();
            format!("{text}.{}({})", rng.choice(Function::ALL).unwrap().name(), arguments.join(", "))
        }
    }
}

fn assert_kept(shape: &Shape, values: &[PathValue], text: &str) -> usize {
    match shape.count {
        Count::One => assert_eq!(values.len(), 1, "{text}"),
        Count::Optional => assert!(values.len() <= 1, "{text}"),
        Count::Many => {}
    }
    for value in values {
        let is = |promised: Type| match (promised, Type::named(&R4, value.type_name())) {
            (Type::System(system), _) => system.fhir_name() == value.type_name(),
            (Type::Resource, Some(ty)) => ty.is_resource(&R4),
            (_, ty) => ty.is_some_and(|ty| TypeTest::Concrete(promised).keeps(ty, &R4)),
        };
        assert!(shape.types().is_none_or(|mut types| types.any(is)), "{text} gives {value:?}");
        let decodes = match shape.output(&R4) {
            _ if value.to_json() == "null" => true,
            Output::Count => value.decode::<usize>().is_ok(),
            Output::Typed(RustType::Scalar("bool")) => value.decode::<bool>().is_ok(),
            Output::Typed(RustType::Scalar("i32")) => value.decode::<i32>().is_ok(),
            Output::Typed(RustType::Text("Decimal")) => value.decode::<fhir_dsl::Decimal>().is_ok(),
            Output::Typed(RustType::String | RustType::Text(_)) => value.as_str().is_some(),
            _ => true,
        };
        assert!(decodes, "{text} gives {value:?}");
    }
    values.len()
}
