//! The primitives that are Rust's own types.

use std::fmt::Write;
use std::str::FromStr;

use super::{FromJson, ToJson};
use crate::json::{JsonError, Kind, Node, write_string};

impl FromJson for String {
    #[inline]
    fn from_node(node: Node<'_>, _: &str) -> Result<Self, JsonError> {
        node.str().map(Into::into)
    }
}

impl ToJson for String {
    #[inline]
    fn write_json(&self, out: &mut String) {
        write_string(out, self);
    }
}

impl FromJson for bool {
    #[inline]
    fn from_node(node: Node<'_>, _: &str) -> Result<Self, JsonError> {
        node.bool()
    }
}

impl ToJson for bool {
    fn write_json(&self, out: &mut String) {
        out.push_str(if *self { "true" } else { "false" });
    }
}

impl FromJson for i32 {
    fn from_node(node: Node<'_>, _: &str) -> Result<Self, JsonError> {
        whole(node.number()?, "expected a whole number that fits 32 bits")
    }
}

impl ToJson for i32 {
    fn write_json(&self, out: &mut String) {
        _ = write!(out, "{self}");
    }
}

impl FromJson for u32 {
    fn from_node(node: Node<'_>, _: &str) -> Result<Self, JsonError> {
        whole(node.number()?, "expected a whole number that is not negative and fits 32 bits")
    }
}

impl ToJson for u32 {
    fn write_json(&self, out: &mut String) {
        _ = write!(out, "{self}");
    }
}

/// FHIR quotes an integer64, since JavaScript would round it. Some servers do not.
impl FromJson for i64 {
    fn from_node(node: Node<'_>, _: &str) -> Result<Self, JsonError> {
        let text = if node.kind() == Kind::Number { node.number()?.into() } else { node.str()? };
        whole(&text, "expected a whole number that fits 64 bits")
    }
}

impl ToJson for i64 {
    fn write_json(&self, out: &mut String) {
        _ = write!(out, "\"{self}\"");
    }
}

/// Servers that hold every number as a float write `3.0` for 3.
fn whole<T: FromStr>(text: &str, expected: &str) -> Result<T, JsonError> {
    let digits = match text.split_once('.') {
        Some((digits, fraction)) if fraction.bytes().all(|digit| digit == b'0') => digits,
        _ => text,
    };
    digits.parse().map_err(|_| JsonError::new(expected))
}
