use fhir_dsl::r5::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let query = fhir_query!(search Encounter where status eq "finished");
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
