//! `_include` and `_revinclude`.

use std::collections::HashSet;
use std::rc::Rc;

use fhir_dsl_schema::Param;

use super::subject::Subject;
use crate::testing::database::Database;
use crate::testing::refusal::{Refusal, Result};
use crate::testing::store::Version;

/// One reference parameter to follow.
pub struct Include<'a> {
    reverse: bool,
    iterate: bool,
    logical: bool,
    source: &'static str,
    param: &'a Param,
    target: Option<&'static str>,
}

/// Reads `name=value` of a search on the types `searched`. A wildcard gives several.
pub fn parse<'a>(db: &'a Database, searched: &[&'static str], name: &str, value: &str) -> Result<Vec<Include<'a>>> {
    let mut modifiers = name.split(':');
    let reverse = modifiers.next() == Some("_revinclude");
    let (mut iterate, mut logical) = (false, false);
    for modifier in modifiers {
        match modifier {
            "iterate" => iterate = true,
            "logical" => logical = true,
            _ => return Err(Refusal::invalid("the only modifiers are `:iterate` and `:logical`")),
        }
    }
    let (sources, link, target) = match *value.split(':').collect::<Vec<_>>() {
        ["*"] if reverse || iterate => (db.store.kinds().collect(), "*", None),
        ["*"] => (searched.to_vec(), "*", None),
        [source, link] => (vec![db.kind(source)?], link, None),
        [source, link, target] => (vec![db.kind(source)?], link, Some(db.kind(target)?)),
        _ => return Err(Refusal::invalid("the value must be `Type:parameter`, `Type:parameter:Target` or `*`")),
    };
    let mut includes = Vec::new();
    for source in sources {
        let params = match link {
            "*" => db.reference_params(source).collect(),
            _ => vec![db.reference_param(source, link)?],
        };
        for param in params {
            let reaches = |kind: &&str| param.targets.allows(kind) && target.is_none_or(|target| target == *kind);
            if !iterate && !reverse && !searched.contains(&source) {
                return Err(Refusal::invalid(format!("{source} is not the searched type, so this needs `:iterate`")));
            }
            let fault = match target {
                Some(target) if !param.targets.allows(target) => Some(target),
                _ if reverse && !iterate && !searched.iter().any(reaches) => Some("the searched type"),
                _ => None,
            };
            match fault {
                None => includes.push(Include { reverse, iterate, logical, source, param, target }),
                Some(_) if link == "*" => {}
                Some(what) => return Err(Refusal::invalid(format!("`{link}` of {source} cannot point at {what}"))),
            }
        }
    }
    Ok(includes)
}

/// What `includes` add to `matches`: each resource once, and none that is a match.
pub fn gather<'a>(db: &'a Database, includes: &[Include<'_>], matches: &[&'a Rc<Version>]) -> Vec<&'a Rc<Version>> {
    let mut seen: HashSet<_> = matches.iter().map(|version| (version.kind, &version.id, version.number)).collect();
    let mut found = matches.to_vec();
    let mut next = 0;
    while let Some(&version) = found.get(next) {
        for include in includes.iter().filter(|include| include.iterate || next < matches.len()) {
            let linked = include.follow(db, Subject::of(version)).into_iter();
            found.extend(linked.filter(|linked| seen.insert((linked.kind, &linked.id, linked.number))));
        }
        next += 1;
    }
    found.split_off(matches.len())
}

impl Include<'_> {
    fn follow<'a>(&self, db: &'a Database, from: Subject<'_>) -> Vec<&'a Rc<Version>> {
        let is_target = |kind: &str| self.target.is_none_or(|target| target == kind);
        match self.reverse {
            true if is_target(from.kind) => db.referrers(self.source, self.param, from, self.logical),
            false if from.kind == self.source => {
                let values = db.values(self.param, from);
                let targets = values.iter().flat_map(|value| db.targets(self.param, value, self.logical));
                targets.filter(|target| is_target(target.kind)).collect()
            }
            _ => Vec::new(),
        }
    }
}
