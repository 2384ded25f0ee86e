//! What a snapshot asks of an element: its types, its number, its targets, and the rules for what is inside it.

use fhir_dsl_schema::{Element, ElementType, Targets, TypeDef};

use super::definitions::Definitions;
use super::input::Settings;
use super::snapshot::Node;
use super::trees::own_type;
use crate::profile::model::{Cardinality, Rule};
use crate::profile::pattern::Pattern;

/// Makes rules from the nodes of a snapshot.
#[derive(Clone, Copy)]
pub struct RuleBuilder<'a> {
    pub definitions: &'a Definitions,
    pub settings: Settings,
}

/// The types that a snapshot leaves to an element. A choice's slices are its types, and may narrow it further.
pub fn types(node: &Node, element: &'static Element) -> Vec<&'static ElementType> {
    let has = |node: &Node, ty: &ElementType| node.types.iter().any(|own| own.code == ty.name);
    if element.choice.is_none() {
        return element.types.iter().collect();
    }
    let required = node.slices.iter().find(|slice| slice.count.min > 0);
    let allows = |ty: &&ElementType| {
        let slice = node.slices.iter().find(|slice| has(slice, ty));
        (node.types.is_empty() || has(node, ty))
            && required.is_none_or(|required| has(required, ty))
            && slice.map_or(!node.is_closed(), |slice| !slice.is_prohibited())
    };
    element.types.iter().filter(allows).collect()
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

/// The value set that an element must take its code from, if it can only be a `code`.
pub fn bound_value_set<'a>(node: &'a Node, element: &'static Element) -> Option<&'a str> {
    let is_code = matches!(types(node, element)[..], [only] if only.name == "code");
    let of_choice =
        node.slices.iter().filter(|slice| element.choice.is_some() && slice.types.iter().all(|ty| ty.code == "code"));
    of_choice.chain([node]).find_map(|node| node.value_set.as_deref()).filter(|_| is_code)
}

pub fn is_extensions(element: &Element) -> bool {
    element.types[0].name == "Extension"
}

/// The children of a node, each with its element in the tables. Those of a primitive have none.
pub fn children<'a>(
    node: &'a Node,
    def: Option<&'static TypeDef>,
) -> impl Iterator<Item = (&'a Node, &'static Element)> {
    node.children.iter().filter_map(move |child| Some((child, def?.element(&child.name)?)))
}

impl RuleBuilder<'_> {
    /// The rules for the elements inside a node, and for each of their slices.
    pub fn inner_rules(self, node: &Node, def: Option<&'static TypeDef>) -> Result<Vec<Rule>, String> {
        let mut rules = Vec::new();
        for (child, element) in children(node, def) {
            let slices = self.slice_rules(child, element)?.into_iter().flatten();
            let all = [self.rule(child, element)?].into_iter().chain(slices);
            rules.extend(all.filter(|rule| asks_something(rule, element)));
        }
        Ok(rules)
    }

    /// The rule for all of an element's items.
    pub fn rule(self, node: &Node, element: &'static Element) -> Result<Rule, String> {
        let (allowed, count) = (types(node, element), count(node, element));
        let (members, ruled_out) = element.types.iter().partition(|ty| allowed.contains(ty) || count.max == Some(0));
        let [members, ruled_out] =
            [members, ruled_out].map(|types: Vec<_>| types.iter().map(|ty| element.json_name(ty)).collect());
        let def = if let [ty] = allowed[..] { self.definitions.schema.type_def(ty.name) } else { None };
        Ok(Rule {
            label: format!("{}{}", element.name, if element.choice.is_some() { "[x]" } else { "" }),
            members,
            ruled_out,
            slice: None,
            count,
            pattern: node.pattern.clone(),
            targets: self.narrowed_targets(node, element)?,
            rules: self.inner_rules(node, def)?,
        })
    }

    /// One for each slice of a list. It is `None` where the slice's items cannot be told from the others.
    pub fn slice_rules(self, list: &Node, element: &'static Element) -> Result<Vec<Option<Rule>>, String> {
        let rule = |(slice, pattern): (&Node, Option<Pattern>)| {
            if element.choice.is_none() && pattern.is_none() {
                return Ok(None);
            }
            let own = Rule { ruled_out: Vec::new(), ..self.rule(slice, element)? };
            Ok(Some(match pattern {
                // The choice's own rule has its number and its types.
                None => Rule { count: Cardinality::default(), ..own },
                Some(_) => Rule { label: format!("{}:{}", element.name, slice.name), slice: pattern, ..own },
            }))
        };
        list.slices.iter().zip(self.discriminators(list, element)?).map(rule).collect()
    }

    /// The types that a reference may point at, if that setting is on and they are fewer than FHIR's. Otherwise none.
    pub fn narrowed_targets(self, node: &Node, element: &Element) -> Result<Vec<&'static str>, String> {
        let own = element.types.iter().find(|ty| ty.name == "Reference").filter(|_| self.settings.narrow_references);
        let Some(own) = own else { return Ok(Vec::new()) };
        Ok(match self.targets(node)?.intersection(&own.targets) {
            narrowed if narrowed == own.targets => Vec::new(),
            Targets::Only(names) => names,
            _ => Vec::new(),
        })
    }

    /// The types of a reference's target profiles. One that is not among the definitions could be of any type.
    pub fn targets(self, node: &Node) -> Result<Targets, String> {
        let schema = self.definitions.schema;
        let of_choice = node.slices.iter().filter(|_| node.count.max == Some(1));
        let mut references = of_choice.chain([node]).flat_map(|node| &node.types).filter(|ty| ty.code == "Reference");
        let mut all = Targets::None;
        for canonical in references.find(|ty| !ty.target_profile.is_empty()).iter().flat_map(|ty| &ty.target_profile) {
            let canonical = canonical.as_deref().unwrap_or_default();
            let name = match own_type(schema, canonical) {
                Some(def) => schema.resource_name(def.name),
                None => self
                    .definitions
                    .referenced(canonical)?
                    .and_then(|own| schema.resource_name(&own.definition.type_name)),
            };
            all = all.union(&name.map_or(Targets::Any, |name| Targets::Only(vec![name])));
        }
        Ok(if all == Targets::None { Targets::Any } else { all })
    }
}

/// Whether JSON that fits the element could break the rule.
pub fn asks_something(rule: &Rule, element: &Element) -> bool {
    let limits = rule.count.max.is_some_and(|max| max == 0 || element.repeats);
    let narrows = !rule.targets.is_empty() || rule.pattern.is_some();
    rule.count.min > 0 || limits || narrows || !rule.ruled_out.is_empty() || !rule.rules.is_empty()
}
