//! An app as one authorization server knows it, and its requests to the token endpoint.

use std::sync::Arc;
use std::time::Duration;

use fhir_dsl_core::error::Result;
use fhir_dsl_core::json::Document;
use secrecy::{ExposeSecret, SecretString};
use tokio::time::Instant;

use super::SigningKey;
use super::assertion::Signer;
use super::discovery::{Configuration, discover};
use crate::client::shared::{Runs, SingleFlight};
use crate::client::token::{Token, client_secret_basic, request_token, token_call, token_endpoint};
use crate::client::{BoxFuture, ClientCore};

/// How long a configuration is kept, so that a service which runs for months sees an endpoint move.
const CONFIGURATION_LIFETIME: Duration = Duration::from_secs(3600);

type Discovered = (Instant, Arc<Configuration>);

#[derive(Clone)]
pub(super) struct Registration {
    pub core: Arc<ClientCore>,
    pub client_id: String,
    pub proof: ClientProof,
    pub jwks_url: Option<String>,
    configuration: Arc<SingleFlight<Discovered>>,
}

/// How the app proves who it is.
#[derive(Clone)]
pub(super) enum ClientProof {
    None,
    Secret(SecretString),
    Key(Arc<SigningKey>),
}

impl Registration {
    pub fn new(core: &Arc<ClientCore>, client_id: String) -> Self {
        Self {
            core: Arc::clone(core),
            client_id,
            proof: ClientProof::None,
            jwks_url: None,
            configuration: Arc::default(),
        }
    }

    pub async fn configuration(&self) -> Result<Arc<Configuration>> {
        let is_current = |runs: &Runs<Discovered>| matches!(&runs.latest, Some(Ok((at, _))) if at.elapsed() < CONFIGURATION_LIFETIME);
        let fetch = || -> BoxFuture<'static, _> {
            let core = Arc::clone(&self.core);
            Box::pin(async move { Ok((Instant::now(), Arc::new(discover(&core).await?))) })
        };
        Ok(self.configuration.get(is_current, fetch).await?.1)
    }

    /// Sends a grant, and gives the token and the whole answer.
    pub async fn request_token(&self, grant: &[(&str, &str)]) -> Result<(Token, Document<'static>)> {
        let url = &self.configuration().await?.token_endpoint;
        let call = match &self.proof {
            ClientProof::None => token_call(token_endpoint(url)?, &[grant, &[("client_id", &self.client_id)]].concat()),
            ClientProof::Secret(secret) => {
                let mut call = token_call(token_endpoint(url)?, grant);
                call.headers.extend(client_secret_basic(&self.client_id, secret.expose_secret())?.headers().clone());
                call
            }
            ClientProof::Key(key) => {
                Signer { client_id: self.client_id.clone(), key: Arc::clone(key), jwks_url: self.jwks_url.clone() }
                    .token_call(url, grant)?
            }
        };
        request_token(&self.core, call).await
    }
}
