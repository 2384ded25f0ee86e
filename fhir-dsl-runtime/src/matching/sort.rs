//! `_sort`.

use std::cmp::Ordering;
use std::collections::HashSet;

use fhir_dsl_schema::{Param, ParamKind};

use super::links::Link;
use super::matching::{amount_of, fold, span_of, texts_of, tokens_of};
use super::subject::{Subject, Value};
use super::values::check_evaluable;
use crate::testing::database::Database;
use crate::testing::number::Number;
use crate::testing::refusal::{Refusal, Result};

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Key {
    Time(i128),
    Number(Number),
    Text(Vec<String>),
}

/// Parameter names, each with whether it descends.
pub struct Sort(Vec<(String, bool)>);

impl Sort {
    pub fn parse(db: &Database, kinds: &[&'static str], value: &str) -> Result<Self> {
        let rules = value.split(',').map(|rule| rule.strip_prefix('-').map_or((rule, false), |name| (name, true)));
        // A rule that comes again can break no tie.
        let mut seen = HashSet::new();
        let rules: Vec<_> = rules.filter(|rule| seen.insert(*rule)).collect();
        for ((name, _), kind) in rules.iter().flat_map(|rule| kinds.iter().map(move |kind| (rule, kind))) {
            let param = db.known_param(kind, name)?;
            check_evaluable(param)?;
            if let ParamKind::Composite | ParamKind::Special = param.kind {
                return Err(Refusal::cannot_evaluate(format_args!("an order by a {} parameter", param.kind.name())));
            }
        }
        Ok(Self(rules.into_iter().map(|(name, descending)| (name.to_owned(), descending)).collect()))
    }

    /// Resources without a value come last in either direction, and ties keep their order.
    pub fn apply<T>(&self, db: &Database, items: Vec<T>, subject: impl Fn(&T) -> Subject<'_>) -> Result<Vec<T>> {
        let keyed = items.into_iter().map(|item| Ok((self.keys(db, subject(&item))?, item)));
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
    fn keys(&self, db: &Database, subject: Subject<'_>) -> Result<Vec<Option<Key>>> {
        let key = |(name, descending): &(String, bool)| {
            let param = db.known_param(subject.kind, name)?;
            let mut keys = Vec::new();
            for value in db.values(param, subject) {
                keys.extend(
                    keys_of(db, param, &value, *descending).map_err(|refusal| refusal.within(subject.label()))?,
                );
            }
            Ok(if *descending { keys.into_iter().max() } else { keys.into_iter().min() })
        };
        self.0.iter().map(key).collect()
    }
}

fn keys_of(db: &Database, param: &Param, value: &Value<'_>, descending: bool) -> Result<Vec<Key>> {
    let text = |text: &str| Key::Text(vec![text.to_owned()]);
    let key = match param.kind {
        ParamKind::Token => return Ok(tokens_of(db, value).iter().filter_map(|token| token.code.map(text)).collect()),
        ParamKind::Date => span_of(value)?.map(|span| Key::Time(if descending { span.end } else { span.start })),
        ParamKind::Number | ParamKind::Quantity => amount_of(value)?
            .and_then(|amount| if descending { amount.high.or(amount.low) } else { amount.low.or(amount.high) })
            .map(|(number, _)| Key::Number(number)),
        ParamKind::String => {
            let texts: Vec<String> = texts_of(value).into_iter().map(fold).collect();
            (!texts.is_empty()).then_some(Key::Text(texts))
        }
        ParamKind::Reference => match db.link(value) {
            Some(Link::Local { kind, id, .. }) => Some(text(&format!("{kind}/{id}"))),
            Some(Link::Url { url, .. }) => Some(text(url)),
            Some(Link::Contained(_)) | None => None,
        },
        _ => value.json.text().map(text),
    };
    Ok(key.into_iter().collect())
}
