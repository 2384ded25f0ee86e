//! Playing a server that lacks includes, or lists of ids.

use fhir_dsl_schema::ParamKind;
use fhir_dsl_schema::rules::split;

use super::database::Database;
use super::error::{HttpError, Result};
use super::message::Params;

/// Something that many real servers lack, and that a sandbox can be told to lack too.
///
/// A list of ids is several values for `_id` or for a reference parameter, as in `patient=1,2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Limitation {
    /// A search with `_include` or `_revinclude` gets a 400.
    RefusesIncludes,
    /// Such a search gets its matches alone. Only the page's self link shows that.
    IgnoresIncludes,
    /// A page has at most this many included resources, and no sign that others were left out.
    CapsIncludes(usize),
    /// A search with a list of ids gets a 400.
    RefusesIdLists,
    /// Such a search gets no matches, and no error.
    MatchesNoIdList,
    /// Such a search gets the matches of the first id alone, and no error.
    ReadsFirstIdOnly,
}

/// The id that a list stands for where it matches nothing. A space makes it one that no resource can have.
const NO_ID: &str = "no id";

impl Database {
    /// The parameters that a search on `kind` is run with, and those that its self link shows.
    pub fn within_limitations(&self, kind: Option<&str>, mut shown: Params) -> Result<(Params, Params)> {
        let has = |limitation| self.limitations.contains(&limitation);
        let is_include = |name: &str| matches!(name.split(':').next(), Some("_include" | "_revinclude"));
        if has(Limitation::RefusesIncludes) && shown.iter().any(|(name, _)| is_include(name)) {
            return Err(HttpError::cannot_evaluate("includes, as the test has told it"));
        }
        shown.retain(|(name, _)| !(has(Limitation::IgnoresIncludes) && is_include(name)));
        let takes_ids = |name: &str| {
            let param = kind.and_then(|kind| self.schema.param(kind, name.split(':').next()?));
            name == "_id" || !name.contains('.') && param.is_some_and(|param| param.kind == ParamKind::Reference)
        };
        let mut used = shown.clone();
        for (_, value) in used.iter_mut().filter(|(name, value)| takes_ids(name) && split(value, ',').len() > 1) {
            if has(Limitation::RefusesIdLists) {
                return Err(HttpError::cannot_evaluate("a list of ids, as the test has told it"));
            } else if has(Limitation::MatchesNoIdList) {
                *value = NO_ID.into();
            } else if has(Limitation::ReadsFirstIdOnly) {
                value.truncate(split(value, ',')[0].len());
            }
        }
        Ok((used, shown))
    }

    /// The most included resources on one page.
    pub fn most_included(&self) -> usize {
        let caps = self
            .limitations
            .iter()
            .filter_map(|it| if let Limitation::CapsIncludes(most) = it { Some(*most) } else { None });
        caps.min().unwrap_or(usize::MAX)
    }
}
