//! Which resources belong to a patient's, an encounter's or another owner's compartment.

use std::collections::HashSet;

use super::try_iter::any;
use super::{Context, Criteria, Result, Target};

/// The codes of FHIR's CompartmentType.
pub const COMPARTMENT_TYPES: [&str; 5] = ["Device", "Encounter", "Patient", "Practitioner", "RelatedPerson"];

impl<'a> Criteria<'a> {
    /// To be in the compartment of one of `owner`'s `ids`; `None` if no `kind` ever is.
    pub fn compartment(cx: Context<'a>, owner: &'a str, ids: &'a HashSet<String>, kind: &str) -> Result<Option<Self>> {
        let compartments = cx.schema.resource(kind).into_iter().flat_map(|resource| &resource.compartments);
        let names = compartments.filter(|(of, _)| *of == owner).flat_map(|(_, names)| names);
        let params = names.filter(|name| **name != "{def}").map(|name| cx.reference_param(kind, name));
        let params = params.collect::<Result<Vec<_>>>()?;
        if params.is_empty() && kind != owner {
            return Ok(None);
        }
        let is_owner =
            move |target| matches!(target, Target::Local { kind, id, .. } if kind == owner && ids.contains(&id));
        let may_be_owner = move |kind: &str, id: &str| kind == owner && (id.is_empty() || ids.contains(id));
        Ok(Some(Self(vec![Box::new(move |record, _| {
            let is_member = (!record.is_contained() && record.kind == owner && ids.contains(&record.id()?))
                || any(&params, |param| cx.any_value(param, record, |it| Ok(cx.target(it)?.is_some_and(is_owner))))?;
            if !is_member && cx.records.as_scanned().is_some() {
                for param in &params {
                    cx.any_value(param, record, |value| {
                        cx.doubt_if_meant_for((record, param, value), &may_be_owner).map(|()| false)
                    })?;
                }
            }
            Ok(is_member)
        })])))
    }
}
