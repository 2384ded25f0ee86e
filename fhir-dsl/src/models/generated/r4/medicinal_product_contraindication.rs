//! The MedicinalProductContraindication resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Extension, Extra, Medication, MedicinalProduct, MedicinalProductIndication, Meta,
    Narrative, Population, Reference, Substance, SubstanceSpecification, parts,
};
use crate::{Param, kind};

/// The
/// [`MedicinalProductContraindication`](https://hl7.org/fhir/R4/medicinalproductcontraindication-definitions.html#MedicinalProductContraindication)
/// resource.
#[derive(Clone)]
pub struct MedicinalProductContraindication {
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
    /// `disease`: CodeableConcept, 0..1.
    pub disease: Option<CodeableConcept>,
    /// `diseaseStatus`: CodeableConcept, 0..1.
    pub disease_status: Option<CodeableConcept>,
    /// `comorbidity`: CodeableConcept, 0..*.
    pub comorbidity: Vec<CodeableConcept>,
    /// `therapeuticIndication`: Reference, 0..*.
    pub therapeutic_indication: Vec<Reference<MedicinalProductIndication>>,
    /// `otherTherapy`: MedicinalProductContraindication.otherTherapy, 0..*.
    pub other_therapy: Vec<MedicinalProductContraindicationOtherTherapy>,
    /// `population`: Population, 0..*.
    pub population: Vec<Population>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProductContraindication 385: id meta implicit_rules language text contained extension modifier_extension
    subject disease disease_status comorbidity therapeutic_indication other_therapy population
}

json!(MedicinalProductContraindication);

/// The
/// [`MedicinalProductContraindication.otherTherapy`](https://hl7.org/fhir/R4/medicinalproductcontraindication-definitions.html#MedicinalProductContraindication.otherTherapy)
/// element.
#[derive(Clone)]
pub struct MedicinalProductContraindicationOtherTherapy {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `therapyRelationshipType`: CodeableConcept, 1..1.
    pub therapy_relationship_type: Option<CodeableConcept>,
    /// `medication[x]`: 1..1.
    pub medication: Option<MedicinalProductContraindicationOtherTherapyMedication>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProductContraindicationOtherTherapy 386: id extension modifier_extension therapy_relationship_type
    medication
}

/// The types of `MedicinalProductContraindication.otherTherapy.medication[x]`.
#[derive(Clone)]
pub enum MedicinalProductContraindicationOtherTherapyMedication {
    /// `medicationCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `medicationReference`
    Reference(Reference<(Medication, MedicinalProduct, Substance, SubstanceSpecification)>),
}

choice! { MedicinalProductContraindicationOtherTherapyMedication "medication": 0 CodeableConcept 1 Reference }

choice_from! {
    MedicinalProductContraindicationOtherTherapyMedication: CodeableConcept(CodeableConcept)
    Reference(Reference<(Medication, MedicinalProduct, Substance, SubstanceSpecification)>)
}

resource!(MedicinalProductContraindication D1 D2 D2);

impl MedicinalProductContraindication {
    /// `subject`: a reference parameter on `MedicinalProductContraindication.subject`, to Medication or
    /// MedicinalProduct.
    pub const SUBJECT: Param<Self, kind::Reference<(Medication, MedicinalProduct)>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(MedicinalProductContraindication: );
