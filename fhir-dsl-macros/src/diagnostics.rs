//! The one sink for a macro's errors, warnings and completion hints. Every stage records here and carries on.

use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};

use crate::cursor::{Name, Place};
use crate::hints::Hints;

#[derive(Default)]
pub struct Diagnostics {
    errors: Vec<(Place, String)>,
    warnings: Vec<(Place, &'static str, String)>,
    hints: Hints,
}

impl Diagnostics {
    pub fn error(&mut self, place: impl Into<Place>, message: impl Into<String>) {
        self.errors.push((place.into(), message.into()));
    }

    /// Records a compiler warning, for what compiles and can hardly be meant. rustc shows `name` before the message.
    pub fn warn(&mut self, place: impl Into<Place>, name: &'static str, message: impl Into<String>) {
        self.warnings.push((place.into(), name, message.into()));
    }

    /// Records an error and gives up on the thing being checked.
    pub fn fail<T>(&mut self, place: impl Into<Place>, message: impl Into<String>) -> Option<T> {
        self.error(place, message);
        None
    }

    /// How many errors there are so far. Compare two counts to learn whether a step added any.
    pub fn count(&self) -> usize {
        self.errors.len()
    }

    /// Whether candidates are worth finding.
    pub fn wants_hints(&self) -> bool {
        self.hints.wanted
    }

    /// Has an editor offer `candidates` where `name` stands. Call it before judging the name, even a missing one.
    pub fn hint<T: AsRef<str>>(&mut self, name: &Name, candidates: impl IntoIterator<Item = T>) {
        if self.wants_hints() {
            self.hints.offer(name, &mut candidates.into_iter().map(|candidate| candidate.as_ref().replace('-', "_")));
        }
    }

    /// The inside of the block that the macro expands to.
    ///
    /// After an error the sound parts of `value` are still compiled, so that rustc reports their types in the same
    /// run. The block then ends in an error, whose type silences whatever goes on to use it.
    pub fn finish(self, value: Option<TokenStream>) -> TokenStream {
        let hints = self.hints.into_tokens();
        if self.errors.is_empty() {
            // Stable Rust lets a macro warn only through the use of something deprecated.
            let warnings = self.warnings.into_iter().map(|(place, name, message)| {
                let name = Ident::new(name, place.first);
                quote!({
                    #[deprecated = #message]
                    fn #name() {}
                    #name();
                })
            });
            return quote!(#hints #(#warnings)* #value);
        }
        let value = value.map(|value| quote!(let _ = #value;));
        let errors = self.errors.into_iter().map(|(place, message)| {
            let arguments = quote_spanned!(place.last=> (#message));
            quote_spanned!(place.first=> ::core::compile_error! #arguments)
        });
        quote!(#hints #value #(#errors);*)
    }

    #[cfg(test)]
    pub fn with_hints(wanted: bool) -> Self {
        let mut out = Self::default();
        out.hints.wanted = wanted;
        out
    }

    #[cfg(test)]
    pub fn errors(&self) -> &[(Place, String)] {
        &self.errors
    }
}

/// The end of a message about an unknown name: the nearest choice, or else all of them under `heading`.
pub fn advice<'a>(typed: &str, heading: &str, choices: impl IntoIterator<Item = &'a str> + Clone) -> String {
    match fhir_dsl_schema::suggest::nearest(typed, choices.clone()) {
        Some(nearest) => format!("did you mean `{nearest}`?"),
        None => format!("{heading} {}", fhir_dsl_schema::rules::listed(choices)),
    }
}
