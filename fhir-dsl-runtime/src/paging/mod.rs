//! Following a result's pages, and checking that they answer the request.

mod bundles;
mod cursor;
mod expected_search;
mod fetch_page;
mod fetcher;
mod link_check;
mod next_page;
mod pager;
mod results;
mod search_result;
mod seen_ids;
mod streams;

pub use bundles::BundleStream;
pub(crate) use bundles::check_type;
pub use cursor::Cursor;
pub(crate) use fetch_page::{advise_on_refusal, first_call};
pub(crate) use fetcher::{FinishPage, PageFetcher};
pub(crate) use link_check::check_operation_link;
pub(crate) use next_page::Prefetch;
pub(crate) use pager::{BadRow, PagedRows, paged_rows};
pub(crate) use results::PageResults;
pub use search_result::SearchResult;
pub use streams::{PageStream, RowStream};
