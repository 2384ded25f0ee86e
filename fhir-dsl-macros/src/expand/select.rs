//! A checked `select` as an expression of the type `Shape<Row>`.

use proc_macro2::TokenStream;

use super::Paths;
use crate::check::select::Selection;

pub fn shape(selection: &Selection, _paths: &Paths<'_>) -> TokenStream {
    match *selection {}
}
