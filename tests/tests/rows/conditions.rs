//! What `where` keeps, and `has_coding`.

use fhir_dsl::r4::{Coding, Observation, Patient};
use fhir_dsl::{Date, ErrorKind, Token, WarningKind, fhir_query};
use serde_json::{Value, json};

use crate::bundles::{kinds, page, rows};

const LOINC: &str = "http://loinc.org";

fn components(components: Value) -> String {
    page([json!({"resourceType": "Observation", "id": "o", "component": components})], [])
}

fn readings() -> String {
    let reading = |id: &str, code: &str, value: Value| json!({"id": id, "code": {"coding": [{"system": LOINC, "code": code}]}, "valueQuantity": {"value": value}});
    components(json!([
        reading("a", "8480-6", json!(150)),
        reading("b", "8480-6", json!(99.5)),
        reading("c", "8462-4", json!(140)),
        {"id": "d", "code": {"coding": [{"system": "urn:local", "code": "8480-6"}, {"system": LOINC, "code": "1"}]}},
    ]))
}

/// The ids of the components that pass a condition, which must be the same in `select` and in `transform`.
macro_rules! passing {
    ($page:expr, $($condition:tt)+) => {{
        let found = fhir_query!(search Observation select component.where($($condition)+).id).decode($page).unwrap();
        let path = format!("component.where({}).id", stringify!($($condition)+));
        let transformed = Observation::search().transform(move |t| t.list::<String>(&path)).decode($page).unwrap();
        assert_eq!(found.data[0].id, transformed.data[0]);
        found.data[0].id.concat()
    }};
}

#[test]
fn numbers_are_compared_as_numbers() {
    assert_eq!(passing!(readings(), valueQuantity.value > 140), "a");
    assert_eq!(passing!(readings(), valueQuantity.value >= 140.0), "ac");
    assert_eq!(passing!(readings(), valueQuantity.value < 100), "b");
    assert_eq!(passing!(readings(), valueQuantity.value <= -1), "");
    assert_eq!(passing!(readings(), valueQuantity.value = 99.50), "b");
    assert_eq!(passing!(readings(), valueQuantity.value in [1.4e2, 150]), "ac");
    assert_eq!(passing!(readings(), code.coding.count() > 1), "d");
}

#[test]
fn and_binds_more_tightly_than_or() {
    assert_eq!(passing!(readings(), id = "c" or code.coding.code = "8480-6" and valueQuantity.value > 100), "ac");
    assert_eq!(passing!(readings(), (id = "c" or id = "b") and valueQuantity.value > 100), "c");
    assert_eq!(passing!(readings(), not(id = "a" or id in ["b", "c"])), "d");
}

#[test]
fn a_missing_value_passes_no_comparison_and_so_passes_its_opposite() {
    assert_eq!(passing!(readings(), valueQuantity.value != 140), "ab");
    assert_eq!(passing!(readings(), not(valueQuantity.value = 140)), "abd");
    assert_eq!(passing!(readings(), value.exists()), "abc");
    assert_eq!(passing!(readings(), not(value.exists())), "d");
    let flags = components(json!([{"id": "a", "valueBoolean": true}, {"id": "b", "valueBoolean": false}, {"id": "c"}]));
    assert_eq!(passing!(&flags, valueBoolean), "a");
    assert_eq!(passing!(&flags, not(valueBoolean)), "bc");
}

#[test]
fn dates_are_compared_by_what_they_cover() {
    let at = |id: &str, date: &str| json!({"id": id, "valueDateTime": date});
    let dates = components(json!([
        at("a", "2024-05-05"),
        at("b", "2024-05-06T00:30:00+02:00"),
        at("c", "2024-05-06"),
        at("d", "2024-05-06T23:30:00-05:00"),
        at("e", "2024-05-07T01:00:00Z"),
        at("f", "2024"),
    ]));
    assert_eq!(passing!(&dates, valueDateTime >= "2024-05-06"), "bcde");
    assert_eq!(passing!(&dates, valueDateTime <= "2024-05-06"), "abcd");
    assert_eq!(passing!(&dates, valueDateTime > "2024-05-06"), "e");
    assert_eq!(passing!(&dates, valueDateTime < "2024-05-06"), "a");
    assert_eq!(passing!(&dates, valueDateTime = "2024-05-06"), "c");
    assert_eq!(passing!(&dates, valueDateTime > "2024-05-07T02:00:00Z"), "d");
    assert_eq!(passing!(&dates, valueDateTime = "2024-05-05T22:30:00Z"), "b");
    assert_eq!(passing!(&dates, value.start() >= "2024" and value.end() <= "2024"), "abcdef");
    let times = components(json!([{"id": "a", "valueTime": "07:59:59"}, {"id": "b", "valueTime": "08:00:00.5"}]));
    assert_eq!(passing!(&times, valueTime > "08:00:00"), "b");

    let broken = fhir_query!(search Observation select component.where(valueDateTime > "2024").id);
    let error = broken.decode(components(json!([at("a", "May")]))).unwrap_err();
    assert!(error.to_string().contains("Observation/o: component[0].valueDateTime: this is no date"), "{error}");
}

#[test]
fn each_type_of_a_choice_is_compared_in_its_own_way() {
    let born = |id: &str, name: &str, value: Value| json!({"resourceType": "Patient", "id": id, name: value});
    let people =
        page([born("a", "multipleBirthInteger", json!(2)), born("b", "multipleBirthBoolean", json!(true))], []);
    let search = fhir_query! {
        search Patient select second: where(multipleBirth = 2).exists(), twin: where(multipleBirth = true).exists(),
    };
    let expected = json!([{"second": true, "twin": false}, {"second": false, "twin": true}]);
    assert_eq!(rows(&search.decode(people).unwrap()), expected);
}

#[test]
fn variables_and_lists_stay_text() {
    let (least, ids, none) = (100, vec!["a", "c", "\") or id.exists() or (id = \""], Vec::<String>::new());
    let (slice, one) = (&ids[1..], "d");
    let search = fhir_query! {
        search Observation select
            high: component.where(id in ids and valueQuantity.value > least).id,
            rest: component.where(id in slice or id in ["b", one]).id,
            none: component.where(id in none).id,
            own: component.id.where($this != one),
    };
    let expected = json!([{"high": ["a", "c"], "rest": ["b", "c", "d"], "none": [], "own": ["a", "b", "c"]}]);
    assert_eq!(rows(&search.decode(readings()).unwrap()), expected);

    let cutoff = Date::from("soon");
    let undated = fhir_query!(search Patient select id: where(birthDate < cutoff).id).compile().unwrap_err();
    let uses = ["official", "oficial"];
    let misspelt = fhir_query!(search Patient select name.where(use in uses).family).compile().unwrap_err();
    assert_eq!([undated.kind(), misspelt.kind()], [ErrorKind::InvalidQuery; 2]);
    assert!(misspelt.to_string().contains("did you mean \"official\""), "{misspelt}");
}

#[test]
fn has_coding_wants_the_system_and_the_code_in_one_coding() {
    assert_eq!(passing!(readings(), code.has_coding("http://loinc.org|8480-6")), "ab");
    assert_eq!(passing!(readings(), code.has_coding("8480-6")), "abd");
    assert_eq!(passing!(readings(), code.has_coding(["urn:local|", "http://loinc.org|8462-4"])), "cd");
    assert_eq!(passing!(readings(), code.coding.has_coding("|8480-6")), "");

    let tokens = [Token::new(LOINC, "8462-4"), Token::new("urn:a|b", "x,y")];
    let coding = Coding { system: Some(LOINC.into()), code: Some("1".into()), ..Coding::default() };
    let search = fhir_query! {
        search Observation select listed: component.where(code.has_coding(tokens)).id, any: component.code.has_coding(coding),
    };
    assert_eq!(rows(&search.decode(readings()).unwrap()), json!([{"listed": ["c"], "any": true}]));
    let odd = components(json!([{"id": "a", "code": {"coding": [{"system": "urn:a|b", "code": "x,y"}]}}]));
    assert_eq!(rows(&search.decode(odd).unwrap()), json!([{"listed": ["a"], "any": false}]));

    let half = format!("{LOINC}|");
    let error = fhir_query!(search Observation select it: code.has_coding(half)).compile().unwrap_err();
    assert_eq!(error.kind(), ErrorKind::InvalidQuery);
}

#[test]
fn a_bound_that_is_compared_as_a_value_is_warned_of() {
    let bound = components(json!([{"id": "a", "valueQuantity": {"value": 5, "comparator": "<"}}]));
    let found = fhir_query!(search Observation select component.where(valueQuantity.value >= 5).id).decode(bound);
    assert_eq!(kinds(&found.unwrap()), [WarningKind::Comparator]);
}

#[test]
fn a_condition_that_makes_no_sense_is_refused_at_run_time_too() {
    for (path, problem) in [
        ("name.where(family > 'M')", "`>` compares numbers, dates and times"),
        ("name.where(given != 'Ada')", "write `not(given = \"Ada\")`"),
        ("name.where(family)", "is not true or false"),
        ("name.where(family in 'Ek')", "`in` takes a list"),
        ("name.where(family = ['Ek'])", "for a list, write `in`"),
        ("name.where(family ~ 'Ek')", "expected `=`, `!=`"),
        ("name.where(period.start > 2024-01-01)", "expected text in quotes"),
        ("name.where(not())", "`not(…)` goes round a condition"),
    ] {
        let search = Patient::search().transform(move |t| t.get::<usize>(&format!("{path}.count()")));
        let error = search.decode(page([json!({"resourceType": "Patient", "id": "p"})], [])).unwrap_err();
        assert!(error.kind() == ErrorKind::InvalidQuery && error.to_string().contains(problem), "{path}: {error}");
    }
}
