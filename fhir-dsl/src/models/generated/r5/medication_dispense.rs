//! The MedicationDispense resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CarePlan, CareTeam, CodeableConcept, CodeableReference, Contained, Device, Dosage, Encounter,
    Extension, Extra, Group, Identifier, Location, Medication, MedicationAdministration, MedicationDispenseStatus,
    MedicationRequest, Meta, Narrative, Organization, Patient, Practitioner, PractitionerRole, Procedure, Provenance,
    Quantity, Reference, RelatedPerson, parts,
};
use crate::{DateTime, Param, kind};

/// The [`MedicationDispense`](https://hl7.org/fhir/R5/medicationdispense-definitions.html#MedicationDispense) resource.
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
    /// `basedOn`: Reference, 0..*.
    pub based_on: Vec<Reference<CarePlan>>,
    /// `partOf`: Reference, 0..*.
    pub part_of: Vec<Reference<(MedicationAdministration, Procedure)>>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<MedicationDispenseStatus>,
    /// `notPerformedReason`: CodeableReference to DetectedIssue, 0..1.
    pub not_performed_reason: Option<CodeableReference>,
    /// `statusChanged`: dateTime, 0..1.
    pub status_changed: Option<DateTime>,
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
    /// `recorded`: dateTime, 0..1.
    pub recorded: Option<DateTime>,
    /// `whenPrepared`: dateTime, 0..1.
    pub when_prepared: Option<DateTime>,
    /// `whenHandedOver`: dateTime, 0..1.
    pub when_handed_over: Option<DateTime>,
    /// `destination`: Reference, 0..1.
    pub destination: Option<Reference<Location>>,
    /// `receiver`: Reference, 0..*.
    pub receiver: Vec<Reference<(Location, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `renderedDosageInstruction`: markdown, 0..1.
    pub rendered_dosage_instruction: Option<String>,
    /// `dosageInstruction`: Dosage, 0..*.
    pub dosage_instruction: Vec<Dosage>,
    /// `substitution`: MedicationDispense.substitution, 0..1.
    pub substitution: Option<MedicationDispenseSubstitution>,
    /// `eventHistory`: Reference, 0..*.
    pub event_history: Vec<Reference<Provenance>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicationDispense 481: id meta implicit_rules language text contained extension modifier_extension identifier
    based_on part_of status not_performed_reason status_changed category medication subject encounter
    supporting_information performer location authorizing_prescription r#type quantity days_supply recorded
    when_prepared when_handed_over destination receiver note rendered_dosage_instruction dosage_instruction substitution
    event_history
}

json!(MedicationDispense);

/// The
/// [`MedicationDispense.performer`](https://hl7.org/fhir/R5/medicationdispense-definitions.html#MedicationDispense.performer)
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
    pub actor:
        Option<Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationDispensePerformer 482: id extension modifier_extension function actor }

/// The
/// [`MedicationDispense.substitution`](https://hl7.org/fhir/R5/medicationdispense-definitions.html#MedicationDispense.substitution)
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
    /// `responsibleParty`: Reference, 0..1.
    pub responsible_party: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicationDispenseSubstitution 483: id extension modifier_extension was_substituted r#type reason responsible_party
}

resource!(MedicationDispense D1 D3 D2);

impl MedicationDispense {
    /// `code`: a token parameter on `MedicationDispense.medication.concept`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `destination`: a reference parameter on `MedicationDispense.destination`, to Location.
    pub const DESTINATION: Param<Self, kind::Reference<Location>> = Param::new("destination");
    /// `encounter`: a reference parameter on `MedicationDispense.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `identifier`: a token parameter on `MedicationDispense.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `location`: a reference parameter on `MedicationDispense.location`, to Location.
    pub const LOCATION: Param<Self, kind::Reference<Location>> = Param::new("location");
    /// `medication`: a reference parameter on `MedicationDispense.medication.reference`, to Medication.
    pub const MEDICATION: Param<Self, kind::Reference<Medication>> = Param::new("medication");
    /// `patient`: a reference parameter on `MedicationDispense.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `performer`: a reference parameter on `MedicationDispense.performer.actor`, to CareTeam or Device or
    /// Organization or Patient or Practitioner or PractitionerRole or RelatedPerson.
    pub const PERFORMER: Param<
        Self,
        kind::Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("performer");
    /// `prescription`: a reference parameter on `MedicationDispense.authorizingPrescription`, to MedicationRequest.
    pub const PRESCRIPTION: Param<Self, kind::Reference<MedicationRequest>> = Param::new("prescription");
    /// `receiver`: a reference parameter on `MedicationDispense.receiver`, to Location or Patient or Practitioner or
    /// PractitionerRole or RelatedPerson.
    pub const RECEIVER: Param<
        Self,
        kind::Reference<(Location, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("receiver");
    /// `recorded`: a date parameter on `MedicationDispense.recorded`.
    pub const RECORDED: Param<Self, kind::Date> = Param::new("recorded");
    /// `responsibleparty`: a reference parameter on `MedicationDispense.substitution.responsibleParty`, to Organization
    /// or Practitioner or PractitionerRole.
    pub const RESPONSIBLEPARTY: Param<Self, kind::Reference<(Organization, Practitioner, PractitionerRole)>> =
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

fhir_dsl_runtime::searchable!(MedicationDispense: Encounter, Patient, Practitioner);
