use fhir_dsl::fhir_query;

fn main() {
    let search = fhir_query!(search Patient select name.family or "unknown");
    for row in search.decode("").unwrap().data {
        println!("{row:?}");
    }
}
