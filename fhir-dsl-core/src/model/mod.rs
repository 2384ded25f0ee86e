//! What the generated models of every version are made of.
//!
//! A model only hands its fields over, as [`Slot`]s. Reading, writing, comparing and printing are done here, once,
//! by code that is not generic, which is what keeps some 700 structs quick to compile.

mod aligned;
mod any;
mod coded;
mod compare;
mod contained;
mod debug;
mod decimal;
mod deserialize;
mod dynamic;
mod ecosystem;
mod extra;
pub(crate) mod join_keys;
mod layout;
pub(crate) mod moment;
pub mod primitive_extension;
mod read;
mod reference;
mod scalars;
mod serialize;
pub mod stored;
mod targets;
mod temporal;
mod traits;
mod type_set;
mod value;
mod write;

pub use any::UnrecognizedResource;
pub use coded::bound_code;
pub use contained::Contained;
pub use decimal::Decimal;
pub use extra::Extra;
pub use reference::split_reference;
#[cfg(feature = "fhirpath")]
pub(crate) use serialize::replay;
pub use stored::Stored;
pub use targets::{AttachmentParts, ReferenceTargets};
pub use temporal::{Date, DateTime, Instant, Time, TimeKey};
pub use traits::{DynamicResource, FromJson, Resource, ToJson, Version};
pub use type_set::{Answer, AnyIncluded, CanReferTo, Includes, No, Present, TypeSet, Yes};
pub use value::{Slot, Value};

/// What only the generated models call.
pub mod parts {
    pub use serde::{Deserialize, Deserializer, Serialize, Serializer};

    pub use super::any::resource_variant;
    pub use super::coded::{bound_code, code_system};
    pub use super::compare::equal;
    pub use super::debug::debug;
    pub use super::deserialize::{deserialize, deserialize_choice};
    pub use super::extra::Kept;
    pub use super::layout::Layouts;
    pub use super::read::{Input, from_json, read_leniently, read_record};
    pub use super::reference::{literal_reference, split_reference};
    pub use super::serialize::{serialize, serialize_choice};
    pub use super::type_set::{ResourceId, SameVersion, digit};
    pub use super::value::{Empty, Filled, Slot, Value, View, Viewer};
    pub use super::write::to_json;
    pub use crate::json::Node;
}
