fhir_dsl::fhir_schema! {
    mod ehr {
        definitions = ["fhir/us-core.tgz"],
    }
}

fn main() {}
