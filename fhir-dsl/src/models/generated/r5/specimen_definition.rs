//! The SpecimenDefinition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Coding, ContactDetail, Contained, Duration, Extension, Extra, Group, Identifier, Meta, Narrative,
    Period, PublicationStatus, Quantity, Range, Reference, SpecimenContainedPreference, SubstanceDefinition,
    UsageContext, parts,
};
use crate::{Date, DateTime, Param, kind};

/// The [`SpecimenDefinition`](https://hl7.org/fhir/R5/specimendefinition-definitions.html#SpecimenDefinition) resource.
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
    /// `url`: uri, 0..1.
    pub url: Option<String>,
    /// `identifier`: Identifier, 0..1.
    pub identifier: Option<Identifier>,
    /// `version`: string, 0..1.
    pub version: Option<String>,
    /// `versionAlgorithm[x]`: 0..1.
    pub version_algorithm: Option<SpecimenDefinitionVersionAlgorithm>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `derivedFromCanonical`: canonical to SpecimenDefinition, 0..*.
    pub derived_from_canonical: Vec<String>,
    /// `derivedFromUri`: uri, 0..*.
    pub derived_from_uri: Vec<String>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<PublicationStatus>,
    /// `experimental`: boolean, 0..1.
    pub experimental: Option<bool>,
    /// `subject[x]`: 0..1.
    pub subject: Option<SpecimenDefinitionSubject>,
    /// `date`: dateTime, 0..1.
    pub date: Option<DateTime>,
    /// `publisher`: string, 0..1.
    pub publisher: Option<String>,
    /// `contact`: ContactDetail, 0..*.
    pub contact: Vec<ContactDetail>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `useContext`: UsageContext, 0..*.
    pub use_context: Vec<UsageContext>,
    /// `jurisdiction`: CodeableConcept, 0..*.
    pub jurisdiction: Vec<CodeableConcept>,
    /// `purpose`: markdown, 0..1.
    pub purpose: Option<String>,
    /// `copyright`: markdown, 0..1.
    pub copyright: Option<String>,
    /// `copyrightLabel`: string, 0..1.
    pub copyright_label: Option<String>,
    /// `approvalDate`: date, 0..1.
    pub approval_date: Option<Date>,
    /// `lastReviewDate`: date, 0..1.
    pub last_review_date: Option<Date>,
    /// `effectivePeriod`: Period, 0..1.
    pub effective_period: Option<Period>,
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
    SpecimenDefinition 675: id meta implicit_rules language text contained extension modifier_extension url identifier
    version version_algorithm name title derived_from_canonical derived_from_uri status experimental subject date
    publisher contact description use_context jurisdiction purpose copyright copyright_label approval_date
    last_review_date effective_period type_collected patient_preparation time_aspect collection type_tested
}

json!(SpecimenDefinition);

/// The types of `SpecimenDefinition.versionAlgorithm[x]`.
#[derive(Clone)]
pub enum SpecimenDefinitionVersionAlgorithm {
    /// `versionAlgorithmString`
    String(String),
    /// `versionAlgorithmCoding`
    Coding(Coding),
}

choice! { SpecimenDefinitionVersionAlgorithm "versionAlgorithm": 0 String 1 Coding }

choice_from! { SpecimenDefinitionVersionAlgorithm: String(String) Coding(Coding) }

/// The types of `SpecimenDefinition.subject[x]`.
#[derive(Clone)]
pub enum SpecimenDefinitionSubject {
    /// `subjectCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `subjectReference`
    Reference(Reference<Group>),
}

choice! { SpecimenDefinitionSubject "subject": 0 CodeableConcept 1 Reference }

choice_from! { SpecimenDefinitionSubject: CodeableConcept(CodeableConcept) Reference(Reference<Group>) }

/// The
/// [`SpecimenDefinition.typeTested`](https://hl7.org/fhir/R5/specimendefinition-definitions.html#SpecimenDefinition.typeTested)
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
    /// `requirement`: markdown, 0..1.
    pub requirement: Option<String>,
    /// `retentionTime`: Duration, 0..1.
    pub retention_time: Option<Duration>,
    /// `singleUse`: boolean, 0..1.
    pub single_use: Option<bool>,
    /// `rejectionCriterion`: CodeableConcept, 0..*.
    pub rejection_criterion: Vec<CodeableConcept>,
    /// `handling`: SpecimenDefinition.typeTested.handling, 0..*.
    pub handling: Vec<SpecimenDefinitionTypeTestedHandling>,
    /// `testingDestination`: CodeableConcept, 0..*.
    pub testing_destination: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SpecimenDefinitionTypeTested 676: id extension modifier_extension is_derived r#type preference container requirement
    retention_time single_use rejection_criterion handling testing_destination
}

/// The
/// [`SpecimenDefinition.typeTested.container`](https://hl7.org/fhir/R5/specimendefinition-definitions.html#SpecimenDefinition.typeTested.container)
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
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `capacity`: Quantity, 0..1.
    pub capacity: Option<Quantity>,
    /// `minimumVolume[x]`: 0..1.
    pub minimum_volume: Option<SpecimenDefinitionTypeTestedContainerMinimumVolume>,
    /// `additive`: SpecimenDefinition.typeTested.container.additive, 0..*.
    pub additive: Vec<SpecimenDefinitionTypeTestedContainerAdditive>,
    /// `preparation`: markdown, 0..1.
    pub preparation: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SpecimenDefinitionTypeTestedContainer 677: id extension modifier_extension material r#type cap description capacity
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
/// [`SpecimenDefinition.typeTested.container.additive`](https://hl7.org/fhir/R5/specimendefinition-definitions.html#SpecimenDefinition.typeTested.container.additive)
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

record! { SpecimenDefinitionTypeTestedContainerAdditive 678: id extension modifier_extension additive }

/// The types of `SpecimenDefinition.typeTested.container.additive.additive[x]`.
#[derive(Clone)]
pub enum SpecimenDefinitionTypeTestedContainerAdditiveAdditive {
    /// `additiveCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `additiveReference`
    Reference(Reference<SubstanceDefinition>),
}

choice! { SpecimenDefinitionTypeTestedContainerAdditiveAdditive "additive": 0 CodeableConcept 1 Reference }

choice_from! {
    SpecimenDefinitionTypeTestedContainerAdditiveAdditive: CodeableConcept(CodeableConcept)
    Reference(Reference<SubstanceDefinition>)
}

/// The
/// [`SpecimenDefinition.typeTested.handling`](https://hl7.org/fhir/R5/specimendefinition-definitions.html#SpecimenDefinition.typeTested.handling)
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
    /// `instruction`: markdown, 0..1.
    pub instruction: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SpecimenDefinitionTypeTestedHandling 679: id extension modifier_extension temperature_qualifier temperature_range
    max_duration instruction
}

resource!(SpecimenDefinition D2 D0 D6);

impl SpecimenDefinition {
    /// `container`: a token parameter on `SpecimenDefinition.typeTested.container.type`.
    pub const CONTAINER: Param<Self, kind::Token> = Param::new("container");
    /// `experimental`: a token parameter on `SpecimenDefinition.experimental`.
    pub const EXPERIMENTAL: Param<Self, kind::Token<bool>> = Param::new("experimental");
    /// `identifier`: a token parameter on `SpecimenDefinition.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `is-derived`: a token parameter on `SpecimenDefinition.typeTested.isDerived`.
    pub const IS_DERIVED: Param<Self, kind::Token<bool>> = Param::new("is-derived");
    /// `status`: a token parameter on `SpecimenDefinition.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `title`: a string parameter on `SpecimenDefinition.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `type`: a token parameter on `SpecimenDefinition.typeCollected`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
    /// `type-tested`: a token parameter on `SpecimenDefinition.typeTested.type`.
    pub const TYPE_TESTED: Param<Self, kind::Token> = Param::new("type-tested");
    /// `url`: a uri parameter on `SpecimenDefinition.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
}

fhir_dsl_runtime::searchable!(SpecimenDefinition: );
