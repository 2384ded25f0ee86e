//! Checking the invariants of the version, and of a profile, on every value of a resource.

use std::collections::HashMap;
use std::fmt::Write;
use std::sync::{LazyLock, Mutex, PoisonError};

use fhir_dsl_schema::NameFilter;
use fhir_dsl_schema::fhirpath::{Checker, Invariant, Severity, Type};
use fhir_dsl_schema::{Element, FhirVersion, Schema};

use super::IndexedJson;
use super::settings::{Settings, Surroundings};
use crate::error::Problem;
use crate::error::{ErrorKind, Result};
use crate::fhirpath::{Arena, Evaluator, Item, Value, fault};
use crate::json::Node;
use crate::model::ToJson;
use crate::validate::{ProfileInvariant, ProfileInvariants, fail_if_any, problems};

/// Checks a model's structure and invariants. It gives the warnings, or fails with all the errors.
pub fn check_model_invariants(schema: &'static Schema, resource: &dyn ToJson) -> Result<Vec<Problem>> {
    check_profile_invariants(schema, resource, &[])
}

/// The same, with the invariants that a profile adds.
pub fn check_profile_invariants(
    schema: &'static Schema,
    resource: &dyn ToJson,
    added: &'static [ProfileInvariants],
) -> Result<Vec<Problem>> {
    check(schema, IndexedJson::of_model(resource)?.0.root(), added)
}

/// The same, for a resource's JSON.
pub fn check_invariants(schema: &'static Schema, root: Node<'_>) -> Result<Vec<Problem>> {
    check(schema, root, &[])
}

fn check(schema: &'static Schema, root: Node<'_>, added: &'static [ProfileInvariants]) -> Result<Vec<Problem>> {
    let added: Vec<_> = added.iter().collect();
    let structure = problems(schema, root)?;
    let (settings, texts, fetched) = (Settings::default(), Arena::default(), Arena::default());
    let mut host = Surroundings::new(schema, &settings, root, &fetched);
    host.tolerates_unknown_sets = true;
    let evaluator = Evaluator::new(schema, &texts, host);
    let mut validator = InvariantChecker { evaluator, path: Vec::new(), errors: Vec::new(), warnings: Vec::new() };
    let checked = Item::resource(schema, root, 0).and_then(|resource| validator.value(resource, None, &[], &added));
    // JSON that cannot be walked is among the problems of structure.
    if let Some(fault) = checked.err().filter(|_| structure.is_empty()) {
        return Err(fault.into_error("", |_| Some(root)));
    }
    fail_if_any(structure, validator.errors).map(|()| validator.warnings)
}

/// A profile's rule for values of one type. Each is checked when it is first used, and kept.
fn checked(schema: &'static Schema, rule: ProfileInvariant, ty: Type) -> &'static Invariant {
    type Known = HashMap<(FhirVersion, ProfileInvariant, Type), &'static Invariant>;
    static KNOWN: LazyLock<Mutex<Known>> = LazyLock::new(Mutex::default);

    KNOWN.lock().unwrap_or_else(PoisonError::into_inner).entry((schema.version(), rule, ty)).or_insert_with(|| {
        let ProfileInvariant { key, is_error, human, expression } = rule;
        let checked = Checker { is_strict: false, casts_filter: true, ..Checker::new(schema, ty) }.check(expression);
        let severity = if is_error { Severity::Error } else { Severity::Warning };
        Box::leak(Box::new(Invariant { element: None, key, severity, human, expression, checked }))
    })
}

struct InvariantChecker<'a> {
    evaluator: Evaluator<'a, Surroundings<'a>>,
    /// The way to the value at hand: each step's element, type and index.
    path: Vec<(Option<&'static Element>, Type, usize)>,
    errors: Vec<Problem>,
    warnings: Vec<Problem>,
}

impl<'a> InvariantChecker<'a> {
    /// Checks `item` and all that is in it. It is the value at an index of an element, whose parent has the rules `outer`.
    /// `added` has a profile's rules for it.
    fn value(
        &mut self,
        item: Item<'a>,
        place: Option<(&'static Element, usize)>,
        outer: &'static [Invariant],
        added: &[&'static ProfileInvariants],
    ) -> fault::Result<'a, ()> {
        let (schema, element) = (self.evaluator.schema, place.map(|place| place.0));
        self.path.push((element, item.ty, place.map_or(0, |place| place.1)));
        let is_about =
            |rule: &&Invariant| rule.element.zip(element).is_some_and(|(own, other)| std::ptr::eq(own, other));
        outer.iter().filter(is_about).for_each(|rule| self.rule(rule, item));

        let environment = &mut self.evaluator.environment;
        let around = (environment.resource, environment.root_resource);
        let is_contained = element.is_some_and(|element| element.name == "contained");
        if item.ty.is_resource(schema) {
            environment.resource = Some(item);
            environment.root_resource = around.1.filter(|_| is_contained).or(Some(item));
            self.evaluator.machine().list_members(&item, NameFilter::ALL)?;
        }
        let rules = Invariant::of(schema, item.ty);
        // A contained resource is not meant to have the narrative that `dom-6` advises.
        let applies = |rule: &&Invariant| rule.element.is_none() && !(is_contained && rule.key == "dom-6");
        rules.iter().filter(applies).for_each(|rule| self.rule(rule, item));
        // A slice may repeat the rules of its list.
        let mut keys = Vec::new();
        for rule in added.iter().flat_map(|scope| scope.own) {
            if !keys.contains(&rule.key) {
                keys.push(rule.key);
                self.rule(checked(schema, *rule, item.ty), item);
            }
        }

        self.evaluator.machine().restart_limits();
        for found in self.evaluator.machine().elements_of(&item)? {
            let base = self.evaluator.stack.len();
            self.evaluator.machine().push_found(&item, &found)?;
            for at in base..self.evaluator.stack.len() {
                if let Value::Item(child) = self.evaluator.stack[at] {
                    let inner = added.iter().flat_map(|scope| scope.inner).filter(|scope| {
                        scope.element == found.element.name
                            && (scope.type_name.is_empty() || scope.type_name == child.ty.name(schema))
                            && (scope.is_about)(child.node)
                    });
                    self.value(child, Some((found.element, at - base)), rules, &inner.collect::<Vec<_>>())?;
                }
            }
            self.evaluator.stack.truncate(base);
        }
        (self.evaluator.environment.resource, self.evaluator.environment.root_resource) = around;
        self.path.pop();
        Ok(())
    }

    /// Only `false` breaks a rule. One that gives nothing does not apply, or cannot be decided.
    fn rule(&mut self, rule: &'static Invariant, item: Item<'a>) {
        let (base, machine) = (self.evaluator.stack.len(), self.evaluator.machine());
        let holds = match &rule.checked {
            Ok(checked) => (machine.evaluate(&checked.plan, Value::Item(item)))
                .and_then(|results| machine.take_boolean(results.start))
                .map_err(|fault| fault.into_error(rule.expression, |_| None)),
            Err(error) => Err(crate::error::Error::new(ErrorKind::InvalidQuery, &error.message)),
        };
        self.evaluator.stack.truncate(base);
        let message = match holds {
            Ok(Some(false)) => format!("{}: {}", rule.key, rule.human),
            // A malformed value is among the problems of structure.
            Err(error) if error.kind() != ErrorKind::Decode => {
                format!("{} cannot be checked: {}", rule.key, error.to_string().lines().next().unwrap_or_default())
            }
            _ => return,
        };
        let problem = Problem::of_invariant(rule.key, self.written_path(), message);
        if rule.severity == Severity::Error { &mut self.errors } else { &mut self.warnings }.push(problem);
    }

    fn written_path(&self) -> String {
        let mut path = String::new();
        for &(element, ty, index) in &self.path {
            let Some(element) = element else {
                path += ty.name(self.evaluator.schema);
                continue;
            };
            let name = element.types.iter().find(|own| own.id == ty).map(|ty| element.json_name(ty));
            _ = write!(path, ".{}", name.as_deref().unwrap_or(element.name));
            if element.repeats {
                _ = write!(path, "[{index}]");
            }
        }
        path
    }
}
