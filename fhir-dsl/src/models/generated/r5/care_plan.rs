//! The CarePlan resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, Appointment, CarePlanIntent, CareTeam, CodeableConcept, CodeableReference, CommunicationRequest,
    Contained, Device, DeviceRequest, Encounter, Extension, Extra, Goal, Group, Identifier, ImmunizationRecommendation,
    MedicationRequest, Meta, Narrative, NutritionOrder, Organization, Patient, Period, Practitioner, PractitionerRole,
    Reference, RelatedPerson, RequestOrchestration, RequestStatus, ServiceRequest, SupplyRequest, Task,
    VisionPrescription, parts,
};
use crate::DateTime;

/// The [`CarePlan`](https://hl7.org/fhir/R5/careplan-definitions.html#CarePlan) resource.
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
    pub based_on: Vec<Reference<(CarePlan, NutritionOrder, RequestOrchestration, ServiceRequest)>>,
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
    /// `custodian`: Reference, 0..1.
    pub custodian:
        Option<Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `contributor`: Reference, 0..*.
    pub contributor:
        Vec<Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `careTeam`: Reference, 0..*.
    pub care_team: Vec<Reference<CareTeam>>,
    /// `addresses`: CodeableReference to Condition, 0..*.
    pub addresses: Vec<CodeableReference>,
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
    CarePlan 80: id meta implicit_rules language text contained extension modifier_extension identifier
    instantiates_canonical instantiates_uri based_on replaces part_of status intent category title description subject
    encounter period created custodian contributor care_team addresses supporting_info goal activity note
}

json!(CarePlan);

/// The [`CarePlan.activity`](https://hl7.org/fhir/R5/careplan-definitions.html#CarePlan.activity) element.
#[derive(Clone)]
pub struct CarePlanActivity {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `performedActivity`: CodeableReference, 0..*.
    pub performed_activity: Vec<CodeableReference>,
    /// `progress`: Annotation, 0..*.
    pub progress: Vec<Annotation>,
    /// `plannedActivityReference`: Reference, 0..1.
    pub planned_activity_reference: Option<
        Reference<(
            Appointment,
            CommunicationRequest,
            DeviceRequest,
            ImmunizationRecommendation,
            MedicationRequest,
            NutritionOrder,
            RequestOrchestration,
            ServiceRequest,
            SupplyRequest,
            Task,
            VisionPrescription,
        )>,
    >,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CarePlanActivity 81: id extension modifier_extension performed_activity progress planned_activity_reference }

resource!(CarePlan D0 D2 D1);
