//! The manual, one topic a page. If FHIR is new to you, start with the [tutorial], and then the [recipes].
// The pages are also read as plain Markdown, where `value[x]` is no link.
#![allow(rustdoc::broken_intra_doc_links)]

macro_rules! pages {
    ($($page:ident: $topic:literal,)*) => {$(
        #[doc = $topic]
        ///
        #[doc = fhir_dsl_macros::manual_page!($page)]
        pub mod $page {}
    )*};
}

pages! {
    blocking: "The client for programs that are not async.",
    builder: "Searches as values, to fork and reuse.",
    bulk: "`$export`, and its folder.",
    client: "Credentials, retries, limits, TLS and errors.",
    fhirpath: "FHIR's expression language.",
    files: "The same query on a folder, and value sets.",
    joins: "Subqueries, and servers without includes.",
    language: "Filters, includes, sorting and values.",
    migrating: "Coming from URLs, HAPI or the TypeScript fhir-dsl.",
    models: "The resource structs, JSON and serde.",
    paging: "`execute`, `all`, streams and cursors.",
    performance: "The figures and how they are measured.",
    profiles: "`FhirProfile` and `FhirExtension`.",
    recipes: "Whole programs for common jobs.",
    references: "Fetching a reference's target and an attachment's bytes.",
    rows: "`select`, paths, `transform` and warnings.",
    schemas: "Packages, and checking against your server.",
    servers: "What is known of each server.",
    smart: "Logging users in, sessions, and Backend Services.",
    spark: "Views on a cluster.",
    tables: "SQL on FHIR, CSV, Parquet, Arrow and the `fhir-dsl` command.",
    terminology: "Expanding value sets, and looking up, checking and translating codes.",
    testing: "Testing your code with the sandbox.",
    tutorial: "Ten minutes, from no FHIR to a join.",
    validation: "What `validate` and `validate_invariants` check.",
    versions: "R4, R4B and R5.",
    writing: "Creates, updates, patches, operations, transactions and loading.",
}
