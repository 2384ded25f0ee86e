//! The BiologicallyDerivedProduct resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    BiologicallyDerivedProductCategory, BiologicallyDerivedProductStatus, BiologicallyDerivedProductStorageScale,
    CodeableConcept, Contained, Extension, Extra, Identifier, Meta, Narrative, Organization, Patient, Period,
    Practitioner, PractitionerRole, Reference, ServiceRequest, Substance, parts,
};
use crate::{DateTime, Decimal};

/// The
/// [`BiologicallyDerivedProduct`](https://hl7.org/fhir/R4B/biologicallyderivedproduct-definitions.html#BiologicallyDerivedProduct)
/// resource.
#[derive(Clone)]
pub struct BiologicallyDerivedProduct {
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
    /// `productCategory`: code, 0..1.
    pub product_category: Option<BiologicallyDerivedProductCategory>,
    /// `productCode`: CodeableConcept, 0..1.
    pub product_code: Option<CodeableConcept>,
    /// `status`: code, 0..1.
    pub status: Option<BiologicallyDerivedProductStatus>,
    /// `request`: Reference, 0..*.
    pub request: Vec<Reference<ServiceRequest>>,
    /// `quantity`: integer, 0..1.
    pub quantity: Option<i32>,
    /// `parent`: Reference, 0..*.
    pub parent: Vec<Reference<BiologicallyDerivedProduct>>,
    /// `collection`: BiologicallyDerivedProduct.collection, 0..1.
    pub collection: Option<BiologicallyDerivedProductCollection>,
    /// `processing`: BiologicallyDerivedProduct.processing, 0..*.
    pub processing: Vec<BiologicallyDerivedProductProcessing>,
    /// `manipulation`: BiologicallyDerivedProduct.manipulation, 0..1.
    pub manipulation: Option<BiologicallyDerivedProductManipulation>,
    /// `storage`: BiologicallyDerivedProduct.storage, 0..*.
    pub storage: Vec<BiologicallyDerivedProductStorage>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    BiologicallyDerivedProduct 31: id meta implicit_rules language text contained extension modifier_extension
    identifier product_category product_code status request quantity parent collection processing manipulation storage
}

json!(BiologicallyDerivedProduct);

/// The
/// [`BiologicallyDerivedProduct.collection`](https://hl7.org/fhir/R4B/biologicallyderivedproduct-definitions.html#BiologicallyDerivedProduct.collection)
/// element.
#[derive(Clone)]
pub struct BiologicallyDerivedProductCollection {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `collector`: Reference, 0..1.
    pub collector: Option<Reference<(Practitioner, PractitionerRole)>>,
    /// `source`: Reference, 0..1.
    pub source: Option<Reference<(Organization, Patient)>>,
    /// `collected[x]`: 0..1.
    pub collected: Option<BiologicallyDerivedProductCollectionCollected>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { BiologicallyDerivedProductCollection 32: id extension modifier_extension collector source collected }

/// The types of `BiologicallyDerivedProduct.collection.collected[x]`.
#[derive(Clone)]
pub enum BiologicallyDerivedProductCollectionCollected {
    /// `collectedDateTime`
    DateTime(DateTime),
    /// `collectedPeriod`
    Period(Period),
}

choice! { BiologicallyDerivedProductCollectionCollected "collected": 0 DateTime 1 Period }

choice_from! { BiologicallyDerivedProductCollectionCollected: DateTime(DateTime) Period(Period) }

/// The
/// [`BiologicallyDerivedProduct.manipulation`](https://hl7.org/fhir/R4B/biologicallyderivedproduct-definitions.html#BiologicallyDerivedProduct.manipulation)
/// element.
#[derive(Clone)]
pub struct BiologicallyDerivedProductManipulation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `time[x]`: 0..1.
    pub time: Option<BiologicallyDerivedProductManipulationTime>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { BiologicallyDerivedProductManipulation 33: id extension modifier_extension description time }

/// The types of `BiologicallyDerivedProduct.manipulation.time[x]`.
#[derive(Clone)]
pub enum BiologicallyDerivedProductManipulationTime {
    /// `timeDateTime`
    DateTime(DateTime),
    /// `timePeriod`
    Period(Period),
}

choice! { BiologicallyDerivedProductManipulationTime "time": 0 DateTime 1 Period }

choice_from! { BiologicallyDerivedProductManipulationTime: DateTime(DateTime) Period(Period) }

/// The
/// [`BiologicallyDerivedProduct.processing`](https://hl7.org/fhir/R4B/biologicallyderivedproduct-definitions.html#BiologicallyDerivedProduct.processing)
/// element.
#[derive(Clone)]
pub struct BiologicallyDerivedProductProcessing {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `procedure`: CodeableConcept, 0..1.
    pub procedure: Option<CodeableConcept>,
    /// `additive`: Reference, 0..1.
    pub additive: Option<Reference<Substance>>,
    /// `time[x]`: 0..1.
    pub time: Option<BiologicallyDerivedProductProcessingTime>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { BiologicallyDerivedProductProcessing 34: id extension modifier_extension description procedure additive time }

/// The types of `BiologicallyDerivedProduct.processing.time[x]`.
#[derive(Clone)]
pub enum BiologicallyDerivedProductProcessingTime {
    /// `timeDateTime`
    DateTime(DateTime),
    /// `timePeriod`
    Period(Period),
}

choice! { BiologicallyDerivedProductProcessingTime "time": 0 DateTime 1 Period }

choice_from! { BiologicallyDerivedProductProcessingTime: DateTime(DateTime) Period(Period) }

/// The
/// [`BiologicallyDerivedProduct.storage`](https://hl7.org/fhir/R4B/biologicallyderivedproduct-definitions.html#BiologicallyDerivedProduct.storage)
/// element.
#[derive(Clone)]
pub struct BiologicallyDerivedProductStorage {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `temperature`: decimal, 0..1.
    pub temperature: Option<Decimal>,
    /// `scale`: code, 0..1.
    pub scale: Option<BiologicallyDerivedProductStorageScale>,
    /// `duration`: Period, 0..1.
    pub duration: Option<Period>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { BiologicallyDerivedProductStorage 35: id extension modifier_extension description temperature scale duration }

resource!(BiologicallyDerivedProduct D0 D1 D2);

fhir_dsl_runtime::searchable!(BiologicallyDerivedProduct: );
