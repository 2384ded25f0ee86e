//! Derives a profile, registers two patients by it, finds one by a custom parameter, and updates her.
//!
//! `cargo run --example profile --features testing`

use fhir_dsl::r4::{AdministrativeGender, HumanName, Identifier, Patient};
use fhir_dsl::testing::Sandbox;
use fhir_dsl::{FhirExtension, FhirProfile, Rest, Result, fhir_query};

#[derive(FhirProfile, Debug, Clone)]
#[fhir(base = Patient, url = "https://example.org/StructureDefinition/registered")]
#[fhir(param("home-clinic", token))]
struct Registered {
    id: Option<String>,
    gender: AdministrativeGender,
    #[fhir(min = 1)]
    name: Vec<HumanName>,
    #[fhir(slice(identifier, system = "urn:mrn"))]
    mrn: Identifier,
    #[fhir(extension = "https://example.org/StructureDefinition/home-clinic", value = code)]
    home_clinic: Option<String>,
    #[fhir(extension)]
    interpreter: Option<Interpreter>,
    #[fhir(rest)]
    rest: Rest<Patient>,
}

#[derive(FhirExtension, Debug, Clone)]
#[fhir(url = "https://example.org/StructureDefinition/interpreter")]
struct Interpreter {
    #[fhir(value = code)]
    language: String,
    on_site: Option<bool>,
}

#[tokio::main]
async fn main() -> Result<()> {
    let home_clinic = "Patient.extension('https://example.org/StructureDefinition/home-clinic').value";
    let sandbox = Sandbox::builder().search_parameter("Patient", "home-clinic", "token", home_clinic).start().await?;
    let client = sandbox.client();
    client.create(&registered("Okafor", "100", "north")).await?;
    client.create(&registered("Lind", "101", "south")).await?;

    let north = fhir_query!(search Patient as Registered where home-clinic eq "north" select id, gender, mrn.value!);
    println!("GET {}", north.compile()?.relative_url());
    for row in north.all(&client).await?.data {
        println!("MRN {} is {}", row.value, row.gender);

        let mut patient = fhir_query!(read Patient as Registered row.id).execute(&client).await?;
        patient.interpreter = Some(Interpreter { language: "ig".into(), on_site: Some(true) });
        let written = client.update(&patient).await?;
        println!("Version {} asks for an interpreter", written.version().unwrap_or("?"));
    }

    if let Err(error) = Registered::try_from(Patient::default()) {
        println!("\nAn empty Patient is not registered:");
        error.problems().iter().for_each(|problem| println!("  {problem}"));
    }
    Ok(())
}

fn registered(family: &str, mrn: &str, clinic: &str) -> Registered {
    Registered {
        id: None,
        gender: AdministrativeGender::Female,
        name: vec![HumanName { family: Some(family.into()), ..Default::default() }],
        // The slice fills in the system.
        mrn: Identifier { value: Some(mrn.into()), ..Default::default() },
        home_clinic: Some(clinic.into()),
        interpreter: None,
        rest: Rest::default(),
    }
}
