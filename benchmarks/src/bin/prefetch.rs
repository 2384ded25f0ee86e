//! Whether a stream hides the server's delay behind the caller's work.

use std::collections::HashMap;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use axum::extract::Query;
use axum::routing::get;
use fhir_dsl::{Client, fhir_query};

const PAGES: u32 = 50;
const ROWS_A_PAGE: u32 = 200;
/// Both the server's delay and the caller's work, for each page.
const DELAY: Duration = Duration::from_millis(20);

#[tokio::main]
async fn main() -> Result<()> {
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await?;
    let client = Client::new(format!("http://{}", listener.local_addr()?))?;
    tokio::spawn(axum::serve(listener, axum::Router::new().route("/Patient", get(page))).into_future());

    let start = Instant::now();
    for _ in 0..PAGES {
        tokio::time::sleep(DELAY).await;
    }
    let delays = start.elapsed().as_secs_f64();

    let (start, mut rows, mut count) = (Instant::now(), fhir_query!(search Patient select id).stream(&client), 0);
    while let Some(row) = rows.next().await {
        row?;
        count += 1;
        if count % ROWS_A_PAGE == 0 {
            std::thread::sleep(DELAY);
        }
    }
    let streamed = start.elapsed().as_secs_f64();
    ensure!(count == PAGES * ROWS_A_PAGE, "rows were lost");
    println!(
        "{PAGES} pages: the delays alone {delays:.2} s, the stream {streamed:.2} s, ratio {:.2}",
        streamed / delays
    );
    Ok(())
}

async fn page(Query(query): Query<HashMap<String, String>>) -> String {
    tokio::time::sleep(DELAY).await;
    let number: u32 = query.get("page").and_then(|number| number.parse().ok()).unwrap_or(1);
    let entry = |row| format!(r#"{{"resource":{{"resourceType":"Patient","id":"{number}-{row}"}}}}"#);
    let entries = (0..ROWS_A_PAGE).map(entry).collect::<Vec<_>>().join(",");
    let next = format!(r#"{{"relation":"next","url":"Patient?page={}"}}"#, number + 1);
    let links = if number < PAGES { next.as_str() } else { "" };
    format!(r#"{{"resourceType":"Bundle","type":"searchset","link":[{links}],"entry":[{entries}]}}"#)
}
