use fhir_dsl::fhir_query;

fn main() {
    let _ = fhir_query!(search Patient select it: Observation.patien(limit 1).id);
}
