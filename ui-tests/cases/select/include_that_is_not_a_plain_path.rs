use fhir_dsl::fhir_query;

fn main() {
    let search = fhir_query!(search Library include composed-of select relatedArtifact.resource.id);
    for row in search.decode("").unwrap().data {
        println!("{row:?}");
    }
}
