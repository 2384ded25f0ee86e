//! The UsageContext datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Coding, Extension, Extra, Group, HealthcareService, InsurancePlan, Location, Organization,
    PlanDefinition, Quantity, Range, Reference, ResearchStudy, parts,
};

/// The [`UsageContext`](https://hl7.org/fhir/R4B/datatypes.html#UsageContext) datatype.
#[derive(Clone)]
pub struct UsageContext {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `code`: Coding, 1..1.
    pub code: Option<Coding>,
    /// `value[x]`: 1..1.
    pub value: Option<UsageContextValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { UsageContext 661: id extension code value }

json!(UsageContext);

/// The types of `UsageContext.value[x]`.
#[derive(Clone)]
pub enum UsageContextValue {
    /// `valueCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `valueQuantity`
    Quantity(Quantity),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueReference`
    Reference(
        Reference<(Group, HealthcareService, InsurancePlan, Location, Organization, PlanDefinition, ResearchStudy)>,
    ),
}

choice! { UsageContextValue "value": 0 CodeableConcept 1 Quantity 2 Range 3 Reference }

choice_from! {
    UsageContextValue: CodeableConcept(CodeableConcept) Quantity(Quantity) Range(Range)
    Reference(Reference<(Group, HealthcareService, InsurancePlan, Location, Organization, PlanDefinition, ResearchStudy)>)
}
