//! The InventoryItem resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Address, Annotation, BiologicallyDerivedProduct, CodeableConcept, Coding, CommonLanguages, Contained, Device,
    DeviceDefinition, Duration, Extension, Extra, Identifier, InventoryItemStatus, Location, Medication,
    MedicationKnowledge, Meta, Narrative, NutritionProduct, Organization, Patient, Quantity, Range, Ratio, Reference,
    parts,
};
use crate::{DateTime, Decimal, Param, kind};

/// The [`InventoryItem`](https://hl7.org/fhir/R5/inventoryitem-definitions.html#InventoryItem) resource.
#[derive(Clone)]
pub struct InventoryItem {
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
    /// `status`: code, 1..1.
    pub status: Option<InventoryItemStatus>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `code`: CodeableConcept, 0..*.
    pub code: Vec<CodeableConcept>,
    /// `name`: InventoryItem.name, 0..*.
    pub name: Vec<InventoryItemName>,
    /// `responsibleOrganization`: InventoryItem.responsibleOrganization, 0..*.
    pub responsible_organization: Vec<InventoryItemResponsibleOrganization>,
    /// `description`: InventoryItem.description, 0..1.
    pub description: Option<InventoryItemDescription>,
    /// `inventoryStatus`: CodeableConcept, 0..*.
    pub inventory_status: Vec<CodeableConcept>,
    /// `baseUnit`: CodeableConcept, 0..1.
    pub base_unit: Option<CodeableConcept>,
    /// `netContent`: Quantity, 0..1.
    pub net_content: Option<Quantity>,
    /// `association`: InventoryItem.association, 0..*.
    pub association: Vec<InventoryItemAssociation>,
    /// `characteristic`: InventoryItem.characteristic, 0..*.
    pub characteristic: Vec<InventoryItemCharacteristic>,
    /// `instance`: InventoryItem.instance, 0..1.
    pub instance: Option<InventoryItemInstance>,
    /// `productReference`: Reference, 0..1.
    pub product_reference: Option<Reference<(BiologicallyDerivedProduct, Device, Medication, NutritionProduct)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    InventoryItem 436: id meta implicit_rules language text contained extension modifier_extension identifier status
    category code name responsible_organization description inventory_status base_unit net_content association
    characteristic instance product_reference
}

json!(InventoryItem);

/// The [`InventoryItem.association`](https://hl7.org/fhir/R5/inventoryitem-definitions.html#InventoryItem.association)
/// element.
#[derive(Clone)]
pub struct InventoryItemAssociation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `associationType`: CodeableConcept, 1..1.
    pub association_type: Option<CodeableConcept>,
    /// `relatedItem`: Reference, 1..1.
    pub related_item: Option<
        Reference<(
            BiologicallyDerivedProduct,
            Device,
            DeviceDefinition,
            InventoryItem,
            Medication,
            MedicationKnowledge,
            NutritionProduct,
        )>,
    >,
    /// `quantity`: Ratio, 1..1.
    pub quantity: Option<Ratio>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { InventoryItemAssociation 437: id extension modifier_extension association_type related_item quantity }

/// The
/// [`InventoryItem.characteristic`](https://hl7.org/fhir/R5/inventoryitem-definitions.html#InventoryItem.characteristic)
/// element.
#[derive(Clone)]
pub struct InventoryItemCharacteristic {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `characteristicType`: CodeableConcept, 1..1.
    pub characteristic_type: Option<CodeableConcept>,
    /// `value[x]`: 1..1.
    pub value: Option<InventoryItemCharacteristicValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { InventoryItemCharacteristic 438: id extension modifier_extension characteristic_type value }

/// The types of `InventoryItem.characteristic.value[x]`.
#[derive(Clone)]
pub enum InventoryItemCharacteristicValue {
    /// `valueString`
    String(String),
    /// `valueInteger`
    Integer(i32),
    /// `valueDecimal`
    Decimal(Decimal),
    /// `valueBoolean`
    Boolean(bool),
    /// `valueUrl`
    Url(String),
    /// `valueDateTime`
    DateTime(DateTime),
    /// `valueQuantity`
    Quantity(Quantity),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueRatio`
    Ratio(Box<Ratio>),
    /// `valueAnnotation`
    Annotation(Box<Annotation>),
    /// `valueAddress`
    Address(Box<Address>),
    /// `valueDuration`
    Duration(Duration),
    /// `valueCodeableConcept`
    CodeableConcept(CodeableConcept),
}

choice! {
    InventoryItemCharacteristicValue "value": 0 String 1 Integer 2 Decimal 3 Boolean 4 Url 5 DateTime 6 Quantity 7 Range
    8 Ratio 9 Annotation 10 Address 11 Duration 12 CodeableConcept
}

choice_from! {
    InventoryItemCharacteristicValue: Integer(i32) Decimal(Decimal) Boolean(bool) DateTime(DateTime) Quantity(Quantity)
    Range(Range) Ratio(Ratio) Annotation(Annotation) Address(Address) Duration(Duration)
    CodeableConcept(CodeableConcept)
}

/// The [`InventoryItem.description`](https://hl7.org/fhir/R5/inventoryitem-definitions.html#InventoryItem.description)
/// element.
#[derive(Clone)]
pub struct InventoryItemDescription {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `language`: code, 0..1.
    pub language: Option<CommonLanguages>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { InventoryItemDescription 439: id extension modifier_extension language description }

/// The [`InventoryItem.instance`](https://hl7.org/fhir/R5/inventoryitem-definitions.html#InventoryItem.instance)
/// element.
#[derive(Clone)]
pub struct InventoryItemInstance {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `lotNumber`: string, 0..1.
    pub lot_number: Option<String>,
    /// `expiry`: dateTime, 0..1.
    pub expiry: Option<DateTime>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference<(Organization, Patient)>>,
    /// `location`: Reference, 0..1.
    pub location: Option<Reference<Location>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { InventoryItemInstance 440: id extension modifier_extension identifier lot_number expiry subject location }

/// The [`InventoryItem.name`](https://hl7.org/fhir/R5/inventoryitem-definitions.html#InventoryItem.name) element.
#[derive(Clone)]
pub struct InventoryItemName {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `nameType`: Coding, 1..1.
    pub name_type: Option<Coding>,
    /// `language`: code, 1..1.
    pub language: Option<CommonLanguages>,
    /// `name`: string, 1..1.
    pub name: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { InventoryItemName 441: id extension modifier_extension name_type language name }

/// The
/// [`InventoryItem.responsibleOrganization`](https://hl7.org/fhir/R5/inventoryitem-definitions.html#InventoryItem.responsibleOrganization)
/// element.
#[derive(Clone)]
pub struct InventoryItemResponsibleOrganization {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `role`: CodeableConcept, 1..1.
    pub role: Option<CodeableConcept>,
    /// `organization`: Reference, 1..1.
    pub organization: Option<Reference<Organization>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { InventoryItemResponsibleOrganization 442: id extension modifier_extension role organization }

resource!(InventoryItem D1 D1 D6);

impl InventoryItem {
    /// `code`: a token parameter on `InventoryItem.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `identifier`: a token parameter on `InventoryItem.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `status`: a token parameter on `InventoryItem.status`.
    pub const STATUS: Param<Self, kind::Token<InventoryItemStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `InventoryItem.instance.subject`, to Organization or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Organization, Patient)>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(InventoryItem: );
