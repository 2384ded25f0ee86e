//! The MedicationAdministration resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CarePlan, CodeableConcept, CodeableReference, Condition, Contained, Device, DiagnosticReport,
    Encounter, Extension, Extra, Group, Identifier, Medication, MedicationAdministrationStatus, MedicationDispense,
    MedicationRequest, Meta, Narrative, Observation, Patient, Period, Practitioner, PractitionerRole, Procedure,
    Provenance, Quantity, Ratio, Reference, RelatedPerson, Timing, parts,
};
use crate::{DateTime, Param, kind};

/// The
/// [`MedicationAdministration`](https://hl7.org/fhir/R5/medicationadministration-definitions.html#MedicationAdministration)
/// resource.
#[derive(Clone)]
pub struct MedicationAdministration {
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
    pub based_on: Vec<Reference<CarePlan>>,
    /// `partOf`: Reference, 0..*.
    pub part_of: Vec<Reference<(MedicationAdministration, MedicationDispense, Procedure)>>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<MedicationAdministrationStatus>,
    /// `statusReason`: CodeableConcept, 0..*.
    pub status_reason: Vec<CodeableConcept>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `medication`: CodeableReference to Medication, 1..1.
    pub medication: Option<CodeableReference>,
    /// `subject`: Reference, 1..1.
    pub subject: Option<Reference<(Group, Patient)>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `supportingInformation`: Reference, 0..*.
    pub supporting_information: Vec<Reference>,
    /// `occurence[x]`: 1..1.
    pub occurence: Option<MedicationAdministrationOccurence>,
    /// `recorded`: dateTime, 0..1.
    pub recorded: Option<DateTime>,
    /// `isSubPotent`: boolean, 0..1.
    pub is_sub_potent: Option<bool>,
    /// `subPotentReason`: CodeableConcept, 0..*.
    pub sub_potent_reason: Vec<CodeableConcept>,
    /// `performer`: MedicationAdministration.performer, 0..*.
    pub performer: Vec<MedicationAdministrationPerformer>,
    /// `reason`: CodeableReference to Condition or DiagnosticReport or Observation, 0..*.
    pub reason: Vec<CodeableReference>,
    /// `request`: Reference, 0..1.
    pub request: Option<Reference<MedicationRequest>>,
    /// `device`: CodeableReference to Device, 0..*.
    pub device: Vec<CodeableReference>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `dosage`: MedicationAdministration.dosage, 0..1.
    pub dosage: Option<MedicationAdministrationDosage>,
    /// `eventHistory`: Reference, 0..*.
    pub event_history: Vec<Reference<Provenance>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicationAdministration 478: id meta implicit_rules language text contained extension modifier_extension identifier
    based_on part_of status status_reason category medication subject encounter supporting_information occurence
    recorded is_sub_potent sub_potent_reason performer reason request device note dosage event_history
}

json!(MedicationAdministration);

/// The types of `MedicationAdministration.occurence[x]`.
#[derive(Clone)]
pub enum MedicationAdministrationOccurence {
    /// `occurenceDateTime`
    DateTime(DateTime),
    /// `occurencePeriod`
    Period(Period),
    /// `occurenceTiming`
    Timing(Box<Timing>),
}

choice! { MedicationAdministrationOccurence "occurence": 0 DateTime 1 Period 2 Timing }

choice_from! { MedicationAdministrationOccurence: DateTime(DateTime) Period(Period) Timing(Timing) }

/// The
/// [`MedicationAdministration.dosage`](https://hl7.org/fhir/R5/medicationadministration-definitions.html#MedicationAdministration.dosage)
/// element.
#[derive(Clone)]
pub struct MedicationAdministrationDosage {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `text`: string, 0..1.
    pub text: Option<String>,
    /// `site`: CodeableConcept, 0..1.
    pub site: Option<CodeableConcept>,
    /// `route`: CodeableConcept, 0..1.
    pub route: Option<CodeableConcept>,
    /// `method`: CodeableConcept, 0..1.
    pub method: Option<CodeableConcept>,
    /// `dose`: Quantity, 0..1.
    pub dose: Option<Quantity>,
    /// `rate[x]`: 0..1.
    pub rate: Option<MedicationAdministrationDosageRate>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationAdministrationDosage 479: id extension modifier_extension text site route method dose rate }

/// The types of `MedicationAdministration.dosage.rate[x]`.
#[derive(Clone)]
pub enum MedicationAdministrationDosageRate {
    /// `rateRatio`
    Ratio(Box<Ratio>),
    /// `rateQuantity`
    Quantity(Quantity),
}

choice! { MedicationAdministrationDosageRate "rate": 0 Ratio 1 Quantity }

choice_from! { MedicationAdministrationDosageRate: Ratio(Ratio) Quantity(Quantity) }

/// The
/// [`MedicationAdministration.performer`](https://hl7.org/fhir/R5/medicationadministration-definitions.html#MedicationAdministration.performer)
/// element.
#[derive(Clone)]
pub struct MedicationAdministrationPerformer {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `function`: CodeableConcept, 0..1.
    pub function: Option<CodeableConcept>,
    /// `actor`: CodeableReference to Device or Patient or Practitioner or PractitionerRole or RelatedPerson, 1..1.
    pub actor: Option<CodeableReference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationAdministrationPerformer 480: id extension modifier_extension function actor }

resource!(MedicationAdministration D1 D3 D1);

impl MedicationAdministration {
    /// `code`: a token parameter on `MedicationAdministration.medication.concept`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `date`: a date parameter on `MedicationAdministration.occurence.ofType(dateTime) |
    /// MedicationAdministration.occurence.ofType(Period)`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `device`: a reference parameter on `MedicationAdministration.device.reference`, to Device.
    pub const DEVICE: Param<Self, kind::Reference<Device>> = Param::new("device");
    /// `encounter`: a reference parameter on `MedicationAdministration.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `identifier`: a token parameter on `MedicationAdministration.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `medication`: a reference parameter on `MedicationAdministration.medication.reference`, to Medication.
    pub const MEDICATION: Param<Self, kind::Reference<Medication>> = Param::new("medication");
    /// `patient`: a reference parameter on `MedicationAdministration.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `performer`: a reference parameter on `MedicationAdministration.performer.actor.reference`, to Device or Patient
    /// or Practitioner or PractitionerRole or RelatedPerson.
    pub const PERFORMER: Param<
        Self,
        kind::Reference<(Device, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("performer");
    /// `performer-device-code`: a token parameter on `MedicationAdministration.performer.actor.concept`.
    pub const PERFORMER_DEVICE_CODE: Param<Self, kind::Token> = Param::new("performer-device-code");
    /// `reason-given`: a reference parameter on `MedicationAdministration.reason.reference`, to Condition or
    /// DiagnosticReport or Observation.
    pub const REASON_GIVEN: Param<Self, kind::Reference<(Condition, DiagnosticReport, Observation)>> =
        Param::new("reason-given");
    /// `reason-given-code`: a token parameter on `MedicationAdministration.reason.concept`.
    pub const REASON_GIVEN_CODE: Param<Self, kind::Token> = Param::new("reason-given-code");
    /// `reason-not-given`: a token parameter on `MedicationAdministration.statusReason`.
    pub const REASON_NOT_GIVEN: Param<Self, kind::Token> = Param::new("reason-not-given");
    /// `request`: a reference parameter on `MedicationAdministration.request`, to MedicationRequest.
    pub const REQUEST: Param<Self, kind::Reference<MedicationRequest>> = Param::new("request");
    /// `status`: a token parameter on `MedicationAdministration.status`.
    pub const STATUS: Param<Self, kind::Token<MedicationAdministrationStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `MedicationAdministration.subject`, to Group or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient)>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(MedicationAdministration: Encounter, Patient);
