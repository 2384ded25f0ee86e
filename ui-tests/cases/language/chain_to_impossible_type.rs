use fhir_dsl::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let query = fhir_query!(search Observation where subject:Practitioner.family eq "Smith");
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
