//! An axum service that lists a patient's lab results, and files a panel of them in one transaction.

use std::sync::LazyLock;

use axum::extract::{Path, Query, State};
use axum::response::{IntoResponse, Response};
use axum::{Json, Router, http::StatusCode, routing::get};
use fhir_dsl::r4::{CodeableConcept, Coding, Device, DiagnosticReport, DiagnosticReportStatus, Group, Location};
use fhir_dsl::r4::{Observation, ObservationStatus, Patient, Quantity, Reference};
use fhir_dsl::{Client, DateTime, Error, ErrorKind, FhirProfile, Pending, Search, Token, Transaction};
use fhir_dsl::{fhir_query, testing::Sandbox};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

const LOINC: &str = "http://loinc.org";
const CATEGORY: &str = "http://terminology.hl7.org/CodeSystem/observation-category";

static LABS: LazyLock<Search<Observation>> = LazyLock::new(|| {
    let laboratory = Token::new(CATEGORY, "laboratory");
    fhir_query!(search Observation where category eq laboratory and status not "entered-in-error" sort -date)
});

/// What this service writes. It lists other systems' results too, so its search does not use the profile.
#[derive(FhirProfile)]
#[fhir(base = Observation, url = "https://example.org/StructureDefinition/lab-result")]
struct LabResult {
    status: ObservationStatus,
    category: CodeableConcept,
    code: CodeableConcept,
    subject: Reference<(Device, Group, Location, Patient)>,
    #[fhir(value = dateTime)]
    effective: DateTime,
    value: Quantity,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)] // A misspelt filter would otherwise list everything.
struct Filters {
    code: Option<String>,
    since: Option<String>,
}

/// A struct keeps the text of a decimal, where `json!` would turn 1.50 into 1.5.
#[derive(Serialize)]
struct Listing<Row> {
    results: Vec<Row>,
    warnings: Vec<String>,
}

async fn list(State(client): State<Client>, Path(patient): Path<String>, Query(filters): Query<Filters>) -> Reply {
    let code = filters.code.map(|code| Token::new(LOINC, code));
    // `value` is selected whole: a Quantity keeps its comparator, and a result in words is not lost.
    let search = fhir_query! {
        search Observation from LABS
        where subject:Patient eq patient and code eq? code and date ge? filters.since
        select id, status!, loinc: code.coding(LOINC), effective, value
    };
    let found = search.use_post().skip_bad_rows().all(&client).await?;
    // Only the kinds go out, since a warning's text can be the server's own.
    let warnings = found.warnings.iter().map(|warning| format!("{:?}", warning.kind())).collect();
    Ok(Json(Listing { results: found.data, warnings }).into_response())
}

#[derive(Deserialize)]
struct Panel {
    code: String,
    effective: DateTime,
    results: Vec<Reading>,
}

#[derive(Deserialize)]
struct Reading {
    code: String,
    value: Quantity,
}

async fn file(State(client): State<Client>, Path(patient): Path<String>, Json(panel): Json<Panel>) -> Reply {
    if panel.code.is_empty() || panel.results.iter().any(|reading| reading.code.is_empty()) {
        return Ok((StatusCode::UNPROCESSABLE_ENTITY, Json(json!({"error": "a code is empty"}))).into_response());
    }
    let mut report = DiagnosticReport {
        status: Some(DiagnosticReportStatus::Final),
        code: Some(concept(LOINC, &panel.code)),
        subject: Some(Reference::to_id::<Patient>(&patient)?),
        ..Default::default()
    };
    let mut transaction = Transaction::new();
    for reading in panel.results {
        let result = LabResult {
            status: ObservationStatus::Final,
            category: concept(CATEGORY, "laboratory"),
            code: concept(LOINC, &reading.code),
            subject: Reference::to_id::<Patient>(&patient)?,
            effective: panel.effective.clone(),
            value: reading.value,
        };
        result.validate()?;
        let entry = Pending::create(&result);
        report.result.push(entry.reference());
        transaction = transaction.add(&entry);
    }
    report.validate()?;
    let report = Pending::create(&report);
    let written = transaction.add(&report).execute(&client).await?;
    Ok((StatusCode::CREATED, Json(json!({"report": written.get(&report)?.id()}))).into_response())
}

fn concept(system: &str, code: &str) -> CodeableConcept {
    Coding::new(system, code).into()
}

type Reply = Result<Response, ApiError>;

struct ApiError(Error);

impl From<Error> for ApiError {
    fn from(error: Error) -> Self {
        Self(error)
    }
}

impl IntoResponse for ApiError {
    /// An error's text can hold ids and search values, so it goes neither to the caller nor to the log.
    fn into_response(self) -> Response {
        let (status, message) = match self.0.kind() {
            ErrorKind::InvalidQuery => (StatusCode::BAD_REQUEST, "the patient id or a filter is not valid"),
            ErrorKind::Invalid => (StatusCode::UNPROCESSABLE_ENTITY, "the patient id or the panel is not valid"),
            ErrorKind::OutcomeUnknown | ErrorKind::EntryFailed => {
                (StatusCode::BAD_GATEWAY, "results may have been filed; list them before sending again")
            }
            ErrorKind::RateLimited | ErrorKind::Connect => (StatusCode::SERVICE_UNAVAILABLE, "try again later"),
            ErrorKind::Timeout => (StatusCode::GATEWAY_TIMEOUT, "the FHIR server did not answer"),
            // The FHIR server's 401, 403 or 404 is about this service's request, not the caller's.
            _ => (StatusCode::BAD_GATEWAY, "the FHIR request failed"),
        };
        eprintln!("{status}: {:?}, FHIR status {:?}", self.0.kind(), self.0.status());
        let problems: Vec<_> = self.0.problems().iter().map(ToString::to_string).collect(); // These quote no value.
        (status, Json(json!({"error": message, "problems": problems}))).into_response()
    }
}

async fn sandbox() -> fhir_dsl::Result<Sandbox> {
    let lab = |id: &str, patient: &str, code: &str, date: &str, value: Value| {
        json!({"resourceType": "Observation", "id": id, "status": "final", "code": concept(LOINC, code),
            "category": [concept(CATEGORY, "laboratory")], "subject": {"reference": format!("Patient/{patient}")},
            "effectiveDateTime": date, "valueQuantity": value})
    };
    let records = json!([
        {"resourceType": "Patient", "id": "p1"},
        {"resourceType": "Patient", "id": "p2"},
        lab("o1", "p1", "2345-7", "2024-03-01", json!({"value": 95, "unit": "mg/dL"})),
        lab("o2", "p1", "1988-5", "2025-01-15", json!({"comparator": "<", "value": 5, "unit": "mg/L"})),
        lab("o3", "p2", "2345-7", "2025-02-01", json!({"value": 110, "unit": "mg/dL"})),
    ]);
    Sandbox::builder().json(records.to_string()).start().await
}

#[tokio::main]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let sandbox = sandbox().await?;
    let app = Router::new().route("/patients/{id}/labs", get(list).post(file)).with_state(sandbox.client());
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await?;
    println!("Try http://{}/patients/p1/labs?since=2024", listener.local_addr()?);
    Ok(axum::serve(listener, app).await?)
}

#[tokio::test]
async fn files_and_lists_results() {
    let sandbox = sandbox().await.unwrap();
    let (client, patient) = (|| State(sandbox.client()), || Path("p1".to_owned()));
    let filters = |since: &str| Query(Filters { code: Some("2345-7".into()), since: Some(since.into()) });
    let panel = r#"{"code": "24323-8", "effective": "2025-06-01",
        "results": [{"code": "2345-7", "value": {"value": 33.30, "comparator": ">"}}]}"#;
    let filed = file(client(), patient(), Json(serde_json::from_str(panel).unwrap())).await.into_response();
    assert_eq!(filed.status(), StatusCode::CREATED);

    let listed = list(client(), patient(), filters("2025")).await.into_response();
    let body = String::from_utf8(axum::body::to_bytes(listed.into_body(), 4096).await.unwrap().into()).unwrap();
    assert_eq!(body.matches("valueQuantity").count(), 1, "{body}");
    assert!(body.contains(r#"{"value":33.30,"comparator":">"}"#), "{body}");

    let refused = list(client(), patient(), filters("yesterday")).await.into_response();
    assert_eq!(refused.status(), StatusCode::BAD_REQUEST);
}
