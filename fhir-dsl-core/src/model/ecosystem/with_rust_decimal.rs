//! Conversions to and from rust_decimal.

use crate::error::{Error, Result};
use crate::model::Decimal;
use crate::model::temporal::invalid;

/// Keeps the scale, so that `72.50` stays `72.50`. It fails rather than round.
impl TryFrom<&Decimal> for rust_decimal::Decimal {
    type Error = Error;

    fn try_from(decimal: &Decimal) -> Result<Self> {
        exact(decimal.as_str()).ok_or_else(|| invalid("this decimal has more digits than rust_decimal can hold".into()))
    }
}

impl TryFrom<Decimal> for rust_decimal::Decimal {
    type Error = Error;

    fn try_from(decimal: Decimal) -> Result<Self> {
        Self::try_from(&decimal)
    }
}

impl From<rust_decimal::Decimal> for Decimal {
    fn from(decimal: rust_decimal::Decimal) -> Self {
        Self::of_number(decimal)
    }
}

/// rust_decimal's own reader of exponents rounds.
fn exact(text: &str) -> Option<rust_decimal::Decimal> {
    let (number, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
    let digits: i128 = [whole, fraction].concat().parse().ok()?;
    let scale = i32::try_from(fraction.len()).ok()?.checked_sub(exponent.parse().ok()?)?;
    let (digits, scale) = match u32::try_from(scale) {
        Ok(scale) => (digits, scale),
        Err(_) => (digits.checked_mul(10_i128.checked_pow(scale.unsigned_abs())?)?, 0),
    };
    rust_decimal::Decimal::try_from_i128_with_scale(digits, scale).ok()
}
