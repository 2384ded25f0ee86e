//! The typed terminology calls, on HL7's own answers and on servers that page or cut an expansion.

use fhir_dsl::terminology::{Expansion, Relationship, Subsumption};
use fhir_dsl::{ErrorKind, Result};
use fhir_dsl_tests::data;
use fhir_dsl_tests::scripted::{Received, Reply, Scripted};
use serde_json::{Value, json};

use crate::assert_says;

pub const SIMPLE: &str = "http://hl7.org/fhir/test/CodeSystem/simple";

pub fn hl7(name: &str) -> Value {
    let text = std::fs::read_to_string(data::path(&format!("conformance/terminology/{name}"))).unwrap();
    serde_json::from_str(text.trim_start_matches('\u{feff}')).unwrap()
}

/// The name of each of HL7's files that has `part` in it.
pub fn hl7_names(part: &str) -> Vec<String> {
    let names = |suite: &'static str| {
        data::files(&format!("conformance/terminology/{suite}"))
            .into_iter()
            .map(move |file| format!("{suite}/{}", file.file_name().unwrap().display()))
    };
    ["exclude", "inactive", "simple", "translate"]
        .into_iter()
        .flat_map(names)
        .filter(|name| name.contains(part))
        .collect()
}

/// The value or the resource of a parameter.
pub fn parameter<'a>(parameters: &'a Value, name: &str) -> &'a Value {
    let found = parameters["parameter"].as_array().unwrap().iter().find(|it| it["name"] == name);
    let mut members = found.into_iter().flat_map(|it| it.as_object().unwrap());
    members.find(|(key, _)| key.starts_with("value") || *key == "resource").map_or(&Value::Null, |(_, value)| value)
}

/// Each entry's system, code and whether it is inactive, nested ones included.
pub fn listed(owner: &Value) -> Vec<(String, String, bool)> {
    let own = |it: &Value| {
        (it["system"].as_str().unwrap().into(), it["code"].as_str().unwrap().into(), it["inactive"] == true)
    };
    owner["contains"].as_array().into_iter().flatten().flat_map(|it| [vec![own(it)], listed(it)].concat()).collect()
}

pub fn expanded(expansion: &Expansion) -> Vec<(String, String, bool)> {
    expansion.concepts().iter().map(|it| (it.system.clone(), it.code.clone(), it.is_inactive)).collect()
}

fn codes(expansion: &Expansion) -> Vec<&str> {
    expansion.concepts().iter().map(|concept| concept.code.as_str()).collect()
}

async fn answering(answer: Value) -> Scripted {
    Scripted::start(move |_| Reply::ok(&answer)).await
}

#[tokio::test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
async fn each_of_hl7s_expansions_is_read_and_a_lone_page_of_one_is_an_error() {
    let (mut whole, mut partial) = (0, 0);
    for (name, answer) in
        hl7_names("").iter().map(|name| (name, hl7(name))).filter(|(_, it)| it["expansion"].is_object())
    {
        let expected = listed(&answer["expansion"]);
        let is_whole = answer["expansion"]["total"].as_u64().is_none_or(|total| total == expected.len() as u64);
        let result = answering(answer).await.client().expand("urn:any").await;
        if is_whole {
            assert_eq!(expanded(&result.unwrap_or_else(|error| panic!("{name}: {error}"))), expected, "{name}");
            whole += 1;
        } else {
            assert_eq!(result.unwrap_err().kind(), ErrorKind::Paging, "{name}");
            partial += 1;
        }
    }
    assert_eq!((whole, partial), (22, 5));
}

#[tokio::test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
async fn hl7s_pages_make_its_whole_expansion() -> Result<()> {
    let page = |name: &str| hl7(&format!("simple/simple-expand-{name}-response-valueSet.json"));
    let server = Scripted::replying([Reply::ok(page("isa-c2")), Reply::ok(page("isa-o2"))]).await;
    let expansion = server.client().expand("urn:isa|5.0.0").page_size(2).await?;
    assert_eq!(expanded(&expansion), listed(&page("isa")["expansion"]));
    assert!(expansion.get(SIMPLE, "code2").unwrap().is_abstract && !expansion.contains("urn:other", "code2"));
    let second = server.requests()[1].json();
    let sent = ["url", "valueSetVersion", "count", "offset"].map(|name| parameter(&second, name).clone());
    assert_eq!(sent, [json!("urn:isa"), json!("5.0.0"), json!(2), json!(2)]);
    Ok(())
}

#[tokio::test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
async fn hl7s_lookups_validations_and_translations_are_read() -> Result<()> {
    let details =
        answering(hl7("simple/simple-lookup-response-parameters.json")).await.client().lookup(SIMPLE, "code2a").await?;
    assert_eq!((details.display.as_deref(), details.version.as_deref()), (Some("Display 2a"), Some("0.1.0")));
    assert_eq!((details.definition.as_deref(), details.designations.len()), (Some("My first second level code"), 2));
    assert_eq!(details.designations[0].use_code.as_deref(), Some("olde-english"));
    assert_eq!(details.property("child").collect::<Vec<_>>(), ["code2aI", "code2aII"]);
    let details =
        answering(hl7("simple/simple-lookup2-response-parameters.json")).await.client().lookup(SIMPLE, "code2").await?;
    assert_eq!(details.property("inactive").chain(details.property("status")).collect::<Vec<_>>(), ["true", "retired"]);

    let validations: Vec<String> =
        hl7_names("validate-").into_iter().filter(|name| name.contains("response")).collect();
    assert_eq!(validations.len(), 9);
    for name in validations {
        let answer = hl7(&name);
        let verdict =
            answering(answer.clone()).await.client().validate_code(SIMPLE, "c").in_value_set("urn:any").await?;
        assert_eq!(parameter(&answer, "result"), verdict.is_valid, "{name}");
        assert_eq!(parameter(&answer, "inactive") == true, verdict.is_inactive, "{name}");
        assert_eq!(parameter(&answer, "message").as_str(), verdict.message.as_deref(), "{name}");
        assert_eq!(
            parameter(&answer, "issues")["issue"].as_array().map_or(0, Vec::len),
            verdict.issues.len(),
            "{name}"
        );
    }

    let forward = answering(hl7("translate/translate-1-response-parameters.json"))
        .await
        .client()
        .translate("urn:s", "code-1")
        .await?;
    let backward = answering(hl7("translate/translate-reverse-response-parameters.json")).await;
    let backward = backward.client().translate("urn:t", "code1").reverse().await?;
    assert_eq!(
        forward.concepts().chain(backward.concepts()).map(|it| &*it.code).collect::<Vec<_>>(),
        ["code1", "code-1"]
    );
    assert_eq!(forward.mappings[0].relationship, Relationship::Equivalent);
    assert_eq!(forward.mappings[0].concept_map.as_deref(), Some("http://hl7.org/fhir/test/ConceptMap/full|0.1.0"));
    Ok(())
}

/// A server with the codes 0 to 4, whose `page` gives the range and the other members for an offset.
async fn paging(page: fn(u64) -> (std::ops::Range<u64>, Value)) -> Scripted {
    Scripted::start(move |request: &Received| {
        let (range, mut expansion) = page(parameter(&request.json(), "offset").as_u64().unwrap());
        expansion["contains"] =
            range.filter(|code| *code < 5).map(|code| json!({"system": "s", "code": code.to_string()})).collect();
        Reply::ok(json!({"resourceType": "ValueSet", "expansion": expansion}))
    })
    .await
}

#[tokio::test(start_paused = true)]
async fn an_expansion_comes_whole_however_the_server_pages() -> Result<()> {
    let servers: [(fn(_) -> _, _); 6] = [
        (|at| (at..at + 2, json!({"total": 5, "offset": at})), 3),
        (|at| (at..at + 1, json!({"total": 5})), 5),
        (|at| (at..at + 1, json!({"offset": at})), 6),
        (|at| (at..at + 2, json!({})), 3),
        (|_| (0..5, json!({})), 1),
        (|_| (0..5, json!({"total": 5})), 1),
    ];
    for (page, requests) in servers {
        let server = paging(page).await;
        assert_eq!(codes(&server.client().expand("urn:v").page_size(2).await?), ["0", "1", "2", "3", "4"]);
        assert_eq!(server.requests().len(), requests);
    }
    Ok(())
}

#[tokio::test(start_paused = true)]
async fn an_expansion_that_is_not_whole_is_an_error() {
    fn marked(name: &str) -> Value {
        json!({"extension": [{"url": format!("http://hl7.org/fhir/StructureDefinition/{name}"), "valueBoolean": true}]})
    }
    let servers: [(fn(_) -> _, _); 10] = [
        (|_| (0..1, marked("valueset-toocostly")), "`valueset-toocostly`"),
        (|_| (0..1, marked("valueset-unclosed")), "`valueset-unclosed`"),
        (|at| (at..3, json!({"total": 5})), "sent 3 codes, and its total is 5"),
        (|_| (0..2, json!({"total": 5})), "earlier codes again"),
        (|_| (0..2, json!({})), "earlier codes again"),
        (|at| (at..at + 2, json!({"total": 5, "offset": 0})), "another page"),
        (|at| (at..at + 2, json!({"total": 5 + at})), "total changed"),
        (|at| (at..at + 2, json!({"total": 2})), "more codes than its total"),
        (|at| (at..at + 2, json!({"total": 2_000_000})), "`max_codes`"),
        (|at| (at..at + 2, json!({"total": -1})), "no count"),
    ];
    for (page, words) in servers {
        assert_says(&paging(page).await.client().expand("urn:v").page_size(2).await.unwrap_err(), words);
    }
    let unexpanded = answering(json!({"resourceType": "ValueSet"})).await;
    assert_says(&unexpanded.client().expand("urn:v").await.unwrap_err(), "no expansion");
}

#[tokio::test(start_paused = true)]
async fn an_answer_with_no_verdict_is_an_error_and_a_ruled_out_code_is_no_translation() -> Result<()> {
    let answer = |list: Value| json!({"resourceType": "Parameters", "parameter": list});
    let empty = answering(answer(json!([]))).await;
    let client = empty.client();
    assert_says(&client.validate_code("s", "c").await.unwrap_err(), "no `result`");
    assert_says(&client.translate("s", "c").await.unwrap_err(), "no `result`");
    assert_says(&client.subsumes("s", "a", "b").await.unwrap_err(), "no `outcome`");
    assert_says(&client.lookup("s", "c").await.unwrap_err(), "neither");
    assert_says(&client.lookup("s", " ").await.unwrap_err(), "`code` is blank");
    assert_eq!(empty.requests().len(), 4);

    let unknown = json!({"resourceType": "OperationOutcome", "issue": [{"severity": "error", "code": "not-found"}]});
    let server =
        answering(answer(json!([{"name": "result", "valueBoolean": false}, {"name": "issues", "resource": unknown}])))
            .await;
    assert_says(&server.client().validate_code("s", "c").await.unwrap_err(), "cannot tell");

    let mapped = |equivalence: &str, system: &str| {
        json!({"name": "match", "part": [{"name": "equivalence", "valueCode": equivalence},
            {"name": "concept", "valueCoding": {"system": system, "code": equivalence}}]})
    };
    let matches = json!([{"name": "result", "valueBoolean": true}, mapped("disjoint", "t"), mapped("wider", "t"), mapped("equal", "u")]);
    let translation = answering(answer(matches)).await.client().translate("s", "c").to_system("t").await?;
    assert_eq!(translation.concepts().map(|it| &*it.code).collect::<Vec<_>>(), ["wider"]);
    assert_eq!(translation.mappings[1].relationship, Relationship::SourceIsNarrower);

    let server = Scripted::replying([
        Reply::reset(),
        Reply::ok(answer(json!([{"name": "outcome", "valueCode": "subsumed-by"}]))),
    ])
    .await;
    assert_eq!(server.client().subsumes("s", "a\"", "b").await?, Subsumption::SubsumedBy);
    assert_eq!(
        (server.lines()[1].as_str(), parameter(&server.requests()[1].json(), "codeA")),
        ("POST /fhir/CodeSystem/$subsumes", &json!("a\""))
    );
    Ok(())
}
