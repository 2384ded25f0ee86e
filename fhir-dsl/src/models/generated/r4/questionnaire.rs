//! The Questionnaire resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Attachment, CodeableConcept, Coding, ContactDetail, Contained, EnableWhenBehavior, Extension, Extra, Identifier,
    Meta, Narrative, Period, PublicationStatus, Quantity, QuestionnaireItemOperator, QuestionnaireItemType, Reference,
    ResourceType, UsageContext, parts,
};
use crate::{Date, DateTime, Decimal, Param, Time, kind};

/// The [`Questionnaire`](https://hl7.org/fhir/R4/questionnaire-definitions.html#Questionnaire) resource.
#[derive(Clone)]
pub struct Questionnaire {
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
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `derivedFrom`: canonical to Questionnaire, 0..*.
    pub derived_from: Vec<String>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<PublicationStatus>,
    /// `experimental`: boolean, 0..1.
    pub experimental: Option<bool>,
    /// `subjectType`: code, 0..*.
    pub subject_type: Vec<ResourceType>,
    /// `date`: dateTime, 0..1.
    pub date: Option<DateTime>,
    /// `publisher`: string, 0..1.
    pub publisher: Option<String>,
    /// `contact`: ContactDetail, 0..*.
    pub contact: Vec<ContactDetail>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `useContext`: UsageContext, 0..*.
    pub use_context: Vec<UsageContext>,
    /// `jurisdiction`: CodeableConcept, 0..*.
    pub jurisdiction: Vec<CodeableConcept>,
    /// `purpose`: markdown, 0..1.
    pub purpose: Option<String>,
    /// `copyright`: markdown, 0..1.
    pub copyright: Option<String>,
    /// `approvalDate`: date, 0..1.
    pub approval_date: Option<Date>,
    /// `lastReviewDate`: date, 0..1.
    pub last_review_date: Option<Date>,
    /// `effectivePeriod`: Period, 0..1.
    pub effective_period: Option<Period>,
    /// `code`: Coding, 0..*.
    pub code: Vec<Coding>,
    /// `item`: Questionnaire.item, 0..*.
    pub item: Vec<QuestionnaireItem>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Questionnaire 487: id meta implicit_rules language text contained extension modifier_extension url identifier
    version name title derived_from status experimental subject_type date publisher contact description use_context
    jurisdiction purpose copyright approval_date last_review_date effective_period code item
}

json!(Questionnaire);

/// The [`Questionnaire.item`](https://hl7.org/fhir/R4/questionnaire-definitions.html#Questionnaire.item) element.
#[derive(Clone)]
pub struct QuestionnaireItem {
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
    /// `code`: Coding, 0..*.
    pub code: Vec<Coding>,
    /// `prefix`: string, 0..1.
    pub prefix: Option<String>,
    /// `text`: string, 0..1.
    pub text: Option<String>,
    /// `type`: code, 1..1.
    pub r#type: Option<QuestionnaireItemType>,
    /// `enableWhen`: Questionnaire.item.enableWhen, 0..*. It can change the meaning of the rest.
    pub enable_when: Vec<QuestionnaireItemEnableWhen>,
    /// `enableBehavior`: code, 0..1.
    pub enable_behavior: Option<EnableWhenBehavior>,
    /// `required`: boolean, 0..1.
    pub required: Option<bool>,
    /// `repeats`: boolean, 0..1.
    pub repeats: Option<bool>,
    /// `readOnly`: boolean, 0..1.
    pub read_only: Option<bool>,
    /// `maxLength`: integer, 0..1.
    pub max_length: Option<i32>,
    /// `answerValueSet`: canonical to ValueSet, 0..1.
    pub answer_value_set: Option<String>,
    /// `answerOption`: Questionnaire.item.answerOption, 0..*.
    pub answer_option: Vec<QuestionnaireItemAnswerOption>,
    /// `initial`: Questionnaire.item.initial, 0..*.
    pub initial: Vec<QuestionnaireItemInitial>,
    /// `item`: Questionnaire.item, 0..*.
    pub item: Vec<QuestionnaireItem>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    QuestionnaireItem 488: id extension modifier_extension link_id definition code prefix text r#type enable_when
    enable_behavior required repeats read_only max_length answer_value_set answer_option initial item
}

/// The
/// [`Questionnaire.item.answerOption`](https://hl7.org/fhir/R4/questionnaire-definitions.html#Questionnaire.item.answerOption)
/// element.
#[derive(Clone)]
pub struct QuestionnaireItemAnswerOption {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `value[x]`: 1..1.
    pub value: Option<QuestionnaireItemAnswerOptionValue>,
    /// `initialSelected`: boolean, 0..1.
    pub initial_selected: Option<bool>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { QuestionnaireItemAnswerOption 489: id extension modifier_extension value initial_selected }

/// The types of `Questionnaire.item.answerOption.value[x]`.
#[derive(Clone)]
pub enum QuestionnaireItemAnswerOptionValue {
    /// `valueInteger`
    Integer(i32),
    /// `valueDate`
    Date(Date),
    /// `valueTime`
    Time(Time),
    /// `valueString`
    String(String),
    /// `valueCoding`
    Coding(Coding),
    /// `valueReference`
    Reference(Reference),
}

choice! { QuestionnaireItemAnswerOptionValue "value": 0 Integer 1 Date 2 Time 3 String 4 Coding 5 Reference }

choice_from! {
    QuestionnaireItemAnswerOptionValue: Integer(i32) Date(Date) Time(Time) String(String) Coding(Coding)
    Reference(Reference)
}

/// The
/// [`Questionnaire.item.enableWhen`](https://hl7.org/fhir/R4/questionnaire-definitions.html#Questionnaire.item.enableWhen)
/// element.
#[derive(Clone)]
pub struct QuestionnaireItemEnableWhen {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `question`: string, 1..1.
    pub question: Option<String>,
    /// `operator`: code, 1..1.
    pub operator: Option<QuestionnaireItemOperator>,
    /// `answer[x]`: 1..1.
    pub answer: Option<QuestionnaireItemEnableWhenAnswer>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { QuestionnaireItemEnableWhen 490: id extension modifier_extension question operator answer }

/// The types of `Questionnaire.item.enableWhen.answer[x]`.
#[derive(Clone)]
pub enum QuestionnaireItemEnableWhenAnswer {
    /// `answerBoolean`
    Boolean(bool),
    /// `answerDecimal`
    Decimal(Decimal),
    /// `answerInteger`
    Integer(i32),
    /// `answerDate`
    Date(Date),
    /// `answerDateTime`
    DateTime(DateTime),
    /// `answerTime`
    Time(Time),
    /// `answerString`
    String(String),
    /// `answerCoding`
    Coding(Coding),
    /// `answerQuantity`
    Quantity(Quantity),
    /// `answerReference`
    Reference(Reference),
}

choice! {
    QuestionnaireItemEnableWhenAnswer "answer": 0 Boolean 1 Decimal 2 Integer 3 Date 4 DateTime 5 Time 6 String 7 Coding
    8 Quantity 9 Reference
}

choice_from! {
    QuestionnaireItemEnableWhenAnswer: Boolean(bool) Decimal(Decimal) Integer(i32) Date(Date) DateTime(DateTime)
    Time(Time) String(String) Coding(Coding) Quantity(Quantity) Reference(Reference)
}

/// The
/// [`Questionnaire.item.initial`](https://hl7.org/fhir/R4/questionnaire-definitions.html#Questionnaire.item.initial)
/// element.
#[derive(Clone)]
pub struct QuestionnaireItemInitial {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `value[x]`: 1..1.
    pub value: Option<QuestionnaireItemInitialValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { QuestionnaireItemInitial 491: id extension modifier_extension value }

/// The types of `Questionnaire.item.initial.value[x]`.
#[derive(Clone)]
pub enum QuestionnaireItemInitialValue {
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
    QuestionnaireItemInitialValue "value": 0 Boolean 1 Decimal 2 Integer 3 Date 4 DateTime 5 Time 6 String 7 Uri
    8 Attachment 9 Coding 10 Quantity 11 Reference
}

choice_from! {
    QuestionnaireItemInitialValue: Boolean(bool) Decimal(Decimal) Integer(i32) Date(Date) DateTime(DateTime) Time(Time)
    Attachment(Attachment) Coding(Coding) Quantity(Quantity) Reference(Reference)
}

resource!(Questionnaire D1 D5 D7);

impl Questionnaire {
    /// `code`: a token parameter on `Questionnaire.item.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `context`: a token parameter on `(Questionnaire.useContext.value as CodeableConcept)`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(Questionnaire.useContext.value as Quantity) |
    /// (Questionnaire.useContext.value as Range)`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `Questionnaire.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `Questionnaire.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `Questionnaire.useContext`, of `context-type` and `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `Questionnaire.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `definition`: a uri parameter on `Questionnaire.item.definition`.
    pub const DEFINITION: Param<Self, kind::Uri> = Param::new("definition");
    /// `description`: a string parameter on `Questionnaire.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `effective`: a date parameter on `Questionnaire.effectivePeriod`.
    pub const EFFECTIVE: Param<Self, kind::Date> = Param::new("effective");
    /// `identifier`: a token parameter on `Questionnaire.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `Questionnaire.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `name`: a string parameter on `Questionnaire.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `publisher`: a string parameter on `Questionnaire.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `status`: a token parameter on `Questionnaire.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `subject-type`: a token parameter on `Questionnaire.subjectType`.
    pub const SUBJECT_TYPE: Param<Self, kind::Token<ResourceType>> = Param::new("subject-type");
    /// `title`: a string parameter on `Questionnaire.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `url`: a uri parameter on `Questionnaire.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `Questionnaire.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(Questionnaire: );
