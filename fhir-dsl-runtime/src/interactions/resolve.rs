//! Fetching the resource that a reference points at.

use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;

use fhir_dsl_core::error::{Amend, Error, ErrorKind, Result};
use fhir_dsl_core::json::{Document, MAX_DEPTH, Node};
use fhir_dsl_core::model::{CanReferTo, FromJson, ReferenceTargets, Resource, Version};
use fhir_dsl_core::seal::Seal;
use fhir_dsl_schema::rules::{ParsedReference, ResourceUrl, declared_type, escape, split_conditional};
use url::form_urlencoded;

use super::write::change::{refuse, resource_json, version_id};
use crate::client::call::{Call, Trust};
use crate::client::offload::{offload, size_of};
use crate::client::{BoxFuture, Client, ClientCore, OtherOrigin, base, content};
use crate::paging::{PageFetcher, PageResults};
use crate::request::encode::resource_path;
use crate::request::{CompiledRequest, Role, Settings};

impl<V: Version> Client<V> {
    /// Fetches what a reference points at. If FHIR allows the reference only one type of target, this gives that type,
    /// and otherwise an `AnyResource`.
    ///
    /// A reference that is a search (`Patient?identifier=…`), or that has only an identifier, must have exactly one
    /// match. A reference to another server is read there with no credentials, unless `other_origin` refuses that.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let records = r#"{"resourceType": "Organization", "id": "north", "name": "North Clinic"}
    /// # {"resourceType": "Patient", "id": "ann", "managingOrganization": {"reference": "Organization/north"}}"#;
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::r4::Patient;
    ///
    /// let ann = client.read::<Patient>("ann").await?;
    /// let clinic = client.resolve(&ann.managing_organization.unwrap()).await?;
    /// assert_eq!(clinic.name.as_deref(), Some("North Clinic"));
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// `NotFound` if there is no target, and `MultipleMatches` if a search finds several. `OtherOrigin` if the target
    /// is on another server and the client refuses those. It also fails if the reference has nothing to look up, such
    /// as only a `display` text, or if the request itself fails.
    pub fn resolve<T>(&self, reference: &V::Reference<T>) -> Resolve<V, T> {
        let (core, reference) = (Arc::clone(self.core()), V::reference_json(reference));
        Resolve { lookup: Lookup { core, reference, container: None }, targets: PhantomData }
    }
}

/// A request for the target of a reference whose targets are `T`.
#[must_use = "a request does nothing until it is awaited"]
pub struct Resolve<V, T> {
    lookup: Lookup,
    targets: PhantomData<fn() -> (V, T)>,
}

struct Lookup {
    core: Arc<ClientCore>,
    /// Both are JSON.
    reference: String,
    container: Option<String>,
}

impl<V: Version, T> Resolve<V, T> {
    /// Gives an `R`, which is one of the targets, and fails if the reference names another type.
    pub fn of_type<R: Resource<Version = V>>(self) -> Resolve<V, R>
    where
        T: CanReferTo<R>,
    {
        Resolve { lookup: self.lookup, targets: PhantomData }
    }

    /// Names the resource that holds the reference, so that one such as `#med` finds what that contains.
    pub fn within(mut self, container: &impl Resource<Version = V>) -> Self {
        self.lookup.container = Some(resource_json(container));
        self
    }
}

impl<V: Version, T: ReferenceTargets<V>> IntoFuture for Resolve<V, T> {
    type Output = Result<T::Resolved>;
    type IntoFuture = BoxFuture<'static, Self::Output>;

    fn into_future(self) -> Self::IntoFuture {
        let (lookup, wanted) = (self.lookup, T::only_type(Seal));
        let decode = |target: Document<'static>| Ok(T::Resolved::from_node(target.root(), "Resource")?);
        Box::pin(async move {
            let target = lookup.find(wanted).await?;
            offload(target.text().len(), move || decode(target)).await
        })
    }
}

impl Lookup {
    async fn find(self, wanted: Option<&str>) -> Result<Document<'static>> {
        let reference = Document::parse(self.reference.as_str(), MAX_DEPTH)?;
        let reference = reference.root();
        let check_type = |found: &str| match wanted.filter(|wanted| *wanted != found) {
            Some(wanted) => Err(refuse(format!("the reference points at a {found:.64}, not at a {wanted}"))),
            None => Ok(()),
        };
        let text = reference.get_str("reference")?.unwrap_or_default();
        if let Some((resource_type, query)) = split_conditional(self.core.schema, &text) {
            check_type(resource_type)?;
            return self
                .only_match(resource_type, form_urlencoded::parse(query.as_bytes()).into_owned().collect())
                .await;
        }
        match (ParsedReference::of(&text), reference.get("identifier")?) {
            (ParsedReference::Contained(id), _) => {
                let target = contained(self.container.as_deref(), id)?;
                check_type(&content::resource_type(target.root()).unwrap_or_default())?;
                Ok(target)
            }
            (ParsedReference::Resource(url), _) => {
                check_type(url.resource_type)?;
                self.read(&text, url).await
            }
            (ParsedReference::Opaque, Some(identifier)) => {
                let declared = reference.get_str("type")?;
                let resource_type = declared.as_deref().map(declared_type).or(wanted);
                let resource_type = resource_type
                    .ok_or_else(|| refuse("the reference has an identifier and no `type`; say which by `of_type`"))?;
                check_type(resource_type)?;
                self.by_identifier(resource_type, identifier).await
            }
            (ParsedReference::Opaque, None) if text.is_empty() => {
                Err(refuse("the reference has neither a `reference` nor an identifier"))
            }
            (ParsedReference::Opaque, None) => Err(refuse(
                "the reference names no type and id; one such as `urn:uuid:…` leads somewhere only in its own Bundle",
            )),
        }
    }

    async fn read(&self, text: &str, target: ResourceUrl<'_>) -> Result<Document<'static>> {
        let call = if target.base.is_empty() || self.core.is_known_as(target.base) {
            Call::get(self.core.base.join(&resource_path(target.resource_type, target.id, target.version)?, ""))
        } else {
            on_another_server(&self.core, text)?
        };
        let mut response = self.core.send(call).await?;
        let (core, resource_type) = (Arc::clone(&self.core), target.resource_type.to_owned());
        let found = offload(size_of(&response.body), move || core.resource(&mut response, &resource_type)).await?;
        if target.version.zip(version_id(found.root())).is_some_and(|(asked, sent)| asked != sent) {
            return Err(Error::new(
                ErrorKind::UnexpectedResponse,
                "the server sent another version than the reference names",
            ));
        }
        Ok(found)
    }

    async fn by_identifier(&self, resource_type: &str, identifier: Node<'_>) -> Result<Document<'static>> {
        let resource_type = self.core.schema.resource_name(resource_type);
        let resource_type = resource_type.ok_or_else(|| refuse("the reference's `type` is not a resource type"))?;
        let (system, value) = (identifier.get_str("system")?, identifier.get_str("value")?);
        let value = value.ok_or_else(|| refuse("the reference's identifier has no value"))?;
        let token = format!("{}|{}", escape(system.as_deref().unwrap_or_default()), escape(&value));
        let found = self.only_match(resource_type, vec![("identifier".into(), token)]).await?;
        let is_same = |own: Node<'_>| {
            own.get_str("system") == Ok(system.clone()) && own.get_str("value") == Ok(Some(value.clone()))
        };
        // Some types have one identifier and not a list, and R4's documents have a master identifier too.
        let lists = found.root().pick(["identifier", "masterIdentifier"])?;
        let has_it = |list: Node<'_>| list.items().map_or_else(|_| is_same(list), |items| items.flatten().any(is_same));
        if !lists.into_iter().flatten().any(has_it) {
            let message = "the server sent a resource that lacks the reference's identifier";
            return Err(Error::new(ErrorKind::IgnoredFilter, message));
        }
        Ok(found)
    }

    async fn only_match(
        &self,
        resource_type: &'static str,
        filters: Vec<(String, String)>,
    ) -> Result<Document<'static>> {
        if filters.is_empty()
            || filters.iter().any(|(name, value)| Role::of(name) != Role::Filter || value.trim().is_empty())
        {
            return Err(refuse("a conditional reference must have filters, each with a value, and nothing else"));
        }
        let request = CompiledRequest::new(resource_type.into(), filters, None, Settings::default());
        let fetcher = PageFetcher::search(&self.core, Ok(request.clone()), Ok(request), None);
        let mut pages = PageResults::new(fetcher, move |fetcher, page| {
            let mut matches = Vec::new();
            fetcher.take_entries(&page, &mut |entry, is_new| {
                let resource =
                    entry.get("resource")?.filter(|it| content::resource_type(*it).as_deref() == Some(resource_type));
                matches
                    .extend(resource.filter(|_| is_new && matches.len() < 2).map(|resource| resource.raw().to_owned()));
                Ok(())
            })?;
            Ok(Some((matches, page.total())))
        });
        let mut only = None;
        while let Some((matches, total)) = pages.next().await.transpose()? {
            if usize::from(only.is_some()) + matches.len() > 1 || total.is_some_and(|total| total > 1) {
                return Err(Error::new(
                    ErrorKind::MultipleMatches,
                    format!("the reference matches more than one {resource_type}"),
                ));
            }
            only = only.or(matches.into_iter().next());
        }
        let only =
            only.ok_or_else(|| Error::new(ErrorKind::NotFound, format!("the reference matches no {resource_type}")))?;
        Ok(Document::parse(only, self.core.settings.max_depth)?)
    }
}

/// The resource with this id in `container`. With no id, that is the container itself.
#[inline]
pub(super) fn contained(container: Option<&str>, id: &str) -> Result<Document<'static>> {
    let container =
        container.ok_or_else(|| refuse("it points at a contained resource; give the container to `within`"))?;
    let container = Document::parse(container.to_owned(), usize::MAX)?;
    if id.is_empty() {
        return Ok(container);
    }
    let resources = container.root().get("contained")?.map(Node::items).transpose()?.into_iter().flatten().flatten();
    match resources.filter(|it| it.get_str("id").is_ok_and(|own| own.as_deref() == Some(id))).collect::<Vec<_>>()[..] {
        [target] => Ok(Document::parse(target.raw().to_owned(), usize::MAX)?),
        [] => Err(Error::new(ErrorKind::NotFound, "the container holds no resource with that id")),
        _ => Err(Error::new(ErrorKind::MultipleMatches, "the container holds several resources with that id")),
    }
}

/// A GET of a URL that a resource holds, with no credentials. It is never rebased: our record of that id is another one.
#[inline]
pub(super) fn on_another_server(core: &ClientCore, url: &str) -> Result<Call> {
    let url = base::http_url(url).map_err(|why| refuse(format!("its URL {why}")))?;
    if core.settings.other_origin == OtherOrigin::Refuse {
        let message = format!(
            "it is on another server, at {}, and `other_origin` is set to refuse that",
            url.origin().ascii_serialization()
        );
        return Err(
            Error::new(ErrorKind::OtherOrigin, message).advise("if that is this server, name it by `base_alias`")
        );
    }
    // This drops any user and password that the URL holds.
    Ok(Call { trust: Trust::Nowhere, poll: false, ..Call::get(base::follow(&url, url.as_str())?) })
}

impl<V, T> fmt::Debug for Resolve<V, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Resolve").finish_non_exhaustive()
    }
}
