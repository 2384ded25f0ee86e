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
/// | `packages` | Packages from FHIR's package cache, as `"hl7.fhir.us.core#6.1.0"`, with the dependencies that are in it. |
/// | `package_cache` | That cache, if it is neither `FHIR_PACKAGE_CACHE` nor `~/.fhir/packages`. |
/// | `capabilities` | A saved `GET /metadata`, or the canonical URL of a statement among the definitions. A query on what it does not list does not compile. |
/// | `allow` | What works on the server though its statement does not list it. |
/// | `profiles` | A struct to make for each of these profiles, from its snapshot or else from its differential. |
/// | `enums` | With `true`, a code with a required binding is an enum, if the definitions list its codes. |
/// | `narrow_references` | With `true`, a reference has only the profile's targets. |
/// | `all_slices` | With `true`, slices that are told apart by a value set, a type, a profile or presence get fields. |
///
/// Every key is optional. The module has its own `fhir_query!`, the structs, and a constant for each added parameter,
/// such as `ehr::patient::RACE`.
///
/// ```
/// fhir_dsl::fhir_schema! {
///     pub mod ehr {
///         definitions = ["examples/fhir/definitions.json"],
///         profiles = { Registered = "https://example.org/StructureDefinition/registered" },
///     }
/// }
///
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// let north = ehr::fhir_query!(search Patient as ehr::Registered where home-clinic eq "north" select id, mrn);
/// assert_eq!(north.compile()?.params()[1], ("home-clinic".into(), "north".into()));
/// # Ok(()) }
/// ```
#[macro_export]
macro_rules! fhir_schema {
    ($($module:tt)*) => { $crate::__private::schema! { [$crate] $($module)* } };
}
