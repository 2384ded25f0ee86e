use fhir_dsl::fhir_query;

fn main() {
    let _ = fhir_query!(search Patient select it: Encounter.patient() { n: Observation.encounter(where date ge "2020-13").count() });
}
