//! The Specimen resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, BiologicallyDerivedProduct, BodyStructure, CodeableConcept, CodeableReference, Contained, Device,
    Duration, Extension, Extra, Group, Identifier, Location, Meta, Narrative, Patient, Period, Practitioner,
    PractitionerRole, Procedure, Quantity, Reference, RelatedPerson, ServiceRequest, SpecimenCombined, SpecimenStatus,
    Substance, parts,
};
use crate::{DateTime, Param, kind};

/// The [`Specimen`](https://hl7.org/fhir/R5/specimen-definitions.html#Specimen) resource.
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
    pub subject: Option<Reference<(BiologicallyDerivedProduct, Device, Group, Location, Patient, Substance)>>,
    /// `receivedTime`: dateTime, 0..1.
    pub received_time: Option<DateTime>,
    /// `parent`: Reference, 0..*.
    pub parent: Vec<Reference<Specimen>>,
    /// `request`: Reference, 0..*.
    pub request: Vec<Reference<ServiceRequest>>,
    /// `combined`: code, 0..1.
    pub combined: Option<SpecimenCombined>,
    /// `role`: CodeableConcept, 0..*.
    pub role: Vec<CodeableConcept>,
    /// `feature`: Specimen.feature, 0..*.
    pub feature: Vec<SpecimenFeature>,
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
    Specimen 670: id meta implicit_rules language text contained extension modifier_extension identifier
    accession_identifier status r#type subject received_time parent request combined role feature collection processing
    container condition note
}

json!(Specimen);

/// The [`Specimen.collection`](https://hl7.org/fhir/R5/specimen-definitions.html#Specimen.collection) element.
#[derive(Clone)]
pub struct SpecimenCollection {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `collector`: Reference, 0..1.
    pub collector: Option<Reference<(Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `collected[x]`: 0..1.
    pub collected: Option<SpecimenCollectionCollected>,
    /// `duration`: Duration, 0..1.
    pub duration: Option<Duration>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `method`: CodeableConcept, 0..1.
    pub method: Option<CodeableConcept>,
    /// `device`: CodeableReference to Device, 0..1.
    pub device: Option<CodeableReference>,
    /// `procedure`: Reference, 0..1.
    pub procedure: Option<Reference<Procedure>>,
    /// `bodySite`: CodeableReference to BodyStructure, 0..1.
    pub body_site: Option<CodeableReference>,
    /// `fastingStatus[x]`: 0..1.
    pub fasting_status: Option<SpecimenCollectionFastingStatus>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SpecimenCollection 671: id extension modifier_extension collector collected duration quantity method device
    procedure body_site fasting_status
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

/// The [`Specimen.container`](https://hl7.org/fhir/R5/specimen-definitions.html#Specimen.container) element.
#[derive(Clone)]
pub struct SpecimenContainer {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `device`: Reference, 1..1.
    pub device: Option<Reference<Device>>,
    /// `location`: Reference, 0..1.
    pub location: Option<Reference<Location>>,
    /// `specimenQuantity`: Quantity, 0..1.
    pub specimen_quantity: Option<Quantity>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SpecimenContainer 672: id extension modifier_extension device location specimen_quantity }

/// The [`Specimen.feature`](https://hl7.org/fhir/R5/specimen-definitions.html#Specimen.feature) element.
#[derive(Clone)]
pub struct SpecimenFeature {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `description`: string, 1..1.
    pub description: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SpecimenFeature 673: id extension modifier_extension r#type description }

/// The [`Specimen.processing`](https://hl7.org/fhir/R5/specimen-definitions.html#Specimen.processing) element.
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
    /// `method`: CodeableConcept, 0..1.
    pub method: Option<CodeableConcept>,
    /// `additive`: Reference, 0..*.
    pub additive: Vec<Reference<Substance>>,
    /// `time[x]`: 0..1.
    pub time: Option<SpecimenProcessingTime>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SpecimenProcessing 674: id extension modifier_extension description method additive time }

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

resource!(Specimen D2 D0 D5);

impl Specimen {
    /// `accession`: a token parameter on `Specimen.accessionIdentifier`.
    pub const ACCESSION: Param<Self, kind::Token<kind::Identifiers>> = Param::new("accession");
    /// `bodysite`: a reference parameter on `Specimen.collection.bodySite.reference`, to BodyStructure.
    pub const BODYSITE: Param<Self, kind::Reference<BodyStructure>> = Param::new("bodysite");
    /// `collected`: a date parameter on `Specimen.collection.collected.ofType(dateTime) |
    /// Specimen.collection.collected.ofType(Period)`.
    pub const COLLECTED: Param<Self, kind::Date> = Param::new("collected");
    /// `collector`: a reference parameter on `Specimen.collection.collector`, to Patient or Practitioner or
    /// PractitionerRole or RelatedPerson.
    pub const COLLECTOR: Param<Self, kind::Reference<(Patient, Practitioner, PractitionerRole, RelatedPerson)>> =
        Param::new("collector");
    /// `container-device`: a reference parameter on `Specimen.container.device.where(resolve() is Device)`, to Device.
    pub const CONTAINER_DEVICE: Param<Self, kind::Reference<Device>> = Param::new("container-device");
    /// `identifier`: a token parameter on `Specimen.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `parent`: a reference parameter on `Specimen.parent`, to Specimen.
    pub const PARENT: Param<Self, kind::Reference<Specimen>> = Param::new("parent");
    /// `patient`: a reference parameter on `Specimen.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `procedure`: a reference parameter on `Specimen.collection.procedure`, to Procedure.
    pub const PROCEDURE: Param<Self, kind::Reference<Procedure>> = Param::new("procedure");
    /// `status`: a token parameter on `Specimen.status`.
    pub const STATUS: Param<Self, kind::Token<SpecimenStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `Specimen.subject`, to BiologicallyDerivedProduct or Device or Group or
    /// Location or Patient or Substance.
    pub const SUBJECT: Param<
        Self,
        kind::Reference<(BiologicallyDerivedProduct, Device, Group, Location, Patient, Substance)>,
    > = Param::new("subject");
    /// `type`: a token parameter on `Specimen.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
}

fhir_dsl_runtime::searchable!(Specimen: Device, Patient, Practitioner);
