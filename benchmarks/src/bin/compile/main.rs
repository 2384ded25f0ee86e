//! What fhir-dsl adds to a user's build, beside the same program on reqwest, tokio and serde alone.

mod programs;
mod project;

use anyhow::{Result, ensure};
use nix::sys::resource::{UsageWho, getrusage};

use project::Project;

/// On a shared machine, one build can take half as long again as the next.
const COLD_ROUNDS: usize = 5;

fn main() -> Result<()> {
    let only = std::env::args().nth(1);
    let wanted = |part: &str| only.as_deref().is_none_or(|only| only == part);
    let ours = Project::new(&programs::our_dependencies(), programs::HEADLINE)?;
    let theirs = Project::new(programs::PLAIN_DEPENDENCIES, programs::PLAIN_HEADLINE)?;
    println!("{:44}{:>10}{:>10}{:>8}", "", "fhir-dsl", "by hand", "ratio");
    let line =
        |what: &str, ours: f64, theirs: f64| println!("{what:44}{ours:>10.2}{theirs:>10.2}{:>8.2}", ours / theirs);

    if wanted("cold") {
        let mut pairs = Vec::new();
        for round in 1..=COLD_ROUNDS {
            let seconds = [ours.cold_build()?, theirs.cold_build()?];
            line(&format!("cold debug build, round {round} (s)"), seconds[0], seconds[1]);
            pairs.push(seconds);
        }
        pairs.sort_by(|a, b| (a[0] / a[1]).total_cmp(&(b[0] / b[1])));
        let [ours, theirs] = pairs[COLD_ROUNDS / 2];
        line("cold debug build, the median pair (s)", ours, theirs);
        println!("{:44}{:>10.2}", "largest process so far (GB)", largest_process()?);
    }
    if wanted("recheck") {
        let (ours, theirs) = (ours.recheck(&programs::queries())?, theirs.recheck(&programs::plain_queries())?);
        line("re-check of 100 queries after an edit (s)", ours, theirs);
    }
    if wanted("release") {
        ours.write(programs::HEADLINE)?;
        theirs.write(programs::PLAIN_HEADLINE)?;
        line("cold release build (s)", ours.cargo(&["build", "--release"])?, theirs.cargo(&["build", "--release"])?);
        println!("{:44}{:>10.2}", "largest process so far (GB)", largest_process()?);
        let (ours, theirs) = (ours.release_binary()?, theirs.release_binary()?);
        line("release binary (MB)", ours.len() as f64 / 1e6, theirs.len() as f64 / 1e6);
        // Symbols are not stripped, so a linked decoder shows by its module's name. The included types
        // would show without one, as parameters of the search's type.
        let names = |symbol: &str| ours.windows(symbol.len()).any(|bytes| bytes == symbol.as_bytes());
        ensure!(names("fhir_dsl_runtime"), "the binary has no symbols to look at");
        for module in ["11observation", "..observation..", "9encounter", "..encounter.."] {
            ensure!(!names(module), "the program links `{module}`");
        }
        println!("no code of Observation or Encounter is linked");
    }
    Ok(())
}

fn largest_process() -> Result<f64> {
    let unit = if cfg!(target_os = "macos") { 1.0 } else { 1024.0 };
    Ok(getrusage(UsageWho::RUSAGE_CHILDREN)?.max_rss() as f64 * unit / 1e9)
}
