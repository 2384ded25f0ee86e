use fhir_dsl::fhir_query;

fn main() {
    let since = true;
    let _ = fhir_query!(search Patient select it: Encounter.patient(where date ge since).count());
}
