//! The fields after `select`.

use proc_macro2::Span;

use crate::cursor::Cursor;
use crate::diagnostics::Diagnostics;

pub struct Select {
    pub keyword: Span,
}

/// Starts just after `select`, and stops where a field ends without a comma.
pub fn parse(cursor: &mut Cursor, keyword: Span, _out: &mut Diagnostics) -> Select {
    super::skip_until(cursor, super::sees_clause);
    Select { keyword }
}
