//! What tells the items of a slice from the others in its list.

use std::collections::HashMap;

use fhir_dsl_schema::{Element, ElementType, Targets, TypeDef};

use super::constraints::{RuleBuilder, is_extensions, types};
use super::fixed_values;
use super::input::Settings;
use super::snapshot::{DEEPEST, Node};
use super::structure::Discriminator;
use crate::profile::pattern::Pattern;

type Found = Result<Option<Pattern>, String>;

impl RuleBuilder<'_> {
    /// One for each slice of `list`. It is `None` if that takes more than the settings allow, or than the resource has.
    pub fn discriminators(self, list: &Node, element: &'static Element) -> Result<Vec<Option<Pattern>>, String> {
        let def = self.definitions.schema.type_def(element.types[0].name);
        if !element.repeats || def.is_none() {
            return Ok(vec![None; list.slices.len()]);
        }
        let mut found = Vec::new();
        for slice in &list.slices {
            found.push(if slice.name.contains('/') { None } else { self.discriminator(list, slice, element, def)? });
        }
        // Slices that look alike differ in a way that is not known here.
        let mut uses: HashMap<Pattern, usize> = HashMap::new();
        found.iter().flatten().for_each(|pattern| *uses.entry(pattern.clone()).or_default() += 1);
        for pattern in &mut found {
            pattern.take_if(|own| uses[own] > 1 && (is_extensions(element) || matches!(own, Pattern::All(_))));
        }
        // The slice `a/b` has those items of `a` that its own slicing, or else the list's, picks out.
        for (at, slice) in list.slices.iter().enumerate() {
            let Some(&outer) = slice.name.rsplit_once('/').and_then(|(outer, _)| list.slice_places.get(outer)) else {
                continue;
            };
            let sliced = Some(&list.slices[outer]).filter(|outer| outer.slicing.is_some()).unwrap_or(list);
            let own = self.by_slicing(sliced, slice, element, def)?;
            let both = found[outer].clone().zip(own).filter(|(outer, own)| outer != own);
            found[at] = both
                .filter(|_| slice.name.matches('/').count() < DEEPEST)
                .map(|both| Pattern::All(vec![both.0, both.1]));
        }
        Ok(found)
    }

    fn discriminator(
        self,
        list: &Node,
        slice: &Node,
        element: &'static Element,
        def: Option<&'static TypeDef>,
    ) -> Found {
        match is_extensions(element) {
            true => Ok(slice.extension_url().map(Pattern::url)),
            false => self.by_slicing(list, slice, element, def),
        }
    }

    fn by_slicing(self, list: &Node, slice: &Node, element: &'static Element, def: Option<&'static TypeDef>) -> Found {
        let schema = self.definitions.schema;
        let Some(slicing) = &list.slicing else { return Ok(None) };
        let (mut fixed, mut tests) = (Vec::new(), Vec::new());
        for Discriminator { kind, path } in &slicing.discriminator {
            let steps = steps(path);
            let is_plain = matches!(kind.as_str(), "value" | "pattern") && !path.contains('(');
            if is_plain && fixed_values::at(schema, slice, def, &[&steps]).is_some() {
                fixed.push(steps);
                continue;
            } else if !self.settings.all_slices || steps.len() > DEEPEST {
                return Ok(None);
            }
            let Some(test) = self.test(kind, &steps, slice, &element.types[0])? else { return Ok(None) };
            tests.push(test);
        }
        let fixed: Vec<&[&str]> = fixed.iter().map(Vec::as_slice).collect();
        let fixed = fixed_values::at(schema, slice, def, &fixed).filter(|_| !fixed.is_empty());
        if tests.is_empty() {
            return Ok(fixed);
        }
        Ok(Some(Pattern::All([fixed.unwrap_or(Pattern::Object(Vec::new()))].into_iter().chain(tests).collect())))
    }

    /// What a value of `node`, which has the type `ty`, must match for one discriminator.
    fn test(self, kind: &str, steps: &[&str], node: &Node, ty: &'static ElementType) -> Found {
        let Some((step, mut rest)) = steps.split_first() else { return self.test_here(kind, node, ty) };
        if steps == ["resolve()"] {
            // Only its type can be seen from the reference.
            let Targets::Only(names) = self.targets(node)? else { return Ok(None) };
            return Ok((kind == "type").then_some(Pattern::RefersTo(names)));
        }
        let url = argument(step, "extension").map(|url| url.trim_matches('\''));
        let def = self.definitions.schema.type_def(ty.name);
        let Some(element) = def.and_then(|def| def.element(if url.is_some() { "extension" } else { step })) else {
            return Ok(None);
        };
        // A slice that says nothing of its elements has those of its type's profile.
        let profile = node.type_profile().filter(|_| node.children.is_empty()).map(|url| self.definitions.tree(url));
        let profile = profile.transpose()?.flatten();
        let child = profile.as_deref().unwrap_or(node).child(element.name).and_then(|list| match url {
            Some(_) => list.slices.iter().find(|slice| slice.extension_url() == url),
            None => Some(list),
        });
        let Some(child) = child else { return Ok(None) };
        let mut allowed = if child.is_prohibited() { element.types.iter().collect() } else { types(child, element) };
        if let Some(name) = rest.first().and_then(|cast| argument(cast, "ofType").or(argument(cast, "as"))) {
            allowed.retain(|ty| ty.name == name);
            rest = &rest[1..];
        }
        let (mut options, mut is_absent) = (Vec::new(), kind == "exists" && rest.is_empty() && child.is_prohibited());
        for ty in allowed {
            let name = element.json_name(ty);
            let is_typed =
                |slice: &&Node| element.choice.is_some() && slice.types.iter().any(|own| own.code == ty.name);
            let min = child.count.min;
            let child = child.slices.iter().find(is_typed).unwrap_or(child);
            let is_there = kind == "exists" || kind == "type" && element.choice.is_some();
            options.push(match (rest.is_empty() && is_there, url) {
                (true, _) if kind == "exists" && min + child.count.min == 0 && !is_absent => return Ok(None),
                (true, None) => Pattern::Has(name),
                (true, Some(url)) => Pattern::url(url).within(name, true),
                (false, _) => {
                    let Some(inner) = self.test(kind, rest, child, ty)? else { return Ok(None) };
                    // What is absent from a value is absent too where there is no such value.
                    let inner = if let Pattern::Not(present) = inner {
                        is_absent = true;
                        *present
                    } else {
                        inner
                    };
                    let inner = url.iter().fold(inner, |inner, url| Pattern::All(vec![Pattern::url(url), inner]));
                    inner.within(name, element.repeats)
                }
            });
        }
        Ok(any(options).map(|test| if is_absent { Pattern::Not(Box::new(test)) } else { test }))
    }

    /// The same, at the end of the discriminator's path.
    fn test_here(self, kind: &str, node: &Node, ty: &'static ElementType) -> Found {
        let (schema, def) = (self.definitions.schema, self.definitions.schema.type_def(ty.name));
        let is_a = |name: &str| Pattern::Text(name.to_owned()).within("resourceType".to_owned(), false);
        let profile = node.type_profile().filter(|_| kind != "type").map(|url| self.definitions.tree(url));
        let profile = profile.transpose()?.flatten();
        match (kind, profile) {
            ("type", _) => {
                let names: Option<Vec<_>> =
                    node.types.iter().map(|own| schema.resource_name(&own.code).map(is_a)).collect();
                Ok(names.and_then(any))
            }
            ("profile", Some(profile)) => {
                // Profiles can refer to each other without end, so the profile's own slices are told by values alone.
                let plain = Self { settings: Settings::default(), ..self };
                let rules = plain.inner_rules(&profile, schema.type_def(&profile.name))?;
                let own = schema.resource_name(&profile.name).map(is_a).or(profile.pattern.clone());
                Ok(Some(Pattern::All(own.into_iter().chain([Pattern::Conforms(rules)]).collect())))
            }
            ("value" | "pattern", profile) => {
                let mut nodes = [Some(node), profile.as_deref()].into_iter().flatten();
                let fixed = nodes.clone().find_map(|node| fixed_values::at(schema, node, def, &[&[]]));
                match nodes.find_map(|node| node.value_set.as_ref()) {
                    Some(canonical) if fixed.is_none() => self.in_value_set(canonical, ty),
                    _ => Ok(fixed),
                }
            }
            _ => Ok(None),
        }
    }

    fn in_value_set(self, canonical: &str, ty: &ElementType) -> Found {
        let Some(set) = self.definitions.value_set(canonical)? else { return Ok(None) };
        let codings = set.codes.chunk_by(|a, b| a.0 == b.0).map(|codes| {
            let system = ("system".to_owned(), Pattern::Text(codes[0].0.clone()));
            Pattern::Object(vec![
                system,
                ("code".to_owned(), Pattern::OneOf(codes.iter().map(|code| code.1.clone()).collect())),
            ])
        });
        Ok(match ty.name {
            "code" | "string" | "uri" => Some(Pattern::OneOf(set.bare_codes())),
            "Coding" | "Quantity" => any(codings.collect()),
            "CodeableConcept" => any(codings.collect()).map(|coding| coding.within("coding".to_owned(), true)),
            _ => None,
        })
    }
}

fn any(mut options: Vec<Pattern>) -> Option<Pattern> {
    if options.len() > 1 { Some(Pattern::Any(options)) } else { options.pop() }
}

/// The steps of a discriminator's path. A dot in an extension's URL is not between steps.
fn steps(path: &str) -> Vec<&str> {
    let mut is_quoted = false;
    let steps = path.split(|c| {
        is_quoted ^= c == '\'';
        c == '.' && !is_quoted
    });
    steps.filter(|step| *step != "$this").collect()
}

/// What `step` gives to `function`, if it is a call of that.
fn argument<'a>(step: &'a str, function: &str) -> Option<&'a str> {
    step.strip_prefix(function)?.strip_prefix('(')?.strip_suffix(')')
}
