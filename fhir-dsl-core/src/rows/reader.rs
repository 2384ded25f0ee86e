//! Following a row's paths on one page, and wording their errors.

use std::ops::Range;
use std::sync::Arc;

use fhir_dsl_schema::path::{Inclusion, Program};
use fhir_dsl_schema::{NameFilter, Schema};

use super::findings::{Findings, Spot};
use super::host::PageHost;
use super::links::Links;
use super::shape::RowSpec;
use super::shared::Shared;
use crate::bundle::entry::Entry;
use crate::error::{Error, ErrorKind, Result};
use crate::fhirpath::{Arena, Buffers, Evaluator, Fault, Item, Limits, Value};
use crate::json::JsonError;

/// Takes each result of a path. It is not generic, so that a user's crate compiles only the last step.
pub(super) type Sink<'s> = &'s mut dyn FnMut(&'static Schema, &Value<'_>) -> Result<(), JsonError>;

/// What must live as long as the values of a page.
#[derive(Default)]
pub(super) struct Kept {
    texts: Arena<String>,
    /// Those of a `transform`, whose own cache may drop them at any time.
    pub programs: Arena<Arc<Program>>,
}

/// Reads the rows of one page.
pub(super) struct Reader<'p> {
    pub source: &'p RowSpec,
    /// `None` for a resource that came alone.
    pub includes: Option<&'p [Inclusion]>,
    pub kept: &'p Kept,
    pub evaluator: Evaluator<'p, PageHost<'p>>,
}

impl<'p> Reader<'p> {
    /// `home` has the base URLs of the server at hand.
    #[inline]
    pub fn new(
        source: &'p RowSpec,
        entries: &'p [Entry<'p>],
        home: &'p [&'p str],
        kept: &'p Kept,
        buffers: Buffers,
    ) -> Self {
        let links = Links::new(source.schema, entries, home);
        let host = PageHost {
            links,
            shared: Shared::default(),
            steps: &[],
            texts: &kept.texts,
            #[cfg(feature = "views")]
            constants: &[],
            #[cfg(feature = "views")]
            row_index: 0,
        };
        let mut evaluator = Evaluator::with_buffers(source.schema, &kept.texts, host, buffers);
        (evaluator.watch, evaluator.limits) = (Findings::watched(), Limits::NONE);
        Self { source, includes: None, kept, evaluator }
    }

    #[inline]
    pub fn findings(&mut self) -> &mut Findings<'p> {
        &mut self.evaluator.host.links.findings
    }

    /// Turns to the row of another entry.
    #[inline]
    pub fn turn_to(&mut self, entry: usize) {
        let PageHost { links, shared, .. } = &mut self.evaluator.host;
        links.findings.turn_to(entry, !shared.is_empty());
        self.evaluator.stack.clear();
    }

    /// The entry whose row is being read.
    #[inline]
    pub fn row(&self) -> &'p Entry<'p> {
        let links = &self.evaluator.host.links;
        &links.entries[links.findings.row]
    }

    /// Where the row's paths start. `name_filter` passes the members that they are expected to read.
    #[inline]
    pub fn start(&mut self, name_filter: NameFilter) -> Result<Value<'p>> {
        let item = Item::new(self.row().resource, self.source.ty, self.findings().row as u32);
        self.evaluator.machine().list_members(&item, name_filter).map_err(|fault| self.error(fault))?;
        Ok(Value::Item(item))
    }

    /// Follows a path and gives each of its results to `sink`.
    #[inline]
    pub fn read(&mut self, program: &'p Program, from: &Value<'p>, sink: Sink<'_>) -> Result<()> {
        let given = match from {
            Value::Item(item) if program.is_chain && !self.evaluator.host.shared.holds(item.owner) => {
                let give = |found| sink(self.source.schema, &Value::Item(found)).map_err(|error| found.fault(error));
                self.evaluator.machine().follow_chain(&program.plan, item, give)
            }
            _ => self.give(program, *from, sink),
        };
        given.map_err(|fault| self.error(fault))
    }

    #[inline(never)]
    fn give(&mut self, program: &'p Program, from: Value<'p>, sink: Sink<'_>) -> Result<(), Fault<'p>> {
        let base = self.evaluator.stack.len();
        let results = self.follow(program, from)?;
        let Evaluator { stack, host, .. } = &mut self.evaluator;
        let located =
            |value: &Value<'p>, error| if matches!(value, Value::Item(_)) { value } else { &from }.fault(error);
        if !host.shared.is_empty() {
            for value in &stack[results.clone()] {
                host.shared.charge_decoding(value).map_err(|error| located(value, error))?;
            }
        }
        for value in &stack[results] {
            sink(self.source.schema, value).map_err(|error| located(value, error))?;
        }
        stack.truncate(base);
        Ok(())
    }

    /// Follows a path and calls `row` at each of its values, whose members that pass `name_filter` it is expected to read.
    pub fn for_each(
        &mut self,
        program: &'p Program,
        from: Value<'p>,
        name_filter: NameFilter,
        row: &mut dyn FnMut(&mut Self, Value<'p>) -> Result<()>,
    ) -> Result<()> {
        let base = self.evaluator.stack.len();
        for at in self.follow(program, from).map_err(|fault| self.error(fault))? {
            let value = self.evaluator.stack[at];
            if let Value::Item(item) = value {
                let shared = &mut self.evaluator.host.shared;
                // What the row reads of a shared value is remembered, so its members need not be looked through.
                let entered = match shared.holds(item.owner) {
                    true => shared.charge_row().map_err(|error| item.fault(error)),
                    false => self.evaluator.machine().list_members(&item, name_filter),
                };
                entered.map_err(|fault| self.error(fault))?;
            }
            row(self, value)?;
        }
        self.evaluator.stack.truncate(base);
        Ok(())
    }

    #[inline]
    fn follow(&mut self, program: &'p Program, from: Value<'p>) -> Result<Range<usize>, Fault<'p>> {
        let evaluator = &mut self.evaluator;
        evaluator.host.steps = &program.steps;
        let is_shared = matches!(from, Value::Item(item) if evaluator.host.shared.holds(item.owner));
        if !is_shared && !program.has_expression {
            return evaluator.machine().evaluate(&program.plan, from);
        }
        // Other paths take time in proportion to the page, and `shared` bounds what joins multiply.
        if program.has_expression {
            (evaluator.watch, evaluator.limits) =
                (Findings::watched() | NameFilter::of(b"comparator"), Limits::DEFAULT);
        }
        let results = evaluator.machine().evaluate_once(&program.plan, from);
        (evaluator.watch, evaluator.limits) = (Findings::watched(), Limits::NONE);
        results
    }

    /// The error of the row being read.
    #[cold]
    pub fn error(&self, fault: Fault<'p>) -> Error {
        let PageHost { links, shared, .. } = &self.evaluator.host;
        let (entry, node, error) = match fault.into_json() {
            Ok(in_json) => in_json,
            Err(other) => return Error::new(other.kind(), format!("{}: {other}", self.row())),
        };
        let is_joined = entry as usize != links.findings.row;
        let joiner = if is_joined { format!("{}, which joins ", self.row()) } else { String::new() };
        let kind = if error.is_past_limit() { ErrorKind::Limit } else { ErrorKind::Decode };
        // Finding a fault's path costs the size of its resource, which every row that joins it would pay.
        let key = (entry, node.mark(), error.to_string());
        Error::new(kind, joiner + &shared.described(key, || Spot { entry, node }.describe(links.entries, error)))
    }
}
