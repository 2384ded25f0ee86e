//! Clients that differ only in their credentials or headers, and share their connections.

use std::marker::PhantomData;
use std::sync::Arc;

use fhir_dsl_core::error::Result;
use http::HeaderMap;

use super::auth::{Auth, AuthProvider};
use super::call::{overlay, secret_header};
use super::{Client, ClientCore};

impl<V> Client<V> {
    /// A client with this one's settings, headers and connections, and these credentials in place of its own.
    ///
    /// It is cheap enough to make for each user, or for each request that your service handles.
    #[must_use]
    pub fn with_auth(&self, provider: impl AuthProvider) -> Self {
        self.sharing_connections(self.core.headers.clone(), Some(Arc::new(Auth::new(Box::new(provider)))))
    }

    /// A client with this one's settings, credentials and connections, and this header in place of any of that name.
    ///
    /// # Errors
    ///
    /// If HTTP cannot carry the name or the value.
    pub fn with_header(&self, name: impl AsRef<str>, value: impl AsRef<str>) -> Result<Self> {
        let mut headers = self.core.headers.clone();
        overlay(&mut headers, &HeaderMap::from_iter([secret_header(name.as_ref(), value.as_ref())?]));
        Ok(self.sharing_connections(headers, self.core.auth.clone()))
    }

    fn sharing_connections(&self, headers: HeaderMap, auth: Option<Arc<Auth>>) -> Self {
        let core = Arc::new_cyclic(|this| ClientCore {
            base: self.core.base.clone(),
            schema: self.core.schema,
            settings: self.core.settings.clone(),
            id_lists: Arc::clone(&self.core.id_lists),
            headers,
            auth,
            transport: Arc::clone(&self.core.transport),
            this: this.clone(),
        });
        Self { core, version: PhantomData }
    }
}
