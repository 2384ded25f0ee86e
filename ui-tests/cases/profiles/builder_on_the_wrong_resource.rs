use fhir_dsl::FhirProfile;

#[derive(FhirProfile)]
#[fhir(base = Patient, url = "https://example.org/registered")]
struct Registered {
    id: String,
}

fn main() {
    let _ = fhir_dsl::r4::Practitioner::search().with_profile::<Registered>();
}
