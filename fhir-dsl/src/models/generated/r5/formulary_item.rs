//! The FormularyItem resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{CodeableConcept, Contained, Extension, Extra, FormularyItemStatus, Identifier, Meta, Narrative, parts};
use crate::{Param, kind};

/// The [`FormularyItem`](https://hl7.org/fhir/R5/formularyitem-definitions.html#FormularyItem) resource.
#[derive(Clone)]
pub struct FormularyItem {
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
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `status`: code, 0..1. It can change the meaning of the rest.
    pub status: Option<FormularyItemStatus>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    FormularyItem 371: id meta implicit_rules language text contained extension modifier_extension identifier code
    status
}

json!(FormularyItem);

resource!(FormularyItem D0 D7 D7);

impl FormularyItem {
    /// `code`: a token parameter on `FormularyItem.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `identifier`: a token parameter on `FormularyItem.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
}

fhir_dsl_runtime::searchable!(FormularyItem: );
