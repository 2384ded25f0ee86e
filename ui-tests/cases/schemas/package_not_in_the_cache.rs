fhir_dsl::fhir_schema! {
    mod guide {
        package_cache = "fhir/packages",
        packages = ["hl7.fhir.us.core#6.1.0"],
    }
}

fn main() {}
