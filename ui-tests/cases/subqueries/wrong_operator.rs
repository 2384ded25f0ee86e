use fhir_dsl::fhir_query;

fn main() {
    let _ = fhir_query!(search Patient select it: Observation.patient(where date contains "2020").id);
}
