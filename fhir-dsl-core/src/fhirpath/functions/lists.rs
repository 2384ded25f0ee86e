//! The functions that filter, project, combine and test whole collections.

use std::ops::Range;

use fhir_dsl_schema::fhirpath::{Function, Operator, Plan};

use crate::fhirpath::collections::StackSet;
use crate::fhirpath::evaluator::Scope;
use crate::fhirpath::fault::Result;
use crate::fhirpath::{Fault, Machine, Value};

impl<'a> Machine<'a, '_> {
    pub(super) fn list_function(
        &mut self,
        function: Function,
        arguments: &'a [Plan],
        base: usize,
        scope: &Scope,
    ) -> Result<'a, ()> {
        use Function::*;
        let end = self.stack.len();
        match (function, arguments) {
            (Select, [projection]) => self.flat_map(base, |this, at| this.run(projection, &scope.on(at, base))),
            (All, [criteria]) => {
                let mut all = true;
                for at in base..end {
                    all = all && self.condition(criteria, &scope.on(at, base))? == Some(true);
                }
                self.give_boolean(base, Some(all))
            }
            (AllTrue | AnyTrue | AllFalse | AnyFalse, _) => {
                let sought = matches!(function, AnyTrue | AllFalse);
                let found = self.has_boolean(base..end, sought)?;
                self.give_boolean(base, Some(found == matches!(function, AnyTrue | AnyFalse)))
            }
            (IsDistinct, _) => {
                self.distinct(base).and_then(|()| self.give_boolean(base, Some(self.stack.len() == end)))
            }
            (SubsetOf | SupersetOf | Intersect | Exclude, [other]) => self.with_set(function, other, base, scope),
            (Combine, [other, ..]) => self.run(other, scope),
            (Single | As, _) => self.single(base..end).map(drop),
            (Tail, _) => self.cut(base, 1..usize::MAX),
            (Skip | Take, [count]) => match self.integer_argument(count, scope)?.map(|count| count.max(0) as usize) {
                Some(count) => self.cut(base, if function == Skip { count..usize::MAX } else { 0..count }),
                None => self.give(base, None),
            },
            (Iif, [condition, then, otherwise @ ..]) => {
                self.single(base..end)?;
                let scope = scope.on_all(base..end);
                let chosen =
                    if self.condition(condition, &scope)? == Some(true) { Some(then) } else { otherwise.first() };
                chosen.map_or(Ok(()), |plan| self.run(plan, &scope))?;
                self.stack.drain(base..end);
                Ok(())
            }
            (Repeat | RepeatAll, [projection]) => self.repeat(projection, function == Repeat, base, scope),
            (Children, _) => self.flat_map(base, Self::push_children_at),
            (Descendants, _) => {
                let mut at = base;
                while at < self.stack.len() {
                    self.push_children_at(at)?;
                    at += 1;
                }
                self.stack.drain(base..end);
                Ok(())
            }
            (Aggregate, [aggregator, start @ ..]) => {
                start.first().map_or(Ok(()), |start| self.run(start, scope))?;
                for at in base..end {
                    let total = end..self.stack.len();
                    self.run(aggregator, &Scope { total: total.clone(), ..scope.on(at, base) })?;
                    self.stack.drain(total);
                }
                self.stack.drain(base..end);
                Ok(())
            }
            (Avg, _) => self.average(base),
            (Type, _) => {
                self.stack[base..].iter_mut().for_each(|value| *value = Value::TypeInfo(value.ty()));
                Ok(())
            }
            (DefineVariable, [name, value @ ..]) => self.define_variable(name, value.first(), base, scope),
            // It logs nothing, since the values may be a patient's.
            (Trace, _) => Ok(()),
            _ => Err(Fault::new(format!("the plan has no step for `{}()`", function.name()))),
        }
    }

    pub(in crate::fhirpath) fn index(&mut self, index: &'a Plan, base: usize, scope: &Scope) -> Result<'a, ()> {
        let index = self.integer_argument(index, scope)?.and_then(|index| usize::try_from(index).ok());
        self.give(base, index.and_then(|index| self.stack[base..].get(index).copied()))
    }

    /// Keeps this part of the collection.
    fn cut(&mut self, base: usize, part: Range<usize>) -> Result<'a, ()> {
        self.stack.truncate(base.saturating_add(part.end));
        self.stack.drain(base..self.stack.len().min(base + part.start));
        Ok(())
    }

    fn has_boolean(&mut self, place: Range<usize>, sought: bool) -> Result<'a, bool> {
        let mut found = false;
        for at in place {
            match self.primitive(self.stack[at])? {
                Some(Value::Boolean(flag)) => found |= flag == sought,
                Some(other) => return Err(self.wrong_type("a boolean", &other)),
                None => {}
            }
        }
        Ok(found)
    }

    fn with_set(&mut self, function: Function, other: &'a Plan, base: usize, scope: &Scope) -> Result<'a, ()> {
        let middle = self.stack.len();
        self.run(other, scope)?;
        let (input, other) = (base..middle, middle..self.stack.len());
        let end = other.end;
        let (tested, set) = if function == Function::SupersetOf { (other, input) } else { (input, other) };
        let mut set = StackSet::new(set);
        for at in tested {
            if set.holds(self, at)? == (function == Function::Intersect) {
                self.stack.push(self.stack[at]);
            }
        }
        self.stack.drain(base..end);
        match function {
            Function::Intersect => self.distinct(base),
            Function::Exclude => Ok(()),
            _ => self.give_boolean(base, Some(self.stack.len() == base)),
        }
    }

    fn push_children_at(&mut self, at: usize) -> Result<'a, ()> {
        if let Value::Item(item) = self.stack[at] { self.push_children(&item) } else { Ok(()) }
    }

    /// Runs the projection on the input, and then on each of its own results.
    fn repeat(&mut self, projection: &'a Plan, drops_repeats: bool, base: usize, scope: &Scope) -> Result<'a, ()> {
        let (end, mut at) = (self.stack.len(), base);
        let mut found = StackSet::new(end..end);
        while at < self.stack.len() {
            self.run(projection, &scope.on_all(at..at + 1))?;
            if drops_repeats {
                found.absorb(self)?;
            }
            at += 1;
        }
        self.stack.drain(base..end);
        Ok(())
    }

    fn average(&mut self, base: usize) -> Result<'a, ()> {
        self.flat_map(base, |this, at| {
            let value = this.scalar(this.stack[at])?;
            this.stack.extend(value.map(|value| value.number().map_or(value, Value::Decimal)));
            Ok(())
        })?;
        let count = Value::count(self.stack.len() - base);
        self.sum(base)?;
        let middle = self.stack.len();
        self.stack.push(count);
        self.compute(Operator::Divide, base, middle)
    }
}
