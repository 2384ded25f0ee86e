//! Makes a profile's struct from its definition, and checks queries against one server's CapabilityStatement.
//!
//! `cargo run --example schema --features schema,testing`
//!
//! The snapshots in `fhir/definitions.json` are cut down to the elements that they constrain.

use fhir_dsl::Result;
use fhir_dsl::r4::{AdministrativeGender, HumanName, Identifier};
use fhir_dsl::testing::Sandbox;

fhir_dsl::fhir_schema! {
    mod ehr {
        definitions = ["examples/fhir/definitions.json"],
        capabilities = "examples/fhir/metadata.json",
        profiles = { Registered = "https://example.org/StructureDefinition/registered" },
    }
}

#[tokio::main]
async fn main() -> Result<()> {
    // The sandbox learns the custom parameter from the same file.
    let sandbox = Sandbox::builder().json(include_str!("fhir/definitions.json")).start().await?;
    let client = sandbox.client();
    for (family, mrn, clinic) in [("Okafor", "100", "north"), ("Lind", "101", "south")] {
        let mrn = Identifier { value: Some(mrn.into()), ..Default::default() };
        let name = vec![HumanName { family: Some(family.into()), ..Default::default() }];
        let mut patient = ehr::Registered::new(mrn, name, AdministrativeGender::Female);
        patient.home_clinic = Some(clinic.into());
        client.create(&patient).await?;
    }

    // Add `and birthdate ge "1990"`, which this server does not list, and it no longer compiles.
    let north = ehr::fhir_query! {
        search Patient as ehr::Registered
        where home-clinic eq "north"
        select mrn: mrn.value!, family: name[0].family or "unknown", gender
    };
    println!("GET {}", north.compile()?.relative_url());
    for row in north.all(&client).await?.data {
        println!("MRN {} is {}, {}", row.mrn, row.family, row.gender);
    }
    Ok(())
}
