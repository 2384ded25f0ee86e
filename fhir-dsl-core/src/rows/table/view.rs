//! The rows that a view gives for one resource.

use std::ops::Range;

use fhir_dsl_schema::NameFilter;
use fhir_dsl_schema::fhirpath::System;

use super::route::{COLUMNS_AT_ONCE, RouteReader, Slot, first_members};
use crate::columns::{Cell, Rows};
use crate::error::{Amend, Error, ErrorKind, Result};
use crate::fhirpath::{Fault, Item, Limits, MAX_VALUES, Value};
use crate::rows::findings::Findings;
use crate::rows::reader::Reader;
use crate::views::{ColumnPath, Iteration, Part, ViewPath};

/// About what a cell takes. Room for a row is made at once, since growing it would cost more than filling it.
const CELL_SIZE: usize = 32;

struct ViewReader<'a, 'p> {
    reader: &'a mut Reader<'p>,
    is_typed: bool,
    /// How many values have been iterated over. Iterations nest, so each path's own limits do not bound this.
    visited: usize,
}

pub(super) fn rows(reader: &mut Reader<'_>, is_typed: bool) -> Result<Rows> {
    let Some(view) = &reader.source.view else { return Ok(Rows::default()) };
    let evaluator = &mut reader.evaluator;
    (evaluator.watch, evaluator.limits) = (Findings::watched() | NameFilter::of(b"comparator"), Limits::DEFAULT);
    (evaluator.environment.is_view, evaluator.host.constants) = (true, &view.constants);
    let item = Item::new(reader.row().resource, reader.source.ty, reader.findings().row as u32);
    let resource =
        if view.name_filter == NameFilter::NONE { Value::Item(item) } else { reader.start(view.name_filter)? };
    reader.evaluator.environment.resource = Some(item);
    let mut view_reader = ViewReader { reader, is_typed, visited: 0 };
    for condition in &view.conditions {
        if !view_reader.holds(condition, resource)? {
            return Ok(Rows::default());
        }
    }
    let rows = view_reader.rows(&view.parts, resource, 0)?;
    if rows.len() > 0 {
        reader.findings().warn_of_all_but(&view.considered);
    }
    Ok(rows)
}

impl<'p> ViewReader<'_, 'p> {
    fn holds(&mut self, condition: &'p ViewPath, resource: Value<'p>) -> Result<bool> {
        let found = self.follow(condition, resource, 0)?;
        let (evaluator, schema) = (&mut self.reader.evaluator, self.reader.source.schema);
        let flag = match evaluator.stack[found] {
            [] => Ok(None),
            [only] if only.ty().system(schema) == Some(System::Boolean) => evaluator.machine().primitive(only),
            _ => Err(Fault::new("this must give one boolean, or nothing")),
        };
        evaluator.stack.clear();
        Ok(matches!(flag.map_err(|fault| self.error(condition, fault))?, Some(Value::Boolean(true))))
    }

    /// The rows of `parts` at one value, whose place in the iteration round it is `index`.
    fn rows(&mut self, parts: &'p [Part], from: Value<'p>, index: usize) -> Result<Rows> {
        let mut rows = Rows::one();
        for part in parts {
            let mut more = Rows::default();
            match part {
                Part::Columns(columns) if rows.len() == 1 => {
                    self.fill(columns, from, index, &mut rows)?;
                    continue;
                }
                Part::Columns(columns) => {
                    more = Rows::one();
                    self.fill(columns, from, index, &mut more)?;
                }
                Part::Union(branches) => {
                    for branch in branches {
                        more.append(self.rows(branch, from, index)?).map_err(|error| self.in_resource(error))?;
                    }
                }
                Part::Each(iteration, inner) => more = self.each(iteration, inner, from, index)?,
            }
            rows = rows.times(&more).map_err(|error| self.in_resource(error))?;
        }
        Ok(rows)
    }

    fn each(&mut self, iteration: &'p Iteration, parts: &'p [Part], from: Value<'p>, index: usize) -> Result<Rows> {
        let (base, mut rows) = (self.reader.evaluator.stack.len(), Rows::default());
        let found = match iteration {
            Iteration::ForEach(path) | Iteration::ForEachOrNull(path) => {
                let found = self.follow(path, from, index)?;
                self.visit(path, found.len()).map(|()| found)?
            }
            Iteration::Repeat(paths) => self.repeat(paths, from, index)?,
        };
        if found.is_empty() && matches!(iteration, Iteration::ForEachOrNull(_)) {
            rows = Rows::one();
            push_nulls(parts, &mut rows);
        }
        for (index, at) in found.enumerate() {
            let more = self.rows(parts, self.reader.evaluator.stack[at], index)?;
            rows.append(more).map_err(|error| self.in_resource(error))?;
        }
        self.reader.evaluator.stack.truncate(base);
        Ok(rows)
    }

    /// Pushes all that the paths lead to at any depth, each value before those within it.
    fn repeat(&mut self, paths: &'p [ViewPath], from: Value<'p>, index: usize) -> Result<Range<usize>> {
        let (base, mut waiting, mut next) = (self.reader.evaluator.stack.len(), Vec::new(), from);
        loop {
            for path in paths.iter().rev() {
                let found = self.follow(path, next, index)?;
                self.visit(path, found.len())?;
                waiting.extend(self.reader.evaluator.stack.drain(found).rev());
                self.reader.evaluator.stack.pop();
            }
            let Some(value) = waiting.pop() else { return Ok(base..self.reader.evaluator.stack.len()) };
            self.reader.evaluator.stack.push(value);
            next = value;
        }
    }

    fn visit(&mut self, path: &ViewPath, values: usize) -> Result<()> {
        const MOST: usize = MAX_VALUES / 2;
        self.visited += values;
        if self.visited <= MOST {
            return Ok(());
        }
        let problem = format!("the view iterates over more than {MOST} values of this one resource");
        Err(self.error(path, Error::new(ErrorKind::Limit, problem).into()))
    }

    fn fill(&mut self, columns: &'p [ColumnPath], from: Value<'p>, index: usize, row: &mut Rows) -> Result<()> {
        row.reserve(columns.len() * CELL_SIZE);
        for columns in columns.chunks(COLUMNS_AT_ONCE) {
            let name_filter = columns.iter().fold(NameFilter::NONE, |all, column| all | column.name_filter);
            let mut slots = [Slot::default(); COLUMNS_AT_ONCE];
            let object = match from {
                Value::Item(Item { node, .. }) if name_filter != NameFilter::NONE => {
                    first_members(columns, name_filter, node, &mut slots).map(|()| node)
                }
                _ => None,
            };
            for (column, slot) in columns.iter().zip(&slots) {
                if column.is_list {
                    row.push(Cell::Open);
                }
                let end = row.end();
                let routed = column.route.as_ref().zip(object).and_then(|(route, object)| {
                    let mut reader = RouteReader { column, route, is_typed: self.is_typed, row, count: 0 };
                    reader.follow(&route.hops, object, *slot).map(|()| reader.count)
                });
                let count = match routed {
                    Some(count) => count,
                    None => {
                        row.cut_back(end);
                        self.values(column, from, index, row)?
                    }
                };
                match count {
                    _ if column.is_list => row.push(Cell::Close),
                    0 => row.push(Cell::Null),
                    1 => {}
                    _ => {
                        let advice = "pick one with `first()` or `where()`, use `forEach`, or set `collection` to true";
                        return Err(self.error(&column.path, Fault::new(format!("this has {count} values; {advice}"))));
                    }
                }
            }
        }
        Ok(())
    }

    /// Adds the values that the evaluator finds for a column, and gives their number.
    #[inline(never)]
    fn values(&mut self, column: &'p ColumnPath, from: Value<'p>, index: usize, row: &mut Rows) -> Result<usize> {
        let (base, mut count) = (self.reader.evaluator.stack.len(), 0);
        let found = self.follow(&column.path, from, index)?;
        for value in &self.reader.evaluator.stack[found] {
            let is_value = row.push_value(value, column.scalar, self.is_typed);
            count += usize::from(is_value.map_err(|error| self.error(&column.path, value.fault(error)))?);
        }
        self.reader.evaluator.stack.truncate(base);
        Ok(count)
    }

    /// Pushes `from`, and then the values of a path, whose place it gives.
    fn follow(&mut self, path: &'p ViewPath, from: Value<'p>, index: usize) -> Result<Range<usize>> {
        self.reader.evaluator.host.row_index = index;
        self.reader.evaluator.machine().evaluate(&path.plan, from).map_err(|fault| self.error(path, fault))
    }

    #[cold]
    fn error(&self, path: &ViewPath, fault: Fault<'p>) -> Error {
        self.reader.error(fault).context(&path.label)
    }

    #[cold]
    fn in_resource(&self, error: Error) -> Error {
        error.context(self.reader.row())
    }
}

fn push_nulls(parts: &[Part], row: &mut Rows) {
    for part in parts {
        match part {
            Part::Columns(columns) => {
                let is_zero = |column: &ColumnPath| {
                    column.is_row_index && !column.is_list && column.scalar.check("0", true).is_ok()
                };
                columns.iter().for_each(|column| row.push(if is_zero(column) { Cell::Value("0") } else { Cell::Null }));
            }
            Part::Each(_, inner) => push_nulls(inner, row),
            Part::Union(branches) => branches.iter().take(1).for_each(|first| push_nulls(first, row)),
        }
    }
}
