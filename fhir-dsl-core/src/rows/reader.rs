//! The state of reading one page, and the single steps of a path.

use std::ops::{ControlFlow, Range};

use fhir_dsl_schema::ValueSet;
use fhir_dsl_schema::path::{Action, Argument, DO_NOT_PERFORM, Inclusion, Member, Move, NameFilter, Stage};
use foldhash::{HashMap, HashSet};

use super::member::MemberFinder;
use super::shared::Shared;
use crate::bundle::entry::Entry;
use crate::bundle::join_index::JoinIndex;
use crate::error::{Error, ErrorKind};
use crate::json::{JsonError, Kind, Mark, Node};
use crate::model::bound_code;
use crate::warning::{WarningKind, Warnings};

const MODIFIER_EXTENSION: &[u8] = b"modifierExtension";

/// A value that a path has reached.
#[derive(Clone, Copy)]
pub(super) struct Item<'p> {
    pub node: Node<'p>,
    /// The index of the entry that holds it.
    pub entry: u32,
    /// Its place among the types that the path can have reached.
    pub state: u32,
    /// The same for all the items of one list.
    pub list: u32,
    /// The index of its type, if it is a choice's value.
    pub variant: u16,
    /// The value is the id in this reference.
    pub id_only: bool,
}

/// A value that is not what the tables say.
#[derive(Clone)]
pub(super) struct Fault<'p> {
    entry: u32,
    node: Node<'p>,
    error: JsonError,
}

/// The referring type and parameter, whether it is followed by identifier, and the type referred to.
type ReverseKey = (&'static str, &'static str, bool, &'static str);

/// Reads the rows of one page, and keeps what they can share.
pub(super) struct Reader<'p> {
    pub entries: &'p [Entry<'p>],
    /// `None` for a resource that came alone.
    pub includes: Option<&'p [Inclusion]>,
    pub warnings: Warnings,
    /// The lists of the paths being followed, each after the one that it came from.
    pub items: Vec<Item<'p>>,
    /// The entry whose row is being read.
    row: u32,
    /// Whether the search filters by the `doNotPerform` of its matches.
    pub knows_negation: bool,
    pub shared: Shared<'p>,
    pub joins: JoinIndex<'p>,
    /// For each reverse include, the entries that refer to each entry.
    pub referrers: Vec<(ReverseKey, HashMap<usize, Vec<u32>>)>,
    /// The members of the object that paths start from, which each of a row's fields would otherwise look through.
    pub members: Vec<(&'p [u8], Node<'p>)>,
    members_of: Option<(u32, Mark)>,
    /// Which of them are in `members`.
    listed: NameFilter,
    /// The modifier extensions that this row's paths have passed.
    pub modifiers: Vec<Item<'p>>,
    /// The comparators and the like that change what this row's paths have read, unless the row takes them too.
    pub qualifiers: Vec<(WarningKind, Item<'p>)>,
    /// The single modifier extensions and the qualifiers that this row's paths have taken.
    shown: Option<HashSet<(u32, Mark)>>,
    warned_of: Option<HashSet<(u32, Mark)>>,
}

impl<'p> Item<'p> {
    pub fn resource(entries: &[Entry<'p>], entry: usize, state: usize) -> Self {
        let node = entries[entry].resource;
        Self { node, entry: entry as u32, state: state as u32, list: 0, variant: 0, id_only: false }
    }

    #[cold]
    pub fn fault(self, error: JsonError) -> Fault<'p> {
        Fault { entry: self.entry, node: self.node, error }
    }
}

impl<'p> Reader<'p> {
    #[inline]
    pub fn new(entries: &'p [Entry<'p>], includes: Option<&'p [Inclusion]>, home: &'p [&'p str]) -> Self {
        Self {
            entries,
            includes,
            warnings: Warnings::default(),
            items: Vec::new(),
            row: 0,
            knows_negation: false,
            shared: Shared::default(),
            joins: JoinIndex::new(entries, home),
            referrers: Vec::new(),
            members: Vec::new(),
            members_of: None,
            listed: NameFilter::NONE,
            modifiers: Vec::new(),
            qualifiers: Vec::new(),
            shown: None,
            warned_of: None,
        }
    }

    /// Turns to the row of another entry.
    #[inline]
    pub fn turn_to(&mut self, entry: usize) {
        self.row = entry as u32;
        self.items.clear();
        self.modifiers.clear();
        self.qualifiers.clear();
        // What a path took from a shared resource is noted only when that path is first followed there.
        if self.shared.is_empty() {
            self.shown = None;
        }
    }

    /// The entry whose row is being read.
    #[inline]
    pub fn row(&self) -> &'p Entry<'p> {
        &self.entries[self.row as usize]
    }

    /// Where the row's paths start. `name_filter` passes the members that they are expected to read.
    #[inline]
    pub fn start(&mut self, name_filter: NameFilter) -> Result<Item<'p>, Error> {
        let item = Item::resource(self.entries, self.row as usize, 0);
        self.list_members(item, name_filter).map_err(|error| self.error(item.fault(error)))?;
        Ok(item)
    }

    /// Remembers the items of `list`, if they are the modifier extensions that are left after a path's filters.
    #[cold]
    pub fn note_shown(&mut self, (done, to_come): (&[Stage], &[Stage]), list: Range<usize>) {
        let moves = |stage: &&Stage| matches!(stage, Stage::Each(_));
        if to_come.first().is_none_or(|next| moves(&next)) && done.iter().rfind(moves).is_some_and(leads_to_modifiers) {
            self.shown
                .get_or_insert_default()
                .extend(self.items[list].iter().map(|item| (item.entry, item.node.mark())));
        }
    }

    /// Pushes what one move gives. `first` is where the results of this stage begin.
    #[inline(always)]
    pub fn step(
        &mut self,
        step: &Move,
        item: Item<'p>,
        at: u32,
        first: usize,
        variables: &[String],
    ) -> Result<(), Fault<'p>> {
        let next = Item { state: step.state as u32, ..item };
        let fault = |error| item.fault(error);
        match &step.action {
            Action::Member(member) => self.member(member, Item { list: at, ..next })?,
            Action::Drop => {}
            Action::Keep => self.items.push(next),
            Action::Variant(variant) => self.items.extend((usize::from(item.variant) == *variant).then_some(next)),
            Action::OfResource(name) => {
                let resource = Entry::of(item.node).map_err(fault)?;
                self.items.extend((resource.resource_type == *name).then_some(next));
            }
            Action::Join(join) => self.join(join, item)?,
            Action::Reverse(reverse) => self.reverse(reverse, Item { list: at, ..next }),
            Action::RefTo(name) => {
                if !self.names_other_type(item, name).map_err(fault)? {
                    self.items.push(next);
                }
            }
            Action::RefId => self.ref_id(next).map_err(fault)?,
            Action::Code(set) => {
                self.items.extend(code_in(set, item.node).map_err(fault)?.map(|node| Item { node, ..next }))
            }
            Action::OfSystem(system, name) => {
                let taken = self.items.len() > first && self.items.last().is_some_and(|last| last.list == item.list);
                if !taken {
                    let found = of_system(item.node, text_of(system, variables), name).map_err(fault)?;
                    self.items.extend(found.map(|node| Item { node, ..next }));
                }
            }
        }
        Ok(())
    }

    #[inline(never)]
    fn member(&mut self, member: &Member, item: Item<'p>) -> Result<(), Fault<'p>> {
        let mut finder = MemberFinder::new(member);
        self.search(&mut finder, item).map_err(|error| item.fault(error))?;
        let give = |node, variant| self.items.push(Item { node, variant: variant as u16, ..item });
        finder.values(give).map_err(|(node, error)| Item { node, ..item }.fault(error))
    }

    #[inline(always)]
    pub fn search(&mut self, finder: &mut MemberFinder<'_, 'p>, object: Item<'p>) -> Result<(), JsonError> {
        self.offer_members(finder, object)?;
        if let Some(node) = finder.comparator() {
            self.qualifiers.push((WarningKind::Comparator, Item { node, ..object }));
        } else if let Some(node) = finder.qualifier() {
            self.show(object.entry, node);
        }
        Ok(())
    }

    #[cold]
    fn show(&mut self, entry: u32, node: Node<'p>) {
        self.shown.get_or_insert_default().insert((entry, node.mark()));
    }

    #[inline(always)]
    fn offer_members(&mut self, finder: &mut MemberFinder<'_, 'p>, object: Item<'p>) -> Result<(), JsonError> {
        if self.members_of == Some((object.entry, object.node.mark())) && self.listed.passes(finder.name_filter()) {
            for (name, value) in &self.members {
                finder.offer(name, *value)?;
            }
            return Ok(());
        }
        if object.node.kind() == Kind::Null {
            return Ok(());
        }
        object.node.visit(
            #[inline(always)]
            |name, value| {
                self.notice(name, value, object);
                finder.offer(name, value).map(ControlFlow::Continue)
            },
        )
    }

    /// Keeps the members that pass `name_filter`, of an object that several paths will start from.
    pub fn list_members(&mut self, object: Item<'p>, name_filter: NameFilter) -> Result<(), JsonError> {
        self.members_of = None;
        self.members.clear();
        if object.node.kind() != Kind::Object {
            return Ok(());
        }
        let (name_filter, mut are_plain) =
            (name_filter | NameFilter::of(MODIFIER_EXTENSION) | NameFilter::of(DO_NOT_PERFORM.as_bytes()), true);
        object.node.visit_with_keys(
            #[inline(always)]
            |name, key, value| {
                if name_filter.passes(NameFilter::of(name)) {
                    match key.plain() {
                        Some(name) => self.members.push((name, value)),
                        None => are_plain = false,
                    }
                    self.notice(name, value, object);
                }
                Ok(ControlFlow::Continue(()))
            },
        )?;
        (self.members_of, self.listed) = (are_plain.then(|| (object.entry, object.node.mark())), name_filter);
        Ok(())
    }

    /// Notes a member of `object` that can reverse the meaning of the others.
    #[inline(always)]
    fn notice(&mut self, name: &[u8], node: Node<'p>, object: Item<'p>) {
        if name == MODIFIER_EXTENSION && !node.is_absent() {
            self.modifiers.push(Item { node, ..object });
        } else if name == DO_NOT_PERFORM.as_bytes() {
            self.notice_negation(node, object);
        }
    }

    #[cold]
    fn notice_negation(&mut self, node: Node<'p>, object: Item<'p>) {
        let is_known =
            self.knows_negation && (object.entry, object.node.mark()) == (self.row, self.row().resource.mark());
        if !is_known && !node.is_absent() && node.lenient_bool() != Ok(false) {
            self.qualifiers.push((WarningKind::DoNotPerform, Item { node, ..object }));
        }
    }

    /// Notes the modifiers of a joined resource that is counted, though none of its members is read.
    pub fn notice_counted(&mut self, item: Item<'p>) -> Result<(), JsonError> {
        if item.entry == self.row || item.node.mark() != self.entries[item.entry as usize].resource.mark() {
            return Ok(());
        }
        item.node.visit(|name, value| {
            self.notice(name, value, item);
            Ok(ControlFlow::Continue(()))
        })
    }

    /// Warns of the modifier extensions that the row's paths passed and did not take.
    #[inline]
    pub fn warn_of_modifiers(&mut self) {
        if !self.modifiers.is_empty() {
            self.warn_of_modifiers_but(|_| false);
        }
    }

    /// The same, for a row that also has those that it `keeps`.
    pub fn warn_of_modifiers_but(&mut self, keeps: fn(Node<'_>) -> bool) {
        while let Some(modifier) = self.modifiers.pop() {
            let is_shown = |node: Node<'_>| {
                node.is_absent()
                    || keeps(node)
                    || self.shown.as_ref().is_some_and(|shown| shown.contains(&(modifier.entry, node.mark())))
            };
            if modifier.node.items().is_ok_and(|mut items| items.all(|item| item.is_ok_and(is_shown))) {
                continue;
            }
            self.warn(WarningKind::ModifierExtension, modifier, "this may reverse the meaning of what the row reads");
        }
    }

    /// Warns of the qualifiers that the row left out.
    #[inline]
    pub fn warn_of_qualifiers(&mut self) {
        while let Some((kind, item)) = self.qualifiers.pop() {
            if !self.shown.as_ref().is_some_and(|shown| shown.contains(&(item.entry, item.node.mark()))) {
                let problem = match kind {
                    WarningKind::Comparator => "the value that the row reads is only a bound",
                    WarningKind::DoNotPerform => "the row reads a request that must not be carried out",
                    _ => "the reference has no `Type/id`, so it gives no id; select its own `identifier`",
                };
                self.warn(kind, item, problem);
            }
        }
    }

    /// Warns of a value once, however many paths pass it.
    #[cold]
    pub fn warn(&mut self, kind: WarningKind, item: Item<'p>, problem: &str) {
        if self.warned_of.get_or_insert_default().insert((item.entry, item.node.mark())) {
            let entries = self.entries;
            self.warnings.add(kind, || describe(entries, item.fault(JsonError::new(problem))));
        }
    }

    fn describe(&self, fault: Fault<'p>) -> String {
        describe(self.entries, fault)
    }

    /// The error of the row being read.
    #[cold]
    pub fn error(&self, fault: Fault<'p>) -> Error {
        let joiner = if fault.entry == self.row { String::new() } else { format!("{}, which joins ", self.row()) };
        let kind = if fault.error.is_past_limit() { ErrorKind::Limit } else { ErrorKind::Decode };
        // Finding a fault's path costs the size of its resource, which every row that joins it would pay.
        let key = (fault.entry, fault.node.mark(), fault.error.to_string());
        Error::new(kind, joiner + &self.shared.described(key, || self.describe(fault)))
    }
}

pub(super) fn leads_to_modifiers(stage: &Stage) -> bool {
    let is_it = |step: &Move| matches!(&step.action, Action::Member(member) if member.name == "modifierExtension");
    matches!(stage, Stage::Each(moves) if moves.iter().any(is_it))
}

pub(super) fn describe(entries: &[Entry<'_>], fault: Fault<'_>) -> String {
    let entry = &entries[fault.entry as usize];
    format!("{entry}: {}", entry.resource.locate(fault.node, fault.error))
}

#[inline]
pub(super) fn text_of<'a>(argument: &'a Argument, variables: &'a [String]) -> &'a str {
    match argument {
        Argument::Literal(text) => text,
        Argument::Variable(number) => variables.get(*number).map_or("", String::as_str),
    }
}

/// The member `name` of a Coding, Identifier or ContactPoint, if its system is wanted.
#[inline(never)]
pub(super) fn of_system<'p>(object: Node<'p>, wanted: &str, name: &str) -> Result<Option<Node<'p>>, JsonError> {
    let [Some(system), value] = object.pick(["system", name])? else { return Ok(None) };
    let system = system.str().map_err(|error| error.within("system"))?;
    Ok(value.filter(|_| system == wanted))
}

/// The code that a Coding or CodeableConcept has from this value set.
fn code_in<'p>(set: &ValueSet, value: Node<'p>) -> Result<Option<Node<'p>>, JsonError> {
    let codings = match value.get("coding")? {
        Some(list) => list.items().and_then(Iterator::collect).map_err(|error| error.within("coding"))?,
        None => vec![value],
    };
    let mut coded = Vec::new();
    for coding in codings.into_iter().filter(|coding| !coding.is_absent()) {
        if let Some(node) = coding.get("code")? {
            coded.push((coding.get_str("system")?, node.str().map_err(|error| error.within("code"))?, node));
        }
    }
    let pairs: Vec<_> = coded.iter().map(|(system, code, _)| (system.as_deref(), &**code)).collect();
    let bound = bound_code(set, &pairs);
    Ok(coded.iter().find(|(_, code, _)| Some(&**code) == bound).map(|(.., node)| *node))
}
