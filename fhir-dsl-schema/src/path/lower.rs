//! From a checked path to the plan that the FHIRPath evaluator follows.
//!
//! Many rows can join one resource. So what follows a join is a plan of its own, whose results for a shared target can be
//! kept, and that plan ends by cutting them down to what a later `count()`, `first()` or `max()` needs.

use super::conditions::literal_of;
use super::focus::Scale;
use super::{Action, Join, Logic, Member, Move, Path, Reverse, Stage};
use crate::fhirpath::{self, Direction, Literal, Operator, Plan, SortKey, Source, Span, Step, Type};
use crate::rules::{Moment, TokenSet};
use crate::{NameFilter, ValueSet};

/// A path that is ready to be followed.
#[derive(Debug)]
pub struct Program {
    /// What the evaluator does.
    pub plan: Plan,
    /// The host's steps, which the plan knows by their index.
    pub steps: Vec<RowStep>,
    /// The plan is a [chain](Plan::is_chain).
    pub is_chain: bool,
    /// It has a `fhirpath` step, whose work is not bounded by the size of the data.
    pub has_expression: bool,
}

/// A step that FHIRPath lacks. The reader of rows carries it out on all the values so far.
#[derive(Debug)]
pub enum RowStep {
    /// The resources that the references point at.
    Join(Join),
    /// The resources that point at these.
    Reverse(Reverse),
    /// The references that name no other type of resource than this.
    RefTo(&'static str),
    /// The id in each reference.
    RefId,
    /// A resource's `id` or `resourceType`, even if the tables lack its type.
    Identity(&'static str),
    /// The code that each Coding or CodeableConcept has from this value set.
    Code(&'static ValueSet),
    /// This member of the first value that has this `system`.
    OfSystem(Box<str>, &'static str),
    /// The Codings that are among these tokens.
    HasToken(TokenSet),
    /// The texts that are among these, which are sorted.
    Among(Vec<Box<str>>),
    /// The dates that lie so to this one.
    DateOrder(Operator, Moment),
    /// Each primitive's text.
    AsText,
    /// The sum of counts.
    Total,
    /// Notes that the row has these values, so that it is not warned of leaving them out.
    Shown,
    /// Notes the modifiers of resources that are counted, though none of their members is read.
    Counted,
}

impl Path {
    /// Lowers it. Its variables must have been bound.
    pub fn program(&self) -> Program {
        let mut lowering = Lowering(Vec::new());
        let plan = lowering.plan(&self.stages);
        Program { is_chain: plan.is_chain(), plan, steps: lowering.0, has_expression: self.has_expression() }
    }
}

/// The host's steps so far.
struct Lowering(Vec<RowStep>);

fn plan_of(steps: Vec<Step>) -> Plan {
    Plan { source: Source::This, steps: steps.into_iter().map(|step| (step, Span::default())).collect() }
}

fn each(steps: Vec<Step>) -> Step {
    Step::Each(plan_of(steps))
}

impl Lowering {
    fn plan(&mut self, mut stages: &[Stage]) -> Plan {
        let (mut steps, mut has_crossed) = (Vec::new(), false);
        while !stages.is_empty() {
            let (run, rest) = stages.split_at(stages.iter().position(Stage::takes_list).unwrap_or(stages.len()));
            let (summary, rest) = rest.split_at(match rest {
                [Stage::Sort(_), Stage::Pick(_) | Stage::Last, ..] => 2,
                _ => rest.len().min(1),
            });
            // The values may lie in a shared resource.
            let is_apart = has_crossed && !run.is_empty() && !run.iter().any(Stage::takes_first_of_system);
            if is_apart {
                steps.push(each(self.run(run, summary, true)));
                steps.extend(self.combine(summary));
            } else {
                steps.extend(self.run(run, summary, false));
            }
            let is_cut = is_apart || run.iter().rev().skip(1).any(Stage::crosses);
            steps.extend(self.conclude(summary, is_cut));
            (stages, has_crossed) = (rest, has_crossed || run.iter().any(Stage::crosses));
        }
        plan_of(steps)
    }

    /// Stages that take each value by itself. If the results are only a part of the list, they are cut for `summary`.
    fn run(&mut self, stages: &[Stage], summary: &[Stage], is_part: bool) -> Vec<Step> {
        let (mut steps, mut list_start) = (Vec::new(), 0);
        for (at, stage) in stages.iter().enumerate() {
            if stage.makes_lists() {
                list_start = steps.len();
            }
            self.stage(stage, &mut steps);
            if stage.any_action(|action| matches!(action, Action::OfSystem { is_per_list: true, .. })) {
                let in_each_list = each(steps.split_off(list_start));
                steps.push(in_each_list);
            } else if stage.crosses() && at + 1 < stages.len() {
                steps.push(each(self.run(&stages[at + 1..], summary, true)));
                steps.extend(self.combine(summary));
                return steps;
            }
        }
        if is_part {
            steps.extend(if let [Stage::Count] = summary { vec![Step::Count] } else { self.combine(summary) });
        }
        steps
    }

    /// What turns the results of several parts into that of one.
    fn combine(&mut self, summary: &[Stage]) -> Vec<Step> {
        let steps = summary.iter().filter_map(|stage| match stage {
            Stage::Count => Some(self.host(RowStep::Total)),
            Stage::Exists => Some(Step::Take(1)),
            Stage::Pick(index) => Some(Step::Take(index.saturating_add(1))),
            Stage::Sort(_) if summary.len() == 1 => None,
            Stage::Join { .. } => None,
            _ => Some(self.on_list(stage, summary)),
        });
        steps.collect()
    }

    /// The summary itself, of values that may have been cut for it.
    fn conclude(&mut self, summary: &[Stage], is_cut: bool) -> Vec<Step> {
        match summary {
            [Stage::Count] if is_cut => Vec::new(),
            [Stage::Sort(_), pick] if is_cut => vec![self.on_list(pick, summary)],
            [join @ Stage::Join { is_text: false, .. }] => {
                vec![self.host(RowStep::AsText), self.on_list(join, summary)]
            }
            _ => summary.iter().map(|stage| self.on_list(stage, summary)).collect(),
        }
    }

    fn on_list(&mut self, stage: &Stage, summary: &[Stage]) -> Step {
        match stage {
            Stage::Pick(index) => Step::Pick(*index),
            Stage::Last => Step::Last,
            Stage::Count => Step::Count,
            Stage::Distinct => Step::Distinct,
            Stage::Min => Step::Min,
            Stage::Max => Step::Max,
            Stage::Sum => Step::Sum,
            Stage::Join { separator, .. } => Step::Join(Plan::new(Source::Literal(Literal::String(separator.clone())))),
            Stage::Sort(keys) => {
                let keys = keys.iter().map(|(path, is_descending)| SortKey {
                    plan: plan_of(vec![Step::Each(self.plan(&path.stages))]),
                    // The values with no key go to the end that is not picked from.
                    direction: match (is_descending, summary.last()) {
                        (false, Some(Stage::Last)) => Direction::Ascending,
                        (true, Some(Stage::Last)) => Direction::Negated,
                        (false, _) => Direction::LeastFirst,
                        (true, _) => Direction::Descending,
                    },
                });
                Step::Sort(keys.collect())
            }
            Stage::Exists => Step::Exists,
            // These take each value by itself, and so are never a summary.
            Stage::Each(_)
            | Stage::Where(..)
            | Stage::Compare(..)
            | Stage::Coalesce(_)
            | Stage::Shown
            | Stage::Counted => Step::Each(self.plan(std::slice::from_ref(stage))),
            #[cfg(feature = "fhirpath")]
            Stage::Expression(..) => Step::Each(self.plan(std::slice::from_ref(stage))),
        }
    }

    fn stage(&mut self, stage: &Stage, steps: &mut Vec<Step>) {
        match stage {
            Stage::Each(moves) => self.moves(moves, steps),
            Stage::Where(tests, logic) => steps.push(Step::Where(self.condition(tests, logic))),
            Stage::Compare(operator, texts, types) => self.compare(*operator, texts, types, steps),
            Stage::Coalesce(paths) => {
                let plans = paths.iter().map(|path| self.plan(&path.stages)).collect();
                steps.push(each(vec![Step::Coalesce(plans)]));
            }
            Stage::Shown => steps.push(self.host(RowStep::Shown)),
            Stage::Counted => steps.push(self.host(RowStep::Counted)),
            #[cfg(feature = "fhirpath")]
            Stage::Expression(plan, _) => steps.push(each(vec![Step::Within(plan.clone())])),
            _ => steps.push(self.on_list(stage, &[])),
        }
    }

    /// The checker tells values apart by how they were reached. The evaluator knows only their type, which is enough.
    fn moves(&mut self, moves: &[Move], steps: &mut Vec<Step>) {
        if let [only] = moves {
            return steps.extend(self.action(&only.action, only.types.first().copied()));
        }
        // After the checker's `require`, every value is fit for this one, and it must see them all together.
        if let Some(step) = moves.iter().find(|step| matches!(step.action, Action::OfSystem { .. })) {
            return steps.extend(self.action(&step.action, None));
        }
        let mut actions: Vec<(Type, Action)> = Vec::new();
        for Move { action, types, .. } in moves.iter().filter(|step| !matches!(step.action, Action::Drop)) {
            for ty in types {
                match (actions.iter_mut().find(|(known, _)| known == ty), action) {
                    (Some((_, Action::Join(known))), Action::Join(join)) => known.widen(join),
                    (Some(_), _) => {}
                    (None, _) => actions.push((*ty, action.clone())),
                }
            }
        }
        actions.sort_by_key(|(ty, _)| *ty == Type::Resource);
        let arms = actions.iter().map(|(ty, action)| (*ty, plan_of(self.action(action, Some(*ty)))));
        steps.push(Step::ByType(arms.collect()));
    }

    fn action(&mut self, action: &Action, ty: Option<Type>) -> Vec<Step> {
        let step = match action {
            Action::Drop => return vec![Step::Take(0)],
            Action::Keep => return Vec::new(),
            Action::Only(ty) => return vec![Step::ByType(vec![(*ty, Plan::new(Source::This))])],
            Action::Member(member) => return self.member(member, ty),
            Action::Identity(name) => RowStep::Identity(name),
            Action::Join(join) => RowStep::Join(join.clone()),
            Action::Reverse(reverse) => RowStep::Reverse(reverse.clone()),
            Action::RefTo(name) => RowStep::RefTo(name),
            Action::RefId => RowStep::RefId,
            Action::Code(set) => RowStep::Code(set),
            Action::OfSystem { system, member, .. } => RowStep::OfSystem(system.clone(), member),
            Action::HasToken(tokens) => RowStep::HasToken(tokens.clone()),
        };
        vec![self.host(step)]
    }

    fn member(&mut self, member: &Member, owner: Option<Type>) -> Vec<Step> {
        let step = Step::Member(fhirpath::Member {
            name: member.element.name.into(),
            expected: owner.map(|owner| (owner, member.element)),
            name_filter: member.name_filter(),
            only: member.only.map(|ty| ty.id),
            extensions: member.extensions,
            watch: if member.is_amount { NameFilter::of(b"comparator") } else { NameFilter::NONE },
        });
        [step].into_iter().chain(member.is_qualifier.then(|| self.host(RowStep::Shown))).collect()
    }

    fn condition(&mut self, tests: &[Path], logic: &Logic) -> Plan {
        let (operator, parts) = match logic {
            Logic::Test(at) => return self.plan(&tests[*at].stages),
            Logic::Not(inner) => (None, std::slice::from_ref(&**inner)),
            Logic::All(parts) => (Some(Operator::And), &parts[..]),
            Logic::Any(parts) => (Some(Operator::Or), &parts[..]),
        };
        let mut plans = parts.iter().map(|part| self.condition(tests, part));
        let mut plan = plans.next().unwrap_or(Plan::new(Source::Empty));
        match operator {
            Some(operator) => plan.steps.extend(plans.map(|right| (Step::Binary(operator, right), Span::default()))),
            None => plan.steps.push((Step::Not, Span::default())),
        }
        plan
    }

    /// Keeps the values that pass a comparison. Each type of a choice is compared in its own way.
    fn compare(&mut self, operator: Operator, texts: &[String], types: &[Type], steps: &mut Vec<Step>) {
        let scales: Vec<_> = types.iter().filter_map(|ty| Some((*ty, Scale::of(*ty)?))).collect();
        match &scales[..] {
            [(_, first), others @ ..] if others.iter().all(|(_, scale)| scale == first) => {
                steps.push(self.comparison(operator, texts, *first));
            }
            _ => {
                let arm = |(ty, scale): &(Type, Scale)| (*ty, plan_of(vec![self.comparison(operator, texts, *scale)]));
                steps.push(Step::ByType(scales.iter().map(arm).collect()));
            }
        }
    }

    fn comparison(&mut self, operator: Operator, texts: &[String], scale: Scale) -> Step {
        let operator = if operator == Operator::In { Operator::Equal } else { operator };
        if (scale, operator) == (Scale::Text, Operator::Equal) {
            let mut texts: Vec<Box<str>> = texts.iter().map(|text| text.as_str().into()).collect();
            texts.sort_unstable();
            return self.host(RowStep::Among(texts));
        }
        let mut literals = texts.iter().filter_map(|text| literal_of(scale, text));
        let test = |literal| plan_of(vec![Step::Binary(operator, Plan::new(Source::Literal(literal)))]);
        match literals.next() {
            None => Step::Take(if operator == Operator::NotEqual { usize::MAX } else { 0 }),
            Some(Literal::DateTime(date)) if operator != Operator::Equal => {
                self.host(RowStep::DateOrder(operator, date))
            }
            Some(first) => {
                let mut plan = test(first);
                plan.steps.extend(literals.map(|other| (Step::Binary(Operator::Or, test(other)), Span::default())));
                Step::Where(plan)
            }
        }
    }

    fn host(&mut self, step: RowStep) -> Step {
        self.0.push(step);
        Step::Host(self.0.len() - 1)
    }
}
