use fhir_dsl::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let base = fhir_query!(search Encounter);
    let query = fhir_query!(search Encounter from base include iterate Patient.organization);
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
