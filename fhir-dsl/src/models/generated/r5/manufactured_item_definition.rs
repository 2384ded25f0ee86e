//! The ManufacturedItemDefinition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Attachment, Binary, CodeableConcept, CodeableReference, Contained, Extension, Extra, Identifier, MarketingStatus,
    Meta, Narrative, Organization, PublicationStatus, Quantity, Reference, parts,
};
use crate::{Date, Param, kind};

/// The
/// [`ManufacturedItemDefinition`](https://hl7.org/fhir/R5/manufactureditemdefinition-definitions.html#ManufacturedItemDefinition)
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
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `manufacturedDoseForm`: CodeableConcept, 1..1.
    pub manufactured_dose_form: Option<CodeableConcept>,
    /// `unitOfPresentation`: CodeableConcept, 0..1.
    pub unit_of_presentation: Option<CodeableConcept>,
    /// `manufacturer`: Reference, 0..*.
    pub manufacturer: Vec<Reference<Organization>>,
    /// `marketingStatus`: MarketingStatus, 0..*.
    pub marketing_status: Vec<MarketingStatus>,
    /// `ingredient`: CodeableConcept, 0..*.
    pub ingredient: Vec<CodeableConcept>,
    /// `property`: ManufacturedItemDefinition.property, 0..*.
    pub property: Vec<ManufacturedItemDefinitionProperty>,
    /// `component`: ManufacturedItemDefinition.component, 0..*.
    pub component: Vec<ManufacturedItemDefinitionComponent>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ManufacturedItemDefinition 456: id meta implicit_rules language text contained extension modifier_extension
    identifier status name manufactured_dose_form unit_of_presentation manufacturer marketing_status ingredient property
    component
}

json!(ManufacturedItemDefinition);

/// The
/// [`ManufacturedItemDefinition.component`](https://hl7.org/fhir/R5/manufactureditemdefinition-definitions.html#ManufacturedItemDefinition.component)
/// element.
#[derive(Clone)]
pub struct ManufacturedItemDefinitionComponent {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `function`: CodeableConcept, 0..*.
    pub function: Vec<CodeableConcept>,
    /// `amount`: Quantity, 0..*.
    pub amount: Vec<Quantity>,
    /// `constituent`: ManufacturedItemDefinition.component.constituent, 0..*.
    pub constituent: Vec<ManufacturedItemDefinitionComponentConstituent>,
    /// `property`: ManufacturedItemDefinition.property, 0..*.
    pub property: Vec<ManufacturedItemDefinitionProperty>,
    /// `component`: ManufacturedItemDefinition.component, 0..*.
    pub component: Vec<ManufacturedItemDefinitionComponent>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ManufacturedItemDefinitionComponent 457: id extension modifier_extension r#type function amount constituent property
    component
}

/// The
/// [`ManufacturedItemDefinition.component.constituent`](https://hl7.org/fhir/R5/manufactureditemdefinition-definitions.html#ManufacturedItemDefinition.component.constituent)
/// element.
#[derive(Clone)]
pub struct ManufacturedItemDefinitionComponentConstituent {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `amount`: Quantity, 0..*.
    pub amount: Vec<Quantity>,
    /// `location`: CodeableConcept, 0..*.
    pub location: Vec<CodeableConcept>,
    /// `function`: CodeableConcept, 0..*.
    pub function: Vec<CodeableConcept>,
    /// `hasIngredient`: CodeableReference to Ingredient, 0..*.
    pub has_ingredient: Vec<CodeableReference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ManufacturedItemDefinitionComponentConstituent 458: id extension modifier_extension amount location function
    has_ingredient
}

/// The
/// [`ManufacturedItemDefinition.property`](https://hl7.org/fhir/R5/manufactureditemdefinition-definitions.html#ManufacturedItemDefinition.property)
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

record! { ManufacturedItemDefinitionProperty 459: id extension modifier_extension r#type value }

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
    /// `valueMarkdown`
    Markdown(String),
    /// `valueAttachment`
    Attachment(Box<Attachment>),
    /// `valueReference`
    Reference(Reference<Binary>),
}

choice! {
    ManufacturedItemDefinitionPropertyValue "value": 0 CodeableConcept 1 Quantity 2 Date 3 Boolean 4 Markdown
    5 Attachment 6 Reference
}

choice_from! {
    ManufacturedItemDefinitionPropertyValue: CodeableConcept(CodeableConcept) Quantity(Quantity) Date(Date)
    Boolean(bool) Markdown(String) Attachment(Attachment) Reference(Reference<Binary>)
}

resource!(ManufacturedItemDefinition D1 D2 D5);

impl ManufacturedItemDefinition {
    /// `dose-form`: a token parameter on `ManufacturedItemDefinition.manufacturedDoseForm`.
    pub const DOSE_FORM: Param<Self, kind::Token> = Param::new("dose-form");
    /// `identifier`: a token parameter on `ManufacturedItemDefinition.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `ingredient`: a token parameter on `ManufacturedItemDefinition.ingredient`.
    pub const INGREDIENT: Param<Self, kind::Token> = Param::new("ingredient");
    /// `name`: a token parameter on `ManufacturedItemDefinition.name`.
    pub const NAME: Param<Self, kind::Token> = Param::new("name");
    /// `status`: a token parameter on `ManufacturedItemDefinition.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
}

fhir_dsl_runtime::searchable!(ManufacturedItemDefinition: );
