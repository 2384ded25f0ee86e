//! The page that is on its way.

use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll, ready};

use fhir_dsl_core::error::{Error, Result};
use tracing::Instrument;
use tracing::instrument::WithSubscriber;

use super::fetch_page::{Fetched, fetch};
use crate::client::call::Call;
use crate::client::offload::{AbortOnDrop, interrupted};
use crate::client::{BoxFuture, ClientCore};

/// When the next page is fetched while the caller works on the one before.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Prefetch {
    Never,
    /// If its link can be followed again. The caller may store that link and drop the stream, and a server that keeps
    /// our place would have moved on.
    IfRepeatable,
    Always,
}

pub(super) enum NextPage {
    Coming(BoxFuture<'static, Result<Fetched>>),
    Prefetching(AbortOnDrop<Result<Fetched>>),
    Failed(Error),
    End,
}

impl NextPage {
    /// The page of this number. With `at_once` a task fetches it, and otherwise nothing is sent until it is polled.
    pub fn request(core: &Arc<ClientCore>, call: Call, number: u64, at_once: bool) -> Self {
        let core = Arc::clone(core);
        let page = async move { fetch(core, call).instrument(tracing::debug_span!("fhir.page", number)).await };
        match tokio::runtime::Handle::try_current().ok().filter(|_| at_once) {
            Some(runtime) => {
                Self::Prefetching(AbortOnDrop(runtime.spawn(page.in_current_span().with_current_subscriber())))
            }
            None => Self::Coming(Box::pin(page)),
        }
    }

    /// Gives the page or its error once, and after that nothing.
    pub fn poll(&mut self, cx: &mut Context<'_>) -> Poll<Option<Result<Fetched>>> {
        let fetched = match self {
            Self::Coming(page) => ready!(page.as_mut().poll(cx)),
            Self::Prefetching(task) => {
                ready!(Pin::new(&mut task.0).poll(cx)).unwrap_or_else(|error| Err(interrupted(error)))
            }
            Self::Failed(error) => Err(error.clone()),
            Self::End => return Poll::Ready(None),
        };
        *self = Self::End;
        Poll::Ready(Some(fetched))
    }
}
