//! `fhir_schema!` on the published US Core package, and on real servers' statements.

use std::fs::File;
use std::path::Path;

use fhir_dsl_schema::pascal_case;
use fhir_dsl_tests::{data, servers};
use serde_json::Value;

use crate::scratch::{Scratch, manifest};

pub const PACKAGE: &str = "packages/us-core-6.1.0.tgz";

/// The JSON files whose paths in the package start with `prefix`.
pub fn resources(package: &Path, prefix: &str) -> Vec<Value> {
    let mut archive = tar::Archive::new(flate2::read::GzDecoder::new(File::open(package).unwrap()));
    let entries = archive.entries().unwrap().map(Result::unwrap);
    let wanted = entries.filter(|entry| entry.path().unwrap().to_str().unwrap().starts_with(prefix));
    wanted.map(|entry| serde_json::from_reader(std::io::BufReader::new(entry)).unwrap()).collect()
}

fn required(profile: &Value) -> Vec<&str> {
    let elements = profile["snapshot"]["element"].as_array().unwrap().iter().filter(|element| element["min"] != 0);
    elements
        .filter_map(|element| Some(element["id"].as_str()?.split_once('.')?.1))
        .filter(|id| !id.contains(['.', ':']))
        .collect()
}

#[test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
fn every_profile_compiles_and_its_examples_convert_both_ways() {
    let package = data::path(PACKAGE);
    let mut profiles = resources(&package, "package/StructureDefinition-");
    profiles.retain(|profile| profile["kind"] == "resource");
    assert_eq!(profiles.len(), 49);
    let (mut wanted, mut listed) = (String::new(), String::new());
    for profile in &profiles {
        let (name, url) = (pascal_case(profile["id"].as_str().unwrap()), &profile["url"]);
        wanted += &format!("{name} = {url},\n");
        listed +=
            &format!("Profile {{ url: {url}, required: &{:?}, convert: convert::<us::{name}> }},\n", required(profile));
    }
    let examples = resources(&package, "package/example/");
    let (mut claims, mut removals) = (0, 0);
    for example in examples.iter().filter(|example| example["id"] != "glascow-coma-score") {
        for claim in example["meta"]["profile"].as_array().into_iter().flatten() {
            if let Some(profile) =
                profiles.iter().find(|it| it["url"].as_str() == claim.as_str().unwrap().split('|').next())
            {
                (claims, removals) = (claims + 1, removals + required(profile).len());
            }
        }
    }

    let scratch = Scratch::new(&manifest("us-core", "fhir-dsl"));
    let lenient = "LenientResponse = \"http://hl7.org/fhir/us/core/StructureDefinition/us-core-questionnaireresponse\" \
                   { optional = [questionnaire] }";
    let schema = format!("pub mod us {{ definitions = [{package:?}], profiles = {{ {wanted} {lenient} }} }}");
    scratch.write(
        "src/schema.rs",
        format!("fhir_dsl::fhir_schema!({schema});\nconst PROFILES: &[Profile] = &[{listed}];"),
    );
    scratch.write("src/main.rs", include_str!("programs/us_core.rs"));
    scratch.write("examples.ndjson", examples.iter().map(|example| format!("{example}\n")).collect::<String>());
    let output = scratch.run();
    println!("{output}");
    let (refused, lines) = output.split_once('\n').unwrap();
    assert!(refused.contains("glascow-coma-score") && refused.contains("it has extensions and no value"), "{output}");
    let typed = "Mixed 2106-3,1002-5,2028-9 2135-2 F";
    assert_eq!(lines, format!("converted {claims}\nremovals {removals}\n{typed}\nPatient.identifier[0].system\n"));
}

pub fn with_queries(name: &str, keys: &str, queries: &[&str]) -> Scratch {
    let scratch = Scratch::new(&manifest(name, "fhir-dsl"));
    let queries: String = queries.iter().map(|query| format!("let _ = ehr::fhir_query!({query});\n")).collect();
    scratch.write("src/main.rs", format!("fhir_dsl::fhir_schema!(mod ehr {{ {keys} }});\nfn main() {{\n{queries}}}"));
    scratch
}

#[test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
fn what_us_cores_statement_does_not_list_does_not_compile() {
    let package = data::path(PACKAGE);
    let statement = "http://hl7.org/fhir/us/core/CapabilityStatement/us-core-server";
    let keys = format!("definitions = [{package:?}], capabilities = {statement:?}, allow = [Patient.race]");
    let queries = [
        "search Patient where family eq \"S\" and race eq \"2106-3\" revinclude Provenance.target",
        "search CareTeam where role eq \"x\" and patient.birthdate ge \"1990\" include participant:Practitioner",
        "search Claim",
        "search Patient where ethnicity eq \"2135-2\"",
        "search Observation where patient.address eq \"A\"",
        "search CareTeam include participant",
        "search Patient revinclude Condition.patient",
    ];
    with_queries("us-core-statement", &keys, &queries).assert_errors(&[
        &["resource type Claim", "AllergyIntolerance, CarePlan, CareTeam"],
        &["`ethnicity` for Patient", "_id, birthdate, death-date, family, gender, given, identifier, name"],
        &["`address` for Patient", "`Patient.address` to `allow`"],
        &["`include CareTeam.participant`", "CareTeam.participant:Patient, CareTeam.participant:Practitioner"],
        &["`revinclude Condition.patient`", "it lists Provenance.target"],
    ]);
}

#[tokio::test]
#[ignore = "needs `cargo xtask server`"]
async fn what_helios_does_not_list_does_not_compile() {
    let helios = servers::empty().await.into_iter().find(servers::Server::is_helios).expect(servers::NO_SERVER);
    let request = servers::http().get(format!("{}/metadata", helios.url)).header("accept", "application/fhir+json");
    let metadata = request.send().await.unwrap().bytes().await.unwrap();
    let queries = [
        "search Patient where family eq \"S\" and _lastUpdated ge \"2020\" include organization revinclude Condition.patient",
        "search Patient where phonetic eq \"Smyth\"",
        "search Patient include *",
    ];
    let scratch = with_queries("helios-statement", "capabilities = \"metadata.json\"", &queries);
    scratch.write("metadata.json", metadata);
    scratch.assert_errors(&[
        &["`phonetic` for Patient", "birthdate, death-date, deceased, email, family"],
        &["`include Patient.*`", "Patient.general-practitioner, Patient.link, Patient.organization"],
    ]);
}
