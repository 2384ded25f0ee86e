//! The Group resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Device, Extension, Extra, GroupType, Identifier, Medication, Meta, Narrative,
    Organization, Patient, Period, Practitioner, PractitionerRole, Quantity, Range, Reference, RelatedPerson,
    Substance, parts,
};
use crate::{Param, kind};

/// The [`Group`](https://hl7.org/fhir/R4/group-definitions.html#Group) resource.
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
    Group 273: id meta implicit_rules language text contained extension modifier_extension identifier active r#type
    actual code name quantity managing_entity characteristic member
}

json!(Group);

/// The [`Group.characteristic`](https://hl7.org/fhir/R4/group-definitions.html#Group.characteristic) element.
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

record! { GroupCharacteristic 274: id extension modifier_extension code value exclude period }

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

choice_from! {
    GroupCharacteristicValue: CodeableConcept(CodeableConcept) Boolean(bool) Quantity(Quantity) Range(Range)
    Reference(Reference)
}

/// The [`Group.member`](https://hl7.org/fhir/R4/group-definitions.html#Group.member) element.
#[derive(Clone)]
pub struct GroupMember {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `entity`: Reference, 1..1.
    pub entity: Option<Reference<(Device, Group, Medication, Patient, Practitioner, PractitionerRole, Substance)>>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `inactive`: boolean, 0..1.
    pub inactive: Option<bool>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { GroupMember 275: id extension modifier_extension entity period inactive }

resource!(Group D0 D7 D1);

impl Group {
    /// `actual`: a token parameter on `Group.actual`.
    pub const ACTUAL: Param<Self, kind::Token<bool>> = Param::new("actual");
    /// `characteristic`: a token parameter on `Group.characteristic.code`.
    pub const CHARACTERISTIC: Param<Self, kind::Token> = Param::new("characteristic");
    /// `characteristic-value`: a composite parameter on `Group.characteristic`, of `characteristic` and `value`.
    pub const CHARACTERISTIC_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("characteristic-value");
    /// `code`: a token parameter on `Group.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `exclude`: a token parameter on `Group.characteristic.exclude`.
    pub const EXCLUDE: Param<Self, kind::Token<bool>> = Param::new("exclude");
    /// `identifier`: a token parameter on `Group.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `managing-entity`: a reference parameter on `Group.managingEntity`, to Organization or Practitioner or
    /// PractitionerRole or RelatedPerson.
    pub const MANAGING_ENTITY: Param<
        Self,
        kind::Reference<(Organization, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("managing-entity");
    /// `member`: a reference parameter on `Group.member.entity`, to Device or Group or Medication or Patient or
    /// Practitioner or PractitionerRole or Substance.
    pub const MEMBER: Param<
        Self,
        kind::Reference<(Device, Group, Medication, Patient, Practitioner, PractitionerRole, Substance)>,
    > = Param::new("member");
    /// `type`: a token parameter on `Group.type`.
    pub const TYPE: Param<Self, kind::Token<GroupType>> = Param::new("type");
    /// `value`: a token parameter on `(Group.characteristic.value as CodeableConcept) | (Group.characteristic.value as
    /// boolean)`.
    pub const VALUE: Param<Self, kind::Token> = Param::new("value");
}

fhir_dsl_runtime::searchable!(Group: Device, Patient, Practitioner);
