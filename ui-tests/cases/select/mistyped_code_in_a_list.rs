use fhir_dsl::fhir_query;

fn main() {
    let _ = fhir_query!(search Patient select name.where(use in ["usual", "oficial"]).given);
}
