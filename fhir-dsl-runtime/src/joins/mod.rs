//! Subqueries and the client's own joins: the further requests that finish a page.
//!
//! They are futures inside the page's own, and no tasks, so dropping that stops them all.

mod follow_up;
mod id_lists;

use std::sync::Arc;

use fhir_dsl_core::bundle::{Joiner, Page};
use fhir_dsl_core::error::{Amend, Result};
use fhir_dsl_core::joins::{Found, JoinPlan, Joining};
use futures_util::stream::{self, StreamExt};

use crate::client::{BoxFuture, ClientCore, JoinBy};
use crate::paging::FinishPage;
use crate::request::Settings;
use follow_up::FollowUps;
use id_lists::SpotChecked;

/// How many requests one page has under way at a time.
const AT_A_TIME: usize = 4;

/// Who joins for a search with these settings.
pub(crate) fn joiner(core: &ClientCore, settings: &Settings) -> Joiner {
    match settings.join_by.unwrap_or(core.settings.join_by) {
        JoinBy::Server => Joiner::Server,
        JoinBy::Client => Joiner::Client,
    }
}

/// What finishes each page of a search that has this plan.
pub(crate) fn finisher(core: &Arc<ClientCore>, plan: Arc<JoinPlan>, settings: Settings) -> FinishPage {
    let (core, spot_checked) = (Arc::clone(core), SpotChecked::default());
    Box::new(move |page, window| {
        let joining = Joining::new(&plan, page, window, &core.base_urls())?;
        Ok(Box::pin(finish(FollowUps::new(&core, settings, spot_checked.clone()), joining)))
    })
}

async fn finish(follow_ups: FollowUps, mut joining: Joining) -> Result<Page> {
    loop {
        let lookups = joining.lookups()?;
        if lookups.is_empty() {
            return Ok(joining.into_page());
        }
        let mut requests = Vec::new();
        for lookup in &lookups {
            let what = if lookup.subquery.is_some() { "the subquery on" } else { "the client's join to" };
            let (answer, kind) = (follow_ups.answer(lookup), lookup.kind);
            requests.push(Box::pin(
                async move { answer.await.map_err(|error| error.context(format_args!("{what} {kind}"))) },
            ) as _);
        }
        let answers = a_few_at_a_time(requests).await?;
        lookups.into_iter().zip(answers).try_for_each(|(lookup, found)| joining.answer(lookup, found))?;
    }
}

/// The results in order, or the first error.
async fn a_few_at_a_time(requests: Vec<BoxFuture<'_, Result<Found>>>) -> Result<Vec<Found>> {
    let (mut results, mut coming) = (Vec::new(), stream::iter(requests).buffered(AT_A_TIME));
    while let Some(result) = coming.next().await {
        results.push(result?);
    }
    Ok(results)
}
