fhir_dsl::fhir_schema! {
    mod ehr {
        allow = [Patient.race],
    }
}

fn main() {
    let found = ehr::fhir_query!(search Patient).decode("").unwrap();
    let _ = found.data.len();
}
