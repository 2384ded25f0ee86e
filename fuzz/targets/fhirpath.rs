//! Any text as a FHIRPath expression. What follows a NUL is the resource, in place of the usual one.
#![no_main]

use fhir_dsl::r4::{AnyResource, Observation};
use fhir_dsl::{FhirPath, PathValue};

const OBSERVATION: &str = r##"{"resourceType": "Observation", "id": "o", "status": "final",
    "contained": [{"resourceType": "Patient", "id": "p", "name": [{"given": [null, "Zo\u00eb"], "_given": [{"id": "g"}]}]}],
    "code": {"coding": [{"system": "http://loinc.org", "code": "a"}, {"code": "b"}]}, "subject": {"reference": "#p"},
    "effectivePeriod": {"start": "2015", "end": "2016-12-31T23:59:60.5+14:00"},
    "valueQuantity": {"value": 72.50, "system": "http://unitsofmeasure.org", "code": "kg"},
    "component": [{"valueInteger": -2147483648}, {"valueTime": "10:00:00"}, {"valueQuantity": {"value": 1e-400}}]}"##;

libfuzzer_sys::fuzz_target!(|input: &str| {
    let (text, json) = input.split_once('\0').unwrap_or((input, OBSERVATION));
    let evaluate = |path: fhir_dsl::Result<FhirPath>| -> fhir_dsl::Result<Vec<PathValue>> {
        path?.with_max_steps(50_000).with_clock(|| "2024-02-29T12:00:00.000Z".into()).evaluate_json(json)
    };
    let unchecked = evaluate(FhirPath::parse(text));
    // The checks only refuse: they never change what an expression gives.
    if let (Ok(checked), Ok(unchecked)) = (evaluate(FhirPath::parse_for::<Observation>(text)), &unchecked) {
        assert_eq!(&checked, unchecked);
    }
    for value in unchecked.iter().flatten().take(100) {
        serde_json::from_str::<serde::de::IgnoredAny>(&value.to_json()).unwrap();
    }
    if let Some(Ok(resource)) = (json != OBSERVATION).then(|| AnyResource::from_json(json)) {
        drop(resource.validate_invariants());
    }
});
