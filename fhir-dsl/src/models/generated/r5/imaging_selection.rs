//! The ImagingSelection resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Appointment, AppointmentResponse, BodyStructure, CarePlan, CareTeam, CodeableConcept, CodeableReference, Coding,
    Contained, Device, DocumentReference, Endpoint, Extension, Extra, Group, HealthcareService, Identifier,
    ImagingSelection2DGraphicType, ImagingSelection3DGraphicType, ImagingSelectionStatus, ImagingStudy, Location,
    Medication, Meta, Narrative, Organization, Patient, Practitioner, PractitionerRole, Procedure, Reference,
    RelatedPerson, ServiceRequest, Specimen, Substance, Task, parts,
};
use crate::{Decimal, Instant, Param, kind};

/// The [`ImagingSelection`](https://hl7.org/fhir/R5/imagingselection-definitions.html#ImagingSelection) resource.
#[derive(Clone)]
pub struct ImagingSelection {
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
    pub status: Option<ImagingSelectionStatus>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<
        Reference<(
            Device,
            Group,
            Location,
            Medication,
            Organization,
            Patient,
            Practitioner,
            Procedure,
            Specimen,
            Substance,
        )>,
    >,
    /// `issued`: instant, 0..1.
    pub issued: Option<Instant>,
    /// `performer`: ImagingSelection.performer, 0..*.
    pub performer: Vec<ImagingSelectionPerformer>,
    /// `basedOn`: Reference, 0..*.
    pub based_on: Vec<Reference<(Appointment, AppointmentResponse, CarePlan, ServiceRequest, Task)>>,
    /// `category`: CodeableConcept, 0..*.
    pub category: Vec<CodeableConcept>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `studyUid`: id, 0..1.
    pub study_uid: Option<String>,
    /// `derivedFrom`: Reference, 0..*.
    pub derived_from: Vec<Reference<(DocumentReference, ImagingStudy)>>,
    /// `endpoint`: Reference, 0..*.
    pub endpoint: Vec<Reference<Endpoint>>,
    /// `seriesUid`: id, 0..1.
    pub series_uid: Option<String>,
    /// `seriesNumber`: unsignedInt, 0..1.
    pub series_number: Option<u32>,
    /// `frameOfReferenceUid`: id, 0..1.
    pub frame_of_reference_uid: Option<String>,
    /// `bodySite`: CodeableReference to BodyStructure, 0..1.
    pub body_site: Option<CodeableReference>,
    /// `focus`: Reference, 0..*.
    pub focus: Vec<Reference<ImagingSelection>>,
    /// `instance`: ImagingSelection.instance, 0..*.
    pub instance: Vec<ImagingSelectionInstance>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ImagingSelection 392: id meta implicit_rules language text contained extension modifier_extension identifier status
    subject issued performer based_on category code study_uid derived_from endpoint series_uid series_number
    frame_of_reference_uid body_site focus instance
}

json!(ImagingSelection);

/// The
/// [`ImagingSelection.instance`](https://hl7.org/fhir/R5/imagingselection-definitions.html#ImagingSelection.instance)
/// element.
#[derive(Clone)]
pub struct ImagingSelectionInstance {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `uid`: id, 1..1.
    pub uid: Option<String>,
    /// `number`: unsignedInt, 0..1.
    pub number: Option<u32>,
    /// `sopClass`: Coding, 0..1.
    pub sop_class: Option<Coding>,
    /// `subset`: string, 0..*.
    pub subset: Vec<String>,
    /// `imageRegion2D`: ImagingSelection.instance.imageRegion2D, 0..*.
    pub image_region2_d: Vec<ImagingSelectionInstanceImageRegion2D>,
    /// `imageRegion3D`: ImagingSelection.instance.imageRegion3D, 0..*.
    pub image_region3_d: Vec<ImagingSelectionInstanceImageRegion3D>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ImagingSelectionInstance 393: id extension modifier_extension uid number sop_class subset image_region2_d
    image_region3_d
}

/// The
/// [`ImagingSelection.instance.imageRegion2D`](https://hl7.org/fhir/R5/imagingselection-definitions.html#ImagingSelection.instance.imageRegion2D)
/// element.
#[derive(Clone)]
pub struct ImagingSelectionInstanceImageRegion2D {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `regionType`: code, 1..1.
    pub region_type: Option<ImagingSelection2DGraphicType>,
    /// `coordinate`: decimal, 1..*.
    pub coordinate: Vec<Decimal>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ImagingSelectionInstanceImageRegion2D 394: id extension modifier_extension region_type coordinate }

/// The
/// [`ImagingSelection.instance.imageRegion3D`](https://hl7.org/fhir/R5/imagingselection-definitions.html#ImagingSelection.instance.imageRegion3D)
/// element.
#[derive(Clone)]
pub struct ImagingSelectionInstanceImageRegion3D {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `regionType`: code, 1..1.
    pub region_type: Option<ImagingSelection3DGraphicType>,
    /// `coordinate`: decimal, 1..*.
    pub coordinate: Vec<Decimal>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ImagingSelectionInstanceImageRegion3D 395: id extension modifier_extension region_type coordinate }

/// The
/// [`ImagingSelection.performer`](https://hl7.org/fhir/R5/imagingselection-definitions.html#ImagingSelection.performer)
/// element.
#[derive(Clone)]
pub struct ImagingSelectionPerformer {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `function`: CodeableConcept, 0..1.
    pub function: Option<CodeableConcept>,
    /// `actor`: Reference, 0..1.
    pub actor: Option<
        Reference<(
            CareTeam,
            Device,
            HealthcareService,
            Organization,
            Patient,
            Practitioner,
            PractitionerRole,
            RelatedPerson,
        )>,
    >,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ImagingSelectionPerformer 396: id extension modifier_extension function actor }

resource!(ImagingSelection D1 D0 D6);

impl ImagingSelection {
    /// `based-on`: a reference parameter on `ImagingSelection.basedOn`, to Appointment or AppointmentResponse or
    /// CarePlan or ServiceRequest or Task.
    pub const BASED_ON: Param<
        Self,
        kind::Reference<(Appointment, AppointmentResponse, CarePlan, ServiceRequest, Task)>,
    > = Param::new("based-on");
    /// `body-site`: a token parameter on `ImagingSelection.bodySite.concept`.
    pub const BODY_SITE: Param<Self, kind::Token> = Param::new("body-site");
    /// `body-structure`: a reference parameter on `ImagingSelection.bodySite.reference`, to BodyStructure.
    pub const BODY_STRUCTURE: Param<Self, kind::Reference<BodyStructure>> = Param::new("body-structure");
    /// `code`: a token parameter on `ImagingSelection.status`.
    pub const CODE: Param<Self, kind::Token<ImagingSelectionStatus>> = Param::new("code");
    /// `derived-from`: a reference parameter on `ImagingSelection.derivedFrom`, to DocumentReference or ImagingStudy.
    pub const DERIVED_FROM: Param<Self, kind::Reference<(DocumentReference, ImagingStudy)>> =
        Param::new("derived-from");
    /// `identifier`: a token parameter on `ImagingSelection.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `issued`: a date parameter on `ImagingSelection.issued`.
    pub const ISSUED: Param<Self, kind::Date> = Param::new("issued");
    /// `patient`: a reference parameter on `ImagingSelection.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `status`: a token parameter on `ImagingSelection.status`.
    pub const STATUS: Param<Self, kind::Token<ImagingSelectionStatus>> = Param::new("status");
    /// `study-uid`: a token parameter on `ImagingSelection.studyUid`.
    pub const STUDY_UID: Param<Self, kind::Token> = Param::new("study-uid");
    /// `subject`: a reference parameter on `ImagingSelection.subject`, to Device or Group or Location or Medication or
    /// Organization or Patient or Practitioner or Procedure or Specimen or Substance.
    pub const SUBJECT: Param<
        Self,
        kind::Reference<(
            Device,
            Group,
            Location,
            Medication,
            Organization,
            Patient,
            Practitioner,
            Procedure,
            Specimen,
            Substance,
        )>,
    > = Param::new("subject");
}

fhir_dsl_runtime::searchable!(ImagingSelection: Patient);
