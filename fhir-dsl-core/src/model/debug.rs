//! `Debug` for every model. It leaves out the empty fields, which are most of them.

use std::fmt::{self, Debug, Formatter};

use fhir_dsl_schema::Element;

use super::value::{Value, View, items};

/// Prints a value. `variants` names those of a choice.
pub fn debug(value: &dyn Value, variants: &[&str], f: &mut Formatter<'_>) -> fmt::Result {
    print(value, &|variant| variants.get(variant).copied().unwrap_or_default().to_owned(), f)
}

fn print(value: &dyn Value, variant_name: &dyn Fn(usize) -> String, f: &mut Formatter<'_>) -> fmt::Result {
    let mut result = Ok(());
    value.show(&mut |view| {
        result = match view {
            View::Bool(flag) => flag.fmt(f),
            View::Integer(number) | View::Integer64(number) => number.fmt(f),
            View::Decimal(json) | View::Json(json) => f.write_str(json),
            View::Text(text) => text.fmt(f),
            View::Code(_, code) => code.fmt(f),
            View::Choice(variant, inner) => {
                f.debug_tuple(&variant_name(variant)).field(&fmt::from_fn(|f| debug(inner, &[], f))).finish()
            }
            View::Record(layout, slots, kept) => {
                let mut record = f.debug_struct(layout.rust_name);
                for (element, &slot) in layout.elements.iter().zip(slots) {
                    let Some(first) = slot.item(0) else { continue };
                    let field = fmt::from_fn(|f| match element.repeats {
                        true => f.debug_list().entries(items(slot).map(|item| of_element(item, element))).finish(),
                        false => of_element(first, element).fmt(f),
                    });
                    record.field(element.rust_field().trim_start_matches("r#"), &field);
                }
                if !kept.is_empty() {
                    record.field("extra", kept);
                }
                record.finish()
            }
        }
    });
    result
}

fn of_element(value: &dyn Value, element: &Element) -> impl Debug {
    fmt::from_fn(move |f| print(value, &|variant| element.types[variant].suffix(), f))
}
