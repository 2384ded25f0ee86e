//! Decoding rows with no client, and saying how they are decoded.

use std::borrow::Cow;

use fhir_dsl_core::bundle::Page;
use fhir_dsl_core::error::{Error, ErrorKind, Result};
use fhir_dsl_core::model::Resource;
use fhir_dsl_core::rows::{PageContext, RowReader, Shape};
use fhir_dsl_core::{gzip, json};

use super::{Read, Search};
use crate::paging::{Cursor, SearchResult};

/// The most that `decode` inflates.
const MOST_INFLATED: usize = 256 << 20;

impl<R: Resource, Row, Inc> Search<R, Row, Inc> {
    /// The rows of a Bundle that came from anywhere: a file, a message, another HTTP client.
    ///
    /// The bytes may be UTF-8 or UTF-16, with or without a byte-order mark, and may be gzip. The search's filters are
    /// not applied: the Bundle is taken to be its answer. Its `offset` and `limit` are. A subquery is an error.
    ///
    /// ```
    /// use fhir_dsl::fhir_query;
    ///
    /// let bundle = r#"{"resourceType": "Bundle", "entry": [{"resource": {"resourceType": "Patient", "id": "ann"}}]}"#;
    /// assert_eq!(fhir_query!(search Patient select id).decode(bundle)?.data[0].id, "ann");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// It fails if the bytes are not a Bundle in JSON, or if a match does not fit the row.
    pub fn decode(&self, bytes: impl AsRef<[u8]>) -> Result<SearchResult<Row, Inc>> {
        refuse_subqueries(self.shape().has_subqueries())?;
        let (page, includes, settings) = (saved_page(bytes.as_ref())?, self.includes(), self.settings());
        let request = self.compile()?;
        let context = PageContext {
            includes: &includes,
            base_urls: &[],
            filters_by_negation: request.filters_by_negation(),
            ids_repeat: request.matches_contained(),
            offset: settings.offset,
            limit: settings.limit.unwrap_or(u64::MAX),
        };
        let rows = self.shape().rows(page, context, &mut |_| true)?;
        let cursor = Cursor::after(&rows);
        SearchResult::new(rows, cursor)
    }

    /// Makes each row with the closure `row`, which reads the match by paths that need not be known until run time. A
    /// path can follow a reference to a resource that this search includes.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let records = r#"{"resourceType": "Patient", "id": "ann", "name": [{"family": "Ng"}]}"#;
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::r4::Patient;
    ///
    /// let path = String::from("name.family.first()");
    /// let families = Patient::search().transform(move |row| row.get::<String>(&path));
    /// assert_eq!(families.all(&client).await?.data[0].as_deref(), Some("Ng"));
    /// # Ok(()) }
    /// ```
    pub fn transform<New: 'static>(
        &self,
        row: impl Fn(&RowReader<'_>) -> Result<New> + Send + Sync + 'static,
    ) -> Search<R, New, Inc> {
        self.with_shape(Shape::transform::<R>(row))
    }

    /// Leaves out each row that cannot be decoded, and gives a warning for it. Without this, such a row fails the whole
    /// call.
    ///
    /// `offset` and `limit` then count only the rows that were decoded.
    ///
    /// ```
    /// use fhir_dsl::fhir_query;
    ///
    /// let bundle = r#"{"resourceType": "Bundle", "entry": [
    ///     {"resource": {"resourceType": "Patient", "id": "ann", "name": "not a list"}}]}"#;
    /// let search = fhir_query!(search Patient select id, name);
    /// assert!(search.decode(bundle).is_err());
    /// assert!(search.skip_bad_rows().decode(bundle)?.data.is_empty());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn skip_bad_rows(&self) -> Self {
        self.with_shape(self.shape().skipping_bad_rows())
    }

    /// Names a base URL of the server that the resources come from, for [`decode`](Self::decode) and files.
    ///
    /// A reference that starts with it then joins, and gives its `ref_id()`, as a relative one does. A client knows its
    /// own base URL, and has this setting too.
    pub fn base_alias(&self, url: impl AsRef<str>) -> Self {
        self.with_shape(self.shape().with_base_alias(url.as_ref()))
    }
}

impl<R: Resource, Row> Read<R, Row> {
    /// The row of a resource that came from anywhere, in any of the forms that [`Search::decode`] takes.
    pub fn decode(&self, bytes: impl AsRef<[u8]>) -> Result<Row> {
        refuse_subqueries(self.shape().has_subqueries())?;
        self.shape().row(json::Document::parse(saved_text(bytes.as_ref())?, json::MAX_DEPTH)?.root(), &[])
    }

    /// Names a base URL of the server that the resource comes from, as for [a search](Search::base_alias).
    pub fn base_alias(&self, url: impl AsRef<str>) -> Self {
        self.with_shape(self.shape().with_base_alias(url.as_ref()))
    }

    /// Makes the row with `row`, from paths that are known only at run time.
    pub fn transform<New: 'static>(
        &self,
        row: impl Fn(&RowReader<'_>) -> Result<New> + Send + Sync + 'static,
    ) -> Read<R, New> {
        self.with_shape(Shape::transform::<R>(row))
    }
}

fn refuse_subqueries(has_any: bool) -> Result<()> {
    let problem =
        "the row has a subquery, which needs further searches; run it on a client or on files, or use `revinclude`";
    if has_any { Err(Error::new(ErrorKind::InvalidQuery, problem)) } else { Ok(()) }
}

fn saved_page(bytes: &[u8]) -> Result<Page> {
    match (!gzip::starts(bytes)).then(|| json::Document::copy_of(bytes, json::MAX_DEPTH)).flatten() {
        Some(document) => Page::new(document),
        None => Page::parse(saved_text(bytes)?.into_owned(), json::MAX_DEPTH),
    }
}

fn saved_text(bytes: &[u8]) -> Result<Cow<'_, str>> {
    if !gzip::starts(bytes) {
        return Ok(json::text(bytes.into(), None)?);
    }
    let inflated = gzip::inflate(bytes, MOST_INFLATED)
        .map_err(|error| Error::new(ErrorKind::Decode, "the gzip data is damaged").with_source(error))?
        .ok_or_else(|| {
            Error::new(ErrorKind::Limit, "the gzip data holds more than 256 MiB; inflate it before `decode`")
        })?;
    Ok(json::text(inflated.into(), None)?)
}
