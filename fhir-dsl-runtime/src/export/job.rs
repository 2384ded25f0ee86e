//! The life of an export: kick-off, waiting, the files, and the end, taken up wherever its folder says.

use std::path::PathBuf;
use std::sync::Arc;

use fhir_dsl_core::error::{Amend, Error, ErrorKind, Result};
use fhir_dsl_core::files::ExportFiles;

use super::fetch::Fetch;
use super::listing::Listing;
use super::server::is_transient;
use super::staging::{Job, Staging, blocking};
use super::{ExportProgress, Plan};
use crate::client::BoxFuture;

struct Run {
    plan: Plan,
    staging: Arc<Staging>,
    job: Job,
}

// A future is compiled where it is boxed, so with `#[inline]` only a program that exports compiles these two.
#[inline]
pub(super) fn download(mut plan: Plan, folder: PathBuf) -> BoxFuture<'static, Result<ExportFiles>> {
    Box::pin(async move {
        plan.mistake.take().map_or(Ok(()), Err)?;
        let asked = plan.clone();
        let is_asked_by = move |stored: &str| asked.scope.is_asked_by(stored, &asked.server.core.base);
        let (staging, job) = match blocking(move || take_up(folder, &is_asked_by)).await? {
            Found::Complete(files, leftover) => {
                tracing::info!("the folder already holds this export");
                return end(&plan, files, leftover).await;
            }
            Found::Unfinished(staging, job) => (staging, job),
        };
        let mut run = match job {
            Some(job) => Run { plan, staging, job },
            None => Run::start(plan, staging).await?,
        };
        let listing = run.fetch_files().await?;
        let Run { plan, staging, job } = run;
        let (request, schema) = (job.request.clone(), plan.server.core.schema);
        let files = staging.run(move |staging| staging.publish(request, listing, schema)).await?;
        end(&plan, files, Some((staging, Some(job)))).await
    })
}

#[inline]
pub(super) fn cancel(mut plan: Plan, folder: PathBuf) -> BoxFuture<'static, Result<()>> {
    Box::pin(async move {
        plan.mistake.take().map_or(Ok(()), Err)?;
        let claimed = blocking(move || Staging::is_in(&folder).then(|| Staging::claim(folder)).transpose());
        let Some(staging) = claimed.await? else { return Ok(()) };
        if let Some(Job { request, status, listing }) = staging.run(Staging::job).await? {
            if !request.starts_with(&format!("{}/", plan.server.core.base.as_str())) {
                return Err(taken(
                    &staging.folder,
                    "an unfinished export from another server; cancel it with that server's client",
                ));
            }
            let advice = "to give the export up all the same, delete its folder";
            plan.server.delete(&status).await.map_err(|error| error.advise(advice))?;
            let discard = move |staging: &Staging| match listing {
                Some(listing) if ExportFiles::find(&staging.folder)?.is_none() => staging.discard(&listing),
                _ => Ok(()),
            };
            staging.run(discard).await?;
        }
        blocking(move || staging.end()).await
    })
}

type Leftover = Option<(Arc<Staging>, Option<Job>)>;

enum Found {
    /// With what is left of the job, if a crash came just after the manifest.
    Complete(ExportFiles, Leftover),
    Unfinished(Arc<Staging>, Option<Job>),
}

fn take_up(folder: PathBuf, is_asked_by: &dyn Fn(&str) -> bool) -> Result<Found> {
    let complete = || match ExportFiles::find(&folder)? {
        Some(files) if !is_asked_by(files.kick_off_url()) => {
            Err(taken(&folder, "another export, which is complete; choose a new folder"))
        }
        files => Ok(files),
    };
    if !Staging::is_in(&folder)
        && let Some(files) = complete()?
    {
        return Ok(Found::Complete(files, None));
    }
    let staging = Staging::claim(folder.clone())?;
    match (complete()?, staging.job()?) {
        (Some(files), job) => Ok(Found::Complete(files, Some((staging, job)))),
        (None, Some(job)) if !is_asked_by(&job.request) => Err(taken(
            &folder,
            "another export, which is unfinished; resume that one, `cancel` it, or choose a new folder",
        )),
        (None, job) => Ok(Found::Unfinished(staging, job)),
    }
}

fn taken(folder: &std::path::Path, what: &str) -> Error {
    Error::new(ErrorKind::Io, format!("{}: the folder holds {what}", folder.display()))
}

async fn end(plan: &Plan, files: ExportFiles, leftover: Leftover) -> Result<ExportFiles> {
    if let Some((staging, job)) = leftover {
        // The data is safe, and the server drops its copy by itself in time.
        if let Some(job) = job
            && let Err(error) = plan.server.delete(&job.status).await
        {
            tracing::warn!(kind = ?error.kind(), "the server was not told that the export is downloaded");
        }
        blocking(move || staging.end()).await?;
    }
    if !files.error_files().is_empty() {
        tracing::warn!("the server reports issues with the export; `ExportFiles::issues` has them");
    }
    Ok(files)
}

impl Run {
    async fn start(plan: Plan, staging: Arc<Staging>) -> Result<Self> {
        let kick_off = async {
            let url = plan.url().await?;
            Ok((plan.server.kick_off(url.clone()).await?, url))
        };
        let (status, url) = match kick_off.await {
            Ok(started) => started,
            Err(error) => {
                _ = blocking(move || staging.end()).await;
                return Err(error);
            }
        };
        let run = Self { plan, staging, job: Job { request: url.into(), status, listing: None } };
        if let Err(error) = run.save().await {
            // Nobody could resume this job, and it might block the next one.
            _ = run.plan.server.delete(&run.job.status).await;
            return Err(error);
        }
        Ok(run)
    }

    async fn save(&self) -> Result<()> {
        let job = self.job.clone();
        self.staging.run(move |staging| staging.save(&job)).await
    }

    async fn missing(&self, listing: &Listing) -> Result<Vec<usize>> {
        let listing = listing.clone();
        self.staging.run(move |staging| Ok(staging.missing(&listing))).await
    }

    /// The job's files with fresh links, and whether they are those that it had before.
    async fn poll(&mut self) -> Result<(Listing, bool)> {
        let later = self.plan.server.wait(&self.job.status).await.map_err(|error| {
            let is_over = matches!(error.status(), Some(404 | 410 | 500)) && !is_transient(&error);
            if is_over { error.advise("to start the export anew, `cancel` it or choose a new folder") } else { error }
        })?;
        let mut earlier = self.job.listing.take();
        let is_same = earlier.as_mut().is_some_and(|earlier| earlier.renew(&later));
        let listing = match earlier {
            Some(renewed) if is_same => renewed,
            Some(outdated) => self.staging.run(move |staging| staging.discard(&outdated)).await.map(|()| later)?,
            None => later,
        };
        self.job.listing = Some(listing.clone());
        self.save().await?;
        Ok((listing, is_same))
    }

    async fn fetch_files(&mut self) -> Result<Listing> {
        // With every file at hand, it no longer matters whether the server remembers the job.
        if let Some(listing) = self.job.listing.clone()
            && self.missing(&listing).await?.is_empty()
        {
            return Ok(listing);
        }
        let (mut listing, _) = self.poll().await?;
        let missing = self.missing(&listing).await?;
        let (files, mut bytes) = (listing.files.len(), 0);
        // A file that may not be asked for is better found now than after hours.
        listing.files.iter().try_for_each(|file| {
            self.plan.server.file_call(&file.url, listing.requires_token, &self.job.status).map(drop)
        })?;
        for (files_done, &at) in (files - missing.len()..).zip(&missing) {
            let on_progress = Arc::clone(&self.plan.server.on_progress);
            let mut on_bytes = |count| {
                bytes += count as u64;
                on_progress(ExportProgress::Downloading { files_done, files, bytes });
            };
            on_bytes(0);
            let mut fetched = self.fetch(&listing, at, &mut on_bytes).await;
            if fetched.as_ref().is_err_and(may_have_expired) {
                let (renewed, true) = self.poll().await? else {
                    let message = "the server now lists other files for the export; download it to this folder again";
                    return Err(Error::new(ErrorKind::UnexpectedResponse, message));
                };
                listing = renewed;
                fetched = self.fetch(&listing, at, &mut on_bytes).await;
            }
            fetched.map_err(|error| {
                match error.kind() {
                    ErrorKind::Unauthorized if !listing.requires_token => {
                        error.advise("no token was sent, since the manifest does not set `requiresAccessToken`")
                    }
                    _ => error,
                }
                .context(listing.files[at].name.relative())
            })?;
        }
        (self.plan.server.on_progress)(ExportProgress::Downloading { files_done: files, files, bytes });
        Ok(listing)
    }

    async fn fetch(&self, listing: &Listing, at: usize, on_bytes: &mut (dyn FnMut(usize) + Send)) -> Result<()> {
        let mut file = listing.files[at].clone();
        file.count.take_if(|_| !self.plan.checks_counts);
        let call = self.plan.server.file_call(&file.url, listing.requires_token, &self.job.status)?;
        Fetch { core: &self.plan.server.core, staging: &self.staging, file, call, on_bytes }.run().await
    }
}

/// Stores answer an expired signature with any of these.
fn may_have_expired(error: &Error) -> bool {
    error.kind() != ErrorKind::Credentials && matches!(error.status(), Some(400 | 401 | 403 | 404 | 410))
}
