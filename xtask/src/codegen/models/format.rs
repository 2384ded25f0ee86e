//! Laying generated code out as a person would.

use std::io::Write;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

use crate::{codegen, folders};

const WIDTH: usize = 120;
const DIVIDER: &str = "// The next file starts here.\n";

/// A module, before it is formatted.
pub struct File {
    pub module: String,
    /// Its first line.
    pub job: String,
    pub body: String,
}

/// The name and final text of each file. They go through rustfmt together, since starting it is what takes time.
pub fn format(files: &[File]) -> Result<Vec<(String, String)>> {
    let bodies: Vec<&str> = files.iter().map(|file| file.body.as_str()).collect();
    let mut rustfmt = Command::new("rustfmt")
        .args(["--edition", "2024"])
        .current_dir(folders::workspace())
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .context("cannot run `rustfmt`; install it with `rustup component add rustfmt`")?;
    // rustfmt reads all of its input before it writes anything.
    rustfmt
        .stdin
        .take()
        .context("rustfmt has no input")?
        .write_all(bodies.join(&format!("\n{DIVIDER}\n")).as_bytes())?;
    let output = rustfmt.wait_with_output()?;
    ensure!(output.status.success(), "rustfmt cannot read the generated code");
    let formatted = String::from_utf8(output.stdout)?;
    let texts = files.iter().zip(formatted.split(DIVIDER));
    Ok(texts
        .map(|(file, body)| (format!("{}.rs", file.module), codegen::header(&file.job) + body.trim() + "\n"))
        .collect())
}

/// A call of one of the models' macros, wrapped here because rustfmt leaves braces alone.
pub fn macro_call(name: &str, head: &str, items: impl Iterator<Item = String>) -> String {
    let mut words: Vec<String> = items.collect();
    if !head.is_empty() {
        words.insert(0, format!("{head}:"));
    }
    let one_line = format!("{name}! {{ {} }}", words.join(" "));
    if one_line.len() <= WIDTH {
        return one_line + "\n\n";
    }
    format!("{name}! {{\n{}}}\n\n", wrap("    ", words.iter().map(String::as_str)))
}

/// A doc comment at the given depth of indentation.
pub fn doc(depth: usize, text: &str) -> String {
    wrap(&format!("{}/// ", "    ".repeat(depth)), text.split(' '))
}

fn wrap<'a>(prefix: &str, words: impl Iterator<Item = &'a str>) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in words {
        match lines.last_mut() {
            Some(line) if line.len() + 1 + word.len() <= WIDTH => line.extend([" ", word]),
            _ => lines.push(format!("{prefix}{word}")),
        }
    }
    lines.join("\n") + "\n"
}
