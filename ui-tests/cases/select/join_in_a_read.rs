use fhir_dsl::fhir_query;

fn main() {
    let search = fhir_query!(read Encounter "1" select subject.name);
    println!("{:?}", search.decode("").unwrap());
}
