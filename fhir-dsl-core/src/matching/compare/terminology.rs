//! `:in`, `:above` and `:below` on tokens, answered from the ValueSets and CodeSystems among the records.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap, HashSet};

use fhir_dsl_schema::rules::TokenSet;

use super::{any, filtered, flat_mapped};
use crate::json::Node;
use crate::matching::{Context, MatchError, MatchErrorKind, Result, Target};

/// The codes of each value set, which is named by a URL and perhaps a version.
pub fn members(cx: Context<'_>, value_sets: &[Vec<String>]) -> Result<TokenSet> {
    let mut wanted = TokenSet::default();
    for name in value_sets {
        let (url, version) = match name.as_slice() {
            [url] => (url.as_str(), None),
            [url, version] => (url.as_str(), Some(version.as_str())),
            _ => return Err(MatchError::invalid("a ValueSet is named by `url` or `url|version`")),
        };
        let mut standard = cx.schema.value_set_names().filter_map(|name| cx.schema.value_set(name));
        match find(cx, "ValueSet", url, version)? {
            Some(value_set) => add_value_set(value_set, &mut wanted)?,
            None => {
                let is_built_in = version.is_none_or(|version| version == cx.schema.version().number());
                let value_set = standard.find(|set| is_built_in && set.url == url);
                let value_set = value_set.ok_or_else(|| missing("ValueSet", &name.join("|")))?;
                value_set.codes.iter().for_each(|code| wanted.add(Some(code.system), code.code));
            }
        }
    }
    Ok(wanted)
}

fn add_value_set(value_set: Node<'_>, wanted: &mut TokenSet) -> Result<()> {
    let (expansion, compose) = (value_set.child("expansion")?, value_set.child("compose")?);
    if !expansion.is_absent() {
        let (mut entries, mut count) = (expansion.children("contains")?, 0);
        while let Some(entry) = entries.pop() {
            if let Some(code) = entry.text_of("code")? {
                wanted.add(entry.text_of("system")?.as_deref(), &code);
            }
            entries.extend(entry.children("contains")?);
            count += 1;
        }
        let total = expansion.text_of("total")?.and_then(|total| total.parse().ok()).unwrap_or(0_u64);
        return if total > count {
            Err(MatchError::cannot_evaluate("one page of a ValueSet's expansion"))
        } else {
            Ok(())
        };
    }
    let includes = compose.children("include")?;
    let is_rule = |it: &Node<'_>| Ok(!it.child("filter")?.is_absent() || !it.child("valueSet")?.is_absent());
    if includes.is_empty() || any(&includes, is_rule)? || !compose.child("exclude")?.is_absent() {
        return Err(MatchError::cannot_evaluate("a ValueSet that does not list its codes; give it an expansion"));
    }
    for include in includes {
        let (system, concepts) = (include.text_of("system")?.unwrap_or_default(), include.children("concept")?);
        if concepts.is_empty() {
            wanted.add_system(&system);
        }
        flat_mapped(concepts, |concept| concept.text_of("code"))?
            .iter()
            .for_each(|code| wanted.add(Some(&system), code));
    }
    Ok(())
}

/// Each `system|code`, and all that is `above` or `below` it.
pub fn relatives(cx: Context<'_>, direction: &str, codes: &[Vec<String>]) -> Result<TokenSet> {
    let mut by_system: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    for fields in codes {
        match fields.as_slice() {
            [system, code] if !system.is_empty() && !code.is_empty() => by_system.entry(system).or_default().push(code),
            _ => {
                return Err(MatchError::cannot_evaluate("a hierarchy without its system and code; give `system|code`"));
            }
        }
    }
    let mut wanted = TokenSet::default();
    for (system, mut pending) in by_system {
        let code_system = find(cx, "CodeSystem", system, None)?.ok_or_else(|| missing("CodeSystem", system))?;
        if code_system.text_of("hierarchyMeaning")?.is_some_and(|meaning| meaning != "is-a")
            || code_system.text_of("content")?.is_some_and(|content| content != "complete")
            || code_system.child("concept")?.is_absent()
        {
            return Err(MatchError::cannot_evaluate("a CodeSystem that does not list a complete is-a hierarchy"));
        }
        let mut next: HashMap<&str, Vec<&str>> = HashMap::new();
        let pairs = parents_and_children(code_system)?;
        for (parent, child) in &pairs {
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

fn parents_and_children(code_system: Node<'_>) -> Result<Vec<(Cow<'_, str>, Cow<'_, str>)>> {
    let (mut pairs, mut concepts) = (Vec::new(), code_system.children("concept")?);
    while let Some(concept) = concepts.pop() {
        let (code, children) = (concept.text_of("code")?.unwrap_or_default(), concept.children("concept")?);
        pairs.extend(flat_mapped(&children, |child| Ok(child.text_of("code")?.map(|child| (code.clone(), child))))?);
        for property in concept.children("property")? {
            match (property.text_of("code")?.as_deref(), property.text_of("valueCode")?) {
                (Some("parent" | "subsumedBy"), Some(parent)) => pairs.push((parent, code.clone())),
                (Some("child"), Some(child)) => pairs.push((code.clone(), child)),
                _ => {}
            }
        }
        concepts.extend(children);
    }
    Ok(pairs)
}

fn find<'a>(cx: Context<'a>, kind: &str, url: &str, version: Option<&str>) -> Result<Option<Node<'a>>> {
    let found = filtered(cx.records.all(kind)?, |record| match cx.parse_target(url) {
        Target::Local { kind: named, id, .. } => Ok(named == kind && record.id()? == id),
        _ => Ok(record.node.has("url", url)? && version.map_or(Ok(true), |it| record.node.has("version", it))?),
    })?;
    match found[..] {
        [] | [_] => Ok(found.first().map(|record| record.node)),
        _ => Err(MatchError::cannot_evaluate(format_args!("which version of the {kind} {url} is meant"))),
    }
}

fn missing(kind: &str, url: &str) -> MatchError {
    MatchError::new(MatchErrorKind::MissingDefinition, format_args!("the {kind} {url}"))
}
