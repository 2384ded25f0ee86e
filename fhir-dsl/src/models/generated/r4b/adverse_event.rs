//! The AdverseEvent resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    AdverseEventActuality, AdverseEventOutcome, AdverseEventSeverity, AllergyIntolerance, CodeableConcept, Condition,
    Contained, Device, DocumentReference, Encounter, Extension, Extra, FamilyMemberHistory, Group, Identifier,
    Immunization, Location, Media, Medication, MedicationAdministration, MedicationStatement, Meta, Narrative,
    Observation, Patient, Practitioner, PractitionerRole, Procedure, Reference, RelatedPerson, ResearchStudy,
    Substance, parts,
};
use crate::{DateTime, Param, kind};

/// The [`AdverseEvent`](https://hl7.org/fhir/R4B/adverseevent-definitions.html#AdverseEvent) resource.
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
    /// `identifier`: Identifier, 0..1.
    pub identifier: Option<Identifier>,
    /// `actuality`: code, 1..1. It can change the meaning of the rest.
    pub actuality: Option<AdverseEventActuality>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `event`: CodeableConcept, 0..1.
    pub event: Option<CodeableConcept>,
    /// `subject`: Reference, 1..1.
    pub subject: Option<Reference<(Group, Patient, Practitioner, RelatedPerson)>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `date`: dateTime, 0..1.
    pub date: Option<DateTime>,
    /// `detected`: dateTime, 0..1.
    pub detected: Option<DateTime>,
    /// `recordedDate`: dateTime, 0..1.
    pub recorded_date: Option<DateTime>,
    /// `resultingCondition`: Reference, 0..*.
    pub resulting_condition: Vec<Reference<Condition>>,
    /// `location`: Reference, 0..1.
    pub location: Option<Reference<Location>>,
    /// `seriousness`: CodeableConcept, 0..1.
    pub seriousness: Option<CodeableConcept>,
    /// `severity`: CodeableConcept, 0..1.
    pub severity: Option<CodeableConcept>,
    /// `outcome`: CodeableConcept, 0..1.
    pub outcome: Option<CodeableConcept>,
    /// `recorder`: Reference, 0..1.
    pub recorder: Option<Reference<(Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `contributor`: Reference, 0..*.
    pub contributor: Vec<Reference<(Device, Practitioner, PractitionerRole)>>,
    /// `suspectEntity`: AdverseEvent.suspectEntity, 0..*.
    pub suspect_entity: Vec<AdverseEventSuspectEntity>,
    /// `subjectMedicalHistory`: Reference, 0..*.
    pub subject_medical_history: Vec<
        Reference<(
            AllergyIntolerance,
            Condition,
            DocumentReference,
            FamilyMemberHistory,
            Immunization,
            Media,
            Observation,
            Procedure,
        )>,
    >,
    /// `referenceDocument`: Reference, 0..*.
    pub reference_document: Vec<Reference<DocumentReference>>,
    /// `study`: Reference, 0..*.
    pub study: Vec<Reference<ResearchStudy>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    AdverseEvent 12: id meta implicit_rules language text contained extension modifier_extension identifier actuality
    category event subject encounter date detected recorded_date resulting_condition location seriousness severity
    outcome recorder contributor suspect_entity subject_medical_history reference_document study
}

json!(AdverseEvent);

impl AdverseEvent {
    /// What `severity` has from its required value set.
    #[inline]
    pub fn severity_code(&self) -> Option<AdverseEventSeverity> {
        self.severity.as_ref().and_then(|value| AdverseEventSeverity::from_codings(&value.coding))
    }

    /// What `outcome` has from its required value set.
    #[inline]
    pub fn outcome_code(&self) -> Option<AdverseEventOutcome> {
        self.outcome.as_ref().and_then(|value| AdverseEventOutcome::from_codings(&value.coding))
    }
}

/// The
/// [`AdverseEvent.suspectEntity`](https://hl7.org/fhir/R4B/adverseevent-definitions.html#AdverseEvent.suspectEntity)
/// element.
#[derive(Clone)]
pub struct AdverseEventSuspectEntity {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `instance`: Reference, 1..1.
    pub instance: Option<
        Reference<(
            Device,
            Immunization,
            Medication,
            MedicationAdministration,
            MedicationStatement,
            Procedure,
            Substance,
        )>,
    >,
    /// `causality`: AdverseEvent.suspectEntity.causality, 0..*.
    pub causality: Vec<AdverseEventSuspectEntityCausality>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { AdverseEventSuspectEntity 13: id extension modifier_extension instance causality }

/// The
/// [`AdverseEvent.suspectEntity.causality`](https://hl7.org/fhir/R4B/adverseevent-definitions.html#AdverseEvent.suspectEntity.causality)
/// element.
#[derive(Clone)]
pub struct AdverseEventSuspectEntityCausality {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `assessment`: CodeableConcept, 0..1.
    pub assessment: Option<CodeableConcept>,
    /// `productRelatedness`: string, 0..1.
    pub product_relatedness: Option<String>,
    /// `author`: Reference, 0..1.
    pub author: Option<Reference<(Practitioner, PractitionerRole)>>,
    /// `method`: CodeableConcept, 0..1.
    pub method: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    AdverseEventSuspectEntityCausality 14: id extension modifier_extension assessment product_relatedness author method
}

resource!(AdverseEvent D0 D0 D3);

impl AdverseEvent {
    /// `actuality`: a token parameter on `AdverseEvent.actuality`.
    pub const ACTUALITY: Param<Self, kind::Token<AdverseEventActuality>> = Param::new("actuality");
    /// `category`: a token parameter on `AdverseEvent.category`.
    pub const CATEGORY: Param<Self, kind::Token> = Param::new("category");
    /// `date`: a date parameter on `AdverseEvent.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `event`: a token parameter on `AdverseEvent.event`.
    pub const EVENT: Param<Self, kind::Token> = Param::new("event");
    /// `location`: a reference parameter on `AdverseEvent.location`, to Location.
    pub const LOCATION: Param<Self, kind::Reference<Location>> = Param::new("location");
    /// `recorder`: a reference parameter on `AdverseEvent.recorder`, to Patient or Practitioner or PractitionerRole or
    /// RelatedPerson.
    pub const RECORDER: Param<Self, kind::Reference<(Patient, Practitioner, PractitionerRole, RelatedPerson)>> =
        Param::new("recorder");
    /// `resultingcondition`: a reference parameter on `AdverseEvent.resultingCondition`, to Condition.
    pub const RESULTINGCONDITION: Param<Self, kind::Reference<Condition>> = Param::new("resultingcondition");
    /// `seriousness`: a token parameter on `AdverseEvent.seriousness`.
    pub const SERIOUSNESS: Param<Self, kind::Token> = Param::new("seriousness");
    /// `severity`: a token parameter on `AdverseEvent.severity`.
    pub const SEVERITY: Param<Self, kind::Token<AdverseEventSeverity>> = Param::new("severity");
    /// `study`: a reference parameter on `AdverseEvent.study`, to ResearchStudy.
    pub const STUDY: Param<Self, kind::Reference<ResearchStudy>> = Param::new("study");
    /// `subject`: a reference parameter on `AdverseEvent.subject`, to Group or Patient or Practitioner or
    /// RelatedPerson.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient, Practitioner, RelatedPerson)>> =
        Param::new("subject");
    /// `substance`: a reference parameter on `AdverseEvent.suspectEntity.instance`, to Device or Immunization or
    /// Medication or MedicationAdministration or MedicationStatement or Procedure or Substance.
    pub const SUBSTANCE: Param<
        Self,
        kind::Reference<(
            Device,
            Immunization,
            Medication,
            MedicationAdministration,
            MedicationStatement,
            Procedure,
            Substance,
        )>,
    > = Param::new("substance");
}

fhir_dsl_runtime::searchable!(AdverseEvent: Patient, Practitioner, RelatedPerson);
