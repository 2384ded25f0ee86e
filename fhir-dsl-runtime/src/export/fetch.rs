//! Streaming one file to disk, from where an earlier attempt stopped.

use std::fs::{self, File};
use std::io::Write;
use std::sync::Arc;

use fhir_dsl_core::error::{Amend, Error, ErrorKind, Result};
use fhir_dsl_core::files::disk::{self, failed};
use fhir_dsl_core::files::manifest::FileName;
use http::StatusCode;
use http::header::{CONTENT_LENGTH, HeaderValue, IF_RANGE, RANGE};

use super::inspect;
use super::listing::Listed;
use super::staging::{Stage, Staging};
use crate::client::ClientCore;
use crate::client::call::Call;
use crate::client::response::HttpResponse;
use crate::client::transport::Body;

/// The download of one file.
pub(super) struct Fetch<'a> {
    pub core: &'a ClientCore,
    pub staging: &'a Arc<Staging>,
    pub file: Listed,
    pub call: Call,
    pub on_bytes: &'a mut (dyn FnMut(usize) + Send),
}

/// The start of a file, which the server may be asked to go on from.
struct Part {
    length: u64,
    tag: String,
}

impl Fetch<'_> {
    /// Makes the file whole. An attempt that gets further than any before it is not counted against the retries.
    pub async fn run(mut self) -> Result<()> {
        let retry = self.core.settings.retry;
        let mut part = self.part().await?;
        let (mut failures, mut furthest) = (0, 0);
        loop {
            furthest = part.as_ref().map_or(0, |part| part.length).max(furthest);
            let (response, is_rest) = self.open(part).await?;
            let Err(error) = self.receive(response, is_rest).await else { return Ok(()) };
            if !matches!(error.kind(), ErrorKind::Transport | ErrorKind::Timeout) {
                return Err(if error.kind() == ErrorKind::Io { error } else { self.call.add_context(error) });
            }
            part = self.part().await?;
            failures = if part.as_ref().is_some_and(|part| part.length > furthest) { 1 } else { failures + 1 };
            if failures >= retry.attempts {
                return Err(self.call.add_context(error));
            }
            tracing::info!(failures, kind = ?error.kind(), "a file broke off, and will be asked for again");
            tokio::time::sleep(retry.back_off(failures)).await;
        }
    }

    async fn part(&mut self) -> Result<Option<Part>> {
        let name = self.file.name.clone();
        let find = move |staging: &Staging| {
            let length = fs::metadata(staging.path(&name, Stage::Part)).ok()?.len();
            let tag = fs::read_to_string(staging.path(&name, Stage::Tag)).ok()?;
            (length > 0).then_some(Part { length, tag })
        };
        self.staging.run(move |staging| Ok(find(staging))).await
    }

    /// Asks for the rest of `part`, or else for all of the file, and says whether it is the rest that comes.
    async fn open(&mut self, part: Option<Part>) -> Result<(HttpResponse<Body>, bool)> {
        if let Some(Part { length, tag }) = part
            && let Some(Ok(etag)) = tag.lines().next().map(HeaderValue::try_from)
            && let Ok(range) = HeaderValue::try_from(format!("bytes={length}-"))
        {
            let mut call = self.call.clone();
            call.headers.extend([(RANGE, range), (IF_RANGE, etag)]);
            match self.core.open(call).await {
                Ok(response) if response.status != StatusCode::PARTIAL_CONTENT => return Ok((response, false)),
                Ok(response) if is_rest(&response, length) && tag_of(&response) == Some(tag) => {
                    return Ok((response, true));
                }
                Err(error) if !matches!(error.status(), Some(400 | 412 | 416 | 501)) => {
                    return Err(error);
                }
                _ => {}
            }
        }
        Ok((self.core.open(self.call.clone()).await?, false))
    }

    async fn receive(&mut self, mut response: HttpResponse<Body>, is_rest: bool) -> Result<()> {
        if !is_rest && !matches!(response.status, StatusCode::OK | StatusCode::NO_CONTENT) {
            let message = format!("the server answered {} to a request for a whole file", response.status);
            return Err(Error::new(ErrorKind::UnexpectedResponse, message).with_status(response.status));
        }
        let (name, tag) = (self.file.name.clone(), tag_of(&response));
        let path = Arc::new(self.staging.path(&name, Stage::Part));
        let part = Arc::new(self.staging.run(move |staging| start(staging, &name, tag, is_rest)).await?);
        let timeout = self.core.settings.timeout;
        let silent =
            |_| Error::new(ErrorKind::Timeout, format!("no more of the file came for {timeout:?} (`timeout`)"));
        while let Some(chunk) = tokio::time::timeout(timeout, response.body.chunk()).await.map_err(silent)?? {
            let (part, path, length) = (Arc::clone(&part), Arc::clone(&path), chunk.len());
            self.staging.run(move |_| (&*part).write_all(&chunk).map_err(failed("write", &path))).await?;
            (self.on_bytes)(length);
        }
        drop(part);
        let (file, has_length) = (self.file.clone(), response.header(CONTENT_LENGTH.as_str()).is_some());
        self.staging.run(move |staging| inspect::finish(staging, &file, has_length)).await
    }
}

fn start(staging: &Staging, name: &FileName, tag: Option<String>, is_rest: bool) -> Result<File> {
    let (path, tag_path) = (staging.path(name, Stage::Part), staging.path(name, Stage::Tag));
    if is_rest {
        return File::options().append(true).open(&path).map_err(failed("write", &path));
    }
    // In this order, no crash leaves a tag beside the bytes of another version.
    disk::remove(&tag_path)?;
    let part = disk::create(&path)?;
    if let Some(tag) = tag {
        disk::create(&tag_path)?.write_all(tag.as_bytes()).map_err(failed("write", &tag_path))?;
    }
    Ok(part)
}

/// What shows that two responses hold the same bytes: a strong `ETag`, and the encoding, which some servers' tags ignore.
fn tag_of(response: &HttpResponse<Body>) -> Option<String> {
    let etag = response.etag().filter(|etag| !etag.starts_with("W/"))?;
    Some(format!("{etag}\n{}\n", response.header("content-encoding").unwrap_or("identity")))
}

/// Whether the range runs from `offset` to the end of the file.
fn is_rest(response: &HttpResponse<Body>, offset: u64) -> bool {
    let range = response.header("content-range").and_then(|range| range.strip_prefix("bytes ")).unwrap_or_default();
    let numbers: Vec<Option<u64>> = range.split(['-', '/']).map(|number| number.trim().parse().ok()).collect();
    matches!(numbers[..], [Some(first), Some(last), Some(length)] if first == offset && last.checked_add(1) == Some(length))
}
