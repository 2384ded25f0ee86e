use fhir_dsl::fhir_query;

fn main() -> fhir_dsl::Result<()> {
    let age = 42;
    let query = fhir_query! {
        search Patient
        where famly eq "Smith" and gender eq "femal" and given eq age
        include general-practitioner:Device
        sort -birth
    };
    println!("{}", query.no_cache().compile()?.relative_url());
    Ok(())
}
