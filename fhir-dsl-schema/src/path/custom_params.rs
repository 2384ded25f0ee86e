//! The reference parameters that a guide or a profile adds, which includes carry to the checker of paths.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use crate::{FhirVersion, Param, ParamKind, Schema, Targets};

/// A custom reference parameter of `source`. Its `definition` is its expression, and then its targets unless it may point
/// at any type. There is none for an empty definition.
///
/// Definitions are written in a program's source, so each is parsed once and kept, as the tables' own are.
pub fn custom_reference(
    schema: &'static Schema,
    source: &str,
    name: &str,
    definition: &[&str],
) -> Option<&'static Param> {
    static KNOWN: Mutex<BTreeMap<(FhirVersion, Vec<String>), &'static Param>> = Mutex::new(BTreeMap::new());

    let (expression, targets) = definition.split_first()?;
    let key = (schema.version(), [&[source, name], definition].concat().into_iter().map(String::from).collect());
    Some(KNOWN.lock().unwrap_or_else(PoisonError::into_inner).entry(key).or_insert_with(|| {
        let mut param = Param::new(source, name, ParamKind::Reference, expression);
        if !targets.is_empty() {
            param.targets = Targets::Only(targets.iter().filter_map(|target| schema.resource_name(target)).collect());
        }
        Box::leak(Box::new(param))
    }))
}

impl Param {
    /// Whether its references can be found in a resource of the type `source`.
    pub fn can_be_walked(&self, schema: &'static Schema, source: &'static str) -> bool {
        super::joins::link_paths(schema, source, self).is_some()
    }

    /// What [`custom_reference`] takes. It is empty unless this is a reference with an expression.
    pub fn definition(&self) -> Vec<&str> {
        let targets = if let Targets::Only(names) = &self.targets { names.as_slice() } else { &[] };
        match self.kind == ParamKind::Reference && !self.expression.is_empty() {
            true => [&[self.expression.as_str()], targets].concat(),
            false => Vec::new(),
        }
    }
}
