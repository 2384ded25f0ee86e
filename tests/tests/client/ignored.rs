//! Servers that do not do all that was asked, and show it only in passing.

use std::time::Duration;

use fhir_dsl::r4::{Bundle, Patient};
use fhir_dsl::{ErrorKind, fhir_query};
use fhir_dsl_tests::scripted::{Reply, Scripted, searchset};
use serde_json::{Value, json};

use crate::{all_ids, assert_says, ids, page, patient, warnings};

pub fn reading(id: &str, subject: &str) -> Value {
    json!({"resourceType": "Observation", "id": id, "subject": {"reference": subject}})
}

/// A searchset with these links, each a relation and a URL.
pub fn linked(matches: &[Value], included: &[Value], links: &[(&str, &str)]) -> Value {
    let entry = |mode| move |resource| json!({"resource": resource, "search": {"mode": mode}});
    let entries: Vec<Value> = matches.iter().map(entry("match")).chain(included.iter().map(entry("include"))).collect();
    let links: Vec<Value> = links.iter().map(|(relation, url)| json!({"relation": relation, "url": url})).collect();
    json!({"resourceType": "Bundle", "type": "searchset", "link": links, "entry": entries})
}

pub async fn always(bundle: Value) -> Scripted {
    Scripted::start(move |_| Reply::ok(&bundle)).await
}

async fn with_self_link(resource: Value, link: &str) -> Scripted {
    always(linked(&[resource], &[], &[("self", link)])).await
}

#[tokio::test(start_paused = true)]
async fn include_missing_from_the_self_link_puts_the_rows_in_doubt() {
    let search = fhir_query! {
        search Patient where gender eq "male" revinclude Observation.patient include iterate Observation.performer
        select n: Observation.patient.count()
    };
    let both = "_revinclude=Observation:patient&_include:recurse=Observation:performer";
    for (link, dropped) in [
        ("Patient?gender=male&_include:iterate=Observation:performer", "_revinclude=Observation:patient"),
        ("Patient?gender=male&_revinclude=Observation:patient&_include=Observation:performer", "_include:iterate"),
    ] {
        let server = with_self_link(patient("a"), link).await;
        let found = search.all(&server.client()).await.unwrap();
        assert_eq!(found.warnings.len(), 1, "{link}");
        assert_says(&found.warnings[0], &[dropped]);
        assert_says(&search.first(&server.client()).await.unwrap_err(), &[dropped]);
    }
    for link in [&format!("Patient?gender=male&{both}"), "{base}?_getpages=x", "Patient?_token=4f2a"] {
        let server = with_self_link(patient("a"), link).await;
        assert_eq!(warnings(&search.all(&server.client()).await.unwrap()), [], "{link}");
    }
}

#[tokio::test(start_paused = true)]
async fn sort_missing_from_the_self_link_is_an_error() {
    let search = fhir_query!(search Observation sort -date, code);
    for query in ["", "_sort=date,code", "_sort=-date", "_sort=code,-date"] {
        let server = with_self_link(reading("oldest", "Patient/a"), &format!("Observation?{query}")).await;
        let error = search.first(&server.client()).await.unwrap_err();
        assert_eq!(error.kind(), ErrorKind::IgnoredFilter, "{query}");
        assert_says(&error, &["`_sort`"]);
    }
    for query in ["_sort=-date%2Ccode", "_sort=-date,code,_id", "_sort:desc=date&_sort:asc=code"] {
        let server = with_self_link(reading("newest", "Patient/a"), &format!("Observation?{query}")).await;
        assert!(search.first(&server.client()).await.unwrap().is_some(), "{query}");
    }
}

#[tokio::test(start_paused = true)]
async fn dropped_bound_alternative_compartment_or_contained_is_an_error() {
    let year = fhir_query!(search Observation where date ge "2020" and date lt "2021");
    for (search, link) in [
        (year.clone(), "Observation?date=ge2020"),
        (year.clone(), "Observation?date=ge2020,lt2021"),
        (fhir_query!(search Observation where code eq ["a", "b"]), "Observation?code=a"),
        (fhir_query!(search Observation contained true), "Observation"),
        (year.in_compartment::<Patient>("ann"), "Observation?date=ge2020&date=lt2021"),
    ] {
        let server = with_self_link(reading("o", "Patient/a"), link).await;
        let error = search.execute(&server.client()).await.unwrap_err();
        assert_eq!(error.kind(), ErrorKind::IgnoredFilter, "{link}");
        assert!(!error.to_string().contains("2021") && !error.to_string().contains("ann"), "{error}");
    }
    let server = with_self_link(reading("o", "Patient/a"), "Observation?date=lt2021-01-01&date=ge2020-01-01").await;
    assert_eq!(warnings(&year.execute(&server.client()).await.unwrap()), []);
}

#[tokio::test(start_paused = true)]
async fn next_link_that_spells_the_search_out_must_keep_all_of_it() {
    let search = fhir_query!(search Patient where gender eq "male" sort family revinclude Condition.patient);
    let after = async |next: &str| {
        let server = Scripted::replying([page("a", Some(next)), page("b", None)]).await;
        search.all(&server.client()).await
    };
    let whole = "Patient?gender=male&_sort=family&_revinclude=Condition:patient&_offset=1";
    for next in [whole, "Patient?gender=male&session=4f2a"] {
        assert_eq!(warnings(&after(next).await.unwrap()), [], "{next}");
    }
    assert_says(&after("Patient?gender=male&_sort=family&_offset=1").await.unwrap().warnings[0], &["_revinclude"]);
    assert_eq!(after("Patient?gender=male&_offset=1").await.unwrap_err().kind(), ErrorKind::IgnoredFilter);
}

#[tokio::test(start_paused = true)]
async fn include_on_a_later_page_than_its_match_puts_the_rows_in_doubt() {
    let server = Scripted::start(|request| match request.param("p") {
        None => Reply::ok(linked(&[patient("a")], &[reading("1", "Patient/a")], &[("next", "?p=2")])),
        Some("2") => Reply::ok(linked(&[], &[], &[("next", "?p=3")])),
        _ => Reply::ok(linked(&[], &[reading("2", "Patient/a")], &[])),
    })
    .await;
    let search = fhir_query!(search Patient revinclude Observation.patient select n: Observation.patient.count());
    for search in [search.clone(), search.limit(1)] {
        assert_says(&search.all(&server.client()).await.unwrap().warnings[0], &["Observation/2", "Patient/a"]);
    }
    assert_says(&search.first(&server.client()).await.unwrap_err(), &["Observation/2"]);
    assert_says(&search.count(2).execute(&server.client()).await.unwrap().warnings[0], &["next page"]);
}

#[tokio::test(start_paused = true)]
async fn later_page_of_another_kind_is_an_error() {
    let batch = json!({"resourceType": "Bundle", "type": "batch-response"});
    let server = Scripted::replying([page("a", Some("?p=2")), Reply::ok(&batch), Reply::ok(&batch)]).await;
    assert_says(&all_ids(&server.client()).await.unwrap_err(), &["page 2", "batch-response"]);

    let mut bundles = server.client().pages_from(Bundle::from_json(searchset([], Some("?p=2")).to_string()).unwrap());
    bundles.next().await.unwrap().unwrap();
    assert_says(&bundles.next().await.unwrap().unwrap_err(), &["batch-response"]);
}

#[tokio::test(start_paused = true)]
async fn collection_is_read_as_a_searchset() {
    let server =
        always(json!({"resourceType": "Bundle", "type": "collection", "entry": [{"resource": patient("a")}]})).await;
    assert_eq!(all_ids(&server.client()).await.unwrap(), "a");
}

#[tokio::test(start_paused = true)]
async fn search_for_bundles_is_not_trimmed_and_a_trimmed_searchset_is_an_error() {
    let tagged = json!({"resourceType": "Bundle", "id": "s", "meta": {"tag": [{"code": "SUBSETTED"}]}});
    let server = Scripted::start(move |request| match request.param("_elements") {
        Some(_) => Reply::ok(&tagged),
        None => Reply::page([json!({"resourceType": "Bundle", "id": "b"})], None),
    })
    .await;
    let search = fhir_query!(search Bundle select id);
    assert_eq!(search.all(&server.client()).await.unwrap().data[0].id, "b");
    assert_says(&search.elements(["id"]).all(&server.client()).await.unwrap_err(), &["trimmed"]);
}

#[tokio::test(start_paused = true)]
async fn id_that_was_not_asked_for_puts_the_rows_in_doubt() {
    let wanted: Vec<String> = (0..300).map(|number| format!("patient-{number}")).collect();
    let search = fhir_query!(search Patient where _id eq wanted);
    let server = always(linked(&[patient("patient-1"), patient("z")], &[], &[("self", "Patient/_search")])).await;
    assert_says(&search.all(&server.client()).await.unwrap().warnings[0], &["`_id`", "SearchMethod::Get"]);
    assert_eq!(search.first(&server.client()).await.unwrap_err().kind(), ErrorKind::IgnoredFilter);
}

#[tokio::test(start_paused = true)]
async fn server_that_says_its_results_are_cut_fails_first() {
    let remark = |code| json!({"resourceType": "OperationOutcome", "issue": [{"severity": "warning", "code": code}]});
    for (code, is_sound) in [("incomplete", false), ("informational", true)] {
        for rows in [vec![remark(code)], vec![remark(code), patient("a")]] {
            let server = always(searchset(rows, None)).await;
            assert_eq!(Patient::search().first(&server.client()).await.is_ok(), is_sound, "{code}");
        }
    }
}

#[tokio::test(start_paused = true)]
async fn cursor_from_a_dropped_stream_loses_no_page_of_a_server_that_keeps_the_place() {
    let next = Some("?session=4f2a");
    let server = Scripted::replying([page("a", next), page("b", next), page("c", None)]).await;
    let (client, search) = (server.client(), Patient::search());
    let mut pages = search.pages(&client);
    let cursor = pages.next().await.unwrap().unwrap().cursor().unwrap();
    tokio::time::sleep(Duration::from_secs(1)).await;
    drop(pages);
    assert_eq!(ids(&search.resume(&client, &cursor).await.unwrap()), "b");
}

#[tokio::test(start_paused = true)]
async fn lost_answer_before_the_last_page_is_an_error_unless_the_link_names_its_page() {
    let lose_second = async |next, total: Option<u64>| {
        let mut first = searchset([patient("a")], Some(next));
        first["total"] = json!(total);
        let server = Scripted::replying([Reply::ok(first), page("b", Some(next)).cut(9), page("c", None)]).await;
        all_ids(&server.client()).await
    };
    for total in [None, Some(3)] {
        assert_says(&lose_second("?session=4f2a", total).await.unwrap_err(), &["rows may be missing"]);
    }
    assert_eq!(lose_second("?session=4f2a", Some(2)).await.unwrap(), "ac");
    assert_eq!(lose_second("?_getpages=4f2a&_getpagesoffset=1", None).await.unwrap(), "ac");
}

#[tokio::test(start_paused = true)]
async fn cursor_of_a_decoded_page_carries_the_offset_on() {
    let server = crate::paging::serving(&["ab", "cd", "ef", "gh", "i"]).await;
    let search = Patient::search().offset(5).limit(2);
    let saved = search.decode(searchset([patient("a"), patient("b")], Some("Patient?p=1")).to_string()).unwrap();
    let cursor = saved.cursor().unwrap().to_string().parse().unwrap();
    let (mut pages, mut rows) = (search.pages_from(&server.client(), &cursor), String::new());
    while let Some(page) = pages.next().await {
        rows += &ids(&page.unwrap());
    }
    assert_eq!(rows, "fg");
}

#[tokio::test(start_paused = true)]
async fn match_that_is_marked_as_included_is_not_lost_in_silence() {
    let server = always(linked(&[], &[patient("a")], &[])).await;
    assert_says(&Patient::search().first(&server.client()).await.unwrap_err(), &["Patient/a", "marked as included"]);
}
