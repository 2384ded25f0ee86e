//! Checks a field's path with the checker that the runtime uses, and puts its errors on the user's tokens.

use fhir_dsl_schema::fhirpath::Operator;
use fhir_dsl_schema::path::{Argument, Checker, FUNCTIONS, Focus, PathError, SortKey, Step, Subquery, Test};
use proc_macro2::{Span, TokenStream};

use super::{checked, subquery};
use crate::catalog::Catalog;
use crate::cursor::Place;
use crate::diagnostics::Diagnostics;
use crate::parse::paths::{Operand, Path, PathStep, StepKind};
use crate::parse::syntax::{Clause, Value, ValueKind};

/// The Rust expressions that a selection's paths are given, each with where it is.
pub type Variables = Vec<(TokenStream, Span, Use)>;

/// What a variable must hold.
#[derive(Clone, Copy, PartialEq)]
pub enum Use {
    Text,
    List,
    Tokens,
    /// It is the subquery of its number, and has no tokens yet.
    Subquery,
}

/// Turns parsed paths into the checker's steps, and keeps what must be evaluated to run them.
pub struct Lowering<'c> {
    catalog: &'c Catalog,
    pub variables: Variables,
    pub subqueries: Vec<checked::Subquery<'c>>,
}

/// The steps of `path` as far as it is sound, for a look at them that reports nothing.
pub fn preview(path: &Path, catalog: &Catalog) -> Vec<Step> {
    Lowering::new(catalog).path(path, &mut Diagnostics::default()).0
}

impl<'c> Lowering<'c> {
    pub fn new(catalog: &'c Catalog) -> Self {
        Self { catalog, variables: Variables::new(), subqueries: Vec::new() }
    }

    /// The steps of `path`, up to the first mistake, and whether that is all of them.
    pub fn path(&mut self, path: &Path, out: &mut Diagnostics) -> (Vec<Step>, bool) {
        let mut steps = Vec::new();
        for (at, step) in path.steps.iter().enumerate() {
            let StepKind::Subquery(clauses, is_parsed) = &step.kind else {
                let Some(step) = self.step(&step.kind, out) else { return (steps, false) };
                steps.push(step);
                continue;
            };
            match self.subquery(&path.steps[..at], clauses, out).filter(|_| *is_parsed) {
                Some(step) => steps.push(step),
                None => {
                    // Without its parentheses, `Type.parameter` would be blamed for lacking an include.
                    steps.truncate(at.saturating_sub(2));
                    return (steps, false);
                }
            }
        }
        (steps, !path.is_broken)
    }

    fn subquery(&mut self, before: &[PathStep], clauses: &[Clause], out: &mut Diagnostics) -> Option<Step> {
        let [StepKind::Name(source), StepKind::Name(param)] =
            before.last_chunk::<2>()?.each_ref().map(|step| &step.kind)
        else {
            return None;
        };
        let (link, search) = subquery::check([source, param], clauses, self.catalog, out)?;
        let includes = search.steps.iter().filter_map(|step| match step {
            checked::Step::Include(include) => Some(include.inclusion(self.catalog.schema)),
            _ => None,
        });
        let number = self.variables.len();
        let known = Subquery { number, includes: includes.collect(), ..Subquery::default() };
        self.variables.push((TokenStream::new(), source.span(), Use::Subquery));
        self.subqueries.push(checked::Subquery { number, link, search });
        Some(Step::Subquery(Argument::Subquery(known.into())))
    }

    fn step(&mut self, step: &StepKind, out: &mut Diagnostics) -> Option<Step> {
        let mut tests = Vec::new();
        for Operand { path, comparison, .. } in step.operands() {
            let (path, is_whole) = self.path(path, out);
            let comparison = match comparison {
                Some((Operator::In, value)) => Some((Operator::In, argument(value, Use::List, &mut self.variables)?)),
                Some((operator, value)) => Some((*operator, argument(value, Use::Text, &mut self.variables)?)),
                None => None,
            };
            tests.push(is_whole.then_some(Test { path, comparison })?);
        }
        Some(match step {
            StepKind::Name(name) => (!name.is_missing()).then(|| Step::Name(name.text.clone()))?,
            StepKind::Subquery(..) => return None,
            StepKind::Plain(step) => step.clone(),
            StepKind::OfType(name) => Step::OfType(name.text.clone()),
            StepKind::Call(call, value) => {
                let wanted =
                    if matches!(call(Argument::Variable(0)), Step::HasCoding(_)) { Use::Tokens } else { Use::Text };
                call(argument(value, wanted, &mut self.variables)?)
            }
            StepKind::Where(_, logic) => Step::Where(tests, logic.clone()?),
            StepKind::Coalesce(_) => Step::Coalesce(tests.into_iter().map(|test| test.path).collect()),
            StepKind::Sort(keys) => {
                let key = |(test, key): (Test, &Operand)| SortKey { path: test.path, is_descending: key.is_descending };
                Step::Sort(tests.into_iter().zip(keys).map(key).collect())
            }
        })
    }
}

fn argument(value: &Value, wanted: Use, variables: &mut Variables) -> Option<Argument> {
    match &value.kind {
        ValueKind::Text(text) | ValueKind::Number(text) => Some(Argument::Literal(text.clone())),
        ValueKind::Bool(flag) => Some(Argument::Literal(flag.to_string())),
        ValueKind::Rust(tokens) => {
            variables.push((tokens.clone(), value.place.first, wanted));
            Some(Argument::Variable(variables.len() - 1))
        }
        ValueKind::List(items) => {
            let each = if wanted == Use::List { Use::Text } else { wanted };
            items.iter().map(|item| argument(item, each, variables)).collect::<Option<_>>().map(Argument::List)
        }
        ValueKind::Invalid => None,
    }
}

/// Offers the names that fit at each step, as far as the path is sound.
///
/// With a `shift`, the first step is a profile's field. That has its own hint, and became `shift` more of the `steps`.
pub fn hint(
    (checker, catalog): (Checker<'_>, &Catalog),
    start: &[Focus],
    path: &Path,
    steps: &[Step],
    shift: Option<usize>,
    out: &mut Diagnostics,
) {
    if !out.wants_hints() {
        return;
    }
    let candidates = checker.candidates(start, steps).into_iter().enumerate().skip(shift.unwrap_or(0));
    for (step, (at, names)) in path.steps.iter().zip(candidates).skip(usize::from(shift.is_some())) {
        if let StepKind::Name(name) = &step.kind {
            let functions = FUNCTIONS.iter().map(|(function, _)| *function);
            let functions = functions.filter(|function| at > 0 || *function == "coalesce");
            out.hint(name, names.iter().map(String::as_str).chain(functions));
        } else if let Some(Ok(before)) = steps.get(..at).map(|steps| checker.path(start, steps)) {
            for Operand { path, .. } in step.kind.operands() {
                hint((checker, catalog), &before.foci, path, &preview(path, catalog), None, out);
            }
        }
    }
}

/// The tokens that an error is about, in a path whose first step became `shift` more steps.
pub fn place_of(path: &Path, shift: usize, error: &PathError) -> Option<Place> {
    let mut step = path.steps.get(error.step.saturating_sub(shift)).or(path.steps.last())?;
    for (operand, at) in &error.inner {
        let Some(Operand { path, comparison, .. }) = step.kind.operands().get(*operand) else { break };
        match (path.steps.get(*at), comparison) {
            (Some(inner), _) => step = inner,
            (None, Some((_, value))) => return Some(value.place),
            (None, None) => break,
        }
    }
    Some(match &step.kind {
        StepKind::OfType(name) => name.place,
        StepKind::Call(_, Value { place, kind: ValueKind::List(_) }) => *place,
        _ => step.place,
    })
}
