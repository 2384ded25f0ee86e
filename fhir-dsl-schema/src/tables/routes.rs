//! What a search parameter's syntax tree tells without any data: the elements that it passes, and where it ends.
//!
//! Includes, hints and the rules of operators need this in every build, also in one without FHIRPath's checker.
//! Nothing here evaluates an expression.

use super::{Element, ElementType, Schema, Targets};
use crate::syntax::tree::{Expr, Operation, Term};
use crate::syntax::{Literal, Operator, Span, parse};

/// One side of the `|` at the top of an expression.
pub struct Alternative<'t> {
    /// How it is written.
    pub text: &'t str,
    /// `None` if the text does not parse.
    pub expr: Option<Expr>,
}

impl<'t> Alternative<'t> {
    /// The alternatives of `text`. A `|` inside brackets does not divide them.
    pub fn all(text: &'t str) -> Vec<Self> {
        let Ok(mut expr) = parse(text) else {
            return Vec::from_iter((!text.trim().is_empty()).then(|| Self { text: text.trim(), expr: None }));
        };
        let written = |span: Span| &text[span.start as usize..span.end as usize];
        let (mut all, mut end) = (Vec::new(), expr.span.end);
        while let Some((Operation::Binary(_, right), bar)) = expr.operations.pop_if(|(last, _)| {
            let is_bracketed = |right: &Expr| written(Span { start: right.span.end, end }).contains(')');
            matches!(last, Operation::Binary(Operator::Union, right) if !is_bracketed(right))
        }) {
            all.push(Self { text: written(right.span), expr: Some(right) });
            end = bar.start;
        }
        // What is left may end in a comment, which its own span leaves out.
        let first = if all.is_empty() { Ok(expr) } else { parse(&text[..end as usize]) }.ok();
        all.push(Self { text: first.as_ref().map_or(text, |first| written(first.span)), expr: first });
        all.reverse();
        all
    }

    /// The types that it starts from. There are none if some part starts from whichever resource is at hand.
    pub fn roots(&self) -> Vec<&str> {
        fn collect<'e>(expr: &'e Expr, roots: &mut Vec<&'e str>) -> Option<()> {
            roots.push(root_of(expr)?);
            expr.operations.iter().try_for_each(|(operation, _)| match operation {
                Operation::Binary(Operator::Union, right) => collect(right, roots),
                _ => Some(()),
            })
        }
        let mut roots = Vec::new();
        self.expr.as_ref().and_then(|expr| collect(expr, &mut roots)).map_or(Vec::new(), |()| roots)
    }
}

/// The type that an expression starts with, as in `Patient.name`.
fn root_of(expr: &Expr) -> Option<&str> {
    match (&expr.term, expr.operations.first()?) {
        (Term::Implicit, (Operation::Member(name), _)) if name.starts_with(char::is_uppercase) => Some(name),
        _ => None,
    }
}

/// An alternative that does no more than go down through elements and keep some of their values.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Route(pub(super) Vec<RouteStep>);

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum RouteStep {
    /// A choice is named without its type.
    Element(String),
    OfType(String),
    /// `where(resolve() is Type)`
    Target(String),
    /// Keeps some values: by their position, or by the text of this child.
    Condition(Option<String>),
    /// Keeps the extensions that have this URL.
    Url(String),
    /// `%resource`
    Resource,
}

impl Route {
    pub(super) fn of(expr: &Expr) -> Option<Self> {
        let mut steps = match &expr.term {
            Term::Implicit => Vec::new(),
            Term::Variable(name) if name == "resource" => vec![RouteStep::Resource],
            _ => return None,
        };
        for (operation, _) in &expr.operations[usize::from(root_of(expr).is_some())..] {
            match operation {
                Operation::Member(name) => steps.push(RouteStep::Element(name.clone())),
                Operation::Index(index) if matches!(literal(index), Some(Literal::Integer(_))) => {
                    steps.push(RouteStep::Condition(None));
                }
                Operation::Call(name, arguments) => match (name.as_str(), arguments.as_slice()) {
                    ("as" | "ofType", [ty]) => steps.push(RouteStep::OfType(ty.expr.as_type_name()?.1.to_owned())),
                    ("extension", [url]) => {
                        steps.extend([RouteStep::Element(name.clone()), RouteStep::Url(text(&url.expr)?.to_owned())]);
                    }
                    ("where", [test]) => steps.push(condition(&test.expr, steps.last())?),
                    _ => return None,
                },
                _ => return None,
            }
        }
        Some(Self(steps))
    }

    pub(crate) fn steps(&self) -> &[RouteStep] {
        &self.0
    }

    /// The elements that it passes through.
    pub fn elements(&self) -> Vec<&str> {
        let steps = self.0.iter();
        steps.filter_map(|step| if let RouteStep::Element(name) = step { Some(name.as_str()) } else { None }).collect()
    }

    /// Its elements, if it asks nothing of their values but a type.
    pub fn unconditional(&self) -> Option<Vec<&str>> {
        let is_conditional =
            |step: &RouteStep| matches!(step, RouteStep::Condition(_) | RouteStep::Url(_) | RouteStep::Resource);
        (!self.0.iter().any(is_conditional)).then(|| self.elements())
    }
}

fn condition(test: &Expr, before: Option<&RouteStep>) -> Option<RouteStep> {
    let of_extensions =
        matches!(before, Some(RouteStep::Element(name)) if name == "extension" || name == "modifierExtension");
    match test.operations.as_slice() {
        _ if test.term != Term::Implicit => None,
        [(Operation::Member(child), _), (Operation::Binary(Operator::Equal, value), _)] => {
            text(value).map(|text| match of_extensions && child == "url" {
                true => RouteStep::Url(text.to_owned()),
                false => RouteStep::Condition(Some(child.clone())),
            })
        }
        [(Operation::Call(resolve, _), _), (Operation::Call(is, ty), _)] if resolve == "resolve" && is == "is" => {
            Some(RouteStep::Target(ty.first()?.expr.as_type_name()?.1.to_owned()))
        }
        _ => None,
    }
}

fn literal(expr: &Expr) -> Option<&Literal> {
    if let (Term::Literal(literal), []) = (&expr.term, expr.operations.as_slice()) { Some(literal) } else { None }
}

fn text(expr: &Expr) -> Option<&str> {
    if let Literal::String(text) = literal(expr)? { Some(text) } else { None }
}

/// One type of an element at which a route ends.
pub(super) struct Reached {
    /// The last element on the route.
    pub element: &'static Element,
    /// Which of its types.
    pub ty: &'static ElementType,
    /// That type's targets, less those that the route rules out.
    pub targets: Targets,
}

impl Schema {
    /// Where `steps` lead from the root of `resource`: nowhere, if they do not fit the tables.
    pub(super) fn reach(&'static self, resource: &str, steps: &[RouteStep]) -> Vec<Reached> {
        let mut ends: Option<Vec<Reached>> = None;
        for step in steps {
            let children = |name: &str| -> Vec<Reached> {
                let mut parents = ends.as_ref().map_or(vec![resource], |ends| ends.iter().map(parent_type).collect());
                // Each `extension.value` has some fifty types, so repeats would multiply at every step.
                parents.sort_unstable();
                parents.dedup();
                parents.into_iter().flat_map(|parent| self.children(parent, name)).collect()
            };
            match step {
                RouteStep::Resource => ends = None,
                RouteStep::Element(name) => {
                    let mut found = children(name);
                    // A CodeableReference declares the targets of the Reference inside it.
                    let owners = ends.iter().flatten().filter(|end| end.ty.name == "CodeableReference");
                    let declared = owners.fold(Targets::None, |all, end| all.union(&end.targets));
                    if name == "reference" && declared != Targets::None {
                        found.iter_mut().for_each(|end| end.targets = end.targets.intersection(&declared));
                    }
                    ends = Some(found);
                }
                RouteStep::Condition(None) | RouteStep::Url(_) => {}
                RouteStep::Condition(Some(element)) => {
                    // Text is never equal to a complex value.
                    if !children(element).iter().any(|child| child.ty.primitive().is_some()) {
                        return Vec::new();
                    }
                }
                RouteStep::OfType(name) => {
                    // R4 writes `as DateTime` for `dateTime`, and any resource can be cast to its own type.
                    let fits = |end: &Reached| end.ty.name.eq_ignore_ascii_case(name) || end.ty.name == "Resource";
                    ends.get_or_insert_default().retain(fits);
                }
                RouteStep::Target(name) => {
                    let only = self.resource_name(name).map_or(Targets::None, |name| Targets::Only(vec![name]));
                    ends.get_or_insert_default().retain_mut(|end| {
                        end.targets = end.targets.intersection(&only);
                        end.targets != Targets::None
                    });
                }
            }
        }
        ends.unwrap_or_default()
    }

    fn children(&'static self, parent: &str, name: &str) -> Vec<Reached> {
        let Some(parent) = self.type_def(parent) else { return Vec::new() };
        let reached = |element, ty: &'static ElementType| Reached { element, ty, targets: ty.targets.clone() };
        match parent.element(name) {
            Some(element) => element.types.iter().map(|ty| reached(element, ty)).collect(),
            None => parent.member(name).map(|(element, ty)| reached(element, ty)).into_iter().collect(),
        }
    }
}

fn parent_type(end: &Reached) -> &str {
    if end.ty.primitive().is_some() { "Element" } else { end.ty.name }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn route(text: &str) -> Option<Route> {
        Route::of(&parse(text).unwrap())
    }

    #[test]
    fn every_spelling_of_a_cast_is_one_route() {
        for text in ["(Observation.value as Range).low", "value.as(Range).low", "Observation.value.ofType(Range).low"] {
            assert_eq!(route(text).unwrap().unconditional(), Some(vec!["value", "low"]), "{text}");
        }
    }

    #[test]
    fn both_spellings_of_an_extension_are_conditional() {
        for text in ["Patient.extension('urn:a|b')", "Patient.extension.where(url = 'urn:a|b')"] {
            let route = route(text).unwrap();
            assert_eq!((route.elements(), route.unconditional()), (vec!["extension"], None));
        }
    }

    #[test]
    fn what_computes_has_no_route() {
        for text in ["a.exists()", "a and b", "(a | b).c", "a[x]", "a.where(b != 'c')"] {
            assert_eq!(route(text), None, "{text}");
        }
    }

    #[test]
    fn a_union_divides_only_at_the_top() {
        let texts = |text| Alternative::all(text).iter().map(|one| one.text).collect::<Vec<_>>();
        assert_eq!(texts("A.b | (c | d).e | f('|')"), ["A.b", "(c | d).e", "f('|')"]);
        assert_eq!(texts("(a | b) | (c as D)"), ["(a | b)", "(c as D)"]);
        assert_eq!(texts("a // first\n | b"), ["a", "b"]);
        assert_eq!(texts("a | b = c"), ["a | b = c"]);
    }
}
