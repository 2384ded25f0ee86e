//! The sandbox's terminology operations, held to HL7's answers and to definitions of our own.

use fhir_dsl::terminology::{Relationship, Subsumption, Translation};
use fhir_dsl::testing::{Sandbox, r5};
use fhir_dsl::{ErrorKind, Result, fhir_query};
use serde_json::{Value, json};

use crate::assert_says;
use crate::terminology_answers::{SIMPLE, expanded, hl7, hl7_names, listed, parameter};

/// A sandbox with the definitions of one suite, and with the value set that `request` carries for the server to use.
async fn seeded(suite: &str, request: &Value) -> r5::Sandbox {
    let is_definition =
        |name: &&String| ["/codesystem-", "/valueset-", "/ConceptMap-full"].iter().any(|part| name.contains(part));
    let mut definitions: Vec<Value> =
        hl7_names(&format!("{suite}/")).iter().filter(is_definition).map(|name| hl7(name)).collect();
    definitions.extend(Some(parameter(request, "tx-resource").clone()).filter(Value::is_object));
    // Some of them share an id.
    definitions.iter_mut().for_each(|definition| _ = definition.as_object_mut().unwrap().remove("id"));
    r5::Sandbox::builder().json(json!(definitions).to_string()).start().await.unwrap()
}

/// Each of HL7's requests whose name has `part`, with its suite's sandbox and the answer.
async fn cases(part: &str) -> Vec<(String, r5::Sandbox, Value, Value)> {
    let (names, mut cases) = (hl7_names(part), Vec::new());
    for name in &names {
        let Some(stem) = name
            .split_once("-request")
            .or(name.split_once("-parameters"))
            .map(|(stem, _)| stem)
            .filter(|_| !name.contains("response"))
        else {
            continue;
        };
        let answer = names
            .iter()
            .find(|other| other.starts_with(&format!("{stem}-response")) || **other == format!("{stem}-valueSet.json"));
        let request = hl7(name);
        cases.push((
            name.clone(),
            seeded(name.split('/').next().unwrap(), &request).await,
            request,
            hl7(answer.unwrap()),
        ));
    }
    cases
}

#[tokio::test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
async fn it_expands_each_of_hl7s_value_sets_in_pages_of_two() {
    let mut compared = 0;
    for (name, sandbox, request, answer) in cases("").await.into_iter().filter(|case| case.3["expansion"].is_object()) {
        let client = sandbox.client();
        let expand = match parameter(&request, "url").as_str() {
            Some(url) => client.expand(url),
            None => client.expand_definition(&serde_json::from_value(parameter(&request, "valueSet").clone()).unwrap()),
        };
        let expand = if parameter(&request, "activeOnly") == true { expand.active_only() } else { expand };
        let found = expanded(&expand.page_size(2).await.unwrap_or_else(|error| panic!("{name}: {error}")));
        // Five of the answers are one page, in an order of the server's choosing.
        let expected = listed(&answer["expansion"]);
        assert_eq!(
            found.len() as u64,
            answer["expansion"]["total"].as_u64().unwrap_or(expected.len() as u64),
            "{name}"
        );
        assert!(expected.iter().all(|code| found.contains(code)), "{name}: {found:?}");
        compared += 1;
    }
    assert_eq!(compared, 27);
}

#[tokio::test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
async fn it_gives_hl7s_verdicts_details_and_translations() -> Result<()> {
    let text = |value: &Value| value.as_str().unwrap().to_owned();
    let validations = cases("validate-").await;
    assert_eq!(validations.len(), 9);
    for (name, sandbox, request, answer) in validations {
        let coding = parameter(&request, "coding");
        let verdict = sandbox.client().validate_code(text(&coding["system"]), text(&coding["code"]));
        let verdict = verdict.in_value_set(text(parameter(&request, "url"))).await?;
        assert_eq!(
            (json!(verdict.is_valid), json!(verdict.display)),
            (parameter(&answer, "result").clone(), parameter(&answer, "display").clone()),
            "{name}"
        );
        assert_eq!(verdict.is_inactive, parameter(&answer, "inactive") == true, "{name}");
    }

    for (name, sandbox, request, answer) in cases("lookup").await {
        let details = sandbox.client().lookup(SIMPLE, text(parameter(&request, "code"))).property("*").await?;
        let found = [details.system_name, details.version, details.display, details.definition];
        assert_eq!(
            found,
            ["name", "version", "display", "definition"].map(|name| Some(text(parameter(&answer, name)))),
            "{name}"
        );
        let parts = |wanted: &'static str| {
            answer["parameter"]
                .as_array()
                .unwrap()
                .iter()
                .filter(move |it| it["name"] == wanted)
                .map(|it| json!({"parameter": it["part"]}))
        };
        let mut found: Vec<_> = details.properties.into_iter().map(|it| (it.code, it.value.unwrap())).collect();
        found.sort();
        let expected = parts("property")
            .map(|it| (text(parameter(&it, "code")), parameter(&it, "value").to_string().replace('"', "")));
        assert_eq!(found, expected.collect::<Vec<_>>(), "{name}");
        assert_eq!(parameter(&parts("designation").next().unwrap(), "value"), &json!(details.designations[0].value));
    }

    let sandbox = seeded("translate", &json!({"parameter": []})).await;
    let [source, target] = ["source", "target"].map(|name| format!("http://hl7.org/fhir/test/CodeSystem/{name}"));
    let client = sandbox.client();
    assert_eq!(codes(&client.translate(&source, "code-1").to_system(&target).await?), ["code1"]);
    assert_eq!(codes(&client.translate(&target, "code1").to_system(&source).reverse().await?), ["code-1"]);
    assert_eq!(client.translate(&source, "code-2").await?.mappings[0].relationship, Relationship::SourceIsBroader);
    assert_eq!(codes(&client.translate(&source, "unlisted").await?), ["temp"]);
    assert!(!client.translate(&source, "code-2b").await?.is_translated);
    Ok(())
}

fn codes(translation: &Translation) -> Vec<&str> {
    translation.concepts().map(|concept| concept.code.as_str()).collect()
}

async fn own_definitions() -> Result<Sandbox> {
    let condition = |code: &str| json!({"resourceType": "Condition", "id": code.len().to_string(), "code": {"coding": [{"system": "urn:d", "code": code}]}});
    let value_set = |url: &str, rule: Value| json!({"resourceType": "ValueSet", "id": &url[4..], "url": url, "compose": {"include": [rule]}});
    let records = json!([
        {"resourceType": "CodeSystem", "url": "urn:d", "version": "2", "content": "complete", "concept": [
            {"code": "dm", "display": "Diabetes", "concept": [{"code": "a,b|c", "display": "Type 2", "designation": [{"value": "Typ 2"}]}]},
            {"code": "flu"}]},
        value_set("urn:dm", json!({"system": "urn:d", "filter": [{"property": "concept", "op": "is-a", "value": "dm"}]})),
        value_set("urn:listed", json!({"system": "http://loinc.org", "concept": [{"code": "2345-7", "display": "Glucose"}]})),
        value_set("urn:loinc", json!({"system": "http://loinc.org"})),
        {"resourceType": "ConceptMap", "url": "urn:map", "sourceUri": "urn:dm", "targetUri": "urn:icd", "group": [{"source": "urn:d", "target": "urn:i",
            "element": [{"code": "dm", "target": [{"code": "E", "equivalence": "wider"}]}, {"code": "flu", "target": [{"equivalence": "unmatched"}]}]}]},
        condition("a,b|c"), condition("flu"), condition("a"),
    ]);
    Sandbox::builder().json(records.to_string()).start().await
}

#[tokio::test]
async fn an_expansion_is_a_list_of_search_values() -> Result<()> {
    let sandbox = own_definitions().await?;
    let client = sandbox.client();
    let diabetes = client.expand("urn:dm").await?;
    let found = fhir_query!(search Condition where code eq diabetes select id).all(&client).await?;
    assert_eq!(found.data.iter().map(|row| &*row.id).collect::<Vec<_>>(), ["5"]);
    let rows = fhir_query!(search Condition select is_diabetes: code.has_coding(diabetes)).all(&client).await?;
    assert_eq!(rows.data.iter().map(|row| row.is_diabetes).collect::<Vec<_>>(), [true, false, false]);

    assert_eq!(client.expand("urn:dm").filter("TYPE").await?.concepts().len(), 1);
    let none = client.expand("urn:dm").filter("nothing").await?;
    assert_eq!(
        fhir_query!(search Condition where code eq none).all(&client).await.unwrap_err().kind(),
        ErrorKind::InvalidQuery
    );
    assert_eq!(client.expand("urn:listed").await?.concepts()[0].display.as_deref(), Some("Glucose"));
    assert_eq!(client.expand("http://hl7.org/fhir/ValueSet/administrative-gender").await?.concepts().len(), 4);
    let page: Value = serde_json::from_slice(client.get("ValueSet/dm/$expand?offset=1").await?.body()).unwrap();
    assert_eq!((&page["expansion"]["total"], listed(&page["expansion"]).len()), (&json!(2), 1));
    Ok(())
}

#[tokio::test]
async fn it_answers_from_the_definitions_and_refuses_to_guess() -> Result<()> {
    let sandbox = own_definitions().await?;
    let client = sandbox.client();
    for (a, b, outcome) in [
        ("dm", "a,b|c", Subsumption::Subsumes),
        ("a,b|c", "dm", Subsumption::SubsumedBy),
        ("dm", "dm", Subsumption::Equivalent),
        ("dm", "flu", Subsumption::NotSubsumed),
    ] {
        assert_eq!(client.subsumes("urn:d|2", a, b).await?, outcome);
    }
    for (request, is_valid) in [
        (client.validate_code("urn:d", "flu"), true),
        (client.validate_code("urn:d", "cold"), false),
        (client.validate_code("urn:d", "flu").in_value_set("urn:dm"), false),
        (client.validate_code("urn:other", "dm").in_value_set("urn:dm"), false),
        (client.validate_code("urn:d", "a,b|c").display("Typ 2"), true),
        (client.validate_code("urn:d", "a,b|c").in_value_set("urn:dm").display("Type 1"), false),
        (client.validate_code("http://loinc.org", "2345-7").in_value_set("urn:listed"), true),
    ] {
        let verdict = request.await?;
        assert_eq!((verdict.is_valid, verdict.message.is_none()), (is_valid, is_valid));
    }
    assert_eq!(client.lookup("urn:d", "a,b|c").property("parent").await?.properties.len(), 1);
    assert_eq!(client.lookup("urn:d", "cold").await.unwrap_err().kind(), ErrorKind::NotFound);

    let wider = client.translate("urn:d", "dm").concept_map("urn:map").between("urn:dm", "urn:icd").await?;
    assert_eq!((codes(&wider), wider.mappings[0].relationship), (vec!["E"], Relationship::SourceIsNarrower));
    assert_eq!(codes(&client.translate("urn:i", "E").between("urn:dm", "urn:icd").reverse().await?), ["dm"]);
    assert!(!client.translate("urn:d", "dm").between("urn:icd", "urn:dm").await?.is_translated);
    let unmatched = client.translate("urn:d", "flu").await?;
    assert_eq!((unmatched.is_translated, &unmatched.mappings[0].concept), (false, &None));

    assert_says(&client.expand("urn:unknown").await.unwrap_err(), "seed it");
    assert_says(&client.expand("urn:loinc").await.unwrap_err(), "seed it");
    assert_says(&client.validate_code("http://loinc.org", "x").in_value_set("urn:loinc").await.unwrap_err(), "seed it");
    assert_says(&client.lookup("urn:d|1", "dm").await.unwrap_err(), "seed it");
    assert_says(&client.translate("urn:d", "dm").concept_map("urn:unknown").await.unwrap_err(), "seed it");
    assert_says(&client.expand("urn:dm").language("de").await.unwrap_err(), "`displayLanguage` on $expand");
    Ok(())
}
