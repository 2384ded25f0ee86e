//! Valid resources are damaged at random, and `validate` must find each damage at its path.

use std::collections::HashMap;

use fhir_dsl::r4::{AnyResource, Bundle};
use fhir_dsl::{ProblemKind, fhir_query};
use fhir_dsl_schema::{R4, Targets};
use fhir_dsl_tests::servers::CLINIC;
use serde_json::{Value, json};

use crate::oracle::examples;

/// One way to spoil one object.
struct Damage {
    /// The object, as a JSON pointer.
    object: String,
    member: String,
    /// `None` removes the member.
    value: Option<Value>,
    path: String,
    kind: ProblemKind,
}

fn possible_damage(type_name: &str, object: &Value, pointer: &str, path: &str, out: &mut Vec<Damage>) {
    let def = R4.type_def(type_name).unwrap();
    let damage = |member: &str, value, at: &str, kind| Damage {
        object: pointer.to_owned(),
        member: member.to_owned(),
        value,
        path: format!("{path}.{at}"),
        kind,
    };
    out.push(damage("vendorFlag", Some(json!(1)), "vendorFlag", ProblemKind::Unknown));
    let members = object.as_object().unwrap();
    for (name, value) in members {
        let Some((element, ty)) = def.member(name) else { continue };
        if element.required && members.len() > 1 && !members.contains_key(&format!("_{name}")) {
            out.push(damage(name, None, element.name, ProblemKind::Required));
        }
        let mut replace = |value: Value, inside: &str, kind| {
            let (value, index) = if element.repeats { (json!([value]), "[0]") } else { (value, "") };
            if !members.contains_key(&format!("_{name}")) {
                out.push(damage(name, Some(value), &format!("{name}{index}{inside}"), kind));
            }
        };
        match (ty.name, &ty.targets) {
            ("code", _) if element.binding.is_some() => replace(json!("no-such-code"), "", ProblemKind::Binding),
            ("date" | "dateTime" | "instant", _) => replace(json!("1990-02-30"), "", ProblemKind::Format),
            ("Reference", Targets::Only(targets)) if !targets.contains(&"Slot") => {
                replace(json!({"reference": "Slot/1"}), ".reference", ProblemKind::Target);
            }
            _ => {}
        }
        if let Some(other) = element.types.iter().find(|other| other.name == "string" && other.name != ty.name) {
            // It is reported at whichever of the two comes later, so only the element's own name is certain.
            out.push(damage(&element.json_name(other), Some(json!("a")), element.name, ProblemKind::Choice));
        }
        let items = value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice);
        for (at, item) in items.iter().enumerate().filter(|(_, item)| item.is_object()) {
            let (step, index) =
                if element.repeats { (format!("/{at}"), format!("[{at}]")) } else { Default::default() };
            let inner = if ty.name == "Resource" { item["resourceType"].as_str().unwrap() } else { ty.name };
            possible_damage(inner, item, &format!("{pointer}/{name}{step}"), &format!("{path}.{name}{index}"), out);
        }
    }
}

/// Checks the JSON as a server might send it, since a model cannot even hold two types of a choice.
fn problems(resource: &Value) -> Vec<(String, ProblemKind)> {
    let wrapped = json!({"resourceType": "Bundle", "id": "b", "type": "collection", "entry": [{"resource": resource}]});
    let error = fhir_query!(read Bundle "b" select id).validate().decode(wrapped.to_string().as_bytes()).unwrap_err();
    let listed = |error: &fhir_dsl::Error| -> Vec<_> {
        error.problems().iter().map(|problem| (problem.path().to_owned(), problem.kind())).collect()
    };
    if let Ok(model) = Bundle::from_json(wrapped.to_string()) {
        assert_eq!(listed(&model.validate().unwrap_err()), listed(&error));
    }
    listed(&error)
}

fn damage_each(resources: impl Iterator<Item = String>, rounds: usize) -> HashMap<ProblemKind, usize> {
    let mut random = fastrand::Rng::with_seed(20);
    let mut tried = HashMap::new();
    for json in resources.filter(|json| AnyResource::from_json(json).unwrap().validate().is_ok()) {
        let resource: Value = serde_json::from_str(&json).unwrap();
        let mut possible = Vec::new();
        possible_damage(
            resource["resourceType"].as_str().unwrap(),
            &resource,
            "",
            "Bundle.entry[0].resource",
            &mut possible,
        );
        for _ in 0..rounds {
            let damage = &possible[random.usize(..possible.len())];
            let mut damaged = resource.clone();
            let object = damaged.pointer_mut(&damage.object).unwrap().as_object_mut().unwrap();
            match &damage.value {
                Some(value) => object.insert(damage.member.clone(), value.clone()),
                None => object.remove(&damage.member),
            };
            let found = problems(&damaged);
            let [(path, kind)] = &found[..] else { panic!("{} gave {found:?}", damage.path) };
            let is_there =
                if *kind == ProblemKind::Choice { path.starts_with(&damage.path) } else { *path == damage.path };
            assert!(is_there && *kind == damage.kind, "{:?} at {} gave {found:?}", damage.kind, damage.path);
            *tried.entry(damage.kind).or_default() += 1;
        }
    }
    tried
}

#[test]
fn each_damage_to_the_clinics_records_is_found_at_its_path() {
    let tried = damage_each(CLINIC.lines().map(str::to_owned), 30);
    assert_eq!(tried.len(), 6, "{tried:?}");
}

#[test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
fn each_damage_to_hl7s_examples_is_found_at_its_path() {
    let examples = examples("r4");
    let tried = damage_each(examples.into_iter().map(|example| example.1).filter(|json| json.len() < 20_000), 4);
    assert!(tried.len() == 6 && tried.values().all(|count| *count >= 20), "{tried:?}");
}
