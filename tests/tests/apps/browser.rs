//! As much of a browser as logging in takes.

use std::collections::BTreeMap;

use fhir_dsl::auth::PendingLaunch;
use fhir_dsl::transport::{reqwest, reqwest_builder};

pub const REDIRECT_URI: &str = "https://app.test/callback";

/// Follows a launch's redirects with their cookies, and gives the first URL that leaves the server, unfetched.
pub async fn log_in(launch: &PendingLaunch) -> String {
    let http = reqwest_builder().no_proxy().redirect(reqwest::redirect::Policy::none()).build().unwrap();
    let mut url = reqwest::Url::parse(launch.url()).unwrap();
    let (origin, mut cookies) = (url.origin(), BTreeMap::<String, String>::new());
    while url.origin() == origin {
        let sent = cookies.iter().map(|(name, value)| format!("{name}={value}")).collect::<Vec<_>>().join("; ");
        let response = http.get(url.clone()).header("cookie", sent).send().await.unwrap();
        for cookie in response.headers().get_all("set-cookie") {
            let (name, value) = cookie.to_str().unwrap().split(';').next().unwrap().split_once('=').unwrap();
            cookies.insert(name.into(), value.into());
        }
        let Some(location) = response.headers().get("location") else {
            panic!("{url} answered {}: {}", response.status(), response.text().await.unwrap());
        };
        url = url.join(location.to_str().unwrap()).unwrap();
    }
    url.into()
}

/// The decoded value of a parameter in a URL.
pub fn param(url: &str, wanted: &str) -> Option<String> {
    reqwest::Url::parse(url).unwrap().query_pairs().find(|(name, _)| name == wanted).map(|(_, value)| value.into())
}
