use fhir_dsl::fhir_query;

fn main() {
    let search = fhir_query!(search Encounter revinclude Observation.encounter select Observation.encounter { id, staus });
    for row in search.decode("").unwrap().data {
        println!("{row:?}");
    }
}
