//! What the specification and UCUM say of cases that HL7's suites leave out, and the limits.

use fhir_dsl::{ErrorKind, FhirPath, PathValue};

const OBSERVATION: &str = r#"{"resourceType": "Observation", "id": "o1", "subject": {"reference": "Patient/p1/_history/2"},
    "valueQuantity": {"value": 5, "unit": "m"},
    "component": [{"valueQuantity": {"value": 5, "comparator": "<", "system": "http://unitsofmeasure.org", "code": "mg"}},
        {"valueQuantity": {"value": 20, "system": "http://unitsofmeasure.org", "code": "a"}},
        {"valuePeriod": {"start": "2020-01-01T10:00:00Z"}}, {"valuePeriod": {"start": "2020-01-01T12:00:00+02:00"}}]}"#;

fn evaluate(text: &str) -> fhir_dsl::Result<String> {
    let values = FhirPath::parse(text)?.evaluate_json(OBSERVATION)?;
    Ok(values.iter().map(PathValue::to_string).collect::<Vec<_>>().join(" "))
}

fn assert_gives(cases: &[(&str, &str)]) {
    let wrong: Vec<_> = cases.iter().map(|(text, expected)| (text, expected, evaluate(text))).collect();
    let wrong: Vec<_> = wrong.iter().filter(|(_, expected, found)| found.as_deref().ok() != Some(expected)).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn decimals_are_exact_and_what_overflows_is_empty() {
    assert_gives(&[
        ("0.1 + 0.2", "0.3"),
        ("1.10 * 1.10", "1.2100"),
        ("9007199254740993.0 - 9007199254740992.0", "1.0"),
        ("2 / 3", "0.6666666666666666666666666667"),
        ("-7 / 8", "-0.875"),
        ("100 / 0.01", "10000"),
        ("2.5.round() | (-2.5).round()", "3 -3"),
        ("2.power(-2)", "0.25"),
        ("2147483647 + 1", ""),
        ("2147483647L + 1", "2147483648"),
        ("9223372036854775807L * 2", ""),
        ("(1 | 2 | 4 | 9).avg()", "4"),
        ("(1 | 1.0 | 1.00 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 10.0 | 10 '1').count()", "10"),
    ]);
}

#[test]
fn quantities_convert_or_have_no_answer() {
    assert_gives(&[
        ("1 '[lb_av]' = 453.59237 'g'", "true"),
        ("1 '[gal_us]' = 3.785411784 'L'", "true"),
        ("37 'Cel' = 98.6 '[degF]'", "true"),
        ("100 'mg/dL' = 1 'g/L'", "true"),
        ("5 '10*3/uL' = 5 '10*9/L'", "true"),
        ("60 '{beats}/min' = 1 'Hz'", "true"),
        ("50 '%' = 0.5", "true"),
        ("120 'mm[Hg]'.toQuantity('kPa').value.round(2)", "16.00"),
        ("1 year = 12 months and 1 year = 365 days and 1 year ~ 1 'a'", "true"),
        ("5 'mg' = 5 'mL'", ""),
        ("5 'mg/dL' < 6 'mmol/L'", ""),
        ("5 'mg' > 4", ""),
        ("5 'tablets' < 6 'tablets'", "true"),
        // The unit that is only displayed may mean minutes.
        ("value > 1 'cm'", ""),
        ("component[1].value > 18 years and component[1].value > 18 'a'", "true"),
        ("(1 'kg' | 900 'g' | 3 '[lb_av]').sort().unit", "g kg [lb_av]"),
    ]);
    assert!(evaluate("component[0].value > 1 'mg'").unwrap_err().to_string().contains("comparator"));
    assert_eq!(evaluate("(1 'kg' | 1 'm').sum()").unwrap_err().kind(), ErrorKind::Evaluation);
}

#[test]
fn dates_keep_their_precision() {
    assert_gives(&[
        ("@2024-01-31 + 1 month", "2024-02-29"),
        ("@2024-02-29 + 1 year", "2025-02-28"),
        ("@2014 + 23 months", "2015"),
        ("@2016 + 365 days", "2017"),
        ("@2000-03-01 - 1 day", "2000-02-29"),
        ("@0001-01-02 - 1 day | @9999-12-30 + 1 day", "0001-01-01 9999-12-31"),
        ("@1969-12-31T23:59:59+01:00 + 1 second", "1970-01-01T00:00:00+01:00"),
        ("@2014-01-01T08.highBoundary()", "2014-01-01T08:59:59.999-12:00"),
        ("@2024-02.highBoundary()", "2024-02-29"),
        ("1.582.highBoundary(2)", "1.59"),
        ("@2020-01-01T10:00:00Z < @2020-01-03T10:00:00", "true"),
        ("component[2].value = component[3].value", "true"),
        ("@2020-01-01T10:20:30.400-03:30.select(hourOf() | millisecondOf() | timezoneOffsetOf())", "10 400 -3.5"),
    ]);
    assert_eq!(evaluate("@9999-12-31 + 1 day").unwrap_err().kind(), ErrorKind::Evaluation);
}

#[test]
fn text_is_counted_in_characters() {
    assert_gives(&[
        ("'a😀é'.length() | 'a😀é'.indexOf('é') | 'a😀é'.substring(1, 1)", "3 2 😀"),
        (r"'\ud83d\ude00' = '😀'", "true"),
        ("'É'.matches('é', 'i')", "true"),
        (r"'٣'.matches('\\d') | 'a_1'.matchesFull('[\\w-.]{1,255}')", "false true"),
        ("'ab'.matchesFull('a|ab')", "true"),
        (r"'2024-05'.replaceMatches('(\\d+)-(?<m>\\d+)', '${m}/$1x$')", "05/2024x$"),
        ("('b' | 'a' | 'c').sort($this desc)", "c b a"),
        ("getResourceKey() | subject.getReferenceKey(Patient) | subject.getReferenceKey(Group)", "o1 p1"),
    ]);
}

#[test]
fn an_expression_without_end_meets_a_limit() {
    let doubled = |step: &str| format!("'abcdefgh'{}", step.repeat(60));
    for text in [
        "(".repeat(10_000),
        "-".repeat(10_000) + "1",
        "a.where(".repeat(5_000),
        "1 + ".repeat(20_000) + "1",
        format!("{}1{}", "repeat($this | 1 | ".repeat(25), ")".repeat(25)),
        "1.repeat($this + 1)".to_owned(),
        "1.repeatAll($this)".to_owned(),
        "id.matches('a') or ".repeat(300) + "true",
        format!("'{}'{}", "a".repeat(60_000), ".select($this.combine($this))".repeat(12)),
        doubled(".select($this + $this)"),
        doubled(".select($this.combine($this))"),
        doubled(".select(replace('', $this))"),
    ] {
        let error = FhirPath::parse(&text).and_then(|path| path.with_max_steps(200_000).evaluate_json(OBSERVATION));
        assert_eq!(error.unwrap_err().kind(), ErrorKind::Limit, "{text:.60}");
    }
}

#[test]
fn the_longest_and_the_deepest_expressions_fit_a_threads_stack() {
    assert_eq!(evaluate(&("1+".repeat(30_000) + "1")).unwrap(), "30001");
    assert_eq!(evaluate(&format!("{}id{}", "select(".repeat(63), ")".repeat(63))).unwrap(), "o1");
    let nested = |last| format!("{}{last}{}", r#"{"url": "u", "extension": ["#.repeat(62), "]}".repeat(62));
    let json = format!(
        r#"{{"resourceType": "Basic", "extension": [{}, {}]}}"#,
        nested(r#"{"id": "a"}"#),
        nested(r#"{"id": "b"}"#)
    );
    let text = format!("{}extension[0] ~ extension[1]{}", "select(".repeat(60), ")".repeat(60));
    assert_eq!(FhirPath::parse(&text).unwrap().evaluate_json(json).unwrap()[0].as_bool(), Some(false));
}
