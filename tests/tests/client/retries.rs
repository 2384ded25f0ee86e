//! What is sent again, and when.

use std::time::{Duration, SystemTime};

use fhir_dsl::r4::Patient;
use fhir_dsl::{Client, ErrorKind, Retry};
use fhir_dsl_tests::scripted::{Reply, Scripted};

use crate::{all_ids, assert_says, ids, page};

/// The seconds between requests.
pub fn waits(server: &Scripted) -> Vec<f64> {
    server.requests().windows(2).map(|pair| (pair[1].at - pair[0].at).as_secs_f64()).collect()
}

#[tokio::test(start_paused = true)]
async fn searches_by_get_and_post_are_retried_on_passing_faults() {
    let statuses = [429, 502, 503, 504].map(Reply::status);
    for fault in statuses.into_iter().chain([Reply::reset(), page("x", None).cut(10)]) {
        for search in [Patient::search().count(1), Patient::search().count(1).use_post()] {
            let server = Scripted::replying([fault.clone(), fault.clone(), page("a", None)]).await;
            assert_eq!(ids(&search.execute(&server.client()).await.unwrap()), "a");
            let sent = server.requests();
            assert_eq!((sent[2].line(), &sent[2].body), (sent[0].line(), &sent[0].body));
        }
    }
}

#[tokio::test(start_paused = true)]
async fn lasting_faults_are_not_retried() {
    for status in [400, 401, 403, 404, 500, 501] {
        let server = Scripted::replying([Reply::status(status), page("a", None)]).await;
        assert_eq!(all_ids(&server.client()).await.unwrap_err().status().unwrap(), status);
    }
}

#[tokio::test(start_paused = true)]
async fn attempts_are_counted() {
    for (retry, attempts) in [(Retry::default(), 3), (Retry::never(), 1), (Retry::attempts(5), 5)] {
        let server = Scripted::start(|_| Reply::status(429)).await;
        let error = all_ids(&Client::builder(server.url()).retry(retry).build().unwrap()).await.unwrap_err();
        assert_eq!((error.kind(), server.requests().len()), (ErrorKind::RateLimited, attempts));
    }
}

#[tokio::test(start_paused = true)]
async fn back_off_doubles_up_to_the_longest_wait() {
    let server = Scripted::start(|_| Reply::status(503)).await;
    let retry = Retry::attempts(5).first_delay(Duration::from_secs(4)).max_delay(Duration::from_secs(16));
    let error = all_ids(&Client::builder(server.url()).retry(retry).build().unwrap()).await.unwrap_err();
    assert_says(&error, &["after 5 attempts", "503"]);
    for (wait, full) in waits(&server).into_iter().zip([4.0, 8.0, 16.0, 16.0]) {
        assert!((full / 2.0..full + 1.0).contains(&wait), "{wait} for {full}");
    }
}

#[tokio::test(start_paused = true)]
async fn retry_after_is_honoured_as_seconds_or_a_date() {
    let busy = |value: &str| Reply::status(429).header("Retry-After", value);
    let soon = httpdate::fmt_http_date(SystemTime::now() + Duration::from_secs(30));
    for (reply, seconds) in [
        (busy(&soon), 10.0..31.0),
        (busy("7"), 7.0..8.0),
        (busy("Sun, 06 Nov 1994 08:49:57 GMT").header("Date", "Sun, 06 Nov 1994 08:49:37 GMT"), 20.0..21.0),
        (busy("Sun, 06 Nov 1994 08:49:57 GMT"), 0.0..1.0),
        (busy("soon"), 0.25..1.5),
    ] {
        let server = Scripted::replying([reply, page("a", None)]).await;
        assert_eq!(all_ids(&server.client()).await.unwrap(), "a");
        assert!(seconds.contains(&waits(&server)[0]), "{:?} for {seconds:?}", waits(&server));
    }
}

#[tokio::test(start_paused = true)]
async fn long_retry_after_is_an_error_at_once_that_carries_it() {
    for (value, delay) in [("86400", Duration::from_secs(86_400)), ("99999999999999999999999", Duration::MAX)] {
        let server = Scripted::replying([Reply::status(429).header("Retry-After", value)]).await;
        let error = all_ids(&server.client()).await.unwrap_err();
        assert_eq!(
            (error.kind(), error.retry_after(), server.requests().len()),
            (ErrorKind::RateLimited, Some(delay), 1)
        );
        assert_says(&error, &["max_delay"]);
    }
}
