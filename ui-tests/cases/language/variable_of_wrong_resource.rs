use fhir_dsl::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let doctor = fhir_dsl::r4::Practitioner::default();
    let query = fhir_query!(search Observation where subject eq doctor);
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
