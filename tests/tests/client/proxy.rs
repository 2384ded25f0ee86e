//! A faulty proxy before the sandbox: whatever it drops, cuts or delays, no result is wrong in silence.

use std::sync::Mutex;

use fhir_dsl::testing::Sandbox;
use fhir_dsl::transport::{Body, Bytes, Transport, TransportError, http};
use fhir_dsl::{Client, fhir_query};
use fhir_dsl_tests::servers;
use serde_json::{Value, json};

const SEEDS: u64 = 200;
const PATIENTS: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Fault {
    None,
    /// Passes on the search without the parameter that starts so. The self link then lacks it.
    Drop(&'static str),
    /// Stops at this many included resources, and says so in an OperationOutcome, as Azure does.
    CutWithRemark(usize),
    /// Stops at 1,000 resources of one type without a word, as HAPI does.
    CutInSilence,
    /// Sends all but this many included resources with the next page.
    Delay(usize),
}

struct Proxy {
    fault: Fault,
    http: reqwest::Client,
    delayed: Mutex<Vec<Value>>,
}

impl Transport for Proxy {
    async fn send(&self, request: http::Request<Bytes>) -> Result<http::Response<Body>, TransportError> {
        let url = request.uri().to_string();
        let (path, query) = url.split_once('?').unwrap();
        let mut bundle = json!({"resourceType": "Bundle", "type": "searchset", "link": [], "entry": []});
        if query != "_rest=1" {
            let is_kept = |pair: &&str| !matches!(self.fault, Fault::Drop(start) if pair.starts_with(start));
            let query = query.split('&').filter(is_kept).collect::<Vec<_>>().join("&");
            let answer = self.http.get(format!("{path}?{query}")).send().await.unwrap();
            bundle = serde_json::from_slice(&answer.bytes().await.unwrap()).unwrap();
        }
        self.damage(&mut bundle, path);
        Ok(http::Response::new(bundle.to_string().into()))
    }
}

impl Proxy {
    fn damage(&self, bundle: &mut Value, path: &str) {
        let entries = bundle["entry"].as_array().cloned().unwrap_or_default();
        let (mut entries, mut included): (Vec<_>, Vec<_>) =
            entries.into_iter().partition(|entry| entry["search"]["mode"] == "match");
        match self.fault {
            Fault::CutWithRemark(most) if included.len() > most => {
                included.truncate(most);
                let issue = json!({"severity": "warning", "code": "incomplete"});
                entries.push(json!({"resource": {"resourceType": "OperationOutcome", "issue": [issue]}}));
            }
            Fault::CutInSilence => {
                let mut readings = 0;
                included.retain(|entry| {
                    let is_reading = entry["resource"]["resourceType"] == "Observation";
                    readings += usize::from(is_reading);
                    !is_reading || readings <= 1000
                });
            }
            Fault::Delay(kept) => {
                let later = included.split_off(kept.min(included.len()));
                let links = bundle["link"].as_array_mut().unwrap();
                if !later.is_empty() && links.iter().all(|link| link["relation"] != "next") {
                    links.push(json!({"relation": "next", "url": format!("{path}?_rest=1")}));
                }
                included.extend(std::mem::replace(&mut *self.delayed.lock().unwrap(), later));
            }
            _ => {}
        }
        entries.extend(included);
        bundle["entry"] = entries.into();
    }
}

/// Patients born a year apart, each with a doctor, a Condition and some readings. The last has over a thousand.
fn records() -> String {
    let mut records = Vec::new();
    for number in 0..PATIENTS {
        let subject = json!({"reference": format!("Patient/p{number}")});
        records.push(json!({"resourceType": "Practitioner", "id": format!("d{number}")}));
        records.push(json!({
            "resourceType": "Patient", "id": format!("p{number}"), "birthDate": (1990 + number).to_string(),
            "generalPractitioner": [{"reference": format!("Practitioner/d{number}")}],
        }));
        records.push(json!({"resourceType": "Condition", "id": format!("c{number}"), "subject": subject}));
        let readings = if number + 1 == PATIENTS { 1010 } else { number % 3 };
        records.extend(
            (0..readings)
                .map(|at| json!({"resourceType": "Observation", "id": format!("o{number}-{at}"), "subject": subject})),
        );
    }
    Value::from(records).to_string()
}

#[tokio::test]
async fn every_result_is_the_sound_one_or_has_a_warning_or_is_an_error() {
    let sandbox = Sandbox::builder().json(records()).start().await.unwrap();
    let (http, mut caught) = (servers::http(), 0);
    for seed in 0..SEEDS {
        let mut random = fastrand::Rng::with_seed(seed);
        let dropped =
            ["_include", "_revinclude=Observation", "_revinclude=Condition", "_sort", "birthdate=ge", "birthdate=lt"];
        let fault = match random.usize(..20) {
            0 => Fault::CutInSilence,
            1..4 => Fault::CutWithRemark(random.usize(..4)),
            4..11 => Fault::Delay(random.usize(..4)),
            _ => Fault::Drop(dropped[random.usize(..dropped.len())]),
        };
        let from = random.usize(1990..1994);
        let until = if fault == Fault::CutInSilence { 2000 } else { random.usize(from + 1..1998) };
        let (from, until, size) = (from.to_string(), until.to_string(), random.usize(1..5));
        let search = fhir_query! {
            search Patient where birthdate ge from and birthdate lt until sort -birthdate count size
            include general-practitioner revinclude Observation.patient, Condition.patient
            select id, doctors: generalPractitioner.id, readings: Observation.patient.count(), problems: Condition.patient.id
        };
        let (search, wants_first) =
            (search.when(random.bool(), |search| search.limit(random.u64(1..4))), random.usize(..4) == 0);
        let run = async |fault| {
            let proxy = Proxy { fault, http: http.clone(), delayed: Mutex::default() };
            let client = Client::builder(sandbox.url()).transport(proxy).build().unwrap();
            match wants_first {
                true => search.first(&client).await.map(|row| (Vec::from_iter(row), Vec::new())),
                false => search.all(&client).await.map(|found| (found.data, found.warnings)),
            }
        };
        let (sound, false_alarms) = run(Fault::None).await.unwrap();
        assert!(!sound.is_empty() && false_alarms.is_empty(), "seed {seed}: {false_alarms:?}");
        match run(fault).await {
            Ok((rows, warnings)) if warnings.is_empty() => assert_eq!(rows, sound, "seed {seed}, {fault:?}"),
            _ => caught += 1,
        }
    }
    eprintln!("{caught} of {SEEDS} runs ended with a warning or an error");
    assert!(caught > SEEDS / 2);
}
