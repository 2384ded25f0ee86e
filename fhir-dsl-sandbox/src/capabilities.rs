//! The sandbox's CapabilityStatement, which lists just what it can evaluate.

use fhir_dsl_core::matching::check_evaluable;
use fhir_dsl_schema::Param;

use super::database::Database;
use super::json::{Json, object};
use super::message::FHIR_JSON;
use super::time::instant;

const INTERACTIONS: [&str; 9] =
    ["read", "vread", "update", "patch", "delete", "history-instance", "history-type", "create", "search-type"];

pub fn statement(db: &Database) -> Json {
    let usable = |kind| db.context().params(kind).into_iter().filter(|param| check_evaluable(param).is_ok());
    let references: Vec<(&str, &Param)> = (db.schema.resource_names())
        .flat_map(|kind| db.context().reference_params(kind).map(move |param| (kind, param)))
        .collect();
    let includes = |keep: &dyn Fn(&str, &Param) -> bool| -> Vec<String> {
        references
            .iter()
            .filter(|(kind, param)| keep(kind, param))
            .map(|(kind, param)| format!("{kind}:{}", param.name))
            .collect()
    };
    let resource = |kind: &'static str| {
        object! {
            "type": kind,
            "interaction": interactions(&INTERACTIONS),
            "versioning": "versioned-update",
            "readHistory": true,
            "updateCreate": true,
            "conditionalCreate": true,
            "conditionalRead": "full-support",
            "conditionalUpdate": true,
            "conditionalDelete": "single",
            "searchInclude": includes(&|source, _| source == kind),
            "searchRevInclude": includes(&|_, param| param.targets.allows(kind)),
            "searchParam": usable(kind).map(search_param).collect::<Vec<_>>(),
        }
    };
    let is_usable = |param: &&Param| {
        check_evaluable(param).is_ok() || ["_content", "_filter", "_has", "_list", "_text"].contains(&&*param.name)
    };
    let export = "http://hl7.org/fhir/uv/bulkdata/OperationDefinition/export";
    let rest = object! {
        "mode": "server",
        "resource": db.schema.resource_names().map(resource).collect::<Vec<_>>(),
        "interaction": interactions(&["transaction", "batch", "search-system", "history-system"]),
        "searchParam": db.schema.common_params().iter().filter(is_usable).map(search_param).collect::<Vec<_>>(),
        "operation": vec![object! { "name": "export", "definition": export }],
    };
    object! {
        "resourceType": "CapabilityStatement",
        "status": "active",
        "date": instant(jiff::Timestamp::now()),
        "kind": "instance",
        "software": object! { "name": "fhir-dsl sandbox", "version": env!("CARGO_PKG_VERSION") },
        "implementation": object! { "description": "A FHIR server for tests", "url": db.base.as_str() },
        "fhirVersion": db.schema.version().number(),
        "format": vec![FHIR_JSON],
        "patchFormat": vec!["application/json-patch+json", FHIR_JSON],
        "rest": vec![rest],
    }
}

fn interactions(codes: &[&str]) -> Vec<Json> {
    codes.iter().map(|code| object! { "code": *code }).collect()
}

fn search_param(param: &Param) -> Json {
    object! { "name": param.name.as_str(), "type": param.kind.name() }
}
