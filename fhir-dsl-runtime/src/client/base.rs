//! The base URL, and where links lead when seen from it.

use fhir_dsl_core::error::{Error, ErrorKind, Result};
use fhir_dsl_schema::Schema;
use url::{Host, Position, Url};

/// An HTTP URL with no user, query or fragment, and no slash after its last segment.
#[derive(Clone)]
pub(crate) struct Base(Url);

impl Base {
    pub fn parse(text: &str) -> Result<Self> {
        // The text is never quoted back: it may hold a password.
        let refuse = |why: &str| Error::new(ErrorKind::Config, format!("the base URL {why}"));
        let mut url = http_url(text).map_err(|why| refuse(&format!("{why}; write it as https://example.org/fhir")))?;
        if !url.username().is_empty() || url.password().is_some() {
            return Err(refuse("holds a user or a password; give them to `ClientBuilder::basic` instead"));
        }
        if url.query().is_some() || url.fragment().is_some() {
            return Err(refuse("has a `?` or a `#`; end it where the resource type would start"));
        }
        let path = url.path().trim_end_matches('/').to_owned();
        url.set_path(&path);
        Ok(Self(url))
    }

    pub fn as_str(&self) -> &str {
        self.0.as_str().trim_end_matches('/')
    }

    fn path(&self) -> &str {
        self.0.path().trim_end_matches('/')
    }

    pub fn is_loopback(&self) -> bool {
        match self.0.host() {
            Some(Host::Domain(name)) => name == "localhost",
            Some(Host::Ipv4(address)) => address.is_loopback(),
            Some(Host::Ipv6(address)) => address.is_loopback(),
            None => false,
        }
    }

    /// Whether `url` has the base URL's scheme, host and port.
    pub fn is_origin_of(&self, url: &Url) -> bool {
        self.0.origin() == url.origin()
    }

    /// The URL of a path under the base. Both parts are percent-encoded already, and either may be empty.
    pub fn join(&self, path: &str, query: &str) -> Url {
        let mut url = self.0.clone();
        if !path.is_empty() {
            url.set_path(&format!("{}/{path}", self.path()));
        }
        url.set_query(Some(query).filter(|query| !query.is_empty()));
        url
    }

    /// What follows the base path in `path`, if it starts there.
    fn strip<'a>(&self, path: &'a str) -> Option<&'a str> {
        path.strip_prefix(self.path()).filter(|rest| rest.is_empty() || rest.starts_with('/'))
    }

    /// Where a server's `link` leads, given the URL whose answer held it.
    ///
    /// Servers mean `Patient?p=2`, and often `/Patient?p=2`, to start at the base, which is not how a browser reads
    /// them.
    pub fn resolve(&self, link: &str, from: Option<&Url>, schema: &Schema) -> Result<Url> {
        let link = link.trim();
        let from = from.unwrap_or(&self.0);
        let (path, query) = link.split('#').next().map_or(("", ""), |link| link.split_once('?').unwrap_or((link, "")));
        let first_segment = path.trim_start_matches('/').split('/').next().unwrap_or_default();
        if path.starts_with("//") || path.starts_with('.') || first_segment.ends_with(':') || !self.is_origin_of(from) {
            return follow(from, link);
        }
        Ok(match path.strip_prefix('/') {
            None if path.is_empty() => {
                let mut url = follow(from, link)?;
                if let Some(searched) = from.path().strip_suffix("/_search") {
                    url.set_path(searched);
                }
                url
            }
            None if Url::parse(link).is_ok() => follow(from, link)?,
            None => self.join(path, query),
            Some(rest) if self.strip(path).is_none() && (rest.is_empty() || starts_api(first_segment, schema)) => {
                self.join(rest, query)
            }
            Some(_) => follow(from, link)?,
        })
    }

    /// The same request at the base URL. A proxy may hide another base path too, so the path is cut where FHIR's
    /// starts.
    pub fn rebase(&self, url: &Url, schema: &Schema) -> Url {
        let (path, query) = (url.path(), url.query().unwrap_or_default());
        let segments: Vec<&str> = path.split('/').collect();
        let is_under_base = !self.path().is_empty() && self.strip(path).is_some();
        match segments.iter().position(|segment| starts_api(segment, schema)) {
            Some(start) if !is_under_base => self.join(&segments[start..].join("/"), query),
            // HAPI's next link is its base with only a query.
            None if !is_under_base && (path == "/" || query.contains("_getpages=")) => self.join("", query),
            _ => {
                let mut rebased = self.join("", query);
                rebased.set_path(path);
                rebased
            }
        }
    }
}

fn starts_api(segment: &str, schema: &Schema) -> bool {
    segment.starts_with(['$', '_']) || segment == "metadata" || schema.resource_name(segment).is_some()
}

/// An absolute `http` or `https` URL, or the end of a sentence that says why not.
pub(crate) fn http_url(text: &str) -> Result<Url, String> {
    match Url::parse(text) {
        Ok(url) if matches!(url.scheme(), "http" | "https") => Ok(url),
        Ok(_) | Err(url::ParseError::RelativeUrlWithoutBase) => Err("does not start with https:// or http://".into()),
        Err(error) => Err(format!("is not a URL ({error})")),
    }
}

/// Where `reference` leads from `from` by the web's own rules, as a redirect's `Location` does.
pub(crate) fn follow(from: &Url, reference: &str) -> Result<Url> {
    let refuse = |why: String| Error::new(ErrorKind::UnexpectedResponse, format!("the link {why}"));
    let joined = from.join(reference).map_err(|error| refuse(format!("is not a URL ({error})")))?;
    let mut url = http_url(joined.as_str()).map_err(refuse)?;
    url.set_fragment(None);
    _ = url.set_username("");
    _ = url.set_password(None);
    Ok(url)
}

/// The part of a URL that may be logged: search values and signatures are in the query, and session ids after a `;`.
pub(crate) fn shown(url: &Url) -> &str {
    url[..Position::AfterPath].split([';', '&']).next().unwrap_or_default()
}

/// The decoded names of the parameters in `query`.
pub(crate) fn parameter_names(query: &str) -> Vec<String> {
    url::form_urlencoded::parse(query.as_bytes()).map(|(name, _)| name.into_owned()).collect()
}
