//! Catching a server that ignored part of a search.
//!
//! FHIR has the server list the parameters that it used in the self link, and many servers spell the whole search out
//! again in their next links. Values are counted and not compared, since servers rewrite them.

use std::collections::{HashMap, HashSet};

use fhir_dsl_core::error::{Error, ErrorKind, Result};
use fhir_dsl_schema::Schema;

use crate::request::{CompiledRequest, Role};

type Params = [(String, String)];

/// Which page a link names.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Names {
    FirstPage,
    LaterPage,
}

/// The includes and other parameters that `link` shows were ignored. One that changes which rows come, or their order,
/// is an error.
pub(super) fn ignored(
    link: &str,
    page: Names,
    request: &CompiledRequest,
    schema: &'static Schema,
) -> Result<Vec<String>> {
    let (path, query) = link.split_once('?').unwrap_or((link, ""));
    let path = path.trim_end_matches('/');
    let resource = request.searched_path().rsplit('/').next().unwrap_or_default();
    let shown: Vec<(String, String)> = url::form_urlencoded::parse(query.as_bytes()).into_owned().collect();
    let sent = request.params();
    if path.strip_suffix("/_search").unwrap_or(path).rsplit('/').next() != Some(resource)
        || is_opaque(&shown, page, sent, resource, schema)
    {
        return Ok(Vec::new());
    }
    let mut decisive = ignored_filters(sent, &shown, schema);
    if let [owner, id, _] = request.searched_path().split('/').collect::<Vec<_>>()[..]
        && !link.contains(id)
    {
        decisive.push(format!("the {owner} compartment"));
    }
    // A count has no order and no includes.
    let has_rows = !request.only_counts();
    if has_rows && !sort_keys(&shown).starts_with(&sort_keys(sent)) {
        decisive.push("`_sort`, or a key or direction of it".into());
    }
    if decisive.is_empty() {
        return Ok(if has_rows { ignored_extras(sent, &shown) } else { Vec::new() });
    }
    let message =
        format!("{}, so the rows would not be the ones asked for; {ADVICE}", describe(&decisive.join(", "), page));
    Err(Error::new(ErrorKind::IgnoredFilter, message))
}

/// Fails if the self link of an operation that takes a search's filters, as `Observation/$lastn` does, lacks one.
#[inline]
pub(crate) fn check_operation_link(link: &str, request: &CompiledRequest, schema: &'static Schema) -> Result<()> {
    let Some((path, query)) = link.split_once('?') else { return Ok(()) };
    let searched = path.rsplit_once('/').map_or(path, |(searched, _)| searched);
    ignored(&format!("{searched}?{query}"), Names::FirstPage, request, schema).map(drop)
}

pub(super) const ADVICE: &str = "if this server's links are merely incomplete, set `check_filters(false)`";

pub(super) fn describe(what: &str, page: Names) -> String {
    let link = if page == Names::FirstPage { "its self link" } else { "its link to this page" };
    format!("the server ignored {what}: {link} leaves that out")
}

/// Whether a link stands for the search in a way that we cannot read, such as by a session's token.
fn is_opaque(shown: &Params, page: Names, sent: &Params, resource: &str, schema: &'static Schema) -> bool {
    let stem = |name: &'_ str| name.split([':', '.']).next().unwrap_or_default().to_owned();
    let sent: HashSet<String> =
        sent.iter().filter(|(name, _)| Role::of(name) != Role::Presentation).map(|(name, _)| stem(name)).collect();
    let repeats_the_search = shown.iter().any(|(name, _)| sent.contains(&stem(name)));
    let has_token = shown.iter().any(|(name, value)| {
        let is_unknown = Role::of(name) == Role::Filter && schema.param(resource, &stem(name)).is_none();
        (name == "_page" || is_unknown && !sent.contains(&stem(name))) && value.parse::<u64>().is_err()
    });
    match page {
        Names::FirstPage => has_token && !repeats_the_search,
        // With an offset and no token, the link is all that the server has to go by.
        Names::LaterPage => has_token || !(repeats_the_search || shown.iter().any(|(name, _)| name == "_offset")),
    }
}

/// How many different conditions a parameter has, and how many different values in all.
#[derive(Default)]
struct Uses {
    conditions: HashSet<String>,
    values: HashSet<String>,
}

fn ignored_filters(sent: &Params, shown: &Params, schema: &Schema) -> Vec<String> {
    let narrows = |(name, value): &&(String, String)| match name.as_str() {
        "_contained" => value != "false",
        "_containedType" => value != "container",
        name => Role::of(name) == Role::Filter,
    };
    let uses = |params: &Params| {
        let mut all = HashMap::<String, Uses>::new();
        for (name, value) in params.iter().filter(narrows) {
            let (uses, value) = (all.entry(untyped(name, schema)).or_default(), value.to_lowercase());
            uses.values.extend(value.replace("\\,", "").split(',').map(String::from));
            uses.conditions.insert(value);
        }
        all
    };
    let (mut wanted, used) = (uses(sent), uses(shown));
    let ignored = sent.iter().filter_map(|(name, _)| {
        let key = untyped(name, schema);
        let wanted = wanted.remove(&key)?;
        let Some(used) = used.get(&key) else { return Some(format!("`{name}`")) };
        // "Not a" and "not b" can be written as one list.
        let may_merge = name.ends_with(":not") || name.ends_with(":not-in");
        let is_short =
            used.values.len() < wanted.values.len() || !may_merge && used.conditions.len() < wanted.conditions.len();
        is_short.then(|| format!("one of the values of `{name}`"))
    });
    ignored.collect()
}

/// A name without the types of its hops. Servers add them, or move them into the value: `subject:Patient=1` comes back
/// as `subject=Patient/1`.
fn untyped(name: &str, schema: &Schema) -> String {
    let hops = name.split('.').map(|hop| match hop.rsplit_once(':') {
        Some((param, modifier)) if schema.resource_name(modifier).is_some() => param,
        _ => hop,
    });
    hops.collect::<Vec<_>>().join(".")
}

/// Each key, and whether it descends. Older servers write `_sort:desc=date`.
fn sort_keys(params: &Params) -> Vec<(&str, bool)> {
    let sorts = params.iter().filter(|(name, _)| Role::of(name) == Role::Sort);
    let keys = sorts.flat_map(|(name, keys)| keys.split(',').map(move |key| (name, key.trim())));
    keys.map(|(name, key)| (key.trim_start_matches('-'), key.starts_with('-') || name.ends_with(":desc"))).collect()
}

/// What an include asks for, less its target type, which servers add and drop.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Include<'a> {
    name: &'a str,
    iterates: bool,
    source: &'a str,
    param: &'a str,
}

fn includes(params: &Params) -> impl Iterator<Item = Include<'_>> {
    params.iter().filter(|(name, _)| Role::of(name) == Role::Include).flat_map(|(name, values)| {
        let (name, modifier) = name.split_once(':').unwrap_or((name, ""));
        values.split(',').map(move |value| {
            // Aidbox's `_with` has a syntax of its own, so only its name is compared.
            let mut parts = value.split(':').filter(|_| name != "_with");
            let (source, param) = (parts.next().unwrap_or("*"), parts.next().unwrap_or("*"));
            Include { name, iterates: matches!(modifier, "iterate" | "recurse"), source, param }
        })
    })
}

fn ignored_extras(sent: &Params, shown: &Params) -> Vec<String> {
    let fits = |a: &str, b: &str| a == b || a == "*" || b == "*";
    let is_shown = |wanted: &Include<'_>| {
        includes(shown).any(|used| {
            used.name == wanted.name
                && (used.iterates || !wanted.iterates)
                && fits(used.source, wanted.source)
                && fits(used.param, wanted.param)
        })
    };
    let includes =
        includes(sent).filter(|wanted| !is_shown(wanted)).map(|Include { name, iterates, source, param }| {
            format!("`{name}{}={source}:{param}`", if iterates { ":iterate" } else { "" })
        });
    let moves_the_window = |name: &&String| matches!(name.as_str(), "_offset" | "_page" | "_maxresults");
    let windows = sent.iter().filter(|(_, value)| value != "0").map(|(name, _)| name).filter(moves_the_window);
    includes
        .chain(windows.filter(|name| shown.iter().all(|(used, _)| used != *name)).map(|name| format!("`{name}`")))
        .collect()
}
