//! The command line, and its help.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};
use fhir_dsl_schema::FhirVersion;

const VIEW_HELP: &str = r#"A view says which resources to read, and gives each column a name and a FHIRPath expression:

  {"resource": "Patient",
   "where": [{"path": "birthDate.exists()"}],
   "select": [
     {"column": [{"name": "id", "path": "getResourceKey()"}, {"name": "born", "path": "birthDate"}]},
     {"forEachOrNull": "name",
      "column": [{"name": "family", "path": "family"},
                 {"name": "given", "path": "given", "collection": true}]}]}

Examples:
  fhir-dsl view patients.json Patient.ndjson
  fhir-dsl view patients.json export/ --out patients.parquet
  curl -s "$URL" | fhir-dsl view patients.json - --format ndjson

The exit status is 0 if the table is whole, 1 after an error, and 2 for a mistake in the arguments."#;

/// Makes tables of FHIR resources.
#[derive(Parser)]
#[command(
    name = "fhir-dsl",
    version,
    after_help = "Start with `fhir-dsl view --help`, which has an example of a view."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Run a SQL on FHIR v2 view on NDJSON, and write its table as CSV, NDJSON, Parquet or Arrow
    #[command(after_help = VIEW_HELP)]
    View(ViewArguments),
}

#[derive(Args)]
pub struct ViewArguments {
    /// The ViewDefinition
    #[arg(value_name = "VIEW.json")]
    pub view: PathBuf,

    /// NDJSON files, plain or gzip; Bundles; folders of them; or `-` for NDJSON on standard input
    #[arg(value_name = "INPUT", required = true)]
    pub inputs: Vec<PathBuf>,

    /// Write to this file, which appears only when it is whole [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    pub out: Option<PathBuf>,

    /// The table's format [default: that of --out's extension, or else csv]
    #[arg(short, long)]
    pub format: Option<Format>,

    /// The version of FHIR that the resources are in
    #[arg(long, value_name = "VERSION", default_value = "r4", ignore_case = true)]
    pub fhir_version: Version,

    /// A base URL of the server that the resources came from, so that references that start with it are not in doubt
    #[arg(long, value_name = "URL")]
    pub base_alias: Vec<String>,

    /// Where an id comes twice, as in several exports, use only the latest copy
    #[arg(long)]
    pub latest_only: bool,

    /// Write a table with no rows if the input has no resource of the view's type, which is otherwise an error
    #[arg(long)]
    pub allow_empty: bool,

    /// Leave out each line that has an error, with a warning, and go on
    #[arg(long)]
    pub skip_bad_rows: bool,

    /// Stop at the first warning, such as a value that is only a bound ("<5") or a reference that has no key
    #[arg(long, conflicts_with = "skip_bad_rows")]
    pub strict: bool,

    /// The longest line
    #[arg(long, value_name = "BYTES", default_value_t = 64 << 20)]
    pub max_line_size: usize,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Format {
    /// Text that a spreadsheet would run as a formula gets a ' before it
    Csv,
    /// CSV with all text as it is, for programs to read
    ExactCsv,
    /// A JSON object on each line
    Ndjson,
    /// Typed columns, compressed with Snappy
    Parquet,
    /// Arrow's file format with --out, and its streaming format on standard output
    Arrow,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Version {
    R4,
    R4b,
    R5,
}

impl From<Version> for FhirVersion {
    fn from(version: Version) -> Self {
        match version {
            Version::R4 => Self::R4,
            Version::R4b => Self::R4B,
            Version::R5 => Self::R5,
        }
    }
}
