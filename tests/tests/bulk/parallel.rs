//! The parallel reader gives what the sequential one gives.

use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

use fhir_dsl::{NdjsonRows, fhir_query};
use fhir_dsl_tests::scripted::gzip;

use crate::ndjson::file;
use crate::stage::patients;

#[test]
fn rows_and_errors_come_in_the_files_order() {
    let mut random = fastrand::Rng::with_seed(3);
    let (mut files, mut expected) = (Vec::new(), Vec::new());
    for number in 0..6 {
        let mut text = String::new();
        for line in 1..=random.usize(..15_000) {
            let id = format!("{number}-{line}");
            let (written, row) = match random.u32(..3000) {
                0 => ("{oops\n".into(), Err(line)),
                1 => (patients(["x".repeat(300_000)]), Err(line)),
                _ => (patients([&id]), Ok(id)),
            };
            text += &written;
            expected.push(row);
        }
        files.push(if number % 2 == 0 { file(text.as_bytes()) } else { file(&gzip(text)[..]) });
    }
    let paths: Vec<_> = files.iter().map(|file| file.path()).collect();
    let search = fhir_query!(search Patient select id);
    for rows in [search.read_ndjson_parallel(&paths), search.read_ndjson(&paths)] {
        let line_of = |error: fhir_dsl::Error| {
            error.to_string().split(", line ").nth(1).unwrap().split(':').next().unwrap().parse().unwrap()
        };
        let rows: Vec<Result<String, usize>> =
            rows.max_line_size(1000).map(|row| row.map(|row| row.id).map_err(line_of)).collect();
        assert!(rows == expected);
    }
}

#[test]
fn a_panic_in_a_closure_reaches_the_caller_after_the_rows_before_it() {
    let file = file(patients(0..9000).as_bytes());
    let search = fhir_query!(search Patient select id => |id: String| assert_ne!(id, "8000"));
    let mut seen = 0;
    let read = AssertUnwindSafe(|| search.read_ndjson_parallel(file.path()).for_each(|_| seen += 1));
    assert!(panic::catch_unwind(read).is_err());
    assert!((6000..=8000).contains(&seen), "{seen}");
}

#[test]
fn dropping_the_rows_stops_the_work() {
    let threads = std::thread::available_parallelism().unwrap().get();
    let (file, decoded) = (file(patients(0..1000).as_bytes()), Arc::new(AtomicUsize::new(0)));
    let counter = Arc::clone(&decoded);
    let search = fhir_query!(search Patient select id => move |_| counter.fetch_add(1, SeqCst));
    let mut rows: NdjsonRows<_> = search.read_ndjson_parallel(vec![file.path(); threads * 100]);
    rows.next().unwrap().unwrap();
    drop((rows, search));
    while Arc::strong_count(&decoded) > 1 {
        std::thread::yield_now();
    }
    assert!(decoded.load(SeqCst) <= threads * 10_000);
}
