//! `contains`: boundaries in GeoJSON that hold a point.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use super::{Matcher, any, each, fields, flat_mapped};
use crate::json::{Document, MAX_DEPTH, Node};
use crate::matching::{MatchError, Result};

/// Longitude and latitude, in GeoJSON's order.
type Point = (f64, f64);

pub fn matcher<'a>(alternatives: &[&str]) -> Result<Matcher<'a>> {
    let points = each(alternatives, |text| {
        let degrees = |text: &str, limit: f64| text.parse::<f64>().ok().filter(|number| number.abs() <= limit);
        let point = match fields(text)?.as_slice() {
            [latitude, longitude] => degrees(longitude, 180.0).zip(degrees(latitude, 90.0)),
            _ => None,
        };
        point.ok_or_else(|| MatchError::invalid("the value must be `latitude|longitude`"))
    })?;
    Ok(Box::new(move |attachment, _| {
        let data = attachment.node.text_of("data")?.ok_or_else(not_geojson)?;
        let bytes = STANDARD.decode(data.split_whitespace().collect::<String>()).map_err(|_| not_geojson())?;
        let text = crate::json::text(bytes.into(), None).map_err(|_| not_geojson())?;
        let shape = Document::parse(text, MAX_DEPTH).map_err(|_| not_geojson())?;
        any(&points, |point| holds(shape.root(), *point))
    }))
}

fn not_geojson() -> MatchError {
    MatchError::cannot_evaluate("a boundary whose `data` is not GeoJSON")
}

fn holds(shape: Node<'_>, point: Point) -> Result<bool> {
    let any_of = |name| any(shape.children(name)?, |inner| holds(inner, point));
    match shape.text_of("type")?.as_deref() {
        Some("FeatureCollection") => any_of("features"),
        Some("Feature") => any_of("geometry"),
        Some("GeometryCollection") => any_of("geometries"),
        Some("MultiPolygon") => any(shape.children("coordinates")?, |rings| polygon_holds(rings, point)),
        Some("Polygon") => polygon_holds(shape.child("coordinates")?, point),
        Some("Point" | "MultiPoint" | "LineString" | "MultiLineString") => Ok(false),
        _ => Err(not_geojson()),
    }
}

/// From a point inside, a line to the east crosses the outline and those of the holes an odd number of times.
fn polygon_holds(rings: Node<'_>, (x, y): Point) -> Result<bool> {
    let mut is_inside = false;
    for ring in rings.list()? {
        let corners = flat_mapped(ring.list()?, |position| {
            let position = position.list()?;
            let degrees = |at: usize| position.get(at)?.number().ok()?.parse::<f64>().ok();
            Ok([degrees(0).zip(degrees(1)).ok_or_else(not_geojson)?])
        })?;
        for (from, to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
            is_inside ^= (from.1 > y) != (to.1 > y) && x < from.0 + (y - from.1) / (to.1 - from.1) * (to.0 - from.0);
        }
    }
    Ok(is_inside)
}
