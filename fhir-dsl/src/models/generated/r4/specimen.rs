//! The Specimen resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, CodeableConcept, Contained, Device, Duration, Extension, Extra, Group, Identifier, Location, Meta,
    Narrative, Patient, Period, Practitioner, PractitionerRole, Quantity, Reference, ServiceRequest, SpecimenStatus,
    Substance, parts,
};
use crate::{DateTime, Param, kind};

/// The [`Specimen`](https://hl7.org/fhir/R4/specimen-definitions.html#Specimen) resource.
#[derive(Clone)]
pub struct Specimen {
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
    /// `accessionIdentifier`: Identifier, 0..1.
    pub accession_identifier: Option<Identifier>,
    /// `status`: code, 0..1. It can change the meaning of the rest.
    pub status: Option<SpecimenStatus>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference<(Device, Group, Location, Patient, Substance)>>,
    /// `receivedTime`: dateTime, 0..1.
    pub received_time: Option<DateTime>,
    /// `parent`: Reference, 0..*.
    pub parent: Vec<Reference<Specimen>>,
    /// `request`: Reference, 0..*.
    pub request: Vec<Reference<ServiceRequest>>,
    /// `collection`: Specimen.collection, 0..1.
    pub collection: Option<SpecimenCollection>,
    /// `processing`: Specimen.processing, 0..*.
    pub processing: Vec<SpecimenProcessing>,
    /// `container`: Specimen.container, 0..*.
    pub container: Vec<SpecimenContainer>,
    /// `condition`: CodeableConcept, 0..*.
    pub condition: Vec<CodeableConcept>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Specimen 527: id meta implicit_rules language text contained extension modifier_extension identifier
    accession_identifier status r#type subject received_time parent request collection processing container condition
    note
}

json!(Specimen);

/// The [`Specimen.collection`](https://hl7.org/fhir/R4/specimen-definitions.html#Specimen.collection) element.
#[derive(Clone)]
pub struct SpecimenCollection {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `collector`: Reference, 0..1.
    pub collector: Option<Reference<(Practitioner, PractitionerRole)>>,
    /// `collected[x]`: 0..1.
    pub collected: Option<SpecimenCollectionCollected>,
    /// `duration`: Duration, 0..1.
    pub duration: Option<Duration>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `method`: CodeableConcept, 0..1.
    pub method: Option<CodeableConcept>,
    /// `bodySite`: CodeableConcept, 0..1.
    pub body_site: Option<CodeableConcept>,
    /// `fastingStatus[x]`: 0..1.
    pub fasting_status: Option<SpecimenCollectionFastingStatus>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SpecimenCollection 528: id extension modifier_extension collector collected duration quantity method body_site
    fasting_status
}

/// The types of `Specimen.collection.collected[x]`.
#[derive(Clone)]
pub enum SpecimenCollectionCollected {
    /// `collectedDateTime`
    DateTime(DateTime),
    /// `collectedPeriod`
    Period(Period),
}

choice! { SpecimenCollectionCollected "collected": 0 DateTime 1 Period }

choice_from! { SpecimenCollectionCollected: DateTime(DateTime) Period(Period) }

/// The types of `Specimen.collection.fastingStatus[x]`.
#[derive(Clone)]
pub enum SpecimenCollectionFastingStatus {
    /// `fastingStatusCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `fastingStatusDuration`
    Duration(Duration),
}

choice! { SpecimenCollectionFastingStatus "fastingStatus": 0 CodeableConcept 1 Duration }

choice_from! { SpecimenCollectionFastingStatus: CodeableConcept(CodeableConcept) Duration(Duration) }

/// The [`Specimen.container`](https://hl7.org/fhir/R4/specimen-definitions.html#Specimen.container) element.
#[derive(Clone)]
pub struct SpecimenContainer {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `capacity`: Quantity, 0..1.
    pub capacity: Option<Quantity>,
    /// `specimenQuantity`: Quantity, 0..1.
    pub specimen_quantity: Option<Quantity>,
    /// `additive[x]`: 0..1.
    pub additive: Option<SpecimenContainerAdditive>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SpecimenContainer 529: id extension modifier_extension identifier description r#type capacity specimen_quantity
    additive
}

/// The types of `Specimen.container.additive[x]`.
#[derive(Clone)]
pub enum SpecimenContainerAdditive {
    /// `additiveCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `additiveReference`
    Reference(Reference<Substance>),
}

choice! { SpecimenContainerAdditive "additive": 0 CodeableConcept 1 Reference }

choice_from! { SpecimenContainerAdditive: CodeableConcept(CodeableConcept) Reference(Reference<Substance>) }

/// The [`Specimen.processing`](https://hl7.org/fhir/R4/specimen-definitions.html#Specimen.processing) element.
#[derive(Clone)]
pub struct SpecimenProcessing {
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
    /// `additive`: Reference, 0..*.
    pub additive: Vec<Reference<Substance>>,
    /// `time[x]`: 0..1.
    pub time: Option<SpecimenProcessingTime>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SpecimenProcessing 530: id extension modifier_extension description procedure additive time }

/// The types of `Specimen.processing.time[x]`.
#[derive(Clone)]
pub enum SpecimenProcessingTime {
    /// `timeDateTime`
    DateTime(DateTime),
    /// `timePeriod`
    Period(Period),
}

choice! { SpecimenProcessingTime "time": 0 DateTime 1 Period }

choice_from! { SpecimenProcessingTime: DateTime(DateTime) Period(Period) }

resource!(Specimen D1 D7 D5);

impl Specimen {
    /// `accession`: a token parameter on `Specimen.accessionIdentifier`.
    pub const ACCESSION: Param<Self, kind::Token<kind::Identifiers>> = Param::new("accession");
    /// `bodysite`: a token parameter on `Specimen.collection.bodySite`.
    pub const BODYSITE: Param<Self, kind::Token> = Param::new("bodysite");
    /// `collected`: a date parameter on `Specimen.collection.collected`.
    pub const COLLECTED: Param<Self, kind::Date> = Param::new("collected");
    /// `collector`: a reference parameter on `Specimen.collection.collector`, to Practitioner or PractitionerRole.
    pub const COLLECTOR: Param<Self, kind::Reference<(Practitioner, PractitionerRole)>> = Param::new("collector");
    /// `container`: a token parameter on `Specimen.container.type`.
    pub const CONTAINER: Param<Self, kind::Token> = Param::new("container");
    /// `container-id`: a token parameter on `Specimen.container.identifier`.
    pub const CONTAINER_ID: Param<Self, kind::Token<kind::Identifiers>> = Param::new("container-id");
    /// `identifier`: a token parameter on `Specimen.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `parent`: a reference parameter on `Specimen.parent`, to Specimen.
    pub const PARENT: Param<Self, kind::Reference<Specimen>> = Param::new("parent");
    /// `patient`: a reference parameter on `Specimen.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `status`: a token parameter on `Specimen.status`.
    pub const STATUS: Param<Self, kind::Token<SpecimenStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `Specimen.subject`, to Device or Group or Location or Patient or Substance.
    pub const SUBJECT: Param<Self, kind::Reference<(Device, Group, Location, Patient, Substance)>> =
        Param::new("subject");
    /// `type`: a token parameter on `Specimen.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
}

fhir_dsl_runtime::searchable!(Specimen: Device, Patient, Practitioner);
