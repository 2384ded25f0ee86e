//! US Core and mCODE as they are published, and with their snapshots taken out.

use fhir_dsl_schema::pascal_case;
use fhir_dsl_tests::data;
use serde_json::{Value, json};

use crate::scratch::{Scratch, manifest};
use crate::us_core::{PACKAGE, resources, with_queries};

const MCODE: &str = "packages/mcode-4.0.0.tgz";

/// The profiles whose bases are in other packages, with those bases.
const ON_OTHER_GUIDES: [(&str, &str); 4] = [
    ("us-core-questionnaireresponse", "sdc/StructureDefinition/sdc-questionnaireresponse"),
    ("mcode-genomic-region-studied", "genomics-reporting/StructureDefinition/region-studied"),
    ("mcode-genomic-variant", "genomics-reporting/StructureDefinition/variant"),
    ("mcode-genomics-report", "genomics-reporting/StructureDefinition/genomics-report"),
];

fn of_both(prefix: &str) -> Vec<Value> {
    [PACKAGE, MCODE].iter().flat_map(|package| resources(&data::path(package), prefix)).collect()
}

/// Writes `differentials.json`, and gives the profiles of resources.
fn take_out_snapshots(scratch: &Scratch) -> Vec<Value> {
    let mut all = of_both("package/StructureDefinition-");
    all.iter_mut()
        .for_each(|profile| profile.as_object_mut().unwrap().retain(|name, _| name != "snapshot" && name != "text"));
    let entries: Vec<Value> = all.iter().map(|profile| json!({ "resource": profile })).collect();
    scratch.write("differentials.json", json!({ "resourceType": "Bundle", "entry": entries }).to_string());
    all.retain(|profile| profile["kind"] == "resource");
    all
}

fn entries<'a>(profiles: impl Iterator<Item = &'a Value>) -> String {
    profiles
        .map(|profile| format!("{} = {},\n", pascal_case(profile["id"].as_str().unwrap()), profile["url"]))
        .collect()
}

#[test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
fn a_differential_gives_what_its_snapshot_gives_and_the_examples_keep_their_invariants() {
    let scratch = Scratch::new(&manifest("differentials", "fhir-dsl"));
    let mut profiles = take_out_snapshots(&scratch);
    profiles.retain(|profile| ON_OTHER_GUIDES.iter().all(|(id, _)| profile["id"] != *id));
    let (wanted, packages) = (entries(profiles.iter()), [PACKAGE, MCODE].map(data::path));
    let names = profiles.iter().map(|profile| pascal_case(profile["id"].as_str().unwrap()));
    let pairs: String = names
        .map(|name| format!("[Profile::of::<published::{name}>(), Profile::of::<derived::{name}>()],\n"))
        .collect();
    let schema = format!(
        "fhir_dsl::fhir_schema!(pub mod published {{ definitions = {packages:?}, profiles = {{ {wanted} }} }});\n\
         fhir_dsl::fhir_schema!(pub mod derived {{ definitions = [\"differentials.json\"], profiles = {{ {wanted} }} }});\n\
         const PAIRS: &[[Profile; 2]] = &[{pairs}];"
    );
    scratch.write("src/schema.rs", schema);
    scratch.write("src/main.rs", include_str!("programs/differentials.rs"));
    scratch.write(
        "examples.ndjson",
        of_both("package/example/").iter().map(|example| format!("{example}\n")).collect::<String>(),
    );
    let output = scratch.run();
    println!("{output}");
    assert!(output.starts_with(&format!("{} profiles\n", profiles.len())), "{output}");
}

#[test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
fn a_base_from_another_guide_is_named() {
    let scratch = Scratch::new(&manifest("other-guides", "fhir-dsl"));
    let profiles = take_out_snapshots(&scratch);
    let wanted = entries(ON_OTHER_GUIDES.iter().map(|(id, _)| profiles.iter().find(|own| own["id"] == *id).unwrap()));
    let keys = format!("definitions = [\"differentials.json\"], profiles = {{\n{wanted}}}");
    scratch.write("src/main.rs", format!("fhir_dsl::fhir_schema!(mod guide {{ {keys} }});\nfn main() {{}}"));
    let expected = ON_OTHER_GUIDES.map(|(_, base)| ["its base is missing", base]);
    scratch.assert_errors(&expected.each_ref().map(|words| &words[..]));
}

#[test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
fn mcode_comes_from_a_cache_with_us_core_whose_statement_it_imports() {
    let statement = "http://hl7.org/fhir/us/mcode/CapabilityStatement/mcode-sender-patients-with-cancer-condition";
    let patient = "http://hl7.org/fhir/us/mcode/StructureDefinition/mcode-cancer-patient";
    let keys = format!(
        "package_cache = \"cache\", packages = [\"hl7.fhir.us.mcode#4.0.0\"], capabilities = {statement:?}, \
         profiles = {{ CancerPatient = {patient:?} }}"
    );
    let queries = [
        "search Patient as ehr::CancerPatient where family eq \"S\" select race => |race| race.text",
        "search CareTeam where role eq \"x\"",
        "search Patient where has Condition.subject(code in \"urn:cancers\")",
        "search Claim",
    ];
    let scratch = with_queries("mcode-cache", &keys, &queries);
    for (package, name) in [(PACKAGE, "hl7.fhir.us.core#6.1.0"), (MCODE, "hl7.fhir.us.mcode#4.0.0")] {
        let archive = flate2::read::GzDecoder::new(std::fs::File::open(data::path(package)).unwrap());
        tar::Archive::new(archive).unpack(scratch.path(&format!("cache/{name}"))).unwrap();
    }
    scratch.assert_errors(&[&["resource type Claim", "Goal, Group"]]);
}
