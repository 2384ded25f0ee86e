use fhir_dsl::fhir_query;

fn main() {
    let _ = fhir_query!(search Observation select component.where(valueString > 140).code);
}
