//! How much of the store a search reads, which no response shows.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use fhir_dsl_core::json::Document;
use fhir_dsl_core::matching::{Context, Criteria, IndexSpec, KeyRange, MatchErrorKind, Record, Records, Result};

use crate::database::Database;
use crate::json::Json;
use crate::store::Store;

/// Counts each record that the store gives out or indexes.
struct Counted<'a>(&'a Store, &'a AtomicUsize);

impl Records for Counted<'_> {
    fn resource_types(&self) -> Vec<&'static str> {
        self.0.resource_types()
    }

    fn all(&self, kind: &str) -> Result<Vec<Record<'_>>> {
        self.0.all(kind).inspect(|all| _ = self.1.fetch_add(all.len(), Relaxed))
    }

    fn get(&self, kind: &str, id: &str, version: Option<&str>) -> Result<Option<Record<'_>>> {
        self.0.get(kind, id, version)
    }

    fn find(&self, spec: IndexSpec<'_>, range: KeyRange, limit: usize) -> Result<Vec<Record<'_>>> {
        let keys = |record: Record<'_>| (spec.keys)(record).inspect(|_| _ = self.1.fetch_add(1, Relaxed));
        let found = self.0.find(IndexSpec { keys: &keys, ..spec }, range, limit);
        found.inspect(|found| _ = self.1.fetch_add(found.len(), Relaxed))
    }
}

#[test]
fn a_condition_between_writes_reads_a_bounded_number_of_records() {
    const WRITES: usize = 200;
    let patient = r##"{"name":[{"family":"Né#"}],"gender":"male","birthDate":"#","identifier":[{"value":"#"}]}"##;
    let reading = r##"{"subject":{"reference":"Patient/#"},"valueQuantity":{"value":#},"meta":{"source":"urn:#"}}"##;
    for (kind, condition) in [
        ("Patient", "family=ne#"),
        ("Patient", "name:exact=Né#"),
        ("Patient", "gender=male&identifier=#"),
        ("Patient", "birthdate=#"),
        ("Observation", "subject=Patient/#"),
        ("Observation", "subject.identifier=#"),
        ("Observation", "value-quantity=#"),
        ("Observation", "_source=urn:#"),
    ] {
        let (mut db, work) = (Database::new(&fhir_dsl_schema::R4, String::new(), 1), AtomicUsize::new(0));
        for id in (1000..).take(WRITES).map(|number: usize| number.to_string()) {
            let (condition, before) = (condition.replace('#', &id), db.store.log().len());
            let filters: Vec<_> = condition.split('&').filter_map(|filter| filter.split_once('=')).collect();
            let assert_matches = |db: &Database, count: usize| {
                let cx = Context { records: &Counted(&db.store, &work), ..db.context() };
                let criteria = Criteria::parse(cx, kind, &filters).unwrap();
                let found = cx.candidates(kind, &filters).unwrap().into_iter();
                assert_eq!(found.filter(|record| criteria.matches(*record).unwrap()).count(), count, "{condition}");
            };
            for is_undone in [true, false] {
                assert_matches(&db, 0);
                for (kind, text) in [("Patient", patient), ("Observation", reading)] {
                    assert!(db.store.seed(kind, &id, Json::parse(&text.replace('#', &id)).unwrap()).is_ok());
                }
                assert_matches(&db, 1);
                db.store.roll_back(if is_undone { before } else { before + 2 });
            }
        }
        assert!(work.load(Relaxed) < 50 * WRITES, "{condition}: {work:?}");
    }
}

#[test]
fn criteria_test_a_record_of_no_set_on_any_thread_and_report_malformed_json() {
    let (db, work) = (Database::new(&fhir_dsl_schema::R4, String::new(), 1), AtomicUsize::new(0));
    let cx = Context { records: &Counted(&db.store, &work), ..db.context() };
    let criteria = Criteria::parse(cx, "Observation", &[("code", "a"), ("subject.active", "true")]).unwrap();
    let test = move |code: &str, active: bool| {
        let patient = format!(r#"{{"resourceType":"Patient","id":"p","active":{active}}}"#);
        let line =
            format!(r##"{{"contained":[{patient}],"subject":{{"reference":"#p"}},"code":{{"coding":[{{{code}}}]}}}}"##);
        let document = Document::parse(line, 9).unwrap();
        criteria.matches(Record::new("Observation", document.root(), 0)).map_err(|error| error.kind)
    };
    let cases = [(r#""code":"a""#, true), (r#""code":"a""#, false), (r#""code":"b""#, true), (r#""code" "a""#, true)];
    let results =
        std::thread::scope(|scope| scope.spawn(move || cases.map(|(code, active)| test(code, active))).join());
    assert_eq!(
        (results.unwrap(), work.load(Relaxed)),
        ([Ok(true), Ok(false), Ok(false), Err(MatchErrorKind::Json)], 0)
    );
}
