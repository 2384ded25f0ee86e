//! The parts of a condition on a composite parameter.

use std::fmt;
use std::marker::PhantomData;

use fhir_dsl_schema::ParamKind;
use fhir_dsl_schema::rules::{Operator, ValueRule};

use super::filter::{Built, Combine, Condition, FilterParam, exact_instants, respelled};
use super::kind::{HasEq, HasOrder, Kind, Raw};
use super::value::{SearchTerm, SearchValue, encode_all, terms};

/// Lists in several components multiply, and no server takes a request with more alternatives than this.
const MOST_ALTERNATIVES: usize = 10_000;

/// The condition on one component of a composite parameter, for [`Param::matches`](super::Param::matches).
#[must_use]
pub struct Component<K> {
    kind: ParamKind,
    operator: Operator,
    terms: Vec<SearchTerm>,
    marker: PhantomData<fn() -> K>,
}

macro_rules! operators {
    ($($method:ident $operator:ident $gate:ident $doc:literal;)*) => {$(
        #[doc = $doc]
        pub fn $method(value: impl SearchValue<K>) -> Self
        where
            K: $gate,
        {
            Self { kind: K::KIND, operator: Operator::$operator, terms: terms(&value), marker: PhantomData }
        }
    )*};
}

impl<K: Kind> Component<K> {
    operators! {
        eq Eq HasEq "The component matches the value, or any of a list.";
        ne Ne HasOrder "The component is not equal to the value.";
        gt Gt HasOrder "The component is greater than the value.";
        ge Ge HasOrder "The component is greater than or equal to the value.";
        lt Lt HasOrder "The component is less than the value.";
        le Le HasOrder "The component is less than or equal to the value.";
        sa Sa HasOrder "The component starts after the value.";
        eb Eb HasOrder "The component ends before the value.";
        ap Ap HasOrder "The component is approximately the value.";
    }
}

impl<K> Component<K> {
    pub(super) fn erase(self) -> Component<Raw> {
        Component { kind: self.kind, operator: self.operator, terms: self.terms, marker: PhantomData }
    }
}

impl<K> Clone for Component<K> {
    fn clone(&self) -> Self {
        Self { kind: self.kind, operator: self.operator, terms: self.terms.clone(), marker: PhantomData }
    }
}

impl<K> fmt::Debug for Component<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Component").field(&self.operator).finish_non_exhaustive()
    }
}

pub(super) fn composite(subject: FilterParam, components: Vec<Component<Raw>>) -> Built {
    let exact = |component: &Component<Raw>| Component {
        terms: exact_instants(component.operator, false, &component.terms).unwrap_or_else(|| component.terms.clone()),
        ..*component
    };
    respelled(joined(subject, components.iter().map(exact).collect()), joined(subject, components))
}

/// Joins the components with `$`. A comma separates whole composites, so a list is spread over them.
fn joined(subject: FilterParam, components: Vec<Component<Raw>>) -> Built {
    let bad = |problem: &str| format!("bad value for `{}`: {problem}", subject.name);
    let mut alternatives = vec![String::new()];
    let (count, mut absent) = (components.len(), 0);
    for (index, Component { kind, operator, terms, .. }) in components.into_iter().enumerate() {
        let rule = ValueRule::of(subject.schema, "", kind, None, operator);
        let Some(values) = encode_all(terms, rule).map_err(|problem| bad(&problem))? else {
            absent += 1;
            continue;
        };
        if operator.excludes() && values.len() > 1 {
            return Err(bad("`ne` takes one value in a composite, not a list"));
        }
        if alternatives.len().saturating_mul(values.len()) > MOST_ALTERNATIVES {
            return Err(bad(&format!("its lists make more than {MOST_ALTERNATIVES} combinations")));
        }
        let joint = if index == 0 { "" } else { "$" };
        alternatives = alternatives
            .iter()
            .flat_map(|start| values.iter().map(move |value| format!("{start}{joint}{}{value}", operator.prefix())))
            .collect();
    }
    if absent == count {
        return Ok(None);
    } else if absent > 0 {
        return Err(bad(
            "one component is `None` and another is not; a server needs them all, and leaving the condition out would \
             match more than was written. Add the whole condition in a `when`",
        ));
    }
    let condition = Condition {
        name: subject.name.into(),
        values: alternatives,
        written: None,
        combine: Combine::AnyOf,
        unchecked: false,
    };
    Ok(Some(condition))
}
