//! Follows references in both directions, through the indexes of a set of records.

use fhir_dsl_schema::Param;
use fhir_dsl_schema::rules::apparent_targets;

use super::try_iter::flat_mapped;
use super::{Context, IndexSpec, Key, Record, Result, Target, Value};
use crate::model::join_keys::{canonicals_of, identifiers_of};

impl<'a> Context<'a> {
    /// The records that one value of `param` refers to. A `logical` reference may do so by identifier alone.
    pub(super) fn targets(self, param: &Param, value: &Value<'_>, logical: bool) -> Result<Vec<Record<'a>>> {
        let key = match self.target(value)? {
            Some(Target::Local { kind, id, version }) => {
                return Ok(self.records.get(kind, &id, version.as_deref())?.into_iter().collect());
            }
            Some(Target::Url { url, version }) => Key::Url(url, version.unwrap_or_default()),
            None if logical && let Some(key) = identifier_key(value, None)? => key,
            _ => return Ok(Vec::new()),
        };
        let declared = value.declared_type()?;
        let mut kinds = self.records.resource_types();
        kinds.retain(|kind| param.targets.allows(kind) && declared.as_ref().is_none_or(|declared| declared == kind));
        flat_mapped(kinds, |kind| {
            let index = IndexSpec { kind, name: "", keys: &|record| Ok(own_keys(record, &[None])) };
            self.records.find(index, key.only(), usize::MAX)
        })
    }

    /// The records of type `kind` whose `param` refers to `target`. One that does so in two ways comes twice.
    pub(super) fn referrers(
        self,
        kind: &'static str,
        param: &Param,
        target: Record<'_>,
        logical: bool,
    ) -> Result<Vec<Record<'a>>> {
        if target.is_contained() || !param.targets.allows(target.kind) {
            return Ok(Vec::new());
        }
        flat_mapped(keys_that_refer_to(target, logical)?, |key| self.find(kind, param, key.only(), usize::MAX))
    }
}

impl Context<'_> {
    /// On files, reports a Reference that cannot be followed if it may be meant for a type and id that `is_wanted`. An
    /// empty id stands for any.
    pub(super) fn doubt_if_meant_for(
        self,
        (record, param, value): (Record<'_>, &Param, &Value<'_>),
        is_wanted: &dyn Fn(&'static str, &str) -> bool,
    ) -> Result<()> {
        if let Some(records) = self.records.as_scanned()
            && value.ty == "Reference"
            && let Some(Target::Url { url, .. }) = self.target(value)?
            && apparent_targets(self.schema, &url, &param.targets).into_iter().any(|(kind, id)| is_wanted(kind, id))
        {
            records.doubt(record, &param.name)?;
        }
        Ok(())
    }
}

/// The key by which a reference names a resource outside its own.
pub(super) fn key_of_target(target: Option<Target>) -> Option<Key> {
    match target? {
        Target::Local { kind, id, .. } => Some(Key::Id(id, kind)),
        Target::Url { url, version } => Some(Key::Url(url, version.unwrap_or_default())),
        Target::Contained(_) => None,
    }
}

/// The keys of the references that lead to `target`.
pub(super) fn keys_that_refer_to(target: Record<'_>, logical: bool) -> Result<Vec<Key>> {
    let declared = [None, Some(target.kind)];
    Ok([own_keys(target, if logical { &declared } else { &[] }), vec![Key::Id(target.id()?, target.kind)]].concat())
}

/// The key of a Reference's identifier.
pub(super) fn identifier_key(reference: &Value<'_>, declared: Option<String>) -> Result<Option<Key>> {
    let identifier = reference.node.child("identifier")?;
    let system = identifier.text_of("system")?.unwrap_or_default();
    Ok(identifier.text_of("value")?.map(|value| Key::Identifier(system.into(), value.into(), declared)))
}

/// A record's canonical URLs, and its identifiers as references that declare each of these types would give them.
fn own_keys(record: Record<'_>, declared: &[Option<&str>]) -> Vec<Key> {
    let identifiers = declared.iter().flat_map(|ty| {
        let identifiers = identifiers_of(record.node).into_iter();
        identifiers.map(|(system, value)| Key::Identifier(system.into(), value.into(), ty.map(str::to_owned)))
    });
    let urls = canonicals_of(record.node).into_iter().map(|(url, version)| Key::Url(url.into(), version.into()));
    identifiers.chain(urls).collect()
}
