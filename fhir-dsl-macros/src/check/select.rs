//! Checks the fields of `select` against the tables and the query's includes.

use super::Scope;
use crate::diagnostics::Diagnostics;
use crate::parse::select::Select;

pub enum Selection {}

pub fn check(select: &Select, _scope: &Scope<'_>, out: &mut Diagnostics) -> Option<Selection> {
    out.fail(select.keyword, "`select` is not built yet")
}
