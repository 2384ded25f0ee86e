//! The MedicationStatement resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CodeableConcept, CodeableReference, Condition, Contained, Dosage, Encounter, Extension, Extra, Group,
    Identifier, Medication, MedicationStatementStatus, Meta, Narrative, Observation, Organization, Patient, Period,
    Practitioner, PractitionerRole, Procedure, Reference, RelatedPerson, Timing, parts,
};
use crate::{DateTime, Param, kind};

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

choice_from! { MedicationStatementEffective: DateTime(DateTime) Period(Period) Timing(Timing) }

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

impl MedicationStatement {
    /// `adherence`: a token parameter on `MedicationStatement.adherence.code`.
    pub const ADHERENCE: Param<Self, kind::Token> = Param::new("adherence");
    /// `category`: a token parameter on `MedicationStatement.category`.
    pub const CATEGORY: Param<Self, kind::Token> = Param::new("category");
    /// `code`: a token parameter on `MedicationStatement.medication.concept`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `effective`: a date parameter on `MedicationStatement.effective.ofType(dateTime) |
    /// MedicationStatement.effective.ofType(Period)`.
    pub const EFFECTIVE: Param<Self, kind::Date> = Param::new("effective");
    /// `encounter`: a reference parameter on `MedicationStatement.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `identifier`: a token parameter on `MedicationStatement.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `medication`: a reference parameter on `MedicationStatement.medication.reference`, to Medication.
    pub const MEDICATION: Param<Self, kind::Reference<Medication>> = Param::new("medication");
    /// `patient`: a reference parameter on `MedicationStatement.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `source`: a reference parameter on `MedicationStatement.informationSource`, to Organization or Patient or
    /// Practitioner or PractitionerRole or RelatedPerson.
    pub const SOURCE: Param<
        Self,
        kind::Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("source");
    /// `status`: a token parameter on `MedicationStatement.status`.
    pub const STATUS: Param<Self, kind::Token<MedicationStatementStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `MedicationStatement.subject`, to Group or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient)>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(MedicationStatement: Encounter, Patient, Practitioner, RelatedPerson);
