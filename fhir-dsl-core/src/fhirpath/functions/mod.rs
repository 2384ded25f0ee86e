//! The functions and operators that only the feature `fhirpath` brings.

mod boundaries;
mod calendar;
mod convert;
mod encodings;
mod environment;
mod equivalence;
mod fhir;
mod html;
mod lists;
mod math;
mod operators;
mod patterns;
mod quantity;
mod strings;
mod units;

use fhir_dsl_schema::fhirpath::{Call, Function, Plan, System};

pub(super) use calendar::system_time;
pub use environment::Environment;
pub(crate) use patterns::compile as compile_pattern;
pub use quantity::Quantity;
pub(super) use quantity::{is_exact_quantity, unlike_units};

use super::evaluator::Scope;
use super::fault::Result;
use super::{Machine, Value};

impl<'a> Machine<'a, '_> {
    /// Replaces the collection that starts at `base` by what the function makes of it.
    #[inline(never)]
    pub(super) fn call(&mut self, call: &'a Call, base: usize, scope: &Scope) -> Result<'a, ()> {
        use Function::*;
        let (function, arguments) = (call.function, call.arguments.as_slice());
        let result = match function {
            IndexOf | LastIndexOf | Substring | StartsWith | EndsWith | Contains | Upper | Lower | Trim | Replace
            | Length | ToChars | Split | Encode | Decode | Escape | Unescape | Matches | MatchesFull
            | ReplaceMatches => return self.text_function(call, base, scope),
            Resolve | MemberOf | ConformsTo | HtmlChecks | HasValue | GetValue | GetResourceKey | GetReferenceKey => {
                return self.fhir_function(call, base, scope);
            }
            Abs | Ceiling | Floor | Truncate | Round | Exp | Ln | Log | Power | Sqrt | Comparable => {
                self.with_scalars(arguments, base, scope, |this, input, argument| this.math(function, input, argument))?
            }
            LowBoundary | HighBoundary | Precision => {
                self.with_scalars(arguments, base, scope, |this, input, digits| this.boundary(function, input, digits))?
            }
            YearOf | MonthOf | DayOf | HourOf | MinuteOf | SecondOf | MillisecondOf | TimezoneOffsetOf | DateOf
            | TimeOf => {
                self.with_scalars(arguments, base, scope, |this, input, _| this.part_of_date(function, input))?
            }
            Now | Today | TimeOfDay => Some(self.clock(function)?),
            _ => match conversion(function) {
                Some((to, only_asks)) => self.with_scalars(arguments, base, scope, |this, input, unit| {
                    let converted = this.convert(input, to, unit)?;
                    Ok(if only_asks { Some(Value::Boolean(converted.is_some())) } else { converted })
                })?,
                None => return self.list_function(function, arguments, base, scope),
            },
        };
        self.give(base, result)
    }

    /// Applies a function of one value and at most one argument. It gives nothing if either is empty.
    fn with_scalars(
        &mut self,
        arguments: &'a [Plan],
        base: usize,
        scope: &Scope,
        function: impl FnOnce(&mut Self, Value<'a>, Option<Value<'a>>) -> Result<'a, Option<Value<'a>>>,
    ) -> Result<'a, Option<Value<'a>>> {
        let Some(input) = self.take_scalar(base)? else { return Ok(None) };
        match arguments.first().map(|plan| self.scalar_argument(plan, scope)).transpose()? {
            Some(None) => Ok(None),
            argument => function(self, input, argument.flatten()),
        }
    }

    fn scalar_argument(&mut self, plan: &'a Plan, scope: &Scope) -> Result<'a, Option<Value<'a>>> {
        let base = self.stack.len();
        self.run(plan, scope)?;
        self.take_scalar(base)
    }

    fn integer_argument(&mut self, plan: &'a Plan, scope: &Scope) -> Result<'a, Option<i32>> {
        self.scalar_argument(plan, scope)?.map(|value| self.integer(value)).transpose()
    }

    fn integer(&self, value: Value<'a>) -> Result<'a, i32> {
        if let Value::Integer(number) = value { Ok(number) } else { Err(self.wrong_type("an integer", &value)) }
    }
}

/// The type that a function converts to, and whether it only asks if that can be done.
fn conversion(function: Function) -> Option<(System, bool)> {
    use Function::*;
    Some(match function {
        ToBoolean | ConvertsToBoolean => (System::Boolean, function != ToBoolean),
        ToInteger | ConvertsToInteger => (System::Integer, function != ToInteger),
        ToLong | ConvertsToLong => (System::Long, function != ToLong),
        ToDecimal | ConvertsToDecimal => (System::Decimal, function != ToDecimal),
        ToDate | ConvertsToDate => (System::Date, function != ToDate),
        ToDateTime | ConvertsToDateTime => (System::DateTime, function != ToDateTime),
        ToTime | ConvertsToTime => (System::Time, function != ToTime),
        ToQuantity | ConvertsToQuantity => (System::Quantity, function != ToQuantity),
        ToString | ConvertsToString => (System::String, function != ToString),
        _ => return None,
    })
}
