//! The primitives that are Rust's own types.

use std::str::FromStr;

use super::read::Input;
use super::value::{Filled, Value, View, Viewer};
use crate::json::{JsonError, Kind};

macro_rules! scalars {
    ($($ty:ty: |$node:ident| $read:expr, |$value:ident| $view:expr;)*) => {$(
        impl Value for $ty {
            #[inline]
            fn blank(_: usize) -> Self {
                Self::default()
            }

            #[inline]
            fn fill(&mut self, input: Input<'_, '_>) -> Filled {
                let $node = input.node;
                *self = $read;
                Ok(())
            }

            fn show(&self, viewer: Viewer<'_>) {
                let $value = self;
                viewer($view);
            }
        }
    )*};
}

scalars! {
    String: |node| node.str()?.into_owned(), |text| View::Text(text);
    bool: |node| node.lenient_bool()?, |flag| View::Bool(*flag);
    i32: |node| whole(node.lenient_number()?, "that fits 32 bits")?, |number| View::Integer((*number).into());
    u32: |node| whole(node.lenient_number()?, "that is not negative and fits 32 bits")?, |number| View::Integer((*number).into());
    // FHIR quotes an integer64, since JavaScript would round it. Some servers do not.
    i64: |node| {
        let text = if node.kind() == Kind::Number { node.number()?.into() } else { node.str()? };
        whole(&text, "that fits 64 bits")?
    }, |number| View::Integer64(*number);
}

/// Servers that hold every number as a float write `3.0` for 3.
fn whole<T: FromStr>(text: &str, range: &str) -> Result<T, JsonError> {
    let digits = match text.split_once('.') {
        Some((digits, fraction)) if fraction.bytes().all(|digit| digit == b'0') => digits,
        _ => text,
    };
    digits.parse().map_err(|_| JsonError::new(format!("expected a whole number {range}")))
}
