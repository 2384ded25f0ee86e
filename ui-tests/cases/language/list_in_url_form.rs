use fhir_dsl::fhir_query;

fn main() {
    let _ = fhir_query!(search Observation where code not "8302-2,29463-7");
}
