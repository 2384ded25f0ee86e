//! From a ValueSet to its codes: lists, filters, imports and exclusions.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use fhir_dsl_schema::Schema;
use fhir_dsl_schema::rules::{partial_expansion_mark, split_canonical};

use super::{CodeSet, CodeSystem, Concept, Direction};
use crate::json::Node;
use crate::search_value::try_iter::flat_mapped;
use crate::search_value::{MatchError, MatchErrorKind, Result};

/// How long a line of value sets may be in which each imports the next.
const MOST_IMPORTS: usize = 32;

/// Where ValueSets and CodeSystems are found.
pub trait Definitions {
    /// Every version of the resource of this type that has this URL.
    fn named(&self, kind: &str, url: &str) -> Result<Vec<Node<'_>>>;
}

/// Expands value sets, and reads each definition once.
pub struct Expander<'d> {
    schema: &'static Schema,
    definitions: &'d dyn Definitions,
    systems: HashMap<(String, Option<String>), Rc<CodeSystem>>,
    /// By the address of a ValueSet's JSON. One that is still being expanded has `None`.
    expanded: HashMap<usize, Option<CodeSet>>,
    depth: usize,
}

impl<'d> Expander<'d> {
    /// The value sets of the version's required bindings are known without a definition.
    pub fn new(schema: &'static Schema, definitions: &'d dyn Definitions) -> Self {
        Self { schema, definitions, systems: HashMap::new(), expanded: HashMap::new(), depth: 0 }
    }

    /// The codes of the value set `url` or `url|version`.
    pub fn expand_named(&mut self, canonical: &str) -> Result<CodeSet> {
        let (url, version) = split_canonical(canonical);
        if let Some(value_set) = self.find("ValueSet", url, version)? {
            return self.expand(value_set, value_set);
        }
        let built_in =
            self.schema.value_set_by_url(url).filter(|_| version.is_none_or(|it| it == self.schema.version().number()));
        let mut codes = CodeSet::default();
        built_in
            .ok_or_else(|| missing("ValueSet", canonical))?
            .codes
            .iter()
            .for_each(|it| codes.insert(it.system, it.code));
        Ok(codes)
    }

    /// The codes of a ValueSet. `#id` in it names a resource inside `container`, which may be the ValueSet itself.
    pub fn expand(&mut self, value_set: Node<'_>, container: Node<'_>) -> Result<CodeSet> {
        let address = value_set.raw().as_ptr().addr();
        match self.expanded.get(&address) {
            Some(Some(known)) => return Ok(known.clone()),
            None if self.depth < MOST_IMPORTS => self.expanded.insert(address, None),
            _ => {
                let what =
                    format_args!("value sets that import each other in a circle, or more than {MOST_IMPORTS} deep");
                return Err(MatchError::cannot_evaluate(what));
            }
        };
        self.depth += 1;
        let (expansion, compose) = (value_set.child("expansion")?, value_set.child("compose")?);
        let codes = match listed(value_set)? {
            Some(codes) => Ok(codes),
            None if !compose.child("include")?.is_absent() => self.compose(compose, container),
            None if expansion.is_absent() => {
                Err(MatchError::cannot_evaluate("a ValueSet with no `compose` or expansion"))
            }
            None => Err(MatchError::cannot_evaluate("one page, or a part, of a ValueSet's expansion")),
        };
        self.depth -= 1;
        self.expanded.remove(&address);
        codes.inspect(|codes| _ = self.expanded.insert(address, Some(codes.clone())))
    }

    /// A code system by its URL.
    pub fn code_system(&mut self, url: &str, version: Option<&str>) -> Result<Rc<CodeSystem>> {
        let key = (url.to_owned(), version.map(String::from));
        if let Some(known) = self.systems.get(&key) {
            return Ok(Rc::clone(known));
        }
        let system = match self.find("CodeSystem", url, version)? {
            Some(resource) => CodeSystem::read(resource)?,
            None => CodeSystem::built_in(self.schema, url).ok_or_else(|| missing("CodeSystem", url))?,
        };
        Ok(Rc::clone(self.systems.entry(key).or_insert(system.into())))
    }

    /// `None` for a code system that nobody has defined.
    pub fn known_system(&mut self, url: &str, version: Option<&str>) -> Result<Option<Rc<CodeSystem>>> {
        match self.code_system(url, version) {
            Err(error) if error.kind == MatchErrorKind::MissingDefinition => Ok(None),
            other => other.map(Some),
        }
    }

    /// The one definition of this type that has this URL, and this version if one is named.
    pub fn find(&self, kind: &str, url: &str, version: Option<&str>) -> Result<Option<Node<'d>>> {
        let is_wanted = |it: Node<'_>| version.map_or(Ok(true), |version| it.has("version", version));
        let mut found = flat_mapped(self.definitions.named(kind, url)?, |it| Ok(is_wanted(it)?.then_some(it)))?;
        found.dedup_by_key(|it| it.raw());
        match found[..] {
            [] | [_] => Ok(found.pop()),
            _ => Err(MatchError::cannot_evaluate(format_args!("which version of the {kind} {url} is meant"))),
        }
    }

    fn compose(&mut self, compose: Node<'_>, container: Node<'_>) -> Result<CodeSet> {
        let mut codes = CodeSet::default();
        for rule in compose.children("include")? {
            codes.add(&self.rule(rule, container)?);
        }
        for rule in compose.children("exclude")? {
            codes.remove(&self.rule(rule, container)?);
        }
        if compose.has("inactive", "false")? {
            self.remove_inactive(&mut codes, compose)?;
        }
        Ok(codes)
    }

    /// A code that is listed by name is taken to be active, unless its system is at hand to say otherwise.
    fn remove_inactive(&mut self, codes: &mut CodeSet, compose: Node<'_>) -> Result<()> {
        for url in codes.systems() {
            let rule =
                compose.children("include")?.into_iter().find(|rule| matches!(rule.has("system", &url), Ok(true)));
            let version = rule.map(|rule| rule.text_of("version")).transpose()?.flatten();
            let Some(system) = self.known_system(&url, version.as_deref())? else { continue };
            codes.remove(&CodeSet::of(&url, system.concepts.iter().filter(|it| it.is_inactive()).map(|it| &*it.code)));
        }
        codes.list().map(drop).map_err(|unlisted| missing("CodeSystem", unlisted))
    }

    /// The codes that meet every part of one `include` or `exclude`.
    fn rule(&mut self, rule: Node<'_>, container: Node<'_>) -> Result<CodeSet> {
        let mut parts = Vec::from_iter(rule.text_of("system")?.map(|url| self.of_system(&url, rule)).transpose()?);
        for name in flat_mapped(rule.children("valueSet")?, Node::primitive_text)? {
            parts.push(match name.strip_prefix('#') {
                None => self.expand_named(&name)?,
                Some(id) => {
                    let inner =
                        container.children("contained")?.into_iter().find(|it| matches!(it.has("id", id), Ok(true)));
                    self.expand(inner.ok_or_else(|| missing("ValueSet", &name))?, container)?
                }
            });
        }
        let mut codes =
            parts.pop().ok_or_else(|| MatchError::invalid("a ValueSet's rule has no system or value set"))?;
        parts.iter().for_each(|part| codes.intersect(part));
        Ok(codes)
    }

    fn of_system(&mut self, url: &str, rule: Node<'_>) -> Result<CodeSet> {
        let (version, filters) = (rule.text_of("version")?, rule.children("filter")?);
        let listed = flat_mapped(rule.children("concept")?, |concept| concept.text_of("code"))?;
        let system = self.known_system(url, version.as_deref())?;
        let mut codes = match system.as_ref().filter(|system| system.is_complete) {
            None if listed.is_empty() => CodeSet::whole(url),
            Some(system) if listed.is_empty() => CodeSet::of(url, system.concepts.iter().map(|it| &*it.code)),
            known => CodeSet::of(
                url,
                listed.iter().map(|it| &**it).filter(|it| known.is_none_or(|all| all.concept(it).is_some())),
            ),
        };
        for filter in filters {
            let system = system.as_ref().ok_or_else(|| missing("CodeSystem", url))?;
            codes.intersect(&CodeSet::of(url, passing(system, filter)?));
        }
        Ok(codes)
    }
}

/// The codes of an expansion, if it is there and whole.
fn listed(value_set: Node<'_>) -> Result<Option<CodeSet>> {
    let expansion = value_set.child("expansion")?;
    let (mut codes, mut entries, mut count) = (CodeSet::default(), expansion.children("contains")?, 0);
    while let Some(entry) = entries.pop() {
        if let Some(code) = entry.text_of("code")? {
            codes.insert(&entry.text_of("system")?.unwrap_or_default(), &code);
        }
        entries.extend(entry.children("contains")?);
        count += 1;
    }
    let total = expansion.text_of("total")?.and_then(|total| total.parse::<u64>().ok());
    let mut is_whole = match (total, expansion.text_of("offset")?) {
        (Some(total), offset) => total <= count && offset.is_none_or(|offset| offset == "0"),
        // Only a page has an offset.
        (None, offset) => count > 0 && offset.is_none(),
    };
    for extension in [value_set.children("extension")?, expansion.children("extension")?].concat() {
        let is_mark = extension.text_of("url")?.is_some_and(|url| partial_expansion_mark(&url).is_some());
        is_whole &= !is_mark || extension.has("valueBoolean", "false")?;
    }
    Ok(is_whole.then_some(codes))
}

/// The codes that pass one `filter`.
fn passing<'s>(system: &'s CodeSystem, filter: Node<'_>) -> Result<Vec<&'s str>> {
    let [property, operator, value] =
        ["property", "op", "value"].map(|name| filter.text_of(name).map(Option::unwrap_or_default));
    let (property, operator, value) = (&*property?, &*operator?, &*value?);
    let is_code = matches!(property, "concept" | "code");
    if !system.is_complete {
        return Err(MatchError::cannot_evaluate("a filter on a CodeSystem that does not list all of its codes"));
    }
    if system.is_built_in && !is_code {
        return Err(MatchError::cannot_evaluate(format_args!("a filter on `{property:.64}` without its CodeSystem")));
    } else if value.is_empty() {
        return Err(MatchError::invalid("a ValueSet's filter has no value"));
    } else if !(is_code || matches!(property, "display" | "parent" | "child") || system.has_property(property)) {
        return Err(MatchError::invalid(format!(
            "a ValueSet's filter names the property `{property:.64}`, which its CodeSystem lacks"
        )));
    }
    let keep =
        |test: &dyn Fn(&Concept) -> bool| system.concepts.iter().filter(|it| test(it)).map(|it| &*it.code).collect();
    let any_value = |concept: &Concept, test: &dyn Fn(&str) -> bool| match property {
        _ if is_code => test(&concept.code),
        "display" => concept.display.as_deref().is_some_and(test),
        "parent" => system.next_to(&concept.code, Direction::Up).iter().any(|code| test(code)),
        "child" => system.next_to(&concept.code, Direction::Down).iter().any(|code| test(code)),
        _ => concept.values(property).any(test),
    };
    Ok(match operator {
        "is-a" | "is-not-a" | "descendent-of" | "descendent-leaf" | "child-of" | "generalizes" if is_code => {
            let kin =
                system.relatives(&[value], if operator == "generalizes" { Direction::Up } else { Direction::Down })?;
            keep(&|Concept { code, .. }| match operator {
                "descendent-of" => kin.contains(&**code),
                "descendent-leaf" => kin.contains(&**code) && system.next_to(code, Direction::Down).is_empty(),
                "child-of" => system.next_to(code, Direction::Up).iter().any(|parent| parent == value),
                _ => (code == value || kin.contains(&**code)) != (operator == "is-not-a"),
            })
        }
        "=" => keep(&|concept| any_value(concept, &|own| own == value)),
        "in" | "not-in" => {
            let values: HashSet<&str> = value.split(',').map(str::trim).collect();
            keep(&|concept| any_value(concept, &|own| values.contains(own)) == (operator == "in"))
        }
        "exists" => keep(&|concept| any_value(concept, &|_| true) == (value == "true")),
        "regex" => {
            let pattern = regex::Regex::new(&format!("^(?:{value})$"));
            let pattern =
                pattern.map_err(|_| MatchError::cannot_evaluate("the regular expression of a ValueSet's filter"))?;
            keep(&|concept| any_value(concept, &|own| pattern.is_match(own)))
        }
        _ => {
            return Err(MatchError::cannot_evaluate(format_args!(
                "a ValueSet's filter `{property:.64} {operator:.64}`"
            )));
        }
    })
}

pub(super) fn missing(kind: &str, url: &str) -> MatchError {
    MatchError::new(MatchErrorKind::MissingDefinition, format_args!("the {kind} {url}"))
}
