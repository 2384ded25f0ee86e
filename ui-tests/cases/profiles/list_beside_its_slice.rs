use fhir_dsl::r4::Identifier;
use fhir_dsl::{FhirProfile, fhir_query};

#[derive(FhirProfile)]
#[fhir(base = Patient, url = "https://example.org/registered")]
struct Registered {
    id: String,
    identifier: Vec<Identifier>,
    #[fhir(slice(identifier, system = "urn:mrn"))]
    mrn: Identifier,
}

fn main() {
    let _ = fhir_query!(search Patient as Registered select id);
}
