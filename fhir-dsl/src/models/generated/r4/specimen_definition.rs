//! The SpecimenDefinition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Duration, Extension, Extra, Identifier, Meta, Narrative, Quantity, Range, Reference,
    SpecimenContainedPreference, Substance, parts,
};
use crate::{Param, kind};

/// The [`SpecimenDefinition`](https://hl7.org/fhir/R4/specimendefinition-definitions.html#SpecimenDefinition) resource.
#[derive(Clone)]
pub struct SpecimenDefinition {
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
    /// `typeCollected`: CodeableConcept, 0..1.
    pub type_collected: Option<CodeableConcept>,
    /// `patientPreparation`: CodeableConcept, 0..*.
    pub patient_preparation: Vec<CodeableConcept>,
    /// `timeAspect`: string, 0..1.
    pub time_aspect: Option<String>,
    /// `collection`: CodeableConcept, 0..*.
    pub collection: Vec<CodeableConcept>,
    /// `typeTested`: SpecimenDefinition.typeTested, 0..*.
    pub type_tested: Vec<SpecimenDefinitionTypeTested>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SpecimenDefinition 531: id meta implicit_rules language text contained extension modifier_extension identifier
    type_collected patient_preparation time_aspect collection type_tested
}

json!(SpecimenDefinition);

/// The
/// [`SpecimenDefinition.typeTested`](https://hl7.org/fhir/R4/specimendefinition-definitions.html#SpecimenDefinition.typeTested)
/// element.
#[derive(Clone)]
pub struct SpecimenDefinitionTypeTested {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `isDerived`: boolean, 0..1.
    pub is_derived: Option<bool>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `preference`: code, 1..1.
    pub preference: Option<SpecimenContainedPreference>,
    /// `container`: SpecimenDefinition.typeTested.container, 0..1.
    pub container: Option<SpecimenDefinitionTypeTestedContainer>,
    /// `requirement`: string, 0..1.
    pub requirement: Option<String>,
    /// `retentionTime`: Duration, 0..1.
    pub retention_time: Option<Duration>,
    /// `rejectionCriterion`: CodeableConcept, 0..*.
    pub rejection_criterion: Vec<CodeableConcept>,
    /// `handling`: SpecimenDefinition.typeTested.handling, 0..*.
    pub handling: Vec<SpecimenDefinitionTypeTestedHandling>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SpecimenDefinitionTypeTested 532: id extension modifier_extension is_derived r#type preference container requirement
    retention_time rejection_criterion handling
}

/// The
/// [`SpecimenDefinition.typeTested.container`](https://hl7.org/fhir/R4/specimendefinition-definitions.html#SpecimenDefinition.typeTested.container)
/// element.
#[derive(Clone)]
pub struct SpecimenDefinitionTypeTestedContainer {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `material`: CodeableConcept, 0..1.
    pub material: Option<CodeableConcept>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `cap`: CodeableConcept, 0..1.
    pub cap: Option<CodeableConcept>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `capacity`: Quantity, 0..1.
    pub capacity: Option<Quantity>,
    /// `minimumVolume[x]`: 0..1.
    pub minimum_volume: Option<SpecimenDefinitionTypeTestedContainerMinimumVolume>,
    /// `additive`: SpecimenDefinition.typeTested.container.additive, 0..*.
    pub additive: Vec<SpecimenDefinitionTypeTestedContainerAdditive>,
    /// `preparation`: string, 0..1.
    pub preparation: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SpecimenDefinitionTypeTestedContainer 533: id extension modifier_extension material r#type cap description capacity
    minimum_volume additive preparation
}

/// The types of `SpecimenDefinition.typeTested.container.minimumVolume[x]`.
#[derive(Clone)]
pub enum SpecimenDefinitionTypeTestedContainerMinimumVolume {
    /// `minimumVolumeQuantity`
    Quantity(Quantity),
    /// `minimumVolumeString`
    String(String),
}

choice! { SpecimenDefinitionTypeTestedContainerMinimumVolume "minimumVolume": 0 Quantity 1 String }

choice_from! { SpecimenDefinitionTypeTestedContainerMinimumVolume: Quantity(Quantity) String(String) }

/// The
/// [`SpecimenDefinition.typeTested.container.additive`](https://hl7.org/fhir/R4/specimendefinition-definitions.html#SpecimenDefinition.typeTested.container.additive)
/// element.
#[derive(Clone)]
pub struct SpecimenDefinitionTypeTestedContainerAdditive {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `additive[x]`: 1..1.
    pub additive: Option<SpecimenDefinitionTypeTestedContainerAdditiveAdditive>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SpecimenDefinitionTypeTestedContainerAdditive 534: id extension modifier_extension additive }

/// The types of `SpecimenDefinition.typeTested.container.additive.additive[x]`.
#[derive(Clone)]
pub enum SpecimenDefinitionTypeTestedContainerAdditiveAdditive {
    /// `additiveCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `additiveReference`
    Reference(Reference<Substance>),
}

choice! { SpecimenDefinitionTypeTestedContainerAdditiveAdditive "additive": 0 CodeableConcept 1 Reference }

choice_from! {
    SpecimenDefinitionTypeTestedContainerAdditiveAdditive: CodeableConcept(CodeableConcept)
    Reference(Reference<Substance>)
}

/// The
/// [`SpecimenDefinition.typeTested.handling`](https://hl7.org/fhir/R4/specimendefinition-definitions.html#SpecimenDefinition.typeTested.handling)
/// element.
#[derive(Clone)]
pub struct SpecimenDefinitionTypeTestedHandling {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `temperatureQualifier`: CodeableConcept, 0..1.
    pub temperature_qualifier: Option<CodeableConcept>,
    /// `temperatureRange`: Range, 0..1.
    pub temperature_range: Option<Range>,
    /// `maxDuration`: Duration, 0..1.
    pub max_duration: Option<Duration>,
    /// `instruction`: string, 0..1.
    pub instruction: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SpecimenDefinitionTypeTestedHandling 535: id extension modifier_extension temperature_qualifier temperature_range
    max_duration instruction
}

resource!(SpecimenDefinition D1 D7 D6);

impl SpecimenDefinition {
    /// `container`: a token parameter on `SpecimenDefinition.typeTested.container.type`.
    pub const CONTAINER: Param<Self, kind::Token> = Param::new("container");
    /// `identifier`: a token parameter on `SpecimenDefinition.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `type`: a token parameter on `SpecimenDefinition.typeCollected`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
}

fhir_dsl_runtime::searchable!(SpecimenDefinition: );
