use fhir_dsl::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let query = fhir_query!(search Patient where has Condition.encounter(code eq "x"));
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
