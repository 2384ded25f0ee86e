//! The QuestionnaireResponse resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Attachment, CarePlan, Coding, Contained, Device, Encounter, Extension, Extra, Identifier, Meta, Narrative,
    Observation, Organization, Patient, Practitioner, PractitionerRole, Procedure, Quantity, Questionnaire,
    QuestionnaireResponseStatus, Reference, RelatedPerson, ServiceRequest, parts,
};
use crate::{AnyIncluded, Date, DateTime, Decimal, Param, Time, kind};

/// The [`QuestionnaireResponse`](https://hl7.org/fhir/R4B/questionnaireresponse-definitions.html#QuestionnaireResponse)
/// resource.
#[derive(Clone)]
pub struct QuestionnaireResponse {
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
    /// `basedOn`: Reference, 0..*.
    pub based_on: Vec<Reference<(CarePlan, ServiceRequest)>>,
    /// `partOf`: Reference, 0..*.
    pub part_of: Vec<Reference<(Observation, Procedure)>>,
    /// `questionnaire`: canonical to Questionnaire, 0..1.
    pub questionnaire: Option<String>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<QuestionnaireResponseStatus>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `authored`: dateTime, 0..1.
    pub authored: Option<DateTime>,
    /// `author`: Reference, 0..1.
    pub author: Option<Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `source`: Reference, 0..1.
    pub source: Option<Reference<(Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `item`: QuestionnaireResponse.item, 0..*.
    pub item: Vec<QuestionnaireResponseItem>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    QuestionnaireResponse 533: id meta implicit_rules language text contained extension modifier_extension identifier
    based_on part_of questionnaire status subject encounter authored author source item
}

json!(QuestionnaireResponse);

/// The
/// [`QuestionnaireResponse.item`](https://hl7.org/fhir/R4B/questionnaireresponse-definitions.html#QuestionnaireResponse.item)
/// element.
#[derive(Clone)]
pub struct QuestionnaireResponseItem {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `linkId`: string, 1..1.
    pub link_id: Option<String>,
    /// `definition`: uri, 0..1.
    pub definition: Option<String>,
    /// `text`: string, 0..1.
    pub text: Option<String>,
    /// `answer`: QuestionnaireResponse.item.answer, 0..*.
    pub answer: Vec<QuestionnaireResponseItemAnswer>,
    /// `item`: QuestionnaireResponse.item, 0..*.
    pub item: Vec<QuestionnaireResponseItem>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { QuestionnaireResponseItem 534: id extension modifier_extension link_id definition text answer item }

/// The
/// [`QuestionnaireResponse.item.answer`](https://hl7.org/fhir/R4B/questionnaireresponse-definitions.html#QuestionnaireResponse.item.answer)
/// element.
#[derive(Clone)]
pub struct QuestionnaireResponseItemAnswer {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `value[x]`: 0..1.
    pub value: Option<QuestionnaireResponseItemAnswerValue>,
    /// `item`: QuestionnaireResponse.item, 0..*.
    pub item: Vec<QuestionnaireResponseItem>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { QuestionnaireResponseItemAnswer 535: id extension modifier_extension value item }

/// The types of `QuestionnaireResponse.item.answer.value[x]`.
#[derive(Clone)]
pub enum QuestionnaireResponseItemAnswerValue {
    /// `valueBoolean`
    Boolean(bool),
    /// `valueDecimal`
    Decimal(Decimal),
    /// `valueInteger`
    Integer(i32),
    /// `valueDate`
    Date(Date),
    /// `valueDateTime`
    DateTime(DateTime),
    /// `valueTime`
    Time(Time),
    /// `valueString`
    String(String),
    /// `valueUri`
    Uri(String),
    /// `valueAttachment`
    Attachment(Box<Attachment>),
    /// `valueCoding`
    Coding(Coding),
    /// `valueQuantity`
    Quantity(Quantity),
    /// `valueReference`
    Reference(Reference),
}

choice! {
    QuestionnaireResponseItemAnswerValue "value": 0 Boolean 1 Decimal 2 Integer 3 Date 4 DateTime 5 Time 6 String 7 Uri
    8 Attachment 9 Coding 10 Quantity 11 Reference
}

choice_from! {
    QuestionnaireResponseItemAnswerValue: Boolean(bool) Decimal(Decimal) Integer(i32) Date(Date) DateTime(DateTime)
    Time(Time) Attachment(Attachment) Coding(Coding) Quantity(Quantity) Reference(Reference)
}

resource!(QuestionnaireResponse D1 D5 D6);

impl QuestionnaireResponse {
    /// `author`: a reference parameter on `QuestionnaireResponse.author`, to Device or Organization or Patient or
    /// Practitioner or PractitionerRole or RelatedPerson.
    pub const AUTHOR: Param<
        Self,
        kind::Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("author");
    /// `authored`: a date parameter on `QuestionnaireResponse.authored`.
    pub const AUTHORED: Param<Self, kind::Date> = Param::new("authored");
    /// `based-on`: a reference parameter on `QuestionnaireResponse.basedOn`, to CarePlan or ServiceRequest.
    pub const BASED_ON: Param<Self, kind::Reference<(CarePlan, ServiceRequest)>> = Param::new("based-on");
    /// `encounter`: a reference parameter on `QuestionnaireResponse.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `identifier`: a token parameter on `QuestionnaireResponse.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `part-of`: a reference parameter on `QuestionnaireResponse.partOf`, to Observation or Procedure.
    pub const PART_OF: Param<Self, kind::Reference<(Observation, Procedure)>> = Param::new("part-of");
    /// `patient`: a reference parameter on `QuestionnaireResponse.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `questionnaire`: a reference parameter on `QuestionnaireResponse.questionnaire`, to Questionnaire.
    pub const QUESTIONNAIRE: Param<Self, kind::Reference<Questionnaire>> = Param::new("questionnaire");
    /// `source`: a reference parameter on `QuestionnaireResponse.source`, to Patient or Practitioner or
    /// PractitionerRole or RelatedPerson.
    pub const SOURCE: Param<Self, kind::Reference<(Patient, Practitioner, PractitionerRole, RelatedPerson)>> =
        Param::new("source");
    /// `status`: a token parameter on `QuestionnaireResponse.status`.
    pub const STATUS: Param<Self, kind::Token<QuestionnaireResponseStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `QuestionnaireResponse.subject`.
    pub const SUBJECT: Param<Self, kind::Reference<AnyIncluded>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(QuestionnaireResponse: Device, Encounter, Patient, Practitioner, RelatedPerson);
