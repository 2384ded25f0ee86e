#![deny(deprecated)]

use fhir_dsl::fhir_query;

fn main() {
    let _ = fhir_query!(search Observation select component.where(code.coding.code = "http://loinc.org|8480-6"));
}
