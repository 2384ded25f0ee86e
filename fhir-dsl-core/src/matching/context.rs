//! What a search is evaluated against: a version's types, the search parameters and the records.

use std::collections::HashMap;

use fhir_dsl_schema::{Param, ParamKind, Schema};

use super::{MatchError, Records, Result, check_evaluable};
use crate::json::Node;

/// Search parameters beyond the specification's, by resource type. Of two with one name, the later counts.
pub type CustomParams = HashMap<&'static str, Vec<Param>>;

/// All that a search needs beside its own parameters.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    /// The FHIR version's tables.
    pub schema: &'static Schema,
    /// The URLs under which absolute references are to these records.
    pub bases: &'a [String],
    /// These take the place of the specification's.
    pub custom: &'a CustomParams,
    /// Where references lead.
    pub records: &'a dyn Records,
}

impl<'a> Context<'a> {
    /// The tables' name for a resource type.
    pub fn resource_type(self, name: &str) -> Result<&'static str> {
        let version = self.schema.version();
        let unknown = || MatchError::invalid(format!("`{name}` is not a resource type of FHIR {version}"));
        self.schema.resource_name(name).ok_or_else(unknown)
    }

    /// The type of `node`, if it is a resource.
    pub fn type_of(self, node: Node<'_>) -> Result<Option<&'static str>> {
        Ok(node.text_of("resourceType")?.and_then(|name| self.schema.resource_name(&name)))
    }

    /// A type's search parameters, without the common ones.
    pub fn params(self, kind: &str) -> Vec<&'a Param> {
        let standard = self.schema.resource(kind).into_iter().flat_map(|resource| &resource.params);
        let all = standard.chain(self.custom.get(kind).into_iter().flatten());
        let mut names: Vec<&str> = all.map(|param| param.name.as_str()).collect();
        names.sort_unstable();
        names.dedup();
        names.into_iter().filter_map(|name| self.param(kind, name)).collect()
    }

    /// A type's reference parameters that can be followed, which are what a wildcard stands for.
    pub fn reference_params(self, kind: &str) -> impl Iterator<Item = &'a Param> + use<'a> {
        let can_follow = |param: &&Param| param.kind == ParamKind::Reference && check_evaluable(param).is_ok();
        self.params(kind).into_iter().filter(can_follow)
    }

    pub(super) fn param(self, kind: &str, name: &str) -> Option<&'a Param> {
        let custom = self.custom.get(kind).into_iter().flatten().rfind(|param| param.name == name);
        custom.or_else(|| self.schema.param(kind, name))
    }

    pub(super) fn known_param(self, kind: &str, name: &str) -> Result<&'a Param> {
        self.param(kind, name).ok_or_else(|| MatchError::invalid(format!("{kind} has no search parameter `{name}`")))
    }

    pub(super) fn reference_param(self, kind: &str, name: &str) -> Result<&'a Param> {
        let param = self.known_param(kind, name)?;
        if param.kind != ParamKind::Reference {
            return Err(MatchError::invalid(format!("`{name}` of {kind} is a {}, not a reference", param.kind.name())));
        }
        check_evaluable(param).map(|()| param)
    }
}
