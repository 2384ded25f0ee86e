use fhir_dsl::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let query = fhir_query!(search Patient count 10 count 20);
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
