//! The MedicinalProductInteraction resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Extension, Extra, Medication, MedicinalProduct, Meta, Narrative, ObservationDefinition,
    Reference, Substance, parts,
};
use crate::{Param, kind};

/// The
/// [`MedicinalProductInteraction`](https://hl7.org/fhir/R4/medicinalproductinteraction-definitions.html#MedicinalProductInteraction)
/// resource.
#[derive(Clone)]
pub struct MedicinalProductInteraction {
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
    pub subject: Vec<Reference<(Medication, MedicinalProduct, Substance)>>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `interactant`: MedicinalProductInteraction.interactant, 0..*.
    pub interactant: Vec<MedicinalProductInteractionInteractant>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `effect`: CodeableConcept, 0..1.
    pub effect: Option<CodeableConcept>,
    /// `incidence`: CodeableConcept, 0..1.
    pub incidence: Option<CodeableConcept>,
    /// `management`: CodeableConcept, 0..1.
    pub management: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProductInteraction 394: id meta implicit_rules language text contained extension modifier_extension subject
    description interactant r#type effect incidence management
}

json!(MedicinalProductInteraction);

/// The
/// [`MedicinalProductInteraction.interactant`](https://hl7.org/fhir/R4/medicinalproductinteraction-definitions.html#MedicinalProductInteraction.interactant)
/// element.
#[derive(Clone)]
pub struct MedicinalProductInteractionInteractant {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `item[x]`: 1..1.
    pub item: Option<MedicinalProductInteractionInteractantItem>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicinalProductInteractionInteractant 395: id extension modifier_extension item }

/// The types of `MedicinalProductInteraction.interactant.item[x]`.
#[derive(Clone)]
pub enum MedicinalProductInteractionInteractantItem {
    /// `itemReference`
    Reference(Reference<(Medication, MedicinalProduct, ObservationDefinition, Substance)>),
    /// `itemCodeableConcept`
    CodeableConcept(CodeableConcept),
}

choice! { MedicinalProductInteractionInteractantItem "item": 0 Reference 1 CodeableConcept }

choice_from! {
    MedicinalProductInteractionInteractantItem:
    Reference(Reference<(Medication, MedicinalProduct, ObservationDefinition, Substance)>)
    CodeableConcept(CodeableConcept)
}

resource!(MedicinalProductInteraction D1 D2 D5);

impl MedicinalProductInteraction {
    /// `subject`: a reference parameter on `MedicinalProductInteraction.subject`, to Medication or MedicinalProduct or
    /// Substance.
    pub const SUBJECT: Param<Self, kind::Reference<(Medication, MedicinalProduct, Substance)>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(MedicinalProductInteraction: );
