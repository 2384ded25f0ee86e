//! `PartialEq` for every model.

use super::value::{Slot, Value, View};

/// Whether two values of one type hold the same.
pub fn equal(left: &dyn Value, right: &dyn Value) -> bool {
    let mut same = false;
    left.show(&mut |left| right.show(&mut |right| same = views(left, right)));
    same
}

fn views(left: View<'_>, right: View<'_>) -> bool {
    match (left, right) {
        (View::Bool(left), View::Bool(right)) => left == right,
        (View::Integer(left), View::Integer(right)) | (View::Integer64(left), View::Integer64(right)) => left == right,
        (View::Decimal(left), View::Decimal(right))
        | (View::Text(left) | View::Code(left, _), View::Text(right) | View::Code(right, _))
        | (View::Json(left), View::Json(right)) => left == right,
        (View::Choice(variant, left), View::Choice(other, right)) => variant == other && equal(left, right),
        (View::Record(layout, left, left_kept), View::Record(other, right, right_kept)) => {
            std::ptr::eq(layout, other)
                && left.iter().zip(right).all(|(left, right)| slots(*left, *right))
                && left_kept == right_kept
        }
        _ => false,
    }
}

pub(super) fn slots(left: &dyn Slot, right: &dyn Slot) -> bool {
    let mut at = 0;
    loop {
        match (left.item(at), right.item(at)) {
            (Some(left), Some(right)) if equal(left, right) => at += 1,
            (None, None) => return true,
            _ => return false,
        }
    }
}
