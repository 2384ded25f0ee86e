//! The VisionPrescription resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CodeableConcept, Contained, Encounter, Extension, Extra, FinancialResourceStatus, Identifier, Meta,
    Narrative, Patient, Practitioner, PractitionerRole, Quantity, Reference, VisionBase, VisionEyes, parts,
};
use crate::{DateTime, Decimal, Param, kind};

/// The [`VisionPrescription`](https://hl7.org/fhir/R4B/visionprescription-definitions.html#VisionPrescription)
/// resource.
#[derive(Clone)]
pub struct VisionPrescription {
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
    /// `created`: dateTime, 1..1.
    pub created: Option<DateTime>,
    /// `patient`: Reference, 1..1.
    pub patient: Option<Reference<Patient>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `dateWritten`: dateTime, 1..1.
    pub date_written: Option<DateTime>,
    /// `prescriber`: Reference, 1..1.
    pub prescriber: Option<Reference<(Practitioner, PractitionerRole)>>,
    /// `lensSpecification`: VisionPrescription.lensSpecification, 1..*.
    pub lens_specification: Vec<VisionPrescriptionLensSpecification>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    VisionPrescription 675: id meta implicit_rules language text contained extension modifier_extension identifier
    status created patient encounter date_written prescriber lens_specification
}

json!(VisionPrescription);

/// The
/// [`VisionPrescription.lensSpecification`](https://hl7.org/fhir/R4B/visionprescription-definitions.html#VisionPrescription.lensSpecification)
/// element.
#[derive(Clone)]
pub struct VisionPrescriptionLensSpecification {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `product`: CodeableConcept, 1..1.
    pub product: Option<CodeableConcept>,
    /// `eye`: code, 1..1.
    pub eye: Option<VisionEyes>,
    /// `sphere`: decimal, 0..1.
    pub sphere: Option<Decimal>,
    /// `cylinder`: decimal, 0..1.
    pub cylinder: Option<Decimal>,
    /// `axis`: integer, 0..1.
    pub axis: Option<i32>,
    /// `prism`: VisionPrescription.lensSpecification.prism, 0..*.
    pub prism: Vec<VisionPrescriptionLensSpecificationPrism>,
    /// `add`: decimal, 0..1.
    pub add: Option<Decimal>,
    /// `power`: decimal, 0..1.
    pub power: Option<Decimal>,
    /// `backCurve`: decimal, 0..1.
    pub back_curve: Option<Decimal>,
    /// `diameter`: decimal, 0..1.
    pub diameter: Option<Decimal>,
    /// `duration`: Quantity, 0..1.
    pub duration: Option<Quantity>,
    /// `color`: string, 0..1.
    pub color: Option<String>,
    /// `brand`: string, 0..1.
    pub brand: Option<String>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    VisionPrescriptionLensSpecification 676: id extension modifier_extension product eye sphere cylinder axis prism add
    power back_curve diameter duration color brand note
}

/// The
/// [`VisionPrescription.lensSpecification.prism`](https://hl7.org/fhir/R4B/visionprescription-definitions.html#VisionPrescription.lensSpecification.prism)
/// element.
#[derive(Clone)]
pub struct VisionPrescriptionLensSpecificationPrism {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `amount`: decimal, 1..1.
    pub amount: Option<Decimal>,
    /// `base`: code, 1..1.
    pub base: Option<VisionBase>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { VisionPrescriptionLensSpecificationPrism 677: id extension modifier_extension amount base }

resource!(VisionPrescription D2 D1 D4);

impl VisionPrescription {
    /// `datewritten`: a date parameter on `VisionPrescription.dateWritten`.
    pub const DATEWRITTEN: Param<Self, kind::Date> = Param::new("datewritten");
    /// `encounter`: a reference parameter on `VisionPrescription.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `identifier`: a token parameter on `VisionPrescription.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `patient`: a reference parameter on `VisionPrescription.patient`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `prescriber`: a reference parameter on `VisionPrescription.prescriber`, to Practitioner or PractitionerRole.
    pub const PRESCRIBER: Param<Self, kind::Reference<(Practitioner, PractitionerRole)>> = Param::new("prescriber");
    /// `status`: a token parameter on `VisionPrescription.status`.
    pub const STATUS: Param<Self, kind::Token<FinancialResourceStatus>> = Param::new("status");
}

fhir_dsl_runtime::searchable!(VisionPrescription: Encounter, Patient, Practitioner);
