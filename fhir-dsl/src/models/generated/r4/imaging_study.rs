//! The ImagingStudy resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, Appointment, AppointmentResponse, CarePlan, CareTeam, CodeableConcept, Coding, Condition, Contained,
    Device, DiagnosticReport, DocumentReference, Encounter, Endpoint, Extension, Extra, Group, Identifier,
    ImagingStudyStatus, Location, Media, Meta, Narrative, Observation, Organization, Patient, Practitioner,
    PractitionerRole, Procedure, Reference, RelatedPerson, ServiceRequest, Specimen, Task, parts,
};
use crate::{DateTime, Param, kind};

/// The [`ImagingStudy`](https://hl7.org/fhir/R4/imagingstudy-definitions.html#ImagingStudy) resource.
#[derive(Clone)]
pub struct ImagingStudy {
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
    pub status: Option<ImagingStudyStatus>,
    /// `modality`: Coding, 0..*.
    pub modality: Vec<Coding>,
    /// `subject`: Reference, 1..1.
    pub subject: Option<Reference<(Device, Group, Patient)>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `started`: dateTime, 0..1.
    pub started: Option<DateTime>,
    /// `basedOn`: Reference, 0..*.
    pub based_on: Vec<Reference<(Appointment, AppointmentResponse, CarePlan, ServiceRequest, Task)>>,
    /// `referrer`: Reference, 0..1.
    pub referrer: Option<Reference<(Practitioner, PractitionerRole)>>,
    /// `interpreter`: Reference, 0..*.
    pub interpreter: Vec<Reference<(Practitioner, PractitionerRole)>>,
    /// `endpoint`: Reference, 0..*.
    pub endpoint: Vec<Reference<Endpoint>>,
    /// `numberOfSeries`: unsignedInt, 0..1.
    pub number_of_series: Option<u32>,
    /// `numberOfInstances`: unsignedInt, 0..1.
    pub number_of_instances: Option<u32>,
    /// `procedureReference`: Reference, 0..1.
    pub procedure_reference: Option<Reference<Procedure>>,
    /// `procedureCode`: CodeableConcept, 0..*.
    pub procedure_code: Vec<CodeableConcept>,
    /// `location`: Reference, 0..1.
    pub location: Option<Reference<Location>>,
    /// `reasonCode`: CodeableConcept, 0..*.
    pub reason_code: Vec<CodeableConcept>,
    /// `reasonReference`: Reference, 0..*.
    pub reason_reference: Vec<Reference<(Condition, DiagnosticReport, DocumentReference, Media, Observation)>>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `series`: ImagingStudy.series, 0..*.
    pub series: Vec<ImagingStudySeries>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ImagingStudy 283: id meta implicit_rules language text contained extension modifier_extension identifier status
    modality subject encounter started based_on referrer interpreter endpoint number_of_series number_of_instances
    procedure_reference procedure_code location reason_code reason_reference note description series
}

json!(ImagingStudy);

/// The [`ImagingStudy.series`](https://hl7.org/fhir/R4/imagingstudy-definitions.html#ImagingStudy.series) element.
#[derive(Clone)]
pub struct ImagingStudySeries {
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
    /// `modality`: Coding, 1..1.
    pub modality: Option<Coding>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `numberOfInstances`: unsignedInt, 0..1.
    pub number_of_instances: Option<u32>,
    /// `endpoint`: Reference, 0..*.
    pub endpoint: Vec<Reference<Endpoint>>,
    /// `bodySite`: Coding, 0..1.
    pub body_site: Option<Coding>,
    /// `laterality`: Coding, 0..1.
    pub laterality: Option<Coding>,
    /// `specimen`: Reference, 0..*.
    pub specimen: Vec<Reference<Specimen>>,
    /// `started`: dateTime, 0..1.
    pub started: Option<DateTime>,
    /// `performer`: ImagingStudy.series.performer, 0..*.
    pub performer: Vec<ImagingStudySeriesPerformer>,
    /// `instance`: ImagingStudy.series.instance, 0..*.
    pub instance: Vec<ImagingStudySeriesInstance>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ImagingStudySeries 284: id extension modifier_extension uid number modality description number_of_instances endpoint
    body_site laterality specimen started performer instance
}

/// The
/// [`ImagingStudy.series.instance`](https://hl7.org/fhir/R4/imagingstudy-definitions.html#ImagingStudy.series.instance)
/// element.
#[derive(Clone)]
pub struct ImagingStudySeriesInstance {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `uid`: id, 1..1.
    pub uid: Option<String>,
    /// `sopClass`: Coding, 1..1.
    pub sop_class: Option<Coding>,
    /// `number`: unsignedInt, 0..1.
    pub number: Option<u32>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ImagingStudySeriesInstance 285: id extension modifier_extension uid sop_class number title }

/// The
/// [`ImagingStudy.series.performer`](https://hl7.org/fhir/R4/imagingstudy-definitions.html#ImagingStudy.series.performer)
/// element.
#[derive(Clone)]
pub struct ImagingStudySeriesPerformer {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `function`: CodeableConcept, 0..1.
    pub function: Option<CodeableConcept>,
    /// `actor`: Reference, 1..1.
    pub actor:
        Option<Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ImagingStudySeriesPerformer 286: id extension modifier_extension function actor }

resource!(ImagingStudy D0 D7 D4);

impl ImagingStudy {
    /// `basedon`: a reference parameter on `ImagingStudy.basedOn`, to Appointment or AppointmentResponse or CarePlan or
    /// ServiceRequest or Task.
    pub const BASEDON: Param<
        Self,
        kind::Reference<(Appointment, AppointmentResponse, CarePlan, ServiceRequest, Task)>,
    > = Param::new("basedon");
    /// `bodysite`: a token parameter on `ImagingStudy.series.bodySite`.
    pub const BODYSITE: Param<Self, kind::Token> = Param::new("bodysite");
    /// `dicom-class`: a token parameter on `ImagingStudy.series.instance.sopClass`.
    pub const DICOM_CLASS: Param<Self, kind::Token> = Param::new("dicom-class");
    /// `encounter`: a reference parameter on `ImagingStudy.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `endpoint`: a reference parameter on `ImagingStudy.endpoint | ImagingStudy.series.endpoint`, to Endpoint.
    pub const ENDPOINT: Param<Self, kind::Reference<Endpoint>> = Param::new("endpoint");
    /// `identifier`: a token parameter on `ImagingStudy.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `instance`: a token parameter on `ImagingStudy.series.instance.uid`.
    pub const INSTANCE: Param<Self, kind::Token> = Param::new("instance");
    /// `interpreter`: a reference parameter on `ImagingStudy.interpreter`, to Practitioner or PractitionerRole.
    pub const INTERPRETER: Param<Self, kind::Reference<(Practitioner, PractitionerRole)>> = Param::new("interpreter");
    /// `modality`: a token parameter on `ImagingStudy.series.modality`.
    pub const MODALITY: Param<Self, kind::Token> = Param::new("modality");
    /// `patient`: a reference parameter on `ImagingStudy.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `performer`: a reference parameter on `ImagingStudy.series.performer.actor`, to CareTeam or Device or
    /// Organization or Patient or Practitioner or PractitionerRole or RelatedPerson.
    pub const PERFORMER: Param<
        Self,
        kind::Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("performer");
    /// `reason`: a token parameter on `ImagingStudy.reasonCode`.
    pub const REASON: Param<Self, kind::Token> = Param::new("reason");
    /// `referrer`: a reference parameter on `ImagingStudy.referrer`, to Practitioner or PractitionerRole.
    pub const REFERRER: Param<Self, kind::Reference<(Practitioner, PractitionerRole)>> = Param::new("referrer");
    /// `series`: a token parameter on `ImagingStudy.series.uid`.
    pub const SERIES: Param<Self, kind::Token> = Param::new("series");
    /// `started`: a date parameter on `ImagingStudy.started`.
    pub const STARTED: Param<Self, kind::Date> = Param::new("started");
    /// `status`: a token parameter on `ImagingStudy.status`.
    pub const STATUS: Param<Self, kind::Token<ImagingStudyStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `ImagingStudy.subject`, to Device or Group or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Device, Group, Patient)>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(ImagingStudy: Patient);
