//! The MedicinalProductIndication resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Extension, Extra, Medication, MedicinalProduct, MedicinalProductUndesirableEffect,
    Meta, Narrative, Population, Quantity, Reference, Substance, SubstanceSpecification, parts,
};
use crate::{Param, kind};

/// The
/// [`MedicinalProductIndication`](https://hl7.org/fhir/R4/medicinalproductindication-definitions.html#MedicinalProductIndication)
/// resource.
#[derive(Clone)]
pub struct MedicinalProductIndication {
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
    /// `diseaseSymptomProcedure`: CodeableConcept, 0..1.
    pub disease_symptom_procedure: Option<CodeableConcept>,
    /// `diseaseStatus`: CodeableConcept, 0..1.
    pub disease_status: Option<CodeableConcept>,
    /// `comorbidity`: CodeableConcept, 0..*.
    pub comorbidity: Vec<CodeableConcept>,
    /// `intendedEffect`: CodeableConcept, 0..1.
    pub intended_effect: Option<CodeableConcept>,
    /// `duration`: Quantity, 0..1.
    pub duration: Option<Quantity>,
    /// `otherTherapy`: MedicinalProductIndication.otherTherapy, 0..*.
    pub other_therapy: Vec<MedicinalProductIndicationOtherTherapy>,
    /// `undesirableEffect`: Reference, 0..*.
    pub undesirable_effect: Vec<Reference<MedicinalProductUndesirableEffect>>,
    /// `population`: Population, 0..*.
    pub population: Vec<Population>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProductIndication 387: id meta implicit_rules language text contained extension modifier_extension subject
    disease_symptom_procedure disease_status comorbidity intended_effect duration other_therapy undesirable_effect
    population
}

json!(MedicinalProductIndication);

/// The
/// [`MedicinalProductIndication.otherTherapy`](https://hl7.org/fhir/R4/medicinalproductindication-definitions.html#MedicinalProductIndication.otherTherapy)
/// element.
#[derive(Clone)]
pub struct MedicinalProductIndicationOtherTherapy {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `therapyRelationshipType`: CodeableConcept, 1..1.
    pub therapy_relationship_type: Option<CodeableConcept>,
    /// `medication[x]`: 1..1.
    pub medication: Option<MedicinalProductIndicationOtherTherapyMedication>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProductIndicationOtherTherapy 388: id extension modifier_extension therapy_relationship_type medication
}

/// The types of `MedicinalProductIndication.otherTherapy.medication[x]`.
#[derive(Clone)]
pub enum MedicinalProductIndicationOtherTherapyMedication {
    /// `medicationCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `medicationReference`
    Reference(Reference<(Medication, MedicinalProduct, Substance, SubstanceSpecification)>),
}

choice! { MedicinalProductIndicationOtherTherapyMedication "medication": 0 CodeableConcept 1 Reference }

choice_from! {
    MedicinalProductIndicationOtherTherapyMedication: CodeableConcept(CodeableConcept)
    Reference(Reference<(Medication, MedicinalProduct, Substance, SubstanceSpecification)>)
}

resource!(MedicinalProductIndication D1 D2 D3);

impl MedicinalProductIndication {
    /// `subject`: a reference parameter on `MedicinalProductIndication.subject`, to Medication or MedicinalProduct.
    pub const SUBJECT: Param<Self, kind::Reference<(Medication, MedicinalProduct)>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(MedicinalProductIndication: );
