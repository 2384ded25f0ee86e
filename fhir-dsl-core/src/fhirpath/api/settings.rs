//! What users give an expression beside its text, and the host that serves it to the evaluator.

use std::sync::Arc;

use fhir_dsl_schema::Schema;
use fhir_dsl_schema::fhirpath::{Type, Variable, parse_moment};
use fhir_dsl_schema::rules::Moment;
use foldhash::HashMap;

use super::IndexedJson;
use super::references::Targets;
use super::variables::{Constant, Values};
use crate::error::{Error, ErrorKind};
use crate::fhirpath::fault::Result;
use crate::fhirpath::{Arena, Fault, Host, Item, Value, functions};
use crate::json::Node;
use crate::model::DateTime;
use crate::terminology::ValueSets;

pub(super) type Resolver = dyn Fn(&str) -> Option<crate::error::Result<IndexedJson<'static>>> + Send + Sync;

#[derive(Clone, Default)]
pub(super) struct Settings {
    /// By their number in the plan.
    pub variables: Vec<Option<Values>>,
    pub resolver: Option<Arc<Resolver>>,
    pub value_sets: Option<ValueSets>,
    pub clock: Option<Arc<dyn Fn() -> DateTime + Send + Sync>>,
    pub max_steps: Option<usize>,
}

/// The host of an evaluation on one resource.
pub(super) struct Surroundings<'a> {
    schema: &'static Schema,
    settings: &'a Settings,
    /// The variables' names.
    pub declared: &'a [Variable],
    /// Whether `memberOf` has no answer for a value set that nobody knows. Otherwise that is an error.
    pub tolerates_unknown_sets: bool,
    /// The owner 0, and the others: variables and what the resolver gave.
    root: Node<'a>,
    other_roots: Vec<Node<'a>>,
    /// Their numbers, by the address of their text.
    owners: Option<HashMap<usize, u32>>,
    fetched: &'a Arena<IndexedJson<'static>>,
    /// The resolver is asked once for each reference.
    answers: Option<HashMap<String, Option<Item<'a>>>>,
    targets: Targets<'a>,
    built_in: Option<ValueSets>,
}

impl<'a> Surroundings<'a> {
    #[inline]
    pub fn new(
        schema: &'static Schema,
        settings: &'a Settings,
        root: Node<'a>,
        fetched: &'a Arena<IndexedJson<'static>>,
    ) -> Self {
        let (other_roots, targets) = (Vec::new(), Targets::default());
        Self {
            schema,
            settings,
            declared: &[],
            tolerates_unknown_sets: false,
            root,
            other_roots,
            owners: None,
            fetched,
            answers: None,
            built_in: None,
            targets,
        }
    }

    pub fn root_of(&self, owner: u32) -> Option<Node<'a>> {
        (owner as usize).checked_sub(1).map_or(Some(self.root), |other| self.other_roots.get(other).copied())
    }

    fn owner_of(&mut self, root: Node<'a>) -> u32 {
        *self.owners.get_or_insert_default().entry(root.raw().as_ptr().addr()).or_insert_with(|| {
            self.other_roots.push(root);
            self.other_roots.len() as u32
        })
    }

    fn fetch(&mut self, reference: &str) -> Result<'a, Option<Item<'a>>> {
        let Some(resolver) = self.settings.resolver.as_ref().filter(|_| !reference.starts_with('#')) else {
            return Ok(None);
        };
        if let Some(answer) = self.answers.get_or_insert_default().get(reference) {
            return Ok(*answer);
        }
        let root = resolver(reference).transpose()?.map(|json| self.fetched.keep(json).0.root());
        let answer = root.map(|root| Item::resource(self.schema, root, self.owner_of(root))).transpose()?;
        self.answers.get_or_insert_default().insert(reference.to_owned(), answer);
        Ok(answer)
    }
}

impl<'a> Host<'a> for Surroundings<'a> {
    fn variable(&mut self, number: usize, stack: &mut Vec<Value<'a>>) -> Result<'a, ()> {
        let refuse = |problem: &str| {
            let name = self.declared.get(number).map_or("", |variable| &variable.name);
            Fault::from(Error::new(
                ErrorKind::InvalidQuery,
                format!("the variable `%{name}` cannot be used: {problem}"),
            ))
        };
        let constants = match self.settings.variables.get(number) {
            Some(Some(values)) => values.as_ref().map_err(|problem| refuse(problem))?,
            _ => return Err(refuse("it has no value; give it one with `with_variable`")),
        };
        for constant in constants {
            stack.push(match constant {
                Constant::Literal(literal) => Value::of(literal),
                Constant::Json(json, name) => {
                    let ty = Type::named(self.schema, name)
                        .ok_or_else(|| Fault::new(format!("a variable cannot hold a {name}")))?;
                    let (root, owner) = (json.0.root(), self.owner_of(json.0.root()));
                    Value::Item(match ty {
                        Type::Resource => Item::resource(self.schema, root, owner)?,
                        _ => Item::new(root, ty, owner),
                    })
                }
            });
        }
        Ok(())
    }

    fn resolve(&mut self, reference: &str, from: Option<Item<'a>>) -> Result<'a, Option<Item<'a>>> {
        let owner = from.map_or(0, |from| from.owner);
        let root = self.root_of(owner).filter(|root| root.members().is_ok()).unwrap_or(self.root);
        match self.targets.find(root, from.map(|from| from.node), reference) {
            Ok(Some(target)) => Item::resource(self.schema, target, owner).map(Some),
            Ok(None) => self.fetch(reference),
            Err(error) => Err(Fault::in_json(owner, root, error)),
        }
    }

    fn member_of(&mut self, value_set: &str, system: Option<&str>, code: &str) -> Result<'a, Option<bool>> {
        let schema = self.schema;
        let built_in = || ValueSets::new(schema);
        let value_sets =
            self.settings.value_sets.as_ref().unwrap_or_else(|| self.built_in.get_or_insert_with(built_in));
        match value_sets.contains(value_set, system, code) {
            Ok(is_member) => Ok(Some(is_member)),
            Err(_) if self.tolerates_unknown_sets => Ok(None),
            Err(error) => Err(Fault::new(format!("{}; give definitions to `with_value_sets`", Error::from(error)))),
        }
    }

    fn now(&mut self) -> Result<'a, Moment> {
        let Some(clock) = &self.settings.clock else { return Ok(functions::system_time()) };
        parse_moment(clock().as_str()).map_err(|_| Fault::new("the clock gave no valid dateTime"))
    }
}

/// The methods that change the settings, which both kinds of expression have.
macro_rules! setters {
    ($version:ty, $($settings:ident).+) => {
        /// Has `resolve()` ask `resolver` for the references that are neither contained nor in the same Bundle. It gets
        /// the reference's text, such as `Patient/1`, and is asked once for each in one evaluation.
        #[must_use]
        pub fn with_resolver<Target: $crate::fhirpath::PathInput<$version>>(
            mut self,
            resolver: impl Fn(&str) -> Option<Target> + Send + Sync + 'static,
        ) -> Self {
            let resolver = move |reference: &str| resolver(reference).map(|target| target.index($crate::seal::Seal));
            self.$($settings).+.resolver = Some(std::sync::Arc::new(resolver));
            self
        }

        /// Gives `memberOf()` its definitions. Without them it knows only the value sets of required bindings.
        #[must_use]
        pub fn with_value_sets(mut self, value_sets: &$crate::terminology::ValueSetsFor<$version>) -> Self {
            self.$($settings).+.value_sets = Some(value_sets.inner.clone());
            self
        }

        /// Has `now()`, `today()` and `timeOfDay()` ask `clock`, at most once in an evaluation. Without it they give the
        /// machine's time in UTC.
        #[must_use]
        pub fn with_clock(mut self, clock: impl Fn() -> $crate::model::DateTime + Send + Sync + 'static) -> Self {
            self.$($settings).+.clock = Some(std::sync::Arc::new(clock));
            self
        }

        /// Sets how many steps one evaluation may take. A step is about one value read or made. The default is 20 million.
        #[must_use]
        pub fn with_max_steps(mut self, steps: usize) -> Self {
            self.$($settings).+.max_steps = Some(steps);
            self
        }
    };
}

pub(super) use setters;
