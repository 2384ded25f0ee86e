use fhir_dsl::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let query = fhir_query!(search Patient where birthdate >= "1990");
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
