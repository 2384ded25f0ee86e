//! The Location resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Address, AddressUse, Availability, CodeableConcept, Coding, Contained, Endpoint, ExtendedContactDetail, Extension,
    Extra, Identifier, LocationMode, LocationStatus, Meta, Narrative, Organization, Reference, VirtualServiceDetail,
    parts,
};
use crate::{Decimal, Param, kind};

/// The [`Location`](https://hl7.org/fhir/R5/location-definitions.html#Location) resource.
#[derive(Clone)]
pub struct Location {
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
    /// `status`: code, 0..1. It can change the meaning of the rest.
    pub status: Option<LocationStatus>,
    /// `operationalStatus`: Coding, 0..1.
    pub operational_status: Option<Coding>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `alias`: string, 0..*.
    pub alias: Vec<String>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `mode`: code, 0..1.
    pub mode: Option<LocationMode>,
    /// `type`: CodeableConcept, 0..*.
    pub r#type: Vec<CodeableConcept>,
    /// `contact`: ExtendedContactDetail, 0..*.
    pub contact: Vec<ExtendedContactDetail>,
    /// `address`: Address, 0..1.
    pub address: Option<Address>,
    /// `form`: CodeableConcept, 0..1.
    pub form: Option<CodeableConcept>,
    /// `position`: Location.position, 0..1.
    pub position: Option<LocationPosition>,
    /// `managingOrganization`: Reference, 0..1.
    pub managing_organization: Option<Reference<Organization>>,
    /// `partOf`: Reference, 0..1.
    pub part_of: Option<Reference<Location>>,
    /// `characteristic`: CodeableConcept, 0..*.
    pub characteristic: Vec<CodeableConcept>,
    /// `hoursOfOperation`: Availability, 0..*.
    pub hours_of_operation: Vec<Availability>,
    /// `virtualService`: VirtualServiceDetail, 0..*.
    pub virtual_service: Vec<VirtualServiceDetail>,
    /// `endpoint`: Reference, 0..*.
    pub endpoint: Vec<Reference<Endpoint>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Location 454: id meta implicit_rules language text contained extension modifier_extension identifier status
    operational_status name alias description mode r#type contact address form position managing_organization part_of
    characteristic hours_of_operation virtual_service endpoint
}

json!(Location);

/// The [`Location.position`](https://hl7.org/fhir/R5/location-definitions.html#Location.position) element.
#[derive(Clone)]
pub struct LocationPosition {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `longitude`: decimal, 1..1.
    pub longitude: Option<Decimal>,
    /// `latitude`: decimal, 1..1.
    pub latitude: Option<Decimal>,
    /// `altitude`: decimal, 0..1.
    pub altitude: Option<Decimal>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { LocationPosition 455: id extension modifier_extension longitude latitude altitude }

resource!(Location D1 D2 D4);

impl Location {
    /// `address`: a string parameter on `Location.address`.
    pub const ADDRESS: Param<Self, kind::String> = Param::new("address");
    /// `address-city`: a string parameter on `Location.address.city`.
    pub const ADDRESS_CITY: Param<Self, kind::String> = Param::new("address-city");
    /// `address-country`: a string parameter on `Location.address.country`.
    pub const ADDRESS_COUNTRY: Param<Self, kind::String> = Param::new("address-country");
    /// `address-postalcode`: a string parameter on `Location.address.postalCode`.
    pub const ADDRESS_POSTALCODE: Param<Self, kind::String> = Param::new("address-postalcode");
    /// `address-state`: a string parameter on `Location.address.state`.
    pub const ADDRESS_STATE: Param<Self, kind::String> = Param::new("address-state");
    /// `address-use`: a token parameter on `Location.address.use`.
    pub const ADDRESS_USE: Param<Self, kind::Token<AddressUse>> = Param::new("address-use");
    /// `characteristic`: a token parameter on `Location.characteristic`.
    pub const CHARACTERISTIC: Param<Self, kind::Token> = Param::new("characteristic");
    /// `contains`: a special parameter on
    /// `Location.extension('http://hl7.org/fhir/StructureDefinition/location-boundary-geojson').value`.
    pub const CONTAINS: Param<Self, kind::Special> = Param::new("contains");
    /// `endpoint`: a reference parameter on `Location.endpoint`, to Endpoint.
    pub const ENDPOINT: Param<Self, kind::Reference<Endpoint>> = Param::new("endpoint");
    /// `identifier`: a token parameter on `Location.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `name`: a string parameter on `Location.name | Location.alias`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `near`: a special parameter on `Location.position`.
    pub const NEAR: Param<Self, kind::Special> = Param::new("near");
    /// `operational-status`: a token parameter on `Location.operationalStatus`.
    pub const OPERATIONAL_STATUS: Param<Self, kind::Token> = Param::new("operational-status");
    /// `organization`: a reference parameter on `Location.managingOrganization`, to Organization.
    pub const ORGANIZATION: Param<Self, kind::Reference<Organization>> = Param::new("organization");
    /// `partof`: a reference parameter on `Location.partOf`, to Location.
    pub const PARTOF: Param<Self, kind::Reference<Location>> = Param::new("partof");
    /// `status`: a token parameter on `Location.status`.
    pub const STATUS: Param<Self, kind::Token<LocationStatus>> = Param::new("status");
    /// `type`: a token parameter on `Location.type`.
    pub const TYPE: Param<Self, kind::Token> = Param::new("type");
}

fhir_dsl_runtime::searchable!(Location: );
