use fhir_dsl::fhir_query;

fn main() {
    let search = fhir_query!(search Organization include partof select partOf.partOf.name);
    for row in search.decode("").unwrap().data {
        println!("{row:?}");
    }
}
