//! The Bundle resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    AnyResource, BundleType, Composition, Extension, Extra, HTTPVerb, Identifier, LinkRelationTypes, MessageHeader,
    Meta, SearchEntryMode, Signature, parts,
};
use crate::{Decimal, Instant, Param, kind};

/// The [`Bundle`](https://hl7.org/fhir/R5/bundle-definitions.html#Bundle) resource.
#[derive(Clone)]
pub struct Bundle {
    /// `id`: id, 0..1.
    pub id: Option<String>,
    /// `meta`: Meta, 0..1.
    pub meta: Option<Meta>,
    /// `implicitRules`: uri, 0..1. It can change the meaning of the rest.
    pub implicit_rules: Option<String>,
    /// `language`: code, 0..1.
    pub language: Option<String>,
    /// `identifier`: Identifier, 0..1.
    pub identifier: Option<Identifier>,
    /// `type`: code, 1..1.
    pub r#type: Option<BundleType>,
    /// `timestamp`: instant, 0..1.
    pub timestamp: Option<Instant>,
    /// `total`: unsignedInt, 0..1.
    pub total: Option<u32>,
    /// `link`: Bundle.link, 0..*.
    pub link: Vec<BundleLink>,
    /// `entry`: Bundle.entry, 0..*.
    pub entry: Vec<BundleEntry>,
    /// `signature`: Signature, 0..1.
    pub signature: Option<Signature>,
    /// `issues`: Resource, 0..1.
    pub issues: Option<AnyResource>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { Bundle 60: id meta implicit_rules language identifier r#type timestamp total link entry signature issues }

json!(Bundle);

/// The [`Bundle.entry`](https://hl7.org/fhir/R5/bundle-definitions.html#Bundle.entry) element.
#[derive(Clone)]
pub struct BundleEntry {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `link`: Bundle.link, 0..*.
    pub link: Vec<BundleLink>,
    /// `fullUrl`: uri, 0..1.
    pub full_url: Option<String>,
    /// `resource`: Resource, 0..1.
    pub resource: Option<AnyResource>,
    /// `search`: Bundle.entry.search, 0..1.
    pub search: Option<BundleEntrySearch>,
    /// `request`: Bundle.entry.request, 0..1.
    pub request: Option<BundleEntryRequest>,
    /// `response`: Bundle.entry.response, 0..1.
    pub response: Option<BundleEntryResponse>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { BundleEntry 61: id extension modifier_extension link full_url resource search request response }

/// The [`Bundle.entry.request`](https://hl7.org/fhir/R5/bundle-definitions.html#Bundle.entry.request) element.
#[derive(Clone)]
pub struct BundleEntryRequest {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `method`: code, 1..1.
    pub method: Option<HTTPVerb>,
    /// `url`: uri, 1..1.
    pub url: Option<String>,
    /// `ifNoneMatch`: string, 0..1.
    pub if_none_match: Option<String>,
    /// `ifModifiedSince`: instant, 0..1.
    pub if_modified_since: Option<Instant>,
    /// `ifMatch`: string, 0..1.
    pub if_match: Option<String>,
    /// `ifNoneExist`: string, 0..1.
    pub if_none_exist: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    BundleEntryRequest 62: id extension modifier_extension method url if_none_match if_modified_since if_match
    if_none_exist
}

/// The [`Bundle.entry.response`](https://hl7.org/fhir/R5/bundle-definitions.html#Bundle.entry.response) element.
#[derive(Clone)]
pub struct BundleEntryResponse {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `status`: string, 1..1.
    pub status: Option<String>,
    /// `location`: uri, 0..1.
    pub location: Option<String>,
    /// `etag`: string, 0..1.
    pub etag: Option<String>,
    /// `lastModified`: instant, 0..1.
    pub last_modified: Option<Instant>,
    /// `outcome`: Resource, 0..1.
    pub outcome: Option<AnyResource>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { BundleEntryResponse 63: id extension modifier_extension status location etag last_modified outcome }

/// The [`Bundle.entry.search`](https://hl7.org/fhir/R5/bundle-definitions.html#Bundle.entry.search) element.
#[derive(Clone)]
pub struct BundleEntrySearch {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `mode`: code, 0..1.
    pub mode: Option<SearchEntryMode>,
    /// `score`: decimal, 0..1.
    pub score: Option<Decimal>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { BundleEntrySearch 64: id extension modifier_extension mode score }

/// The [`Bundle.link`](https://hl7.org/fhir/R5/bundle-definitions.html#Bundle.link) element.
#[derive(Clone)]
pub struct BundleLink {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `relation`: code, 1..1.
    pub relation: Option<LinkRelationTypes>,
    /// `url`: uri, 1..1.
    pub url: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { BundleLink 65: id extension modifier_extension relation url }

resource!(Bundle D0 D1 D7);

impl Bundle {
    /// `composition`: a reference parameter on `Bundle.entry[0].resource as Composition`, to Composition.
    pub const COMPOSITION: Param<Self, kind::Reference<Composition>> = Param::new("composition");
    /// `identifier`: a token parameter on `Bundle.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `message`: a reference parameter on `Bundle.entry[0].resource as MessageHeader`, to MessageHeader.
    pub const MESSAGE: Param<Self, kind::Reference<MessageHeader>> = Param::new("message");
    /// `timestamp`: a date parameter on `Bundle.timestamp`.
    pub const TIMESTAMP: Param<Self, kind::Date> = Param::new("timestamp");
    /// `type`: a token parameter on `Bundle.type`.
    pub const TYPE: Param<Self, kind::Token<BundleType>> = Param::new("type");
}

fhir_dsl_runtime::searchable!(Bundle: );
