//! Naming the feature `files` to those who call a method that needs it.

/// Nothing implements it. It is there for its message.
#[diagnostic::on_unimplemented(
    message = "this method needs the feature `files` of `fhir-dsl`",
    label = "add `features = [\"files\"]` to the dependency"
)]
pub trait FilesFeature {
    /// It can never be called.
    fn anything<T>(self) -> T;
}

#[cfg(not(feature = "files"))]
#[doc(hidden)]
impl<Row> super::NdjsonRows<Row> {
    pub fn max_memory(self, _: usize) -> Self
    where
        Self: FilesFeature,
    {
        self.anything()
    }

    pub fn latest_only(self) -> Self
    where
        Self: FilesFeature,
    {
        self.anything()
    }

    pub fn value_sets<T>(self, _: T) -> Self
    where
        Self: FilesFeature,
    {
        self.anything()
    }
}
