use fhir_dsl::fhir_query;

fn main() {
    let search = fhir_query!(search Observation select value.unit);
    for row in search.decode("").unwrap().data {
        println!("{row:?}");
    }
}
