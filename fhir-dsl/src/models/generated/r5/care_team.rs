//! The CareTeam resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CareTeamStatus, CodeableConcept, CodeableReference, ContactPoint, Contained, Extension, Extra, Group,
    Identifier, Meta, Narrative, Organization, Patient, Period, Practitioner, PractitionerRole, Reference,
    RelatedPerson, Timing, parts,
};
use crate::{Param, kind};

/// The [`CareTeam`](https://hl7.org/fhir/R5/careteam-definitions.html#CareTeam) resource.
#[derive(Clone)]
pub struct CareTeam {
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
    /// `status`: code, 0..1. It can change the meaning of the rest.
    pub status: Option<CareTeamStatus>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference<(Group, Patient)>>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `participant`: CareTeam.participant, 0..*.
    pub participant: Vec<CareTeamParticipant>,
    /// `reason`: CodeableReference to Condition, 0..*.
    pub reason: Vec<CodeableReference>,
    /// `managingOrganization`: Reference, 0..*.
    pub managing_organization: Vec<Reference<Organization>>,
    /// `telecom`: ContactPoint, 0..*.
    pub telecom: Vec<ContactPoint>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CareTeam 82: id meta implicit_rules language text contained extension modifier_extension identifier status category
    name subject period participant reason managing_organization telecom note
}

json!(CareTeam);

/// The [`CareTeam.participant`](https://hl7.org/fhir/R5/careteam-definitions.html#CareTeam.participant) element.
#[derive(Clone)]
pub struct CareTeamParticipant {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `role`: CodeableConcept, 0..1.
    pub role: Option<CodeableConcept>,
    /// `member`: Reference, 0..1.
    pub member: Option<Reference<(CareTeam, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `onBehalfOf`: Reference, 0..1.
    pub on_behalf_of: Option<Reference<Organization>>,
    /// `coverage[x]`: 0..1.
    pub coverage: Option<CareTeamParticipantCoverage>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CareTeamParticipant 83: id extension modifier_extension role member on_behalf_of coverage }

/// The types of `CareTeam.participant.coverage[x]`.
#[derive(Clone)]
pub enum CareTeamParticipantCoverage {
    /// `coveragePeriod`
    Period(Period),
    /// `coverageTiming`
    Timing(Box<Timing>),
}

choice! { CareTeamParticipantCoverage "coverage": 0 Period 1 Timing }

choice_from! { CareTeamParticipantCoverage: Period(Period) Timing(Timing) }

resource!(CareTeam D0 D2 D2);

impl CareTeam {
    /// `category`: a token parameter on `CareTeam.category`.
    pub const CATEGORY: Param<Self, kind::Token> = Param::new("category");
    /// `date`: a date parameter.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `identifier`: a token parameter on `CareTeam.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `name`: a string parameter on `CareTeam.name |
    /// CareTeam.extension('http://hl7.org/fhir/StructureDefinition/careteam-alias').value`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `participant`: a reference parameter on `CareTeam.participant.member`, to CareTeam or Organization or Patient or
    /// Practitioner or PractitionerRole or RelatedPerson.
    pub const PARTICIPANT: Param<
        Self,
        kind::Reference<(CareTeam, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("participant");
    /// `patient`: a reference parameter on `CareTeam.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `status`: a token parameter on `CareTeam.status`.
    pub const STATUS: Param<Self, kind::Token<CareTeamStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `CareTeam.subject`, to Group or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient)>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(CareTeam: Patient, Practitioner, RelatedPerson);
