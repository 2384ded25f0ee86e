//! The types of a column, and which of them each FHIR type and each `ansi/type` tag stands for.

#[cfg(any(feature = "arrow", feature = "csv"))]
use std::borrow::Cow;

use fhir_dsl_schema::Primitive;
use fhir_dsl_schema::fhirpath::{System, Type};
use fhir_dsl_schema::rules::is_decimal;

use super::typed;
use crate::json::JsonError;

/// The SQL type of a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Scalar {
    Text,
    Boolean,
    SmallInt,
    Int,
    BigInt,
    Double,
    /// With this many digits in all, and this many after the point.
    Decimal(u8, u8),
    Date,
    Time,
    /// With a zone.
    Timestamp,
    Binary,
    /// The JSON of a value that may be an object.
    Json,
}

/// The most digits of a decimal, in Arrow's 128 bits and in Spark.
const MOST_DIGITS: u8 = 38;

impl Scalar {
    /// The tags that [`tagged`](Self::tagged) knows, for a message.
    pub(crate) const TAGS: &str = "VARCHAR, BOOLEAN, SMALLINT, INT, BIGINT, DOUBLE PRECISION, DECIMAL(p, s) with up to \
        38 digits, DATE, TIME, TIMESTAMP WITH TIME ZONE or BINARY";

    /// The type that holds a value of any of these FHIR types. With none, it is text.
    pub(crate) fn of(types: impl IntoIterator<Item = Type>) -> Self {
        types.into_iter().map(Self::of_one).reduce(Self::common).unwrap_or(Self::Text)
    }

    fn of_one(ty: Type) -> Self {
        let system = match ty {
            Type::Primitive(Primitive::Instant) => return Self::Timestamp,
            Type::Primitive(Primitive::Base64Binary) => return Self::Binary,
            Type::Primitive(primitive) => System::of(primitive),
            Type::System(system) => system,
            Type::Complex(_) | Type::Resource => return Self::Json,
        };
        match system {
            System::Boolean => Self::Boolean,
            System::Integer => Self::Int,
            System::Long => Self::BigInt,
            System::Decimal => Self::Double,
            System::Quantity | System::TypeInfo => Self::Json,
            System::String | System::Date | System::DateTime | System::Time => Self::Text,
        }
    }

    fn common(self, other: Self) -> Self {
        match (self, other) {
            _ if self == other => self,
            (Self::Json, _) | (_, Self::Json) => Self::Json,
            (Self::Int | Self::BigInt, Self::Int | Self::BigInt) => Self::BigInt,
            (Self::Int, Self::Double) | (Self::Double, Self::Int) => Self::Double,
            _ => Self::Text,
        }
    }

    /// The type that the value of an `ansi/type` tag names.
    pub(crate) fn tagged(tag: &str) -> Option<Self> {
        let tag = tag.to_ascii_uppercase();
        let (name, size) = match tag.split_once('(') {
            Some((name, size)) => (name, Some(size.trim_end().strip_suffix(')')?)),
            None => (&*tag, None),
        };
        Some(match (&*name.split_whitespace().collect::<Vec<_>>().join(" "), size) {
            ("CHARACTER VARYING" | "CHAR VARYING" | "VARCHAR" | "CHARACTER" | "CHAR" | "TEXT", _) => Self::Text,
            ("BINARY" | "BINARY VARYING" | "VARBINARY", _) => Self::Binary,
            ("DECIMAL" | "DEC" | "NUMERIC", Some(size)) => {
                let (digits, places) = size.split_once(',').unwrap_or((size, "0"));
                let (digits, places) = (digits.trim().parse().ok()?, places.trim().parse().ok()?);
                ((1..=MOST_DIGITS).contains(&digits) && places <= digits).then_some(Self::Decimal(digits, places))?
            }
            ("BOOLEAN", None) => Self::Boolean,
            ("SMALLINT", None) => Self::SmallInt,
            ("INT" | "INTEGER", None) => Self::Int,
            ("BIGINT", None) => Self::BigInt,
            ("DOUBLE PRECISION" | "DOUBLE" | "FLOAT" | "REAL", None) => Self::Double,
            ("DATE", None) => Self::Date,
            ("TIME", None) => Self::Time,
            ("TIMESTAMP" | "TIMESTAMP WITH TIME ZONE", None) => Self::Timestamp,
            _ => return None,
        })
    }

    /// Whether JSON has its values without quotes.
    pub(crate) fn is_bare(self) -> bool {
        !matches!(self, Self::Text | Self::Date | Self::Time | Self::Timestamp | Self::Binary)
    }

    /// A cell as a column of text has it. A choice such as `effective` may be an object or a date, and a date in
    /// JSON's quotes would compare wrongly with others.
    #[cfg(any(feature = "arrow", feature = "csv"))]
    #[inline]
    pub(crate) fn unquoted(self, cell: &str) -> Cow<'_, str> {
        match self {
            Self::Json if cell.starts_with('"') => serde_json::from_str(cell).map_or(cell.into(), Cow::Owned),
            _ => cell.into(),
        }
    }

    /// Fails unless `text` is a value of this type. A format that `is_typed` must also be able to hold all of it.
    #[inline]
    pub(crate) fn check(self, text: &str, is_typed: bool) -> Result<(), JsonError> {
        let is_held = |nanoseconds: i128| !is_typed || nanoseconds % 1000 == 0;
        let fits = match self {
            Self::Text | Self::Json => true,
            Self::Boolean => matches!(text, "true" | "false"),
            Self::SmallInt => typed::whole::<i16>(text).is_some(),
            Self::Int => typed::whole::<i32>(text).is_some(),
            Self::BigInt => typed::whole::<i64>(text).is_some(),
            Self::Double => is_decimal(text) && (!is_typed || typed::is_double(text)),
            Self::Decimal(digits, places) => typed::decimal(text, digits, places).is_some(),
            Self::Date => typed::days(text).is_some(),
            Self::Time => typed::time_of_day(text).is_some_and(is_held),
            Self::Timestamp => typed::instant(text).is_some_and(is_held),
            Self::Binary => !is_typed || typed::bytes(text).is_some(),
        };
        if fits { Ok(()) } else { Err(self.misfit()) }
    }

    #[cold]
    pub(super) fn misfit(self) -> JsonError {
        let holds = match self {
            Self::Text | Self::Json => "text",
            Self::Boolean => "BOOLEAN, which is true or false",
            Self::SmallInt => "SMALLINT, a whole number of 16 bits",
            Self::Int => "INT, a whole number of 32 bits",
            Self::BigInt => "BIGINT, a whole number of 64 bits",
            Self::Double => "DOUBLE PRECISION, a number between about 1e-308 and 1e308 in size",
            Self::Decimal(digits, places) => &format!("DECIMAL({digits}, {places})"),
            Self::Date => "DATE, which needs a year, a month and a day, and has no time",
            Self::Time => "TIME, a time of day to the microsecond",
            Self::Timestamp => "TIMESTAMP WITH TIME ZONE, which needs a time and a zone, and ends at the microsecond",
            Self::Binary => "BINARY, which is read from base64",
        };
        JsonError::new(format!("this does not fit the column's type, {holds}; a column of text would hold it"))
    }
}
