use fhir_dsl::fhir_query;

fn main() {
    let search = fhir_query!(search Encounter include patient select subject.brithDate);
    for row in search.decode("").unwrap().data {
        println!("{row:?}");
    }
}
