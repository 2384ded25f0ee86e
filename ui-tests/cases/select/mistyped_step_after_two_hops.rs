use fhir_dsl::fhir_query;

fn main() {
    let search = fhir_query!(search Encounter with patient{Patient{organization}} select subject.managingOrganization.nam);
    for row in search.decode("").unwrap().data {
        println!("{row:?}");
    }
}
