//! Handing each parent its own results of a subquery, in order and cut to the limit.

use std::ops::Range;

use fhir_dsl_schema::ParamKind;
use fhir_dsl_schema::fhirpath::Type;
use fhir_dsl_schema::path::{Program, Reverse, SortRule, Subquery};
use foldhash::{HashSet, HashSetExt};

use super::findings::Spot;
use super::links::{Links, Referrers};
use super::param_values::for_each_value;
use crate::bundle::joined::Answer;
use crate::fhirpath::Fault;
use crate::json::JsonError;
use crate::search_value::{SearchValue, SortKey};

/// The subqueries of one page.
#[derive(Default)]
pub(super) struct Subqueries<'p> {
    /// Each with the place of its results among the entries.
    pub answers: &'p [(&'p Answer, Range<usize>)],
    /// The parents that have no answer yet, while those are being sought. At any other time such a parent is a fault.
    pub unanswered: Option<Vec<(&'p Reverse, usize)>>,
    indexes: Vec<Results>,
}

/// The results of one subquery, for the parents of one type.
struct Results {
    key: (usize, &'static str),
    by_parent: Referrers,
    /// For each sort rule, the ways to its values.
    order: Vec<Vec<Program>>,
}

impl<'p> Links<'p> {
    /// The entries that a subquery gives for one parent.
    pub fn subquery(
        &mut self,
        reverse: &'p Reverse,
        subquery: &Subquery,
        parent: Spot<'p>,
    ) -> Result<Vec<u32>, Fault<'p>> {
        let (at, key) = (parent.entry as usize, (subquery.number, reverse.target));
        let refuse = |problem: &str| Err(Fault::in_json(parent.entry, parent.node, JsonError::new(problem)));
        let answers = self.subqueries.answers.iter().filter(|(answer, _)| (answer.subquery, answer.target) == key);
        match self.entries[at].id.as_deref() {
            // Nothing outside a container can refer to a contained resource.
            _ if !self.entries[at].resource.is(parent.node) => return Ok(Vec::new()),
            _ if self.index.is_from_elsewhere(at) => {
                return refuse("this is on another server, so it has no subquery here");
            }
            None => return refuse("a subquery needs this resource's id"),
            Some(id) if answers.clone().any(|(answer, _)| answer.parents.contains(id)) => {}
            Some(_) => {
                let Some(unanswered) = &mut self.subqueries.unanswered else {
                    return refuse("its subquery was not run");
                };
                unanswered.push((reverse, at));
                return Ok(Vec::new());
            }
        }
        let known = self.subqueries.indexes.iter().position(|results| results.key == key).unwrap_or_else(|| {
            let (mut sources, mut seen) =
                (answers.flat_map(|(_, place)| place.clone()).collect::<Vec<_>>(), HashSet::new());
            sources.retain(|source| seen.insert(self.index.standing_for(*source)));
            let order =
                reverse.order.iter().map(|rule| rule.paths.iter().map(|path| path.program()).collect()).collect();
            let by_parent = self.index_referrers(reverse, sources);
            self.subqueries.indexes.push(Results { key, by_parent, order });
            self.subqueries.indexes.len() - 1
        });
        let own =
            self.subqueries.indexes[known].by_parent.get(&self.index.standing_for(at)).cloned().unwrap_or_default();
        let mut keyed = Vec::with_capacity(own.len());
        for result in own {
            let keys =
                reverse.order.iter().enumerate().map(|(number, rule)| self.sort_key(result, rule, (known, number)));
            keyed.push((keys.collect::<Result<Vec<_>, _>>()?, result));
        }
        let id = |result: &u32| &self.entries[*result as usize].id;
        keyed.sort_unstable_by(|(left, a), (right, b)| {
            SortKey::compare(left, right, reverse.order.iter().map(|rule| rule.is_descending))
                .then_with(|| id(a).cmp(id(b)))
        });
        let most = subquery.limit.map_or(usize::MAX, |limit| limit.try_into().unwrap_or(usize::MAX));
        Ok(keyed.into_iter().take(most).map(|(_, result)| result).collect())
    }

    fn sort_key(
        &mut self,
        entry: u32,
        rule: &SortRule,
        (index, number): (usize, usize),
    ) -> Result<Option<SortKey>, Fault<'p>> {
        let (schema, resource, mut keys) = (self.schema, &self.entries[entry as usize], Vec::new());
        let start = (resource.resource, schema.resource_type(&resource.resource_type).unwrap_or(Type::Resource));
        for program in &self.subqueries.indexes[index].order[number] {
            let read = for_each_value((schema, &mut self.buffers), program, start, &mut |node, ty| {
                let value = match ty.name(schema) {
                    "CodeableReference" => match rule.param.kind {
                        ParamKind::Reference => {
                            node.get("reference")?.map(|node| SearchValue { node, ty: "Reference" })
                        }
                        _ => node.get("concept")?.map(|node| SearchValue { node, ty: "CodeableConcept" }),
                    },
                    // An Age is a Quantity, though no parameter says that it indexes one.
                    ty => Some(SearchValue { node, ty })
                        .filter(|_| rule.param.indexes(ty) || rule.param.indexes("Quantity")),
                };
                let own = value.map(|value| value.sort_keys(rule.param.kind, rule.is_descending)).transpose();
                own.map(|own| keys.extend(own.into_iter().flatten())).map_err(|error| JsonError::new(error.detail))
            });
            read.map_err(|(node, error)| Fault::in_json(entry, node, error))?;
        }
        Ok(SortKey::first(keys, rule.is_descending))
    }
}
