//! The DocumentReference resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Appointment, AppointmentResponse, Attachment, CarePlan, CareTeam, Claim, CodeableConcept, CodeableReference,
    Coding, CommunicationRequest, CompositionStatus, Contained, Contract, CoverageEligibilityRequest, Device,
    DeviceRequest, DocumentReferenceStatus, Encounter, EnrollmentRequest, EpisodeOfCare, Extension, Extra, Identifier,
    ImmunizationRecommendation, MedicationRequest, Meta, Narrative, NutritionOrder, Organization, Patient, Period,
    Practitioner, PractitionerRole, Reference, RelatedPerson, RequestOrchestration, ServiceRequest, SupplyRequest,
    VisionPrescription, parts,
};
use crate::{DateTime, Instant};

/// The [`DocumentReference`](https://hl7.org/fhir/R5/documentreference-definitions.html#DocumentReference) resource.
#[derive(Clone)]
pub struct DocumentReference {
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
    /// `basedOn`: Reference, 0..*.
    pub based_on: Vec<
        Reference<(
            (
                Appointment,
                AppointmentResponse,
                CarePlan,
                Claim,
                CommunicationRequest,
                Contract,
                CoverageEligibilityRequest,
                DeviceRequest,
                EnrollmentRequest,
                ImmunizationRecommendation,
                MedicationRequest,
                NutritionOrder,
            ),
            (RequestOrchestration, ServiceRequest, SupplyRequest, VisionPrescription),
        )>,
    >,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<DocumentReferenceStatus>,
    /// `docStatus`: code, 0..1.
    pub doc_status: Option<CompositionStatus>,
    /// `modality`: CodeableConcept, 0..*.
    pub modality: Vec<CodeableConcept>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference>,
    /// `context`: Reference, 0..*.
    pub context: Vec<Reference<(Appointment, Encounter, EpisodeOfCare)>>,
    /// `event`: CodeableReference, 0..*.
    pub event: Vec<CodeableReference>,
    /// `bodySite`: CodeableReference to BodyStructure, 0..*.
    pub body_site: Vec<CodeableReference>,
    /// `facilityType`: CodeableConcept, 0..1.
    pub facility_type: Option<CodeableConcept>,
    /// `practiceSetting`: CodeableConcept, 0..1.
    pub practice_setting: Option<CodeableConcept>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `date`: instant, 0..1.
    pub date: Option<Instant>,
    /// `author`: Reference, 0..*.
    pub author:
        Vec<Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `attester`: DocumentReference.attester, 0..*.
    pub attester: Vec<DocumentReferenceAttester>,
    /// `custodian`: Reference, 0..1.
    pub custodian: Option<Reference<Organization>>,
    /// `relatesTo`: DocumentReference.relatesTo, 0..*.
    pub relates_to: Vec<DocumentReferenceRelatesTo>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `securityLabel`: CodeableConcept, 0..*.
    pub security_label: Vec<CodeableConcept>,
    /// `content`: DocumentReference.content, 1..*.
    pub content: Vec<DocumentReferenceContent>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    DocumentReference 273: id meta implicit_rules language text contained extension modifier_extension identifier
    version based_on status doc_status modality r#type category subject context event body_site facility_type
    practice_setting period date author attester custodian relates_to description security_label content
}

json!(DocumentReference);

/// The
/// [`DocumentReference.attester`](https://hl7.org/fhir/R5/documentreference-definitions.html#DocumentReference.attester)
/// element.
#[derive(Clone)]
pub struct DocumentReferenceAttester {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `mode`: CodeableConcept, 1..1.
    pub mode: Option<CodeableConcept>,
    /// `time`: dateTime, 0..1.
    pub time: Option<DateTime>,
    /// `party`: Reference, 0..1.
    pub party: Option<Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DocumentReferenceAttester 274: id extension modifier_extension mode time party }

/// The
/// [`DocumentReference.content`](https://hl7.org/fhir/R5/documentreference-definitions.html#DocumentReference.content)
/// element.
#[derive(Clone)]
pub struct DocumentReferenceContent {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `attachment`: Attachment, 1..1.
    pub attachment: Option<Attachment>,
    /// `profile`: DocumentReference.content.profile, 0..*.
    pub profile: Vec<DocumentReferenceContentProfile>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DocumentReferenceContent 275: id extension modifier_extension attachment profile }

/// The
/// [`DocumentReference.content.profile`](https://hl7.org/fhir/R5/documentreference-definitions.html#DocumentReference.content.profile)
/// element.
#[derive(Clone)]
pub struct DocumentReferenceContentProfile {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `value[x]`: 1..1.
    pub value: Option<DocumentReferenceContentProfileValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DocumentReferenceContentProfile 276: id extension modifier_extension value }

/// The types of `DocumentReference.content.profile.value[x]`.
#[derive(Clone)]
pub enum DocumentReferenceContentProfileValue {
    /// `valueCoding`
    Coding(Coding),
    /// `valueUri`
    Uri(String),
    /// `valueCanonical`
    Canonical(String),
}

choice! { DocumentReferenceContentProfileValue "value": 0 Coding 1 Uri 2 Canonical }

/// The
/// [`DocumentReference.relatesTo`](https://hl7.org/fhir/R5/documentreference-definitions.html#DocumentReference.relatesTo)
/// element.
#[derive(Clone)]
pub struct DocumentReferenceRelatesTo {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `target`: Reference, 1..1.
    pub target: Option<Reference<DocumentReference>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DocumentReferenceRelatesTo 277: id extension modifier_extension code target }

resource!(DocumentReference D0 D6 D0);
