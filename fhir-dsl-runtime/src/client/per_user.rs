//! Clients that differ only in their credentials, headers or time-out, and share their connections.

use std::marker::PhantomData;
use std::sync::Arc;
use std::time::Duration;

use fhir_dsl_core::error::Result;
use http::{HeaderMap, HeaderName, HeaderValue};

use super::auth::{Auth, AuthProvider};
use super::call::{overlay, secret_header};
use super::{Client, ClientCore};

impl<V> Client<V> {
    /// A client with this one's settings, headers and connections, and these credentials in place of its own.
    ///
    /// It is cheap enough to make for each user, or for each request that your service handles.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::auth::Credentials;
    ///
    /// let as_ann = client.with_auth(Credentials::bearer("anns-token")?);
    /// as_ann.get("Patient").await?;
    /// assert_eq!(sandbox.requests()[0].header("authorization"), Some("Bearer anns-token"));
    /// # Ok(()) }
    /// ```
    #[must_use]
    pub fn with_auth(&self, provider: impl AuthProvider) -> Self {
        let auth = Some(Arc::new(Auth::new(Box::new(provider))));
        Self { core: self.core.changed(|core| core.auth = auth), version: PhantomData }
    }

    /// A client with this one's settings, credentials and connections, and this header in place of any of that name.
    ///
    /// # Errors
    ///
    /// If HTTP cannot carry the name or the value.
    pub fn with_header(&self, name: impl AsRef<str>, value: impl AsRef<str>) -> Result<Self> {
        let header = HeaderMap::from_iter([secret_header(name.as_ref(), value.as_ref())?]);
        Ok(Self { core: self.core.changed(|core| overlay(&mut core.headers, &header)), version: PhantomData })
    }
}

impl ClientCore {
    pub fn for_search(&self, headers: &[(HeaderName, HeaderValue)], timeout: Option<Duration>) -> Arc<Self> {
        self.changed(|core| {
            headers.iter().for_each(|(name, value)| _ = core.search_headers.append(name, value.clone()));
            core.settings.timeout = timeout.unwrap_or(core.settings.timeout);
        })
    }

    fn changed(&self, change: impl FnOnce(&mut Self)) -> Arc<Self> {
        let mut core = self.clone();
        change(&mut core);
        Arc::new_cyclic(|this| Self { this: this.clone(), ..core })
    }
}
