//! The BiologicallyDerivedProductDispense resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, BiologicallyDerivedProduct, BiologicallyDerivedProductDispenseStatus, CodeableConcept, Contained,
    Extension, Extra, Identifier, Location, Meta, Narrative, Patient, Practitioner, Quantity, Reference,
    ServiceRequest, parts,
};
use crate::{DateTime, Param, kind};

/// The
/// [`BiologicallyDerivedProductDispense`](https://hl7.org/fhir/R5/biologicallyderivedproductdispense-definitions.html#BiologicallyDerivedProductDispense)
/// resource.
#[derive(Clone)]
pub struct BiologicallyDerivedProductDispense {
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
    /// `basedOn`: Reference, 0..*.
    pub based_on: Vec<Reference<ServiceRequest>>,
    /// `partOf`: Reference, 0..*.
    pub part_of: Vec<Reference<BiologicallyDerivedProductDispense>>,
    /// `status`: code, 1..1.
    pub status: Option<BiologicallyDerivedProductDispenseStatus>,
    /// `originRelationshipType`: CodeableConcept, 0..1.
    pub origin_relationship_type: Option<CodeableConcept>,
    /// `product`: Reference, 1..1.
    pub product: Option<Reference<BiologicallyDerivedProduct>>,
    /// `patient`: Reference, 1..1.
    pub patient: Option<Reference<Patient>>,
    /// `matchStatus`: CodeableConcept, 0..1.
    pub match_status: Option<CodeableConcept>,
    /// `performer`: BiologicallyDerivedProductDispense.performer, 0..*.
    pub performer: Vec<BiologicallyDerivedProductDispensePerformer>,
    /// `location`: Reference, 0..1.
    pub location: Option<Reference<Location>>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `preparedDate`: dateTime, 0..1.
    pub prepared_date: Option<DateTime>,
    /// `whenHandedOver`: dateTime, 0..1.
    pub when_handed_over: Option<DateTime>,
    /// `destination`: Reference, 0..1.
    pub destination: Option<Reference<Location>>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `usageInstruction`: string, 0..1.
    pub usage_instruction: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    BiologicallyDerivedProductDispense 54: id meta implicit_rules language text contained extension modifier_extension
    identifier based_on part_of status origin_relationship_type product patient match_status performer location quantity
    prepared_date when_handed_over destination note usage_instruction
}

json!(BiologicallyDerivedProductDispense);

/// The
/// [`BiologicallyDerivedProductDispense.performer`](https://hl7.org/fhir/R5/biologicallyderivedproductdispense-definitions.html#BiologicallyDerivedProductDispense.performer)
/// element.
#[derive(Clone)]
pub struct BiologicallyDerivedProductDispensePerformer {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `function`: CodeableConcept, 0..1.
    pub function: Option<CodeableConcept>,
    /// `actor`: Reference, 1..1.
    pub actor: Option<Reference<Practitioner>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { BiologicallyDerivedProductDispensePerformer 55: id extension modifier_extension function actor }

resource!(BiologicallyDerivedProductDispense D0 D1 D5);

impl BiologicallyDerivedProductDispense {
    /// `identifier`: a token parameter on `BiologicallyDerivedProductDispense.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `patient`: a reference parameter on `BiologicallyDerivedProductDispense.patient`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `performer`: a reference parameter on `BiologicallyDerivedProductDispense.performer.actor`, to Practitioner.
    pub const PERFORMER: Param<Self, kind::Reference<Practitioner>> = Param::new("performer");
    /// `product`: a reference parameter on `BiologicallyDerivedProductDispense.product`, to BiologicallyDerivedProduct.
    pub const PRODUCT: Param<Self, kind::Reference<BiologicallyDerivedProduct>> = Param::new("product");
    /// `status`: a token parameter on `BiologicallyDerivedProductDispense.status`.
    pub const STATUS: Param<Self, kind::Token<BiologicallyDerivedProductDispenseStatus>> = Param::new("status");
}

fhir_dsl_runtime::searchable!(BiologicallyDerivedProductDispense: Patient, Practitioner);
