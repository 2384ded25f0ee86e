//! What the generated models of every version are made of.

mod decimal;
mod scalars;
mod temporal;
mod traits;
mod type_set;

pub use decimal::Decimal;
pub use temporal::{Date, DateTime, Instant, Time};
pub use traits::{DynamicResource, FromJson, Resource, ToJson, Version};
pub use type_set::{Answer, AnyIncluded, CanReferTo, Includes, No, Present, TypeSet, Yes};

/// What `fhir-dsl` exports at its root.
pub mod api {
    pub use super::{AnyIncluded, CanReferTo, Date, DateTime, Decimal, Includes, Instant, Resource, Time, Version};
}

/// What only generated code calls.
pub mod expansion {
    pub use super::type_set::{Answer, Digit, No, Present, ResourceId, TypeSet, Yes, digit};
    pub use super::{DynamicResource, FromJson, ToJson};
}
