//! The steps that look at a whole collection: joining, ordering, adding up and dropping repeats.

use std::cmp::Ordering;
use std::ops::Range;

use fhir_dsl_schema::fhirpath::{Direction, Plan, SortKey};
use fhir_dsl_schema::rules::Number;
use foldhash::HashMap;

use super::evaluator::Scope;
use super::fault::Result;
use super::{Fault, Machine, Value, temporal};

/// Up to this many values are compared one by one, which is quicker than hashing them.
const FEW: usize = 8;

/// A set of values that lie side by side on the stack.
pub(super) struct StackSet {
    place: Range<usize>,
    /// The places of the first `indexed` of them, by their hash.
    by_hash: Option<HashMap<u64, Vec<usize>>>,
    indexed: usize,
}

impl StackSet {
    pub fn new(place: Range<usize>) -> Self {
        Self { place, by_hash: None, indexed: 0 }
    }

    /// Drops the values from its end on that it has, and takes in the others.
    pub fn absorb<'a>(&mut self, machine: &mut Machine<'a, '_>) -> Result<'a, ()> {
        machine.retain(self.place.end, |machine, at| {
            let is_new = !self.holds(machine, at)?;
            self.place.end += usize::from(is_new);
            Ok(is_new)
        })
    }

    /// Whether one of its values equals the one at `at`.
    pub fn holds<'a>(&mut self, machine: &mut Machine<'a, '_>, at: usize) -> Result<'a, bool> {
        let value = machine.stack[at];
        if self.place.len() <= FEW {
            return machine.holds(self.place.clone(), value);
        }
        let by_hash = self.by_hash.get_or_insert_default();
        for at in self.place.start + self.indexed..self.place.end {
            by_hash.entry(machine.hash(machine.stack[at])?).or_default().push(at);
        }
        self.indexed = self.place.len();
        for &at in by_hash.get(&machine.hash(value)?).into_iter().flatten() {
            if machine.equal(machine.stack[at], value)? == Some(true) {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

/// What a value is ordered by. Unlike `<`, this always has an answer: a date counts from the start of what it covers.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank<'a> {
    Text(&'a str),
    Number(Number),
    Date(i128),
    Time(i128),
}

impl<'a> Machine<'a, '_> {
    pub(super) fn distinct(&mut self, base: usize) -> Result<'a, ()> {
        StackSet::new(base..base).absorb(self)
    }

    pub(super) fn join(&mut self, separator: &'a Plan, base: usize, scope: &Scope) -> Result<'a, ()> {
        let separator = self.text_argument(separator, scope)?.unwrap_or_default();
        let mut joined: Option<String> = None;
        for at in base..self.stack.len() {
            match (self.primitive(self.stack[at])?, &mut joined) {
                (Some(Value::String(text)), Some(joined)) => {
                    self.allow_text(joined.len() + separator.len() + text.len())?;
                    joined.extend([separator, text]);
                }
                (Some(Value::String(text)), None) => joined = Some(text.to_owned()),
                (Some(other), _) => return Err(self.wrong_type("text", &other)),
                (None, _) => {}
            }
        }
        #[cfg(feature = "fhirpath")]
        let joined = joined.or_else(|| self.environment.is_view.then(String::new));
        let joined = joined.map(|joined| self.keep(joined)).transpose()?;
        self.give(base, joined.map(Value::String))
    }

    pub(super) fn sort(&mut self, keys: &'a [SortKey], base: usize, scope: &Scope) -> Result<'a, ()> {
        let end = self.stack.len();
        let mut columns = Vec::new();
        for key in keys {
            let (mut ranks, mut first) = (Vec::new(), None);
            for at in base..end {
                self.run(&key.plan, &scope.on(at, base))?;
                let value = self.take_scalar(end)?;
                ranks.push(value.map(|value| self.rank(value, &mut first)).transpose()?);
            }
            columns.push((ranks, key.direction));
        }
        let mut order: Vec<usize> = (0..end - base).collect();
        order.sort_by(|&left, &right| {
            let mut orders = columns.iter().map(|(ranks, direction)| match (ranks[left], ranks[right], direction) {
                (left @ Some(_), right @ Some(_), Direction::Negated) | (left, right, Direction::Descending) => {
                    right.cmp(&left)
                }
                (left, right, Direction::LeastFirst) => (left.is_none(), left).cmp(&(right.is_none(), right)),
                (left, right, _) => left.cmp(&right),
            });
            orders.find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
        });
        order.into_iter().for_each(|at| self.stack.push(self.stack[base + at]));
        self.stack.drain(base..end);
        Ok(())
    }

    /// Keeps the first of the least values, or of the greatest.
    pub(super) fn extreme(&mut self, base: usize, wanted: Ordering) -> Result<'a, ()> {
        let (mut best, mut first): (Option<(Rank<'a>, Value<'a>)>, _) = (None, None);
        for at in base..self.stack.len() {
            let Some(value) = self.scalar(self.stack[at])? else { continue };
            let rank = self.rank(value, &mut first)?;
            if best.is_none_or(|(best, _)| rank.cmp(&best) == wanted) {
                best = Some((rank, self.stack[at]));
            }
        }
        self.give(base, best.map(|(_, value)| value))
    }

    /// The rank of a value that must be of the same kind as the `first` that was ranked.
    fn rank(&mut self, value: Value<'a>, first: &mut Option<Value<'a>>) -> Result<'a, Rank<'a>> {
        let first = *first.get_or_insert(value);
        let rank = match (value, first) {
            (Value::String(text), Value::String(_)) => {
                self.spend_on_text(text.len()).map(|()| Some(Rank::Text(text)))?
            }
            (Value::Date(own) | Value::DateTime(own), Value::Date(_) | Value::DateTime(_)) => {
                Some(Rank::Date(temporal::extent(own).0))
            }
            (Value::Time(own), Value::Time(_)) => Some(Rank::Time(temporal::extent(temporal::on_any_day(own)).0)),
            #[cfg(feature = "fhirpath")]
            (Value::Quantity(own), Value::Quantity(first)) => {
                Some(Rank::Number(own.in_unit_of(first).ok_or_else(super::functions::unlike_units)?.number))
            }
            _ => first.number().and(value.number()).map(Rank::Number),
        };
        rank.ok_or_else(|| self.cannot_compare(&first, &value))
    }

    pub(super) fn sum(&mut self, base: usize) -> Result<'a, ()> {
        let mut sum = None;
        for at in base..self.stack.len() {
            let Some(value) = self.scalar(self.stack[at])? else { continue };
            let overflow = || Fault::new("the sum is too large for its type");
            sum = Some(match (sum, value) {
                #[cfg(feature = "fhirpath")]
                (None, Value::Quantity(_)) => value,
                #[cfg(feature = "fhirpath")]
                (Some(Value::Quantity(sum)), Value::Quantity(next)) => {
                    Value::Quantity(sum.add(next).ok_or_else(super::functions::unlike_units)?)
                }
                (sum, _) => {
                    let sum = sum.unwrap_or(Value::Integer(0));
                    let numbers =
                        sum.number().zip(value.number()).ok_or_else(|| self.wrong_type("a number", &value))?;
                    numbers
                        .0
                        .checked_add(numbers.1)
                        .and_then(|total| widest(&sum, &value, total))
                        .ok_or_else(overflow)?
                }
            });
        }
        self.give(base, sum)
    }
}

/// `result` in the wider type of two numbers, if it fits that.
pub(super) fn widest<'a>(left: &Value<'_>, right: &Value<'_>, result: Number) -> Option<Value<'a>> {
    let whole = || result.to_whole(fhir_dsl_schema::rules::Rounding::Truncate);
    match (left, right) {
        (Value::Decimal(_), _) | (_, Value::Decimal(_)) => Some(Value::Decimal(result)),
        (Value::Long(_), _) | (_, Value::Long(_)) => whole().map(Value::Long),
        _ => whole()?.try_into().ok().map(Value::Integer),
    }
}
