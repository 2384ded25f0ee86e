//! An axum app that logs in by SMART, and shows the patient's problems, drugs, allergies and latest vital signs.
//!
//! It runs on a sandbox in this process. For a real server, register a public client with the redirect URI
//! `http://127.0.0.1:3000/callback` and the launch URL `http://127.0.0.1:3000/launch`, and give its base URL and that id:
//! `cargo run --example summary --features smart,testing -- https://fhir.example.org/r4 my-client-id`

mod chart;
mod page;

use std::collections::HashMap;
use std::error::Error;
use std::sync::{Arc, Mutex};

use axum::extract::{Query, RawQuery, State};
use axum::http::header::{CACHE_CONTROL, COOKIE, SET_COOKIE};
use axum::http::{HeaderMap, StatusCode};
use axum::response::{IntoResponse, Redirect, Response};
use axum::{Router, routing::get};
use fhir_dsl::auth::{PendingLaunch, SmartLaunch, SmartSession};
use fhir_dsl::{Client, ErrorKind, testing::Sandbox};
use serde::Deserialize;
use tokio::net::TcpListener;

const SCOPE: &str = "openid fhirUser launch/patient online_access patient/*.rs";

struct App {
    client: Client,
    smart: SmartLaunch,
    /// Both by the browser's cookie. A real app would use a session store whose entries expire.
    launches: Mutex<HashMap<String, PendingLaunch>>,
    sessions: Mutex<HashMap<String, SmartSession>>,
}

/// What an EHR opens the app with. A standalone launch has neither.
#[derive(Deserialize)]
struct EhrLaunch {
    iss: Option<String>,
    launch: Option<String>,
}

async fn launch(State(app): State<Arc<App>>, Query(ehr): Query<EhrLaunch>) -> Result<Response, Failure> {
    let pending = match ehr.iss {
        Some(iss) => app.smart.ehr(&iss, &ehr.launch.unwrap_or_default()).await?,
        None => app.smart.standalone().await?,
    };
    let redirect = Redirect::to(pending.url());
    Ok(([(SET_COOKIE, keep(&app.launches, "launch", pending)?)], redirect).into_response())
}

async fn callback(
    State(app): State<Arc<App>>,
    headers: HeaderMap,
    RawQuery(query): RawQuery,
) -> Result<Response, Failure> {
    let pending = app.launches.lock().unwrap().remove(cookie(&headers, "launch"));
    let pending = pending.ok_or(Failure(StatusCode::BAD_REQUEST, "This browser has not started a login.".into()))?;
    let session = app.smart.finish(pending, &query.unwrap_or_default()).await?;
    Ok(([(SET_COOKIE, keep(&app.sessions, "session", session)?)], Redirect::to("/")).into_response())
}

async fn summary(State(app): State<Arc<App>>, headers: HeaderMap) -> Result<Response, Failure> {
    let session = app.sessions.lock().unwrap().get(cookie(&headers, "session")).cloned();
    let Some(session) = session.filter(|session| !session.has_ended()) else {
        return Ok(Redirect::to("/launch").into_response());
    };
    let patient = session.patient().ok_or(Failure(StatusCode::FORBIDDEN, "The login named no patient.".into()))?;
    let chart = chart::read(&app.client.with_auth(session.clone()), patient).await?;
    Ok(([(CACHE_CONTROL, "no-store")], page::summary(&chart)).into_response())
}

/// Keeps `value` under a new random key, and gives the cookie that holds the key. Over https, add `Secure`.
fn keep<T>(store: &Mutex<HashMap<String, T>>, name: &str, value: T) -> Result<String, Failure> {
    let random = || getrandom::u64().map_err(|error| Failure(StatusCode::INTERNAL_SERVER_ERROR, error.to_string()));
    let key = format!("{:016x}{:016x}", random()?, random()?);
    store.lock().unwrap().insert(key.clone(), value);
    Ok(format!("{name}={key}; Path=/; HttpOnly; SameSite=Lax"))
}

fn cookie<'a>(headers: &'a HeaderMap, name: &str) -> &'a str {
    let cookies = headers.get(COOKIE).and_then(|cookies| cookies.to_str().ok()).unwrap_or_default();
    cookies.split("; ").find_map(|cookie| cookie.strip_prefix(name)?.strip_prefix('=')).unwrap_or_default()
}

struct Failure(StatusCode, String);

impl From<fhir_dsl::Error> for Failure {
    fn from(error: fhir_dsl::Error) -> Self {
        match error.kind() {
            ErrorKind::Forbidden => Self(StatusCode::FORBIDDEN, "Access was not granted.".into()),
            ErrorKind::Credentials | ErrorKind::OtherOrigin => {
                Self(StatusCode::FORBIDDEN, format!("The login failed: {error}."))
            }
            kind => Self(StatusCode::BAD_GATEWAY, format!("The FHIR request failed ({kind:?}).")),
        }
    }
}

impl IntoResponse for Failure {
    fn into_response(self) -> Response {
        (self.0, page::failure(&self.1)).into_response()
    }
}

/// The app for the server at `base_url`, when it is served at `origin`.
fn router(base_url: &str, client_id: &str, origin: &str) -> fhir_dsl::Result<Router> {
    let client = Client::new(base_url)?;
    let smart = SmartLaunch::new(&client, client_id, format!("{origin}/callback"), SCOPE);
    let app = Arc::new(App { client, smart, launches: Mutex::default(), sessions: Mutex::default() });
    Ok(Router::new()
        .route("/", get(summary))
        .route("/launch", get(launch))
        .route("/callback", get(callback))
        .with_state(app))
}

async fn sandbox() -> fhir_dsl::Result<Sandbox> {
    Sandbox::builder().json(include_str!("../records/chart.ndjson")).smart_login("ann").start().await
}

#[tokio::main]
async fn main() -> Result<(), Box<dyn Error>> {
    let (sandbox, args) = (sandbox().await?, std::env::args().skip(1).collect::<Vec<_>>());
    let (base_url, client_id, port) = match &args[..] {
        [] => (sandbox.url(), "summary", 0),
        [base_url, client_id] => (base_url.as_str(), client_id.as_str(), 3000),
        _ => return Err("give a base URL and a client id, or neither".into()),
    };
    let listener = TcpListener::bind(("127.0.0.1", port)).await?;
    let origin = format!("http://{}", listener.local_addr()?);
    println!("Open {origin}/");
    Ok(axum::serve(listener, router(base_url, client_id, &origin)?).await?)
}

#[tokio::test]
async fn a_browser_logs_in_and_sees_the_chart_as_text() -> Result<(), Box<dyn Error>> {
    use fhir_dsl::transport::{reqwest::redirect::Policy, reqwest_builder};
    let (sandbox, listener) = (sandbox().await?, TcpListener::bind("127.0.0.1:0").await?);
    let origin = format!("http://{}", listener.local_addr()?);
    tokio::spawn(axum::serve(listener, router(sandbox.url(), "summary", &origin)?).into_future());

    let http = reqwest_builder().no_proxy().redirect(Policy::none()).build()?;
    let (mut response, mut cookie) = (http.get(&origin).send().await?, String::new());
    while let Some(location) = response.headers().get("location") {
        let url = response.url().join(location.to_str()?)?;
        if let Some(set) = response.headers().get(SET_COOKIE) {
            cookie = set.to_str()?.split(';').next().unwrap().into();
        }
        if url.path() == "/callback" {
            assert_eq!(http.get(url.clone()).send().await?.status(), StatusCode::BAD_REQUEST, "another browser");
        }
        response = http.get(url).header(COOKIE, &cookie).send().await?;
    }
    let page = response.text().await?;
    for shown in [
        "Ann Märta O&#39;Lind",
        "Hypertension",
        "Lisinopril",
        "DO NOT GIVE",
        "Penicillin &lt;b&gt;G",
        "78.2 kg",
        "systolic 132",
    ] {
        assert!(page.contains(shown), "{shown}: {page}");
    }
    for hidden in ["Sprained", "81.5", "<b>", r#"class="problem""#] {
        assert!(!page.contains(hidden), "{hidden}: {page}");
    }
    Ok(())
}
