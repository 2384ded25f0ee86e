//! A checked query against a server's CapabilityStatement: its types, parameters and includes must be listed there.

use fhir_dsl_schema::rules::listed;

use super::checked::{Filter, Include, IncludeParam, Mode, Named, Query, Start, Step, Subquery, Type};
use crate::cursor::Place;
use crate::diagnostics::Diagnostics;
use crate::parse::syntax::How;
use crate::server::{Section, Server};

struct Checker<'a> {
    server: &'a Server,
    out: &'a mut Diagnostics,
    /// The types that are not listed and have been reported.
    unlisted: Vec<&'static str>,
}

pub fn check(query: &Query<'_>, server: &Server, out: &mut Diagnostics) -> Option<()> {
    if !server.has_statement {
        return None;
    }
    let mut checker = Checker { server, out, unlisted: Vec::new() };
    checker.interaction(query.resource, if matches!(query.start, Start::Read(_)) { "read" } else { "search-type" })?;
    let is_client = |step: &Step<'_>| matches!(step, Step::Mode { word: "join-by", mode: Mode::Variant("client", _) });
    let joins_by_client = query.steps.iter().any(is_client);
    checker.steps(query, joins_by_client, true);
    for Subquery { link, search, .. } in query.selection.iter().flat_map(|selection| &selection.subqueries) {
        if checker.interaction(search.resource, "search-type").is_some() {
            checker.param(link);
            checker.steps(search, joins_by_client, false);
        }
    }
    Some(())
}

impl<'a> Checker<'a> {
    fn steps(&mut self, query: &Query<'_>, joins_by_client: bool, sorts_on_server: bool) {
        for step in &query.steps {
            match step {
                Step::Filter(filter) => self.filter(filter),
                Step::Sort { key: Some(key), .. } if sorts_on_server => self.param(key),
                // The client searches by the parameter of a reverse include, and reads the targets of the others.
                Step::Include(Include { reverse: true, link: IncludeParam::Param(link), .. }) if joins_by_client => {
                    self.param(link)
                }
                Step::Include(include) if !joins_by_client => self.include(query.resource, include),
                _ => None,
            };
        }
    }

    fn refuse<T>(&mut self, place: impl Into<Place>, what: &str, listed: &str, extra: &str) -> Option<T> {
        let advice = format!("If it works there all the same, add `{extra}` to `allow` in `fhir_schema!`");
        let listed = if listed.is_empty() { "none" } else { listed };
        self.out.fail(place, format!("this server does not list {what}; it lists {listed}. {advice}"))
    }

    fn section(&mut self, resource: Type) -> Option<&'a Section> {
        let section = self.server.section(resource.name).filter(|section| section.is_listed);
        if section.is_some() || self.unlisted.contains(&resource.name) {
            return section;
        }
        self.unlisted.push(resource.name);
        let what = format!("the resource type {}", resource.name);
        self.refuse(resource.span, &what, &listed(self.server.listed_types()), resource.name)
    }

    fn interaction(&mut self, resource: Type, wanted: &str) -> Option<()> {
        let interactions = &self.section(resource)?.interactions;
        if interactions.is_empty() || interactions.iter().any(|code| code == wanted) {
            return Some(());
        }
        let what = format!("the interaction `{wanted}` for {}", resource.name);
        self.refuse(resource.span, &what, &listed(interactions), resource.name)
    }

    fn param(&mut self, named: &Named<'_>) -> Option<()> {
        let (section, resource, name) = (self.section(named.resource)?, named.resource.name, &named.param.name);
        if section.params.contains(name) {
            return Some(());
        }
        let what = format!("the parameter `{name}` for {resource}");
        self.refuse(named.place, &what, &listed(sorted(&section.params)), &format!("{resource}.{name}"))
    }

    fn filter(&mut self, filter: &Filter<'_>) -> Option<()> {
        let is_listed_whole = |owner: &Type| {
            self.server.section(owner.name).is_some_and(|own| own.params.iter().any(|name| is_sent_as(filter, name)))
        };
        match filter {
            Filter::Compare(Named { resource: owner, .. }, _)
            | Filter::Chain(Named { resource: owner, .. }, ..)
            | Filter::Has(_, owner, _)
                if is_listed_whole(owner) =>
            {
                Some(())
            }
            Filter::Compare(named, _) | Filter::Composite(named, _) => self.param(named),
            Filter::Chain(named, _, inner) | Filter::Has(named, _, inner) => self.param(named).and(self.filter(inner)),
            // Alternatives are values of one parameter.
            Filter::Or(filters) => self.filter(filters.first()?),
        }
    }

    /// An include is listed with its source, and a reverse include with the type that it points at.
    fn include(&mut self, searched: Type, include: &Include<'_>) -> Option<()> {
        let (source, param) = (include.source().unwrap_or("*"), include.param().map_or("*", |param| &param.name));
        let (place, owner) = match include.link {
            IncludeParam::Param(named) if include.reverse => (named.place, named.target.unwrap_or(searched)),
            IncludeParam::Param(named) => (named.place, named.resource),
            IncludeParam::Any(source) => (source.unwrap_or(searched).span.into(), searched),
        };
        let section = self.section(owner)?;
        let mut entries: Vec<&String> =
            if include.reverse { &section.revincludes } else { &section.includes }.iter().collect();
        let targets = match include.targets() {
            _ if include.reverse && include.how != How::Iterate => vec![owner.name],
            fhir_dsl_schema::Targets::Only(targets) => targets,
            _ => vec!["*"],
        };
        if include.reverse && include.how == How::Iterate {
            let others = targets.iter().filter_map(|target| self.server.section(target));
            entries.extend(others.flat_map(|section| &section.revincludes));
        }
        let has = |entry: &str| entries.iter().any(|own| *own == entry);
        let is_open = has("*") || has(&format!("{source}:*")) || has(&format!("{source}:{param}"));
        if is_open || targets.iter().all(|target| has(&format!("{source}:{param}:{target}"))) {
            return Some(());
        }
        // A server may list hundreds of reverse includes, and those from the same source are the ones to see.
        let is_near = |entry: &&String| entry.split(':').next() == Some(source);
        if entries.iter().any(is_near) {
            entries.retain(is_near);
        }
        let keyword = if include.reverse { "revinclude" } else { "include" };
        let written = if source == "*" { "*".to_owned() } else { format!("{source}.{param}") };
        let shown: Vec<String> = sorted(entries).iter().map(|entry| entry.replacen(':', ".", 1)).collect();
        let what = format!("`{keyword} {written}` for {}", owner.name);
        let listed = if shown.is_empty() { "none".into() } else { listed(shown) };
        let listed = format!("{listed}. With `join-by client`, the client fetches those resources itself");
        self.refuse(place, &what, &listed, &format!("{keyword} {written}"))
    }
}

/// A statement may list a whole chain or `_has`, or a parameter with a modifier: `_has:Condition:subject:code:in`.
fn is_sent_as(filter: &Filter<'_>, listed: &str) -> bool {
    match filter {
        Filter::Compare(named, test) => listed.strip_prefix(&named.param.name).is_some_and(|rest| {
            let modifiers = [Some(test.operator.name()), named.target.map(|target| target.name)];
            rest.is_empty() || rest.strip_prefix(':').is_some_and(|modifier| modifiers.contains(&Some(modifier)))
        }),
        Filter::Composite(named, _) => listed == named.param.name,
        Filter::Chain(named, next, inner) => listed.split_once('.').is_some_and(|(link, rest)| {
            let (name, target) = link.split_once(':').unwrap_or((link, next.name));
            name == named.param.name && target == next.name && is_sent_as(inner, rest)
        }),
        Filter::Has(named, _, inner) => {
            let rest = listed.strip_prefix(&format!("_has:{}:{}:", named.resource.name, named.param.name));
            rest.is_some_and(|rest| is_sent_as(inner, rest))
        }
        Filter::Or(filters) => filters.first().is_some_and(|first| is_sent_as(first, listed)),
    }
}

fn sorted<'a>(names: impl IntoIterator<Item = &'a String>) -> Vec<&'a String> {
    let mut names: Vec<_> = names.into_iter().collect();
    names.sort_unstable();
    names.dedup();
    names
}
