//! Arithmetic on decimals. A result is exact if it fits 36 digits, and is otherwise rounded to at least 18.

use std::fmt;

use super::Number;

const MOST_DIGITS: u32 = 36;
/// A quotient that does not end is rounded to this many digits.
const QUOTIENT_DIGITS: u32 = 28;
/// A result whose last digit lies farther than this from the point has overflowed.
const FARTHEST_PLACE: i64 = 10_000;

/// Which way to go when digits are dropped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    /// To the nearest, and from a half away from zero.
    Nearest,
    /// Toward zero.
    Truncate,
    /// Down.
    Floor,
    /// Up.
    Ceiling,
}

impl Number {
    /// `digits` × 10 ^ `exponent`, unless that is too large or too small.
    pub fn scaled(digits: i128, exponent: i64) -> Option<Self> {
        let excess = length(digits).saturating_sub(MOST_DIGITS);
        if excess > 0 {
            return Self::scaled(shift_right(digits, excess.into(), Rounding::Nearest), exponent + i64::from(excess));
        }
        (exponent.abs() <= FARTHEST_PLACE).then_some(Self { digits, exponent })
    }

    /// Reads FHIRPath's form, which allows a `+` and leading zeros, and has no exponent.
    pub fn parse_plain(text: &str) -> Option<Self> {
        let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
        let (whole, fraction) = unsigned.split_once('.').map_or((unsigned, None), |(whole, rest)| (whole, Some(rest)));
        let mut digits = 0_i128;
        for part in [Some(whole), fraction].into_iter().flatten() {
            super::moment::is_digits(part).then_some(())?;
            digits =
                part.bytes().try_fold(digits, |sum, digit| sum.checked_mul(10)?.checked_add((digit - b'0').into()))?;
        }
        let places = fraction.map_or(0, str::len) as i64;
        Self::scaled(if text.starts_with('-') { -digits } else { digits }, -places)
            .filter(|_| length(digits) <= MOST_DIGITS)
    }

    /// How many digits it has after the point. It is negative for `1e2`.
    pub fn places(self) -> i64 {
        -self.exponent
    }

    /// -1, 0 or 1.
    pub fn sign(self) -> i8 {
        self.digits.signum() as i8
    }

    /// The same number with the other sign.
    #[must_use]
    pub fn negated(self) -> Self {
        Self { digits: -self.digits, ..self }
    }

    /// The same number with no zeros at its end, so that equal numbers have the same digits.
    #[must_use]
    pub fn normalized(mut self) -> Self {
        while self.digits != 0 && self.digits % 10 == 0 {
            self = Self { digits: self.digits / 10, exponent: self.exponent + 1 };
        }
        Self { exponent: if self.digits == 0 { 0 } else { self.exponent }, ..self }
    }

    /// Its digits and its exponent.
    pub fn parts(self) -> (i128, i64) {
        (self.digits, self.exponent)
    }

    /// The number with exactly this many digits after the point, if they fit.
    pub fn with_places(self, places: i64, rounding: Rounding) -> Option<Self> {
        let digits = match u32::try_from(places - self.places()) {
            Ok(_) if self.digits == 0 => 0,
            Ok(added) if length(self.digits).saturating_add(added) <= MOST_DIGITS => self.digits * 10_i128.pow(added),
            Err(_) if places < self.places() => shift_right(self.digits, self.places() - places, rounding),
            _ => return None,
        };
        Self::scaled(digits, -places)
    }

    /// The whole number that it rounds to, if that fits.
    pub fn to_whole(self, rounding: Rounding) -> Option<i64> {
        self.with_places(0, rounding)?.digits.try_into().ok()
    }

    /// The sum.
    pub fn checked_add(self, other: Self) -> Option<Self> {
        let room = |number: Self| match number.digits {
            0 => i64::MAX,
            digits => number.places() + i64::from(MOST_DIGITS - length(digits)),
        };
        let places = self.places().max(other.places()).min(room(self)).min(room(other));
        let aligned = |number: Self| number.with_places(places, Rounding::Nearest);
        Self::scaled(aligned(self)?.digits + aligned(other)?.digits, -places)
    }

    /// The product.
    pub fn checked_mul(self, other: Self) -> Option<Self> {
        let (mut long, mut short) = (self, other);
        loop {
            if let Some(digits) = long.digits.checked_mul(short.digits) {
                return Self::scaled(digits, long.exponent + short.exponent);
            } else if length(long.digits) < length(short.digits) {
                (long, short) = (short, long);
            }
            long = Self { digits: shift_right(long.digits, 1, Rounding::Nearest), exponent: long.exponent + 1 };
        }
    }

    /// The quotient, unless `divisor` is zero.
    pub fn checked_div(self, divisor: Self) -> Option<Self> {
        let (mut digits, mut rest) = (self.digits.checked_div(divisor.digits)?, self.digits % divisor.digits);
        let mut exponent = self.exponent - divisor.exponent;
        while rest != 0 && length(digits) <= QUOTIENT_DIGITS {
            (digits, rest) = (digits * 10 + rest * 10 / divisor.digits, rest * 10 % divisor.digits);
            exponent -= 1;
        }
        if rest != 0 {
            (digits, exponent) = (shift_right(digits, 1, Rounding::Nearest), exponent + 1);
        }
        let quotient = Self::scaled(digits, exponent)?;
        quotient.with_places(quotient.places().max(0), Rounding::Nearest).or(Some(quotient))
    }

    /// How many whole times `divisor` fits, and what is left, if both are exact.
    pub fn checked_div_rem(self, divisor: Self) -> Option<(Self, Self)> {
        let places = self.places().max(divisor.places());
        let [own, divisor] = [self, divisor].map(|number| number.with_places(places, Rounding::Nearest));
        let (own, divisor) = (own?.digits, divisor?.digits);
        Self::scaled(own.checked_div(divisor)?, 0).zip(Self::scaled(own % divisor, -places))
    }
}

impl From<i64> for Number {
    fn from(whole: i64) -> Self {
        Self { digits: whole.into(), exponent: 0 }
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (sign, digits) = (if self.digits < 0 { "-" } else { "" }, self.digits.unsigned_abs());
        match usize::try_from(self.places()) {
            Ok(0) => write!(f, "{sign}{digits}"),
            Ok(places @ ..=64) => {
                let padded = format!("{digits:0width$}", width = places + 1);
                let (whole, fraction) = padded.split_at(padded.len() - places);
                write!(f, "{sign}{whole}.{fraction}")
            }
            _ => write!(f, "{sign}{digits}e{}", self.exponent),
        }
    }
}

fn length(digits: i128) -> u32 {
    digits.unsigned_abs().checked_ilog10().map_or(0, |log| log + 1)
}

/// Drops the last `count` digits.
fn shift_right(digits: i128, count: i64, rounding: Rounding) -> i128 {
    // Past 38 digits, all that matters is that the rest is less than a half.
    let unit = 10_i128.pow(count.min(38) as u32);
    let (kept, rest) = (digits / unit, digits % unit);
    kept + match rounding {
        Rounding::Nearest if rest.abs() >= unit / 2 => rest.signum(),
        Rounding::Floor => rest.signum().min(0),
        Rounding::Ceiling => rest.signum().max(0),
        _ => 0,
    }
}
