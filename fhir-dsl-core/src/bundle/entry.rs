//! One entry of a Bundle: which resource it holds, and why it is there.

use std::borrow::Cow;
use std::fmt;
use std::ops::ControlFlow;

use crate::json::{JsonError, Node};

/// A resource on the page.
pub(crate) struct Entry<'p> {
    pub resource: Node<'p>,
    pub resource_type: Cow<'p, str>,
    pub id: Option<Cow<'p, str>>,
    pub full_url: Option<Node<'p>>,
    pub mode: Mode,
}

/// An entry's `search.mode`.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Mode {
    Match,
    Include,
    Outcome,
    Unmarked,
}

/// An entry that cannot be read, with its mode if that much is known.
pub(crate) struct BrokenEntry {
    pub mode: Mode,
    pub error: JsonError,
}

impl<'p> Entry<'p> {
    /// Reads an item of `Bundle.entry`. It is `None` if it only asks for a deletion, as in a saved transaction.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn read(entry: Node<'p>) -> Result<Option<Self>, BrokenEntry> {
        let broken = |mode| move |error| BrokenEntry { mode, error };
        let [full_url, resource, search] =
            entry.pick(["fullUrl", "resource", "search"]).map_err(broken(Mode::Unmarked))?;
        let mode = match search {
            // Nearly every server writes one of these two, to the letter.
            Some(search) if search.raw().as_bytes().as_array() == Some(br#"{"mode":"match"}"#) => Mode::Match,
            Some(search) if search.raw().as_bytes().as_array() == Some(br#"{"mode":"include"}"#) => Mode::Include,
            Some(search) => {
                read_mode(search).map_err(|error| error.within("search")).map_err(broken(Mode::Unmarked))?
            }
            None => Mode::Unmarked,
        };
        match resource {
            Some(resource) => match Self::of(resource) {
                Ok(entry) => Ok(Some(Self { full_url, mode, ..entry })),
                Err(error) => Err(BrokenEntry { mode, error: error.within("resource") }),
            },
            None => {
                why_empty(entry).map_or(Ok(None), |problem| Err(BrokenEntry { mode, error: JsonError::new(problem) }))
            }
        }
    }

    /// A resource by itself. It reads no further than the type and id, which nearly always come first.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn of(resource: Node<'p>) -> Result<Self, JsonError> {
        let (mut resource_type, mut id) = (None, None);
        resource.visit(
            #[inline(always)]
            |name, value| {
                match name {
                    b"resourceType" => resource_type = Some(value),
                    b"id" => id = Some(value),
                    _ => {}
                }
                Ok(if resource_type.is_some() && id.is_some() {
                    ControlFlow::Break(())
                } else {
                    ControlFlow::Continue(())
                })
            },
        )?;
        let resource_type = text(resource_type, "resourceType")?;
        let resource_type = resource_type.ok_or_else(|| JsonError::new("this resource has no `resourceType`"))?;
        Ok(Self { resource, resource_type, id: text(id, "id")?, full_url: None, mode: Mode::Match })
    }

    /// A member of its `meta`.
    pub fn meta(&self, name: &str) -> Option<Cow<'p, str>> {
        self.resource.get("meta").ok()??.get_str(name).ok()?
    }
}

/// What is wrong with an entry that has no resource.
#[cold]
fn why_empty(entry: Node<'_>) -> Option<String> {
    let inner = |outer, name| entry.get(outer).ok()??.get_str(name).ok()?;
    let has = |name| entry.get(name).is_ok_and(|member| member.is_some());
    let status = inner("response", "status").and_then(|status| status.get(..3)?.parse::<u16>().ok());
    match status {
        _ if has("resourceType") => Some("this is a resource, where an entry with a `resource` belongs".into()),
        Some(status @ 400..) => Some(format!("this entry has no resource, and the status {status}")),
        _ if inner("request", "method").is_some_and(|method| method == "DELETE") && !has("fullUrl") => None,
        _ => Some("this entry has no resource".into()),
    }
}

#[inline(always)]
fn text<'p>(value: Option<Node<'p>>, name: &str) -> Result<Option<Cow<'p, str>>, JsonError> {
    match value {
        Some(value) if !value.is_absent() => value.str().map(Some).map_err(|error| error.within(name)),
        _ => Ok(None),
    }
}

fn read_mode(search: Node<'_>) -> Result<Mode, JsonError> {
    match search.get_str("mode")?.as_deref() {
        Some("match") => Ok(Mode::Match),
        Some("include") => Ok(Mode::Include),
        Some("outcome") => Ok(Mode::Outcome),
        None => Ok(Mode::Unmarked),
        Some(_) => Err(JsonError::new("expected `match`, `include` or `outcome`").within("mode")),
    }
}

/// `Patient/1`, for messages.
impl fmt::Display for Entry<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.id {
            Some(id) => write!(f, "{:.64}/{id:.200}", self.resource_type),
            None => write!(f, "{:.64} with no id", self.resource_type),
        }
    }
}
