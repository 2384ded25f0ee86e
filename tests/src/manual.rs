//! Every Rust block of the README and the manual, as a doctest.

macro_rules! pages {
    ($($page:ident)*) => {
        $(
            #[cfg(doctest)]
            #[doc = include_str!(concat!("../../docs/", stringify!($page), ".md"))]
            mod $page {}
        )*

        #[test]
        fn every_page_of_the_manual_is_listed() {
            let pages = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../docs")).unwrap();
            let mut pages: Vec<String> = pages.map(|page| page.unwrap().file_name().into_string().unwrap()).collect();
            pages.retain(|page| page.ends_with(".md"));
            pages.sort();
            assert_eq!(pages, [$(concat!(stringify!($page), ".md")),*]);
            let in_rustdoc = include_str!("../../fhir-dsl/src/manual.rs");
            $(assert!(in_rustdoc.contains(concat!(" ", stringify!($page), ": ")), "rustdoc lacks {}", stringify!($page));)*
        }
    };
}

pages! {
    blocking builder bulk client fhirpath files joins language migrating models paging performance profiles recipes references rows schemas servers smart spark tables terminology testing tutorial validation versions writing
}

#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
mod readme {}

#[cfg(doctest)]
#[doc = include_str!("../released/programs.md")]
mod released {}
