//! The keys under which a parameter's values are indexed, and the look-ups that spare a search most records.
//!
//! A look-up may give records that do not match, but never misses one that does.

use std::ops::RangeInclusive;

use fhir_dsl_schema::rules::{DateRange, Number, Operator, split_canonical};
use fhir_dsl_schema::{Param, ParamKind};

use super::compare::{fold, texts_of, tokens_of};
use super::joins::{identifier_key, keys_that_refer_to};
use super::syntax::{fields, split, split_name, split_prefix};
use super::try_iter::flat_mapped;
use super::{Context, IndexSpec, Record, Result, Target, Value, check_evaluable};
use crate::search_value::SearchValue;

/// What a record is found by.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Key {
    /// A value that any search may have to look at, such as one that is malformed.
    Unindexed,
    /// A code, a URL, or text without case and accents.
    Text(Vec<u8>),
    /// Where a date starts.
    Time(i128),
    /// The least that an amount can be.
    Number(Number),
    /// A resource's id and type.
    Id(String, &'static str),
    /// A canonical URL and its version, which may be empty.
    Url(String, String),
    /// An identifier's system and value, and the type that a reference by it declares.
    Identifier(String, String, Option<String>),
}

/// The keys that one look-up asks for.
pub type KeyRange = RangeInclusive<Key>;

impl Key {
    pub(super) fn only(&self) -> KeyRange {
        self.clone()..=self.clone()
    }
}

impl<'a> Context<'a> {
    /// The records that might pass all of these valid filters, in any order and perhaps twice.
    pub fn candidates(self, kind: &'static str, filters: &[(&str, &str)]) -> Result<Vec<Record<'a>>> {
        // Raising the limit by steps finds the narrowest filter without reading all that a wide one gives.
        for limit in [8, 64, 512, 4096] {
            for (name, value) in filters {
                if let Some(found) = self.look_up(kind, name, value, limit)? {
                    return Ok(found);
                }
            }
        }
        self.records.all(kind)
    }

    /// `None` if the filter has no index, or gives `limit` records or more for one of its values.
    fn look_up(self, kind: &'static str, name: &str, value: &str, limit: usize) -> Result<Option<Vec<Record<'a>>>> {
        let (head, modifier, chained) = split_name(name);
        let Some(param) = self.param(kind, head).filter(|param| check_evaluable(param).is_ok()) else {
            return Ok(None);
        };
        let mut found = Vec::new();
        let mut ranges = vec![Key::Unindexed.only()];
        match chained {
            Some(name) if name.contains('.') || name.starts_with("_has:") => return Ok(None),
            Some(name) => {
                let is_target = |target: &&str| {
                    modifier.is_none_or(|only| only == *target) && self.param(target, split_name(name).0).is_some()
                };
                for target in param.targets.names(self.schema).into_iter().filter(is_target) {
                    let Some(targets) = self.look_up(target, name, value, limit)? else { return Ok(None) };
                    ranges.extend(flat_mapped(targets, |it| keys_that_refer_to(it, false))?.iter().map(Key::only));
                }
            }
            None => {
                for alternative in split(value, ',') {
                    let Some(more) = self.ranges(param, modifier, alternative) else { return Ok(None) };
                    ranges.extend(more);
                }
            }
        }
        for range in ranges {
            let more = self.find(kind, param, range, limit)?;
            if more.len() == limit {
                return Ok(None);
            }
            found.extend(more);
        }
        Ok(Some(found))
    }

    /// Where the keys of the values that match `text` lie.
    fn ranges(self, param: &Param, modifier: Option<&str>, text: &str) -> Option<Vec<KeyRange>> {
        let is_ordered = matches!(param.kind, ParamKind::Date | ParamKind::Number | ParamKind::Quantity);
        let (prefix, text) = if is_ordered { split_prefix(text) } else { (Operator::Eq, text) };
        let fields = fields(text).ok().filter(|_| prefix == Operator::Eq)?;
        let (first, last) = (fields.first()?, fields.last()?);
        let folded = || fold(&fields.join("|"));
        let range = match (param.kind, modifier) {
            // No byte of UTF-8 is 0xFF.
            (ParamKind::String, None) => text_key(&folded())..=Key::Text([folded().as_bytes(), &[0xFF]].concat()),
            (ParamKind::String, Some("exact")) => text_key(&folded()).only(),
            (ParamKind::Token, None | Some("of-type")) | (ParamKind::Reference, Some("identifier"))
                if !last.is_empty() =>
            {
                text_key(last).only()
            }
            (ParamKind::Uri, None) => text_key(split_canonical(first).0).only(),
            (ParamKind::Date, None) => {
                DateRange::parse(first).map(|date| Key::Time(date.start)..=Key::Time(date.end - 1))?
            }
            (ParamKind::Number | ParamKind::Quantity, None) => {
                Number::parse(first).map(Number::implied_range).map(|(from, to)| Key::Number(from)..=Key::Number(to))?
            }
            (ParamKind::Reference, _) if modifier.is_none_or(|name| self.schema.resource_name(name).is_some()) => {
                let id = match self.parse_target(first) {
                    Target::Local { id, .. } if fields.len() == 1 => id,
                    _ => first.clone(),
                };
                return Some(vec![Key::Id(id.clone(), "")..=Key::Id(id, "~"), text_key(first).only()]);
            }
            _ => return None,
        };
        Some(vec![range])
    }

    /// Asks the index of a parameter.
    pub(super) fn find(
        self,
        kind: &'static str,
        param: &Param,
        range: KeyRange,
        limit: usize,
    ) -> Result<Vec<Record<'a>>> {
        let keys = |record: Record<'_>| {
            let keys = self.map_values(param, record, |value| self.keys(param, value));
            keys.map_err(|error| record.add_context(error))
        };
        self.records.find(IndexSpec { kind, name: &param.name, keys: &keys }, range, limit)
    }

    fn keys(self, param: &Param, value: &Value<'_>) -> Result<Vec<Key>> {
        Ok(match param.kind {
            ParamKind::String => texts_of(value)?.iter().map(|text| text_key(&fold(text))).collect(),
            ParamKind::Token => {
                tokens_of(self, value)?.iter().filter_map(|token| token.code.as_deref().map(text_key)).collect()
            }
            ParamKind::Uri => value.node.primitive_text()?.iter().map(|uri| text_key(split_canonical(uri).0)).collect(),
            ParamKind::Date => match value.read(SearchValue::date_range) {
                Ok(None) => Vec::new(),
                Ok(Some(date)) if date.start < date.end => vec![Key::Time(date.start)],
                _ => vec![Key::Unindexed],
            },
            ParamKind::Number | ParamKind::Quantity => {
                match value.read(SearchValue::amount).map(|it| it.and_then(|it| it.low.zip(it.high))) {
                    Ok(None) => Vec::new(),
                    Ok(Some((low, high))) if low <= high => vec![Key::Number(low.0)],
                    _ => vec![Key::Unindexed],
                }
            }
            ParamKind::Reference => {
                // A chain tests a resource that is contained, inline or an old version, where no index has it.
                let is_inline = self.schema.resource_name(value.ty).is_some();
                let mut keys = match self.target(value)? {
                    Some(Target::Local { kind, id, version: None }) => vec![Key::Id(id, kind)],
                    Some(Target::Local { kind, id, .. }) => vec![Key::Id(id, kind), Key::Unindexed],
                    Some(Target::Url { url, version }) => {
                        // A canonical under the server's base answers a search for `Type/id` too.
                        let local = match self.parse_target(&url) {
                            Target::Local { kind, id, .. } => Some(Key::Id(id, kind)),
                            _ => None,
                        };
                        [text_key(&url), Key::Url(url, version.unwrap_or_default())].into_iter().chain(local).collect()
                    }
                    Some(Target::Contained(_)) => vec![Key::Unindexed],
                    None => identifier_key(value, value.declared_type()?)?.into_iter().collect(),
                };
                keys.extend(is_inline.then_some(Key::Unindexed));
                keys.extend(value.node.child("identifier")?.text_of("value")?.as_deref().map(text_key));
                keys
            }
            ParamKind::Composite | ParamKind::Special => vec![Key::Unindexed],
        })
    }
}

fn text_key(text: &str) -> Key {
    Key::Text(text.into())
}
