//! The names, beside its id, by which a reference can lead to a resource.

use std::borrow::Cow;

use crate::json::{JsonError, Node};

/// A canonical's URL and version, or an identifier's system and value. A part that is missing is empty.
pub type Pair<'p> = (Cow<'p, str>, Cow<'p, str>);

/// The values of a member, whether it is a list or not.
pub fn values<'p>(object: Node<'p>, name: &str) -> impl Iterator<Item = Node<'p>> + use<'p> {
    let member = object.get(name).ok().flatten();
    let items = member.and_then(|member| member.items().ok());
    member.filter(|_| items.is_none()).into_iter().chain(items.into_iter().flatten().flatten())
}

pub fn system_and_value(identifier: Node<'_>) -> Result<Pair<'_>, JsonError> {
    Ok((identifier.get_str("system")?.unwrap_or_default(), identifier.get_str("value")?.unwrap_or_default()))
}

pub fn identifiers_of(resource: Node<'_>) -> Vec<Pair<'_>> {
    let identifiers = values(resource, "identifier").filter_map(|identifier| system_and_value(identifier).ok());
    identifiers.filter(|(_, value)| !value.is_empty()).collect()
}

/// A canonical resource answers to its URL with and without its version.
pub fn canonicals_of(resource: Node<'_>) -> Vec<Pair<'_>> {
    let text = |name| resource.get_str(name).ok().flatten();
    let Some(url) = text("url") else { return Vec::new() };
    text("version").into_iter().chain([Cow::Borrowed("")]).map(|version| (url.clone(), version)).collect()
}
