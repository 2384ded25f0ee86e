//! Installs, starts and stops the Helios process.

use std::fs::{self, File};
use std::net::{Ipv4Addr, TcpListener};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};
use fhir_dsl_schema::FhirVersion;

use crate::{codegen, folders};

pub const VERSION: &str = "0.2.7";
const START_LIMIT: Duration = Duration::from_secs(180);

/// The path of the `hfs` program, which is built first if the cache lacks it.
pub fn install() -> Result<PathBuf> {
    let root = folders::cache()?.join(format!("helios-{VERSION}"));
    let program = root.join("bin").join(format!("hfs{}", std::env::consts::EXE_SUFFIX));
    if !program.exists() {
        eprintln!("Installing Helios {VERSION} into {}; this takes about ten minutes, once", root.display());
        let status = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()))
            .args(["install", "helios-hfs", "--version", VERSION, "--locked", "--debug"])
            .args(["--no-default-features", "--features", "R4,sqlite", "--root"])
            .arg(&root)
            .env("CARGO_PROFILE_DEV_DEBUG", "0")
            .status()
            .context("cannot run cargo install")?;
        ensure!(status.success(), "cargo install helios-hfs failed");
    }
    Ok(program)
}

/// A running server with a working folder of its own. Dropping it stops the one and removes the other.
pub struct Helios {
    process: Child,
    folder: PathBuf,
    _lock: File,
    url: String,
}

impl Helios {
    /// Starts on a copy of the `database` folder, or empty, and waits until the server answers.
    pub fn start(program: &Path, database: Option<&Path>) -> Result<Self> {
        let port = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?.local_addr()?.port();
        let url = format!("http://127.0.0.1:{port}");
        let (folder, lock) = working_folder(port)?;
        fs::create_dir_all(folder.join("database"))?;
        if let Some(database) = database {
            copy_files(database, &folder.join("database"))?;
        }
        let parameters = codegen::package_file(FhirVersion::R4, "Bundle-searchParams.json")?;
        fs::write(folder.join("search-parameters-r4.json"), parameters)?;

        let log = File::create(folder.join("log"))?;
        let mut command = Command::new(program);
        // The server has no authentication, so no inherited setting may move it off loopback or onto another database.
        for (name, _) in std::env::vars_os().filter(|(name, _)| name.to_string_lossy().starts_with("HFS_")) {
            command.env_remove(name);
        }
        let process = command
            .current_dir(&folder)
            .env("HFS_SERVER_HOST", "127.0.0.1")
            .env("HFS_SERVER_PORT", port.to_string())
            .env("HFS_BASE_URL", &url)
            .env("HFS_ENABLE_CORS", "false")
            .env("HFS_UI_ENABLED", "false")
            .env("HFS_NL_SEARCH_ENABLED", "false")
            .env("HFS_DATABASE_URL", folder.join("database/fhir.db"))
            .env("HFS_DATA_DIR", &folder)
            // A test that writes takes `<url>/<tenant>` as its base, which no other test sees.
            .env("HFS_TENANT_ROUTING_MODE", "both")
            .env("HFS_SEED_CONFORMANCE", "false")
            .env("HFS_REQUEST_TIMEOUT", "300")
            .env("HFS_LOG_LEVEL", "warn")
            .stdin(Stdio::null())
            .stdout(log.try_clone()?)
            .stderr(log)
            .spawn()
            .with_context(|| format!("cannot run {}", program.display()))?;
        let mut server = Self { process, folder, _lock: lock, url };
        server.wait_until_ready()?;
        Ok(server)
    }

    pub fn url(&self) -> &str {
        &self.url
    }

    /// Blocks until the server ends, which it never does unasked.
    pub fn wait(&mut self) -> Result<()> {
        let status = self.process.wait()?;
        ensure!(status.success(), "Helios stopped ({status}):\n{}", self.log());
        Ok(())
    }

    /// Stops the server and copies its database, write-ahead log included, into `folder`.
    pub fn save(mut self, folder: &Path) -> Result<()> {
        self.process.kill()?;
        self.process.wait()?;
        copy_files(&self.folder.join("database"), folder)
    }

    fn wait_until_ready(&mut self) -> Result<()> {
        let started = Instant::now();
        while started.elapsed() < START_LIMIT {
            if let Some(status) = self.process.try_wait()? {
                bail!("Helios stopped while starting ({status}):\n{}", self.log());
            }
            let health = super::agent().get(format!("{}/health", self.url)).config().timeout_global(Some(START_LIMIT));
            if health.build().call().is_ok_and(|response| response.status().is_success()) {
                return Ok(());
            }
            std::thread::sleep(Duration::from_millis(100));
        }
        bail!("Helios did not answer within {START_LIMIT:?}:\n{}", self.log())
    }

    fn log(&self) -> String {
        fs::read_to_string(self.folder.join("log")).unwrap_or_default()
    }
}

impl Drop for Helios {
    fn drop(&mut self) {
        // Each of these fails only if its work is already done.
        let _ = self.process.kill();
        let _ = self.process.wait();
        let _ = fs::remove_dir_all(&self.folder);
    }
}

/// A new folder, and the lock that marks it as in use. Ctrl-C leaves a run's folder behind, so unlocked ones are removed.
fn working_folder(port: u16) -> Result<(PathBuf, File)> {
    let parent = folders::workspace().join("target/helios");
    for earlier in parent.read_dir().into_iter().flatten().flatten().map(|entry| entry.path()) {
        if File::open(earlier.join("lock")).is_ok_and(|lock| lock.try_lock().is_ok()) {
            let _ = fs::remove_dir_all(earlier);
        }
    }
    let folder = parent.join(format!("{}-{port}", std::process::id()));
    fs::create_dir_all(&folder)?;
    // Named only once it is held, so that another run never takes this folder for an abandoned one.
    let lock = File::create(folder.join("new-lock"))?;
    lock.lock()?;
    fs::rename(folder.join("new-lock"), folder.join("lock"))?;
    Ok((folder, lock))
}

fn copy_files(from: &Path, to: &Path) -> Result<()> {
    fs::create_dir_all(to)?;
    for entry in from.read_dir().with_context(|| format!("cannot read {}", from.display()))? {
        let entry = entry?;
        fs::copy(entry.path(), to.join(entry.file_name()))
            .with_context(|| format!("cannot copy {}", entry.path().display()))?;
    }
    Ok(())
}
