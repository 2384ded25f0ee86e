use fhir_dsl::fhir_query;

fn main() {
    let _ = fhir_query!(search Observation select it: coalesce(valueString, valueQuantity.value));
}
