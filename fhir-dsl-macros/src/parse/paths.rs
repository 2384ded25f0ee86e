//! The path of a selected field: names, indexes and calls.

use fhir_dsl_schema::fhirpath::Operator;
use fhir_dsl_schema::path::{Argument, Logic, MOST_STEPS, Step};
use proc_macro2::{Delimiter, TokenTree};

use super::syntax::{Clause, Value};
use super::{path_conditions, values};
use crate::cursor::{Cursor, DEEPEST, Name, Place};
use crate::diagnostics::Diagnostics;

#[derive(Default)]
pub struct Path {
    pub steps: Vec<PathStep>,
    /// It stops at a mistake, which has been reported.
    pub is_broken: bool,
}

pub struct PathStep {
    pub place: Place,
    pub kind: StepKind,
}

pub enum StepKind {
    /// It is missing where a dot has nothing after it.
    Name(Name),
    /// The parentheses after `Type.parameter`. The flag says that they parsed without a mistake.
    Subquery(Vec<Clause>, bool),
    /// An index, or a function that takes nothing.
    Plain(Step),
    OfType(Name),
    Call(fn(Argument) -> Step, Value),
    /// The logic is missing if there is a mistake in it.
    Where(Vec<Operand>, Option<Logic>),
    Sort(Vec<Operand>),
    Coalesce(Vec<Operand>),
}

/// A path that a function takes.
pub struct Operand {
    pub path: Path,
    /// In a `where`, what it is compared with.
    pub comparison: Option<(Operator, Value)>,
    /// In a `sort`, it has a `-` before it.
    pub is_descending: bool,
}

impl StepKind {
    pub fn operands(&self) -> &[Operand] {
        match self {
            Self::Where(operands, _) | Self::Sort(operands) | Self::Coalesce(operands) => operands,
            _ => &[],
        }
    }
}

impl Operand {
    /// A path, which may be or start with `$this`.
    pub fn parse(cursor: &mut Cursor, out: &mut Diagnostics) -> Self {
        let mut ahead = cursor.clone();
        let has_this = ahead.punct("$").is_some() && ahead.keyword("this").is_some();
        if has_this {
            *cursor = ahead;
        }
        let path = if has_this && cursor.punct(".").is_none() { Path::default() } else { path(cursor, out) };
        Self { path, comparison: None, is_descending: false }
    }
}

pub fn path(cursor: &mut Cursor, out: &mut Diagnostics) -> Path {
    let mut path = Path::default();
    path.is_broken = steps(cursor, &mut path, out).is_none();
    path
}

impl Path {
    /// How many steps it has, with those of the paths inside it.
    fn len(&self) -> usize {
        let inside = |step: &PathStep| step.kind.operands().iter().map(|inner| inner.path.len().max(1)).sum::<usize>();
        self.steps.iter().map(|step| 1 + inside(step)).sum()
    }
}

fn steps(cursor: &mut Cursor, path: &mut Path, out: &mut Diagnostics) -> Option<()> {
    named_step(cursor, path, out)?;
    loop {
        // One place is kept for the `resolve()` that a nested row may imply.
        if path.len() >= MOST_STEPS {
            return out.fail(cursor.previous(), format!("a path must have fewer than {MOST_STEPS} steps"));
        } else if let Some(mut inside) = cursor.enter(Delimiter::Bracket) {
            let place = cursor.previous().into();
            let index = inside.bump().filter(|_| inside.is_empty()).and_then(|index| index.to_string().parse().ok());
            let index = index.or_else(|| out.fail(place, "an index is a whole number from 0, as in `name[0]`"))?;
            path.steps.push(PathStep { place, kind: StepKind::Plain(Step::Index(index)) });
        } else if cursor.punct(".").is_none() {
            return Some(());
        } else if let Some(TokenTree::Literal(literal)) = cursor.peek().cloned()
            && let Ok(indexes) = literal.to_string().split('.').map(str::parse).collect::<Result<Vec<usize>, _>>()
        {
            // `.0.1` comes as the one literal `0.1`.
            cursor.bump();
            let step = |index| PathStep { place: literal.span().into(), kind: StepKind::Plain(Step::Index(index)) };
            path.steps.extend(indexes.into_iter().map(step));
        } else {
            named_step(cursor, path, out)?;
        }
    }
}

fn named_step(cursor: &mut Cursor, path: &mut Path, out: &mut Diagnostics) -> Option<()> {
    // A reverse include's parameter has hyphens. An element has none, and the checker says so of the whole name.
    let Some(name) = cursor.name() else {
        let (place, problem) = match path.steps.is_empty() {
            true => (cursor.span(), "expected the name of an element"),
            false => (cursor.previous(), "this dot needs an element or a function after it"),
        };
        path.steps.push(PathStep { place: place.into(), kind: StepKind::Name(cursor.missing_name()) });
        return out.fail(place, problem);
    };
    let is_subquery = matches!(path.steps.last(), Some(PathStep { kind: StepKind::Name(source), .. })
        if Step::starts_subquery(&source.text, &name.text));
    let step = match cursor.enter(Delimiter::Parenthesis) {
        Some(inside) if inside.depth() > DEEPEST && is_subquery => {
            return out.fail(cursor.previous(), format!("brackets can nest at most {DEEPEST} deep"));
        }
        Some(inside) if is_subquery => {
            let errors = out.count();
            let clauses = super::clauses(inside, out);
            path.steps.push(PathStep { place: name.place, kind: StepKind::Name(name) });
            PathStep { place: cursor.previous().into(), kind: StepKind::Subquery(clauses, out.count() == errors) }
        }
        Some(inside) => {
            let place = name.place.to(cursor.previous());
            PathStep { place, kind: call(&name, place, inside, out)? }
        }
        None => PathStep { place: name.place, kind: StepKind::Name(name) },
    };
    let is_broken =
        matches!(step.kind, StepKind::Where(_, None)) || step.kind.operands().iter().any(|inner| inner.path.is_broken);
    path.steps.push(step);
    (!is_broken).then_some(())
}

fn call(name: &Name, place: Place, mut inside: Cursor, out: &mut Diagnostics) -> Option<StepKind> {
    let (function, usage) = Step::function(&name.text).map_err(|problem| out.error(name, problem)).ok()?;
    let misused = format!("`{function}` is written `{usage}`");
    let kind = if let Some(step) = Step::without_argument(function) {
        StepKind::Plain(step)
    } else if inside.is_empty() && function != "sort" {
        return out.fail(place, misused);
    } else if inside.depth() > DEEPEST {
        return out.fail(place, format!("brackets can nest at most {DEEPEST} deep"));
    } else if let Some(step) = Step::with_argument(function) {
        StepKind::Call(step, values::value(&mut inside, name, "a value", out))
    } else if function == "ofType" {
        StepKind::OfType(inside.word().or_else(|| out.fail(place, &misused))?)
    } else if function == "where" {
        let (tests, logic) = path_conditions::parse(&mut inside, name, &misused, out);
        return Some(StepKind::Where(tests, logic));
    } else {
        let mut operands = Vec::new();
        while !inside.is_empty() {
            if function == "coalesce" && matches!(inside.peek(), Some(TokenTree::Literal(_))) {
                return out.fail(inside.span(), "`coalesce` takes paths; for a value, write `coalesce(…) or value`");
            }
            let is_descending = function == "sort" && inside.punct("-").is_some();
            let operand = operands.push_mut(Operand { is_descending, ..Operand::parse(&mut inside, out) });
            if operand.path.is_broken {
                inside = Cursor::new(Default::default(), place.last);
            } else if inside.punct(",").is_none() {
                break;
            }
        }
        if function == "sort" { StepKind::Sort(operands) } else { StepKind::Coalesce(operands) }
    };
    if inside.is_empty() { Some(kind) } else { out.fail(inside.span(), misused) }
}
