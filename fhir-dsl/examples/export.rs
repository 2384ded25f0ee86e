//! Exports every patient's Observations with a progress bar, and prints them as CSV.
//!
//! It runs on a sandbox in this process. Give it a base URL and a folder to run on a real server, and again to resume:
//! `cargo run --example export --features csv,testing -- https://fhir.example.org/r4 out > readings.csv`

use std::error::Error;
use std::path::Path;
use std::process::ExitCode;
use std::sync::mpsc;
use std::time::Duration;

use fhir_dsl::r4::Observation;
use fhir_dsl::table::TableFormat;
use fhir_dsl::testing::Sandbox;
use fhir_dsl::{Client, ExportFiles, ExportProgress, fhir_query};
use indicatif::{HumanBytes, ProgressBar, ProgressStyle};

const RECORDS: &str = include_str!("records/readings.ndjson");

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

#[tokio::main]
async fn main() -> ExitCode {
    run().await.inspect_err(|error| eprintln!("error: {error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

async fn run() -> Outcome {
    match &std::env::args().skip(1).collect::<Vec<_>>()[..] {
        [] => {
            let (sandbox, folder) = (Sandbox::builder().json(RECORDS).start().await?, tempfile::tempdir()?);
            write_csv(&download(&sandbox.client(), folder.path()).await?)
        }
        [base_url, folder] => write_csv(&download(&Client::new(base_url)?, folder.as_ref()).await?),
        _ => Err("give a base URL and a folder, or neither".into()),
    }
}

async fn download(client: &Client, folder: &Path) -> Outcome<ExportFiles> {
    let bar = ProgressBar::no_length().with_style(ProgressStyle::with_template("{spinner} {bar:30} {msg}")?);
    bar.enable_steady_tick(Duration::from_millis(100));
    let shown = bar.clone();
    let export = client.export().patients().resource_type::<Observation>().max_poll_interval(Duration::from_secs(10));
    let export = export.on_progress(move |progress| match progress {
        ExportProgress::Waiting { message, .. } => shown.set_message(message.unwrap_or("waiting").to_owned()),
        ExportProgress::Downloading { files_done, files, bytes, .. } => {
            shown.set_length(files as u64);
            shown.set_position(files_done as u64);
            shown.set_message(format!("{files_done} of {files} files, {}", HumanBytes(bytes)));
        }
        _ => {}
    });
    let files = export.download(folder).await;
    bar.abandon();
    Ok(files?)
}

fn write_csv(files: &ExportFiles) -> Outcome {
    let mut problems = 0;
    for issue in files.issues()? {
        eprintln!("the server says: {issue}");
        problems += usize::from(issue.severity.is_failure());
    }
    let readings = fhir_query! {
        search Observation
        select
            id,
            patient: subject.ofType(Patient).ref_id(),
            loinc: code.coding("http://loinc.org"),
            valueQuantity.comparator,
            valueQuantity.value,
            valueQuantity.unit,
            text: valueString,
    };
    let (sender, warnings) = mpsc::channel();
    let table = readings.table().skip_bad_rows().read_ndjson(files.of::<Observation>()).on_warning(move |warning| {
        eprintln!("warning: {warning}");
        _ = sender.send(());
    });
    table.write(TableFormat::Csv, std::io::stdout())?;
    problems += warnings.try_iter().count();
    if problems == 0 { Ok(()) } else { Err("the CSV is incomplete or in doubt, for the reasons above".into()) }
}
