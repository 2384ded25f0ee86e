//! Which values may be written. Whatever holds only part of a resource may not.

use std::borrow::Cow;

use crate::error::Result;
use crate::json::Node;
use crate::model::{Resource, ToJson, Version};

/// A whole resource, of a type known while compiling or not.
pub trait Stored: ToJson + Clone + Send + 'static {
    /// The release that it belongs to.
    type Version: Version;

    /// The server's copy. The write has succeeded by now, so what cannot be decoded is no reason to fail.
    fn from_stored(node: Node<'_>) -> Option<Self>;
}

impl<R: Resource> Stored for R {
    type Version = R::Version;

    fn from_stored(node: Node<'_>) -> Option<Self> {
        Some(R::from_node_lenient(node))
    }
}

/// A value that can be stored as a new resource: a resource, or a profile of one.
///
/// Do not implement it by hand.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be written, since it is not a whole resource",
    label = "not a resource or a profile",
    note = "a row from `select` holds only what it selected: search without `select`, or send a `patch`"
)]
pub trait Creatable {
    /// The resource that it is written as.
    type Resource: Stored;

    #[doc(hidden)]
    fn to_resource(&self) -> Cow<'_, Self::Resource>;

    /// The resource, unless it would claim a profile that it breaks.
    #[doc(hidden)]
    fn to_sendable(&self) -> Result<Cow<'_, Self::Resource>> {
        Ok(self.to_resource())
    }
}

/// A value that can replace a stored resource without erasing any of it: a resource, or a profile with `rest`.
///
/// Do not implement it by hand.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be an update, since that would erase whatever it does not hold",
    label = "not a whole resource",
    note = "a row from `select` holds only what it selected: `read` the resource and change that, or send a `patch`",
    note = "a profile can be an update if it has a `#[fhir(rest)]` field"
)]
pub trait Updatable: Creatable {}

#[diagnostic::do_not_recommend]
impl<R: Resource> Creatable for R {
    type Resource = R;

    fn to_resource(&self) -> Cow<'_, R> {
        Cow::Borrowed(self)
    }
}

#[diagnostic::do_not_recommend]
impl<R: Resource> Updatable for R {}
