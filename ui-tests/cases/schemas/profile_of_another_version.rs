#[derive(fhir_dsl::FhirProfile)]
#[fhir(version = r5, base = Patient, url = "https://example.org/registered")]
struct Registered {
    id: String,
}

fn main() {
    let _ = fhir_dsl::fhir_query!(search Patient as Registered);
}
