use fhir_dsl::r4::{Condition, Patient};

fn main() -> fhir_dsl::Result<()> {
    let search = Patient::search().revinclude(Condition::ENCOUNTER);
    println!("{}", search.no_cache().compile()?.relative_url());
    Ok(())
}
