use fhir_dsl::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let query = fhir_query!(search Patient where family eq "Smith" and);
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
