use fhir_dsl::fhir_query;

fn main() {
    let search = fhir_query!(search Patient select name[0].family or 0);
    for row in search.decode("").unwrap().data {
        println!("{row:?}");
    }
}
