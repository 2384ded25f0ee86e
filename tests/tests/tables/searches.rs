//! The tables of searches, and of views on a server.

use fhir_dsl::r4::{Observation, Patient};
use fhir_dsl::table::TableFormat;
use fhir_dsl::table::arrow_array::cast::AsArray;
use fhir_dsl::testing::Sandbox;
use fhir_dsl::{ErrorKind, View, fhir_query};
use serde_json::{Value, json};

use crate::{Records, assert_says, lines};

fn clinic() -> Vec<Value> {
    let weight = |id, patient, value| {
        json!({
            "resourceType": "Observation", "id": id, "status": "final", "code": { "text": "Weight" },
            "subject": { "reference": format!("Patient/{patient}") }, "valueQuantity": { "value": value },
        })
    };
    vec![
        json!({ "resourceType": "Patient", "id": "a", "gender": "female", "name": [{ "family": "Ng", "given": ["A", "B"] }] }),
        json!({ "resourceType": "Patient", "id": "b", "gender": "male" }),
        weight("1", "a", 60),
        weight("2", "a", 61),
    ]
}

async fn sandbox(resources: &[Value]) -> Sandbox {
    Sandbox::builder().json(resources.iter().map(|it| format!("{it}\n")).collect::<String>()).start().await.unwrap()
}

#[tokio::test]
async fn a_table_from_a_server_has_its_joins_on_every_page() {
    let sandbox = sandbox(&clinic()).await;
    let search = fhir_query! {
        search Patient revinclude Observation.patient sort _id count 1
        select id, name.first() { family, given }, weights: Observation.patient { id, valueQuantity.value }
    };
    let mut csv = Vec::new();
    assert_eq!(search.table().fetch(&sandbox.client()).write(TableFormat::Csv, &mut csv).await.unwrap(), 2);
    let expected = r#"id,name.family,name.given,weights
a,Ng,"[""A"",""B""]","[{""id"":""1"",""value"":60},{""id"":""2"",""value"":61}]"
b,,,[]
"#;
    assert_eq!(String::from_utf8(csv).unwrap(), expected);

    let mut batches = search.table().fetch(&sandbox.client()).batches().unwrap();
    let batch = tokio::spawn(async move { batches.next().await }).await.unwrap().unwrap().unwrap();
    assert_eq!(batch["weights"].as_list::<i32>().value_offsets(), [0, 2, 2]);
}

#[tokio::test]
async fn a_view_runs_on_all_of_a_type_or_on_the_matches_of_a_search() {
    let (sandbox, folder) = (sandbox(&clinic()).await, tempfile::tempdir().unwrap());
    let view = View::from_json(r#"{"resource":"Patient","select":[{"column":[{"name":"id","path":"id"}]}]}"#).unwrap();
    let (client, out) = (sandbox.client(), folder.path().join("ids.ndjson"));
    assert_eq!(tokio::spawn(view.table().fetch(&client).write_file(out.clone())).await.unwrap().unwrap(), 2);
    view.table_of(&fhir_query!(search Patient where gender eq "male")).fetch(&client).write_file(&out).await.unwrap();
    assert_eq!(lines(&std::fs::read(&out).unwrap()), [json!({ "id": "b" })]);

    assert_says(view.table_of(&Observation::search()).fetch(&client).batches(), &["of Patient", "of Observation"]);
    assert_says(view.table_of(&Patient::search().elements(["gender"])).fetch(&client).batches(), &["`elements`"]);
}

#[tokio::test]
async fn a_warning_from_a_server_is_an_error_unless_it_is_heard() {
    let mut resources = clinic();
    resources[2]["valueQuantity"]["comparator"] = json!("<");
    let (sandbox, folder) = (sandbox(&resources).await, tempfile::tempdir().unwrap());
    let (table, out) =
        (fhir_query!(search Observation select valueQuantity.value).table(), folder.path().join("a.csv"));
    assert_says(
        table.fetch(&sandbox.client()).write_file(&out).await,
        &["Observation/1", "only a bound", "on_warning"],
    );
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);

    let (sender, warnings) = std::sync::mpsc::channel();
    let heard = table.fetch(&sandbox.client()).on_warning(move |warning| sender.send(warning).unwrap());
    assert_eq!((heard.write_file(&out).await.unwrap(), warnings.try_iter().count()), (2, 1));
}

#[test]
fn a_table_keeps_literal_fallbacks_and_required_fields_and_refuses_rust() {
    let records = Records::new(&clinic()[..2]);
    let table = fhir_query!(search Patient select family: name.family.first() or "?", active or false).table();
    assert_eq!(records.text(&table, TableFormat::Csv).unwrap(), "family,active\nNg,false\n?,false\n");
    assert_says(records.rows(&fhir_query!(search Patient select name.family!).table()), &["line 2", "has no value"]);
    let mapped = fhir_query!(search Patient select size: id => |id| id.len());
    assert_says(records.rows(&mapped.table()), &["`size`", "a closure"]);
    assert_says(records.rows(&Patient::search().table()), &["`select`"]);
}

#[test]
fn many_rows_come_in_several_batches_and_in_order() {
    let ids: Vec<String> = (0..20_000).map(|id| id.to_string()).collect();
    let records = Records::new(&Vec::from_iter(ids.iter().map(|id| json!({ "resourceType": "Patient", "id": id }))));
    let batches = fhir_query!(search Patient select id).table().read_ndjson_parallel(&records.file).batches().unwrap();
    let batches: Vec<_> = batches.map(Result::unwrap).collect();
    assert!(batches.len() > 1);
    assert!(batches.iter().flat_map(|batch| batch["id"].as_string::<i32>().iter().flatten()).eq(&ids));
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error_in_every_format() {
    use TableFormat::{Arrow, ArrowStream, Csv, Ndjson, Parquet};
    let (records, table) = (Records::new(&clinic()[..2]), fhir_query!(search Patient select id).table());
    for format in [Csv, Ndjson, Parquet, Arrow, ArrowStream] {
        let error = table.read_ndjson(&records.file).write_file_as(format, "/dev/full").unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Io);
        assert_says::<()>(Err(error), &["cannot write /dev/full: No space left"]);
    }
}

#[tokio::test]
async fn joins_and_subqueries_give_one_table_from_a_server_and_from_files() {
    let (sandbox, records) = (sandbox(&clinic()).await, Records::new(&clinic()));
    let latest = fhir_query! {
        search Patient sort _id
        select id, last: Observation.patient(where status eq "final" sort -_id).first() { id, valueQuantity.value }
    };
    let joined = fhir_query!(search Observation where _id eq "1" include patient select subject.ofType(Patient).gender);
    for (table, expected) in
        [(latest.table(), "id,last.id,last.value\na,2,61\nb,,\n"), (joined.table(), "gender\nfemale\n")]
    {
        let mut csv = Vec::new();
        table.fetch(&sandbox.client()).write(TableFormat::Csv, &mut csv).await.unwrap();
        assert_eq!(String::from_utf8(csv).unwrap(), expected);
        assert_eq!(records.text(&table, TableFormat::Csv).unwrap(), expected);
    }
}

#[test]
fn a_view_of_a_search_on_files_has_its_matches_and_resolves_its_includes() {
    let column = json!({ "name": "gender", "path": "subject.resolve().ofType(Patient).gender" });
    let view =
        View::from_json(json!({ "resource": "Observation", "select": [{ "column": [column] }] }).to_string()).unwrap();
    let search = fhir_query!(search Observation where value-quantity gt 60.5 include patient);
    let records = Records::new(&clinic());
    assert_eq!(records.rows(&view.table_of(&search)).unwrap(), [json!({ "gender": "female" })]);
    assert_says(records.rows(&view.table()), &["line 3", "this points at"]);
}

#[test]
fn a_choice_that_may_be_an_object_has_no_quotes_round_its_text() {
    let records = Records::new(&[
        json!({"resourceType": "Condition", "onsetDateTime": "2012-02-26"}),
        json!({"resourceType": "Condition", "onsetString": "=\"soon\""}),
        json!({"resourceType": "Condition", "onsetPeriod": {"start": "2012"}}),
    ]);
    let table = fhir_query!(search Condition select onset).table();
    let batch = table.read_ndjson(&records.file).batches().unwrap().next().unwrap().unwrap();
    assert!(batch["onset"].as_string::<i32>().iter().flatten().eq(["2012-02-26", "=\"soon\"", r#"{"start":"2012"}"#]));
    let csv = records.text(&table, TableFormat::Csv).unwrap();
    assert!(csv.lines().eq(["onset", "2012-02-26", r#""'=""soon""""#, r#""{""start"":""2012""}""#]), "{csv}");
}
