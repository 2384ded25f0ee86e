use fhir_dsl::r4::{HumanName, Observation, Reference};

fn main() -> fhir_dsl::Result<()> {
    let name = HumanName::default();
    let observation = Observation { subject: Some(Reference::to(&name)?), ..Default::default() };
    println!("{}", observation.to_json());
    Ok(())
}
