//! Cursors that earlier releases stored. The file is never edited: each later release must resume every one.

use fhir_dsl::r4::R4;
use fhir_dsl::transport::{Body, Bytes, Transport, TransportError, http};
use fhir_dsl::{Client, Cursor, Instant, Resource, Search, fhir_query};
use fhir_dsl_tests::scripted::searchset;
use serde_json::json;

/// On each line, a name and the cursor after the first page of that search.
const CURSORS: &str = include_str!("../../fixtures/cursors/v1.txt");

/// A server whose second page is the resource `last`. A cursor is tied to its base URL, so this has no port.
struct TwoPages(&'static str);

impl Transport for TwoPages {
    async fn send(&self, request: http::Request<Bytes>) -> Result<http::Response<Body>, TransportError> {
        let resource = |id| json!({"resourceType": self.0, "id": id});
        let bundle = match request.uri().query() {
            Some("_getpages=s&_getpagesoffset=1") => searchset([resource("last")], None),
            _ => searchset([resource("first")], Some("https://fhir.example.org/r4?_getpages=s&_getpagesoffset=1")),
        };
        Ok(http::Response::new(bundle.to_string().into()))
    }
}

async fn resumes<R: Resource<Version = R4>, Row: Send + 'static, Inc: 'static>(
    name: &str,
    search: Search<R, Row, Inc>,
) {
    let client = Client::builder("https://fhir.example.org/r4").transport(TwoPages(R::RESOURCE_TYPE)).build().unwrap();
    let line = CURSORS.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(' '));
    let cursor: Cursor = line.unwrap().parse().unwrap();
    let page = search.resume(&client, &cursor).await.unwrap_or_else(|error| panic!("{name}: {error}"));
    assert!(page.raw().contains("last") && page.data.len() == 1 && page.warnings.is_empty(), "{name}");
}

#[tokio::test]
async fn cursors_of_the_first_format_resume() {
    let whole: jiff::Timestamp = "2024-03-01T10:00:00Z".parse().unwrap();
    let tenth: jiff::Timestamp = "2024-03-01T10:00:00.4Z".parse().unwrap();
    let of_chrono: chrono::DateTime<chrono::Utc> = "2024-03-01T10:00:00Z".parse().unwrap();
    let own = Instant::from("2024-03-01T11:00:00.40+01:00");
    resumes("plain", fhir_query!(search Patient where family eq "Ng" sort -birthdate select id, name)).await;
    resumes("jiff", fhir_query!(search Patient where _lastUpdated gt whole and _lastUpdated le tenth)).await;
    resumes("chrono", fhir_query!(search Observation where date gt of_chrono)).await;
    resumes("instant", fhir_query!(search Patient where _lastUpdated eq [own, whole])).await;
    resumes("chain", fhir_query!(search Observation where patient.birthdate le whole)).await;
    resumes("tags", fhir_query!(search Patient select id, tagged: meta.tag.exists())).await;
    resumes("orders", fhir_query!(search MedicationRequest select id, status)).await;
    resumes("order-elements", fhir_query!(search MedicationRequest elements status select status)).await;
    resumes("provenance", fhir_query!(search Condition revinclude Provenance.target)).await;
    resumes("bundles", fhir_query!(search Bundle select id)).await;
    resumes("post", fhir_query!(search Patient where _lastUpdated gt whole select id).use_post()).await;
}
