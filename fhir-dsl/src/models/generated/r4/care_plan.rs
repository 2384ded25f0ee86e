//! The CarePlan resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    ActivityDefinition, Annotation, Appointment, CarePlanActivityKind, CarePlanActivityStatus, CarePlanIntent,
    CareTeam, CodeableConcept, CommunicationRequest, Condition, Contained, Device, DeviceRequest, DiagnosticReport,
    DocumentReference, Encounter, Extension, Extra, Goal, Group, HealthcareService, Identifier, Location, Measure,
    Medication, MedicationRequest, Meta, Narrative, NutritionOrder, Observation, OperationDefinition, Organization,
    Patient, Period, PlanDefinition, Practitioner, PractitionerRole, Quantity, Questionnaire, Reference, RelatedPerson,
    RequestGroup, RequestStatus, ServiceRequest, Substance, Task, Timing, VisionPrescription, parts,
};
use crate::{DateTime, Param, kind};

/// The [`CarePlan`](https://hl7.org/fhir/R4/careplan-definitions.html#CarePlan) resource.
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
    CarePlan 52: id meta implicit_rules language text contained extension modifier_extension identifier
    instantiates_canonical instantiates_uri based_on replaces part_of status intent category title description subject
    encounter period created author contributor care_team addresses supporting_info goal activity note
}

json!(CarePlan);

/// The [`CarePlan.activity`](https://hl7.org/fhir/R4/careplan-definitions.html#CarePlan.activity) element.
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
    CarePlanActivity 53: id extension modifier_extension outcome_codeable_concept outcome_reference progress reference
    detail
}

/// The [`CarePlan.activity.detail`](https://hl7.org/fhir/R4/careplan-definitions.html#CarePlan.activity.detail)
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
    CarePlanActivityDetail 54: id extension modifier_extension kind instantiates_canonical instantiates_uri code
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

choice_from! { CarePlanActivityDetailScheduled: Timing(Timing) Period(Period) String(String) }

/// The types of `CarePlan.activity.detail.product[x]`.
#[derive(Clone)]
pub enum CarePlanActivityDetailProduct {
    /// `productCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `productReference`
    Reference(Reference<(Medication, Substance)>),
}

choice! { CarePlanActivityDetailProduct "product": 0 CodeableConcept 1 Reference }

choice_from! {
    CarePlanActivityDetailProduct: CodeableConcept(CodeableConcept) Reference(Reference<(Medication, Substance)>)
}

resource!(CarePlan D0 D1 D5);

impl CarePlan {
    /// `activity-code`: a token parameter on `CarePlan.activity.detail.code`.
    pub const ACTIVITY_CODE: Param<Self, kind::Token> = Param::new("activity-code");
    /// `activity-date`: a date parameter on `CarePlan.activity.detail.scheduled`.
    pub const ACTIVITY_DATE: Param<Self, kind::Date> = Param::new("activity-date");
    /// `activity-reference`: a reference parameter on `CarePlan.activity.reference`, to Appointment or
    /// CommunicationRequest or DeviceRequest or MedicationRequest or NutritionOrder or RequestGroup or ServiceRequest
    /// or Task or VisionPrescription.
    pub const ACTIVITY_REFERENCE: Param<
        Self,
        kind::Reference<(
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
    > = Param::new("activity-reference");
    /// `based-on`: a reference parameter on `CarePlan.basedOn`, to CarePlan.
    pub const BASED_ON: Param<Self, kind::Reference<CarePlan>> = Param::new("based-on");
    /// `care-team`: a reference parameter on `CarePlan.careTeam`, to CareTeam.
    pub const CARE_TEAM: Param<Self, kind::Reference<CareTeam>> = Param::new("care-team");
    /// `category`: a token parameter on `CarePlan.category`.
    pub const CATEGORY: Param<Self, kind::Token> = Param::new("category");
    /// `condition`: a reference parameter on `CarePlan.addresses`, to Condition.
    pub const CONDITION: Param<Self, kind::Reference<Condition>> = Param::new("condition");
    /// `date`: a date parameter on `CarePlan.period`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `encounter`: a reference parameter on `CarePlan.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `goal`: a reference parameter on `CarePlan.goal`, to Goal.
    pub const GOAL: Param<Self, kind::Reference<Goal>> = Param::new("goal");
    /// `identifier`: a token parameter on `CarePlan.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `instantiates-canonical`: a reference parameter on `CarePlan.instantiatesCanonical`, to ActivityDefinition or
    /// Measure or OperationDefinition or PlanDefinition or Questionnaire.
    pub const INSTANTIATES_CANONICAL: Param<
        Self,
        kind::Reference<(ActivityDefinition, Measure, OperationDefinition, PlanDefinition, Questionnaire)>,
    > = Param::new("instantiates-canonical");
    /// `instantiates-uri`: a uri parameter on `CarePlan.instantiatesUri`.
    pub const INSTANTIATES_URI: Param<Self, kind::Uri> = Param::new("instantiates-uri");
    /// `intent`: a token parameter on `CarePlan.intent`.
    pub const INTENT: Param<Self, kind::Token<CarePlanIntent>> = Param::new("intent");
    /// `part-of`: a reference parameter on `CarePlan.partOf`, to CarePlan.
    pub const PART_OF: Param<Self, kind::Reference<CarePlan>> = Param::new("part-of");
    /// `patient`: a reference parameter on `CarePlan.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `performer`: a reference parameter on `CarePlan.activity.detail.performer`, to CareTeam or Device or
    /// HealthcareService or Organization or Patient or Practitioner or PractitionerRole or RelatedPerson.
    pub const PERFORMER: Param<
        Self,
        kind::Reference<(
            CareTeam,
            Device,
            HealthcareService,
            Organization,
            Patient,
            Practitioner,
            PractitionerRole,
            RelatedPerson,
        )>,
    > = Param::new("performer");
    /// `replaces`: a reference parameter on `CarePlan.replaces`, to CarePlan.
    pub const REPLACES: Param<Self, kind::Reference<CarePlan>> = Param::new("replaces");
    /// `status`: a token parameter on `CarePlan.status`.
    pub const STATUS: Param<Self, kind::Token<RequestStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `CarePlan.subject`, to Group or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient)>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(CarePlan: Encounter, Patient, Practitioner, RelatedPerson);
