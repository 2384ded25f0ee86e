use fhir_dsl::fhir_query;

fn main() {
    let search = fhir_query!(search Patient where gender in "male");
    println!("{:?}", search.compile());
}
