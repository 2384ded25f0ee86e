use fhir_dsl::fhir_query;

fn main() {
    let search = fhir_query!(search Patient include general-practitioner select generalPractitioner.name);
    for row in search.decode("").unwrap().data {
        println!("{row:?}");
    }
}
