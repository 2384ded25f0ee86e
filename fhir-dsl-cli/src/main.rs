//! The `fhir-dsl` command: it runs SQL on FHIR views on files.

mod arguments;
mod report;
mod view;

use std::error::Error as _;
use std::io::{self, Write};
use std::process::ExitCode;

use arguments::{Arguments, Command};
use clap::Parser;
use fhir_dsl_core::error::Error;

fn main() -> ExitCode {
    let Command::View(arguments) = Arguments::parse().command;
    match view::run(&arguments) {
        Ok(()) => ExitCode::SUCCESS,
        // Whoever read the table, such as `head`, has had enough.
        Err(error) if is_broken_pipe(&error) => ExitCode::SUCCESS,
        Err(error) => {
            _ = writeln!(io::stderr(), "error: {}", report::in_our_words(&error));
            ExitCode::FAILURE
        }
    }
}

fn is_broken_pipe(error: &Error) -> bool {
    let cause = error.source().and_then(|cause| cause.downcast_ref::<io::Error>());
    cause.is_some_and(|cause| cause.kind() == io::ErrorKind::BrokenPipe)
}
