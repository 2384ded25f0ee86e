//! Finding a FHIR server's authorization server, in its `.well-known/smart-configuration`.

use fhir_dsl_core::error::{Amend, Error, ErrorKind, Result};
use http::header::{ACCEPT, HeaderValue};
use url::Url;

use crate::client::ClientCore;
use crate::client::base::follow;
use crate::client::call::Call;

pub(super) struct Configuration {
    /// As it was written, for an assertion's `aud`.
    pub token_endpoint: String,
    /// Backend Services need neither of these, so a fault in one is an error only where it is used.
    pub authorization_endpoint: Result<Url>,
    pub jwks_uri: Result<Url>,
    pub issuer: Option<String>,
    /// Whether each callback names the issuer, by RFC 9207.
    pub callback_names_issuer: bool,
}

pub(super) async fn discover(core: &ClientCore) -> Result<Configuration> {
    fetch(core).await.map_err(|error| error.context("SMART discovery failed"))
}

async fn fetch(core: &ClientCore) -> Result<Configuration> {
    let url = core.base.join(".well-known/smart-configuration", "");
    let is_secure = url.scheme() == "https";
    // The client's own headers go along, since a gateway or a tenant may need them to answer.
    let mut call = Call { without_token: true, poll: false, ..Call::get(url) };
    call.headers.insert(ACCEPT, HeaderValue::from_static("application/json"));
    let mut response = core.send(call).await?;
    let document = core.document(&mut response)?;
    let root = document.root();
    let refuse = |why: String| response.add_context(Error::new(ErrorKind::UnexpectedResponse, why));
    let endpoint = |name: &str| {
        let text = root.get_str(name).ok().flatten().ok_or_else(|| refuse(format!("it has no `{name}`")))?;
        // Older versions of SMART allow a relative URL.
        let url = follow(&response.url, &text)?;
        if is_secure && url.scheme() != "https" {
            return Err(refuse(format!("its `{name}` is not https, and would be open to the network")));
        }
        Ok((if Url::parse(&text).is_ok() { text.into_owned() } else { url.to_string() }, url))
    };
    let names_issuer = root.get("authorization_response_iss_parameter_supported").ok().flatten();
    Ok(Configuration {
        token_endpoint: endpoint("token_endpoint")?.0,
        authorization_endpoint: endpoint("authorization_endpoint").map(|(_, url)| url),
        jwks_uri: endpoint("jwks_uri").map(|(_, url)| url),
        issuer: root.get_str("issuer").ok().flatten().map(Into::into),
        callback_names_issuer: names_issuer.is_some_and(|flag| flag.bool() == Ok(true)),
    })
}
