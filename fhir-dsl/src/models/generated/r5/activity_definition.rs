//! The ActivityDefinition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    ActionParticipantType, AdministrableProductDefinition, Age, CareTeam, CodeableConcept, CodeableReference, Coding,
    ContactDetail, Contained, Device, DeviceDefinition, Dosage, Duration, Endpoint, Expression, Extension, Extra,
    Group, HealthcareService, Identifier, Ingredient, Location, ManufacturedItemDefinition, Medication,
    MedicinalProductDefinition, Meta, Narrative, Organization, PackagedProductDefinition, Patient, Period,
    Practitioner, PractitionerRole, PublicationStatus, Quantity, Range, Reference, RelatedArtifact, RelatedPerson,
    RequestIntent, RequestPriority, RequestResourceTypes, Substance, SubstanceDefinition, Timing, UsageContext, parts,
};
use crate::{Date, DateTime};

/// The [`ActivityDefinition`](https://hl7.org/fhir/R5/activitydefinition-definitions.html#ActivityDefinition) resource.
#[derive(Clone)]
pub struct ActivityDefinition {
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
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `version`: string, 0..1.
    pub version: Option<String>,
    /// `versionAlgorithm[x]`: 0..1.
    pub version_algorithm: Option<ActivityDefinitionVersionAlgorithm>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `subtitle`: string, 0..1.
    pub subtitle: Option<String>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<PublicationStatus>,
    /// `experimental`: boolean, 0..1.
    pub experimental: Option<bool>,
    /// `subject[x]`: 0..1.
    pub subject: Option<ActivityDefinitionSubject>,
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
    /// `usage`: markdown, 0..1.
    pub usage: Option<String>,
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
    /// `topic`: CodeableConcept, 0..*.
    pub topic: Vec<CodeableConcept>,
    /// `author`: ContactDetail, 0..*.
    pub author: Vec<ContactDetail>,
    /// `editor`: ContactDetail, 0..*.
    pub editor: Vec<ContactDetail>,
    /// `reviewer`: ContactDetail, 0..*.
    pub reviewer: Vec<ContactDetail>,
    /// `endorser`: ContactDetail, 0..*.
    pub endorser: Vec<ContactDetail>,
    /// `relatedArtifact`: RelatedArtifact, 0..*.
    pub related_artifact: Vec<RelatedArtifact>,
    /// `library`: canonical to Library, 0..*.
    pub library: Vec<String>,
    /// `kind`: code, 0..1.
    pub kind: Option<RequestResourceTypes>,
    /// `profile`: canonical to StructureDefinition, 0..1.
    pub profile: Option<String>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `intent`: code, 0..1.
    pub intent: Option<RequestIntent>,
    /// `priority`: code, 0..1.
    pub priority: Option<RequestPriority>,
    /// `doNotPerform`: boolean, 0..1. It can change the meaning of the rest.
    pub do_not_perform: Option<bool>,
    /// `timing[x]`: 0..1.
    pub timing: Option<ActivityDefinitionTiming>,
    /// `asNeeded[x]`: 0..1.
    pub as_needed: Option<ActivityDefinitionAsNeeded>,
    /// `location`: CodeableReference to Location, 0..1.
    pub location: Option<CodeableReference>,
    /// `participant`: ActivityDefinition.participant, 0..*.
    pub participant: Vec<ActivityDefinitionParticipant>,
    /// `product[x]`: 0..1.
    pub product: Option<ActivityDefinitionProduct>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `dosage`: Dosage, 0..*.
    pub dosage: Vec<Dosage>,
    /// `bodySite`: CodeableConcept, 0..*.
    pub body_site: Vec<CodeableConcept>,
    /// `specimenRequirement`: canonical to SpecimenDefinition, 0..*.
    pub specimen_requirement: Vec<String>,
    /// `observationRequirement`: canonical to ObservationDefinition, 0..*.
    pub observation_requirement: Vec<String>,
    /// `observationResultRequirement`: canonical to ObservationDefinition, 0..*.
    pub observation_result_requirement: Vec<String>,
    /// `transform`: canonical to StructureMap, 0..1.
    pub transform: Option<String>,
    /// `dynamicValue`: ActivityDefinition.dynamicValue, 0..*.
    pub dynamic_value: Vec<ActivityDefinitionDynamicValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ActivityDefinition 7: id meta implicit_rules language text contained extension modifier_extension url identifier
    version version_algorithm name title subtitle status experimental subject date publisher contact description
    use_context jurisdiction purpose usage copyright copyright_label approval_date last_review_date effective_period
    topic author editor reviewer endorser related_artifact library kind profile code intent priority do_not_perform
    timing as_needed location participant product quantity dosage body_site specimen_requirement observation_requirement
    observation_result_requirement transform dynamic_value
}

json!(ActivityDefinition);

/// The types of `ActivityDefinition.versionAlgorithm[x]`.
#[derive(Clone)]
pub enum ActivityDefinitionVersionAlgorithm {
    /// `versionAlgorithmString`
    String(String),
    /// `versionAlgorithmCoding`
    Coding(Coding),
}

choice! { ActivityDefinitionVersionAlgorithm "versionAlgorithm": 0 String 1 Coding }

/// The types of `ActivityDefinition.subject[x]`.
#[derive(Clone)]
pub enum ActivityDefinitionSubject {
    /// `subjectCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `subjectReference`
    Reference(
        Reference<(
            AdministrableProductDefinition,
            Group,
            ManufacturedItemDefinition,
            MedicinalProductDefinition,
            PackagedProductDefinition,
            SubstanceDefinition,
        )>,
    ),
    /// `subjectCanonical`
    Canonical(String),
}

choice! { ActivityDefinitionSubject "subject": 0 CodeableConcept 1 Reference 2 Canonical }

/// The types of `ActivityDefinition.timing[x]`.
#[derive(Clone)]
pub enum ActivityDefinitionTiming {
    /// `timingTiming`
    Timing(Box<Timing>),
    /// `timingAge`
    Age(Age),
    /// `timingRange`
    Range(Box<Range>),
    /// `timingDuration`
    Duration(Duration),
}

choice! { ActivityDefinitionTiming "timing": 0 Timing 1 Age 2 Range 3 Duration }

/// The types of `ActivityDefinition.asNeeded[x]`.
#[derive(Clone)]
pub enum ActivityDefinitionAsNeeded {
    /// `asNeededBoolean`
    Boolean(bool),
    /// `asNeededCodeableConcept`
    CodeableConcept(CodeableConcept),
}

choice! { ActivityDefinitionAsNeeded "asNeeded": 0 Boolean 1 CodeableConcept }

/// The types of `ActivityDefinition.product[x]`.
#[derive(Clone)]
pub enum ActivityDefinitionProduct {
    /// `productReference`
    Reference(Reference<(Ingredient, Medication, Substance, SubstanceDefinition)>),
    /// `productCodeableConcept`
    CodeableConcept(CodeableConcept),
}

choice! { ActivityDefinitionProduct "product": 0 Reference 1 CodeableConcept }

/// The
/// [`ActivityDefinition.dynamicValue`](https://hl7.org/fhir/R5/activitydefinition-definitions.html#ActivityDefinition.dynamicValue)
/// element.
#[derive(Clone)]
pub struct ActivityDefinitionDynamicValue {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `path`: string, 1..1.
    pub path: Option<String>,
    /// `expression`: Expression, 1..1.
    pub expression: Option<Expression>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ActivityDefinitionDynamicValue 8: id extension modifier_extension path expression }

/// The
/// [`ActivityDefinition.participant`](https://hl7.org/fhir/R5/activitydefinition-definitions.html#ActivityDefinition.participant)
/// element.
#[derive(Clone)]
pub struct ActivityDefinitionParticipant {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: code, 0..1.
    pub r#type: Option<ActionParticipantType>,
    /// `typeCanonical`: canonical to CapabilityStatement, 0..1.
    pub type_canonical: Option<String>,
    /// `typeReference`: Reference, 0..1.
    pub type_reference: Option<
        Reference<(
            CareTeam,
            Device,
            DeviceDefinition,
            Endpoint,
            Group,
            HealthcareService,
            Location,
            Organization,
            Patient,
            Practitioner,
            PractitionerRole,
            RelatedPerson,
        )>,
    >,
    /// `role`: CodeableConcept, 0..1.
    pub role: Option<CodeableConcept>,
    /// `function`: CodeableConcept, 0..1.
    pub function: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ActivityDefinitionParticipant 9: id extension modifier_extension r#type type_canonical type_reference role function
}

resource!(ActivityDefinition D0 D0 D1);
