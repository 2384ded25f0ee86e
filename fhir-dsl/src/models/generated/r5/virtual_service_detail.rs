//! The VirtualServiceDetail datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Coding, ContactPoint, ExtendedContactDetail, Extension, Extra, parts};

/// The [`VirtualServiceDetail`](https://hl7.org/fhir/R5/datatypes.html#VirtualServiceDetail) datatype.
#[derive(Clone)]
pub struct VirtualServiceDetail {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `channelType`: Coding, 0..1.
    pub channel_type: Option<Coding>,
    /// `address[x]`: 0..1.
    pub address: Option<VirtualServiceDetailAddress>,
    /// `additionalInfo`: url, 0..*.
    pub additional_info: Vec<String>,
    /// `maxParticipants`: positiveInt, 0..1.
    pub max_participants: Option<u32>,
    /// `sessionKey`: string, 0..1.
    pub session_key: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { VirtualServiceDetail 827: id extension channel_type address additional_info max_participants session_key }

json!(VirtualServiceDetail);

/// The types of `VirtualServiceDetail.address[x]`.
#[derive(Clone)]
pub enum VirtualServiceDetailAddress {
    /// `addressUrl`
    Url(String),
    /// `addressString`
    String(String),
    /// `addressContactPoint`
    ContactPoint(Box<ContactPoint>),
    /// `addressExtendedContactDetail`
    ExtendedContactDetail(Box<ExtendedContactDetail>),
}

choice! { VirtualServiceDetailAddress "address": 0 Url 1 String 2 ContactPoint 3 ExtendedContactDetail }

choice_from! { VirtualServiceDetailAddress: ContactPoint(ContactPoint) ExtendedContactDetail(ExtendedContactDetail) }
