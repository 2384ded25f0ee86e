use fhir_dsl::fhir_query;

fn main() {
    let _ = fhir_query!(search MedicationRequest include medication select drug: medicationCodeableConcept.text or medicationReference.code.text);
}
