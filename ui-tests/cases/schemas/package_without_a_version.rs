fhir_dsl::fhir_schema! {
    mod guide {
        package_cache = "fhir/packages",
        packages = ["hl7.fhir.us.core"],
    }
}

fn main() {}
