use fhir_dsl::fhir_query;

fn main() {
    let _ = fhir_query!(search Patient select it: RelatedPerson.patient(sort email).id);
}
