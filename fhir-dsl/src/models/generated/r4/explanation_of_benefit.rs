//! The ExplanationOfBenefit resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Address, Attachment, Claim, ClaimProcessing, ClaimResponse, ClaimUse, CodeableConcept, Coding, Condition,
    Contained, Coverage, Device, Encounter, ExplanationOfBenefitStatus, Extension, Extra, Identifier, Location,
    MedicationRequest, Meta, Money, Narrative, NoteType, Organization, Patient, Period, Practitioner, PractitionerRole,
    Procedure, Quantity, Reference, RelatedPerson, ServiceRequest, VisionPrescription, parts,
};
use crate::{Date, DateTime, Decimal, Param, kind};

/// The [`ExplanationOfBenefit`](https://hl7.org/fhir/R4/explanationofbenefit-definitions.html#ExplanationOfBenefit)
/// resource.
#[derive(Clone)]
pub struct ExplanationOfBenefit {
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
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<ExplanationOfBenefitStatus>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `subType`: CodeableConcept, 0..1.
    pub sub_type: Option<CodeableConcept>,
    /// `use`: code, 1..1.
    pub r#use: Option<ClaimUse>,
    /// `patient`: Reference, 1..1.
    pub patient: Option<Reference<Patient>>,
    /// `billablePeriod`: Period, 0..1.
    pub billable_period: Option<Period>,
    /// `created`: dateTime, 1..1.
    pub created: Option<DateTime>,
    /// `enterer`: Reference, 0..1.
    pub enterer: Option<Reference<(Practitioner, PractitionerRole)>>,
    /// `insurer`: Reference, 1..1.
    pub insurer: Option<Reference<Organization>>,
    /// `provider`: Reference, 1..1.
    pub provider: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `priority`: CodeableConcept, 0..1.
    pub priority: Option<CodeableConcept>,
    /// `fundsReserveRequested`: CodeableConcept, 0..1.
    pub funds_reserve_requested: Option<CodeableConcept>,
    /// `fundsReserve`: CodeableConcept, 0..1.
    pub funds_reserve: Option<CodeableConcept>,
    /// `related`: ExplanationOfBenefit.related, 0..*.
    pub related: Vec<ExplanationOfBenefitRelated>,
    /// `prescription`: Reference, 0..1.
    pub prescription: Option<Reference<(MedicationRequest, VisionPrescription)>>,
    /// `originalPrescription`: Reference, 0..1.
    pub original_prescription: Option<Reference<MedicationRequest>>,
    /// `payee`: ExplanationOfBenefit.payee, 0..1.
    pub payee: Option<ExplanationOfBenefitPayee>,
    /// `referral`: Reference, 0..1.
    pub referral: Option<Reference<ServiceRequest>>,
    /// `facility`: Reference, 0..1.
    pub facility: Option<Reference<Location>>,
    /// `claim`: Reference, 0..1.
    pub claim: Option<Reference<Claim>>,
    /// `claimResponse`: Reference, 0..1.
    pub claim_response: Option<Reference<ClaimResponse>>,
    /// `outcome`: code, 1..1.
    pub outcome: Option<ClaimProcessing>,
    /// `disposition`: string, 0..1.
    pub disposition: Option<String>,
    /// `preAuthRef`: string, 0..*.
    pub pre_auth_ref: Vec<String>,
    /// `preAuthRefPeriod`: Period, 0..*.
    pub pre_auth_ref_period: Vec<Period>,
    /// `careTeam`: ExplanationOfBenefit.careTeam, 0..*.
    pub care_team: Vec<ExplanationOfBenefitCareTeam>,
    /// `supportingInfo`: ExplanationOfBenefit.supportingInfo, 0..*.
    pub supporting_info: Vec<ExplanationOfBenefitSupportingInfo>,
    /// `diagnosis`: ExplanationOfBenefit.diagnosis, 0..*.
    pub diagnosis: Vec<ExplanationOfBenefitDiagnosis>,
    /// `procedure`: ExplanationOfBenefit.procedure, 0..*.
    pub procedure: Vec<ExplanationOfBenefitProcedure>,
    /// `precedence`: positiveInt, 0..1.
    pub precedence: Option<u32>,
    /// `insurance`: ExplanationOfBenefit.insurance, 1..*.
    pub insurance: Vec<ExplanationOfBenefitInsurance>,
    /// `accident`: ExplanationOfBenefit.accident, 0..1.
    pub accident: Option<ExplanationOfBenefitAccident>,
    /// `item`: ExplanationOfBenefit.item, 0..*.
    pub item: Vec<ExplanationOfBenefitItem>,
    /// `addItem`: ExplanationOfBenefit.addItem, 0..*.
    pub add_item: Vec<ExplanationOfBenefitAddItem>,
    /// `adjudication`: ExplanationOfBenefit.item.adjudication, 0..*.
    pub adjudication: Vec<ExplanationOfBenefitItemAdjudication>,
    /// `total`: ExplanationOfBenefit.total, 0..*.
    pub total: Vec<ExplanationOfBenefitTotal>,
    /// `payment`: ExplanationOfBenefit.payment, 0..1.
    pub payment: Option<ExplanationOfBenefitPayment>,
    /// `formCode`: CodeableConcept, 0..1.
    pub form_code: Option<CodeableConcept>,
    /// `form`: Attachment, 0..1.
    pub form: Option<Attachment>,
    /// `processNote`: ExplanationOfBenefit.processNote, 0..*.
    pub process_note: Vec<ExplanationOfBenefitProcessNote>,
    /// `benefitPeriod`: Period, 0..1.
    pub benefit_period: Option<Period>,
    /// `benefitBalance`: ExplanationOfBenefit.benefitBalance, 0..*.
    pub benefit_balance: Vec<ExplanationOfBenefitBenefitBalance>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ExplanationOfBenefit 241: id meta implicit_rules language text contained extension modifier_extension identifier
    status r#type sub_type r#use patient billable_period created enterer insurer provider priority
    funds_reserve_requested funds_reserve related prescription original_prescription payee referral facility claim
    claim_response outcome disposition pre_auth_ref pre_auth_ref_period care_team supporting_info diagnosis procedure
    precedence insurance accident item add_item adjudication total payment form_code form process_note benefit_period
    benefit_balance
}

json!(ExplanationOfBenefit);

/// The
/// [`ExplanationOfBenefit.accident`](https://hl7.org/fhir/R4/explanationofbenefit-definitions.html#ExplanationOfBenefit.accident)
/// element.
#[derive(Clone)]
pub struct ExplanationOfBenefitAccident {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `date`: date, 0..1.
    pub date: Option<Date>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `location[x]`: 0..1.
    pub location: Option<ExplanationOfBenefitAccidentLocation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ExplanationOfBenefitAccident 242: id extension modifier_extension date r#type location }

/// The types of `ExplanationOfBenefit.accident.location[x]`.
#[derive(Clone)]
pub enum ExplanationOfBenefitAccidentLocation {
    /// `locationAddress`
    Address(Box<Address>),
    /// `locationReference`
    Reference(Reference<Location>),
}

choice! { ExplanationOfBenefitAccidentLocation "location": 0 Address 1 Reference }

choice_from! { ExplanationOfBenefitAccidentLocation: Address(Address) Reference(Reference<Location>) }

/// The
/// [`ExplanationOfBenefit.addItem`](https://hl7.org/fhir/R4/explanationofbenefit-definitions.html#ExplanationOfBenefit.addItem)
/// element.
#[derive(Clone)]
pub struct ExplanationOfBenefitAddItem {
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
    /// `subDetailSequence`: positiveInt, 0..*.
    pub sub_detail_sequence: Vec<u32>,
    /// `provider`: Reference, 0..*.
    pub provider: Vec<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `productOrService`: CodeableConcept, 1..1.
    pub product_or_service: Option<CodeableConcept>,
    /// `modifier`: CodeableConcept, 0..*.
    pub modifier: Vec<CodeableConcept>,
    /// `programCode`: CodeableConcept, 0..*.
    pub program_code: Vec<CodeableConcept>,
    /// `serviced[x]`: 0..1.
    pub serviced: Option<ExplanationOfBenefitAddItemServiced>,
    /// `location[x]`: 0..1.
    pub location: Option<ExplanationOfBenefitAddItemLocation>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `unitPrice`: Money, 0..1.
    pub unit_price: Option<Money>,
    /// `factor`: decimal, 0..1.
    pub factor: Option<Decimal>,
    /// `net`: Money, 0..1.
    pub net: Option<Money>,
    /// `bodySite`: CodeableConcept, 0..1.
    pub body_site: Option<CodeableConcept>,
    /// `subSite`: CodeableConcept, 0..*.
    pub sub_site: Vec<CodeableConcept>,
    /// `noteNumber`: positiveInt, 0..*.
    pub note_number: Vec<u32>,
    /// `adjudication`: ExplanationOfBenefit.item.adjudication, 0..*.
    pub adjudication: Vec<ExplanationOfBenefitItemAdjudication>,
    /// `detail`: ExplanationOfBenefit.addItem.detail, 0..*.
    pub detail: Vec<ExplanationOfBenefitAddItemDetail>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ExplanationOfBenefitAddItem 243: id extension modifier_extension item_sequence detail_sequence sub_detail_sequence
    provider product_or_service modifier program_code serviced location quantity unit_price factor net body_site
    sub_site note_number adjudication detail
}

/// The types of `ExplanationOfBenefit.addItem.serviced[x]`.
#[derive(Clone)]
pub enum ExplanationOfBenefitAddItemServiced {
    /// `servicedDate`
    Date(Date),
    /// `servicedPeriod`
    Period(Period),
}

choice! { ExplanationOfBenefitAddItemServiced "serviced": 0 Date 1 Period }

choice_from! { ExplanationOfBenefitAddItemServiced: Date(Date) Period(Period) }

/// The types of `ExplanationOfBenefit.addItem.location[x]`.
#[derive(Clone)]
pub enum ExplanationOfBenefitAddItemLocation {
    /// `locationCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `locationAddress`
    Address(Box<Address>),
    /// `locationReference`
    Reference(Reference<Location>),
}

choice! { ExplanationOfBenefitAddItemLocation "location": 0 CodeableConcept 1 Address 2 Reference }

choice_from! {
    ExplanationOfBenefitAddItemLocation: CodeableConcept(CodeableConcept) Address(Address)
    Reference(Reference<Location>)
}

/// The
/// [`ExplanationOfBenefit.addItem.detail`](https://hl7.org/fhir/R4/explanationofbenefit-definitions.html#ExplanationOfBenefit.addItem.detail)
/// element.
#[derive(Clone)]
pub struct ExplanationOfBenefitAddItemDetail {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `productOrService`: CodeableConcept, 1..1.
    pub product_or_service: Option<CodeableConcept>,
    /// `modifier`: CodeableConcept, 0..*.
    pub modifier: Vec<CodeableConcept>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `unitPrice`: Money, 0..1.
    pub unit_price: Option<Money>,
    /// `factor`: decimal, 0..1.
    pub factor: Option<Decimal>,
    /// `net`: Money, 0..1.
    pub net: Option<Money>,
    /// `noteNumber`: positiveInt, 0..*.
    pub note_number: Vec<u32>,
    /// `adjudication`: ExplanationOfBenefit.item.adjudication, 0..*.
    pub adjudication: Vec<ExplanationOfBenefitItemAdjudication>,
    /// `subDetail`: ExplanationOfBenefit.addItem.detail.subDetail, 0..*.
    pub sub_detail: Vec<ExplanationOfBenefitAddItemDetailSubDetail>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ExplanationOfBenefitAddItemDetail 244: id extension modifier_extension product_or_service modifier quantity
    unit_price factor net note_number adjudication sub_detail
}

/// The
/// [`ExplanationOfBenefit.addItem.detail.subDetail`](https://hl7.org/fhir/R4/explanationofbenefit-definitions.html#ExplanationOfBenefit.addItem.detail.subDetail)
/// element.
#[derive(Clone)]
pub struct ExplanationOfBenefitAddItemDetailSubDetail {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `productOrService`: CodeableConcept, 1..1.
    pub product_or_service: Option<CodeableConcept>,
    /// `modifier`: CodeableConcept, 0..*.
    pub modifier: Vec<CodeableConcept>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `unitPrice`: Money, 0..1.
    pub unit_price: Option<Money>,
    /// `factor`: decimal, 0..1.
    pub factor: Option<Decimal>,
    /// `net`: Money, 0..1.
    pub net: Option<Money>,
    /// `noteNumber`: positiveInt, 0..*.
    pub note_number: Vec<u32>,
    /// `adjudication`: ExplanationOfBenefit.item.adjudication, 0..*.
    pub adjudication: Vec<ExplanationOfBenefitItemAdjudication>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ExplanationOfBenefitAddItemDetailSubDetail 245: id extension modifier_extension product_or_service modifier quantity
    unit_price factor net note_number adjudication
}

/// The
/// [`ExplanationOfBenefit.benefitBalance`](https://hl7.org/fhir/R4/explanationofbenefit-definitions.html#ExplanationOfBenefit.benefitBalance)
/// element.
#[derive(Clone)]
pub struct ExplanationOfBenefitBenefitBalance {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `category`: CodeableConcept, 1..1.
    pub category: Option<CodeableConcept>,
    /// `excluded`: boolean, 0..1.
    pub excluded: Option<bool>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `network`: CodeableConcept, 0..1.
    pub network: Option<CodeableConcept>,
    /// `unit`: CodeableConcept, 0..1.
    pub unit: Option<CodeableConcept>,
    /// `term`: CodeableConcept, 0..1.
    pub term: Option<CodeableConcept>,
    /// `financial`: ExplanationOfBenefit.benefitBalance.financial, 0..*.
    pub financial: Vec<ExplanationOfBenefitBenefitBalanceFinancial>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ExplanationOfBenefitBenefitBalance 246: id extension modifier_extension category excluded name description network
    unit term financial
}

/// The
/// [`ExplanationOfBenefit.benefitBalance.financial`](https://hl7.org/fhir/R4/explanationofbenefit-definitions.html#ExplanationOfBenefit.benefitBalance.financial)
/// element.
#[derive(Clone)]
pub struct ExplanationOfBenefitBenefitBalanceFinancial {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `allowed[x]`: 0..1.
    pub allowed: Option<ExplanationOfBenefitBenefitBalanceFinancialAllowed>,
    /// `used[x]`: 0..1.
    pub used: Option<ExplanationOfBenefitBenefitBalanceFinancialUsed>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ExplanationOfBenefitBenefitBalanceFinancial 247: id extension modifier_extension r#type allowed used }

/// The types of `ExplanationOfBenefit.benefitBalance.financial.allowed[x]`.
#[derive(Clone)]
pub enum ExplanationOfBenefitBenefitBalanceFinancialAllowed {
    /// `allowedUnsignedInt`
    UnsignedInt(u32),
    /// `allowedString`
    String(String),
    /// `allowedMoney`
    Money(Money),
}

choice! { ExplanationOfBenefitBenefitBalanceFinancialAllowed "allowed": 0 UnsignedInt 1 String 2 Money }

choice_from! { ExplanationOfBenefitBenefitBalanceFinancialAllowed: UnsignedInt(u32) String(String) Money(Money) }

/// The types of `ExplanationOfBenefit.benefitBalance.financial.used[x]`.
#[derive(Clone)]
pub enum ExplanationOfBenefitBenefitBalanceFinancialUsed {
    /// `usedUnsignedInt`
    UnsignedInt(u32),
    /// `usedMoney`
    Money(Money),
}

choice! { ExplanationOfBenefitBenefitBalanceFinancialUsed "used": 0 UnsignedInt 1 Money }

choice_from! { ExplanationOfBenefitBenefitBalanceFinancialUsed: UnsignedInt(u32) Money(Money) }

/// The
/// [`ExplanationOfBenefit.careTeam`](https://hl7.org/fhir/R4/explanationofbenefit-definitions.html#ExplanationOfBenefit.careTeam)
/// element.
#[derive(Clone)]
pub struct ExplanationOfBenefitCareTeam {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `sequence`: positiveInt, 1..1.
    pub sequence: Option<u32>,
    /// `provider`: Reference, 1..1.
    pub provider: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `responsible`: boolean, 0..1.
    pub responsible: Option<bool>,
    /// `role`: CodeableConcept, 0..1.
    pub role: Option<CodeableConcept>,
    /// `qualification`: CodeableConcept, 0..1.
    pub qualification: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ExplanationOfBenefitCareTeam 248: id extension modifier_extension sequence provider responsible role qualification
}

/// The
/// [`ExplanationOfBenefit.diagnosis`](https://hl7.org/fhir/R4/explanationofbenefit-definitions.html#ExplanationOfBenefit.diagnosis)
/// element.
#[derive(Clone)]
pub struct ExplanationOfBenefitDiagnosis {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `sequence`: positiveInt, 1..1.
    pub sequence: Option<u32>,
    /// `diagnosis[x]`: 1..1.
    pub diagnosis: Option<ExplanationOfBenefitDiagnosisDiagnosis>,
    /// `type`: CodeableConcept, 0..*.
    pub r#type: Vec<CodeableConcept>,
    /// `onAdmission`: CodeableConcept, 0..1.
    pub on_admission: Option<CodeableConcept>,
    /// `packageCode`: CodeableConcept, 0..1.
    pub package_code: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ExplanationOfBenefitDiagnosis 249: id extension modifier_extension sequence diagnosis r#type on_admission
    package_code
}

/// The types of `ExplanationOfBenefit.diagnosis.diagnosis[x]`.
#[derive(Clone)]
pub enum ExplanationOfBenefitDiagnosisDiagnosis {
    /// `diagnosisCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `diagnosisReference`
    Reference(Reference<Condition>),
}

choice! { ExplanationOfBenefitDiagnosisDiagnosis "diagnosis": 0 CodeableConcept 1 Reference }

choice_from! {
    ExplanationOfBenefitDiagnosisDiagnosis: CodeableConcept(CodeableConcept) Reference(Reference<Condition>)
}

/// The
/// [`ExplanationOfBenefit.insurance`](https://hl7.org/fhir/R4/explanationofbenefit-definitions.html#ExplanationOfBenefit.insurance)
/// element.
#[derive(Clone)]
pub struct ExplanationOfBenefitInsurance {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `focal`: boolean, 1..1.
    pub focal: Option<bool>,
    /// `coverage`: Reference, 1..1.
    pub coverage: Option<Reference<Coverage>>,
    /// `preAuthRef`: string, 0..*.
    pub pre_auth_ref: Vec<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ExplanationOfBenefitInsurance 250: id extension modifier_extension focal coverage pre_auth_ref }

/// The
/// [`ExplanationOfBenefit.item`](https://hl7.org/fhir/R4/explanationofbenefit-definitions.html#ExplanationOfBenefit.item)
/// element.
#[derive(Clone)]
pub struct ExplanationOfBenefitItem {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `sequence`: positiveInt, 1..1.
    pub sequence: Option<u32>,
    /// `careTeamSequence`: positiveInt, 0..*.
    pub care_team_sequence: Vec<u32>,
    /// `diagnosisSequence`: positiveInt, 0..*.
    pub diagnosis_sequence: Vec<u32>,
    /// `procedureSequence`: positiveInt, 0..*.
    pub procedure_sequence: Vec<u32>,
    /// `informationSequence`: positiveInt, 0..*.
    pub information_sequence: Vec<u32>,
    /// `revenue`: CodeableConcept, 0..1.
    pub revenue: Option<CodeableConcept>,
    /// `category`: CodeableConcept, 0..1.
    pub category: Option<CodeableConcept>,
    /// `productOrService`: CodeableConcept, 1..1.
    pub product_or_service: Option<CodeableConcept>,
    /// `modifier`: CodeableConcept, 0..*.
    pub modifier: Vec<CodeableConcept>,
    /// `programCode`: CodeableConcept, 0..*.
    pub program_code: Vec<CodeableConcept>,
    /// `serviced[x]`: 0..1.
    pub serviced: Option<ExplanationOfBenefitItemServiced>,
    /// `location[x]`: 0..1.
    pub location: Option<ExplanationOfBenefitItemLocation>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `unitPrice`: Money, 0..1.
    pub unit_price: Option<Money>,
    /// `factor`: decimal, 0..1.
    pub factor: Option<Decimal>,
    /// `net`: Money, 0..1.
    pub net: Option<Money>,
    /// `udi`: Reference, 0..*.
    pub udi: Vec<Reference<Device>>,
    /// `bodySite`: CodeableConcept, 0..1.
    pub body_site: Option<CodeableConcept>,
    /// `subSite`: CodeableConcept, 0..*.
    pub sub_site: Vec<CodeableConcept>,
    /// `encounter`: Reference, 0..*.
    pub encounter: Vec<Reference<Encounter>>,
    /// `noteNumber`: positiveInt, 0..*.
    pub note_number: Vec<u32>,
    /// `adjudication`: ExplanationOfBenefit.item.adjudication, 0..*.
    pub adjudication: Vec<ExplanationOfBenefitItemAdjudication>,
    /// `detail`: ExplanationOfBenefit.item.detail, 0..*.
    pub detail: Vec<ExplanationOfBenefitItemDetail>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ExplanationOfBenefitItem 251: id extension modifier_extension sequence care_team_sequence diagnosis_sequence
    procedure_sequence information_sequence revenue category product_or_service modifier program_code serviced location
    quantity unit_price factor net udi body_site sub_site encounter note_number adjudication detail
}

/// The types of `ExplanationOfBenefit.item.serviced[x]`.
#[derive(Clone)]
pub enum ExplanationOfBenefitItemServiced {
    /// `servicedDate`
    Date(Date),
    /// `servicedPeriod`
    Period(Period),
}

choice! { ExplanationOfBenefitItemServiced "serviced": 0 Date 1 Period }

choice_from! { ExplanationOfBenefitItemServiced: Date(Date) Period(Period) }

/// The types of `ExplanationOfBenefit.item.location[x]`.
#[derive(Clone)]
pub enum ExplanationOfBenefitItemLocation {
    /// `locationCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `locationAddress`
    Address(Box<Address>),
    /// `locationReference`
    Reference(Reference<Location>),
}

choice! { ExplanationOfBenefitItemLocation "location": 0 CodeableConcept 1 Address 2 Reference }

choice_from! {
    ExplanationOfBenefitItemLocation: CodeableConcept(CodeableConcept) Address(Address) Reference(Reference<Location>)
}

/// The
/// [`ExplanationOfBenefit.item.adjudication`](https://hl7.org/fhir/R4/explanationofbenefit-definitions.html#ExplanationOfBenefit.item.adjudication)
/// element.
#[derive(Clone)]
pub struct ExplanationOfBenefitItemAdjudication {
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
    /// `value`: decimal, 0..1.
    pub value: Option<Decimal>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ExplanationOfBenefitItemAdjudication 252: id extension modifier_extension category reason amount value }

/// The
/// [`ExplanationOfBenefit.item.detail`](https://hl7.org/fhir/R4/explanationofbenefit-definitions.html#ExplanationOfBenefit.item.detail)
/// element.
#[derive(Clone)]
pub struct ExplanationOfBenefitItemDetail {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `sequence`: positiveInt, 1..1.
    pub sequence: Option<u32>,
    /// `revenue`: CodeableConcept, 0..1.
    pub revenue: Option<CodeableConcept>,
    /// `category`: CodeableConcept, 0..1.
    pub category: Option<CodeableConcept>,
    /// `productOrService`: CodeableConcept, 1..1.
    pub product_or_service: Option<CodeableConcept>,
    /// `modifier`: CodeableConcept, 0..*.
    pub modifier: Vec<CodeableConcept>,
    /// `programCode`: CodeableConcept, 0..*.
    pub program_code: Vec<CodeableConcept>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `unitPrice`: Money, 0..1.
    pub unit_price: Option<Money>,
    /// `factor`: decimal, 0..1.
    pub factor: Option<Decimal>,
    /// `net`: Money, 0..1.
    pub net: Option<Money>,
    /// `udi`: Reference, 0..*.
    pub udi: Vec<Reference<Device>>,
    /// `noteNumber`: positiveInt, 0..*.
    pub note_number: Vec<u32>,
    /// `adjudication`: ExplanationOfBenefit.item.adjudication, 0..*.
    pub adjudication: Vec<ExplanationOfBenefitItemAdjudication>,
    /// `subDetail`: ExplanationOfBenefit.item.detail.subDetail, 0..*.
    pub sub_detail: Vec<ExplanationOfBenefitItemDetailSubDetail>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ExplanationOfBenefitItemDetail 253: id extension modifier_extension sequence revenue category product_or_service
    modifier program_code quantity unit_price factor net udi note_number adjudication sub_detail
}

/// The
/// [`ExplanationOfBenefit.item.detail.subDetail`](https://hl7.org/fhir/R4/explanationofbenefit-definitions.html#ExplanationOfBenefit.item.detail.subDetail)
/// element.
#[derive(Clone)]
pub struct ExplanationOfBenefitItemDetailSubDetail {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `sequence`: positiveInt, 1..1.
    pub sequence: Option<u32>,
    /// `revenue`: CodeableConcept, 0..1.
    pub revenue: Option<CodeableConcept>,
    /// `category`: CodeableConcept, 0..1.
    pub category: Option<CodeableConcept>,
    /// `productOrService`: CodeableConcept, 1..1.
    pub product_or_service: Option<CodeableConcept>,
    /// `modifier`: CodeableConcept, 0..*.
    pub modifier: Vec<CodeableConcept>,
    /// `programCode`: CodeableConcept, 0..*.
    pub program_code: Vec<CodeableConcept>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `unitPrice`: Money, 0..1.
    pub unit_price: Option<Money>,
    /// `factor`: decimal, 0..1.
    pub factor: Option<Decimal>,
    /// `net`: Money, 0..1.
    pub net: Option<Money>,
    /// `udi`: Reference, 0..*.
    pub udi: Vec<Reference<Device>>,
    /// `noteNumber`: positiveInt, 0..*.
    pub note_number: Vec<u32>,
    /// `adjudication`: ExplanationOfBenefit.item.adjudication, 0..*.
    pub adjudication: Vec<ExplanationOfBenefitItemAdjudication>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ExplanationOfBenefitItemDetailSubDetail 254: id extension modifier_extension sequence revenue category
    product_or_service modifier program_code quantity unit_price factor net udi note_number adjudication
}

/// The
/// [`ExplanationOfBenefit.payee`](https://hl7.org/fhir/R4/explanationofbenefit-definitions.html#ExplanationOfBenefit.payee)
/// element.
#[derive(Clone)]
pub struct ExplanationOfBenefitPayee {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `party`: Reference, 0..1.
    pub party: Option<Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ExplanationOfBenefitPayee 255: id extension modifier_extension r#type party }

/// The
/// [`ExplanationOfBenefit.payment`](https://hl7.org/fhir/R4/explanationofbenefit-definitions.html#ExplanationOfBenefit.payment)
/// element.
#[derive(Clone)]
pub struct ExplanationOfBenefitPayment {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `adjustment`: Money, 0..1.
    pub adjustment: Option<Money>,
    /// `adjustmentReason`: CodeableConcept, 0..1.
    pub adjustment_reason: Option<CodeableConcept>,
    /// `date`: date, 0..1.
    pub date: Option<Date>,
    /// `amount`: Money, 0..1.
    pub amount: Option<Money>,
    /// `identifier`: Identifier, 0..1.
    pub identifier: Option<Identifier>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ExplanationOfBenefitPayment 256: id extension modifier_extension r#type adjustment adjustment_reason date amount
    identifier
}

/// The
/// [`ExplanationOfBenefit.procedure`](https://hl7.org/fhir/R4/explanationofbenefit-definitions.html#ExplanationOfBenefit.procedure)
/// element.
#[derive(Clone)]
pub struct ExplanationOfBenefitProcedure {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `sequence`: positiveInt, 1..1.
    pub sequence: Option<u32>,
    /// `type`: CodeableConcept, 0..*.
    pub r#type: Vec<CodeableConcept>,
    /// `date`: dateTime, 0..1.
    pub date: Option<DateTime>,
    /// `procedure[x]`: 1..1.
    pub procedure: Option<ExplanationOfBenefitProcedureProcedure>,
    /// `udi`: Reference, 0..*.
    pub udi: Vec<Reference<Device>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ExplanationOfBenefitProcedure 257: id extension modifier_extension sequence r#type date procedure udi }

/// The types of `ExplanationOfBenefit.procedure.procedure[x]`.
#[derive(Clone)]
pub enum ExplanationOfBenefitProcedureProcedure {
    /// `procedureCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `procedureReference`
    Reference(Reference<Procedure>),
}

choice! { ExplanationOfBenefitProcedureProcedure "procedure": 0 CodeableConcept 1 Reference }

choice_from! {
    ExplanationOfBenefitProcedureProcedure: CodeableConcept(CodeableConcept) Reference(Reference<Procedure>)
}

/// The
/// [`ExplanationOfBenefit.processNote`](https://hl7.org/fhir/R4/explanationofbenefit-definitions.html#ExplanationOfBenefit.processNote)
/// element.
#[derive(Clone)]
pub struct ExplanationOfBenefitProcessNote {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `number`: positiveInt, 0..1.
    pub number: Option<u32>,
    /// `type`: code, 0..1.
    pub r#type: Option<NoteType>,
    /// `text`: string, 0..1.
    pub text: Option<String>,
    /// `language`: CodeableConcept, 0..1.
    pub language: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ExplanationOfBenefitProcessNote 258: id extension modifier_extension number r#type text language }

/// The
/// [`ExplanationOfBenefit.related`](https://hl7.org/fhir/R4/explanationofbenefit-definitions.html#ExplanationOfBenefit.related)
/// element.
#[derive(Clone)]
pub struct ExplanationOfBenefitRelated {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `claim`: Reference, 0..1.
    pub claim: Option<Reference<Claim>>,
    /// `relationship`: CodeableConcept, 0..1.
    pub relationship: Option<CodeableConcept>,
    /// `reference`: Identifier, 0..1.
    pub reference: Option<Identifier>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ExplanationOfBenefitRelated 259: id extension modifier_extension claim relationship reference }

/// The
/// [`ExplanationOfBenefit.supportingInfo`](https://hl7.org/fhir/R4/explanationofbenefit-definitions.html#ExplanationOfBenefit.supportingInfo)
/// element.
#[derive(Clone)]
pub struct ExplanationOfBenefitSupportingInfo {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `sequence`: positiveInt, 1..1.
    pub sequence: Option<u32>,
    /// `category`: CodeableConcept, 1..1.
    pub category: Option<CodeableConcept>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `timing[x]`: 0..1.
    pub timing: Option<ExplanationOfBenefitSupportingInfoTiming>,
    /// `value[x]`: 0..1.
    pub value: Option<ExplanationOfBenefitSupportingInfoValue>,
    /// `reason`: Coding, 0..1.
    pub reason: Option<Coding>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ExplanationOfBenefitSupportingInfo 260: id extension modifier_extension sequence category code timing value reason
}

/// The types of `ExplanationOfBenefit.supportingInfo.timing[x]`.
#[derive(Clone)]
pub enum ExplanationOfBenefitSupportingInfoTiming {
    /// `timingDate`
    Date(Date),
    /// `timingPeriod`
    Period(Period),
}

choice! { ExplanationOfBenefitSupportingInfoTiming "timing": 0 Date 1 Period }

choice_from! { ExplanationOfBenefitSupportingInfoTiming: Date(Date) Period(Period) }

/// The types of `ExplanationOfBenefit.supportingInfo.value[x]`.
#[derive(Clone)]
pub enum ExplanationOfBenefitSupportingInfoValue {
    /// `valueBoolean`
    Boolean(bool),
    /// `valueString`
    String(String),
    /// `valueQuantity`
    Quantity(Quantity),
    /// `valueAttachment`
    Attachment(Box<Attachment>),
    /// `valueReference`
    Reference(Reference),
}

choice! { ExplanationOfBenefitSupportingInfoValue "value": 0 Boolean 1 String 2 Quantity 3 Attachment 4 Reference }

choice_from! {
    ExplanationOfBenefitSupportingInfoValue: Boolean(bool) String(String) Quantity(Quantity) Attachment(Attachment)
    Reference(Reference)
}

/// The
/// [`ExplanationOfBenefit.total`](https://hl7.org/fhir/R4/explanationofbenefit-definitions.html#ExplanationOfBenefit.total)
/// element.
#[derive(Clone)]
pub struct ExplanationOfBenefitTotal {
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

record! { ExplanationOfBenefitTotal 261: id extension modifier_extension category amount }

resource!(ExplanationOfBenefit D0 D6 D4);

impl ExplanationOfBenefit {
    /// `care-team`: a reference parameter on `ExplanationOfBenefit.careTeam.provider`, to Organization or Practitioner
    /// or PractitionerRole.
    pub const CARE_TEAM: Param<Self, kind::Reference<(Organization, Practitioner, PractitionerRole)>> =
        Param::new("care-team");
    /// `claim`: a reference parameter on `ExplanationOfBenefit.claim`, to Claim.
    pub const CLAIM: Param<Self, kind::Reference<Claim>> = Param::new("claim");
    /// `coverage`: a reference parameter on `ExplanationOfBenefit.insurance.coverage`, to Coverage.
    pub const COVERAGE: Param<Self, kind::Reference<Coverage>> = Param::new("coverage");
    /// `created`: a date parameter on `ExplanationOfBenefit.created`.
    pub const CREATED: Param<Self, kind::Date> = Param::new("created");
    /// `detail-udi`: a reference parameter on `ExplanationOfBenefit.item.detail.udi`, to Device.
    pub const DETAIL_UDI: Param<Self, kind::Reference<Device>> = Param::new("detail-udi");
    /// `disposition`: a string parameter on `ExplanationOfBenefit.disposition`.
    pub const DISPOSITION: Param<Self, kind::String> = Param::new("disposition");
    /// `encounter`: a reference parameter on `ExplanationOfBenefit.item.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `enterer`: a reference parameter on `ExplanationOfBenefit.enterer`, to Practitioner or PractitionerRole.
    pub const ENTERER: Param<Self, kind::Reference<(Practitioner, PractitionerRole)>> = Param::new("enterer");
    /// `facility`: a reference parameter on `ExplanationOfBenefit.facility`, to Location.
    pub const FACILITY: Param<Self, kind::Reference<Location>> = Param::new("facility");
    /// `identifier`: a token parameter on `ExplanationOfBenefit.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `item-udi`: a reference parameter on `ExplanationOfBenefit.item.udi`, to Device.
    pub const ITEM_UDI: Param<Self, kind::Reference<Device>> = Param::new("item-udi");
    /// `patient`: a reference parameter on `ExplanationOfBenefit.patient`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `payee`: a reference parameter on `ExplanationOfBenefit.payee.party`, to Organization or Patient or Practitioner
    /// or PractitionerRole or RelatedPerson.
    pub const PAYEE: Param<
        Self,
        kind::Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("payee");
    /// `procedure-udi`: a reference parameter on `ExplanationOfBenefit.procedure.udi`, to Device.
    pub const PROCEDURE_UDI: Param<Self, kind::Reference<Device>> = Param::new("procedure-udi");
    /// `provider`: a reference parameter on `ExplanationOfBenefit.provider`, to Organization or Practitioner or
    /// PractitionerRole.
    pub const PROVIDER: Param<Self, kind::Reference<(Organization, Practitioner, PractitionerRole)>> =
        Param::new("provider");
    /// `status`: a token parameter on `ExplanationOfBenefit.status`.
    pub const STATUS: Param<Self, kind::Token<ExplanationOfBenefitStatus>> = Param::new("status");
    /// `subdetail-udi`: a reference parameter on `ExplanationOfBenefit.item.detail.subDetail.udi`, to Device.
    pub const SUBDETAIL_UDI: Param<Self, kind::Reference<Device>> = Param::new("subdetail-udi");
}

fhir_dsl_runtime::searchable!(ExplanationOfBenefit: Device, Encounter, Patient, Practitioner, RelatedPerson);
