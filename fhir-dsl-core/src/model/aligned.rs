//! A list of primitives with extensions, which JSON splits into two arrays that line up: `given` and `_given`.
//!
//! The struct's `Vec` holds only the values, and its user may edit it. So each extension remembers the value that it
//! came with, and follows that value when the list is written.

use std::collections::{HashMap, VecDeque};

use super::value::{Slot, Value, View, items};
use super::{primitive_extension, write};
use crate::json::{JsonError, Node};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct AlignedList {
    /// Without the underscore.
    pub name: Box<str>,
    pub items: Vec<Item>,
    /// The JSON had the array of values, if only with nulls in it.
    has_values: bool,
}

/// One place in both arrays.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Item {
    /// As text, without quotes.
    pub value: Option<String>,
    /// The id and extensions, as compact JSON.
    pub element: Option<String>,
}

impl AlignedList {
    pub fn new(name: &str) -> Self {
        Self { name: name.into(), items: Vec::new(), has_values: false }
    }

    /// Lines up `elements`, which is `_name`, with the values of `name` that `slot` has already read from `object`.
    pub fn read(name: &str, slot: &dyn Slot, object: Node<'_>, elements: Node<'_>) -> Result<Self, JsonError> {
        let mut list = Self::new(name);
        if let Some(values) = object.get(name)? {
            list.has_values = true;
            let mut read = items(slot).map(text_of);
            for value in values.items()? {
                list.items.push(Item { value: if value?.is_absent() { None } else { read.next() }, element: None });
            }
        }
        for (at, element) in elements.items()?.enumerate() {
            if at == list.items.len() {
                list.items.push(Item { value: None, element: None });
            }
            let element = element?;
            if !element.is_absent() {
                element.write_compact(list.items[at].element.insert(String::new())).map_err(|error| error.at(at))?;
            }
        }
        list.items.retain(|item| item.value.is_some() || item.element.is_some());
        Ok(list)
    }

    /// Writes both members for the values that `slot` holds now, each with a comma after it.
    pub fn write(&self, slot: &dyn Slot, out: &mut String) {
        let values: Vec<(String, String)> = items(slot)
            .filter_map(|value| {
                let mut json = String::new();
                write::present(value, &mut json).then(|| (text_of(value), json))
            })
            .collect();
        let (values, elements): (Vec<_>, Vec<_>) = self.realign(&values).into_iter().unzip();
        let has_elements = elements.iter().any(Option::is_some);
        if values.iter().any(Option::is_some) || (self.has_values && has_elements) {
            write_array(&self.name, &values, out);
        }
        if has_elements {
            write_array(&primitive_extension::key(&self.name), &elements, out);
        }
    }

    /// Pairs the JSON of each value, which comes after its text, with the element that it came with.
    /// An element with no value keeps its place.
    fn realign<'a>(&'a self, values: &'a [(String, String)]) -> Vec<(Option<&'a str>, Option<&'a str>)> {
        let mut by_value: HashMap<&str, VecDeque<Option<&str>>> = HashMap::new();
        for item in &self.items {
            if let Some(value) = &item.value {
                by_value.entry(value).or_default().push_back(item.element.as_deref());
            }
        }
        let mut paired = values.iter().map(|(text, json)| {
            (Some(json.as_str()), by_value.get_mut(text.as_str()).and_then(VecDeque::pop_front).flatten())
        });
        let mut pairs = Vec::new();
        for (at, item) in self.items.iter().enumerate().filter(|(_, item)| item.value.is_none()) {
            pairs.extend(paired.by_ref().take(at - pairs.len()));
            pairs.push((None, item.element.as_deref()));
        }
        pairs.extend(paired);
        pairs
    }
}

fn write_array(key: &str, items: &[Option<&str>], out: &mut String) {
    out.extend(["\"", key, "\":["]);
    items.iter().for_each(|item| out.extend([item.unwrap_or("null"), ","]));
    write::close(out, ']');
    out.push(',');
}

fn text_of(primitive: &dyn Value) -> String {
    let mut text = String::new();
    primitive.show(&mut |view| match view {
        View::Text(own) | View::Code(own, _) => text.push_str(own),
        View::Integer64(number) => text = number.to_string(),
        _ => write::value(primitive, &mut text),
    });
    text
}
