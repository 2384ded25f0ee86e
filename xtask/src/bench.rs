//! `cargo xtask bench`: builds the benchmarks in release mode, and runs them one after another.

use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::{fhirpath_js, folders, python};

pub fn run(names: &[String]) -> Result<()> {
    let benchmarks = folders::workspace().join("benchmarks");
    let manifest = std::fs::read_to_string(benchmarks.join("Cargo.toml"))?;
    let mut known = vec!["views".to_owned()];
    for entry in benchmarks.join("src/bin").read_dir()? {
        known.extend(entry?.path().file_stem().map(|name| name.to_string_lossy().into_owned()));
    }
    known.sort();
    for name in if names.is_empty() { &known } else { names } {
        ensure!(known.contains(name), "there is no benchmark `{name}`; there are {}", known.join(", "));
        if name == "views" {
            views()?;
            continue;
        }
        // `cargo run` becomes the benchmark, which would count the memory of any compiler that it had started.
        for action in ["build", "run"] {
            let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
            cargo.args([action, "--release", "--bin", name, "--manifest-path"]);
            cargo.arg(benchmarks.join("Cargo.toml"));
            if name == "fhirpath" {
                cargo.env("FHIR_TEST_FHIRPATH_JS", fhirpath_js::install()?);
            }
            if manifest.contains(&format!("required-features = [\"{name}\"]")) {
                cargo.args(["--features", name]);
            }
            if std::env::var_os("CARGO_TARGET_DIR").is_none() {
                // The peers take minutes to build, so every clone shares them.
                cargo.env("CARGO_TARGET_DIR", folders::cache()?.join("benchmarks"));
            }
            ensure!(cargo.status().context("could not run cargo")?.success(), "the benchmark `{name}` failed");
        }
    }
    Ok(())
}

/// This one times the `fhir-dsl` command, from a script, since its peers are Python packages.
fn views() -> Result<()> {
    let target = std::env::var_os("CARGO_TARGET_DIR").map_or(folders::cache()?.join("benchmarks"), Into::into);
    let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    cargo.args(["build", "--release", "--package", "fhir-dsl-cli", "--target-dir"]).arg(&target);
    ensure!(cargo.status().context("could not run cargo")?.success(), "the command does not build");
    let mut script = Command::new(python::install(python::PEERS)?);
    script.arg(folders::workspace().join("benchmarks/views.py")).arg(target.join("release/fhir-dsl"));
    ensure!(script.status()?.success(), "the benchmark `views` failed");
    Ok(())
}
