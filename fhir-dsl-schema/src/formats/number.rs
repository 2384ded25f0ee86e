//! Decimals compared exactly, at the precision in which they were written.

use std::cmp::Ordering;

use super::moment::is_digits;

/// The least number of 36 digits, which are few enough that 100 times as much fits in an `i128`.
const FULL: i128 = 10_i128.pow(35);

/// `digits` × 10 ^ `exponent`.
#[derive(Clone, Copy, Debug)]
pub struct Number {
    pub(super) digits: i128,
    pub(super) exponent: i64,
}

/// Whether `text` has FHIR's form of a decimal.
pub fn is_decimal(text: &str) -> bool {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, "0"));
    let exponent = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
    [whole, fraction, exponent].into_iter().all(is_digits) && (whole == "0" || !whole.starts_with('0'))
}

impl Number {
    /// Reads FHIR's form of a decimal, if it has at most 36 digits between its leading and trailing zeros.
    pub fn parse(text: &str) -> Option<Self> {
        is_decimal(text).then_some(())?;
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (sign, unsigned) = mantissa.strip_prefix('-').map_or((1, mantissa), |unsigned| (-1, unsigned));
        let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
        let mut number = Self { digits: 0, exponent: i64::from(exponent.parse::<i32>().ok()?) - fraction.len() as i64 };
        for digit in whole.bytes().chain(fraction.bytes()) {
            match (number.digits.abs() < FULL, digit - b'0') {
                (true, digit) => number.digits = number.digits * 10 + sign * i128::from(digit),
                (false, 0) => number.exponent += 1,
                (false, _) => return None,
            }
        }
        Some(number)
    }

    /// Whether two texts are the same number, as `1.50` and `15e-1` are.
    pub fn same(left: &str, right: &str) -> bool {
        left == right || Self::parse(left).is_some_and(|left| Some(left) == Self::parse(right))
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

#[test]
fn numbers_are_the_same_only_if_their_values_are() {
    assert!(Number::same("1.50", "15e-1") && Number::same("-0", "0") && Number::same("1", &format!("1.{:040}", 0)));
    // One `f64` is the nearest to both.
    assert!(!Number::same("9007199254740993", "9007199254740992") && !Number::same("0.1", "0.10000000000000001"));
}
