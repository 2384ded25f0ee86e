use fhir_dsl::fhir_query;

fn main() {
    let search = fhir_query!(search Encounter select participant.actor);
    for row in search.decode("").unwrap().data {
        println!("{row:?}");
    }
}
