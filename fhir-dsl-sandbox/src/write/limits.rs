//! The limits that both kinds of patch keep.

use fhir_dsl_core::json::MAX_DEPTH;

use crate::error::{HttpError, Result};
use crate::json::Json;

/// Each operation may have to walk the whole resource.
const MAX_OPERATIONS: usize = 1000;

pub fn check_length(operations: &[Json]) -> Result<()> {
    if operations.len() > MAX_OPERATIONS {
        return Err(HttpError::cannot_evaluate(format_args!(
            "a patch of more than {MAX_OPERATIONS} operations or parts"
        )));
    }
    Ok(())
}

/// What a patch makes must be as readable as what is sent whole.
pub fn check_depth(depth: usize) -> Result<()> {
    if depth > MAX_DEPTH {
        return Err(HttpError::unprocessable(format!("the patched resource would nest more than {MAX_DEPTH} levels")));
    }
    Ok(())
}
