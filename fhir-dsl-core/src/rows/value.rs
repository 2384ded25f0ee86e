//! From the values that a path reaches to Rust's types.

use std::any::Any;
use std::borrow::Cow;

use fhir_dsl_schema::path::{Ending, NameFilter, Path};
use fhir_dsl_schema::rules::{Number, ParsedReference};

use super::descent::LeafSink;
use super::follow::Wanted;
use super::reader::{Fault, Item, Reader, text_of};
use super::shared::OBJECT_SIZE;
use crate::json::{Document, JsonError, Kind, Node, write_string};
use crate::model::FromJson;

/// One result of a path.
pub(super) enum Value<'p> {
    /// A value on the page, with its FHIR type.
    Json(Node<'p>, &'static str),
    Text(Cow<'p, str>),
    Count(usize),
    Flag(bool),
}

/// Takes each result of a path. It is not generic, so that a user's crate compiles only the last step.
pub(super) type Sink<'s> = &'s mut dyn FnMut(Value<'_>) -> Result<(), JsonError>;

impl Value<'_> {
    #[inline]
    pub fn decode<T: FromJson + 'static>(self) -> Result<T, JsonError> {
        if let Self::Json(node, type_name) = self {
            return T::from_node(node, type_name);
        }
        let mut direct: Option<T> = None;
        match self.give_to(&mut direct)? {
            Some(json) => T::from_node(json.root(), ""),
            None => direct.ok_or_else(|| JsonError::new("this has no value")),
        }
    }

    /// Whether it is what a condition's `wanted` text says.
    pub fn equals(self, wanted: &str) -> Result<bool, JsonError> {
        let is_numeric = |type_name| matches!(type_name, "decimal" | "integer" | "positiveInt" | "unsignedInt");
        Ok(match self {
            Self::Json(node, type_name) if node.kind() == Kind::Number || is_numeric(type_name) => {
                Number::same(node.lenient_number()?, wanted)
            }
            Self::Json(node, _) if node.kind() == Kind::Bool => node.raw() == wanted,
            Self::Json(node, _) => node.str()? == wanted,
            Self::Text(text) => text == wanted,
            Self::Count(count) => wanted.parse::<usize>() == Ok(count),
            Self::Flag(flag) => wanted.parse::<bool>() == Ok(flag),
        })
    }

    /// Fills `slot` if it is an `Option` of the value's own Rust type. Otherwise it gives the value as JSON.
    fn give_to(self, slot: &mut dyn Any) -> Result<Option<Document<'static>>, JsonError> {
        let mut json = String::new();
        match self {
            Self::Json(node, _) => json.push_str(node.raw()),
            Self::Text(text) => match slot.downcast_mut() {
                Some(slot) => *slot = Some(text.into_owned()),
                None => write_string(&mut json, &text),
            },
            Self::Count(count) => match slot.downcast_mut() {
                Some(slot) => *slot = Some(count),
                None => json = count.to_string(),
            },
            Self::Flag(flag) => match slot.downcast_mut() {
                Some(slot) => *slot = Some(flag),
                None => json = flag.to_string(),
            },
        }
        if json.is_empty() { Ok(None) } else { Document::parse(json, crate::json::MAX_DEPTH).map(Some) }
    }
}

/// The type of `count()`.
impl FromJson for usize {
    fn from_node(node: Node<'_>, _: &str) -> Result<Self, JsonError> {
        node.lenient_number()?.parse().map_err(|_| JsonError::new("expected a whole number that is not negative"))
    }
}

/// For `transform`, where the nearest value to a decimal is often all that is wanted.
impl FromJson for f64 {
    fn from_node(node: Node<'_>, _: &str) -> Result<Self, JsonError> {
        let number = node.lenient_number()?.parse().ok().filter(|number: &Self| number.is_finite());
        number.ok_or_else(|| JsonError::new("this number is too large for an f64"))
    }
}

impl<'p> Item<'p> {
    /// What it is as a result of `path`.
    #[inline]
    pub(super) fn value(self, path: &Path) -> Result<Value<'p>, JsonError> {
        let focus = &path.foci[self.state as usize];
        match focus.choice() {
            _ if self.id_only => self.text().map(Value::Text),
            Some(choice) => Ok(Value::Json(self.node, choice.types[usize::from(self.variant)].name)),
            None => Ok(Value::Json(self.node, focus.type_name())),
        }
    }

    /// A primitive's text.
    fn text(self) -> Result<Cow<'p, str>, JsonError> {
        let id_in = |text| if let ParsedReference::Resource(rest) = ParsedReference::of(text) { rest.id } else { text };
        match self.node.kind() {
            Kind::Bool => Ok(self.node.raw().into()),
            Kind::Number => self.node.number().map(Cow::Borrowed),
            _ => Ok(match self.node.str()? {
                Cow::Borrowed(text) if self.id_only => id_in(text).into(),
                Cow::Owned(text) if self.id_only => match ParsedReference::of(&text) {
                    ParsedReference::Resource(rest) => rest.id.to_owned().into(),
                    _ => text.into(),
                },
                text => text,
            }),
        }
    }
}

impl<'p> Reader<'p> {
    /// Follows `path` and gives each of its results to `sink`.
    #[inline]
    pub fn read(&mut self, path: &Path, from: Item<'p>, variables: &[String], sink: Sink<'_>) -> Result<(), Fault<'p>> {
        match &path.descent {
            Some(descent) if !from.id_only && !self.shared.holds(from) => {
                let of_system = descent.of_system.as_ref().map(|(system, name)| (text_of(system, variables), *name));
                self.descend(
                    &descent.members,
                    from,
                    &mut LeafSink { of_system, type_name: path.foci[0].type_name(), sink },
                )
            }
            _ => self.read_lists(path, from, variables, sink),
        }
    }

    #[inline(never)]
    fn read_lists(
        &mut self,
        path: &Path,
        from: Item<'p>,
        variables: &[String],
        sink: Sink<'_>,
    ) -> Result<(), Fault<'p>> {
        let base = self.items.len();
        let wanted = if matches!(path.ending, Ending::Count | Ending::Exists) { Wanted::Count } else { Wanted::ALL };
        let (list, count) = self.follow(path, from, variables, wanted)?;
        let items = &self.items[list];
        for item in items {
            self.shared.charge_decoding(*item).map_err(|error| item.fault(error))?;
        }
        let computed = match &path.ending {
            Ending::Values => {
                for item in items {
                    item.value(path).and_then(&mut *sink).map_err(|error| item.fault(error))?;
                }
                None
            }
            Ending::Count => Some(Value::Count(count)),
            Ending::Exists => Some(Value::Flag(count > 0)),
            Ending::Join(_) if items.is_empty() => None,
            Ending::Join(separator) => {
                let texts = items.iter().map(|item| item.text().map_err(|error| item.fault(error)));
                Some(Value::Text(texts.collect::<Result<Vec<_>, _>>()?.join(text_of(separator, variables)).into()))
            }
        };
        self.items.truncate(base);
        computed.map_or(Ok(()), sink).map_err(|error| from.fault(error))
    }

    /// Whether one of the results of `test` equals `wanted`.
    pub fn passes(
        &mut self,
        test: &Path,
        from: Item<'p>,
        wanted: &str,
        variables: &[String],
    ) -> Result<bool, Fault<'p>> {
        if test.ending == Ending::Values && (test.descent.is_none() || self.shared.holds(from)) {
            let base = self.items.len();
            let (_, count) = self.follow(test, from, variables, Wanted::Equal(wanted))?;
            self.items.truncate(base);
            return Ok(count > 0);
        }
        let mut found = false;
        self.read(test, from, variables, &mut |value| value.equals(wanted).map(|is_equal| found |= is_equal))?;
        Ok(found)
    }

    /// Follows `path` and calls `row` at each of its values, whose members that pass `name_filter` it is expected to read.
    pub fn for_each(
        &mut self,
        path: &Path,
        from: Item<'p>,
        variables: &[String],
        name_filter: NameFilter,
        row: &mut dyn FnMut(&mut Self, Item<'p>) -> crate::error::Result<()>,
    ) -> crate::error::Result<()> {
        let base = self.items.len();
        for at in self.follow(path, from, variables, Wanted::ALL).map_err(|fault| self.error(fault))?.0 {
            let item = self.items[at];
            if self.shared.holds(item) {
                self.shared.charge(OBJECT_SIZE).map_err(|error| self.error(item.fault(error)))?;
            }
            self.list_members(item, name_filter).map_err(|error| self.error(item.fault(error)))?;
            row(self, item)?;
        }
        self.items.truncate(base);
        Ok(())
    }
}
