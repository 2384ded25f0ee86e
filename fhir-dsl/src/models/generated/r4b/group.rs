//! The Group resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Device, Extension, Extra, GroupType, Identifier, Medication, Meta, Narrative,
    Organization, Patient, Period, Practitioner, PractitionerRole, Quantity, Range, Reference, RelatedPerson,
    Substance, parts,
};

/// The [`Group`](https://hl7.org/fhir/R4B/group-definitions.html#Group) resource.
#[derive(Clone)]
pub struct Group {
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
    /// `active`: boolean, 0..1.
    pub active: Option<bool>,
    /// `type`: code, 1..1.
    pub r#type: Option<GroupType>,
    /// `actual`: boolean, 1..1.
    pub actual: Option<bool>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `quantity`: unsignedInt, 0..1.
    pub quantity: Option<u32>,
    /// `managingEntity`: Reference, 0..1.
    pub managing_entity: Option<Reference<(Organization, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `characteristic`: Group.characteristic, 0..*.
    pub characteristic: Vec<GroupCharacteristic>,
    /// `member`: Group.member, 0..*.
    pub member: Vec<GroupMember>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Group 318: id meta implicit_rules language text contained extension modifier_extension identifier active r#type
    actual code name quantity managing_entity characteristic member
}

json!(Group);

/// The [`Group.characteristic`](https://hl7.org/fhir/R4B/group-definitions.html#Group.characteristic) element.
#[derive(Clone)]
pub struct GroupCharacteristic {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `value[x]`: 1..1.
    pub value: Option<GroupCharacteristicValue>,
    /// `exclude`: boolean, 1..1.
    pub exclude: Option<bool>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { GroupCharacteristic 319: id extension modifier_extension code value exclude period }

/// The types of `Group.characteristic.value[x]`.
#[derive(Clone)]
pub enum GroupCharacteristicValue {
    /// `valueCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `valueBoolean`
    Boolean(bool),
    /// `valueQuantity`
    Quantity(Quantity),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueReference`
    Reference(Reference),
}

choice! { GroupCharacteristicValue "value": 0 CodeableConcept 1 Boolean 2 Quantity 3 Range 4 Reference }

/// The [`Group.member`](https://hl7.org/fhir/R4B/group-definitions.html#Group.member) element.
#[derive(Clone)]
pub struct GroupMember {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `entity`: Reference, 1..1.
    pub entity: Option<
        Reference<(Device, Group, Medication, Patient, Practitioner, PractitionerRole, RelatedPerson, Substance)>,
    >,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `inactive`: boolean, 0..1.
    pub inactive: Option<bool>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { GroupMember 320: id extension modifier_extension entity period inactive }

resource!(Group D0 D7 D4);
