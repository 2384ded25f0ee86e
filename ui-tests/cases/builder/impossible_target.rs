use fhir_dsl::r4::{Device, Patient};

fn main() -> fhir_dsl::Result<()> {
    let search = Patient::search().include(Patient::GENERAL_PRACTITIONER.to::<Device>());
    println!("{}", search.no_cache().compile()?.relative_url());
    Ok(())
}
