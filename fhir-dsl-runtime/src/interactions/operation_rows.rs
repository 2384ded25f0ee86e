//! A search's rows and joins, over the Bundles that an operation answers with.

use std::future::poll_fn;
use std::sync::Arc;

use fhir_dsl_core::bundle::{Joiner, Page};
use fhir_dsl_core::error::{Error, ErrorKind, Result};
use fhir_dsl_core::joins::Window;
use fhir_dsl_core::model::{Resource, Version};
use fhir_dsl_core::rows::{Gathered, PageContext, Shape};
use fhir_dsl_core::warning::{Warning, WarningKind};

use super::Operation;
use super::operation::Parts;
use super::write::change::refuse;
use crate::client::offload::offload;
use crate::joins::{finisher, joiner};
use crate::paging::{PageFetcher, Prefetch, SearchResult, check_operation_link};
use crate::request::{CompiledRequest, Role};
use crate::search::Search;

/// The one operation that FHIR defines to take a search's parameters.
const LASTN: &str = "lastn";

impl<V: Version, T> Operation<V, T> {
    /// Sends the operation, reads every page of the Bundle that it answers with, and gives a row for each resource of
    /// the search's type. The search's includes say which references a row may follow, among the resources of all the
    /// pages.
    ///
    /// Only `$lastn` is sent the search's filters and includes.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let records = r#"{"resourceType": "Patient", "id": "ann", "gender": "female"}
    /// # {"resourceType": "Condition", "id": "asthma", "subject": {"reference": "Patient/ann"}}"#;
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::{fhir_query, r4::Patient};
    ///
    /// let conditions = fhir_query!(search Condition select id);
    /// let found = client.operation("everything").on::<Patient>("ann").rows(&conditions).await?;
    /// assert_eq!(found.data[0].id, "asthma");
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// It fails before sending if the search has a sort, or has a filter and the operation is not `$lastn`. `Decode` if
    /// a resource does not fit the row. It also fails if the answer is not a Bundle, if the pages together are larger
    /// than the client's `max_body_size`, or if a request fails.
    pub fn rows<R: Resource<Version = V>, Row: Send + 'static, Inc: 'static>(
        self,
        search: &Search<R, Row, Inc>,
    ) -> impl Future<Output = Result<SearchResult<Row, Inc>>> + Send + use<V, T, R, Row, Inc> {
        let (mut parts, shape, includes) = (self.parts, search.shape().clone(), search.includes());
        let request = search.auto_elements(false).compile();
        async move {
            let request = request?;
            parts.core = request.sender(&parts.core);
            let (core, settings) = (Arc::clone(&parts.core), *request.settings());
            let joiner = joiner(&core, &settings);
            let plan = shape.join_plan(&includes, joiner)?;
            let mut page = gather(parts, &request, &shape, joiner).await?;
            let (offset, limit) = (settings.offset, settings.limit.unwrap_or(u64::MAX));
            if let Some(plan) = plan {
                let finishing = finisher(&core, plan, settings)(page, Window { offset, limit, came_before: None })?;
                page = finishing.await?;
            }
            let rows = offload(page.size(), move || {
                let (base_urls, filters_by_negation) = (&core.base_urls(), request.filters_by_negation());
                let context = PageContext {
                    includes: &includes,
                    base_urls,
                    filters_by_negation,
                    ids_repeat: false,
                    offset,
                    limit,
                };
                shape.rows(page, context, &mut |_| true)
            });
            SearchResult::new(rows.await?, None)
        }
    }
}

async fn gather<Row>(mut parts: Parts, request: &CompiledRequest, shape: &Shape<Row>, joiner: Joiner) -> Result<Page> {
    let (core, is_lastn) = (Arc::clone(&parts.core), parts.name == LASTN);
    let sent = parameters(&parts.name, request, joiner)?;
    let has_includes = sent.iter().any(|(name, _)| Role::of(name) == Role::Include);
    parts.query.extend(sent);
    let mut call = parts.call()?;
    if is_lastn && core.settings.strict_handling {
        call.prefer("handling=strict");
    }
    let mut fetcher = PageFetcher::new(&core, Ok(call)).prefetching(Prefetch::Always);
    let (mut gathered, mut size) = (Gathered::default(), 0);
    while let Some(page) = poll_fn(|cx| fetcher.poll_page(cx)).await.transpose()? {
        if let Some(link) = page.link("self").filter(|_| is_lastn && size == 0 && core.settings.check_filters) {
            check_operation_link(link, request, core.schema)?;
        }
        size += page.size();
        if size > core.settings.max_body_size {
            let limit = core.settings.max_body_size;
            let message = format!(
                "the operation's pages come to more than {limit} bytes (`max_body_size`); ask for less, or use `pages_from`"
            );
            return Err(Error::new(ErrorKind::Limit, message));
        }
        gathered
            .add(shape, &page, has_includes, &mut |name| _ = fetcher.admit(Some(name)))
            .map_err(|error| fetcher.fail(error))?;
        // Pages may repeat what their resources refer to, so the fetcher's warning of repeats means nothing here.
        fetcher.close_page(&page, 0, &mut Vec::new())?;
    }
    if let Some(total) = fetcher.total().filter(|total| *total > gathered.count() as u64) {
        let message =
            format!("the pages ended after {} resources, and the server's total is {total}", gathered.count());
        gathered.warnings.push(Warning::new(WarningKind::ShortOfTotal, message));
    }
    gathered.into_page(joiner == Joiner::Server)
}

/// Those of the search's parameters that go to the operation.
#[inline]
fn parameters(operation: &str, request: &CompiledRequest, joiner: Joiner) -> Result<Vec<(String, String)>> {
    let unusable = |what: &str| {
        refuse(format!(
            "`${operation}` does not take a search's {what}; give the operation's own parameters to `param`"
        ))
    };
    if request.searched_path().contains('/') || request.settings().rechecks {
        return Err(unusable("compartment or `recheck`"));
    }
    let mut sent = Vec::new();
    for param @ (name, _) in request.params() {
        match Role::of(name) {
            Role::Include if operation != LASTN || joiner != Joiner::Server => {}
            Role::Include | Role::Filter if operation == LASTN => sent.push(param.clone()),
            _ if name == "_count" && !request.only_counts() => sent.push(param.clone()),
            _ => return Err(unusable(&format!("`{name}`"))),
        }
    }
    Ok(sent)
}
