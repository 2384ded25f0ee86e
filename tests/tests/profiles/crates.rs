//! Profiles and schemas that are defined in one crate and used in another.

use crate::scratch::{Scratch, manifest, workspace};

const GUIDE: &str = r#"
//! A guide.
#![deny(missing_docs)]

/// Patients.
pub mod patients {
    use fhir::r4::{AdministrativeGender, Identifier};

    /// A profile.
    #[derive(fhir::FhirProfile)]
    #[fhir(crate = fhir, base = Patient, url = "urn:registered", param("home-clinic", token))]
    pub struct Registered {
        gender: AdministrativeGender,
        #[fhir(slice(identifier, system = "urn:mrn"))]
        mrn: Identifier,
        #[fhir(extension)]
        ward: Ward,
    }

    /// An extension.
    #[derive(fhir::FhirExtension)]
    #[fhir(crate = ::fhir, url = "urn:ward")]
    pub struct Ward(pub i32);
}

/// A struct of the same name.
pub mod archive {
    /// Another profile.
    #[derive(fhir::FhirProfile)]
    #[fhir(crate = fhir, base = Patient, url = "urn:archived")]
    pub struct Registered {
        id: String,
    }
}

fhir::fhir_schema! {
    pub mod ehr {
        definitions = ["definitions.json"],
        profiles = { Registered = "https://example.org/StructureDefinition/registered" },
    }
}
"#;

const PROGRAM: &str = r##"
use guide::patients::Registered as Renamed;

fn main() -> hl7::Result<()> {
    let page = r#"{"resourceType": "Bundle", "type": "searchset", "entry": [{"resource": {"resourceType": "Patient",
        "id": "ann", "gender": "female", "identifier": [{"system": "urn:mrn", "value": "100"}],
        "extension": [{"url": "urn:ward", "valueInteger": 4}]}}]}"#;
    let clinic = "north";
    let derived = hl7::fhir_query!(search Patient as Renamed where home-clinic eq clinic select gender, mrn.value!, ward);
    let row = derived.decode(page)?.data.remove(0);
    println!("{} {} {} {}", derived.compile()?.relative_url(), row.gender, row.value, row.ward.0);
    println!("{}", hl7::fhir_query!(search Patient as guide::archive::Registered).compile()?.relative_url());

    let generated = guide::ehr::fhir_query!(search Patient as guide::ehr::Registered where home-clinic eq clinic select mrn);
    println!("{:?}", generated.decode(page)?.data[0].mrn.value);
    Ok(())
}
"##;

#[test]
fn a_profile_works_in_another_crate_whatever_each_calls_fhir_dsl() {
    let scratch = Scratch::new(&format!("{}guide = {{ path = \"guide\" }}\n", manifest("two-crates", "hl7")));
    scratch.write("guide/Cargo.toml", manifest("guide", "fhir"));
    scratch.write("guide/src/lib.rs", GUIDE);
    scratch.write(
        "guide/definitions.json",
        std::fs::read(workspace().join("fhir-dsl/examples/fhir/definitions.json")).unwrap(),
    );
    scratch.write("src/main.rs", PROGRAM);
    let expected = "Patient?_profile=urn:registered&home-clinic=north&_elements=id%2Cgender%2Cidentifier%2Cextension female 100 4\n\
                    Patient?_profile=urn:archived\n\
                    Some(\"100\")\n";
    assert_eq!(scratch.run(), expected);
}
