use fhir_dsl::fhir_query;

fn main() {
    let search = fhir_query!(search Patient select birthDate => |date| date.as_str().len() or "none");
    for row in search.decode("").unwrap().data {
        println!("{row:?}");
    }
}
