//! The path of a selected field: names, indexes and calls.

use fhir_dsl_schema::path::{Argument, MOST_STEPS, Step};
use proc_macro2::{Delimiter, TokenTree};

use super::syntax::Value;
use super::values;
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
    /// An index, or a function that takes nothing.
    Plain(Step),
    OfType(Name),
    Call(fn(Argument) -> Step, Value),
    Where(Path, Value),
}

pub fn path(cursor: &mut Cursor, out: &mut Diagnostics) -> Path {
    let mut path = Path::default();
    path.is_broken = steps(cursor, &mut path, out).is_none();
    path
}

impl Path {
    /// How many steps it has, with those of its conditions.
    fn len(&self) -> usize {
        self.steps.iter().map(|step| if let StepKind::Where(test, _) = &step.kind { 1 + test.len() } else { 1 }).sum()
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
    let step = match cursor.enter(Delimiter::Parenthesis) {
        Some(inside) => {
            let place = name.place.to(cursor.previous());
            PathStep { place, kind: call(&name, place, inside, out)? }
        }
        None => PathStep { place: name.place, kind: StepKind::Name(name) },
    };
    let is_broken = matches!(&step.kind, StepKind::Where(test, _) if test.is_broken);
    path.steps.push(step);
    (!is_broken).then_some(())
}

fn call(name: &Name, place: Place, mut inside: Cursor, out: &mut Diagnostics) -> Option<StepKind> {
    let (function, usage) = Step::function(&name.text).map_err(|problem| out.error(name, problem)).ok()?;
    let misused = format!("`{function}` is written `{usage}`");
    let kind = if let Some(step) = Step::without_argument(function) {
        StepKind::Plain(step)
    } else if inside.is_empty() {
        return out.fail(place, misused);
    } else if inside.depth() > DEEPEST {
        return out.fail(place, format!("brackets can nest at most {DEEPEST} deep"));
    } else if let Some(step) = Step::with_argument(function) {
        StepKind::Call(step, values::value(&mut inside, name, "a value", out))
    } else if function == "ofType" {
        StepKind::OfType(inside.word().or_else(|| out.fail(place, &misused))?)
    } else {
        let test = path(&mut inside, out);
        if test.is_broken {
            return Some(StepKind::Where(test, Value { place, kind: super::syntax::ValueKind::Invalid }));
        } else if inside.sees("==") || inside.punct("=").is_none() {
            return out.fail(place, misused);
        }
        StepKind::Where(test, values::value(&mut inside, name, "a value", out))
    };
    if inside.is_empty() { Some(kind) } else { out.fail(inside.span(), misused) }
}
