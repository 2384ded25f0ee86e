//! The MedicationAdministration resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CodeableConcept, Condition, Contained, Device, DiagnosticReport, Encounter, EpisodeOfCare, Extension,
    Extra, Group, Identifier, Medication, MedicationAdministrationStatus, MedicationRequest, Meta, Narrative,
    Observation, Patient, Period, Practitioner, PractitionerRole, Procedure, Provenance, Quantity, Ratio, Reference,
    RelatedPerson, parts,
};
use crate::{DateTime, Param, kind};

/// The
/// [`MedicationAdministration`](https://hl7.org/fhir/R4/medicationadministration-definitions.html#MedicationAdministration)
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
    /// `instantiates`: uri, 0..*.
    pub instantiates: Vec<String>,
    /// `partOf`: Reference, 0..*.
    pub part_of: Vec<Reference<(MedicationAdministration, Procedure)>>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<MedicationAdministrationStatus>,
    /// `statusReason`: CodeableConcept, 0..*.
    pub status_reason: Vec<CodeableConcept>,
    /// `category`: CodeableConcept, 0..1.
    pub category: Option<CodeableConcept>,
    /// `medication[x]`: 1..1.
    pub medication: Option<MedicationAdministrationMedication>,
    /// `subject`: Reference, 1..1.
    pub subject: Option<Reference<(Group, Patient)>>,
    /// `context`: Reference, 0..1.
    pub context: Option<Reference<(Encounter, EpisodeOfCare)>>,
    /// `supportingInformation`: Reference, 0..*.
    pub supporting_information: Vec<Reference>,
    /// `effective[x]`: 1..1.
    pub effective: Option<MedicationAdministrationEffective>,
    /// `performer`: MedicationAdministration.performer, 0..*.
    pub performer: Vec<MedicationAdministrationPerformer>,
    /// `reasonCode`: CodeableConcept, 0..*.
    pub reason_code: Vec<CodeableConcept>,
    /// `reasonReference`: Reference, 0..*.
    pub reason_reference: Vec<Reference<(Condition, DiagnosticReport, Observation)>>,
    /// `request`: Reference, 0..1.
    pub request: Option<Reference<MedicationRequest>>,
    /// `device`: Reference, 0..*.
    pub device: Vec<Reference<Device>>,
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
    MedicationAdministration 348: id meta implicit_rules language text contained extension modifier_extension identifier
    instantiates part_of status status_reason category medication subject context supporting_information effective
    performer reason_code reason_reference request device note dosage event_history
}

json!(MedicationAdministration);

/// The types of `MedicationAdministration.medication[x]`.
#[derive(Clone)]
pub enum MedicationAdministrationMedication {
    /// `medicationCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `medicationReference`
    Reference(Reference<Medication>),
}

choice! { MedicationAdministrationMedication "medication": 0 CodeableConcept 1 Reference }

choice_from! { MedicationAdministrationMedication: CodeableConcept(CodeableConcept) Reference(Reference<Medication>) }

/// The types of `MedicationAdministration.effective[x]`.
#[derive(Clone)]
pub enum MedicationAdministrationEffective {
    /// `effectiveDateTime`
    DateTime(DateTime),
    /// `effectivePeriod`
    Period(Period),
}

choice! { MedicationAdministrationEffective "effective": 0 DateTime 1 Period }

choice_from! { MedicationAdministrationEffective: DateTime(DateTime) Period(Period) }

/// The
/// [`MedicationAdministration.dosage`](https://hl7.org/fhir/R4/medicationadministration-definitions.html#MedicationAdministration.dosage)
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

record! { MedicationAdministrationDosage 349: id extension modifier_extension text site route method dose rate }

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
/// [`MedicationAdministration.performer`](https://hl7.org/fhir/R4/medicationadministration-definitions.html#MedicationAdministration.performer)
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
    /// `actor`: Reference, 1..1.
    pub actor: Option<Reference<(Device, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationAdministrationPerformer 350: id extension modifier_extension function actor }

resource!(MedicationAdministration D1 D1 D3);

impl MedicationAdministration {
    /// `code`: a token parameter on `(MedicationAdministration.medication as CodeableConcept)`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `context`: a reference parameter on `MedicationAdministration.context`, to Encounter or EpisodeOfCare.
    pub const CONTEXT: Param<Self, kind::Reference<(Encounter, EpisodeOfCare)>> = Param::new("context");
    /// `device`: a reference parameter on `MedicationAdministration.device`, to Device.
    pub const DEVICE: Param<Self, kind::Reference<Device>> = Param::new("device");
    /// `effective-time`: a date parameter on `MedicationAdministration.effective`.
    pub const EFFECTIVE_TIME: Param<Self, kind::Date> = Param::new("effective-time");
    /// `identifier`: a token parameter on `MedicationAdministration.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `medication`: a reference parameter on `(MedicationAdministration.medication as Reference)`, to Medication.
    pub const MEDICATION: Param<Self, kind::Reference<Medication>> = Param::new("medication");
    /// `patient`: a reference parameter on `MedicationAdministration.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `performer`: a reference parameter on `MedicationAdministration.performer.actor`, to Device or Patient or
    /// Practitioner or PractitionerRole or RelatedPerson.
    pub const PERFORMER: Param<
        Self,
        kind::Reference<(Device, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("performer");
    /// `reason-given`: a token parameter on `MedicationAdministration.reasonCode`.
    pub const REASON_GIVEN: Param<Self, kind::Token> = Param::new("reason-given");
    /// `reason-not-given`: a token parameter on `MedicationAdministration.statusReason`.
    pub const REASON_NOT_GIVEN: Param<Self, kind::Token> = Param::new("reason-not-given");
    /// `request`: a reference parameter on `MedicationAdministration.request`, to MedicationRequest.
    pub const REQUEST: Param<Self, kind::Reference<MedicationRequest>> = Param::new("request");
    /// `status`: a token parameter on `MedicationAdministration.status`.
    pub const STATUS: Param<Self, kind::Token<MedicationAdministrationStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `MedicationAdministration.subject`, to Group or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient)>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(MedicationAdministration: Device, Encounter, Patient, Practitioner, RelatedPerson);
