//! Any text as a reference: taken apart, joined on a page, validated, and sent as a search value or an id.
#![no_main]

use std::sync::LazyLock;

use fhir_dsl::r4::{Observation, Patient, Reference};
use fhir_dsl::{AnyIncluded, Search, fhir_query};
use serde_json::json;

struct Row {
    joined: Option<String>,
}

static JOINED: LazyLock<Search<Observation, Row, AnyIncluded>> = LazyLock::new(|| {
    fhir_query!(search Observation include patient select joined: subject.resolve().id into Row).any_included()
});

libfuzzer_sys::fuzz_target!(|text: &str| {
    let subject = Reference::new(text);
    let named = subject.target_type().zip(subject.target_id()).map(|(name, id)| format!("{name}/{id}"));
    assert!(named.as_ref().is_none_or(|named| text.contains(named)));
    let observation = Observation { id: Some("o".into()), subject: Some(subject), ..Default::default() };
    _ = observation.validate();

    let page = json!({"resourceType": "Bundle", "entry": [
        {"fullUrl": "https://a.test/Observation/o", "resource": observation},
        {"fullUrl": "https://a.test/Patient/p", "resource": {"resourceType": "Patient", "id": "p"}},
        {"fullUrl": "https://b.test/Patient/q", "resource": {"resourceType": "Patient", "id": "q"}},
        {"fullUrl": "urn:uuid:1", "resource": {"resourceType": "Patient", "id": "u"}},
    ]});
    match JOINED.decode(page.to_string()).unwrap().data[0].joined.as_deref() {
        Some("q") => assert!(text.to_lowercase().starts_with("https://b.test") && text.contains("/Patient/q")),
        Some("u") if text == "urn:uuid:1" => {}
        Some(id) => assert_eq!(named, Some(format!("Patient/{id}"))),
        None => {}
    }

    if let Ok(request) = fhir_query!(search Observation where subject eq text).compile() {
        assert!(request.params().len() == 1 && !request.query().contains(['&', '#', ' ']));
    }
    if let Ok(request) = Patient::read(text).compile() {
        let url = request.relative_url();
        assert!(url.matches('/').count() == 1 && !url.contains(['?', '#', '\\']) && !url.ends_with("/.."));
    }
    if let Ok(subject) = Reference::to_id::<Patient>(text) {
        let observation = Observation { subject: Some(subject), ..observation };
        assert_eq!(observation.subject.unwrap().target_id(), Some(text));
    }
});
