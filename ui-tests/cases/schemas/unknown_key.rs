fhir_dsl::fhir_schema! {
    mod ehr {
        definition = [],
    }
}

fn main() {}
