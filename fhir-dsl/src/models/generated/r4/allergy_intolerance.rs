//! The AllergyIntolerance resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Age, AllergyIntoleranceCategory, AllergyIntoleranceClinicalStatus, AllergyIntoleranceCriticality,
    AllergyIntoleranceSeverity, AllergyIntoleranceType, AllergyIntoleranceVerificationStatus, Annotation,
    CodeableConcept, Contained, Encounter, Extension, Extra, Identifier, Meta, Narrative, Patient, Period,
    Practitioner, PractitionerRole, Range, Reference, RelatedPerson, parts,
};
use crate::{DateTime, Param, kind};

/// The [`AllergyIntolerance`](https://hl7.org/fhir/R4/allergyintolerance-definitions.html#AllergyIntolerance) resource.
#[derive(Clone)]
pub struct AllergyIntolerance {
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
    /// `clinicalStatus`: CodeableConcept, 0..1. It can change the meaning of the rest.
    pub clinical_status: Option<CodeableConcept>,
    /// `verificationStatus`: CodeableConcept, 0..1. It can change the meaning of the rest.
    pub verification_status: Option<CodeableConcept>,
    /// `type`: code, 0..1.
    pub r#type: Option<AllergyIntoleranceType>,
    /// `category`: code, 0..*.
    pub category: Vec<AllergyIntoleranceCategory>,
    /// `criticality`: code, 0..1.
    pub criticality: Option<AllergyIntoleranceCriticality>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `patient`: Reference, 1..1.
    pub patient: Option<Reference<Patient>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `onset[x]`: 0..1.
    pub onset: Option<AllergyIntoleranceOnset>,
    /// `recordedDate`: dateTime, 0..1.
    pub recorded_date: Option<DateTime>,
    /// `recorder`: Reference, 0..1.
    pub recorder: Option<Reference<(Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `asserter`: Reference, 0..1.
    pub asserter: Option<Reference<(Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `lastOccurrence`: dateTime, 0..1.
    pub last_occurrence: Option<DateTime>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `reaction`: AllergyIntolerance.reaction, 0..*.
    pub reaction: Vec<AllergyIntoleranceReaction>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    AllergyIntolerance 11: id meta implicit_rules language text contained extension modifier_extension identifier
    clinical_status verification_status r#type category criticality code patient encounter onset recorded_date recorder
    asserter last_occurrence note reaction
}

json!(AllergyIntolerance);

impl AllergyIntolerance {
    /// What `clinicalStatus` has from its required value set.
    #[inline]
    pub fn clinical_status_code(&self) -> Option<AllergyIntoleranceClinicalStatus> {
        self.clinical_status.as_ref().and_then(|value| AllergyIntoleranceClinicalStatus::from_codings(&value.coding))
    }

    /// What `verificationStatus` has from its required value set.
    #[inline]
    pub fn verification_status_code(&self) -> Option<AllergyIntoleranceVerificationStatus> {
        self.verification_status
            .as_ref()
            .and_then(|value| AllergyIntoleranceVerificationStatus::from_codings(&value.coding))
    }
}

/// The types of `AllergyIntolerance.onset[x]`.
#[derive(Clone)]
pub enum AllergyIntoleranceOnset {
    /// `onsetDateTime`
    DateTime(DateTime),
    /// `onsetAge`
    Age(Age),
    /// `onsetPeriod`
    Period(Period),
    /// `onsetRange`
    Range(Box<Range>),
    /// `onsetString`
    String(String),
}

choice! { AllergyIntoleranceOnset "onset": 0 DateTime 1 Age 2 Period 3 Range 4 String }

choice_from! { AllergyIntoleranceOnset: DateTime(DateTime) Age(Age) Period(Period) Range(Range) String(String) }

/// The
/// [`AllergyIntolerance.reaction`](https://hl7.org/fhir/R4/allergyintolerance-definitions.html#AllergyIntolerance.reaction)
/// element.
#[derive(Clone)]
pub struct AllergyIntoleranceReaction {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `substance`: CodeableConcept, 0..1.
    pub substance: Option<CodeableConcept>,
    /// `manifestation`: CodeableConcept, 1..*.
    pub manifestation: Vec<CodeableConcept>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `onset`: dateTime, 0..1.
    pub onset: Option<DateTime>,
    /// `severity`: code, 0..1.
    pub severity: Option<AllergyIntoleranceSeverity>,
    /// `exposureRoute`: CodeableConcept, 0..1.
    pub exposure_route: Option<CodeableConcept>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    AllergyIntoleranceReaction 12: id extension modifier_extension substance manifestation description onset severity
    exposure_route note
}

resource!(AllergyIntolerance D0 D0 D3);

impl AllergyIntolerance {
    /// `asserter`: a reference parameter on `AllergyIntolerance.asserter`, to Patient or Practitioner or
    /// PractitionerRole or RelatedPerson.
    pub const ASSERTER: Param<Self, kind::Reference<(Patient, Practitioner, PractitionerRole, RelatedPerson)>> =
        Param::new("asserter");
    /// `category`: a token parameter on `AllergyIntolerance.category`.
    pub const CATEGORY: Param<Self, kind::Token<AllergyIntoleranceCategory>> = Param::new("category");
    /// `clinical-status`: a token parameter on `AllergyIntolerance.clinicalStatus`.
    pub const CLINICAL_STATUS: Param<Self, kind::Token<AllergyIntoleranceClinicalStatus>> =
        Param::new("clinical-status");
    /// `code`: a token parameter on `AllergyIntolerance.code | AllergyIntolerance.reaction.substance`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `criticality`: a token parameter on `AllergyIntolerance.criticality`.
    pub const CRITICALITY: Param<Self, kind::Token<AllergyIntoleranceCriticality>> = Param::new("criticality");
    /// `date`: a date parameter on `AllergyIntolerance.recordedDate`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `identifier`: a token parameter on `AllergyIntolerance.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `last-date`: a date parameter on `AllergyIntolerance.lastOccurrence`.
    pub const LAST_DATE: Param<Self, kind::Date> = Param::new("last-date");
    /// `manifestation`: a token parameter on `AllergyIntolerance.reaction.manifestation`.
    pub const MANIFESTATION: Param<Self, kind::Token> = Param::new("manifestation");
    /// `onset`: a date parameter on `AllergyIntolerance.reaction.onset`.
    pub const ONSET: Param<Self, kind::Date> = Param::new("onset");
    /// `patient`: a reference parameter on `AllergyIntolerance.patient`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `recorder`: a reference parameter on `AllergyIntolerance.recorder`, to Patient or Practitioner or
    /// PractitionerRole or RelatedPerson.
    pub const RECORDER: Param<Self, kind::Reference<(Patient, Practitioner, PractitionerRole, RelatedPerson)>> =
        Param::new("recorder");
    /// `route`: a token parameter on `AllergyIntolerance.reaction.exposureRoute`.
    pub const ROUTE: Param<Self, kind::Token> = Param::new("route");
    /// `severity`: a token parameter on `AllergyIntolerance.reaction.severity`.
    pub const SEVERITY: Param<Self, kind::Token<AllergyIntoleranceSeverity>> = Param::new("severity");
    /// `type`: a token parameter on `AllergyIntolerance.type`.
    pub const TYPE: Param<Self, kind::Token<AllergyIntoleranceType>> = Param::new("type");
    /// `verification-status`: a token parameter on `AllergyIntolerance.verificationStatus`.
    pub const VERIFICATION_STATUS: Param<Self, kind::Token<AllergyIntoleranceVerificationStatus>> =
        Param::new("verification-status");
}

fhir_dsl_runtime::searchable!(AllergyIntolerance: Patient, Practitioner, RelatedPerson);
