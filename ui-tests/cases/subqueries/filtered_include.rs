use fhir_dsl::fhir_query;

fn main() {
    let _ = fhir_query!(search Patient revinclude Observation.patient(code eq "x"));
}
