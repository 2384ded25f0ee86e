//! What a CapabilityStatement allows through `imports`, and through the names of whole chains.

use serde_json::json;

use crate::us_core::with_queries;

#[test]
fn what_a_statement_imports_or_lists_as_a_whole_compiles_and_no_more() {
    let statement = |url: &str, imports: &[&str], resource: &str, names: &[&str]| {
        let params: Vec<_> = names.iter().map(|name| json!({ "name": name, "type": "token" })).collect();
        let rest = json!([{ "mode": "server", "resource": [{ "type": resource, "searchParam": params }] }]);
        json!({ "resourceType": "CapabilityStatement", "url": url, "imports": imports, "rest": rest }).to_string()
    };
    let queries = [
        "search Patient where family eq \"S\" and has Condition.subject(code in \"urn:cancers\")",
        "search Patient where organization.name eq \"A\" and general-practitioner:Practitioner.family exact \"R\"",
        "search Condition where code in \"urn:cancers\"",
        "search Patient where has Condition.subject(code eq \"1\")",
        "search Patient where organization.active eq true",
        "search Condition where code eq \"1\"",
    ];
    let scratch = with_queries("imports", "definitions = [\"guide\"], capabilities = \"urn:own\"", &queries);
    let whole = ["_has:Condition:subject:code:in", "organization.name", "general-practitioner:Practitioner.family"];
    scratch.write("guide/own.json", statement("urn:own", &["urn:national|2", "urn:absent"], "Patient", &whole));
    scratch.write("guide/national.json", statement("urn:national", &["urn:base"], "Patient", &["family"]));
    scratch.write("guide/base.json", statement("urn:base", &["urn:own"], "Condition", &["code:in"]));
    scratch.assert_errors(&[
        &["`subject` for Condition"],
        &["`code` for Condition"],
        &["`organization` for Patient"],
        &["resource type Organization"],
        &["`code` for Condition", "it lists code:in"],
    ]);
}
