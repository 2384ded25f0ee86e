//! Following a column's route through plain JSON.
//!
//! Each function gives `None` at anything that needs a decision: a fault, a primitive's extensions, a member that may
//! cause a warning. The evaluator then reads the column, so a route never decides what such data means.

use std::ops::ControlFlow;

use fhir_dsl_schema::NameFilter;
use fhir_dsl_schema::path::DO_NOT_PERFORM;

use crate::columns::Rows;
use crate::fhirpath::{Item, Value};
use crate::json::{Kind, Mark, Node, same_name};
use crate::views::{ColumnPath, Hop, Route};

/// One look through an object serves this many columns.
pub(super) const COLUMNS_AT_ONCE: usize = 16;

/// What an object has for one hop.
#[derive(Clone, Copy, Default)]
pub(super) struct Slot {
    value: Mark,
    is_taken: bool,
}

impl Slot {
    /// Keeps a member if it is the hop's, and says whether it is the second such.
    #[inline(always)]
    fn offer(&mut self, hop: &Hop, name: &[u8], value: Node<'_>) -> bool {
        if same_name(name, hop.name.as_bytes()) {
            self.value = value.mark();
        } else if !hop.choice.is_some_and(|own| name.get(..own.len()).is_some_and(|it| same_name(it, own.as_bytes()))) {
            return false;
        }
        std::mem::replace(&mut self.is_taken, true)
    }
}

/// Offers each member of an object to `is_repeated`.
#[inline(always)]
fn scan<'p>(object: Node<'p>, mut is_repeated: impl FnMut(&[u8], Node<'p>) -> bool) -> Option<()> {
    let mut is_plain = true;
    let visited = object.visit(
        #[inline(always)]
        |name, value| {
            let is_special = matches!(name, [b'_', ..] | b"modifierExtension" | b"comparator");
            is_plain &= !(is_special || name == DO_NOT_PERFORM.as_bytes() || is_repeated(name, value));
            Ok(ControlFlow::Continue(()))
        },
    );
    visited.ok().filter(|()| is_plain)
}

/// The first member of each column's route. `name_filter` passes all their names.
#[inline]
pub(super) fn first_members(
    columns: &[ColumnPath],
    name_filter: NameFilter,
    object: Node<'_>,
    slots: &mut [Slot; COLUMNS_AT_ONCE],
) -> Option<()> {
    scan(
        object,
        #[inline(always)]
        |name, value| {
            let own = NameFilter::of(name);
            name_filter.passes(own)
                && columns.iter().zip(&mut *slots).any(|(column, slot)| {
                    column.name_filter.passes(own)
                        && column.route.as_ref().is_some_and(|route| slot.offer(&route.hops[0], name, value))
                })
        },
    )
}

/// Adds one column's values to a row.
pub(super) struct RouteReader<'a> {
    pub column: &'a ColumnPath,
    pub route: &'a Route,
    pub is_typed: bool,
    pub row: &'a mut Rows,
    pub count: usize,
}

impl RouteReader<'_> {
    /// Goes on from what `object` has for the first of `hops`.
    pub fn follow(&mut self, hops: &[Hop], object: Node<'_>, slot: Slot) -> Option<()> {
        let ((hop, rest), value) = (hops.split_first()?, object.at(slot.value));
        if value.is_absent() {
            return Some(());
        } else if !hop.repeats {
            return self.enter(rest, value);
        }
        let mut taken = 0;
        for item in value.items().ok()? {
            let item = item.ok().filter(|item| !item.is_absent() && item.kind() != Kind::Array)?;
            taken += 1;
            if taken <= hop.most {
                self.enter(rest, item)?;
            }
        }
        Some(())
    }

    fn enter(&mut self, hops: &[Hop], node: Node<'_>) -> Option<()> {
        let Some(hop) = hops.first() else { return self.arrive(node) };
        let (mut slot, mut tested) = (Slot::default(), None);
        scan(
            node,
            #[inline(always)]
            |name, value| {
                let is_tested = hop.only_if.as_ref().is_some_and(|(own, _)| same_name(name, own.as_bytes()));
                (is_tested && tested.replace(value).is_some()) || slot.offer(hop, name, value)
            },
        )?;
        match (&hop.only_if, tested) {
            (Some(_), None) => Some(()),
            (Some((_, wanted)), Some(text)) if text.plain().filter(|it| !it.is_empty())? != wanted.as_bytes() => {
                Some(())
            }
            _ => self.follow(hops, node, slot),
        }
    }

    #[inline]
    fn arrive(&mut self, node: Node<'_>) -> Option<()> {
        let value = match &self.route.key_prefix {
            Some(prefix) => Value::String(key_in(node, prefix)?),
            None if node.kind() == Kind::Array => return None,
            None if self.route.takes_first && self.count > 0 => return Some(()),
            None => Value::Item(Item::new(node, self.route.ty, 0)),
        };
        self.count += 1;
        self.row.push_value(&value, self.column.scalar, self.is_typed).ok().map(drop)
    }
}

/// The id in a reference that is `prefix` and an id alone.
#[inline]
fn key_in<'p>(reference: Node<'p>, prefix: &str) -> Option<&'p str> {
    let [text, _] = reference.pick(["reference", "identifier"]).ok()?;
    let text = text.filter(|text| text.plain().is_some())?.raw();
    let id = text[1..text.len() - 1].strip_prefix(prefix)?;
    (!id.is_empty() && memchr::memchr3(b'/', b'?', b'#', id.as_bytes()).is_none()).then_some(id)
}
