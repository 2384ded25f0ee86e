//! A place in a search's pages that can be stored and taken up again.

use std::collections::VecDeque;
use std::fmt;
use std::str::FromStr;

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD as BASE64;
use fhir_dsl_core::error::{Error, ErrorKind, Result};
use fhir_dsl_core::rows::PageRows;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::seen_ids::RecentIds;

/// After it come a dot and, in base64, little-endian `u64`s and then the link: the search's hash, `passed`, `delivered`,
/// the link's length, `offset_left` if that length has [`HAS_OFFSET`] set, and two counted lists of hashes.
const FORMAT: &str = "v1";
const HAS_OFFSET: u64 = 1 << 63;

/// Where a search's next page is. Give it to that search's `resume`.
///
/// It is stored as one URL-safe string that starts with a format version, through `Display` and `FromStr` or serde.
/// That string is not encrypted or signed. It holds the server's next link, search values and all, and `resume` sends
/// the client's credentials with that link: keep it where your users can neither read nor change it.
///
/// ```
/// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let records = r#"{"resourceType": "Patient", "id": "ann", "gender": "female"}
/// # {"resourceType": "Patient", "id": "bob", "gender": "male"}"#;
/// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
/// # let client = sandbox.client();
/// use fhir_dsl::{Cursor, fhir_query};
///
/// let search = fhir_query!(search Patient sort _id count 1 select id);
/// let stored = search.execute(&client).await?.cursor().expect("a second page").to_string();
///
/// let cursor: Cursor = stored.parse()?;
/// assert_eq!(search.resume(&client, &cursor).await?.data[0].id, "bob");
/// # Ok(()) }
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Cursor {
    pub(super) link: String,
    /// A hash of the search and its server, or [`Self::ANY_SEARCH`].
    pub(super) search: u64,
    /// How many matches came before it.
    pub(super) passed: u64,
    /// How many of those count towards `limit`.
    pub(super) delivered: u64,
    /// How much of `offset` is still to be passed.
    pub(super) offset_left: u64,
    pub(super) recent: RecentIds,
}

impl Cursor {
    pub(super) const ANY_SEARCH: u64 = 0;

    /// A cursor at a next link that came from elsewhere. Nothing ties it to one search, and no rows count as delivered.
    pub fn from_link(link: impl Into<String>) -> Self {
        Self {
            link: link.into(),
            search: Self::ANY_SEARCH,
            passed: 0,
            delivered: 0,
            offset_left: 0,
            recent: RecentIds::default(),
        }
    }

    /// The cursor after a page that came without a client.
    pub(crate) fn after<Row>(page: &PageRows<Row>) -> Option<Self> {
        let (delivered, offset_left) = (page.rows.len() as u64, page.offset_left);
        Some(Self { delivered, offset_left, ..Self::from_link(page.page.link("next")?) })
    }

    fn read(mut bytes: &[u8]) -> Option<Self> {
        let mut number = || {
            let (first, rest) = bytes.split_first_chunk()?;
            bytes = rest;
            Some(u64::from_le_bytes(*first))
        };
        let (search, passed, delivered, link_length) = (number()?, number()?, number()?, number()?);
        let offset_left = if link_length & HAS_OFFSET == 0 { 0 } else { number()? };
        let link_length = link_length & !HAS_OFFSET;
        let mut list = || (0..number()?).map(|_| number()).collect::<Option<VecDeque<u64>>>();
        let recent = RecentIds { ids: list()?, pages: list()? };
        // The length shows a cursor that a narrow column has cut short.
        let link = str::from_utf8(bytes).ok().filter(|link| link.len() as u64 == link_length)?.to_owned();
        Some(Self { link, search, passed, delivered, offset_left, recent })
    }
}

impl fmt::Display for Cursor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut numbers = vec![self.search, self.passed, self.delivered, self.link.len() as u64];
        if self.offset_left > 0 {
            numbers[3] |= HAS_OFFSET;
            numbers.push(self.offset_left);
        }
        for list in [&self.recent.ids, &self.recent.pages] {
            numbers.push(list.len() as u64);
            numbers.extend(list);
        }
        let bytes: Vec<u8> = numbers.into_iter().flat_map(u64::to_le_bytes).chain(self.link.bytes()).collect();
        write!(f, "{FORMAT}.{}", BASE64.encode(bytes))
    }
}

impl FromStr for Cursor {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let refuse = |why: &str| Error::new(ErrorKind::Paging, format!("{why}; run the search again from its start"));
        let is_format = |name: &str| name.strip_prefix('v').is_some_and(|number| number.parse::<u16>().is_ok());
        match text.trim_start_matches('\u{feff}').trim().split_once('.') {
            Some((FORMAT, rest)) => BASE64
                .decode(rest)
                .ok()
                .and_then(|bytes| Self::read(&bytes))
                .ok_or_else(|| refuse("the cursor is damaged or cut short")),
            Some((other, _)) if is_format(other) => {
                Err(refuse(&format!("the cursor has the format {other}, and this release of fhir-dsl reads {FORMAT}")))
            }
            _ => Err(refuse("this is not a cursor")),
        }
    }
}

impl Serialize for Cursor {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Cursor {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
    }
}

/// Leaves out the link.
impl fmt::Debug for Cursor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cursor").field("delivered", &self.delivered).finish_non_exhaustive()
    }
}
