//! `cargo xtask api`: lists the public API in `public-api.txt`, so that any change to it shows in a diff. It fails if
//! a line of the released API is gone.
//!
//! It reads rustdoc's pages. rustdoc's JSON needs a nightly compiler, and leaves out what a crate re-exports from
//! another, which is most of this API.

mod released;

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, bail, ensure};

use crate::folders;

const LISTING: &str = "public-api.txt";
const RELEASED: &str = "tests/released/api.txt";
const VERSIONS: [&str; 3] = ["r4", "r4b", "r5"];

/// The types of R4 that are written by hand, and one that is generated of each kind, for what they all can do.
const SAMPLES: [&str; 9] = [
    "AdministrativeGender",
    "AnnotationAuthor",
    "AnyResource",
    "Basic",
    "Coding",
    "LinkageItem",
    "R4",
    "Reference",
    "UntypedReference",
];

pub fn run(args: &[String]) -> Result<()> {
    let check = match args {
        [] => false,
        [flag] if flag == "--check" => true,
        _ => bail!("usage: cargo xtask api [--check]"),
    };
    let (root, target) = (folders::workspace(), folders::workspace().join("target"));
    let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    cargo
        .args(["doc", "--locked", "--all-features", "--no-deps", "--package", "fhir-dsl", "--target-dir"])
        .arg(&target);
    let status = cargo.current_dir(&root).env("RUSTDOCFLAGS", "-D warnings").status().context("could not run cargo")?;
    ensure!(status.success(), "cargo doc failed");

    let listing =
        features(&fs::read_to_string(root.join("fhir-dsl/Cargo.toml"))?) + &items(&target.join("doc/fhir_dsl"))?;
    if !check {
        fs::write(root.join(LISTING), &listing)?;
    }
    let lost = released::lost(&fs::read_to_string(root.join(RELEASED))?, &listing);
    ensure!(lost.is_empty(), "programs may use these parts of {RELEASED}, which are gone:\n{}", lost.join("\n"));
    let recorded = fs::read_to_string(root.join(LISTING)).unwrap_or_default();
    if listing != recorded {
        print_missing('-', &recorded, &listing);
        print_missing('+', &listing, &recorded);
        bail!(
            "the API is not what {LISTING} says; if that is meant, run `cargo xtask api`, with Rust {}",
            env!("CARGO_PKG_RUST_VERSION")
        );
    }
    Ok(())
}

/// Prints the lines of `listing` that `other` lacks, each after its item's name.
fn print_missing(sign: char, listing: &str, other: &str) {
    for line in released::lines(listing).difference(&released::lines(other)) {
        eprintln!("{sign} {line}");
    }
}

fn features(manifest: &str) -> String {
    let table = manifest.lines().skip_while(|line| *line != "[features]").take_while(|line| !line.is_empty());
    let names: Vec<&str> = table.filter_map(|line| Some(line.split_once(" = ")?.0)).collect();
    format!("features\n  {}\n", names.join(" "))
}

fn items(docs: &Path) -> Result<String> {
    let read = |page: &str| fs::read_to_string(docs.join(page)).with_context(|| format!("cannot read {page}"));
    let mut listing = String::from("\nre-exports in transport\n");
    listing.extend(between(&read("transport/index.html")?, "<dt id=\"reexport.", "</dt>").map(|html| line(1, html)));

    let index = read("all.html")?;
    let links = between(&index, "<li><a href=\"", "</a>").filter_map(|link| link.split_once("\">"));
    let pages: BTreeSet<(&str, &str)> =
        links.filter(|(page, _)| page.ends_with(".html")).map(|(page, name)| (name, page)).collect();
    ensure!(pages.contains(&("Search", "struct.Search.html")), "rustdoc's pages have changed their form");
    let (generated, listed): (Vec<_>, Vec<_>) = pages.into_iter().partition(|(name, page)| is_generated(name, page));
    let models = &last_names(&generated) - &last_names(&listed);
    for (name, page) in listed {
        listing += &format!("\n{name}\n{}", item(&read(page)?, &models));
    }
    Ok(listing)
}

fn last_names<'a>(items: &[(&'a str, &str)]) -> BTreeSet<&'a str> {
    items.iter().filter_map(|(name, _)| name.rsplit(':').next()).collect()
}

fn is_generated(name: &str, page: &str) -> bool {
    let Some((module, name)) = name.split_once("::") else { return false };
    let is_model = VERSIONS.contains(&module) && (page.contains("/struct.") || page.contains("/enum."));
    is_model && !(module == "r4" && SAMPLES.contains(&name))
}

/// An item's declaration, its methods, and the traits that it has, except between it and one of the `models`.
fn item(page: &str, models: &BTreeSet<&str>) -> String {
    let page = page.split("<h2 id=\"blanket-implementations\"").next().unwrap_or(page);
    let declaration = between(page, "<pre class=\"rust item-decl\"", "</pre>").next().map(text).unwrap_or_default();
    let names_a_model = |line: &str| line.split(|c: char| !c.is_alphanumeric()).any(|word| models.contains(word));
    let is_variant_of_a_model = |line: &&str| declaration.contains("enum AnyResource") && names_a_model(line);
    let lines = declaration.lines().filter(|line| !line.trim().is_empty() && !is_variant_of_a_model(line));
    let mut listing: String = lines.map(|line| format!("  {line}\n")).collect();
    // The order of blocks follows the source, and moving one changes no API.
    let mut blocks = BTreeSet::new();
    for block in page.split("<h3 class=\"code-header\"").skip(1) {
        let Some((header, body)) = block.split_once("</h3>") else { continue };
        let header = line(1, header);
        let is_of_trait = header.contains(" for ");
        if !header.starts_with("  impl")
            || is_of_trait
                && (names_a_model(&header) || header.contains("Freeze for") || header.contains("UnsafeUnpin for"))
        {
            continue;
        }
        let body = body.split("<h2 ").next().unwrap_or(body);
        let members = between(body, "<h4 class=\"code-header\"", "</h4>").map(|html| line(2, html));
        // A trait's methods are listed with the trait.
        let members: BTreeSet<String> =
            members.filter(|member| !is_of_trait || member.starts_with("    type ")).collect();
        blocks.insert(header + &String::from_iter(members));
    }
    listing.extend(blocks);
    listing
}

fn between<'a>(html: &'a str, start: &'a str, end: &'a str) -> impl Iterator<Item = &'a str> {
    html.split(start).skip(1).filter_map(move |rest| Some(rest.split_once(end)?.0))
}

fn line(depth: usize, html: &str) -> String {
    let words = text(html).split_whitespace().collect::<Vec<_>>().join(" ");
    format!("{}{}\n", "  ".repeat(depth), words.replace("( ", "(").replace(", )", ")").trim_end_matches(','))
}

/// The text of HTML that starts inside a tag, without the labels of rustdoc's buttons.
fn text(html: &str) -> String {
    let html = html.replace("<div class=\"where\">", " ").replace("</div>", "\n");
    let pieces = html.split('<').filter_map(|piece| Some(piece.split_once('>')?.1));
    let text: String = pieces.filter(|piece| *piece != "ⓘ" && !piece.starts_with("Show ")).collect();
    text.replace("&lt;", "<").replace("&gt;", ">").replace("&#39;", "'").replace("&quot;", "\"").replace("&amp;", "&")
}
