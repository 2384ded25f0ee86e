//! Following a search's includes from its matches, a step at a time, as a server would.

use std::sync::Arc;

use fhir_dsl_schema::Schema;
use fhir_dsl_schema::path::Inclusion;
use foldhash::{HashSet, HashSetExt};

use super::lookup::{Link, LinkKey, Lookup, Purpose};
use crate::bundle::OwnedResource;
use crate::bundle::entry::Mode;
use crate::error::{Error, ErrorKind, Result};
use crate::warning::{Warning, WarningKind};

/// The includes of one search, with no wildcards.
#[derive(Default)]
pub(super) struct Includes {
    steps: Vec<IncludeStep>,
    pub warnings: Vec<Warning>,
}

struct IncludeStep {
    link: Arc<Link>,
    is_reverse: bool,
    iterates: bool,
}

/// How far to follow includes.
#[derive(Clone, Default)]
pub(super) struct Reach {
    /// The only types that are wanted, and the most steps that are.
    pub needed: Option<(Vec<&'static str>, usize)>,
    /// Whether a reference by identifier alone is followed forwards without `logical`.
    pub follows_identifiers: bool,
}

impl Includes {
    #[cfg(feature = "files")]
    pub fn is_empty(&self) -> bool {
        self.steps.is_empty()
    }

    pub fn iterate(&self) -> bool {
        self.steps.iter().any(|step| step.iterates)
    }

    pub fn new(schema: &'static Schema, includes: &[Inclusion]) -> Result<Self> {
        let refuse = |problem: String| Error::new(ErrorKind::InvalidQuery, problem);
        let mut all = Self::default();
        for include in includes {
            let source = schema.resource_name(&include.source).ok_or_else(|| {
                refuse("only a server can follow `revinclude *` or an include given by `raw`; name each type".into())
            })?;
            for one in include.without_wildcard(schema) {
                let link = Link::new(schema, source, &one, one.links(schema, source).as_deref());
                if link.is_plain() || one.reverse {
                    all.steps.push(IncludeStep { link: link.into(), is_reverse: one.reverse, iterates: one.iterate });
                    continue;
                }
                let problem =
                    format!("`{source}.{}` is not a plain path, so only a server can include by it", one.param);
                if include.param != "*" {
                    return Err(refuse(problem));
                }
                all.warnings.push(Warning::new(WarningKind::IgnoredParameter, problem));
            }
        }
        Ok(all)
    }
}

/// One search's includes, and how far they have been followed.
pub(super) struct IncludeWalk {
    includes: Arc<Includes>,
    /// What came last, whose own includes are still to be followed.
    frontier: Vec<OwnedResource>,
    depth: usize,
    /// The keys that have been looked up: for a type by its names, or by the step of this number.
    asked: HashSet<(&'static str, Option<usize>, LinkKey)>,
    /// The type, id and version of each resource that the page has through this walk.
    held: HashSet<(String, String, String)>,
    /// Whether it is the outer search's, and not a subquery's.
    pub is_outer: bool,
}

impl IncludeWalk {
    /// With `holds_matches`, a reference to one of the `matches` needs nothing more.
    pub fn new(
        schema: &Schema,
        includes: Arc<Includes>,
        matches: Vec<OwnedResource>,
        holds_matches: bool,
        is_outer: bool,
    ) -> Self {
        let mut walk =
            Self { includes, frontier: Vec::new(), depth: 0, asked: HashSet::new(), held: HashSet::new(), is_outer };
        for resource in matches.iter().filter(|_| holds_matches) {
            let (name, id, _) = &identity(resource);
            walk.asked.extend(schema.resource_name(name).map(|kind| (kind, None, LinkKey::Id(kind, id.clone()))));
            walk.held.insert(identity(resource));
        }
        Self { frontier: matches, ..walk }
    }

    /// Adds the lookups for the next step to `all`. `number` tells this walk from the others.
    pub fn step(
        &mut self,
        schema: &'static Schema,
        (home, reach): (&[String], &Reach),
        number: usize,
        all: &mut Vec<Lookup>,
    ) {
        let (frontier, first) = (std::mem::take(&mut self.frontier), all.len());
        if reach.needed.as_ref().is_some_and(|(_, steps)| self.depth >= *steps) {
            return;
        }
        let is_needed = |kind: &str| reach.needed.as_ref().is_none_or(|(types, _)| types.contains(&kind));
        let steps = self.includes.steps.iter().enumerate().filter(|(_, step)| self.depth == 0 || step.iterates);
        for (at, IncludeStep { link, is_reverse, .. }) in steps {
            let mut ask = |kind: &'static str, key: LinkKey| {
                if !is_needed(kind) || !self.asked.insert((kind, is_reverse.then_some(at), key.clone())) {
                    return;
                }
                let link = is_reverse.then_some(link);
                let is_same =
                    |it: &&mut Lookup| it.kind == kind && it.link.as_ref().map(Arc::as_ptr) == link.map(Arc::as_ptr);
                match all[first..].iter_mut().find(is_same) {
                    Some(lookup) => lookup.keys.push(key),
                    None => {
                        all.push(Lookup {
                            kind,
                            link: link.cloned(),
                            subquery: None,
                            keys: vec![key],
                            purpose: Purpose::Include(number),
                        });
                    }
                }
            };
            for resource in &frontier {
                let Some(own) =
                    resource.entry(Mode::Include).ok().and_then(|it| schema.resource_name(&it.resource_type))
                else {
                    continue;
                };
                if *is_reverse && link.targets.allows(own) {
                    link.keys_to(own, resource.node()).into_iter().for_each(|key| ask(link.source, key));
                } else if !is_reverse && own == link.source {
                    link.for_each_key(resource.node(), Some(home), reach.follows_identifiers, &mut |key, declared| {
                        let param = match key {
                            LinkKey::Id(kind, _) | LinkKey::Version(kind, ..) if link.targets.allows(kind) => {
                                return ask(kind, key);
                            }
                            LinkKey::Id(..) | LinkKey::Version(..) => return,
                            LinkKey::Url(..) => "url",
                            LinkKey::Identifier(..) => "identifier",
                        };
                        let can_be =
                            |kind: &&str| declared.is_none_or(|it| it == *kind) && schema.param(kind, param).is_some();
                        link.targets.names(schema).into_iter().filter(can_be).for_each(|kind| ask(kind, key.clone()));
                    });
                }
            }
        }
        self.depth += 1;
    }

    /// Takes what a lookup found, and gives what is new of it.
    pub fn add(&mut self, mut found: Vec<OwnedResource>) -> Vec<OwnedResource> {
        found.retain(|resource| self.held.insert(identity(resource)));
        if self.includes.iterate() {
            self.frontier.extend_from_slice(&found);
        }
        found
    }
}

fn identity(resource: &OwnedResource) -> (String, String, String) {
    let Ok(entry) = resource.entry(Mode::Include) else { return Default::default() };
    let version = entry.meta("versionId").unwrap_or_default().into();
    (entry.resource_type.into(), entry.id.map_or_else(|| entry.resource.raw().into(), String::from), version)
}
