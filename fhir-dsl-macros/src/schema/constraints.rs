//! What a snapshot asks of an element: its types, what tells its slices apart, and the rules for what is inside it.

use fhir_dsl_schema::{Element, ElementType, Schema, TypeDef};

use super::snapshot::Node;
use crate::profile::model::{Cardinality, Rule};
use crate::profile::pattern::Pattern;

/// The types that a snapshot leaves to an element. A choice's slices are its types, and may narrow it further.
pub fn types(node: &Node, element: &'static Element) -> Vec<&'static ElementType> {
    let has = |node: &Node, ty: &ElementType| node.types.iter().any(|own| own.code == ty.name);
    let required = node.slices.iter().find(|slice| slice.count.min > 0);
    let allows = |ty: &&ElementType| {
        let slice = node.slices.iter().find(|slice| has(slice, ty));
        (node.types.is_empty() || has(node, ty))
            && required.is_none_or(|required| has(required, ty))
            && slice.map_or(!node.is_closed(), |slice| !slice.is_prohibited())
    };
    element.types.iter().filter(|ty| element.choice.is_none() || allows(ty)).collect()
}

/// The number of an element's items. A choice with a required slice is required.
pub fn count(node: &Node, element: &'static Element) -> Cardinality {
    let of_slices = node.slices.iter().map(|slice| slice.count.min).filter(|_| element.choice.is_some());
    let max = match (types(node, element).is_empty(), element.repeats) {
        (true, _) => Some(0),
        (false, true) => node.count.max,
        (false, false) => Some(node.count.max.map_or(1, |max| max.min(1))),
    };
    Cardinality { min: of_slices.fold(node.count.min, usize::max), max }
}

pub fn is_extensions(element: &Element) -> bool {
    element.types[0].name == "Extension"
}

/// What the items of `slice` match and the list's other items do not. `None` if that takes more than comparing values:
/// a value set, another resource or another profile.
pub fn discriminator(schema: &'static Schema, list: &Node, slice: &Node, element: &Element) -> Option<Pattern> {
    // A slice with a `/` is a part of another slice.
    let def = schema.type_def(element.types[0].name).filter(|_| element.repeats && !slice.name.contains('/'))?;
    if is_extensions(element) {
        let url = slice.extension_url()?;
        let is_alone = list.slices.iter().filter(|other| other.extension_url() == Some(url)).count() == 1;
        return is_alone.then(|| Pattern::Text(url.to_owned()).within("url".into(), false));
    }
    let parts = list.slicing.as_ref()?.discriminator.iter().map(|discriminator| {
        let is_plain = matches!(discriminator.kind.as_str(), "value" | "pattern") && !discriminator.path.contains('(');
        is_plain.then(|| discriminator.path.split('.').filter(|step| *step != "$this").collect())
    });
    let paths: Vec<Vec<&str>> = parts.collect::<Option<_>>()?;
    let paths: Vec<&[&str]> = paths.iter().map(Vec::as_slice).collect();
    paths.iter().try_for_each(|path| along(schema, slice, Some(def), &[path]).map(drop))?;
    along(schema, slice, Some(def), &paths)
}

/// The values that `node` fixes along `paths`. At the end of a path, that is all that it requires.
fn along(schema: &'static Schema, node: &Node, def: Option<&'static TypeDef>, paths: &[&[&str]]) -> Option<Pattern> {
    let is_end = paths.iter().any(|path| path.is_empty());
    let mut found = Vec::from_iter(node.pattern.as_ref().and_then(|pattern| projected(pattern, def, schema, paths)));
    for (child, element) in children(node, def) {
        let tails = if is_end { vec![&[][..]] } else { tails(paths, element.name) };
        let own = Some(child).filter(|child| !is_end || child.count.min > 0);
        for part in own.into_iter().chain(child.slices.iter().filter(|slice| slice.count.min > 0)) {
            if let ([ty], false) = (types(part, element).as_slice(), tails.is_empty()) {
                let inner = along(schema, part, schema.type_def(ty.name), &tails);
                found.extend(inner.map(|inner| inner.within(element.json_name(ty), element.repeats)));
            }
        }
    }
    found.into_iter().reduce(|all, one| all.and(one, false))
}

fn tails<'a>(paths: &[&'a [&'a str]], name: &str) -> Vec<&'a [&'a str]> {
    paths
        .iter()
        .filter_map(|path| path.split_first().filter(|(first, _)| **first == name))
        .map(|(_, tail)| tail)
        .collect()
}

/// The part of a pattern that is along `paths`.
fn projected(
    pattern: &Pattern,
    def: Option<&'static TypeDef>,
    schema: &'static Schema,
    paths: &[&[&str]],
) -> Option<Pattern> {
    match pattern {
        _ if paths.iter().any(|path| path.is_empty()) => Some(pattern.clone()),
        Pattern::List(items) => {
            let items: Vec<_> = items.iter().filter_map(|item| projected(item, def, schema, paths)).collect();
            (!items.is_empty()).then_some(Pattern::List(items))
        }
        Pattern::Object(members) => {
            let kept = members.iter().filter_map(|(name, inner)| {
                let (element, ty) = def?.member(name)?;
                Some((name.clone(), projected(inner, schema.type_def(ty.name), schema, &tails(paths, element.name))?))
            });
            let kept: Vec<_> = kept.collect();
            (!kept.is_empty()).then_some(Pattern::Object(kept))
        }
        Pattern::Text(_) | Pattern::Plain(_) => None,
    }
}

/// The children of a node, each with its element in the tables. Those of a primitive have none.
fn children<'a>(node: &'a Node, def: Option<&'static TypeDef>) -> impl Iterator<Item = (&'a Node, &'static Element)> {
    node.children.iter().filter_map(move |child| Some((child, def?.element(&child.name)?)))
}

/// The rules for an element and for each of its slices.
pub fn rules(schema: &'static Schema, node: &Node, element: &'static Element) -> Vec<Rule> {
    let slices = node.slices.iter().filter_map(|slice| slice_rule(schema, node, slice, element));
    [rule(schema, node, element)].into_iter().chain(slices).filter(|rule| asks_something(rule, element)).collect()
}

/// The rule for all of an element's items.
pub fn rule(schema: &'static Schema, node: &Node, element: &'static Element) -> Rule {
    let (allowed, count) = (types(node, element), count(node, element));
    let (members, ruled_out) = element.types.iter().partition(|ty| allowed.contains(ty) || count.max == Some(0));
    let [members, ruled_out] =
        [members, ruled_out].map(|types: Vec<_>| types.iter().map(|ty| element.json_name(ty)).collect());
    let def = if let [ty] = allowed[..] { schema.type_def(ty.name) } else { None };
    Rule {
        label: format!("{}{}", element.name, if element.choice.is_some() { "[x]" } else { "" }),
        members,
        ruled_out,
        slice: None,
        count,
        pattern: node.pattern.clone(),
        rules: children(node, def).flat_map(|(child, element)| rules(schema, child, element)).collect(),
    }
}

pub fn slice_rule(schema: &'static Schema, list: &Node, slice: &Node, element: &'static Element) -> Option<Rule> {
    let own = Rule { ruled_out: Vec::new(), ..rule(schema, slice, element) };
    if element.choice.is_some() {
        // The choice's own rule has its number and its types.
        return Some(Rule { count: Cardinality::default(), ..own });
    }
    let label = format!("{}:{}", element.name, slice.name);
    Some(Rule { label, slice: Some(discriminator(schema, list, slice, element)?), ..own })
}

/// Whether JSON that fits the element could break the rule.
pub fn asks_something(rule: &Rule, element: &Element) -> bool {
    let limits = rule.count.max.is_some_and(|max| max == 0 || element.repeats);
    rule.count.min > 0 || limits || rule.pattern.is_some() || !rule.ruled_out.is_empty() || !rule.rules.is_empty()
}
