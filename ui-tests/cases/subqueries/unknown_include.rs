use fhir_dsl::fhir_query;

fn main() {
    let _ = fhir_query!(search Patient select it: MedicationRequest.patient(include medicaton).id);
}
