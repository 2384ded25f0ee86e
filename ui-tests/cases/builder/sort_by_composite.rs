use fhir_dsl::r4::Observation;

fn main() -> fhir_dsl::Result<()> {
    let search = Observation::search().sort(Observation::CODE_VALUE_QUANTITY.desc());
    println!("{}", search.no_cache().compile()?.relative_url());
    Ok(())
}
