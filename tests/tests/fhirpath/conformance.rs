//! HL7's FHIRPath test suites.

use std::fs;
use std::path::Path;

use fhir_dsl::{FhirPathFor, PathValue, Result, r4, r4b, r5};
use fhir_dsl_tests::data;
use roxmltree::{Document, Node};

const WHOLE_HOUR: &str = "the specification's own example has `T08` end at 08:59:59.999, and not at 08:00:59.999";
const FRACTION: &str = "the specification, like R5's suite, keeps the fraction of a number of seconds";
const IS_A_DATE: &str = "the value is right, and the specification has it keep its input's type, which is Date";
const NEEDS_CDA: &str = "it is about CDA documents, which are not FHIR";
const NEEDS_SERVER: &str = "`%terminologies` calls a terminology server";

/// The tests of R4 and R4B that fail, and why.
const R4_MISSES: [(&str, &str); 3] = [
    ("HighBoundaryDateTimeMillisecond1", WHOLE_HOUR),
    ("HighBoundaryDateTimeMillisecond3", WHOLE_HOUR),
    ("testPlusDate19", FRACTION),
];

const R5_MISSES: [(&str, &str); 10] = [
    ("HighBoundaryDateTimeMillisecond1", WHOLE_HOUR),
    ("HighBoundaryDateTimeMillisecond3", WHOLE_HOUR),
    ("LowBoundaryDateMonth", IS_A_DATE),
    ("HighBoundaryDateMonth", IS_A_DATE),
    ("testHasTemplateId1", NEEDS_CDA),
    ("testHasTemplateId2", NEEDS_CDA),
    ("testHasTemplateId3", NEEDS_CDA),
    ("txTest01", NEEDS_SERVER),
    ("txTest02", NEEDS_SERVER),
    ("txTest03", NEEDS_SERVER),
];

/// Evaluates an expression on JSON, with the checks for a resource type if one is named.
type Engine = fn(&str, Option<&str>, &str) -> Result<Vec<PathValue>>;

macro_rules! engine {
    ($module:ident: $($resource:ident)*) => {
        |expression, checked_for, json| {
            match checked_for {
                None => FhirPathFor::parse(expression),
                $(Some(stringify!($resource)) => FhirPathFor::parse_for::<$module::$resource>(expression),)*
                Some(other) => panic!("add {other} to the types of this test"),
            }?
            .evaluate_json(json)
        }
    };
    ($module:ident) => {
        engine!($module: Appointment CodeSystem ConceptMap DiagnosticReport ExplanationOfBenefit Observation Parameters
            Patient Questionnaire ValueSet)
    };
}

#[test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
fn r4_passes_hl7s_suite() {
    suite("r4", engine!(r4), &R4_MISSES);
}

#[test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
fn r4b_passes_hl7s_suite() {
    suite("r4b", engine!(r4b), &R4_MISSES);
}

#[test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
fn r5_passes_hl7s_suite() {
    suite("r5", engine!(r5), &R5_MISSES);
}

fn suite(version: &str, engine: Engine, misses: &[(&str, &str)]) {
    let folder = data::path(&format!("conformance/fhirpath/{version}"));
    let text = fs::read_to_string(folder.join(format!("tests-fhir-{version}.xml"))).unwrap();
    let document = Document::parse(&text).unwrap();
    let tests: Vec<Node> = document.descendants().filter(|node| node.has_tag_name("test")).collect();
    let failures: Vec<(&str, String)> =
        tests.iter().filter_map(|test| Some((test.attribute("name")?, run(*test, &folder, engine).err()?))).collect();
    println!("{version}: {} of {} pass", tests.len() - failures.len(), tests.len());

    let listed: Vec<&str> = misses.iter().map(|miss| miss.0).collect();
    let unlisted: Vec<_> = failures.iter().filter(|failure| !listed.contains(&failure.0)).collect();
    assert!(unlisted.is_empty(), "{unlisted:#?}");
    let passing: Vec<_> = listed.iter().filter(|name| failures.iter().all(|failure| failure.0 != **name)).collect();
    assert!(passing.is_empty(), "these are listed as misses, but pass: {passing:?}");
    assert!(failures.len() * 100 <= tests.len());
}

fn run(test: Node, folder: &Path, engine: Engine) -> std::result::Result<(), String> {
    let expression = test.children().find(|child| child.has_tag_name("expression")).unwrap();
    let attribute = |name| test.attribute(name).or(expression.attribute(name));
    let text = expression.text().unwrap_or_default();
    let json = match attribute("inputfile") {
        Some(file) => {
            fs::read_to_string(folder.join("input").join(file).with_extension("json")).map_err(|_| "no input")?
        }
        None => r#"{"resourceType": "Patient"}"#.to_owned(),
    };
    let input: serde_json::Value = serde_json::from_str(&json).unwrap();
    let (unchecked, checked) = (engine(text, None, &json), engine(text, input["resourceType"].as_str(), &json));
    if let (Ok(unchecked), Ok(checked)) = (&unchecked, &checked) {
        assert_eq!(unchecked, checked, "the checks change what {text} gives");
    }
    let is_strict = attribute("mode") == Some("strict") || attribute("invalid") == Some("semantic");
    let values = match (if is_strict { checked } else { unchecked }, attribute("invalid")) {
        (Err(_), Some(_)) => return Ok(()),
        (Ok(values), Some(_)) => return Err(format!("{text} gives {values:?}, and no error")),
        (values, None) => values.map_err(|error| error.to_string())?,
    };

    let outputs: Vec<Node> = test.children().filter(|child| child.has_tag_name("output")).collect();
    let passes = match (attribute("predicate"), attribute("ordered")) {
        (Some("true"), _) => outputs[0].text() == Some(if values.is_empty() { "false" } else { "true" }),
        _ if values.len() != outputs.len() => false,
        (_, Some("false")) => outputs.iter().all(|output| values.iter().any(|value| is_output(value, output))),
        _ => values.iter().zip(&outputs).all(|(value, output)| is_output(value, output)),
    };
    if passes { Ok(()) } else { Err(format!("{text} gives {values:?}")) }
}

fn is_output(value: &PathValue, output: &Node) -> bool {
    let expected = output.text().unwrap_or_default();
    let written = match value.type_name() {
        "date" | "dateTime" | "instant" => format!("@{value}"),
        "time" => format!("@T{value}"),
        "Quantity" => {
            let quantity: r4::Quantity = value.decode().unwrap();
            format!("{} '{}'", quantity.value.unwrap(), quantity.unit.unwrap())
        }
        _ => value.to_string(),
    };
    // Zero has no sign.
    let is_zero = expected.parse() == Ok(0.0);
    written == if is_zero { expected.trim_start_matches('-') } else { expected }
        && output.attribute("type").is_none_or(|name| name == value.type_name())
}
