use fhir_dsl::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let maybe = Some("Smith");
    let query = fhir_query!(search Patient where family eq maybe);
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
