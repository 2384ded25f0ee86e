use fhir_dsl::r4::Observation;

fn main() -> fhir_dsl::Result<()> {
    let search = Observation::search().filter(Observation::CODE.of_type("a|b|c"));
    println!("{}", search.no_cache().compile()?.relative_url());
    Ok(())
}
