//! Every row once, or an error: limits, offsets, repeats, circles and totals.

use std::time::Duration;

use fhir_dsl::r4::{Bundle, Patient};
use fhir_dsl::{Client, ErrorKind, Result, RowStream, WarningKind, fhir_query};
use fhir_dsl_tests::scripted::{Reply, Scripted, searchset};
use futures_util::TryStreamExt;
use serde_json::{Value, json};

use crate::{all_ids, assert_says, ids, page, patient, warnings};

/// Serves these pages, each at its own link.
pub async fn serving(pages: &'static [&'static str]) -> Scripted {
    Scripted::start(move |request| {
        let number: usize = request.param("p").map_or(0, |number| number.parse().unwrap());
        page(pages[number], (number + 1 < pages.len()).then(|| format!("Patient?p={}", number + 1)).as_deref())
    })
    .await
}

/// The ids of a stream's rows, with `!` for each error, and the last error.
async fn drain(rows: &mut RowStream<Patient>) -> (String, Result<()>) {
    let (mut ids, mut end) = (String::new(), Ok(()));
    while let Some(row) = rows.next().await {
        ids += row.as_ref().map_or("!", |patient| patient.id.as_deref().unwrap());
        end = row.map(drop).and(end);
    }
    (ids, end)
}

fn with(mut bundle: Value, member: &str, value: Value) -> Reply {
    bundle[member] = value;
    Reply::ok(bundle)
}

#[tokio::test(start_paused = true)]
async fn empty_pages_and_long_pages_do_not_end_paging() {
    let server = serving(&["", "abc", "", "de"]).await;
    let (client, search) = (server.client(), Patient::search().count(2));
    assert_eq!(ids(&search.all(&client).await.unwrap()), "abcde");
    assert_eq!(search.first(&client).await.unwrap().unwrap().id.unwrap(), "a");
    let one = search.execute(&client).await.unwrap();
    assert!(one.data.is_empty() && one.has_next());
    let pages: Vec<_> = search.pages(&client).map_ok(|page| ids(&page)).try_collect().await.unwrap();
    assert_eq!(pages, ["", "abc", "", "de"]);
}

#[tokio::test(start_paused = true)]
async fn limit_and_offset_are_exact_and_fetch_no_page_past_the_limit() {
    const PAGES: &[&str] = &["abc", "", "def", "g"];
    for offset in 0..9 {
        for limit in 1..9 {
            let server = serving(PAGES).await;
            let search = Patient::search().offset(offset).limit(limit);
            let expected: String = "abcdefg".chars().skip(offset).take(limit).collect();
            assert_eq!(drain(&mut search.stream(&server.client())).await.0, expected);
            tokio::time::sleep(Duration::from_millis(50)).await;
            let needed =
                [(3, 1), (6, 3)].iter().find(|(rows, _)| offset + limit <= *rows).map_or(4, |(_, pages)| *pages);
            assert_eq!(server.requests().len(), needed, "offset {offset}, limit {limit}");
            let all = search.all(&server.client()).await.unwrap();
            assert_eq!((ids(&all), all.has_next()), (expected, false));
        }
    }
}

#[tokio::test(start_paused = true)]
async fn execute_passes_over_the_pages_that_offset_takes() {
    let server = serving(&["ab", "cd", "ef", "g"]).await;
    for (offset, expected) in [(1, "b"), (2, "cd"), (5, "f"), (9, "")] {
        assert_eq!(ids(&Patient::search().offset(offset).execute(&server.client()).await.unwrap()), expected);
    }
    assert_eq!(ids(&Patient::search().limit(0).all(&server.client()).await.unwrap()), "");
}

#[tokio::test(start_paused = true)]
async fn stream_fetches_one_page_ahead_and_execute_none() {
    let server = serving(&["ab", "cd", "ef"]).await;
    let _page = Patient::search().execute(&server.client()).await.unwrap();
    tokio::time::sleep(Duration::from_secs(1)).await;
    assert_eq!(server.requests().len(), 1);

    let mut rows = Patient::search().stream(&server.client());
    rows.next().await.unwrap().unwrap();
    tokio::time::sleep(Duration::from_secs(1)).await;
    assert_eq!(server.lines()[1..], ["GET /fhir/Patient", "GET /fhir/Patient?p=1"]);
}

#[tokio::test(start_paused = true)]
async fn dropping_a_stream_cancels_its_prefetch_and_retries() {
    let server = Scripted::replying([page("a", Some("?p=2")), Reply::status(503).header("Retry-After", 5)]).await;
    let mut rows = Patient::search().stream(&server.client());
    rows.next().await.unwrap().unwrap();
    tokio::time::sleep(Duration::from_secs(1)).await;
    drop(rows);
    tokio::time::sleep(Duration::from_secs(10)).await;
    assert_eq!(server.requests().len(), 2);
}

#[tokio::test(start_paused = true)]
async fn futures_and_streams_outlive_their_search_and_client() {
    let server = serving(&["a", "b"]).await;
    let (all, stream) = {
        let (client, search) = (server.client(), fhir_query!(search Patient select id));
        (search.all(&client), search.stream(&client))
    };
    assert_eq!(tokio::spawn(all).await.unwrap().unwrap().data.len(), 2);
    assert_eq!(tokio::spawn(stream.try_collect::<Vec<_>>()).await.unwrap().unwrap()[1].id, "b");
}

#[tokio::test(start_paused = true)]
async fn links_in_a_circle_give_every_row_and_then_an_error() {
    let server = Scripted::start(|request| match request.param("p") {
        None => page("a", Some("?p=2")),
        Some("2") => page("b", Some("?p=3")),
        _ => page("c", Some("?p=2")),
    })
    .await;
    let (rows, end) = drain(&mut Patient::search().stream(&server.client())).await;
    assert_eq!((&*rows, end.unwrap_err().kind()), ("abc!", ErrorKind::Paging));
    assert_says(&all_ids(&server.client()).await.unwrap_err(), &["circle"]);
}

#[tokio::test(start_paused = true)]
async fn repeated_link_with_new_rows_is_a_stateful_cursor() {
    let next = Some("?session=1");
    let server = Scripted::replying([page("a", next), page("b", next), page("c", next), page("", None)]).await;
    assert_eq!(all_ids(&server.client()).await.unwrap(), "abc");
}

#[tokio::test(start_paused = true)]
async fn lost_page_of_a_stateful_cursor_is_an_error() {
    let next = Some("?session=1");
    let server = Scripted::replying([page("a", next), page("b", next).cut(9), page("c", next), page("d", None)]).await;
    assert_says(&all_ids(&server.client()).await.unwrap_err(), &["rows may be missing"]);
}

#[tokio::test(start_paused = true)]
async fn endless_new_links_with_nothing_new_are_an_error() {
    for (rows, words) in [("a", "had come already"), ("", "max_empty_pages")] {
        let mut number = 0;
        let server = Scripted::start(move |_| {
            number += 1;
            page(rows, Some(&format!("?p={number}")))
        })
        .await;
        let client = Client::builder(server.url()).max_empty_pages(5).build().unwrap();
        assert_says(&all_ids(&client).await.unwrap_err(), &[words]);
    }
}

#[tokio::test(start_paused = true)]
async fn match_repeated_on_a_later_page_is_one_row_and_a_warning() {
    let server = serving(&["ab", "bc"]).await;
    let all = Patient::search().all(&server.client()).await.unwrap();
    assert_eq!((&*ids(&all), warnings(&all)), ("abc", vec![WarningKind::RepeatedRow]));
    assert_says(&all.warnings[0], &["skipped"]);

    let mut rows = Patient::search().stream(&server.client());
    assert_eq!(drain(&mut rows).await.0, "abc");
    assert_eq!(rows.warnings(), all.warnings);
}

#[tokio::test(start_paused = true)]
async fn expired_search_is_an_error_and_never_a_restart() {
    for (status, kind) in [(410, ErrorKind::Gone), (404, ErrorKind::NotFound)] {
        let server = Scripted::replying([page("a", Some("?p=2")), Reply::status(status)]).await;
        let (rows, end) = drain(&mut Patient::search().stream(&server.client())).await;
        let error = end.unwrap_err();
        assert_eq!((&*rows, error.kind(), server.requests().len()), ("a!", kind, 2));
        assert_says(&error, &["page 2", "expired"]);
    }
}

#[tokio::test(start_paused = true)]
async fn total_never_drives_paging_and_ending_short_of_it_warns() {
    for (total, expected) in
        [(50, vec![WarningKind::ShortOfTotal]), (u64::MAX, vec![WarningKind::ShortOfTotal]), (1, vec![])]
    {
        let server = Scripted::replying([with(searchset([patient("a")], None), "total", json!(total))]).await;
        let all = Patient::search().all(&server.client()).await.unwrap();
        assert_eq!((all.total, warnings(&all), server.requests().len()), (Some(total), expected, 1));
    }
    let first = with(searchset([patient("a")], Some("?p=2")), "total", json!(1));
    let server = Scripted::replying([first, page("b", None)]).await;
    assert_eq!(all_ids(&server.client()).await.unwrap(), "ab");
}

#[tokio::test(start_paused = true)]
async fn count_alone_needs_no_links_and_is_not_short() {
    let server = Scripted::replying([with(searchset([], None), "total", json!(40))]).await;
    let all = fhir_query!(search Patient where family eq "Ng" summary count).all(&server.client()).await.unwrap();
    assert_eq!((all.total, all.data.len(), warnings(&all)), (Some(40), 0, vec![]));
}

#[tokio::test(start_paused = true)]
async fn bad_row_fails_all_and_is_one_item_of_a_stream() {
    let server = Scripted::start(|request| match request.param("p") {
        None => Reply::page([json!({"resourceType": "Patient", "id": "x", "name": "Bo"}), patient("a")], Some("?p=2")),
        _ => page("bc", None),
    })
    .await;
    let (client, search) = (server.client(), Patient::search());
    assert_says(&search.all(&client).await.unwrap_err(), &["Patient/x", "name"]);
    assert_eq!(drain(&mut search.stream(&client)).await.0, "!abc");

    let skipping = search.skip_bad_rows().limit(2).all(&client).await.unwrap();
    assert_eq!((&*ids(&skipping), warnings(&skipping)), ("ab", vec![WarningKind::SkippedRow]));
    assert_eq!(search.skip_bad_rows().first(&client).await.unwrap().unwrap().id.unwrap(), "a");
}

#[tokio::test(start_paused = true)]
async fn offset_and_limit_both_count_only_good_rows_when_bad_ones_are_skipped() {
    let bad = |id| json!({"resourceType": "Patient", "id": id, "name": "Bo"});
    let pages = [
        vec![bad("w"), patient("a"), bad("x")],
        vec![bad("y")],
        vec![patient("b"), bad("z"), patient("c"), patient("d")],
    ];
    let saved = searchset(pages.concat(), None).to_string();
    let server = Scripted::start(move |request| {
        let number: usize = request.param("p").map_or(0, |number| number.parse().unwrap());
        Reply::page(pages[number].clone(), (number < 2).then(|| format!("?p={}", number + 1)).as_deref())
    })
    .await;
    for (offset, limit) in (0..6).flat_map(|offset| (1..4).map(move |limit| (offset, limit))) {
        let search = Patient::search().skip_bad_rows().offset(offset).limit(limit);
        let expected: String = "abcd".chars().skip(offset).take(limit).collect();
        assert_eq!(ids(&search.all(&server.client()).await.unwrap()), expected, "offset {offset}, limit {limit}");
        assert_eq!(ids(&search.decode(&saved).unwrap()), expected, "offset {offset}, limit {limit}");
    }
}

#[tokio::test(start_paused = true)]
async fn rows_outside_the_window_bring_no_warnings() {
    let modified = |id| json!({"resourceType": "Patient", "id": id, "modifierExtension": [{"url": "urn:x"}]});
    let server = Scripted::start(move |_| Reply::page([modified("x"), patient("a"), modified("y")], None)).await;
    let search = fhir_query!(search Patient offset 1 select id).skip_bad_rows();
    assert_eq!(search.first(&server.client()).await.unwrap().unwrap().id, "a");
}

async fn answered_with_self_link(link: &str) -> Scripted {
    let reply = with(searchset([patient("a")], None), "link", json!([{"relation": "self", "url": link}]));
    Scripted::start(move |_| reply.clone()).await
}

#[tokio::test(start_paused = true)]
async fn filter_missing_from_the_self_link_is_an_error_that_names_it() {
    let search = Patient::search().filter(Patient::FAMILY.exact("Ng")).raw("mrn", "7");
    for link in ["Patient", "{base}/Patient?family:exact=Ng", "{base}/Patient/_search?family%3Aexact=Ng&_count=20"] {
        let server = answered_with_self_link(link).await;
        let error = search.execute(&server.client()).await.unwrap_err();
        assert_eq!(error.kind(), ErrorKind::IgnoredFilter);
        assert_says(&error, &["`mrn`", "check_filters"]);
        let lenient = Client::builder(server.url()).check_filters(false).build().unwrap();
        assert_eq!(ids(&search.execute(&lenient).await.unwrap()), "a");
    }
    let server = answered_with_self_link("Patient?family=Ng&mrn=7").await;
    assert_says(&search.execute(&server.client()).await.unwrap_err(), &["`family:exact`"]);
}

#[tokio::test(start_paused = true)]
async fn self_link_that_proves_nothing_is_no_error() {
    let search = fhir_query!(search Patient
        where family exact "Ng" and organization:Organization.name eq "A" sort family count 5);
    for (search, link) in [
        (search.clone(), "Patient?organization.name=a&family%3Aexact=rewritten&_sort=family"),
        (search.clone(), "{base}?_getpages=x"),
        (search.use_post(), "{base}/Patient/_search"),
        (search.use_post(), "{base}/Patient"),
    ] {
        let server = answered_with_self_link(link).await;
        assert_eq!(ids(&search.execute(&server.client()).await.unwrap()), "a", "{link}");
    }
    let server = answered_with_self_link("Patient?_count=5").await;
    assert_eq!(search.use_post().execute(&server.client()).await.unwrap_err().kind(), ErrorKind::IgnoredFilter);
}

#[tokio::test(start_paused = true)]
async fn paging_goes_on_from_any_bundle() {
    let server = serving(&["ab", "cd", "e"]).await;
    let client = server.client();
    let first = client.operation("everything").on::<Patient>("a").returning::<Bundle>().await.unwrap();
    let sizes: Vec<_> = client.pages_from(first).map_ok(|bundle| bundle.entry.len()).try_collect().await.unwrap();
    assert_eq!(sizes, [2, 2, 1]);

    let circle = Scripted::start(|_| page("a", Some("Patient?p=1"))).await;
    let saved = Bundle::from_json(searchset([], Some("Patient?p=1")).to_string().as_bytes()).unwrap();
    let error = circle.client().pages_from(saved).try_collect::<Vec<_>>().await.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Paging);
}
