//! The EvidenceReport resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, Citation, CodeableConcept, ContactDetail, Contained, Device, Extension, Extra, Group, Identifier,
    ListMode, Meta, Narrative, Organization, Patient, Period, Practitioner, PractitionerRole, PublicationStatus,
    Quantity, Range, Reference, RelatedArtifact, RelatedPerson, ReportRelationshipType, UsageContext, parts,
};
use crate::{Param, kind};

/// The [`EvidenceReport`](https://hl7.org/fhir/R5/evidencereport-definitions.html#EvidenceReport) resource.
#[derive(Clone)]
pub struct EvidenceReport {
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
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<PublicationStatus>,
    /// `useContext`: UsageContext, 0..*.
    pub use_context: Vec<UsageContext>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `relatedIdentifier`: Identifier, 0..*.
    pub related_identifier: Vec<Identifier>,
    /// `citeAs[x]`: 0..1.
    pub cite_as: Option<EvidenceReportCiteAs>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `relatedArtifact`: RelatedArtifact, 0..*.
    pub related_artifact: Vec<RelatedArtifact>,
    /// `subject`: EvidenceReport.subject, 1..1.
    pub subject: Option<EvidenceReportSubject>,
    /// `publisher`: string, 0..1.
    pub publisher: Option<String>,
    /// `contact`: ContactDetail, 0..*.
    pub contact: Vec<ContactDetail>,
    /// `author`: ContactDetail, 0..*.
    pub author: Vec<ContactDetail>,
    /// `editor`: ContactDetail, 0..*.
    pub editor: Vec<ContactDetail>,
    /// `reviewer`: ContactDetail, 0..*.
    pub reviewer: Vec<ContactDetail>,
    /// `endorser`: ContactDetail, 0..*.
    pub endorser: Vec<ContactDetail>,
    /// `relatesTo`: EvidenceReport.relatesTo, 0..*.
    pub relates_to: Vec<EvidenceReportRelatesTo>,
    /// `section`: EvidenceReport.section, 0..*.
    pub section: Vec<EvidenceReportSection>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    EvidenceReport 317: id meta implicit_rules language text contained extension modifier_extension url status
    use_context identifier related_identifier cite_as r#type note related_artifact subject publisher contact author
    editor reviewer endorser relates_to section
}

json!(EvidenceReport);

/// The types of `EvidenceReport.citeAs[x]`.
#[derive(Clone)]
pub enum EvidenceReportCiteAs {
    /// `citeAsReference`
    Reference(Reference<Citation>),
    /// `citeAsMarkdown`
    Markdown(String),
}

choice! { EvidenceReportCiteAs "citeAs": 0 Reference 1 Markdown }

choice_from! { EvidenceReportCiteAs: Reference(Reference<Citation>) Markdown(String) }

/// The [`EvidenceReport.relatesTo`](https://hl7.org/fhir/R5/evidencereport-definitions.html#EvidenceReport.relatesTo)
/// element.
#[derive(Clone)]
pub struct EvidenceReportRelatesTo {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: code, 1..1.
    pub code: Option<ReportRelationshipType>,
    /// `target`: EvidenceReport.relatesTo.target, 1..1.
    pub target: Option<EvidenceReportRelatesToTarget>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { EvidenceReportRelatesTo 318: id extension modifier_extension code target }

/// The
/// [`EvidenceReport.relatesTo.target`](https://hl7.org/fhir/R5/evidencereport-definitions.html#EvidenceReport.relatesTo.target)
/// element.
#[derive(Clone)]
pub struct EvidenceReportRelatesToTarget {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `url`: uri, 0..1.
    pub url: Option<String>,
    /// `identifier`: Identifier, 0..1.
    pub identifier: Option<Identifier>,
    /// `display`: markdown, 0..1.
    pub display: Option<String>,
    /// `resource`: Reference, 0..1.
    pub resource: Option<Reference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { EvidenceReportRelatesToTarget 319: id extension modifier_extension url identifier display resource }

/// The [`EvidenceReport.section`](https://hl7.org/fhir/R5/evidencereport-definitions.html#EvidenceReport.section)
/// element.
#[derive(Clone)]
pub struct EvidenceReportSection {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `focus`: CodeableConcept, 0..1.
    pub focus: Option<CodeableConcept>,
    /// `focusReference`: Reference, 0..1.
    pub focus_reference: Option<Reference>,
    /// `author`: Reference, 0..*.
    pub author: Vec<Reference<(Device, Group, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `text`: Narrative, 0..1.
    pub text: Option<Narrative>,
    /// `mode`: code, 0..1.
    pub mode: Option<ListMode>,
    /// `orderedBy`: CodeableConcept, 0..1.
    pub ordered_by: Option<CodeableConcept>,
    /// `entryClassifier`: CodeableConcept, 0..*.
    pub entry_classifier: Vec<CodeableConcept>,
    /// `entryReference`: Reference, 0..*.
    pub entry_reference: Vec<Reference>,
    /// `entryQuantity`: Quantity, 0..*.
    pub entry_quantity: Vec<Quantity>,
    /// `emptyReason`: CodeableConcept, 0..1.
    pub empty_reason: Option<CodeableConcept>,
    /// `section`: EvidenceReport.section, 0..*.
    pub section: Vec<EvidenceReportSection>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    EvidenceReportSection 320: id extension modifier_extension title focus focus_reference author text mode ordered_by
    entry_classifier entry_reference entry_quantity empty_reason section
}

/// The [`EvidenceReport.subject`](https://hl7.org/fhir/R5/evidencereport-definitions.html#EvidenceReport.subject)
/// element.
#[derive(Clone)]
pub struct EvidenceReportSubject {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `characteristic`: EvidenceReport.subject.characteristic, 0..*.
    pub characteristic: Vec<EvidenceReportSubjectCharacteristic>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { EvidenceReportSubject 321: id extension modifier_extension characteristic note }

/// The
/// [`EvidenceReport.subject.characteristic`](https://hl7.org/fhir/R5/evidencereport-definitions.html#EvidenceReport.subject.characteristic)
/// element.
#[derive(Clone)]
pub struct EvidenceReportSubjectCharacteristic {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `value[x]`: 1..1.
    pub value: Option<EvidenceReportSubjectCharacteristicValue>,
    /// `exclude`: boolean, 0..1.
    pub exclude: Option<bool>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { EvidenceReportSubjectCharacteristic 322: id extension modifier_extension code value exclude period }

/// The types of `EvidenceReport.subject.characteristic.value[x]`.
#[derive(Clone)]
pub enum EvidenceReportSubjectCharacteristicValue {
    /// `valueReference`
    Reference(Reference),
    /// `valueCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `valueBoolean`
    Boolean(bool),
    /// `valueQuantity`
    Quantity(Quantity),
    /// `valueRange`
    Range(Box<Range>),
}

choice! { EvidenceReportSubjectCharacteristicValue "value": 0 Reference 1 CodeableConcept 2 Boolean 3 Quantity 4 Range }

choice_from! {
    EvidenceReportSubjectCharacteristicValue: Reference(Reference) CodeableConcept(CodeableConcept) Boolean(bool)
    Quantity(Quantity) Range(Range)
}

resource!(EvidenceReport D0 D7 D1);

impl EvidenceReport {
    /// `context`: a token parameter on `(EvidenceReport.useContext.value.ofType(CodeableConcept))`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(EvidenceReport.useContext.value.ofType(Quantity)) |
    /// (EvidenceReport.useContext.value.ofType(Range))`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `EvidenceReport.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `EvidenceReport.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `EvidenceReport.useContext`, of `context-type` and `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `identifier`: a token parameter on `EvidenceReport.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `publisher`: a string parameter on `EvidenceReport.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `status`: a token parameter on `EvidenceReport.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `url`: a uri parameter on `EvidenceReport.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
}

fhir_dsl_runtime::searchable!(EvidenceReport: );
