//! `near`: positions within a distance of a point.

use super::{Matcher, each, fields};
use crate::matching::{MatchError, Result};

const EARTH_RADIUS_KM: f64 = 6371.0088;

pub fn matcher<'a>(alternatives: &[&str]) -> Result<Matcher<'a>> {
    let circles = each(alternatives, |text| {
        let fields = fields(text)?;
        let field = |index: usize| fields.get(index).map_or("", String::as_str);
        let number = |index, limit: f64| field(index).parse::<f64>().ok().filter(|number| number.abs() <= limit);
        if field(2).is_empty() {
            return Err(MatchError::cannot_evaluate("a point without a distance, for which each server has its own"));
        }
        let (Some(latitude), Some(longitude), Some(distance), 3..=4) =
            (number(0, 90.0), number(1, 180.0), number(2, f64::MAX).filter(|distance| *distance >= 0.0), fields.len())
        else {
            return Err(MatchError::invalid("the value must be `latitude|longitude|distance|unit`"));
        };
        let kilometres = match field(3) {
            "" | "km" => 1.0,
            "m" => 0.001,
            "[mi_i]" => 1.609_344,
            "[mi_us]" => 1.609_347,
            _ => return Err(MatchError::cannot_evaluate("units other than km, m, [mi_i] and [mi_us]")),
        };
        Ok(((latitude, longitude), distance * kilometres))
    })?;
    Ok(Box::new(move |value, _| {
        let degrees = |name| value.read(|it| it.parse(value.node.child(name)?, |text| text.parse::<f64>().ok()));
        let position = degrees("latitude")?.zip(degrees("longitude")?).ok_or_else(|| value.unreadable())?;
        Ok(circles.iter().any(|(centre, radius)| kilometres_between(*centre, position) <= *radius))
    }))
}

/// The haversine formula.
fn kilometres_between(from: (f64, f64), to: (f64, f64)) -> f64 {
    let haversine = |degrees: f64| (degrees.to_radians() / 2.0).sin().powi(2);
    let across = from.0.to_radians().cos() * to.0.to_radians().cos() * haversine(to.1 - from.1);
    2.0 * EARTH_RADIUS_KM * (haversine(to.0 - from.0) + across).sqrt().min(1.0).asin()
}
