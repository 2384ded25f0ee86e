//! Comparing dates and times that may differ in precision.

use std::cmp::Ordering;

use fhir_dsl_schema::fhirpath::Operator;
use fhir_dsl_schema::rules::{Clock, DateRange, Moment, Precision};

const MINUTE: i128 = 60_000_000_000;

/// Which comes first, unless their precisions or a missing zone leave that open.
pub(super) fn compare(mut left: Moment, mut right: Moment) -> Option<Ordering> {
    let mut doubt = 0;
    if left.clock.is_none() || right.clock.is_none() {
        // A date has no zone, and is the same day wherever the other value was written.
        (left.offset, right.offset) = (None, None);
    } else if left.offset.is_some() != right.offset.is_some() {
        doubt = i128::from(Moment::WIDEST_OFFSET) * MINUTE;
    }
    let (left, right) = (extent(left), extent(right));
    if left.1 + doubt <= right.0 {
        Some(Ordering::Less)
    } else if right.1 + doubt <= left.0 {
        Some(Ordering::Greater)
    } else {
        (left == right && doubt == 0).then_some(Ordering::Equal)
    }
}

/// Whether all of `date` lies so to `bound`. Unlike in FHIRPath, a time within a day is both `<=` and `>=` that day.
pub fn lies(mut date: Moment, operator: Operator, mut bound: Moment) -> bool {
    if matches!(operator, Operator::Equal | Operator::NotEqual) {
        return (compare(date, bound) == Some(Ordering::Equal)) == (operator == Operator::Equal);
    }
    if date.offset.is_none() || bound.offset.is_none() {
        // One without a zone is meant in that of the other.
        (date.offset, bound.offset) = (None, None);
    }
    let (date, bound) = (extent(date), extent(bound));
    match operator {
        Operator::Less => date.1 <= bound.0,
        Operator::LessOrEqual => date.1 <= bound.1,
        Operator::Greater => date.0 >= bound.1,
        _ => date.0 >= bound.0,
    }
}

/// Its start and end in nanoseconds. Seconds are one precision with their fraction, so a time that has them is a point.
pub(super) fn extent(moment: Moment) -> (i128, i128) {
    let range = DateRange::of(moment);
    let is_point =
        moment.clock.is_some_and(|clock| matches!(clock.precision, Precision::Second | Precision::Fraction(_)));
    (range.start, if is_point { range.start + 1 } else { range.end })
}

/// A time of day, on a day that is the same for all.
pub(super) fn on_any_day(clock: Clock) -> Moment {
    Moment { year: 1970, month: Some(1), day: Some(1), clock: Some(clock), offset: None }
}
