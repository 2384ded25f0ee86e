use fhir_dsl::fhir_query;

fn main() {
    let search = fhir_query!(search Observation summary true select component.interpretation);
    println!("{:?}", search.compile());
}
