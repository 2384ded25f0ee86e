use fhir_dsl::{FhirProfile, fhir_query};

#[derive(FhirProfile)]
#[fhir(base = Observation, url = "https://example.org/registered")]
struct Registered {
    id: String,
    #[fhir(min = 0)]
    status: Option<fhir_dsl::r4::ObservationStatus>,
}

fn main() {
    let _ = fhir_query!(search Observation as Registered select id);
}
