//! Equality, order and membership.

use std::cmp::Ordering;
use std::hash::{BuildHasher, Hash};
use std::ops::Range;

use fhir_dsl_schema::fhirpath::{Operator, Type};
use foldhash::fast::FixedState;

use super::fault::Result;
use super::{Fault, Item, Machine, Value, temporal};

/// Says whether the collections at two places on the stack are the same, in one sense or another.
pub(super) type Sameness<'a, 'h> = fn(&mut Machine<'a, 'h>, Range<usize>, Range<usize>) -> Result<'a, Option<bool>>;

impl<'a, 'h> Machine<'a, 'h> {
    /// Replaces the operands, which start at `base` and at `middle`, by the operator's result.
    pub(super) fn operate(&mut self, operator: Operator, base: usize, middle: usize) -> Result<'a, ()> {
        let (left, right) = (base..middle, middle..self.stack.len());
        let result = match operator {
            Operator::Equal | Operator::NotEqual if left.is_empty() || right.is_empty() => None,
            Operator::Equal => self.all_equal(left, right)?,
            Operator::NotEqual => self.all_equal(left, right)?.map(|equal| !equal),
            Operator::In => self.is_among(left, right)?,
            Operator::Contains => self.is_among(right, left)?,
            Operator::Less => self.order_of(left, right)?.map(Ordering::is_lt),
            Operator::LessOrEqual => self.order_of(left, right)?.map(Ordering::is_le),
            Operator::Greater => self.order_of(left, right)?.map(Ordering::is_gt),
            Operator::GreaterOrEqual => self.order_of(left, right)?.map(Ordering::is_ge),
            #[cfg(feature = "fhirpath")]
            _ => return self.compute(operator, base, middle),
            #[cfg(not(feature = "fhirpath"))]
            _ => return Err(Fault::new(format!("`{}` needs the feature `fhirpath`", operator.symbol()))),
        };
        self.give_boolean(base, result)
    }

    fn is_among(&mut self, one: Range<usize>, all: Range<usize>) -> Result<'a, Option<bool>> {
        match self.single(one)? {
            Some(Value::Item(item)) if !item.has_value() => Ok(None),
            Some(value) => self.holds(all, value).map(Some),
            None => Ok(None),
        }
    }

    /// Whether one of the values at `place` equals `value`.
    pub(super) fn holds(&mut self, place: Range<usize>, value: Value<'a>) -> Result<'a, bool> {
        for at in place {
            if self.equal(self.stack[at], value)? == Some(true) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn all_equal(&mut self, left: Range<usize>, right: Range<usize>) -> Result<'a, Option<bool>> {
        let mut verdict = Some(left.len() == right.len());
        for (left, right) in left.zip(right) {
            if verdict != Some(false) {
                verdict = both(verdict, self.equal(self.stack[left], self.stack[right])?);
            }
        }
        Ok(verdict)
    }

    /// FHIRPath's `=` on two values.
    pub(super) fn equal(&mut self, left: Value<'a>, right: Value<'a>) -> Result<'a, Option<bool>> {
        if let (Some(left), Some(right)) = (left.plain_text(), right.plain_text()) {
            return self.spend_on_text(left.len().min(right.len())).map(|()| Some(left == right));
        }
        self.spend(1)?;
        if let Some((left, right)) = self.objects(left, right) {
            return self.same_objects(left, right, Self::all_equal);
        }
        let (Some(left), Some(right)) = (self.scalar(left)?, self.scalar(right)?) else { return Ok(None) };
        Ok(match (left, right) {
            (Value::Boolean(left), Value::Boolean(right)) => Some(left == right),
            #[cfg(feature = "fhirpath")]
            (Value::TypeInfo(left), Value::TypeInfo(right)) => Some(left == right),
            _ => order(&left, &right).map_or(Some(false), |order| order.map(Ordering::is_eq)),
        })
    }

    /// The two values, if they are compared element by element.
    pub(super) fn objects(&self, left: Value<'a>, right: Value<'a>) -> Option<(Item<'a>, Item<'a>)> {
        let (Value::Item(left), Value::Item(right)) = (left, right) else { return None };
        (self.is_object(&left) || self.is_object(&right)).then_some((left, right))
    }

    /// Whether it stands for no single number, text, date or quantity.
    fn is_object(&self, item: &Item<'a>) -> bool {
        #[cfg(feature = "fhirpath")]
        if super::functions::is_exact_quantity(self.schema, item) {
            return false;
        }
        !matches!(item.ty, Type::Primitive(_))
    }

    pub(super) fn same_objects(
        &mut self,
        left: Item<'a>,
        right: Item<'a>,
        same: Sameness<'a, 'h>,
    ) -> Result<'a, Option<bool>> {
        if left.ty != right.ty {
            return Ok(Some(false));
        }
        self.spend_on_text(left.node.raw().len().min(right.node.raw().len()))?;
        if left.node.raw() == right.node.raw() {
            return Ok(Some(true));
        }
        let (own, others) = (self.elements_of(&left)?, self.elements_of(&right)?);
        let (base, mut verdict) = (self.stack.len(), Some(own.len() == others.len()));
        for found in &own {
            let other = others.iter().find(|other| std::ptr::eq(other.element, found.element));
            let Some(other) = other.filter(|_| verdict != Some(false)) else { return Ok(Some(false)) };
            self.push_found(&left, found)?;
            let middle = self.stack.len();
            self.push_found(&right, other)?;
            let end = self.stack.len();
            verdict = both(verdict, same(self, base..middle, middle..end)?);
            self.stack.truncate(base);
        }
        Ok(verdict)
    }

    fn order_of(&mut self, left: Range<usize>, right: Range<usize>) -> Result<'a, Option<Ordering>> {
        let (Some(left), Some(right)) = (self.single_scalar(left)?, self.single_scalar(right)?) else {
            return Ok(None);
        };
        self.spend_on_text(left.plain_text().map_or(0, <[u8]>::len))?;
        order(&left, &right).ok_or_else(|| self.cannot_compare(&left, &right))
    }

    #[cold]
    pub(super) fn cannot_compare(&self, left: &Value<'a>, right: &Value<'a>) -> Fault<'a> {
        let [left, right] = [left, right].map(|value| value.ty().name(self.schema));
        Fault::new(format!("cannot tell the order of the types {left} and {right}"))
    }

    /// A number that is the same for values that are equal.
    pub(super) fn hash(&mut self, value: Value<'a>) -> Result<'a, u64> {
        fn of(value: impl Hash) -> u64 {
            FixedState::default().hash_one(value)
        }
        if let Value::Item(item) = value
            && self.is_object(&item)
        {
            let (base, mut sum) = (self.stack.len(), of(item.ty));
            self.push_children(&item)?;
            for at in base..self.stack.len() {
                sum = sum.wrapping_add(of(self.hash(self.stack[at])?));
            }
            self.stack.truncate(base);
            return Ok(sum);
        }
        Ok(match self.scalar(value)? {
            Some(Value::String(text)) => self.spend_on_text(text.len()).map(|()| of(text))?,
            Some(Value::Boolean(flag)) => of(flag),
            Some(Value::Date(moment) | Value::DateTime(moment)) => of(temporal::extent(moment)),
            Some(Value::Time(clock)) => of(temporal::extent(temporal::on_any_day(clock))),
            #[cfg(feature = "fhirpath")]
            Some(Value::Quantity(quantity)) => of(quantity.fingerprint()),
            other => of(other.and_then(|other| other.number()).map(|number| number.normalized().parts())),
        })
    }
}

/// The order of two computed values: nothing if their types have none, and `Some(None)` if it is left open.
pub(super) fn order(left: &Value<'_>, right: &Value<'_>) -> Option<Option<Ordering>> {
    Some(match (*left, *right) {
        (Value::Integer(left), Value::Integer(right)) => Some(left.cmp(&right)),
        (Value::String(left), Value::String(right)) => Some(left.cmp(right)),
        (Value::Date(left) | Value::DateTime(left), Value::Date(right) | Value::DateTime(right)) => {
            temporal::compare(left, right)
        }
        (Value::Time(left), Value::Time(right)) => {
            temporal::compare(temporal::on_any_day(left), temporal::on_any_day(right))
        }
        #[cfg(feature = "fhirpath")]
        (Value::Quantity(_), _) | (_, Value::Quantity(_)) => left.quantity()?.compare(right.quantity()?),
        _ => Some(left.number()?.cmp(&right.number()?)),
    })
}

/// FHIRPath's `and`.
fn both(left: Option<bool>, right: Option<bool>) -> Option<bool> {
    if left == Some(false) || right == Some(false) { Some(false) } else { left.and(right) }
}
