#![deny(deprecated)]

use fhir_dsl::fhir_query;

fn main() {
    let _ = fhir_query!(search Patient where _filter eq "famly eq Smith");
}
