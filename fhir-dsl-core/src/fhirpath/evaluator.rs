//! Following a plan. Every collection lives on one stack, above the one that it came from.

use std::ops::Range;

use fhir_dsl_schema::NameFilter;
use fhir_dsl_schema::Schema;
use fhir_dsl_schema::fhirpath::{Literal, Operator, Plan, Source, Step, Type};

use super::fault::Result;
use super::members::Listing;
use super::{Arena, Host, Limits, Value};
use crate::json::Mark;

/// An evaluator's memory, which can pass to one for other data.
#[derive(Default)]
pub struct Buffers {
    stack: Vec<Value<'static>>,
    members: Vec<(&'static [u8], Mark)>,
}

/// The same memory, free of what its items borrowed: `collect` works in place when the sizes agree.
#[inline]
fn emptied<T, U>(items: &mut Vec<T>) -> Vec<U> {
    items.clear();
    std::mem::take(items).into_iter().filter_map(|_| None).collect()
}

/// The memory and the host that plans are followed with. It serves any number of evaluations of the same data.
pub struct Evaluator<'a, H: ?Sized> {
    pub(super) schema: &'static Schema,
    /// The collections at hand. Whoever starts an evaluation truncates it when done with the results.
    pub stack: Vec<Value<'a>>,
    /// The names of the members that the host is to [notice](Host::notice).
    pub watch: NameFilter,
    /// Those of each evaluation.
    pub limits: Limits,
    pub(super) listing: Listing<'a>,
    pub(super) texts: &'a Arena<String>,
    pub(super) steps_taken: usize,
    pub(super) text_made: usize,
    /// What the names that start with `%` stand for.
    #[cfg(feature = "fhirpath")]
    pub environment: super::functions::Environment<'a>,
    /// The surroundings.
    pub host: H,
}

/// An [`Evaluator`] with any host. Its code is compiled once, whatever the hosts.
pub type Machine<'a, 'h> = Evaluator<'a, dyn Host<'a> + 'h>;

/// What the names that start with `$` stand for, as places on the stack.
#[derive(Clone)]
pub(super) struct Scope {
    pub this: Range<usize>,
    #[cfg(feature = "fhirpath")]
    pub index: usize,
    #[cfg(feature = "fhirpath")]
    pub total: Range<usize>,
}

impl Scope {
    /// With the value at `at` as `$this`, in a collection that starts at `base`.
    #[inline(always)]
    #[cfg_attr(not(feature = "fhirpath"), allow(unused_variables))]
    pub fn on(&self, at: usize, base: usize) -> Self {
        Self {
            this: at..at + 1,
            #[cfg(feature = "fhirpath")]
            index: at - base,
            #[cfg(feature = "fhirpath")]
            total: self.total.clone(),
        }
    }

    /// With a whole collection as `$this`.
    pub fn on_all(&self, this: Range<usize>) -> Self {
        let mut scope = self.clone();
        scope.this = this;
        scope
    }
}

impl<'a, H: Host<'a>> Evaluator<'a, H> {
    /// An evaluator that keeps the text that it makes in `texts`.
    #[inline]
    pub fn new(schema: &'static Schema, texts: &'a Arena<String>, host: H) -> Self {
        Self::with_buffers(schema, texts, host, Buffers { stack: Vec::with_capacity(12), members: Vec::new() })
    }

    /// The same, with the memory of an earlier one.
    #[inline]
    pub fn with_buffers(schema: &'static Schema, texts: &'a Arena<String>, host: H, buffers: Buffers) -> Self {
        Self {
            schema,
            stack: buffers.stack,
            watch: NameFilter::NONE,
            limits: Limits::DEFAULT,
            listing: Listing::new(buffers.members),
            texts,
            steps_taken: 0,
            text_made: 0,
            #[cfg(feature = "fhirpath")]
            environment: super::functions::Environment::default(),
            host,
        }
    }

    /// Gives up its memory.
    #[inline]
    pub fn take_buffers(&mut self) -> Buffers {
        Buffers { stack: emptied(&mut self.stack), members: emptied(self.listing.forget()) }
    }

    /// This evaluator, with the methods that evaluate.
    #[inline]
    pub fn machine<'h>(&mut self) -> &mut Machine<'a, 'h>
    where
        H: 'h,
    {
        self
    }
}

impl<'a> Machine<'a, '_> {
    /// Follows `plan` from `start`, and gives the place of the results on the stack. They lie just above `start`.
    pub fn evaluate(&mut self, plan: &'a Plan, start: Value<'a>) -> Result<'a, Range<usize>> {
        let scope = self.start_at(start);
        self.run(plan, &scope).map(|()| scope.this.end..self.stack.len())
    }

    /// The same, unless the host remembers the results.
    pub fn evaluate_once(&mut self, plan: &'a Plan, start: Value<'a>) -> Result<'a, Range<usize>> {
        let scope = self.start_at(start);
        self.run_once(plan, &scope).map(|()| scope.this.end..self.stack.len())
    }

    #[inline(always)]
    fn start_at(&mut self, start: Value<'a>) -> Scope {
        let base = self.stack.len();
        self.restart_limits();
        #[cfg(feature = "fhirpath")]
        self.environment.start_at(base);
        self.stack.push(start);
        Scope {
            this: base..base + 1,
            #[cfg(feature = "fhirpath")]
            index: 0,
            #[cfg(feature = "fhirpath")]
            total: 0..0,
        }
    }

    /// Like [`run`](Self::run) from one value. If the host shares that, it is asked for the results first.
    fn run_once(&mut self, plan: &'a Plan, scope: &Scope) -> Result<'a, ()> {
        match self.stack[scope.this.start] {
            Value::Item(item) if self.host.is_shared(item.owner) => {
                self.host.recall(plan, item, &mut self.stack).unwrap_or_else(|| {
                    let base = self.stack.len();
                    let results = self.run(plan, scope).map(|()| &self.stack[base..]);
                    self.host.remember(plan, item, results)
                })
            }
            _ => self.run(plan, scope),
        }
    }

    /// Pushes the values that `plan` gives.
    pub(super) fn run(&mut self, plan: &'a Plan, scope: &Scope) -> Result<'a, ()> {
        let base = self.stack.len();
        #[cfg(feature = "fhirpath")]
        let outer_locals = self.environment.locals.len();
        let mut steps = plan.steps.as_slice();
        match (&plan.source, steps) {
            // Most plans start so, and need no copy of `$this`.
            (Source::This, [(Step::Member(member), span), rest @ ..]) if scope.this.len() == 1 => {
                self.push_member(member, scope.this.start).map_err(|fault| fault.at(*span))?;
                steps = rest;
            }
            (Source::This, _) => self.stack.extend_from_within(scope.this.clone()),
            (Source::Empty, _) => {}
            (Source::Literal(literal), _) => self.stack.push(Value::of(literal)),
            (Source::Variable(number), _) => self.host.variable(*number, &mut self.stack)?,
            #[cfg(feature = "fhirpath")]
            (source, _) => self.push_environment(source, scope)?,
        }
        self.spend(1 + self.stack.len() - base)?;
        for (step, span) in steps {
            #[cfg(feature = "fhirpath")]
            if matches!(step, Step::Binary(..)) {
                self.environment.end_scope(outer_locals);
            }
            let done = self.step(step, base, scope);
            done.and_then(|()| self.spend(1 + self.stack.len() - base)).map_err(|fault| fault.at(*span))?;
        }
        #[cfg(feature = "fhirpath")]
        self.environment.end_scope(outer_locals);
        Ok(())
    }

    /// Replaces the collection that starts at `base` by what `step` makes of it.
    #[inline(always)]
    fn step(&mut self, step: &'a Step, base: usize, scope: &Scope) -> Result<'a, ()> {
        let count = self.stack.len() - base;
        match step {
            Step::Member(member) => self.flat_map(base, |this, at| this.push_member(member, at)),
            Step::OfType(test) => self.retain(base, |this, at| Ok(test.keeps(this.stack[at].ty(), this.schema))),
            Step::Where(test) => {
                self.retain(base, |this, at| Ok(this.condition(test, &scope.on(at, base))? == Some(true)))
            }
            Step::WithUrl(url) => self.with_url(url, base, scope),
            Step::Pick(index) => self.give(base, (*index < count).then(|| self.stack[base + index])),
            Step::Take(most) => self.give(base + count.min(*most), None),
            Step::Last => self.give(base, self.stack[base..].last().copied()),
            Step::Exists => self.give_boolean(base, Some(count > 0)),
            Step::Count => self.give(base, Some(Value::count(count))),
            Step::Not => self.take_boolean(base).and_then(|flag| self.give_boolean(base, flag.map(|flag| !flag))),
            Step::Binary(operator, right) => self.binary(*operator, right, base, scope),
            Step::Join(separator) => self.join(separator, base, scope),
            Step::Coalesce(plans) => self.coalesce(plans, base, scope),
            Step::Sort(keys) => self.sort(keys, base, scope),
            Step::Distinct => self.distinct(base),
            Step::Min => self.extreme(base, std::cmp::Ordering::Less),
            Step::Max => self.extreme(base, std::cmp::Ordering::Greater),
            Step::Sum => self.sum(base),
            Step::Each(plan) => self.flat_map(base, |this, at| this.run_once(plan, &scope.on(at, base))),
            Step::ByType(plans) => self.flat_map(base, |this, at| {
                let ty = this.stack[at].ty();
                let plan = plans.iter().find(|(own, _)| *own == ty || *own == Type::Resource);
                plan.map_or(Ok(()), |(_, plan)| this.run(plan, &scope.on(at, base)))
            }),
            #[cfg(feature = "fhirpath")]
            Step::Within(plan) => self.within(plan, base, scope),
            Step::Host(number) => self.host.step(*number, &mut self.stack, base),
            #[cfg(feature = "fhirpath")]
            Step::Index(index) => self.index(index, base, scope),
            #[cfg(feature = "fhirpath")]
            Step::Negate => self.negate(base),
            #[cfg(feature = "fhirpath")]
            Step::Is(test) => self.is(*test, base),
            #[cfg(feature = "fhirpath")]
            Step::Call(call) => self.call(call, base, scope),
        }
    }

    fn binary(&mut self, operator: Operator, right: &'a Plan, base: usize, scope: &Scope) -> Result<'a, ()> {
        use Operator::*;
        if let And | Or | Xor | Implies = operator {
            let result = match (operator, self.take_boolean(base)?) {
                (And, Some(false)) => Some(false),
                (Or, Some(true)) | (Implies, Some(false)) => Some(true),
                (_, left) => match (operator, left, self.condition(right, scope)?) {
                    (Xor, left, right) => left.zip(right).map(|(left, right)| left != right),
                    (_, Some(_), right) | (And, _, right @ Some(false)) | (Or | Implies, _, right @ Some(true)) => {
                        right
                    }
                    _ => None,
                },
            };
            return self.give_boolean(base, result);
        }
        // The commonest condition of all needs nothing on the stack.
        if let (Equal | NotEqual, Some(Literal::String(wanted))) = (operator, right.as_literal())
            && let [only] = &self.stack[base..]
            && let Some(text) = only.plain_text()
        {
            return self.give_boolean(base, Some((text == wanted.as_bytes()) == (operator == Equal)));
        }
        let middle = self.stack.len();
        self.run(right, scope)?;
        self.operate(operator, base, middle)
    }

    fn coalesce(&mut self, plans: &'a [Plan], base: usize, scope: &Scope) -> Result<'a, ()> {
        let end = self.stack.len();
        for plan in plans {
            self.run(plan, &scope.on_all(base..end))?;
            if self.stack.len() > end {
                break;
            }
        }
        self.stack.drain(base..end);
        Ok(())
    }

    /// What `plan` gives, as a condition.
    #[inline]
    pub(super) fn condition(&mut self, plan: &'a Plan, scope: &Scope) -> Result<'a, Option<bool>> {
        let base = self.stack.len();
        self.run(plan, scope)?;
        self.take_boolean(base)
    }
}
