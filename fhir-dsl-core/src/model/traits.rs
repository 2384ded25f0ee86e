//! What every version, resource and element can do.

use std::fmt::Debug;

use fhir_dsl_schema::Schema;

use super::layout::Layouts;
use super::type_set::{Digit, TypeLevelId, TypeSet};
use super::{AttachmentParts, Value};
use crate::json::{JsonError, Node};

/// A release of FHIR: `r4::R4`, `r4b::R4B` or `r5::R5`. Only `fhir-dsl` implements it.
pub trait Version: Copy + Debug + Send + Sync + 'static {
    /// The enum of all its resources.
    type AnyResource: DynamicResource<Version = Self> + TypeSet;
    /// Its Attachment datatype.
    type Attachment;
    /// Its Binary resource.
    type Binary: Resource<Version = Self>;
    /// Its Bundle resource.
    type Bundle: Resource<Version = Self>;
    /// Its CapabilityStatement resource.
    type CapabilityStatement: Resource<Version = Self>;
    /// Its Coding datatype.
    type Coding;
    /// Its Extension datatype.
    type Extension: FromJson + ToJson;
    /// Its OperationOutcome resource.
    type OperationOutcome: Resource<Version = Self>;
    /// Its Parameters resource.
    type Parameters: Resource<Version = Self>;
    /// Its ValueSet resource.
    type ValueSet: Resource<Version = Self>;
    /// Its Reference datatype, with the targets `T`.
    type Reference<T>;

    #[doc(hidden)]
    type Digit: Digit;

    #[doc(hidden)]
    fn coding(system: &str, code: &str) -> Self::Coding;

    #[doc(hidden)]
    fn reference<T>(text: String) -> Self::Reference<T>;

    #[doc(hidden)]
    fn reference_json<T>(reference: &Self::Reference<T>) -> String;

    #[doc(hidden)]
    fn attachment_parts(attachment: &Self::Attachment) -> AttachmentParts;

    #[doc(hidden)]
    fn schema() -> &'static Schema;

    #[doc(hidden)]
    fn layouts() -> &'static Layouts;
}

/// A resource type, such as `Patient`. Only `fhir-dsl` implements it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a FHIR resource type",
    note = "for a profile, name its base type and add the profile: `Patient::read(id).with_profile::<P>()`"
)]
pub trait Resource:
    FromJson + ToJson + Value + Clone + Debug + Default + PartialEq + Send + Sync + Unpin + 'static
{
    /// Its `resourceType`: `"Patient"`.
    const RESOURCE_TYPE: &'static str;

    /// The release that it belongs to.
    type Version: Version;

    #[doc(hidden)]
    type TypeId: TypeLevelId;

    /// Its logical id.
    fn id(&self) -> Option<&str>;

    #[doc(hidden)]
    fn from_any(any: &<Self::Version as Version>::AnyResource) -> Option<&Self>;

    /// Decodes what it can. A member of the wrong JSON shape stays in `extra`.
    #[doc(hidden)]
    fn from_node_lenient(node: Node<'_>) -> Self;
}

/// A version's `AnyResource`, whose type is known only at run time.
pub trait DynamicResource:
    FromJson + ToJson + Value + Clone + Debug + PartialEq + Send + Sync + Unpin + 'static
{
    /// The release that it belongs to.
    type Version: Version;

    /// Its `resourceType`.
    fn resource_type(&self) -> &str;

    /// Its logical id.
    fn id(&self) -> Option<&str>;
}

/// What a path can be read as: any model, code, choice or primitive, and `usize` and `f64`.
///
/// Name it to write a generic helper on a [`RowReader`](crate::rows::RowReader). Only `fhir-dsl` and its derives
/// implement it.
pub trait FromJson: Sized {
    /// Decodes one value. `type_name` is its FHIR type, such as `dateTime`; only a choice needs it.
    #[doc(hidden)]
    fn from_node(node: Node<'_>, type_name: &str) -> Result<Self, JsonError>;
}

/// Anything that can be written as FHIR's JSON.
pub trait ToJson {
    /// Appends one JSON value.
    fn write_json(&self, out: &mut String);
}
