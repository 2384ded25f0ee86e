//! The `macro_rules!` fronts of `fhirpath!`, which pass `$crate` so that it works when the dependency is renamed.

#[cfg(feature = "r4")]
pub(crate) mod r4 {
    /// A FHIRPath expression on a FHIR R4 resource, checked while compiling. It needs the feature `fhirpath`.
    ///
    /// ```text
    /// fhirpath!(Type, "expression" [, variable = value]*)
    /// ```
    ///
    /// It gives a `TypedPath`, whose result is a `bool` or a `usize` where there is always one value, an `Option` where
    /// there is at most one, and otherwise a `Vec`. Values of mixed types are `PathValue`s.
    ///
    #[cfg_attr(feature = "fhirpath", doc = "```")]
    #[cfg_attr(not(feature = "fhirpath"), doc = "```ignore")]
    /// use fhir_dsl::{Date, fhirpath};
    ///
    /// let patient = r#"{"resourceType": "Patient", "birthDate": "1974-12-25", "name": [{"given": ["Peter", "James"]}]}"#;
    /// assert_eq!(fhirpath!(Patient, "name.given.first()").evaluate_json(patient)?.as_deref(), Some("Peter"));
    ///
    /// let born_by = fhirpath!(Patient, "birthDate <= %cutoff", cutoff = Date::from("1980-01-01"));
    /// assert_eq!(born_by.evaluate_json(patient)?, Some(true));
    /// # Ok::<(), fhir_dsl::Error>(())
    /// ```
    #[macro_export]
    macro_rules! fhirpath {
        ($($input:tt)*) => { $crate::__private::path!([$crate] r4 { $($input)* }) };
    }
    #[doc(inline)]
    pub use fhirpath;
}

#[cfg(feature = "r4b")]
pub(crate) mod r4b {
    /// A FHIRPath expression on a FHIR R4B resource, checked while compiling. It is written as R4's `fhirpath!` is.
    #[doc(hidden)]
    #[macro_export]
    macro_rules! __fhirpath_r4b {
        ($($input:tt)*) => { $crate::__private::path!([$crate] r4b { $($input)* }) };
    }
    #[doc(inline)]
    pub use __fhirpath_r4b as fhirpath;
}

#[cfg(feature = "r5")]
pub(crate) mod r5 {
    /// A FHIRPath expression on a FHIR R5 resource, checked while compiling. It is written as R4's `fhirpath!` is.
    #[doc(hidden)]
    #[macro_export]
    macro_rules! __fhirpath_r5 {
        ($($input:tt)*) => { $crate::__private::path!([$crate] r5 { $($input)* }) };
    }
    #[doc(inline)]
    pub use __fhirpath_r5 as fhirpath;
}
