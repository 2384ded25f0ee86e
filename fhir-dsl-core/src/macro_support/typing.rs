//! What gives types to the `=>`, `or` and `into` of a `select`.

use crate::error::Result;
use crate::json::{Document, MAX_DEPTH};
use crate::model::FromJson;
use crate::rows::select::FieldReader;

/// Gives a closure the type of its argument, so that users need not write it.
pub fn mapper<In, Out, F: Fn(In) -> Out + Send + Sync + 'static>(map: F) -> F {
    map
}

/// Gives the closure that fills a nested row the type of its argument.
pub fn filler<Row, F: Fn(&mut FieldReader<'_, '_>) -> Result<Row>>(fill: F) -> F {
    fill
}

/// [`mapper`] for the nested row that `_fill` makes.
pub fn row_mapper<Row, Out, F>(_fill: &impl Fn(&mut FieldReader<'_, '_>) -> Result<Row>, map: F) -> F
where
    F: Fn(Row) -> Out + Send + Sync + 'static,
{
    map
}

/// [`mapper`] for a list of the nested rows that `_fill` makes.
pub fn rows_mapper<Row, Out, F>(_fill: &impl Fn(&mut FieldReader<'_, '_>) -> Result<Row>, map: F) -> F
where
    F: Fn(Vec<Row>) -> Out + Send + Sync + 'static,
{
    map
}

/// Holds when a path gives the type that the field of an `into` struct has.
#[diagnostic::on_unimplemented(
    message = "this path gives `{Self}`, and the struct's field is `{Field}`",
    label = "gives `{Self}`",
    note = "`!` or `or fallback` takes the `Option` away, `[0]` picks from a `Vec`, and `=> closure` converts"
)]
pub trait Fills<Field> {
    /// The value itself.
    fn fill(self) -> Field;
}

#[diagnostic::do_not_recommend]
impl<T> Fills<T> for T {
    fn fill(self) -> T {
        self
    }
}

/// With only one impl, rustc would infer the field's type from the path's and report a bare mismatch.
#[doc(hidden)]
pub struct NoField;

#[diagnostic::do_not_recommend]
impl<T> Fills<(NoField, T)> for T {
    fn fill(self) -> (NoField, T) {
        (NoField, self)
    }
}

/// What can follow `or` in a field of type `T`.
#[diagnostic::on_unimplemented(
    message = "this field is of type `{T}`, so a `{Self}` cannot be its fallback",
    label = "give a `{T}` here"
)]
pub trait FallbackFor<T> {
    /// The value that the field gets.
    fn to_value(&self) -> T;
}

#[diagnostic::do_not_recommend]
impl<T: Clone> FallbackFor<T> for T {
    fn to_value(&self) -> T {
        self.clone()
    }
}

#[diagnostic::do_not_recommend]
impl<T: Clone> FallbackFor<T> for &T {
    fn to_value(&self) -> T {
        T::clone(self)
    }
}

#[diagnostic::do_not_recommend]
impl FallbackFor<String> for &str {
    fn to_value(&self) -> String {
        (*self).to_owned()
    }
}

/// A field's own copy of its fallback.
pub fn fallback<T, F: FallbackFor<T>>(value: &F) -> T {
    value.to_value()
}

/// The same for a field whose type is what `_map` returns.
pub fn mapped_fallback<In, T, F: FallbackFor<T>>(_map: &impl Fn(In) -> T, value: &F) -> T {
    value.to_value()
}

/// A code, date or decimal that the query gives as a literal, from its JSON.
pub fn literal<T: FromJson>(json: &str) -> Result<T> {
    Ok(T::from_node(Document::parse(json, MAX_DEPTH)?.root(), "")?)
}
