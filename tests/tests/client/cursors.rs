//! Stored cursors.

use fhir_dsl::r4::Patient;
use fhir_dsl::{Client, Cursor, ErrorKind, Result, Search, WarningKind};
use fhir_dsl_tests::scripted::{Scripted, searchset};

use crate::paging::serving;
use crate::{assert_says, ids, page, patient, warnings};

/// Each page's ids, with the cursor written out and read back in between.
async fn by_cursor(search: &Search<Patient>, client: &Client) -> Result<Vec<String>> {
    let mut page = search.execute(client).await?;
    let mut pages = vec![ids(&page)];
    while let Some(cursor) = page.cursor() {
        let stored = serde_json::to_string(&cursor).unwrap();
        page = search.resume(client, &serde_json::from_str(&stored).unwrap()).await?;
        pages.push(ids(&page));
    }
    Ok(pages)
}

#[tokio::test(start_paused = true)]
async fn cursor_carries_limit_and_offset_on() {
    let server = serving(&["ab", "cd", "", "ef", "gh"]).await;
    let client = server.client();
    assert_eq!(by_cursor(&Patient::search(), &client).await.unwrap(), ["ab", "cd", "", "ef", "gh"]);
    assert_eq!(by_cursor(&Patient::search().offset(1).limit(4), &client).await.unwrap(), ["b", "cd", "", "e"]);
}

#[tokio::test(start_paused = true)]
async fn match_repeated_across_a_cursor_is_one_row_and_a_warning() {
    let server = serving(&["ab", "bc", "d"]).await;
    let (client, search) = (server.client(), Patient::search());
    let cursor = search.execute(&client).await.unwrap().cursor().unwrap();
    let mut pages = search.pages_from(&client, &cursor);
    let second = pages.next().await.unwrap().unwrap();
    assert_eq!((&*ids(&second), warnings(&second)), ("c", vec![WarningKind::RepeatedRow]));
    assert_eq!(ids(&pages.next().await.unwrap().unwrap()), "d");
}

#[tokio::test(start_paused = true)]
async fn loop_over_cursors_ends_when_links_go_round() {
    for rows in ["a", ""] {
        let server = Scripted::start(move |_| page(rows, Some("?p=2"))).await;
        assert_says(&by_cursor(&Patient::search(), &server.client()).await.unwrap_err(), &["circle"]);
    }
}

#[tokio::test(start_paused = true)]
async fn cursor_of_another_search_or_server_is_refused_unsent() {
    let (server, other) = (serving(&["a", "b"]).await, serving(&["a", "b"]).await);
    let search = Patient::search().filter(Patient::FAMILY.eq("Ng"));
    let cursor = search.execute(&server.client()).await.unwrap().cursor().unwrap();
    for (search, client) in [(Patient::search(), server.client()), (search, other.client())] {
        assert_eq!(search.resume(&client, &cursor).await.unwrap_err().kind(), ErrorKind::Paging);
    }
    assert_eq!((server.requests().len(), other.requests().len()), (1, 0));
}

#[tokio::test(start_paused = true)]
async fn saved_page_and_bare_link_give_cursors() {
    let server = serving(&["a", "b"]).await;
    let saved = Patient::search().decode(searchset([patient("a")], Some("?p=1")).to_string().as_bytes()).unwrap();
    for cursor in [saved.cursor().unwrap(), Cursor::from_link("Patient?p=1")] {
        assert_eq!(ids(&Patient::search().resume(&server.client(), &cursor).await.unwrap()), "b");
    }
}

#[test]
fn stored_form_stays_readable() {
    // Little-endian u64s: search 0, passed 0, delivered 0, a link of 4 bytes, no ids, no pages. Then `?p=2`.
    let stored = "v1.AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAP3A9Mg";
    assert_eq!(stored.parse::<Cursor>().unwrap(), Cursor::from_link("?p=2"));
    assert_eq!(format!("\u{feff}{stored}\r\n").parse::<Cursor>().unwrap().to_string(), stored);
    for length in 0..stored.len() {
        assert!(stored[..length].parse::<Cursor>().is_err(), "cut to {length}");
    }
    assert_says(&stored.replace("v1", "v2").parse::<Cursor>().unwrap_err(), &["format v2", "v1"]);
}
