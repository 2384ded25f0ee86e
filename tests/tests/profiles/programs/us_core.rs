//! The program of a scratch crate. It converts every example of US Core, and prints what it counted.
//!
//! `schema.rs` has the module `us` and the list `PROFILES`, and `examples.ndjson` has the examples.

use fhir_dsl::r4::{AdministrativeGender, Patient, QuestionnaireResponse};
use fhir_dsl::{FhirProfile, Result};
use serde_json::{Value, json};

include!("schema.rs");

struct Profile {
    url: &'static str,
    /// The top-level elements that its snapshot requires.
    required: &'static [&'static str],
    /// To the profile's struct and back.
    convert: fn(&Value) -> Result<Value>,
}

fn convert<P>(json: &Value) -> Result<Value>
where
    P: FhirProfile + TryFrom<P::Base, Error = fhir_dsl::Error>,
    P::Base: From<P> + Json,
{
    Ok(P::Base::from(P::try_from(P::Base::of(json))?).write())
}

trait Json {
    fn of(json: &Value) -> Self;
    fn write(&self) -> Value;
}

impl<T: serde::Serialize + serde::de::DeserializeOwned> Json for T {
    fn of(json: &Value) -> Self {
        serde_json::from_str(&json.to_string()).unwrap()
    }

    fn write(&self) -> Value {
        serde_json::from_str(&serde_json::to_string(self).unwrap()).unwrap()
    }
}

fn without(example: &Value, element: &str) -> Value {
    let is_it = |name: &str| match element.strip_suffix("[x]") {
        Some(choice) => name.starts_with(choice),
        None => name == element,
    };
    let mut example = example.clone();
    example.as_object_mut().unwrap().retain(|name, _| !is_it(name.trim_start_matches('_')));
    example
}

fn main() {
    let text = std::fs::read_to_string("examples.ndjson").unwrap();
    let examples: Vec<Value> = text.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let (mut converted, mut removals) = (0, 0);
    for example in &examples {
        for claim in example["meta"]["profile"].as_array().into_iter().flatten() {
            let url = claim.as_str().unwrap().split('|').next().unwrap();
            let Some(profile) = PROFILES.iter().find(|profile| profile.url == url) else { continue };
            match (profile.convert)(example) {
                Ok(back) => assert_eq!(&back, example),
                Err(error) => {
                    println!("refused {}: {error}", example["id"]);
                    continue;
                }
            }
            converted += 1;
            for element in profile.required {
                let error = (profile.convert)(&without(example, element)).unwrap_err();
                let path = format!("{}.{}", example["resourceType"].as_str().unwrap(), element.trim_end_matches("[x]"));
                assert!(error.to_string().contains(&path), "{error}");
                removals += 1;
            }
        }
    }
    println!("converted {converted}\nremovals {removals}");
    let example =
        |kind: &str, id: &str| examples.iter().find(|it| it["resourceType"] == kind && it["id"] == id).unwrap();
    patient(example("Patient", "example"));

    let coma = example("QuestionnaireResponse", "glascow-coma-score");
    let lenient = us::LenientResponse::try_from(QuestionnaireResponse::of(coma)).unwrap();
    assert_eq!(lenient.questionnaire, None);
    assert_eq!(&QuestionnaireResponse::from(lenient).write(), coma);
}

fn patient(json: &Value) {
    let patient = us::UsCorePatient::try_from(Patient::of(json)).unwrap();
    let (race, ethnicity): (us::UsCoreRace, us::UsCoreEthnicity) = (patient.race.unwrap(), patient.ethnicity.unwrap());
    let races: Vec<String> = race.omb_category.into_iter().filter_map(|coding| coding.code).collect();
    let (ethnicity, sex): (String, String) = (ethnicity.omb_category.unwrap().code.unwrap(), patient.birthsex.unwrap());
    println!("{} {} {ethnicity} {sex}", race.text, races.join(","));

    let search = us::fhir_query!(search Patient as us::UsCorePatient where race eq "2106-3" select id, gender, race);
    let page = json!({ "resourceType": "Bundle", "type": "searchset", "entry": [{ "resource": json }] });
    let row = search.decode(page.to_string()).unwrap().data.remove(0);
    assert_eq!(
        (row.id.as_str(), row.gender, row.race.unwrap().text),
        ("example", AdministrativeGender::Female, race.text)
    );
    let built = Patient::search().with_profile::<us::UsCorePatient>().filter(us::patient::RACE.eq("2106-3"));
    assert_eq!(built.compile().unwrap().params(), &search.compile().unwrap().params()[..2]);

    let mut no_system = json.clone();
    no_system["identifier"][0].as_object_mut().unwrap().remove("system");
    println!("{}", us::UsCorePatient::try_from(Patient::of(&no_system)).unwrap_err().problems()[0].path());
}
