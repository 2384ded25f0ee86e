use fhir_dsl::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let size = "50";
    let query = fhir_query!(search Patient count size);
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
