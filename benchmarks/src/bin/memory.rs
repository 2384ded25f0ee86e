//! How the memory and the allocations of `select` grow with the page. Counting slows the allocator, so nothing is timed.

use anyhow::{Result, ensure};
use fhir_dsl::{Resource, Search, fhir_query};
use fhir_dsl_benchmarks::pages;

#[global_allocator]
static ALLOCATOR: dhat::Alloc = dhat::Alloc;

fn main() -> Result<()> {
    println!("select id");
    println!("{:22}{:>12}{:>14}{:>14}{:>18}", "", "page bytes", "peak bytes", "2,000 / 200", "allocations a row");
    measure(&fhir_query!(search Patient select id))?;
    measure(&fhir_query!(search Observation select id))?;
    measure(&fhir_query!(search Encounter select id))?;
    measure(&fhir_query!(search ExplanationOfBenefit select id))
}

fn measure<R: Resource, Row>(search: &Search<R, Row>) -> Result<()> {
    let records = pages::records(R::RESOURCE_TYPE)?;
    let heap = |count: usize| {
        let page = pages::page(&records, count);
        let _profiler = dhat::Profiler::builder().testing().build();
        ensure!(search.decode(&page)?.data.len() == count, "rows were lost");
        Ok((page.len(), dhat::HeapStats::get()))
    };
    let ((bytes, short), (_, long)) = (heap(200)?, heap(2000)?);
    let growth = long.max_bytes as f64 / short.max_bytes as f64;
    let each = (long.total_blocks - short.total_blocks) as f64 / 1800.0;
    println!("{:22}{bytes:>12}{:>14}{growth:>14.1}{each:>18.2}", R::RESOURCE_TYPE, short.max_bytes);
    Ok(())
}
