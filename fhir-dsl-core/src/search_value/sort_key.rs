//! The order of `_sort`.

use std::cmp::Ordering;

use fhir_dsl_schema::ParamKind;
use fhir_dsl_schema::rules::{Number, ResourceUrl, split_canonical};

use super::try_iter::flat_mapped;
use super::{Result, SearchValue, fold};

/// What one value is ordered by.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
#[allow(missing_docs)]
pub enum SortKey {
    Time(i128),
    Number(Number),
    Text(Vec<String>),
}

impl SortKey {
    /// Of a resource's several keys, the one that comes first in the rule's direction counts.
    pub fn first(keys: Vec<Self>, descends: bool) -> Option<Self> {
        if descends { keys.into_iter().max() } else { keys.into_iter().min() }
    }

    /// The order of two resources that have a key, or none, for each rule. Those with none come last in either direction.
    pub fn compare(left: &[Option<Self>], right: &[Option<Self>], descends: impl Iterator<Item = bool>) -> Ordering {
        let mut orders = left.iter().zip(right).zip(descends).map(|(pair, descends)| match pair {
            (Some(left), Some(right)) if descends => right.cmp(left),
            (Some(left), Some(right)) => left.cmp(right),
            (left, right) => left.is_none().cmp(&right.is_none()),
        });
        orders.find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
    }
}

impl SearchValue<'_> {
    /// Its keys as the value of a parameter of this type. A range is ordered by the end that comes first.
    pub fn sort_keys(self, kind: ParamKind, descends: bool) -> Result<Vec<SortKey>> {
        let (node, text) = (self.node, |text: &str| SortKey::Text(vec![text.to_owned()]));
        let key = match (kind, self.ty) {
            (ParamKind::Token, "CodeableConcept") => {
                return flat_mapped(node.children("coding")?, |coding| {
                    Ok(coding.text_of("code")?.as_deref().map(text))
                });
            }
            (ParamKind::Token, "Coding") => node.text_of("code")?.as_deref().map(text),
            (ParamKind::Token, "Identifier" | "ContactPoint") => node.text_of("value")?.as_deref().map(text),
            (ParamKind::Date, _) => {
                self.date_range()?.map(|range| SortKey::Time(if descends { range.end } else { range.start }))
            }
            (ParamKind::Number | ParamKind::Quantity, _) => self
                .amount()?
                .and_then(|amount| if descends { amount.high.or(amount.low) } else { amount.low.or(amount.high) })
                .map(|(number, _)| SortKey::Number(number)),
            (ParamKind::String, _) => {
                let texts: Vec<String> = self.texts()?.iter().map(|text| fold(text)).collect();
                (!texts.is_empty()).then_some(SortKey::Text(texts))
            }
            (ParamKind::Reference, _) => {
                let written = node.primitive_text()?.or(node.text_of("reference")?).filter(|it| !it.starts_with('#'));
                written.map(|written| match ResourceUrl::parse(&written) {
                    Some(url) if self.ty == "Reference" => text(&format!("{}/{}", url.resource_type, url.id)),
                    _ => text(split_canonical(&written).0),
                })
            }
            _ => node.primitive_text()?.as_deref().map(text),
        };
        Ok(key.into_iter().collect())
    }
}
