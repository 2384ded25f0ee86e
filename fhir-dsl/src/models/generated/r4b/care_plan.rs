//! The CarePlan resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, Appointment, CarePlanActivityKind, CarePlanActivityStatus, CarePlanIntent, CareTeam, CodeableConcept,
    CommunicationRequest, Condition, Contained, Device, DeviceRequest, DiagnosticReport, DocumentReference, Encounter,
    Extension, Extra, Goal, Group, HealthcareService, Identifier, Location, Medication, MedicationRequest, Meta,
    Narrative, NutritionOrder, Observation, Organization, Patient, Period, Practitioner, PractitionerRole, Quantity,
    Reference, RelatedPerson, RequestGroup, RequestStatus, ServiceRequest, Substance, Task, Timing, VisionPrescription,
    parts,
};
use crate::DateTime;

/// The [`CarePlan`](https://hl7.org/fhir/R4B/careplan-definitions.html#CarePlan) resource.
#[derive(Clone)]
pub struct CarePlan {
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
    /// `instantiatesCanonical`: canonical to ActivityDefinition or Measure or OperationDefinition or PlanDefinition or
    /// Questionnaire, 0..*.
    pub instantiates_canonical: Vec<String>,
    /// `instantiatesUri`: uri, 0..*.
    pub instantiates_uri: Vec<String>,
    /// `basedOn`: Reference, 0..*.
    pub based_on: Vec<Reference<CarePlan>>,
    /// `replaces`: Reference, 0..*.
    pub replaces: Vec<Reference<CarePlan>>,
    /// `partOf`: Reference, 0..*.
    pub part_of: Vec<Reference<CarePlan>>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<RequestStatus>,
    /// `intent`: code, 1..1. It can change the meaning of the rest.
    pub intent: Option<CarePlanIntent>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `subject`: Reference, 1..1.
    pub subject: Option<Reference<(Group, Patient)>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `created`: dateTime, 0..1.
    pub created: Option<DateTime>,
    /// `author`: Reference, 0..1.
    pub author:
        Option<Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `contributor`: Reference, 0..*.
    pub contributor:
        Vec<Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `careTeam`: Reference, 0..*.
    pub care_team: Vec<Reference<CareTeam>>,
    /// `addresses`: Reference, 0..*.
    pub addresses: Vec<Reference<Condition>>,
    /// `supportingInfo`: Reference, 0..*.
    pub supporting_info: Vec<Reference>,
    /// `goal`: Reference, 0..*.
    pub goal: Vec<Reference<Goal>>,
    /// `activity`: CarePlan.activity, 0..*.
    pub activity: Vec<CarePlanActivity>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CarePlan 57: id meta implicit_rules language text contained extension modifier_extension identifier
    instantiates_canonical instantiates_uri based_on replaces part_of status intent category title description subject
    encounter period created author contributor care_team addresses supporting_info goal activity note
}

json!(CarePlan);

/// The [`CarePlan.activity`](https://hl7.org/fhir/R4B/careplan-definitions.html#CarePlan.activity) element.
#[derive(Clone)]
pub struct CarePlanActivity {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `outcomeCodeableConcept`: CodeableConcept, 0..*.
    pub outcome_codeable_concept: Vec<CodeableConcept>,
    /// `outcomeReference`: Reference, 0..*.
    pub outcome_reference: Vec<Reference>,
    /// `progress`: Annotation, 0..*.
    pub progress: Vec<Annotation>,
    /// `reference`: Reference, 0..1.
    pub reference: Option<
        Reference<(
            Appointment,
            CommunicationRequest,
            DeviceRequest,
            MedicationRequest,
            NutritionOrder,
            RequestGroup,
            ServiceRequest,
            Task,
            VisionPrescription,
        )>,
    >,
    /// `detail`: CarePlan.activity.detail, 0..1.
    pub detail: Option<CarePlanActivityDetail>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CarePlanActivity 58: id extension modifier_extension outcome_codeable_concept outcome_reference progress reference
    detail
}

/// The [`CarePlan.activity.detail`](https://hl7.org/fhir/R4B/careplan-definitions.html#CarePlan.activity.detail)
/// element.
#[derive(Clone)]
pub struct CarePlanActivityDetail {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `kind`: code, 0..1.
    pub kind: Option<CarePlanActivityKind>,
    /// `instantiatesCanonical`: canonical to ActivityDefinition or Measure or OperationDefinition or PlanDefinition or
    /// Questionnaire, 0..*.
    pub instantiates_canonical: Vec<String>,
    /// `instantiatesUri`: uri, 0..*.
    pub instantiates_uri: Vec<String>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `reasonCode`: CodeableConcept, 0..*.
    pub reason_code: Vec<CodeableConcept>,
    /// `reasonReference`: Reference, 0..*.
    pub reason_reference: Vec<Reference<(Condition, DiagnosticReport, DocumentReference, Observation)>>,
    /// `goal`: Reference, 0..*.
    pub goal: Vec<Reference<Goal>>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<CarePlanActivityStatus>,
    /// `statusReason`: CodeableConcept, 0..1.
    pub status_reason: Option<CodeableConcept>,
    /// `doNotPerform`: boolean, 0..1. It can change the meaning of the rest.
    pub do_not_perform: Option<bool>,
    /// `scheduled[x]`: 0..1.
    pub scheduled: Option<CarePlanActivityDetailScheduled>,
    /// `location`: Reference, 0..1.
    pub location: Option<Reference<Location>>,
    /// `performer`: Reference, 0..*.
    pub performer: Vec<
        Reference<(
            CareTeam,
            Device,
            HealthcareService,
            Organization,
            Patient,
            Practitioner,
            PractitionerRole,
            RelatedPerson,
        )>,
    >,
    /// `product[x]`: 0..1.
    pub product: Option<CarePlanActivityDetailProduct>,
    /// `dailyAmount`: Quantity, 0..1.
    pub daily_amount: Option<Quantity>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CarePlanActivityDetail 59: id extension modifier_extension kind instantiates_canonical instantiates_uri code
    reason_code reason_reference goal status status_reason do_not_perform scheduled location performer product
    daily_amount quantity description
}

/// The types of `CarePlan.activity.detail.scheduled[x]`.
#[derive(Clone)]
pub enum CarePlanActivityDetailScheduled {
    /// `scheduledTiming`
    Timing(Box<Timing>),
    /// `scheduledPeriod`
    Period(Period),
    /// `scheduledString`
    String(String),
}

choice! { CarePlanActivityDetailScheduled "scheduled": 0 Timing 1 Period 2 String }

/// The types of `CarePlan.activity.detail.product[x]`.
#[derive(Clone)]
pub enum CarePlanActivityDetailProduct {
    /// `productCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `productReference`
    Reference(Reference<(Medication, Substance)>),
}

choice! { CarePlanActivityDetailProduct "product": 0 CodeableConcept 1 Reference }

resource!(CarePlan D0 D1 D6);
