//! The peak memory of streaming many rows over HTTP, and many tasks on one client.
//!
//! This process is the server. Each run is a child process, so that its peak is the client's alone. Linux only.

use std::collections::HashMap;
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use axum::extract::Query;
use axum::routing::get;
use fhir_dsl::{Client, fhir_query};

const PAGE: u64 = 1000;
const TASKS: u64 = 200;
const ROWS_FOR_EACH_TASK: u64 = 5000;

fn main() -> Result<()> {
    let runtime = tokio::runtime::Runtime::new()?;
    if let [url, tasks, rows] = &std::env::args().skip(1).collect::<Vec<_>>()[..] {
        return runtime.block_on(child(url, tasks.parse()?, rows.parse()?));
    }
    let listener = runtime.block_on(tokio::net::TcpListener::bind("127.0.0.1:0"))?;
    let url = format!("http://{}", listener.local_addr()?);
    runtime.spawn(axum::serve(listener, axum::Router::new().route("/Observation", get(page))).into_future());

    println!("| Tasks | Rows | Seconds | Rows a second | Peak MB |\n|---|---|---|---|---|");
    let (few, many) = (run(&url, 1, 100_000)?, run(&url, 1, 1_000_000)?);
    run(&url, TASKS, ROWS_FOR_EACH_TASK)?;
    println!("\nEach row past 100,000 adds {:.0} bytes to the peak.", (many - few) / 900_000.0);
    Ok(())
}

/// Prints one run, and gives its peak in bytes.
fn run(url: &str, tasks: u64, rows: u64) -> Result<f64> {
    let started = Instant::now();
    let output = Command::new(std::env::current_exe()?).args([url, &tasks.to_string(), &rows.to_string()]).output()?;
    let seconds = started.elapsed().as_secs_f64();
    ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let (peak, all): (f64, u64) = (String::from_utf8(output.stdout)?.trim().parse()?, tasks * rows);
    println!("| {tasks} | {all} | {seconds:.2} | {:.0} | {:.1} |", all as f64 / seconds, peak / 1e6);
    Ok(peak)
}

async fn child(url: &str, tasks: u64, rows: u64) -> Result<()> {
    let client = Client::new(url)?;
    let tasks: Vec<_> = (0..tasks).map(|_| tokio::spawn(stream(client.clone(), rows))).collect();
    for task in tasks {
        task.await??;
    }
    let status = std::fs::read_to_string("/proc/self/status")?;
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).context("no VmHWM")?;
    println!("{}", peak.trim_end_matches("kB").trim().parse::<u64>()? * 1024);
    Ok(())
}

async fn stream(client: Client, rows: u64) -> Result<()> {
    let search = fhir_query!(search Observation
        where raw("rows", rows)
        select id, loinc: code.coding("http://loinc.org"), value: valueQuantity.value!);
    let (mut stream, mut expected) = (search.stream(&client), 0..rows);
    while let Some(row) = stream.next().await {
        ensure!(row?.value.to_string().parse().ok() == expected.next(), "a row is missing or out of order");
    }
    ensure!(expected.is_empty() && stream.warnings().is_empty(), "the stream ended early, or with warnings");
    Ok(())
}

/// A page of Observations of about 600 bytes, with ids as long as UUIDs. Each one's value is its number.
async fn page(Query(query): Query<HashMap<String, u64>>) -> String {
    let (rows, start) = (query["rows"], query.get("from").copied().unwrap_or(0));
    let end = rows.min(start + PAGE);
    let next = format!(r#""link":[{{"relation":"next","url":"Observation?rows={rows}&from={end}"}}],"#);
    let entries: Vec<String> = (start..end).map(entry).collect();
    let link = if end < rows { next.as_str() } else { "" };
    format!(r#"{{"resourceType":"Bundle","type":"searchset","total":{rows},{link}"entry":[{}]}}"#, entries.join(","))
}

fn entry(number: u64) -> String {
    format!(
        concat!(
            r#"{{"resource":{{"resourceType":"Observation","id":"{0:036}","meta":{{"versionId":"1","#,
            r#""lastUpdated":"2024-03-01T08:00:00Z"}},"status":"final","category":[{{"coding":[{{"system":"#,
            r#""http://terminology.hl7.org/CodeSystem/observation-category","code":"vital-signs"}}]}}],"#,
            r#""code":{{"coding":[{{"system":"http://loinc.org","code":"29463-7","display":"Body weight"}}]}},"#,
            r#""subject":{{"reference":"Patient/{0:036}"}},"effectiveDateTime":"2024-03-01T08:00:00Z","#,
            r#""valueQuantity":{{"value":{0},"unit":"kg","system":"http://unitsofmeasure.org","code":"kg"}}}},"#,
            r#""search":{{"mode":"match"}}}}"#,
        ),
        number
    )
}
