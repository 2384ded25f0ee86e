use fhir_dsl::r4::{Observation, Patient};

fn main() -> fhir_dsl::Result<()> {
    let search = Patient::search().filter(Observation::CODE.eq("x"));
    println!("{}", search.no_cache().compile()?.relative_url());
    Ok(())
}
