//! The Endpoint resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, ContactPoint, Contained, EndpointStatus, Extension, Extra, Identifier, Meta, Narrative,
    Organization, Period, Reference, parts,
};
use crate::{Param, kind};

/// The [`Endpoint`](https://hl7.org/fhir/R5/endpoint-definitions.html#Endpoint) resource.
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
    /// `connectionType`: CodeableConcept, 1..*.
    pub connection_type: Vec<CodeableConcept>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `environmentType`: CodeableConcept, 0..*.
    pub environment_type: Vec<CodeableConcept>,
    /// `managingOrganization`: Reference, 0..1.
    pub managing_organization: Option<Reference<Organization>>,
    /// `contact`: ContactPoint, 0..*.
    pub contact: Vec<ContactPoint>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `payload`: Endpoint.payload, 0..*.
    pub payload: Vec<EndpointPayload>,
    /// `address`: url, 1..1.
    pub address: Option<String>,
    /// `header`: string, 0..*.
    pub header: Vec<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Endpoint 300: id meta implicit_rules language text contained extension modifier_extension identifier status
    connection_type name description environment_type managing_organization contact period payload address header
}

json!(Endpoint);

/// The [`Endpoint.payload`](https://hl7.org/fhir/R5/endpoint-definitions.html#Endpoint.payload) element.
#[derive(Clone)]
pub struct EndpointPayload {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..*.
    pub r#type: Vec<CodeableConcept>,
    /// `mimeType`: code, 0..*.
    pub mime_type: Vec<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { EndpointPayload 301: id extension modifier_extension r#type mime_type }

resource!(Endpoint D0 D6 D3);

impl Endpoint {
    /// `connection-type`: a token parameter on `Endpoint.connectionType`.
    pub const CONNECTION_TYPE: Param<Self, kind::Token> = Param::new("connection-type");
    /// `identifier`: a token parameter on `Endpoint.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `name`: a string parameter on `Endpoint.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `organization`: a reference parameter on `Endpoint.managingOrganization`, to Organization.
    pub const ORGANIZATION: Param<Self, kind::Reference<Organization>> = Param::new("organization");
    /// `payload-type`: a token parameter on `Endpoint.payload.type`.
    pub const PAYLOAD_TYPE: Param<Self, kind::Token> = Param::new("payload-type");
    /// `status`: a token parameter on `Endpoint.status`.
    pub const STATUS: Param<Self, kind::Token<EndpointStatus>> = Param::new("status");
}

fhir_dsl_runtime::searchable!(Endpoint: );
