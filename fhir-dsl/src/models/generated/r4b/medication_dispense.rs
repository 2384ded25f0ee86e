//! The MedicationDispense resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CodeableConcept, Contained, DetectedIssue, Device, Dosage, Encounter, EpisodeOfCare, Extension, Extra,
    Group, Identifier, Location, Medication, MedicationDispenseStatus, MedicationRequest, Meta, Narrative,
    Organization, Patient, Practitioner, PractitionerRole, Procedure, Provenance, Quantity, Reference, RelatedPerson,
    parts,
};
use crate::{DateTime, Param, kind};

/// The [`MedicationDispense`](https://hl7.org/fhir/R4B/medicationdispense-definitions.html#MedicationDispense)
/// resource.
#[derive(Clone)]
pub struct MedicationDispense {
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
    /// `partOf`: Reference, 0..*.
    pub part_of: Vec<Reference<Procedure>>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<MedicationDispenseStatus>,
    /// `statusReason[x]`: 0..1.
    pub status_reason: Option<MedicationDispenseStatusReason>,
    /// `category`: CodeableConcept, 0..1.
    pub category: Option<CodeableConcept>,
    /// `medication[x]`: 1..1.
    pub medication: Option<MedicationDispenseMedication>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference<(Group, Patient)>>,
    /// `context`: Reference, 0..1.
    pub context: Option<Reference<(Encounter, EpisodeOfCare)>>,
    /// `supportingInformation`: Reference, 0..*.
    pub supporting_information: Vec<Reference>,
    /// `performer`: MedicationDispense.performer, 0..*.
    pub performer: Vec<MedicationDispensePerformer>,
    /// `location`: Reference, 0..1.
    pub location: Option<Reference<Location>>,
    /// `authorizingPrescription`: Reference, 0..*.
    pub authorizing_prescription: Vec<Reference<MedicationRequest>>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `daysSupply`: Quantity, 0..1.
    pub days_supply: Option<Quantity>,
    /// `whenPrepared`: dateTime, 0..1.
    pub when_prepared: Option<DateTime>,
    /// `whenHandedOver`: dateTime, 0..1.
    pub when_handed_over: Option<DateTime>,
    /// `destination`: Reference, 0..1.
    pub destination: Option<Reference<Location>>,
    /// `receiver`: Reference, 0..*.
    pub receiver: Vec<Reference<(Patient, Practitioner)>>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `dosageInstruction`: Dosage, 0..*.
    pub dosage_instruction: Vec<Dosage>,
    /// `substitution`: MedicationDispense.substitution, 0..1.
    pub substitution: Option<MedicationDispenseSubstitution>,
    /// `detectedIssue`: Reference, 0..*.
    pub detected_issue: Vec<Reference<DetectedIssue>>,
    /// `eventHistory`: Reference, 0..*.
    pub event_history: Vec<Reference<Provenance>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicationDispense 403: id meta implicit_rules language text contained extension modifier_extension identifier
    part_of status status_reason category medication subject context supporting_information performer location
    authorizing_prescription r#type quantity days_supply when_prepared when_handed_over destination receiver note
    dosage_instruction substitution detected_issue event_history
}

json!(MedicationDispense);

/// The types of `MedicationDispense.statusReason[x]`.
#[derive(Clone)]
pub enum MedicationDispenseStatusReason {
    /// `statusReasonCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `statusReasonReference`
    Reference(Reference<DetectedIssue>),
}

choice! { MedicationDispenseStatusReason "statusReason": 0 CodeableConcept 1 Reference }

choice_from! { MedicationDispenseStatusReason: CodeableConcept(CodeableConcept) Reference(Reference<DetectedIssue>) }

/// The types of `MedicationDispense.medication[x]`.
#[derive(Clone)]
pub enum MedicationDispenseMedication {
    /// `medicationCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `medicationReference`
    Reference(Reference<Medication>),
}

choice! { MedicationDispenseMedication "medication": 0 CodeableConcept 1 Reference }

choice_from! { MedicationDispenseMedication: CodeableConcept(CodeableConcept) Reference(Reference<Medication>) }

/// The
/// [`MedicationDispense.performer`](https://hl7.org/fhir/R4B/medicationdispense-definitions.html#MedicationDispense.performer)
/// element.
#[derive(Clone)]
pub struct MedicationDispensePerformer {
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
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationDispensePerformer 404: id extension modifier_extension function actor }

/// The
/// [`MedicationDispense.substitution`](https://hl7.org/fhir/R4B/medicationdispense-definitions.html#MedicationDispense.substitution)
/// element.
#[derive(Clone)]
pub struct MedicationDispenseSubstitution {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `wasSubstituted`: boolean, 1..1.
    pub was_substituted: Option<bool>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `reason`: CodeableConcept, 0..*.
    pub reason: Vec<CodeableConcept>,
    /// `responsibleParty`: Reference, 0..*.
    pub responsible_party: Vec<Reference<(Practitioner, PractitionerRole)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicationDispenseSubstitution 405: id extension modifier_extension was_substituted r#type reason responsible_party
}

resource!(MedicationDispense D1 D2 D1);

impl MedicationDispense {
    /// `code`: a token parameter on `(MedicationDispense.medication as CodeableConcept)`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `context`: a reference parameter on `MedicationDispense.context`, to Encounter or EpisodeOfCare.
    pub const CONTEXT: Param<Self, kind::Reference<(Encounter, EpisodeOfCare)>> = Param::new("context");
    /// `destination`: a reference parameter on `MedicationDispense.destination`, to Location.
    pub const DESTINATION: Param<Self, kind::Reference<Location>> = Param::new("destination");
    /// `identifier`: a token parameter on `MedicationDispense.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `medication`: a reference parameter on `(MedicationDispense.medication as Reference)`, to Medication.
    pub const MEDICATION: Param<Self, kind::Reference<Medication>> = Param::new("medication");
    /// `patient`: a reference parameter on `MedicationDispense.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `performer`: a reference parameter on `MedicationDispense.performer.actor`, to Device or Organization or Patient
    /// or Practitioner or PractitionerRole or RelatedPerson.
    pub const PERFORMER: Param<
        Self,
        kind::Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("performer");
    /// `prescription`: a reference parameter on `MedicationDispense.authorizingPrescription`, to MedicationRequest.
    pub const PRESCRIPTION: Param<Self, kind::Reference<MedicationRequest>> = Param::new("prescription");
    /// `receiver`: a reference parameter on `MedicationDispense.receiver`, to Patient or Practitioner.
    pub const RECEIVER: Param<Self, kind::Reference<(Patient, Practitioner)>> = Param::new("receiver");
    /// `responsibleparty`: a reference parameter on `MedicationDispense.substitution.responsibleParty`, to Practitioner
    /// or PractitionerRole.
    pub const RESPONSIBLEPARTY: Param<Self, kind::Reference<(Practitioner, PractitionerRole)>> =
        Param::new("responsibleparty");
    /// `status`: a token parameter on `MedicationDispense.status`.
    pub const STATUS: Param<Self, kind::Token<MedicationDispenseStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `MedicationDispense.subject`, to Group or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient)>> = Param::new("subject");
    /// `type`: a token parameter on `MedicationDispense.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
    /// `whenhandedover`: a date parameter on `MedicationDispense.whenHandedOver`.
    pub const WHENHANDEDOVER: Param<Self, kind::Date> = Param::new("whenhandedover");
    /// `whenprepared`: a date parameter on `MedicationDispense.whenPrepared`.
    pub const WHENPREPARED: Param<Self, kind::Date> = Param::new("whenprepared");
}

fhir_dsl_runtime::searchable!(MedicationDispense: Patient, Practitioner);
