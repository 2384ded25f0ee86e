#[derive(fhir_dsl::FhirProfile)]
#[fhir(base = Patient, url = "urn:sponsored", param("sponsor", reference, expression = "Patient.sponsor"))]
struct Sponsored {
    id: String,
}

fn main() {}
