//! The program of a scratch crate. It tries each example, and each with one element removed, on pairs of profiles.
//!
//! `schema.rs` has the list `PAIRS`: a profile from its published snapshot, and the same from its differential.

use std::collections::BTreeSet;

use fhir_dsl::__private::profile::Definition;
use fhir_dsl::{FhirProfile, Problem, Result};
use serde::de::DeserializeOwned;
use serde_json::Value;

include!("schema.rs");

struct Profile {
    definition: &'static Definition,
    read: fn(&str) -> Result<()>,
    check: fn(&str) -> Result<Vec<Problem>>,
}

impl Profile {
    const fn of<P: FhirProfile<Base: DeserializeOwned> + TryFrom<P::Base, Error = fhir_dsl::Error>>() -> Self {
        Self {
            definition: P::DEFINITION,
            read: |json| P::try_from(serde_json::from_str::<P::Base>(json).unwrap()).map(drop),
            check: |json| P::try_from(serde_json::from_str::<P::Base>(json).unwrap())?.validate_invariants(),
        }
    }

    /// What each field's name and type follow from.
    fn fields(&self) -> Vec<String> {
        let fields = self.definition.fields.iter();
        fields
            .map(|own| {
                format!(
                    "{} {:?} {:?}",
                    own.name,
                    std::mem::discriminant(&own.source),
                    (own.element, own.types, own.min, own.max)
                )
            })
            .collect()
    }
}

fn problems(result: Result<Vec<Problem>>) -> BTreeSet<String> {
    result.unwrap_or_else(|error| error.problems().to_vec()).iter().map(Problem::to_string).collect()
}

/// The value without one member or item, at any depth but inside another resource.
fn removals(value: &Value) -> Vec<Value> {
    let mut all = Vec::new();
    for (name, inner) in value.as_object().into_iter().flatten().filter(|(name, _)| *name != "resourceType") {
        let mut rest = value.clone();
        rest.as_object_mut().unwrap().remove(name);
        for smaller in removals(inner).into_iter().filter(|_| inner["resourceType"].is_null()) {
            all.push(rest.clone());
            all.last_mut().unwrap()[name] = smaller;
        }
        all.push(rest);
    }
    // The items of a long list, such as a questionnaire's, are much alike.
    for (at, inner) in value.as_array().into_iter().flatten().enumerate().take(6) {
        let mut rest = value.clone();
        for smaller in removals(inner).into_iter().filter(|_| inner["resourceType"].is_null()) {
            rest[at] = smaller;
            all.push(rest.clone());
        }
        rest.as_array_mut().unwrap().remove(at);
        all.push(rest);
    }
    all
}

fn main() {
    println!("{} profiles", PAIRS.len());
    let text = std::fs::read_to_string("examples.ndjson").unwrap();
    let mut examples: Vec<Value> = text.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    examples.iter_mut().for_each(|example| _ = example.as_object_mut().unwrap().remove("text"));
    let (mut tried, mut refused, mut valid) = (0, 0, 0);
    for [published, derived] in PAIRS {
        let Definition { name, url, base, .. } = published.definition;
        assert_eq!(published.fields(), derived.fields(), "{name}");
        for example in examples.iter().filter(|example| example["resourceType"] == *base) {
            let mut claims = example["meta"]["profile"].as_array().into_iter().flatten();
            let is_claimed = claims.any(|claim| claim.as_str().unwrap().split('|').next() == Some(url));
            let smaller = if is_claimed { removals(example) } else { Vec::new() };
            for json in smaller.iter().chain([example]).map(Value::to_string) {
                let [expected, found] =
                    [published, derived].map(|own| problems((own.read)(&json).map(|()| Vec::new())));
                assert_eq!(expected, found, "{name} on {json}");
                (tried, refused) = (tried + 1, refused + usize::from(!found.is_empty()));
            }
            if is_claimed {
                let [expected, found] = [published, derived].map(|own| (own.check)(&example.to_string()));
                if url.contains("/us/core/") {
                    assert!(expected.is_ok(), "{name} on {}: {expected:?}", example["id"]);
                    valid += 1;
                }
                assert_eq!(problems(expected), problems(found), "{name} on {}", example["id"]);
            }
        }
    }
    assert!(refused > 0 && refused < tried && valid > 0);
    println!("{tried} resources, {refused} refused; {valid} examples of US Core keep their invariants");

    let mut unnamed =
        examples.iter().find(|it| it["resourceType"] == "Patient" && it["id"] == "example").unwrap().clone();
    unnamed["name"][0] = serde_json::json!({ "text": "Amy" });
    let error = (Profile::of::<published::UsCorePatient>().check)(&unnamed.to_string()).unwrap_err();
    assert_eq!((error.problems()[0].key(), error.problems()[0].path()), (Some("us-core-6"), "Patient.name[0]"));
}
