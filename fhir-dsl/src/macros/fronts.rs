//! The `macro_rules!` fronts, which pass `$crate` so that the macros work when the dependency is renamed.

#[cfg(feature = "r4")]
pub(crate) mod r4 {
    /// A FHIR R4 search or read, checked while compiling. It gives a [`Search`](crate::Search) or a
    /// [`Read`](crate::Read), which sends nothing until it is run.
    ///
    /// ```text
    /// search Type [as Profile [without _profile]] [in Type id] [from base] clause*
    /// read Type [as Profile] id [select …]
    /// ```
    ///
    /// | Clause | Example |
    /// |---|---|
    /// | `where` | `where family eq "Smith" and birthdate ge since and gender eq? maybe` |
    /// | `include`, `revinclude` | `include general-practitioner revinclude Condition.patient` |
    /// | `with` | `with patient{Patient{organization}}, Observation.encounter` |
    /// | `sort` | `sort -birthdate, family` |
    /// | `count`, `limit`, `offset` | `count 50 limit 120` |
    /// | `total`, `summary`, `contained`, `contained-type`, `elements` | `total accurate` |
    /// | `join-by` | `join-by client` |
    /// | `select` | `select id, family: name[0].family, latest: Observation.patient(sort -date).first()` |
    ///
    /// ```
    /// use fhir_dsl::fhir_query;
    ///
    /// let since = "1990";
    /// let search = fhir_query!(search Patient where family eq "Smith" and birthdate ge since sort -birthdate);
    /// assert_eq!(search.compile()?.relative_url(), "Patient?family=Smith&birthdate=ge1990&_sort=-birthdate");
    /// # Ok::<(), fhir_dsl::Error>(())
    /// ```
    ///
    /// On a string parameter, FHIR reads `eq` as *starts with*; `exact` matches the whole text.
    #[macro_export]
    macro_rules! fhir_query {
        ($($query:tt)*) => { $crate::__private::query!([$crate] r4 { $($query)* }) };
    }
    #[doc(inline)]
    pub use fhir_query;
}

#[cfg(feature = "r4b")]
pub(crate) mod r4b {
    /// A FHIR R4B search or read, checked while compiling. The language is that of R4's `fhir_query!`.
    #[doc(hidden)]
    #[macro_export]
    macro_rules! __fhir_query_r4b {
        ($($query:tt)*) => { $crate::__private::query!([$crate] r4b { $($query)* }) };
    }
    #[doc(inline)]
    pub use __fhir_query_r4b as fhir_query;
}

#[cfg(feature = "r5")]
pub(crate) mod r5 {
    /// A FHIR R5 search or read, checked while compiling. The language is that of R4's `fhir_query!`, and adds the
    /// operators `code-text` and `text-advanced`, `text` on references and `contains` on uris.
    #[doc(hidden)]
    #[macro_export]
    macro_rules! __fhir_query_r5 {
        ($($query:tt)*) => { $crate::__private::query!([$crate] r5 { $($query)* }) };
    }
    #[doc(inline)]
    pub use __fhir_query_r5 as fhir_query;

    impl crate::kind::SinceR5 for crate::r5::R5 {}
}
