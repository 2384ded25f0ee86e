//! What a reference's targets resolve to, and the parts of an Attachment that lead to its bytes.

use super::{FromJson, Resource, Version};
use crate::seal::Seal;

/// The targets of a `Reference`. One type resolves to itself, and several to `AnyResource`. The trait is sealed.
pub trait ReferenceTargets<V: Version> {
    /// What resolving the reference gives.
    type Resolved: FromJson + Send + 'static;

    #[doc(hidden)]
    fn only_type(_: Seal) -> Option<&'static str>;
}

impl<R: Resource> ReferenceTargets<R::Version> for R {
    type Resolved = R;

    fn only_type(_: Seal) -> Option<&'static str> {
        Some(R::RESOURCE_TYPE)
    }
}

macro_rules! tuples {
    () => {};
    ($first:ident $($rest:ident)*) => {
        impl<V: Version, $first, $($rest),*> ReferenceTargets<V> for ($first, $($rest),*) {
            type Resolved = V::AnyResource;

            fn only_type(_: Seal) -> Option<&'static str> {
                None
            }
        }
        tuples!($($rest)*);
    };
}

tuples!(A B C D E F G H I J K L);

/// The fields of any version's Attachment that have these names.
#[allow(missing_docs)]
pub struct AttachmentParts {
    pub content_type: Option<String>,
    pub data: Option<String>,
    pub url: Option<String>,
    pub size: Option<i64>,
}
