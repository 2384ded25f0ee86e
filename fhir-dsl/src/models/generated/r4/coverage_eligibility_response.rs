//! The CoverageEligibilityResponse resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    ClaimProcessing, CodeableConcept, Contained, Coverage, CoverageEligibilityRequest, EligibilityResponsePurpose,
    Extension, Extra, FinancialResourceStatus, Identifier, Meta, Money, Narrative, Organization, Patient, Period,
    Practitioner, PractitionerRole, Reference, parts,
};
use crate::{Date, DateTime, Param, kind};

/// The
/// [`CoverageEligibilityResponse`](https://hl7.org/fhir/R4/coverageeligibilityresponse-definitions.html#CoverageEligibilityResponse)
/// resource.
#[derive(Clone)]
pub struct CoverageEligibilityResponse {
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
    /// `purpose`: code, 1..*.
    pub purpose: Vec<EligibilityResponsePurpose>,
    /// `patient`: Reference, 1..1.
    pub patient: Option<Reference<Patient>>,
    /// `serviced[x]`: 0..1.
    pub serviced: Option<CoverageEligibilityResponseServiced>,
    /// `created`: dateTime, 1..1.
    pub created: Option<DateTime>,
    /// `requestor`: Reference, 0..1.
    pub requestor: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `request`: Reference, 1..1.
    pub request: Option<Reference<CoverageEligibilityRequest>>,
    /// `outcome`: code, 1..1.
    pub outcome: Option<ClaimProcessing>,
    /// `disposition`: string, 0..1.
    pub disposition: Option<String>,
    /// `insurer`: Reference, 1..1.
    pub insurer: Option<Reference<Organization>>,
    /// `insurance`: CoverageEligibilityResponse.insurance, 0..*.
    pub insurance: Vec<CoverageEligibilityResponseInsurance>,
    /// `preAuthRef`: string, 0..1.
    pub pre_auth_ref: Option<String>,
    /// `form`: CodeableConcept, 0..1.
    pub form: Option<CodeableConcept>,
    /// `error`: CoverageEligibilityResponse.error, 0..*.
    pub error: Vec<CoverageEligibilityResponseError>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CoverageEligibilityResponse 156: id meta implicit_rules language text contained extension modifier_extension
    identifier status purpose patient serviced created requestor request outcome disposition insurer insurance
    pre_auth_ref form error
}

json!(CoverageEligibilityResponse);

/// The types of `CoverageEligibilityResponse.serviced[x]`.
#[derive(Clone)]
pub enum CoverageEligibilityResponseServiced {
    /// `servicedDate`
    Date(Date),
    /// `servicedPeriod`
    Period(Period),
}

choice! { CoverageEligibilityResponseServiced "serviced": 0 Date 1 Period }

choice_from! { CoverageEligibilityResponseServiced: Date(Date) Period(Period) }

/// The
/// [`CoverageEligibilityResponse.error`](https://hl7.org/fhir/R4/coverageeligibilityresponse-definitions.html#CoverageEligibilityResponse.error)
/// element.
#[derive(Clone)]
pub struct CoverageEligibilityResponseError {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CoverageEligibilityResponseError 157: id extension modifier_extension code }

/// The
/// [`CoverageEligibilityResponse.insurance`](https://hl7.org/fhir/R4/coverageeligibilityresponse-definitions.html#CoverageEligibilityResponse.insurance)
/// element.
#[derive(Clone)]
pub struct CoverageEligibilityResponseInsurance {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `coverage`: Reference, 1..1.
    pub coverage: Option<Reference<Coverage>>,
    /// `inforce`: boolean, 0..1.
    pub inforce: Option<bool>,
    /// `benefitPeriod`: Period, 0..1.
    pub benefit_period: Option<Period>,
    /// `item`: CoverageEligibilityResponse.insurance.item, 0..*.
    pub item: Vec<CoverageEligibilityResponseInsuranceItem>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CoverageEligibilityResponseInsurance 158: id extension modifier_extension coverage inforce benefit_period item
}

/// The
/// [`CoverageEligibilityResponse.insurance.item`](https://hl7.org/fhir/R4/coverageeligibilityresponse-definitions.html#CoverageEligibilityResponse.insurance.item)
/// element.
#[derive(Clone)]
pub struct CoverageEligibilityResponseInsuranceItem {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `category`: CodeableConcept, 0..1.
    pub category: Option<CodeableConcept>,
    /// `productOrService`: CodeableConcept, 0..1.
    pub product_or_service: Option<CodeableConcept>,
    /// `modifier`: CodeableConcept, 0..*.
    pub modifier: Vec<CodeableConcept>,
    /// `provider`: Reference, 0..1.
    pub provider: Option<Reference<(Practitioner, PractitionerRole)>>,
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
    /// `benefit`: CoverageEligibilityResponse.insurance.item.benefit, 0..*.
    pub benefit: Vec<CoverageEligibilityResponseInsuranceItemBenefit>,
    /// `authorizationRequired`: boolean, 0..1.
    pub authorization_required: Option<bool>,
    /// `authorizationSupporting`: CodeableConcept, 0..*.
    pub authorization_supporting: Vec<CodeableConcept>,
    /// `authorizationUrl`: uri, 0..1.
    pub authorization_url: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CoverageEligibilityResponseInsuranceItem 159: id extension modifier_extension category product_or_service modifier
    provider excluded name description network unit term benefit authorization_required authorization_supporting
    authorization_url
}

/// The
/// [`CoverageEligibilityResponse.insurance.item.benefit`](https://hl7.org/fhir/R4/coverageeligibilityresponse-definitions.html#CoverageEligibilityResponse.insurance.item.benefit)
/// element.
#[derive(Clone)]
pub struct CoverageEligibilityResponseInsuranceItemBenefit {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `allowed[x]`: 0..1.
    pub allowed: Option<CoverageEligibilityResponseInsuranceItemBenefitAllowed>,
    /// `used[x]`: 0..1.
    pub used: Option<CoverageEligibilityResponseInsuranceItemBenefitUsed>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CoverageEligibilityResponseInsuranceItemBenefit 160: id extension modifier_extension r#type allowed used }

/// The types of `CoverageEligibilityResponse.insurance.item.benefit.allowed[x]`.
#[derive(Clone)]
pub enum CoverageEligibilityResponseInsuranceItemBenefitAllowed {
    /// `allowedUnsignedInt`
    UnsignedInt(u32),
    /// `allowedString`
    String(String),
    /// `allowedMoney`
    Money(Money),
}

choice! { CoverageEligibilityResponseInsuranceItemBenefitAllowed "allowed": 0 UnsignedInt 1 String 2 Money }

choice_from! { CoverageEligibilityResponseInsuranceItemBenefitAllowed: UnsignedInt(u32) String(String) Money(Money) }

/// The types of `CoverageEligibilityResponse.insurance.item.benefit.used[x]`.
#[derive(Clone)]
pub enum CoverageEligibilityResponseInsuranceItemBenefitUsed {
    /// `usedUnsignedInt`
    UnsignedInt(u32),
    /// `usedString`
    String(String),
    /// `usedMoney`
    Money(Money),
}

choice! { CoverageEligibilityResponseInsuranceItemBenefitUsed "used": 0 UnsignedInt 1 String 2 Money }

choice_from! { CoverageEligibilityResponseInsuranceItemBenefitUsed: UnsignedInt(u32) String(String) Money(Money) }

resource!(CoverageEligibilityResponse D0 D4 D0);

impl CoverageEligibilityResponse {
    /// `created`: a date parameter on `CoverageEligibilityResponse.created`.
    pub const CREATED: Param<Self, kind::Date> = Param::new("created");
    /// `disposition`: a string parameter on `CoverageEligibilityResponse.disposition`.
    pub const DISPOSITION: Param<Self, kind::String> = Param::new("disposition");
    /// `identifier`: a token parameter on `CoverageEligibilityResponse.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `insurer`: a reference parameter on `CoverageEligibilityResponse.insurer`, to Organization.
    pub const INSURER: Param<Self, kind::Reference<Organization>> = Param::new("insurer");
    /// `outcome`: a token parameter on `CoverageEligibilityResponse.outcome`.
    pub const OUTCOME: Param<Self, kind::Token<ClaimProcessing>> = Param::new("outcome");
    /// `patient`: a reference parameter on `CoverageEligibilityResponse.patient`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `request`: a reference parameter on `CoverageEligibilityResponse.request`, to CoverageEligibilityRequest.
    pub const REQUEST: Param<Self, kind::Reference<CoverageEligibilityRequest>> = Param::new("request");
    /// `requestor`: a reference parameter on `CoverageEligibilityResponse.requestor`, to Organization or Practitioner
    /// or PractitionerRole.
    pub const REQUESTOR: Param<Self, kind::Reference<(Organization, Practitioner, PractitionerRole)>> =
        Param::new("requestor");
    /// `status`: a token parameter on `CoverageEligibilityResponse.status`.
    pub const STATUS: Param<Self, kind::Token<FinancialResourceStatus>> = Param::new("status");
}

fhir_dsl_runtime::searchable!(CoverageEligibilityResponse: Patient, Practitioner);
