use fhir_dsl::{FhirProfile, fhir_query};

#[derive(FhirProfile)]
#[fhir(base = Patient, url = "https://example.org/registered", param("home-clinic", token))]
struct Registered {
    id: String,
}

fn main() {
    let found = fhir_query!(search Patient as Registered where home-clinic contains "nor").decode("").unwrap();
    let _ = found.data[0].id.len();
}
