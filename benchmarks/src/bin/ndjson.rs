//! Three columns from 2 GB of NDJSON, on one core and on two, beside DuckDB. It needs Linux and `taskset`.
//!
//! `DUCKDB_PYTHON` names a Python that has the package `duckdb`. Each run is a process of its own, pinned to its cores.

use std::fs::File;
use std::io::{self, BufWriter, Read, Write};
use std::path::Path;
use std::time::Instant;

use anyhow::{Result, ensure};
use fhir_dsl::{ErrorKind, fhir_query};
use fhir_dsl_benchmarks::{pages, process, timing};

const BYTES: usize = 2_000_000_000;
const LONG_LINE: u64 = 500_000_000;
const ROUNDS: usize = 7;

#[derive(Clone, Copy, PartialEq)]
enum Engine {
    Sequential,
    Parallel,
    DuckDb,
}

struct Run {
    seconds: f64,
    peak_bytes: f64,
    /// The count of rows, the length of their text and the sum of their values.
    totals: [i64; 3],
}

fn main() -> Result<()> {
    match &std::env::args().skip(1).collect::<Vec<_>>()[..] {
        [engine, path] => decode(engine == "parallel", path.as_ref()),
        _ => compare(),
    }
}

fn decode(parallel: bool, path: &Path) -> Result<()> {
    let start = Instant::now();
    let readings = fhir_query! {
        search Observation
        select id, loinc: code.coding("http://loinc.org"), value: valueQuantity.value => |value| value.to_f64().ok()
    };
    let (mut count, mut length, mut sum) = (0, 0, 0.0);
    for row in if parallel { readings.read_ndjson_parallel(path) } else { readings.read_ndjson(path) } {
        if row.as_ref().is_err_and(|error| error.kind() == ErrorKind::Limit) {
            continue;
        }
        let row = row?;
        count += 1;
        length += row.id.len() + row.loinc.map_or(0, |code| code.len());
        sum += row.value.flatten().unwrap_or(0.0);
    }
    println!("{} {} {count} {length} {sum:.0}", start.elapsed().as_secs_f64(), process::peak_bytes()?);
    Ok(())
}

fn run(engine: Engine, cores: usize, path: &Path) -> Result<Run> {
    let (mut command, argument) = match engine {
        Engine::Sequential => (process::own(cores)?, "sequential".into()),
        Engine::Parallel => (process::own(cores)?, "parallel".into()),
        Engine::DuckDb => (process::duckdb(cores, "duckdb_ndjson.py"), cores.to_string()),
    };
    let [seconds, peak_bytes, totals @ ..] = process::numbers::<5>(command.arg(argument).arg(path))?;
    Ok(Run { seconds, peak_bytes, totals: totals.map(|total| total as i64) })
}

/// Writes copies of Synthea's Observations, and gives the count of lines and of bytes.
fn write_observations(path: &Path) -> Result<(i64, usize)> {
    let records = pages::records("Observation")?;
    let mut file = BufWriter::new(File::create(path)?);
    let (mut lines, mut bytes) = (0, 0);
    while bytes < BYTES {
        let json = records[lines % records.len()].copy(lines / records.len()).json;
        writeln!(file, "{json}")?;
        (lines, bytes) = (lines + 1, bytes + json.len() + 1);
    }
    // Otherwise the first runs would share their cores with the writing of it.
    file.into_inner()?.sync_all()?;
    Ok((lines as i64, bytes))
}

fn compare() -> Result<()> {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("Observation.000.ndjson");
    let (lines, bytes) = write_observations(&path)?;
    let contenders = [
        ("read_ndjson", Engine::Sequential, 1),
        ("read_ndjson_parallel", Engine::Parallel, 2),
        ("DuckDB", Engine::DuckDb, 1),
        ("DuckDB", Engine::DuckDb, 2),
    ];
    let (mut best, mut peaks, mut agreed) = ([f64::INFINITY; 4], [0.0_f64; 4], None);
    for _ in 0..ROUNDS {
        for (at, (name, engine, cores)) in contenders.into_iter().enumerate() {
            let Run { seconds, peak_bytes, totals } = run(engine, cores, &path)?;
            let [_, length, sum] = *agreed.get_or_insert(totals);
            // Floats that are added in another order may round another way.
            ensure!(
                totals[..2] == [lines, length] && totals[2].abs_diff(sum) <= 1,
                "{name} read other values: {totals:?}"
            );
            (best[at], peaks[at]) = (best[at].min(seconds), peaks[at].max(peak_bytes));
        }
    }
    println!("{lines} Observations, {bytes} bytes, best of {ROUNDS}");
    println!("{:22}{:>6}{:>10}{:>10}", "", "cores", "MB/s", "peak MB");
    for (at, (name, _, cores)) in contenders.into_iter().enumerate() {
        println!("{name:22}{cores:>6}{:>10.0}{:>10.1}", timing::speed(bytes, best[at]), peaks[at] / 1e6);
    }
    println!("two cores / one: {:.2}", best[0] / best[1]);
    println!("fhir-dsl / DuckDB: {:.2} on one core, {:.2} on two", best[2] / best[0], best[3] / best[1]);

    let after = format!("\n{}", pages::records("Observation")?[0].json);
    io::copy(&mut io::repeat(b'x').take(LONG_LINE).chain(after.as_bytes()), &mut File::create(&path)?)?;
    let Run { peak_bytes, totals, .. } = run(Engine::Parallel, 2, &path)?;
    ensure!(totals[0] == 1, "the line after the long one was lost");
    println!("refusing a line of {} MB: peak {:.1} MB", LONG_LINE / 1_000_000, peak_bytes / 1e6);
    Ok(())
}
