use fhir_dsl::{r4, r5};

fn main() -> fhir_dsl::Result<()> {
    let search = r5::Patient::search().filter(r4::Patient::FAMILY.eq("Smith"));
    println!("{}", search.no_cache().compile()?.relative_url());
    Ok(())
}
