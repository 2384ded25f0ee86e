//! Sets of resource types that the compiler can ask about: a reference's targets, and what a search may include.
//!
//! Each resource has a number, spelled in types. Comparing two numbers gives `Yes` or `No` as a type, so a set needs
//! no trait impl for each pair of resources, and a type may appear in it twice.

use std::marker::PhantomData;

use super::{Resource, Version};

/// A set of resource types: one resource, `()`, a tuple of sets, `AnyResource` or [`AnyIncluded`].
pub trait TypeSet {
    /// Whether `T` is in the set.
    type Has<T: Resource>: Answer;
}

/// The included types of a search that may bring back `T`. Write `impl Includes<T>` in a signature.
#[diagnostic::on_unimplemented(
    message = "this search does not include `{T}`",
    label = "no `include`, `revinclude` or `with` of this search can bring back this type",
    note = "it can include: {Self}"
)]
pub trait Includes<T: Resource>: TypeSet<Has<T>: Present> {}

#[diagnostic::do_not_recommend]
impl<S: TypeSet<Has<T>: Present>, T: Resource> Includes<T> for S {}

/// The targets of a reference that may point at `T`.
#[diagnostic::on_unimplemented(
    message = "this reference cannot point at `{T}`",
    label = "not one of its targets",
    note = "its targets are: {Self}"
)]
pub trait CanReferTo<T: Resource>: TypeSet<Has<T>: Present> {}

#[diagnostic::do_not_recommend]
impl<S: TypeSet<Has<T>: Present>, T: Resource> CanReferTo<T> for S {}

/// The included types of a search that may bring back any resource at all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AnyIncluded {}

impl TypeSet for AnyIncluded {
    type Has<T: Resource> = Yes;
}

impl<R: Resource> TypeSet for R {
    type Has<T: Resource> = <R::TypeId as TypeLevelId>::Is<T::TypeId>;
}

impl TypeSet for () {
    type Has<T: Resource> = No;
}

macro_rules! tuples {
    () => {};
    ($first:ident $($rest:ident)*) => {
        impl<$first: TypeSet, $($rest: TypeSet),*> TypeSet for ($first, $($rest),*) {
            type Has<T: Resource> = tuples!(@any $first $($rest)*);
        }
        tuples!($($rest)*);
    };
    (@any $only:ident) => { $only::Has<T> };
    (@any $first:ident $($rest:ident)+) => { <$first::Has<T> as Answer>::Or<tuples!(@any $($rest)+)> };
}

tuples!(A B C D E F G H I J K L);

/// A boolean as a type.
pub trait Answer {
    /// `Self || Other`
    type Or<Other: Answer>: Answer;
    /// `Self && Other`
    type And<Other: Answer>: Answer;
}

/// True.
pub enum Yes {}

/// False.
pub enum No {}

/// Only [`Yes`]. A bound on it fails with the outer trait's own message, which an equality would not.
pub trait Present {}

impl Present for Yes {}

impl Answer for Yes {
    type Or<Other: Answer> = Yes;
    type And<Other: Answer> = Other;
}

impl Answer for No {
    type Or<Other: Answer> = Other;
    type And<Other: Answer> = No;
}

/// An octal digit as a type.
#[allow(missing_docs)]
pub trait Digit {
    type Is<Other: Digit>: Answer;
    type Is0: Answer;
    type Is1: Answer;
    type Is2: Answer;
    type Is3: Answer;
    type Is4: Answer;
    type Is5: Answer;
    type Is6: Answer;
    type Is7: Answer;
}

/// The eight digits.
#[allow(missing_docs)]
pub mod digit {
    use super::{Digit, No, Yes};

    macro_rules! digits {
        ($($digit:ident $own:ident [$($other:ident)*])*) => {$(
            pub enum $digit {}

            impl Digit for $digit {
                type Is<Other: Digit> = Other::$own;
                type $own = Yes;
                $(type $other = No;)*
            }
        )*};
    }

    digits! {
        D0 Is0 [Is1 Is2 Is3 Is4 Is5 Is6 Is7]
        D1 Is1 [Is0 Is2 Is3 Is4 Is5 Is6 Is7]
        D2 Is2 [Is0 Is1 Is3 Is4 Is5 Is6 Is7]
        D3 Is3 [Is0 Is1 Is2 Is4 Is5 Is6 Is7]
        D4 Is4 [Is0 Is1 Is2 Is3 Is5 Is6 Is7]
        D5 Is5 [Is0 Is1 Is2 Is3 Is4 Is6 Is7]
        D6 Is6 [Is0 Is1 Is2 Is3 Is4 Is5 Is7]
        D7 Is7 [Is0 Is1 Is2 Is3 Is4 Is5 Is6]
    }
}

/// A resource's number: its version's digit, then its place among that version's resources.
pub struct ResourceId<V, A, B, C>(PhantomData<(V, A, B, C)>);

/// Gives the digits of a [`ResourceId`], and compares two.
#[allow(missing_docs)]
pub trait TypeLevelId {
    type Is<Other: TypeLevelId>: Answer;
    type V: Digit;
    type A: Digit;
    type B: Digit;
    type C: Digit;
}

/// Whether two versions are one.
pub type SameVersion<Left, Right> = <<Left as Version>::Digit as Digit>::Is<<Right as Version>::Digit>;

type Both<Left, Right> = <Left as Answer>::And<Right>;

impl<V: Digit, A: Digit, B: Digit, C: Digit> TypeLevelId for ResourceId<V, A, B, C> {
    type Is<Other: TypeLevelId> = Both<Both<V::Is<Other::V>, A::Is<Other::A>>, Both<B::Is<Other::B>, C::Is<Other::C>>>;
    type V = V;
    type A = A;
    type B = B;
    type C = C;
}
