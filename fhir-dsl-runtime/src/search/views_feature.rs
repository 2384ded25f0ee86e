//! Naming the feature `views` to those who call a method that needs it.

use super::Search;

/// Nothing implements it. It is there for its message.
#[diagnostic::on_unimplemented(
    message = "this method needs the feature `views` of `fhir-dsl`, which `csv`, `arrow` and `parquet` turn on too",
    label = "add `features = [\"views\"]` to the dependency"
)]
pub trait ViewsFeature {}

impl<R, Row, Inc> Search<R, Row, Inc> {
    #[doc(hidden)]
    pub fn table<'a>(&'a self)
    where
        &'a Self: ViewsFeature,
    {
    }

    #[doc(hidden)]
    pub fn to_view<'a>(&'a self)
    where
        &'a Self: ViewsFeature,
    {
    }
}
