//! What a `select` expands to: its paths as data, and the reader that fills a row's fields.

use std::sync::Arc;

use fhir_dsl_schema::path::{self, Action, Checker, Focus, Inclusion, Path, Variable};
use fhir_dsl_schema::{NameFilter, Schema};

use super::needs::{Column, Columns};
use super::reader::{Reader, Sink};
use super::shape::{Reads, RowSpec};
use super::{Needs, Shape};
use crate::error::{Amend, Error, ErrorKind, Result};
use crate::fhirpath::{Output, Value};
use crate::model::{Resource, Version};

/// A field's name and path, what is done with its values, and the fields of its nested rows.
#[derive(Clone, Copy, Debug)]
pub struct FieldPath(pub &'static str, pub &'static str, pub Finish, pub &'static [FieldPath]);

/// What a field does with the values of its path.
#[derive(Clone, Copy, Debug)]
pub enum Finish {
    /// Nothing.
    Plain,
    /// It fails if there are none.
    Required,
    /// It has a literal with this text if there are none.
    Or(&'static str),
    /// It runs Rust, which this describes.
    Rust(&'static str),
}

/// An include that the paths walk: its source, parameter and target (or nothing), then whether it is reverse,
/// iterates and is logical, and then the definition of a custom parameter.
#[derive(Clone, Copy, Debug)]
pub struct Include(pub [&'static str; 3], pub [bool; 3], pub &'static [&'static str]);

/// What the rows need, or why a path does not fit.
fn reads(source: &RowSpec, fields: &[FieldPath], includes: &[Include], variables: &[Variable]) -> Reads {
    let includes: Vec<_> = includes.iter().map(|include| include.inclusion(source.schema)).collect();
    let (checker, mut paths) = (Checker { schema: source.schema, includes: Some(&includes) }, Vec::new());
    match check_all(checker, &[Focus::row(source.resource_type)], fields, variables, &mut paths) {
        Ok(row) => Reads::Selected(Arc::new(Needs { paths, row: row.into(), fixed: Vec::new(), has_profile: false })),
        Err(error) => Reads::Broken(error),
    }
}

fn check_all(
    checker: Checker<'_>,
    start: &[Focus],
    fields: &[FieldPath],
    variables: &[Variable],
    paths: &mut Vec<Arc<Path>>,
) -> Result<Columns> {
    let mut columns = Columns { fields: Vec::new(), name_filter: NameFilter::NONE };
    for &FieldPath(name, text, finish, inner) in fields {
        let path = Arc::new(checked(checker, start, text, variables)?.0);
        // The compiler has warned of a literal, and could not see a variable.
        let is_given = |text: &String| variables.iter().any(|variable| variable.texts().contains(text));
        if let Some(suspect) = path.suspects.iter().find(|suspect| is_given(&suspect.text)) {
            return Err(invalid_path(text, suspect.warning.message.split("; write").next().unwrap_or_default()));
        }
        paths.push(Arc::clone(&path));
        let nested = check_all(checker, &path.foci, inner, variables, paths)?;
        let mut subqueries = nested.subquery_depth();
        path.for_each_action(&mut |action| {
            subqueries += usize::from(matches!(action, Action::Reverse(it) if it.subquery.is_some()))
        });
        columns.fields.push(Column {
            name,
            path: Arc::clone(&path),
            finish,
            text,
            program: path.program(),
            nested,
            subqueries,
        });
        columns.name_filter = columns.name_filter | path.name_filter();
    }
    Ok(columns)
}

/// Parses and checks a path.
pub(super) fn checked(
    checker: Checker<'_>,
    start: &[Focus],
    text: &str,
    variables: &[Variable],
) -> Result<(Path, Vec<path::Step>)> {
    let invalid = |problem: String| invalid_path(text, &problem);
    let mut steps = path::parse(text).map_err(invalid)?;
    steps.iter_mut().try_for_each(|step| step.bind(variables)).map_err(invalid)?;
    Ok((checker.path(start, &steps).map_err(|error| invalid(error.message))?, steps))
}

pub(super) fn invalid_path(text: &str, problem: &str) -> Error {
    Error::new(ErrorKind::InvalidQuery, format!("the path `{text:.200}`: {problem}"))
}

impl Include {
    fn inclusion(&self, schema: &'static Schema) -> Inclusion {
        let Self([source, param, target], [reverse, iterate, logical], definition) = *self;
        let custom = path::custom_reference(schema, source, param, definition);
        let target = Some(target.to_owned()).filter(|target| !target.is_empty());
        Inclusion { reverse, source: source.to_owned(), param: param.to_owned(), target, iterate, logical, custom }
    }
}

impl<Row: 'static> Shape<Row> {
    /// The rows that `fill` makes from `fields`. The macro has checked the paths, and this checks them again.
    pub fn select<R: Resource>(
        fields: &[FieldPath],
        includes: &[Include],
        variables: &[Variable],
        fill: impl Fn(&mut FieldReader<'_, '_>) -> Result<Row> + Send + Sync + 'static,
    ) -> Self {
        let mut source = RowSpec::new(R::Version::schema(), R::RESOURCE_TYPE);
        source.reads = reads(&source, fields, includes, variables);
        Self::new(source, move |reader| {
            let mut fields = FieldReader::start(reader)?;
            let row = fill(&mut fields);
            fields.finish();
            row
        })
    }
}

/// Reads the fields of one row, each by its place in the `select`.
pub struct FieldReader<'a, 'p> {
    reader: &'a mut Reader<'p>,
    pub(super) fields: &'p [Column],
    from: Value<'p>,
}

impl<'a, 'p> FieldReader<'a, 'p> {
    pub(super) fn start(reader: &'a mut Reader<'p>) -> Result<Self> {
        let (fields, name_filter) = match &reader.source.reads {
            Reads::Selected(needs) => (&needs.row.fields[..], needs.row.name_filter),
            Reads::Broken(error) => return Err(error.clone()),
            Reads::Whole | Reads::Unknown => (&[][..], NameFilter::NONE),
        };
        Ok(Self { from: reader.start(name_filter)?, reader, fields })
    }

    pub(super) fn finish(self) {
        self.reader.findings().warn_of_modifiers(|_| false);
        self.reader.findings().warn_of_qualifiers();
    }

    /// Fails unless the row's resource passes `check`, which must read only what the shape asks for.
    pub fn check(&self, check: fn(crate::json::Node<'_>) -> Result<()>) -> Result<()> {
        check(self.reader.row().resource).map_err(|error| error.context(self.reader.row()))
    }

    /// A field with at most one value.
    #[inline]
    pub fn optional<T: Output>(&mut self, field: usize) -> Result<Option<T>> {
        let mut found = None;
        self.read(field, &mut |schema, value| T::read(schema, value).map(|value| found = value))?;
        Ok(found)
    }

    /// A field with any number of values.
    #[inline]
    pub fn list<T: Output>(&mut self, field: usize) -> Result<Vec<T>> {
        let mut found = Vec::new();
        self.read(field, &mut |schema, value| T::read(schema, value).map(|value| found.extend(value)))?;
        Ok(found)
    }

    /// A field with at most one nested row.
    pub fn optional_row<T>(
        &mut self,
        field: usize,
        fill: impl Fn(&mut FieldReader<'_, '_>) -> Result<T>,
    ) -> Result<Option<T>> {
        let mut found = None;
        self.nested(field, &mut |fields| fill(fields).map(|row| found = Some(row)))?;
        Ok(found)
    }

    /// A field with any number of nested rows.
    pub fn rows<T>(&mut self, field: usize, fill: impl Fn(&mut FieldReader<'_, '_>) -> Result<T>) -> Result<Vec<T>> {
        let mut found = Vec::new();
        self.nested(field, &mut |fields| fill(fields).map(|row| found.push(row)))?;
        Ok(found)
    }

    /// What `!` does to a single value.
    #[inline]
    pub fn present<T>(&self, field: usize, value: Option<T>) -> Result<T> {
        match value {
            Some(value) => Ok(value),
            None => Err(self.missing(field)),
        }
    }

    /// What `!` does to a list.
    pub fn not_empty<T>(&self, field: usize, values: Vec<T>) -> Result<Vec<T>> {
        if values.is_empty() { Err(self.missing(field)) } else { Ok(values) }
    }

    pub(super) fn read(&mut self, field: usize, sink: Sink<'_>) -> Result<()> {
        self.reader.read(&self.fields[field].program, &self.from, sink)
    }

    pub(super) fn nested(
        &mut self,
        field: usize,
        fill: &mut dyn FnMut(&mut FieldReader<'_, '_>) -> Result<()>,
    ) -> Result<()> {
        let Column { program, nested, .. } = &self.fields[field];
        self.reader.for_each(program, self.from, nested.name_filter, &mut |reader, from| {
            fill(&mut FieldReader { reader, fields: &nested.fields, from })
        })
    }

    #[cold]
    pub(super) fn missing(&self, field: usize) -> Error {
        let problem = format!("`{}` has no value, and the row requires one", self.fields[field].text);
        self.reader.error(self.from.fault(crate::json::JsonError::new(problem)))
    }
}
