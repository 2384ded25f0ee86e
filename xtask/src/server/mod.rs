//! `cargo xtask server`: Helios, an independent FHIR server, running on a loopback port.

mod helios;
mod seed;

use std::process::{Command, exit};

use anyhow::{Context, Result, bail};

use helios::Helios;
use seed::Seed;

pub fn run(args: &[String]) -> Result<()> {
    let command = match args {
        [] => None,
        [dashes, program, args @ ..] if dashes == "--" => Some((program, args)),
        _ => bail!("usage: cargo xtask server [-- COMMAND]"),
    };
    let program = helios::install()?;
    let database = match Seed::from_environment()? {
        Some(seed) => Some(seed.database(&program)?),
        None => {
            eprintln!("FHIR_TEST_DATA is not set, so Helios starts empty");
            None
        }
    };
    let mut server = Helios::start(&program, database.as_deref())?;
    let Some((name, args)) = command else {
        eprintln!("Helios is running; stop it with Ctrl-C");
        println!("FHIR_TEST_SERVER={}", server.url());
        return server.wait();
    };
    let status = Command::new(name).args(args).env("FHIR_TEST_SERVER", server.url()).status();
    // `exit` runs no destructors.
    drop(server);
    exit(status.with_context(|| format!("cannot run {name}"))?.code().unwrap_or(1))
}
