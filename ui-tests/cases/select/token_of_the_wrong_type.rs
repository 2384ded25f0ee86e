use fhir_dsl::fhir_query;

fn main() {
    let code = 8480;
    let _ = fhir_query!(search Observation select it: code.has_coding(code));
}
