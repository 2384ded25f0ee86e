//! `cargo xtask`: the project's maintenance commands.

mod api;
mod bench;
mod codegen;
mod fhirpath_js;
mod folders;
mod npm;
mod python;
mod server;

use anyhow::{Result, bail};

const USAGE: &str = "usage: cargo xtask <command>

  api [--check]         list the public API in public-api.txt, or check that the list is current
  codegen [--check]     write the tables and models from HL7's packages, or check that they are current
  server [-- COMMAND]   install and start Helios, Medplum's router and oidc-provider; with a command, run it and stop
  fhirpath-js           install fhirpath.js, and print the value for FHIR_TEST_FHIRPATH_JS
  medplum-views         install Medplum's engine for views, and print the value for FHIR_TEST_MEDPLUM_VIEWS
  python                install Spark, DuckDB, pyarrow and the linters, and print the value for FHIR_TEST_PYTHON
  bench [NAME...]       run the benchmarks beside their peers";

fn main() -> Result<()> {
    let args: Vec<String> = std::env::args().skip(1).collect();
    match args.split_first() {
        Some((command, rest)) if command == "api" => api::run(rest),
        Some((command, rest)) if command == "codegen" => codegen::run(rest),
        Some((command, rest)) if command == "server" => server::run(rest),
        Some((command, rest)) if command == "bench" => bench::run(rest),
        Some((command, [])) if command == "fhirpath-js" => {
            fhirpath_js::install().map(|script| println!("{}", script.display()))
        }
        Some((command, [])) if command == "medplum-views" => {
            server::node::install_medplum().map(|folder| println!("{}", folder.join("views.mjs").display()))
        }
        Some((command, [])) if command == "python" => {
            python::install(python::TESTS).map(|interpreter| println!("{}", interpreter.display()))
        }
        _ => bail!("{USAGE}"),
    }
}
