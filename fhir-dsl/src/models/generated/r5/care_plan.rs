//! The CarePlan resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    ActivityDefinition, Annotation, Appointment, CarePlanIntent, CareTeam, CodeableConcept, CodeableReference,
    CommunicationRequest, Condition, Contained, Device, DeviceRequest, Encounter, Extension, Extra, Goal, Group,
    Identifier, ImmunizationRecommendation, Measure, MedicationRequest, Meta, Narrative, NutritionOrder,
    OperationDefinition, Organization, Patient, Period, PlanDefinition, Practitioner, PractitionerRole, Questionnaire,
    Reference, RelatedPerson, RequestOrchestration, RequestStatus, ServiceRequest, SupplyRequest, Task,
    VisionPrescription, parts,
};
use crate::{DateTime, Param, kind};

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

impl CarePlan {
    /// `activity-reference`: a reference parameter on `CarePlan.activity.plannedActivityReference`, to Appointment or
    /// CommunicationRequest or DeviceRequest or ImmunizationRecommendation or MedicationRequest or NutritionOrder or
    /// RequestOrchestration or ServiceRequest or SupplyRequest or Task or VisionPrescription.
    pub const ACTIVITY_REFERENCE: Param<
        Self,
        kind::Reference<(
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
    > = Param::new("activity-reference");
    /// `based-on`: a reference parameter on `CarePlan.basedOn`, to CarePlan or NutritionOrder or RequestOrchestration
    /// or ServiceRequest.
    pub const BASED_ON: Param<Self, kind::Reference<(CarePlan, NutritionOrder, RequestOrchestration, ServiceRequest)>> =
        Param::new("based-on");
    /// `care-team`: a reference parameter on `CarePlan.careTeam`, to CareTeam.
    pub const CARE_TEAM: Param<Self, kind::Reference<CareTeam>> = Param::new("care-team");
    /// `category`: a token parameter on `CarePlan.category`.
    pub const CATEGORY: Param<Self, kind::Token> = Param::new("category");
    /// `condition`: a reference parameter on `CarePlan.addresses.reference`, to Condition.
    pub const CONDITION: Param<Self, kind::Reference<Condition>> = Param::new("condition");
    /// `custodian`: a reference parameter on `CarePlan.custodian`, to CareTeam or Device or Organization or Patient or
    /// Practitioner or PractitionerRole or RelatedPerson.
    pub const CUSTODIAN: Param<
        Self,
        kind::Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("custodian");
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
    /// `replaces`: a reference parameter on `CarePlan.replaces`, to CarePlan.
    pub const REPLACES: Param<Self, kind::Reference<CarePlan>> = Param::new("replaces");
    /// `status`: a token parameter on `CarePlan.status`.
    pub const STATUS: Param<Self, kind::Token<RequestStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `CarePlan.subject`, to Group or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient)>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(CarePlan: Encounter, Patient);
