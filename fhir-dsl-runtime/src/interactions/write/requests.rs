//! Create, update, patch and delete, each as a request of its own.

use std::fmt;
use std::sync::Arc;

use fhir_dsl_core::error::Result;
use fhir_dsl_core::error::Written;
use fhir_dsl_core::model::Stored;
use fhir_dsl_core::model::stored::typed;
use fhir_dsl_core::model::{Resource, Version};
use fhir_dsl_core::seal::Seal;
use http::Method;

use super::change::{Change, Condition, tell_conflicts_apart};
use super::patch::Patch;
use super::traits::{Creatable, Updatable};
use super::written::Return;
use super::written::read_written;
use crate::client::offload::{offload, size_of};
use crate::client::request::Options;
use crate::client::{BoxFuture, Client, ClientCore, request_options};
use crate::search::Search;

impl<V: Version> Client<V> {
    /// Stores a new resource, under an id of the server's choosing. It is not sent again if it may have arrived.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::r4::Patient;
    ///
    /// let written = client.create(&Patient { active: Some(true), ..Default::default() }).await?;
    /// assert_eq!(client.read::<Patient>(written.id()).await?.active, Some(true));
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// A refusal has the server's reasons in `issues()`. `OutcomeUnknown` means that the answer was lost, so the
    /// resource may exist. With `if_none_exist` it is safe to try again.
    pub fn create<T: Creatable<Resource: Stored<Version = V>>>(&self, resource: &T) -> Create<T::Resource> {
        Create::new(self.core(), resource.to_sendable().and_then(|it| Change::create(&*it)))
    }

    /// Replaces the resource that has this one's id, or creates it there if the server allows that.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(r#"{"resourceType": "Patient", "id": "ann"}"#).start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::r4::Patient;
    ///
    /// let mut ann = client.read::<Patient>("ann").await?;
    /// ann.active = Some(true);
    /// assert_eq!(client.update(&ann).if_unchanged().await?.version(), Some("2"));
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// It fails if the resource has no id, and with `Conflict` if `if_unchanged` finds that someone else has written it
    /// since.
    pub fn update<T: Updatable<Resource: Stored<Version = V>>>(&self, resource: &T) -> Update<T::Resource> {
        Update::new(self.core(), resource.to_sendable().and_then(|it| Change::update(&*it)))
    }

    /// Replaces the one resource that `condition` matches, or creates it if there is none.
    pub fn update_where<T: Updatable<Resource: Resource<Version = V>>>(
        &self,
        condition: &Search<T::Resource, impl Sized, impl Sized>,
        resource: &T,
    ) -> Update<T::Resource> {
        Update::new(
            self.core(),
            resource.to_sendable().and_then(|it| Change::update_where(Condition::of(condition), &*it)),
        )
    }

    /// Changes part of a resource, by a [`JsonPatch`](super::JsonPatch) or a
    /// [`FhirPathPatch`](super::FhirPathPatch). It is not sent again if it may have arrived.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(r#"{"resourceType": "Patient", "id": "ann"}"#).start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::{JsonPatch, r4::Patient};
    ///
    /// client.patch::<Patient>("ann", &JsonPatch::new().add("/active", &true)).await?;
    /// assert_eq!(client.read::<Patient>("ann").await?.active, Some(true));
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// A refusal has the server's reasons in `issues()`. `OutcomeUnknown` means that the answer was lost, so the patch
    /// may have been applied.
    pub fn patch<R: Resource<Version = V>>(&self, id: impl AsRef<str>, patch: &impl Patch) -> Update<R> {
        let change = Change::by_id(Method::PATCH, R::RESOURCE_TYPE, id.as_ref());
        Update::new(self.core(), change.and_then(|change| change.patching(patch.content(V::schema(), Seal))))
    }

    /// Changes part of the one resource that `condition` matches.
    pub fn patch_where<R: Resource<Version = V>>(
        &self,
        condition: &Search<R, impl Sized, impl Sized>,
        patch: &impl Patch,
    ) -> Update<R> {
        let change = Change::by_condition(Method::PATCH, R::RESOURCE_TYPE, Condition::of(condition));
        Update::new(self.core(), change.and_then(|change| change.patching(patch.content(V::schema(), Seal))))
    }

    /// Deletes a resource.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(r#"{"resourceType": "Patient", "id": "ann"}"#).start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::{ErrorKind, r4::Patient};
    ///
    /// client.delete::<Patient>("ann").await?;
    /// assert_eq!(client.read::<Patient>("ann").await.unwrap_err().kind(), ErrorKind::Gone);
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// A refusal has the server's reasons in `issues()`. Many servers refuse while another resource refers to this one.
    pub fn delete<R: Resource<Version = V>>(&self, id: impl AsRef<str>) -> Delete {
        Delete { write: Write::new(self.core(), Change::by_id(Method::DELETE, R::RESOURCE_TYPE, id.as_ref())) }
    }

    /// Deletes the resource that `condition` matches. Given several matches, some servers refuse and some delete all.
    pub fn delete_where<R: Resource<Version = V>>(&self, condition: &Search<R, impl Sized, impl Sized>) -> Delete {
        let change = Change::by_condition(Method::DELETE, R::RESOURCE_TYPE, Condition::of(condition));
        Delete { write: Write::new(self.core(), change) }
    }
}

/// What the three have in common.
struct Write {
    core: Arc<ClientCore>,
    change: Result<Change>,
    options: Options,
}

impl Write {
    fn new(core: &Arc<ClientCore>, change: Result<Change>) -> Self {
        Self { core: Arc::clone(core), change, options: Options::default() }
    }

    fn then(self, option: impl FnOnce(Change) -> Result<Change>) -> Self {
        Self { change: self.change.and_then(option), ..self }
    }

    fn send(self) -> BoxFuture<'static, Result<Written>> {
        Box::pin(async move {
            let mut change = self.change?;
            let call = self.options.applied_to(change.take_call(&self.core)?)?;
            let answer = self.core.send(call).await;
            let response = answer.map_err(|error| tell_conflicts_apart(error, change.only_matches_can_fail()))?;
            offload(size_of(&response.body), move || read_written(&self.core, &change, response)).await
        })
    }
}

macro_rules! write_options {
    () => {
        request_options!(write.options);

        /// Allows a condition with `_filter`, `_text`, `_content` or `raw`. A server that drops such a parameter
        /// would write to the wrong records.
        pub fn allow_unchecked_filters(mut self) -> Self {
            self.write = self.write.then(Change::allow_unchecked);
            self
        }

        /// Says what the server should send back. By default that is up to the server.
        pub fn prefer(mut self, wanted: Return) -> Self {
            self.write.options.prefer(wanted.preference());
            self
        }
    };
}

macro_rules! typed_writes {
    ($($(#[$doc:meta])* $name:ident)*) => {$(
        $(#[$doc])*
        #[must_use = "a request does nothing until it is awaited"]
        pub struct $name<R> {
            write: Write,
            /// Kept as a value, so that awaiting needs no bound: writing a selected row is then one error, not two.
            typed: fn(Written) -> Written<R>,
        }

        impl<R> $name<R> {
            fn new(core: &Arc<ClientCore>, change: Result<Change>) -> Self
            where
                R: Stored,
            {
                Self { write: Write::new(core, change), typed }
            }

            write_options!();
        }

        impl<R: 'static> IntoFuture for $name<R> {
            type Output = Result<Written<R>>;
            type IntoFuture = BoxFuture<'static, Self::Output>;

            fn into_future(self) -> Self::IntoFuture {
                let (sent, typed) = (self.write.send(), self.typed);
                Box::pin(async move { sent.await.map(typed) })
            }
        }

        impl<R> fmt::Debug for $name<R> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }
    )*};
}

typed_writes! {
    /// A create, which gives a [`Written`].
    Create
    /// An update or a patch, which gives a [`Written`].
    Update
}

impl<R: Resource> Create<R> {
    /// Creates nothing if `condition` has a match, and gives that one instead: `If-None-Exist`.
    pub fn if_none_exist(self, condition: &Search<R, impl Sized, impl Sized>) -> Self {
        Self { write: self.write.then(|change| change.if_none_exist(Condition::of(condition))), ..self }
    }
}

impl<R> Update<R> {
    /// Fails with a conflict unless the stored version is this one, given as `3` or `W/"3"`: `If-Match`.
    pub fn if_match(self, version: impl AsRef<str>) -> Self {
        Self { write: self.write.then(|change| change.if_match(version.as_ref())), ..self }
    }

    /// [`if_match`](Self::if_match) with the version that the resource was read at, its `meta.versionId`.
    pub fn if_unchanged(self) -> Self {
        Self { write: self.write.then(Change::if_unchanged), ..self }
    }

    /// Fails with a conflict if the resource exists already: `If-None-Match: *`. Some servers ignore that and replace
    /// it, which is an error too; `create` with `if_none_exist` works on more of them.
    pub fn if_absent(self) -> Self {
        Self { write: self.write.then(Change::if_absent), ..self }
    }
}

/// A delete, which gives a [`Written`].
#[must_use = "a request does nothing until it is awaited"]
pub struct Delete {
    write: Write,
}

impl Delete {
    /// Fails with a conflict unless the stored version is this one, given as `3` or `W/"3"`: `If-Match`.
    pub fn if_match(self, version: impl AsRef<str>) -> Self {
        Self { write: self.write.then(|change| change.if_match(version.as_ref())) }
    }

    write_options!();
}

impl IntoFuture for Delete {
    type Output = Result<Written>;
    type IntoFuture = BoxFuture<'static, Self::Output>;

    fn into_future(self) -> Self::IntoFuture {
        self.write.send()
    }
}

impl fmt::Debug for Delete {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Delete").finish_non_exhaustive()
    }
}
