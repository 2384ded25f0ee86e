//! `_sort`.

use std::cmp::Ordering;
use std::collections::HashSet;

use fhir_dsl_schema::ParamKind;

use super::{Context, MatchError, Record, Result, check_evaluable};
use crate::search_value::SortKey;

/// Parameter names, each with whether it descends.
pub struct Sort(Vec<(String, bool)>);

impl Sort {
    /// Reads the value of `_sort`, for a search on the types `kinds`.
    pub fn parse(cx: Context<'_>, kinds: &[&'static str], value: &str) -> Result<Self> {
        let rules = value.split(',').map(|rule| rule.strip_prefix('-').map_or((rule, false), |name| (name, true)));
        // A rule that comes again can break no tie.
        let mut seen = HashSet::new();
        let rules: Vec<_> = rules.filter(|rule| seen.insert(*rule)).collect();
        for ((name, _), kind) in rules.iter().flat_map(|rule| kinds.iter().map(move |kind| (rule, kind))) {
            let param = cx.known_param(kind, name)?;
            check_evaluable(param)?;
            if let ParamKind::Composite | ParamKind::Special = param.kind {
                return Err(MatchError::cannot_evaluate(format_args!("an order by a {} parameter", param.kind.name())));
            }
        }
        Ok(Self(rules.into_iter().map(|(name, descending)| (name.to_owned(), descending)).collect()))
    }

    /// Resources without a value come last in either direction, and ties keep their order.
    pub fn apply<'r>(&self, cx: Context<'_>, records: Vec<Record<'r>>) -> Result<Vec<Record<'r>>> {
        let mut keyed = records.into_iter().map(|it| Ok((self.keys(cx, it)?, it))).collect::<Result<Vec<_>>>()?;
        keyed.sort_by(|(left, _), (right, _)| self.compare(left, right));
        Ok(keyed.into_iter().map(|(_, item)| item).collect())
    }

    /// A record's key for each rule.
    pub fn keys(&self, cx: Context<'_>, record: Record<'_>) -> Result<Vec<Option<SortKey>>> {
        self.keys_toward(cx, record, false)
    }

    /// The order of the records that have these keys.
    pub fn compare(&self, left: &[Option<SortKey>], right: &[Option<SortKey>]) -> Ordering {
        SortKey::compare(left, right, self.0.iter().map(|(_, descends)| *descends))
    }

    /// With `is_far_end`, each key is the one that would count in the other direction.
    pub(super) fn keys_toward(
        &self,
        cx: Context<'_>,
        record: Record<'_>,
        is_far_end: bool,
    ) -> Result<Vec<Option<SortKey>>> {
        let key = |(name, descends): &(String, bool)| {
            let (param, descends) = (cx.known_param(record.kind, name)?, *descends != is_far_end);
            let keys = cx.map_values(param, record, |value| value.read(|it| it.sort_keys(param.kind, descends)))?;
            Ok(SortKey::first(keys, descends))
        };
        self.0.iter().map(key).collect::<Result<_>>().map_err(|error| record.add_context(error))
    }
}
