//! The CoverageEligibilityRequest resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Condition, Contained, Coverage, EligibilityRequestPurpose, Extension, Extra,
    FinancialResourceStatus, Identifier, Location, Meta, Money, Narrative, Organization, Patient, Period, Practitioner,
    PractitionerRole, Quantity, Reference, parts,
};
use crate::{Date, DateTime, Param, kind};

/// The
/// [`CoverageEligibilityRequest`](https://hl7.org/fhir/R4B/coverageeligibilityrequest-definitions.html#CoverageEligibilityRequest)
/// resource.
#[derive(Clone)]
pub struct CoverageEligibilityRequest {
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
    /// `priority`: CodeableConcept, 0..1.
    pub priority: Option<CodeableConcept>,
    /// `purpose`: code, 1..*.
    pub purpose: Vec<EligibilityRequestPurpose>,
    /// `patient`: Reference, 1..1.
    pub patient: Option<Reference<Patient>>,
    /// `serviced[x]`: 0..1.
    pub serviced: Option<CoverageEligibilityRequestServiced>,
    /// `created`: dateTime, 1..1.
    pub created: Option<DateTime>,
    /// `enterer`: Reference, 0..1.
    pub enterer: Option<Reference<(Practitioner, PractitionerRole)>>,
    /// `provider`: Reference, 0..1.
    pub provider: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `insurer`: Reference, 1..1.
    pub insurer: Option<Reference<Organization>>,
    /// `facility`: Reference, 0..1.
    pub facility: Option<Reference<Location>>,
    /// `supportingInfo`: CoverageEligibilityRequest.supportingInfo, 0..*.
    pub supporting_info: Vec<CoverageEligibilityRequestSupportingInfo>,
    /// `insurance`: CoverageEligibilityRequest.insurance, 0..*.
    pub insurance: Vec<CoverageEligibilityRequestInsurance>,
    /// `item`: CoverageEligibilityRequest.item, 0..*.
    pub item: Vec<CoverageEligibilityRequestItem>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CoverageEligibilityRequest 189: id meta implicit_rules language text contained extension modifier_extension
    identifier status priority purpose patient serviced created enterer provider insurer facility supporting_info
    insurance item
}

json!(CoverageEligibilityRequest);

/// The types of `CoverageEligibilityRequest.serviced[x]`.
#[derive(Clone)]
pub enum CoverageEligibilityRequestServiced {
    /// `servicedDate`
    Date(Date),
    /// `servicedPeriod`
    Period(Period),
}

choice! { CoverageEligibilityRequestServiced "serviced": 0 Date 1 Period }

choice_from! { CoverageEligibilityRequestServiced: Date(Date) Period(Period) }

/// The
/// [`CoverageEligibilityRequest.insurance`](https://hl7.org/fhir/R4B/coverageeligibilityrequest-definitions.html#CoverageEligibilityRequest.insurance)
/// element.
#[derive(Clone)]
pub struct CoverageEligibilityRequestInsurance {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `focal`: boolean, 0..1.
    pub focal: Option<bool>,
    /// `coverage`: Reference, 1..1.
    pub coverage: Option<Reference<Coverage>>,
    /// `businessArrangement`: string, 0..1.
    pub business_arrangement: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CoverageEligibilityRequestInsurance 190: id extension modifier_extension focal coverage business_arrangement }

/// The
/// [`CoverageEligibilityRequest.item`](https://hl7.org/fhir/R4B/coverageeligibilityrequest-definitions.html#CoverageEligibilityRequest.item)
/// element.
#[derive(Clone)]
pub struct CoverageEligibilityRequestItem {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `supportingInfoSequence`: positiveInt, 0..*.
    pub supporting_info_sequence: Vec<u32>,
    /// `category`: CodeableConcept, 0..1.
    pub category: Option<CodeableConcept>,
    /// `productOrService`: CodeableConcept, 0..1.
    pub product_or_service: Option<CodeableConcept>,
    /// `modifier`: CodeableConcept, 0..*.
    pub modifier: Vec<CodeableConcept>,
    /// `provider`: Reference, 0..1.
    pub provider: Option<Reference<(Practitioner, PractitionerRole)>>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `unitPrice`: Money, 0..1.
    pub unit_price: Option<Money>,
    /// `facility`: Reference, 0..1.
    pub facility: Option<Reference<(Location, Organization)>>,
    /// `diagnosis`: CoverageEligibilityRequest.item.diagnosis, 0..*.
    pub diagnosis: Vec<CoverageEligibilityRequestItemDiagnosis>,
    /// `detail`: Reference, 0..*.
    pub detail: Vec<Reference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CoverageEligibilityRequestItem 191: id extension modifier_extension supporting_info_sequence category
    product_or_service modifier provider quantity unit_price facility diagnosis detail
}

/// The
/// [`CoverageEligibilityRequest.item.diagnosis`](https://hl7.org/fhir/R4B/coverageeligibilityrequest-definitions.html#CoverageEligibilityRequest.item.diagnosis)
/// element.
#[derive(Clone)]
pub struct CoverageEligibilityRequestItemDiagnosis {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `diagnosis[x]`: 0..1.
    pub diagnosis: Option<CoverageEligibilityRequestItemDiagnosisDiagnosis>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CoverageEligibilityRequestItemDiagnosis 192: id extension modifier_extension diagnosis }

/// The types of `CoverageEligibilityRequest.item.diagnosis.diagnosis[x]`.
#[derive(Clone)]
pub enum CoverageEligibilityRequestItemDiagnosisDiagnosis {
    /// `diagnosisCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `diagnosisReference`
    Reference(Reference<Condition>),
}

choice! { CoverageEligibilityRequestItemDiagnosisDiagnosis "diagnosis": 0 CodeableConcept 1 Reference }

choice_from! {
    CoverageEligibilityRequestItemDiagnosisDiagnosis: CodeableConcept(CodeableConcept) Reference(Reference<Condition>)
}

/// The
/// [`CoverageEligibilityRequest.supportingInfo`](https://hl7.org/fhir/R4B/coverageeligibilityrequest-definitions.html#CoverageEligibilityRequest.supportingInfo)
/// element.
#[derive(Clone)]
pub struct CoverageEligibilityRequestSupportingInfo {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `sequence`: positiveInt, 1..1.
    pub sequence: Option<u32>,
    /// `information`: Reference, 1..1.
    pub information: Option<Reference>,
    /// `appliesToAll`: boolean, 0..1.
    pub applies_to_all: Option<bool>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CoverageEligibilityRequestSupportingInfo 193: id extension modifier_extension sequence information applies_to_all
}

resource!(CoverageEligibilityRequest D0 D4 D2);

impl CoverageEligibilityRequest {
    /// `created`: a date parameter on `CoverageEligibilityRequest.created`.
    pub const CREATED: Param<Self, kind::Date> = Param::new("created");
    /// `enterer`: a reference parameter on `CoverageEligibilityRequest.enterer`, to Practitioner or PractitionerRole.
    pub const ENTERER: Param<Self, kind::Reference<(Practitioner, PractitionerRole)>> = Param::new("enterer");
    /// `facility`: a reference parameter on `CoverageEligibilityRequest.facility`, to Location.
    pub const FACILITY: Param<Self, kind::Reference<Location>> = Param::new("facility");
    /// `identifier`: a token parameter on `CoverageEligibilityRequest.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `patient`: a reference parameter on `CoverageEligibilityRequest.patient`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `provider`: a reference parameter on `CoverageEligibilityRequest.provider`, to Organization or Practitioner or
    /// PractitionerRole.
    pub const PROVIDER: Param<Self, kind::Reference<(Organization, Practitioner, PractitionerRole)>> =
        Param::new("provider");
    /// `status`: a token parameter on `CoverageEligibilityRequest.status`.
    pub const STATUS: Param<Self, kind::Token<FinancialResourceStatus>> = Param::new("status");
}

fhir_dsl_runtime::searchable!(CoverageEligibilityRequest: Patient, Practitioner);
