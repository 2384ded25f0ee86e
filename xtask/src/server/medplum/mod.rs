//! Installs, starts and stops Medplum's router, which runs on Node.js.

use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};

use anyhow::{Context, Result, ensure};

use crate::npm;

const FILES: [(&str, &str); 3] = [
    ("package.json", include_str!("package.json")),
    ("package-lock.json", include_str!("package-lock.json")),
    ("server.mjs", include_str!("server.mjs")),
];

/// The folder of the script and its packages, which are installed first if the cache lacks them.
pub fn install() -> Result<PathBuf> {
    npm::install("medplum", &FILES)
}

/// A running router, with its records in memory. Dropping it stops it.
pub struct Medplum {
    process: Child,
    url: String,
}

impl Medplum {
    /// Starts it empty, and waits until it listens.
    pub fn start(folder: &Path) -> Result<Self> {
        let process = Command::new("node")
            // The packages name `WebSocket`, which Node.js 20 has only with this flag.
            .args(["--experimental-websocket", "server.mjs"])
            .current_dir(folder)
            // The script ends when this pipe closes, so it does not outlive us even if we are killed.
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .context("cannot run node; Medplum's router needs Node.js 20.10 or later")?;
        let mut server = Self { process, url: String::new() };
        let output = server.process.stdout.as_mut().context("node has no output")?;
        BufReader::new(output).read_line(&mut server.url)?;
        ensure!(server.url.starts_with("http://127.0.0.1:"), "Medplum's router stopped while starting");
        Ok(server)
    }

    pub fn url(&self) -> &str {
        self.url.trim_end()
    }
}

impl Drop for Medplum {
    fn drop(&mut self) {
        // Each of these fails only if its work is already done.
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}
