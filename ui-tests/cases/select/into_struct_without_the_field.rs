use fhir_dsl::fhir_query;

#[derive(Debug)]
struct Person {
    id: String,
}

fn main() {
    let search = fhir_query!(search Patient select id, gender into Person);
    for row in search.decode("").unwrap().data {
        println!("{row:?}");
    }
}
