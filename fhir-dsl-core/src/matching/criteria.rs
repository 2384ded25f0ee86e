//! Turns the filters of a search, with their chains and `_has`, into a test of one record.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::sync::{Arc, Mutex, PoisonError};

use fhir_dsl_schema::rules::{apparent_id, apparent_targets};
use fhir_dsl_schema::{Param, ParamKind, Targets};

use super::joins::{key_of_target, keys_that_refer_to};
use super::syntax::{split, split_name};
use super::try_iter::{all, any};
use super::{
    Context, Key, MatchError, Record, Result, ScannedRecords, Target, check_evaluable, compare, filter_expression,
    full_text,
};
use crate::json::Mark;

const MAX_HOPS: usize = 32;

/// Whether a record passes one filter.
pub(super) type Test<'a> = Box<dyn Fn(Record<'_>, &mut ContainedResults) -> Result<bool> + Send + Sync + 'a>;

/// What hops have found of contained resources while one record is tested: by hop, container and place in it.
/// The container is told by its text's address, since the record under test may be in no set.
pub(super) type ContainedResults = HashMap<(*const (), *const u8, Mark), bool>;

/// What a record of one type must pass.
pub struct Criteria<'a>(pub(super) Vec<Test<'a>>);

impl<'a> Criteria<'a> {
    /// Compiles each `name=value` for resources of type `kind`.
    pub fn parse(cx: Context<'a>, kind: &'static str, filters: &[(&str, &str)]) -> Result<Self> {
        filters.iter().map(|(name, value)| compile(cx, kind, name, value)).collect::<Result<_>>().map(Self)
    }

    /// Adds what `other` asks.
    pub fn and(&mut self, other: Self) {
        self.0.extend(other.0);
    }

    /// Whether `record` passes every filter.
    pub fn matches(&self, record: Record<'_>) -> Result<bool> {
        let mut known = ContainedResults::new();
        all(&self.0, |test| test(record, &mut known))
    }
}

fn compile<'a>(cx: Context<'a>, kind: &'static str, name: &str, value: &str) -> Result<Test<'a>> {
    if name.matches('.').count() + name.matches("_has:").count() > MAX_HOPS {
        return Err(MatchError::cannot_evaluate(format_args!("a chain of more than {MAX_HOPS} hops")));
    }
    if value.trim().is_empty() {
        return Err(MatchError::invalid(format!("`{name}` has no value")));
    }
    let test = Compiler { cx, value, hops: HashMap::new() }.test(kind, name);
    test.map_err(|error| error.within(format_args!("`{name}`")))?
        .ok_or_else(|| MatchError::invalid(format!("{kind} has no search parameter `{name}`")))
}

/// The rest of a chain. It tests each resource once, however many others refer to it.
struct Hop<'a> {
    test: Test<'a>,
    by_position: Mutex<HashMap<usize, bool>>,
}

impl Hop<'_> {
    fn passes(&self, record: Record<'_>, known: &mut ContainedResults) -> Result<bool> {
        let results = || self.by_position.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(&result) = results().get(&record.position) {
            return Ok(result);
        }
        (self.test)(record, known).inspect(|result| _ = results().insert(record.position, *result))
    }

    /// For a record that is met only once.
    fn passes_once(&self, record: Record<'_>) -> Result<bool> {
        (self.test)(record, &mut ContainedResults::new())
    }

    fn passes_contained(&self, record: Record<'_>, known: &mut ContainedResults) -> Result<bool> {
        let key = (std::ptr::from_ref(self).cast(), record.container.raw().as_ptr(), record.node.mark());
        if let Some(&result) = known.get(&key) {
            return Ok(result);
        }
        (self.test)(record, known).inspect(|result| _ = known.insert(key, *result))
    }
}

struct Compiler<'a, 'q> {
    cx: Context<'a>,
    value: &'q str,
    /// The rest of a chain is compiled once for each type, however many ways lead there.
    hops: HashMap<(&'static str, &'q str), Option<Arc<Hop<'a>>>>,
}

impl<'a, 'q> Compiler<'a, 'q> {
    /// `None` if `kind` has no such parameter, which is no fault in one of a chain's several targets.
    fn test(&mut self, kind: &'static str, name: &'q str) -> Result<Option<Test<'a>>> {
        if let Some(rest) = name.strip_prefix("_has:") {
            return self.has(kind, rest);
        }
        let (head, modifier, chained) = split_name(name);
        let Some(param) = self.cx.param(kind, head) else { return Ok(None) };
        match (name, chained) {
            (_, Some(_)) if param.kind != ParamKind::Reference => Ok(None),
            (_, Some(rest)) => self.chain(param, modifier, rest),
            ("_text" | "_content", _) => full_text::test(name == "_text", self.value).map(Some),
            ("_list", _) => self.list(kind).map(Some),
            ("_filter", _) => filter_expression::test(self.cx, kind, self.value, compile).map(Some),
            ("_query", _) => Err(MatchError::cannot_evaluate("a named query")),
            _ => self.plain(param, modifier).map(Some),
        }
    }

    fn hop(&mut self, kind: &'static str, name: &'q str) -> Result<Option<Arc<Hop<'a>>>> {
        if let Some(known) = self.hops.get(&(kind, name)) {
            return Ok(known.clone());
        }
        let hop = self.test(kind, name)?.map(|test| Arc::new(Hop { test, by_position: Mutex::default() }));
        self.hops.insert((kind, name), hop.clone());
        Ok(hop)
    }

    fn chain(&mut self, param: &'a Param, only: Option<&str>, rest: &'q str) -> Result<Option<Test<'a>>> {
        check_evaluable(param)?;
        let cx = self.cx;
        let only = only.map(|name| cx.resource_type(name)).transpose()?;
        let mut hops = HashMap::new();
        for target in param.targets.names(cx.schema).into_iter().filter(|kind| only.is_none_or(|only| only == *kind)) {
            hops.extend(self.hop(target, rest)?.map(|hop| (target, hop)));
        }
        if hops.is_empty() {
            return Ok(None);
        }
        // A chain that names no type needs only one of those that it could mean, until a reference names another.
        let is_absent = |kind: &&'static str| cx.records.as_scanned().is_some_and(|it| it.require(kind).is_err());
        let mut absent = Vec::from_iter(hops.keys().copied().filter(|kind| hops.len() > 1 && is_absent(kind)));
        if absent.len() == hops.len() {
            absent.clear();
        }
        let present = hops.iter().filter(|(kind, _)| !absent.contains(kind)).map(|(kind, hop)| (*kind, &**hop));
        let passing =
            cx.records.as_scanned().map(|records| self.passing_targets(records, present, rest)).transpose()?;
        Ok(Some(Box::new(move |record, known| {
            cx.any_value(param, record, |value| {
                let contained = match (cx.schema.resource_name(value.ty), cx.target(value)?) {
                    (Some(kind), _) => Some(Record { kind, node: value.node, ..record }),
                    (_, Some(Target::Contained(id))) => cx.contained(record, &id)?,
                    (_, target) if let Some(passing) = &passing => {
                        match (&target, cx.records.as_scanned()) {
                            (Some(Target::Local { kind, .. }), Some(records)) if absent.contains(kind) => {
                                records.require(kind)?
                            }
                            (Some(Target::Url { .. }), _) => {
                                cx.doubt_if_meant_for((record, param, value), &|kind, id| match id {
                                    "" => hops.contains_key(kind),
                                    id => passing.contains(&Key::Id(id.to_owned(), kind)),
                                })?
                            }
                            _ => {}
                        }
                        return Ok(key_of_target(target).is_some_and(|key| passing.contains(&key)));
                    }
                    _ => {
                        let targets = cx.targets(param, value, false)?;
                        return any(targets, |target| any(hops.get(target.kind), |hop| hop.passes(target, known)));
                    }
                };
                any(contained, |target| any(hops.get(target.kind), |hop| hop.passes_contained(target, known)))
            })
        })))
    }

    /// The keys of the references that lead to a record which passes the rest of a chain.
    fn passing_targets<'h>(
        &self,
        records: &dyn ScannedRecords,
        hops: impl Iterator<Item = (&'static str, &'h Hop<'h>)>,
        rest: &str,
    ) -> Result<BTreeSet<Key>> {
        let mut passing = BTreeSet::new();
        for (kind, hop) in hops {
            passing.extend(records.collect_keys(kind, (rest, self.value), &|target| {
                if hop.passes_once(target)? { keys_that_refer_to(target, false) } else { Ok(Vec::new()) }
            })?);
        }
        Ok(passing)
    }

    fn has(&mut self, kind: &'static str, rest: &'q str) -> Result<Option<Test<'a>>> {
        let cx = self.cx;
        let &[source, link, rest] = rest.splitn(3, ':').collect::<Vec<_>>().as_slice() else {
            return Err(MatchError::invalid("the form is `_has:Type:reference:parameter`"));
        };
        let source = cx.resource_type(source)?;
        let param = cx.reference_param(source, link)?;
        let Some(hop) = self.hop(source, rest)?.filter(|_| param.targets.allows(kind)) else { return Ok(None) };
        if let Some(records) = cx.records.as_scanned() {
            let referred =
                records.collect_keys(source, (rest, self.value), &|referrer| match hop.passes_once(referrer)? {
                    true => cx.map_values(param, referrer, |value| {
                        let target = cx.target(value)?;
                        if matches!(target, Some(Target::Url { .. })) {
                            cx.doubt_if_meant_for((referrer, param, value), &|named, _| named == kind)?;
                        }
                        Ok(key_of_target(target))
                    }),
                    false => Ok(Vec::new()),
                })?;
            return Ok(Some(Box::new(move |record, _| {
                Ok(!record.is_contained()
                    && keys_that_refer_to(record, false)?.iter().any(|key| referred.contains(key)))
            })));
        }
        Ok(Some(Box::new(move |record, known| {
            any(cx.referrers(source, param, record, false)?, |referrer| hop.passes(referrer, known))
        })))
    }

    fn plain(&self, param: &'a Param, modifier: Option<&str>) -> Result<Test<'a>> {
        check_evaluable(param)?;
        let cx = self.cx;
        if modifier == Some("missing") {
            let missing: bool =
                self.value.parse().map_err(|_| MatchError::invalid("the value must be true or false"))?;
            return Ok(Box::new(move |record, _| Ok(cx.any_value(param, record, |_| Ok(true))? != missing)));
        }
        let alternatives = split(self.value, ',');
        let (negated, modifier) = match (param.kind, modifier) {
            (ParamKind::Token, Some("not" | "not-in")) if alternatives.len() > 1 => {
                let what = "a negated list, which servers read in two ways; repeat the parameter";
                return Err(MatchError::cannot_evaluate(what));
            }
            (ParamKind::Token, Some("not")) => (true, None),
            (ParamKind::Token, Some("not-in")) => (true, Some("in")),
            _ => (false, modifier),
        };
        let mut matcher = compare::compile(cx, param, modifier, &alternatives)?;
        let names_ids =
            param.kind == ParamKind::Reference && modifier.is_none_or(|it| cx.schema.resource_name(it).is_some());
        if names_ids && cx.records.as_scanned().is_some() {
            let ids: HashSet<String> = alternatives.iter().map(|text| apparent_id(text).to_owned()).collect();
            matcher = Box::new(move |value, record| {
                let is_match = matcher(value, record)?;
                if !is_match {
                    cx.doubt_if_meant_for((record, param, value), &|_, id| id.is_empty() || ids.contains(id))?;
                }
                Ok(is_match)
            });
        }
        Ok(Box::new(move |record, _| {
            let found = cx.any_value(param, record, |value| matcher(value, record));
            Ok(found.map_err(|error| record.add_context(error))? != negated)
        }))
    }

    fn list(&self, kind: &'static str) -> Result<Test<'a>> {
        let mut members = HashSet::new();
        for name in split(self.value, ',') {
            let list = self.cx.records.get("List", name.strip_prefix("List/").unwrap_or(name), None)?;
            let list = list.ok_or_else(|| MatchError::cannot_evaluate("a List that it does not hold"))?;
            for entry in list.node.children("entry")? {
                let target = entry.child("item")?.text_of("reference")?.map(|text| self.cx.parse_target(&text));
                let may_be_ours =
                    |url: &str| apparent_targets(self.cx.schema, url, &Targets::Any).iter().any(|it| it.0 == kind);
                match (target, self.cx.records.as_scanned()) {
                    _ if entry.has("deleted", "true")? => {}
                    (Some(Target::Local { kind: named, id, .. }), _) if named == kind => _ = members.insert(id),
                    (Some(Target::Url { url, .. }), Some(records)) if may_be_ours(&url) => {
                        records.doubt(list, "item")?
                    }
                    _ => {}
                }
            }
        }
        Ok(Box::new(move |record, _| Ok(!record.is_contained() && members.contains(&record.id()?))))
    }
}
