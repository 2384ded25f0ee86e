//! The MedicationStatement resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CarePlan, CodeableConcept, Condition, Contained, DiagnosticReport, Dosage, Encounter, EpisodeOfCare,
    Extension, Extra, Group, Identifier, Medication, MedicationAdministration, MedicationDispense, MedicationRequest,
    MedicationStatementStatus, Meta, Narrative, Observation, Organization, Patient, Period, Practitioner,
    PractitionerRole, Procedure, Reference, RelatedPerson, ServiceRequest, parts,
};
use crate::DateTime;

/// The [`MedicationStatement`](https://hl7.org/fhir/R4/medicationstatement-definitions.html#MedicationStatement)
/// resource.
#[derive(Clone)]
pub struct MedicationStatement {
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
    pub based_on: Vec<Reference<(CarePlan, MedicationRequest, ServiceRequest)>>,
    /// `partOf`: Reference, 0..*.
    pub part_of:
        Vec<Reference<(MedicationAdministration, MedicationDispense, MedicationStatement, Observation, Procedure)>>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<MedicationStatementStatus>,
    /// `statusReason`: CodeableConcept, 0..*.
    pub status_reason: Vec<CodeableConcept>,
    /// `category`: CodeableConcept, 0..1.
    pub category: Option<CodeableConcept>,
    /// `medication[x]`: 1..1.
    pub medication: Option<MedicationStatementMedication>,
    /// `subject`: Reference, 1..1.
    pub subject: Option<Reference<(Group, Patient)>>,
    /// `context`: Reference, 0..1.
    pub context: Option<Reference<(Encounter, EpisodeOfCare)>>,
    /// `effective[x]`: 0..1.
    pub effective: Option<MedicationStatementEffective>,
    /// `dateAsserted`: dateTime, 0..1.
    pub date_asserted: Option<DateTime>,
    /// `informationSource`: Reference, 0..1.
    pub information_source: Option<Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `derivedFrom`: Reference, 0..*.
    pub derived_from: Vec<Reference>,
    /// `reasonCode`: CodeableConcept, 0..*.
    pub reason_code: Vec<CodeableConcept>,
    /// `reasonReference`: Reference, 0..*.
    pub reason_reference: Vec<Reference<(Condition, DiagnosticReport, Observation)>>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `dosage`: Dosage, 0..*.
    pub dosage: Vec<Dosage>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicationStatement 375: id meta implicit_rules language text contained extension modifier_extension identifier
    based_on part_of status status_reason category medication subject context effective date_asserted information_source
    derived_from reason_code reason_reference note dosage
}

json!(MedicationStatement);

/// The types of `MedicationStatement.medication[x]`.
#[derive(Clone)]
pub enum MedicationStatementMedication {
    /// `medicationCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `medicationReference`
    Reference(Reference<Medication>),
}

choice! { MedicationStatementMedication "medication": 0 CodeableConcept 1 Reference }

/// The types of `MedicationStatement.effective[x]`.
#[derive(Clone)]
pub enum MedicationStatementEffective {
    /// `effectiveDateTime`
    DateTime(DateTime),
    /// `effectivePeriod`
    Period(Period),
}

choice! { MedicationStatementEffective "effective": 0 DateTime 1 Period }

resource!(MedicationStatement D1 D1 D7);
