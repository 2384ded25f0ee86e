//! Tests that run the macro without rustc, and so on far more queries.

mod arbitrary;
mod completion;
mod refusals;
mod sweep;

use fhir_dsl_schema::Schema;
use proc_macro2::Span;

use crate::catalog::Catalog;
use crate::cursor::Cursor;
use crate::diagnostics::Diagnostics;
use crate::{expand, parse};

struct Outcome {
    errors: Vec<String>,
    expansion: Option<String>,
}

fn run(schema: &'static Schema, query: &str, hints: bool) -> Outcome {
    let (catalog, mut out) = (Catalog::new(schema), Diagnostics::with_hints(hints));
    let syntax = parse::query(Cursor::new(query.parse().unwrap(), Span::call_site()), &mut out);
    let checked = syntax.as_ref().and_then(|syntax| super::query(syntax, &catalog, &mut out));
    let expansion = checked.map(|checked| expand::query(&checked, &catalog).to_string());
    // With span locations, proc-macro2 keeps every text that it has parsed.
    proc_macro2::extra::invalidate_current_thread_spans();
    Outcome { errors: out.errors().iter().map(|(_, message)| message.clone()).collect(), expansion }
}
