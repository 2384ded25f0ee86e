use fhir_dsl::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let query = fhir_query!(search Observation where subject.famly eq "Smith");
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
