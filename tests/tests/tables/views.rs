//! What a view refuses and warns of, and how its values are typed.

use std::sync::mpsc;

use fhir_dsl::table::TableFormat;
use fhir_dsl::{ErrorKind, View, WarningKind};
use serde_json::{Value, json};

use crate::{Records, assert_says};

fn view(resource: &str, select: Value) -> fhir_dsl::Result<View> {
    View::from_json(json!({ "resource": resource, "select": [select] }).to_string())
}

fn column(resource: &str, path: &str) -> fhir_dsl::Result<View> {
    view(resource, json!({ "column": [{ "name": "it", "path": path }] }))
}

fn tagged(resource: &str, path: &str, tag: &str) -> fhir_dsl::Result<View> {
    view(
        resource,
        json!({ "column": [{ "name": "it", "path": path, "tag": [{ "name": "ansi/type", "value": tag }] }] }),
    )
}

#[test]
fn a_bad_view_names_its_column_and_path() {
    assert_says(column("Patient", "name.famly"), &["the column `it`", "name.famly", "did you mean `family`"]);
    assert_says(column("Observation", "valueQuantity.value"), &["the column `it`", "value.ofType(Quantity)"]);
    assert_says(column("Patient", "id.matches('(')"), &["the column `it`", "id.matches"]);
    assert_says(column("Patiant", "id"), &["did you mean `Patient`"]);
    assert_says(tagged("Patient", "id", "GEOMETRY"), &["the column `it` (`id`)", "GEOMETRY", "VARCHAR"]);
    assert_says(tagged("Patient", "name", "INT"), &["the column `it` (`name`)", "HumanName"]);
    let id = json!({ "name": "id", "path": "id" });
    for (select, words) in [
        (
            json!({ "foreach": "name", "column": [id] }),
            "select[0]: there is no member `foreach`; did you mean `forEach`",
        ),
        (json!({ "forEach": "name", "repeat": ["name"], "column": [id] }), "at most one of"),
        (json!({ "repeat": ["nmae"], "column": [id] }), "did you mean `name`"),
        (json!({ "column": [id, id] }), "two columns called `id`"),
        (json!({ "column": [{ "name": "a b", "path": "id" }] }), "select[0].column[0]: the name `a b`"),
        (json!({ "column": [{ "name": "a", "path": "id", "type": "strng" }] }), "did you mean `string`"),
        (json!({ "unionAll": [{ "column": [id] }, { "column": [{ "name": "id", "path": "1" }] }] }), "one type"),
        (json!({ "forEach": "name" }), "no columns"),
    ] {
        assert_says(view("Patient", select), &[words]);
    }
    let with = |name: &str, value: Value| json!({ "resource": "Patient", "select": [{ "column": [id] }], name: value });
    assert_says(View::from_json(with("wher", json!([])).to_string()), &["did you mean `where`"]);
    let constant = json!([{ "name": "loinc", "valueString": "8480-6" }]);
    assert_says(View::from_json(with("constant", constant).to_string()), &["`%loinc`", "another name"]);
    let for_r5 = with("fhirVersion", json!(["5.0.0"])).to_string();
    assert_says(View::from_json(&for_r5), &["for FHIR 5.0.0", "R4"]);
    assert_eq!(View::from_json(for_r5.replace("5.0.0", "4.0.1")).unwrap().resource_type(), "Patient");
}

#[test]
fn a_view_may_describe_itself_and_be_saved_in_any_encoding() {
    let json = json!({
        "resourceType": "https://sql-on-fhir.org/ig/StructureDefinition/ViewDefinition", "id": "a", "meta": {}, "text": {},
        "url": "urn:a", "identifier": [], "version": "1", "name": "a", "title": "A", "status": "draft", "date": "2024",
        "experimental": true, "publisher": "A", "contact": [], "description": "A", "useContext": [], "copyright": "A",
        "profile": [], "purpose": "A", "language": "en", "contained": [], "jurisdiction": [], "extension": [],
        "resource": "Patient", "select": [{ "column": [{ "name": "id", "path": "id", "description": "A" }] }],
    });
    let text = format!("\u{feff}{json:#}").replace('\n', "\r\n");
    for bytes in [text.clone().into_bytes(), text.encode_utf16().flat_map(u16::to_le_bytes).collect()] {
        assert_eq!(serde_json::from_str::<Value>(&View::from_json(bytes).unwrap().to_json()).unwrap(), json);
    }
}

#[test]
fn a_bad_line_names_its_file_line_and_column_and_leaves_no_file() {
    let patient = |id, given: &[&str]| json!({ "resourceType": "Patient", "id": id, "name": [{ "given": given }] });
    let records = Records::new(&[patient("a", &["Ada"]), patient("b", &["Bo", "Secret"])]);
    let table = column("Patient", "name.given").unwrap().table();
    let out = records.folder.path().join("names.parquet");
    std::fs::write(&out, "earlier").unwrap();
    let error = table.read_ndjson(&records.file).write_file(&out).unwrap_err();
    assert!(!error.to_string().contains("Secret"));
    assert_says::<()>(
        Err(error),
        &["records.ndjson, line 2", "the column `it` (`name.given`)", "Patient/b", "2 values"],
    );
    assert_eq!(std::fs::read_to_string(&out).unwrap(), "earlier");
    assert_eq!(records.folder.path().read_dir().unwrap().count(), 2);

    let (sender, warnings) = mpsc::channel();
    let skipping =
        table.skip_bad_rows().read_ndjson(&records.file).on_warning(move |it| sender.send(it.kind()).unwrap());
    assert_eq!(skipping.write_file(&out).unwrap(), 1);
    assert_eq!(Vec::from_iter(warnings), [WarningKind::SkippedRow]);
}

#[test]
fn a_value_that_does_not_fit_its_type_is_an_error() {
    for (member, json, path, tag) in [
        ("effectiveDateTime", r#""2024-05""#, "effective", "DATE"),
        ("effectiveDateTime", r#""2024-05-06T23:00:00-05:00""#, "effective", "DATE"),
        ("effectiveDateTime", r#""2024-05-06""#, "effective", "TIMESTAMP WITH TIME ZONE"),
        ("effectiveDateTime", r#""2024-05-06T08:00:00""#, "effective", "timestamp"),
        ("issued", r#""2024-05-06T08:00:00.0000001Z""#, "issued", "TIMESTAMP"),
        ("valueQuantity", r#"{"value":1.005}"#, "value.ofType(Quantity).value", "DECIMAL(5, 2)"),
        ("valueQuantity", r#"{"value":1000}"#, "value.ofType(Quantity).value", "DECIMAL(5, 2)"),
        ("valueQuantity", r#"{"value":1.5}"#, "value.ofType(Quantity).value", "INT"),
        ("valueQuantity", r#"{"value":1e400}"#, "value.ofType(Quantity).value", "DOUBLE PRECISION"),
        ("valueQuantity", r#"{"value":1e-400}"#, "value.ofType(Quantity).value", "DOUBLE PRECISION"),
        ("valueInteger", "40000", "value.ofType(integer)", "SMALLINT"),
        ("valueString", r#""yes""#, "value.ofType(string)", "BOOLEAN"),
    ] {
        let records = Records::of_text(&format!(r#"{{"resourceType":"Observation","id":"a","{member}":{json}}}"#));
        let path = path.replace("effective", "effective.ofType(dateTime)");
        let table = tagged("Observation", &path, tag).unwrap().table();
        assert_says(records.text(&table, TableFormat::Arrow), &["line 1", "the column `it`", member, "does not fit"]);
        let as_text = records.rows(&tagged("Observation", &path, "VARCHAR").unwrap().table()).unwrap();
        assert!(json.contains(as_text[0]["it"].as_str().unwrap()));
    }
}

#[test]
fn a_row_that_may_mislead_is_an_error_unless_the_view_reads_the_reason() {
    let records = Records::new(&[json!({
        "resourceType": "Observation", "id": "a", "valueQuantity": { "value": 5, "comparator": "<" },
        "subject": { "reference": "urn:uuid:1" }, "encounter": { "reference": "https://other.test/Encounter/2" },
    })]);
    let rows = |path| records.rows(&column("Observation", path).unwrap().table());
    assert_says(rows("value.ofType(Quantity).value"), &["only a bound", "on_warning"]);
    assert_eq!(rows("value.ofType(Quantity).select(comparator & value.toString())").unwrap(), [json!({ "it": "<5" })]);
    assert_says(rows("subject.getReferenceKey(Patient)"), &["subject", "gives no id"]);
    assert_says(rows("encounter.getReferenceKey()"), &["another server"]);
    let aliased =
        column("Observation", "encounter.getReferenceKey()").unwrap().table().base_alias("https://other.test");
    assert_eq!(records.rows(&aliased).unwrap(), [json!({ "it": "2" })]);
}

#[test]
fn a_reference_with_only_an_identifier_is_in_doubt_unless_the_view_reads_that_one() {
    let records =
        Records::new(&[json!({ "resourceType": "Observation", "subject": { "identifier": { "value": "7" } } })]);
    let rows = |path| {
        let columns = json!([{ "name": "key", "path": "subject.getReferenceKey()" }, { "name": "it", "path": path }]);
        records.rows(&view("Observation", json!({ "column": columns })).unwrap().table())
    };
    assert_says(rows("identifier.value.first()"), &["subject", "gives no id"]);
    assert_eq!(rows("subject.identifier.value").unwrap(), [json!({ "key": null, "it": "7" })]);

    let columns = json!([{ "name": "key", "path": "getReferenceKey()" }, { "name": "it", "path": "identifier.value" }]);
    let inside = view("Observation", json!({ "forEach": "subject", "column": columns })).unwrap();
    assert_eq!(records.rows(&inside.table()).unwrap(), [json!({ "key": null, "it": "7" })]);
}

#[test]
fn a_primitive_with_only_extensions_is_null_and_its_extensions_can_be_read() {
    let absent = json!({ "id": "x", "extension": [{ "url": "urn:why", "valueCode": "masked" }] });
    let records = Records::new(&[json!({ "resourceType": "Patient", "id": "a", "_birthDate": absent })]);
    for (path, value) in [
        ("birthDate", json!(null)),
        ("birthDate.id", json!("x")),
        ("birthDate.extension('urn:why').value", json!("masked")),
    ] {
        assert_eq!(records.rows(&column("Patient", path).unwrap().table()).unwrap(), [json!({ "it": value })]);
    }
}

#[test]
fn a_view_that_would_never_end_or_fill_memory_is_refused() {
    let given = vec!["x".repeat(1000); 100];
    let records = Records::new(&[json!({ "resourceType": "Patient", "id": "a", "name": [{ "given": given }] })]);
    let each = |name| json!({ "forEach": "name.given", "column": [{ "name": name, "path": "$this" }] });
    let endless = json!({ "repeat": ["$this"], "column": [{ "name": "id", "path": "id" }] });
    for select in [endless, json!({ "select": (["a", "b", "c", "d"].map(each)) })] {
        assert_eq!(records.rows(&view("Patient", select).unwrap().table()).unwrap_err().kind(), ErrorKind::Limit);
    }
}

/// A plain path is read by its members' names, and the same path after `$this.select($this)` by the evaluator.
#[test]
fn a_plain_path_gives_what_the_evaluator_gives_however_odd_the_json() {
    let paths = [
        "getResourceKey()",
        "code.coding.where(system = 'a').code.first()",
        "code.coding.where(code = 'x').code",
        "code.coding.first().code",
        "category.coding.first().code",
        "category.first().coding.first().system",
        "value.ofType(Quantity).value",
        "value.ofType(Quantity)",
        "value.ofType(string)",
        "subject.getReferenceKey(Patient)",
        "performer.getReferenceKey(Patient)",
        "meta.profile.first()",
    ];
    let members = r#""code":{"coding":[{"system":"b","code":"y"},{"code":"x","system":"a"},{"system":"a","code":"z"}]}
        "code":{"coding":[null,{},{"system":"\u0061","code":"\u0078"},{"system":"","code":""}]}
        "code":{"coding":[{"system":"a","_code":{"id":"1"}},{"system":"a","code":"x"}]}
        "code":{"coding":[{"system":"a","system":"b","code":"x"}]}
        "code":{"coding":[{"system":1,"code":["x"]}]}
        "code":{"coding":{"system":"a","code":"x"}}
        "code":[{"coding":[]}]
        "code":{"text":"a"},"code":{"text":"b"}
        "category":[{"text":"a"},{"coding":[{"code":"x"},{"code":"y"}]},{"coding":[{"code":"z"}]}]
        "valueQuantity":{"value":1.50},"modifierExtension":[{"url":"a"}]
        "valueQuantity":{"value":"1.5","comparator":"<"}
        "valueQuantity":{"value":01}
        "valueQuantity":{"value":1},"valueString":"a"
        "valueQuantity":null,"valueString":"a\nb"
        "valueInteger":1,"valueBoolean":true
        "subject":{"reference":"Patient/a"},"performer":[{"reference":"Patient/b"},{"reference":"Group/c"}]
        "subject":{"reference":"Patient/a/_history/2"},"performer":[{"reference":"Patient\/b"}]
        "subject":{"reference":"Patient/"},"performer":[{"identifier":{"value":"1"}}]
        "meta":{"profile":[null,"b"],"_profile":[{"id":"1"},null]}"#;
    for members in members.lines() {
        let records = Records::of_text(&format!(r#"{{"resourceType":"Observation","id":"a",{members}}}"#));
        for path in paths {
            let rows = |path: &str| {
                let view =
                    view("Observation", json!({ "column": [{ "name": "it", "path": path, "collection": true }] }));
                records.rows(&view.unwrap().table()).map_err(|error| error.kind())
            };
            assert_eq!(rows(path), rows(&format!("$this.select($this).{path}")), "{path} on {members}");
        }
    }
}
