//! The types of search parameters, which decide a [`Param`](super::Param)'s operators and values.
//!
//! These types have no values. They appear in signatures, as in `Param<Patient, kind::Date>`.

use std::marker::PhantomData;

use fhir_dsl_schema::ParamKind;

use super::component::Component;

/// Text, matched from its start and regardless of case and accents.
#[derive(Debug)]
pub enum String {}

/// A code, with or without its system. `Of` is [`Codes`], [`Identifiers`], `bool`, or the enum of a required binding.
#[derive(Debug)]
pub struct Token<Of = Codes>(PhantomData<Of>);

/// In a [`Token`]: codes of any system.
#[derive(Debug)]
pub enum Codes {}

/// In a [`Token`]: identifiers, which also have the operator `of_type`.
#[derive(Debug)]
pub enum Identifiers {}

/// A date, a time or a period.
#[derive(Debug)]
pub enum Date {}

/// A number without a unit.
#[derive(Debug)]
pub enum Number {}

/// A number with a unit.
#[derive(Debug)]
pub enum Quantity {}

/// A reference or a canonical URL, which points at one of `Targets`.
#[derive(Debug)]
pub struct Reference<Targets>(PhantomData<Targets>);

/// A URI, matched whole.
#[derive(Debug)]
pub enum Uri {}

/// Several values that must match in one place. `Components` is the tuple of their kinds.
#[derive(Debug)]
pub struct Composite<Components>(PhantomData<Components>);

/// A parameter with rules of its own, such as `near`.
#[derive(Debug)]
pub enum Special {}

/// What `missing` takes: a `bool`.
#[derive(Debug)]
pub enum Missing {}

/// What `of_type` takes: an [`IdentifierOfType`](super::IdentifierOfType), or `system|code|value`.
#[derive(Debug)]
pub enum OfType {}

/// What `raw` takes: text, a number, a date, a `bool` or a token.
#[derive(Debug)]
pub enum Raw {}

/// Any type of search parameter. The trait is sealed.
pub trait Kind: 'static {
    #[doc(hidden)]
    const KIND: ParamKind;
}

macro_rules! kinds {
    ($($name:ident $(<$argument:ident>)?),*) => {$(
        impl$(<$argument: 'static>)? Kind for $name$(<$argument>)? {
            const KIND: ParamKind = ParamKind::$name;
        }
    )*};
}
kinds!(String, Token<T>, Date, Number, Quantity, Reference<T>, Uri, Composite<T>, Special);

pub(super) use gates::*;
#[doc(hidden)]
pub use gates::{Coded, SinceR5};

/// Which kind has which operator. The traits cannot be named from outside, so the table stays ours to change.
mod gates {
    use super::{Codes, Component, Composite, Date, Identifiers, Kind, Missing, Number, OfType, Quantity, Raw};
    use super::{Reference, Special, String, Token, Uri};

    /// The versions that have R5's extra operators.
    #[diagnostic::on_unimplemented(
        message = "this operator came with FHIR R5, and `{Self}` does not have it",
        label = "not in this version"
    )]
    pub trait SinceR5 {}

    /// What a token is made of, when that is not `bool`.
    pub trait Coded {}
    impl Coded for Codes {}
    impl Coded for Identifiers {}

    /// The kinds whose values can be given as text.
    pub trait Written {}
    impl Written for String {}
    impl<Of: Coded> Written for Token<Of> {}
    impl Written for Date {}
    impl Written for Number {}
    impl Written for Quantity {}
    impl<T> Written for Reference<T> {}
    impl Written for Uri {}
    impl Written for Special {}
    impl Written for OfType {}
    impl Written for Raw {}

    /// The kinds whose values can be given as a number.
    pub trait Numeric {}
    impl Numeric for Number {}
    impl Numeric for Quantity {}
    impl Numeric for Raw {}

    /// The kinds whose values can be given as a `bool`.
    pub trait Logical {}
    impl Logical for Token<bool> {}
    impl Logical for Token {}
    impl Logical for Missing {}
    impl Logical for Raw {}

    /// The kinds whose values can be given as a date.
    pub trait Dated {}
    impl Dated for Date {}
    impl Dated for Raw {}

    macro_rules! gate {
        ($name:ident $(<$version:ident>)?, $message:literal, $note:literal; $([$($generics:tt)*] $kind:ty),*) => {
            #[doc = $note]
            #[diagnostic::on_unimplemented(message = $message, label = "not an operator of this parameter", note = $note)]
            pub trait $name$(<$version>)?: Kind {}
            gate!(@impls $name$(<$version>)?; $([$($generics)*] $kind),*);
        };
        (@impls $name:path; $([$($generics:tt)*] $kind:ty),*) => {$(
            #[diagnostic::do_not_recommend]
            impl<$($generics)*> $name for $kind {}
        )*};
    }

    gate!(HasEq, "a composite parameter has no operator of its own",
        "use `matches`, with a `Component` for each part";
        [] String, [T: 'static] Token<T>, [] Date, [] Number, [] Quantity, [T: 'static] Reference<T>, [] Uri, [] Special);
    gate!(HasOrder, "a parameter of the kind `{Self}` has no order to compare by",
        "`ne`, `gt`, `ge`, `lt`, `le`, `sa`, `eb` and `ap` apply to date, number and quantity parameters";
        [] Date, [] Number, [] Quantity);
    gate!(HasExact, "`exact` does not apply to a parameter of the kind `{Self}`",
        "`exact` applies to string parameters; on the others, `eq` is already exact";
        [] String);
    gate!(HasContains<V>, "`contains` does not apply to a parameter of the kind `{Self}`",
        "`contains` applies to string parameters, and in R5 to uri parameters";
        [V] String, [V: SinceR5] Uri);
    gate!(HasText<V>, "`text` does not apply to a parameter of the kind `{Self}`",
        "`text` applies to string and token parameters, and in R5 to reference parameters";
        [V] String, [V, T: 'static] Token<T>, [V: SinceR5, T: 'static] Reference<T>);
    gate!(HasCodes, "this operator does not apply to a parameter of the kind `{Self}`",
        "`not`, `in` and `not_in` apply to token parameters; dates, numbers and quantities have `ne`";
        [T: 'static] Token<T>);
    gate!(HasHierarchy, "`above` and `below` do not apply to a parameter of the kind `{Self}`",
        "they follow a hierarchy of tokens, references or uris; dates, numbers and quantities have `gt` and `lt`";
        [T: 'static] Token<T>, [T: 'static] Reference<T>, [] Uri);
    gate!(HasOfType, "`of_type` does not apply to a parameter of the kind `{Self}`",
        "`of_type` applies to token parameters that search an Identifier";
        [] Token<Identifiers>);
    gate!(HasIdentifier, "`identifier` does not apply to a parameter of the kind `{Self}`",
        "`identifier` applies to reference parameters";
        [T: 'static] Reference<T>);
    gate!(HasMissing, "`missing` does not apply to a parameter of the kind `{Self}`",
        "`missing` applies to all but composite and special parameters";
        [] String, [T: 'static] Token<T>, [] Date, [] Number, [] Quantity, [T: 'static] Reference<T>, [] Uri);
    gate!(HasCodeText<V>, "this operator does not apply to a parameter of the kind `{Self}` in `{V}`",
        "`code_text` and `text_advanced` apply to token and reference parameters, and only in R5";
        [V: SinceR5, T: 'static] Token<T>, [V: SinceR5, T: 'static] Reference<T>);

    /// The kinds that can be sorted by.
    #[diagnostic::on_unimplemented(
        message = "a composite parameter has no order to sort by",
        label = "a composite",
        note = "sort by the parameter of one of its components"
    )]
    pub trait Sortable {}
    #[diagnostic::do_not_recommend]
    impl<K: HasEq> Sortable for K {}

    /// The kind that leads to other resources.
    #[diagnostic::on_unimplemented(
        message = "a parameter of the kind `{Self}` does not point at other resources",
        label = "not a reference parameter",
        note = "only a reference parameter can be included, chained or used in `has`"
    )]
    pub trait Points: Kind {
        /// The types that it can point at.
        type Targets;
    }
    #[diagnostic::do_not_recommend]
    impl<T: 'static> Points for Reference<T> {
        type Targets = T;
    }

    /// The kind that has components.
    #[diagnostic::on_unimplemented(message = "`matches` applies to composite parameters, and this one is `{Self}`")]
    pub trait HasComponents {
        /// A tuple with a [`Component`] for each.
        type Components;
        /// The components in order, without their kinds.
        fn erase(components: Self::Components) -> Vec<Component<Raw>>;
    }

    macro_rules! components {
        ($(($($kind:ident $index:tt),*))*) => {$(
            #[diagnostic::do_not_recommend]
            impl<$($kind),*> HasComponents for Composite<($($kind,)*)> {
                type Components = ($(Component<$kind>,)*);
                fn erase(components: Self::Components) -> Vec<Component<Raw>> {
                    vec![$(components.$index.erase()),*]
                }
            }
        )*};
    }
    components! {
        (A 0) (A 0, B 1) (A 0, B 1, C 2) (A 0, B 1, C 2, D 3) (A 0, B 1, C 2, D 3, E 4) (A 0, B 1, C 2, D 3, E 4, F 5)
        (A 0, B 1, C 2, D 3, E 4, F 5, G 6) (A 0, B 1, C 2, D 3, E 4, F 5, G 6, H 7)
    }
}
