//! The `macro_rules!` front of `fhir_schema!`, which passes `$crate` so that it works when the dependency is renamed.

/// A module for one server or implementation guide, made from its files while compiling. It needs the feature `schema`.
///
/// ```text
/// fhir_schema! {
///     pub mod ehr {
///         version = r4,
///         definitions = ["fhir/us-core-6.1.0.tgz", "fhir/our-parameters.json"],
///         capabilities = "fhir/metadata.json",
///         allow = [Patient.race, include Encounter.patient],
///         profiles = { UsCorePatient = "http://hl7.org/fhir/us/core/StructureDefinition/us-core-patient" },
///     }
/// }
/// ```
///
/// | Key | Meaning |
/// |---|---|
/// | `version` | `r4`, which is the default, `r4b` or `r5`. |
/// | `definitions` | Packages, unpacked packages and JSON files, from the folder of the crate's manifest. Their search parameters are added. |
/// | `capabilities` | A saved `GET /metadata`, or the canonical URL of a statement among the definitions. A query on what it does not list does not compile. |
/// | `allow` | What works on the server though its statement does not list it. |
/// | `profiles` | A struct to make for each of these profiles. |
///
/// Every key is optional. The module has its own `fhir_query!`, the structs, and a constant for each added parameter,
/// such as `ehr::patient::RACE`.
#[macro_export]
macro_rules! fhir_schema {
    ($($module:tt)*) => { $crate::__private::schema! { [$crate] $($module)* } };
}
