//! The AdverseEvent resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    AdverseEventActuality, AdverseEventStatus, AllergyIntolerance, Annotation, BiologicallyDerivedProduct, CareTeam,
    CodeableConcept, Condition, Contained, Device, DeviceUsage, DocumentReference, Encounter, Extension, Extra,
    FamilyMemberHistory, Group, Identifier, Immunization, Location, Medication, MedicationAdministration,
    MedicationRequest, MedicationStatement, Meta, Narrative, Observation, Organization, Patient, Period, Practitioner,
    PractitionerRole, Procedure, QuestionnaireResponse, Reference, RelatedPerson, ResearchStudy, ResearchSubject,
    Substance, Timing, parts,
};
use crate::{DateTime, Param, kind};

/// The [`AdverseEvent`](https://hl7.org/fhir/R5/adverseevent-definitions.html#AdverseEvent) resource.
#[derive(Clone)]
pub struct AdverseEvent {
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
    pub status: Option<AdverseEventStatus>,
    /// `actuality`: code, 1..1. It can change the meaning of the rest.
    pub actuality: Option<AdverseEventActuality>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `subject`: Reference, 1..1.
    pub subject: Option<Reference<(Group, Patient, Practitioner, RelatedPerson, ResearchSubject)>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `occurrence[x]`: 0..1.
    pub occurrence: Option<AdverseEventOccurrence>,
    /// `detected`: dateTime, 0..1.
    pub detected: Option<DateTime>,
    /// `recordedDate`: dateTime, 0..1.
    pub recorded_date: Option<DateTime>,
    /// `resultingEffect`: Reference, 0..*.
    pub resulting_effect: Vec<Reference<(Condition, Observation)>>,
    /// `location`: Reference, 0..1.
    pub location: Option<Reference<Location>>,
    /// `seriousness`: CodeableConcept, 0..1.
    pub seriousness: Option<CodeableConcept>,
    /// `outcome`: CodeableConcept, 0..*.
    pub outcome: Vec<CodeableConcept>,
    /// `recorder`: Reference, 0..1.
    pub recorder: Option<Reference<(Patient, Practitioner, PractitionerRole, RelatedPerson, ResearchSubject)>>,
    /// `participant`: AdverseEvent.participant, 0..*.
    pub participant: Vec<AdverseEventParticipant>,
    /// `study`: Reference, 0..*.
    pub study: Vec<Reference<ResearchStudy>>,
    /// `expectedInResearchStudy`: boolean, 0..1.
    pub expected_in_research_study: Option<bool>,
    /// `suspectEntity`: AdverseEvent.suspectEntity, 0..*.
    pub suspect_entity: Vec<AdverseEventSuspectEntity>,
    /// `contributingFactor`: AdverseEvent.contributingFactor, 0..*.
    pub contributing_factor: Vec<AdverseEventContributingFactor>,
    /// `preventiveAction`: AdverseEvent.preventiveAction, 0..*.
    pub preventive_action: Vec<AdverseEventPreventiveAction>,
    /// `mitigatingAction`: AdverseEvent.mitigatingAction, 0..*.
    pub mitigating_action: Vec<AdverseEventMitigatingAction>,
    /// `supportingInfo`: AdverseEvent.supportingInfo, 0..*.
    pub supporting_info: Vec<AdverseEventSupportingInfo>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    AdverseEvent 17: id meta implicit_rules language text contained extension modifier_extension identifier status
    actuality category code subject encounter occurrence detected recorded_date resulting_effect location seriousness
    outcome recorder participant study expected_in_research_study suspect_entity contributing_factor preventive_action
    mitigating_action supporting_info note
}

json!(AdverseEvent);

/// The types of `AdverseEvent.occurrence[x]`.
#[derive(Clone)]
pub enum AdverseEventOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Period),
    /// `occurrenceTiming`
    Timing(Box<Timing>),
}

choice! { AdverseEventOccurrence "occurrence": 0 DateTime 1 Period 2 Timing }

choice_from! { AdverseEventOccurrence: DateTime(DateTime) Period(Period) Timing(Timing) }

/// The
/// [`AdverseEvent.contributingFactor`](https://hl7.org/fhir/R5/adverseevent-definitions.html#AdverseEvent.contributingFactor)
/// element.
#[derive(Clone)]
pub struct AdverseEventContributingFactor {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `item[x]`: 1..1.
    pub item: Option<AdverseEventContributingFactorItem>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { AdverseEventContributingFactor 18: id extension modifier_extension item }

/// The types of `AdverseEvent.contributingFactor.item[x]`.
#[derive(Clone)]
pub enum AdverseEventContributingFactorItem {
    /// `itemReference`
    Reference(
        Reference<(
            AllergyIntolerance,
            Condition,
            Device,
            DeviceUsage,
            DocumentReference,
            FamilyMemberHistory,
            Immunization,
            MedicationAdministration,
            MedicationStatement,
            Observation,
            Procedure,
        )>,
    ),
    /// `itemCodeableConcept`
    CodeableConcept(CodeableConcept),
}

choice! { AdverseEventContributingFactorItem "item": 0 Reference 1 CodeableConcept }

choice_from! {
    AdverseEventContributingFactorItem:
    Reference(Reference<(AllergyIntolerance, Condition, Device, DeviceUsage, DocumentReference, FamilyMemberHistory, Immunization, MedicationAdministration, MedicationStatement, Observation, Procedure)>)
    CodeableConcept(CodeableConcept)
}

/// The
/// [`AdverseEvent.mitigatingAction`](https://hl7.org/fhir/R5/adverseevent-definitions.html#AdverseEvent.mitigatingAction)
/// element.
#[derive(Clone)]
pub struct AdverseEventMitigatingAction {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `item[x]`: 1..1.
    pub item: Option<AdverseEventMitigatingActionItem>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { AdverseEventMitigatingAction 19: id extension modifier_extension item }

/// The types of `AdverseEvent.mitigatingAction.item[x]`.
#[derive(Clone)]
pub enum AdverseEventMitigatingActionItem {
    /// `itemReference`
    Reference(Reference<(DocumentReference, MedicationAdministration, MedicationRequest, Procedure)>),
    /// `itemCodeableConcept`
    CodeableConcept(CodeableConcept),
}

choice! { AdverseEventMitigatingActionItem "item": 0 Reference 1 CodeableConcept }

choice_from! {
    AdverseEventMitigatingActionItem:
    Reference(Reference<(DocumentReference, MedicationAdministration, MedicationRequest, Procedure)>)
    CodeableConcept(CodeableConcept)
}

/// The [`AdverseEvent.participant`](https://hl7.org/fhir/R5/adverseevent-definitions.html#AdverseEvent.participant)
/// element.
#[derive(Clone)]
pub struct AdverseEventParticipant {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `function`: CodeableConcept, 0..1.
    pub function: Option<CodeableConcept>,
    /// `actor`: Reference, 1..1.
    pub actor: Option<
        Reference<(
            CareTeam,
            Device,
            Organization,
            Patient,
            Practitioner,
            PractitionerRole,
            RelatedPerson,
            ResearchSubject,
        )>,
    >,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { AdverseEventParticipant 20: id extension modifier_extension function actor }

/// The
/// [`AdverseEvent.preventiveAction`](https://hl7.org/fhir/R5/adverseevent-definitions.html#AdverseEvent.preventiveAction)
/// element.
#[derive(Clone)]
pub struct AdverseEventPreventiveAction {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `item[x]`: 1..1.
    pub item: Option<AdverseEventPreventiveActionItem>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { AdverseEventPreventiveAction 21: id extension modifier_extension item }

/// The types of `AdverseEvent.preventiveAction.item[x]`.
#[derive(Clone)]
pub enum AdverseEventPreventiveActionItem {
    /// `itemReference`
    Reference(Reference<(DocumentReference, Immunization, MedicationAdministration, MedicationRequest, Procedure)>),
    /// `itemCodeableConcept`
    CodeableConcept(CodeableConcept),
}

choice! { AdverseEventPreventiveActionItem "item": 0 Reference 1 CodeableConcept }

choice_from! {
    AdverseEventPreventiveActionItem:
    Reference(Reference<(DocumentReference, Immunization, MedicationAdministration, MedicationRequest, Procedure)>)
    CodeableConcept(CodeableConcept)
}

/// The
/// [`AdverseEvent.supportingInfo`](https://hl7.org/fhir/R5/adverseevent-definitions.html#AdverseEvent.supportingInfo)
/// element.
#[derive(Clone)]
pub struct AdverseEventSupportingInfo {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `item[x]`: 1..1.
    pub item: Option<AdverseEventSupportingInfoItem>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { AdverseEventSupportingInfo 22: id extension modifier_extension item }

/// The types of `AdverseEvent.supportingInfo.item[x]`.
#[derive(Clone)]
pub enum AdverseEventSupportingInfoItem {
    /// `itemReference`
    Reference(
        Reference<(
            AllergyIntolerance,
            Condition,
            DocumentReference,
            FamilyMemberHistory,
            Immunization,
            MedicationAdministration,
            MedicationStatement,
            Observation,
            Procedure,
            QuestionnaireResponse,
        )>,
    ),
    /// `itemCodeableConcept`
    CodeableConcept(CodeableConcept),
}

choice! { AdverseEventSupportingInfoItem "item": 0 Reference 1 CodeableConcept }

choice_from! {
    AdverseEventSupportingInfoItem:
    Reference(Reference<(AllergyIntolerance, Condition, DocumentReference, FamilyMemberHistory, Immunization, MedicationAdministration, MedicationStatement, Observation, Procedure, QuestionnaireResponse)>)
    CodeableConcept(CodeableConcept)
}

/// The [`AdverseEvent.suspectEntity`](https://hl7.org/fhir/R5/adverseevent-definitions.html#AdverseEvent.suspectEntity)
/// element.
#[derive(Clone)]
pub struct AdverseEventSuspectEntity {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `instance[x]`: 1..1.
    pub instance: Option<AdverseEventSuspectEntityInstance>,
    /// `causality`: AdverseEvent.suspectEntity.causality, 0..1.
    pub causality: Option<AdverseEventSuspectEntityCausality>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { AdverseEventSuspectEntity 23: id extension modifier_extension instance causality }

/// The types of `AdverseEvent.suspectEntity.instance[x]`.
#[derive(Clone)]
pub enum AdverseEventSuspectEntityInstance {
    /// `instanceCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `instanceReference`
    Reference(
        Reference<(
            BiologicallyDerivedProduct,
            Device,
            Immunization,
            Medication,
            MedicationAdministration,
            MedicationStatement,
            Procedure,
            ResearchStudy,
            Substance,
        )>,
    ),
}

choice! { AdverseEventSuspectEntityInstance "instance": 0 CodeableConcept 1 Reference }

choice_from! {
    AdverseEventSuspectEntityInstance: CodeableConcept(CodeableConcept)
    Reference(Reference<(BiologicallyDerivedProduct, Device, Immunization, Medication, MedicationAdministration, MedicationStatement, Procedure, ResearchStudy, Substance)>)
}

/// The
/// [`AdverseEvent.suspectEntity.causality`](https://hl7.org/fhir/R5/adverseevent-definitions.html#AdverseEvent.suspectEntity.causality)
/// element.
#[derive(Clone)]
pub struct AdverseEventSuspectEntityCausality {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `assessmentMethod`: CodeableConcept, 0..1.
    pub assessment_method: Option<CodeableConcept>,
    /// `entityRelatedness`: CodeableConcept, 0..1.
    pub entity_relatedness: Option<CodeableConcept>,
    /// `author`: Reference, 0..1.
    pub author: Option<Reference<(Patient, Practitioner, PractitionerRole, RelatedPerson, ResearchSubject)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    AdverseEventSuspectEntityCausality 24: id extension modifier_extension assessment_method entity_relatedness author
}

resource!(AdverseEvent D0 D0 D4);

impl AdverseEvent {
    /// `actuality`: a token parameter on `AdverseEvent.actuality`.
    pub const ACTUALITY: Param<Self, kind::Token<AdverseEventActuality>> = Param::new("actuality");
    /// `category`: a token parameter on `AdverseEvent.category`.
    pub const CATEGORY: Param<Self, kind::Token> = Param::new("category");
    /// `code`: a token parameter on `AdverseEvent.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `date`: a date parameter on `AdverseEvent.occurrence.ofType(dateTime) | AdverseEvent.occurrence.ofType(Period) |
    /// AdverseEvent.occurrence.ofType(Timing)`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `identifier`: a token parameter on `AdverseEvent.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `location`: a reference parameter on `AdverseEvent.location`, to Location.
    pub const LOCATION: Param<Self, kind::Reference<Location>> = Param::new("location");
    /// `patient`: a reference parameter on `AdverseEvent.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `recorder`: a reference parameter on `AdverseEvent.recorder`, to Patient or Practitioner or PractitionerRole or
    /// RelatedPerson or ResearchSubject.
    pub const RECORDER: Param<
        Self,
        kind::Reference<(Patient, Practitioner, PractitionerRole, RelatedPerson, ResearchSubject)>,
    > = Param::new("recorder");
    /// `resultingeffect`: a reference parameter on `AdverseEvent.resultingEffect`, to Condition or Observation.
    pub const RESULTINGEFFECT: Param<Self, kind::Reference<(Condition, Observation)>> = Param::new("resultingeffect");
    /// `seriousness`: a token parameter on `AdverseEvent.seriousness`.
    pub const SERIOUSNESS: Param<Self, kind::Token> = Param::new("seriousness");
    /// `status`: a token parameter on `AdverseEvent.status`.
    pub const STATUS: Param<Self, kind::Token<AdverseEventStatus>> = Param::new("status");
    /// `study`: a reference parameter on `AdverseEvent.study`, to ResearchStudy.
    pub const STUDY: Param<Self, kind::Reference<ResearchStudy>> = Param::new("study");
    /// `subject`: a reference parameter on `AdverseEvent.subject`, to Group or Patient or Practitioner or RelatedPerson
    /// or ResearchSubject.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient, Practitioner, RelatedPerson, ResearchSubject)>> =
        Param::new("subject");
    /// `substance`: a reference parameter on `(AdverseEvent.suspectEntity.instance as Reference)`, to
    /// BiologicallyDerivedProduct or Device or Immunization or Medication or MedicationAdministration or
    /// MedicationStatement or Procedure or ResearchStudy or Substance.
    pub const SUBSTANCE: Param<
        Self,
        kind::Reference<(
            BiologicallyDerivedProduct,
            Device,
            Immunization,
            Medication,
            MedicationAdministration,
            MedicationStatement,
            Procedure,
            ResearchStudy,
            Substance,
        )>,
    > = Param::new("substance");
}

fhir_dsl_runtime::searchable!(AdverseEvent: Patient, Practitioner, RelatedPerson);
