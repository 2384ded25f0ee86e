use fhir_dsl::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let query = fhir_query!(search Patient where has Condition.patient(code eq "x" and onset-date gt "2020"));
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
