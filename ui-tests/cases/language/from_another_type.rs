use fhir_dsl::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let base = fhir_query!(search Patient);
    let query = fhir_query!(search Observation from base);
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
