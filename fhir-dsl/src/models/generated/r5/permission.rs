//! The Permission resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CareTeam, CodeableConcept, Coding, ConsentDataMeaning, ConsentProvisionType, Contained, Device, Expression,
    Extension, Extra, Group, HealthcareService, Meta, Narrative, Organization, Patient, Period,
    PermissionRuleCombining, PermissionStatus, Practitioner, PractitionerRole, Reference, RelatedPerson, parts,
};
use crate::{DateTime, Param, kind};

/// The [`Permission`](https://hl7.org/fhir/R5/permission-definitions.html#Permission) resource.
#[derive(Clone)]
pub struct Permission {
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
    /// `status`: code, 1..1.
    pub status: Option<PermissionStatus>,
    /// `asserter`: Reference, 0..1.
    pub asserter: Option<
        Reference<(CareTeam, HealthcareService, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    >,
    /// `date`: dateTime, 0..*.
    pub date: Vec<DateTime>,
    /// `validity`: Period, 0..1.
    pub validity: Option<Period>,
    /// `justification`: Permission.justification, 0..1.
    pub justification: Option<PermissionJustification>,
    /// `combining`: code, 1..1. It can change the meaning of the rest.
    pub combining: Option<PermissionRuleCombining>,
    /// `rule`: Permission.rule, 0..*.
    pub rule: Vec<PermissionRule>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Permission 588: id meta implicit_rules language text contained extension modifier_extension status asserter date
    validity justification combining rule
}

json!(Permission);

/// The [`Permission.justification`](https://hl7.org/fhir/R5/permission-definitions.html#Permission.justification)
/// element.
#[derive(Clone)]
pub struct PermissionJustification {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `basis`: CodeableConcept, 0..*.
    pub basis: Vec<CodeableConcept>,
    /// `evidence`: Reference, 0..*.
    pub evidence: Vec<Reference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { PermissionJustification 589: id extension modifier_extension basis evidence }

/// The [`Permission.rule`](https://hl7.org/fhir/R5/permission-definitions.html#Permission.rule) element.
#[derive(Clone)]
pub struct PermissionRule {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: code, 0..1. It can change the meaning of the rest.
    pub r#type: Option<ConsentProvisionType>,
    /// `data`: Permission.rule.data, 0..*.
    pub data: Vec<PermissionRuleData>,
    /// `activity`: Permission.rule.activity, 0..*.
    pub activity: Vec<PermissionRuleActivity>,
    /// `limit`: CodeableConcept, 0..*.
    pub limit: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { PermissionRule 590: id extension modifier_extension r#type data activity limit }

/// The [`Permission.rule.activity`](https://hl7.org/fhir/R5/permission-definitions.html#Permission.rule.activity)
/// element.
#[derive(Clone)]
pub struct PermissionRuleActivity {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `actor`: Reference, 0..*.
    pub actor:
        Vec<Reference<(CareTeam, Device, Group, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `action`: CodeableConcept, 0..*.
    pub action: Vec<CodeableConcept>,
    /// `purpose`: CodeableConcept, 0..*.
    pub purpose: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { PermissionRuleActivity 591: id extension modifier_extension actor action purpose }

/// The [`Permission.rule.data`](https://hl7.org/fhir/R5/permission-definitions.html#Permission.rule.data) element.
#[derive(Clone)]
pub struct PermissionRuleData {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `resource`: Permission.rule.data.resource, 0..*.
    pub resource: Vec<PermissionRuleDataResource>,
    /// `security`: Coding, 0..*.
    pub security: Vec<Coding>,
    /// `period`: Period, 0..*.
    pub period: Vec<Period>,
    /// `expression`: Expression, 0..1.
    pub expression: Option<Expression>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { PermissionRuleData 592: id extension modifier_extension resource security period expression }

/// The
/// [`Permission.rule.data.resource`](https://hl7.org/fhir/R5/permission-definitions.html#Permission.rule.data.resource)
/// element.
#[derive(Clone)]
pub struct PermissionRuleDataResource {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `meaning`: code, 1..1.
    pub meaning: Option<ConsentDataMeaning>,
    /// `reference`: Reference, 1..1.
    pub reference: Option<Reference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { PermissionRuleDataResource 593: id extension modifier_extension meaning reference }

resource!(Permission D1 D6 D1);

impl Permission {
    /// `status`: a token parameter on `Permission.status`.
    pub const STATUS: Param<Self, kind::Token<PermissionStatus>> = Param::new("status");
}

fhir_dsl_runtime::searchable!(Permission: );
