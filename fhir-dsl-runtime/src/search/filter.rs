//! One condition of a search, and the ways to combine it: `or`, chains and `has`.

use std::fmt;
use std::marker::PhantomData;

use fhir_dsl_schema::rules::{self, Operator, ValueRule};
use fhir_dsl_schema::{ParamKind, Schema, Targets};

use super::compile::Spelling;
use super::value::{SearchTerm, encode_all};

/// A condition on resources of the type `R`, made by an operator of a [`Param`](super::Param).
///
/// A bad value is kept here, and reported when the search is compiled or run.
///
/// ```
/// use fhir_dsl::{Filter, r4::Patient};
///
/// let old_or_young: Filter<Patient> = Patient::BIRTHDATE.lt("1950").or(Patient::BIRTHDATE.gt("2010"));
/// let request = Patient::search().filter(old_or_young).compile()?;
/// assert_eq!(request.params(), [("birthdate".into(), "lt1950,gt2010".into())]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[must_use = "a condition does nothing until it is given to `filter`"]
pub struct Filter<R> {
    pub(super) built: Built,
    resource: PhantomData<fn() -> R>,
}

/// A condition, or `None` where its value was absent, or what is wrong with it.
pub(super) type Built = Result<Option<Condition>, String>;

#[derive(Clone)]
pub(super) struct Condition {
    /// With its chain and its modifier.
    pub name: String,
    /// Escaped, and with their prefixes.
    pub values: Vec<String>,
    /// The same with each instant as it was written, where that differs. A cursor knows its search by these.
    pub written: Option<Vec<String>>,
    pub combine: Combine,
    /// Whether servers are known to drop it without a word.
    pub unchecked: bool,
}

/// How the values of a condition are sent.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Combine {
    /// In one parameter, as alternatives.
    AnyOf,
    /// Each in a parameter of its own, since servers disagree on what a comma would mean.
    Separately,
}

impl<R> Filter<R> {
    pub(super) fn new(built: Built) -> Self {
        Self { built, resource: PhantomData }
    }

    /// This condition or the other: `birthdate=lt1950,gt2010`.
    ///
    /// FHIR has `or` only between the values of one parameter with one modifier. Anything else fails when the search
    /// is compiled, and needs `_filter`.
    pub fn or(self, other: Self) -> Self {
        Self::new(either(self.built, other.built))
    }
}

impl<R> Clone for Filter<R> {
    fn clone(&self) -> Self {
        Self::new(self.built.clone())
    }
}

impl<R> fmt::Debug for Filter<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = self.built.as_ref().map(|condition| condition.as_ref().map(|condition| &condition.name));
        f.debug_tuple("Filter").field(&name).finish_non_exhaustive()
    }
}

fn either(first: Built, second: Built) -> Built {
    let (mut first, second) = match (first?, second?) {
        (Some(first), Some(second)) => (first, second),
        (first, second) => return Ok(first.or(second)),
    };
    if first.name != second.name {
        return Err(format!(
            "FHIR has no `or` between `{}` and `{}`, only between values of one parameter; use `_filter` if the server \
             has it, or run two searches",
            first.name, second.name
        ));
    }
    if first.combine == Combine::Separately || second.combine == Combine::Separately {
        return Err(format!("this condition on `{}` cannot be an alternative of `or`; use `_filter`", first.name));
    }
    if first.written.is_some() || second.written.is_some() {
        first.written = Some([first.spelled(Spelling::Cursor), second.spelled(Spelling::Cursor)].concat());
    }
    first.values.extend(second.values);
    Ok(Some(first))
}

/// A parameter without its Rust types, so that the work here is compiled once.
#[derive(Clone, Copy)]
pub(super) struct FilterParam {
    pub schema: &'static Schema,
    pub resource: &'static str,
    pub name: &'static str,
    pub kind: ParamKind,
    /// The one type that a reference is narrowed to.
    pub target: Option<&'static str>,
    /// The expression and targets of a custom reference, if they are known.
    pub custom: &'static [&'static str],
}

impl FilterParam {
    /// The core definition, which a custom parameter does not have.
    fn definition(self) -> Option<&'static fhir_dsl_schema::Param> {
        self.schema.resource(self.resource)?.param(self.name).filter(|param| param.kind == self.kind)
    }

    pub fn condition(self, operator: Operator, terms: Vec<SearchTerm>) -> Built {
        let holds_instants = self.definition().is_some_and(|param| param.datatypes == ["instant"]);
        match exact_instants(operator, holds_instants || self.name == "_lastUpdated", &terms) {
            Some(exact) => respelled(self.written_condition(operator, exact), self.written_condition(operator, terms)),
            None => self.written_condition(operator, terms),
        }
    }

    fn written_condition(self, operator: Operator, terms: Vec<SearchTerm>) -> Built {
        let bad = |problem: String| format!("bad value for `{}`: {problem}", self.name);
        let mut definition = self.definition();
        let narrowed;
        if let (Some(target), Some(param)) = (self.target, definition) {
            narrowed = fhir_dsl_schema::Param { targets: Targets::Only(vec![target]), ..param.clone() };
            definition = Some(&narrowed);
        }
        let rule = ValueRule::of(self.schema, self.name, self.kind, definition, operator);
        let Some(values) = encode_all(terms, rule).map_err(bad)? else { return Ok(None) };

        let takes_one = operator == Operator::Missing || matches!(self.name, "_filter" | "_query");
        if takes_one && values.len() > 1 {
            return Err(bad("it takes one value, not a list".into()));
        }
        let name = match (self.target, operator.modifier()) {
            (Some(target), Some(modifier)) => {
                return Err(format!("`{}` can have one modifier, not both `:{target}` and `:{modifier}`", self.name));
            }
            (Some(suffix), None) | (None, Some(suffix)) => format!("{}:{suffix}", self.name),
            (None, None) => self.name.into(),
        };
        // One `ne` is a prefix like any other, and can be an alternative.
        let apart = takes_one || operator.excludes() && (operator != Operator::Ne || values.len() > 1);
        Ok(Some(Condition {
            name,
            values: values.into_iter().map(|value| format!("{}{value}", operator.prefix())).collect(),
            written: None,
            combine: if apart { Combine::Separately } else { Combine::AnyOf },
            unchecked: matches!(self.name, "_filter" | "_text" | "_content" | "_query"),
        }))
    }

    /// `inner`, on the `target` that this reference points at.
    pub fn chain(self, target: &str, inner: Built) -> Built {
        let Some(inner) = inner? else { return Ok(None) };
        let definition = self.definition();
        if definition.is_none_or(|param| rules::may_repeat(self.schema, self.resource, param)) {
            inner.one_parameter(self.name)?;
        }
        let has_one_target =
            definition.is_some_and(|param| matches!(&param.targets, Targets::Only(all) if all.len() == 1));
        let name = match has_one_target && self.target.is_none() {
            true => format!("{}.{}", self.name, inner.name),
            false => format!("{}:{target}.{}", self.name, inner.name),
        };
        Ok(Some(Condition { name, ..inner }))
    }

    /// `inner`, on a resource whose reference this is.
    pub fn has(self, inner: Built) -> Built {
        let Some(inner) = inner? else { return Ok(None) };
        inner.one_parameter(self.name)?;
        Ok(Some(Condition { name: format!("_has:{}:{}:{}", self.resource, self.name, inner.name), ..inner }))
    }
}

/// The terms with their instants made exact, if `operator` would otherwise compare with the end of a whole second.
///
/// A `dateTime` that is stored to the second equals no single millisecond, so `eq` and `ne` are made exact only for a
/// parameter that holds instants.
pub(super) fn exact_instants(
    operator: Operator,
    holds_instants: bool,
    terms: &[SearchTerm],
) -> Option<Vec<SearchTerm>> {
    let needs_them = match operator {
        Operator::Gt | Operator::Le | Operator::Sa => true,
        Operator::Eq | Operator::Ne => holds_instants,
        _ => false,
    };
    (needs_them && terms.iter().any(|term| matches!(term, SearchTerm::Instant(_))))
        .then(|| terms.iter().map(SearchTerm::with_exact_instant).collect())
}

/// The condition `sent`, which remembers the values of `written`.
pub(super) fn respelled(sent: Built, written: Built) -> Built {
    Ok(sent?.zip(written?).map(|(sent, written)| Condition { written: Some(written.values), ..sent }))
}

impl Condition {
    pub fn spelled(&self, spelling: Spelling) -> &[String] {
        self.written.as_ref().filter(|_| spelling == Spelling::Cursor).unwrap_or(&self.values)
    }

    /// A server follows a reference anew for each parameter, so "neither A nor B" would be met by an A and a B.
    fn one_parameter(&self, link: &str) -> Result<(), String> {
        if self.combine == Combine::Separately && self.values.len() > 1 {
            return Err(format!(
                "`{}` cannot exclude a list through `{link}`: the server would test each value against a different \
                 resource; list the values that you do want",
                self.name
            ));
        }
        Ok(())
    }
}
