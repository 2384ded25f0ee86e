//! `as Profile` as calls of the builder.

use proc_macro2::TokenStream;
use quote::quote;

use crate::catalog::Catalog;
use crate::check::checked::{Query, Start};
use crate::check::profile::Profile;

/// A `select` replaces the row, so then the decoder of the whole profile is never named, or compiled.
pub fn calls(
    Profile { path, is_without_filter, .. }: &Profile<'_>,
    query: &Query<'_>,
    catalog: &Catalog,
) -> TokenStream {
    let is_read = matches!(query.start, Start::Read(_));
    let mut calls = match (&query.selection, is_read) {
        (None, _) => quote!(.with_profile::<#path>()),
        (Some(_), false) => quote!(.claiming::<#path>()),
        (Some(_), true) => TokenStream::new(),
    };
    if !is_read && (*is_without_filter || !catalog.server.lists_param(query.resource.name, "_profile")) {
        calls.extend(quote!(.without_profile_filter()));
    }
    calls
}
