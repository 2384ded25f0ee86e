//! Folders as other tools write them, read by a search and seeded into the sandbox.

use std::path::Path;
use std::sync::mpsc;

use fhir_dsl::testing::Sandbox;
use fhir_dsl::{ErrorKind, Result, WarningKind, fhir_query};
use fhir_dsl_tests::scripted::gzip;
use serde_json::{Value, json};

use crate::{assert_says, folder, lines, patient, reading};

const LOG: &str =
    "{\"eventId\":\"kickoff\"}\n{\"eventId\":\"download\",\"eventDetail\":{\"resourceType\":\"Patient\"}}\n";

fn patients() -> String {
    lines(["ann", "bob"].map(patient))
}

fn readings() -> String {
    lines([reading("r1", "ann", "a", "2012"), reading("r2", "ann", "a", "2021"), reading("r3", "bob", "b", "2020")])
}

/// Checks the rows of [`patients`] and [`readings`] on files and on the sandbox, and gives the files that were passed over.
async fn check(folder: &Path) -> Result<Vec<String>> {
    let search = fhir_query!(search Patient sort _id select id, latest: Observation.patient(where code eq "a" sort -date).first().id);
    let expected = json!([{"id": "ann", "latest": "r2"}, {"id": "bob", "latest": null}]);
    let mut rows = search.read_ndjson(folder);
    assert_eq!(json!(rows.by_ref().collect::<Result<Vec<_>>>()?), expected);
    assert_eq!(json!(search.read_ndjson_parallel(folder).collect::<Result<Vec<_>>>()?), expected);
    assert_eq!(fhir_query!(search Patient select id).read_ndjson(folder).collect::<Result<Vec<_>>>()?.len(), 2);
    let with_b = fhir_query!(search Patient where has Observation.patient(code eq "b") select id).read_ndjson(folder);
    assert_eq!(json!(with_b.collect::<Result<Vec<_>>>()?), json!([{"id": "bob"}]));
    let sandbox = Sandbox::builder().ndjson(folder).start().await?;
    assert_eq!(json!(search.all(&sandbox.client()).await?.data), expected);
    assert_eq!(sandbox.skipped_files(), rows.skipped_files());
    Ok(rows.skipped_files().iter().map(|path| path.file_name().unwrap().to_str().unwrap().into()).collect())
}

#[tokio::test]
async fn a_files_type_comes_from_its_lines_and_a_log_is_reported() -> Result<()> {
    let manifest = format!("{:#}", json!({"transactionTime": "2024-01-01T00:00:00Z", "output": [{"type": "Patient"}]}));
    let files = [
        ("_1.Patient.ndjson", readings()),
        ("Observation/part-0.ndjson", patients()),
        ("log.ndjson", LOG.into()),
        ("manifest.json", manifest),
    ];
    let folder = folder(files.into_iter().chain([
        ("README.md", "# Data".into()),
        ("_SUCCESS", String::new()),
        ("_temporary/0.ndjson", patients()),
        ("empty.ndjson", String::new()),
    ]));
    assert_eq!(check(folder.path()).await?, ["README.md", "_temporary", "log.ndjson", "manifest.json"]);

    let (report, heard) = mpsc::channel();
    let rows = fhir_query!(search Patient select id)
        .read_ndjson(folder.path())
        .on_warning(move |it| report.send(it.kind()).unwrap());
    assert_eq!((rows.count(), heard.iter().collect::<Vec<_>>()), (2, vec![WarningKind::SkippedFile; 4]));
    Ok(())
}

#[tokio::test]
async fn files_as_people_save_them_give_the_same_rows() -> Result<()> {
    let utf16 = |text: String| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>();
    let alphabetical =
        |text: String| text.lines().map(|line| format!("{}\n", line.parse::<Value>().unwrap())).collect::<String>();
    let array =
        |text: String| format!("{:#}", Value::from_iter(text.lines().map(|line| line.parse::<Value>().unwrap())));
    let (first, rest) =
        readings().split_once('\n').map(|(first, rest)| (format!("{first}\n"), rest.to_owned())).unwrap();
    let forms: [[(&str, Vec<u8>); 2]; 6] = [
        [("p.ndjson.gz", gzip(patients())), ("o.jsonl", readings().into())],
        [
            ("p.NDJSON", utf16(patients().replace('\n', "\r\n\r\n"))),
            ("Observation", format!("\u{feff}\n{}", readings().trim_end()).into()),
        ],
        [
            ("p.json", alphabetical(patients()).into()),
            ("o.txt", readings().replace("\":", "\": ").replace(",\"", ", \"").into()),
        ],
        [("p.json", utf16(array(patients()))), ("o.json.gz", gzip(array(readings())))],
        // Each file starts with one type, and has the other further on.
        [
            ("a.ndjson", (lines([patient("ann")]) + &rest).into()),
            ("b.ndjson", (first + &lines([patient("bob")])).into()),
        ],
        [
            ("a.ndjson", (patients() + &readings()).into()),
            ("b.ndjson", lines([json!({"resourceType": "Device", "id": "d"})]).into()),
        ],
    ];
    for files in forms {
        assert!(check(folder(files).path()).await?.is_empty());
    }
    Ok(())
}

#[tokio::test]
async fn a_conditional_reference_finds_the_resource_with_that_identifier() -> Result<()> {
    let doctor = |id: &str, npi: &str| json!({"resourceType": "Practitioner", "id": id, "identifier": [{"system": "urn:npi", "value": npi}], "name": [{"family": id}]});
    let visit =
        |id: &str, who: Value| json!({"resourceType": "Encounter", "id": id, "participant": [{"individual": who}]});
    let visits = lines([
        visit("e1", json!({"reference": "Practitioner?identifier=urn:npi|7"})),
        visit("e2", json!({"reference": "Practitioner?identifier=urn:npi%7C8"})),
    ]);
    let folder = folder([
        ("e.ndjson", visits.replacen('=', "\\u003d", 1)),
        ("p.ndjson", lines([doctor("grey", "7"), doctor("rao", "8")])),
    ]);
    let sandbox = Sandbox::builder().ndjson(folder.path()).start().await?;
    macro_rules! assert_rows {
        ($expected:tt, $($query:tt)*) => {
            let search = fhir_query!($($query)*);
            assert_eq!(json!(search.read_ndjson(folder.path()).collect::<Result<Vec<_>>>()?), json!($expected));
            assert_eq!(json!(search.all(&sandbox.client()).await?.data), json!($expected));
        };
    }
    assert_rows!([{"family": "grey"}, {"family": "rao"}], search Encounter include practitioner select participant[0].individual.ofType(Practitioner).name[0].family);
    assert_rows!([{"id": "e1"}], search Encounter where practitioner eq "grey" select id);
    assert_rows!([{"id": "e2"}], search Encounter where practitioner:Practitioner.family eq "rao" select id);
    assert_rows!([{"id": ["e1"]}, {"id": ["e2"]}], search Practitioner select id: Encounter.practitioner().id);

    let logical = lines([doctor("grey", "7"), visit("e3", json!({"identifier": {"system": "urn:npi", "value": "7"}}))]);
    let search = fhir_query!(search Encounter include participant select participant[0].individual.ofType(Practitioner).name[0].family);
    assert_eq!(
        search.read_ndjson(crate::folder([("all.ndjson", logical)]).path()).next().unwrap()?.family.as_deref(),
        Some("grey")
    );
    Ok(())
}

#[tokio::test]
async fn a_folder_of_transaction_bundles_gives_the_rows_of_their_resources() -> Result<()> {
    let bundle = |who: &str| {
        let own = readings()
            .lines()
            .filter(|line| line.contains(who))
            .map(|line| line.replace("Patient/", "urn:uuid:").parse().unwrap())
            .collect::<Vec<Value>>();
        let clinic = json!({"resourceType": "Organization", "id": "clinic"});
        let entry = |it: Value| json!({"fullUrl": format!("urn:uuid:{}", it["id"].as_str().unwrap()), "request": {"method": "POST", "url": it["resourceType"]}, "resource": it});
        json!({"resourceType": "Bundle", "type": "transaction", "entry": Vec::from_iter([patient(who), clinic].into_iter().chain(own).map(entry))})
    };
    let folder = folder([("Ann.json", format!("{:#}", bundle("ann"))), ("Bob.json", bundle("bob").to_string())]);
    assert!(check(folder.path()).await?.is_empty());
    assert_eq!(fhir_query!(search Organization select id).read_ndjson(folder.path()).count(), 1);
    Ok(())
}

#[test]
fn a_field_that_is_a_whole_resource_has_all_of_its_elements() -> Result<()> {
    let folder = folder([("p.ndjson", patients()), ("o.ndjson", readings())]);
    let search = fhir_query!(search Patient limit 1 select id, all: Observation.patient(limit 1) { id }, first: Observation.patient().first());
    assert_eq!(json!(search.read_ndjson(folder.path()).next().unwrap()?.first), reading("r1", "ann", "a", "2012"));
    Ok(())
}

#[test]
fn a_reference_that_cannot_be_followed_never_drops_a_resource_in_silence() {
    let subjects = ["urn:uuid:ann", "ann", "Patient?identifier=urn:m|7", "https://example.org/fhir/Patient/ann"]
        .map(|it| json!({"reference": it}));
    for subject in subjects {
        let mut lost = reading("r1", "", "a", "2020");
        lost["subject"] = subject.clone();
        let folder = folder([("p.ndjson", patients()), ("o.ndjson", lines([lost]))]);
        macro_rules! assert_doubted {
            ($($query:tt)*) => {
                let search = fhir_query!($($query)*);
                assert!(search.read_ndjson(folder.path()).any(|row| row.is_err()), "{subject}: {search:?}");
                let (report, heard) = mpsc::channel();
                assert!(search.read_ndjson(folder.path()).on_warning(move |it| report.send(it.kind()).unwrap()).all(|row| row.is_ok()));
                assert_eq!(heard.iter().collect::<Vec<_>>(), [WarningKind::UnresolvedReference], "{subject}: {search:?}");
            };
        }
        assert_doubted!(search Patient select n: Observation.patient().count());
        assert_doubted!(search Patient revinclude Observation.subject select n: Observation.subject.count());
        assert_doubted!(search Patient where has Observation.patient(code eq "a"));
        assert_doubted!(search Observation where patient:Patient._id eq "ann");
        assert_doubted!(search Observation where patient eq "Patient/ann");
    }
    for line in [
        r#"{"resourceType":"Observation","id":"r","subject":"Patient/ann"}"#,
        r#"{"resourceType":"observation","id":"r"}"#,
    ] {
        let folder = folder([("all.ndjson", patients() + &readings() + line)]);
        assert!(
            fhir_query!(search Patient select n: Observation.patient().count())
                .read_ndjson(folder.path())
                .any(|row| row.is_err()),
            "{line}"
        );
    }
}

#[test]
fn a_type_that_the_search_needs_and_the_folder_lacks_is_an_error() {
    let folder = folder([("o.ndjson", readings())]);
    let path = folder.path();
    let errors = [
        (fhir_query!(search Patient select id).read_ndjson(path).find_map(Result::err), "Patient"),
        (
            fhir_query!(search Observation where patient:Patient.family eq "x").read_ndjson(path).find_map(Result::err),
            "Patient",
        ),
        (
            fhir_query!(search Observation include patient select subject.ofType(Patient).gender)
                .read_ndjson(path)
                .find_map(Result::err),
            "Patient",
        ),
        (
            fhir_query!(search Observation where has DiagnosticReport.result(status eq "final"))
                .read_ndjson(path)
                .find_map(Result::err),
            "DiagnosticReport",
        ),
        (
            fhir_query!(search Observation select n: DiagnosticReport.result().count())
                .read_ndjson(path)
                .find_map(Result::err),
            "DiagnosticReport",
        ),
    ];
    for (error, name) in errors {
        assert_says(&error.unwrap(), &format!("the search needs {name}, and the files hold none"));
    }
}

#[test]
fn a_join_takes_the_latest_copy_and_so_can_the_matches() -> Result<()> {
    let copy = |id: &str, gender: &str, meta: Value| json!({"resourceType": "Patient", "id": id, "gender": gender, "meta": meta});
    let folder = folder([
        (
            "1.ndjson",
            lines([copy("ann", "female", json!({"versionId": "10"})), copy("bob", "unknown", json!(null))])
                + &readings(),
        ),
        (
            "2.ndjson",
            lines([
                copy("ann", "unknown", json!({"versionId": "9"})),
                copy("bob", "male", json!(null)),
                reading("r2", "ann", "b", "2021"),
            ]),
        ),
    ]);
    let path = folder.path();
    let joined = fhir_query!(search Observation include patient select id, subject.ofType(Patient).gender);
    let expected =
        json!([{"id": "r1", "gender": "female"}, {"id": "r3", "gender": "male"}, {"id": "r2", "gender": "female"}]);
    assert_eq!(json!(joined.read_ndjson(path).latest_only().collect::<Result<Vec<_>>>()?), expected);
    let unknown = fhir_query!(search Patient where gender eq "unknown" select id);
    assert_eq!((unknown.read_ndjson(path).count(), unknown.read_ndjson(path).latest_only().count()), (2, 0));
    assert_eq!(fhir_query!(search Observation where patient:Patient.gender eq "unknown").read_ndjson(path).count(), 0);
    let coded = fhir_query!(search Patient select id: Observation.patient(where code eq "a").id)
        .read_ndjson(path)
        .next()
        .unwrap()?;
    assert_eq!(coded.id, ["r1"]);
    Ok(())
}

#[test]
fn a_damaged_line_is_never_passed_over_in_silence() {
    // It is cut just after a closing brace, and before the code that a filter looks for.
    let cut =
        lines([reading("r1", "ann", "a", "2012")]) + "{\"resourceType\":\"Observation\",\"id\":\"r2\",\"meta\":{}\n";
    let cut = cut + &lines([reading("r3", "bob", "b", "2020")]);
    let folder = folder([("o.ndjson", cut), ("p.ndjson", patients())]);
    let error =
        fhir_query!(search Observation where code eq "zz9").read_ndjson(folder.path()).next().unwrap().unwrap_err();
    assert_says(&error, "o.ndjson, line 2: ");

    let counts = fhir_query!(search Patient select n: Observation.patient().count());
    let rows: Vec<_> = counts.read_ndjson(folder.path()).collect();
    let [Err(error)] = &rows[..] else { panic!("{rows:?}") };
    assert_eq!(error.kind(), ErrorKind::Decode);
    let (report, heard) = mpsc::channel();
    let rows = counts.skip_bad_rows().read_ndjson(folder.path()).on_warning(move |it| report.send(it.kind()).unwrap());
    assert_eq!(rows.map(|row| row.unwrap().n).collect::<Vec<_>>(), [1, 1]);
    assert_eq!(heard.iter().collect::<Vec<_>>(), [WarningKind::SkippedRow]);
}

#[test]
fn saved_pages_of_a_search_need_their_last_page() {
    let page = |id: &str, relation: &str| {
        json!({"resourceType": "Bundle", "type": "searchset", "link": [{"relation": relation, "url": "Patient?p=2"}],
            "entry": [{"resource": {"resourceType": "Patient", "id": id}}]})
    };
    let (first, last, ids) = (page("ann", "next"), page("bob", "previous"), fhir_query!(search Patient select id));
    for text in [format!("{first}\n\n"), format!("{first:#}")] {
        let cut = folder([("1.json", text.clone())]);
        let error = ids.read_ndjson(cut.path()).next().unwrap().unwrap_err();
        assert!(error.to_string().contains("1.json is a page of a longer search"), "{error}");
        let (report, heard) = mpsc::channel();
        assert_eq!(
            ids.read_ndjson(cut.path()).on_warning(move |it| report.send(it.kind()).unwrap()).flatten().count(),
            1
        );
        assert_eq!(heard.iter().collect::<Vec<_>>(), [WarningKind::ShortOfTotal]);

        let whole = folder([("1.json", text), ("2.json", last.to_string())]);
        assert_eq!(ids.read_ndjson(whole.path()).flatten().count(), 2);
    }
    let together = folder([("pages.ndjson", format!("{first}\n{last}\n"))]);
    assert_eq!(ids.read_ndjson(together.path()).flatten().count(), 2);
}

#[test]
fn a_file_whose_only_resource_is_malformed_is_an_error_and_not_passed_over() {
    for text in
        [r#"{"resourceType": "Patient", "id": "x",}"#, "{\n  \"resourceType\": \"Patient\",\n  \"id\": \"x\",\n}"]
    {
        let folder = folder([("a.ndjson", patients()), ("b.json", text.to_owned())]);
        let error = fhir_query!(search Patient select id).read_ndjson(folder.path()).find_map(Result::err).expect(text);
        assert!(error.to_string().contains("b.json"), "{error}");
    }
}
