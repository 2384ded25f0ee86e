//! The steps that work on the whole list of values so far.

use super::check::PathChecker;
use super::focus::{Scale, Value};
use super::{Argument, Focus, PathError, SortKey, Stage, Step, Steps};
use crate::fhirpath::{System, Type};
use crate::{Primitive, RustType};

impl PathChecker<'_> {
    /// `[n]`, `first()` and `last()`. The last two leave a single value as it is.
    pub(super) fn pick(&mut self, step: &Step, stage: Stage) -> Result<(), PathError> {
        if self.is_list() || matches!(step, Step::Index(_)) {
            self.require_list(step)?;
            self.stages.push(stage);
            self.foci = self.foci.iter().map(Focus::alone).collect();
        }
        Ok(())
    }

    /// `count()` and `exists()`
    pub(super) fn summarize(&mut self, stage: Stage) {
        if self.foci.iter().any(Focus::is_joined_resource) {
            self.stages.push(Stage::Counted);
        }
        let (name, system) =
            if matches!(stage, Stage::Count) { ("usize", System::Long) } else { ("bool", System::Boolean) };
        self.end_with(stage, RustType::Scalar(name), system);
        self.is_certain = true;
    }

    pub(super) fn join(&mut self, step: &Step, separator: &Argument) -> Result<(), PathError> {
        self.require(step, "text, numbers or codes", Focus::is_primitive)?;
        let is_text = Focus::scale(&self.foci, self.checker.schema) == Some(Scale::Text);
        let stage = Stage::Join { separator: separator.text().unwrap_or_default().into(), is_text };
        self.end_with(stage, RustType::String, System::String);
        Ok(())
    }

    pub(super) fn distinct(&mut self, step: &Step) -> Result<(), PathError> {
        self.require_list(step)?;
        self.rearrange(Stage::Distinct);
        Ok(())
    }

    pub(super) fn sort(&mut self, step: &Step, keys: &[SortKey]) -> Result<(), PathError> {
        self.require_list(step)?;
        let itself = [SortKey { path: Vec::new(), is_descending: false }];
        let mut checked = Vec::new();
        for (operand, key) in if keys.is_empty() { &itself } else { keys }.iter().enumerate() {
            let path = self.inner(operand, &key.path, false)?;
            let name = if key.path.is_empty() { self.before() } else { format!("`{}`", Steps(&key.path)) };
            let problem = match self.unordered("sort", &name, &path.foci) {
                None if path.is_list() => Some(format!("{name} can have several values; pick one with `first()`")),
                problem => problem,
            };
            if let Some(problem) = problem {
                return Err(PathError::at(key.path.len().saturating_sub(1), problem).within(self.at, operand));
            }
            checked.push((path, key.is_descending));
        }
        self.rearrange(Stage::Sort(checked));
        Ok(())
    }

    /// `min()` and `max()`
    pub(super) fn extreme(&mut self, step: &Step, stage: Stage) -> Result<(), PathError> {
        self.require_list(step)?;
        match self.unordered(step.to_string().trim_end_matches("()"), &self.before(), &self.foci) {
            Some(problem) => Err(self.error(problem)),
            None => self.pick(step, stage),
        }
    }

    pub(super) fn sum(&mut self, step: &Step) -> Result<(), PathError> {
        let schema = self.checker.schema;
        self.require_list(step)?;
        if Focus::scale(&self.foci, schema) != Some(Scale::Number) {
            let advice = if self.foci.iter().any(|focus| self.is_quantity(focus)) { "; add `.value`" } else { "" };
            return Err(self.error(format!(
                "`sum` adds numbers, and {} is of type {}{advice}",
                self.before(),
                self.types()
            )));
        }
        let has = |wanted| self.foci.iter().any(|focus| focus.types(schema).contains(&Type::Primitive(wanted)));
        let (rust_type, system) = if has(Primitive::Decimal) {
            (RustType::Text("Decimal"), System::Decimal)
        } else if has(Primitive::Integer64) {
            (RustType::Scalar("i64"), System::Long)
        } else {
            (RustType::Scalar("i32"), System::Integer)
        };
        self.end_with(Stage::Sum, rust_type, system);
        Ok(())
    }

    fn is_list(&self) -> bool {
        self.foci.iter().any(|focus| focus.many)
    }

    fn require_list(&self, step: &Step) -> Result<(), PathError> {
        match self.is_list() {
            true => Ok(()),
            false => Err(self.error(format!("{} is a single value, not a list; remove `{step}`", self.before()))),
        }
    }

    /// Why the values called `name` have no order.
    fn unordered(&self, function: &str, name: &str, foci: &[Focus]) -> Option<String> {
        if !matches!(Focus::scale(foci, self.checker.schema), None | Some(Scale::Flag)) {
            return None;
        }
        let (found, advice) = match foci.first().map(|focus| (focus.choice(), focus.type_name())) {
            Some((Some(_), _)) => ("a choice of types", "; add the type to its name, or `.start()` for a date"),
            Some((_, found @ ("Period" | "Timing"))) => (found, "; add `.start()` or `.end()`"),
            Some((_, found)) if !foci.iter().all(Focus::is_primitive) => (found, "; name an element of it"),
            found => (found.map_or("", |(_, found)| found), ""),
        };
        Some(format!("`{function}` orders text, numbers, dates and times, and {name} is {found}{advice}"))
    }

    /// After this stage, the values no longer lie together with the others of their own list.
    fn rearrange(&mut self, stage: Stage) {
        self.stages.push(stage);
        self.foci.iter_mut().for_each(|focus| focus.many_parents = false);
    }

    /// Ends the path with one value that is made of the whole list.
    fn end_with(&mut self, stage: Stage, rust_type: RustType, system: System) {
        self.stages.push(stage);
        self.foci.truncate(1);
        self.foci[0] = self.foci[0].alone().with(Value::Computed(rust_type, vec![Type::System(system)]));
        self.is_ended = true;
    }
}
