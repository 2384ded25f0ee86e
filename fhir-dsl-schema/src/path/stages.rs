//! A checked path: what to do at each stage, for each type that a value can have there.

use std::sync::Arc;

use super::{Focus, Logic, PathError, SortRule, Subquery};
use crate::fhirpath::{Extensions, Operator, Type};
use crate::rules::TokenSet;
use crate::{Element, ElementType, NameFilter, ValueSet, rules};

/// The element by which a request says that something must not be done.
pub const DO_NOT_PERFORM: &str = "doNotPerform";

/// What a `fhirpath` step reads, for a message that says what a search leaves out.
const ANY_ELEMENT: &str = "any element, through fhirpath()";

/// A path that fits the tables.
#[derive(Clone, Debug)]
pub struct Path {
    /// Applied in order to a list of values.
    pub stages: Vec<Stage>,
    /// What a value of the last list can be.
    pub foci: Vec<Focus>,
    /// The top-level elements that it reads, in the row's resource and in joined ones.
    pub reads: Vec<Read>,
    /// It ends with a value that is computed, such as a count, so nothing can follow it.
    pub is_computed: bool,
    /// It always has a value.
    pub certain: bool,
    /// Its literals that are allowed, and can hardly match anything.
    pub suspects: Vec<Suspect>,
}

/// A literal that is almost certainly a mistake.
#[derive(Clone, Debug)]
pub struct Suspect {
    /// The literal.
    pub text: String,
    /// Where it is, and what to write instead.
    pub warning: PathError,
}

/// One change to the list of values.
#[derive(Clone, Debug)]
pub enum Stage {
    /// Replaces each value by what its move gives. There is one for each focus that the path had before.
    Each(Vec<Move>),
    /// Keeps the values that pass. Each path gives one boolean.
    Where(Vec<Path>, Logic),
    /// Keeps the values, which are of these types, that lie so to one of these texts.
    Compare(Operator, Vec<String>, Vec<Type>),
    /// Replaces each value by what the first path gives that gives anything.
    Coalesce(Vec<Path>),
    /// Replaces each value by what an expression gives, and has its text.
    #[cfg(feature = "fhirpath")]
    Expression(Arc<crate::fhirpath::Plan>, Box<str>),
    /// The values are modifier extensions that the row takes.
    Shown,
    /// The values are joined resources that are only counted.
    Counted,
    /// Keeps the value at this index.
    Pick(usize),
    /// Keeps the last value.
    Last,
    /// Orders the values by these keys, each with whether it is descending.
    Sort(Vec<(Path, bool)>),
    /// Drops each value that equals an earlier one.
    Distinct,
    /// Keeps the least value.
    Min,
    /// Keeps the greatest value.
    Max,
    /// The values added up.
    Sum,
    /// How many values there are.
    Count,
    /// Whether there are any.
    Exists,
    /// Their text.
    Join {
        /// What goes between two of them.
        separator: Box<str>,
        /// None of them is a number, a date or a boolean.
        is_text: bool,
    },
}

/// What to do with the values of one focus.
#[derive(Clone, Debug)]
pub struct Move {
    /// The types that they have.
    pub types: Vec<Type>,
    /// What gives the results.
    pub action: Action,
    /// The index of the focus of each kind of result. For a join, there is one for each of its targets.
    pub(super) leads_to: Vec<usize>,
}

/// How one value leads to the next ones.
#[derive(Clone, Debug)]
pub enum Action {
    /// The rest of the path does not fit this type.
    Drop,
    /// The value itself.
    Keep,
    /// The value itself, if it has this type.
    Only(Type),
    /// A member of the object.
    Member(Member),
    /// A resource's `id` or `resourceType`, whatever its type.
    Identity(&'static str),
    /// The resource that a reference points at.
    Join(Join),
    /// The resources that point at this one.
    Reverse(Reverse),
    /// A reference, unless it names another type of resource than this.
    RefTo(&'static str),
    /// The id in a reference.
    RefId,
    /// The code that a Coding or CodeableConcept has from this value set.
    Code(&'static ValueSet),
    /// A Coding, if it is one of these.
    HasToken(TokenSet),
    /// A member of the object, if it is the first in its list with some system.
    OfSystem {
        /// That system.
        system: Box<str>,
        /// The member.
        member: &'static str,
        /// The values come from several lists.
        is_per_list: bool,
    },
}

/// A member of an object.
#[derive(Clone, Debug)]
pub struct Member {
    /// Its element.
    pub element: &'static Element,
    /// The one type of a choice that is wanted.
    pub only: Option<&'static ElementType>,
    /// Whether the path goes on to a primitive's extensions.
    pub extensions: Extensions,
    /// It is the value of a Quantity, which says little without its comparator.
    pub is_amount: bool,
    /// A row is warned if it leaves this out: a `comparator`, `doNotPerform`, or a Reference's `identifier`.
    pub is_qualifier: bool,
}

/// The way from a reference to its target.
#[derive(Clone, Debug)]
pub struct Join {
    /// What the reference is made of.
    pub link: LinkKind,
    /// The types that the path goes on with.
    pub targets: Vec<(&'static str, Type)>,
}

/// How one resource names another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LinkKind {
    /// By a Reference's `reference`.
    Literal,
    /// By that, or else by its `identifier`.
    Logical,
    /// By a canonical URL.
    Canonical,
}

/// The way from a resource to those that refer to it.
#[derive(Clone, Debug)]
pub struct Reverse {
    /// Their type.
    pub source: &'static str,
    /// The search parameter by which they refer to it.
    pub param: &'static str,
    /// The type of the resource that they refer to.
    pub target: &'static str,
    /// The paths to that parameter's references.
    pub links: Vec<(Path, LinkKind)>,
    /// The search that finds them. Without one, a reverse include brings them all.
    pub subquery: Option<Arc<Subquery>>,
    /// The order that the subquery asks for.
    pub order: Vec<SortRule>,
}

/// A top-level element that a path reads.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Read {
    /// The type of the resource that has it.
    pub resource: &'static str,
    /// The element.
    pub element: &'static Element,
}

impl Path {
    /// Whether the result is a list.
    pub fn is_list(&self) -> bool {
        self.foci.iter().any(|focus| focus.many)
    }

    /// Passes the members that it reads of the value that it starts from.
    pub fn name_filter(&self) -> NameFilter {
        let own = |step: &Move| if let Action::Member(it) = &step.action { it.name_filter() } else { NameFilter::NONE };
        match self.stages.first() {
            Some(Stage::Each(moves)) => moves.iter().fold(NameFilter::NONE, |all, step| all | own(step)),
            Some(Stage::Coalesce(paths)) => paths.iter().fold(NameFilter::NONE, |all, path| all | path.name_filter()),
            _ => NameFilter::NONE,
        }
    }

    /// An element that it reads and that `_summary=mode` leaves out. Only `true` cuts below the top level.
    pub fn outside_summary(&self, mode: &str) -> Option<&'static str> {
        let top = self.reads.iter().find(|read| !rules::summary_keeps(mode, read.element));
        let named = top.map(|read| read.element.name).or_else(|| self.not_in_summary().filter(|_| mode == "true"));
        named.or((mode != "false" && self.has_expression()).then_some(ANY_ELEMENT))
    }

    fn not_in_summary(&self) -> Option<&'static str> {
        self.find_action(&|action| match action {
            Action::Member(Member { element, .. }) => (!rules::summary_keeps("true", element)).then_some(element.name),
            Action::Reverse(reverse) => reverse.links.iter().find_map(|(path, _)| path.not_in_summary()),
            _ => None,
        })
    }

    /// What it reads of a top-level element of `resource`, or else of any resource, that an `_elements` list leaves out.
    ///
    /// A choice is kept by its own name, or else by that of each type that is read: `valueString` loses `valueQuantity`.
    pub fn outside_elements(&self, resource: Option<&str>, elements: &[&str]) -> Option<String> {
        if self.has_expression() {
            return Some(ANY_ELEMENT.to_owned());
        }
        self.reads.iter().filter(|read| resource.is_none_or(|resource| read.resource == resource)).find_map(|read| {
            let element = read.element;
            if !read.is_covered_by(elements) {
                return Some(element.name.to_owned());
            }
            let lacks = |name: &str| !read.is_listed(elements, |listed| listed == name);
            self.find_action(&|action| match action {
                Action::Member(member)
                    if std::ptr::eq(member.element, element) && element.choice.is_some() && lacks(element.name) =>
                {
                    let lacks_type = |ty| lacks(&element.json_name(ty));
                    match member.only {
                        Some(ty) => lacks_type(ty).then(|| element.json_name(ty)),
                        None => element.types.iter().any(lacks_type).then(|| element.name.to_owned()),
                    }
                }
                _ => None,
            })
        })
    }

    /// Whether `test` holds for an action of this path, or of a path in it.
    pub fn any_action(&self, test: &dyn Fn(&Action) -> bool) -> bool {
        self.find_action(&|action| test(action).then_some(())).is_some()
    }

    /// Calls `visit` with each action of this path, and of the paths in it.
    pub fn for_each_action<'a>(&'a self, visit: &mut dyn FnMut(&'a Action)) {
        for stage in &self.stages {
            stage.moves().iter().for_each(|step| visit(&step.action));
            stage.paths().into_iter().for_each(|path| path.for_each_action(visit));
        }
    }

    /// Whether it has a `fhirpath` step, which may read any element.
    pub fn has_expression(&self) -> bool {
        self.find(&Stage::resolves).is_some()
    }

    /// Whether it reads other resources than the one that it starts in.
    pub fn joins(&self) -> bool {
        self.find(&|stage| (stage.crosses() || stage.resolves() == Some(true)).then_some(())).is_some()
    }

    /// Whether it takes a whole list of modifier extensions, and not some of its items.
    pub fn reads_modifiers(&self) -> bool {
        self.stages.windows(2).any(|pair| pair[0].leads_to_modifiers() && matches!(pair[1], Stage::Shown))
    }

    fn find_action<T>(&self, find: &dyn Fn(&Action) -> Option<T>) -> Option<T> {
        self.find(&|stage| stage.moves().iter().find_map(|step| find(&step.action)))
    }

    fn find<T>(&self, find: &dyn Fn(&Stage) -> Option<T>) -> Option<T> {
        self.stages
            .iter()
            .find_map(|stage| find(stage).or_else(|| stage.paths().iter().find_map(|path| path.find(find))))
    }
}

impl Stage {
    fn moves(&self) -> &[Move] {
        if let Self::Each(moves) = self { moves } else { &[] }
    }

    pub(super) fn any_action(&self, test: impl Fn(&Action) -> bool) -> bool {
        self.moves().iter().any(|step| test(&step.action))
    }

    /// The paths inside it.
    pub(super) fn paths(&self) -> Vec<&Path> {
        match self {
            Self::Where(paths, _) | Self::Coalesce(paths) => paths.iter().collect(),
            Self::Sort(keys) => keys.iter().map(|(path, _)| path).collect(),
            _ => Vec::new(),
        }
    }

    /// Whether its expression follows references, if it has one.
    fn resolves(&self) -> Option<bool> {
        #[cfg(feature = "fhirpath")]
        if let Self::Expression(_, text) = self {
            return Some(text.contains("resolve"));
        }
        None
    }

    /// Whether it joins other resources.
    pub(super) fn crosses(&self) -> bool {
        self.any_action(|action| matches!(action, Action::Join(_) | Action::Reverse(_)))
    }

    pub(super) fn leads_to_modifiers(&self) -> bool {
        self.any_action(|action| matches!(action, Action::Member(member) if member.element.name == "modifierExtension"))
    }

    /// Whether it gives each value a list of results.
    pub(super) fn makes_lists(&self) -> bool {
        matches!(self, Self::Coalesce(_)) || self.any_action(|action| matches!(action, Action::Member(_)))
    }

    /// Whether it takes the first value of a system from all the values so far.
    pub(super) fn takes_first_of_system(&self) -> bool {
        self.any_action(|action| matches!(action, Action::OfSystem { is_per_list: false, .. }))
    }

    /// Whether it only drops or moves values.
    pub(super) fn selects(&self) -> bool {
        use Stage::*;
        matches!(self, Where(..) | Compare(..) | Shown | Counted | Pick(_) | Last | Sort(_) | Distinct | Min | Max)
    }

    /// Whether it needs all the values so far, and not each by itself.
    pub(super) fn takes_list(&self) -> bool {
        use Stage::*;
        matches!(self, Pick(_) | Last | Sort(_) | Distinct | Min | Max | Sum | Count | Exists | Join { .. })
    }
}

impl Member {
    /// Passes the names that it reads.
    pub(super) fn name_filter(&self) -> NameFilter {
        NameFilter::of_element(self.element, self.extensions != Extensions::Unread)
    }
}

impl Join {
    /// Follows what `other` does too.
    pub(super) fn widen(&mut self, other: &Self) {
        let more: Vec<_> = other.targets.iter().filter(|target| !self.targets.contains(target)).copied().collect();
        self.targets.extend(more);
        if other.link == LinkKind::Logical {
            self.link = other.link;
        }
    }
}

impl Read {
    /// Whether an `_elements` list keeps the element. Each name may be qualified by its type.
    pub fn is_covered_by(&self, elements: &[&str]) -> bool {
        let element = self.element;
        let names = |name: &str| name == element.name || element.types.iter().any(|ty| element.json_name(ty) == name);
        element.name == "id" || self.is_listed(elements, names)
    }

    fn is_listed(&self, elements: &[&str], names: impl Fn(&str) -> bool) -> bool {
        elements.iter().any(|listed| {
            let (resource, name) = listed.split_once('.').unwrap_or((self.resource, listed));
            resource == self.resource && names(name.strip_suffix("[x]").unwrap_or(name))
        })
    }
}
