//! The DeviceAssociation resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    BodyStructure, CodeableConcept, Contained, Device, DeviceAssociationStatus, DeviceAssociationStatusReason,
    Extension, Extra, Group, Identifier, Meta, Narrative, Patient, Period, Practitioner, Reference, RelatedPerson,
    parts,
};
use crate::{Param, kind};

/// The [`DeviceAssociation`](https://hl7.org/fhir/R5/deviceassociation-definitions.html#DeviceAssociation) resource.
#[derive(Clone)]
pub struct DeviceAssociation {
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
    /// `device`: Reference, 1..1.
    pub device: Option<Reference<Device>>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `status`: CodeableConcept, 1..1.
    pub status: Option<CodeableConcept>,
    /// `statusReason`: CodeableConcept, 0..*.
    pub status_reason: Vec<CodeableConcept>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference<(Device, Group, Patient, Practitioner, RelatedPerson)>>,
    /// `bodyStructure`: Reference, 0..1.
    pub body_structure: Option<Reference<BodyStructure>>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `operation`: DeviceAssociation.operation, 0..*.
    pub operation: Vec<DeviceAssociationOperation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    DeviceAssociation 242: id meta implicit_rules language text contained extension modifier_extension identifier device
    category status status_reason subject body_structure period operation
}

json!(DeviceAssociation);

impl DeviceAssociation {
    /// What `status` has from its required value set.
    #[inline]
    pub fn status_code(&self) -> Option<DeviceAssociationStatus> {
        self.status.as_ref().and_then(|value| DeviceAssociationStatus::from_codings(&value.coding))
    }

    /// What `statusReason` has from its required value set.
    #[inline]
    pub fn status_reason_code(&self) -> Vec<DeviceAssociationStatusReason> {
        self.status_reason
            .iter()
            .filter_map(|value| DeviceAssociationStatusReason::from_codings(&value.coding))
            .collect()
    }
}

/// The
/// [`DeviceAssociation.operation`](https://hl7.org/fhir/R5/deviceassociation-definitions.html#DeviceAssociation.operation)
/// element.
#[derive(Clone)]
pub struct DeviceAssociationOperation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `status`: CodeableConcept, 1..1.
    pub status: Option<CodeableConcept>,
    /// `operator`: Reference, 0..*.
    pub operator: Vec<Reference<(Patient, Practitioner, RelatedPerson)>>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DeviceAssociationOperation 243: id extension modifier_extension status operator period }

resource!(DeviceAssociation D0 D5 D1);

impl DeviceAssociation {
    /// `device`: a reference parameter on `DeviceAssociation.device`, to Device.
    pub const DEVICE: Param<Self, kind::Reference<Device>> = Param::new("device");
    /// `identifier`: a token parameter on `DeviceAssociation.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `operator`: a reference parameter on `DeviceAssociation.operation.operator`, to Patient or Practitioner or
    /// RelatedPerson.
    pub const OPERATOR: Param<Self, kind::Reference<(Patient, Practitioner, RelatedPerson)>> = Param::new("operator");
    /// `patient`: a reference parameter on `DeviceAssociation.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `status`: a token parameter on `DeviceAssociation.status`.
    pub const STATUS: Param<Self, kind::Token<DeviceAssociationStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `DeviceAssociation.subject.where(resolve() is Patient)`, to Patient.
    pub const SUBJECT: Param<Self, kind::Reference<Patient>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(DeviceAssociation: Device, Patient, Practitioner);
