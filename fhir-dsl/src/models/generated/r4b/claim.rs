//! The Claim resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Address, Attachment, ClaimResponse, ClaimUse, CodeableConcept, Condition, Contained, Coverage, Device,
    DeviceRequest, Encounter, Extension, Extra, FinancialResourceStatus, Identifier, Location, MedicationRequest, Meta,
    Money, Narrative, Organization, Patient, Period, Practitioner, PractitionerRole, Procedure, Quantity, Reference,
    RelatedPerson, ServiceRequest, VisionPrescription, parts,
};
use crate::{Date, DateTime, Decimal, Param, kind};

/// The [`Claim`](https://hl7.org/fhir/R4B/claim-definitions.html#Claim) resource.
#[derive(Clone)]
pub struct Claim {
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
    pub status: Option<FinancialResourceStatus>,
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
    /// `insurer`: Reference, 0..1.
    pub insurer: Option<Reference<Organization>>,
    /// `provider`: Reference, 1..1.
    pub provider: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `priority`: CodeableConcept, 1..1.
    pub priority: Option<CodeableConcept>,
    /// `fundsReserve`: CodeableConcept, 0..1.
    pub funds_reserve: Option<CodeableConcept>,
    /// `related`: Claim.related, 0..*.
    pub related: Vec<ClaimRelated>,
    /// `prescription`: Reference, 0..1.
    pub prescription: Option<Reference<(DeviceRequest, MedicationRequest, VisionPrescription)>>,
    /// `originalPrescription`: Reference, 0..1.
    pub original_prescription: Option<Reference<(DeviceRequest, MedicationRequest, VisionPrescription)>>,
    /// `payee`: Claim.payee, 0..1.
    pub payee: Option<ClaimPayee>,
    /// `referral`: Reference, 0..1.
    pub referral: Option<Reference<ServiceRequest>>,
    /// `facility`: Reference, 0..1.
    pub facility: Option<Reference<Location>>,
    /// `careTeam`: Claim.careTeam, 0..*.
    pub care_team: Vec<ClaimCareTeam>,
    /// `supportingInfo`: Claim.supportingInfo, 0..*.
    pub supporting_info: Vec<ClaimSupportingInfo>,
    /// `diagnosis`: Claim.diagnosis, 0..*.
    pub diagnosis: Vec<ClaimDiagnosis>,
    /// `procedure`: Claim.procedure, 0..*.
    pub procedure: Vec<ClaimProcedure>,
    /// `insurance`: Claim.insurance, 1..*.
    pub insurance: Vec<ClaimInsurance>,
    /// `accident`: Claim.accident, 0..1.
    pub accident: Option<ClaimAccident>,
    /// `item`: Claim.item, 0..*.
    pub item: Vec<ClaimItem>,
    /// `total`: Money, 0..1.
    pub total: Option<Money>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Claim 94: id meta implicit_rules language text contained extension modifier_extension identifier status r#type
    sub_type r#use patient billable_period created enterer insurer provider priority funds_reserve related prescription
    original_prescription payee referral facility care_team supporting_info diagnosis procedure insurance accident item
    total
}

json!(Claim);

/// The [`Claim.accident`](https://hl7.org/fhir/R4B/claim-definitions.html#Claim.accident) element.
#[derive(Clone)]
pub struct ClaimAccident {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `date`: date, 1..1.
    pub date: Option<Date>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `location[x]`: 0..1.
    pub location: Option<ClaimAccidentLocation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ClaimAccident 95: id extension modifier_extension date r#type location }

/// The types of `Claim.accident.location[x]`.
#[derive(Clone)]
pub enum ClaimAccidentLocation {
    /// `locationAddress`
    Address(Box<Address>),
    /// `locationReference`
    Reference(Reference<Location>),
}

choice! { ClaimAccidentLocation "location": 0 Address 1 Reference }

choice_from! { ClaimAccidentLocation: Address(Address) Reference(Reference<Location>) }

/// The [`Claim.careTeam`](https://hl7.org/fhir/R4B/claim-definitions.html#Claim.careTeam) element.
#[derive(Clone)]
pub struct ClaimCareTeam {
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

record! { ClaimCareTeam 96: id extension modifier_extension sequence provider responsible role qualification }

/// The [`Claim.diagnosis`](https://hl7.org/fhir/R4B/claim-definitions.html#Claim.diagnosis) element.
#[derive(Clone)]
pub struct ClaimDiagnosis {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `sequence`: positiveInt, 1..1.
    pub sequence: Option<u32>,
    /// `diagnosis[x]`: 1..1.
    pub diagnosis: Option<ClaimDiagnosisDiagnosis>,
    /// `type`: CodeableConcept, 0..*.
    pub r#type: Vec<CodeableConcept>,
    /// `onAdmission`: CodeableConcept, 0..1.
    pub on_admission: Option<CodeableConcept>,
    /// `packageCode`: CodeableConcept, 0..1.
    pub package_code: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ClaimDiagnosis 97: id extension modifier_extension sequence diagnosis r#type on_admission package_code }

/// The types of `Claim.diagnosis.diagnosis[x]`.
#[derive(Clone)]
pub enum ClaimDiagnosisDiagnosis {
    /// `diagnosisCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `diagnosisReference`
    Reference(Reference<Condition>),
}

choice! { ClaimDiagnosisDiagnosis "diagnosis": 0 CodeableConcept 1 Reference }

choice_from! { ClaimDiagnosisDiagnosis: CodeableConcept(CodeableConcept) Reference(Reference<Condition>) }

/// The [`Claim.insurance`](https://hl7.org/fhir/R4B/claim-definitions.html#Claim.insurance) element.
#[derive(Clone)]
pub struct ClaimInsurance {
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
    /// `identifier`: Identifier, 0..1.
    pub identifier: Option<Identifier>,
    /// `coverage`: Reference, 1..1.
    pub coverage: Option<Reference<Coverage>>,
    /// `businessArrangement`: string, 0..1.
    pub business_arrangement: Option<String>,
    /// `preAuthRef`: string, 0..*.
    pub pre_auth_ref: Vec<String>,
    /// `claimResponse`: Reference, 0..1.
    pub claim_response: Option<Reference<ClaimResponse>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ClaimInsurance 98: id extension modifier_extension sequence focal identifier coverage business_arrangement
    pre_auth_ref claim_response
}

/// The [`Claim.item`](https://hl7.org/fhir/R4B/claim-definitions.html#Claim.item) element.
#[derive(Clone)]
pub struct ClaimItem {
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
    pub serviced: Option<ClaimItemServiced>,
    /// `location[x]`: 0..1.
    pub location: Option<ClaimItemLocation>,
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
    /// `detail`: Claim.item.detail, 0..*.
    pub detail: Vec<ClaimItemDetail>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ClaimItem 99: id extension modifier_extension sequence care_team_sequence diagnosis_sequence procedure_sequence
    information_sequence revenue category product_or_service modifier program_code serviced location quantity unit_price
    factor net udi body_site sub_site encounter detail
}

/// The types of `Claim.item.serviced[x]`.
#[derive(Clone)]
pub enum ClaimItemServiced {
    /// `servicedDate`
    Date(Date),
    /// `servicedPeriod`
    Period(Period),
}

choice! { ClaimItemServiced "serviced": 0 Date 1 Period }

choice_from! { ClaimItemServiced: Date(Date) Period(Period) }

/// The types of `Claim.item.location[x]`.
#[derive(Clone)]
pub enum ClaimItemLocation {
    /// `locationCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `locationAddress`
    Address(Box<Address>),
    /// `locationReference`
    Reference(Reference<Location>),
}

choice! { ClaimItemLocation "location": 0 CodeableConcept 1 Address 2 Reference }

choice_from! { ClaimItemLocation: CodeableConcept(CodeableConcept) Address(Address) Reference(Reference<Location>) }

/// The [`Claim.item.detail`](https://hl7.org/fhir/R4B/claim-definitions.html#Claim.item.detail) element.
#[derive(Clone)]
pub struct ClaimItemDetail {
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
    /// `subDetail`: Claim.item.detail.subDetail, 0..*.
    pub sub_detail: Vec<ClaimItemDetailSubDetail>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ClaimItemDetail 100: id extension modifier_extension sequence revenue category product_or_service modifier
    program_code quantity unit_price factor net udi sub_detail
}

/// The [`Claim.item.detail.subDetail`](https://hl7.org/fhir/R4B/claim-definitions.html#Claim.item.detail.subDetail)
/// element.
#[derive(Clone)]
pub struct ClaimItemDetailSubDetail {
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
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ClaimItemDetailSubDetail 101: id extension modifier_extension sequence revenue category product_or_service modifier
    program_code quantity unit_price factor net udi
}

/// The [`Claim.payee`](https://hl7.org/fhir/R4B/claim-definitions.html#Claim.payee) element.
#[derive(Clone)]
pub struct ClaimPayee {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `party`: Reference, 0..1.
    pub party: Option<Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ClaimPayee 102: id extension modifier_extension r#type party }

/// The [`Claim.procedure`](https://hl7.org/fhir/R4B/claim-definitions.html#Claim.procedure) element.
#[derive(Clone)]
pub struct ClaimProcedure {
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
    pub procedure: Option<ClaimProcedureProcedure>,
    /// `udi`: Reference, 0..*.
    pub udi: Vec<Reference<Device>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ClaimProcedure 103: id extension modifier_extension sequence r#type date procedure udi }

/// The types of `Claim.procedure.procedure[x]`.
#[derive(Clone)]
pub enum ClaimProcedureProcedure {
    /// `procedureCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `procedureReference`
    Reference(Reference<Procedure>),
}

choice! { ClaimProcedureProcedure "procedure": 0 CodeableConcept 1 Reference }

choice_from! { ClaimProcedureProcedure: CodeableConcept(CodeableConcept) Reference(Reference<Procedure>) }

/// The [`Claim.related`](https://hl7.org/fhir/R4B/claim-definitions.html#Claim.related) element.
#[derive(Clone)]
pub struct ClaimRelated {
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

record! { ClaimRelated 104: id extension modifier_extension claim relationship reference }

/// The [`Claim.supportingInfo`](https://hl7.org/fhir/R4B/claim-definitions.html#Claim.supportingInfo) element.
#[derive(Clone)]
pub struct ClaimSupportingInfo {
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
    pub timing: Option<ClaimSupportingInfoTiming>,
    /// `value[x]`: 0..1.
    pub value: Option<ClaimSupportingInfoValue>,
    /// `reason`: CodeableConcept, 0..1.
    pub reason: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ClaimSupportingInfo 105: id extension modifier_extension sequence category code timing value reason }

/// The types of `Claim.supportingInfo.timing[x]`.
#[derive(Clone)]
pub enum ClaimSupportingInfoTiming {
    /// `timingDate`
    Date(Date),
    /// `timingPeriod`
    Period(Period),
}

choice! { ClaimSupportingInfoTiming "timing": 0 Date 1 Period }

choice_from! { ClaimSupportingInfoTiming: Date(Date) Period(Period) }

/// The types of `Claim.supportingInfo.value[x]`.
#[derive(Clone)]
pub enum ClaimSupportingInfoValue {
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

choice! { ClaimSupportingInfoValue "value": 0 Boolean 1 String 2 Quantity 3 Attachment 4 Reference }

choice_from! {
    ClaimSupportingInfoValue: Boolean(bool) String(String) Quantity(Quantity) Attachment(Attachment)
    Reference(Reference)
}

resource!(Claim D0 D2 D4);

impl Claim {
    /// `care-team`: a reference parameter on `Claim.careTeam.provider`, to Organization or Practitioner or
    /// PractitionerRole.
    pub const CARE_TEAM: Param<Self, kind::Reference<(Organization, Practitioner, PractitionerRole)>> =
        Param::new("care-team");
    /// `created`: a date parameter on `Claim.created`.
    pub const CREATED: Param<Self, kind::Date> = Param::new("created");
    /// `detail-udi`: a reference parameter on `Claim.item.detail.udi`, to Device.
    pub const DETAIL_UDI: Param<Self, kind::Reference<Device>> = Param::new("detail-udi");
    /// `encounter`: a reference parameter on `Claim.item.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `enterer`: a reference parameter on `Claim.enterer`, to Practitioner or PractitionerRole.
    pub const ENTERER: Param<Self, kind::Reference<(Practitioner, PractitionerRole)>> = Param::new("enterer");
    /// `facility`: a reference parameter on `Claim.facility`, to Location.
    pub const FACILITY: Param<Self, kind::Reference<Location>> = Param::new("facility");
    /// `identifier`: a token parameter on `Claim.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `insurer`: a reference parameter on `Claim.insurer`, to Organization.
    pub const INSURER: Param<Self, kind::Reference<Organization>> = Param::new("insurer");
    /// `item-udi`: a reference parameter on `Claim.item.udi`, to Device.
    pub const ITEM_UDI: Param<Self, kind::Reference<Device>> = Param::new("item-udi");
    /// `patient`: a reference parameter on `Claim.patient`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `payee`: a reference parameter on `Claim.payee.party`, to Organization or Patient or Practitioner or
    /// PractitionerRole or RelatedPerson.
    pub const PAYEE: Param<
        Self,
        kind::Reference<(Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("payee");
    /// `priority`: a token parameter on `Claim.priority`.
    pub const PRIORITY: Param<Self, kind::Token> = Param::new("priority");
    /// `procedure-udi`: a reference parameter on `Claim.procedure.udi`, to Device.
    pub const PROCEDURE_UDI: Param<Self, kind::Reference<Device>> = Param::new("procedure-udi");
    /// `provider`: a reference parameter on `Claim.provider`, to Organization or Practitioner or PractitionerRole.
    pub const PROVIDER: Param<Self, kind::Reference<(Organization, Practitioner, PractitionerRole)>> =
        Param::new("provider");
    /// `status`: a token parameter on `Claim.status`.
    pub const STATUS: Param<Self, kind::Token<FinancialResourceStatus>> = Param::new("status");
    /// `subdetail-udi`: a reference parameter on `Claim.item.detail.subDetail.udi`, to Device.
    pub const SUBDETAIL_UDI: Param<Self, kind::Reference<Device>> = Param::new("subdetail-udi");
    /// `use`: a token parameter on `Claim.use`.
    pub const USE: Param<Self, kind::Token<ClaimUse>> = Param::new("use");
}

fhir_dsl_runtime::searchable!(Claim: Device, Encounter, Patient, Practitioner, RelatedPerson);
