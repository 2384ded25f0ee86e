//! The arguments of the result parameters: `_sort`, `_count`, `_total`, `_summary` and `_contained`.

use std::fmt;
use std::marker::PhantomData;
use std::str::FromStr;

use fhir_dsl_core::error::{Error, ErrorKind, Result};
use fhir_dsl_core::model::{Resource, Version};
use fhir_dsl_core::seal::Seal;

use super::kind::Sortable;
use super::param::Param;

/// One key to sort resources of the type `R` by. A parameter converts into one that ascends.
#[must_use]
pub struct Sort<R> {
    pub(super) name: &'static str,
    pub(super) descending: bool,
    resource: PhantomData<fn() -> R>,
}

impl<R> Sort<R> {
    pub(super) fn new(name: &'static str, descending: bool) -> Self {
        Self { name, descending, resource: PhantomData }
    }

    /// By the server's own measure of relevance: `_sort=_score`.
    pub fn score() -> Self {
        Self::new("_score", false)
    }

    /// The same key in the other direction.
    pub fn reversed(self) -> Self {
        Self::new(self.name, !self.descending)
    }
}

impl<R: Resource> Sort<R> {
    /// Reads keys as FHIR writes them, such as `-date,code`, for [`replace_sort`](super::Search::replace_sort). Blank
    /// text has none.
    ///
    /// # Errors
    ///
    /// If a key is not one of the type's standard search parameters, or has no order.
    pub fn parse_list(text: &str) -> Result<Vec<Self>> {
        if text.trim().is_empty() { Ok(Vec::new()) } else { text.split(',').map(str::parse).collect() }
    }
}

/// Reads one key: a search parameter's name, after a `-` if it descends.
impl<R: Resource> FromStr for Sort<R> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let (schema, resource, text) = (R::Version::schema(), R::RESOURCE_TYPE, text.trim());
        let (name, descending) = text.strip_prefix('-').map_or((text, false), |name| (name, true));
        if let Some(param) = schema.param(resource, name).filter(|param| param.is_sortable()) {
            return Ok(Self::new(param.name.as_str(), descending));
        } else if name == "_score" {
            return Ok(Self::new("_score", descending));
        }
        let params = schema.resource(resource).into_iter().flat_map(|it| &it.params).chain(schema.common_params());
        let keys: Vec<&str> = params.filter(|param| param.is_sortable()).map(|param| param.name.as_str()).collect();
        let name: String = name.chars().take(64).collect();
        Err(Error::new(
            ErrorKind::InvalidQuery,
            format!("{resource} cannot be sorted by {name:?}; use one of {}", keys.join(", ")),
        ))
    }
}

impl<R, K: Sortable> From<Param<R, K>> for Sort<R> {
    fn from(param: Param<R, K>) -> Self {
        param.asc()
    }
}

impl<R> Clone for Sort<R> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<R> Copy for Sort<R> {}

impl<R> fmt::Debug for Sort<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sort").field("name", &self.name).field("descending", &self.descending).finish()
    }
}

/// Any integer, for `count`, `limit` and `offset`. A negative one is reported when the search is compiled or run.
///
/// The trait is sealed.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a whole number", label = "expected an integer")]
pub trait WholeNumber {
    #[doc(hidden)]
    fn to_u64(&self, _: Seal) -> Option<u64>;
}

macro_rules! whole_numbers {
    ($($ty:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl WholeNumber for $ty {
            fn to_u64(&self, _: Seal) -> Option<u64> {
                u64::try_from(*self).ok()
            }
        }
    )*};
}
whole_numbers!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, usize);

#[diagnostic::do_not_recommend]
impl<T: WholeNumber> WholeNumber for &T {
    fn to_u64(&self, seal: Seal) -> Option<u64> {
        T::to_u64(self, seal)
    }
}

/// The macro's variable after `count`, `limit` or `offset`, so that a wrong type is reported at the variable.
pub fn whole_number<T: WholeNumber>(number: &T) -> i128 {
    number.to_u64(Seal).map_or(-1, i128::from)
}

macro_rules! modes {
    ($($(#[$doc:meta])* $name:ident { $($(#[$variant_doc:meta])* $variant:ident = $code:literal,)* })*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $name {
            $($(#[$variant_doc])* $variant,)*
        }

        impl $name {
            pub(super) fn code(self) -> &'static str {
                match self {
                    $(Self::$variant => $code,)*
                }
            }
        }
    )*};
}

modes! {
    /// How hard the server should work to count the matches: `_total`.
    Total {
        /// No count is needed.
        None = "none",
        /// A rough count is enough.
        Estimate = "estimate",
        /// Count exactly.
        Accurate = "accurate",
    }

    /// How much of each resource to return: `_summary`.
    Summary {
        /// The elements that the specification marks as summary.
        True = "true",
        /// The narrative, `id`, `meta` and mandatory elements.
        Text = "text",
        /// All but the narrative.
        Data = "data",
        /// No resources, only the total.
        Count = "count",
        /// Everything.
        False = "false",
    }

    /// Whether to search resources that are contained in others: `_contained`.
    ContainedMode {
        /// Only those that stand alone, which is the default.
        False = "false",
        /// Only contained ones.
        True = "true",
        /// Both.
        Both = "both",
    }

    /// What to return for a contained match: `_containedType`.
    ContainedType {
        /// The resource that contains it.
        Container = "container",
        /// The contained resource itself.
        Contained = "contained",
    }
}
