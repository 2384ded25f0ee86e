//! Every parameter of every version, against every operator and every target.

use fhir_dsl_schema::{FhirVersion, Param, ParamKind, R4, R4B, R5, Schema, Targets};

use super::run;

const OPERATORS: &str = "eq ne gt ge lt le sa eb ap exact contains text not in not-in above below of-type identifier \
                         missing code-text text-advanced";

/// The specification's table of modifiers and prefixes, written out apart from the one that the macro uses.
fn expected(param: &Param, version: FhirVersion) -> Vec<&'static str> {
    let (always, r5) = match param.kind {
        ParamKind::String => ("eq exact contains text missing", ""),
        ParamKind::Token => ("eq not text in not-in above below missing", "code-text text-advanced"),
        ParamKind::Date | ParamKind::Number | ParamKind::Quantity => ("eq ne gt ge lt le sa eb ap missing", ""),
        ParamKind::Reference => ("eq identifier above below missing", "text code-text text-advanced"),
        ParamKind::Uri => ("eq above below missing", "contains"),
        ParamKind::Special => ("eq", ""),
        ParamKind::Composite => ("", ""),
    };
    let of_type = if param.kind == ParamKind::Token && param.indexes("Identifier") { "of-type" } else { "" };
    [always, of_type, if version == FhirVersion::R5 { r5 } else { "" }]
        .into_iter()
        .flat_map(str::split_whitespace)
        .collect()
}

fn own_params(schema: &'static Schema) -> impl Iterator<Item = (&'static str, &'static Param)> {
    schema
        .resource_names()
        .flat_map(|name| schema.resource(name).unwrap().params.iter().map(move |param| (name, param)))
}

#[track_caller]
fn accepts(schema: &'static Schema, query: &str) -> String {
    let outcome = run(schema, query, false);
    assert_eq!(outcome.errors, [""; 0], "{query}");
    outcome.expansion.unwrap()
}

#[track_caller]
fn refuses(schema: &'static Schema, query: &str, times: usize, cause: &str) {
    let errors = run(schema, query, false).errors;
    assert_eq!(errors.len(), times, "{query}: {errors:?}");
    assert!(errors.iter().all(|error| error.contains(cause)), "{query}: {errors:?}");
}

fn sweep_operators(schema: &'static Schema) {
    let common = schema.common_params().iter().map(|param| ("Patient", param));
    for (resource, param) in own_params(schema).chain(common) {
        let (name, allowed) = (&param.name, expected(param, schema.version()));
        let query = |operators: &[&str]| {
            let conditions: Vec<_> = operators.iter().map(|operator| format!("{name} {operator} value")).collect();
            format!("search {resource} where {}", conditions.join(" and "))
        };
        let others: Vec<_> = OPERATORS.split_whitespace().filter(|operator| !allowed.contains(operator)).collect();
        if param.kind == ParamKind::Composite {
            refuses(schema, &query(&others), others.len(), "takes its components in parentheses");
            sweep_components(schema, resource, param);
            continue;
        }
        accepts(schema, &query(&allowed));
        refuses(schema, &query(&others), others.len(), "does not apply");
        for spelling in [name.replace('-', "_"), format!("{name:?}")] {
            let expansion = accepts(schema, &format!("search {resource} where {spelling} eq value"));
            let is_it =
                expansion.contains(&format!(":: {} ", param.rust_const())) || expansion.contains(&format!("{name:?}"));
            assert!(is_it, "{resource} {spelling}: {expansion}");
        }
        if !name.starts_with('_') {
            accepts(schema, &format!("search {resource} sort {name}, {name} count 1"));
            accepts(schema, &format!("search {resource} sort -{name}"));
        }
    }
}

fn sweep_components(schema: &'static Schema, resource: &str, param: &Param) {
    let query = |operator: &str| {
        let parts: Vec<_> = param.components.iter().map(|part| format!("{} {operator} value", part.name)).collect();
        format!("search {resource} where {}({})", param.name, parts.join(", "))
    };
    assert!(!param.components.is_empty(), "{resource} {}", param.name);
    accepts(schema, &query("eq"));
    refuses(schema, &query("missing"), param.components.len(), "does not apply");
    let is_ordered = |kind| matches!(kind, ParamKind::Date | ParamKind::Number | ParamKind::Quantity);
    refuses(
        schema,
        &query("gt"),
        param.components.iter().filter(|part| !is_ordered(part.kind)).count(),
        "does not apply",
    );
}

fn sweep_targets(schema: &'static Schema) {
    for (resource, param) in own_params(schema) {
        let name = &param.name;
        if param.kind != ParamKind::Reference {
            refuses(schema, &format!("search {resource} include {name}"), 1, "points at no other resource");
            continue;
        }
        assert_ne!(param.targets, Targets::None, "{resource} {name}");
        accepts(schema, &format!("search {resource} include {name}, {name} with {name} {name}, {name} count 1"));
        let (targets, others): (Vec<_>, Vec<_>) =
            schema.resource_names().partition(|other| param.targets.allows(other));
        let query = |types: &[&str]| format!("search {resource} with {name}{{{}}}", types.join(" "));
        accepts(schema, &query(&targets));
        if let Some(other) = others.first() {
            refuses(schema, &query(&others), others.len(), "cannot point at");
            refuses(schema, &format!("search {resource} include {name}:{other}"), 1, "cannot point at");
            refuses(schema, &format!("search {other} revinclude {resource}.{name}"), 1, "cannot point at");
        }
        let target = targets[0];
        accepts(schema, &format!("search {resource} where {name}:{target}._id eq id include {name}:{target}"));
        accepts(
            schema,
            &format!("search {target} where has {resource}.{name}(_id eq id) revinclude {resource}.{name}"),
        );
    }
}

#[test]
fn r4_s_parameters_take_their_type_s_operators_and_no_others() {
    sweep_operators(&R4);
}

#[test]
fn r4b_s_parameters_take_their_type_s_operators_and_no_others() {
    sweep_operators(&R4B);
}

#[test]
fn r5_s_parameters_take_their_type_s_operators_and_no_others() {
    sweep_operators(&R5);
}

#[test]
fn r4_s_references_take_exactly_their_targets() {
    sweep_targets(&R4);
}

#[test]
fn r4b_s_references_take_exactly_their_targets() {
    sweep_targets(&R4B);
}

#[test]
fn r5_s_references_take_exactly_their_targets() {
    sweep_targets(&R5);
}
