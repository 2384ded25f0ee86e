use fhir_dsl::r4::{Observation, Practitioner, Reference};

fn main() -> fhir_dsl::Result<()> {
    let practitioner = Practitioner::default();
    let observation = Observation { subject: Some(Reference::to(&practitioner)?), ..Default::default() };
    println!("{}", observation.to_json());
    Ok(())
}
