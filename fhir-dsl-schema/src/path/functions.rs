//! The steps that call a function or pick from a list.

use super::check::{MISFIT, PathChecker};
use super::focus::{Role, Value};
use super::{Action, Argument, Ending, Focus, Path, PathError, Stage, Step, Steps, Suspect};
use crate::RustType;
use crate::rules::{Origin, ValueRule};
use crate::suggest::nearest;

impl PathChecker<'_> {
    pub(super) fn function(&mut self, step: &Step) -> Result<(), PathError> {
        match step {
            Step::Name(name) => self.element(name)?,
            Step::Index(index) => self.pick(*index, step)?,
            Step::First => self.pick(0, step)?,
            Step::Count => self.ending = Ending::Count,
            Step::Exists => self.ending = Ending::Exists,
            Step::Join(separator) => {
                self.require(step, "text, numbers or codes", Focus::is_primitive)?;
                self.ending = Ending::Join(separator.clone());
            }
            Step::Where(test, value) => self.filter(test, value)?,
            Step::Extension(url) => {
                self.element("extension")?;
                self.filter(&[Step::Name("url".into())], url)?;
            }
            Step::OfType(name) => self.of_type(name)?,
            Step::Resolve => {
                self.require(step, "a reference or a canonical", |focus| focus.targets().is_some())?;
                self.follow(|_| true, |_| true)?;
            }
            Step::RefId => {
                self.descend("CodeableReference", "reference");
                self.require(step, "a Reference", |focus| focus.type_name() == "Reference")?;
                self.each(|_, focus| (Action::RefId, vec![focus.with(Value::Text)]));
            }
            Step::Coding(system) => {
                self.descend("CodeableReference", "concept");
                self.descend("CodeableConcept", "coding");
                self.require(step, "a CodeableConcept or a Coding", |focus| focus.type_name() == "Coding")?;
                self.of_system(system, "code")?;
            }
            Step::ValueOf(system) => {
                let has_system = |focus: &Focus| matches!(focus.type_name(), "Identifier" | "ContactPoint");
                self.require(step, "an Identifier or a ContactPoint", has_system)?;
                if self.foci.iter().all(|focus| focus.type_name() == "ContactPoint") {
                    let systems = self.checker.path(&self.foci, &[Step::Name("system".into())])?;
                    self.check_literal(&systems.foci, system).map_err(|message| self.error(message))?;
                }
                self.of_system(system, "value")?;
            }
            Step::Code => self.code(step)?,
        }
        Ok(())
    }

    /// Keeps the foci that `step` applies to; there must be one.
    fn require(&mut self, step: &Step, what: &str, fits: impl Fn(&Focus) -> bool) -> Result<(), PathError> {
        if self.each(|_, focus| if fits(focus) { (Action::Keep, vec![focus.clone()]) } else { MISFIT }) {
            return Ok(());
        }
        let step = step.to_string();
        let function = step.split('(').next().unwrap_or_default();
        let found = match self.foci.iter().find_map(Focus::choice) {
            Some(choice) => format!("a choice of types; add the type to its name, `{}`", choice.name),
            None => format!("of type {}", self.types()),
        };
        Err(self.error(format!("`{function}` applies to {what}, and {} is {found}", self.before())))
    }

    /// Steps from each value of the type `outer` to its `member`.
    pub(super) fn descend(&mut self, outer: &str, member: &str) {
        self.each(|walk, focus| match focus.type_name() == outer {
            true => walk.member(focus, member, None),
            false => (Action::Keep, vec![focus.clone()]),
        });
    }

    fn pick(&mut self, index: usize, step: &Step) -> Result<(), PathError> {
        if self.foci.iter().any(|focus| focus.many) {
            self.stages.push(Stage::Pick(index));
            self.foci = self.foci.iter().map(Focus::alone).collect();
        } else if *step != Step::First {
            return Err(self.error(format!("{} is a single value, not a list; remove `{step}`", self.before())));
        }
        Ok(())
    }

    fn filter(&mut self, steps: &[Step], value: &Argument) -> Result<(), PathError> {
        let at = self.at;
        let inner = move |inner, message| PathError { inner: Some(inner), ..PathError::at(at, message) };
        let within = move |error: PathError| PathError { step: at, inner: Some(error.step), ..error };
        let test = self.checker.checked(&self.foci, steps, true).map_err(within)?;
        let output = self.checker.rust_type(&test, steps).map_err(within)?;
        if test.ending == Ending::Values && !test.foci.iter().all(Focus::is_primitive) {
            let (path, found) = (Steps(steps), output.render("", ""));
            let message =
                format!("`where` compares text, a number or a code, and `{path}` is {found}; add a step into it");
            return Err(inner(steps.len().saturating_sub(1), message));
        }
        let checked = match (&output, value) {
            (RustType::Scalar("bool"), Argument::Literal(text)) if text.parse::<bool>().is_err() => {
                Err(format!("`{}` is a boolean; compare it with `true` or `false`", Steps(steps)))
            }
            (RustType::Scalar("bool"), _) => Ok(()),
            (RustType::Scalar(_) | RustType::Text("Decimal"), Argument::Literal(text))
                if text.parse::<f64>().is_err() =>
            {
                Err(format!("`{}` is a number; compare it with one", Steps(steps)))
            }
            (RustType::Text("Date" | "DateTime" | "Instant"), Argument::Literal(text)) => {
                ValueRule::Date.encode(text, Origin::Literal).map(drop)
            }
            _ if test.ending == Ending::Values => self.check_literal(&test.foci, value),
            _ => Ok(()),
        };
        checked.map_err(|message| inner(steps.len(), message))?;
        let inside = test.suspects.iter().cloned();
        self.suspects.extend(inside.map(|suspect| Suspect { warning: within(suspect.warning), ..suspect }));
        if let Some((text, spelling)) = token_spelling(steps, &test, value) {
            let message =
                format!("a path has the system and the code apart, so this matches nothing; write `{spelling}`");
            self.suspects.push(Suspect { text, warning: inner(steps.len(), message) });
        }
        self.stages.push(Stage::Where(Box::new(test), value.clone()));
        Ok(())
    }

    /// A code that the binding lacks would match nothing, quietly.
    fn check_literal(&self, foci: &[Focus], value: &Argument) -> Result<(), String> {
        let set = foci.first().and_then(Focus::binding).and_then(|name| self.checker.schema.value_set(name));
        match (set, value) {
            (Some(set), Argument::Literal(code)) if !set.contains(code) => {
                let codes = set.codes.iter().map(|code| code.code);
                let advice = match nearest(code, codes.clone()) {
                    Some(near) => format!("did you mean \"{near}\"?"),
                    None => format!("its codes are {}", codes.collect::<Vec<_>>().join(", ")),
                };
                Err(format!("{code:?} is not a code of {}; {advice}", set.rust_name))
            }
            _ => Ok(()),
        }
    }

    fn of_system(&mut self, system: &Argument, member: &'static str) -> Result<(), PathError> {
        if let Some((text, own, _)) = split_token(system) {
            let message = format!("this takes the system alone, so it finds nothing; write {own}");
            self.suspects.push(Suspect { text, warning: self.error(message) });
        }
        // A field takes the system's first value. A condition must see them all, or it would miss a later one.
        if self.is_condition && self.at + 1 == self.steps.len() {
            self.filter(&[Step::Name("system".into())], system)?;
            return self.element(member);
        }
        self.each(|_, focus| {
            let text = Focus { many: focus.many_parents, ..focus.with(Value::Text) };
            (Action::OfSystem(system.clone(), member), vec![text])
        });
        Ok(())
    }

    fn code(&mut self, step: &Step) -> Result<(), PathError> {
        let schema = self.checker.schema;
        let set_of = move |focus: &Focus| schema.value_set(focus.binding()?);
        self.require(step, "an element with a required binding", |focus| set_of(focus).is_some())?;
        self.each(|_, focus| match (focus.type_name(), set_of(focus)) {
            ("code", _) => (Action::Keep, vec![focus.clone()]),
            (_, Some(set)) => (Action::Code(set), vec![focus.with(Value::Code(set.rust_name))]),
            (_, None) => MISFIT,
        });
        Ok(())
    }

    fn of_type(&mut self, name: &str) -> Result<(), PathError> {
        let schema = self.checker.schema;
        let resource = schema.resource_name(name);
        let mut allowed: Vec<&'static str> = Vec::new();
        for focus in &self.foci {
            match (focus.choice(), focus.targets()) {
                (Some(choice), _) => allowed.extend(choice.types.iter().map(|ty| ty.name)),
                (_, Some(targets)) => allowed.extend(targets.names(schema).into_iter().chain([focus.type_name()])),
                _ if focus.type_name() == "Resource" => allowed.extend(schema.resource_names()),
                _ => allowed.push(focus.type_name()),
            }
        }
        let Some(name) = allowed.iter().copied().find(|known| *known == name) else {
            allowed.dedup();
            let advice = match nearest(name, allowed.iter().copied()) {
                Some(near) => format!("did you mean `{near}`?"),
                None if allowed.len() > 60 => "name a resource type".to_owned(),
                None => format!("it can be {}", allowed.join(", ")),
            };
            return Err(self.error(format!("{} is never of type {name}; {advice}", self.before())));
        };
        // A reference names its target's type, so the id needs no include.
        if resource.is_some() && self.steps.get(self.at + 1) == Some(&Step::RefId) {
            self.descend("CodeableReference", "reference");
            self.require(&Step::RefId, "a Reference", |focus| focus.type_name() == "Reference")?;
            self.each(|_, focus| (Action::RefTo(name), vec![focus.clone()]));
            return Ok(());
        }
        if resource.is_some() && self.foci.iter().any(|focus| focus.targets().is_some()) {
            self.follow(|_| true, |target| target == name)?;
        }
        self.each(|_, focus| match (&focus.value, resource) {
            (Value::Choice(element), _) => element.types.iter().position(|ty| ty.name == name).map_or(MISFIT, |at| {
                let ty = &element.types[at];
                (Action::Variant(at), vec![focus.with(Value::Typed { element, ty, targets: ty.targets.clone() })])
            }),
            (Value::Typed { ty, targets, .. }, _) if ty.name == name && name == "Reference" => {
                (Action::Keep, vec![focus.with(Value::Unfollowed(targets.clone()))])
            }
            (Value::Typed { ty, .. }, Some(resource)) if ty.name == "Resource" => {
                (Action::OfResource(resource), vec![focus.enter(resource, Role::Nested)])
            }
            _ if focus.type_name() == name => (Action::Keep, vec![focus.clone()]),
            _ => MISFIT,
        });
        Ok(())
    }
}

/// The text, system and code of a literal that is written as a search's token is: `http://loinc.org|8480-6`.
fn split_token(value: &Argument) -> Option<(String, Argument, Argument)> {
    let Argument::Literal(text) = value else { return None };
    let is_uri = |system: &str| system.contains("://") || system.starts_with("urn:");
    let (system, code) = text.split_once('|').filter(|(system, _)| is_uri(system))?;
    Some((text.clone(), Argument::Literal(system.into()), Argument::Literal(code.into())))
}

/// Such a literal, and the right `where`, if a condition compares it with a Coding's code or an Identifier's value.
fn token_spelling(steps: &[Step], test: &Path, value: &Argument) -> Option<(String, String)> {
    let (text, system, code) = split_token(value)?;
    let (last, before) = steps.split_last()?;
    let is_named = |step: &Step, wanted: &str| matches!(step, Step::Name(name) if name == wanted);
    let of_identifier = test.foci.iter().all(|focus| focus.route.iter().any(|name| name.ends_with("dentifier")));
    let (before, function) = match last {
        Step::Coding(_) => (before, Step::Coding(system.clone())),
        Step::ValueOf(_) => (before, Step::ValueOf(system.clone())),
        _ if is_named(last, "code") => {
            let concept = before.split_last().filter(|(last, _)| is_named(last, "coding")).map(|(_, concept)| concept);
            (concept.filter(|concept| !concept.is_empty()).unwrap_or(before), Step::Coding(system.clone()))
        }
        _ if is_named(last, "value") && of_identifier => (before, Step::ValueOf(system.clone())),
        _ => return None,
    };
    let spelling = match before {
        [] if matches!(last, Step::Name(_)) => format!("where(system = {system}).where({last} = {code})"),
        _ => Step::Where([before, &[function]].concat(), code).to_string(),
    };
    Some((text, spelling))
}
