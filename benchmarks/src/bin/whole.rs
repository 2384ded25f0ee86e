//! Whole resources, decoded and encoded, beside fhir-sdk. It has no R4, and reads these pages as R4B.

use anyhow::{Result, ensure};
use fhir_dsl::r4::Bundle;
use fhir_dsl_benchmarks::pages;
use fhir_dsl_benchmarks::timing::{best, contender, mean, speed};
use fhir_sdk_peer::Page;

fn main() -> Result<()> {
    for pretty in [false, true] {
        println!("\nwhole resources, {} pages of 200 (MB/s)", if pretty { "pretty-printed" } else { "compact" });
        println!(
            "{:22}{:>10}{:>10}{:>8}{:>10}{:>10}{:>8}",
            "", "decode", "fhir-sdk", "ratio", "encode", "fhir-sdk", "ratio"
        );
        let (mut decoding, mut encoding) = (Vec::new(), Vec::new());
        for resource_type in pages::TYPES {
            let page = pages::page(&pages::records(resource_type)?, 200);
            let compact = page.len();
            let page = if pretty { pages::pretty(&page)? } else { page }.into_bytes();
            let (ours, theirs) = (Bundle::from_json(&page)?, Page::decode(&page)?);
            ensure!(ours.entry.len() == 200 && theirs.entries() == 200, "a contender lost entries");
            let [read, peer_read] =
                best([contender(|| Bundle::from_json(&page).unwrap()), contender(|| Page::decode(&page).unwrap())]);
            let [write, peer_write] = best([contender(|| ours.to_json()), contender(|| theirs.encode().unwrap())]);
            decoding.push(peer_read / read);
            encoding.push(peer_write / write);
            let columns = |bytes, ours, theirs| {
                format!("{:>10.0}{:>10.0}{:>8.2}", speed(bytes, ours), speed(bytes, theirs), theirs / ours)
            };
            println!(
                "{resource_type:22}{}{}",
                columns(page.len(), read, peer_read),
                columns(compact, write, peer_write)
            );
        }
        println!("{:42}{:>8.2}{:>28.2}", "geometric mean", mean(&decoding), mean(&encoding));
    }
    Ok(())
}
