//! `_include` and `_revinclude`.

use std::collections::HashSet;

use fhir_dsl_schema::Param;

use super::{Context, MatchError, Record, Result};

/// One reference parameter to follow.
pub struct Include<'a> {
    reverse: bool,
    iterate: bool,
    logical: bool,
    source: &'static str,
    param: &'a Param,
    target: Option<&'static str>,
}

impl<'a> Include<'a> {
    /// Reads `name=value` of a search on the types `searched`. A wildcard gives several.
    pub fn parse(cx: Context<'a>, searched: &[&'static str], name: &str, value: &str) -> Result<Vec<Self>> {
        let mut modifiers = name.split(':');
        let reverse = modifiers.next() == Some("_revinclude");
        let (mut iterate, mut logical) = (false, false);
        for modifier in modifiers {
            match modifier {
                "iterate" => iterate = true,
                "logical" => logical = true,
                _ => return Err(MatchError::invalid("the only modifiers are `:iterate` and `:logical`")),
            }
        }
        let (sources, link, target) = match *value.split(':').collect::<Vec<_>>() {
            ["*"] if reverse || iterate => (cx.records.resource_types(), "*", None),
            ["*"] => (searched.to_vec(), "*", None),
            [source, link] => (vec![cx.resource_type(source)?], link, None),
            [source, link, target] => (vec![cx.resource_type(source)?], link, Some(cx.resource_type(target)?)),
            _ => return Err(MatchError::invalid("the value must be `Type:parameter`, `Type:parameter:Target` or `*`")),
        };
        let mut includes = Vec::new();
        for source in sources {
            let params = match link {
                "*" => cx.reference_params(source).collect(),
                _ => vec![cx.reference_param(source, link)?],
            };
            for param in params {
                let reaches = |kind: &&str| param.targets.allows(kind) && target.is_none_or(|target| target == *kind);
                if !iterate && !reverse && !searched.contains(&source) {
                    return Err(MatchError::invalid(format!(
                        "{source} is not the searched type, so this needs `:iterate`"
                    )));
                }
                let fault = match target {
                    Some(target) if !param.targets.allows(target) => Some(target),
                    _ if reverse && !iterate && !searched.iter().any(reaches) => Some("the searched type"),
                    _ => None,
                };
                match fault {
                    None => includes.push(Self { reverse, iterate, logical, source, param, target }),
                    Some(_) if link == "*" => {}
                    Some(what) => {
                        return Err(MatchError::invalid(format!("`{link}` of {source} cannot point at {what}")));
                    }
                }
            }
        }
        Ok(includes)
    }

    /// What `includes` add to `matches`: each resource once, and none that is a match.
    pub fn gather(cx: Context<'a>, includes: &[Self], matches: &[Record<'a>]) -> Result<Vec<Record<'a>>> {
        let mut seen: HashSet<_> = matches.iter().map(|record| record.position).collect();
        let (mut found, mut next) = (matches.to_vec(), 0);
        while let Some(&record) = found.get(next) {
            for include in includes.iter().filter(|include| include.iterate || next < matches.len()) {
                found.extend(include.follow(cx, record)?.into_iter().filter(|linked| seen.insert(linked.position)));
            }
            next += 1;
        }
        Ok(found.split_off(matches.len()))
    }

    fn follow(&self, cx: Context<'a>, from: Record<'_>) -> Result<Vec<Record<'a>>> {
        let is_target = |kind: &str| self.target.is_none_or(|target| target == kind);
        match self.reverse {
            true if is_target(from.kind) => cx.referrers(self.source, self.param, from, self.logical),
            false if from.kind == self.source => cx.map_values(self.param, from, |value| {
                Ok(cx.targets(self.param, value, self.logical)?.into_iter().filter(|target| is_target(target.kind)))
            }),
            _ => Ok(Vec::new()),
        }
    }
}
