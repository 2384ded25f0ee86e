//! Whether a reference points at a type that its element allows.

use std::borrow::Cow;
use std::collections::HashMap;

use fhir_dsl_schema::rules::split_conditional;
use fhir_dsl_schema::{Schema, Targets};

use crate::json::Node;
use crate::model::split_reference;

/// What `#id` can point at from within one resource: the type for each id, and the container's own for `#` alone.
#[derive(Default)]
pub struct Container<'a>(HashMap<Cow<'a, str>, Cow<'a, str>>);

impl<'a> Container<'a> {
    /// Whatever is malformed is left out here, and reported by the walk.
    pub fn of(resource: Node<'a>, resource_type: &'static str) -> Self {
        let contained = resource.get("contained").ok().flatten().and_then(|list| list.items().ok());
        let named = |item: Node<'a>| Some((item.get_str("id").ok()??, item.get_str("resourceType").ok()??));
        let types = contained.into_iter().flatten().flatten().filter_map(named);
        Self(types.chain([(Cow::Borrowed(""), Cow::Borrowed(resource_type))]).collect())
    }

    /// What is wrong with the text of `Reference.reference`.
    pub fn check_literal(&self, schema: &Schema, targets: &Targets, text: &str) -> Result<(), String> {
        if let Some(id) = text.strip_prefix('#') {
            let found = self.0.get(id).ok_or("no contained resource has the id that it points at")?;
            return check_type(schema, targets, found);
        }
        match split_conditional(schema, text).or_else(|| split_reference(text)).map(|parts| parts.0) {
            // An absolute URL need not be a FHIR server's, so what looks like a type in it may be anything.
            Some(name) if !text.contains(':') || schema.resource_name(name).is_some() => {
                check_type(schema, targets, name)
            }
            _ => Ok(()),
        }
    }
}

/// What is wrong with pointing at the type `name`.
pub fn check_type(schema: &Schema, targets: &Targets, name: &str) -> Result<(), String> {
    match (schema.resource_name(name), targets) {
        (None, _) => Err(format!("it points at a type that {} does not define", schema.version())),
        (Some(name), Targets::Only(allowed)) if !allowed.contains(&name) => {
            Err(format!("it cannot point at {name}; its targets are {}", allowed.join(", ")))
        }
        _ => Ok(()),
    }
}
