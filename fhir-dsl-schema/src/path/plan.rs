//! A checked path: what to do at each stage, for each type that a value can have there.

use super::{Argument, Focus, NameFilter, PathError};
use crate::{Element, ValueSet, rules};

/// The element by which a request says that something must not be done.
pub const DO_NOT_PERFORM: &str = "doNotPerform";

/// A path that fits the tables.
///
/// A reference may lead to several types, so each value carries a state: its place among the types that it can have
/// at that stage.
#[derive(Clone, Debug)]
pub struct Path {
    /// Tells it from every other path that this process has checked.
    pub id: u64,
    /// Applied in order to a list of values.
    pub stages: Vec<Stage>,
    /// What becomes of the last list.
    pub ending: Ending,
    /// What a value of the last list is, by its state.
    pub foci: Vec<Focus>,
    /// The top-level elements that it reads, in the row's resource and in joined ones.
    pub reads: Vec<Read>,
    /// The same path, if it only goes down through members. Most do, and those need no lists.
    pub descent: Option<Descent>,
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

/// A path of members, whose values can each be followed to the end before the next.
#[derive(Clone, Debug)]
pub struct Descent {
    /// From the outermost.
    pub members: Vec<Member>,
    /// The arguments of an [`Action::OfSystem`] at the end.
    pub of_system: Option<(Argument, &'static str)>,
}

/// One change to the list of values.
#[derive(Clone, Debug)]
pub enum Stage {
    /// Replaces each value by what the move of its state gives.
    Each(Vec<Move>),
    /// Keeps the value at this index.
    Pick(usize),
    /// Keeps the values from which the path reaches the argument.
    Where(Box<Path>, Argument),
}

/// What to do with one value, and the state of the results.
#[derive(Clone, Debug)]
pub struct Move {
    /// What gives the results.
    pub action: Action,
    /// Their state. A join has one for each target instead.
    pub state: usize,
}

/// How one value leads to the next ones.
#[derive(Clone, Debug)]
pub enum Action {
    /// The rest of the path does not fit this type.
    Drop,
    /// The value itself.
    Keep,
    /// A member of the object.
    Member(Member),
    /// A choice's value, if it has the type at this index.
    Variant(usize),
    /// A resource, if it has this type.
    OfResource(&'static str),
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
    /// A member of the object, if it is the first in its list with this `system`.
    OfSystem(Argument, &'static str),
}

/// A member of an object.
#[derive(Clone, Debug)]
pub struct Member {
    /// Its name; for a choice, without the type.
    pub name: &'static str,
    /// Its JSON is an array.
    pub repeats: bool,
    /// `_summary=true` keeps it.
    pub(super) in_summary: bool,
    /// The element, if it is a choice.
    pub choice: Option<&'static Element>,
    /// The index of the one type of the choice that is wanted.
    pub only: Option<usize>,
    /// Whether the primitive extension of a primitive is read in its place.
    pub primitive_extensions: Option<PrimitiveExtensions>,
    /// It is the value of a Quantity, which says little without its comparator.
    pub is_amount: bool,
    /// A row is warned if it leaves this out: a `comparator`, `doNotPerform`, or a Reference's `identifier`.
    pub is_qualifier: bool,
    /// Passes each name that it can have in JSON, and beside a Quantity's value, `comparator`.
    pub name_filter: NameFilter,
}

/// Which items of a primitive's primitive extension are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PrimitiveExtensions {
    /// All, with or without a value.
    All,
    /// One for each value, so that an index picks the same item as it does among the values.
    OfValues,
}

/// The way from a reference to its target.
#[derive(Clone, Debug)]
pub struct Join {
    /// What the reference is made of.
    pub link: LinkKind,
    /// The types that the path goes on with, each with its state.
    pub targets: Vec<(&'static str, usize)>,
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
}

/// What becomes of a path's last list of values.
#[derive(Clone, Debug, PartialEq)]
pub enum Ending {
    /// They are the result.
    Values,
    /// How many there are.
    Count,
    /// Whether there are any.
    Exists,
    /// Their text, with a separator.
    Join(Argument),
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
        self.ending == Ending::Values && self.foci.iter().any(|focus| focus.many)
    }

    /// Passes the members that it reads of the value that it starts from.
    pub fn name_filter(&self) -> NameFilter {
        let Some(Stage::Each(moves)) = self.stages.first() else { return NameFilter::NONE };
        moves.iter().fold(NameFilter::NONE, |name_filter, step| match &step.action {
            Action::Member(member) => name_filter | member.name_filter,
            _ => name_filter,
        })
    }

    /// An element that it reads and that `_summary=mode` leaves out. Only `true` cuts below the top level.
    pub fn outside_summary(&self, mode: &str) -> Option<&'static str> {
        let top = self.reads.iter().find(|read| !rules::summary_keeps(mode, read.element));
        top.map(|read| read.element.name).or_else(|| self.not_in_summary().filter(|_| mode == "true"))
    }

    fn not_in_summary(&self) -> Option<&'static str> {
        self.find_action(&|action| match action {
            Action::Member(member) => (!member.in_summary).then_some(member.name),
            Action::Reverse(reverse) => reverse.links.iter().find_map(|(path, _)| path.not_in_summary()),
            _ => None,
        })
    }

    /// What it reads of a top-level element of `resource` that an `_elements` list leaves out.
    ///
    /// A choice is kept by its own name, or else by that of each type that is read: `valueString` loses `valueQuantity`.
    pub fn outside_elements(&self, resource: &str, elements: &[&str]) -> Option<String> {
        self.reads.iter().filter(|read| read.resource == resource).find_map(|read| {
            let element = read.element;
            if !read.is_covered_by(elements) {
                return Some(element.name.to_owned());
            }
            let lacks = |name: &str| !read.is_listed(elements, |listed| listed == name);
            self.find_action(&|action| match action {
                Action::Member(Member { choice: Some(choice), only, .. })
                    if std::ptr::eq(*choice, element) && lacks(element.name) =>
                {
                    let lacks_type = |ty| lacks(&element.json_name(ty));
                    match only.map(|at| &element.types[at]) {
                        Some(ty) => lacks_type(ty).then(|| element.json_name(ty)),
                        None => element.types.iter().any(lacks_type).then(|| element.name.to_owned()),
                    }
                }
                _ => None,
            })
        })
    }

    /// Whether `test` holds for an action of this path, or of a condition in it.
    pub fn any_action(&self, test: &dyn Fn(&Action) -> bool) -> bool {
        self.find_action(&|action| test(action).then_some(())).is_some()
    }

    fn find_action<T>(&self, find: &dyn Fn(&Action) -> Option<T>) -> Option<T> {
        self.stages.iter().find_map(|stage| match stage {
            Stage::Each(moves) => moves.iter().find_map(|step| find(&step.action)),
            Stage::Pick(_) => None,
            Stage::Where(path, _) => path.find_action(find),
        })
    }
}

impl Stage {
    /// Whether it can lead to other resources.
    pub fn crosses(&self) -> bool {
        let crosses = |step: &Move| matches!(step.action, Action::Join(_) | Action::Reverse(_));
        matches!(self, Self::Each(moves) if moves.iter().any(crosses))
    }
}

impl Descent {
    pub(super) fn of(mut stages: &[Stage]) -> Option<Self> {
        fn only_action(stage: &Stage) -> Option<&Action> {
            if let Stage::Each(moves) = stage
                && let [only] = &moves[..]
            {
                Some(&only.action)
            } else {
                None
            }
        }
        let mut of_system = None;
        if let [before @ .., last] = stages
            && let Some(Action::OfSystem(system, name)) = only_action(last)
        {
            (stages, of_system) = (before, Some((system.clone(), *name)));
        }
        // Only the lists keep track of which modifier extensions a row has taken.
        let member = |stage| match only_action(stage)? {
            Action::Member(member) if member.primitive_extensions.is_none() && member.name != "modifierExtension" => {
                Some(member.clone())
            }
            _ => None,
        };
        Some(Self { members: stages.iter().map(member).collect::<Option<_>>()?, of_system })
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
