use fhir_dsl::fhir_query;

fn main() {
    let _ = fhir_query!(search Patient select it: Observation.patient(where cod eq "x").id);
}
