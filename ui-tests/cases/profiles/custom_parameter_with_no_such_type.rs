use fhir_dsl::{FhirProfile, fhir_query};

#[derive(FhirProfile)]
#[fhir(base = Patient, url = "https://example.org/registered", param("home-clinic", tokn))]
struct Registered {
    id: String,
}

fn main() {
    let _ = fhir_query!(search Patient as Registered select id);
}
