//! Checks the fields of `select` against the tables and the query's includes.

use std::collections::HashSet;

use fhir_dsl_schema::RustType;
use fhir_dsl_schema::path::{self, Checker, Focus, Inclusion, Path, PathError, Step, Steps, Suspect};
use fhir_dsl_schema::rules::{Origin, ValueRule};
use proc_macro2::{Ident, TokenStream};

use super::checked::{Subquery, Type};
use super::paths::{self, Lowering, Variables};
use super::profile::{Profile, Rewritten};
use super::{Scope, codes};
use crate::catalog::{Catalog, FieldView, Kind, field_name};
use crate::cursor::{Place, unraw};
use crate::diagnostics::{Diagnostics, advice};
use crate::parse::paths::StepKind;
use crate::parse::select::{self as syntax, Select};
use crate::parse::syntax::{Value, ValueKind};

pub struct Selection<'c> {
    pub resource: Type,
    pub row: Row,
    pub includes: Vec<Inclusion>,
    pub variables: Variables,
    pub subqueries: Vec<Subquery<'c>>,
}

pub struct Row {
    pub fields: Vec<CheckedField>,
    pub into: Option<TokenStream>,
    /// The definition of the row's profile, and the places of those of its fields that the row reads.
    pub conforms: Option<(TokenStream, Vec<usize>)>,
}

pub struct CheckedField {
    pub name: Ident,
    /// As the runtime reads it.
    pub path: String,
    pub content: Content,
    /// The type of its values, if a profile gives them another than their path has.
    pub own_type: Option<TokenStream>,
    /// The profile's field that its path starts at.
    profiled: Option<usize>,
    pub count: Count,
    pub map: Option<TokenStream>,
    pub fallback: Option<Fallback>,
}

pub enum Content {
    Value(RustType),
    Row(Row),
}

/// How many values a field has, before `=>` and `or`.
#[derive(Clone, Copy, PartialEq)]
pub enum Count {
    Optional,
    One,
    List,
    NotEmpty,
}

pub enum Fallback {
    /// Rust, or a literal that rustc can judge.
    Value(Value),
    /// A code, date or decimal, which Rust has no literal for, as JSON.
    Json(String),
}

struct FieldChecker<'a, 'c> {
    checker: Checker<'a>,
    scope: &'a Scope<'c>,
    lowering: Lowering<'c>,
    out: &'a mut Diagnostics,
}

pub fn check<'c>(select: &Select, scope: &Scope<'c>, out: &mut Diagnostics) -> Option<Selection<'c>> {
    let includes: Vec<Inclusion> =
        scope.includes.iter().map(|include| include.inclusion(scope.catalog.schema)).collect();
    let checker = Checker { schema: scope.catalog.schema, includes: (!scope.is_read).then_some(&includes) };
    let mut fields = FieldChecker { checker, scope, lowering: Lowering::new(scope.catalog), out };
    let row =
        fields.row(select, &[Focus::row(scope.resource.name)], scope.profile.as_ref()).filter(|_| !select.is_broken)?;
    let Lowering { variables, subqueries, .. } = fields.lowering;
    Some(Selection { resource: scope.resource, row, includes, variables, subqueries })
}

impl FieldChecker<'_, '_> {
    fn row(&mut self, select: &Select, start: &[Focus], profile: Option<&Profile<'_>>) -> Option<Row> {
        let (mut fields, mut is_sound) = (Vec::new(), true);
        let mut names = HashSet::new();
        for field in &select.fields {
            match self.field(field, start, profile) {
                Some(field) if !names.insert(unraw(&field.name)) => {
                    let name = unraw(&field.name);
                    let problem = format!(
                        "the row already has a field `{name}`; name this one, as in `other_{name}: {}`",
                        field.path
                    );
                    self.out.error(field.name.span(), problem);
                    is_sound = false;
                }
                Some(field) => fields.push(field),
                None => is_sound = false,
            }
        }
        if let Some(slot) = &select.next_slot {
            self.out.hint(slot, self.first_names(start, profile));
        }
        let mut read: Vec<usize> = fields.iter().filter_map(|field| field.profiled).collect();
        read.sort_unstable();
        read.dedup();
        let conforms = profile.map(|profile| (profile.definition(), read));
        is_sound.then(|| Row { fields, into: select.into.clone(), conforms })
    }

    /// What a path can start with.
    fn first_names(&self, start: &[Focus], profile: Option<&Profile<'_>>) -> Vec<String> {
        let mut names = self.checker.candidates(start, &[]).concat();
        if let Some(profile) = profile {
            names.retain(|name| name.starts_with(char::is_uppercase));
            names.extend(profile.names().map(String::from));
        }
        names
    }

    /// Turns a path from a profile's field into one from the resource.
    fn rewrite(
        &mut self,
        field: &syntax::ParsedField,
        steps: &mut Vec<Step>,
        start: &[Focus],
        profile: &Profile<'_>,
    ) -> Option<Option<Rewritten>> {
        let first = field.path.steps.first()?;
        if let StepKind::Name(name) = &first.kind {
            self.out.hint(name, self.first_names(start, Some(profile)));
        }
        match profile.rewrite(steps, &mut self.lowering.variables) {
            Ok(Some(Rewritten { field: at, .. }))
                if field.nested.is_some() && profile.view.fields[at].kind == Kind::Extension =>
            {
                self.out.fail(first.place, profile.selected_whole(at))
            }
            Ok(rewritten) => Some(rewritten),
            Err(problem) => self.out.fail(first.place, problem),
        }
    }

    fn field(
        &mut self,
        field: &syntax::ParsedField,
        start: &[Focus],
        profile: Option<&Profile<'_>>,
    ) -> Option<CheckedField> {
        let (mut steps, is_whole) = self.lowering.path(&field.path, self.out);
        let rewritten = match profile {
            Some(profile) => self.rewrite(field, &mut steps, start, profile)?,
            None => None,
        };
        let shift = rewritten.as_ref().map_or(0, |rewritten| rewritten.shift);
        paths::hint((self.checker, self.scope.catalog), start, &field.path, &steps, profile.map(|_| shift), self.out);
        let mut path = self.judge(field, shift, self.checker.path(start, &steps)).filter(|_| is_whole)?;
        let whole = field.path.steps.first()?.place.to(field.path.steps.last()?.place);
        let content = match &field.nested {
            Some(nested) => {
                if reads_the_target(&path, nested, self.scope.catalog) {
                    steps.push(Step::Resolve);
                    path = self.judge(field, shift, self.checker.path(start, &steps))?;
                }
                if path.is_computed || path.foci.iter().all(Focus::is_primitive) {
                    return self.out.fail(whole, format!("`{}` is a plain value, so it has no fields", Steps(&steps)));
                }
                Content::Row(self.row(nested, &path.foci, None)?)
            }
            None => Content::Value(self.judge(field, shift, self.checker.rust_type(&path, &steps))?),
        };
        self.is_sent(&path, whole)?;
        for Suspect { warning, .. } in &path.suspects {
            self.out.warn(
                paths::place_of(&field.path, shift, warning).unwrap_or(whole),
                "never_matches",
                &warning.message,
            );
        }
        let profiled = rewritten.as_ref().map(|rewritten| rewritten.field);
        let alone = profile.zip(rewritten.filter(|rewritten| rewritten.is_whole).and(profiled));
        let is_certain = path.certain || alone.is_some_and(|(profile, at)| profile.view.fields[at].is_required);
        let own_type = alone.and_then(|(profile, at)| profile.own_type(at)).filter(|_| field.nested.is_none());
        let count = match (path.is_list(), is_certain || field.required.is_some()) {
            (false, false) => Count::Optional,
            (false, true) => Count::One,
            (true, false) => Count::List,
            (true, true) => Count::NotEmpty,
        };
        let fallback = match &field.fallback {
            Some(value) if let Some(other) = self.path_in(value, start) => {
                let problem = "`or` takes a Rust value, and this is a path";
                let advice =
                    format!("for the first path that has a value, write `coalesce({}, {other})`", Steps(&steps));
                return self.out.fail(value.place, format!("{problem}; {advice}"));
            }
            Some(value) => {
                let bound = alone.map(|(profile, at)| &profile.view.fields[at]).filter(|own| !own.codes.is_empty());
                Some(self.fallback(field, value, &content, count, bound)?)
            }
            None => None,
        };
        let name = self.name(field, whole)?;
        Some(CheckedField {
            name,
            path: Steps(&steps).source(),
            content,
            own_type,
            profiled,
            count,
            map: field.map.clone(),
            fallback,
        })
    }

    /// A fallback's text, if it is a path of the row. Its first name is in camelCase, which no Rust variable's is.
    fn path_in(&self, fallback: &Value, start: &[Focus]) -> Option<String> {
        let ValueKind::Rust(tokens) = &fallback.kind else { return None };
        let text = tokens.to_string().replace(' ', "");
        let first = text.split_once('.')?.0;
        let is_camel_case = first.starts_with(char::is_lowercase) && first.contains(char::is_uppercase);
        let checked = self.checker.path(start, &path::parse(&text).ok().filter(|_| is_camel_case)?);
        checked.map_or_else(|error| error.lacks_include, |_| true).then_some(text)
    }

    fn judge<T>(&mut self, field: &syntax::ParsedField, shift: usize, checked: Result<T, PathError>) -> Option<T> {
        let error = match checked {
            Ok(checked) => return Some(checked),
            Err(error) => error,
        };
        if error.lacks_include && self.scope.has_bad_include {
            return None;
        }
        self.out.fail(paths::place_of(&field.path, shift, &error)?, error.message)
    }

    /// A field that the server was told to leave out would be empty in every row.
    fn is_sent(&mut self, path: &Path, whole: Place) -> Option<()> {
        if let Some(mode) = self.scope.summary
            && let Some(name) = path.outside_summary(mode)
        {
            return self.out.fail(whole, format!("this reads `{name}`, which `summary {mode}` leaves out"));
        }
        let Some(elements) = &self.scope.elements else { return Some(()) };
        let elements: Vec<&str> = elements.iter().map(String::as_str).collect();
        match path.outside_elements(Some(self.scope.resource.name), &elements) {
            Some(name) => {
                self.out.fail(whole, format!("this reads `{name}`, which `elements` leaves out; add it there"))
            }
            None => Some(()),
        }
    }

    fn fallback(
        &mut self,
        field: &syntax::ParsedField,
        value: &Value,
        content: &Content,
        count: Count,
        bound: Option<&FieldView>,
    ) -> Option<Fallback> {
        let schema = self.checker.schema;
        let problem = match (&value.kind, content) {
            (ValueKind::Invalid, _) => return None,
            _ if field.required.is_some() => "`!` makes a missing value an error, so `or` would never be used".into(),
            _ if count == Count::One => "this field always has a value, so `or` would never be used".into(),
            (ValueKind::List(_), _) => "a list of fallbacks is Rust, in braces: `or { vec![…] }`".into(),
            _ if field.map.is_some() => return Some(Fallback::Value(value.clone())),
            (_, Content::Row(Row { into: None, .. })) => {
                "a nested row needs `into YourStruct` to have a fallback".into()
            }
            (ValueKind::Rust(_), _) => return Some(Fallback::Value(value.clone())),
            _ if count == Count::List => {
                "this field is a list, so one value cannot be its fallback; pick one with `[0]` or `first()`".into()
            }
            (ValueKind::Text(code), _) if let Some(own) = bound => match codes::problem(code, &own.name, &own.codes) {
                Some(problem) => problem,
                None => return Some(Fallback::Json(format!("{code:?}"))),
            },
            (ValueKind::Number(number), Content::Value(RustType::Text("Decimal"))) => {
                match fhir_dsl_schema::rules::check_number(number) {
                    Ok(()) => return Some(Fallback::Json(number.clone())),
                    Err(problem) => problem,
                }
            }
            (ValueKind::Text(text), Content::Value(RustType::Text("Date" | "DateTime" | "Instant"))) => {
                match ValueRule::Date.encode(text, Origin::Literal) {
                    Ok(_) => return Some(Fallback::Json(format!("{text:?}"))),
                    Err(problem) => problem,
                }
            }
            (ValueKind::Text(code), Content::Value(RustType::Model(name))) if schema.value_set(name).is_some() => {
                let set = schema.value_set(name)?;
                if set.contains(code) {
                    return Some(Fallback::Json(format!("{code:?}")));
                }
                format!(
                    "{code:?} is not a code of {name}; {}",
                    advice(code, "its codes are", set.codes.iter().map(|code| code.code))
                )
            }
            _ => return Some(Fallback::Value(value.clone())),
        };
        self.out.fail(value.place, problem)
    }

    /// The name that the user gave, or else the path's last element in snake_case; for a reverse include, its type.
    fn name(&mut self, field: &syntax::ParsedField, whole: Place) -> Option<Ident> {
        let names: Vec<_> = field
            .path
            .steps
            .iter()
            .filter_map(|step| match &step.kind {
                StepKind::Name(name) => Some(name),
                _ => None,
            })
            .collect();
        let (text, span) = match (&field.name, names.as_slice()) {
            (Some(given), _) => (given.text.clone(), given.span()),
            (None, [.., source, _]) if source.text.starts_with(char::is_uppercase) => {
                (field_name(&source.text), source.span())
            }
            (None, [.., last]) => (field_name(&last.text), last.span()),
            (None, []) => return self.out.fail(whole, "this field needs a name before its path, as in `name: …`"),
        };
        match text.as_str() {
            "_" | "self" | "Self" | "super" | "crate" => {
                self.out.fail(span, format!("Rust allows no field called `{text}`"))
            }
            _ if fhir_dsl_schema::is_keyword(&text) => Some(Ident::new_raw(&text, span)),
            _ => Some(Ident::new(&text, span)),
        }
    }
}

/// Whether the fields of a nested row on a reference are all about the resource that it points at.
fn reads_the_target(path: &Path, nested: &Select, catalog: &Catalog) -> bool {
    let first_steps = nested.fields.iter().filter_map(|field| paths::preview(&field.path, catalog).into_iter().next());
    let first_steps: Vec<Step> = first_steps.collect();
    !path.is_computed
        && !first_steps.is_empty()
        && !first_steps.iter().any(|step| path.foci.iter().any(|focus| focus.is_read_by(step)))
}
