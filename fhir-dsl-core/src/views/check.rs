//! From a definition to its plan and its columns.

use fhir_dsl_schema::fhirpath::{Count, Literal, Shape, Source, System, Type, Variable};
use fhir_dsl_schema::suggest::nearest;
use fhir_dsl_schema::{NameFilter, Primitive, Schema};
use foldhash::HashSet;

use super::definition::{ColumnDefinition, Definition, Select};
use super::paths::PathChecker;
use super::{ColumnPath, Iteration, Part, Route, ViewPlan, invalid};
use crate::columns::{Column, Content, Scalar};
use crate::error::Result;
use crate::fhirpath::Value;
use crate::warning::WarningKind;

/// Each path is checked with all the constants at hand, so their number is bounded.
const MOST_CONSTANTS: usize = 1000;

pub fn check(schema: &'static Schema, view: Definition, json: String) -> Result<ViewPlan> {
    let (version, name) = (schema.version(), &view.resource);
    let release = |number: &str| number.split('.').take(2).collect::<Vec<_>>().join(".");
    if !view.versions.is_empty() && view.versions.iter().all(|own| release(own) != release(version.number())) {
        return Err(invalid(format!(
            "the view is for FHIR {:.64}, and is read as {version}",
            view.versions.join(", ")
        )));
    }
    let (resource_type, resource) = schema.resource_name(name).zip(schema.resource_type(name)).ok_or_else(|| {
        invalid(format!("{version} has no resource type `{name:.64}`{}", did_you_mean(name, schema.resource_names())))
    })?;
    let constants = [vec![("rowIndex".to_owned(), Literal::Integer(0))], view.constants].concat();
    let variables = variables(&constants)?;
    let mut paths = PathChecker { schema, resource, variables, texts: Vec::new(), keys_beside_identifiers: 0 };
    let (root, mut conditions) = (Shape::of(resource, Count::One), Vec::new());
    for text in &view.conditions {
        let (path, shape) = paths.check("`where`", text, &root)?;
        if shape.types().is_some_and(|mut types| types.all(|ty| ty.system(schema) != Some(System::Boolean))) {
            return Err(invalid(format!("{}: this is not true or false; compare it, or add `.exists()`", path.label)));
        }
        conditions.push(path);
    }
    let (mut parts, mut columns) = (Vec::new(), Vec::new());
    view.selects.iter().try_for_each(|select| paths.select(select, &root, &mut parts, &mut columns))?;
    let mut names = HashSet::default();
    if let Some(twice) = columns.iter().find(|column: &&Column| !names.insert(&column.name)) {
        return Err(invalid(format!("the view has two columns called `{}`", twice.name)));
    } else if columns.is_empty() {
        return Err(invalid("the view has no columns; give it a `select` with a `column`".to_owned()));
    }
    let qualifiers = [
        (WarningKind::Comparator, "comparator"),
        (WarningKind::DoNotPerform, "doNotPerform"),
        (WarningKind::ModifierExtension, "modifierExtension"),
    ];
    let mut considered = Vec::from_iter(qualifiers.into_iter().filter(|(_, it)| paths.mentions(it)).map(|own| own.0));
    considered.extend(paths.reads_identifier_beside_each_key().then_some(WarningKind::UnresolvedReference));
    Ok(ViewPlan {
        schema,
        resource_type,
        json,
        columns,
        constants: constants.into_iter().map(|(_, value)| value).collect(),
        name_filter: conditions.iter().fold(name_filter(&parts), |all, path| all | path.name_filter()),
        conditions,
        parts,
        considered,
        resolves: paths.mentions("resolve"),
    })
}

/// Passes the first member of each path that starts where these parts do, and has no route.
fn name_filter(parts: &[Part]) -> NameFilter {
    let own = |part: &Part| match part {
        Part::Columns(columns) => {
            columns.iter().filter(|column| column.route.is_none()).map(|column| column.path.name_filter()).collect()
        }
        Part::Each(Iteration::ForEach(path) | Iteration::ForEachOrNull(path), _) => vec![path.name_filter()],
        Part::Each(Iteration::Repeat(_), _) => Vec::new(),
        Part::Union(branches) => branches.iter().map(|parts| name_filter(parts)).collect(),
    };
    parts.iter().flat_map(own).fold(NameFilter::NONE, |all, own| all | own)
}

fn variables(constants: &[(String, Literal)]) -> Result<Vec<Variable>> {
    let mut variables: Vec<Variable> = Vec::new();
    for (name, value) in constants {
        if variables.len() > MOST_CONSTANTS {
            return Err(invalid(format!("a view has at most {MOST_CONSTANTS} constants")));
        } else if variables.iter().any(|known| known.name == *name) {
            return Err(invalid(format!("the constant `%{name}` is defined already")));
        } else if Variable::is_built_in(name) && Variable::url(name).is_none_or(|url| !is_text(value, &url)) {
            return Err(invalid(format!("FHIR gives `%{name}` another value; give the constant another name")));
        }
        variables.push(Variable { shape: Shape::of(Value::of(value).ty(), Count::One), ..Variable::new(name) });
    }
    Ok(variables)
}

fn is_text(value: &Literal, text: &str) -> bool {
    matches!(value, Literal::String(own) if **own == *text)
}

fn did_you_mean<'n>(typed: &str, names: impl IntoIterator<Item = &'n str>) -> String {
    nearest(typed, names).map(|near| format!("; did you mean `{near}`?")).unwrap_or_default()
}

impl PathChecker {
    /// Adds the parts and the columns of a select that starts from one value of `context`.
    fn select(&mut self, select: &Select, context: &Shape, parts: &mut Vec<Part>, out: &mut Vec<Column>) -> Result<()> {
        let (iteration, item) = if let Some(text) = &select.for_each {
            self.check("`forEach`", text, context).map(|(path, shape)| (Iteration::ForEach(path), shape))?
        } else if let Some(text) = &select.for_each_or_null {
            self.check("`forEachOrNull`", text, context).map(|(path, shape)| (Iteration::ForEachOrNull(path), shape))?
        } else if !select.repeat.is_empty() {
            self.repeat(&select.repeat, context).map(|(paths, shape)| (Iteration::Repeat(paths), shape))?
        } else {
            return self.body(select, context, parts, out);
        };
        let mut inner = Vec::new();
        self.body(select, &item, &mut inner, out)?;
        parts.push(Part::Each(iteration, inner));
        Ok(())
    }

    fn body(&mut self, select: &Select, context: &Shape, parts: &mut Vec<Part>, out: &mut Vec<Column>) -> Result<()> {
        let starting = |start| select.columns.iter().filter(|column| column.path.starts_with(start)).count();
        if starting("identifier") > 0 {
            self.keys_beside_identifiers += starting("getReferenceKey(");
        }
        for definition in &select.columns {
            let path = self.column(definition, context)?;
            let (name, content) = (definition.name.clone(), Content::Scalar(path.scalar));
            out.push(Column { name, content, is_list: path.is_list });
            match parts.last_mut() {
                Some(Part::Columns(earlier)) => earlier.push(path),
                _ => parts.push(Part::Columns(vec![path])),
            }
        }
        select.selects.iter().try_for_each(|inner| self.select(inner, context, parts, out))?;
        let (mut branches, mut first) = (Vec::new(), None);
        for branch in &select.union_all {
            let (mut parts, mut columns) = (Vec::new(), Vec::new());
            self.select(branch, context, &mut parts, &mut columns)?;
            same_columns(first.get_or_insert_with(|| columns.clone()), &columns)?;
            branches.push(parts);
        }
        if let Some(columns) = first {
            out.extend(columns);
            parts.push(Part::Union(branches));
        }
        Ok(())
    }

    fn column(&mut self, column: &ColumnDefinition, context: &Shape) -> Result<ColumnPath> {
        let (path, shape) = self.check(&format!("the column `{}`", column.name), &column.path, context)?;
        let refuse = |problem: String| invalid(format!("{}: {problem}", path.label));
        let found: Vec<Type> = shape.types().into_iter().flatten().collect();
        let declared = column.fhir_type.as_deref().map(|name| self.named_type(name)).transpose().map_err(refuse)?;
        let mut scalar = Scalar::of(declared.map_or(found.clone(), |declared| vec![declared]));
        if let Some(tag) = &column.ansi_type {
            let unknown = || refuse(format!("the `ansi/type` `{tag:.64}` is not known; use {}", Scalar::TAGS));
            let tagged = Scalar::tagged(tag).ok_or_else(unknown)?;
            scalar = if (scalar, tagged) == (Scalar::Json, Scalar::Text) { scalar } else { tagged };
        }
        let is_object = |ty: &Type| Scalar::of([*ty]) == Scalar::Json;
        if let Some(first) = found.first().filter(|_| found.iter().all(|ty| is_object(ty) != (scalar == Scalar::Json)))
        {
            let own = first.fhir_name(self.schema);
            return Err(refuse(format!("this is of the type {own}, and the column is given another type")));
        }
        let is_row_index = matches!(path.plan.source, Source::Variable(0)) && path.plan.steps.is_empty();
        let starts: Vec<Type> = context.types().into_iter().flatten().collect();
        let route = if let [start] = starts[..] { Route::of(&path.plan, start, self.schema) } else { None };
        let first = route.as_ref().map(|route| NameFilter::of(route.hops[0].name.as_bytes()) | path.name_filter());
        let name_filter = first.unwrap_or(NameFilter::NONE);
        Ok(ColumnPath { path, route, name_filter, scalar, is_list: column.is_collection, is_row_index })
    }

    fn named_type(&self, uri: &str) -> Result<Type, String> {
        let name = uri.strip_prefix("http://hl7.org/fhir/StructureDefinition/").unwrap_or(uri);
        Type::named(self.schema, name).ok_or_else(|| {
            let names = Primitive::ALL.iter().map(|primitive| primitive.name()).chain(self.schema.type_names());
            format!("{} has no type `{name:.64}`{}", self.schema.version(), did_you_mean(name, names))
        })
    }
}

fn same_columns(first: &[Column], other: &[Column]) -> Result<()> {
    let names = |columns: &[Column]| columns.iter().map(|column| &*column.name).collect::<Vec<_>>().join(", ");
    let problem = match first.iter().zip(other).find(|(first, other)| first != other) {
        _ if names(first) != names(other) => {
            format!("the same columns in the same order, and one has ({}) but another ({})", names(first), names(other))
        }
        Some((column, _)) => format!("one type for the column `{}`; give each the same `type`", column.name),
        None => return Ok(()),
    };
    Err(invalid(format!("the branches of a `unionAll` must have {problem}")))
}
