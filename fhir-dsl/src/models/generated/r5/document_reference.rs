//! The DocumentReference resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    ActivityDefinition, ActorDefinition, Appointment, AppointmentResponse, Attachment, BodyStructure,
    CapabilityStatement, CarePlan, CareTeam, ChargeItemDefinition, Citation, Claim, CodeSystem, CodeableConcept,
    CodeableReference, Coding, CommunicationRequest, CompartmentDefinition, Composition, CompositionStatus, ConceptMap,
    ConditionDefinition, Contained, Contract, CoverageEligibilityRequest, Device, DeviceRequest,
    DocumentReferenceStatus, Encounter, EnrollmentRequest, EpisodeOfCare, EventDefinition, Evidence, EvidenceReport,
    EvidenceVariable, ExampleScenario, Extension, Extra, GraphDefinition, Identifier, ImmunizationRecommendation,
    ImplementationGuide, Library, Measure, MedicationRequest, MessageDefinition, Meta, NamingSystem, Narrative,
    NutritionOrder, ObservationDefinition, OperationDefinition, Organization, Patient, Period, PlanDefinition,
    Practitioner, PractitionerRole, Questionnaire, Reference, RelatedPerson, RequestOrchestration, Requirements,
    ResearchStudy, SearchParameter, ServiceRequest, SpecimenDefinition, StructureDefinition, StructureMap,
    SubscriptionTopic, SupplyRequest, TerminologyCapabilities, TestPlan, TestScript, ValueSet, VisionPrescription,
    parts,
};
use crate::{AnyIncluded, DateTime, Instant, Param, kind};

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

choice_from! { DocumentReferenceContentProfileValue: Coding(Coding) }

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

impl DocumentReference {
    /// `attester`: a reference parameter on `DocumentReference.attester.party`, to Organization or Patient or
    /// Practitioner or PractitionerRole or RelatedPerson.
    pub const ATTESTER: Param<
        Self,
        kind::Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("attester");
    /// `author`: a reference parameter on `DocumentReference.author`, to CareTeam or Device or Organization or Patient
    /// or Practitioner or PractitionerRole or RelatedPerson.
    pub const AUTHOR: Param<
        Self,
        kind::Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("author");
    /// `based-on`: a reference parameter on `DocumentReference.basedOn`, to Appointment or AppointmentResponse or
    /// CarePlan or Claim or CommunicationRequest or Contract or CoverageEligibilityRequest or DeviceRequest or
    /// EnrollmentRequest or ImmunizationRecommendation or MedicationRequest or NutritionOrder or RequestOrchestration
    /// or ServiceRequest or SupplyRequest or VisionPrescription.
    pub const BASED_ON: Param<
        Self,
        kind::Reference<(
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
    > = Param::new("based-on");
    /// `bodysite`: a token parameter on `DocumentReference.bodySite.concept`.
    pub const BODYSITE: Param<Self, kind::Token> = Param::new("bodysite");
    /// `bodysite-reference`: a reference parameter on `DocumentReference.bodySite.reference`, to BodyStructure.
    pub const BODYSITE_REFERENCE: Param<Self, kind::Reference<BodyStructure>> = Param::new("bodysite-reference");
    /// `category`: a token parameter on `DocumentReference.category`.
    pub const CATEGORY: Param<Self, kind::Token> = Param::new("category");
    /// `contenttype`: a token parameter on `DocumentReference.content.attachment.contentType`.
    pub const CONTENTTYPE: Param<Self, kind::Token> = Param::new("contenttype");
    /// `context`: a reference parameter on `DocumentReference.context`, to Appointment or Encounter or EpisodeOfCare.
    pub const CONTEXT: Param<Self, kind::Reference<(Appointment, Encounter, EpisodeOfCare)>> = Param::new("context");
    /// `creation`: a date parameter on `DocumentReference.content.attachment.creation`.
    pub const CREATION: Param<Self, kind::Date> = Param::new("creation");
    /// `custodian`: a reference parameter on `DocumentReference.custodian`, to Organization.
    pub const CUSTODIAN: Param<Self, kind::Reference<Organization>> = Param::new("custodian");
    /// `date`: a date parameter on `DocumentReference.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `description`: a string parameter on `DocumentReference.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `doc-status`: a token parameter on `DocumentReference.docStatus`.
    pub const DOC_STATUS: Param<Self, kind::Token<CompositionStatus>> = Param::new("doc-status");
    /// `event-code`: a token parameter on `DocumentReference.event.concept`.
    pub const EVENT_CODE: Param<Self, kind::Token> = Param::new("event-code");
    /// `event-reference`: a reference parameter on `DocumentReference.event.reference`.
    pub const EVENT_REFERENCE: Param<Self, kind::Reference<AnyIncluded>> = Param::new("event-reference");
    /// `facility`: a token parameter on `DocumentReference.facilityType`.
    pub const FACILITY: Param<Self, kind::Token> = Param::new("facility");
    /// `format-canonical`: a reference parameter on `(DocumentReference.content.profile.value.ofType(canonical))`, to
    /// ActivityDefinition or ActorDefinition or CapabilityStatement or ChargeItemDefinition or Citation or CodeSystem
    /// or CompartmentDefinition or Composition or ConceptMap or ConditionDefinition or Contract or Device or
    /// EventDefinition or Evidence or EvidenceReport or EvidenceVariable or ExampleScenario or GraphDefinition or
    /// ImplementationGuide or Library or Measure or MessageDefinition or NamingSystem or ObservationDefinition or
    /// OperationDefinition or PlanDefinition or Questionnaire or Requirements or ResearchStudy or SearchParameter or
    /// SpecimenDefinition or StructureDefinition or StructureMap or SubscriptionTopic or TerminologyCapabilities or
    /// TestPlan or TestScript or ValueSet.
    pub const FORMAT_CANONICAL: Param<
        Self,
        kind::Reference<(
            (
                ActivityDefinition,
                ActorDefinition,
                CapabilityStatement,
                ChargeItemDefinition,
                Citation,
                CodeSystem,
                CompartmentDefinition,
                Composition,
                ConceptMap,
                ConditionDefinition,
                Contract,
                Device,
            ),
            (
                EventDefinition,
                Evidence,
                EvidenceReport,
                EvidenceVariable,
                ExampleScenario,
                GraphDefinition,
                ImplementationGuide,
                Library,
                Measure,
                MessageDefinition,
                NamingSystem,
                ObservationDefinition,
            ),
            (
                OperationDefinition,
                PlanDefinition,
                Questionnaire,
                Requirements,
                ResearchStudy,
                SearchParameter,
                SpecimenDefinition,
                StructureDefinition,
                StructureMap,
                SubscriptionTopic,
                TerminologyCapabilities,
                TestPlan,
            ),
            (TestScript, ValueSet),
        )>,
    > = Param::new("format-canonical");
    /// `format-code`: a token parameter on `(DocumentReference.content.profile.value.ofType(Coding))`.
    pub const FORMAT_CODE: Param<Self, kind::Token> = Param::new("format-code");
    /// `format-uri`: a uri parameter on `(DocumentReference.content.profile.value.ofType(uri))`.
    pub const FORMAT_URI: Param<Self, kind::Uri> = Param::new("format-uri");
    /// `identifier`: a token parameter on `DocumentReference.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `language`: a token parameter on `DocumentReference.content.attachment.language`.
    pub const LANGUAGE: Param<Self, kind::Token> = Param::new("language");
    /// `location`: a uri parameter on `DocumentReference.content.attachment.url`.
    pub const LOCATION: Param<Self, kind::Uri> = Param::new("location");
    /// `modality`: a token parameter on `DocumentReference.modality`.
    pub const MODALITY: Param<Self, kind::Token> = Param::new("modality");
    /// `patient`: a reference parameter on `DocumentReference.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `period`: a date parameter on `DocumentReference.period`.
    pub const PERIOD: Param<Self, kind::Date> = Param::new("period");
    /// `relatesto`: a reference parameter on `DocumentReference.relatesTo.target`, to DocumentReference.
    pub const RELATESTO: Param<Self, kind::Reference<DocumentReference>> = Param::new("relatesto");
    /// `relation`: a token parameter on `DocumentReference.relatesTo.code`.
    pub const RELATION: Param<Self, kind::Token> = Param::new("relation");
    /// `relationship`: a composite parameter on `DocumentReference.relatesTo`, of `relatesto` and `relation`.
    pub const RELATIONSHIP: Param<Self, kind::Composite<(kind::Reference<AnyIncluded>, kind::Token)>> =
        Param::new("relationship");
    /// `security-label`: a token parameter on `DocumentReference.securityLabel`.
    pub const SECURITY_LABEL: Param<Self, kind::Token> = Param::new("security-label");
    /// `setting`: a token parameter on `DocumentReference.practiceSetting`.
    pub const SETTING: Param<Self, kind::Token> = Param::new("setting");
    /// `status`: a token parameter on `DocumentReference.status`.
    pub const STATUS: Param<Self, kind::Token<DocumentReferenceStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `DocumentReference.subject`.
    pub const SUBJECT: Param<Self, kind::Reference<AnyIncluded>> = Param::new("subject");
    /// `type`: a token parameter on `DocumentReference.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
    /// `version`: a string parameter on `DocumentReference.version`.
    pub const VERSION: Param<Self, kind::String> = Param::new("version");
}

fhir_dsl_runtime::searchable!(DocumentReference: Device, Encounter, Patient, Practitioner, RelatedPerson);
