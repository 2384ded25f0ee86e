//! The SubstanceSpecification resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Attachment, CodeableConcept, Contained, DocumentReference, Extension, Extra, Identifier, Meta, Narrative, Quantity,
    Range, Ratio, Reference, Substance, SubstanceNucleicAcid, SubstancePolymer, SubstanceProtein,
    SubstanceReferenceInformation, SubstanceSourceMaterial, parts,
};
use crate::{DateTime, Param, kind};

/// The
/// [`SubstanceSpecification`](https://hl7.org/fhir/R4/substancespecification-definitions.html#SubstanceSpecification)
/// resource.
#[derive(Clone)]
pub struct SubstanceSpecification {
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
    /// `identifier`: Identifier, 0..1.
    pub identifier: Option<Identifier>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `status`: CodeableConcept, 0..1.
    pub status: Option<CodeableConcept>,
    /// `domain`: CodeableConcept, 0..1.
    pub domain: Option<CodeableConcept>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `source`: Reference, 0..*.
    pub source: Vec<Reference<DocumentReference>>,
    /// `comment`: string, 0..1.
    pub comment: Option<String>,
    /// `moiety`: SubstanceSpecification.moiety, 0..*.
    pub moiety: Vec<SubstanceSpecificationMoiety>,
    /// `property`: SubstanceSpecification.property, 0..*.
    pub property: Vec<SubstanceSpecificationProperty>,
    /// `referenceInformation`: Reference, 0..1.
    pub reference_information: Option<Reference<SubstanceReferenceInformation>>,
    /// `structure`: SubstanceSpecification.structure, 0..1.
    pub structure: Option<SubstanceSpecificationStructure>,
    /// `code`: SubstanceSpecification.code, 0..*.
    pub code: Vec<SubstanceSpecificationCode>,
    /// `name`: SubstanceSpecification.name, 0..*.
    pub name: Vec<SubstanceSpecificationName>,
    /// `molecularWeight`: SubstanceSpecification.structure.isotope.molecularWeight, 0..*.
    pub molecular_weight: Vec<SubstanceSpecificationStructureIsotopeMolecularWeight>,
    /// `relationship`: SubstanceSpecification.relationship, 0..*.
    pub relationship: Vec<SubstanceSpecificationRelationship>,
    /// `nucleicAcid`: Reference, 0..1.
    pub nucleic_acid: Option<Reference<SubstanceNucleicAcid>>,
    /// `polymer`: Reference, 0..1.
    pub polymer: Option<Reference<SubstancePolymer>>,
    /// `protein`: Reference, 0..1.
    pub protein: Option<Reference<SubstanceProtein>>,
    /// `sourceMaterial`: Reference, 0..1.
    pub source_material: Option<Reference<SubstanceSourceMaterial>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstanceSpecification 582: id meta implicit_rules language text contained extension modifier_extension identifier
    r#type status domain description source comment moiety property reference_information structure code name
    molecular_weight relationship nucleic_acid polymer protein source_material
}

json!(SubstanceSpecification);

/// The
/// [`SubstanceSpecification.code`](https://hl7.org/fhir/R4/substancespecification-definitions.html#SubstanceSpecification.code)
/// element.
#[derive(Clone)]
pub struct SubstanceSpecificationCode {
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
    /// `comment`: string, 0..1.
    pub comment: Option<String>,
    /// `source`: Reference, 0..*.
    pub source: Vec<Reference<DocumentReference>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SubstanceSpecificationCode 583: id extension modifier_extension code status status_date comment source }

/// The
/// [`SubstanceSpecification.moiety`](https://hl7.org/fhir/R4/substancespecification-definitions.html#SubstanceSpecification.moiety)
/// element.
#[derive(Clone)]
pub struct SubstanceSpecificationMoiety {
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
    pub amount: Option<SubstanceSpecificationMoietyAmount>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstanceSpecificationMoiety 584: id extension modifier_extension role identifier name stereochemistry
    optical_activity molecular_formula amount
}

/// The types of `SubstanceSpecification.moiety.amount[x]`.
#[derive(Clone)]
pub enum SubstanceSpecificationMoietyAmount {
    /// `amountQuantity`
    Quantity(Quantity),
    /// `amountString`
    String(String),
}

choice! { SubstanceSpecificationMoietyAmount "amount": 0 Quantity 1 String }

choice_from! { SubstanceSpecificationMoietyAmount: Quantity(Quantity) String(String) }

/// The
/// [`SubstanceSpecification.name`](https://hl7.org/fhir/R4/substancespecification-definitions.html#SubstanceSpecification.name)
/// element.
#[derive(Clone)]
pub struct SubstanceSpecificationName {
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
    /// `synonym`: SubstanceSpecification.name, 0..*.
    pub synonym: Vec<SubstanceSpecificationName>,
    /// `translation`: SubstanceSpecification.name, 0..*.
    pub translation: Vec<SubstanceSpecificationName>,
    /// `official`: SubstanceSpecification.name.official, 0..*.
    pub official: Vec<SubstanceSpecificationNameOfficial>,
    /// `source`: Reference, 0..*.
    pub source: Vec<Reference<DocumentReference>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstanceSpecificationName 585: id extension modifier_extension name r#type status preferred language domain
    jurisdiction synonym translation official source
}

/// The
/// [`SubstanceSpecification.name.official`](https://hl7.org/fhir/R4/substancespecification-definitions.html#SubstanceSpecification.name.official)
/// element.
#[derive(Clone)]
pub struct SubstanceSpecificationNameOfficial {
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

record! { SubstanceSpecificationNameOfficial 586: id extension modifier_extension authority status date }

/// The
/// [`SubstanceSpecification.property`](https://hl7.org/fhir/R4/substancespecification-definitions.html#SubstanceSpecification.property)
/// element.
#[derive(Clone)]
pub struct SubstanceSpecificationProperty {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `category`: CodeableConcept, 0..1.
    pub category: Option<CodeableConcept>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `parameters`: string, 0..1.
    pub parameters: Option<String>,
    /// `definingSubstance[x]`: 0..1.
    pub defining_substance: Option<SubstanceSpecificationPropertyDefiningSubstance>,
    /// `amount[x]`: 0..1.
    pub amount: Option<SubstanceSpecificationPropertyAmount>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstanceSpecificationProperty 587: id extension modifier_extension category code parameters defining_substance
    amount
}

/// The types of `SubstanceSpecification.property.definingSubstance[x]`.
#[derive(Clone)]
pub enum SubstanceSpecificationPropertyDefiningSubstance {
    /// `definingSubstanceReference`
    Reference(Reference<(Substance, SubstanceSpecification)>),
    /// `definingSubstanceCodeableConcept`
    CodeableConcept(CodeableConcept),
}

choice! { SubstanceSpecificationPropertyDefiningSubstance "definingSubstance": 0 Reference 1 CodeableConcept }

choice_from! {
    SubstanceSpecificationPropertyDefiningSubstance: Reference(Reference<(Substance, SubstanceSpecification)>)
    CodeableConcept(CodeableConcept)
}

/// The types of `SubstanceSpecification.property.amount[x]`.
#[derive(Clone)]
pub enum SubstanceSpecificationPropertyAmount {
    /// `amountQuantity`
    Quantity(Quantity),
    /// `amountString`
    String(String),
}

choice! { SubstanceSpecificationPropertyAmount "amount": 0 Quantity 1 String }

choice_from! { SubstanceSpecificationPropertyAmount: Quantity(Quantity) String(String) }

/// The
/// [`SubstanceSpecification.relationship`](https://hl7.org/fhir/R4/substancespecification-definitions.html#SubstanceSpecification.relationship)
/// element.
#[derive(Clone)]
pub struct SubstanceSpecificationRelationship {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `substance[x]`: 0..1.
    pub substance: Option<SubstanceSpecificationRelationshipSubstance>,
    /// `relationship`: CodeableConcept, 0..1.
    pub relationship: Option<CodeableConcept>,
    /// `isDefining`: boolean, 0..1.
    pub is_defining: Option<bool>,
    /// `amount[x]`: 0..1.
    pub amount: Option<SubstanceSpecificationRelationshipAmount>,
    /// `amountRatioLowLimit`: Ratio, 0..1.
    pub amount_ratio_low_limit: Option<Ratio>,
    /// `amountType`: CodeableConcept, 0..1.
    pub amount_type: Option<CodeableConcept>,
    /// `source`: Reference, 0..*.
    pub source: Vec<Reference<DocumentReference>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstanceSpecificationRelationship 588: id extension modifier_extension substance relationship is_defining amount
    amount_ratio_low_limit amount_type source
}

/// The types of `SubstanceSpecification.relationship.substance[x]`.
#[derive(Clone)]
pub enum SubstanceSpecificationRelationshipSubstance {
    /// `substanceReference`
    Reference(Reference<SubstanceSpecification>),
    /// `substanceCodeableConcept`
    CodeableConcept(CodeableConcept),
}

choice! { SubstanceSpecificationRelationshipSubstance "substance": 0 Reference 1 CodeableConcept }

choice_from! {
    SubstanceSpecificationRelationshipSubstance: Reference(Reference<SubstanceSpecification>)
    CodeableConcept(CodeableConcept)
}

/// The types of `SubstanceSpecification.relationship.amount[x]`.
#[derive(Clone)]
pub enum SubstanceSpecificationRelationshipAmount {
    /// `amountQuantity`
    Quantity(Quantity),
    /// `amountRange`
    Range(Box<Range>),
    /// `amountRatio`
    Ratio(Box<Ratio>),
    /// `amountString`
    String(String),
}

choice! { SubstanceSpecificationRelationshipAmount "amount": 0 Quantity 1 Range 2 Ratio 3 String }

choice_from! { SubstanceSpecificationRelationshipAmount: Quantity(Quantity) Range(Range) Ratio(Ratio) String(String) }

/// The
/// [`SubstanceSpecification.structure`](https://hl7.org/fhir/R4/substancespecification-definitions.html#SubstanceSpecification.structure)
/// element.
#[derive(Clone)]
pub struct SubstanceSpecificationStructure {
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
    /// `isotope`: SubstanceSpecification.structure.isotope, 0..*.
    pub isotope: Vec<SubstanceSpecificationStructureIsotope>,
    /// `molecularWeight`: SubstanceSpecification.structure.isotope.molecularWeight, 0..1.
    pub molecular_weight: Option<SubstanceSpecificationStructureIsotopeMolecularWeight>,
    /// `source`: Reference, 0..*.
    pub source: Vec<Reference<DocumentReference>>,
    /// `representation`: SubstanceSpecification.structure.representation, 0..*.
    pub representation: Vec<SubstanceSpecificationStructureRepresentation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstanceSpecificationStructure 589: id extension modifier_extension stereochemistry optical_activity
    molecular_formula molecular_formula_by_moiety isotope molecular_weight source representation
}

/// The
/// [`SubstanceSpecification.structure.isotope`](https://hl7.org/fhir/R4/substancespecification-definitions.html#SubstanceSpecification.structure.isotope)
/// element.
#[derive(Clone)]
pub struct SubstanceSpecificationStructureIsotope {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `identifier`: Identifier, 0..1.
    pub identifier: Option<Identifier>,
    /// `name`: CodeableConcept, 0..1.
    pub name: Option<CodeableConcept>,
    /// `substitution`: CodeableConcept, 0..1.
    pub substitution: Option<CodeableConcept>,
    /// `halfLife`: Quantity, 0..1.
    pub half_life: Option<Quantity>,
    /// `molecularWeight`: SubstanceSpecification.structure.isotope.molecularWeight, 0..1.
    pub molecular_weight: Option<SubstanceSpecificationStructureIsotopeMolecularWeight>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstanceSpecificationStructureIsotope 590: id extension modifier_extension identifier name substitution half_life
    molecular_weight
}

/// The
/// [`SubstanceSpecification.structure.isotope.molecularWeight`](https://hl7.org/fhir/R4/substancespecification-definitions.html#SubstanceSpecification.structure.isotope.molecularWeight)
/// element.
#[derive(Clone)]
pub struct SubstanceSpecificationStructureIsotopeMolecularWeight {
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
    /// `amount`: Quantity, 0..1.
    pub amount: Option<Quantity>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstanceSpecificationStructureIsotopeMolecularWeight 591: id extension modifier_extension method r#type amount
}

/// The
/// [`SubstanceSpecification.structure.representation`](https://hl7.org/fhir/R4/substancespecification-definitions.html#SubstanceSpecification.structure.representation)
/// element.
#[derive(Clone)]
pub struct SubstanceSpecificationStructureRepresentation {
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
    /// `attachment`: Attachment, 0..1.
    pub attachment: Option<Attachment>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstanceSpecificationStructureRepresentation 592: id extension modifier_extension r#type representation attachment
}

resource!(SubstanceSpecification D2 D1 D0);

impl SubstanceSpecification {
    /// `code`: a token parameter on `SubstanceSpecification.code.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
}

fhir_dsl_runtime::searchable!(SubstanceSpecification: );
