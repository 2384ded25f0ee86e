//! Where next links and redirects lead, and what goes with them.

use fhir_dsl::r4::Patient;
use fhir_dsl::{Client, ErrorKind, OtherOrigin, fhir_query};
use fhir_dsl_tests::scripted::{Reply, Scripted, closed_url, searchset};
use serde_json::json;

use crate::{all_ids, assert_says, ids, page, patient};

fn with_secrets(server: &Scripted, policy: OtherOrigin) -> Client {
    Client::builder(server.url()).bearer("t0ken").header("X-Api-Key", "k3y").other_origin(policy).build().unwrap()
}

fn redirect(status: u16, location: &str) -> Reply {
    Reply::status(status).header("Location", location)
}

#[tokio::test(start_paused = true)]
async fn every_form_of_next_link_reaches_page_two_under_the_base_path() {
    for (link, expected) in [
        ("{base}/Patient?p=2", "/fhir/Patient?p=2"),
        ("/fhir/Patient?p=2", "/fhir/Patient?p=2"),
        ("/Patient?p=2", "/fhir/Patient?p=2"),
        ("Patient?p=2", "/fhir/Patient?p=2"),
        ("?p=2", "/fhir/Patient?p=2"),
        ("{base}?_getpages=x", "/fhir?_getpages=x"),
        ("/fhir?_getpages=x", "/fhir?_getpages=x"),
        ("Patient?since=2024-01-01T00:00:00Z", "/fhir/Patient?since=2024-01-01T00:00:00Z"),
    ] {
        for search in [Patient::search(), Patient::search().use_post()] {
            let server = Scripted::replying([page("a", Some(link)), page("b", None)]).await;
            assert_eq!(ids(&search.all(&server.client()).await.unwrap()), "ab");
            assert_eq!(server.lines()[1], format!("GET {expected}"), "{link}");
        }
    }
}

#[tokio::test(start_paused = true)]
async fn next_link_is_sent_as_given() {
    let query = "z=1&code=s|c&ct=a%2Bb%3D%3D&a=x+y&lower=%2f";
    let server = Scripted::replying([page("a", Some(&format!("{{base}}/Patient?{query}"))), page("b", None)]).await;
    Patient::search().count(1).all(&server.client()).await.unwrap();
    assert_eq!(server.requests()[1].target, format!("/fhir/Patient?{query}"));
}

#[tokio::test(start_paused = true)]
async fn no_secret_goes_to_another_origin_by_link_redirect_or_poll() {
    let other = Scripted::start(|_| page("b", None)).await;
    let there = format!("{}/Patient?p=2", other.url());
    for reply in [page("a", Some(&there)), redirect(307, &there), Reply::status(202).header("Content-Location", &there)]
    {
        let server = Scripted::replying([reply]).await;
        assert!(all_ids(&with_secrets(&server, OtherOrigin::Follow)).await.unwrap().ends_with('b'));
        let home = &server.requests()[0];
        assert_eq!((home.header("authorization"), home.header("x-api-key")), (Some("Bearer t0ken"), Some("k3y")));
    }
    assert_eq!(other.requests().len(), 3);
    for away in other.requests() {
        assert_eq!((away.header("authorization"), away.header("x-api-key")), (None, None));
    }
}

#[tokio::test(start_paused = true)]
async fn a_write_that_another_origin_sends_back_has_no_credentials() {
    let other =
        Scripted::start(|request| redirect(307, &format!("{}/Patient/b", request.param("home").unwrap()))).await;
    let away = format!("{}/x?home={{base}}", other.origin());
    let server = Scripted::replying([redirect(307, &away), Reply::status(401)]).await;
    let error = with_secrets(&server, OtherOrigin::Follow).delete::<Patient>("a").await.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Unauthorized);
    assert_eq!(server.requests()[1].header("authorization"), None);
}

#[tokio::test(start_paused = true)]
async fn failure_at_another_origin_names_the_rebase_setting() {
    let other = Scripted::start(|_| Reply::status(401)).await;
    for base in [other.url(), closed_url()] {
        let server = Scripted::replying([page("a", Some(&format!("{base}/Patient?p=2")))]).await;
        let error = all_ids(&with_secrets(&server, OtherOrigin::Follow)).await.unwrap_err();
        assert_says(&error, &["page 2", "OtherOrigin::Rebase"]);
    }
}

#[tokio::test(start_paused = true)]
async fn rebase_asks_the_base_url_with_credentials() {
    let inner = Scripted::replying([]).await;
    for (path, expected) in [
        ("/fhir/Patient?p=2", "/fhir/Patient?p=2"),
        ("/inner/r4/Patient?p=2", "/fhir/Patient?p=2"),
        ("/Patient/__page/x", "/fhir/Patient/__page/x"),
        ("/hapi/baseR4?_getpages=x", "/fhir?_getpages=x"),
    ] {
        let server = Scripted::replying([page("a", Some(&format!("{}{path}", inner.origin()))), page("b", None)]).await;
        assert_eq!(all_ids(&with_secrets(&server, OtherOrigin::Rebase)).await.unwrap(), "ab");
        let second = &server.requests()[1];
        assert_eq!((&*second.target, second.header("authorization")), (expected, Some("Bearer t0ken")));
    }
    assert!(inner.requests().is_empty());
}

#[tokio::test(start_paused = true)]
async fn refuse_sends_nothing_to_another_origin() {
    let other = Scripted::replying([]).await;
    let server = Scripted::replying([page("a", Some(&other.url())), redirect(302, &other.url())]).await;
    let client = with_secrets(&server, OtherOrigin::Refuse);
    for _ in 0..2 {
        assert_eq!(all_ids(&client).await.unwrap_err().kind(), ErrorKind::OtherOrigin);
    }
    assert!(other.requests().is_empty());
}

#[tokio::test(start_paused = true)]
async fn next_link_that_is_not_http_is_an_error() {
    let server = Scripted::replying([page("a", Some("urn:page:2"))]).await;
    assert_says(&all_ids(&server.client()).await.unwrap_err(), &["page 2", "https://"]);
}

#[tokio::test(start_paused = true)]
async fn redirected_post_search_keeps_its_parameters() {
    for status in [301, 302, 307, 308] {
        let server = Scripted::replying([redirect(status, "/v2/Patient/_search"), page("a", None)]).await;
        fhir_query!(search Patient where family eq "Ng").use_post().execute(&server.client()).await.unwrap();
        let second = &server.requests()[1];
        assert_eq!((&*second.line(), second.text()), ("POST /v2/Patient/_search", "family=Ng"));
    }
}

#[tokio::test(start_paused = true)]
async fn redirect_that_would_drop_the_parameters_is_an_error() {
    let search = fhir_query!(search Patient where family eq "Ng" count 5);
    for (search, reply) in [
        (search.use_post(), redirect(303, "/v2/Patient/_search")),
        (search.clone(), redirect(302, "/v2/Patient")),
        (search.clone(), redirect(302, "/v2/Patient?_count=5")),
        (search.clone(), redirect(302, "/v2/Patient/_search")),
    ] {
        let server = Scripted::replying([reply, page("a", None)]).await;
        assert_says(&search.execute(&server.client()).await.unwrap_err(), &["parameters would be lost"]);
        assert_eq!(server.requests().len(), 1);
    }
}

#[tokio::test(start_paused = true)]
async fn redirect_loop_ends_and_names_its_setting() {
    let server = Scripted::start(|_| redirect(302, "/fhir/Patient")).await;
    let error = all_ids(&server.client()).await.unwrap_err();
    assert_eq!((error.kind(), server.requests().len()), (ErrorKind::Limit, 11));
    assert_says(&error, &["max_redirects"]);
}

fn includes(id: &str, relation: &str, link: Option<&str>) -> Reply {
    let doctor = json!({"resourceType": "Practitioner", "id": id, "name": [{"family": id.to_uppercase()}]});
    let links: Vec<_> = link.map(|url| json!({"relation": relation, "url": url})).into_iter().collect();
    let entry = json!({"resource": doctor, "search": {"mode": "include"}});
    Reply::ok(json!({"resourceType": "Bundle", "type": "searchset", "link": links, "entry": [entry]}))
}

fn overflowing() -> Reply {
    let mut ann = patient("a");
    ann["generalPractitioner"] = json!([{"reference": "Practitioner/x"}, {"reference": "Practitioner/y"}]);
    let mut bundle = searchset([ann], None);
    bundle["link"] = json!([{"relation": "related", "url": "{base}/Patient/$includes?ct=1"}]);
    Reply::ok(bundle)
}

#[tokio::test(start_paused = true)]
async fn overflowed_includes_are_fetched_to_their_end_before_rows_are_built() {
    let more = includes("x", "next", Some("{base}/Patient/$includes?ct=2"));
    let server = Scripted::replying([overflowing(), more, includes("y", "next", None)]).await;
    let search = fhir_query!(search Patient include general-practitioner:Practitioner
        select doctors: generalPractitioner.name.family);
    let found = search.execute(&server.client()).await.unwrap();
    assert_eq!(found.data[0].doctors, ["X", "Y"]);
    assert!(found.warnings.is_empty() && !found.has_next());
}

#[tokio::test(start_paused = true)]
async fn overflowed_includes_that_fail_or_loop_fail_the_page() {
    for reply in [Reply::status(410), includes("x", "next", Some("{base}/Patient/$includes?ct=1"))] {
        let server = Scripted::replying([overflowing(), reply]).await;
        assert_says(&all_ids(&server.client()).await.unwrap_err(), &["further includes"]);
    }
}
