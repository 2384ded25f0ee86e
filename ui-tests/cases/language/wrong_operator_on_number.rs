use fhir_dsl::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let query = fhir_query!(search RiskAssessment where probability exact 0.5);
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
