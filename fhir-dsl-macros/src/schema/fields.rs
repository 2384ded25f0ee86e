//! The fields of a generated struct, from a snapshot.

use fhir_dsl_schema::{Element, ElementType, TypeDef, pascal_case, snake_case};
use proc_macro2::Ident;
use syn::Member;
use syn::ext::IdentExt;

use super::snapshot::Node;
use super::structs::Generator;
use super::{Names, constraints};
use crate::profile::model::{Cardinality, FieldSource, Holds, Item, ProfileField, Record, Rule, Slot, extension_value};
use crate::profile::pattern::Pattern;

/// What a field holds.
struct Content {
    source: FieldSource,
    types: Vec<&'static ElementType>,
    item: Item,
    /// The codes of its enum, if a binding gives it one.
    codes: Vec<String>,
}

impl Content {
    fn of(source: FieldSource, item: Item) -> Self {
        Self { source, types: Vec::new(), item, codes: Vec::new() }
    }
}

/// Builds one struct.
pub struct FieldGenerator<'g, 'a> {
    generator: &'g mut Generator<'a>,
    record: Record,
    names: Names,
}

impl<'g, 'a> FieldGenerator<'g, 'a> {
    /// A profile has a field for each element that it allows, and for each slice. An extension has one for each part.
    pub fn record(
        generator: &'g mut Generator<'a>,
        name: Ident,
        url: &str,
        base: &'static TypeDef,
        root: &Node,
    ) -> Result<Record, String> {
        if let Some(unknown) = root.children.iter().find(|child| base.element(&child.name).is_none()) {
            let version = generator.schema.version();
            return Err(format!("it has {}.{:.64}, which FHIR {version} lacks", base.name, unknown.name));
        }
        let mut fields =
            Self { record: Record::new(name, generator.schema, base, url), generator, names: Names::default() };
        // Elements keep their own names, whatever a slice is called.
        let own = base.elements.iter().map(|element| fields.names.snake(element.name).unraw().to_string());
        let mut own: Vec<String> = own.collect();
        if !base.is_resource {
            (fields.names, own) = (Names::default(), Vec::new());
        }
        let rest = fields.names.take("rest");
        fields.record.rest = Some(Slot { member: Member::Named(rest), declared: None });
        let unconstrained = Node::default();
        for (at, element) in base.elements.iter().enumerate() {
            let node = root.child(element.name).unwrap_or(&unconstrained);
            let name = own.get(at).filter(|_| element.name != "contained").map(|name| Names::default().take(name));
            fields.element(name, node, element)?;
        }
        Ok(fields.record)
    }

    /// An element without a `name` stays in `rest`, but for its slices.
    fn element(&mut self, name: Option<Ident>, node: &Node, element: &'static Element) -> Result<(), String> {
        let builder = self.generator.builder;
        let mut rules = vec![builder.rule(node, element)?];
        let mut slices = 0;
        for (slice, rule) in node.slices.iter().zip(builder.slice_rules(node, element)?) {
            match rule {
                // Each item is in one field, so those of a slice `a/b` are in that of `a`.
                Some(rule @ Rule { slice: Some(_), .. }) if !slice.is_prohibited() && !slice.name.contains('/') => {
                    self.slice(slice, element, rule)?;
                    slices += 1;
                }
                rule => rules.extend(rule),
            }
        }
        let count = rules[0].count;
        let Some(name) = name.filter(|_| count.max != Some(0)) else {
            self.record.rules.extend(rules.into_iter().filter(|rule| constraints::asks_something(rule, element)));
            return Ok(());
        };
        let (name, count) = if slices > 0 {
            let max = (node.is_closed() && slices == node.slices.len()).then_some(0);
            (self.names.take(&format!("other_{}", name.unraw())), Cardinality { min: 0, max })
        } else {
            // The field itself counts the items and checks their types.
            (rules[0].count, rules[0].ruled_out) = (Cardinality::default(), Vec::new());
            (name, count)
        };
        let content = self.content(&name, node, element, FieldSource::Element)?;
        self.push(name, element, content, count, rules);
        Ok(())
    }

    fn slice(&mut self, slice: &Node, element: &'static Element, mut rule: Rule) -> Result<(), String> {
        let own = snake_case(&slice.name);
        let is_free = own.starts_with(|c: char| c.is_ascii_alphabetic()) && !self.names.has(&own);
        let name = if is_free { self.names.take(&own) } else { self.names.snake(&format!("{}_{own}", element.name)) };
        let count = std::mem::take(&mut rule.count);
        let typed = match slice.extension_url().filter(|_| constraints::is_extensions(element)) {
            Some(url) => self.extension(&name, slice, element.name, url)?,
            None => None,
        };
        let (content, rules) = match typed {
            Some(typed) => typed,
            None => {
                let source = FieldSource::Slice(rule.slice.clone().unwrap_or(Pattern::Object(Vec::new())));
                (self.content(&name, slice, element, source)?, vec![rule])
            }
        };
        self.push(name, element, content, count, rules);
        Ok(())
    }

    /// An extension is its value, or a struct of its parts. `None` if its definition is absent, or allows both.
    fn extension(
        &mut self,
        name: &Ident,
        slice: &Node,
        list: &str,
        url: &str,
    ) -> Result<Option<(Content, Vec<Rule>)>, String> {
        let defined =
            slice.definition().map(|canonical| self.generator.extension_tree(canonical)).transpose()?.flatten();
        let root = defined.as_deref().unwrap_or(slice);
        let (Some(node), Some(value)) = (root.child("value"), extension_value(self.record.schema)) else {
            return Ok(None);
        };
        let parts = root.child("extension");
        let has_parts = parts.is_some_and(|parts| !parts.slices.is_empty());
        let count = constraints::count(node, value);
        if count.max == Some(0) && has_parts {
            let (key, wanted) = match defined {
                Some(_) => (url.to_owned(), pascal_case(url.rsplit('/').next().unwrap_or_default())),
                None => (format!("{} {url}", self.record.name), self.inner_name(name)),
            };
            let item = self.generator.extension_struct(key, &wanted, url, root)?;
            return Ok(item.map(|item| (Content::of(FieldSource::Extension, item), Vec::new())));
        }
        let is_simple = count.max != Some(0) && !has_parts && (count.min > 0 || parts.is_some_and(Node::is_prohibited));
        if !is_simple {
            return Ok(None);
        }
        let targets = self.generator.builder.narrowed_targets(node, value)?;
        let narrows = (!targets.is_empty()).then(|| Rule::of_extension_targets(list, url, targets));
        Ok(Some((self.content(name, node, value, FieldSource::ExtensionValue(url.into()))?, Vec::from_iter(narrows))))
    }

    fn inner_name(&self, field: &Ident) -> String {
        format!("{}{}", self.record.name.unraw(), pascal_case(&field.unraw().to_string()))
    }

    /// A choice of one type is that type, and a choice of some is an enum of those.
    fn content(
        &mut self,
        name: &Ident,
        node: &Node,
        element: &'static Element,
        source: FieldSource,
    ) -> Result<Content, String> {
        let (builder, allowed) = (self.generator.builder, constraints::types(node, element));
        let targets = if allowed.len() == 1 && allowed[0].name == "Reference" {
            builder.narrowed_targets(node, element)?
        } else {
            Vec::new()
        };
        let bound = constraints::bound_value_set(node, element).filter(|_| builder.settings.enums);
        let set = bound.map(|canonical| builder.definitions.value_set(canonical)).transpose()?.flatten();
        let own_set = element.binding.and_then(|name| self.record.schema.value_set(name));
        let set = set.filter(|set| own_set.is_none_or(|own| own.url != set.url));
        let types = if allowed.len() == element.types.len() { Vec::new() } else { allowed };
        let item = match &set {
            Some(set) => self.generator.codes(set),
            None if !targets.is_empty() => Item::reference(self.record.schema, targets),
            None if types.len() < 2 => Item::of(element, &types),
            None => self.generator.choice(&self.inner_name(name), element, &types),
        };
        Ok(Content { source, types, item, codes: set.map(|set| set.bare_codes()).unwrap_or_default() })
    }

    fn push(
        &mut self,
        name: Ident,
        element: &'static Element,
        content: Content,
        count: Cardinality,
        mut rules: Vec<Rule>,
    ) {
        let holds = match count {
            Cardinality { min: 0, max: Some(1) } => Holds::Optional,
            Cardinality { max: Some(1), .. } => Holds::One,
            _ => Holds::List,
        };
        rules.retain(|rule| constraints::asks_something(rule, element));
        let Content { source, types, item, codes } = content;
        let (name, slot) = (name.unraw().to_string(), Slot { member: Member::Named(name), declared: None });
        self.record.fields.push(ProfileField { slot, name, element, source, types, item, codes, holds, count, rules });
    }
}
