use fhir_dsl::{FhirProfile, fhir_query};

#[derive(FhirProfile)]
#[fhir(base = Patient, url = "https://example.org/registered")]
struct Registered {
    id: String,
    #[fhir(extension = "https://example.org/ward")]
    ward: Option<String>,
}

fn main() {
    let _ = fhir_query!(search Patient as Registered select id);
}
