//! serde's `Deserialize` for every model: the deserializer gives JSON text, and our own reader does the rest.
//!
//! serde_json hands over the text as it was written. Anything else is transcoded, and so is what serde has buffered
//! for `flatten` and `untagged`.

use std::fmt::{self, Write};

use serde::Deserializer;
use serde::de::{DeserializeSeed, Error, MapAccess, SeqAccess, Visitor};

use super::value::{Value, variant};
use super::{Decimal, FromJson, write};
use crate::json::{Document, JsonError, MAX_DEPTH, Node, write_string};

/// The name by which serde_json's own `RawValue` asks for text. If it ever changes, values are transcoded instead.
const RAW_VALUE: &str = "$serde_json::private::RawValue";
/// The only key of the map that stands for a number when some crate turns on `arbitrary_precision`.
const NUMBER: &str = "$serde_json::private::Number";

/// Deserializes anything but a choice.
pub fn deserialize<'de, T: Value, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    through_text(deserializer, |node| T::from_node(node, ""))
}

/// Deserializes a choice from `{"valueQuantity": …}`.
pub fn deserialize_choice<'de, T: Value, D: Deserializer<'de>>(element: &str, deserializer: D) -> Result<T, D::Error> {
    through_text(deserializer, |node| {
        let mut members = node.members()?;
        let (Some((name, value)), None) = (members.next().transpose()?, members.next()) else {
            return Err(JsonError::new(format!("expected one member, named `{element}` and a type")));
        };
        let variants = T::variants();
        let type_name = variants[variant(variants, name.strip_prefix(element).unwrap_or_default())?];
        T::from_node(value, type_name).map_err(|error| error.within(&name))
    })
}

fn through_text<'de, T, D: Deserializer<'de>>(
    deserializer: D,
    read: impl FnOnce(Node<'_>) -> Result<T, JsonError>,
) -> Result<T, D::Error> {
    let mut json = String::new();
    deserializer
        .deserialize_newtype_struct(RAW_VALUE, Transcoder { out: &mut json, depth: 0, asked_for_text: true })?;
    Document::parse(json, MAX_DEPTH).and_then(|document| read(document.root())).map_err(D::Error::custom)
}

/// Writes whatever it is shown as JSON.
struct Transcoder<'a> {
    out: &'a mut String,
    depth: usize,
    asked_for_text: bool,
}

impl Transcoder<'_> {
    fn inner<E: Error>(&mut self) -> Result<Transcoder<'_>, E> {
        if self.depth == MAX_DEPTH {
            return Err(E::custom(format_args!("the value is nested more than {MAX_DEPTH} levels deep")));
        }
        Ok(Transcoder { out: self.out, depth: self.depth + 1, asked_for_text: false })
    }

    fn print<E: Error>(self, value: impl fmt::Display) -> Result<(), E> {
        write!(self.out, "{value}").map_err(E::custom)
    }
}

impl<'de> DeserializeSeed<'de> for Transcoder<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(Self { asked_for_text: false, ..self })
    }
}

macro_rules! printed {
    ($($method:ident $ty:ty,)*) => {$(
        fn $method<E: Error>(self, value: $ty) -> Result<(), E> {
            self.print(value)
        }
    )*};
}

impl<'de> Visitor<'de> for Transcoder<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a FHIR value in the shape of its JSON")
    }

    printed!(visit_bool bool, visit_i64 i64, visit_u64 u64, visit_i128 i128, visit_u128 u128,);

    fn visit_f64<E: Error>(self, value: f64) -> Result<(), E> {
        self.print(serde_json::Number::from_f64(value).ok_or_else(|| E::custom("a FHIR number must be finite"))?)
    }

    fn visit_str<E: Error>(self, value: &str) -> Result<(), E> {
        write_string(self.out, value);
        Ok(())
    }

    fn visit_unit<E: Error>(self) -> Result<(), E> {
        self.print("null")
    }

    fn visit_none<E: Error>(self) -> Result<(), E> {
        self.print("null")
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        self.deserialize(deserializer)
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        self.deserialize(deserializer)
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut items: A) -> Result<(), A::Error> {
        self.out.push('[');
        while items.next_element_seed(self.inner()?)?.is_some() {
            self.out.push(',');
        }
        write::close(self.out, ']');
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut members: A) -> Result<(), A::Error> {
        let mut name = members.next_key::<String>()?;
        match name.as_deref() {
            Some(RAW_VALUE) if self.asked_for_text => {
                *self.out = members.next_value()?;
                return Ok(());
            }
            Some(NUMBER) => {
                // Anyone can write this key, so what it holds must not become JSON unchecked.
                let text: String = members.next_value()?;
                return self.print(text.parse::<Decimal>().map_err(A::Error::custom)?);
            }
            _ => self.out.push('{'),
        }
        while let Some(key) = name {
            write_string(self.out, &key);
            self.out.push(':');
            members.next_value_seed(self.inner()?)?;
            self.out.push(',');
            name = members.next_key()?;
        }
        write::close(self.out, '}');
        Ok(())
    }
}
