//! A query whose names are all known, which is all that passes from checking to expansion.

use fhir_dsl_schema::path::{Inclusion, custom_reference};
use fhir_dsl_schema::rules::Operator;
use fhir_dsl_schema::{Param, Schema, Targets};
use proc_macro2::{Span, TokenStream};

use super::profile::Profile;
use super::select::Selection;
use crate::cursor::Place;
use crate::parse::syntax::{How, Value};

pub struct Query<'c> {
    pub resource: Type,
    pub start: Start,
    /// In the order written.
    pub steps: Vec<Step<'c>>,
    pub selection: Option<Selection<'c>>,
}

/// The search in the parentheses of `Type.parameter(…)`.
pub struct Subquery<'c> {
    /// The number of the variable that stands for it.
    pub number: usize,
    /// `Type.parameter`
    pub link: Named<'c>,
    pub search: Query<'c>,
}

pub enum Start {
    Search,
    From(TokenStream, Span),
    Read(Value),
}

/// A resource type, where the user named or implied it.
#[derive(Clone, Copy)]
pub struct Type {
    pub name: &'static str,
    pub span: Span,
}

impl Type {
    /// The same type where the user did not name it, so that hover does not find it there.
    pub fn implied(self) -> Self {
        Self { span: Span::call_site(), ..self }
    }
}

/// A search parameter, where the user named it.
#[derive(Clone, Copy)]
pub struct Named<'c> {
    pub resource: Type,
    pub param: &'c Param,
    pub place: Place,
    /// The one type that a reference is narrowed to.
    pub target: Option<Type>,
}

/// One call of the builder.
pub enum Step<'c> {
    Profile(Profile<'c>),
    Compartment {
        owner: Type,
        id: Value,
    },
    Filter(Filter<'c>),
    Raw {
        name: Value,
        value: Value,
    },
    Include(Include<'c>),
    /// `None` is `_score`.
    Sort {
        key: Option<Named<'c>>,
        descending: bool,
    },
    /// `count`, `limit` or `offset`
    Number {
        word: &'static str,
        value: Value,
    },
    /// `total`, `summary`, `contained`, `contained-type` or `join-by`, with a variant of the enum of that name or a variable.
    Mode {
        word: &'static str,
        mode: Mode,
    },
    Elements(Vec<String>),
}

pub enum Mode {
    Variant(&'static str, Span),
    Rust(TokenStream),
}

pub enum Filter<'c> {
    Compare(Named<'c>, Test),
    /// The tests are in the order of the definition.
    Composite(Named<'c>, Vec<Test>),
    Chain(Named<'c>, Type, Box<Filter<'c>>),
    /// The reference of the other type, and the type that it points back at.
    Has(Named<'c>, Type, Box<Filter<'c>>),
    Or(Vec<Filter<'c>>),
}

pub struct Test {
    pub operator: Operator,
    pub span: Span,
    pub optional: bool,
    pub value: Value,
    pub unit: Option<Value>,
}

#[derive(Clone)]
pub struct Include<'c> {
    pub reverse: bool,
    pub how: How,
    pub link: IncludeParam<'c>,
    /// Its source is not among this query's own results, so rustc must find it among those of the base search.
    pub needs_base: bool,
}

#[derive(Clone, Copy)]
pub enum IncludeParam<'c> {
    Param(Named<'c>),
    /// `*`, on this type or on every type.
    Any(Option<Type>),
}

impl<'c> Include<'c> {
    /// The type that holds the reference. `None` for `revinclude *`.
    pub fn source(&self) -> Option<&'static str> {
        match self.link {
            IncludeParam::Param(named) => Some(named.resource.name),
            IncludeParam::Any(source) => source.map(|source| source.name),
        }
    }

    /// `None` for `*`.
    pub fn param(&self) -> Option<&'c Param> {
        match self.link {
            IncludeParam::Param(named) => Some(named.param),
            IncludeParam::Any(_) => None,
        }
    }

    /// What the reference may point at, after any narrowing.
    pub fn targets(&self) -> Targets {
        match self.link {
            IncludeParam::Param(Named { target: Some(target), .. }) => Targets::Only(vec![target.name]),
            IncludeParam::Param(named) => named.param.targets.clone(),
            IncludeParam::Any(_) => Targets::Any,
        }
    }

    /// What the checker of paths knows it by.
    pub fn inclusion(&self, schema: &'static Schema) -> Inclusion {
        let source = self.source().unwrap_or("*");
        let custom = self.param().filter(|param| schema.param(source, &param.name) != Some(param));
        let target = if let IncludeParam::Param(named) = self.link { named.target } else { None };
        Inclusion {
            reverse: self.reverse,
            source: source.to_owned(),
            param: self.param().map_or("*", |param| &param.name).to_owned(),
            target: target.map(|target| target.name.to_owned()),
            iterate: matches!(self.how, How::Iterate | How::Recurse),
            logical: self.how == How::Logical,
            custom: custom.and_then(|param| custom_reference(schema, source, &param.name, &param.definition())),
        }
    }

    /// The types that it adds to a page.
    pub fn brings(&self) -> Targets {
        match self.reverse {
            true => self.source().map_or(Targets::Any, |source| Targets::Only(vec![source])),
            false => self.targets(),
        }
    }
}
