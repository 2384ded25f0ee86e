//! Checking a path step by step, against every type that it may have reached.

use std::sync::atomic::{AtomicU64, Ordering};

use super::elements::is_resource_type;
use super::focus::Value;
use super::{Action, Descent, Ending, Focus, Inclusion, Move, Path, Read, Stage, Step, Steps, Suspect};
use crate::{RustType, Schema};

/// Checks the paths of one query.
#[derive(Clone, Copy)]
pub struct Checker<'a> {
    /// The tables of the query's version.
    pub schema: &'static Schema,
    /// What the query includes; `None` for a read or a file, which cannot include anything.
    pub includes: Option<&'a [Inclusion]>,
}

/// Why a path does not fit.
#[derive(Clone, Debug, PartialEq)]
pub struct PathError {
    /// The index of the offending step.
    pub step: usize,
    /// For a `where`, the index of the offending step inside it, or the count of those steps if the value is at fault.
    pub inner: Option<usize>,
    /// What is wrong, and the fix.
    pub message: String,
    /// The path would fit if the query had another include.
    pub lacks_include: bool,
}

impl PathError {
    pub(super) fn at(step: usize, message: String) -> Self {
        Self { step, inner: None, message, lacks_include: false }
    }
}

/// A path that is checked up to some step.
pub(super) struct PathChecker<'a> {
    pub checker: Checker<'a>,
    pub steps: &'a [Step],
    /// The step being checked.
    pub at: usize,
    pub foci: Vec<Focus>,
    pub stages: Vec<Stage>,
    pub ending: Ending,
    /// For each stage and state, the top-level elements that it reads.
    pub reads: Vec<(usize, usize, Read)>,
    /// The path is the left side of a `where`, which holds if any of its values is the wanted one.
    pub is_condition: bool,
    pub suspects: Vec<Suspect>,
}

/// What one step does with one focus. An action that leads nowhere means that the step does not fit that focus.
pub(super) type Outcome = (Action, Vec<Focus>);

pub(super) const MISFIT: Outcome = (Action::Drop, Vec::new());

impl<'a> Checker<'a> {
    /// Checks `steps` from any of `start`.
    pub fn path(self, start: &[Focus], steps: &[Step]) -> Result<Path, PathError> {
        self.checked(start, steps, false)
    }

    pub(super) fn checked(self, start: &[Focus], steps: &[Step], is_condition: bool) -> Result<Path, PathError> {
        let mut walk = PathChecker { is_condition, ..self.walk(start, steps) };
        walk.run(steps.len())?;
        let certain = match steps {
            _ if matches!(walk.ending, Ending::Count | Ending::Exists) => true,
            [Step::Name(name)] if name == "id" || is_resource_type(name) => {
                start.iter().all(|focus| focus.value == Value::Resource)
            }
            _ => false,
        };
        Ok(walk.finish(certain))
    }

    /// The names that could come at each step of `steps` up to the first that does not fit, and then after the last.
    pub fn candidates(self, start: &[Focus], steps: &[Step]) -> Vec<Vec<String>> {
        let mut walk = self.walk(start, steps);
        let mut candidates = Vec::new();
        loop {
            candidates.push(walk.names());
            if let Some(Step::Name(source)) = steps.get(walk.at)
                && self.schema.resource_name(source).is_some()
            {
                candidates.push(walk.reverse_params(source));
            }
            if walk.at >= steps.len() || walk.run(walk.at + 1).is_err() {
                return candidates;
            }
        }
    }

    /// The Rust type of one of the path's values, or why there is no one type.
    pub fn rust_type(self, path: &Path, steps: &[Step]) -> Result<RustType, PathError> {
        match path.ending {
            Ending::Count => return Ok(RustType::Scalar("usize")),
            Ending::Exists => return Ok(RustType::Scalar("bool")),
            Ending::Join(_) => return Ok(RustType::String),
            Ending::Values => {}
        }
        let mut types = path.foci.iter().map(|focus| (focus, focus.rust_type(self.schema)));
        let Some((first, mut one)) = types.next() else { return Ok(RustType::String) };
        for (focus, other) in types {
            match (&mut one, other) {
                (RustType::Reference(all), RustType::Reference(more)) => *all = all.union(&more),
                (one, other) if *one == other => {}
                (one, other) => return Err(ambiguous(steps, [(first, one), (focus, &other)])),
            }
        }
        Ok(one)
    }

    fn walk(self, start: &[Focus], steps: &'a [Step]) -> PathChecker<'a> {
        let foci = start.iter().map(Focus::alone).collect();
        PathChecker {
            checker: self,
            steps,
            at: 0,
            foci,
            stages: Vec::new(),
            ending: Ending::Values,
            reads: Vec::new(),
            is_condition: false,
            suspects: Vec::new(),
        }
    }
}

fn ambiguous(steps: &[Step], [(a, a_type), (b, b_type)]: [(&Focus, &RustType); 2]) -> PathError {
    let (path, a_type, b_type) = (Steps(steps), a_type.render("", ""), b_type.render("", ""));
    let (left, right) = (a.resource, b.resource);
    let differ = match a.value {
        Value::Resource => format!("may be {left} or {right}"),
        _ => format!("is {a_type} in {left} but {b_type} in {right}"),
    };
    let message =
        format!("`{path}` {differ}; say which with `.ofType({left})` or `.ofType({right})` after the reference");
    PathError::at(steps.len().saturating_sub(1), message)
}

impl PathChecker<'_> {
    fn run(&mut self, until: usize) -> Result<(), PathError> {
        while let Some(step) = self.steps.get(self.at).filter(|_| self.at < until) {
            if self.ending != Ending::Values {
                return Err(self.error(format!("nothing can follow `{}`", self.steps[self.at - 1])));
            }
            match step {
                Step::Name(source) if self.checker.schema.resource_name(source).is_some() => self.reverse(source)?,
                Step::Name(name) => self.element(name)?,
                _ => self.function(step)?,
            }
            self.at += 1;
        }
        Ok(())
    }

    /// Adds a stage that does `outcome` to each focus. If that fits none, it adds nothing and gives false.
    pub fn each(&mut self, mut outcome: impl FnMut(&Self, &Focus) -> Outcome) -> bool {
        let (mut foci, mut moves) = (Vec::<Focus>::new(), Vec::new());
        for (from, focus) in self.foci.iter().enumerate() {
            let (mut action, results) = outcome(self, focus);
            if let (Value::Resource, Action::Member(member)) = (&focus.value, &action)
                && let Some(element) = focus.type_def(self.checker.schema).and_then(|def| def.element(member.name))
            {
                self.reads.push((self.stages.len(), from, Read { resource: focus.resource, element }));
            }
            let mut states = Vec::new();
            for result in results {
                let state = foci.iter().position(|known| *known == result).unwrap_or(foci.len());
                states.push((result.resource, state));
                if state == foci.len() {
                    foci.push(result);
                }
            }
            let state = states.first().map(|(_, state)| *state);
            if let Action::Join(join) = &mut action {
                join.targets = states;
            }
            moves.push(state.map_or(Move { action: Action::Drop, state: 0 }, |state| Move { action, state }));
        }
        if foci.is_empty() {
            return false;
        }
        if moves.iter().enumerate().any(|(from, step)| !matches!(step.action, Action::Keep) || step.state != from) {
            self.stages.push(Stage::Each(moves));
        }
        self.foci = foci;
        true
    }

    /// Drops the moves that lead only to types which a later step does not fit, so that they read nothing.
    fn finish(mut self, certain: bool) -> Path {
        let mut live = vec![true; self.foci.len()];
        let mut reads = Vec::new();
        for (at, stage) in self.stages.iter_mut().enumerate().rev() {
            let moves = match stage {
                Stage::Each(moves) => moves,
                Stage::Pick(_) => continue,
                Stage::Where(test, _) => {
                    reads.splice(..0, test.reads.iter().copied());
                    continue;
                }
            };
            for step in moves.iter_mut() {
                let leads_on = match &mut step.action {
                    Action::Join(join) => {
                        join.targets.retain(|(_, state)| live[*state]);
                        !join.targets.is_empty()
                    }
                    Action::Reverse(reverse) if live[step.state] => {
                        reads.splice(..0, reverse.links.iter().flat_map(|(path, _)| path.reads.iter().copied()));
                        true
                    }
                    _ => live[step.state],
                };
                if !leads_on {
                    step.action = Action::Drop;
                }
            }
            live = moves.iter().map(|step| !matches!(step.action, Action::Drop)).collect();
            let made_here = self.reads.iter().filter(|(stage, from, _)| *stage == at && live[*from]);
            reads.splice(..0, made_here.map(|(.., read)| *read));
        }
        let is_one_type = self.ending == Ending::Values && matches!(&self.foci[..], [one] if one.choice().is_none());
        let descent = Descent::of(&self.stages).filter(|_| is_one_type);
        static CHECKED: AtomicU64 = AtomicU64::new(0);
        let (id, Self { stages, ending, foci, suspects, .. }) = (CHECKED.fetch_add(1, Ordering::Relaxed), self);
        Path { id, stages, ending, foci, reads, descent, certain, suspects }
    }

    pub fn error(&self, message: String) -> PathError {
        PathError::at(self.at, message)
    }

    /// The path before the step being checked, in backticks.
    pub fn before(&self) -> String {
        match self.at {
            0 => "the row".to_owned(),
            at => format!("`{}`", Steps(&self.steps[..at])),
        }
    }

    /// The types that the path may have reached, for a message.
    pub fn types(&self) -> String {
        let mut names: Vec<&str> = Vec::new();
        for name in self.foci.iter().map(Focus::type_name) {
            if !names.contains(&name) {
                names.push(name);
            }
        }
        if names.len() > 6 { format!("any of {} types", names.len()) } else { names.join(" or ") }
    }
}
