//! Completion inside a macro, by code that only rust-analyzer compiles.
//!
//! rust-analyzer expands the macro twice, once with a marker at the cursor, and completes at the marker's offset in
//! the real expansion. So each slot is a `use` of the user's own token from an enum of candidates, and the hints come
//! first, where a half-written query cannot move them.

use std::sync::LazyLock;

use fhir_dsl_schema::is_keyword;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{format_ident, quote};

use crate::cursor::{Name, unraw};

/// Whether the macro may be running in an editor. Hints are most of the work of an expansion, so they are left out
/// where the host is plainly the compiler.
pub fn in_editor() -> bool {
    static IS_COMPILER: LazyLock<bool> = LazyLock::new(|| {
        let host = std::env::current_exe().unwrap_or_default();
        host.file_stem().is_some_and(|name| name == "rustc" || name == "clippy-driver" || name == "rustdoc")
    });
    !*IS_COMPILER
}

pub struct Hints {
    pub wanted: bool,
    slots: Vec<TokenStream>,
}

impl Default for Hints {
    fn default() -> Self {
        Self { wanted: in_editor(), slots: Vec::new() }
    }
}

impl Hints {
    pub fn offer(&mut self, name: &Name, candidates: &mut dyn Iterator<Item = String>) {
        let typed = match name.tokens.last() {
            Some(TokenTree::Ident(ident)) if can_be_raw(&unraw(ident)) => Some(ident),
            Some(_) => return,
            None => None,
        };
        // An editor completes one identifier, so after `general-` it is offered `practitioner`.
        let start = name.text.rfind('-').map_or(String::new(), |at| name.text[..=at].replace('-', "_"));
        let mut offered: Vec<String> = candidates
            .filter_map(|candidate| candidate.strip_prefix(&start).filter(|rest| can_be_raw(rest)).map(String::from))
            .collect();
        offered.sort_unstable();
        offered.dedup();
        let variants = lex(&offered.iter().flat_map(|word| ["r#", word, ","]).collect::<String>());
        let typed = typed.map(|ident| match is_keyword(&unraw(ident)) {
            true => Ident::new_raw(&unraw(ident), ident.span()),
            false => ident.clone(),
        });
        let module = format_ident!("slot{}", self.slots.len());
        self.slots.push(quote!(mod #module { enum Completion { #variants } use self::Completion::{#typed}; }));
    }

    pub fn into_tokens(self) -> TokenStream {
        let slots = self.slots;
        if slots.is_empty() {
            return TokenStream::new();
        }
        quote! {
            #[allow(unexpected_cfgs)]
            const _: () = {
                #[cfg(rust_analyzer)]
                #[allow(warnings, nonstandard_style)]
                mod hints { #(#slots)* }
            };
        }
    }
}

/// The compiler's lexer is optimised, and this crate is not.
fn lex(text: &str) -> TokenStream {
    if proc_macro::is_available() {
        text.parse::<proc_macro::TokenStream>().map(TokenStream::from).unwrap_or_default()
    } else {
        text.parse().unwrap_or_default()
    }
}

fn can_be_raw(word: &str) -> bool {
    word.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_')
        && word.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
        && !matches!(word, "_" | "self" | "Self" | "super" | "crate")
}
