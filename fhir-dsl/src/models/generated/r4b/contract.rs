//! The Contract resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, Attachment, CareTeam, CodeableConcept, Coding, Composition, Condition, Contained,
    ContractPublicationStatus, ContractStatus, Device, DiagnosticReport, DocumentReference, Encounter, EpisodeOfCare,
    Extension, Extra, Group, Identifier, Location, Meta, Money, Narrative, Observation, Organization, Patient, Period,
    Practitioner, PractitionerRole, Provenance, Quantity, Questionnaire, QuestionnaireResponse, Reference,
    RelatedPerson, Signature, Substance, Timing, parts,
};
use crate::{AnyIncluded, Date, DateTime, Decimal, Param, Time, kind};

/// The [`Contract`](https://hl7.org/fhir/R4B/contract-definitions.html#Contract) resource.
#[derive(Clone)]
pub struct Contract {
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
    /// `url`: uri, 0..1.
    pub url: Option<String>,
    /// `version`: string, 0..1.
    pub version: Option<String>,
    /// `status`: code, 0..1. It can change the meaning of the rest.
    pub status: Option<ContractStatus>,
    /// `legalState`: CodeableConcept, 0..1.
    pub legal_state: Option<CodeableConcept>,
    /// `instantiatesCanonical`: Reference, 0..1.
    pub instantiates_canonical: Option<Reference<Contract>>,
    /// `instantiatesUri`: uri, 0..1.
    pub instantiates_uri: Option<String>,
    /// `contentDerivative`: CodeableConcept, 0..1.
    pub content_derivative: Option<CodeableConcept>,
    /// `issued`: dateTime, 0..1.
    pub issued: Option<DateTime>,
    /// `applies`: Period, 0..1.
    pub applies: Option<Period>,
    /// `expirationType`: CodeableConcept, 0..1.
    pub expiration_type: Option<CodeableConcept>,
    /// `subject`: Reference, 0..*.
    pub subject: Vec<Reference>,
    /// `authority`: Reference, 0..*.
    pub authority: Vec<Reference<Organization>>,
    /// `domain`: Reference, 0..*.
    pub domain: Vec<Reference<Location>>,
    /// `site`: Reference, 0..*.
    pub site: Vec<Reference<Location>>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `subtitle`: string, 0..1.
    pub subtitle: Option<String>,
    /// `alias`: string, 0..*.
    pub alias: Vec<String>,
    /// `author`: Reference, 0..1.
    pub author: Option<Reference<(Organization, Patient, Practitioner, PractitionerRole)>>,
    /// `scope`: CodeableConcept, 0..1.
    pub scope: Option<CodeableConcept>,
    /// `topic[x]`: 0..1.
    pub topic: Option<ContractTopic>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `subType`: CodeableConcept, 0..*.
    pub sub_type: Vec<CodeableConcept>,
    /// `contentDefinition`: Contract.contentDefinition, 0..1.
    pub content_definition: Option<ContractContentDefinition>,
    /// `term`: Contract.term, 0..*.
    pub term: Vec<ContractTerm>,
    /// `supportingInfo`: Reference, 0..*.
    pub supporting_info: Vec<Reference>,
    /// `relevantHistory`: Reference, 0..*.
    pub relevant_history: Vec<Reference<Provenance>>,
    /// `signer`: Contract.signer, 0..*.
    pub signer: Vec<ContractSigner>,
    /// `friendly`: Contract.friendly, 0..*.
    pub friendly: Vec<ContractFriendly>,
    /// `legal`: Contract.legal, 0..*.
    pub legal: Vec<ContractLegal>,
    /// `rule`: Contract.rule, 0..*.
    pub rule: Vec<ContractRule>,
    /// `legallyBinding[x]`: 0..1.
    pub legally_binding: Option<ContractLegallyBinding>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Contract 167: id meta implicit_rules language text contained extension modifier_extension identifier url version
    status legal_state instantiates_canonical instantiates_uri content_derivative issued applies expiration_type subject
    authority domain site name title subtitle alias author scope topic r#type sub_type content_definition term
    supporting_info relevant_history signer friendly legal rule legally_binding
}

json!(Contract);

/// The types of `Contract.topic[x]`.
#[derive(Clone)]
pub enum ContractTopic {
    /// `topicCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `topicReference`
    Reference(Reference),
}

choice! { ContractTopic "topic": 0 CodeableConcept 1 Reference }

choice_from! { ContractTopic: CodeableConcept(CodeableConcept) Reference(Reference) }

/// The types of `Contract.legallyBinding[x]`.
#[derive(Clone)]
pub enum ContractLegallyBinding {
    /// `legallyBindingAttachment`
    Attachment(Box<Attachment>),
    /// `legallyBindingReference`
    Reference(Reference<(Composition, Contract, DocumentReference, QuestionnaireResponse)>),
}

choice! { ContractLegallyBinding "legallyBinding": 0 Attachment 1 Reference }

choice_from! {
    ContractLegallyBinding: Attachment(Attachment)
    Reference(Reference<(Composition, Contract, DocumentReference, QuestionnaireResponse)>)
}

/// The [`Contract.contentDefinition`](https://hl7.org/fhir/R4B/contract-definitions.html#Contract.contentDefinition)
/// element.
#[derive(Clone)]
pub struct ContractContentDefinition {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `subType`: CodeableConcept, 0..1.
    pub sub_type: Option<CodeableConcept>,
    /// `publisher`: Reference, 0..1.
    pub publisher: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `publicationDate`: dateTime, 0..1.
    pub publication_date: Option<DateTime>,
    /// `publicationStatus`: code, 1..1.
    pub publication_status: Option<ContractPublicationStatus>,
    /// `copyright`: markdown, 0..1.
    pub copyright: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ContractContentDefinition 168: id extension modifier_extension r#type sub_type publisher publication_date
    publication_status copyright
}

/// The [`Contract.friendly`](https://hl7.org/fhir/R4B/contract-definitions.html#Contract.friendly) element.
#[derive(Clone)]
pub struct ContractFriendly {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `content[x]`: 1..1.
    pub content: Option<ContractFriendlyContent>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ContractFriendly 169: id extension modifier_extension content }

/// The types of `Contract.friendly.content[x]`.
#[derive(Clone)]
pub enum ContractFriendlyContent {
    /// `contentAttachment`
    Attachment(Box<Attachment>),
    /// `contentReference`
    Reference(Reference<(Composition, DocumentReference, QuestionnaireResponse)>),
}

choice! { ContractFriendlyContent "content": 0 Attachment 1 Reference }

choice_from! {
    ContractFriendlyContent: Attachment(Attachment)
    Reference(Reference<(Composition, DocumentReference, QuestionnaireResponse)>)
}

/// The [`Contract.legal`](https://hl7.org/fhir/R4B/contract-definitions.html#Contract.legal) element.
#[derive(Clone)]
pub struct ContractLegal {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `content[x]`: 1..1.
    pub content: Option<ContractLegalContent>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ContractLegal 170: id extension modifier_extension content }

/// The types of `Contract.legal.content[x]`.
#[derive(Clone)]
pub enum ContractLegalContent {
    /// `contentAttachment`
    Attachment(Box<Attachment>),
    /// `contentReference`
    Reference(Reference<(Composition, DocumentReference, QuestionnaireResponse)>),
}

choice! { ContractLegalContent "content": 0 Attachment 1 Reference }

choice_from! {
    ContractLegalContent: Attachment(Attachment)
    Reference(Reference<(Composition, DocumentReference, QuestionnaireResponse)>)
}

/// The [`Contract.rule`](https://hl7.org/fhir/R4B/contract-definitions.html#Contract.rule) element.
#[derive(Clone)]
pub struct ContractRule {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `content[x]`: 1..1.
    pub content: Option<ContractRuleContent>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ContractRule 171: id extension modifier_extension content }

/// The types of `Contract.rule.content[x]`.
#[derive(Clone)]
pub enum ContractRuleContent {
    /// `contentAttachment`
    Attachment(Box<Attachment>),
    /// `contentReference`
    Reference(Reference<DocumentReference>),
}

choice! { ContractRuleContent "content": 0 Attachment 1 Reference }

choice_from! { ContractRuleContent: Attachment(Attachment) Reference(Reference<DocumentReference>) }

/// The [`Contract.signer`](https://hl7.org/fhir/R4B/contract-definitions.html#Contract.signer) element.
#[derive(Clone)]
pub struct ContractSigner {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: Coding, 1..1.
    pub r#type: Option<Coding>,
    /// `party`: Reference, 1..1.
    pub party: Option<Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `signature`: Signature, 1..*.
    pub signature: Vec<Signature>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ContractSigner 172: id extension modifier_extension r#type party signature }

/// The [`Contract.term`](https://hl7.org/fhir/R4B/contract-definitions.html#Contract.term) element.
#[derive(Clone)]
pub struct ContractTerm {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `identifier`: Identifier, 0..1.
    pub identifier: Option<Identifier>,
    /// `issued`: dateTime, 0..1.
    pub issued: Option<DateTime>,
    /// `applies`: Period, 0..1.
    pub applies: Option<Period>,
    /// `topic[x]`: 0..1.
    pub topic: Option<ContractTermTopic>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `subType`: CodeableConcept, 0..1.
    pub sub_type: Option<CodeableConcept>,
    /// `text`: string, 0..1.
    pub text: Option<String>,
    /// `securityLabel`: Contract.term.securityLabel, 0..*.
    pub security_label: Vec<ContractTermSecurityLabel>,
    /// `offer`: Contract.term.offer, 1..1.
    pub offer: Option<ContractTermOffer>,
    /// `asset`: Contract.term.asset, 0..*.
    pub asset: Vec<ContractTermAsset>,
    /// `action`: Contract.term.action, 0..*.
    pub action: Vec<ContractTermAction>,
    /// `group`: Contract.term, 0..*.
    pub group: Vec<ContractTerm>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ContractTerm 173: id extension modifier_extension identifier issued applies topic r#type sub_type text
    security_label offer asset action group
}

/// The types of `Contract.term.topic[x]`.
#[derive(Clone)]
pub enum ContractTermTopic {
    /// `topicCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `topicReference`
    Reference(Reference),
}

choice! { ContractTermTopic "topic": 0 CodeableConcept 1 Reference }

choice_from! { ContractTermTopic: CodeableConcept(CodeableConcept) Reference(Reference) }

/// The [`Contract.term.action`](https://hl7.org/fhir/R4B/contract-definitions.html#Contract.term.action) element.
#[derive(Clone)]
pub struct ContractTermAction {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `doNotPerform`: boolean, 0..1. It can change the meaning of the rest.
    pub do_not_perform: Option<bool>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `subject`: Contract.term.action.subject, 0..*.
    pub subject: Vec<ContractTermActionSubject>,
    /// `intent`: CodeableConcept, 1..1.
    pub intent: Option<CodeableConcept>,
    /// `linkId`: string, 0..*.
    pub link_id: Vec<String>,
    /// `status`: CodeableConcept, 1..1.
    pub status: Option<CodeableConcept>,
    /// `context`: Reference, 0..1.
    pub context: Option<Reference<(Encounter, EpisodeOfCare)>>,
    /// `contextLinkId`: string, 0..*.
    pub context_link_id: Vec<String>,
    /// `occurrence[x]`: 0..1.
    pub occurrence: Option<ContractTermActionOccurrence>,
    /// `requester`: Reference, 0..*.
    pub requester:
        Vec<Reference<(Device, Group, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `requesterLinkId`: string, 0..*.
    pub requester_link_id: Vec<String>,
    /// `performerType`: CodeableConcept, 0..*.
    pub performer_type: Vec<CodeableConcept>,
    /// `performerRole`: CodeableConcept, 0..1.
    pub performer_role: Option<CodeableConcept>,
    /// `performer`: Reference, 0..1.
    pub performer: Option<
        Reference<(
            CareTeam,
            Device,
            Location,
            Organization,
            Patient,
            Practitioner,
            PractitionerRole,
            RelatedPerson,
            Substance,
        )>,
    >,
    /// `performerLinkId`: string, 0..*.
    pub performer_link_id: Vec<String>,
    /// `reasonCode`: CodeableConcept, 0..*.
    pub reason_code: Vec<CodeableConcept>,
    /// `reasonReference`: Reference, 0..*.
    pub reason_reference: Vec<
        Reference<(Condition, DiagnosticReport, DocumentReference, Observation, Questionnaire, QuestionnaireResponse)>,
    >,
    /// `reason`: string, 0..*.
    pub reason: Vec<String>,
    /// `reasonLinkId`: string, 0..*.
    pub reason_link_id: Vec<String>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `securityLabelNumber`: unsignedInt, 0..*.
    pub security_label_number: Vec<u32>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ContractTermAction 174: id extension modifier_extension do_not_perform r#type subject intent link_id status context
    context_link_id occurrence requester requester_link_id performer_type performer_role performer performer_link_id
    reason_code reason_reference reason reason_link_id note security_label_number
}

/// The types of `Contract.term.action.occurrence[x]`.
#[derive(Clone)]
pub enum ContractTermActionOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Period),
    /// `occurrenceTiming`
    Timing(Box<Timing>),
}

choice! { ContractTermActionOccurrence "occurrence": 0 DateTime 1 Period 2 Timing }

choice_from! { ContractTermActionOccurrence: DateTime(DateTime) Period(Period) Timing(Timing) }

/// The
/// [`Contract.term.action.subject`](https://hl7.org/fhir/R4B/contract-definitions.html#Contract.term.action.subject)
/// element.
#[derive(Clone)]
pub struct ContractTermActionSubject {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `reference`: Reference, 1..*.
    pub reference:
        Vec<Reference<(Device, Group, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `role`: CodeableConcept, 0..1.
    pub role: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ContractTermActionSubject 175: id extension modifier_extension reference role }

/// The [`Contract.term.asset`](https://hl7.org/fhir/R4B/contract-definitions.html#Contract.term.asset) element.
#[derive(Clone)]
pub struct ContractTermAsset {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `scope`: CodeableConcept, 0..1.
    pub scope: Option<CodeableConcept>,
    /// `type`: CodeableConcept, 0..*.
    pub r#type: Vec<CodeableConcept>,
    /// `typeReference`: Reference, 0..*.
    pub type_reference: Vec<Reference>,
    /// `subtype`: CodeableConcept, 0..*.
    pub subtype: Vec<CodeableConcept>,
    /// `relationship`: Coding, 0..1.
    pub relationship: Option<Coding>,
    /// `context`: Contract.term.asset.context, 0..*.
    pub context: Vec<ContractTermAssetContext>,
    /// `condition`: string, 0..1.
    pub condition: Option<String>,
    /// `periodType`: CodeableConcept, 0..*.
    pub period_type: Vec<CodeableConcept>,
    /// `period`: Period, 0..*.
    pub period: Vec<Period>,
    /// `usePeriod`: Period, 0..*.
    pub use_period: Vec<Period>,
    /// `text`: string, 0..1.
    pub text: Option<String>,
    /// `linkId`: string, 0..*.
    pub link_id: Vec<String>,
    /// `answer`: Contract.term.offer.answer, 0..*.
    pub answer: Vec<ContractTermOfferAnswer>,
    /// `securityLabelNumber`: unsignedInt, 0..*.
    pub security_label_number: Vec<u32>,
    /// `valuedItem`: Contract.term.asset.valuedItem, 0..*.
    pub valued_item: Vec<ContractTermAssetValuedItem>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ContractTermAsset 176: id extension modifier_extension scope r#type type_reference subtype relationship context
    condition period_type period use_period text link_id answer security_label_number valued_item
}

/// The [`Contract.term.asset.context`](https://hl7.org/fhir/R4B/contract-definitions.html#Contract.term.asset.context)
/// element.
#[derive(Clone)]
pub struct ContractTermAssetContext {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `reference`: Reference, 0..1.
    pub reference: Option<Reference>,
    /// `code`: CodeableConcept, 0..*.
    pub code: Vec<CodeableConcept>,
    /// `text`: string, 0..1.
    pub text: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ContractTermAssetContext 177: id extension modifier_extension reference code text }

/// The
/// [`Contract.term.asset.valuedItem`](https://hl7.org/fhir/R4B/contract-definitions.html#Contract.term.asset.valuedItem)
/// element.
#[derive(Clone)]
pub struct ContractTermAssetValuedItem {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `entity[x]`: 0..1.
    pub entity: Option<ContractTermAssetValuedItemEntity>,
    /// `identifier`: Identifier, 0..1.
    pub identifier: Option<Identifier>,
    /// `effectiveTime`: dateTime, 0..1.
    pub effective_time: Option<DateTime>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `unitPrice`: Money, 0..1.
    pub unit_price: Option<Money>,
    /// `factor`: decimal, 0..1.
    pub factor: Option<Decimal>,
    /// `points`: decimal, 0..1.
    pub points: Option<Decimal>,
    /// `net`: Money, 0..1.
    pub net: Option<Money>,
    /// `payment`: string, 0..1.
    pub payment: Option<String>,
    /// `paymentDate`: dateTime, 0..1.
    pub payment_date: Option<DateTime>,
    /// `responsible`: Reference, 0..1.
    pub responsible: Option<Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `recipient`: Reference, 0..1.
    pub recipient: Option<Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `linkId`: string, 0..*.
    pub link_id: Vec<String>,
    /// `securityLabelNumber`: unsignedInt, 0..*.
    pub security_label_number: Vec<u32>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ContractTermAssetValuedItem 178: id extension modifier_extension entity identifier effective_time quantity
    unit_price factor points net payment payment_date responsible recipient link_id security_label_number
}

/// The types of `Contract.term.asset.valuedItem.entity[x]`.
#[derive(Clone)]
pub enum ContractTermAssetValuedItemEntity {
    /// `entityCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `entityReference`
    Reference(Reference),
}

choice! { ContractTermAssetValuedItemEntity "entity": 0 CodeableConcept 1 Reference }

choice_from! { ContractTermAssetValuedItemEntity: CodeableConcept(CodeableConcept) Reference(Reference) }

/// The [`Contract.term.offer`](https://hl7.org/fhir/R4B/contract-definitions.html#Contract.term.offer) element.
#[derive(Clone)]
pub struct ContractTermOffer {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `party`: Contract.term.offer.party, 0..*.
    pub party: Vec<ContractTermOfferParty>,
    /// `topic`: Reference, 0..1.
    pub topic: Option<Reference>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `decision`: CodeableConcept, 0..1.
    pub decision: Option<CodeableConcept>,
    /// `decisionMode`: CodeableConcept, 0..*.
    pub decision_mode: Vec<CodeableConcept>,
    /// `answer`: Contract.term.offer.answer, 0..*.
    pub answer: Vec<ContractTermOfferAnswer>,
    /// `text`: string, 0..1.
    pub text: Option<String>,
    /// `linkId`: string, 0..*.
    pub link_id: Vec<String>,
    /// `securityLabelNumber`: unsignedInt, 0..*.
    pub security_label_number: Vec<u32>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ContractTermOffer 179: id extension modifier_extension identifier party topic r#type decision decision_mode answer
    text link_id security_label_number
}

/// The [`Contract.term.offer.answer`](https://hl7.org/fhir/R4B/contract-definitions.html#Contract.term.offer.answer)
/// element.
#[derive(Clone)]
pub struct ContractTermOfferAnswer {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `value[x]`: 1..1.
    pub value: Option<ContractTermOfferAnswerValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ContractTermOfferAnswer 180: id extension modifier_extension value }

/// The types of `Contract.term.offer.answer.value[x]`.
#[derive(Clone)]
pub enum ContractTermOfferAnswerValue {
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
    ContractTermOfferAnswerValue "value": 0 Boolean 1 Decimal 2 Integer 3 Date 4 DateTime 5 Time 6 String 7 Uri
    8 Attachment 9 Coding 10 Quantity 11 Reference
}

choice_from! {
    ContractTermOfferAnswerValue: Boolean(bool) Decimal(Decimal) Integer(i32) Date(Date) DateTime(DateTime) Time(Time)
    Attachment(Attachment) Coding(Coding) Quantity(Quantity) Reference(Reference)
}

/// The [`Contract.term.offer.party`](https://hl7.org/fhir/R4B/contract-definitions.html#Contract.term.offer.party)
/// element.
#[derive(Clone)]
pub struct ContractTermOfferParty {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `reference`: Reference, 1..*.
    pub reference:
        Vec<Reference<(Device, Group, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `role`: CodeableConcept, 1..1.
    pub role: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ContractTermOfferParty 181: id extension modifier_extension reference role }

/// The [`Contract.term.securityLabel`](https://hl7.org/fhir/R4B/contract-definitions.html#Contract.term.securityLabel)
/// element.
#[derive(Clone)]
pub struct ContractTermSecurityLabel {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `number`: unsignedInt, 0..*.
    pub number: Vec<u32>,
    /// `classification`: Coding, 1..1.
    pub classification: Option<Coding>,
    /// `category`: Coding, 0..*.
    pub category: Vec<Coding>,
    /// `control`: Coding, 0..*.
    pub control: Vec<Coding>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ContractTermSecurityLabel 182: id extension modifier_extension number classification category control }

resource!(Contract D0 D4 D0);

impl Contract {
    /// `authority`: a reference parameter on `Contract.authority`, to Organization.
    pub const AUTHORITY: Param<Self, kind::Reference<Organization>> = Param::new("authority");
    /// `domain`: a reference parameter on `Contract.domain`, to Location.
    pub const DOMAIN: Param<Self, kind::Reference<Location>> = Param::new("domain");
    /// `identifier`: a token parameter on `Contract.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `instantiates`: a uri parameter on `Contract.instantiatesUri`.
    pub const INSTANTIATES: Param<Self, kind::Uri> = Param::new("instantiates");
    /// `issued`: a date parameter on `Contract.issued`.
    pub const ISSUED: Param<Self, kind::Date> = Param::new("issued");
    /// `patient`: a reference parameter on `Contract.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `signer`: a reference parameter on `Contract.signer.party`, to Organization or Patient or Practitioner or
    /// PractitionerRole or RelatedPerson.
    pub const SIGNER: Param<
        Self,
        kind::Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("signer");
    /// `status`: a token parameter on `Contract.status`.
    pub const STATUS: Param<Self, kind::Token<ContractStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `Contract.subject`.
    pub const SUBJECT: Param<Self, kind::Reference<AnyIncluded>> = Param::new("subject");
    /// `url`: a uri parameter on `Contract.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
}

fhir_dsl_runtime::searchable!(Contract: );
