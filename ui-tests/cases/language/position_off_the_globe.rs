use fhir_dsl::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let query = fhir_query!(search Location where near eq "95|10");
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
