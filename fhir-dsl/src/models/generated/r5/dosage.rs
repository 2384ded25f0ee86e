//! The Dosage datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{CodeableConcept, Extension, Extra, Quantity, Range, Ratio, Timing, parts};

/// The [`Dosage`](https://hl7.org/fhir/R5/datatypes.html#Dosage) datatype.
#[derive(Clone)]
pub struct Dosage {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `sequence`: integer, 0..1.
    pub sequence: Option<i32>,
    /// `text`: string, 0..1.
    pub text: Option<String>,
    /// `additionalInstruction`: CodeableConcept, 0..*.
    pub additional_instruction: Vec<CodeableConcept>,
    /// `patientInstruction`: string, 0..1.
    pub patient_instruction: Option<String>,
    /// `timing`: Timing, 0..1.
    pub timing: Option<Timing>,
    /// `asNeeded`: boolean, 0..1.
    pub as_needed: Option<bool>,
    /// `asNeededFor`: CodeableConcept, 0..*.
    pub as_needed_for: Vec<CodeableConcept>,
    /// `site`: CodeableConcept, 0..1.
    pub site: Option<CodeableConcept>,
    /// `route`: CodeableConcept, 0..1.
    pub route: Option<CodeableConcept>,
    /// `method`: CodeableConcept, 0..1.
    pub method: Option<CodeableConcept>,
    /// `doseAndRate`: Dosage.doseAndRate, 0..*.
    pub dose_and_rate: Vec<DosageDoseAndRate>,
    /// `maxDosePerPeriod`: Ratio, 0..*.
    pub max_dose_per_period: Vec<Ratio>,
    /// `maxDosePerAdministration`: Quantity, 0..1.
    pub max_dose_per_administration: Option<Quantity>,
    /// `maxDosePerLifetime`: Quantity, 0..1.
    pub max_dose_per_lifetime: Option<Quantity>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Dosage 278: id extension modifier_extension sequence text additional_instruction patient_instruction timing
    as_needed as_needed_for site route method dose_and_rate max_dose_per_period max_dose_per_administration
    max_dose_per_lifetime
}

json!(Dosage);

/// The [`Dosage.doseAndRate`](https://hl7.org/fhir/R5/datatypes.html#Dosage) element.
#[derive(Clone)]
pub struct DosageDoseAndRate {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `dose[x]`: 0..1.
    pub dose: Option<DosageDoseAndRateDose>,
    /// `rate[x]`: 0..1.
    pub rate: Option<DosageDoseAndRateRate>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DosageDoseAndRate 279: id extension r#type dose rate }

/// The types of `Dosage.doseAndRate.dose[x]`.
#[derive(Clone)]
pub enum DosageDoseAndRateDose {
    /// `doseRange`
    Range(Box<Range>),
    /// `doseQuantity`
    Quantity(Quantity),
}

choice! { DosageDoseAndRateDose "dose": 0 Range 1 Quantity }

choice_from! { DosageDoseAndRateDose: Range(Range) Quantity(Quantity) }

/// The types of `Dosage.doseAndRate.rate[x]`.
#[derive(Clone)]
pub enum DosageDoseAndRateRate {
    /// `rateRatio`
    Ratio(Box<Ratio>),
    /// `rateRange`
    Range(Box<Range>),
    /// `rateQuantity`
    Quantity(Quantity),
}

choice! { DosageDoseAndRateRate "rate": 0 Ratio 1 Range 2 Quantity }

choice_from! { DosageDoseAndRateRate: Ratio(Ratio) Range(Range) Quantity(Quantity) }
