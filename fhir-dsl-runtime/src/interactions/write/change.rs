//! One interaction with a resource, checked, and ready to go as a request or as a Bundle's entry.

use base64::Engine;
use fhir_dsl_core::error::{Amend, Error, ErrorKind, Result};
use fhir_dsl_core::json::{Document, JsonError, Node, write_string};
use fhir_dsl_core::model::{Resource, ToJson};
use http::Method;
use http::header::{HeaderName, HeaderValue, IF_MATCH, IF_NONE_MATCH};

use super::pending::pending_references;
use crate::client::ClientCore;
use crate::client::call::{Call, FHIR_JSON};
use crate::request::encode::checked_id;
use crate::search::Search;

pub(super) const JSON_PATCH: &str = "application/json-patch+json";
/// Our own JSON needs no guard against depth; the parser only wants a number.
const OWN_DEPTH: usize = 4096;

#[derive(Clone)]
pub(super) struct Change {
    pub method: Method,
    pub resource_type: String,
    /// The id that the request names, which a create and a conditional write do not.
    pub id: Option<String>,
    /// For a POST, `If-None-Exist`; otherwise the URL's query.
    pub condition: Option<Condition>,
    pub body: Option<Content>,
    /// The `meta.versionId` of the resource in the body.
    version: Option<String>,
    pub if_match: Option<String>,
    pub if_absent: bool,
    pub allows_unchecked: bool,
}

#[derive(Clone)]
pub struct Content {
    pub media_type: &'static str,
    pub json: String,
}

#[derive(Clone)]
pub(super) struct Condition {
    query: String,
    is_unchecked: bool,
}

pub(crate) fn refuse(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::InvalidQuery, message)
}

impl Condition {
    pub fn of<R: Resource, Row, Inc>(search: &Search<R, Row, Inc>) -> Result<Self> {
        let query = search.compile_condition()?.query();
        if search.has_filters() && search.has_left_out_filter() {
            return Err(refuse("part of the condition has the value `None`, so it would match more than was written"));
        }
        let is_cut = search.settings().limit.is_some() || search.settings().offset > 0;
        Self::checked(query, search.has_filters(), search.has_compartment(), is_cut)
            .map(|query| Self { query, is_unchecked: search.has_unchecked_filter() })
    }

    fn checked(query: String, has_filters: bool, has_compartment: bool, is_cut: bool) -> Result<String> {
        if !has_filters || query.is_empty() {
            Err(refuse("the condition has no filter, so it would match every resource of its type"))
        } else if has_compartment {
            Err(refuse("a condition cannot name a compartment; filter by the reference instead"))
        } else if is_cut {
            Err(refuse("a condition cannot have a `limit` or an `offset`: the server would act on every match"))
        } else {
            Ok(query)
        }
    }
}

impl Change {
    fn new(method: Method, resource_type: &str) -> Self {
        Self {
            method,
            resource_type: resource_type.to_owned(),
            id: None,
            condition: None,
            body: None,
            version: None,
            if_match: None,
            if_absent: false,
            allows_unchecked: false,
        }
    }

    pub fn by_id(method: Method, resource_type: &str, id: &str) -> Result<Self> {
        checked_id(id)?;
        Ok(Self { id: Some(id.to_owned()), ..Self::new(method, resource_type) })
    }

    pub fn by_condition(method: Method, resource_type: &str, condition: Result<Condition>) -> Result<Self> {
        Ok(Self { condition: Some(condition?), ..Self::new(method, resource_type) })
    }

    pub fn create(resource: &dyn ToJson) -> Result<Self> {
        Ok(Self { id: None, ..Self::carrying(Method::POST, resource)? })
    }

    pub fn update(resource: &dyn ToJson) -> Result<Self> {
        let change = Self::carrying(Method::PUT, resource)?;
        let Some(id) = &change.id else {
            let name = change.resource_type;
            let message = format!("this {name} has no id to update; use `create`, or `update_where` with a condition");
            return Err(Error::new(ErrorKind::Invalid, message));
        };
        checked_id(id)?;
        Ok(change)
    }

    pub fn update_where(condition: Result<Condition>, resource: &dyn ToJson) -> Result<Self> {
        Ok(Self { id: None, condition: Some(condition?), ..Self::carrying(Method::PUT, resource)? })
    }

    pub fn patching(self, patch: Result<Content>) -> Result<Self> {
        Ok(Self { body: Some(patch?), ..self })
    }

    fn carrying(method: Method, resource: &dyn ToJson) -> Result<Self> {
        let json = resource_json(resource);
        let document = Document::parse(json.as_str(), OWN_DEPTH)?;
        let root = document.root();
        let mut change = Self::new(method, &root.get_str("resourceType")?.unwrap_or_default());
        let name = &change.resource_type;
        if name.is_empty() || !name.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
            return Err(Error::new(ErrorKind::Invalid, "the `resourceType` is not made of letters and digits"));
        }
        if is_subsetted(root)? {
            let message = format!(
                "this {name} is tagged SUBSETTED: the server left elements out, and writing it would lose them; \
                 read it without `summary` or `elements`, or send a `patch`"
            );
            return Err(Error::new(ErrorKind::Invalid, message));
        }
        change.id = root.get_str("id")?.map(Into::into);
        change.version = version_id(root);
        change.body = Some(Content { media_type: FHIR_JSON, json });
        Ok(change)
    }

    pub fn if_none_exist(self, condition: Result<Condition>) -> Result<Self> {
        self.only_for("if_none_exist", &[Method::POST])?;
        Ok(Self { condition: Some(condition?), ..self })
    }

    pub fn if_match(self, version: &str) -> Result<Self> {
        self.only_for("if_match", &[Method::PUT, Method::PATCH, Method::DELETE])?;
        Ok(Self { if_match: Some(entity_tag(version)?), ..self })
    }

    pub fn if_unchanged(self) -> Result<Self> {
        self.only_for("if_unchanged", &[Method::PUT])?;
        let missing = "`if_unchanged` needs the resource's `meta.versionId`, and there is none; use `if_match`";
        let version = self.version.clone().ok_or_else(|| refuse(missing))?;
        self.if_match(&version)
    }

    pub fn if_absent(self) -> Result<Self> {
        self.only_for("if_absent", &[Method::PUT])?;
        Ok(Self { if_absent: true, ..self })
    }

    pub fn allow_unchecked(self) -> Result<Self> {
        Ok(Self { allows_unchecked: true, ..self })
    }

    fn only_for(&self, option: &str, methods: &[Method]) -> Result<()> {
        match methods.contains(&self.method) {
            true => Ok(()),
            false => Err(refuse(format!("`{option}` does not apply to a {}", self.method))),
        }
    }

    /// The condition as a query, once it is known to be allowed.
    fn query(&self) -> Result<Option<&str>> {
        match &self.condition {
            Some(condition) if condition.is_unchecked && !self.allows_unchecked => Err(refuse(
                "the condition uses `_filter`, `_text`, `_content` or `raw`, which some servers drop, so that the \
                 write would hit other records; if this server honours it, add `allow_unchecked_filters()`",
            )),
            condition => Ok(condition.as_ref().map(|condition| condition.query.as_str())),
        }
    }

    pub fn path(&self) -> Result<String> {
        Ok(match &self.id {
            Some(id) => format!("{}/{}", self.resource_type, checked_id(id)?),
            None => self.resource_type.clone(),
        })
    }

    /// What it writes, by id or by condition. Two changes with one target must not race.
    #[inline]
    pub fn target(&self) -> Option<String> {
        let by_condition = || Some(format!("{}?{}", self.resource_type, self.condition.as_ref()?.query));
        self.id.as_ref().map(|id| format!("{}/{id}", self.resource_type)).or_else(by_condition)
    }

    /// The references to pending entries in the body. A Bundle's are its own business.
    pub fn pending_references(&self) -> impl Iterator<Item = &str> {
        let body = self.body.as_ref().filter(|_| self.resource_type != "Bundle");
        body.into_iter().flat_map(|body| pending_references(&body.json))
    }

    /// The change as a request of its own. The body moves into it.
    pub fn take_call(&mut self, core: &ClientCore) -> Result<Call> {
        if self.pending_references().next().is_some() {
            return Err(refuse("the resource refers to a pending entry, so it must be in the same transaction"));
        }
        let (if_none_exist, query) =
            if self.method == Method::POST { (self.query()?, None) } else { (None, self.query()?) };
        let mut call = Call::new(self.method.clone(), core.base.join(&self.path()?, query.unwrap_or_default()));
        let preconditions = [
            (HeaderName::from_static("if-none-exist"), if_none_exist),
            (IF_MATCH, self.if_match.as_deref()),
            (IF_NONE_MATCH, self.if_absent.then_some("*")),
        ];
        for (name, value) in preconditions {
            if let Some(value) = value {
                call.headers.insert(name, header_value(value)?);
            }
        }
        if self.condition.is_some() && core.settings.strict_handling {
            call.prefer("handling=strict");
        }
        if let Some(body) = self.body.take() {
            call.set_body(body.media_type, body.json);
        }
        Ok(call)
    }

    /// Appends the change as a Bundle's entry.
    pub fn write_entry(&self, full_url: &str, out: &mut String) -> Result<()> {
        out.push('{');
        if let Some(body) = &self.body {
            out.push_str("\"fullUrl\":");
            write_string(out, full_url);
            out.push_str(",\"resource\":");
            if body.media_type == JSON_PATCH {
                // An entry can hold only a resource.
                out.push_str(&format!(r#"{{"resourceType":"Binary","contentType":"{JSON_PATCH}","data":""#));
                base64::prelude::BASE64_STANDARD.encode_string(&body.json, out);
                out.push_str("\"}");
            } else {
                out.push_str(&body.json);
            }
            out.push(',');
        }
        let (url, if_none_exist) = match self.query()? {
            Some(query) if self.method != Method::POST => (format!("{}?{query}", self.path()?), None),
            query => (self.path()?, query),
        };
        out.push_str("\"request\":{\"method\":");
        write_string(out, self.method.as_str());
        let members = [
            ("url", Some(url.as_str())),
            ("ifNoneMatch", self.if_absent.then_some("*")),
            ("ifMatch", self.if_match.as_deref()),
            ("ifNoneExist", if_none_exist),
        ];
        for (name, value) in members {
            if let Some(value) = value {
                out.push_str(&format!(",\"{name}\":"));
                write_string(out, value);
            }
        }
        out.push_str("}}");
        Ok(())
    }

    /// Whether a 412 with no telling issue code can only mean that the condition has several matches.
    pub fn only_matches_can_fail(&self) -> bool {
        self.condition.is_some() && self.if_match.is_none() && !self.if_absent
    }
}

/// Tells several matches from a stale version: FHIR gives both the status 412.
pub(super) fn tell_conflicts_apart(error: Error, only_matches_can_fail: bool) -> Error {
    let has_code = |code: &str| error.issues().iter().any(|issue| issue.code == code);
    let is_412 = error.status() == Some(412);
    let is_refusal = matches!(error.kind(), ErrorKind::Conflict | ErrorKind::Status);
    if is_refusal && (has_code("multiple-matches") || (is_412 && only_matches_can_fail)) {
        error.with_kind(ErrorKind::MultipleMatches).advise("the condition matches more than one resource")
    } else {
        error
    }
}

/// A resource's JSON.
pub(crate) fn resource_json(resource: &dyn ToJson) -> String {
    let mut json = String::new();
    resource.write_json(&mut json);
    json
}

pub(crate) fn version_id(resource: Node<'_>) -> Option<String> {
    Some(resource.get("meta").ok()??.get_str("versionId").ok()??.into_owned())
}

/// The tag's system has changed over the releases, and some servers put it among the security labels.
fn is_subsetted(resource: Node<'_>) -> Result<bool, JsonError> {
    let Some(meta) = resource.get("meta")? else { return Ok(false) };
    for codings in meta.pick(["tag", "security"])?.into_iter().flatten() {
        for coding in codings.items()? {
            if coding?.get_str("code")?.is_some_and(|code| code == "SUBSETTED") {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// A version id as FHIR's weak entity tag. One that is a tag already stays as it is.
pub(crate) fn entity_tag(version: &str) -> Result<String> {
    let bare = bare_version(version);
    if bare.is_empty() || bare.contains(|char: char| !char.is_ascii_graphic() || char == '"') {
        return Err(refuse("a version must be an id such as `3`, or an ETag such as `W/\"3\"`"));
    }
    Ok(if version.ends_with('"') || version == "*" { version.to_owned() } else { format!("W/\"{bare}\"") })
}

/// The version id in an entity tag.
pub(crate) fn bare_version(tag: &str) -> &str {
    tag.trim().trim_start_matches("W/").trim_matches('"')
}

/// It may hold search values, so `Debug` is told to hide it.
pub(crate) fn header_value(text: &str) -> Result<HeaderValue> {
    let mut value = HeaderValue::try_from(text).map_err(|_| refuse("a precondition holds a control character"))?;
    value.set_sensitive(true);
    Ok(value)
}
