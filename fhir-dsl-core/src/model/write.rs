//! Writing models as JSON, without the empty values that FHIR forbids.

use std::fmt::Write;

use super::extra::Kept;
use super::layout::Layout;
use super::value::{Slot, Value, View, items};
use crate::json::write_string;

/// The compact JSON of one value.
pub fn to_json(source: &dyn Value) -> String {
    let mut out = String::with_capacity(128);
    value(source, &mut out);
    out
}

pub(super) fn value(source: &dyn Value, out: &mut String) {
    source.show(&mut |view| self::view(view, out));
}

fn view(view: View<'_>, out: &mut String) {
    match view {
        View::Bool(flag) => out.push_str(if flag { "true" } else { "false" }),
        View::Integer(number) => _ = write!(out, "{number}"),
        View::Integer64(number) => _ = write!(out, "\"{number}\""),
        View::Decimal(json) | View::Json(json) => out.push_str(json),
        View::Text(text) | View::Code(text, _) => write_string(out, text),
        View::Record(layout, slots, kept) => record(layout, slots, kept, out),
        View::Choice(_, inner) => value(inner, out),
    }
}

/// Writes a value, and says whether there was anything in it.
pub(super) fn present(source: &dyn Value, out: &mut String) -> bool {
    let start = out.len();
    value(source, out);
    !matches!(out.as_bytes()[start..], [] | [b'"', b'"'] | [b'{', b'}'])
}

/// Every member is written with a comma after it, and the last comma gives way to the bracket.
pub(super) fn close(out: &mut String, bracket: char) {
    if out.ends_with(',') {
        out.pop();
    }
    out.push(bracket);
}

fn record(layout: &Layout, slots: &[&dyn Slot], kept: &Kept, out: &mut String) {
    out.push('{');
    if layout.is_resource {
        out.extend(["\"resourceType\":\"", layout.name, "\","]);
    }
    let has_lists = !kept.is_empty();
    for (element, &slot) in layout.elements.iter().zip(slots) {
        if has_lists
            && element.repeats
            && let Some(list) = kept.list(element.name)
        {
            list.write(slot, out);
            continue;
        }
        let Some(first) = slot.item(0) else { continue };
        let start = out.len();
        out.push('"');
        out.push_str(element.name);
        if element.choice.is_some() {
            let type_name = element.types[variant_of(first)].name;
            out.push(char::from(type_name.as_bytes()[0].to_ascii_uppercase()));
            out.push_str(&type_name[1..]);
        }
        out.push_str("\":");
        if if element.repeats { list(slot, out) } else { present(first, out) } {
            out.push(',');
        } else {
            out.truncate(start);
        }
    }
    for (name, json) in kept.members().filter(|(name, _)| !is_replaced(layout, slots, kept, name)) {
        write_string(out, name);
        out.extend([":", json, ","]);
    }
    close(out, '}');
}

fn list(slot: &dyn Slot, out: &mut String) -> bool {
    out.push('[');
    let empty = out.len();
    for item in items(slot) {
        let start = out.len();
        if present(item, out) { out.push(',') } else { out.truncate(start) }
    }
    let has_items = out.len() > empty;
    close(out, ']');
    has_items
}

fn variant_of(choice: &dyn Value) -> usize {
    let mut found = 0;
    choice.show(&mut |view| {
        if let View::Choice(variant, _) = view {
            found = variant;
        }
    });
    found
}

/// Whether a field now says what a kept member did, so that writing both would give a member or a choice twice.
fn is_replaced(layout: &Layout, slots: &[&dyn Slot], kept: &Kept, name: &str) -> bool {
    if let Some(member) = layout.member(name) {
        return slots[usize::from(member.field)].item(0).is_some();
    }
    match layout.primitive_of(name) {
        Some(member) if member.choice => {
            let value = slots[usize::from(member.field)].item(0);
            value.is_some_and(|value| variant_of(value) != usize::from(member.variant))
        }
        Some(member) => member.repeats && kept.list(&member.name).is_some(),
        None => layout.is_resource && name == "resourceType",
    }
}
