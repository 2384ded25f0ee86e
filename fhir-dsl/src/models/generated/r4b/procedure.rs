//! The Procedure resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    ActivityDefinition, Age, Annotation, CarePlan, CodeableConcept, Composition, Condition, Contained, Device,
    DiagnosticReport, DocumentReference, Encounter, EventStatus, Extension, Extra, Group, Identifier, Location,
    Measure, Medication, MedicationAdministration, Meta, Narrative, Observation, OperationDefinition, Organization,
    Patient, Period, PlanDefinition, Practitioner, PractitionerRole, Questionnaire, Range, Reference, RelatedPerson,
    ServiceRequest, Substance, parts,
};
use crate::{DateTime, Param, kind};

/// The [`Procedure`](https://hl7.org/fhir/R4B/procedure-definitions.html#Procedure) resource.
#[derive(Clone)]
pub struct Procedure {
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
    pub based_on: Vec<Reference<(CarePlan, ServiceRequest)>>,
    /// `partOf`: Reference, 0..*.
    pub part_of: Vec<Reference<(MedicationAdministration, Observation, Procedure)>>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<EventStatus>,
    /// `statusReason`: CodeableConcept, 0..1.
    pub status_reason: Option<CodeableConcept>,
    /// `category`: CodeableConcept, 0..1.
    pub category: Option<CodeableConcept>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `subject`: Reference, 1..1.
    pub subject: Option<Reference<(Group, Patient)>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `performed[x]`: 0..1.
    pub performed: Option<ProcedurePerformed>,
    /// `recorder`: Reference, 0..1.
    pub recorder: Option<Reference<(Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `asserter`: Reference, 0..1.
    pub asserter: Option<Reference<(Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `performer`: Procedure.performer, 0..*.
    pub performer: Vec<ProcedurePerformer>,
    /// `location`: Reference, 0..1.
    pub location: Option<Reference<Location>>,
    /// `reasonCode`: CodeableConcept, 0..*.
    pub reason_code: Vec<CodeableConcept>,
    /// `reasonReference`: Reference, 0..*.
    pub reason_reference: Vec<Reference<(Condition, DiagnosticReport, DocumentReference, Observation, Procedure)>>,
    /// `bodySite`: CodeableConcept, 0..*.
    pub body_site: Vec<CodeableConcept>,
    /// `outcome`: CodeableConcept, 0..1.
    pub outcome: Option<CodeableConcept>,
    /// `report`: Reference, 0..*.
    pub report: Vec<Reference<(Composition, DiagnosticReport, DocumentReference)>>,
    /// `complication`: CodeableConcept, 0..*.
    pub complication: Vec<CodeableConcept>,
    /// `complicationDetail`: Reference, 0..*.
    pub complication_detail: Vec<Reference<Condition>>,
    /// `followUp`: CodeableConcept, 0..*.
    pub follow_up: Vec<CodeableConcept>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `focalDevice`: Procedure.focalDevice, 0..*.
    pub focal_device: Vec<ProcedureFocalDevice>,
    /// `usedReference`: Reference, 0..*.
    pub used_reference: Vec<Reference<(Device, Medication, Substance)>>,
    /// `usedCode`: CodeableConcept, 0..*.
    pub used_code: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Procedure 519: id meta implicit_rules language text contained extension modifier_extension identifier
    instantiates_canonical instantiates_uri based_on part_of status status_reason category code subject encounter
    performed recorder asserter performer location reason_code reason_reference body_site outcome report complication
    complication_detail follow_up note focal_device used_reference used_code
}

json!(Procedure);

/// The types of `Procedure.performed[x]`.
#[derive(Clone)]
pub enum ProcedurePerformed {
    /// `performedDateTime`
    DateTime(DateTime),
    /// `performedPeriod`
    Period(Period),
    /// `performedString`
    String(String),
    /// `performedAge`
    Age(Age),
    /// `performedRange`
    Range(Box<Range>),
}

choice! { ProcedurePerformed "performed": 0 DateTime 1 Period 2 String 3 Age 4 Range }

choice_from! { ProcedurePerformed: DateTime(DateTime) Period(Period) String(String) Age(Age) Range(Range) }

/// The [`Procedure.focalDevice`](https://hl7.org/fhir/R4B/procedure-definitions.html#Procedure.focalDevice) element.
#[derive(Clone)]
pub struct ProcedureFocalDevice {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `action`: CodeableConcept, 0..1.
    pub action: Option<CodeableConcept>,
    /// `manipulated`: Reference, 1..1.
    pub manipulated: Option<Reference<Device>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ProcedureFocalDevice 520: id extension modifier_extension action manipulated }

/// The [`Procedure.performer`](https://hl7.org/fhir/R4B/procedure-definitions.html#Procedure.performer) element.
#[derive(Clone)]
pub struct ProcedurePerformer {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `function`: CodeableConcept, 0..1.
    pub function: Option<CodeableConcept>,
    /// `actor`: Reference, 1..1.
    pub actor: Option<Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `onBehalfOf`: Reference, 0..1.
    pub on_behalf_of: Option<Reference<Organization>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ProcedurePerformer 521: id extension modifier_extension function actor on_behalf_of }

resource!(Procedure D1 D5 D3);

impl Procedure {
    /// `based-on`: a reference parameter on `Procedure.basedOn`, to CarePlan or ServiceRequest.
    pub const BASED_ON: Param<Self, kind::Reference<(CarePlan, ServiceRequest)>> = Param::new("based-on");
    /// `category`: a token parameter on `Procedure.category`.
    pub const CATEGORY: Param<Self, kind::Token> = Param::new("category");
    /// `code`: a token parameter on `Procedure.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `date`: a date parameter on `Procedure.performed`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `encounter`: a reference parameter on `Procedure.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `identifier`: a token parameter on `Procedure.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `instantiates-canonical`: a reference parameter on `Procedure.instantiatesCanonical`, to ActivityDefinition or
    /// Measure or OperationDefinition or PlanDefinition or Questionnaire.
    pub const INSTANTIATES_CANONICAL: Param<
        Self,
        kind::Reference<(ActivityDefinition, Measure, OperationDefinition, PlanDefinition, Questionnaire)>,
    > = Param::new("instantiates-canonical");
    /// `instantiates-uri`: a uri parameter on `Procedure.instantiatesUri`.
    pub const INSTANTIATES_URI: Param<Self, kind::Uri> = Param::new("instantiates-uri");
    /// `location`: a reference parameter on `Procedure.location`, to Location.
    pub const LOCATION: Param<Self, kind::Reference<Location>> = Param::new("location");
    /// `part-of`: a reference parameter on `Procedure.partOf`, to MedicationAdministration or Observation or Procedure.
    pub const PART_OF: Param<Self, kind::Reference<(MedicationAdministration, Observation, Procedure)>> =
        Param::new("part-of");
    /// `patient`: a reference parameter on `Procedure.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `performer`: a reference parameter on `Procedure.performer.actor`, to Device or Organization or Patient or
    /// Practitioner or PractitionerRole or RelatedPerson.
    pub const PERFORMER: Param<
        Self,
        kind::Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("performer");
    /// `reason-code`: a token parameter on `Procedure.reasonCode`.
    pub const REASON_CODE: Param<Self, kind::Token> = Param::new("reason-code");
    /// `reason-reference`: a reference parameter on `Procedure.reasonReference`, to Condition or DiagnosticReport or
    /// DocumentReference or Observation or Procedure.
    pub const REASON_REFERENCE: Param<
        Self,
        kind::Reference<(Condition, DiagnosticReport, DocumentReference, Observation, Procedure)>,
    > = Param::new("reason-reference");
    /// `status`: a token parameter on `Procedure.status`.
    pub const STATUS: Param<Self, kind::Token<EventStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `Procedure.subject`, to Group or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient)>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(Procedure: Encounter, Patient, Practitioner, RelatedPerson);
