//! The MedicinalProductUndesirableEffect resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Extension, Extra, Medication, MedicinalProduct, Meta, Narrative, Population, Reference,
    parts,
};
use crate::{Param, kind};

/// The
/// [`MedicinalProductUndesirableEffect`](https://hl7.org/fhir/R4/medicinalproductundesirableeffect-definitions.html#MedicinalProductUndesirableEffect)
/// resource.
#[derive(Clone)]
pub struct MedicinalProductUndesirableEffect {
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
    /// `subject`: Reference, 0..*.
    pub subject: Vec<Reference<(Medication, MedicinalProduct)>>,
    /// `symptomConditionEffect`: CodeableConcept, 0..1.
    pub symptom_condition_effect: Option<CodeableConcept>,
    /// `classification`: CodeableConcept, 0..1.
    pub classification: Option<CodeableConcept>,
    /// `frequencyOfOccurrence`: CodeableConcept, 0..1.
    pub frequency_of_occurrence: Option<CodeableConcept>,
    /// `population`: Population, 0..*.
    pub population: Vec<Population>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProductUndesirableEffect 405: id meta implicit_rules language text contained extension modifier_extension
    subject symptom_condition_effect classification frequency_of_occurrence population
}

json!(MedicinalProductUndesirableEffect);

resource!(MedicinalProductUndesirableEffect D1 D3 D1);

impl MedicinalProductUndesirableEffect {
    /// `subject`: a reference parameter on `MedicinalProductUndesirableEffect.subject`, to Medication or
    /// MedicinalProduct.
    pub const SUBJECT: Param<Self, kind::Reference<(Medication, MedicinalProduct)>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(MedicinalProductUndesirableEffect: );
