//! Where a reference points, as seen from one set of records.

use fhir_dsl_schema::rules::{
    ParsedReference, ResourceUrl, declared_type, is_home, split_canonical, split_conditional,
};

use super::{Context, Record, Result, Value};

/// Where a literal reference or a canonical points.
#[allow(missing_docs)]
pub enum Target {
    /// To a resource of the set.
    Local { kind: &'static str, id: String, version: Option<String> },
    /// To the contained resource with this id.
    Contained(String),
    /// To another server, or to whichever resource has this canonical URL.
    Url { url: String, version: Option<String> },
}

impl Context<'_> {
    /// Where the text of a `Reference.reference` points.
    pub fn parse_target(self, text: &str) -> Target {
        match ParsedReference::of(text) {
            ParsedReference::Contained(id) => Target::Contained(id.to_owned()),
            ParsedReference::Resource(ResourceUrl { base, resource_type, id, version })
                if is_home(base, self.bases)
                    && let Some(kind) = self.schema.resource_name(resource_type) =>
            {
                Target::Local { kind, id: id.to_owned(), version: version.map(str::to_owned) }
            }
            _ => Target::Url { url: text.to_owned(), version: None },
        }
    }

    pub(super) fn target(self, value: &Value<'_>) -> Result<Option<Target>> {
        let node = value.node;
        if let Some(kind) = self.schema.resource_name(value.ty) {
            return Ok(node.text_of("id")?.map(|id| Target::Local { kind, id: id.into_owned(), version: None }));
        }
        let text = match node.primitive_text()?.or(node.text_of("reference")?) {
            None => node.text_of("url")?,
            text => text,
        };
        Ok(text.map(|text| match split_canonical(&text) {
            // A canonical URL is its resource's `url`, even if it looks like that of a resource on this server.
            (url, None) if value.ty != "canonical" || !url.contains(':') => self.parse_target(url),
            (url, version) => Target::Url { url: url.to_owned(), version: version.map(str::to_owned) },
        }))
    }

    /// The resource that `#id` names; `#` alone is the container.
    pub(super) fn contained<'r>(self, from: Record<'r>, id: &str) -> Result<Option<Record<'r>>> {
        for node in if id.is_empty() { vec![from.container] } else { from.container.children("contained")? } {
            if id.is_empty() || node.has("id", id)? {
                return Ok(self.type_of(node)?.map(|kind| Record { kind, node, ..from }));
            }
        }
        Ok(None)
    }

    /// Whether a reference is to a resource of this type, as far as the record that holds it tells.
    pub(super) fn points_at(self, value: &Value<'_>, kind: &str, record: Record<'_>) -> Result<bool> {
        Ok(match self.target(value)? {
            Some(Target::Local { kind: named, .. }) => named == kind,
            Some(Target::Contained(id)) => self.contained(record, &id)?.is_some_and(|target| target.kind == kind),
            _ if let Some(declared) = value.declared_type()? => declared == kind,
            // In files, one that does not name its type is kept, so that whoever follows it can report it.
            Some(Target::Url { url, .. })
                if self.records.as_scanned().is_some() && ResourceUrl::parse(&url).is_none() =>
            {
                split_conditional(self.schema, &url).is_none_or(|(named, _)| named == kind)
            }
            Some(Target::Url { url, .. }) => ResourceUrl::split(&url).resource_type == kind,
            // An identifier alone could be that of any type.
            None => !value.node.child("identifier")?.is_absent(),
        })
    }
}

impl Value<'_> {
    /// The type that a Reference says it points at.
    pub(super) fn declared_type(&self) -> Result<Option<String>> {
        Ok(self.node.text_of("type")?.map(|uri| declared_type(&uri).to_owned()))
    }
}
