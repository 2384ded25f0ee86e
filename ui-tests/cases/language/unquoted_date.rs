use fhir_dsl::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let query = fhir_query!(search Patient where birthdate ge 1990-01-01);
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
