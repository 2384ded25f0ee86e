//! The DeviceUsage resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, Claim, CodeableConcept, CodeableReference, Contained, DeviceUsageStatus, DocumentReference, Encounter,
    EpisodeOfCare, Extension, Extra, Identifier, Meta, Narrative, Observation, Organization, Patient, Period,
    Practitioner, PractitionerRole, Procedure, QuestionnaireResponse, Reference, RelatedPerson, ServiceRequest, Timing,
    parts,
};
use crate::{DateTime, Param, kind};

/// The [`DeviceUsage`](https://hl7.org/fhir/R5/deviceusage-definitions.html#DeviceUsage) resource.
#[derive(Clone)]
pub struct DeviceUsage {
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
    /// `basedOn`: Reference, 0..*.
    pub based_on: Vec<Reference<ServiceRequest>>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<DeviceUsageStatus>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `patient`: Reference, 1..1.
    pub patient: Option<Reference<Patient>>,
    /// `derivedFrom`: Reference, 0..*.
    pub derived_from:
        Vec<Reference<(Claim, DocumentReference, Observation, Procedure, QuestionnaireResponse, ServiceRequest)>>,
    /// `context`: Reference, 0..1.
    pub context: Option<Reference<(Encounter, EpisodeOfCare)>>,
    /// `timing[x]`: 0..1.
    pub timing: Option<DeviceUsageTiming>,
    /// `dateAsserted`: dateTime, 0..1.
    pub date_asserted: Option<DateTime>,
    /// `usageStatus`: CodeableConcept, 0..1.
    pub usage_status: Option<CodeableConcept>,
    /// `usageReason`: CodeableConcept, 0..*.
    pub usage_reason: Vec<CodeableConcept>,
    /// `adherence`: DeviceUsage.adherence, 0..1.
    pub adherence: Option<DeviceUsageAdherence>,
    /// `informationSource`: Reference, 0..1.
    pub information_source: Option<Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `device`: CodeableReference to Device or DeviceDefinition, 1..1.
    pub device: Option<CodeableReference>,
    /// `reason`: CodeableReference to Condition or DiagnosticReport or DocumentReference or Observation or Procedure,
    /// 0..*.
    pub reason: Vec<CodeableReference>,
    /// `bodySite`: CodeableReference to BodyStructure, 0..1.
    pub body_site: Option<CodeableReference>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    DeviceUsage 267: id meta implicit_rules language text contained extension modifier_extension identifier based_on
    status category patient derived_from context timing date_asserted usage_status usage_reason adherence
    information_source device reason body_site note
}

json!(DeviceUsage);

impl DeviceUsage {
    /// What `usageStatus` has from its required value set.
    #[inline]
    pub fn usage_status_code(&self) -> Option<DeviceUsageStatus> {
        self.usage_status.as_ref().and_then(|value| DeviceUsageStatus::from_codings(&value.coding))
    }
}

/// The types of `DeviceUsage.timing[x]`.
#[derive(Clone)]
pub enum DeviceUsageTiming {
    /// `timingTiming`
    Timing(Box<Timing>),
    /// `timingPeriod`
    Period(Period),
    /// `timingDateTime`
    DateTime(DateTime),
}

choice! { DeviceUsageTiming "timing": 0 Timing 1 Period 2 DateTime }

choice_from! { DeviceUsageTiming: Timing(Timing) Period(Period) DateTime(DateTime) }

/// The [`DeviceUsage.adherence`](https://hl7.org/fhir/R5/deviceusage-definitions.html#DeviceUsage.adherence) element.
#[derive(Clone)]
pub struct DeviceUsageAdherence {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `reason`: CodeableConcept, 1..*.
    pub reason: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DeviceUsageAdherence 268: id extension modifier_extension code reason }

resource!(DeviceUsage D0 D5 D6);

impl DeviceUsage {
    /// `device`: a token parameter on `DeviceUsage.device.concept`.
    pub const DEVICE: Param<Self, kind::Token> = Param::new("device");
    /// `identifier`: a token parameter on `DeviceUsage.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `patient`: a reference parameter on `DeviceUsage.patient`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `status`: a token parameter on `DeviceUsage.status`.
    pub const STATUS: Param<Self, kind::Token<DeviceUsageStatus>> = Param::new("status");
}

fhir_dsl_runtime::searchable!(DeviceUsage: Patient);
