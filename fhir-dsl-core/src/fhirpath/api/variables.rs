//! The Rust values that can stand for an expression's variables.

use std::sync::Arc;

use fhir_dsl_schema::fhirpath::{Literal, parse_clock, parse_moment};
use fhir_dsl_schema::rules::Number;

use super::{IndexedJson, PathValue};
use crate::model::{Date, DateTime, Decimal, Instant, Time, ToJson};
use crate::seal::Seal;

/// A variable's values, or why they cannot be used.
pub type Values = Result<Vec<Constant>, String>;

/// One value of a variable.
#[derive(Clone)]
pub enum Constant {
    Literal(Literal),
    /// The JSON of a value of this FHIR type.
    Json(Arc<IndexedJson<'static>>, String),
}

/// A value for a variable of a FHIRPath expression: text, a number, a boolean, a date or a time, a resource, a
/// [`PathValue`], or an `Option` or a list of them. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the value of a FHIRPath variable",
    note = "a variable is text, a number, a boolean, a date, a time, a resource or a `PathValue`, or an `Option` or a list of them"
)]
pub trait PathVariable {
    #[doc(hidden)]
    type Kind;

    #[doc(hidden)]
    fn constants(&self, _: Seal) -> Values;
}

/// What a variable is, for the macro to hold against its use. Each kind is known by one of its types.
pub mod variable_kind {
    /// Holds if a variable of this kind can be used where one of the kind `K` is wanted.
    #[doc(hidden)]
    pub trait Fits<K> {}

    macro_rules! kinds {
        ($($(#[$doc:meta])* $kind:ident = $ty:ty,)*) => {$(
            $(#[$doc])*
            pub type $kind = $ty;
            impl Fits<$kind> for $kind {}
            impl Fits<Anything> for $kind {}
            impl Fits<$kind> for Anything {}
        )*};
    }

    kinds! {
        /// `true` or `false`.
        Boolean = bool,
        /// A string or a code.
        Text = String,
        /// An integer or a decimal.
        Numeric = super::Decimal,
        /// A date, with or without a time.
        Dated = super::Date,
        /// A time of day.
        TimeOfDay = super::Time,
        /// A resource.
        Object = (),
    }

    /// Known only when the expression is evaluated.
    pub type Anything = super::PathValue;
    impl Fits<Anything> for Anything {}
}

/// A value for a variable that is used as the kind `K`. It is there for its message.
#[diagnostic::on_unimplemented(
    message = "the expression needs this variable to be like `{K}`, but it is `{Self}`",
    note = "a variable is text, a number, a boolean, a date, a time, a resource or a `PathValue`, or an `Option` or a list of them",
    note = "text is never taken for a date; make one with `Date::from`"
)]
pub trait UsableAs<K> {
    /// Its values.
    fn values(&self) -> Values;
}

#[diagnostic::do_not_recommend]
impl<K, T: PathVariable<Kind: variable_kind::Fits<K>> + ?Sized> UsableAs<K> for T {
    fn values(&self) -> Values {
        self.constants(Seal)
    }
}

macro_rules! literals {
    ($($kind:ident: $($ty:ty),* => |$value:ident| $literal:expr;)*) => {$($(
        #[diagnostic::do_not_recommend]
        impl PathVariable for $ty {
            type Kind = variable_kind::$kind;

            fn constants(&self, _: Seal) -> Values {
                let $value = self;
                let literal = $literal.ok_or_else(|| format!("it is no valid `{}`", stringify!($ty)))?;
                Ok(vec![Constant::Literal(literal)])
            }
        }
    )*)*};
}

literals! {
    Boolean: bool => |flag| Some(Literal::Boolean(*flag));
    Text: str, String => |text| Some(Literal::String(text[..].into()));
    Numeric: i32, u32, i64, u64, usize => |number| whole(*number);
    Numeric: f64, Decimal => |number| Number::parse(&number.to_string()).map(Literal::Decimal);
    Dated: Date => |date| parse_moment(date.as_str()).ok().map(Literal::Date);
    Dated: DateTime, Instant => |moment| parse_moment(moment.as_str()).ok().map(Literal::DateTime);
    TimeOfDay: Time => |time| parse_clock(time.as_str()).ok().map(Literal::Time);
}

fn whole(number: impl TryInto<i64>) -> Option<Literal> {
    number.try_into().ok().map(|long| i32::try_from(long).map_or(Literal::Long(long), Literal::Integer))
}

macro_rules! collections {
    ($([$($generics:tt)*] $ty:ty,)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: PathVariable, $($generics)*> PathVariable for $ty {
            type Kind = T::Kind;

            fn constants(&self, _: Seal) -> Values {
                Ok(self.iter().map(|item| item.constants(Seal)).collect::<Result<Vec<_>, _>>()?.concat())
            }
        }
    )*};
}

collections! {
    [] Option<T>,
    [] Vec<T>,
    [] [T],
    [const N: usize] [T; N],
}

#[diagnostic::do_not_recommend]
impl<T: PathVariable + ?Sized> PathVariable for &T {
    type Kind = T::Kind;

    fn constants(&self, _: Seal) -> Values {
        T::constants(self, Seal)
    }
}

#[diagnostic::do_not_recommend]
impl PathVariable for PathValue {
    type Kind = variable_kind::Anything;

    fn constants(&self, _: Seal) -> Values {
        let document =
            crate::json::Document::parse(self.to_json(), crate::json::MAX_DEPTH).map_err(|error| error.to_string())?;
        Ok(vec![Constant::Json(Arc::new(IndexedJson(document)), self.type_name().to_owned())])
    }
}

/// The values of a variable that is a resource.
pub fn resource_constants(resource: &dyn ToJson) -> Values {
    let json = IndexedJson::of_model(resource).map_err(|error| error.to_string())?;
    Ok(vec![Constant::Json(Arc::new(json), "Resource".to_owned())])
}
