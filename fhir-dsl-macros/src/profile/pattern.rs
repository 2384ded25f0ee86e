//! The values that tell a slice's items, or that a profile fixes.

use fhir_dsl_schema::fhirpath::Operator;
use fhir_dsl_schema::path::{Argument, Logic, Step, Test};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::model::Rule;

/// JSON that a value must hold. The value may have more members, and its lists more items.
#[derive(Clone, PartialEq, Eq, Hash)]
#[cfg_attr(not(feature = "schema"), allow(dead_code))]
pub enum Pattern {
    Text(String),
    /// A number or a boolean.
    Plain(String),
    List(Vec<Pattern>),
    Object(Vec<(String, Pattern)>),
    // The runtime's `Pattern` says what these mean. Only a slice's discriminator has them.
    OneOf(Vec<String>),
    Has(String),
    RefersTo(Vec<&'static str>),
    Conforms(Vec<Rule>),
    Not(Box<Pattern>),
    Any(Vec<Pattern>),
    All(Vec<Pattern>),
}

impl Pattern {
    /// An extension with this URL.
    pub fn url(url: &str) -> Self {
        Self::Text(url.to_owned()).within("url".to_owned(), false)
    }

    /// An object whose member `name` matches this, or has an item that does.
    pub fn within(self, name: String, repeats: bool) -> Self {
        Self::Object(vec![(name, if repeats { Self::List(vec![self]) } else { self })])
    }

    /// What asks for both. With `same_item`, the first items of two lists are about one item of the value.
    pub fn and(self, other: Self, same_item: bool) -> Self {
        match (self, other) {
            (Self::Object(mut members), Self::Object(more)) => {
                for (name, pattern) in more {
                    match members.iter().position(|(own, _)| *own == name) {
                        Some(at) => members[at].1 = members[at].1.clone().and(pattern, same_item),
                        None => members.push((name, pattern)),
                    }
                }
                Self::Object(members)
            }
            (Self::List(items), Self::List(more)) if same_item => {
                Self::List(items.into_iter().chain(more).reduce(|all, one| all.and(one, true)).into_iter().collect())
            }
            (Self::List(mut items), Self::List(mut more)) => {
                more.retain(|item| !items.contains(item));
                items.append(&mut more);
                Self::List(items)
            }
            (own, _) => own,
        }
    }

    /// The `where` steps that keep the objects which match. `None` if no path can say that.
    pub fn filters(&self) -> Option<Vec<Step>> {
        let exists =
            |option: &Self| Some(Test { path: [option.filters()?, vec![Step::Exists]].concat(), comparison: None });
        match self {
            Self::Object(members) => joined(members.iter().map(|(name, pattern)| pattern.tests_of(name))),
            Self::All(parts) => joined(parts.iter().map(Self::filters)),
            Self::Has(name) => Some(vec![where_exists(vec![Step::Name(name.clone())], true)]),
            Self::Not(inner) => Some(vec![where_exists(inner.filters()?, false)]),
            Self::Any(options) => {
                let logic = Logic::Any((0..options.len()).map(Logic::Test).collect());
                Some(vec![Step::Where(options.iter().map(exists).collect::<Option<_>>()?, logic)])
            }
            Self::RefersTo(_) | Self::Conforms(_) => None,
            Self::Text(_) | Self::Plain(_) | Self::List(_) | Self::OneOf(_) => Some(Vec::new()),
        }
    }

    fn tests_of(&self, member: &str) -> Option<Vec<Step>> {
        let name = Step::Name(member.to_owned());
        Some(vec![match self {
            Self::Text(text) | Self::Plain(text) => Step::where_equal(vec![name], Argument::Literal(text.clone())),
            Self::OneOf(codes) => {
                let codes = Argument::List(codes.iter().cloned().map(Argument::Literal).collect());
                Step::Where(vec![Test { path: vec![name], comparison: Some((Operator::In, codes)) }], Logic::Test(0))
            }
            Self::List(items) => return joined(items.iter().map(|item| item.tests_of(member))),
            _ => where_exists([vec![name], self.filters()?].concat(), true),
        }])
    }
}

fn joined(parts: impl Iterator<Item = Option<Vec<Step>>>) -> Option<Vec<Step>> {
    Some(parts.collect::<Option<Vec<_>>>()?.concat())
}

/// The step that keeps the values from which `path` reaches something, or else those from which it does not.
pub fn where_exists(mut path: Vec<Step>, exists: bool) -> Step {
    path.push(Step::Exists);
    Step::where_equal(path, Argument::Literal(exists.to_string()))
}

impl ToTokens for Pattern {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(match self {
            Self::Text(text) => quote!(__profile::Pattern::Text(#text)),
            Self::Plain(json) => quote!(__profile::Pattern::Plain(#json)),
            Self::List(items) => quote!(__profile::Pattern::List(&[#(#items),*])),
            Self::Object(members) => {
                let members = members.iter().map(|(name, pattern)| quote!((#name, #pattern)));
                quote!(__profile::Pattern::Object(&[#(#members),*]))
            }
            Self::OneOf(codes) => quote!(__profile::Pattern::OneOf(&[#(#codes),*])),
            Self::Has(name) => quote!(__profile::Pattern::Has(#name)),
            Self::RefersTo(names) => quote!(__profile::Pattern::RefersTo(&[#(#names),*])),
            Self::Conforms(rules) => quote!(__profile::Pattern::Conforms(&[#(#rules),*])),
            Self::Not(inner) => quote!(__profile::Pattern::Not(&#inner)),
            Self::Any(options) => quote!(__profile::Pattern::Any(&[#(#options),*])),
            Self::All(parts) => quote!(__profile::Pattern::All(&[#(#parts),*])),
        });
    }
}
