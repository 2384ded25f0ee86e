//! `include`, `revinclude` and `with`: what each parameter can point at, and what the search can reach.

use fhir_dsl_schema::Targets;
use fhir_dsl_schema::rules::listed;

use super::checked::{Include, IncludeParam, Named, Step, Type};
use super::{Checker, cannot_point};
use crate::catalog::Purpose;
use crate::cursor::{Name, Place};
use crate::parse::syntax::{self, Branch, Clause, ClauseKind, How, IncludedBy};

impl<'c> Checker<'c, '_> {
    pub(super) fn includes(&mut self, includes: &[syntax::Include], reverse: bool) {
        for include in includes {
            if let Some(link) = self.link(include, reverse) {
                self.push(reverse, include.how, link);
            }
        }
    }

    fn push(&mut self, reverse: bool, how: How, link: IncludeParam<'c>) {
        self.steps.push(Step::Include(Include { reverse, how, link, needs_base: false }));
    }

    fn link(&mut self, include: &syntax::Include, reverse: bool) -> Option<IncludeParam<'c>> {
        let (searched, iterates) = (self.resource, include.how == How::Iterate);
        if let (None, IncludedBy::Param(name)) = (&include.source, &include.param) {
            self.lacks_source(name, include, reverse)?;
        }
        let source = match &include.source {
            Some(source) => Some(self.source(source, include, reverse)?),
            None => (!reverse).then_some(searched),
        };
        let name = match (&include.param, &include.target) {
            (IncludedBy::Param(name), _) => name,
            (IncludedBy::Any(_), None) if include.how == How::Plain => return Some(IncludeParam::Any(source)),
            (IncludedBy::Any(star), _) => {
                return self
                    .out
                    .fail(*star, "`*` takes no target, `iterate`, `recurse` or `logical`; name a parameter");
            }
        };
        let mut named = self.named(source?, name, if reverse { Purpose::RevInclude } else { Purpose::Include })?;
        if let Some(target) = &include.target {
            if let "iterate" | "recurse" | "logical" = target.text.as_str() {
                let keyword = if reverse { "revinclude" } else { "include" };
                return self.out.fail(target, format!("this word comes first: `{keyword} {} …`", target.text));
            }
            let only = self.target(named.param, target)?;
            if (reverse && !iterates || include.how == How::Recurse) && only.name != searched.name {
                return self.out.fail(
                    target,
                    format!("the matches are of the type {}, so that is the target here", searched.name),
                );
            }
            named.target = Some(only);
        }
        match include.how {
            How::Recurse => self.recursive(named),
            How::Plain | How::Logical if reverse => self.pointing_at(named, searched),
            _ => Some(named),
        }
        .map(IncludeParam::Param)
    }

    /// Reports an item that needs a `Type.` before it, or is the URL's `Type:param`.
    fn lacks_source(&mut self, name: &Name, include: &syntax::Include, reverse: bool) -> Option<()> {
        let schema = self.catalog.schema;
        let is_type = schema.resource_name(&name.text).is_some();
        if !reverse && !is_type {
            if include.how == How::Iterate && self.catalog.find(self.resource.name, &name.text).is_none() {
                self.out.hint(name, schema.resource_names());
            }
            return Some(());
        }
        self.out.hint(name, schema.resource_names());
        let searched = self.resource.name;
        let (source, target) = if reverse { (name.text.as_str(), searched) } else { (searched, name.text.as_str()) };
        let links =
            self.catalog.params(source).filter(|param| param.targets.allows(target) && !param.name.starts_with('_'));
        let prefix = if reverse { format!("{source}.") } else { String::new() };
        let links: Vec<String> = links.map(|param| format!("`{prefix}{}`", param.name)).collect();
        let problem = match &include.target {
            _ if name.is_missing() => return None,
            Some(param) if is_type => format!("a dot joins a type and its parameter: `{}.{}`", name.text, param.text),
            _ if !is_type => {
                "`revinclude` needs the type that points here, as in `revinclude Condition.patient`".into()
            }
            _ if links.is_empty() => format!("no parameter of {source} points at {target}"),
            _ => format!("name the parameter by which {source} points at {target}: {}", listed(links)),
        };
        self.out.fail(name, problem)
    }

    fn source(&mut self, name: &Name, include: &syntax::Include, reverse: bool) -> Option<Type> {
        let searched = self.resource.name;
        if let Some(first) = self.catalog.find(searched, &name.text).filter(|_| !reverse) {
            let ty = self.target_names(first).first().copied().unwrap_or("Type");
            let next = if let IncludedBy::Param(next) = &include.param { &next.text } else { "…" };
            let problem =
                format!("an include is one step; go further with a tree: `with {}{{{ty}{{{next}}}}}`", name.text);
            return self.out.fail(name, problem);
        }
        let source = self.named_type(name, self.catalog.schema.resource_names())?;
        let problem = match include.how {
            _ if source.name == searched => return Some(source),
            How::Recurse => {
                format!("`recurse` follows a reference from {searched} to {searched}; use `iterate` for other types")
            }
            How::Plain | How::Logical if !reverse => format!(
                "`include` follows the references of the matches, which are of the type {searched}; use `revinclude` for \
                 each {0} that points at them, or `include iterate` for the references of an included {0}",
                source.name
            ),
            _ => return Some(source),
        };
        self.out.fail(name, problem)
    }

    fn recursive(&mut self, named: Named<'c>) -> Option<Named<'c>> {
        let own = named.resource.name;
        if named.param.targets.allows(own) {
            return Some(named);
        }
        self.out.fail(
            named.place,
            format!("only a reference to its own type can recur, and {}", cannot_point(named.param, own)),
        )
    }

    /// The items of a `with` tree that start from `on`, each before its children.
    pub(super) fn branches(&mut self, on: Type, branches: &[Branch], is_top: bool) {
        for branch in branches {
            self.branch(on, branch, is_top);
        }
    }

    fn branch(&mut self, on: Type, branch: &Branch, is_top: bool) -> Option<()> {
        let reverse = branch.source.is_some();
        let named = match &branch.source {
            Some(source) => {
                let source = self.named_type(source, self.catalog.schema.resource_names())?;
                let named = self.named(source, &branch.param, Purpose::RevInclude)?;
                Named { target: Some(on), ..self.pointing_at(named, on)? }
            }
            None => self.named(on, &branch.param, Purpose::Include)?,
        };
        let modifier = branch.modifier.as_ref();
        modifier.into_iter().for_each(|modifier| self.out.hint(modifier, ["recur", "logical"]));
        let (how, recurs) = match modifier {
            None => (How::Plain, false),
            Some(word) if word.is_missing() => return None,
            Some(word) if word.is("recur") && reverse && named.resource.name != on.name => {
                return self.out.fail(word, format!("only a reference from {0} to {0} can recur here", on.name));
            }
            Some(word) if word.is("recur") => self.recursive(named).map(|_| (How::Recurse, true))?,
            Some(word) if word.is("logical") && is_top => (How::Logical, false),
            Some(word) if word.is("logical") => {
                return self.out.fail(word, "`:logical` works only at the top level of `with`");
            }
            Some(word) if self.catalog.schema.resource_name(&word.text).is_some() => {
                return self.out.fail(
                    word,
                    format!("in `with`, a target goes in braces: `{}{{{}}}`", named.param.name, word.text),
                );
            }
            Some(word) => return self.out.fail(word, "expected `recur` or `logical` after the colon"),
        };
        let how = if is_top { how } else { How::Iterate };
        let is_whole = reverse || recurs || branch.children.is_empty();
        if is_whole {
            self.push(reverse, how, IncludeParam::Param(named));
        }
        if reverse {
            self.branches(named.resource, &branch.children, false);
            return Some(());
        }
        for child in &branch.children {
            let Some(target) = self.branch_target(named, child) else { continue };
            if !is_whole {
                self.push(false, how, IncludeParam::Param(Named { target: Some(target), ..named }));
            }
            self.branches(target, &child.children, false);
        }
        Some(())
    }

    fn branch_target(&mut self, named: Named<'c>, child: &Branch) -> Option<Type> {
        let (name, targets) = (&child.param, self.target_names(named.param));
        let owner = targets.iter().find(|target| self.catalog.find(target, &name.text).is_some());
        let is_type = self.catalog.schema.resource_name(&name.text).is_some();
        if child.source.is_none() && child.modifier.is_none() && (is_type || owner.is_none()) {
            return self.target(named.param, name);
        }
        self.out.hint(name, &targets);
        let example = owner.or(targets.first()).unwrap_or(&"Type");
        let problem = format!(
            "a type comes first in these braces, and its items after it: `{}{{{example}{{…}}}}`",
            named.param.name
        );
        self.out.fail(child.source.as_ref().unwrap_or(name).place.to(name), problem)
    }

    /// Reports each `iterate` that nothing leads to. Clauses come in any order, so this waits for them all.
    pub(super) fn reach(&mut self, has_base: bool, has_bad_include: bool) {
        if has_bad_include || self.steps.iter().any(|step| matches!(step, Step::Raw { .. })) {
            return;
        }
        let mut reached = Targets::Only(vec![self.resource.name]);
        let mut waiting: Vec<&mut Include<'c>> = self
            .steps
            .iter_mut()
            .filter_map(|step| if let Step::Include(include) = step { Some(include) } else { None })
            .collect();
        loop {
            let before = reached.clone();
            waiting.retain(|include| {
                let applies = match (include.how, include.reverse) {
                    (How::Iterate, true) => reached.intersection(&include.targets()) != Targets::None,
                    (How::Iterate, false) => include.source().is_some_and(|source| reached.allows(source)),
                    _ => true,
                };
                if applies {
                    reached = reached.union(&include.brings());
                }
                !applies
            });
            if reached == before {
                break;
            }
        }
        let Targets::Only(names) = &reached else { return };
        // One that fails may be what the others hang on, so they are not blamed too.
        let mut excused = Targets::None;
        for include in waiting {
            let IncludeParam::Param(named) = include.link else { continue };
            let needs = if include.reverse { include.targets() } else { Targets::Only(vec![named.resource.name]) };
            if excused.intersection(&needs) == Targets::None {
                include.needs_base = has_base;
                if let (false, Targets::Only(needs)) = (has_base, &needs) {
                    let (needs, names) = (needs.join(" or "), listed(names));
                    let problem =
                        format!("`iterate` has no {needs} to start from, as this search brings back only {names}");
                    self.out.error(
                        Place::from(named.resource.span).to(named.place),
                        format!("{problem}; add an include that leads to it"),
                    );
                }
            }
            excused = excused.union(&include.brings());
        }
    }
}

/// Whether the parser left a gap in this include, which it has reported.
pub(super) fn is_incomplete(clause: &Clause) -> bool {
    fn has_gap(branch: &Branch) -> bool {
        branch.param.is_missing() || branch.children.iter().any(has_gap)
    }
    match &clause.kind {
        ClauseKind::Include(includes) => includes.iter().any(|include| {
            matches!(&include.param, IncludedBy::Param(name) if name.is_missing())
                || include.target.as_ref().is_some_and(Name::is_missing)
        }),
        ClauseKind::With(branches) => branches.iter().any(has_gap),
        _ => false,
    }
}
