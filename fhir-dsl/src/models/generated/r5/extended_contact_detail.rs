//! The ExtendedContactDetail datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Address, CodeableConcept, ContactPoint, Extension, Extra, HumanName, Organization, Period, Reference, parts,
};

/// The [`ExtendedContactDetail`](https://hl7.org/fhir/R5/datatypes.html#ExtendedContactDetail) datatype.
#[derive(Clone)]
pub struct ExtendedContactDetail {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `purpose`: CodeableConcept, 0..1.
    pub purpose: Option<CodeableConcept>,
    /// `name`: HumanName, 0..*.
    pub name: Vec<HumanName>,
    /// `telecom`: ContactPoint, 0..*.
    pub telecom: Vec<ContactPoint>,
    /// `address`: Address, 0..1.
    pub address: Option<Address>,
    /// `organization`: Reference, 0..1.
    pub organization: Option<Reference<Organization>>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ExtendedContactDetail 364: id extension purpose name telecom address organization period }

json!(ExtendedContactDetail);
