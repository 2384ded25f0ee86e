fhir_dsl::fhir_schema! {
    mod guide {
        definitions = ["guide.json"],
        profiles = { Lab = "https://example.org/guide/lab" },
        enums = true,
    }
}

fn main() {
    let _ = guide::fhir_query!(search Observation as guide::Lab where status eq ["final", "preliminary"]);
}
