use fhir_dsl::fhir_query;

fn main() {
    let _ = fhir_query!(search Patient select it: Observation.patient(limit 1) { statos });
}
