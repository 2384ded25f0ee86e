//! A crate in a temporary folder, built as a user's would be.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde::Deserialize;
use tempfile::TempDir;

pub struct Scratch(TempDir);

pub fn workspace() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap().to_owned()
}

/// A manifest that knows fhir-dsl by the name `alias`. All have the same features, so that it is built once.
pub fn manifest(name: &str, alias: &str) -> String {
    let path = workspace().join("fhir-dsl");
    format!(
        "[package]\nname = \"{name}\"\nedition = \"2024\"\n\n[dependencies]\nserde = \"1\"\nserde_json = \"1\"\n\
         {alias} = {{ package = \"fhir-dsl\", path = {path:?}, features = [\"fhirpath\", \"schema\"] }}\n"
    )
}

impl Scratch {
    /// A workspace of its own, with this manifest and the versions that the project has locked.
    pub fn new(manifest: &str) -> Self {
        let scratch = Self(TempDir::new().unwrap());
        scratch.write("Cargo.toml", format!("{manifest}\n[workspace]\n\n[profile.dev]\ndebug = false\n"));
        scratch.write("Cargo.lock", fs::read(workspace().join("Cargo.lock")).unwrap());
        scratch
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    fn cargo(&self, arguments: &[&str]) -> std::process::Output {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(arguments).args(["--offline", "--quiet"]).current_dir(self.0.path());
        cargo
            .env("CARGO_TARGET_DIR", workspace().join("target/scratch"))
            .env("CARGO_INCREMENTAL", "0")
            .output()
            .unwrap()
    }

    /// What the program prints. It must build without a warning, and succeed.
    pub fn run(&self) -> String {
        let output = self.cargo(&["run"]);
        let errors = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success() && !errors.contains("--> src/") && !errors.contains("--> guide/"), "{errors}");
        String::from_utf8(output.stdout).unwrap()
    }

    /// The compiler's errors, in the order of the lines that they are on.
    pub fn errors(&self) -> Vec<String> {
        #[derive(Deserialize)]
        struct Line {
            message: Option<Message>,
        }
        #[derive(Deserialize)]
        struct Message {
            level: String,
            message: String,
            spans: Vec<Span>,
        }
        #[derive(Deserialize)]
        struct Span {
            line_start: u32,
        }
        let output = self.cargo(&["build", "--message-format=json"]);
        let lines = serde_json::Deserializer::from_slice(&output.stdout).into_iter::<Line>();
        let mut errors: Vec<Message> = lines.filter_map(|line| line.unwrap().message).collect();
        errors.retain(|message| message.level == "error" && !message.spans.is_empty());
        assert_eq!(errors.is_empty(), output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        errors.sort_by_key(|error| error.spans[0].line_start);
        errors.into_iter().map(|error| error.message).collect()
    }

    /// Each error must hold the words at its place, and there must be no other.
    pub fn assert_errors(&self, expected: &[&[&str]]) {
        let errors = self.errors();
        assert_eq!(errors.len(), expected.len(), "{errors:#?}");
        for (error, words) in errors.iter().zip(expected) {
            assert!(words.iter().all(|word| error.contains(word)), "{error}\nlacks one of {words:?}");
        }
    }
}
