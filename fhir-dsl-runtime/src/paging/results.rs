//! What each page of a fetcher comes to. A large page is read on a blocking thread.

use std::future::poll_fn;
use std::task::{Context, Poll, ready};

use fhir_dsl_core::bundle::Page;
use fhir_dsl_core::error::Result;

use super::fetcher::PageFetcher;
use crate::client::BoxFuture;
use crate::client::offload::{Erased, offload, unerase};

/// The results of a fetcher's pages. An error is the last.
pub(crate) struct PageResults<T> {
    coming: Option<Coming>,
    unerase: fn(Erased) -> Result<T>,
}

/// It owns the job while it works, so nothing is lost if a caller stops polling.
type Coming = BoxFuture<'static, Option<Result<(Box<Job>, Erased)>>>;

struct Job {
    fetcher: PageFetcher,
    read: ReadPage,
}

type ReadPage = Box<dyn FnMut(&mut PageFetcher, Page) -> Result<Option<Erased>> + Send>;

impl<T: Send + 'static> PageResults<T> {
    /// `read` must close the page. It gives `None` to go on to the next one without a result.
    pub fn new(
        fetcher: PageFetcher,
        mut read: impl FnMut(&mut PageFetcher, Page) -> Result<Option<T>> + Send + 'static,
    ) -> Self {
        let read = Box::new(move |fetcher: &mut PageFetcher, page| {
            Ok(read(fetcher, page)?.map(|result| Box::new(result) as Erased))
        });
        Self { coming: Some(next_result(Box::new(Job { fetcher, read }))), unerase }
    }
}

impl<T> PageResults<T> {
    pub async fn next(&mut self) -> Option<Result<T>> {
        poll_fn(|cx| self.poll_next(cx)).await
    }

    pub fn poll_next(&mut self, cx: &mut Context<'_>) -> Poll<Option<Result<T>>> {
        let Some(coming) = &mut self.coming else { return Poll::Ready(None) };
        let next = ready!(coming.as_mut().poll(cx));
        self.coming = None;
        Poll::Ready(next.map(|next| {
            let (job, result) = next?;
            self.coming = Some(next_result(job));
            (self.unerase)(result)
        }))
    }
}

fn next_result(job: Box<Job>) -> Coming {
    Box::pin(async move { read_on(job).await.transpose() })
}

async fn read_on(mut job: Box<Job>) -> Result<Option<(Box<Job>, Erased)>> {
    while let Some(mut page) = poll_fn(|cx| job.fetcher.poll_page(cx)).await.transpose()? {
        if job.fetcher.finish.is_some() {
            let finishing = job.fetcher.finished(page).map_err(|error| job.fetcher.fail(error))?;
            page = finishing.await.map_err(|error| job.fetcher.fail(error))?;
        }
        let result;
        (job, result) = offload(page.size(), move || match (job.read)(&mut job.fetcher, page) {
            Ok(result) => Ok((job, result)),
            Err(error) => Err(job.fetcher.fail(error)),
        })
        .await?;
        if let Some(result) = result {
            return Ok(Some((job, result)));
        }
    }
    Ok(None)
}
