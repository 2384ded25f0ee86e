#![deny(unused_must_use)]

use fhir_dsl::r4::Patient;

fn main() {
    let search = Patient::search();
    search.filter(Patient::FAMILY.eq("Smith"));
}
