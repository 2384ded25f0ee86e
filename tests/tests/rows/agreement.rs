//! However the JSON is laid out, `select`, `transform`, the whole resource and serde_json all read the same values.

use fastrand::Rng;
use fhir_dsl::r4::{AdministrativeGender, Patient, PatientMultipleBirth};
use fhir_dsl::{Date, fhir_query};
use serde_json::{Value, json};

use crate::bundles::{page, rows};

/// What could mislead a scanner: quotes, backslashes, brackets and characters of every width.
const LETTERS: [char; 16] = ['a', 'Z', ' ', '"', '\\', '\\', '/', '{', '}', '[', ']', ',', '\n', 'å', '€', '😀'];

pub fn text(rng: &mut Rng) -> String {
    let longest = if rng.u8(..8) == 0 { 150 } else { 12 };
    (0..rng.usize(1..longest)).map(|_| LETTERS[rng.usize(..LETTERS.len())]).collect()
}

pub fn noise(rng: &mut Rng, depth: u8) -> Value {
    match rng.u8(..if depth == 0 { 4 } else { 6 }) {
        0 => json!(rng.i32(..)),
        1 => [json!(true), json!(false), json!(null), json!(0.5)][rng.usize(..4)].clone(),
        2 | 3 => json!(text(rng)),
        4 => (0..rng.u8(..4)).map(|_| noise(rng, depth - 1)).collect(),
        _ => (0..rng.u8(..4)).map(|_| (text(rng), noise(rng, depth - 1))).collect(),
    }
}

/// Writes `value` with its members in any order, any white space, and any escapes.
pub fn scramble(rng: &mut Rng, value: &Value, out: &mut String) {
    let space = |rng: &mut Rng, out: &mut String| match rng.u8(..12) {
        0 => out.push_str(&" ".repeat(rng.usize(..70))),
        1 => out.push_str(["\t", "\r\n", "\n  "][rng.usize(..3)]),
        _ => {}
    };
    space(rng, out);
    let (brackets, parts): (_, Vec<(Option<&String>, &Value)>) = match value {
        Value::Array(items) => (['[', ']'], items.iter().map(|item| (None, item)).collect()),
        Value::Object(members) => {
            let mut members: Vec<_> = members.iter().map(|(name, value)| (Some(name), value)).collect();
            rng.shuffle(&mut members);
            (['{', '}'], members)
        }
        Value::String(text) => return escape(rng, text, out),
        other => return out.push_str(&other.to_string()),
    };
    out.push(brackets[0]);
    for (at, (name, value)) in parts.into_iter().enumerate() {
        out.push_str(if at == 0 { "" } else { "," });
        if let Some(name) = name {
            scramble(rng, &json!(name), out);
            space(rng, out);
            out.push(':');
        }
        scramble(rng, value, out);
        space(rng, out);
    }
    space(rng, out);
    out.push(brackets[1]);
}

fn escape(rng: &mut Rng, text: &str, out: &mut String) {
    out.push('"');
    for letter in text.chars() {
        match (letter, rng.u8(..16)) {
            (_, 0) => out.extend(letter.encode_utf16(&mut [0; 2]).iter().map(|unit| format!("\\u{unit:04X}"))),
            ('"' | '\\', _) | ('/', 1..8) => out.extend(['\\', letter]),
            ('\n', _) => out.push_str("\\n"),
            _ => out.push(letter),
        }
    }
    out.push('"');
}

fn patient(rng: &mut Rng, id: usize) -> Value {
    let name = |rng: &mut Rng| json!({"family": text(rng), "given": [text(rng), text(rng)], "vendor": noise(rng, 2)});
    let phone = |rng: &mut Rng| json!({"system": if rng.bool() { "phone" } else { "email" }, "value": text(rng)});
    let mut patient = json!({
        "gender": if rng.bool() { "male" } else { "other" },
        "birthDate": rng.u16(1900..2020).to_string(),
        "multipleBirthInteger": rng.u8(..),
        "name": (0..rng.u8(1..4)).map(|_| name(rng)).collect::<Value>(),
        "telecom": (0..rng.u8(1..4)).map(|_| phone(rng)).collect::<Value>(),
        "managingOrganization": {"reference": format!("Organization/{}", rng.u8(..3))},
        "vendor": noise(rng, 4),
    });
    patient.as_object_mut().unwrap().retain(|_, _| rng.u8(..5) > 0);
    patient["resourceType"] = json!("Patient");
    patient["id"] = json!(id.to_string());
    patient
}

fn by_value(patient: &Value, clinics: &[Value]) -> Value {
    let items = |list: &Value| list.as_array().cloned().unwrap_or_default();
    let clinic_id = patient["managingOrganization"]["reference"].as_str().map(|text| &text["Organization/".len()..]);
    json!({
        "id": patient["id"], "gender": patient["gender"], "birth_date": patient["birthDate"],
        "order": patient["multipleBirthInteger"], "family": patient["name"][0]["family"],
        "given": items(&patient["name"]).iter().flat_map(|name| items(&name["given"])).collect::<Value>(),
        "phone": items(&patient["telecom"]).iter().find(|each| each["system"] == "phone").map(|each| &each["value"]),
        "clinic_id": clinic_id,
        "clinic": clinic_id.map(|id| &clinics[id.parse::<usize>().unwrap()]["name"]),
    })
}

fn by_model(patient: &Patient, clinics: &[fhir_dsl::r4::Organization]) -> Value {
    let clinic_id =
        patient.managing_organization.as_ref().and_then(|to| to.reference.as_ref()?.strip_prefix("Organization/"));
    let phone =
        patient.telecom.iter().find(|each| each.system.as_ref().is_some_and(|system| system.as_str() == "phone"));
    json!({
        "id": patient.id, "gender": patient.gender, "birth_date": patient.birth_date,
        "order": if let Some(PatientMultipleBirth::Integer(order)) = patient.multiple_birth { Some(order) } else { None },
        "family": patient.name.first().map(|name| &name.family),
        "given": patient.name.iter().flat_map(|name| &name.given).collect::<Vec<_>>(),
        "phone": phone.map(|each| &each.value),
        "clinic_id": clinic_id,
        "clinic": clinics.iter().find(|clinic| clinic.id.as_deref() == clinic_id).map(|clinic| &clinic.name),
    })
}

#[test]
fn every_way_of_reading_agrees_on_scrambled_pages() {
    let whole = fhir_query!(search Patient include organization);
    let selected = fhir_query!(search Patient include organization select
        id, gender, birthDate, order: multipleBirthInteger, name[0].family, name.given, phone: telecom.value_of("phone"),
        clinic_id: managingOrganization.ref_id(), clinic: managingOrganization.name);
    let transformed = whole.transform(|t| {
        Ok(json!({
            "id": t.get::<String>("id")?, "gender": t.get::<AdministrativeGender>("gender")?,
            "birth_date": t.get::<Date>("birthDate")?, "order": t.get::<i32>("multipleBirthInteger")?,
            "family": t.get::<String>("name[0].family")?, "given": t.list::<String>("name.given")?,
            "phone": t.value_of("telecom", "phone")?, "clinic_id": t.ref_id("managingOrganization")?,
            "clinic": t.get::<String>("managingOrganization.name")?,
        }))
    });
    for seed in 0..120 {
        let rng = &mut Rng::with_seed(seed);
        let patients: Vec<Value> = (0..4).map(|id| patient(rng, id)).collect();
        let clinics =
            [0, 1, 2].map(|id| json!({"resourceType": "Organization", "id": id.to_string(), "name": text(rng)}));
        let expected: Value = patients.iter().map(|patient| by_value(patient, &clinics)).collect();
        let mut scrambled = String::new();
        scramble(rng, &serde_json::from_str(&page(patients, clinics)).unwrap(), &mut scrambled);

        // The scanner takes 64 bytes a step, so the first seeds put every byte at every place in a step.
        for shift in 0..if seed < 12 { 64 } else { 1 } {
            let shifted = " ".repeat(shift) + &scrambled;
            assert_eq!(rows(&selected.decode(shifted).unwrap()), expected, "select, seed {seed}, shift {shift}");
        }
        assert_eq!(rows(&transformed.decode(&scrambled).unwrap()), expected, "transform, seed {seed}");
        let found = whole.decode(&scrambled).unwrap();
        let clinics: Vec<_> = found.included.of().collect();
        assert_eq!(
            found.data.iter().map(|patient| by_model(patient, &clinics)).collect::<Value>(),
            expected,
            "whole, seed {seed}"
        );
    }
}
