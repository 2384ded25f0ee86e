//! The Linkage resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Contained, Extension, Extra, LinkageType, Meta, Narrative, Organization, Practitioner, PractitionerRole, Reference,
    parts,
};
use crate::{AnyIncluded, Param, kind};

/// The [`Linkage`](https://hl7.org/fhir/R5/linkage-definitions.html#Linkage) resource.
#[derive(Clone)]
pub struct Linkage {
    /// `id`: id, 0..1.
    pub id: Option<String>,
    /// `meta`: Meta, 0..1.
    pub meta: Option<Meta>,
    /// `implicitRules`: uri, 0..1. It can change the meaning of the rest.
    pub implicit_rules: Option<String>,
    /// `language`: code, 0..1.
    pub language: Option<String>,
    /// `text`: Narrative, 0..1.
    pub text: Option<Narrative>,
    /// `contained`: Resource, 0..*.
    pub contained: Contained,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `active`: boolean, 0..1.
    pub active: Option<bool>,
    /// `author`: Reference, 0..1.
    pub author: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `item`: Linkage.item, 1..*.
    pub item: Vec<LinkageItem>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { Linkage 450: id meta implicit_rules language text contained extension modifier_extension active author item }

json!(Linkage);

/// The [`Linkage.item`](https://hl7.org/fhir/R5/linkage-definitions.html#Linkage.item) element.
#[derive(Clone)]
pub struct LinkageItem {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: code, 1..1.
    pub r#type: Option<LinkageType>,
    /// `resource`: Reference, 1..1.
    pub resource: Option<Reference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { LinkageItem 451: id extension modifier_extension r#type resource }

resource!(Linkage D1 D2 D2);

impl Linkage {
    /// `author`: a reference parameter on `Linkage.author`, to Organization or Practitioner or PractitionerRole.
    pub const AUTHOR: Param<Self, kind::Reference<(Organization, Practitioner, PractitionerRole)>> =
        Param::new("author");
    /// `item`: a reference parameter on `Linkage.item.resource`.
    pub const ITEM: Param<Self, kind::Reference<AnyIncluded>> = Param::new("item");
    /// `source`: a reference parameter on `Linkage.item.resource`.
    pub const SOURCE: Param<Self, kind::Reference<AnyIncluded>> = Param::new("source");
}

fhir_dsl_runtime::searchable!(Linkage: Practitioner);
