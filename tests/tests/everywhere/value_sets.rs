//! Value sets without a terminology server, against HL7's own expansions and in searches.

use std::collections::BTreeSet;

use fhir_dsl::testing::Sandbox;
use fhir_dsl::{Result, ValueSets, fhir_query, fhirpath};
use fhir_dsl_tests::data;
use serde_json::{Value, json};

use crate::{assert_says, folder, lines, reading};

fn codes_in(expansion: &Value, codes: &mut BTreeSet<(String, String)>) {
    for entry in expansion["contains"].as_array().into_iter().flatten() {
        codes.insert((entry["system"].as_str().unwrap().into(), entry["code"].as_str().unwrap().into()));
        codes_in(entry, codes);
    }
}

#[test]
#[cfg_attr(not(test_data), ignore = "needs FHIR_TEST_DATA")]
fn hl7s_expansions_have_the_same_codes() -> Result<()> {
    let read = |path: &std::path::Path| {
        std::fs::read_to_string(path).unwrap().trim_start_matches('\u{feff}').parse::<Value>().unwrap()
    };
    let mut count = 0;
    for suite in ["simple", "inactive", "exclude"] {
        let files = data::files(&format!("conformance/terminology/{suite}"));
        let name = |path: &std::path::PathBuf| path.file_name().unwrap().to_str().unwrap().to_owned();
        let mut definitions =
            files.iter().filter(|it| name(it).starts_with("valueset-") || name(it).starts_with("codesystem-"));
        let known = definitions.try_fold(ValueSets::new(), |all, path| all.with_json(std::fs::read(path).unwrap()))?;
        for path in files.iter().filter(|it| !name(it).starts_with("validate") && !name(it).contains("lookup")) {
            let (request, mut known, mut url) = (read(path), known.clone(), Value::Null);
            if request["resourceType"] != "Parameters" {
                continue;
            }
            let mut is_paged = false;
            for parameter in request["parameter"].as_array().unwrap() {
                let mut given = parameter["resource"].clone();
                is_paged |= parameter["name"] == "count" || parameter["name"] == "offset";
                if given.is_object() {
                    url = given.as_object_mut().unwrap().entry("url").or_insert("urn:given".into()).clone();
                    known = known.with_json(given.to_string())?;
                } else if parameter["name"] == "url" {
                    url = parameter["valueUri"].clone();
                }
            }
            let answer = name(path)
                .replace("request-parameters", "response-valueSet")
                .replace("request", "response")
                .replace("parameters", "valueSet");
            let (expansion, mut expected) = (&read(&path.with_file_name(answer))["expansion"], BTreeSet::new());
            codes_in(expansion, &mut expected);
            let codes = known
                .codes(url.as_str().unwrap())?
                .into_iter()
                .map(|it| (it.system.unwrap(), it.code.unwrap()))
                .collect::<BTreeSet<_>>();
            // The order of an expansion is the server's, so one page shows only some of the codes, and their number.
            assert!(
                if is_paged { codes.is_superset(&expected) } else { codes == expected },
                "{}: {codes:?}",
                name(path)
            );
            assert_eq!(expansion["total"], codes.len(), "{}", name(path));
            count += 1;
        }
    }
    assert_eq!(count, 27);
    Ok(())
}

fn system() -> Value {
    let concepts = json!([{"code": "a", "concept": [{"code": "a1", "concept": [{"code": "a11"}]}, {"code": "a2"}]}, {"code": "b"}]);
    json!({"resourceType": "CodeSystem", "id": "test", "url": "urn:test", "content": "complete", "concept": concepts})
}

fn value_set(name: &str, compose: Value) -> Value {
    json!({"resourceType": "ValueSet", "id": name, "url": format!("urn:{name}"), "compose": compose})
}

#[test]
fn each_filter_gives_the_codes_that_the_specification_says() -> Result<()> {
    for (operator, value, expected) in [
        ("is-a", "a1", "a1 a11"),
        ("descendent-of", "a", "a1 a11 a2"),
        ("descendent-leaf", "a", "a11 a2"),
        ("is-not-a", "a1", "a a2 b"),
        ("generalizes", "a11", "a a1 a11"),
        ("in", "b, a2", "a2 b"),
        ("not-in", "a,a1,a11", "a2 b"),
        ("regex", "a.", "a1 a2"),
    ] {
        let set = value_set(
            "set",
            json!({"include": [{"system": "urn:test", "filter": [{"property": "concept", "op": operator, "value": value}]}]}),
        );
        let codes = ValueSets::new().with_json(system().to_string())?.with_json(set.to_string())?.codes("urn:set")?;
        assert_eq!(Vec::from_iter(codes.into_iter().map(|it| it.code.unwrap())).join(" "), expected, "{operator}");
    }
    Ok(())
}

#[test]
fn what_cannot_be_expanded_is_an_error_that_names_it() -> Result<()> {
    let is_a = json!({"system": "urn:unknown", "filter": [{"property": "concept", "op": "is-a", "value": "x"}]});
    let sets = [
        value_set("circle", json!({"include": [{"valueSet": ["urn:circle"]}]})),
        system(),
        value_set(
            "typo",
            json!({"include": [{"system": "urn:test", "filter": [{"property": "concept", "op": "is-a", "value": "aa"}]}]}),
        ),
        value_set(
            "colour",
            json!({"include": [{"system": "urn:test", "filter": [{"property": "colour", "op": "=", "value": "red"}]}]}),
        ),
        json!({"resourceType": "ValueSet", "url": "urn:page", "expansion": {"offset": 1, "contains": [{"system": "urn:test", "code": "b"}]}}),
        value_set("filtered", json!({"include": [is_a]})),
        value_set(
            "most",
            json!({"include": [{"system": "urn:unknown"}], "exclude": [{"system": "urn:unknown", "concept": [{"code": "x"}]}]}),
        ),
    ];
    let known = sets.iter().try_fold(ValueSets::new(), |all, set| all.with_json(set.to_string()))?;
    for (url, words) in [
        ("urn:typo", "the code `aa`"),
        ("urn:colour", "the property `colour`"),
        ("urn:page", "one page"),
        ("urn:circle", "in a circle"),
        ("urn:filtered", "CodeSystem urn:unknown"),
        ("urn:most", "codes of urn:unknown"),
        ("urn:none", "ValueSet urn:none"),
    ] {
        assert_says(&known.codes(url).unwrap_err(), words);
    }
    assert_eq!(
        [known.contains("urn:most", "urn:unknown", "x")?, known.contains("urn:most", "urn:unknown", "y")?],
        [false, true]
    );
    Ok(())
}

#[tokio::test]
async fn files_the_sandbox_and_member_of_share_them() -> Result<()> {
    let below_a = json!({"system": "urn:test", "filter": [{"property": "concept", "op": "is-a", "value": "a"}]});
    let set = value_set(
        "set",
        json!({"include": [below_a], "exclude": [{"system": "urn:test", "concept": [{"code": "a2"}]}]}),
    );
    let readings = ["a", "a11", "a2", "b"].map(|code| reading(code, "ann", code, "2020"));
    let given = ValueSets::new().with_json(system().to_string())?.with_json(set.to_string())?;
    let folder = folder([("o.ndjson", lines(readings.clone())), ("terms.ndjson", lines([system(), set]))]);
    let sandbox = Sandbox::builder().ndjson(folder.path()).start().await?;
    for (search, expected) in [
        (fhir_query!(search Observation where code in "urn:set"), "a a11"),
        (fhir_query!(search Observation where code not-in "urn:set"), "a2 b"),
        (fhir_query!(search Observation where code below "urn:test|a1"), "a11"),
        (fhir_query!(search Observation where code above "urn:test|a11"), "a a11"),
    ] {
        let in_folder = search.read_ndjson(folder.path()).collect::<Result<Vec<_>>>()?;
        let by_hand = search.read_ndjson(folder.path().join("o.ndjson")).value_sets(&given).collect::<Result<_>>()?;
        for rows in [in_folder, by_hand, search.all(&sandbox.client()).await?.data] {
            assert_eq!(Vec::from_iter(rows.into_iter().flat_map(|it| it.id)).join(" "), expected);
        }
        assert_says(
            &search.read_ndjson(folder.path().join("o.ndjson")).next().unwrap().unwrap_err(),
            "is not among the definitions",
        );
    }
    let is_member = fhirpath!(Observation, "code.memberOf('urn:set')").with_value_sets(&given);
    assert_eq!(
        readings.map(|it| is_member.evaluate_json(it.to_string()).unwrap().unwrap()),
        [true, true, false, false]
    );
    Ok(())
}
