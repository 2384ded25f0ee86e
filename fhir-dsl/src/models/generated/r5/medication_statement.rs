//! The MedicationStatement resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CodeableConcept, CodeableReference, Condition, Contained, Dosage, Encounter, Extension, Extra, Group,
    Identifier, MedicationStatementStatus, Meta, Narrative, Observation, Organization, Patient, Period, Practitioner,
    PractitionerRole, Procedure, Reference, RelatedPerson, Timing, parts,
};
use crate::DateTime;

/// The [`MedicationStatement`](https://hl7.org/fhir/R5/medicationstatement-definitions.html#MedicationStatement)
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
    /// `partOf`: Reference, 0..*.
    pub part_of: Vec<Reference<(MedicationStatement, Procedure)>>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<MedicationStatementStatus>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `medication`: CodeableReference to Medication, 1..1.
    pub medication: Option<CodeableReference>,
    /// `subject`: Reference, 1..1.
    pub subject: Option<Reference<(Group, Patient)>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `effective[x]`: 0..1.
    pub effective: Option<MedicationStatementEffective>,
    /// `dateAsserted`: dateTime, 0..1.
    pub date_asserted: Option<DateTime>,
    /// `informationSource`: Reference, 0..*.
    pub information_source: Vec<Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `derivedFrom`: Reference, 0..*.
    pub derived_from: Vec<Reference>,
    /// `reason`: CodeableReference to Condition or DiagnosticReport or Observation, 0..*.
    pub reason: Vec<CodeableReference>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `relatedClinicalInformation`: Reference, 0..*.
    pub related_clinical_information: Vec<Reference<(Condition, Observation)>>,
    /// `renderedDosageInstruction`: markdown, 0..1.
    pub rendered_dosage_instruction: Option<String>,
    /// `dosage`: Dosage, 0..*.
    pub dosage: Vec<Dosage>,
    /// `adherence`: MedicationStatement.adherence, 0..1.
    pub adherence: Option<MedicationStatementAdherence>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicationStatement 507: id meta implicit_rules language text contained extension modifier_extension identifier
    part_of status category medication subject encounter effective date_asserted information_source derived_from reason
    note related_clinical_information rendered_dosage_instruction dosage adherence
}

json!(MedicationStatement);

/// The types of `MedicationStatement.effective[x]`.
#[derive(Clone)]
pub enum MedicationStatementEffective {
    /// `effectiveDateTime`
    DateTime(DateTime),
    /// `effectivePeriod`
    Period(Period),
    /// `effectiveTiming`
    Timing(Box<Timing>),
}

choice! { MedicationStatementEffective "effective": 0 DateTime 1 Period 2 Timing }

/// The
/// [`MedicationStatement.adherence`](https://hl7.org/fhir/R5/medicationstatement-definitions.html#MedicationStatement.adherence)
/// element.
#[derive(Clone)]
pub struct MedicationStatementAdherence {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `reason`: CodeableConcept, 0..1.
    pub reason: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicationStatementAdherence 508: id extension modifier_extension code reason }

resource!(MedicationStatement D1 D3 D5);
