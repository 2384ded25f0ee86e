//! The BiologicallyDerivedProduct resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Attachment, CodeableConcept, Coding, Contained, Extension, Extra, Identifier, Meta, Narrative, Organization,
    Patient, Period, Practitioner, PractitionerRole, Quantity, Range, Ratio, Reference, ServiceRequest, parts,
};
use crate::{DateTime, Param, kind};

/// The
/// [`BiologicallyDerivedProduct`](https://hl7.org/fhir/R5/biologicallyderivedproduct-definitions.html#BiologicallyDerivedProduct)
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
    /// `productCategory`: Coding, 0..1.
    pub product_category: Option<Coding>,
    /// `productCode`: CodeableConcept, 0..1.
    pub product_code: Option<CodeableConcept>,
    /// `parent`: Reference, 0..*.
    pub parent: Vec<Reference<BiologicallyDerivedProduct>>,
    /// `request`: Reference, 0..*.
    pub request: Vec<Reference<ServiceRequest>>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `biologicalSourceEvent`: Identifier, 0..1.
    pub biological_source_event: Option<Identifier>,
    /// `processingFacility`: Reference, 0..*.
    pub processing_facility: Vec<Reference<Organization>>,
    /// `division`: string, 0..1.
    pub division: Option<String>,
    /// `productStatus`: Coding, 0..1.
    pub product_status: Option<Coding>,
    /// `expirationDate`: dateTime, 0..1.
    pub expiration_date: Option<DateTime>,
    /// `collection`: BiologicallyDerivedProduct.collection, 0..1.
    pub collection: Option<BiologicallyDerivedProductCollection>,
    /// `storageTempRequirements`: Range, 0..1.
    pub storage_temp_requirements: Option<Range>,
    /// `property`: BiologicallyDerivedProduct.property, 0..*.
    pub property: Vec<BiologicallyDerivedProductProperty>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    BiologicallyDerivedProduct 51: id meta implicit_rules language text contained extension modifier_extension
    product_category product_code parent request identifier biological_source_event processing_facility division
    product_status expiration_date collection storage_temp_requirements property
}

json!(BiologicallyDerivedProduct);

/// The
/// [`BiologicallyDerivedProduct.collection`](https://hl7.org/fhir/R5/biologicallyderivedproduct-definitions.html#BiologicallyDerivedProduct.collection)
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

record! { BiologicallyDerivedProductCollection 52: id extension modifier_extension collector source collected }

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
/// [`BiologicallyDerivedProduct.property`](https://hl7.org/fhir/R5/biologicallyderivedproduct-definitions.html#BiologicallyDerivedProduct.property)
/// element.
#[derive(Clone)]
pub struct BiologicallyDerivedProductProperty {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `value[x]`: 1..1.
    pub value: Option<BiologicallyDerivedProductPropertyValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { BiologicallyDerivedProductProperty 53: id extension modifier_extension r#type value }

/// The types of `BiologicallyDerivedProduct.property.value[x]`.
#[derive(Clone)]
pub enum BiologicallyDerivedProductPropertyValue {
    /// `valueBoolean`
    Boolean(bool),
    /// `valueInteger`
    Integer(i32),
    /// `valueCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `valuePeriod`
    Period(Period),
    /// `valueQuantity`
    Quantity(Quantity),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueRatio`
    Ratio(Box<Ratio>),
    /// `valueString`
    String(String),
    /// `valueAttachment`
    Attachment(Box<Attachment>),
}

choice! {
    BiologicallyDerivedProductPropertyValue "value": 0 Boolean 1 Integer 2 CodeableConcept 3 Period 4 Quantity 5 Range
    6 Ratio 7 String 8 Attachment
}

choice_from! {
    BiologicallyDerivedProductPropertyValue: Boolean(bool) Integer(i32) CodeableConcept(CodeableConcept) Period(Period)
    Quantity(Quantity) Range(Range) Ratio(Ratio) String(String) Attachment(Attachment)
}

resource!(BiologicallyDerivedProduct D0 D1 D4);

impl BiologicallyDerivedProduct {
    /// `biological-source-event`: a token parameter on `BiologicallyDerivedProduct.biologicalSourceEvent`.
    pub const BIOLOGICAL_SOURCE_EVENT: Param<Self, kind::Token<kind::Identifiers>> =
        Param::new("biological-source-event");
    /// `code`: a token parameter on `BiologicallyDerivedProduct.productCode`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `collector`: a reference parameter on `BiologicallyDerivedProduct.collection.collector`, to Practitioner or
    /// PractitionerRole.
    pub const COLLECTOR: Param<Self, kind::Reference<(Practitioner, PractitionerRole)>> = Param::new("collector");
    /// `identifier`: a token parameter on `BiologicallyDerivedProduct.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `product-category`: a token parameter on `BiologicallyDerivedProduct.productCategory`.
    pub const PRODUCT_CATEGORY: Param<Self, kind::Token> = Param::new("product-category");
    /// `product-status`: a token parameter on `BiologicallyDerivedProduct.productStatus`.
    pub const PRODUCT_STATUS: Param<Self, kind::Token> = Param::new("product-status");
    /// `request`: a reference parameter on `BiologicallyDerivedProduct.request`, to ServiceRequest.
    pub const REQUEST: Param<Self, kind::Reference<ServiceRequest>> = Param::new("request");
    /// `serial-number`: a token parameter on `BiologicallyDerivedProduct.identifier`.
    pub const SERIAL_NUMBER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("serial-number");
}

fhir_dsl_runtime::searchable!(BiologicallyDerivedProduct: );
