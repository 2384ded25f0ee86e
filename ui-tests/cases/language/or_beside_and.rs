use fhir_dsl::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let query = fhir_query!(search Patient where active eq true and birthdate lt "1950" or birthdate gt "2010");
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
