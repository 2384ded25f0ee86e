//! Killing the process that downloads.

use std::collections::BTreeMap;
use std::process::{Command, Stdio};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::time::Duration;

use fhir_dsl::r4::Patient;
use fhir_dsl::{Client, ExportFiles};
use fhir_dsl_tests::scripted::{Reply, gzip};
use serde_json::json;

use crate::stage::*;

const NAME: &str = "kills::a_download_killed_at_50_random_points_resumes_to_the_same_files";
const OUTCOME: &str =
    "{\"resourceType\":\"OperationOutcome\",\"issue\":[{\"severity\":\"warning\",\"code\":\"value\"}]}\n";

#[tokio::test(flavor = "multi_thread", worker_threads = 2)]
async fn a_download_killed_at_50_random_points_resumes_to_the_same_files() {
    // The test runs itself again as the process to kill.
    if let (Ok(url), Some(folder)) = (std::env::var("EXPORT_FROM"), std::env::var_os("EXPORT_TO")) {
        Client::new(url).unwrap().export().download(folder).await.unwrap();
        return;
    }
    let expected = [
        ("out/Patient.000.ndjson", patients(0..3000)),
        ("out/Patient.001.ndjson", patients(3000..6000)),
        ("out/Patient.002.ndjson", patients(6000..9000)),
        ("out/error/OperationOutcome.000.ndjson", OUTCOME.into()),
    ];
    let expected = expected.map(|(name, text)| (name.to_owned(), text.into_bytes()));
    let served = [expected[0].1.clone(), gzip(&expected[1].1), expected[2].1.clone()];
    let mut files = manifest(&["{origin}/0", "{origin}/1", "{origin}/2"], false);
    files["error"] = json!([{"type": "OperationOutcome", "url": "{origin}/3"}]);

    let (mut random, mut states) = (fastrand::Rng::with_seed(10), BTreeMap::<&str, u32>::new());
    for _ in 0..50 {
        // The kill comes a moment after this request. If that is for a file, the file mostly stops in the middle.
        let (fatal, percent) = (
            random.choice([1, 2, 3, 3, 3, 4, 4, 4, 5, 6, 6, 7]).unwrap(),
            (random.u8(..3) > 0).then(|| random.usize(1..100)),
        );
        let (asked, served) = (AtomicUsize::new(2), Arc::new(served.clone()));
        let server = exporting(files.clone(), move |request| {
            let stall = percent.filter(|_| asked.fetch_add(1, SeqCst) + 1 == fatal);
            let cut = |reply: Reply, length: usize| {
                stall.map_or(reply.clone(), |percent| reply.stall(length * percent / 100))
            };
            match request.path() {
                "/0" => cut(ranged(request, "\"a\"", &served[0]), served[0].len()),
                "/1" => cut(ranged(request, "\"b\"", &served[1]).header("Content-Encoding", "gzip"), served[1].len()),
                "/2" => cut(ndjson(served[2].clone()), served[2].len()),
                _ => ndjson(OUTCOME),
            }
        })
        .await;
        let folder = Folder::new();
        let mut child = Command::new(std::env::current_exe().unwrap());
        child.args(["--exact", NAME]).env("EXPORT_FROM", server.url()).env("EXPORT_TO", &folder.path);
        let mut child = child.stdout(Stdio::null()).spawn().unwrap();
        while server.lines().len() < fatal && child.try_wait().unwrap().is_none() {
            std::thread::sleep(Duration::from_micros(200));
        }
        let longest = if percent.is_some() { 20_000 } else { 4_000 };
        std::thread::sleep(Duration::from_micros(random.u64(..longest)));
        child.kill().unwrap();
        child.wait().unwrap();

        let has_everything = |folder: &Folder| {
            let contents = folder.contents();
            expected.iter().all(|(name, bytes)| contents.get(name) == Some(bytes))
        };
        let (was_complete, was_saved) =
            (ExportFiles::open(&folder.path).is_ok(), folder.path.join("_unfinished/job.json").exists());
        if was_complete {
            assert!(has_everything(&folder));
        } else {
            let rows: Vec<_> = Patient::search().read_ndjson(&folder.path).collect();
            assert!(matches!(rows[..], [Err(_)]));
        }

        // A request of the dead process may still be on its way, and would take the resumed one's turn to stall.
        let client = Client::builder(server.url()).timeout(Duration::from_secs(5)).build().unwrap();
        client.export().download(&folder.path).await.unwrap();
        assert!(has_everything(&folder));
        assert_eq!(folder.names().len(), expected.len() + 1, "{:?}", folder.names());
        ExportFiles::open(&folder.path).unwrap();
        if was_saved || was_complete {
            assert_eq!(requests_to(&server, "/fhir/$export").len(), 1);
        }
        let state = match (was_complete, was_saved) {
            (true, _) => "after the manifest",
            (_, false) => "before the job was saved",
            _ if server.requests().iter().any(|request| request.header("range").is_some()) => {
                "inside a file that resumed"
            }
            _ => "elsewhere",
        };
        *states.entry(state).or_default() += 1;
    }
    eprintln!("the kills fell: {states:?}");
}
