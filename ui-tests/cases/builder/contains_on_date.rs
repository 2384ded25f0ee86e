use fhir_dsl::r4::Patient;

fn main() -> fhir_dsl::Result<()> {
    let search = Patient::search().filter(Patient::BIRTHDATE.contains("1990"));
    println!("{}", search.no_cache().compile()?.relative_url());
    Ok(())
}
