fhir_dsl::fhir_schema! {
    mod guide {
        definitions = ["guide.json"],
        profiles = { Person = "https://example.org/guide/person" },
        enums = true,
    }
}

fn main() {
    guide::Person::new(Vec::new()).ward = Some(guide::Ward::East);
}
