use fhir_dsl::fhir_query;

fn main() {
    let search = fhir_query!(search Encounter include patient select subject.managingOrganization.name);
    for row in search.decode("").unwrap().data {
        println!("{row:?}");
    }
}
