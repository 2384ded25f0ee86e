use fhir_dsl::fhir_query;

fn main() {
    let search = fhir_query!(search Patient select gender! or "unknown");
    for row in search.decode("").unwrap().data {
        println!("{row:?}");
    }
}
