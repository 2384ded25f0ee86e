use fhir_dsl::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let age = 42;
    let query = fhir_query!(search Patient where family eq age);
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
