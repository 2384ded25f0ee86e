//! A `macro_rules!` that is reached by a path, in its own crate and from others.

use std::hash::{DefaultHasher, Hash, Hasher};

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};
use syn::Visibility;

/// Defines a macro with these `rules`, and gives it the `name` in the current module. `owner` is the user's own name
/// for the item that it comes with.
///
/// Only `#[macro_export]` lets a macro leave its crate, and that puts it at the crate's root. So its name there must be
/// one that no other has.
pub fn define(visibility: &Visibility, owner: &Ident, name: &Ident, rules: &TokenStream) -> TokenStream {
    let mut hasher = DefaultHasher::new();
    (owner.to_string(), rules.to_string()).hash(&mut hasher);
    for span in [owner.span(), Span::call_site()].into_iter().filter(|_| proc_macro::is_available()) {
        let span = span.unwrap();
        (span.file(), span.line(), span.column()).hash(&mut hasher);
    }
    let unique = format_ident!("__fhir_{:016x}", hasher.finish());
    let export = matches!(visibility, Visibility::Public(_)).then(|| quote!(#[macro_export]));
    quote! {
        #[doc(hidden)]
        #[allow(non_local_definitions, unused_macros)]
        #export
        macro_rules! #unique { #rules }
        #[doc(hidden)]
        #[allow(unused_imports)]
        #visibility use #unique as #name;
    }
}
