//! Credentials and patient data stay out of errors, `Debug` and `tracing`.

use std::collections::HashSet;
use std::fmt::Write;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use fhir_dsl::auth::{AuthProvider, AuthRequest, BoxError, ClientCredentials, Credentials};
use fhir_dsl::r4::{HumanName, Patient};
use fhir_dsl::{Client, ClientBuilder, Cursor, Error, ErrorKind, JsonPatch, Retry, Transaction, r4};
use fhir_dsl_tests::scripted::{Reply, Scripted, closed_url, searchset};
use serde_json::json;

use crate::page;

const TOKEN: &str = "tok-8f2c";
const PASSWORD: &str = "pw-77d1";
/// `me:pw-77d1`
const BASIC: &str = "bWU6cHctNzdkMQ";
const NAME: &str = "Quillfeather";

#[derive(Clone, Default)]
struct Log(Arc<Mutex<Vec<u8>>>);

impl std::io::Write for Log {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.0.lock().unwrap().write(bytes)
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

struct Careless;

impl AuthProvider for Careless {
    async fn credentials(&self, _: &AuthRequest<'_>) -> Result<Credentials, BoxError> {
        Err(format!("the vault refused {PASSWORD}").into())
    }
}

/// Replies of every sort that fails, each with the secrets wherever a server could echo them.
fn bad_replies() -> Vec<Reply> {
    let echo = format!("{NAME} {TOKEN} {PASSWORD}");
    let link = |base: &str| format!("{base}/Patient;name={NAME}?family={NAME}&access_token={TOKEN}");
    let named = json!({"resourceType": "Patient", "id": "a", "name": echo});
    let mut unfiltered = searchset([], None);
    unfiltered["link"] = json!([{"relation": "self", "url": format!("Patient?given={NAME}")}]);
    let entry = json!({"resource": named, "response": {"status": "429", "location": link("{base}")}});
    let statuses = [400, 401, 403, 404, 409, 410, 412, 429, 500, 503];
    let mut replies = Vec::from(statuses.map(|status| Reply::status(status).body("text/html", format!("<p>{echo}"))));
    replies.extend([
        Reply::reset(),
        Reply::hang(),
        Reply::ok(&named).cut(45),
        Reply::ok(format!(r#"{{"resourceType":"Bundle","entry":[{echo}]}}"#)),
        Reply::ok(format!(r#"{{"resourceType":"Bundle","total":"{echo}"#)),
        Reply::ok(&echo),
        Reply::ok(echo.repeat(1000)),
        Reply::ok(&named).header("Content-Type", "application/fhir+json; fhirVersion=5.0"),
        Reply::ok(&named),
        Reply::ok(unfiltered),
        Reply::ok(json!({"resourceType": "Bundle", "type": "transaction-response", "entry": [entry]})),
        Reply::page([named], None),
        Reply::outcome(200, "exception", "It broke"),
        page("a", Some(&link("{base}"))),
        page("a", Some(&link(&closed_url()))),
        Reply::status(302).header("Location", link("{base}")),
        Reply::status(202).header("Content-Location", link("{base}")),
    ]);
    replies
}

fn builder(url: &str) -> ClientBuilder<r4::R4> {
    let retry = Retry::attempts(2).first_delay(Duration::from_millis(10));
    let limits = Client::builder(url).timeout(Duration::from_secs(1)).poll_deadline(Duration::from_secs(1));
    limits.retry(retry).max_body_size(5000).header("X-Api-Key", TOKEN).basic("me", PASSWORD)
}

/// Makes a request of each sort, and gives the errors. What there is to show goes to `shown`.
async fn provoke(builder: ClientBuilder<r4::R4>, shown: &mut String) -> Vec<Error> {
    write!(shown, "{builder:?}").unwrap();
    let client = match builder.build() {
        Ok(client) => client,
        Err(error) => return vec![error],
    };
    let search = Patient::search().filter(Patient::FAMILY.eq(NAME));
    let patient =
        Patient { name: vec![HumanName { family: Some(NAME.into()), ..Default::default() }], ..Default::default() };
    let (patch, transaction) = (JsonPatch::new().add("/name/0/family", NAME), Transaction::new().create(&patient));
    let (direct, create) =
        (client.get(format!("Patient?family={NAME}")), client.create(&patient).if_none_exist(&search));
    let (stream, cursor) = (search.stream(&client), Cursor::from_link(format!("?family={NAME}")));
    write!(shown, "{client:?} {search:?} {patch:?} {transaction:?} {direct:?} {create:?} {stream:?} {cursor:?}")
        .unwrap();
    let errors = [
        search.all(&client).await.err(),
        search.use_post().all(&client).await.err(),
        search.filter(Patient::BIRTHDATE.eq(NAME)).all(&client).await.err(),
        client.read::<Patient>("a").await.err(),
        client.update(&patient).await.err(),
        client.patch_where(&search, &patch).await.err(),
        transaction.execute(&client).await.err(),
        create.await.err(),
        direct.await.inspect(|response| write!(shown, "{response:?}").unwrap()).err(),
    ];
    errors.into_iter().flatten().collect()
}

#[tokio::test(start_paused = true)]
async fn no_error_or_log_shows_a_token_a_password_or_a_name() {
    let log = Log::default();
    let writer = log.clone();
    let events = tracing_subscriber::fmt::format::FmtSpan::FULL;
    let subscriber = tracing_subscriber::fmt().with_max_level(tracing::Level::TRACE).with_span_events(events);
    // With one subscriber alone, a call site that another test's thread meets first would be cached as unwanted.
    let _second = tracing::Dispatch::new(tracing_subscriber::fmt().with_writer(std::io::sink).finish());
    let _guard = tracing::subscriber::set_default(subscriber.with_writer(move || writer.clone()).finish());

    let (mut shown, mut errors) = (String::new(), Vec::new());
    for reply in bad_replies() {
        let server = Scripted::start(move |_| reply.clone()).await;
        let oauth = ClientCredentials::new(server.url(), "me", PASSWORD).unwrap();
        write!(shown, "{oauth:?}").unwrap();
        let base = || builder(&server.url());
        for builder in [base(), base().bearer(TOKEN).other_origin(fhir_dsl::OtherOrigin::Refuse), base().auth(oauth)] {
            errors.extend(provoke(builder, &mut shown).await);
        }
    }
    let closed = closed_url();
    let with_password = closed.replace("//", &format!("//me:{PASSWORD}@"));
    for builder in [
        builder(&closed),
        builder(&closed).auth(Careless),
        builder(&with_password),
        builder(&closed).header(format!("X-Key: {TOKEN}"), ""),
        builder(&closed).bearer(format!("{TOKEN}\n{TOKEN}")),
    ] {
        errors.extend(provoke(builder, &mut shown).await);
    }

    for error in &errors {
        writeln!(shown, "{error} {error:?} {error:#?}").unwrap();
        let sources = std::iter::successors(std::error::Error::source(error), |source| source.source());
        // A provider's own error is handed on as it is.
        sources
            .filter(|source| !source.to_string().contains("vault"))
            .for_each(|source| write!(shown, "{source} {source:?}").unwrap());
    }
    let log = String::from_utf8(log.0.lock().unwrap().clone()).unwrap();
    for span in ["fhir.request", "fhir.retry", "fhir.page"] {
        assert!(log.contains(span), "there is no {span} span");
    }
    for line in shown.lines().chain(log.lines()) {
        assert!(![TOKEN, PASSWORD, BASIC, NAME].iter().any(|secret| line.contains(secret)), "{line}");
    }

    use ErrorKind::*;
    let provoked: HashSet<ErrorKind> = errors.iter().map(Error::kind).collect();
    for kind in [
        Config,
        InvalidQuery,
        Invalid,
        Connect,
        Transport,
        Timeout,
        Credentials,
        Unauthorized,
        Forbidden,
        NotFound,
        Gone,
        Conflict,
        MultipleMatches,
        RateLimited,
        Status,
        OutcomeUnknown,
        EntryFailed,
        Outcome,
        UnexpectedResponse,
        WrongVersion,
        IgnoredFilter,
        Paging,
        OtherOrigin,
        Decode,
        Limit,
    ] {
        assert!(provoked.contains(&kind), "no error of the kind {kind:?}");
    }
}
