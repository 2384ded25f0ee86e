fhir_dsl::fhir_schema! {
    mod guide {
        definitions = ["guide.json"],
        profiles = { Lab = "https://example.org/guide/lab" },
        all_slices = true,
    }
}

fn main() {
    let _ = guide::fhir_query!(search Observation as guide::Lab select laboratory);
}
