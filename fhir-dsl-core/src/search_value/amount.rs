//! The numbers that a value covers.

use std::borrow::Cow;
use std::cmp::Ordering::{self, Equal, Greater, Less};

use fhir_dsl_schema::rules::Number;

use super::{Result, SearchValue};
use crate::json::Node;

/// A number, or what lies just below or above it: `<5` ends at `(5, Less)`.
type Bound = (Number, Ordering);

/// The numbers that a stored value covers; `None` is no limit.
pub struct Amount<'a> {
    /// The least.
    pub low: Option<Bound>,
    /// The greatest.
    pub high: Option<Bound>,
    /// The system of its unit.
    pub system: Option<Cow<'a, str>>,
    /// The code of its unit.
    pub code: Option<Cow<'a, str>>,
    /// Its unit as people read it.
    pub unit: Option<Cow<'a, str>>,
}

impl<'a> SearchValue<'a> {
    /// `None` for a value without a number, and for a type of a choice that has none.
    pub fn amount(self) -> Result<Option<Amount<'a>>> {
        let node = self.node;
        let bound = |node: Node<'_>| self.parse(node, |text| Some((Number::parse(text)?, Equal)));
        let (low, high, units) = match self.ty {
            "decimal" | "integer" | "integer64" | "positiveInt" | "unsignedInt" => (bound(node)?, bound(node)?, node),
            "Range" => {
                let (low, high) = (node.child("low")?, node.child("high")?);
                (bound(low.child("value")?)?, bound(high.child("value")?)?, if low.is_absent() { high } else { low })
            }
            "SampledData" => {
                let (low, high) = self.sample_limits()?;
                (low, high, node.child("origin")?)
            }
            "Quantity" | "Age" | "Count" | "Distance" | "Duration" | "Money" => {
                let exact = bound(node.child("value")?)?;
                match node.text_of("comparator")?.as_deref() {
                    None => (exact, exact, node),
                    Some("<") => (None, exact.map(|(number, _)| (number, Less)), node),
                    Some("<=") => (None, exact, node),
                    Some(">") => (exact.map(|(number, _)| (number, Greater)), None, node),
                    Some(">=" | "ad") => (exact, None, node),
                    Some(_) => return Err(self.unreadable()),
                }
            }
            _ => return Ok(None),
        };
        let (system, code) = match self.ty {
            "Money" => (Some("urn:iso:std:iso:4217".into()), units.text_of("currency")?),
            _ => (units.text_of("system")?, units.text_of("code")?),
        };
        let unit = units.text_of("unit")?;
        Ok(low.or(high).map(|_| Amount { low, high, system, code, unit }))
    }

    /// A search on sampled data is on the least and greatest of its points.
    fn sample_limits(self) -> Result<(Option<Bound>, Option<Bound>)> {
        let float = |node| self.parse(node, |text| text.parse::<f64>().ok());
        let origin = float(self.node.child("origin")?.child("value")?)?.ok_or_else(|| self.unreadable())?;
        let factor = float(self.node.child("factor")?)?.unwrap_or(1.0);
        let data = self.node.text_of("data")?.unwrap_or_default();
        // What is not a number marks an error or a limit of detection.
        let points = data.split_whitespace().filter_map(|point| point.parse().ok());
        let points =
            points.filter_map(|point: f64| Some((Number::parse(&format!("{:.12e}", origin + factor * point))?, Equal)));
        Ok((points.clone().min(), points.max()))
    }
}
