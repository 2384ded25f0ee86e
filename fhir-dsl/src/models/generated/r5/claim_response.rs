//! The ClaimResponse resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Address, Attachment, Claim, ClaimProcessing, ClaimUse, CodeableConcept, CodeableReference, CommunicationRequest,
    Contained, Coverage, DeviceRequest, Encounter, Extension, Extra, FinancialResourceStatus, Identifier, Location,
    MedicationRequest, Meta, Money, Narrative, NutritionOrder, Organization, Patient, Period, Practitioner,
    PractitionerRole, Quantity, Reference, ServiceRequest, SupplyRequest, VisionPrescription, parts,
};
use crate::{Date, DateTime, Decimal, Param, kind};

/// The [`ClaimResponse`](https://hl7.org/fhir/R5/claimresponse-definitions.html#ClaimResponse) resource.
#[derive(Clone)]
pub struct ClaimResponse {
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
    /// `traceNumber`: Identifier, 0..*.
    pub trace_number: Vec<Identifier>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<FinancialResourceStatus>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `subType`: CodeableConcept, 0..1.
    pub sub_type: Option<CodeableConcept>,
    /// `use`: code, 1..1.
    pub r#use: Option<ClaimUse>,
    /// `patient`: Reference, 1..1.
    pub patient: Option<Reference<Patient>>,
    /// `created`: dateTime, 1..1.
    pub created: Option<DateTime>,
    /// `insurer`: Reference, 0..1.
    pub insurer: Option<Reference<Organization>>,
    /// `requestor`: Reference, 0..1.
    pub requestor: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `request`: Reference, 0..1.
    pub request: Option<Reference<Claim>>,
    /// `outcome`: code, 1..1.
    pub outcome: Option<ClaimProcessing>,
    /// `decision`: CodeableConcept, 0..1.
    pub decision: Option<CodeableConcept>,
    /// `disposition`: string, 0..1.
    pub disposition: Option<String>,
    /// `preAuthRef`: string, 0..1.
    pub pre_auth_ref: Option<String>,
    /// `preAuthPeriod`: Period, 0..1.
    pub pre_auth_period: Option<Period>,
    /// `event`: ClaimResponse.event, 0..*.
    pub event: Vec<ClaimResponseEvent>,
    /// `payeeType`: CodeableConcept, 0..1.
    pub payee_type: Option<CodeableConcept>,
    /// `encounter`: Reference, 0..*.
    pub encounter: Vec<Reference<Encounter>>,
    /// `diagnosisRelatedGroup`: CodeableConcept, 0..1.
    pub diagnosis_related_group: Option<CodeableConcept>,
    /// `item`: ClaimResponse.item, 0..*.
    pub item: Vec<ClaimResponseItem>,
    /// `addItem`: ClaimResponse.addItem, 0..*.
    pub add_item: Vec<ClaimResponseAddItem>,
    /// `adjudication`: ClaimResponse.item.adjudication, 0..*.
    pub adjudication: Vec<ClaimResponseItemAdjudication>,
    /// `total`: ClaimResponse.total, 0..*.
    pub total: Vec<ClaimResponseTotal>,
    /// `payment`: ClaimResponse.payment, 0..1.
    pub payment: Option<ClaimResponsePayment>,
    /// `fundsReserve`: CodeableConcept, 0..1.
    pub funds_reserve: Option<CodeableConcept>,
    /// `formCode`: CodeableConcept, 0..1.
    pub form_code: Option<CodeableConcept>,
    /// `form`: Attachment, 0..1.
    pub form: Option<Attachment>,
    /// `processNote`: ClaimResponse.processNote, 0..*.
    pub process_note: Vec<ClaimResponseProcessNote>,
    /// `communicationRequest`: Reference, 0..*.
    pub communication_request: Vec<Reference<CommunicationRequest>>,
    /// `insurance`: ClaimResponse.insurance, 0..*.
    pub insurance: Vec<ClaimResponseInsurance>,
    /// `error`: ClaimResponse.error, 0..*.
    pub error: Vec<ClaimResponseError>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ClaimResponse 122: id meta implicit_rules language text contained extension modifier_extension identifier
    trace_number status r#type sub_type r#use patient created insurer requestor request outcome decision disposition
    pre_auth_ref pre_auth_period event payee_type encounter diagnosis_related_group item add_item adjudication total
    payment funds_reserve form_code form process_note communication_request insurance error
}

json!(ClaimResponse);

/// The [`ClaimResponse.addItem`](https://hl7.org/fhir/R5/claimresponse-definitions.html#ClaimResponse.addItem) element.
#[derive(Clone)]
pub struct ClaimResponseAddItem {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `itemSequence`: positiveInt, 0..*.
    pub item_sequence: Vec<u32>,
    /// `detailSequence`: positiveInt, 0..*.
    pub detail_sequence: Vec<u32>,
    /// `subdetailSequence`: positiveInt, 0..*.
    pub subdetail_sequence: Vec<u32>,
    /// `traceNumber`: Identifier, 0..*.
    pub trace_number: Vec<Identifier>,
    /// `provider`: Reference, 0..*.
    pub provider: Vec<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `revenue`: CodeableConcept, 0..1.
    pub revenue: Option<CodeableConcept>,
    /// `productOrService`: CodeableConcept, 0..1.
    pub product_or_service: Option<CodeableConcept>,
    /// `productOrServiceEnd`: CodeableConcept, 0..1.
    pub product_or_service_end: Option<CodeableConcept>,
    /// `request`: Reference, 0..*.
    pub request: Vec<
        Reference<(
            DeviceRequest,
            MedicationRequest,
            NutritionOrder,
            ServiceRequest,
            SupplyRequest,
            VisionPrescription,
        )>,
    >,
    /// `modifier`: CodeableConcept, 0..*.
    pub modifier: Vec<CodeableConcept>,
    /// `programCode`: CodeableConcept, 0..*.
    pub program_code: Vec<CodeableConcept>,
    /// `serviced[x]`: 0..1.
    pub serviced: Option<ClaimResponseAddItemServiced>,
    /// `location[x]`: 0..1.
    pub location: Option<ClaimResponseAddItemLocation>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `unitPrice`: Money, 0..1.
    pub unit_price: Option<Money>,
    /// `factor`: decimal, 0..1.
    pub factor: Option<Decimal>,
    /// `tax`: Money, 0..1.
    pub tax: Option<Money>,
    /// `net`: Money, 0..1.
    pub net: Option<Money>,
    /// `bodySite`: ClaimResponse.addItem.bodySite, 0..*.
    pub body_site: Vec<ClaimResponseAddItemBodySite>,
    /// `noteNumber`: positiveInt, 0..*.
    pub note_number: Vec<u32>,
    /// `reviewOutcome`: ClaimResponse.item.reviewOutcome, 0..1.
    pub review_outcome: Option<ClaimResponseItemReviewOutcome>,
    /// `adjudication`: ClaimResponse.item.adjudication, 0..*.
    pub adjudication: Vec<ClaimResponseItemAdjudication>,
    /// `detail`: ClaimResponse.addItem.detail, 0..*.
    pub detail: Vec<ClaimResponseAddItemDetail>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ClaimResponseAddItem 123: id extension modifier_extension item_sequence detail_sequence subdetail_sequence
    trace_number provider revenue product_or_service product_or_service_end request modifier program_code serviced
    location quantity unit_price factor tax net body_site note_number review_outcome adjudication detail
}

/// The types of `ClaimResponse.addItem.serviced[x]`.
#[derive(Clone)]
pub enum ClaimResponseAddItemServiced {
    /// `servicedDate`
    Date(Date),
    /// `servicedPeriod`
    Period(Period),
}

choice! { ClaimResponseAddItemServiced "serviced": 0 Date 1 Period }

choice_from! { ClaimResponseAddItemServiced: Date(Date) Period(Period) }

/// The types of `ClaimResponse.addItem.location[x]`.
#[derive(Clone)]
pub enum ClaimResponseAddItemLocation {
    /// `locationCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `locationAddress`
    Address(Box<Address>),
    /// `locationReference`
    Reference(Reference<Location>),
}

choice! { ClaimResponseAddItemLocation "location": 0 CodeableConcept 1 Address 2 Reference }

choice_from! {
    ClaimResponseAddItemLocation: CodeableConcept(CodeableConcept) Address(Address) Reference(Reference<Location>)
}

/// The
/// [`ClaimResponse.addItem.bodySite`](https://hl7.org/fhir/R5/claimresponse-definitions.html#ClaimResponse.addItem.bodySite)
/// element.
#[derive(Clone)]
pub struct ClaimResponseAddItemBodySite {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `site`: CodeableReference to BodyStructure, 1..*.
    pub site: Vec<CodeableReference>,
    /// `subSite`: CodeableConcept, 0..*.
    pub sub_site: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ClaimResponseAddItemBodySite 124: id extension modifier_extension site sub_site }

/// The
/// [`ClaimResponse.addItem.detail`](https://hl7.org/fhir/R5/claimresponse-definitions.html#ClaimResponse.addItem.detail)
/// element.
#[derive(Clone)]
pub struct ClaimResponseAddItemDetail {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `traceNumber`: Identifier, 0..*.
    pub trace_number: Vec<Identifier>,
    /// `revenue`: CodeableConcept, 0..1.
    pub revenue: Option<CodeableConcept>,
    /// `productOrService`: CodeableConcept, 0..1.
    pub product_or_service: Option<CodeableConcept>,
    /// `productOrServiceEnd`: CodeableConcept, 0..1.
    pub product_or_service_end: Option<CodeableConcept>,
    /// `modifier`: CodeableConcept, 0..*.
    pub modifier: Vec<CodeableConcept>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `unitPrice`: Money, 0..1.
    pub unit_price: Option<Money>,
    /// `factor`: decimal, 0..1.
    pub factor: Option<Decimal>,
    /// `tax`: Money, 0..1.
    pub tax: Option<Money>,
    /// `net`: Money, 0..1.
    pub net: Option<Money>,
    /// `noteNumber`: positiveInt, 0..*.
    pub note_number: Vec<u32>,
    /// `reviewOutcome`: ClaimResponse.item.reviewOutcome, 0..1.
    pub review_outcome: Option<ClaimResponseItemReviewOutcome>,
    /// `adjudication`: ClaimResponse.item.adjudication, 0..*.
    pub adjudication: Vec<ClaimResponseItemAdjudication>,
    /// `subDetail`: ClaimResponse.addItem.detail.subDetail, 0..*.
    pub sub_detail: Vec<ClaimResponseAddItemDetailSubDetail>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ClaimResponseAddItemDetail 125: id extension modifier_extension trace_number revenue product_or_service
    product_or_service_end modifier quantity unit_price factor tax net note_number review_outcome adjudication
    sub_detail
}

/// The
/// [`ClaimResponse.addItem.detail.subDetail`](https://hl7.org/fhir/R5/claimresponse-definitions.html#ClaimResponse.addItem.detail.subDetail)
/// element.
#[derive(Clone)]
pub struct ClaimResponseAddItemDetailSubDetail {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `traceNumber`: Identifier, 0..*.
    pub trace_number: Vec<Identifier>,
    /// `revenue`: CodeableConcept, 0..1.
    pub revenue: Option<CodeableConcept>,
    /// `productOrService`: CodeableConcept, 0..1.
    pub product_or_service: Option<CodeableConcept>,
    /// `productOrServiceEnd`: CodeableConcept, 0..1.
    pub product_or_service_end: Option<CodeableConcept>,
    /// `modifier`: CodeableConcept, 0..*.
    pub modifier: Vec<CodeableConcept>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `unitPrice`: Money, 0..1.
    pub unit_price: Option<Money>,
    /// `factor`: decimal, 0..1.
    pub factor: Option<Decimal>,
    /// `tax`: Money, 0..1.
    pub tax: Option<Money>,
    /// `net`: Money, 0..1.
    pub net: Option<Money>,
    /// `noteNumber`: positiveInt, 0..*.
    pub note_number: Vec<u32>,
    /// `reviewOutcome`: ClaimResponse.item.reviewOutcome, 0..1.
    pub review_outcome: Option<ClaimResponseItemReviewOutcome>,
    /// `adjudication`: ClaimResponse.item.adjudication, 0..*.
    pub adjudication: Vec<ClaimResponseItemAdjudication>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ClaimResponseAddItemDetailSubDetail 126: id extension modifier_extension trace_number revenue product_or_service
    product_or_service_end modifier quantity unit_price factor tax net note_number review_outcome adjudication
}

/// The [`ClaimResponse.error`](https://hl7.org/fhir/R5/claimresponse-definitions.html#ClaimResponse.error) element.
#[derive(Clone)]
pub struct ClaimResponseError {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `itemSequence`: positiveInt, 0..1.
    pub item_sequence: Option<u32>,
    /// `detailSequence`: positiveInt, 0..1.
    pub detail_sequence: Option<u32>,
    /// `subDetailSequence`: positiveInt, 0..1.
    pub sub_detail_sequence: Option<u32>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `expression`: string, 0..*.
    pub expression: Vec<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ClaimResponseError 127: id extension modifier_extension item_sequence detail_sequence sub_detail_sequence code
    expression
}

/// The [`ClaimResponse.event`](https://hl7.org/fhir/R5/claimresponse-definitions.html#ClaimResponse.event) element.
#[derive(Clone)]
pub struct ClaimResponseEvent {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `when[x]`: 1..1.
    pub when: Option<ClaimResponseEventWhen>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ClaimResponseEvent 128: id extension modifier_extension r#type when }

/// The types of `ClaimResponse.event.when[x]`.
#[derive(Clone)]
pub enum ClaimResponseEventWhen {
    /// `whenDateTime`
    DateTime(DateTime),
    /// `whenPeriod`
    Period(Period),
}

choice! { ClaimResponseEventWhen "when": 0 DateTime 1 Period }

choice_from! { ClaimResponseEventWhen: DateTime(DateTime) Period(Period) }

/// The [`ClaimResponse.insurance`](https://hl7.org/fhir/R5/claimresponse-definitions.html#ClaimResponse.insurance)
/// element.
#[derive(Clone)]
pub struct ClaimResponseInsurance {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `sequence`: positiveInt, 1..1.
    pub sequence: Option<u32>,
    /// `focal`: boolean, 1..1.
    pub focal: Option<bool>,
    /// `coverage`: Reference, 1..1.
    pub coverage: Option<Reference<Coverage>>,
    /// `businessArrangement`: string, 0..1.
    pub business_arrangement: Option<String>,
    /// `claimResponse`: Reference, 0..1.
    pub claim_response: Option<Reference<ClaimResponse>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ClaimResponseInsurance 129: id extension modifier_extension sequence focal coverage business_arrangement
    claim_response
}

/// The [`ClaimResponse.item`](https://hl7.org/fhir/R5/claimresponse-definitions.html#ClaimResponse.item) element.
#[derive(Clone)]
pub struct ClaimResponseItem {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `itemSequence`: positiveInt, 1..1.
    pub item_sequence: Option<u32>,
    /// `traceNumber`: Identifier, 0..*.
    pub trace_number: Vec<Identifier>,
    /// `noteNumber`: positiveInt, 0..*.
    pub note_number: Vec<u32>,
    /// `reviewOutcome`: ClaimResponse.item.reviewOutcome, 0..1.
    pub review_outcome: Option<ClaimResponseItemReviewOutcome>,
    /// `adjudication`: ClaimResponse.item.adjudication, 0..*.
    pub adjudication: Vec<ClaimResponseItemAdjudication>,
    /// `detail`: ClaimResponse.item.detail, 0..*.
    pub detail: Vec<ClaimResponseItemDetail>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ClaimResponseItem 130: id extension modifier_extension item_sequence trace_number note_number review_outcome
    adjudication detail
}

/// The
/// [`ClaimResponse.item.adjudication`](https://hl7.org/fhir/R5/claimresponse-definitions.html#ClaimResponse.item.adjudication)
/// element.
#[derive(Clone)]
pub struct ClaimResponseItemAdjudication {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `category`: CodeableConcept, 1..1.
    pub category: Option<CodeableConcept>,
    /// `reason`: CodeableConcept, 0..1.
    pub reason: Option<CodeableConcept>,
    /// `amount`: Money, 0..1.
    pub amount: Option<Money>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ClaimResponseItemAdjudication 131: id extension modifier_extension category reason amount quantity }

/// The [`ClaimResponse.item.detail`](https://hl7.org/fhir/R5/claimresponse-definitions.html#ClaimResponse.item.detail)
/// element.
#[derive(Clone)]
pub struct ClaimResponseItemDetail {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `detailSequence`: positiveInt, 1..1.
    pub detail_sequence: Option<u32>,
    /// `traceNumber`: Identifier, 0..*.
    pub trace_number: Vec<Identifier>,
    /// `noteNumber`: positiveInt, 0..*.
    pub note_number: Vec<u32>,
    /// `reviewOutcome`: ClaimResponse.item.reviewOutcome, 0..1.
    pub review_outcome: Option<ClaimResponseItemReviewOutcome>,
    /// `adjudication`: ClaimResponse.item.adjudication, 0..*.
    pub adjudication: Vec<ClaimResponseItemAdjudication>,
    /// `subDetail`: ClaimResponse.item.detail.subDetail, 0..*.
    pub sub_detail: Vec<ClaimResponseItemDetailSubDetail>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ClaimResponseItemDetail 132: id extension modifier_extension detail_sequence trace_number note_number review_outcome
    adjudication sub_detail
}

/// The
/// [`ClaimResponse.item.detail.subDetail`](https://hl7.org/fhir/R5/claimresponse-definitions.html#ClaimResponse.item.detail.subDetail)
/// element.
#[derive(Clone)]
pub struct ClaimResponseItemDetailSubDetail {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `subDetailSequence`: positiveInt, 1..1.
    pub sub_detail_sequence: Option<u32>,
    /// `traceNumber`: Identifier, 0..*.
    pub trace_number: Vec<Identifier>,
    /// `noteNumber`: positiveInt, 0..*.
    pub note_number: Vec<u32>,
    /// `reviewOutcome`: ClaimResponse.item.reviewOutcome, 0..1.
    pub review_outcome: Option<ClaimResponseItemReviewOutcome>,
    /// `adjudication`: ClaimResponse.item.adjudication, 0..*.
    pub adjudication: Vec<ClaimResponseItemAdjudication>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ClaimResponseItemDetailSubDetail 133: id extension modifier_extension sub_detail_sequence trace_number note_number
    review_outcome adjudication
}

/// The
/// [`ClaimResponse.item.reviewOutcome`](https://hl7.org/fhir/R5/claimresponse-definitions.html#ClaimResponse.item.reviewOutcome)
/// element.
#[derive(Clone)]
pub struct ClaimResponseItemReviewOutcome {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `decision`: CodeableConcept, 0..1.
    pub decision: Option<CodeableConcept>,
    /// `reason`: CodeableConcept, 0..*.
    pub reason: Vec<CodeableConcept>,
    /// `preAuthRef`: string, 0..1.
    pub pre_auth_ref: Option<String>,
    /// `preAuthPeriod`: Period, 0..1.
    pub pre_auth_period: Option<Period>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ClaimResponseItemReviewOutcome 134: id extension modifier_extension decision reason pre_auth_ref pre_auth_period
}

/// The [`ClaimResponse.payment`](https://hl7.org/fhir/R5/claimresponse-definitions.html#ClaimResponse.payment) element.
#[derive(Clone)]
pub struct ClaimResponsePayment {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `adjustment`: Money, 0..1.
    pub adjustment: Option<Money>,
    /// `adjustmentReason`: CodeableConcept, 0..1.
    pub adjustment_reason: Option<CodeableConcept>,
    /// `date`: date, 0..1.
    pub date: Option<Date>,
    /// `amount`: Money, 1..1.
    pub amount: Option<Money>,
    /// `identifier`: Identifier, 0..1.
    pub identifier: Option<Identifier>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ClaimResponsePayment 135: id extension modifier_extension r#type adjustment adjustment_reason date amount identifier
}

/// The [`ClaimResponse.processNote`](https://hl7.org/fhir/R5/claimresponse-definitions.html#ClaimResponse.processNote)
/// element.
#[derive(Clone)]
pub struct ClaimResponseProcessNote {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `number`: positiveInt, 0..1.
    pub number: Option<u32>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `text`: string, 1..1.
    pub text: Option<String>,
    /// `language`: CodeableConcept, 0..1.
    pub language: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ClaimResponseProcessNote 136: id extension modifier_extension number r#type text language }

/// The [`ClaimResponse.total`](https://hl7.org/fhir/R5/claimresponse-definitions.html#ClaimResponse.total) element.
#[derive(Clone)]
pub struct ClaimResponseTotal {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `category`: CodeableConcept, 1..1.
    pub category: Option<CodeableConcept>,
    /// `amount`: Money, 1..1.
    pub amount: Option<Money>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ClaimResponseTotal 137: id extension modifier_extension category amount }

resource!(ClaimResponse D0 D2 D7);

impl ClaimResponse {
    /// `created`: a date parameter on `ClaimResponse.created`.
    pub const CREATED: Param<Self, kind::Date> = Param::new("created");
    /// `disposition`: a string parameter on `ClaimResponse.disposition`.
    pub const DISPOSITION: Param<Self, kind::String> = Param::new("disposition");
    /// `identifier`: a token parameter on `ClaimResponse.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `insurer`: a reference parameter on `ClaimResponse.insurer`, to Organization.
    pub const INSURER: Param<Self, kind::Reference<Organization>> = Param::new("insurer");
    /// `outcome`: a token parameter on `ClaimResponse.outcome`.
    pub const OUTCOME: Param<Self, kind::Token<ClaimProcessing>> = Param::new("outcome");
    /// `patient`: a reference parameter on `ClaimResponse.patient`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `payment-date`: a date parameter on `ClaimResponse.payment.date`.
    pub const PAYMENT_DATE: Param<Self, kind::Date> = Param::new("payment-date");
    /// `request`: a reference parameter on `ClaimResponse.request`, to Claim.
    pub const REQUEST: Param<Self, kind::Reference<Claim>> = Param::new("request");
    /// `requestor`: a reference parameter on `ClaimResponse.requestor`, to Organization or Practitioner or
    /// PractitionerRole.
    pub const REQUESTOR: Param<Self, kind::Reference<(Organization, Practitioner, PractitionerRole)>> =
        Param::new("requestor");
    /// `status`: a token parameter on `ClaimResponse.status`.
    pub const STATUS: Param<Self, kind::Token<FinancialResourceStatus>> = Param::new("status");
    /// `use`: a token parameter on `ClaimResponse.use`.
    pub const USE: Param<Self, kind::Token<ClaimUse>> = Param::new("use");
}

fhir_dsl_runtime::searchable!(ClaimResponse: Patient, Practitioner);
