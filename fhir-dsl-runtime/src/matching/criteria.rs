//! Turns one filter of a search, with its chains and `_has`, into a test of a resource.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use fhir_dsl_schema::{Param, ParamKind};

use super::links::Link;
use super::matching::{self, any};
use super::subject::{Subject, Test};
use super::values::check_evaluable;
use super::{expression, words};
use crate::testing::database::Database;
use crate::testing::json::Json;
use crate::testing::refusal::{Refusal, Result};

const MAX_HOPS: usize = 32;

/// The test for `name=value` on resources of type `kind`.
pub fn filter<'a>(db: &'a Database, kind: &'static str, name: &str, value: &str) -> Result<Test<'a>> {
    if name.matches('.').count() + name.matches("_has:").count() > MAX_HOPS {
        return Err(Refusal::cannot_evaluate(format_args!("a chain of more than {MAX_HOPS} hops")));
    }
    if value.trim().is_empty() {
        return Err(Refusal::invalid(format!("`{name}` has no value")));
    }
    let test = Compiler { db, value, hops: HashMap::new() }.test(kind, name);
    test.map_err(|refusal| refusal.within(format_args!("`{name}`")))?
        .ok_or_else(|| Refusal::invalid(format!("{kind} has no search parameter `{name}`")))
}

struct Compiler<'a, 'q> {
    db: &'a Database,
    value: &'q str,
    /// The rest of a chain is compiled once for each type, however many ways lead there.
    hops: HashMap<(&'static str, &'q str), Option<Test<'a>>>,
}

impl<'a, 'q> Compiler<'a, 'q> {
    /// `None` if `kind` has no such parameter, which is no fault in one of a chain's several targets.
    fn test(&mut self, kind: &'static str, name: &'q str) -> Result<Option<Test<'a>>> {
        if let Some(rest) = name.strip_prefix("_has:") {
            return self.has(kind, rest);
        }
        let (head, rest) = name.split_once('.').map_or((name, None), |(head, rest)| (head, Some(rest)));
        let (head, modifier) = head.split_once(':').map_or((head, None), |(head, modifier)| (head, Some(modifier)));
        let Some(param) = self.db.param(kind, head) else { return Ok(None) };
        match (name, rest) {
            (_, Some(_)) if param.kind != ParamKind::Reference => Ok(None),
            (_, Some(rest)) => self.chain(param, modifier, rest),
            ("_text" | "_content", _) => words::test(name == "_text", self.value).map(Some),
            ("_list", _) => self.list(kind).map(Some),
            ("_filter", _) => expression::test(self.db, kind, self.value, filter).map(Some),
            ("_query", _) => Err(Refusal::cannot_evaluate("a named query")),
            _ => self.plain(param, modifier).map(Some),
        }
    }

    /// Like `test`, but each resource is judged once, however many others refer to it.
    fn hop(&mut self, kind: &'static str, name: &'q str) -> Result<Option<Test<'a>>> {
        if let Some(known) = self.hops.get(&(kind, name)) {
            return Ok(known.clone());
        }
        let test = self.test(kind, name)?.map(|test| -> Test<'a> {
            let verdicts: RefCell<HashMap<*const Json, bool>> = RefCell::default();
            Rc::new(move |subject| {
                let address = std::ptr::from_ref(subject.json);
                if let Some(verdict) = verdicts.borrow().get(&address) {
                    return Ok(*verdict);
                }
                test(subject).inspect(|verdict| _ = verdicts.borrow_mut().insert(address, *verdict))
            })
        });
        self.hops.insert((kind, name), test.clone());
        Ok(test)
    }

    fn chain(&mut self, param: &'a Param, only: Option<&str>, rest: &'q str) -> Result<Option<Test<'a>>> {
        check_evaluable(param)?;
        let db = self.db;
        let only = only.map(|name| db.kind(name)).transpose()?;
        let mut tests = HashMap::new();
        for target in param.targets.names(db.schema).into_iter().filter(|kind| only.is_none_or(|only| only == *kind)) {
            tests.extend(self.hop(target, rest)?.map(|test| (target, test)));
        }
        if tests.is_empty() {
            return Ok(None);
        }
        let passes = move |target: Subject<'a>| tests.get(target.kind).map_or(Ok(false), |test| test(target));
        Ok(Some(Rc::new(move |subject| {
            any(db.values(param, subject), |value| match (db.kind_of(value.json), db.link(&value)) {
                (Some(kind), _) => passes(Subject { kind, json: value.json, container: subject.container }),
                (_, Some(Link::Contained(id))) => any(db.contained(subject, id), &passes),
                _ => any(db.targets(param, &value, false), |target| passes(Subject::of(target))),
            })
        })))
    }

    fn has(&mut self, kind: &'static str, rest: &'q str) -> Result<Option<Test<'a>>> {
        let db = self.db;
        let &[source, link, rest] = rest.splitn(3, ':').collect::<Vec<_>>().as_slice() else {
            return Err(Refusal::invalid("the form is `_has:Type:reference:parameter`"));
        };
        let source = db.kind(source)?;
        let param = db.reference_param(source, link)?;
        let Some(test) = self.hop(source, rest)?.filter(|_| param.targets.allows(kind)) else { return Ok(None) };
        Ok(Some(Rc::new(move |subject| {
            any(db.referrers(source, param, subject, false), |referrer| test(Subject::of(referrer)))
        })))
    }

    fn plain(&self, param: &'a Param, modifier: Option<&str>) -> Result<Test<'a>> {
        check_evaluable(param)?;
        let db = self.db;
        if modifier == Some("missing") {
            let missing =
                self.value.parse::<bool>().map_err(|_| Refusal::invalid("the value must be true or false"))?;
            return Ok(Rc::new(move |subject| Ok(db.values(param, subject).is_empty() == missing)));
        }
        let alternatives = matching::split(self.value, ',');
        let (negated, modifier) = match (param.kind, modifier) {
            (ParamKind::Token, Some("not" | "not-in")) if alternatives.len() > 1 => {
                return Err(Refusal::cannot_evaluate(
                    "a negated list, which servers read in two ways; repeat the parameter",
                ));
            }
            (ParamKind::Token, Some("not")) => (true, None),
            (ParamKind::Token, Some("not-in")) => (true, Some("in")),
            _ => (false, modifier),
        };
        let matcher = matching::compile(db, param, modifier, &alternatives)?;
        Ok(Rc::new(move |subject| {
            let found = any(db.values(param, subject), |value| matcher(&value, subject));
            Ok(found.map_err(|refusal| refusal.within(subject.label()))? != negated)
        }))
    }

    fn list(&self, kind: &'static str) -> Result<Test<'a>> {
        let db = self.db;
        let mut members = HashSet::new();
        for name in matching::split(self.value, ',') {
            let list = db.store.current("List", name.strip_prefix("List/").unwrap_or(name));
            let list = list.ok_or_else(|| Refusal::cannot_evaluate("a List that it does not hold"))?;
            let entries = list.resource.get("entry").items().iter();
            for entry in entries.filter(|entry| entry.text_of("deleted") != Some("true")) {
                match entry.get("item").text_of("reference").map(|text| db.parse_link(text)) {
                    Some(Link::Local { kind: named, id, .. }) if named == kind => _ = members.insert(id),
                    _ => {}
                }
            }
        }
        Ok(Rc::new(move |subject| {
            Ok(subject.is_stored() && subject.json.text_of("id").is_some_and(|id| members.contains(id)))
        }))
    }
}
