//! `cargo xtask`: the project's maintenance commands.

mod api;
mod bench;
mod codegen;
mod folders;
mod server;

use anyhow::{Result, bail};

const USAGE: &str = "usage: cargo xtask <command>

  api [--check]         list the public API in public-api.txt, or check that the list is current
  codegen [--check]     write the tables and models from HL7's packages, or check that they are current
  server [-- COMMAND]   install, start and seed Helios and Medplum's router; with a command, run it and stop
  bench [NAME...]       run the benchmarks beside their peers";

fn main() -> Result<()> {
    let args: Vec<String> = std::env::args().skip(1).collect();
    match args.split_first() {
        Some((command, rest)) if command == "api" => api::run(rest),
        Some((command, rest)) if command == "codegen" => codegen::run(rest),
        Some((command, rest)) if command == "server" => server::run(rest),
        Some((command, rest)) if command == "bench" => bench::run(rest),
        _ => bail!("{USAGE}"),
    }
}
