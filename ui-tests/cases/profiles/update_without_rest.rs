use fhir_dsl::FhirProfile;

#[derive(FhirProfile)]
#[fhir(base = Patient, url = "https://example.org/registered")]
struct Registered {
    id: String,
}

fn main() {
    let client = fhir_dsl::Client::new("https://example.org").unwrap();
    let _ = client.update(&Registered { id: "1".into() });
}
