//! The warnings of one page, and what a row's paths have passed that may become one.

use fhir_dsl_schema::NameFilter;
use fhir_dsl_schema::path::DO_NOT_PERFORM;
use foldhash::HashSet;

use crate::bundle::entry::Entry;
use crate::fhirpath::Item;
use crate::json::{JsonError, Mark, Node};
use crate::warning::{WarningKind, Warnings};

const MODIFIER_EXTENSION: &[u8] = b"modifierExtension";

/// A value on the page.
#[derive(Clone, Copy)]
pub(super) struct Spot<'p> {
    /// The index of the entry that holds it.
    pub entry: u32,
    pub node: Node<'p>,
}

impl<'p> Spot<'p> {
    #[inline]
    pub fn of(item: Item<'p>) -> Self {
        Self { entry: item.owner, node: item.node }
    }

    pub fn resource(entries: &[Entry<'p>], entry: usize) -> Self {
        Self { entry: entry as u32, node: entries[entry].resource }
    }

    fn key(self) -> (u32, Mark) {
        (self.entry, self.node.mark())
    }

    /// `error`, with the resource and the path to this value.
    pub fn describe(self, entries: &[Entry<'_>], error: JsonError) -> String {
        let entry = &entries[self.entry as usize];
        format!("{entry}: {}", entry.resource.locate(self.node, error))
    }
}

pub(super) struct Findings<'p> {
    entries: &'p [Entry<'p>],
    pub warnings: Warnings,
    /// The entry whose row is being read.
    pub row: usize,
    /// Whether the search filters by the `doNotPerform` of its matches.
    pub knows_negation: bool,
    /// The modifier extensions that this row's paths have passed.
    modifiers: Vec<Spot<'p>>,
    /// The comparators and the like that change what this row's paths have read, unless the row takes them too.
    qualifiers: Vec<(WarningKind, Spot<'p>)>,
    /// The single modifier extensions and the qualifiers that this row's paths have taken.
    shown: Option<HashSet<(u32, Mark)>>,
    warned_of: Option<HashSet<(u32, Mark)>>,
}

impl<'p> Findings<'p> {
    #[inline]
    pub fn new(entries: &'p [Entry<'p>]) -> Self {
        Self {
            entries,
            warnings: Warnings::default(),
            row: 0,
            knows_negation: false,
            modifiers: Vec::new(),
            qualifiers: Vec::new(),
            shown: None,
            warned_of: None,
        }
    }

    /// Passes the members that can reverse the meaning of any object.
    #[inline]
    pub fn watched() -> NameFilter {
        NameFilter::of(MODIFIER_EXTENSION) | NameFilter::of(DO_NOT_PERFORM.as_bytes())
    }

    /// Turns to the row of another entry. What a path takes from a shared resource is noted only when it is first
    /// followed there, so that must be remembered.
    #[inline]
    pub fn turn_to(&mut self, entry: usize, remembers_shown: bool) {
        self.row = entry;
        self.modifiers.clear();
        self.qualifiers.clear();
        if !remembers_shown {
            self.shown = None;
        }
    }

    /// Notes a member of `object` that can change the meaning of the others, one of which the row is `reading`.
    #[inline]
    pub fn notice(&mut self, object: Spot<'p>, reading: &str, name: &[u8], node: Node<'p>) {
        let spot = Spot { node, ..object };
        if node.is_absent() {
        } else if name == MODIFIER_EXTENSION {
            self.modifiers.push(spot);
        } else if name == DO_NOT_PERFORM.as_bytes() {
            let is_known = self.knows_negation && object.key() == Spot::resource(self.entries, self.row).key();
            if !is_known && node.lenient_bool() != Ok(false) {
                self.qualify(WarningKind::DoNotPerform, spot);
            }
        } else if name == b"comparator" && reading == "value" && matches!(object.node.get("value"), Ok(Some(_))) {
            self.qualify(WarningKind::Comparator, spot);
        }
    }

    /// Notes a value that the row is to be warned of, unless it takes it.
    pub fn qualify(&mut self, kind: WarningKind, spot: Spot<'p>) {
        self.qualifiers.push((kind, spot));
    }

    /// Notes that the row takes a value.
    pub fn show(&mut self, spot: Spot<'p>) {
        self.shown.get_or_insert_default().insert(spot.key());
    }

    fn is_shown(&self, spot: Spot<'p>) -> bool {
        self.shown.as_ref().is_some_and(|shown| shown.contains(&spot.key()))
    }

    /// Warns of the modifier extensions that the row's paths passed, and that it neither took nor `keeps`.
    #[inline]
    pub fn warn_of_modifiers(&mut self, keeps: fn(Node<'_>) -> bool) {
        while let Some(list) = self.modifiers.pop() {
            let is_taken = |node| Node::is_absent(node) || keeps(node) || self.is_shown(Spot { node, ..list });
            if !list.node.items().is_ok_and(|mut items| items.all(|item| item.is_ok_and(is_taken))) {
                self.warn(WarningKind::ModifierExtension, list, "this may reverse the meaning of what the row reads");
            }
        }
    }

    /// Warns of the qualifiers that the row left out.
    #[inline]
    pub fn warn_of_qualifiers(&mut self) {
        while let Some((kind, spot)) = self.qualifiers.pop() {
            if !self.is_shown(spot) {
                let problem = match kind {
                    WarningKind::Comparator => "the value that the row reads is only a bound",
                    WarningKind::DoNotPerform => "the row reads a request that must not be carried out",
                    _ => "the reference has no `Type/id`, so it gives no id; select its own `identifier`",
                };
                self.warn(kind, spot, problem);
            }
        }
    }

    /// Warns of the modifier extensions and the qualifiers that the row's paths passed, unless they are of these kinds.
    #[cfg(feature = "views")]
    #[inline]
    pub fn warn_of_all_but(&mut self, considered: &[WarningKind]) {
        self.modifiers.retain(|_| !considered.contains(&WarningKind::ModifierExtension));
        self.qualifiers.retain(|(kind, _)| !considered.contains(kind));
        self.warn_of_modifiers(|_| false);
        self.warn_of_qualifiers();
    }

    /// Warns of a value once, however many paths pass it.
    #[cold]
    pub fn warn(&mut self, kind: WarningKind, spot: Spot<'p>, problem: &str) {
        if self.warned_of.get_or_insert_default().insert(spot.key()) {
            self.warnings.add(kind, || spot.describe(self.entries, JsonError::new(problem)));
        }
    }
}
