use fhir_dsl::fhir_query;

fn main() {
    let search = fhir_query!(search Encounter select subject.name);
    for row in search.decode("").unwrap().data {
        println!("{row:?}");
    }
}
