use fhir_dsl::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let query = fhir_query!(read Patient "1" where active eq true);
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
