//! `~`: equality that overlooks case, order, and digits that only one side has.

use std::cmp::Ordering;
use std::ops::Range;

use fhir_dsl_schema::rules::{Number, Rounding};

use crate::fhirpath::compare::order;
use crate::fhirpath::fault::Result;
use crate::fhirpath::{Machine, Value};

impl<'a> Machine<'a, '_> {
    /// Whether each value on the left has one of its own on the right.
    pub(super) fn all_equivalent(&mut self, left: Range<usize>, right: Range<usize>) -> Result<'a, Option<bool>> {
        if left.len() != right.len() {
            return Ok(Some(false));
        }
        // Those that are matched move to the front, where they are not tried again.
        'matching: for (own, first_free) in left.zip(right.clone()) {
            for other in first_free..right.end {
                if self.equivalent(self.stack[own], self.stack[other])? {
                    self.stack.swap(first_free, other);
                    continue 'matching;
                }
            }
            return Ok(Some(false));
        }
        Ok(Some(true))
    }

    fn equivalent(&mut self, left: Value<'a>, right: Value<'a>) -> Result<'a, bool> {
        self.spend(1)?;
        if let Some((left, right)) = self.objects(left, right) {
            return Ok(self.same_objects(left, right, Self::all_equivalent)? == Some(true));
        }
        Ok(match (self.scalar(left)?, self.scalar(right)?) {
            (Some(Value::String(left)), Some(Value::String(right))) => {
                self.spend_on_text(8 * left.len().min(right.len()))?;
                folded(left).eq(folded(right))
            }
            (Some(left @ (Value::Boolean(_) | Value::TypeInfo(_))), Some(right)) => {
                self.equal(left, right)? == Some(true)
            }
            (Some(left), Some(right)) => match left.quantity().zip(right.quantity()) {
                Some((left, right)) => {
                    left.in_coarser_unit(right).is_some_and(|(left, right)| round_alike(left, right))
                }
                None => order(&left, &right) == Some(Some(Ordering::Equal)),
            },
            (left, right) => left.is_none() && right.is_none(),
        })
    }
}

fn folded(text: &str) -> impl Iterator<Item = char> {
    text.chars().map(|character| if character.is_whitespace() { ' ' } else { character }).flat_map(char::to_lowercase)
}

/// Whether they are equal at the precision of the less precise one. Zeros at the end are no precision.
fn round_alike(left: Number, right: Number) -> bool {
    let places = left.normalized().places().min(right.normalized().places()).max(0);
    let rounded = |number: Number| number.with_places(places, Rounding::Nearest).unwrap_or(number);
    rounded(left) == rounded(right)
}
