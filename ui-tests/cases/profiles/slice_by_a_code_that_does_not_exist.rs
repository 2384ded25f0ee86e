use fhir_dsl::r4::Identifier;
use fhir_dsl::{FhirProfile, fhir_query};

#[derive(FhirProfile)]
#[fhir(base = Patient, url = "https://example.org/registered")]
struct Registered {
    id: String,
    #[fhir(slice(identifier, use = "oficial"))]
    official: Identifier,
}

fn main() {
    let _ = fhir_query!(search Patient as Registered select id);
}
