//! `:in`, `:above` and `:below` on tokens, answered from the ValueSets and CodeSystems that the sandbox holds.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::codes::Wanted;
use crate::testing::database::Database;
use crate::testing::json::Json;
use crate::testing::refusal::{Refusal, Result};
use crate::testing::search::links::Link;

/// The codes of each value set, which is named by a URL and perhaps a version.
pub fn members(db: &Database, value_sets: &[Vec<String>]) -> Result<Wanted> {
    let mut wanted = Wanted::default();
    for name in value_sets {
        let (url, version) = match name.as_slice() {
            [url] => (url.as_str(), None),
            [url, version] => (url.as_str(), Some(version.as_str())),
            _ => return Err(Refusal::invalid("a ValueSet is named by `url` or `url|version`")),
        };
        let mut standard = db.schema.value_set_names().filter_map(|name| db.schema.value_set(name));
        match find(db, "ValueSet", url, version)? {
            Some(value_set) => add_value_set(value_set, &mut wanted)?,
            None => {
                let is_built_in = version.is_none_or(|version| version == db.schema.version().number());
                let value_set = standard.find(|set| is_built_in && set.url == url);
                let value_set = value_set.ok_or_else(|| lacks("ValueSet", &name.join("|")))?;
                value_set.codes.iter().for_each(|code| wanted.add(Some(code.system), code.code));
            }
        }
    }
    Ok(wanted)
}

fn add_value_set(value_set: &Json, wanted: &mut Wanted) -> Result<()> {
    let (expansion, compose) = (value_set.get("expansion"), value_set.get("compose"));
    if !expansion.is_absent() {
        let mut entries: Vec<&Json> = expansion.get("contains").items().iter().collect();
        let mut count = 0;
        while let Some(entry) = entries.pop() {
            entry.text_of("code").inspect(|code| wanted.add(entry.text_of("system"), code));
            entries.extend(entry.get("contains").items());
            count += 1;
        }
        let is_partial =
            expansion.text_of("total").and_then(|total| total.parse().ok()).is_some_and(|total: u64| total > count);
        return if is_partial { Err(Refusal::cannot_evaluate("one page of a ValueSet's expansion")) } else { Ok(()) };
    }
    let includes = compose.get("include").items();
    let is_rule = |include: &Json| !include.get("filter").is_absent() || !include.get("valueSet").is_absent();
    if includes.is_empty() || includes.iter().any(is_rule) || !compose.get("exclude").is_absent() {
        return Err(Refusal::cannot_evaluate("a ValueSet that does not list its codes; give it an expansion"));
    }
    for include in includes {
        let system = include.text_of("system").unwrap_or_default();
        match include.get("concept").items() {
            [] => wanted.add_system(system),
            concepts => concepts
                .iter()
                .filter_map(|concept| concept.text_of("code"))
                .for_each(|code| wanted.add(Some(system), code)),
        }
    }
    Ok(())
}

/// Each `system|code`, and all that is `above` or `below` it.
pub fn relatives(db: &Database, direction: &str, codes: &[Vec<String>]) -> Result<Wanted> {
    let mut by_system: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    for fields in codes {
        match fields.as_slice() {
            [system, code] if !system.is_empty() && !code.is_empty() => by_system.entry(system).or_default().push(code),
            _ => return Err(Refusal::cannot_evaluate("a hierarchy without its system and code; give `system|code`")),
        }
    }
    let mut wanted = Wanted::default();
    for (system, mut pending) in by_system {
        let code_system = find(db, "CodeSystem", system, None)?.ok_or_else(|| lacks("CodeSystem", system))?;
        if code_system.text_of("hierarchyMeaning").is_some_and(|meaning| meaning != "is-a")
            || code_system.text_of("content").is_some_and(|content| content != "complete")
            || code_system.get("concept").is_absent()
        {
            return Err(Refusal::cannot_evaluate("a CodeSystem that does not list a complete is-a hierarchy"));
        }
        let mut next: HashMap<&str, Vec<&str>> = HashMap::new();
        for (parent, child) in parents_and_children(code_system) {
            let (from, to) = if direction == "below" { (parent, child) } else { (child, parent) };
            next.entry(from).or_default().push(to);
        }
        let mut seen = HashSet::new();
        while let Some(code) = pending.pop() {
            if seen.insert(code) {
                wanted.add(Some(system), code);
                pending.extend(next.get(code).into_iter().flatten());
            }
        }
    }
    Ok(wanted)
}

fn parents_and_children(code_system: &Json) -> Vec<(&str, &str)> {
    let mut pairs = Vec::new();
    let mut concepts: Vec<&Json> = code_system.get("concept").items().iter().collect();
    while let Some(concept) = concepts.pop() {
        let (code, children) = (concept.text_of("code").unwrap_or_default(), concept.get("concept").items());
        pairs.extend(children.iter().filter_map(|child| Some((code, child.text_of("code")?))));
        for property in concept.get("property").items() {
            match (property.text_of("code"), property.text_of("valueCode")) {
                (Some("parent" | "subsumedBy"), Some(parent)) => pairs.push((parent, code)),
                (Some("child"), Some(child)) => pairs.push((code, child)),
                _ => {}
            }
        }
        concepts.extend(children);
    }
    pairs
}

fn find<'a>(db: &'a Database, kind: &str, url: &str, version: Option<&str>) -> Result<Option<&'a Json>> {
    let mut found = db.store.all(kind).filter(|stored| match db.parse_link(url) {
        Link::Local { kind: named, id, .. } => named == kind && stored.id == id,
        _ => {
            stored.resource.text_of("url") == Some(url)
                && version.is_none_or(|version| stored.resource.text_of("version") == Some(version))
        }
    });
    match (found.next(), found.next()) {
        (_, Some(_)) => Err(Refusal::cannot_evaluate(format_args!("which version of the {kind} {url} is meant"))),
        (one, None) => Ok(one.map(|stored| &stored.resource)),
    }
}

fn lacks(kind: &str, url: &str) -> Refusal {
    Refusal::cannot_evaluate(format_args!("this without the {kind} {url}; seed it"))
}
