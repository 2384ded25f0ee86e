//! Getting an Attachment's bytes: from the attachment itself, from a URL, or out of a Binary.

use std::fmt;
use std::future::poll_fn;
use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll, ready};
use std::time::Duration;

use base64::Engine;
use base64::engine::general_purpose::STANDARD_PAD_INDIFFERENT;
use fhir_dsl_core::error::{Error, ErrorKind, Result};
use fhir_dsl_core::json::Node;
use fhir_dsl_core::model::{AttachmentParts, Resource, Version};
use futures_core::Stream;
use http::StatusCode;
use http::header::{ACCEPT, ACCEPT_ENCODING, HeaderValue};

use super::resolve::{contained, on_another_server};
use super::write::change::{refuse, resource_json};
use crate::client::call::Call;
use crate::client::offload::offload;
use crate::client::request::Options;
use crate::client::{Body, BoxFuture, Client, ClientCore, content, request_options};

impl<V: Version> Client<V> {
    /// Gets an attachment's bytes: its own `data`, or else what its `url` leads to, which may be a Binary.
    ///
    /// Only the base URL's origin gets credentials.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let records = r#"{"resourceType": "Binary", "id": "note", "contentType": "text/plain",
    /// # "data": "U2VlbiB0b2RheS4="}"#;
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::r4::Attachment;
    ///
    /// let note = Attachment { url: Some("Binary/note".into()), ..Default::default() };
    /// assert_eq!(client.attachment(&note).await?, b"Seen today.");
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// `Decode` if `data` is not base64. `UnexpectedResponse` if the content's length is not the attachment's `size`,
    /// or if the URL leads to a resource that is not a Binary. `Limit` if the content is larger than the client's
    /// `max_body_size`. It also fails if there is neither `data` nor `url`, or if the request itself fails.
    pub fn attachment(&self, attachment: &V::Attachment) -> Download {
        let (core, attachment) = (Arc::clone(self.core()), V::attachment_parts(attachment));
        Download { core, attachment, container: None, options: Options::default() }
    }
}

/// A request for an attachment, which gives its bytes, up to the client's `max_body_size`.
#[must_use = "a request does nothing until it is awaited"]
pub struct Download {
    core: Arc<ClientCore>,
    attachment: AttachmentParts,
    container: Option<String>,
    options: Options,
}

/// Content that is on its way.
struct Transfer {
    body: Body,
    /// The longest wait for each piece.
    timeout: Duration,
    /// `Attachment.size`
    size: Option<i64>,
    received: u64,
}

impl Download {
    /// Names the resource that holds the attachment, so that a URL such as `#pdf` finds the Binary that it contains.
    pub fn within(mut self, container: &impl Resource) -> Self {
        self.container = Some(resource_json(container));
        self
    }

    /// Whether content of another length than the attachment's `size` is an error. By default it is.
    #[inline]
    pub fn check_size(mut self, check: bool) -> Self {
        self.attachment.size.take_if(|_| !check);
        self
    }

    request_options!(options);

    /// Gives the bytes in pieces as they arrive, with no limit on their number. The time-out then holds for each piece.
    #[inline]
    pub fn stream(self) -> AttachmentStream {
        AttachmentStream(Some(Box::pin(async move { self.open().await?.next_piece().await })))
    }

    async fn open(self) -> Result<Transfer> {
        let (timeout, size) = (self.options.timeout.unwrap_or(self.core.settings.timeout), self.attachment.size);
        let body = match (&self.attachment.data, self.attachment.url.as_deref().map(str::trim)) {
            (Some(data), _) if !data.is_empty() => decoded(data)?.into(),
            (_, Some(url)) if url.starts_with('#') => {
                binary_data(contained(self.container.as_deref(), &url[1..])?.root())?.into()
            }
            (_, Some(url)) if !url.is_empty() => self.fetch(url).await?,
            _ => return Err(refuse("the attachment has neither `data` nor a `url`")),
        };
        Ok(Transfer { body, timeout, size, received: 0 })
    }

    async fn fetch(&self, url: &str) -> Result<Body> {
        let mut call = self.options.clone().applied_to(self.call(url)?)?;
        // Asked for a FHIR type, a server would wrap the content in a Binary, which cannot be streamed.
        call.headers.insert(ACCEPT, HeaderValue::from_static("*/*"));
        call.headers.insert(ACCEPT_ENCODING, HeaderValue::from_static("identity"));
        let timeout = self.core.timeout(&call);
        let mut response = self.core.open(call).await?;
        let mut body = std::mem::replace(&mut response.body, Vec::new().into());
        let mut response = response.with_body(Vec::new());
        let declared = self.attachment.content_type.as_deref().map(str::to_ascii_lowercase);
        let sent = response.content_type().unwrap_or_default().to_ascii_lowercase();
        let unexpected = |message: &str| Err(response.add_context(Error::new(ErrorKind::UnexpectedResponse, message)));
        if response.status != StatusCode::OK {
            return unexpected(&format!("the server answered {}, and not with the whole content", response.status));
        } else if sent == "text/html" && declared.as_ref().is_some_and(|declared| !declared.contains("html")) {
            return unexpected(
                "the server sent an HTML page, and the attachment is none; check that no proxy wants a login",
            );
        } else if sent.contains("fhir")
            && sent.contains("xml")
            && !declared.as_ref().is_some_and(|it| it.contains("xml"))
        {
            return unexpected("the server wrapped the content in a resource in XML, and only JSON is supported");
        }
        let may_be_binary = sent.contains("fhir") && sent.contains("json")
            || (sent == "application/json" && response.url.path().contains("/Binary/"));
        if !may_be_binary && response.header("content-encoding").is_none_or(|name| name == "identity") {
            return Ok(body);
        }
        let whole = tokio::time::timeout(timeout, content::read(&response.head, &mut body, &self.core.settings)).await;
        response.body =
            whole.unwrap_or_else(|_| Err(too_slow(timeout))).map_err(|error| response.add_context(error))?;
        let core = Arc::clone(&self.core);
        offload(response.body.len(), move || {
            let document = core.borrowed_document(&response).filter(|_| may_be_binary);
            let resource = document.as_ref().and_then(|it| Some((it.root(), content::resource_type(it.root())?)));
            let is_json = declared.is_some_and(|declared| declared.contains("json"));
            match resource {
                Some((resource, name)) if name == "Binary" || !is_json => {
                    binary_data(resource).map_err(|error| response.add_context(error))
                }
                _ => Ok(std::mem::take(&mut response.body)),
            }
        })
        .await
        .map(Body::from)
    }

    #[inline]
    fn call(&self, url: &str) -> Result<Call> {
        let core = &self.core;
        let url = core
            .base
            .resolve(url, None, core.schema)
            .map_err(|_| refuse("the attachment's `url` is not an HTTP URL"))?;
        let under = |base: &str| url.as_str().strip_prefix(base)?.strip_prefix('/');
        match core.base_urls().into_iter().find_map(under).map(|rest| rest.split_once('?').unwrap_or((rest, ""))) {
            Some((path, query)) => Ok(Call::get(core.base.join(path, query))),
            // Servers keep files beside their FHIR base too, behind the same login.
            None if core.base.is_origin_of(&url) => Ok(Call::get(url)),
            None => on_another_server(core, url.as_str()),
        }
    }
}

impl Transfer {
    /// It takes and gives back the transfer, so that a stream can own this future.
    async fn next_piece(mut self) -> Result<Option<(Vec<u8>, Self)>> {
        let piece =
            tokio::time::timeout(self.timeout, self.body.chunk()).await.map_err(|_| too_slow(self.timeout))??;
        self.received += piece.as_ref().map_or(0, |piece| piece.len() as u64);
        let differs = |size: &u64| self.received > *size || (piece.is_none() && self.received < *size);
        if let Some(size) = self.size.and_then(|size| u64::try_from(size).ok()).filter(differs) {
            let message = format!(
                "the attachment's `size` is {size} bytes, and {} came; if that `size` is wrong, use `check_size(false)`",
                self.received
            );
            return Err(Error::new(ErrorKind::UnexpectedResponse, message));
        }
        Ok(piece.map(|piece| (piece.into(), self)))
    }
}

#[inline]
fn too_slow(timeout: Duration) -> Error {
    Error::new(ErrorKind::Timeout, format!("the attachment's content did not come within {timeout:?} (`timeout`)"))
}

#[inline]
fn binary_data(resource: Node<'_>) -> Result<Vec<u8>> {
    let is_binary = content::resource_type(resource).is_some_and(|name| name == "Binary");
    let data = resource.get_str("data")?.filter(|_| is_binary);
    decoded(&data.ok_or_else(|| {
        Error::new(ErrorKind::UnexpectedResponse, "the attachment leads to a resource that is not a Binary with `data`")
    })?)
}

/// FHIR allows white space in base64.
#[inline]
fn decoded(base64: &str) -> Result<Vec<u8>> {
    let compact: Vec<u8> = base64.bytes().filter(|byte| !byte.is_ascii_whitespace()).collect();
    STANDARD_PAD_INDIFFERENT
        .decode(compact)
        .map_err(|_| Error::new(ErrorKind::Decode, "the attachment's `data` is not base64"))
}

impl IntoFuture for Download {
    type Output = Result<Vec<u8>>;
    type IntoFuture = BoxFuture<'static, Self::Output>;

    #[inline]
    fn into_future(self) -> Self::IntoFuture {
        let (limit, mut pieces, mut bytes) = (self.core.settings.max_body_size, self.stream(), Vec::new());
        Box::pin(async move {
            while let Some(piece) = pieces.next().await.transpose()? {
                if piece.len() > limit - bytes.len() {
                    let message =
                        format!("the attachment is larger than {limit} bytes (`max_body_size`); use `stream`");
                    return Err(Error::new(ErrorKind::Limit, message));
                }
                bytes.extend(piece);
            }
            Ok(bytes)
        })
    }
}

/// An attachment's bytes, in pieces. An error is its last item, and means that the pieces before it are not the whole.
#[must_use = "a stream does nothing until it is polled"]
pub struct AttachmentStream(Option<NextPiece>);

type NextPiece = BoxFuture<'static, Result<Option<(Vec<u8>, Transfer)>>>;

impl AttachmentStream {
    /// The next piece. This needs no extension trait, and loses nothing if it is cancelled.
    pub async fn next(&mut self) -> Option<Result<Vec<u8>>> {
        poll_fn(|cx| Pin::new(&mut *self).poll_next(cx)).await
    }
}

impl Stream for AttachmentStream {
    type Item = Result<Vec<u8>>;

    #[inline]
    fn poll_next(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<Self::Item>> {
        let Some(coming) = &mut self.0 else { return Poll::Ready(None) };
        let next = ready!(coming.as_mut().poll(cx));
        self.0 = None;
        Poll::Ready(next?.map(|(piece, transfer)| {
            self.0 = Some(Box::pin(transfer.next_piece()));
            Ok(piece)
        }))
    }
}

impl fmt::Debug for Download {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Download").finish_non_exhaustive()
    }
}

impl fmt::Debug for AttachmentStream {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("AttachmentStream").finish_non_exhaustive()
    }
}
