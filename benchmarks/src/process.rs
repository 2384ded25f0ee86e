//! Runs that are processes of their own, pinned to their cores. This needs Linux and `taskset`.

use std::ffi::OsString;
use std::process::Command;

use anyhow::{Context, Result, ensure};

/// The most memory that this process has held.
pub fn peak_bytes() -> Result<u64> {
    let status = std::fs::read_to_string("/proc/self/status")?;
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.split_whitespace().next());
    Ok(peak.context("the system gives no peak memory")?.parse::<u64>()? * 1024)
}

/// This benchmark's own program, on the first `cores` cores.
pub fn own(cores: usize) -> Result<Command> {
    Ok(pinned(cores, std::env::current_exe()?.into()))
}

/// A script beside the manifest, run by `DUCKDB_PYTHON`, which must be a Python that has the package `duckdb`.
pub fn duckdb(cores: usize, script: &str) -> Command {
    let mut command = pinned(cores, std::env::var_os("DUCKDB_PYTHON").unwrap_or_else(|| "python3".into()));
    command.arg("-B").arg(format!("{}/{script}", env!("CARGO_MANIFEST_DIR")));
    command
}

fn pinned(cores: usize, program: OsString) -> Command {
    let mut command = Command::new("taskset");
    command.args(["--cpu-list", &format!("0-{}", cores - 1)]).arg(program);
    command
}

/// The numbers that a run prints.
pub fn numbers<const N: usize>(command: &mut Command) -> Result<[f64; N]> {
    let output = command.output().context("could not run taskset")?;
    ensure!(
        output.status.success(),
        "a run failed; DuckDB's needs DUCKDB_PYTHON: {}",
        String::from_utf8_lossy(&output.stderr)
    );
    let numbers: Vec<f64> =
        str::from_utf8(&output.stdout)?.split_whitespace().map(str::parse).collect::<Result<_, _>>()?;
    numbers.first_chunk().copied().context("a run printed too little")
}
