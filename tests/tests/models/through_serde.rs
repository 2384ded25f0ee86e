//! The models where users put them: in serde_json, in their own derived types, and in a web framework.

use axum::Json;
use fhir_dsl::r4::*;
use fhir_dsl::{Date, Decimal};
use fhir_dsl_tests::servers;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::oracle::assert_same_json;

const WEIGHT: &str = r#"{"resourceType":"Observation","status":"final","valueQuantity":{"value":72.50},"vendor":[7,1.3E+2],"note":[{"text":"a\"b"}]}"#;

fn weight_of(observation: &Observation) -> f64 {
    let Some(ObservationValue::Quantity(quantity)) = &observation.value else { panic!("no quantity") };
    quantity.value.as_ref().unwrap().to_f64().unwrap()
}

#[test]
fn text_slices_and_readers_keep_the_text_of_numbers() {
    let expected = Observation::from_json(WEIGHT).unwrap();
    assert_eq!(serde_json::from_slice::<Observation>(WEIGHT.as_bytes()).unwrap(), expected);
    assert_eq!(serde_json::from_reader::<_, Observation>(WEIGHT.as_bytes()).unwrap(), expected);
    assert_same_json(&serde_json::to_string(&expected).unwrap(), WEIGHT);
    let pretty = serde_json::to_string_pretty(&expected).unwrap();
    assert!(pretty.contains("\n    \"value\": 72.50\n"), "{pretty}");
}

#[test]
fn a_value_keeps_the_value_of_numbers() {
    let value = serde_json::to_value(Observation::from_json(WEIGHT).unwrap()).unwrap();
    assert_eq!(value, serde_json::from_str::<Value>(WEIGHT).unwrap());
    assert_eq!(weight_of(&Observation::deserialize(&value).unwrap()), 72.5);
    assert_eq!(weight_of(&serde_json::from_value(value).unwrap()), 72.5);
}

#[test]
fn every_kind_of_model_type_can_be_a_field() {
    #[derive(Serialize, Deserialize)]
    struct Chart {
        resource: AnyResource,
        absent: Option<Patient>,
        contact: Vec<PatientContact>,
        gender: AdministrativeGender,
        born: Date,
        weight: Decimal,
        subject: Reference<Patient>,
        value: ObservationValue,
    }
    let json = format!(
        r#"{{"resource":{WEIGHT},"absent":null,"contact":[{{"gender":"other"}}],"gender":"F","born":"1984-07",
            "weight":0.50,"subject":{{"reference":"Patient/1"}},"value":{{"valueDateTime":"2020"}}}}"#
    );
    let chart: Chart = serde_json::from_str(&json).unwrap();
    assert_eq!(chart.value, ObservationValue::DateTime("2020".into()));
    assert_eq!(chart.resource.downcast_ref::<Observation>().map(weight_of), Some(72.5));
    assert_same_json(&serde_json::to_string(&chart).unwrap(), &json);
}

#[test]
fn a_resource_can_be_flattened() {
    #[derive(Serialize, Deserialize)]
    struct Stored {
        tenant: String,
        #[serde(flatten)]
        observation: Observation,
    }
    let json = WEIGHT.replacen('{', r#"{"tenant":"north","#, 1);
    let stored: Stored = serde_json::from_str(&json).unwrap();
    assert_eq!((stored.tenant.as_str(), weight_of(&stored.observation)), ("north", 72.5));
    assert_eq!(stored.observation.extra.get("tenant"), None);

    let stored = Stored { observation: Observation::from_json(WEIGHT).unwrap(), ..stored };
    assert_same_json(&serde_json::to_string(&stored).unwrap(), &json);
}

#[test]
fn an_untagged_enum_picks_by_resource_type() {
    #[derive(Deserialize)]
    #[serde(untagged)]
    enum Message {
        Patient(Box<Patient>),
        Observation(Box<Observation>),
    }
    let messages: Vec<Message> =
        serde_json::from_str(&format!(r#"[{WEIGHT},{{"resourceType":"Patient","id":"1"}}]"#)).unwrap();
    let [Message::Observation(observation), Message::Patient(patient)] = &messages[..] else {
        panic!("wrong variants")
    };
    assert_eq!((weight_of(observation), patient.id.as_deref()), (72.5, Some("1")));
    assert_eq!(observation.note[0].text.as_deref(), Some("a\"b"));

    // serde_json's private names are plain text to anyone who writes a document.
    let forged = r#"{"resourceType":"Patient","x":{"$serde_json::private::Number":"1,\"active\":true"}}"#;
    assert!(serde_json::from_str::<Message>(forged).is_err());
}

#[test]
fn an_error_through_serde_names_the_path() {
    let error = serde_json::from_value::<Patient>(json!({"resourceType": "Patient", "name": [{"given": "Bo"}]}));
    assert!(error.unwrap_err().to_string().starts_with("name[0].given: expected an array, found a string"));
}

#[tokio::test]
async fn a_resource_is_an_axum_json_body() {
    async fn amend(Json(mut observation): Json<Observation>) -> Json<Observation> {
        observation.status = Some(ObservationStatus::Amended);
        Json(observation)
    }
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("http://{}/", listener.local_addr().unwrap());
    tokio::spawn(axum::serve(listener, axum::Router::new().route("/", axum::routing::post(amend))).into_future());
    let post = |body: &'static str| {
        servers::http().post(&url).header("content-type", "application/fhir+json").body(body).send()
    };

    assert_same_json(&post(WEIGHT).await.unwrap().text().await.unwrap(), &WEIGHT.replace("final", "amended"));
    let refused = post(r#"{"resourceType":"Patient"}"#).await.unwrap();
    assert_eq!(refused.status(), 422);
    assert!(refused.text().await.unwrap().contains("expected Observation, found Patient"));
}
