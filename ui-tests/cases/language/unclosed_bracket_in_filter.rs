#![deny(deprecated)]

use fhir_dsl::fhir_query;

fn main() {
    let _ = fhir_query!(search Patient where _filter eq "(family eq Smith or given eq Ann");
}
