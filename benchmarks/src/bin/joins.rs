//! Pages on which many rows share one large target, and pages that could exhaust memory.
//!
//! The first part gives the time of a page ten times as large. The second runs under a limit of 2 GB.

use std::time::Instant;

use anyhow::{Result, ensure};
use fhir_dsl::r4::Patient;
use fhir_dsl::{ErrorKind, Search, fhir_query};
use fhir_dsl_benchmarks::timing::{best, contender};
use nix::sys::resource::{Resource, UsageWho, getrusage, setrlimit};
use serde_json::{Value, json};

const MEMORY_LIMIT: u64 = 2_000_000_000;

fn page(matches: impl IntoIterator<Item = Value>, included: impl IntoIterator<Item = Value>) -> String {
    let entry = |mode| move |resource| json!({"resource": resource, "search": {"mode": mode}});
    let entries: Vec<Value> =
        matches.into_iter().map(entry("match")).chain(included.into_iter().map(entry("include"))).collect();
    json!({"resourceType": "Bundle", "type": "searchset", "entry": entries}).to_string()
}

fn about(resource_type: &'static str, subject: &'static str, count: usize) -> impl Iterator<Item = Value> {
    (0..count)
        .map(move |id| json!({"resourceType": resource_type, "id": id.to_string(), "subject": {"reference": subject}}))
}

fn growth<R: fhir_dsl::Resource, Row, Inc>(
    name: &str,
    search: &Search<R, Row, Inc>,
    page_of: fn(usize) -> String,
) -> Result<()> {
    let (small, large) = (page_of(1000), page_of(10_000));
    ensure!(search.decode(&large)?.data.len() == 10_000);
    let [of_small, of_large] = best([contender(|| search.decode(&small)), contender(|| search.decode(&large))]);
    println!("{name:<44} {:>6.2} ms {:>6.2} ms {:>5.1}", of_small * 1e3, of_large * 1e3, of_large / of_small);
    Ok(())
}

fn bounded(
    name: &str,
    decode: impl FnOnce() -> fhir_dsl::Result<usize>,
    expected: Result<usize, ErrorKind>,
) -> Result<()> {
    let start = Instant::now();
    let outcome = decode().map_err(|error| error.kind());
    let peak = getrusage(UsageWho::RUSAGE_SELF)?.max_rss() / 1000;
    println!("{name:<44} {outcome:?} in {:.2?}; the peak so far is {peak} MB", start.elapsed());
    ensure!(outcome == expected);
    Ok(())
}

fn main() -> Result<()> {
    setrlimit(Resource::RLIMIT_AS, MEMORY_LIMIT, MEMORY_LIMIT)?;
    println!("{:<44} {:>9} {:>9} Ratio", "Rows that share a target", "1,000", "10,000");
    let siblings = fhir_query! {
        search Observation with patient{Patient{Condition.patient}}
        select has: subject.Condition.patient.where(id = "7").exists()
    };
    growth("subject.Condition.patient.where(…).exists()", &siblings, |size| {
        let patient = json!({"resourceType": "Patient", "id": "a"});
        page(about("Observation", "Patient/a", size), about("Condition", "Patient/a", size).chain([patient]))
    })?;
    let members = fhir_query!(search Observation include subject select n: subject.member.count());
    growth("subject.member.count()", &members, |size| {
        let members = vec![json!({"entity": {"reference": "Patient/a"}}); size];
        page(about("Observation", "Group/g", size), [json!({"resourceType": "Group", "id": "g", "member": members})])
    })?;
    let first = fhir_query!(search Observation include patient select first: subject.resolve().identifier[0]);
    growth("subject.resolve().identifier[0]", &first, |size| {
        let identifiers = vec![json!({"value": "7"}); size];
        page(
            about("Observation", "Patient/a", size),
            [json!({"resourceType": "Patient", "id": "a", "identifier": identifiers})],
        )
    })?;

    let ones = format!(r#"{{"resourceType":"Bundle","entry":[{}1]}}"#, "1,".repeat(20_000_000));
    let all = Patient::search();
    bounded("40 MB of entries that are numbers", || Ok(all.decode(&ones)?.data.len()), Err(ErrorKind::Decode))?;
    bounded("The same, skipped: warnings", || Ok(all.skip_bad_rows().decode(&ones)?.warnings.len()), Ok(101))?;
    drop(ones);

    let everyone: Vec<Value> = (0..100).map(|id| json!({"reference": format!("Observation/{id}")})).collect();
    let clique = page(
        (0..100).map(|id| json!({"resourceType": "Observation", "id": id.to_string(), "hasMember": everyone})),
        [],
    );
    let counted = fhir_query!(search Observation include recurse has-member select n: hasMember.hasMember.hasMember.hasMember.count());
    bounded("Four steps among 100 members, counted", || Ok(counted.decode(&clique)?.data[0].n), Ok(100_000_000))?;
    let listed =
        fhir_query!(search Observation include recurse has-member select hasMember.hasMember.hasMember.hasMember.id);
    bounded("The same, listed", || Ok(listed.decode(&clique)?.data.len()), Err(ErrorKind::Limit))?;
    let whole =
        fhir_query!(search Observation include recurse has-member select all: hasMember.hasMember.ofType(Observation));
    bounded("Two steps, as whole resources", || Ok(whole.decode(&clique)?.data.len()), Err(ErrorKind::Limit))
}
