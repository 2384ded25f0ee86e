//! Whole searches on 2 GB of files, beside DuckDB on the same cores: a filter on one code, the same joined to Patient, and
//! each patient's latest reading. Then the same on a tenth of the data.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::Path;
use std::time::Instant;

use anyhow::{Result, ensure};
use fhir_dsl::{Decimal, Token, fhir_query};
use fhir_dsl_benchmarks::{pages, process};
use nix::sys::resource::{UsageWho, getrusage};
use nix::sys::time::TimeValLike;

/// Copies of Synthea's 5.3 MB of Observations, with their Patients.
const COPIES: usize = 380;
const ROUNDS: usize = 3;
const QUERIES: [&str; 3] = ["filter", "join", "latest"];

const BODY_WEIGHT: &str = "29463-7";

fn main() -> Result<()> {
    match &std::env::args().skip(1).collect::<Vec<_>>()[..] {
        [query, cores, folder] => search(query, cores != "1", folder.as_ref()),
        _ => compare(),
    }
}

fn search(query: &str, is_parallel: bool, folder: &Path) -> Result<()> {
    let (start, code) = (Instant::now(), Token::new("http://loinc.org", BODY_WEIGHT));
    let (mut count, mut length, mut sum) = (0, 0, 0.0);
    macro_rules! total {
        ($row:ident => $length:expr, $($query:tt)*) => {{
            let search = fhir_query!($($query)*);
            for $row in if is_parallel { search.read_ndjson_parallel(folder) } else { search.read_ndjson(folder) } {
                let $row = $row?;
                let value = $row.value.as_ref().map_or(Ok(0.0), Decimal::to_f64)?;
                (count, length, sum) = (count + 1, length + $length, sum + value);
            }
        }};
    }
    match query {
        "filter" => total!(row => row.id.len(), search Observation where code eq code select id, valueQuantity.value),
        "join" => total! {
            row => row.id.len() + row.born.as_str().len(),
            search Observation where code eq code include patient
            select id, valueQuantity.value, born: subject.ofType(Patient).birthDate!
        },
        _ => total! {
            row => row.id.len() + row.born.as_str().len(),
            search Patient select id, born: birthDate!, Observation.patient(where code eq code sort -date).first().valueQuantity.value
        },
    }
    let usage = getrusage(UsageWho::RUSAGE_SELF)?;
    let cpu = (usage.user_time() + usage.system_time()).num_microseconds() as f64 / 1e6;
    println!("{} {cpu} {} {count} {length} {sum:.0}", start.elapsed().as_secs_f64(), process::peak_bytes()?);
    Ok(())
}

fn write_folder(copies: usize) -> Result<tempfile::TempDir> {
    let folder = tempfile::tempdir()?;
    for name in ["Observation", "Patient"] {
        let (records, mut file) =
            (pages::records(name)?, BufWriter::new(File::create(folder.path().join(format!("{name}.ndjson")))?));
        (0..copies)
            .flat_map(|copy| records.iter().map(move |it| it.copy(copy)))
            .try_for_each(|it| writeln!(file, "{}", it.json))?;
        // Otherwise the first runs would share their cores with the writing of it.
        file.into_inner()?.sync_all()?;
    }
    Ok(folder)
}

/// The least seconds and CPU seconds, and the most memory, of several runs.
#[derive(Clone, Copy)]
struct Best([f64; 3]);

impl Best {
    const NONE: Self = Self([f64::INFINITY, f64::INFINITY, 0.0]);

    /// Makes one more run, and gives its totals.
    fn run(
        &mut self,
        mut command: std::process::Command,
        (query, cores): (&str, usize),
        folder: &Path,
    ) -> Result<[f64; 3]> {
        let [seconds, cpu, peak, totals @ ..] =
            process::numbers::<6>(command.args([query, &cores.to_string()]).arg(folder))?;
        self.0 = [self.0[0].min(seconds), self.0[1].min(cpu), self.0[2].max(peak / 1e6)];
        Ok(totals)
    }
}

fn compare() -> Result<()> {
    let (folder, tenth) = (write_folder(COPIES)?, write_folder(COPIES / 10)?);
    let bytes = folder.path().join("Observation.ndjson").metadata()?.len();
    println!("{bytes} bytes of Observations, best of {ROUNDS}; each cell has seconds, CPU seconds and peak MB");
    println!("{:8}{:>6}{:>20}{:>20}{:>16}{:>14}", "", "cores", "fhir-dsl", "DuckDB", "speed, by CPU", "10 x the data");
    for case @ (query, cores) in QUERIES.into_iter().flat_map(|query| [(query, 1), (query, 2)]) {
        let [mut ours, mut theirs, mut small] = [Best::NONE; 3];
        for _ in 0..ROUNDS {
            let own = ours.run(process::own(cores)?, case, folder.path())?;
            let other = theirs.run(process::duckdb(cores, "duckdb_search.py"), case, folder.path())?;
            // Floats that are added in another order may round another way.
            ensure!(
                own[..2] == other[..2] && (own[2] - other[2]).abs() <= 1.0,
                "{query} gave {own:?}, and DuckDB {other:?}"
            );
            small.run(process::own(cores)?, case, tenth.path())?;
        }
        let cell = |Best([seconds, cpu, peak])| format!("{seconds:.2} {cpu:5.2} {peak:5.0}");
        let (speed, growth) =
            (format!("{:.2} {:5.2}", theirs.0[0] / ours.0[0], theirs.0[1] / ours.0[1]), ours.0[0] / small.0[0]);
        println!("{query:8}{cores:>6}{:>20}{:>20}{speed:>16}{growth:>14.1}", cell(ours), cell(theirs));
    }
    Ok(())
}
