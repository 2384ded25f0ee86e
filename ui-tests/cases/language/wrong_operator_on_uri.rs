use fhir_dsl::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let query = fhir_query!(search ValueSet where url gt "http://example.org");
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
