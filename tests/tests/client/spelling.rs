//! Requests that are spelled with care, because the obvious spelling gives wrong rows or is refused.

use fhir_dsl::r4::{Condition, Patient, Provenance};
use fhir_dsl::{Instant, fhir_query};
use fhir_dsl_tests::servers;

#[tokio::test]
async fn instant_is_compared_as_one_whatever_its_digits() {
    let at = |id, time| {
        format!(
            r#"{{"resourceType":"Observation","id":"{id}","status":"final","code":{{"text":"x"}},"effectiveInstant":"2024-03-01T10:00:{time}Z"}}"#
        )
    };
    for server in servers::holding(&[at("a", "00.000"), at("b", "00.400"), at("c", "00.450")].join("\n")).await {
        for (time, before, after) in [("00", "a", "bc"), ("00.4", "ab", "c")] {
            let text = format!("2024-03-01T10:00:{time}Z");
            let (of_jiff, of_chrono) =
                (text.parse::<jiff::Timestamp>().unwrap(), text.parse::<chrono::DateTime<chrono::Utc>>().unwrap());
            let own = Instant::from(text);
            for (search, expected) in [
                (fhir_query!(search Observation where date gt of_jiff), after),
                (fhir_query!(search Observation where date gt of_chrono), after),
                (fhir_query!(search Observation where date gt own), after),
                (fhir_query!(search Observation where date le of_jiff), before),
            ] {
                let mut ids: Vec<_> =
                    search.all(&server.client).await.unwrap().data.into_iter().filter_map(|row| row.id).collect();
                ids.sort();
                assert_eq!(ids.concat(), expected, "{} on {}", search.compile().unwrap().query(), server.name);
            }
        }
    }
}

#[test]
fn instant_has_milliseconds_where_the_end_of_its_second_would_count() {
    let t: jiff::Timestamp = "2024-03-01T10:00:00Z".parse().unwrap();
    let sent = |search: fhir_dsl::Search<Patient>| search.compile().unwrap().params()[0].1.clone();
    assert_eq!(sent(fhir_query!(search Patient where _lastUpdated gt t)), "gt2024-03-01T10:00:00.000Z");
    assert_eq!(sent(fhir_query!(search Patient where _lastUpdated eq t)), "2024-03-01T10:00:00.000Z");
    assert_eq!(
        sent(fhir_query!(search Patient where _lastUpdated gt "2024-03-01T10:00:00Z")),
        "gt2024-03-01T10:00:00Z"
    );
}

#[tokio::test]
async fn row_shows_no_tag_that_our_own_trimming_caused() {
    for server in servers::holding(r#"{"resourceType":"Patient","id":"a"}"#).await {
        let search = fhir_query!(search Patient select tagged: meta.tag.exists());
        assert!(!search.first(&server.client).await.unwrap().unwrap().tagged, "{}", server.name);
        let read = fhir_query!(read Patient "a" select meta!).execute(&server.client).await.unwrap();
        assert_eq!(read.meta.tag, [], "{}", server.name);
    }
    assert_eq!(fhir_query!(search Patient select meta.lastUpdated).compile().unwrap().params()[0].1, "id,meta");
}

#[test]
fn reverse_include_that_can_point_at_anything_names_no_target_unless_it_iterates() {
    let sent = |search: fhir_dsl::Search<Condition, Condition, _>| search.compile().unwrap().query();
    assert_eq!(
        sent(fhir_query!(search Condition revinclude Provenance.target).any_included()),
        "_revinclude=Provenance:target"
    );
    let iterating = Condition::search().revinclude_iterate(Provenance::TARGET.to::<Condition>());
    assert_eq!(sent(iterating.any_included()), "_revinclude:iterate=Provenance:target:Condition");
}

#[test]
fn count_alone_asks_for_no_elements() {
    assert_eq!(fhir_query!(search Patient count 0 select id).compile().unwrap().query(), "_count=0");
}

#[test]
fn debug_of_a_request_shows_no_value_or_id() {
    let search = fhir_query!(search Condition where code eq "secret").in_compartment::<Patient>("secret");
    for request in [search.compile(), search.use_post().compile(), Patient::read("secret").compile()] {
        let shown = format!("{request:?}");
        assert!(shown.contains("Patient") && !shown.contains("secret"), "{shown}");
    }
}
