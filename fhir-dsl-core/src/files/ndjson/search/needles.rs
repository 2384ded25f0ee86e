//! Text that a line must hold if it is to match, so that most lines need not be parsed.

use fhir_dsl_schema::rules::{ResourceUrl, fields, split};
use fhir_dsl_schema::{ParamKind, Schema};
use memchr::memmem::Finder;

/// Each costs a pass over the line, and parsing it costs about this many.
const MOST_NEEDLES: usize = 12;

/// A line that writes none of these texts cannot meet one condition, unless it spells one with `\u`.
pub(super) struct Needles {
    finders: Vec<Finder<'static>>,
    /// They are ids in references, which a conditional reference has not got yet.
    are_ids: bool,
}

impl Needles {
    /// Those of the conditions that have any.
    pub fn of_filters<'f>(
        schema: &'static Schema,
        kind: &str,
        filters: impl Iterator<Item = (&'f str, &'f str)>,
    ) -> Vec<Self> {
        filters.filter_map(|(name, value)| Self::of_filter(schema, kind, name, value)).collect()
    }

    fn of_filter(schema: &'static Schema, kind: &str, name: &str, value: &str) -> Option<Self> {
        let (name, modifier) = name.split_once(':').map_or((name, None), |(name, modifier)| (name, Some(modifier)));
        // The value of any other parameter may be computed, and so be written nowhere.
        let param = schema.param(kind, name).filter(|param| !param.opaque)?;
        let are_ids =
            param.kind == ParamKind::Reference && modifier.is_none_or(|it| schema.resource_name(it).is_some());
        let text_of = |alternative: &str| match &fields(alternative).ok()?[..] {
            [.., code] if param.kind == ParamKind::Token && modifier.is_none() => Some(code.clone()),
            [reference] if are_ids => Some(ResourceUrl::parse(reference).map_or(&**reference, |url| url.id).to_owned()),
            _ => None,
        };
        Self::any_of(&split(value, ',').into_iter().map(text_of).collect::<Option<Vec<_>>>()?, are_ids)
    }

    pub fn any_of(texts: &[impl AsRef<str>], are_ids: bool) -> Option<Self> {
        // JSON has a short escape for each of these.
        let has_one_spelling =
            |text: &str| !text.is_empty() && !text.contains(|c: char| matches!(c, '"' | '\\' | '/') || c.is_control());
        (texts.len() <= MOST_NEEDLES && texts.iter().all(|text| has_one_spelling(text.as_ref()))).then(|| Self {
            finders: texts.iter().map(|text| Finder::new(text.as_ref()).into_owned()).collect(),
            are_ids,
        })
    }

    /// Whether a line that has no `\u` may meet the condition.
    pub fn may_match(&self, line: &str) -> bool {
        self.finders.iter().any(|finder| finder.find(line.as_bytes()).is_some()) || self.are_ids && line.contains('?')
    }
}
