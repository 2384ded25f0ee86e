//! The SupplyDelivery resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Contract, Device, Extension, Extra, Identifier, Location, Medication, Meta, Narrative,
    Organization, Patient, Period, Practitioner, PractitionerRole, Quantity, Reference, Substance,
    SupplyDeliveryStatus, SupplyItemType, SupplyRequest, Timing, parts,
};
use crate::{DateTime, Param, kind};

/// The [`SupplyDelivery`](https://hl7.org/fhir/R4B/supplydelivery-definitions.html#SupplyDelivery) resource.
#[derive(Clone)]
pub struct SupplyDelivery {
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
    pub based_on: Vec<Reference<SupplyRequest>>,
    /// `partOf`: Reference, 0..*.
    pub part_of: Vec<Reference<(Contract, SupplyDelivery)>>,
    /// `status`: code, 0..1. It can change the meaning of the rest.
    pub status: Option<SupplyDeliveryStatus>,
    /// `patient`: Reference, 0..1.
    pub patient: Option<Reference<Patient>>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `suppliedItem`: SupplyDelivery.suppliedItem, 0..1.
    pub supplied_item: Option<SupplyDeliverySuppliedItem>,
    /// `occurrence[x]`: 0..1.
    pub occurrence: Option<SupplyDeliveryOccurrence>,
    /// `supplier`: Reference, 0..1.
    pub supplier: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `destination`: Reference, 0..1.
    pub destination: Option<Reference<Location>>,
    /// `receiver`: Reference, 0..*.
    pub receiver: Vec<Reference<(Practitioner, PractitionerRole)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SupplyDelivery 612: id meta implicit_rules language text contained extension modifier_extension identifier based_on
    part_of status patient r#type supplied_item occurrence supplier destination receiver
}

json!(SupplyDelivery);

impl SupplyDelivery {
    /// What `type` has from its required value set.
    #[inline]
    pub fn type_code(&self) -> Option<SupplyItemType> {
        self.r#type.as_ref().and_then(|value| SupplyItemType::from_codings(&value.coding))
    }
}

/// The types of `SupplyDelivery.occurrence[x]`.
#[derive(Clone)]
pub enum SupplyDeliveryOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Period),
    /// `occurrenceTiming`
    Timing(Box<Timing>),
}

choice! { SupplyDeliveryOccurrence "occurrence": 0 DateTime 1 Period 2 Timing }

choice_from! { SupplyDeliveryOccurrence: DateTime(DateTime) Period(Period) Timing(Timing) }

/// The
/// [`SupplyDelivery.suppliedItem`](https://hl7.org/fhir/R4B/supplydelivery-definitions.html#SupplyDelivery.suppliedItem)
/// element.
#[derive(Clone)]
pub struct SupplyDeliverySuppliedItem {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `item[x]`: 0..1.
    pub item: Option<SupplyDeliverySuppliedItemItem>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SupplyDeliverySuppliedItem 613: id extension modifier_extension quantity item }

/// The types of `SupplyDelivery.suppliedItem.item[x]`.
#[derive(Clone)]
pub enum SupplyDeliverySuppliedItemItem {
    /// `itemCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `itemReference`
    Reference(Reference<(Device, Medication, Substance)>),
}

choice! { SupplyDeliverySuppliedItemItem "item": 0 CodeableConcept 1 Reference }

choice_from! {
    SupplyDeliverySuppliedItemItem: CodeableConcept(CodeableConcept)
    Reference(Reference<(Device, Medication, Substance)>)
}

resource!(SupplyDelivery D2 D0 D4);

impl SupplyDelivery {
    /// `identifier`: a token parameter on `SupplyDelivery.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `patient`: a reference parameter on `SupplyDelivery.patient`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `receiver`: a reference parameter on `SupplyDelivery.receiver`, to Practitioner or PractitionerRole.
    pub const RECEIVER: Param<Self, kind::Reference<(Practitioner, PractitionerRole)>> = Param::new("receiver");
    /// `status`: a token parameter on `SupplyDelivery.status`.
    pub const STATUS: Param<Self, kind::Token<SupplyDeliveryStatus>> = Param::new("status");
    /// `supplier`: a reference parameter on `SupplyDelivery.supplier`, to Organization or Practitioner or
    /// PractitionerRole.
    pub const SUPPLIER: Param<Self, kind::Reference<(Organization, Practitioner, PractitionerRole)>> =
        Param::new("supplier");
}

fhir_dsl_runtime::searchable!(SupplyDelivery: Patient, Practitioner);
