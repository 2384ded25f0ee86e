//! The values that a slice fixes along the paths of its discriminators.

use fhir_dsl_schema::{Schema, TypeDef};

use super::constraints::{children, types};
use super::snapshot::Node;
use crate::profile::pattern::Pattern;

/// What `node` fixes along all of `paths`, if it fixes something along each.
pub fn at(schema: &'static Schema, node: &Node, def: Option<&'static TypeDef>, paths: &[&[&str]]) -> Option<Pattern> {
    paths.iter().try_for_each(|path| along(schema, node, def, &[path]).map(drop))?;
    along(schema, node, def, paths)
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
        _ => None,
    }
}
