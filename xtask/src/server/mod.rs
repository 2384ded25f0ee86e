//! `cargo xtask server`: two independent FHIR servers, Helios and Medplum's router, and the authorization server
//! oidc-provider, on loopback ports.

mod helios;
pub mod node;
mod seed;

use std::process::{Command, exit};

use anyhow::{Context, Result, bail};

use helios::Helios;
use node::NodeServer;
use seed::Seed;
pub use seed::{digest, keep};

pub fn run(args: &[String]) -> Result<()> {
    let command = match args {
        [] => None,
        [dashes, program, args @ ..] if dashes == "--" => Some((program, args)),
        _ => bail!("usage: cargo xtask server [-- COMMAND]"),
    };
    // The quick installs come first, so that a missing npm is not found after ten minutes.
    let (medplum, oidc, program) = (node::install_medplum()?, node::install_oidc()?, helios::install()?);
    let seed = Seed::from_environment()?;
    let database = seed.as_ref().map(|seed| seed.database(&program)).transpose()?;
    let mut helios = Helios::start(&program, database.as_deref())?;
    let (medplum, oidc) = (NodeServer::start(&medplum)?, NodeServer::start(&oidc)?);
    match seed {
        Some(seed) => seed.load(medplum.url()).context("cannot seed Medplum's router")?,
        None => eprintln!("FHIR_TEST_DATA is not set, so the servers start empty"),
    }
    let variables =
        [("FHIR_TEST_SERVER", helios.url()), ("FHIR_TEST_MEDPLUM", medplum.url()), ("FHIR_TEST_OIDC", oidc.url())];
    let Some((name, args)) = command else {
        eprintln!("Helios, Medplum's router and oidc-provider are running; stop them with Ctrl-C");
        variables.iter().for_each(|(name, url)| println!("{name}={url}"));
        return helios.wait();
    };
    let status = Command::new(name).args(args).envs(variables).status();
    // `exit` runs no destructors.
    drop((helios, medplum, oidc));
    exit(status.with_context(|| format!("cannot run {name}"))?.code().unwrap_or(1))
}

/// An HTTP client for servers on this machine, to which no status is an error.
fn agent() -> ureq::Agent {
    ureq::Agent::config_builder().proxy(None).http_status_as_error(false).build().into()
}
