//! The MedicinalProductManufactured resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Extension, Extra, MedicinalProductIngredient, Meta, Narrative, Organization,
    ProdCharacteristic, Quantity, Reference, parts,
};

/// The
/// [`MedicinalProductManufactured`](https://hl7.org/fhir/R4/medicinalproductmanufactured-definitions.html#MedicinalProductManufactured)
/// resource.
#[derive(Clone)]
pub struct MedicinalProductManufactured {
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
    /// `manufacturedDoseForm`: CodeableConcept, 1..1.
    pub manufactured_dose_form: Option<CodeableConcept>,
    /// `unitOfPresentation`: CodeableConcept, 0..1.
    pub unit_of_presentation: Option<CodeableConcept>,
    /// `quantity`: Quantity, 1..1.
    pub quantity: Option<Quantity>,
    /// `manufacturer`: Reference, 0..*.
    pub manufacturer: Vec<Reference<Organization>>,
    /// `ingredient`: Reference, 0..*.
    pub ingredient: Vec<Reference<MedicinalProductIngredient>>,
    /// `physicalCharacteristics`: ProdCharacteristic, 0..1.
    pub physical_characteristics: Option<ProdCharacteristic>,
    /// `otherCharacteristics`: CodeableConcept, 0..*.
    pub other_characteristics: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProductManufactured 396: id meta implicit_rules language text contained extension modifier_extension
    manufactured_dose_form unit_of_presentation quantity manufacturer ingredient physical_characteristics
    other_characteristics
}

json!(MedicinalProductManufactured);

resource!(MedicinalProductManufactured D1 D2 D6);

fhir_dsl_runtime::searchable!(MedicinalProductManufactured: );
