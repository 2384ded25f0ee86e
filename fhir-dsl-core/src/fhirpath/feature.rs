//! Naming the feature `fhirpath` to those who call a method that needs it.

/// Nothing implements it. It is there for its message.
#[diagnostic::on_unimplemented(
    message = "this method needs the feature `fhirpath` of `fhir-dsl`",
    label = "add `features = [\"fhirpath\"]` to the dependency"
)]
pub trait FhirPathFeature {
    /// It can never be called.
    fn anything<T>(self) -> T;
}

/// Stands in for a method while the feature is off.
#[cfg(not(feature = "fhirpath"))]
#[doc(hidden)]
#[macro_export]
macro_rules! needs_fhirpath {
    ($name:ident -> $output:ty) => {
        #[doc(hidden)]
        #[inline]
        pub fn $name<'a>(&'a self) -> $output
        where
            &'a Self: $crate::fhirpath::FhirPathFeature,
        {
            $crate::fhirpath::FhirPathFeature::anything(self)
        }
    };
}

/// Stands in for a method while the feature is off.
#[cfg(feature = "fhirpath")]
#[doc(hidden)]
#[macro_export]
macro_rules! needs_fhirpath {
    ($name:ident -> $output:ty) => {};
}
