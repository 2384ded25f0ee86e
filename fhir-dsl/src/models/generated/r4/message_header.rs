//! The MessageHeader resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Coding, ContactPoint, Contained, Device, Extension, Extra, Meta, Narrative, OperationOutcome,
    Organization, Practitioner, PractitionerRole, Reference, ResponseType, parts,
};
use crate::{AnyIncluded, Param, kind};

/// The [`MessageHeader`](https://hl7.org/fhir/R4/messageheader-definitions.html#MessageHeader) resource.
#[derive(Clone)]
pub struct MessageHeader {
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
    /// `event[x]`: 1..1.
    pub event: Option<MessageHeaderEvent>,
    /// `destination`: MessageHeader.destination, 0..*.
    pub destination: Vec<MessageHeaderDestination>,
    /// `sender`: Reference, 0..1.
    pub sender: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `enterer`: Reference, 0..1.
    pub enterer: Option<Reference<(Practitioner, PractitionerRole)>>,
    /// `author`: Reference, 0..1.
    pub author: Option<Reference<(Practitioner, PractitionerRole)>>,
    /// `source`: MessageHeader.source, 1..1.
    pub source: Option<MessageHeaderSource>,
    /// `responsible`: Reference, 0..1.
    pub responsible: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// `reason`: CodeableConcept, 0..1.
    pub reason: Option<CodeableConcept>,
    /// `response`: MessageHeader.response, 0..1.
    pub response: Option<MessageHeaderResponse>,
    /// `focus`: Reference, 0..*.
    pub focus: Vec<Reference>,
    /// `definition`: canonical to MessageDefinition, 0..1.
    pub definition: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MessageHeader 409: id meta implicit_rules language text contained extension modifier_extension event destination
    sender enterer author source responsible reason response focus definition
}

json!(MessageHeader);

/// The types of `MessageHeader.event[x]`.
#[derive(Clone)]
pub enum MessageHeaderEvent {
    /// `eventCoding`
    Coding(Coding),
    /// `eventUri`
    Uri(String),
}

choice! { MessageHeaderEvent "event": 0 Coding 1 Uri }

choice_from! { MessageHeaderEvent: Coding(Coding) Uri(String) }

/// The [`MessageHeader.destination`](https://hl7.org/fhir/R4/messageheader-definitions.html#MessageHeader.destination)
/// element.
#[derive(Clone)]
pub struct MessageHeaderDestination {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `target`: Reference, 0..1.
    pub target: Option<Reference<Device>>,
    /// `endpoint`: url, 1..1.
    pub endpoint: Option<String>,
    /// `receiver`: Reference, 0..1.
    pub receiver: Option<Reference<(Organization, Practitioner, PractitionerRole)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MessageHeaderDestination 410: id extension modifier_extension name target endpoint receiver }

/// The [`MessageHeader.response`](https://hl7.org/fhir/R4/messageheader-definitions.html#MessageHeader.response)
/// element.
#[derive(Clone)]
pub struct MessageHeaderResponse {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `identifier`: id, 1..1.
    pub identifier: Option<String>,
    /// `code`: code, 1..1.
    pub code: Option<ResponseType>,
    /// `details`: Reference, 0..1.
    pub details: Option<Reference<OperationOutcome>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MessageHeaderResponse 411: id extension modifier_extension identifier code details }

/// The [`MessageHeader.source`](https://hl7.org/fhir/R4/messageheader-definitions.html#MessageHeader.source) element.
#[derive(Clone)]
pub struct MessageHeaderSource {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `software`: string, 0..1.
    pub software: Option<String>,
    /// `version`: string, 0..1.
    pub version: Option<String>,
    /// `contact`: ContactPoint, 0..1.
    pub contact: Option<ContactPoint>,
    /// `endpoint`: url, 1..1.
    pub endpoint: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { MessageHeaderSource 412: id extension modifier_extension name software version contact endpoint }

resource!(MessageHeader D1 D3 D3);

impl MessageHeader {
    /// `author`: a reference parameter on `MessageHeader.author`, to Practitioner or PractitionerRole.
    pub const AUTHOR: Param<Self, kind::Reference<(Practitioner, PractitionerRole)>> = Param::new("author");
    /// `code`: a token parameter on `MessageHeader.response.code`.
    pub const CODE: Param<Self, kind::Token<ResponseType>> = Param::new("code");
    /// `destination`: a string parameter on `MessageHeader.destination.name`.
    pub const DESTINATION: Param<Self, kind::String> = Param::new("destination");
    /// `destination-uri`: a uri parameter on `MessageHeader.destination.endpoint`.
    pub const DESTINATION_URI: Param<Self, kind::Uri> = Param::new("destination-uri");
    /// `enterer`: a reference parameter on `MessageHeader.enterer`, to Practitioner or PractitionerRole.
    pub const ENTERER: Param<Self, kind::Reference<(Practitioner, PractitionerRole)>> = Param::new("enterer");
    /// `event`: a token parameter on `MessageHeader.event`.
    pub const EVENT: Param<Self, kind::Token> = Param::new("event");
    /// `focus`: a reference parameter on `MessageHeader.focus`.
    pub const FOCUS: Param<Self, kind::Reference<AnyIncluded>> = Param::new("focus");
    /// `receiver`: a reference parameter on `MessageHeader.destination.receiver`, to Organization or Practitioner or
    /// PractitionerRole.
    pub const RECEIVER: Param<Self, kind::Reference<(Organization, Practitioner, PractitionerRole)>> =
        Param::new("receiver");
    /// `response-id`: a token parameter on `MessageHeader.response.identifier`.
    pub const RESPONSE_ID: Param<Self, kind::Token> = Param::new("response-id");
    /// `responsible`: a reference parameter on `MessageHeader.responsible`, to Organization or Practitioner or
    /// PractitionerRole.
    pub const RESPONSIBLE: Param<Self, kind::Reference<(Organization, Practitioner, PractitionerRole)>> =
        Param::new("responsible");
    /// `sender`: a reference parameter on `MessageHeader.sender`, to Organization or Practitioner or PractitionerRole.
    pub const SENDER: Param<Self, kind::Reference<(Organization, Practitioner, PractitionerRole)>> =
        Param::new("sender");
    /// `source`: a string parameter on `MessageHeader.source.name`.
    pub const SOURCE: Param<Self, kind::String> = Param::new("source");
    /// `source-uri`: a uri parameter on `MessageHeader.source.endpoint`.
    pub const SOURCE_URI: Param<Self, kind::Uri> = Param::new("source-uri");
    /// `target`: a reference parameter on `MessageHeader.destination.target`, to Device.
    pub const TARGET: Param<Self, kind::Reference<Device>> = Param::new("target");
}

fhir_dsl_runtime::searchable!(MessageHeader: Device, Practitioner);
