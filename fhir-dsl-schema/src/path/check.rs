//! Checking a path step by step, against every type that it may have reached.

use super::elements::is_resource_type;
use super::focus::Value;
use super::{Action, Focus, Inclusion, Move, Path, Read, Stage, Step, Steps, Suspect};
use crate::fhirpath::Type;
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
    /// The way down to it through the paths inside that step: at each level the index of the path, and of the step in it.
    /// An index past the last step stands for the value that the path is compared with.
    pub inner: Vec<(usize, usize)>,
    /// What is wrong, and the fix.
    pub message: String,
    /// The path would fit if the query had another include.
    pub lacks_include: bool,
}

impl PathError {
    pub(super) fn at(step: usize, message: String) -> Self {
        Self { step, inner: Vec::new(), message, lacks_include: false }
    }

    /// The same error, in a path that is this operand of that step.
    pub(super) fn within(mut self, step: usize, operand: usize) -> Self {
        self.inner.insert(0, (operand, self.step));
        Self { step, ..self }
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
    /// Nothing can follow.
    pub is_ended: bool,
    pub is_certain: bool,
    /// For each stage and focus, the top-level elements that it reads.
    pub reads: Vec<(usize, usize, Read)>,
    /// The path is the left side of a comparison, which holds if any of its values is the wanted one.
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
            _ if walk.is_certain => true,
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
            // A subquery's parentheses are a step with no names.
            candidates.resize(walk.at, Vec::new());
            candidates.push([walk.names(), walk.subquery_sources()].concat());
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
            is_ended: false,
            is_certain: false,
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
            if self.is_ended {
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

    /// Checks a path that the step at hand takes, which starts from each value so far.
    pub fn inner(&mut self, operand: usize, steps: &[Step], is_condition: bool) -> Result<Path, PathError> {
        let within = |error: PathError| error.within(self.at, operand);
        let path = self.checker.checked(&self.foci, steps, is_condition).map_err(within)?;
        let inside =
            path.suspects.iter().cloned().map(|suspect| Suspect { warning: within(suspect.warning), ..suspect });
        self.suspects.extend(inside.collect::<Vec<_>>());
        Ok(path)
    }

    /// Adds a stage that does `outcome` to each focus. If that fits none, it adds nothing and gives false.
    pub fn each(&mut self, mut outcome: impl FnMut(&Self, &Focus) -> Outcome) -> bool {
        let (schema, mut foci, mut moves) = (self.checker.schema, Vec::<Focus>::new(), Vec::new());
        for (from, focus) in self.foci.iter().enumerate() {
            let (mut action, results) = outcome(self, focus);
            match &mut action {
                _ if results.is_empty() => action = Action::Drop,
                Action::Member(member) if focus.value == Value::Resource => {
                    self.reads.push((
                        self.stages.len(),
                        from,
                        Read { resource: focus.resource, element: member.element },
                    ));
                }
                Action::Join(join) => {
                    let ty = |name| Type::named(schema, name).unwrap_or(Type::Resource);
                    join.targets = results.iter().map(|target| (target.resource, ty(target.resource))).collect();
                }
                _ => {}
            }
            let place_of = |result: Focus| {
                foci.iter().position(|known| *known == result).unwrap_or_else(|| {
                    foci.push(result);
                    foci.len() - 1
                })
            };
            moves.push(Move {
                types: focus.types(schema),
                action,
                leads_to: results.into_iter().map(place_of).collect(),
            });
        }
        if foci.is_empty() {
            return false;
        }
        if moves.iter().enumerate().any(|(from, step)| !matches!(step.action, Action::Keep) || step.leads_to != [from])
        {
            self.stages.push(Stage::Each(moves));
        }
        self.foci = foci;
        true
    }

    /// Drops the moves that lead only to types which a later step does not fit, so that they read nothing.
    fn finish(mut self, certain: bool) -> Path {
        let (mut dead, mut reads) = (Vec::new(), Vec::new());
        for (at, stage) in self.stages.iter_mut().enumerate().rev() {
            reads.splice(..0, stage.paths().into_iter().flat_map(|path| path.reads.iter().copied()));
            let Stage::Each(moves) = stage else {
                dead.retain(|_| stage.selects());
                continue;
            };
            for Move { action, leads_to, .. } in moves.iter_mut() {
                let mut live = leads_to.iter().map(|focus| !dead.contains(focus));
                match action {
                    _ if !live.clone().any(|is_live| is_live) => *action = Action::Drop,
                    Action::Join(join) => join.targets.retain(|_| live.next() == Some(true)),
                    Action::Reverse(reverse) => {
                        let sorted_by = reverse.order.iter().flat_map(|rule| &rule.paths);
                        let paths = reverse.links.iter().map(|(path, _)| path).chain(sorted_by);
                        reads.splice(..0, paths.flat_map(|path| path.reads.iter().copied()));
                    }
                    _ => {}
                }
            }
            dead = (0..moves.len()).filter(|from| matches!(moves[*from].action, Action::Drop)).collect();
            let made_here = self.reads.iter().filter(|(stage, from, _)| *stage == at && !dead.contains(from));
            reads.splice(..0, made_here.map(|(.., read)| *read));
        }
        let Self { stages, foci, suspects, is_ended, .. } = self;
        Path { stages: with_shown_modifiers(stages), foci, reads, is_computed: is_ended, certain, suspects }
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

/// Marks the modifier extensions that are left after a path's filters as taken by the row.
fn with_shown_modifiers(stages: Vec<Stage>) -> Vec<Stage> {
    let (mut marked, mut is_due) = (Vec::new(), false);
    for stage in stages {
        if !stage.selects() {
            marked.extend(std::mem::replace(&mut is_due, stage.leads_to_modifiers()).then_some(Stage::Shown));
        }
        marked.push(stage);
    }
    marked.extend(is_due.then_some(Stage::Shown));
    marked
}
