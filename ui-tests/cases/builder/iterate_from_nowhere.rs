use fhir_dsl::r4::{Encounter, Patient};

fn main() -> fhir_dsl::Result<()> {
    let search = Encounter::search().include_iterate(Patient::ORGANIZATION);
    println!("{}", search.no_cache().compile()?.relative_url());
    Ok(())
}
