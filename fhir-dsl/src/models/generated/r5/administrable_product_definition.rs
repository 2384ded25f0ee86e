//! The AdministrableProductDefinition resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Attachment, Binary, CodeableConcept, Contained, DeviceDefinition, Duration, Extension, Extra, Identifier,
    ManufacturedItemDefinition, MedicinalProductDefinition, Meta, Narrative, PublicationStatus, Quantity, Ratio,
    Reference, parts,
};
use crate::{Date, Param, kind};

/// The
/// [`AdministrableProductDefinition`](https://hl7.org/fhir/R5/administrableproductdefinition-definitions.html#AdministrableProductDefinition)
/// resource.
#[derive(Clone)]
pub struct AdministrableProductDefinition {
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
    pub status: Option<PublicationStatus>,
    /// `formOf`: Reference, 0..*.
    pub form_of: Vec<Reference<MedicinalProductDefinition>>,
    /// `administrableDoseForm`: CodeableConcept, 0..1.
    pub administrable_dose_form: Option<CodeableConcept>,
    /// `unitOfPresentation`: CodeableConcept, 0..1.
    pub unit_of_presentation: Option<CodeableConcept>,
    /// `producedFrom`: Reference, 0..*.
    pub produced_from: Vec<Reference<ManufacturedItemDefinition>>,
    /// `ingredient`: CodeableConcept, 0..*.
    pub ingredient: Vec<CodeableConcept>,
    /// `device`: Reference, 0..1.
    pub device: Option<Reference<DeviceDefinition>>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `property`: AdministrableProductDefinition.property, 0..*.
    pub property: Vec<AdministrableProductDefinitionProperty>,
    /// `routeOfAdministration`: AdministrableProductDefinition.routeOfAdministration, 1..*.
    pub route_of_administration: Vec<AdministrableProductDefinitionRouteOfAdministration>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    AdministrableProductDefinition 12: id meta implicit_rules language text contained extension modifier_extension
    identifier status form_of administrable_dose_form unit_of_presentation produced_from ingredient device description
    property route_of_administration
}

json!(AdministrableProductDefinition);

/// The
/// [`AdministrableProductDefinition.property`](https://hl7.org/fhir/R5/administrableproductdefinition-definitions.html#AdministrableProductDefinition.property)
/// element.
#[derive(Clone)]
pub struct AdministrableProductDefinitionProperty {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `value[x]`: 0..1.
    pub value: Option<AdministrableProductDefinitionPropertyValue>,
    /// `status`: CodeableConcept, 0..1.
    pub status: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { AdministrableProductDefinitionProperty 13: id extension modifier_extension r#type value status }

impl AdministrableProductDefinitionProperty {
    /// What `status` has from its required value set.
    #[inline]
    pub fn status_code(&self) -> Option<PublicationStatus> {
        self.status.as_ref().and_then(|value| PublicationStatus::from_codings(&value.coding))
    }
}

/// The types of `AdministrableProductDefinition.property.value[x]`.
#[derive(Clone)]
pub enum AdministrableProductDefinitionPropertyValue {
    /// `valueCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `valueQuantity`
    Quantity(Quantity),
    /// `valueDate`
    Date(Date),
    /// `valueBoolean`
    Boolean(bool),
    /// `valueMarkdown`
    Markdown(String),
    /// `valueAttachment`
    Attachment(Box<Attachment>),
    /// `valueReference`
    Reference(Reference<Binary>),
}

choice! {
    AdministrableProductDefinitionPropertyValue "value": 0 CodeableConcept 1 Quantity 2 Date 3 Boolean 4 Markdown
    5 Attachment 6 Reference
}

choice_from! {
    AdministrableProductDefinitionPropertyValue: CodeableConcept(CodeableConcept) Quantity(Quantity) Date(Date)
    Boolean(bool) Markdown(String) Attachment(Attachment) Reference(Reference<Binary>)
}

/// The
/// [`AdministrableProductDefinition.routeOfAdministration`](https://hl7.org/fhir/R5/administrableproductdefinition-definitions.html#AdministrableProductDefinition.routeOfAdministration)
/// element.
#[derive(Clone)]
pub struct AdministrableProductDefinitionRouteOfAdministration {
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
    /// `targetSpecies`: AdministrableProductDefinition.routeOfAdministration.targetSpecies, 0..*.
    pub target_species: Vec<AdministrableProductDefinitionRouteOfAdministrationTargetSpecies>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    AdministrableProductDefinitionRouteOfAdministration 14: id extension modifier_extension code first_dose
    max_single_dose max_dose_per_day max_dose_per_treatment_period max_treatment_period target_species
}

/// The
/// [`AdministrableProductDefinition.routeOfAdministration.targetSpecies`](https://hl7.org/fhir/R5/administrableproductdefinition-definitions.html#AdministrableProductDefinition.routeOfAdministration.targetSpecies)
/// element.
#[derive(Clone)]
pub struct AdministrableProductDefinitionRouteOfAdministrationTargetSpecies {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `withdrawalPeriod`: AdministrableProductDefinition.routeOfAdministration.targetSpecies.withdrawalPeriod, 0..*.
    pub withdrawal_period: Vec<AdministrableProductDefinitionRouteOfAdministrationTargetSpeciesWithdrawalPeriod>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    AdministrableProductDefinitionRouteOfAdministrationTargetSpecies 15: id extension modifier_extension code
    withdrawal_period
}

/// The
/// [`AdministrableProductDefinition.routeOfAdministration.targetSpecies.withdrawalPeriod`](https://hl7.org/fhir/R5/administrableproductdefinition-definitions.html#AdministrableProductDefinition.routeOfAdministration.targetSpecies.withdrawalPeriod)
/// element.
#[derive(Clone)]
pub struct AdministrableProductDefinitionRouteOfAdministrationTargetSpeciesWithdrawalPeriod {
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
    AdministrableProductDefinitionRouteOfAdministrationTargetSpeciesWithdrawalPeriod 16: id extension modifier_extension
    tissue value supporting_information
}

resource!(AdministrableProductDefinition D0 D0 D3);

impl AdministrableProductDefinition {
    /// `device`: a reference parameter on `AdministrableProductDefinition.device`, to DeviceDefinition.
    pub const DEVICE: Param<Self, kind::Reference<DeviceDefinition>> = Param::new("device");
    /// `dose-form`: a token parameter on `AdministrableProductDefinition.administrableDoseForm`.
    pub const DOSE_FORM: Param<Self, kind::Token> = Param::new("dose-form");
    /// `form-of`: a reference parameter on `AdministrableProductDefinition.formOf`, to MedicinalProductDefinition.
    pub const FORM_OF: Param<Self, kind::Reference<MedicinalProductDefinition>> = Param::new("form-of");
    /// `identifier`: a token parameter on `AdministrableProductDefinition.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `ingredient`: a token parameter on `AdministrableProductDefinition.ingredient`.
    pub const INGREDIENT: Param<Self, kind::Token> = Param::new("ingredient");
    /// `manufactured-item`: a reference parameter on `AdministrableProductDefinition.producedFrom`, to
    /// ManufacturedItemDefinition.
    pub const MANUFACTURED_ITEM: Param<Self, kind::Reference<ManufacturedItemDefinition>> =
        Param::new("manufactured-item");
    /// `route`: a token parameter on `AdministrableProductDefinition.routeOfAdministration.code`.
    pub const ROUTE: Param<Self, kind::Token> = Param::new("route");
    /// `status`: a token parameter on `AdministrableProductDefinition.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `target-species`: a token parameter on
    /// `AdministrableProductDefinition.routeOfAdministration.targetSpecies.code`.
    pub const TARGET_SPECIES: Param<Self, kind::Token> = Param::new("target-species");
}

fhir_dsl_runtime::searchable!(AdministrableProductDefinition: );
