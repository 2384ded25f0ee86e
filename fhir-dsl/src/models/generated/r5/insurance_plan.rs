//! The InsurancePlan resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    AddressUse, BenefitCostApplicability, CodeableConcept, Contained, Endpoint, ExtendedContactDetail, Extension,
    Extra, Identifier, Location, Meta, Money, Narrative, Organization, Period, PublicationStatus, Quantity, Reference,
    parts,
};
use crate::{Param, kind};

/// The [`InsurancePlan`](https://hl7.org/fhir/R5/insuranceplan-definitions.html#InsurancePlan) resource.
#[derive(Clone)]
pub struct InsurancePlan {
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
    /// `status`: code, 0..1. It can change the meaning of the rest.
    pub status: Option<PublicationStatus>,
    /// `type`: CodeableConcept, 0..*.
    pub r#type: Vec<CodeableConcept>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `alias`: string, 0..*.
    pub alias: Vec<String>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `ownedBy`: Reference, 0..1.
    pub owned_by: Option<Reference<Organization>>,
    /// `administeredBy`: Reference, 0..1.
    pub administered_by: Option<Reference<Organization>>,
    /// `coverageArea`: Reference, 0..*.
    pub coverage_area: Vec<Reference<Location>>,
    /// `contact`: ExtendedContactDetail, 0..*.
    pub contact: Vec<ExtendedContactDetail>,
    /// `endpoint`: Reference, 0..*.
    pub endpoint: Vec<Reference<Endpoint>>,
    /// `network`: Reference, 0..*.
    pub network: Vec<Reference<Organization>>,
    /// `coverage`: InsurancePlan.coverage, 0..*.
    pub coverage: Vec<InsurancePlanCoverage>,
    /// `plan`: InsurancePlan.plan, 0..*.
    pub plan: Vec<InsurancePlanPlan>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    InsurancePlan 427: id meta implicit_rules language text contained extension modifier_extension identifier status
    r#type name alias period owned_by administered_by coverage_area contact endpoint network coverage plan
}

json!(InsurancePlan);

/// The [`InsurancePlan.coverage`](https://hl7.org/fhir/R5/insuranceplan-definitions.html#InsurancePlan.coverage)
/// element.
#[derive(Clone)]
pub struct InsurancePlanCoverage {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `network`: Reference, 0..*.
    pub network: Vec<Reference<Organization>>,
    /// `benefit`: InsurancePlan.coverage.benefit, 1..*.
    pub benefit: Vec<InsurancePlanCoverageBenefit>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { InsurancePlanCoverage 428: id extension modifier_extension r#type network benefit }

/// The
/// [`InsurancePlan.coverage.benefit`](https://hl7.org/fhir/R5/insuranceplan-definitions.html#InsurancePlan.coverage.benefit)
/// element.
#[derive(Clone)]
pub struct InsurancePlanCoverageBenefit {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `requirement`: string, 0..1.
    pub requirement: Option<String>,
    /// `limit`: InsurancePlan.coverage.benefit.limit, 0..*.
    pub limit: Vec<InsurancePlanCoverageBenefitLimit>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { InsurancePlanCoverageBenefit 429: id extension modifier_extension r#type requirement limit }

/// The
/// [`InsurancePlan.coverage.benefit.limit`](https://hl7.org/fhir/R5/insuranceplan-definitions.html#InsurancePlan.coverage.benefit.limit)
/// element.
#[derive(Clone)]
pub struct InsurancePlanCoverageBenefitLimit {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `value`: Quantity, 0..1.
    pub value: Option<Quantity>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { InsurancePlanCoverageBenefitLimit 430: id extension modifier_extension value code }

/// The [`InsurancePlan.plan`](https://hl7.org/fhir/R5/insuranceplan-definitions.html#InsurancePlan.plan) element.
#[derive(Clone)]
pub struct InsurancePlanPlan {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `coverageArea`: Reference, 0..*.
    pub coverage_area: Vec<Reference<Location>>,
    /// `network`: Reference, 0..*.
    pub network: Vec<Reference<Organization>>,
    /// `generalCost`: InsurancePlan.plan.generalCost, 0..*.
    pub general_cost: Vec<InsurancePlanPlanGeneralCost>,
    /// `specificCost`: InsurancePlan.plan.specificCost, 0..*.
    pub specific_cost: Vec<InsurancePlanPlanSpecificCost>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    InsurancePlanPlan 431: id extension modifier_extension identifier r#type coverage_area network general_cost
    specific_cost
}

/// The
/// [`InsurancePlan.plan.generalCost`](https://hl7.org/fhir/R5/insuranceplan-definitions.html#InsurancePlan.plan.generalCost)
/// element.
#[derive(Clone)]
pub struct InsurancePlanPlanGeneralCost {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `groupSize`: positiveInt, 0..1.
    pub group_size: Option<u32>,
    /// `cost`: Money, 0..1.
    pub cost: Option<Money>,
    /// `comment`: string, 0..1.
    pub comment: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { InsurancePlanPlanGeneralCost 432: id extension modifier_extension r#type group_size cost comment }

/// The
/// [`InsurancePlan.plan.specificCost`](https://hl7.org/fhir/R5/insuranceplan-definitions.html#InsurancePlan.plan.specificCost)
/// element.
#[derive(Clone)]
pub struct InsurancePlanPlanSpecificCost {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `category`: CodeableConcept, 1..1.
    pub category: Option<CodeableConcept>,
    /// `benefit`: InsurancePlan.plan.specificCost.benefit, 0..*.
    pub benefit: Vec<InsurancePlanPlanSpecificCostBenefit>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { InsurancePlanPlanSpecificCost 433: id extension modifier_extension category benefit }

/// The
/// [`InsurancePlan.plan.specificCost.benefit`](https://hl7.org/fhir/R5/insuranceplan-definitions.html#InsurancePlan.plan.specificCost.benefit)
/// element.
#[derive(Clone)]
pub struct InsurancePlanPlanSpecificCostBenefit {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `cost`: InsurancePlan.plan.specificCost.benefit.cost, 0..*.
    pub cost: Vec<InsurancePlanPlanSpecificCostBenefitCost>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { InsurancePlanPlanSpecificCostBenefit 434: id extension modifier_extension r#type cost }

/// The
/// [`InsurancePlan.plan.specificCost.benefit.cost`](https://hl7.org/fhir/R5/insuranceplan-definitions.html#InsurancePlan.plan.specificCost.benefit.cost)
/// element.
#[derive(Clone)]
pub struct InsurancePlanPlanSpecificCostBenefitCost {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `applicability`: CodeableConcept, 0..1.
    pub applicability: Option<CodeableConcept>,
    /// `qualifiers`: CodeableConcept, 0..*.
    pub qualifiers: Vec<CodeableConcept>,
    /// `value`: Quantity, 0..1.
    pub value: Option<Quantity>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    InsurancePlanPlanSpecificCostBenefitCost 435: id extension modifier_extension r#type applicability qualifiers value
}

impl InsurancePlanPlanSpecificCostBenefitCost {
    /// What `applicability` has from its required value set.
    #[inline]
    pub fn applicability_code(&self) -> Option<BenefitCostApplicability> {
        self.applicability.as_ref().and_then(|value| BenefitCostApplicability::from_codings(&value.coding))
    }
}

resource!(InsurancePlan D1 D1 D5);

impl InsurancePlan {
    /// `address`: a string parameter on `InsurancePlan.contact.address`.
    pub const ADDRESS: Param<Self, kind::String> = Param::new("address");
    /// `address-city`: a string parameter on `InsurancePlan.contact.address.city`.
    pub const ADDRESS_CITY: Param<Self, kind::String> = Param::new("address-city");
    /// `address-country`: a string parameter on `InsurancePlan.contact.address.country`.
    pub const ADDRESS_COUNTRY: Param<Self, kind::String> = Param::new("address-country");
    /// `address-postalcode`: a string parameter on `InsurancePlan.contact.address.postalCode`.
    pub const ADDRESS_POSTALCODE: Param<Self, kind::String> = Param::new("address-postalcode");
    /// `address-state`: a string parameter on `InsurancePlan.contact.address.state`.
    pub const ADDRESS_STATE: Param<Self, kind::String> = Param::new("address-state");
    /// `address-use`: a token parameter on `InsurancePlan.contact.address.use`.
    pub const ADDRESS_USE: Param<Self, kind::Token<AddressUse>> = Param::new("address-use");
    /// `administered-by`: a reference parameter on `InsurancePlan.administeredBy`, to Organization.
    pub const ADMINISTERED_BY: Param<Self, kind::Reference<Organization>> = Param::new("administered-by");
    /// `endpoint`: a reference parameter on `InsurancePlan.endpoint`, to Endpoint.
    pub const ENDPOINT: Param<Self, kind::Reference<Endpoint>> = Param::new("endpoint");
    /// `identifier`: a token parameter on `InsurancePlan.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `name`: a string parameter on `InsurancePlan.name | InsurancePlan.alias`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `owned-by`: a reference parameter on `InsurancePlan.ownedBy`, to Organization.
    pub const OWNED_BY: Param<Self, kind::Reference<Organization>> = Param::new("owned-by");
    /// `phonetic`: a string parameter on `InsurancePlan.name`.
    pub const PHONETIC: Param<Self, kind::String> = Param::new("phonetic");
    /// `status`: a token parameter on `InsurancePlan.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `type`: a token parameter on `InsurancePlan.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
}

fhir_dsl_runtime::searchable!(InsurancePlan: );
