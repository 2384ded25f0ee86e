//! `cargo xtask codegen`: HL7's packages become tables, and the tables become models.

mod definitions;
mod invariants;
mod models;
mod output;
mod overrides;
mod package;
mod params;
mod profiles;
mod tables;
mod types;
mod value_sets;

use anyhow::{Context, Result, bail};
use fhir_dsl_schema::FhirVersion;

pub use package::package_file;

use definitions::Definitions;
use output::Output;

pub fn run(args: &[String]) -> Result<()> {
    let check = match args {
        [] => false,
        [flag] if flag == "--check" => true,
        _ => bail!("usage: cargo xtask codegen [--check]"),
    };
    let mut output = Output::default();
    for version in FhirVersion::ALL {
        generate(version, &mut output).with_context(|| format!("cannot generate {version}"))?;
    }
    if check { output.check() } else { output.write() }
}

fn generate(version: FhirVersion, output: &mut Output) -> Result<()> {
    let definitions = Definitions::read(version)?;
    let tables = tables::build(&definitions)?;
    output.add(output::TABLES, format!("{}_invariants.rs", version.module()), invariants::source(&definitions)?);
    output.add(output::TABLES, format!("{}.rs", version.module()), tables::source(version, tables)?);
    output.add(output::PROFILES, format!("{}.rs", version.module()), profiles::source(version)?);
    for (name, text) in models::files(tables::schema(version, tables))? {
        output.add(output::MODELS, format!("{}/{name}", version.module()), text);
    }
    Ok(())
}

/// How a generated file starts.
fn header(job: &str) -> String {
    format!("//! {job}\n\n// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.\n\n")
}
