//! The Endpoint resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Coding, ContactPoint, Contained, EndpointStatus, Extension, Extra, Identifier, Meta, Narrative,
    Organization, Period, Reference, parts,
};
use crate::{Param, kind};

/// The [`Endpoint`](https://hl7.org/fhir/R4B/endpoint-definitions.html#Endpoint) resource.
#[derive(Clone)]
pub struct Endpoint {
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
    pub status: Option<EndpointStatus>,
    /// `connectionType`: Coding, 1..1.
    pub connection_type: Option<Coding>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `managingOrganization`: Reference, 0..1.
    pub managing_organization: Option<Reference<Organization>>,
    /// `contact`: ContactPoint, 0..*.
    pub contact: Vec<ContactPoint>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `payloadType`: CodeableConcept, 1..*.
    pub payload_type: Vec<CodeableConcept>,
    /// `payloadMimeType`: code, 0..*.
    pub payload_mime_type: Vec<String>,
    /// `address`: url, 1..1.
    pub address: Option<String>,
    /// `header`: string, 0..*.
    pub header: Vec<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Endpoint 253: id meta implicit_rules language text contained extension modifier_extension identifier status
    connection_type name managing_organization contact period payload_type payload_mime_type address header
}

json!(Endpoint);

resource!(Endpoint D0 D5 D6);

impl Endpoint {
    /// `connection-type`: a token parameter on `Endpoint.connectionType`.
    pub const CONNECTION_TYPE: Param<Self, kind::Token> = Param::new("connection-type");
    /// `identifier`: a token parameter on `Endpoint.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `name`: a string parameter on `Endpoint.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `organization`: a reference parameter on `Endpoint.managingOrganization`, to Organization.
    pub const ORGANIZATION: Param<Self, kind::Reference<Organization>> = Param::new("organization");
    /// `payload-type`: a token parameter on `Endpoint.payloadType`.
    pub const PAYLOAD_TYPE: Param<Self, kind::Token> = Param::new("payload-type");
    /// `status`: a token parameter on `Endpoint.status`.
    pub const STATUS: Param<Self, kind::Token<EndpointStatus>> = Param::new("status");
}

fhir_dsl_runtime::searchable!(Endpoint: );
