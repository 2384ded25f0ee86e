//! The Procedure resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    ActivityDefinition, Age, Annotation, CarePlan, CareTeam, CodeableConcept, CodeableReference, Composition,
    Condition, Contained, Device, DiagnosticReport, DocumentReference, Encounter, EventStatus, Extension, Extra, Group,
    HealthcareService, Identifier, Location, Measure, MedicationAdministration, Meta, Narrative, Observation,
    OperationDefinition, Organization, Patient, Period, PlanDefinition, Practitioner, PractitionerRole, Questionnaire,
    Range, Reference, RelatedPerson, ServiceRequest, Specimen, Timing, parts,
};
use crate::{DateTime, Param, kind};

/// The [`Procedure`](https://hl7.org/fhir/R5/procedure-definitions.html#Procedure) resource.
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
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `subject`: Reference, 1..1.
    pub subject: Option<Reference<(Device, Group, Location, Organization, Patient, Practitioner)>>,
    /// `focus`: Reference, 0..1.
    pub focus: Option<
        Reference<(CareTeam, Group, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson, Specimen)>,
    >,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `occurrence[x]`: 0..1.
    pub occurrence: Option<ProcedureOccurrence>,
    /// `recorded`: dateTime, 0..1.
    pub recorded: Option<DateTime>,
    /// `recorder`: Reference, 0..1.
    pub recorder: Option<Reference<(Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `reported[x]`: 0..1.
    pub reported: Option<ProcedureReported>,
    /// `performer`: Procedure.performer, 0..*.
    pub performer: Vec<ProcedurePerformer>,
    /// `location`: Reference, 0..1.
    pub location: Option<Reference<Location>>,
    /// `reason`: CodeableReference to Condition or DiagnosticReport or DocumentReference or Observation or Procedure,
    /// 0..*.
    pub reason: Vec<CodeableReference>,
    /// `bodySite`: CodeableConcept, 0..*.
    pub body_site: Vec<CodeableConcept>,
    /// `outcome`: CodeableConcept, 0..1.
    pub outcome: Option<CodeableConcept>,
    /// `report`: Reference, 0..*.
    pub report: Vec<Reference<(Composition, DiagnosticReport, DocumentReference)>>,
    /// `complication`: CodeableReference to Condition, 0..*.
    pub complication: Vec<CodeableReference>,
    /// `followUp`: CodeableConcept, 0..*.
    pub follow_up: Vec<CodeableConcept>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `focalDevice`: Procedure.focalDevice, 0..*.
    pub focal_device: Vec<ProcedureFocalDevice>,
    /// `used`: CodeableReference to BiologicallyDerivedProduct or Device or Medication or Substance, 0..*.
    pub used: Vec<CodeableReference>,
    /// `supportingInfo`: Reference, 0..*.
    pub supporting_info: Vec<Reference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Procedure 613: id meta implicit_rules language text contained extension modifier_extension identifier
    instantiates_canonical instantiates_uri based_on part_of status status_reason category code subject focus encounter
    occurrence recorded recorder reported performer location reason body_site outcome report complication follow_up note
    focal_device used supporting_info
}

json!(Procedure);

/// The types of `Procedure.occurrence[x]`.
#[derive(Clone)]
pub enum ProcedureOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Period),
    /// `occurrenceString`
    String(String),
    /// `occurrenceAge`
    Age(Age),
    /// `occurrenceRange`
    Range(Box<Range>),
    /// `occurrenceTiming`
    Timing(Box<Timing>),
}

choice! { ProcedureOccurrence "occurrence": 0 DateTime 1 Period 2 String 3 Age 4 Range 5 Timing }

choice_from! {
    ProcedureOccurrence: DateTime(DateTime) Period(Period) String(String) Age(Age) Range(Range) Timing(Timing)
}

/// The types of `Procedure.reported[x]`.
#[derive(Clone)]
pub enum ProcedureReported {
    /// `reportedBoolean`
    Boolean(bool),
    /// `reportedReference`
    Reference(Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>),
}

choice! { ProcedureReported "reported": 0 Boolean 1 Reference }

choice_from! {
    ProcedureReported: Boolean(bool)
    Reference(Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>)
}

/// The [`Procedure.focalDevice`](https://hl7.org/fhir/R5/procedure-definitions.html#Procedure.focalDevice) element.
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

record! { ProcedureFocalDevice 614: id extension modifier_extension action manipulated }

/// The [`Procedure.performer`](https://hl7.org/fhir/R5/procedure-definitions.html#Procedure.performer) element.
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
    pub actor: Option<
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
    /// `onBehalfOf`: Reference, 0..1.
    pub on_behalf_of: Option<Reference<Organization>>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ProcedurePerformer 615: id extension modifier_extension function actor on_behalf_of period }

resource!(Procedure D1 D6 D6);

impl Procedure {
    /// `based-on`: a reference parameter on `Procedure.basedOn`, to CarePlan or ServiceRequest.
    pub const BASED_ON: Param<Self, kind::Reference<(CarePlan, ServiceRequest)>> = Param::new("based-on");
    /// `category`: a token parameter on `Procedure.category`.
    pub const CATEGORY: Param<Self, kind::Token> = Param::new("category");
    /// `code`: a token parameter on `Procedure.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `date`: a date parameter on `Procedure.occurrence.ofType(dateTime) | Procedure.occurrence.ofType(Period) |
    /// Procedure.occurrence.ofType(Timing)`.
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
    /// `performer`: a reference parameter on `Procedure.performer.actor`, to CareTeam or Device or HealthcareService or
    /// Organization or Patient or Practitioner or PractitionerRole or RelatedPerson.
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
    /// `reason-code`: a token parameter on `Procedure.reason.concept`.
    pub const REASON_CODE: Param<Self, kind::Token> = Param::new("reason-code");
    /// `reason-reference`: a reference parameter on `Procedure.reason.reference`, to Condition or DiagnosticReport or
    /// DocumentReference or Observation or Procedure.
    pub const REASON_REFERENCE: Param<
        Self,
        kind::Reference<(Condition, DiagnosticReport, DocumentReference, Observation, Procedure)>,
    > = Param::new("reason-reference");
    /// `report`: a reference parameter on `Procedure.report`, to Composition or DiagnosticReport or DocumentReference.
    pub const REPORT: Param<Self, kind::Reference<(Composition, DiagnosticReport, DocumentReference)>> =
        Param::new("report");
    /// `status`: a token parameter on `Procedure.status`.
    pub const STATUS: Param<Self, kind::Token<EventStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `Procedure.subject`, to Device or Group or Location or Organization or
    /// Patient or Practitioner.
    pub const SUBJECT: Param<Self, kind::Reference<(Device, Group, Location, Organization, Patient, Practitioner)>> =
        Param::new("subject");
}

fhir_dsl_runtime::searchable!(Procedure: Encounter, Patient, Practitioner, RelatedPerson);
