//! Decimals compared exactly, at the precision in which they were written.

use std::cmp::Ordering;

use fhir_dsl_schema::rules::check_number;

/// Few enough that the digits times 100 fit in an `i128`.
const MAX_DIGITS: usize = 36;

/// `digits` × 10 ^ `exponent`.
#[derive(Clone, Copy)]
pub struct Number {
    digits: i128,
    exponent: i64,
}

impl Number {
    pub fn parse(text: &str) -> Option<Self> {
        check_number(text).ok()?;
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (sign, unsigned) = mantissa.strip_prefix('-').map_or((1, mantissa), |unsigned| (-1, unsigned));
        let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
        let digits = format!("{whole}{fraction}");
        if digits.trim_start_matches('0').len() > MAX_DIGITS {
            return None;
        }
        let exponent = i64::from(exponent.parse::<i32>().ok()?) - fraction.len() as i64;
        Some(Self { digits: sign * digits.parse::<i128>().ok()?, exponent })
    }

    /// The bounds of what rounds to this number: 99.5 and 100.5 for `100`.
    pub fn implied_range(self) -> (Self, Self) {
        self.widened_by_tenths(5)
    }

    /// The bounds of what lies within a tenth of this number, or rounds to it.
    pub fn approximate_range(self) -> (Self, Self) {
        self.widened_by_tenths(self.digits.abs().max(5))
    }

    fn widened_by_tenths(self, tenths: i128) -> (Self, Self) {
        let moved = |by: i128| Self { digits: self.digits * 10 + by, exponent: self.exponent - 1 };
        (moved(-tenths), moved(tenths))
    }

    /// The place of the first digit, and the digits aligned to the left.
    fn magnitude(self) -> (i64, u128) {
        let digits = self.digits.unsigned_abs();
        let Some(place) = digits.checked_ilog10() else { return (0, 0) };
        (self.exponent + i64::from(place), digits * 10_u128.pow(37 - place))
    }
}

impl Ord for Number {
    fn cmp(&self, other: &Self) -> Ordering {
        let magnitudes = self.magnitude().cmp(&other.magnitude());
        let same_sign = if self.digits < 0 { magnitudes.reverse() } else { magnitudes };
        self.digits.signum().cmp(&other.digits.signum()).then(same_sign)
    }
}

impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Number {}
