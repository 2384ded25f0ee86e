//! The MedicationStatement resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CarePlan, CodeableConcept, Condition, Contained, DiagnosticReport, Dosage, Encounter, EpisodeOfCare,
    Extension, Extra, Group, Identifier, Medication, MedicationAdministration, MedicationDispense, MedicationRequest,
    MedicationStatementStatus, Meta, Narrative, Observation, Organization, Patient, Period, Practitioner,
    PractitionerRole, Procedure, Reference, RelatedPerson, ServiceRequest, parts,
};
use crate::{DateTime, Param, kind};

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

choice_from! { MedicationStatementMedication: CodeableConcept(CodeableConcept) Reference(Reference<Medication>) }

/// The types of `MedicationStatement.effective[x]`.
#[derive(Clone)]
pub enum MedicationStatementEffective {
    /// `effectiveDateTime`
    DateTime(DateTime),
    /// `effectivePeriod`
    Period(Period),
}

choice! { MedicationStatementEffective "effective": 0 DateTime 1 Period }

choice_from! { MedicationStatementEffective: DateTime(DateTime) Period(Period) }

resource!(MedicationStatement D1 D1 D7);

impl MedicationStatement {
    /// `category`: a token parameter on `MedicationStatement.category`.
    pub const CATEGORY: Param<Self, kind::Token> = Param::new("category");
    /// `code`: a token parameter on `(MedicationStatement.medication as CodeableConcept)`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `context`: a reference parameter on `MedicationStatement.context`, to Encounter or EpisodeOfCare.
    pub const CONTEXT: Param<Self, kind::Reference<(Encounter, EpisodeOfCare)>> = Param::new("context");
    /// `effective`: a date parameter on `MedicationStatement.effective`.
    pub const EFFECTIVE: Param<Self, kind::Date> = Param::new("effective");
    /// `identifier`: a token parameter on `MedicationStatement.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `medication`: a reference parameter on `(MedicationStatement.medication as Reference)`, to Medication.
    pub const MEDICATION: Param<Self, kind::Reference<Medication>> = Param::new("medication");
    /// `part-of`: a reference parameter on `MedicationStatement.partOf`, to MedicationAdministration or
    /// MedicationDispense or MedicationStatement or Observation or Procedure.
    pub const PART_OF: Param<
        Self,
        kind::Reference<(MedicationAdministration, MedicationDispense, MedicationStatement, Observation, Procedure)>,
    > = Param::new("part-of");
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

fhir_dsl_runtime::searchable!(MedicationStatement: Patient, Practitioner, RelatedPerson);
