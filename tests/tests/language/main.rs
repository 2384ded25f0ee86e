//! The query language and the builder: what each says, and the request that it compiles to.

use fhir_dsl::{CompiledRequest, ErrorKind, Result};

/// Asserts that a query, and the builder's spelling of it, both send `expected` (before percent-encoding).
macro_rules! sends {
    (($($query:tt)*), $built:expr, $expected:expr $(,)?) => {{
        let (written, built) = (fhir_query!($($query)*).compile().unwrap(), $built.compile().unwrap());
        assert_eq!($crate::plain(&written), $expected);
        assert_eq!(written, built);
    }};
}

mod builder;
mod conditions;
mod ecosystem;
mod encoding;
mod includes;
mod results;
mod values;
mod versions;
mod words;

/// The request as the specification prints one: escaped, and not percent-encoded.
fn plain(request: &CompiledRequest) -> String {
    let params: Vec<String> = request.params().iter().map(|(name, value)| format!("{name}={value}")).collect();
    if params.is_empty() { request.path().into() } else { format!("{}?{}", request.path(), params.join("&")) }
}

#[track_caller]
fn sent(compiled: Result<CompiledRequest>) -> String {
    plain(&compiled.unwrap())
}

#[track_caller]
fn assert_refused(compiled: Result<CompiledRequest>, cause: &str) {
    let error = compiled.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::InvalidQuery);
    assert!(error.to_string().contains(cause), "{error}");
}
