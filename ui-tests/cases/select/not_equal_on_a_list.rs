use fhir_dsl::fhir_query;

fn main() {
    let _ = fhir_query!(search Observation select component.where(code.coding.code != "8480-6").code);
}
