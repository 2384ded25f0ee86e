//! The Media resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, Attachment, CarePlan, CareTeam, CodeableConcept, Contained, Device, DeviceMetric, Encounter,
    EventStatus, Extension, Extra, Group, Identifier, Location, Meta, Narrative, Organization, Patient, Period,
    Practitioner, PractitionerRole, Reference, RelatedPerson, ServiceRequest, Specimen, parts,
};
use crate::{DateTime, Decimal, Instant, Param, kind};

/// The [`Media`](https://hl7.org/fhir/R4B/media-definitions.html#Media) resource.
#[derive(Clone)]
pub struct Media {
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
    pub based_on: Vec<Reference<(CarePlan, ServiceRequest)>>,
    /// `partOf`: Reference, 0..*.
    pub part_of: Vec<Reference>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<EventStatus>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `modality`: CodeableConcept, 0..1.
    pub modality: Option<CodeableConcept>,
    /// `view`: CodeableConcept, 0..1.
    pub view: Option<CodeableConcept>,
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference<(Device, Group, Location, Patient, Practitioner, PractitionerRole, Specimen)>>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `created[x]`: 0..1.
    pub created: Option<MediaCreated>,
    /// `issued`: instant, 0..1.
    pub issued: Option<Instant>,
    /// `operator`: Reference, 0..1.
    pub operator:
        Option<Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `reasonCode`: CodeableConcept, 0..*.
    pub reason_code: Vec<CodeableConcept>,
    /// `bodySite`: CodeableConcept, 0..1.
    pub body_site: Option<CodeableConcept>,
    /// `deviceName`: string, 0..1.
    pub device_name: Option<String>,
    /// `device`: Reference, 0..1.
    pub device: Option<Reference<(Device, DeviceMetric)>>,
    /// `height`: positiveInt, 0..1.
    pub height: Option<u32>,
    /// `width`: positiveInt, 0..1.
    pub width: Option<u32>,
    /// `frames`: positiveInt, 0..1.
    pub frames: Option<u32>,
    /// `duration`: decimal, 0..1.
    pub duration: Option<Decimal>,
    /// `content`: Attachment, 1..1.
    pub content: Option<Attachment>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Media 396: id meta implicit_rules language text contained extension modifier_extension identifier based_on part_of
    status r#type modality view subject encounter created issued operator reason_code body_site device_name device
    height width frames duration content note
}

json!(Media);

/// The types of `Media.created[x]`.
#[derive(Clone)]
pub enum MediaCreated {
    /// `createdDateTime`
    DateTime(DateTime),
    /// `createdPeriod`
    Period(Period),
}

choice! { MediaCreated "created": 0 DateTime 1 Period }

choice_from! { MediaCreated: DateTime(DateTime) Period(Period) }

resource!(Media D1 D1 D6);

impl Media {
    /// `based-on`: a reference parameter on `Media.basedOn`, to CarePlan or ServiceRequest.
    pub const BASED_ON: Param<Self, kind::Reference<(CarePlan, ServiceRequest)>> = Param::new("based-on");
    /// `created`: a date parameter on `Media.created`.
    pub const CREATED: Param<Self, kind::Date> = Param::new("created");
    /// `device`: a reference parameter on `Media.device`, to Device or DeviceMetric.
    pub const DEVICE: Param<Self, kind::Reference<(Device, DeviceMetric)>> = Param::new("device");
    /// `encounter`: a reference parameter on `Media.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `identifier`: a token parameter on `Media.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `modality`: a token parameter on `Media.modality`.
    pub const MODALITY: Param<Self, kind::Token> = Param::new("modality");
    /// `operator`: a reference parameter on `Media.operator`, to CareTeam or Device or Organization or Patient or
    /// Practitioner or PractitionerRole or RelatedPerson.
    pub const OPERATOR: Param<
        Self,
        kind::Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("operator");
    /// `patient`: a reference parameter on `Media.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `site`: a token parameter on `Media.bodySite`.
    pub const SITE: Param<Self, kind::Token> = Param::new("site");
    /// `status`: a token parameter on `Media.status`.
    pub const STATUS: Param<Self, kind::Token<EventStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `Media.subject`, to Device or Group or Location or Patient or Practitioner
    /// or PractitionerRole or Specimen.
    pub const SUBJECT: Param<
        Self,
        kind::Reference<(Device, Group, Location, Patient, Practitioner, PractitionerRole, Specimen)>,
    > = Param::new("subject");
    /// `type`: a token parameter on `Media.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
    /// `view`: a token parameter on `Media.view`.
    pub const VIEW: Param<Self, kind::Token> = Param::new("view");
}

fhir_dsl_runtime::searchable!(Media: Device, Encounter, Patient, Practitioner);
