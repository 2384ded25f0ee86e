//! `_sort`.

use std::cmp::Ordering;
use std::collections::HashSet;

use fhir_dsl_schema::rules::Number;
use fhir_dsl_schema::{Param, ParamKind};

use super::compare::{amount_of, date_range_of, fold, texts_of, tokens_of};
use super::try_iter::flat_mapped;
use super::{Context, MatchError, Record, Result, Target, Value, check_evaluable};

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum SortKey {
    Time(i128),
    Number(Number),
    Text(Vec<String>),
}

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
        let keyed = records.into_iter().map(|it| Ok((self.keys(cx, it).map_err(|error| it.add_context(error))?, it)));
        let mut keyed = keyed.collect::<Result<Vec<_>>>()?;
        keyed.sort_by(|(left, _), (right, _)| {
            let orders = left.iter().zip(right).zip(&self.0).map(|(pair, (_, descending))| match pair {
                (Some(left), Some(right)) if *descending => right.cmp(left),
                (Some(left), Some(right)) => left.cmp(right),
                (left, right) => left.is_none().cmp(&right.is_none()),
            });
            orders.fold(Ordering::Equal, Ordering::then)
        });
        Ok(keyed.into_iter().map(|(_, item)| item).collect())
    }

    /// Of several values, the one that comes first in the rule's direction counts.
    fn keys(&self, cx: Context<'_>, record: Record<'_>) -> Result<Vec<Option<SortKey>>> {
        let key = |(name, descending): &(String, bool)| {
            let param = cx.known_param(record.kind, name)?;
            let keys = cx.map_values(param, record, |value| keys_of(cx, param, value, *descending))?;
            Ok(if *descending { keys.into_iter().max() } else { keys.into_iter().min() })
        };
        self.0.iter().map(key).collect()
    }
}

fn keys_of(cx: Context<'_>, param: &Param, value: &Value<'_>, descending: bool) -> Result<Vec<SortKey>> {
    let text = |text: &str| SortKey::Text(vec![text.to_owned()]);
    let key = match param.kind {
        ParamKind::Token => return flat_mapped(tokens_of(cx, value)?, |token| Ok(token.code.as_deref().map(text))),
        ParamKind::Date => {
            date_range_of(value)?.map(|range| SortKey::Time(if descending { range.end } else { range.start }))
        }
        ParamKind::Number | ParamKind::Quantity => amount_of(value)?
            .and_then(|amount| if descending { amount.high.or(amount.low) } else { amount.low.or(amount.high) })
            .map(|(number, _)| SortKey::Number(number)),
        ParamKind::String => {
            let texts: Vec<String> = texts_of(value)?.iter().map(|text| fold(text)).collect();
            (!texts.is_empty()).then_some(SortKey::Text(texts))
        }
        ParamKind::Reference => match cx.target(value)? {
            Some(Target::Local { kind, id, .. }) => Some(text(&format!("{kind}/{id}"))),
            Some(Target::Url { url, .. }) => Some(text(&url)),
            Some(Target::Contained(_)) | None => None,
        },
        _ => value.node.primitive_text()?.as_deref().map(text),
    };
    Ok(key.into_iter().collect())
}
