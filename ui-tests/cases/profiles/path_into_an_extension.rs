use fhir_dsl::{FhirProfile, fhir_query};

#[derive(FhirProfile)]
#[fhir(base = Patient, url = "https://example.org/registered")]
struct Registered {
    id: String,
    #[fhir(extension)]
    ward: Ward,
}

#[derive(fhir_dsl::FhirExtension)]
#[fhir(url = "https://example.org/ward")]
struct Ward {
    floor: i32,
}

fn main() {
    let found = fhir_query!(search Patient as Registered select id, ward.floor).decode("").unwrap();
    let _ = found.data[0].id.len();
}
