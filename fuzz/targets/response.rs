//! Any bytes as a server's answer: a page of rows with joins, a page of whole resources, and one resource.
#![no_main]

use std::sync::LazyLock;

use fhir_dsl::r4::Observation;
use fhir_dsl::{AnyIncluded, Decimal, Search, fhir_query};
use serde::de::IgnoredAny;

#[derive(Debug, PartialEq)]
struct Plain {
    id: String,
    text: Option<String>,
    codes: Vec<String>,
}

static PLAIN: LazyLock<Search<Observation, Plain>> =
    LazyLock::new(|| fhir_query!(search Observation select id, code.text, codes: code.coding.code into Plain));

static JOINED: LazyLock<Search<Observation, Joined, AnyIncluded>> = LazyLock::new(|| {
    let search = fhir_query! {
        search Observation
        include patient, has-member
        include logical encounter
        revinclude Provenance.target
        select
            family: subject.name.where(use = "official").family.join(" "),
            members: hasMember.ofType(Observation).code.coding("http://loinc.org"),
            visit: encounter.period.start.exists(),
            sources: Provenance.target.count(),
            absent: status.extension("urn:absent").count(),
            value: valueQuantity.value,
            group: subject.ofType(Group).ref_id()
            into Joined
    };
    search.any_included()
});

#[allow(dead_code)]
struct Joined {
    family: Option<String>,
    members: Vec<String>,
    visit: bool,
    sources: usize,
    absent: usize,
    value: Option<Decimal>,
    group: Option<String>,
}

fn plain(whole: Observation) -> Plain {
    let code = whole.code.unwrap_or_default();
    let codes = code.coding.into_iter().filter_map(|coding| coding.code).collect();
    Plain { id: whole.id.unwrap_or_default(), text: code.text, codes }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    match JOINED.skip_bad_rows().decode(bytes) {
        Ok(found) => found.included.of::<fhir_dsl::r4::Patient>().for_each(drop),
        Err(error) => assert!(!error.to_string().is_empty()),
    }
    if let (Ok(rows), Ok(whole)) = (PLAIN.decode(bytes), Observation::search().decode(bytes)) {
        assert_eq!(rows.data, whole.data.into_iter().map(plain).collect::<Vec<_>>());
    }
    if let Ok(resource) = Observation::from_json(bytes) {
        // Other encodings have a byte-order mark or a zero.
        if bytes.starts_with(b"{") && !bytes.contains(&0) {
            serde_json::from_slice::<IgnoredAny>(bytes).expect("only JSON is accepted");
        }
        let written = resource.to_json();
        assert_eq!(Observation::from_json(&written).expect("what is written can be read").to_json(), written);
        _ = resource.validate();
    }
});
