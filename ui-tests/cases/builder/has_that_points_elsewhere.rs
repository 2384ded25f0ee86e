use fhir_dsl::r4::{Condition, Patient};

fn main() -> fhir_dsl::Result<()> {
    let search = Patient::search().filter(Condition::ENCOUNTER.has(Condition::CODE.eq("x")));
    println!("{}", search.no_cache().compile()?.relative_url());
    Ok(())
}
