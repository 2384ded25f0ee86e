//! A pending launch and a session as apps store them. Every later release must open these.
//!
//! Neither holds an endpoint, so whoever alters one cannot have the app's secret sent elsewhere.

use std::collections::BTreeMap;

use fhir_dsl_core::error::{Error, ErrorKind, Result};
use fhir_dsl_core::json;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::registration::Registration;
use crate::client::ClientCore;

pub(super) const FORMAT_VERSION: u32 = 1;

/// The server and the app that something stored belongs to.
#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Owner {
    pub server: String,
    pub client_id: String,
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct StoredLaunch {
    pub format_version: u32,
    pub owner: Owner,
    pub url: String,
    pub redirect_uri: String,
    pub scope: String,
    pub state: String,
    pub nonce: String,
    pub code_verifier: String,
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct StoredSession {
    pub format_version: u32,
    pub owner: Owner,
    pub tokens: Tokens,
    /// The other members of the token endpoint's answer: a string as its text, and any other value as JSON.
    pub context: BTreeMap<String, String>,
    pub user: Option<User>,
}

/// What a refresh changes.
#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Tokens {
    pub access_token: String,
    /// In seconds since 1970.
    pub expires_at: Option<u64>,
    pub refresh_token: Option<String>,
    pub scope: String,
}

/// From a checked `id_token`.
#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct User {
    pub issuer: String,
    pub subject: String,
    pub fhir_user: Option<String>,
}

impl Owner {
    pub fn of(app: &Registration) -> Self {
        Self { server: app.core.base.as_str().to_owned(), client_id: app.client_id.clone() }
    }

    pub fn check(&self, app: &Registration, what: &str) -> Result<()> {
        self.check_server(&app.core, what)?;
        if self.client_id != app.client_id {
            return Err(Error::new(ErrorKind::Config, format!("the {what} belongs to another client id")));
        }
        Ok(())
    }

    pub fn check_server(&self, core: &ClientCore, what: &str) -> Result<()> {
        if !core.is_known_as(&self.server) {
            return Err(Error::new(ErrorKind::Config, format!("the {what} belongs to another FHIR server")));
        }
        Ok(())
    }
}

pub(super) fn write(stored: &impl Serialize) -> String {
    serde_json::to_string(stored).expect("text and whole numbers can always be written")
}

pub(super) fn read<T: DeserializeOwned>(bytes: &[u8], what: &str) -> Result<T> {
    #[derive(Deserialize)]
    #[serde(rename_all = "camelCase")]
    struct Versioned {
        format_version: u32,
    }
    // serde's own errors quote values.
    let damaged = || Error::new(ErrorKind::Decode, format!("this is not a stored {what}, or it is damaged"));
    let text = json::text(bytes.into(), None).map_err(|_| damaged())?;
    match serde_json::from_str::<Versioned>(&text).map_err(|_| damaged())?.format_version {
        FORMAT_VERSION => serde_json::from_str(&text).map_err(|_| damaged()),
        other => Err(Error::new(
            ErrorKind::Decode,
            format!(
                "the stored {what} has the format version {other}, and this release of fhir-dsl reads {FORMAT_VERSION}"
            ),
        )),
    }
}
