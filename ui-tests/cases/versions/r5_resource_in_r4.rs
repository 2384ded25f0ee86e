use fhir_dsl::r4::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let query = fhir_query!(search DeviceUsage);
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
