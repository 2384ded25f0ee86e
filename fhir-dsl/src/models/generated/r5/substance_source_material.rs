//! The SubstanceSourceMaterial resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{CodeableConcept, Contained, Extension, Extra, Identifier, Meta, Narrative, parts};

/// The
/// [`SubstanceSourceMaterial`](https://hl7.org/fhir/R5/substancesourcematerial-definitions.html#SubstanceSourceMaterial)
/// resource.
#[derive(Clone)]
pub struct SubstanceSourceMaterial {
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
    /// `sourceMaterialClass`: CodeableConcept, 0..1.
    pub source_material_class: Option<CodeableConcept>,
    /// `sourceMaterialType`: CodeableConcept, 0..1.
    pub source_material_type: Option<CodeableConcept>,
    /// `sourceMaterialState`: CodeableConcept, 0..1.
    pub source_material_state: Option<CodeableConcept>,
    /// `organismId`: Identifier, 0..1.
    pub organism_id: Option<Identifier>,
    /// `organismName`: string, 0..1.
    pub organism_name: Option<String>,
    /// `parentSubstanceId`: Identifier, 0..*.
    pub parent_substance_id: Vec<Identifier>,
    /// `parentSubstanceName`: string, 0..*.
    pub parent_substance_name: Vec<String>,
    /// `countryOfOrigin`: CodeableConcept, 0..*.
    pub country_of_origin: Vec<CodeableConcept>,
    /// `geographicalLocation`: string, 0..*.
    pub geographical_location: Vec<String>,
    /// `developmentStage`: CodeableConcept, 0..1.
    pub development_stage: Option<CodeableConcept>,
    /// `fractionDescription`: SubstanceSourceMaterial.fractionDescription, 0..*.
    pub fraction_description: Vec<SubstanceSourceMaterialFractionDescription>,
    /// `organism`: SubstanceSourceMaterial.organism, 0..1.
    pub organism: Option<SubstanceSourceMaterialOrganism>,
    /// `partDescription`: SubstanceSourceMaterial.partDescription, 0..*.
    pub part_description: Vec<SubstanceSourceMaterialPartDescription>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstanceSourceMaterial 737: id meta implicit_rules language text contained extension modifier_extension
    source_material_class source_material_type source_material_state organism_id organism_name parent_substance_id
    parent_substance_name country_of_origin geographical_location development_stage fraction_description organism
    part_description
}

json!(SubstanceSourceMaterial);

/// The
/// [`SubstanceSourceMaterial.fractionDescription`](https://hl7.org/fhir/R5/substancesourcematerial-definitions.html#SubstanceSourceMaterial.fractionDescription)
/// element.
#[derive(Clone)]
pub struct SubstanceSourceMaterialFractionDescription {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `fraction`: string, 0..1.
    pub fraction: Option<String>,
    /// `materialType`: CodeableConcept, 0..1.
    pub material_type: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SubstanceSourceMaterialFractionDescription 738: id extension modifier_extension fraction material_type }

/// The
/// [`SubstanceSourceMaterial.organism`](https://hl7.org/fhir/R5/substancesourcematerial-definitions.html#SubstanceSourceMaterial.organism)
/// element.
#[derive(Clone)]
pub struct SubstanceSourceMaterialOrganism {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `family`: CodeableConcept, 0..1.
    pub family: Option<CodeableConcept>,
    /// `genus`: CodeableConcept, 0..1.
    pub genus: Option<CodeableConcept>,
    /// `species`: CodeableConcept, 0..1.
    pub species: Option<CodeableConcept>,
    /// `intraspecificType`: CodeableConcept, 0..1.
    pub intraspecific_type: Option<CodeableConcept>,
    /// `intraspecificDescription`: string, 0..1.
    pub intraspecific_description: Option<String>,
    /// `author`: SubstanceSourceMaterial.organism.author, 0..*.
    pub author: Vec<SubstanceSourceMaterialOrganismAuthor>,
    /// `hybrid`: SubstanceSourceMaterial.organism.hybrid, 0..1.
    pub hybrid: Option<SubstanceSourceMaterialOrganismHybrid>,
    /// `organismGeneral`: SubstanceSourceMaterial.organism.organismGeneral, 0..1.
    pub organism_general: Option<SubstanceSourceMaterialOrganismOrganismGeneral>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstanceSourceMaterialOrganism 739: id extension modifier_extension family genus species intraspecific_type
    intraspecific_description author hybrid organism_general
}

/// The
/// [`SubstanceSourceMaterial.organism.author`](https://hl7.org/fhir/R5/substancesourcematerial-definitions.html#SubstanceSourceMaterial.organism.author)
/// element.
#[derive(Clone)]
pub struct SubstanceSourceMaterialOrganismAuthor {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `authorType`: CodeableConcept, 0..1.
    pub author_type: Option<CodeableConcept>,
    /// `authorDescription`: string, 0..1.
    pub author_description: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SubstanceSourceMaterialOrganismAuthor 740: id extension modifier_extension author_type author_description }

/// The
/// [`SubstanceSourceMaterial.organism.hybrid`](https://hl7.org/fhir/R5/substancesourcematerial-definitions.html#SubstanceSourceMaterial.organism.hybrid)
/// element.
#[derive(Clone)]
pub struct SubstanceSourceMaterialOrganismHybrid {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `maternalOrganismId`: string, 0..1.
    pub maternal_organism_id: Option<String>,
    /// `maternalOrganismName`: string, 0..1.
    pub maternal_organism_name: Option<String>,
    /// `paternalOrganismId`: string, 0..1.
    pub paternal_organism_id: Option<String>,
    /// `paternalOrganismName`: string, 0..1.
    pub paternal_organism_name: Option<String>,
    /// `hybridType`: CodeableConcept, 0..1.
    pub hybrid_type: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstanceSourceMaterialOrganismHybrid 741: id extension modifier_extension maternal_organism_id
    maternal_organism_name paternal_organism_id paternal_organism_name hybrid_type
}

/// The
/// [`SubstanceSourceMaterial.organism.organismGeneral`](https://hl7.org/fhir/R5/substancesourcematerial-definitions.html#SubstanceSourceMaterial.organism.organismGeneral)
/// element.
#[derive(Clone)]
pub struct SubstanceSourceMaterialOrganismOrganismGeneral {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `kingdom`: CodeableConcept, 0..1.
    pub kingdom: Option<CodeableConcept>,
    /// `phylum`: CodeableConcept, 0..1.
    pub phylum: Option<CodeableConcept>,
    /// `class`: CodeableConcept, 0..1.
    pub class: Option<CodeableConcept>,
    /// `order`: CodeableConcept, 0..1.
    pub order: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstanceSourceMaterialOrganismOrganismGeneral 742: id extension modifier_extension kingdom phylum class order
}

/// The
/// [`SubstanceSourceMaterial.partDescription`](https://hl7.org/fhir/R5/substancesourcematerial-definitions.html#SubstanceSourceMaterial.partDescription)
/// element.
#[derive(Clone)]
pub struct SubstanceSourceMaterialPartDescription {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `part`: CodeableConcept, 0..1.
    pub part: Option<CodeableConcept>,
    /// `partLocation`: CodeableConcept, 0..1.
    pub part_location: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SubstanceSourceMaterialPartDescription 743: id extension modifier_extension part part_location }

resource!(SubstanceSourceMaterial D2 D2 D2);

fhir_dsl_runtime::searchable!(SubstanceSourceMaterial: );
