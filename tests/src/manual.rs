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
        }
    };
}

pages! {
    blocking builder bulk client fhirpath files joins language migrating models paging performance profiles references rows schemas servers smart spark tables terminology testing validation versions writing
}

#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
mod readme {}
