//! What the derives implement.

use fhir_dsl_core::error::Result;
use fhir_dsl_core::model::{Resource, Version};
use fhir_dsl_core::validate::ProfileInvariants;

use super::definition::Definition;
use super::read::Reader;
use super::write::Writer;

/// A struct that narrows a resource type. `#[derive(FhirProfile)]` and `fhir_schema!` implement it.
///
/// ```
/// use fhir_dsl::FhirProfile;
/// use fhir_dsl::r4::{AdministrativeGender, Patient};
///
/// #[derive(FhirProfile)]
/// #[fhir(base = Patient, url = "https://example.org/registered")]
/// struct Registered { gender: AdministrativeGender }
///
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// let ann = Patient { gender: Some(AdministrativeGender::Female), ..Default::default() };
/// assert_eq!(Registered::try_from(ann)?.gender, AdministrativeGender::Female);
/// assert!(Registered::try_from(Patient::default()).is_err());
/// # Ok(()) }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a profile",
    note = "a profile is a struct with `#[derive(FhirProfile)]`, or one that `fhir_schema!` makes"
)]
pub trait FhirProfile: Record + Send + 'static {
    /// Its canonical URL, which `_profile` and `meta.profile` hold.
    const PROFILE_URL: &'static str;

    /// The resource type that it narrows.
    type Base: Resource;

    /// Checks the profile's rules, as a write does, and then the structure of the resource that it would send.
    fn validate(&self) -> Result<()>;

    /// Like [`validate`](Self::validate), and it checks the invariants of the version and of a generated profile too. It
    /// gives the warnings.
    #[cfg(feature = "fhirpath")]
    fn validate_invariants(&self) -> Result<Vec<fhir_dsl_core::error::Problem>> {
        let schema = <Self::Base as Resource>::Version::schema();
        fhir_dsl_core::fhirpath::check_profile_invariants(schema, &super::write::conforming(self)?, Self::INVARIANTS)
    }
}

/// A struct that is an extension. `#[derive(FhirExtension)]` and `fhir_schema!` implement it.
///
/// ```
/// use fhir_dsl::{FhirExtension, FhirProfile};
///
/// #[derive(FhirExtension)]
/// #[fhir(url = "https://example.org/pet")]
/// struct Pet { #[fhir(value = string)] name: String }
///
/// #[derive(FhirProfile)]
/// #[fhir(base = Patient, url = "https://example.org/pet-owner")]
/// struct PetOwner { #[fhir(extension)] pet: Option<Pet> }
///
/// # fn main() {
/// let patient = fhir_dsl::r4::Patient::from(PetOwner { pet: Some(Pet { name: "Rex".into() }) });
/// assert_eq!(patient.extension.len(), 1);
/// # }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an extension",
    note = "give its struct `#[derive(FhirExtension)]`, or give this field the URL: `#[fhir(extension = \"https://…\")]`"
)]
pub trait FhirExtension: Record {
    /// Its canonical URL.
    const EXTENSION_URL: &'static str;

    /// The release that it belongs to.
    type Version: Version;
}

/// The URL of an extension that must be of the version `V`.
pub const fn extension_url<V, E: FhirExtension<Version = V>>() -> &'static str {
    E::EXTENSION_URL
}

/// A struct that is read from a JSON object and written to one.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a profile or an extension")]
pub trait Record: Sized {
    #[doc(hidden)]
    const DEFINITION: &'static Definition;

    #[doc(hidden)]
    const INVARIANTS: &'static [ProfileInvariants] = &[];

    /// Gives `None` only if the reader has found a violation.
    #[doc(hidden)]
    fn read_fields(reader: &mut Reader<'_, '_>) -> Option<Self>;

    /// Gives the writer `rest`, if there is one, and then each field.
    #[doc(hidden)]
    fn write_fields(&self, writer: &mut Writer);
}

/// Names the type of a field's values, for a `select` in another module or crate.
pub trait FieldType<const FIELD: usize> {
    /// Without its `Option` or `Vec`.
    type Item;
}

/// Holds only for `T` itself. It is there for its message.
#[diagnostic::on_unimplemented(message = "this field must be of type `{T}`, not `{Self}`", label = "expected `{T}`")]
pub trait ElementOf<T> {
    /// The value itself.
    fn from_element(element: T) -> Self;

    /// The value itself.
    fn as_element(&self) -> &T;
}

#[diagnostic::do_not_recommend]
impl<T> ElementOf<T> for T {
    fn from_element(element: T) -> Self {
        element
    }

    fn as_element(&self) -> &T {
        self
    }
}
