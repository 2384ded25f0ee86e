//! The SubstanceDefinition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, Attachment, Citation, CodeableConcept, Contained, DocumentReference, Extension, Extra, Identifier,
    Meta, Narrative, Organization, Quantity, Ratio, Reference, parts,
};
use crate::{Date, DateTime, Param, kind};

/// The [`SubstanceDefinition`](https://hl7.org/fhir/R4B/substancedefinition-definitions.html#SubstanceDefinition)
/// resource.
#[derive(Clone)]
pub struct SubstanceDefinition {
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
    /// `version`: string, 0..1.
    pub version: Option<String>,
    /// `status`: CodeableConcept, 0..1.
    pub status: Option<CodeableConcept>,
    /// `classification`: CodeableConcept, 0..*.
    pub classification: Vec<CodeableConcept>,
    /// `domain`: CodeableConcept, 0..1.
    pub domain: Option<CodeableConcept>,
    /// `grade`: CodeableConcept, 0..*.
    pub grade: Vec<CodeableConcept>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `informationSource`: Reference, 0..*.
    pub information_source: Vec<Reference<Citation>>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `manufacturer`: Reference, 0..*.
    pub manufacturer: Vec<Reference<Organization>>,
    /// `supplier`: Reference, 0..*.
    pub supplier: Vec<Reference<Organization>>,
    /// `moiety`: SubstanceDefinition.moiety, 0..*.
    pub moiety: Vec<SubstanceDefinitionMoiety>,
    /// `property`: SubstanceDefinition.property, 0..*.
    pub property: Vec<SubstanceDefinitionProperty>,
    /// `molecularWeight`: SubstanceDefinition.molecularWeight, 0..*.
    pub molecular_weight: Vec<SubstanceDefinitionMolecularWeight>,
    /// `structure`: SubstanceDefinition.structure, 0..1.
    pub structure: Option<SubstanceDefinitionStructure>,
    /// `code`: SubstanceDefinition.code, 0..*.
    pub code: Vec<SubstanceDefinitionCode>,
    /// `name`: SubstanceDefinition.name, 0..*.
    pub name: Vec<SubstanceDefinitionName>,
    /// `relationship`: SubstanceDefinition.relationship, 0..*.
    pub relationship: Vec<SubstanceDefinitionRelationship>,
    /// `sourceMaterial`: SubstanceDefinition.sourceMaterial, 0..1.
    pub source_material: Option<SubstanceDefinitionSourceMaterial>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstanceDefinition 601: id meta implicit_rules language text contained extension modifier_extension identifier
    version status classification domain grade description information_source note manufacturer supplier moiety property
    molecular_weight structure code name relationship source_material
}

json!(SubstanceDefinition);

/// The
/// [`SubstanceDefinition.code`](https://hl7.org/fhir/R4B/substancedefinition-definitions.html#SubstanceDefinition.code)
/// element.
#[derive(Clone)]
pub struct SubstanceDefinitionCode {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `status`: CodeableConcept, 0..1.
    pub status: Option<CodeableConcept>,
    /// `statusDate`: dateTime, 0..1.
    pub status_date: Option<DateTime>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `source`: Reference, 0..*.
    pub source: Vec<Reference<DocumentReference>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SubstanceDefinitionCode 602: id extension modifier_extension code status status_date note source }

/// The
/// [`SubstanceDefinition.moiety`](https://hl7.org/fhir/R4B/substancedefinition-definitions.html#SubstanceDefinition.moiety)
/// element.
#[derive(Clone)]
pub struct SubstanceDefinitionMoiety {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `role`: CodeableConcept, 0..1.
    pub role: Option<CodeableConcept>,
    /// `identifier`: Identifier, 0..1.
    pub identifier: Option<Identifier>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `stereochemistry`: CodeableConcept, 0..1.
    pub stereochemistry: Option<CodeableConcept>,
    /// `opticalActivity`: CodeableConcept, 0..1.
    pub optical_activity: Option<CodeableConcept>,
    /// `molecularFormula`: string, 0..1.
    pub molecular_formula: Option<String>,
    /// `amount[x]`: 0..1.
    pub amount: Option<SubstanceDefinitionMoietyAmount>,
    /// `measurementType`: CodeableConcept, 0..1.
    pub measurement_type: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstanceDefinitionMoiety 603: id extension modifier_extension role identifier name stereochemistry optical_activity
    molecular_formula amount measurement_type
}

/// The types of `SubstanceDefinition.moiety.amount[x]`.
#[derive(Clone)]
pub enum SubstanceDefinitionMoietyAmount {
    /// `amountQuantity`
    Quantity(Quantity),
    /// `amountString`
    String(String),
}

choice! { SubstanceDefinitionMoietyAmount "amount": 0 Quantity 1 String }

choice_from! { SubstanceDefinitionMoietyAmount: Quantity(Quantity) String(String) }

/// The
/// [`SubstanceDefinition.molecularWeight`](https://hl7.org/fhir/R4B/substancedefinition-definitions.html#SubstanceDefinition.molecularWeight)
/// element.
#[derive(Clone)]
pub struct SubstanceDefinitionMolecularWeight {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `method`: CodeableConcept, 0..1.
    pub method: Option<CodeableConcept>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `amount`: Quantity, 1..1.
    pub amount: Option<Quantity>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SubstanceDefinitionMolecularWeight 604: id extension modifier_extension method r#type amount }

/// The
/// [`SubstanceDefinition.name`](https://hl7.org/fhir/R4B/substancedefinition-definitions.html#SubstanceDefinition.name)
/// element.
#[derive(Clone)]
pub struct SubstanceDefinitionName {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: string, 1..1.
    pub name: Option<String>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `status`: CodeableConcept, 0..1.
    pub status: Option<CodeableConcept>,
    /// `preferred`: boolean, 0..1.
    pub preferred: Option<bool>,
    /// `language`: CodeableConcept, 0..*.
    pub language: Vec<CodeableConcept>,
    /// `domain`: CodeableConcept, 0..*.
    pub domain: Vec<CodeableConcept>,
    /// `jurisdiction`: CodeableConcept, 0..*.
    pub jurisdiction: Vec<CodeableConcept>,
    /// `synonym`: SubstanceDefinition.name, 0..*.
    pub synonym: Vec<SubstanceDefinitionName>,
    /// `translation`: SubstanceDefinition.name, 0..*.
    pub translation: Vec<SubstanceDefinitionName>,
    /// `official`: SubstanceDefinition.name.official, 0..*.
    pub official: Vec<SubstanceDefinitionNameOfficial>,
    /// `source`: Reference, 0..*.
    pub source: Vec<Reference<DocumentReference>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstanceDefinitionName 605: id extension modifier_extension name r#type status preferred language domain
    jurisdiction synonym translation official source
}

/// The
/// [`SubstanceDefinition.name.official`](https://hl7.org/fhir/R4B/substancedefinition-definitions.html#SubstanceDefinition.name.official)
/// element.
#[derive(Clone)]
pub struct SubstanceDefinitionNameOfficial {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `authority`: CodeableConcept, 0..1.
    pub authority: Option<CodeableConcept>,
    /// `status`: CodeableConcept, 0..1.
    pub status: Option<CodeableConcept>,
    /// `date`: dateTime, 0..1.
    pub date: Option<DateTime>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SubstanceDefinitionNameOfficial 606: id extension modifier_extension authority status date }

/// The
/// [`SubstanceDefinition.property`](https://hl7.org/fhir/R4B/substancedefinition-definitions.html#SubstanceDefinition.property)
/// element.
#[derive(Clone)]
pub struct SubstanceDefinitionProperty {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `value[x]`: 0..1.
    pub value: Option<SubstanceDefinitionPropertyValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SubstanceDefinitionProperty 607: id extension modifier_extension r#type value }

/// The types of `SubstanceDefinition.property.value[x]`.
#[derive(Clone)]
pub enum SubstanceDefinitionPropertyValue {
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

choice! { SubstanceDefinitionPropertyValue "value": 0 CodeableConcept 1 Quantity 2 Date 3 Boolean 4 Attachment }

choice_from! {
    SubstanceDefinitionPropertyValue: CodeableConcept(CodeableConcept) Quantity(Quantity) Date(Date) Boolean(bool)
    Attachment(Attachment)
}

/// The
/// [`SubstanceDefinition.relationship`](https://hl7.org/fhir/R4B/substancedefinition-definitions.html#SubstanceDefinition.relationship)
/// element.
#[derive(Clone)]
pub struct SubstanceDefinitionRelationship {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `substanceDefinition[x]`: 0..1.
    pub substance_definition: Option<SubstanceDefinitionRelationshipSubstanceDefinition>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `isDefining`: boolean, 0..1.
    pub is_defining: Option<bool>,
    /// `amount[x]`: 0..1.
    pub amount: Option<SubstanceDefinitionRelationshipAmount>,
    /// `ratioHighLimitAmount`: Ratio, 0..1.
    pub ratio_high_limit_amount: Option<Ratio>,
    /// `comparator`: CodeableConcept, 0..1.
    pub comparator: Option<CodeableConcept>,
    /// `source`: Reference, 0..*.
    pub source: Vec<Reference<DocumentReference>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstanceDefinitionRelationship 608: id extension modifier_extension substance_definition r#type is_defining amount
    ratio_high_limit_amount comparator source
}

/// The types of `SubstanceDefinition.relationship.substanceDefinition[x]`.
#[derive(Clone)]
pub enum SubstanceDefinitionRelationshipSubstanceDefinition {
    /// `substanceDefinitionReference`
    Reference(Reference<SubstanceDefinition>),
    /// `substanceDefinitionCodeableConcept`
    CodeableConcept(CodeableConcept),
}

choice! { SubstanceDefinitionRelationshipSubstanceDefinition "substanceDefinition": 0 Reference 1 CodeableConcept }

choice_from! {
    SubstanceDefinitionRelationshipSubstanceDefinition: Reference(Reference<SubstanceDefinition>)
    CodeableConcept(CodeableConcept)
}

/// The types of `SubstanceDefinition.relationship.amount[x]`.
#[derive(Clone)]
pub enum SubstanceDefinitionRelationshipAmount {
    /// `amountQuantity`
    Quantity(Quantity),
    /// `amountRatio`
    Ratio(Box<Ratio>),
    /// `amountString`
    String(String),
}

choice! { SubstanceDefinitionRelationshipAmount "amount": 0 Quantity 1 Ratio 2 String }

choice_from! { SubstanceDefinitionRelationshipAmount: Quantity(Quantity) Ratio(Ratio) String(String) }

/// The
/// [`SubstanceDefinition.sourceMaterial`](https://hl7.org/fhir/R4B/substancedefinition-definitions.html#SubstanceDefinition.sourceMaterial)
/// element.
#[derive(Clone)]
pub struct SubstanceDefinitionSourceMaterial {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `genus`: CodeableConcept, 0..1.
    pub genus: Option<CodeableConcept>,
    /// `species`: CodeableConcept, 0..1.
    pub species: Option<CodeableConcept>,
    /// `part`: CodeableConcept, 0..1.
    pub part: Option<CodeableConcept>,
    /// `countryOfOrigin`: CodeableConcept, 0..*.
    pub country_of_origin: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstanceDefinitionSourceMaterial 609: id extension modifier_extension r#type genus species part country_of_origin
}

/// The
/// [`SubstanceDefinition.structure`](https://hl7.org/fhir/R4B/substancedefinition-definitions.html#SubstanceDefinition.structure)
/// element.
#[derive(Clone)]
pub struct SubstanceDefinitionStructure {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `stereochemistry`: CodeableConcept, 0..1.
    pub stereochemistry: Option<CodeableConcept>,
    /// `opticalActivity`: CodeableConcept, 0..1.
    pub optical_activity: Option<CodeableConcept>,
    /// `molecularFormula`: string, 0..1.
    pub molecular_formula: Option<String>,
    /// `molecularFormulaByMoiety`: string, 0..1.
    pub molecular_formula_by_moiety: Option<String>,
    /// `molecularWeight`: SubstanceDefinition.molecularWeight, 0..1.
    pub molecular_weight: Option<SubstanceDefinitionMolecularWeight>,
    /// `technique`: CodeableConcept, 0..*.
    pub technique: Vec<CodeableConcept>,
    /// `sourceDocument`: Reference, 0..*.
    pub source_document: Vec<Reference<DocumentReference>>,
    /// `representation`: SubstanceDefinition.structure.representation, 0..*.
    pub representation: Vec<SubstanceDefinitionStructureRepresentation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstanceDefinitionStructure 610: id extension modifier_extension stereochemistry optical_activity molecular_formula
    molecular_formula_by_moiety molecular_weight technique source_document representation
}

/// The
/// [`SubstanceDefinition.structure.representation`](https://hl7.org/fhir/R4B/substancedefinition-definitions.html#SubstanceDefinition.structure.representation)
/// element.
#[derive(Clone)]
pub struct SubstanceDefinitionStructureRepresentation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `representation`: string, 0..1.
    pub representation: Option<String>,
    /// `format`: CodeableConcept, 0..1.
    pub format: Option<CodeableConcept>,
    /// `document`: Reference, 0..1.
    pub document: Option<Reference<DocumentReference>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstanceDefinitionStructureRepresentation 611: id extension modifier_extension r#type representation format
    document
}

resource!(SubstanceDefinition D2 D0 D3);

impl SubstanceDefinition {
    /// `classification`: a token parameter on `SubstanceDefinition.classification`.
    pub const CLASSIFICATION: Param<Self, kind::Token> = Param::new("classification");
    /// `code`: a token parameter on `SubstanceDefinition.code.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `domain`: a token parameter on `SubstanceDefinition.domain`.
    pub const DOMAIN: Param<Self, kind::Token> = Param::new("domain");
    /// `identifier`: a token parameter on `SubstanceDefinition.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `name`: a string parameter on `SubstanceDefinition.name.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
}

fhir_dsl_runtime::searchable!(SubstanceDefinition: );
