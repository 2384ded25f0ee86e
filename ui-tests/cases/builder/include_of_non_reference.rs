use fhir_dsl::r4::Patient;

fn main() -> fhir_dsl::Result<()> {
    let search = Patient::search().include(Patient::FAMILY);
    println!("{}", search.no_cache().compile()?.relative_url());
    Ok(())
}
