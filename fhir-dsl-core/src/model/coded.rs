//! Between the enum of a required binding and the codings that hold its codes.

use fhir_dsl_schema::ValueSet;

/// Which of some codings, each a system and a code, carries the bound code. In order of preference: one that is in
/// the value set; one with a code of the set and no system; one of the set's systems with another code.
pub fn bound_code<'a>(set: &ValueSet, codings: &[(Option<&str>, &'a str)]) -> Option<&'a str> {
    let rank = |&(system, code): &(Option<&str>, &str)| match system {
        None => set.contains(code).then_some(1),
        Some(system) => {
            let of_system = set.codes.iter().filter(|known| known.system == system);
            of_system.map(|known| if known.code == code { 0 } else { 2 }).min()
        }
    };
    let ranked = codings.iter().filter_map(|coding| Some((rank(coding)?, coding.1)));
    ranked.min_by_key(|ranked| ranked.0).map(|ranked| ranked.1)
}

/// The system of one of the set's codes. Any other code is taken to be of its first system.
pub fn code_system(set: &ValueSet, code: &str) -> Option<&'static str> {
    set.codes.iter().find(|known| known.code == code).or(set.codes.first()).map(|known| known.system)
}
