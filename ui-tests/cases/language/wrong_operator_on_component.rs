use fhir_dsl::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let query = fhir_query!(search Observation where code-value-quantity(code not "x", value-quantity gt 100));
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
