//! FHIRPath on Synthea, beside fhirpath.js and helios-fhirpath. Every engine parses its expression once.

use std::io::Write;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use fhir_dsl::r4::AnyResource;
use fhir_dsl::{FhirPath, IndexedJson};
use fhir_dsl_benchmarks::pages::records;
use fhir_dsl_benchmarks::timing::{ROUNDS, best, contender, mean};

/// How many resources each expression is evaluated on in one round.
const RESOURCES: usize = 200;

const CASES: [(&str, &str); 12] = [
    ("Observation", "subject.reference"),
    ("Observation", "code.coding.where(system = 'http://loinc.org').code.first()"),
    ("Observation", "value.ofType(Quantity).value > 100"),
    ("Observation", "effective.ofType(dateTime) >= @2015-01-01T00:00:00Z and status = 'final'"),
    ("Observation", "(value.ofType(Quantity).value * 2.2).round(1)"),
    ("Observation", "descendants().count()"),
    ("Patient", "name.where(use = 'official').select(given.first() + ' ' + family)"),
    ("Patient", "extension('http://hl7.org/fhir/us/core/StructureDefinition/us-core-race').extension('text').value"),
    ("Patient", r"identifier.where(value.matches('^\\d{3}-\\d{2}-\\d{4}$')).system"),
    ("Patient", "name.given | name.family | address.city"),
    ("Encounter", "period.all(start.hasValue().not() or end.hasValue().not() or start <= end)"),
    ("ExplanationOfBenefit", "item.productOrService.coding.code.distinct().count()"),
];

fn main() -> Result<()> {
    println!("Microseconds for one resource: from its JSON, and then when it is parsed already.\n");
    println!("| Expression | fhir-dsl | fhirpath.js | Helios | Indexed | Model | fhirpath.js | Helios |");
    println!("|---|--:|--:|--:|--:|--:|--:|--:|");
    let mut ratios: [Vec<f64>; 4] = Default::default();
    for (resource_type, text) in CASES {
        let times = measure(resource_type, text).context(text)?;
        let cells = times.map(|seconds| format!("{:.2}", seconds * 1e6 / RESOURCES as f64));
        println!("| `{}` | {} |", text.replace('|', "\\|"), cells.join(" | "));
        let [ours, js, helios, indexed, _, js_parsed, helios_parsed] = times;
        let speedups = [js / ours, helios / ours, js_parsed / indexed, helios_parsed / indexed];
        ratios.iter_mut().zip(speedups).for_each(|(all, ratio)| all.push(ratio));
    }
    println!();
    for (peer, ratios) in ["fhirpath.js", "Helios", "fhirpath.js, parsed", "Helios, parsed"].iter().zip(ratios) {
        let least = ratios.iter().copied().fold(f64::INFINITY, f64::min);
        println!("{:.1} times as fast as {peer}, and at least {least:.1} times", mean(&ratios));
    }
    Ok(())
}

/// The seconds for one round, in the order of the table's columns.
fn measure(resource_type: &str, text: &str) -> Result<[f64; 7]> {
    let records = records(resource_type)?;
    let spread = records.iter().step_by(records.len().div_ceil(RESOURCES));
    let texts: Vec<&str> = spread.cycle().take(RESOURCES).map(|record| record.json.as_str()).collect();
    let indexed = texts.iter().map(IndexedJson::new).collect::<Result<Vec<_>, _>>()?;
    let models = texts.iter().map(AnyResource::from_json).collect::<Result<Vec<_>, _>>()?;
    let path = FhirPath::parse(text)?;
    let [ours, indexed, model] = best([
        contender(|| texts.iter().map(|json| path.evaluate_json(json).unwrap().len()).sum::<usize>()),
        contender(|| indexed.iter().map(|json| path.evaluate_indexed(json).unwrap().len()).sum::<usize>()),
        contender(|| models.iter().map(|model| path.evaluate(model).unwrap().len()).sum::<usize>()),
    ]);

    let script = std::env::var_os("FHIR_TEST_FHIRPATH_JS").context("run this with `cargo xtask bench fhirpath`")?;
    let [js, js_parsed] = by_peer(Command::new("node").arg(script), text, &texts)?;
    let manifest = concat!(env!("CARGO_MANIFEST_DIR"), "/helios-peer/Cargo.toml");
    let arguments = ["run", "--quiet", "--release", "--locked", "--manifest-path", manifest];
    let [helios, helios_parsed] = by_peer(Command::new(env!("CARGO")).args(arguments), text, &texts)?;
    Ok([ours, js, helios, indexed, model, js_parsed, helios_parsed])
}

/// The seconds that a peer takes from JSON, and from what it has parsed. It times itself.
fn by_peer(command: &mut Command, text: &str, resources: &[&str]) -> Result<[f64; 2]> {
    let mut peer = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    let job = serde_json::json!({ "expressions": [text], "resources": resources, "rounds": ROUNDS });
    peer.stdin.take().context("the peer has no input")?.write_all(job.to_string().as_bytes())?;
    let output = peer.wait_with_output()?;
    ensure!(output.status.success(), "{command:?} failed");
    let [times] = serde_json::from_slice::<[[f64; 2]; 1]>(&output.stdout)?;
    Ok(times)
}
