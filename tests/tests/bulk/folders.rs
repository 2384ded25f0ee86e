//! From a server's manifest to a folder, and opening that again.

use std::fs;
use std::time::Duration;

use fhir_dsl::r4::{Observation, Patient, Practitioner};
use fhir_dsl::testing::Sandbox;
use fhir_dsl::{ErrorKind, ExportFiles, Severity, fhir_query};
use fhir_dsl_tests::scripted::{Reply, Scripted};
use serde_json::json;

use crate::stage::*;

#[tokio::test(start_paused = true)]
async fn errors_and_deletions_go_in_subfolders_and_are_reported() {
    for errors in ["error", "outcome"] {
        let files = json!({
            "transactionTime": TIME,
            "output": [{"type": "Patient", "url": "{origin}/p"}],
            errors: [{"type": "OperationOutcome", "url": "{origin}/e"}],
            "deleted": [{"type": "Bundle", "url": "{origin}/d"}],
        });
        let server = exporting(files, |request| match request.path() {
            "/e" => ndjson(r#"{"resourceType":"OperationOutcome","issue":[{"severity":"warning","code":"incomplete"}]}"#),
            "/d" => ndjson(r#"{"resourceType":"Bundle","type":"transaction","entry":[{"request":{"method":"DELETE","url":"Patient/9"}}]}"#),
            _ => ndjson(patients([1])),
        })
        .await;
        let folder = Folder::new();
        folder.download(&server).await.unwrap();
        let names =
            ["Patient.000.ndjson", "deleted/Bundle.000.ndjson", "error/OperationOutcome.000.ndjson", "manifest.json"];
        assert_eq!(folder.names(), names.map(|name| format!("out/{name}")));

        let files = ExportFiles::open(&folder.path).unwrap();
        assert_eq!((files.transaction_time().as_str(), files.resource_types()), (TIME, vec!["Patient"]));
        let (issues, deletions) = (files.issues().unwrap(), files.deletions().unwrap());
        assert_eq!(
            issues.iter().map(|issue| (issue.severity, &*issue.code)).collect::<Vec<_>>(),
            [(Severity::Warning, "incomplete")]
        );
        assert_eq!(
            deletions.iter().map(|gone| (&*gone.resource_type, &*gone.id)).collect::<Vec<_>>(),
            [("Patient", "9")]
        );
        assert_eq!(requests_to(&server, "/p")[0].header("authorization"), None);
    }
}

#[tokio::test(start_paused = true)]
async fn an_empty_export_is_complete_and_has_no_rows() {
    for files in [manifest(&[], true), json!({"transactionTime": TIME})] {
        let (server, folder) = (exporting(files, |_| Reply::status(404)).await, Folder::new());
        let files = folder.download(&server).await.unwrap();
        assert!(files.of::<Observation>().paths().unwrap().is_empty() && files.issues().unwrap().is_empty());
        assert_eq!(Observation::search().read_ndjson(&folder.path).count(), 0);
    }
}

#[tokio::test(start_paused = true)]
async fn what_is_not_a_whole_manifest_is_never_an_empty_export() {
    let paged = json!({"transactionTime": TIME, "output": [], "link": [{"relation": "next", "url": "{base}/more"}]});
    let no_url = json!({"transactionTime": TIME, "output": [{"type": "Patient"}]});
    for reply in [
        Reply::ok("{}"),
        Reply::status(200),
        Reply::outcome(200, "exception", "x"),
        Reply::ok(paged),
        Reply::ok(no_url),
    ] {
        let server = Scripted::replying([accepted(), reply]).await;
        assert_eq!(Folder::new().download(&server).await.unwrap_err().kind(), ErrorKind::UnexpectedResponse);
    }
}

#[tokio::test(start_paused = true)]
async fn a_type_that_is_a_path_is_refused_and_nothing_is_written_outside() {
    for name in ["../Patient", "Patient/../../x", "..", "P\\..\\..\\x", "C:x", ""] {
        let files = json!({"transactionTime": TIME, "output": [{"type": name, "url": "{origin}/a"}]});
        let (server, folder) = (exporting(files, |_| ndjson(patients([1]))).await, Folder::new());
        assert_says(
            &folder.download(&server).await.unwrap_err(),
            "output[0].type: expected the name of a resource type",
        );
        assert_eq!(folder.names(), ["out/_unfinished/job.json", "out/_unfinished/lock"]);
    }
}

#[tokio::test(start_paused = true)]
async fn a_url_never_names_a_file_on_disk() {
    let files = manifest(&["{origin}/a/../../../x.ndjson", "../../y", "{origin}/%2e%2e%2fz?name=../z"], false);
    let server =
        exporting(files, |_| ndjson(patients([1])).header("Content-Disposition", "attachment; filename=../w")).await;
    let folder = Folder::new();
    folder.download(&server).await.unwrap();
    assert_eq!(
        folder.names(),
        ["out/Patient.000.ndjson", "out/Patient.001.ndjson", "out/Patient.002.ndjson", "out/manifest.json"]
    );

    let local = folder.path.join("Patient.000.ndjson");
    let server = exporting(manifest(&[&format!("file://{}", local.display())], false), |_| Reply::status(404)).await;
    assert_says(&Folder::new().download(&server).await.unwrap_err(), "https://");
}

#[tokio::test(start_paused = true)]
async fn a_resource_that_comes_twice_is_kept_twice() {
    let server = exporting(manifest(&["{origin}/a", "{origin}/b"], false), |_| ndjson(patients([1, 1]))).await;
    let folder = Folder::new();
    let files = folder.download(&server).await.unwrap();
    let rows = fhir_query!(search Patient select id).read_ndjson(files.of::<Patient>());
    assert_eq!(rows.map(|row| row.unwrap().id).collect::<Vec<_>>(), ["1"; 4]);
}

#[tokio::test(start_paused = true)]
async fn a_folder_belongs_to_one_export() {
    let mut replies = [Reply::status(500), ndjson(patients([1]))].into_iter();
    let (server, folder) = (one_file(move |_| replies.next().unwrap()).await, Folder::new());
    let other = client(&server).export().patients();
    folder.download(&server).await.unwrap_err();
    assert_says(&other.download(&folder.path).await.unwrap_err(), "another export, which is unfinished");
    folder.download(&server).await.unwrap();

    let (sent, contents) = (server.lines().len(), folder.contents());
    assert_says(&other.download(&folder.path).await.unwrap_err(), "another export, which is complete");
    assert_eq!(folder.download(&server).await.unwrap().of::<Patient>().paths().unwrap().len(), 1);
    other.cancel(&folder.path).await.unwrap();
    assert_says(&other.download(folder.parent.path()).await.unwrap_err(), "a folder of its own");
    assert_eq!((server.lines().len(), folder.contents()), (sent, contents));
}

#[tokio::test(start_paused = true)]
async fn a_users_own_subfolder_is_never_taken_for_an_unfinished_export() {
    let (server, folder) = (Scripted::replying([]).await, Folder::new());
    fs::create_dir_all(folder.path.join("_unfinished")).unwrap();
    fs::write(folder.path.join("_unfinished/thesis.txt"), "draft").unwrap();
    assert_says(&folder.download(&server).await.unwrap_err(), "a folder of its own");
    server.client().export().cancel(&folder.path).await.unwrap();
    assert_eq!(folder.names(), ["out/_unfinished/thesis.txt"]);
}

#[tokio::test]
async fn two_downloads_cannot_share_a_folder() {
    let (server, folder) = (Scripted::replying([accepted(), Reply::hang()]).await, Folder::new());
    let first = tokio::spawn(server.client().export().download(folder.path.clone()));
    while server.lines().len() < 2 {
        tokio::time::sleep(Duration::from_millis(5)).await;
    }
    assert_says(&folder.download(&server).await.unwrap_err(), "another download");
    first.abort();
}

#[tokio::test]
async fn the_same_download_twice_at_once_gives_both_the_files() {
    let sandbox = Sandbox::builder().json(patients([1, 2])).start().await.unwrap();
    let export = sandbox.client().export();
    for _ in 0..20 {
        let folder = Folder::new();
        let (first, second) = tokio::join!(export.download(&folder.path), export.download(&folder.path));
        for files in [first, second] {
            assert_eq!(files.unwrap().resource_types(), ["Patient"]);
        }
        assert_eq!(folder.names(), ["out/Patient.000.ndjson", "out/manifest.json"]);
    }
}

#[tokio::test(start_paused = true)]
async fn a_folder_that_has_changed_or_is_of_a_later_format_does_not_open() {
    let (server, folder) = (one_file(|_| ndjson(patients([1, 2]))).await, Folder::new());
    folder.download(&server).await.unwrap();
    let (path, written) = (folder.path.join("manifest.json"), folder.text("manifest.json"));
    let assert_refused = |words| assert_says(&ExportFiles::open(&folder.path).unwrap_err(), words);

    fs::write(&path, written.replace("\"formatVersion\": 1", "\"formatVersion\": 2")).unwrap();
    assert_refused("format version 2");
    fs::write(&path, written.replace("\"Patient\"", "\"../Patient\"")).unwrap();
    assert_refused("resource type");
    fs::write(&path, format!("\u{feff}{}", written.replace('\n', "\r\n"))).unwrap();
    ExportFiles::open(&folder.path).unwrap();
    fs::write(folder.path.join("Patient.000.ndjson"), patients([1])).unwrap();
    assert_refused("has 36 bytes, and had 72");
    fs::remove_file(folder.path.join("Patient.000.ndjson")).unwrap();
    assert_refused("Patient.000.ndjson");
}

#[cfg(target_os = "linux")]
#[tokio::test(start_paused = true)]
async fn a_full_disk_is_a_clear_error_and_the_download_resumes() {
    let mut replies = [Reply::status(500), ndjson(patients([1])), ndjson(patients([1]))].into_iter();
    let (server, folder) = (one_file(move |_| replies.next().unwrap()).await, Folder::new());
    folder.download(&server).await.unwrap_err();
    // Every write to this device fails as on a full disk.
    let part = folder.path.join("_unfinished/output.Patient.000.part");
    std::os::unix::fs::symlink("/dev/full", &part).unwrap();

    let error = folder.download(&server).await.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Io);
    assert_says(&error, &format!("cannot write {}: the disk is full", part.display()));
    assert_says(&ExportFiles::open(&folder.path).unwrap_err(), "unfinished");

    fs::remove_file(part).unwrap();
    folder.download(&server).await.unwrap();
    assert_eq!(folder.text("Patient.000.ndjson"), patients([1]));
}

#[tokio::test(start_paused = true)]
async fn a_type_that_was_not_asked_for_or_may_have_failed_is_an_error() {
    let (server, folder) = (one_file(|_| ndjson(patients([1]))).await, Folder::new());
    client(&server).export().resource_type::<Patient>().download(&folder.path).await.unwrap();
    assert_says(&Observation::search().read_ndjson(&folder.path).next().unwrap().unwrap_err(), "did not ask");

    let files = json!({"transactionTime": TIME, "error": [{"type": "OperationOutcome", "url": "{origin}/e"}]});
    let outcome = r#"{"resourceType":"OperationOutcome","issue":[{"severity":"error","code":"exception"}]}"#;
    let (server, folder) = (exporting(files, move |_| ndjson(outcome)).await, Folder::new());
    folder.download(&server).await.unwrap();
    assert_says(&Observation::search().read_ndjson(&folder.path).next().unwrap().unwrap_err(), "reported a failure");
}

#[tokio::test]
async fn an_export_of_patients_does_not_say_that_there_are_no_practitioners() {
    let sandbox = Sandbox::builder().json(patients([1]) + r#"{"resourceType":"Group","id":"g"}"#);
    let sandbox = sandbox.start().await.unwrap();
    let export = sandbox.client().export();
    for (export, is_of_patients) in
        [(export.clone().patients(), true), (export.clone().group("g"), true), (export, false)]
    {
        let folder = Folder::new();
        let files = export.download(&folder.path).await.unwrap();
        let rows: Vec<_> = Practitioner::search().read_ndjson(&folder.path).collect();
        if is_of_patients {
            let [Err(error)] = &rows[..] else { panic!("{rows:?}") };
            assert_says(error, "outside the Patient compartment");
        } else {
            assert!(rows.is_empty());
        }
        assert_eq!(files.of::<Practitioner>().paths().is_err(), is_of_patients);
        assert!(files.of::<Observation>().paths().unwrap().is_empty());
    }
}

#[tokio::test(start_paused = true)]
async fn an_export_of_two_levels_is_refused() {
    let (server, folder) = (one_file(|_| ndjson(patients([1]))).await, Folder::new());
    let export = client(&server).export().group("g");
    for export in [export.clone().patients(), export.group("h")] {
        assert_eq!(export.download(&folder.path).await.unwrap_err().kind(), ErrorKind::InvalidQuery);
    }
    assert!(server.requests().is_empty());
}

#[tokio::test(start_paused = true)]
async fn the_files_of_a_type_never_give_too_few_rows_quietly() {
    let (server, folder) = (one_file(|_| ndjson(patients([1, 2]))).await, Folder::new());
    let files = client(&server).export().resource_type::<Patient>().download(&folder.path).await.unwrap();
    let only_error = |mut rows: fhir_dsl::NdjsonRows<Observation>| {
        let error = rows.next().unwrap().unwrap_err();
        assert!(rows.next().is_none());
        error
    };
    assert_says(&only_error(Observation::search().read_ndjson(files.of::<Observation>())), "did not ask");
    assert_says(&only_error(Observation::search().read_ndjson(files.of::<Patient>())), "those of Patient");

    // Cut at the end of a line, so that what is left is sound.
    fs::write(&files.of::<Patient>().paths().unwrap()[0], patients([1])).unwrap();
    let error = Patient::search().read_ndjson(files.of::<Patient>()).next().unwrap().unwrap_err();
    assert_says(&error, "when it was downloaded");
}

#[cfg(unix)]
#[tokio::test(start_paused = true)]
async fn only_the_owner_can_read_the_links_and_the_records() {
    use std::os::unix::fs::PermissionsExt;

    let mut replies = [ndjson(patients([1])), Reply::status(500), ndjson(patients([2]))].into_iter();
    let files = manifest(&["{origin}/a?sig=1", "{origin}/b?sig=1"], false);
    let (server, folder) = (exporting(files, move |_| replies.next().unwrap()).await, Folder::new());
    let assert_private = |subfolders: &[&str]| {
        for name in folder.names().iter().map(String::as_str).chain(subfolders.iter().copied()) {
            let mode = fs::metadata(folder.parent.path().join(name)).unwrap().permissions().mode();
            assert_eq!(mode & 0o077, 0, "{name} has the mode {mode:o}");
        }
    };
    folder.download(&server).await.unwrap_err();
    assert!(folder.names().contains(&"out/_unfinished/job.json".to_owned()));
    assert_private(&["out", "out/_unfinished"]);
    folder.download(&server).await.unwrap();
    assert_private(&["out"]);
}
