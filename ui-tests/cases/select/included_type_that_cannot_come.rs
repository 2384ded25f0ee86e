use fhir_dsl::fhir_query;

fn main() {
    let search = fhir_query!(search Patient include general-practitioner select id);
    for device in search.decode("").unwrap().included.of::<fhir_dsl::r4::Device>() {
        println!("{device:?}");
    }
}
