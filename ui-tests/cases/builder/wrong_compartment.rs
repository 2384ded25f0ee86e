use fhir_dsl::r4::{Medication, Patient};

fn main() -> fhir_dsl::Result<()> {
    let search = Medication::search().in_compartment::<Patient>("1");
    println!("{}", search.no_cache().compile()?.relative_url());
    Ok(())
}
