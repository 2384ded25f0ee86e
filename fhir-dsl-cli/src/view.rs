//! `fhir-dsl view`

use std::fs;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use fhir_dsl_core::error::{Amend, Error, ErrorKind, Result};
use fhir_dsl_core::files::{FileQuery, NdjsonSearch, disk, files_in};
use fhir_dsl_core::rows::{Layout, Shape};
use fhir_dsl_core::tables::{FileTable, TableFormat};
use fhir_dsl_core::views::ViewPlan;
use fhir_dsl_schema::FhirVersion;

use crate::arguments::{Format, ViewArguments};
use crate::report::Report;

pub fn run(arguments: &ViewArguments) -> Result<()> {
    let out = arguments.out.as_deref().filter(|out| *out != "-");
    let (format, layout) = (format(arguments.format, out)?, layout(arguments)?);
    let is_on_terminal = out.is_none() && io::stdout().is_terminal();
    if is_on_terminal && format.is_typed() {
        return Err(mistake("this format is not text; name a file with --out, or pipe it to a program".to_owned()));
    }
    out.map_or(Ok(()), |out| refuse_to_replace_input(out, arguments))?;
    let stdin = |path: &PathBuf| if path == "-" { PathBuf::from(disk::STANDARD_INPUT) } else { path.clone() };
    let inputs: Vec<PathBuf> = arguments.inputs.iter().map(stdin).collect();
    let has_pipe = inputs.iter().any(|path| path == disk::STANDARD_INPUT || is_pipe(path));
    if has_pipe && arguments.latest_only {
        return Err(mistake("--latest-only reads its input twice; save what is piped to a file first".to_owned()));
    }
    let report = Arc::new(Report::new(inputs.iter().map(|path| size_of(path)).sum(), !is_on_terminal));
    let query = Ok(FileQuery { keeps_conditional_references: has_pipe, ..FileQuery::default() });
    let read = |shape| NdjsonSearch { shape, offset: 0, limit: None, query }.read_parallel(&inputs);
    let (table, bar) = (FileTable::new(Ok(layout), read).max_line_size(arguments.max_line_size), report.bar.clone());
    let mut table = table.on_progress(move |bytes| bar.set_position(bytes));
    if arguments.latest_only {
        table = table.latest_only();
    }
    if arguments.allow_empty {
        table = table.allow_empty();
    }
    if !arguments.strict {
        let report = Arc::clone(&report);
        table = table.on_warning(move |warning| report.warn(&warning));
    }
    let written = match out {
        Some(out) => table.write_file_as(format, out),
        None => table.write(format, io::stdout()),
    };
    report.finish();
    written.map(drop)
}

fn is_pipe(path: &Path) -> bool {
    path.exists() && !path.is_file() && !path.is_dir()
}

/// The bytes of a file, or of the files in a folder.
fn size_of(path: &Path) -> Option<u64> {
    let files = if path.is_dir() { files_in(path).ok()? } else { vec![path.to_owned()] };
    files.iter().map(|file| fs::metadata(file).ok().filter(fs::Metadata::is_file).map(|found| found.len())).sum()
}

fn layout(arguments: &ViewArguments) -> Result<Layout> {
    let version = FhirVersion::from(arguments.fhir_version);
    let schema = version.schema().ok_or_else(|| mistake(format!("this build has no tables for {version}")))?;
    let json = fs::read(&arguments.view).map_err(disk::failed("read", &arguments.view))?;
    let view = ViewPlan::from_json(schema, &json).map_err(|error| error.context(arguments.view.display()))?;
    let mut layout = Layout::of_view(&Arc::new(view));
    for url in &arguments.base_alias {
        layout = layout.changed(|shape| shape.with_base_alias(url));
    }
    Ok(if arguments.skip_bad_rows { layout.changed(Shape::skipping_bad_rows) } else { layout })
}

fn format(given: Option<Format>, out: Option<&Path>) -> Result<TableFormat> {
    let named = out.map(TableFormat::from_extension);
    Ok(match (given, named) {
        (None, Some(named)) => named.map_err(|error| error.advise("or give --format"))?,
        (None | Some(Format::Csv), _) => TableFormat::Csv,
        (Some(Format::ExactCsv), _) => TableFormat::ExactCsv,
        (Some(Format::Ndjson), _) => TableFormat::Ndjson,
        (Some(Format::Parquet), _) => TableFormat::Parquet,
        (Some(Format::Arrow), None | Some(Ok(TableFormat::ArrowStream))) => TableFormat::ArrowStream,
        (Some(Format::Arrow), _) => TableFormat::Arrow,
    })
}

/// A table in NDJSON could take the place of the resources that it is made of.
fn refuse_to_replace_input(out: &Path, arguments: &ViewArguments) -> Result<()> {
    let Some(existing) = fs::canonicalize(out).ok().filter(|path| path.is_file()) else { return Ok(()) };
    let is_ndjson = TableFormat::from_extension(out).is_ok_and(|format| format == TableFormat::Ndjson);
    let mut inputs = arguments.inputs.iter().chain([&arguments.view]).filter_map(|path| fs::canonicalize(path).ok());
    if inputs.any(|input| input == existing || (is_ndjson && existing.starts_with(input))) {
        return Err(mistake(format!("{} is among the inputs; give --out another name or folder", out.display())));
    }
    Ok(())
}

fn mistake(problem: String) -> Error {
    Error::new(ErrorKind::Config, problem)
}
