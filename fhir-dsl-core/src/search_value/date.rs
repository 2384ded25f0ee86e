//! The time that a value covers.

use fhir_dsl_schema::rules::DateRange;

use super::try_iter::flat_mapped;
use super::{Result, SearchValue};
use crate::json::Node;

impl SearchValue<'_> {
    /// `None` for a type of a choice that is no date, such as `scheduledString`.
    pub fn date_range(self) -> Result<Option<DateRange>> {
        let date = |node: Node<'_>| self.parse(node, DateRange::parse);
        let period = |node: Node<'_>| -> Result<Option<DateRange>> {
            let (first, last) = (date(node.child("start")?)?, date(node.child("end")?)?);
            let range = DateRange {
                start: first.unwrap_or(DateRange::ALWAYS).start,
                end: last.unwrap_or(DateRange::ALWAYS).end,
            };
            Ok(first.or(last).map(|_| range))
        };
        match self.ty {
            "date" | "dateTime" | "instant" => date(self.node),
            "Period" => period(self.node),
            // Only a schedule's outer limits count.
            "Timing" => {
                let events = flat_mapped(self.node.children("event")?, date)?;
                let bounds = period(self.node.child("repeat")?.child("boundsPeriod")?)?;
                Ok(events.into_iter().chain(bounds).reduce(DateRange::hull))
            }
            _ => Ok(None),
        }
    }
}
