fhir_dsl::fhir_schema! {
    mod ehr {
        profiles = { Registered = "https://example.org/registered" },
    }
}

fn main() {}
