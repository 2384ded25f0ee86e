//! The Parameters that a terminology operation is sent, and what all five requests have in common.

use std::sync::Arc;

use fhir_dsl_core::error::{Error, Result};
use fhir_dsl_core::json::{Node, write_string};
use fhir_dsl_schema::rules::split_canonical;
use http::Method;

use crate::client::ClientCore;
use crate::client::call::{Call, Effect, FHIR_JSON};
use crate::client::offload::{offload, size_of};
use crate::client::request::Options;
use crate::interactions::write::change::refuse;

#[derive(Clone)]
pub(super) struct Inputs {
    pub core: Arc<ClientCore>,
    /// Each name, and the member of JSON that holds its value.
    parameters: Vec<(&'static str, String)>,
    mistake: Option<Error>,
    pub options: Options,
}

impl Inputs {
    #[inline]
    pub fn new(core: &Arc<ClientCore>) -> Self {
        Self { core: Arc::clone(core), parameters: Vec::new(), mistake: None, options: Options::default() }
    }

    /// Sets a parameter, such as `valueBoolean` to `true`, in place of any of that name.
    #[inline]
    pub fn json(&mut self, name: &'static str, member: &str, json: &str) {
        self.parameters.retain(|(earlier, _)| *earlier != name);
        self.add(name, member, json);
    }

    #[inline]
    pub fn add(&mut self, name: &'static str, member: &str, json: &str) {
        self.parameters.push((name, format!(r#""{member}":{json}"#)));
    }

    #[inline]
    pub fn text(&mut self, name: &'static str, member: &str, text: &str) {
        let json = self.quoted(name, text);
        self.json(name, member, &json);
    }

    /// Sets a URL, and the version that follows its `|`.
    #[inline]
    pub fn canonical(&mut self, name: &'static str, version_name: &'static str, canonical: &str) {
        let (url, version) = split_canonical(canonical);
        self.text(name, "valueUri", url);
        self.parameters.retain(|(earlier, _)| *earlier != version_name);
        version.into_iter().for_each(|version| self.text(version_name, "valueString", version));
    }

    #[inline]
    pub fn quoted(&mut self, name: &str, text: &str) -> String {
        if text.trim().is_empty() {
            self.mistake
                .get_or_insert_with(|| refuse(format!("the value of `{name}` is blank, and a server would ignore it")));
        }
        let mut json = String::new();
        write_string(&mut json, text);
        json
    }

    /// Posts them to `path`, which keeps codes out of access logs, and reads the resource that comes back.
    pub async fn send<T: Send + 'static>(
        self,
        path: &str,
        answer_type: &'static str,
        read: impl FnOnce(Node<'_>) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let Self { core, parameters, mistake, options } = self;
        mistake.map_or(Ok(()), Err)?;
        let parameters: Vec<String> =
            parameters.iter().map(|(name, value)| format!(r#"{{"name":"{name}",{value}}}"#)).collect();
        // These operations change nothing, so they are retried as reads are.
        let mut call = Call { effect: Effect::None, ..Call::new(Method::POST, core.base.join(path, "")) };
        call.set_body(FHIR_JSON, format!(r#"{{"resourceType":"Parameters","parameter":[{}]}}"#, parameters.join(",")));
        let mut response = core.send(options.applied_to(call)?).await?;
        offload(size_of(&response.body), move || {
            read(core.resource(&mut response, answer_type)?.root()).map_err(|error| response.add_context(error))
        })
        .await
    }
}

/// Options, `Debug` and `IntoFuture` for a request that has the field `inputs` and an async `send`.
macro_rules! terminology_request {
    ($name:ident -> $answer:ty) => {
        impl $name {
            crate::client::request_options!(inputs.options);
        }

        impl IntoFuture for $name {
            type Output = fhir_dsl_core::error::Result<$answer>;
            type IntoFuture = crate::client::BoxFuture<'static, Self::Output>;

            #[inline]
            fn into_future(self) -> Self::IntoFuture {
                Box::pin(self.send())
            }
        }

        impl std::fmt::Debug for $name {
            #[inline]
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }
    };
}
pub(super) use terminology_request;
