//! The Signature datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Coding, Device, Extension, Extra, Organization, Patient, Practitioner, PractitionerRole, Reference, RelatedPerson,
    parts,
};
use crate::Instant;

/// The [`Signature`](https://hl7.org/fhir/R5/datatypes.html#Signature) datatype.
#[derive(Clone)]
pub struct Signature {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `type`: Coding, 0..*.
    pub r#type: Vec<Coding>,
    /// `when`: instant, 0..1.
    pub when: Option<Instant>,
    /// `who`: Reference, 0..1.
    pub who: Option<Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `onBehalfOf`: Reference, 0..1.
    pub on_behalf_of: Option<Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `targetFormat`: code, 0..1.
    pub target_format: Option<String>,
    /// `sigFormat`: code, 0..1.
    pub sig_format: Option<String>,
    /// `data`: base64Binary, 0..1.
    pub data: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { Signature 668: id extension r#type when who on_behalf_of target_format sig_format data }

json!(Signature);
