use fhir_dsl::r4::{Device, Patient, Reference};

fn main() -> fhir_dsl::Result<()> {
    let mut patient = Patient::default();
    patient.managing_organization = Some(Reference::to_id::<Device>("1")?);
    println!("{}", patient.to_json());
    Ok(())
}
