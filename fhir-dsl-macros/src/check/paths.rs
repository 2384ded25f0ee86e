//! Checks a field's path with the checker that the runtime uses, and puts its errors on the user's tokens.

use fhir_dsl_schema::path::{Argument, Checker, FUNCTIONS, Focus, PathError, Step};
use proc_macro2::{Span, TokenStream};

use crate::cursor::Place;
use crate::diagnostics::Diagnostics;
use crate::parse::paths::{Path, StepKind};
use crate::parse::syntax::{Value, ValueKind};

/// The Rust expressions that a selection's paths are given, each with where it is.
pub type Variables = Vec<(TokenStream, Span)>;

/// The steps of `path`, up to the first mistake, and whether that is all of them.
pub fn lower(path: &Path, variables: &mut Variables, out: &mut Diagnostics) -> (Vec<Step>, bool) {
    let mut steps = Vec::new();
    for step in &path.steps {
        let lowered = match &step.kind {
            StepKind::Name(name) => (!name.is_missing()).then(|| Step::Name(name.text.clone())),
            StepKind::Plain(step) => Some(step.clone()),
            StepKind::OfType(name) => Some(Step::OfType(name.text.clone())),
            StepKind::Call(step, value) => argument(value, variables, out).map(step),
            StepKind::Where(test, value) => {
                let (test, is_whole) = lower(test, variables, out);
                argument(value, variables, out).filter(|_| is_whole).map(|value| Step::Where(test, value))
            }
        };
        match lowered {
            Some(step) => steps.push(step),
            None => return (steps, false),
        }
    }
    (steps, !path.is_broken)
}

fn argument(value: &Value, variables: &mut Variables, out: &mut Diagnostics) -> Option<Argument> {
    match &value.kind {
        ValueKind::Text(text) | ValueKind::Number(text) => Some(Argument::Literal(text.clone())),
        ValueKind::Bool(flag) => Some(Argument::Literal(flag.to_string())),
        ValueKind::Rust(tokens) => {
            variables.push((tokens.clone(), value.place.first));
            Some(Argument::Variable(variables.len() - 1))
        }
        ValueKind::List(_) => out.fail(value.place, "a path's function takes one value, not a list"),
        ValueKind::Invalid => None,
    }
}

/// Offers the names that fit at each step, as far as the path is sound.
///
/// With a `shift`, the first step is a profile's field. That has its own hint, and became `shift` more of the `steps`.
pub fn hint(
    checker: Checker<'_>,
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
        match &step.kind {
            StepKind::Name(name) => {
                let functions = FUNCTIONS.iter().map(|(function, _)| *function).filter(|_| at > 0);
                out.hint(name, names.iter().map(String::as_str).chain(functions));
            }
            StepKind::Where(test, _) => {
                if let Some(Ok(before)) = steps.get(..at).map(|steps| checker.path(start, steps)) {
                    let (inner, _) = lower(test, &mut Variables::new(), &mut Diagnostics::default());
                    hint(checker, &before.foci, test, &inner, None, out);
                }
            }
            _ => {}
        }
    }
}

/// The tokens that an error is about, in a path whose first step became `shift` more steps.
pub fn place_of(path: &Path, shift: usize, error: &PathError) -> Option<Place> {
    let step = path.steps.get(error.step.saturating_sub(shift)).or(path.steps.last())?;
    Some(match (&step.kind, error.inner) {
        (StepKind::Where(test, value), Some(inner)) => test.steps.get(inner).map_or(value.place, |step| step.place),
        (StepKind::OfType(name), _) => name.place,
        _ => step.place,
    })
}
