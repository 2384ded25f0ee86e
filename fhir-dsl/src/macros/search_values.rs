//! Each version's Coding, CodeableConcept, Identifier, Quantity and Reference as search values.
#![cfg(any(feature = "r4", feature = "r4b", feature = "r5"))]

use crate::__private::{DynamicResource, SearchTerm};
use crate::kind::{self, Coded};
use crate::{Amount, Decimal, SearchValue, Token};

/// Without a system, only a value that has none matches. The bare code would match every system's.
fn token(what: &str, system: Option<&str>, code: Option<&str>, terms: &mut Vec<SearchTerm>) {
    let token = match (system, code) {
        (Some(system), Some(code)) => Token::new(system, code),
        (None, Some(code)) => Token::without_system(code),
        (_, None) => return terms.push(SearchTerm::Unusable(format!("the {what} is missing"))),
    };
    SearchValue::<kind::Token>::push_terms(&token, terms);
}

fn amount(value: &Decimal, system: Option<&str>, code: Option<&str>, unit: Option<&str>, terms: &mut Vec<SearchTerm>) {
    let value: &dyn SearchValue<kind::Quantity> = match (system, code, code.or(unit)) {
        (Some(system), Some(code), _) => &Amount::new(value, system, code),
        (_, _, Some(unit)) => &Amount::with_unit(value, unit),
        _ => value,
    };
    value.push_terms(terms);
}

fn reference(text: Option<&str>) -> SearchTerm {
    const LOGICAL: &str = "the Reference has no `reference`; if it has an identifier, use the operator `identifier`";
    text.map_or_else(|| SearchTerm::Unusable(LOGICAL.into()), SearchTerm::variable)
}

macro_rules! search_values {
    ($($feature:literal $module:ident,)*) => {$(
        #[cfg(feature = $feature)]
        const _: () = {
            use crate::$module::{AnyResource, CodeableConcept, Coding, Identifier, Quantity, Reference};

            #[diagnostic::do_not_recommend]
            impl<Of: Coded> SearchValue<kind::Token<Of>> for Coding {
                fn push_terms(&self, terms: &mut Vec<SearchTerm>) {
                    token("Coding's code", self.system.as_deref(), self.code.as_deref(), terms);
                }
            }

            /// Any of its codings.
            #[diagnostic::do_not_recommend]
            impl<Of: Coded> SearchValue<kind::Token<Of>> for CodeableConcept {
                fn push_terms(&self, terms: &mut Vec<SearchTerm>) {
                    if self.coding.is_empty() {
                        terms.push(SearchTerm::Unusable("the CodeableConcept has no coding; use the operator `text`".into()));
                    }
                    SearchValue::<kind::Token>::push_terms(&self.coding, terms);
                }
            }

            #[diagnostic::do_not_recommend]
            impl<Of: Coded> SearchValue<kind::Token<Of>> for Identifier {
                fn push_terms(&self, terms: &mut Vec<SearchTerm>) {
                    token("Identifier's value", self.system.as_deref(), self.value.as_deref(), terms);
                }
            }

            #[diagnostic::do_not_recommend]
            impl SearchValue<kind::Quantity> for Quantity {
                fn push_terms(&self, terms: &mut Vec<SearchTerm>) {
                    let problem = match &self.value {
                        _ if self.comparator.is_some() => "the Quantity has a comparator; say that with the operator",
                        None => "the Quantity has no value",
                        Some(value) => {
                            return amount(value, self.system.as_deref(), self.code.as_deref(), self.unit.as_deref(), terms);
                        }
                    };
                    terms.push(SearchTerm::Unusable(problem.into()));
                }
            }

            #[diagnostic::do_not_recommend]
            impl<Targets, T> SearchValue<kind::Reference<Targets>> for Reference<T> {
                fn push_terms(&self, terms: &mut Vec<SearchTerm>) {
                    terms.push(reference(self.reference.as_deref()));
                }
            }

            #[diagnostic::do_not_recommend]
            impl<Targets> SearchValue<kind::Reference<Targets>> for AnyResource {
                fn push_terms(&self, terms: &mut Vec<SearchTerm>) {
                    terms.push(SearchTerm::resource(DynamicResource::resource_type(self), DynamicResource::id(self)));
                }
            }
        };
    )*};
}

search_values!("r4" r4, "r4b" r4b, "r5" r5,);
