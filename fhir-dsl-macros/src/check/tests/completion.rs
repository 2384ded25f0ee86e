//! What an editor is offered in and around a subquery.

use fhir_dsl_schema::R4;
use proc_macro2::Span;

use crate::catalog::Catalog;
use crate::cursor::Cursor;
use crate::diagnostics::Diagnostics;
use crate::{check, parse};

/// The candidates of the slot that holds the word `here`.
fn offered(field: &str) -> String {
    let (catalog, mut out) = (Catalog::new(&R4), Diagnostics::with_hints(true));
    let tokens = format!("search Patient select it: {field}").parse().unwrap();
    check::query(&parse::query(Cursor::new(tokens, Span::call_site()), &mut out).unwrap(), &catalog, &mut out);
    out.finish(None).to_string().split("mod slot").filter(|slot| slot.contains("{ here }")).collect()
}

#[test]
fn each_slot_of_a_subquery_offers_what_fits_there() {
    for (field, fits, misfits) in [
        ("here", "Observation", "ValueSet"),
        ("Observation.here", "patient", "encounter"),
        ("Observation.patient(where here)", "value_quantity", "birthdate"),
        ("Observation.patient(where date here)", "ge", "contains"),
        ("Observation.patient(sort -here)", "date", "family"),
        ("Observation.patient(include here)", "encounter", "status"),
        ("Observation.patient(limit 1).here", "issued", "gender"),
        ("Observation.patient(include encounter).first() { encounter.here }", "period", "issued"),
    ] {
        let offered = offered(field);
        assert!(
            offered.contains(&format!("r#{fits} ,")) && !offered.contains(&format!("r#{misfits} ,")),
            "{field}: {offered}"
        );
    }
}
