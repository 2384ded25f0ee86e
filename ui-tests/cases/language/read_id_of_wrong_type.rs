use fhir_dsl::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let id = 7;
    let query = fhir_query!(read Patient id);
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
