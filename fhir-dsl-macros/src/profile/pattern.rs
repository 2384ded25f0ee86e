//! The values that tell a slice's items, or that a profile fixes.

use fhir_dsl_schema::path::{Argument, Step};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

/// JSON that a value must hold. The value may have more members, and its lists more items.
#[derive(Clone, PartialEq)]
pub enum Pattern {
    Text(String),
    /// A number or a boolean.
    Plain(String),
    List(Vec<Pattern>),
    Object(Vec<(String, Pattern)>),
}

impl Pattern {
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

    /// The `where` steps that keep the objects which match.
    pub fn filters(&self) -> Vec<Step> {
        let Self::Object(members) = self else { return Vec::new() };
        members.iter().flat_map(|(name, pattern)| pattern.tests_of(name)).collect()
    }

    fn tests_of(&self, member: &str) -> Vec<Step> {
        let name = Step::Name(member.to_owned());
        match self {
            Self::Text(text) | Self::Plain(text) => {
                vec![Step::where_equal(vec![name], Argument::Literal(text.clone()))]
            }
            Self::List(items) => items.iter().flat_map(|item| item.tests_of(member)).collect(),
            Self::Object(_) => vec![where_exists([vec![name], self.filters()].concat(), true)],
        }
    }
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
        });
    }
}
