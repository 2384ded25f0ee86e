//! The enum of a required binding.

use fhir_dsl_schema::variant_name;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::Names;
use super::value_sets::ListedSet;

/// It has all that the enums of FHIR's own value sets have.
pub fn define(name: &Ident, set: &ListedSet) -> TokenStream {
    let (mut names, codes) = (Names::default(), set.bare_codes());
    names.take("Unrecognized");
    let variant = |code: &String| match variant_name(&with_sign_spelled(code)).as_str() {
        "" => names.take("Code"),
        wanted => names.take(wanted),
    };
    let variants: Vec<Ident> = codes.iter().map(variant).collect();
    let docs = codes.iter().map(|code| format!("`{}`", code.escape_debug()));
    let doc = format!("The codes of `{}`.", set.url.escape_debug());
    quote! {
        #[doc = #doc]
        #[derive(::core::clone::Clone, ::core::fmt::Debug)]
        #[allow(non_camel_case_types, clippy::enum_variant_names)]
        pub enum #name {
            #(#[doc = #docs] #variants,)*
            #[doc = "Any other code, as it was written."]
            Unrecognized(::std::string::String),
        }

        const _: () = {
            use __fhir::__private::profile::parts;

            __fhir::__fhir_codes! { #name: #(#variants #codes)* }

            impl<__Of: __fhir::kind::Coded> __fhir::SearchValue<__fhir::kind::Token<__Of>> for #name {
                fn push_terms(&self, terms: &mut ::std::vec::Vec<__fhir::__private::SearchTerm>) {
                    terms.push(__fhir::__private::SearchTerm::variable(self.as_str()));
                }
            }
        };
    }
}

/// Blood groups and test results differ by a final sign alone.
fn with_sign_spelled(code: &str) -> String {
    match (code.strip_suffix('+'), code.strip_suffix('-')) {
        (Some(start), _) => format!("{start} plus"),
        (_, Some(start)) => format!("{start} minus"),
        _ => code.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn codes_that_differ_by_a_sign_get_names_that_say_it() {
        let names = ["A+", "A-", "not-done"].map(|code| super::variant_name(&super::with_sign_spelled(code)));
        assert_eq!(names, ["APlus", "AMinus", "NotDone"]);
    }
}
