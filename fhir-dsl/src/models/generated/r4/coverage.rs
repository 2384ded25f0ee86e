//! The Coverage resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Contract, Extension, Extra, FinancialResourceStatus, Identifier, Meta, Money,
    Narrative, Organization, Patient, Period, Quantity, Reference, RelatedPerson, parts,
};
use crate::{Param, kind};

/// The [`Coverage`](https://hl7.org/fhir/R4/coverage-definitions.html#Coverage) resource.
#[derive(Clone)]
pub struct Coverage {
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
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `policyHolder`: Reference, 0..1.
    pub policy_holder: Option<Reference<(Organization, Patient, RelatedPerson)>>,
    /// `subscriber`: Reference, 0..1.
    pub subscriber: Option<Reference<(Patient, RelatedPerson)>>,
    /// `subscriberId`: string, 0..1.
    pub subscriber_id: Option<String>,
    /// `beneficiary`: Reference, 1..1.
    pub beneficiary: Option<Reference<Patient>>,
    /// `dependent`: string, 0..1.
    pub dependent: Option<String>,
    /// `relationship`: CodeableConcept, 0..1.
    pub relationship: Option<CodeableConcept>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `payor`: Reference, 1..*.
    pub payor: Vec<Reference<(Organization, Patient, RelatedPerson)>>,
    /// `class`: Coverage.class, 0..*.
    pub class: Vec<CoverageClass>,
    /// `order`: positiveInt, 0..1.
    pub order: Option<u32>,
    /// `network`: string, 0..1.
    pub network: Option<String>,
    /// `costToBeneficiary`: Coverage.costToBeneficiary, 0..*.
    pub cost_to_beneficiary: Vec<CoverageCostToBeneficiary>,
    /// `subrogation`: boolean, 0..1.
    pub subrogation: Option<bool>,
    /// `contract`: Reference, 0..*.
    pub contract: Vec<Reference<Contract>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Coverage 147: id meta implicit_rules language text contained extension modifier_extension identifier status r#type
    policy_holder subscriber subscriber_id beneficiary dependent relationship period payor class order network
    cost_to_beneficiary subrogation contract
}

json!(Coverage);

/// The [`Coverage.class`](https://hl7.org/fhir/R4/coverage-definitions.html#Coverage.class) element.
#[derive(Clone)]
pub struct CoverageClass {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `value`: string, 1..1.
    pub value: Option<String>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CoverageClass 148: id extension modifier_extension r#type value name }

/// The [`Coverage.costToBeneficiary`](https://hl7.org/fhir/R4/coverage-definitions.html#Coverage.costToBeneficiary)
/// element.
#[derive(Clone)]
pub struct CoverageCostToBeneficiary {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `value[x]`: 1..1.
    pub value: Option<CoverageCostToBeneficiaryValue>,
    /// `exception`: Coverage.costToBeneficiary.exception, 0..*.
    pub exception: Vec<CoverageCostToBeneficiaryException>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CoverageCostToBeneficiary 149: id extension modifier_extension r#type value exception }

/// The types of `Coverage.costToBeneficiary.value[x]`.
#[derive(Clone)]
pub enum CoverageCostToBeneficiaryValue {
    /// `valueQuantity`
    Quantity(Quantity),
    /// `valueMoney`
    Money(Money),
}

choice! { CoverageCostToBeneficiaryValue "value": 0 Quantity 1 Money }

choice_from! { CoverageCostToBeneficiaryValue: Quantity(Quantity) Money(Money) }

/// The
/// [`Coverage.costToBeneficiary.exception`](https://hl7.org/fhir/R4/coverage-definitions.html#Coverage.costToBeneficiary.exception)
/// element.
#[derive(Clone)]
pub struct CoverageCostToBeneficiaryException {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CoverageCostToBeneficiaryException 150: id extension modifier_extension r#type period }

resource!(Coverage D0 D3 D6);

impl Coverage {
    /// `beneficiary`: a reference parameter on `Coverage.beneficiary`, to Patient.
    pub const BENEFICIARY: Param<Self, kind::Reference<Patient>> = Param::new("beneficiary");
    /// `class-type`: a token parameter on `Coverage.class.type`.
    pub const CLASS_TYPE: Param<Self, kind::Token> = Param::new("class-type");
    /// `class-value`: a string parameter on `Coverage.class.value`.
    pub const CLASS_VALUE: Param<Self, kind::String> = Param::new("class-value");
    /// `dependent`: a string parameter on `Coverage.dependent`.
    pub const DEPENDENT: Param<Self, kind::String> = Param::new("dependent");
    /// `identifier`: a token parameter on `Coverage.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `patient`: a reference parameter on `Coverage.beneficiary`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `payor`: a reference parameter on `Coverage.payor`, to Organization or Patient or RelatedPerson.
    pub const PAYOR: Param<Self, kind::Reference<(Organization, Patient, RelatedPerson)>> = Param::new("payor");
    /// `policy-holder`: a reference parameter on `Coverage.policyHolder`, to Organization or Patient or RelatedPerson.
    pub const POLICY_HOLDER: Param<Self, kind::Reference<(Organization, Patient, RelatedPerson)>> =
        Param::new("policy-holder");
    /// `status`: a token parameter on `Coverage.status`.
    pub const STATUS: Param<Self, kind::Token<FinancialResourceStatus>> = Param::new("status");
    /// `subscriber`: a reference parameter on `Coverage.subscriber`, to Patient or RelatedPerson.
    pub const SUBSCRIBER: Param<Self, kind::Reference<(Patient, RelatedPerson)>> = Param::new("subscriber");
    /// `type`: a token parameter on `Coverage.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
}

fhir_dsl_runtime::searchable!(Coverage: Patient, RelatedPerson);
