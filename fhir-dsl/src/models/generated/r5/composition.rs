//! The Composition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CodeableConcept, CodeableReference, CompositionStatus, Contained, Device, Encounter, Extension, Extra,
    Identifier, Meta, Narrative, Organization, Patient, Period, Practitioner, PractitionerRole, Reference,
    RelatedArtifact, RelatedPerson, UsageContext, parts,
};
use crate::{AnyIncluded, DateTime, Param, kind};

/// The [`Composition`](https://hl7.org/fhir/R5/composition-definitions.html#Composition) resource.
#[derive(Clone)]
pub struct Composition {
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
    /// `url`: uri, 0..1.
    pub url: Option<String>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `version`: string, 0..1.
    pub version: Option<String>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<CompositionStatus>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `subject`: Reference, 0..*.
    pub subject: Vec<Reference>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `date`: dateTime, 1..1.
    pub date: Option<DateTime>,
    /// `useContext`: UsageContext, 0..*.
    pub use_context: Vec<UsageContext>,
    /// `author`: Reference, 1..*.
    pub author: Vec<Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `title`: string, 1..1.
    pub title: Option<String>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `attester`: Composition.attester, 0..*.
    pub attester: Vec<CompositionAttester>,
    /// `custodian`: Reference, 0..1.
    pub custodian: Option<Reference<Organization>>,
    /// `relatesTo`: RelatedArtifact, 0..*.
    pub relates_to: Vec<RelatedArtifact>,
    /// `event`: Composition.event, 0..*.
    pub event: Vec<CompositionEvent>,
    /// `section`: Composition.section, 0..*.
    pub section: Vec<CompositionSection>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Composition 163: id meta implicit_rules language text contained extension modifier_extension url identifier version
    status r#type category subject encounter date use_context author name title note attester custodian relates_to event
    section
}

json!(Composition);

/// The [`Composition.attester`](https://hl7.org/fhir/R5/composition-definitions.html#Composition.attester) element.
#[derive(Clone)]
pub struct CompositionAttester {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `mode`: CodeableConcept, 1..1.
    pub mode: Option<CodeableConcept>,
    /// `time`: dateTime, 0..1.
    pub time: Option<DateTime>,
    /// `party`: Reference, 0..1.
    pub party: Option<Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CompositionAttester 164: id extension modifier_extension mode time party }

/// The [`Composition.event`](https://hl7.org/fhir/R5/composition-definitions.html#Composition.event) element.
#[derive(Clone)]
pub struct CompositionEvent {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `detail`: CodeableReference, 0..*.
    pub detail: Vec<CodeableReference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CompositionEvent 165: id extension modifier_extension period detail }

/// The [`Composition.section`](https://hl7.org/fhir/R5/composition-definitions.html#Composition.section) element.
#[derive(Clone)]
pub struct CompositionSection {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `author`: Reference, 0..*.
    pub author: Vec<Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `focus`: Reference, 0..1.
    pub focus: Option<Reference>,
    /// `text`: Narrative, 0..1.
    pub text: Option<Narrative>,
    /// `orderedBy`: CodeableConcept, 0..1.
    pub ordered_by: Option<CodeableConcept>,
    /// `entry`: Reference, 0..*.
    pub entry: Vec<Reference>,
    /// `emptyReason`: CodeableConcept, 0..1.
    pub empty_reason: Option<CodeableConcept>,
    /// `section`: Composition.section, 0..*.
    pub section: Vec<CompositionSection>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CompositionSection 166: id extension modifier_extension title code author focus text ordered_by entry empty_reason
    section
}

resource!(Composition D0 D3 D6);

impl Composition {
    /// `attester`: a reference parameter on `Composition.attester.party`, to Organization or Patient or Practitioner or
    /// PractitionerRole or RelatedPerson.
    pub const ATTESTER: Param<
        Self,
        kind::Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("attester");
    /// `author`: a reference parameter on `Composition.author`, to Device or Organization or Patient or Practitioner or
    /// PractitionerRole or RelatedPerson.
    pub const AUTHOR: Param<
        Self,
        kind::Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("author");
    /// `category`: a token parameter on `Composition.category`.
    pub const CATEGORY: Param<Self, kind::Token> = Param::new("category");
    /// `date`: a date parameter on `Composition.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `encounter`: a reference parameter on `Composition.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `entry`: a reference parameter on `Composition.section.entry`.
    pub const ENTRY: Param<Self, kind::Reference<AnyIncluded>> = Param::new("entry");
    /// `event-code`: a token parameter on `Composition.event.detail.concept`.
    pub const EVENT_CODE: Param<Self, kind::Token> = Param::new("event-code");
    /// `event-reference`: a reference parameter on `Composition.event.detail.reference`.
    pub const EVENT_REFERENCE: Param<Self, kind::Reference<AnyIncluded>> = Param::new("event-reference");
    /// `identifier`: a token parameter on `Composition.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `patient`: a reference parameter on `Composition.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `period`: a date parameter on `Composition.event.period`.
    pub const PERIOD: Param<Self, kind::Date> = Param::new("period");
    /// `related`: a reference parameter on `Composition.relatesTo.resourceReference`.
    pub const RELATED: Param<Self, kind::Reference<AnyIncluded>> = Param::new("related");
    /// `section`: a token parameter on `Composition.section.code`.
    pub const SECTION: Param<Self, kind::Token> = Param::new("section");
    /// `section-code-text`: a composite parameter on `Composition.section`, of `section` and `section-text`.
    pub const SECTION_CODE_TEXT: Param<Self, kind::Composite<(kind::Token, kind::Special)>> =
        Param::new("section-code-text");
    /// `section-text`: a special parameter on `Composition.section.text | Composition.section.section.text`.
    pub const SECTION_TEXT: Param<Self, kind::Special> = Param::new("section-text");
    /// `status`: a token parameter on `Composition.status`.
    pub const STATUS: Param<Self, kind::Token<CompositionStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `Composition.subject`.
    pub const SUBJECT: Param<Self, kind::Reference<AnyIncluded>> = Param::new("subject");
    /// `title`: a string parameter on `Composition.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `type`: a token parameter on `Composition.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
    /// `url`: a uri parameter on `Composition.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `Composition.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(Composition: Device, Encounter, Patient, Practitioner, RelatedPerson);
