use fhir_dsl::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let query = fhir_query!(search Observation where value-quantity gt 5mg);
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
