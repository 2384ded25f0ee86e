fhir_dsl::fhir_schema! {
    mod guide {
        enums = yes,
    }
}

fn main() {}
