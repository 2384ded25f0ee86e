use fhir_dsl::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let query = fhir_query!(search Patient where active eq "yes");
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
