fhir_dsl::fhir_schema! {
    mod guide {
        definitions = ["guide.json"],
        profiles = { Person = "https://example.org/guide/person" },
    }
}

fn main() {
    let _ = guide::fhir_query!(search Patient as guide::Person without filter);
}
