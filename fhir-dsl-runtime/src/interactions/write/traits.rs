//! Which values may be written. Whatever holds only part of a resource may not.

use std::borrow::Cow;

use fhir_dsl_core::error::Result;
use fhir_dsl_core::model::{Resource, Stored};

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
