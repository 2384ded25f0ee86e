//! Installs, starts and stops the servers that run on Node.js.

use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};

use anyhow::{Context, Result, ensure};

use crate::npm;

/// Installs the script in the named folder and its packages, unless the cache has them.
macro_rules! install {
    ($name:literal $(, $more:literal)?) => {
        npm::install(
            $name,
            &[
                ("package.json", include_str!(concat!($name, "/package.json"))),
                ("package-lock.json", include_str!(concat!($name, "/package-lock.json"))),
                ("server.mjs", include_str!(concat!($name, "/server.mjs"))),
                $(($more, include_str!(concat!($name, "/", $more))),)?
            ],
        )
    };
}

/// The folder of Medplum's router, and of its engine for views.
pub fn install_medplum() -> Result<PathBuf> {
    install!("medplum", "views.mjs")
}

/// The folder of oidc-provider.
pub fn install_oidc() -> Result<PathBuf> {
    install!("oidc")
}

/// A running server, with its records in memory. Dropping it stops it.
pub struct NodeServer {
    process: Child,
    url: String,
}

impl NodeServer {
    /// Starts it empty, and waits until it listens.
    pub fn start(folder: &Path) -> Result<Self> {
        let process = Command::new("node")
            // Medplum's packages name `WebSocket`, which Node.js 20 has only with this flag.
            .args(["--experimental-websocket", "server.mjs"])
            .current_dir(folder)
            // The script ends when this pipe closes, so it does not outlive us even if we are killed.
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .context("cannot run node; the test servers need Node.js 20.18 or later")?;
        let mut server = Self { process, url: String::new() };
        let output = server.process.stdout.as_mut().context("node has no output")?;
        BufReader::new(output).read_line(&mut server.url)?;
        ensure!(
            server.url.starts_with("http://127.0.0.1:"),
            "the server in {} stopped while starting",
            folder.display()
        );
        Ok(server)
    }

    pub fn url(&self) -> &str {
        self.url.trim_end()
    }
}

impl Drop for NodeServer {
    fn drop(&mut self) {
        // Each of these fails only if its work is already done.
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}
