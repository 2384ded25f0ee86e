use fhir_dsl::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let name = "Smith";
    let query = fhir_query!(search Patient where family eq? name);
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
