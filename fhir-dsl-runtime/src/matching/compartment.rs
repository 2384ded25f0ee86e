//! Which resources belong to a patient's, an encounter's or another owner's compartment.

use std::collections::HashSet;
use std::rc::Rc;

use super::links::Link;
use super::subject::{Subject, Test};
use crate::testing::database::Database;
use crate::testing::refusal::Result;
use crate::testing::store::Version;

/// The codes of FHIR's CompartmentType.
pub const OWNERS: [&str; 5] = ["Device", "Encounter", "Patient", "Practitioner", "RelatedPerson"];

/// The test for being in the compartment of one of `owner`'s `ids`; `None` if no `kind` ever is.
pub fn test<'a>(
    db: &'a Database,
    owner: &'static str,
    ids: &Rc<HashSet<String>>,
    kind: &str,
) -> Result<Option<Test<'a>>> {
    let compartments = db.schema.resource(kind).into_iter().flat_map(|resource| &resource.compartments);
    let names = compartments.filter(|(of, _)| *of == owner).flat_map(|(_, names)| names);
    let params = names.filter(|name| **name != "{def}").map(|name| db.reference_param(kind, name));
    let params = params.collect::<Result<Vec<_>>>()?;
    if params.is_empty() && kind != owner {
        return Ok(None);
    }
    let ids = ids.clone();
    Ok(Some(Rc::new(move |subject| {
        let is_owner = |kind: &str, id: &str| kind == owner && ids.contains(id);
        let mut links = params.iter().flat_map(|param| db.values(param, subject)).filter_map(|value| db.link(&value));
        Ok((subject.is_stored() && is_owner(subject.kind, subject.json.text_of("id").unwrap_or_default()))
            || links.any(|link| matches!(link, Link::Local { kind, id, .. } if is_owner(kind, id))))
    })))
}

/// The resources of type `kind` in the compartment of one of `owner`'s `ids`.
pub fn members<'a>(
    db: &'a Database,
    owner: &'static str,
    ids: &Rc<HashSet<String>>,
    kind: &str,
) -> Result<Vec<&'a Rc<Version>>> {
    let Some(test) = test(db, owner, ids, kind)? else { return Ok(Vec::new()) };
    let verdicts = db.store.all(kind).map(|version| Ok(test(Subject::of(version))?.then_some(version)));
    verdicts.filter_map(Result::transpose).collect()
}
