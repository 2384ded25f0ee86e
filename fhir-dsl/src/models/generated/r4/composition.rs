//! The Composition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, CompositionAttestationMode, CompositionStatus, ConfidentialityClassification, Contained, Device,
    DocumentRelationshipType, Encounter, Extension, Extra, Identifier, ListMode, Meta, Narrative, Organization,
    Patient, Period, Practitioner, PractitionerRole, Reference, RelatedPerson, parts,
};
use crate::{AnyIncluded, DateTime, Param, kind};

/// The [`Composition`](https://hl7.org/fhir/R4/composition-definitions.html#Composition) resource.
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
    /// `identifier`: Identifier, 0..1.
    pub identifier: Option<Identifier>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<CompositionStatus>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `date`: dateTime, 1..1.
    pub date: Option<DateTime>,
    /// `author`: Reference, 1..*.
    pub author: Vec<Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `title`: string, 1..1.
    pub title: Option<String>,
    /// `confidentiality`: code, 0..1.
    pub confidentiality: Option<ConfidentialityClassification>,
    /// `attester`: Composition.attester, 0..*.
    pub attester: Vec<CompositionAttester>,
    /// `custodian`: Reference, 0..1.
    pub custodian: Option<Reference<Organization>>,
    /// `relatesTo`: Composition.relatesTo, 0..*.
    pub relates_to: Vec<CompositionRelatesTo>,
    /// `event`: Composition.event, 0..*.
    pub event: Vec<CompositionEvent>,
    /// `section`: Composition.section, 0..*.
    pub section: Vec<CompositionSection>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Composition 107: id meta implicit_rules language text contained extension modifier_extension identifier status
    r#type category subject encounter date author title confidentiality attester custodian relates_to event section
}

json!(Composition);

/// The [`Composition.attester`](https://hl7.org/fhir/R4/composition-definitions.html#Composition.attester) element.
#[derive(Clone)]
pub struct CompositionAttester {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `mode`: code, 1..1.
    pub mode: Option<CompositionAttestationMode>,
    /// `time`: dateTime, 0..1.
    pub time: Option<DateTime>,
    /// `party`: Reference, 0..1.
    pub party: Option<Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CompositionAttester 108: id extension modifier_extension mode time party }

/// The [`Composition.event`](https://hl7.org/fhir/R4/composition-definitions.html#Composition.event) element.
#[derive(Clone)]
pub struct CompositionEvent {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 0..*.
    pub code: Vec<CodeableConcept>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `detail`: Reference, 0..*.
    pub detail: Vec<Reference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CompositionEvent 109: id extension modifier_extension code period detail }

/// The [`Composition.relatesTo`](https://hl7.org/fhir/R4/composition-definitions.html#Composition.relatesTo) element.
#[derive(Clone)]
pub struct CompositionRelatesTo {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: code, 1..1.
    pub code: Option<DocumentRelationshipType>,
    /// `target[x]`: 1..1.
    pub target: Option<CompositionRelatesToTarget>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CompositionRelatesTo 110: id extension modifier_extension code target }

/// The types of `Composition.relatesTo.target[x]`.
#[derive(Clone)]
pub enum CompositionRelatesToTarget {
    /// `targetIdentifier`
    Identifier(Box<Identifier>),
    /// `targetReference`
    Reference(Reference<Composition>),
}

choice! { CompositionRelatesToTarget "target": 0 Identifier 1 Reference }

choice_from! { CompositionRelatesToTarget: Identifier(Identifier) Reference(Reference<Composition>) }

/// The [`Composition.section`](https://hl7.org/fhir/R4/composition-definitions.html#Composition.section) element.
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
    /// `mode`: code, 0..1.
    pub mode: Option<ListMode>,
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
    CompositionSection 111: id extension modifier_extension title code author focus text mode ordered_by entry
    empty_reason section
}

resource!(Composition D0 D3 D1);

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
    /// `confidentiality`: a token parameter on `Composition.confidentiality`.
    pub const CONFIDENTIALITY: Param<Self, kind::Token<ConfidentialityClassification>> = Param::new("confidentiality");
    /// `context`: a token parameter on `Composition.event.code`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `date`: a date parameter on `Composition.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `encounter`: a reference parameter on `Composition.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `entry`: a reference parameter on `Composition.section.entry`.
    pub const ENTRY: Param<Self, kind::Reference<AnyIncluded>> = Param::new("entry");
    /// `identifier`: a token parameter on `Composition.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `patient`: a reference parameter on `Composition.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `period`: a date parameter on `Composition.event.period`.
    pub const PERIOD: Param<Self, kind::Date> = Param::new("period");
    /// `related-id`: a token parameter on `(Composition.relatesTo.target as Identifier)`.
    pub const RELATED_ID: Param<Self, kind::Token<kind::Identifiers>> = Param::new("related-id");
    /// `related-ref`: a reference parameter on `(Composition.relatesTo.target as Reference)`, to Composition.
    pub const RELATED_REF: Param<Self, kind::Reference<Composition>> = Param::new("related-ref");
    /// `section`: a token parameter on `Composition.section.code`.
    pub const SECTION: Param<Self, kind::Token> = Param::new("section");
    /// `status`: a token parameter on `Composition.status`.
    pub const STATUS: Param<Self, kind::Token<CompositionStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `Composition.subject`.
    pub const SUBJECT: Param<Self, kind::Reference<AnyIncluded>> = Param::new("subject");
    /// `title`: a string parameter on `Composition.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `type`: a token parameter on `Composition.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
}

fhir_dsl_runtime::searchable!(Composition: Device, Encounter, Patient, Practitioner, RelatedPerson);
