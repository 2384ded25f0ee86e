//! What a `select` expands to: its paths as data, and the reader that fills a row's fields.

use std::sync::Arc;

use fhir_dsl_schema::path::{self, Checker, Focus, Inclusion, NameFilter, Path, Stage};

use super::reader::{Item, Reader, leads_to_modifiers};
use super::shape::{Reads, RowSpec};
use super::value::Sink;
use super::{Needs, Shape};
use crate::error::{Amend, Error, ErrorKind, Result};
use crate::model::{FromJson, Resource, Version};

/// A field's path, and the fields of its nested rows.
#[derive(Clone, Copy, Debug)]
pub struct FieldPath(pub &'static str, pub &'static [FieldPath]);

/// An include that the paths walk: its source, parameter and target (or nothing), then whether it is reverse,
/// iterates and is logical.
#[derive(Clone, Copy, Debug)]
pub struct Include(pub [&'static str; 3], pub [bool; 3]);

/// The checked paths of one `select`.
struct Selection {
    row: Columns,
    variables: Vec<String>,
}

/// The fields of one row, nested or not.
struct Columns {
    fields: Vec<Selected>,
    /// Passes the members that they start with.
    name_filter: NameFilter,
}

struct Selected {
    text: &'static str,
    path: Arc<Path>,
    nested: Columns,
}

impl Selection {
    /// Checks the paths, and tells `source` what they need.
    fn new(source: &mut RowSpec, fields: &[FieldPath], includes: &[Include], variables: &[String]) -> Result<Self> {
        let includes: Vec<_> = includes.iter().map(Include::inclusion).collect();
        let (checker, mut needs) = (Checker { schema: source.schema, includes: Some(&includes) }, Needs::default());
        let fields = check_all(checker, &[Focus::row(source.resource_type)], fields, variables, &mut needs);
        source.reads =
            fields.as_ref().map_or_else(|error| Reads::Broken(error.clone()), |_| Reads::Selected(needs.into()));
        Ok(Self { row: fields?, variables: variables.to_vec() })
    }
}

fn check_all(
    checker: Checker<'_>,
    start: &[Focus],
    fields: &[FieldPath],
    variables: &[String],
    needs: &mut Needs,
) -> Result<Columns> {
    let mut selected = Vec::new();
    for &FieldPath(text, inner) in fields {
        let path = Arc::new(checked(checker, start, text, variables)?.0);
        // The compiler has warned of a literal, and could not see a variable.
        if let Some(suspect) = path.suspects.iter().find(|suspect| variables.contains(&suspect.text)) {
            return Err(invalid_path(text, suspect.warning.message.split("; write").next().unwrap_or_default()));
        }
        needs.paths.push(Arc::clone(&path));
        selected.push(Selected { text, nested: check_all(checker, &path.foci, inner, variables, needs)?, path });
    }
    Ok(Columns {
        name_filter: selected
            .iter()
            .fold(NameFilter::NONE, |name_filter, field| name_filter | field.path.name_filter()),
        fields: selected,
    })
}

/// Parses and checks a path.
pub(super) fn checked(
    checker: Checker<'_>,
    start: &[Focus],
    text: &str,
    variables: &[String],
) -> Result<(Path, Vec<path::Step>)> {
    let invalid = |problem: String| invalid_path(text, &problem);
    let mut steps = path::parse(text).map_err(invalid)?;
    steps.iter_mut().for_each(|step| step.bind(variables));
    Ok((checker.path(start, &steps).map_err(|error| invalid(error.message))?, steps))
}

pub(super) fn invalid_path(text: &str, problem: &str) -> Error {
    Error::new(ErrorKind::InvalidQuery, format!("the path `{text:.200}`: {problem}"))
}

/// Whether the path takes a whole list of modifier extensions, and not some of its items.
pub(super) fn reads_modifiers(path: &Path) -> bool {
    let is_unfiltered = |at: usize| matches!(path.stages.get(at + 1), None | Some(Stage::Each(_)));
    path.stages.iter().enumerate().any(|(at, stage)| leads_to_modifiers(stage) && is_unfiltered(at))
}

impl Include {
    fn inclusion(&self) -> Inclusion {
        let Self([source, param, target], [reverse, iterate, logical]) = *self;
        let target = Some(target.to_owned()).filter(|target| !target.is_empty());
        Inclusion { reverse, source: source.to_owned(), param: param.to_owned(), target, iterate, logical }
    }
}

impl<Row: 'static> Shape<Row> {
    /// The rows that `fill` makes from `fields`. The macro has checked the paths, and this checks them again.
    pub fn select<R: Resource>(
        fields: &[FieldPath],
        includes: &[Include],
        variables: &[String],
        fill: impl Fn(&mut FieldReader<'_, '_>) -> Result<Row> + Send + Sync + 'static,
    ) -> Self {
        let mut source = RowSpec::new(R::Version::schema(), R::RESOURCE_TYPE);
        let selection = Selection::new(&mut source, fields, includes, variables);
        Self::new(source, move |reader| {
            let mut fields = FieldReader::start(reader, &selection)?;
            let row = fill(&mut fields);
            fields.finish();
            row
        })
    }
}

/// Reads the fields of one row, each by its place in the `select`.
pub struct FieldReader<'a, 'p> {
    reader: &'a mut Reader<'p>,
    selection: &'a Selection,
    fields: &'a [Selected],
    from: Item<'p>,
}

impl<'a, 'p> FieldReader<'a, 'p> {
    fn start(reader: &'a mut Reader<'p>, selection: &'a Result<Selection>) -> Result<Self> {
        let selection = selection.as_ref().map_err(Error::clone)?;
        Ok(Self { from: reader.start(selection.row.name_filter)?, reader, selection, fields: &selection.row.fields })
    }

    fn finish(self) {
        self.reader.warn_of_modifiers();
        self.reader.warn_of_qualifiers();
    }

    /// Fails unless the row's resource passes `check`, which must read only what the shape asks for.
    pub fn check(&self, check: fn(crate::json::Node<'_>) -> Result<()>) -> Result<()> {
        check(self.reader.row().resource).map_err(|error| error.context(self.reader.row()))
    }

    /// A field with at most one value.
    #[inline]
    pub fn optional<T: FromJson + 'static>(&mut self, field: usize) -> Result<Option<T>> {
        let mut found = None;
        self.read(field, &mut |value| value.decode().map(|value| found = Some(value)))?;
        Ok(found)
    }

    /// A field with any number of values.
    #[inline]
    pub fn list<T: FromJson + 'static>(&mut self, field: usize) -> Result<Vec<T>> {
        let mut found = Vec::new();
        self.read(field, &mut |value| value.decode().map(|value| found.push(value)))?;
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

    fn read(&mut self, field: usize, sink: Sink<'_>) -> Result<()> {
        let path = &self.fields[field].path;
        self.reader.read(path, self.from, &self.selection.variables, sink).map_err(|fault| self.reader.error(fault))
    }

    fn nested(&mut self, field: usize, fill: &mut dyn FnMut(&mut FieldReader<'_, '_>) -> Result<()>) -> Result<()> {
        let (selection, Selected { path, nested, .. }) = (self.selection, &self.fields[field]);
        self.reader.for_each(path, self.from, &selection.variables, nested.name_filter, &mut |reader, from| {
            fill(&mut FieldReader { reader, selection, fields: &nested.fields, from })
        })
    }

    #[cold]
    fn missing(&self, field: usize) -> Error {
        let problem = format!("`{}` has no value, and the row requires one", self.fields[field].text);
        self.reader.error(self.from.fault(crate::json::JsonError::new(problem)))
    }
}
