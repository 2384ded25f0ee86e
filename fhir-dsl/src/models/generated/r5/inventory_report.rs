//! The InventoryReport resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, BiologicallyDerivedProduct, CodeableConcept, CodeableReference, Contained, Device, Extension, Extra,
    Identifier, InventoryCountType, InventoryItem, InventoryReportStatus, Location, Medication, Meta, Narrative,
    NutritionProduct, Patient, Period, Practitioner, Quantity, Reference, RelatedPerson, parts,
};
use crate::{DateTime, Param, kind};

/// The [`InventoryReport`](https://hl7.org/fhir/R5/inventoryreport-definitions.html#InventoryReport) resource.
#[derive(Clone)]
pub struct InventoryReport {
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
    pub status: Option<InventoryReportStatus>,
    /// `countType`: code, 1..1. It can change the meaning of the rest.
    pub count_type: Option<InventoryCountType>,
    /// `operationType`: CodeableConcept, 0..1.
    pub operation_type: Option<CodeableConcept>,
    /// `operationTypeReason`: CodeableConcept, 0..1.
    pub operation_type_reason: Option<CodeableConcept>,
    /// `reportedDateTime`: dateTime, 1..1.
    pub reported_date_time: Option<DateTime>,
    /// `reporter`: Reference, 0..1.
    pub reporter: Option<Reference<(Device, Patient, Practitioner, RelatedPerson)>>,
    /// `reportingPeriod`: Period, 0..1.
    pub reporting_period: Option<Period>,
    /// `inventoryListing`: InventoryReport.inventoryListing, 0..*.
    pub inventory_listing: Vec<InventoryReportInventoryListing>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    InventoryReport 443: id meta implicit_rules language text contained extension modifier_extension identifier status
    count_type operation_type operation_type_reason reported_date_time reporter reporting_period inventory_listing note
}

json!(InventoryReport);

/// The
/// [`InventoryReport.inventoryListing`](https://hl7.org/fhir/R5/inventoryreport-definitions.html#InventoryReport.inventoryListing)
/// element.
#[derive(Clone)]
pub struct InventoryReportInventoryListing {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `location`: Reference, 0..1.
    pub location: Option<Reference<Location>>,
    /// `itemStatus`: CodeableConcept, 0..1.
    pub item_status: Option<CodeableConcept>,
    /// `countingDateTime`: dateTime, 0..1.
    pub counting_date_time: Option<DateTime>,
    /// `item`: InventoryReport.inventoryListing.item, 0..*.
    pub item: Vec<InventoryReportInventoryListingItem>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    InventoryReportInventoryListing 444: id extension modifier_extension location item_status counting_date_time item
}

/// The
/// [`InventoryReport.inventoryListing.item`](https://hl7.org/fhir/R5/inventoryreport-definitions.html#InventoryReport.inventoryListing.item)
/// element.
#[derive(Clone)]
pub struct InventoryReportInventoryListingItem {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `category`: CodeableConcept, 0..1.
    pub category: Option<CodeableConcept>,
    /// `quantity`: Quantity, 1..1.
    pub quantity: Option<Quantity>,
    /// `item`: CodeableReference to BiologicallyDerivedProduct or Device or InventoryItem or Medication or
    /// NutritionProduct, 1..1.
    pub item: Option<CodeableReference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { InventoryReportInventoryListingItem 445: id extension modifier_extension category quantity item }

resource!(InventoryReport D1 D1 D7);

impl InventoryReport {
    /// `identifier`: a token parameter on `InventoryReport.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `item`: a token parameter on `InventoryReport.inventoryListing.item.item.concept`.
    pub const ITEM: Param<Self, kind::Token> = Param::new("item");
    /// `item-reference`: a reference parameter on `InventoryReport.inventoryListing.item.item.reference`, to
    /// BiologicallyDerivedProduct or Device or InventoryItem or Medication or NutritionProduct.
    pub const ITEM_REFERENCE: Param<
        Self,
        kind::Reference<(BiologicallyDerivedProduct, Device, InventoryItem, Medication, NutritionProduct)>,
    > = Param::new("item-reference");
    /// `status`: a token parameter on `InventoryReport.status`.
    pub const STATUS: Param<Self, kind::Token<InventoryReportStatus>> = Param::new("status");
}

fhir_dsl_runtime::searchable!(InventoryReport: );
