//! The MedicinalProductPharmaceutical resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, DeviceDefinition, Duration, Extension, Extra, Identifier, MedicinalProductIngredient,
    Meta, Narrative, Quantity, Ratio, Reference, parts,
};
use crate::{Param, kind};

/// The
/// [`MedicinalProductPharmaceutical`](https://hl7.org/fhir/R4/medicinalproductpharmaceutical-definitions.html#MedicinalProductPharmaceutical)
/// resource.
#[derive(Clone)]
pub struct MedicinalProductPharmaceutical {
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
    /// `administrableDoseForm`: CodeableConcept, 1..1.
    pub administrable_dose_form: Option<CodeableConcept>,
    /// `unitOfPresentation`: CodeableConcept, 0..1.
    pub unit_of_presentation: Option<CodeableConcept>,
    /// `ingredient`: Reference, 0..*.
    pub ingredient: Vec<Reference<MedicinalProductIngredient>>,
    /// `device`: Reference, 0..*.
    pub device: Vec<Reference<DeviceDefinition>>,
    /// `characteristics`: MedicinalProductPharmaceutical.characteristics, 0..*.
    pub characteristics: Vec<MedicinalProductPharmaceuticalCharacteristics>,
    /// `routeOfAdministration`: MedicinalProductPharmaceutical.routeOfAdministration, 1..*.
    pub route_of_administration: Vec<MedicinalProductPharmaceuticalRouteOfAdministration>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProductPharmaceutical 400: id meta implicit_rules language text contained extension modifier_extension
    identifier administrable_dose_form unit_of_presentation ingredient device characteristics route_of_administration
}

json!(MedicinalProductPharmaceutical);

/// The
/// [`MedicinalProductPharmaceutical.characteristics`](https://hl7.org/fhir/R4/medicinalproductpharmaceutical-definitions.html#MedicinalProductPharmaceutical.characteristics)
/// element.
#[derive(Clone)]
pub struct MedicinalProductPharmaceuticalCharacteristics {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `status`: CodeableConcept, 0..1.
    pub status: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MedicinalProductPharmaceuticalCharacteristics 401: id extension modifier_extension code status }

/// The
/// [`MedicinalProductPharmaceutical.routeOfAdministration`](https://hl7.org/fhir/R4/medicinalproductpharmaceutical-definitions.html#MedicinalProductPharmaceutical.routeOfAdministration)
/// element.
#[derive(Clone)]
pub struct MedicinalProductPharmaceuticalRouteOfAdministration {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `firstDose`: Quantity, 0..1.
    pub first_dose: Option<Quantity>,
    /// `maxSingleDose`: Quantity, 0..1.
    pub max_single_dose: Option<Quantity>,
    /// `maxDosePerDay`: Quantity, 0..1.
    pub max_dose_per_day: Option<Quantity>,
    /// `maxDosePerTreatmentPeriod`: Ratio, 0..1.
    pub max_dose_per_treatment_period: Option<Ratio>,
    /// `maxTreatmentPeriod`: Duration, 0..1.
    pub max_treatment_period: Option<Duration>,
    /// `targetSpecies`: MedicinalProductPharmaceutical.routeOfAdministration.targetSpecies, 0..*.
    pub target_species: Vec<MedicinalProductPharmaceuticalRouteOfAdministrationTargetSpecies>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProductPharmaceuticalRouteOfAdministration 402: id extension modifier_extension code first_dose
    max_single_dose max_dose_per_day max_dose_per_treatment_period max_treatment_period target_species
}

/// The
/// [`MedicinalProductPharmaceutical.routeOfAdministration.targetSpecies`](https://hl7.org/fhir/R4/medicinalproductpharmaceutical-definitions.html#MedicinalProductPharmaceutical.routeOfAdministration.targetSpecies)
/// element.
#[derive(Clone)]
pub struct MedicinalProductPharmaceuticalRouteOfAdministrationTargetSpecies {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `withdrawalPeriod`: MedicinalProductPharmaceutical.routeOfAdministration.targetSpecies.withdrawalPeriod, 0..*.
    pub withdrawal_period: Vec<MedicinalProductPharmaceuticalRouteOfAdministrationTargetSpeciesWithdrawalPeriod>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProductPharmaceuticalRouteOfAdministrationTargetSpecies 403: id extension modifier_extension code
    withdrawal_period
}

/// The
/// [`MedicinalProductPharmaceutical.routeOfAdministration.targetSpecies.withdrawalPeriod`](https://hl7.org/fhir/R4/medicinalproductpharmaceutical-definitions.html#MedicinalProductPharmaceutical.routeOfAdministration.targetSpecies.withdrawalPeriod)
/// element.
#[derive(Clone)]
pub struct MedicinalProductPharmaceuticalRouteOfAdministrationTargetSpeciesWithdrawalPeriod {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `tissue`: CodeableConcept, 1..1.
    pub tissue: Option<CodeableConcept>,
    /// `value`: Quantity, 1..1.
    pub value: Option<Quantity>,
    /// `supportingInformation`: string, 0..1.
    pub supporting_information: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProductPharmaceuticalRouteOfAdministrationTargetSpeciesWithdrawalPeriod 404: id extension
    modifier_extension tissue value supporting_information
}

resource!(MedicinalProductPharmaceutical D1 D3 D0);

impl MedicinalProductPharmaceutical {
    /// `identifier`: a token parameter on `MedicinalProductPharmaceutical.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `route`: a token parameter on `MedicinalProductPharmaceutical.routeOfAdministration.code`.
    pub const ROUTE: Param<Self, kind::Token> = Param::new("route");
    /// `target-species`: a token parameter on
    /// `MedicinalProductPharmaceutical.routeOfAdministration.targetSpecies.code`.
    pub const TARGET_SPECIES: Param<Self, kind::Token> = Param::new("target-species");
}

fhir_dsl_runtime::searchable!(MedicinalProductPharmaceutical: );
