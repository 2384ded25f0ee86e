//! The ManufacturedItemDefinition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Attachment, CodeableConcept, Contained, Extension, Extra, Identifier, Meta, Narrative, Organization,
    PublicationStatus, Quantity, Reference, parts,
};
use crate::{Date, Param, kind};

/// The
/// [`ManufacturedItemDefinition`](https://hl7.org/fhir/R4B/manufactureditemdefinition-definitions.html#ManufacturedItemDefinition)
/// resource.
#[derive(Clone)]
pub struct ManufacturedItemDefinition {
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
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<PublicationStatus>,
    /// `manufacturedDoseForm`: CodeableConcept, 1..1.
    pub manufactured_dose_form: Option<CodeableConcept>,
    /// `unitOfPresentation`: CodeableConcept, 0..1.
    pub unit_of_presentation: Option<CodeableConcept>,
    /// `manufacturer`: Reference, 0..*.
    pub manufacturer: Vec<Reference<Organization>>,
    /// `ingredient`: CodeableConcept, 0..*.
    pub ingredient: Vec<CodeableConcept>,
    /// `property`: ManufacturedItemDefinition.property, 0..*.
    pub property: Vec<ManufacturedItemDefinitionProperty>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ManufacturedItemDefinition 380: id meta implicit_rules language text contained extension modifier_extension
    identifier status manufactured_dose_form unit_of_presentation manufacturer ingredient property
}

json!(ManufacturedItemDefinition);

/// The
/// [`ManufacturedItemDefinition.property`](https://hl7.org/fhir/R4B/manufactureditemdefinition-definitions.html#ManufacturedItemDefinition.property)
/// element.
#[derive(Clone)]
pub struct ManufacturedItemDefinitionProperty {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `value[x]`: 0..1.
    pub value: Option<ManufacturedItemDefinitionPropertyValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ManufacturedItemDefinitionProperty 381: id extension modifier_extension r#type value }

/// The types of `ManufacturedItemDefinition.property.value[x]`.
#[derive(Clone)]
pub enum ManufacturedItemDefinitionPropertyValue {
    /// `valueCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `valueQuantity`
    Quantity(Quantity),
    /// `valueDate`
    Date(Date),
    /// `valueBoolean`
    Boolean(bool),
    /// `valueAttachment`
    Attachment(Box<Attachment>),
}

choice! { ManufacturedItemDefinitionPropertyValue "value": 0 CodeableConcept 1 Quantity 2 Date 3 Boolean 4 Attachment }

choice_from! {
    ManufacturedItemDefinitionPropertyValue: CodeableConcept(CodeableConcept) Quantity(Quantity) Date(Date)
    Boolean(bool) Attachment(Attachment)
}

resource!(ManufacturedItemDefinition D1 D1 D3);

impl ManufacturedItemDefinition {
    /// `dose-form`: a token parameter on `ManufacturedItemDefinition.manufacturedDoseForm`.
    pub const DOSE_FORM: Param<Self, kind::Token> = Param::new("dose-form");
    /// `identifier`: a token parameter on `ManufacturedItemDefinition.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `ingredient`: a token parameter on `ManufacturedItemDefinition.ingredient`.
    pub const INGREDIENT: Param<Self, kind::Token> = Param::new("ingredient");
}

fhir_dsl_runtime::searchable!(ManufacturedItemDefinition: );
