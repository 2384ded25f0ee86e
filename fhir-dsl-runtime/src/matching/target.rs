//! Reads where a reference points.

use super::subject::{Subject, Value};
use crate::testing::database::Database;

/// Where a literal reference or a canonical points.
#[derive(Clone, Copy)]
pub enum Link<'a> {
    Local { kind: &'static str, id: &'a str, version: Option<&'a str> },
    Contained(&'a str),
    Url { url: &'a str, version: Option<&'a str> },
}

impl Database {
    pub fn link<'a>(&self, value: &Value<'a>) -> Option<Link<'a>> {
        if let Some(kind) = self.schema.resource_name(value.ty) {
            return Some(Link::Local { kind, id: value.json.text_of("id")?, version: None });
        }
        let text = value.json.text().or(value.json.text_of("reference")).or(value.json.text_of("url"))?;
        Some(match text.split_once('|') {
            Some((url, version)) => Link::Url { url, version: Some(version) },
            None => self.parse_link(text),
        })
    }

    pub fn parse_link<'a>(&self, text: &'a str) -> Link<'a> {
        if let Some(id) = text.strip_prefix('#') {
            return Link::Contained(id);
        }
        let local = self.relative(text);
        let (path, version) =
            local.split_once("/_history/").map_or((local, None), |(path, number)| (path, Some(number)));
        let parts = path.split_once('/').filter(|(_, id)| !id.contains('/'));
        match parts.and_then(|(kind, id)| Some((self.schema.resource_name(kind)?, id))) {
            Some((kind, id)) => Link::Local { kind, id, version },
            None => Link::Url { url: text, version: None },
        }
    }

    /// The resource that `#id` names; `#` alone is the container.
    pub fn contained<'a>(&self, from: Subject<'a>, id: &str) -> Option<Subject<'a>> {
        let mut contained = from.container.get("contained").items().iter();
        let json =
            if id.is_empty() { from.container } else { contained.find(|json| json.text_of("id") == Some(id))? };
        Some(Subject { kind: self.kind_of(json)?, json, container: from.container })
    }
}

pub fn declared_type<'a>(reference: &Value<'a>) -> Option<&'a str> {
    reference.json.text_of("type")?.rsplit('/').next()
}
