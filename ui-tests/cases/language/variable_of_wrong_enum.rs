use fhir_dsl::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let status = fhir_dsl::r4::EncounterStatus::Finished;
    let query = fhir_query!(search Patient where gender eq status);
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
