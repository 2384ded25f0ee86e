//! The CatalogEntry resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    ActivityDefinition, Binary, CatalogEntryRelationType, CodeableConcept, Contained, Device, Extension, Extra,
    HealthcareService, Identifier, Medication, Meta, Narrative, ObservationDefinition, Organization, Period,
    PlanDefinition, Practitioner, PractitionerRole, PublicationStatus, Reference, SpecimenDefinition, parts,
};
use crate::DateTime;

/// The [`CatalogEntry`](https://hl7.org/fhir/R4/catalogentry-definitions.html#CatalogEntry) resource.
#[derive(Clone)]
pub struct CatalogEntry {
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
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `orderable`: boolean, 1..1.
    pub orderable: Option<bool>,
    /// `referencedItem`: Reference, 1..1.
    pub referenced_item: Option<
        Reference<(
            ActivityDefinition,
            Binary,
            Device,
            HealthcareService,
            Medication,
            ObservationDefinition,
            Organization,
            PlanDefinition,
            Practitioner,
            PractitionerRole,
            SpecimenDefinition,
        )>,
    >,
    /// `additionalIdentifier`: Identifier, 0..*.
    pub additional_identifier: Vec<Identifier>,
    /// `classification`: CodeableConcept, 0..*.
    pub classification: Vec<CodeableConcept>,
    /// `status`: code, 0..1.
    pub status: Option<PublicationStatus>,
    /// `validityPeriod`: Period, 0..1.
    pub validity_period: Option<Period>,
    /// `validTo`: dateTime, 0..1.
    pub valid_to: Option<DateTime>,
    /// `lastUpdated`: dateTime, 0..1.
    pub last_updated: Option<DateTime>,
    /// `additionalCharacteristic`: CodeableConcept, 0..*.
    pub additional_characteristic: Vec<CodeableConcept>,
    /// `additionalClassification`: CodeableConcept, 0..*.
    pub additional_classification: Vec<CodeableConcept>,
    /// `relatedEntry`: CatalogEntry.relatedEntry, 0..*.
    pub related_entry: Vec<CatalogEntryRelatedEntry>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CatalogEntry 57: id meta implicit_rules language text contained extension modifier_extension identifier r#type
    orderable referenced_item additional_identifier classification status validity_period valid_to last_updated
    additional_characteristic additional_classification related_entry
}

json!(CatalogEntry);

/// The [`CatalogEntry.relatedEntry`](https://hl7.org/fhir/R4/catalogentry-definitions.html#CatalogEntry.relatedEntry)
/// element.
#[derive(Clone)]
pub struct CatalogEntryRelatedEntry {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `relationtype`: code, 1..1.
    pub relationtype: Option<CatalogEntryRelationType>,
    /// `item`: Reference, 1..1.
    pub item: Option<Reference<CatalogEntry>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CatalogEntryRelatedEntry 58: id extension modifier_extension relationtype item }

resource!(CatalogEntry D0 D1 D7);

fhir_dsl_runtime::searchable!(CatalogEntry: );
