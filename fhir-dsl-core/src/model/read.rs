//! Reading a JSON object into a struct's fields.

use std::borrow::Cow;
use std::ops::ControlFlow;

use super::aligned::AlignedList;
use super::any::type_of;
use super::extra::Kept;
use super::layout::{Layout, Member};
use super::value::{Filled, Slot, Value};
use crate::error::{Error, ErrorKind};
use crate::json::{self, Document, JsonError, Kind, Node};

/// The most items that a list makes room for before it has read them.
const MOST_RESERVED: usize = 256;

/// The JSON that fills a value.
pub struct Input<'a, 'b> {
    /// The value.
    pub node: Node<'a>,
    leniency: Option<&'b mut Leniency>,
}

impl<'a> Input<'a, '_> {
    /// JSON that must fit in full.
    #[inline]
    pub fn new(node: Node<'a>) -> Self {
        Self { node, leniency: None }
    }
}

/// A set of a struct's fields. No type has more than 128.
#[derive(Clone, Copy, Default, PartialEq)]
struct FieldSet(u128);

impl FieldSet {
    #[inline]
    fn contains(self, member: &Member) -> bool {
        self.0 >> (member.field % 128) & 1 == 1
    }

    /// Whether the field is new to the set.
    #[inline]
    fn insert(&mut self, member: &Member) -> bool {
        let is_new = !self.contains(member);
        self.0 |= 1 << (member.field % 128);
        is_new
    }
}

/// What a lenient reading has learned.
#[derive(Default)]
struct Leniency {
    /// The fields that failed, whose JSON goes to `extra`.
    set_aside: FieldSet,
}

/// Decodes a whole text.
pub fn from_json<T: Value>(type_name: &str, bytes: &[u8]) -> Result<T, Error> {
    let mut value = T::blank(0);
    fill_from_bytes(&mut value, type_name, bytes)?;
    Ok(value)
}

fn fill_from_bytes(value: &mut dyn Value, type_name: &str, bytes: &[u8]) -> Result<(), Error> {
    let mut read = || {
        let document = Document::parse(json::text(Cow::Borrowed(bytes), None)?, json::MAX_DEPTH)?;
        value.fill(Input::new(document.root()))
    };
    read().map_err(|error| {
        let kind = if error.is_past_limit() { ErrorKind::Limit } else { ErrorKind::Decode };
        Error::new(kind, format!("cannot decode the {type_name}: {error}"))
    })
}

/// Reads what fits into a new resource. The members of a field that does not fit stay in `extra`.
pub fn read_leniently<T: Value>(node: Node<'_>) -> T {
    let mut leniency = Leniency::default();
    // Each round sets one more field aside, and starts again so that no half-read value remains.
    loop {
        let (mut value, before) = (T::blank(0), leniency.set_aside);
        if value.fill(Input { node, leniency: Some(&mut leniency) }).is_ok() || leniency.set_aside == before {
            return value;
        }
    }
}

/// Fills a blank struct.
pub fn read_record(layout: &Layout, slots: &mut [&mut dyn Slot], kept: &mut Kept, input: Input<'_, '_>) -> Filled {
    let Input { node, mut leniency } = input;
    if layout.is_resource && leniency.is_none() {
        expect_type(layout, node)?;
    }
    let set_aside = leniency.as_ref().map_or(FieldSet::default(), |leniency| leniency.set_aside);
    let (mut seen, mut seen_type) = (FieldSet::default(), false);
    let mut others = Vec::new();
    node.visit_with_keys(
        #[inline(always)]
        |name, key, value| {
            const NEXT: Result<ControlFlow<()>, JsonError> = Ok(ControlFlow::Continue(()));
            let Some(member) = layout.member_named(name).filter(|member| !set_aside.contains(member)) else {
                if !(layout.is_resource && name == b"resourceType") {
                    others.push((key.str()?, value));
                } else if std::mem::replace(&mut seen_type, true) && leniency.is_none() {
                    return Err(JsonError::given_twice("resourceType"));
                }
                return NEXT;
            };
            let is_absent = value.is_absent();
            if is_absent && member.choice {
                return NEXT;
            }
            let slot = &mut *slots[usize::from(member.field)];
            let filled = if !seen.insert(member) {
                Err(repeated(layout, member, node))
            } else if is_absent {
                return NEXT;
            } else if member.repeats {
                read_list(slot, value)
            } else {
                slot.add(value, member.variant, 0)
            };
            let Err(error) = filled else { return NEXT };
            if let Some(leniency) = &mut leniency {
                leniency.set_aside.insert(member);
            }
            Err(error.within(&member.name))
        },
    )?;
    if others.is_empty() { Ok(()) } else { keep(layout, slots, kept, node, others, leniency) }
}

#[inline(never)]
fn read_list(slot: &mut dyn Slot, list: Node<'_>) -> Filled {
    let (mut items, mut at) = (list.items()?, 0);
    while let Some(item) = items.next().transpose()? {
        if !item.is_absent() {
            let expected = if at == 0 { 1 + items.clone().take(MOST_RESERVED).count() } else { 0 };
            slot.add(item, 0, expected as u32).map_err(|error| error.at(at))?;
        }
        at += 1;
    }
    Ok(())
}

fn expect_type(layout: &Layout, node: Node<'_>) -> Filled {
    let found = type_of(node)?;
    if found == layout.name {
        return Ok(());
    }
    // Only a name from the tables is quoted: anything else may be data.
    let found = layout.schema.resource_name(&found).unwrap_or("a type that this FHIR version does not have");
    Err(JsonError::new(format!("expected {}, found {found}", layout.name)).within("resourceType"))
}

/// Keeps the members that have no field: primitive extensions, and whatever else a server added.
#[cold]
fn keep<'a>(
    layout: &Layout,
    slots: &[&mut dyn Slot],
    kept: &mut Kept,
    object: Node<'a>,
    mut others: Vec<(Cow<'a, str>, Node<'a>)>,
    mut leniency: Option<&mut Leniency>,
) -> Filled {
    let mut names: Vec<&str> = others.iter().map(|(name, _)| &**name).collect();
    names.sort_unstable();
    if let Some(pair) = names.windows(2).find(|pair| pair[0] == pair[1] && leniency.is_none()) {
        return Err(JsonError::given_twice(pair[0]));
    }
    others.retain(|(_, value)| !value.is_absent());
    let set_aside = leniency.as_ref().map_or(FieldSet::default(), |leniency| leniency.set_aside);
    for (name, value) in others {
        let primitive = layout.primitive_of(&name).filter(|member| !set_aside.contains(member));
        let done = match primitive {
            Some(member) if member.repeats && value.kind() == Kind::Array => {
                let slot = &*slots[usize::from(member.field)];
                AlignedList::read(&member.name, slot, object, value).map(|list| kept.add_list(list))
            }
            Some(member) if member.choice && other_type(layout, member, object).is_some() => {
                Err(repeated(layout, member, object))
            }
            _ => kept.add_member(&name, value),
        };
        match (done, &mut leniency, primitive) {
            (Err(error), Some(leniency), Some(member)) => {
                leniency.set_aside.insert(member);
                return Err(error);
            }
            (Err(error), None, _) => return Err(error.within(&name)),
            // What is not JSON cannot be kept.
            _ => {}
        }
    }
    Ok(())
}

/// Another type that the object gives to the choice of `member`, with a value or with extensions.
fn other_type<'a>(layout: &'a Layout, member: &Member, object: Node<'_>) -> Option<&'a Member> {
    let present = object.members().ok()?.flatten().filter(|(_, value)| !value.is_absent());
    present
        .filter_map(|(name, _)| layout.member(&name).or_else(|| layout.primitive_of(&name)))
        .find(|other| other.field == member.field && other.variant != member.variant)
}

#[cold]
fn repeated(layout: &Layout, member: &Member, object: Node<'_>) -> JsonError {
    match other_type(layout, member, object) {
        Some(other) => JsonError::new(format!("a choice has one type, but `{}` is given too", other.name)),
        None => JsonError::given_twice(""),
    }
}
