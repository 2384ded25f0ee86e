//! Rows from paths that are known only at run time.

use std::cell::{Cell, RefCell};
use std::fmt;
use std::sync::{Arc, PoisonError, RwLock};

use fhir_dsl_schema::path::{Argument, Checker, Focus, Inclusion, Path, Program, Step};
use fhir_dsl_schema::{NameFilter, RustType, Schema};
use foldhash::HashMap;

use super::Shape;
use super::reader::{Reader, Sink};
use super::select::{checked, invalid_path};
use super::shape::RowSpec;
use crate::error::{Error, ErrorKind, Result};
use crate::fhirpath::{Output, Value};
use crate::model::{FromJson, Resource, Version};
use crate::seal::Seal;

/// A program that makes a new path for every row must not grow without end.
const MOST_CACHED_PATHS: usize = 1024;

/// Reads one row by paths given as text. They have the rules of `select`, and walk the same includes.
///
/// A path that does not fit the tables is an error of the kind [`InvalidQuery`](ErrorKind::InvalidQuery), which
/// `skip_bad_rows` does not skip. Add your own helpers with an extension trait.
pub struct RowReader<'a> {
    place: RefCell<&'a mut (dyn Place + 'a)>,
    schema: &'static Schema,
    foci: &'a [Focus],
    paths: &'a Paths,
    read_modifiers: &'a Cell<bool>,
}

/// A value that stands in for a missing one. A `&str` stands for a `String`, and any element's type for itself.
///
/// The trait is sealed.
pub trait Fallback {
    /// The type that is read.
    type Value: FromJson + 'static;

    #[doc(hidden)]
    fn into_value(self, _: Seal) -> Self::Value;
}

impl<T: FromJson + 'static> Fallback for T {
    type Value = T;

    fn into_value(self, _: Seal) -> T {
        self
    }
}

impl Fallback for &str {
    type Value = String;

    fn into_value(self, _: Seal) -> String {
        self.to_owned()
    }
}

impl RowReader<'_> {
    /// The value at `path`. A path that can have several is an error: pick one with `[0]`, or use [`list`](Self::list).
    pub fn get<T: FromJson + 'static>(&self, path: &str) -> Result<Option<T>> {
        let (checked, mut found) = (self.single_path(path)?, None);
        let sink: Sink<'_> = &mut |schema, value| T::read(schema, value).map(|value| found = value);
        self.read(&checked, std::any::type_name::<T>(), sink)?;
        Ok(found)
    }

    /// The value at `path`, or `fallback` if there is none.
    pub fn get_or<F: Fallback>(&self, path: &str, fallback: F) -> Result<F::Value> {
        Ok(self.get(path)?.unwrap_or_else(|| fallback.into_value(Seal)))
    }

    /// Every value at `path`.
    pub fn list<T: FromJson + 'static>(&self, path: &str) -> Result<Vec<T>> {
        let (checked, mut found) = (self.path(path)?, Vec::new());
        self.read(&checked, std::any::type_name::<T>(), &mut |schema, value| {
            T::read(schema, value).map(|value| found.extend(value))
        })?;
        Ok(found)
    }

    /// A nested row for every value at `path`. Its paths start from that value.
    pub fn rows<T>(&self, path: &str, mut row: impl FnMut(&RowReader<'_>) -> Result<T>) -> Result<Vec<T>> {
        let mut found = Vec::new();
        self.nested(path, &mut |inner| row(inner).map(|row| found.push(row)))?;
        Ok(found)
    }

    /// The id in the Reference at `path`.
    pub fn ref_id(&self, path: &str) -> Result<Option<String>> {
        self.get(&format!("{path}.ref_id()"))
    }

    /// The code that the CodeableConcept or Codings at `path` have from `system`.
    pub fn coding(&self, path: &str, system: &str) -> Result<Option<String>> {
        self.get(&format!("{path}.{}", Step::Coding(Argument::Literal(system.into()))))
    }

    /// The value of the first Identifier or ContactPoint at `path` that has `system`.
    pub fn value_of(&self, path: &str, system: &str) -> Result<Option<String>> {
        self.get(&format!("{path}.{}", Step::ValueOf(Argument::Literal(system.into()))))
    }

    /// What `table` has for the code or text at `path`, or `fallback` if that is missing or not in the table.
    pub fn lookup<K: AsRef<str>, V>(
        &self,
        path: &str,
        table: impl IntoIterator<Item = (K, V)>,
        fallback: V,
    ) -> Result<V> {
        let Some(text) = self.get::<String>(path)? else { return Ok(fallback) };
        Ok(table.into_iter().find(|(key, _)| key.as_ref() == text).map_or(fallback, |(_, value)| value))
    }

    fn single_path(&self, text: &str) -> Result<Arc<Checked>> {
        let checked = self.path(text)?;
        if checked.path.is_list() {
            return Err(
                checked.invalid("it can have several values; pick one with `[0]`, or read them all with `list`")
            );
        }
        Ok(checked)
    }

    fn read(&self, checked: &Checked, wanted: &str, sink: Sink<'_>) -> Result<()> {
        let own = checked.rust_type.as_ref().map_err(|problem| checked.invalid(problem))?;
        // Any struct decodes from any object, with all that it does not know in `extra`, so the wrong one would be empty.
        if let RustType::Model(name) = own
            && !checked.path.foci.iter().all(|focus| focus.is_primitive() && focus.choice().is_none())
            && !wanted.split([':', '<', '>']).any(|word| word == *name || word == "AnyResource")
        {
            return Err(checked.invalid(&format!("its type is {name}, and it is read as {wanted}")));
        }
        self.place.try_borrow_mut().map_err(|_| outer_in_use())?.read(&checked.program, sink)
    }

    fn nested(&self, text: &str, row: &mut dyn FnMut(&RowReader<'_>) -> Result<()>) -> Result<()> {
        let checked = self.path(text)?;
        if checked.path.is_computed {
            return Err(checked.invalid("nested rows need a path that ends at an element or a resource"));
        }
        let Self { schema, read_modifiers, .. } = *self;
        let (foci, paths) = (checked.path.foci.as_slice(), &checked.inner);
        self.place.try_borrow_mut().map_err(|_| outer_in_use())?.for_each(&checked.program, &mut |place| {
            row(&RowReader { place: RefCell::new(place), schema, foci, paths, read_modifiers })
        })
    }

    fn path(&self, text: &str) -> Result<Arc<Checked>> {
        let place = self.place.try_borrow().map_err(|_| outer_in_use())?;
        let checked = self.paths.get(Checker { schema: self.schema, includes: place.includes() }, self.foci, text)?;
        self.read_modifiers.set(self.read_modifiers.get() || checked.reads_modifiers);
        Ok(checked)
    }
}

fn outer_in_use() -> Error {
    Error::new(
        ErrorKind::InvalidQuery,
        "inside `rows`, read through the closure's own reader; read the outer values first",
    )
}

impl fmt::Debug for RowReader<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RowReader").finish_non_exhaustive()
    }
}

impl<Row: 'static> Shape<Row> {
    /// The row is what `make` reads.
    pub fn transform<R: Resource>(make: impl Fn(&RowReader<'_>) -> Result<Row> + Send + Sync + 'static) -> Self {
        let (schema, paths, foci) = (R::Version::schema(), Paths::default(), [Focus::row(R::RESOURCE_TYPE)]);
        Self::new(RowSpec::new(schema, R::RESOURCE_TYPE), move |reader| {
            let read_modifiers = Cell::new(false);
            let mut at = At { from: reader.start(NameFilter::ALL)?, reader };
            let place = RefCell::new(&mut at as &mut dyn Place);
            let row = make(&RowReader { place, schema, foci: &foci, paths: &paths, read_modifiers: &read_modifiers });
            if !read_modifiers.get() {
                reader.findings().warn_of_modifiers(|_| false);
            }
            reader.findings().warn_of_qualifiers();
            row
        })
    }
}

/// A value on a page. The trait hides the page's lifetime from users' signatures.
trait Place {
    fn includes(&self) -> Option<&[Inclusion]>;
    fn read(&mut self, program: &Arc<Program>, sink: Sink<'_>) -> Result<()>;
    fn for_each(&mut self, program: &Arc<Program>, row: &mut dyn FnMut(&mut dyn Place) -> Result<()>) -> Result<()>;
}

struct At<'a, 'p> {
    reader: &'a mut Reader<'p>,
    from: Value<'p>,
}

impl Place for At<'_, '_> {
    fn includes(&self) -> Option<&[Inclusion]> {
        self.reader.includes
    }

    fn read(&mut self, program: &Arc<Program>, sink: Sink<'_>) -> Result<()> {
        self.reader.read(self.reader.kept.programs.keep(Arc::clone(program)), &self.from, sink)
    }

    fn for_each(&mut self, program: &Arc<Program>, row: &mut dyn FnMut(&mut dyn Place) -> Result<()>) -> Result<()> {
        let program = self.reader.kept.programs.keep(Arc::clone(program));
        self.reader.for_each(program, self.from, NameFilter::ALL, &mut |reader, from| row(&mut At { reader, from }))
    }
}

/// The paths that have been checked from one starting point.
#[derive(Default)]
struct Paths(RwLock<HashMap<String, Arc<Checked>>>);

struct Checked {
    text: String,
    /// What it was checked against. A search that is forked and given more includes keeps its transform.
    includes: Option<Vec<Inclusion>>,
    path: Path,
    program: Arc<Program>,
    rust_type: Result<RustType, String>,
    reads_modifiers: bool,
    /// The paths of its nested rows.
    inner: Paths,
}

impl Paths {
    fn get(&self, checker: Checker<'_>, start: &[Focus], text: &str) -> Result<Arc<Checked>> {
        let known = self.0.read().unwrap_or_else(PoisonError::into_inner).get(text).cloned();
        if let Some(known) = known.filter(|known| known.includes.as_deref() == checker.includes) {
            return Ok(known);
        }
        let (path, steps) = checked(checker, start, text, &[])?;
        if let Some(suspect) = path.suspects.first() {
            return Err(invalid_path(text, &suspect.warning.message));
        }
        let checked = Arc::new(Checked {
            text: text.to_owned(),
            includes: checker.includes.map(<[Inclusion]>::to_vec),
            rust_type: checker.rust_type(&path, &steps).map_err(|error| error.message),
            program: path.program().into(),
            reads_modifiers: path.reads_modifiers(),
            inner: Self::default(),
            path,
        });
        let mut paths = self.0.write().unwrap_or_else(PoisonError::into_inner);
        if paths.len() >= MOST_CACHED_PATHS {
            paths.clear();
        }
        paths.insert(text.to_owned(), Arc::clone(&checked));
        Ok(checked)
    }
}

impl Checked {
    fn invalid(&self, problem: &str) -> Error {
        invalid_path(&self.text, problem)
    }
}
