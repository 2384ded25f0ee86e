//! The UCUM units that convert, and the grammar that combines them.

use fhir_dsl_schema::rules::Number;

/// No unit that converts is written longer, which also bounds how deeply parentheses nest.
const LONGEST: usize = 100;

/// The units that all others are made of. An international unit and a unit of no known size convert to nothing else.
const BASES: [&str; 10] = ["m", "g", "s", "K", "C", "rad", "cd", "mol", "[iU]", "[arb'U]"];

const PREFIXES: [(&str, i64); 20] = [
    ("Y", 24),
    ("Z", 21),
    ("E", 18),
    ("P", 15),
    ("T", 12),
    ("G", 9),
    ("M", 6),
    ("k", 3),
    ("h", 2),
    ("da", 1),
    ("d", -1),
    ("c", -2),
    ("m", -3),
    ("u", -6),
    ("n", -9),
    ("p", -12),
    ("f", -15),
    ("a", -18),
    ("z", -21),
    ("y", -24),
];

/// What a unit that takes a prefix is made of.
fn metric(symbol: &str) -> Option<&'static str> {
    Some(match symbol {
        "L" | "l" => "dm3",
        "t" => "Mg",
        "Hz" | "Bq" => "/s",
        "N" => "kg.m/s2",
        "Pa" => "N/m2",
        "bar" => "100.kPa",
        "m[Hg]" => "133322.Pa",
        "m[H2O]" => "980665.cPa",
        "J" => "N.m",
        "cal" => "4184.mJ",
        "W" => "J/s",
        "A" => "C/s",
        "V" => "J/C",
        "Ohm" => "V/A",
        "Gy" | "Sv" => "J/kg",
        "Ci" => "37.GBq",
        "eq" | "osm" => "mol",
        "kat" => "mol/s",
        "U" => "umol/min",
        "[IU]" => "[iU]",
        _ => return None,
    })
}

/// What a unit that takes no prefix is made of.
fn customary(symbol: &str) -> Option<&'static str> {
    Some(match symbol {
        "10*" | "10^" => "10",
        "%" => "/100",
        "[ppth]" => "10*-3",
        "[ppm]" => "10*-6",
        "[ppb]" => "10*-9",
        "min" => "60.s",
        "h" => "60.min",
        "d" => "24.h",
        "wk" => "7.d",
        "a" | "a_j" => "1461.d/4",
        "mo" | "mo_j" => "a/12",
        "[in_i]" => "254.cm/100",
        "[ft_i]" => "12.[in_i]",
        "[yd_i]" => "3.[ft_i]",
        "[mi_i]" => "5280.[ft_i]",
        "[gr]" => "6479891.mg/10*5",
        "[lb_av]" => "7000.[gr]",
        "[oz_av]" => "[lb_av]/16",
        "[stone_av]" => "14.[lb_av]",
        "[gal_us]" => "231.[in_i]3",
        "[qt_us]" => "[gal_us]/4",
        "[pt_us]" => "[qt_us]/2",
        "[foz_us]" => "[pt_us]/16",
        "[cup_us]" => "8.[foz_us]",
        "[tbs_us]" => "[foz_us]/2",
        "[tsp_us]" => "[tbs_us]/3",
        "[drp]" => "mL/20",
        "atm" => "101325.Pa",
        "[Cal]" => "kcal",
        _ => return None,
    })
}

/// A unit, as a multiple of the base units. The multiple is a fraction, so that converting can be exact.
#[derive(Clone, Copy)]
pub(super) struct Unit {
    pub numerator: Number,
    pub denominator: Number,
    /// What is added to a value before it is multiplied. Only temperatures have it.
    pub offset: Number,
    /// The power of each base unit.
    pub dimensions: [i8; BASES.len()],
}

impl Unit {
    pub fn parse(text: &str) -> Option<Self> {
        let degrees = |numerator: i64, denominator: i64, offset| {
            let [numerator, denominator] = [numerator, denominator].map(Number::from);
            Some(Self { numerator, denominator, offset: Number::scaled(offset, -2)?, ..Self::atom("K")? })
        };
        match text {
            "Cel" => degrees(1, 1, 27_315),
            "[degF]" => degrees(5, 9, 45_967),
            _ if text.len() > LONGEST => None,
            _ => Self::term(text).and_then(|(unit, rest)| rest.is_empty().then_some(unit)),
        }
    }

    pub fn factor(numerator: Number) -> Self {
        Self { numerator, denominator: 1.into(), offset: 0.into(), dimensions: [0; _] }
    }

    /// Reads components joined by `.` and `/`, and gives the text after them.
    fn term(text: &str) -> Option<(Self, &str)> {
        let (mut unit, mut rest) =
            if text.starts_with('/') { (Self::factor(1.into()), text) } else { Self::component(text)? };
        while let Some((operator @ ("." | "/"), after)) = rest.split_at_checked(1) {
            let (next, after) = Self::component(after)?;
            (unit, rest) = (unit.times(next, if operator == "." { 1 } else { -1 })?, after);
        }
        Some((unit, rest))
    }

    fn component(text: &str) -> Option<(Self, &str)> {
        if let Some(inner) = text.strip_prefix('(') {
            let (unit, rest) = Self::term(inner)?;
            return Some((unit, rest.strip_prefix(')')?));
        }
        let (written, rest) = text.split_at(text.find(['.', '/', ')', '{']).unwrap_or(text.len()));
        // What stands in braces is a comment.
        let after_comment = rest.strip_prefix('{').and_then(|comment| Some(comment.split_once('}')?.1));
        let symbol = written.trim_end_matches(|last: char| last.is_ascii_digit());
        let symbol = symbol.strip_suffix(['+', '-']).unwrap_or(symbol);
        let unit = match (symbol, &written[symbol.len()..]) {
            ("", "") => after_comment.map(|_| Self::factor(1.into()))?,
            ("", whole) => Self::factor(i64::from(whole.parse::<u32>().ok().filter(|whole| *whole > 0)?).into()),
            (_, "") => Self::atom(symbol)?,
            (_, power) => Self::factor(1.into()).times(Self::atom(symbol)?, power.parse().ok()?)?,
        };
        Some((unit, after_comment.unwrap_or(rest)))
    }

    fn atom(symbol: &str) -> Option<Self> {
        let unprefixed = |symbol: &str| match BASES.iter().position(|base| *base == symbol) {
            Some(base) => {
                Some(Self { dimensions: std::array::from_fn(|at| (at == base).into()), ..Self::factor(1.into()) })
            }
            None => Self::parse(metric(symbol)?),
        };
        let prefixed = |(prefix, power): &(&str, i64)| {
            unprefixed(symbol.strip_prefix(prefix)?)?.times(Self::factor(Number::scaled(1, *power)?), 1)
        };
        unprefixed(symbol).or_else(|| Self::parse(customary(symbol)?)).or_else(|| PREFIXES.iter().find_map(prefixed))
    }

    /// This unit times a power of another.
    fn times(mut self, other: Self, power: i8) -> Option<Self> {
        let (above, below) =
            if power < 0 { (other.denominator, other.numerator) } else { (other.numerator, other.denominator) };
        for _ in 0..power.unsigned_abs() {
            (self.numerator, self.denominator) =
                (self.numerator.checked_mul(above)?, self.denominator.checked_mul(below)?);
        }
        for (own, other) in self.dimensions.iter_mut().zip(other.dimensions) {
            *own = own.checked_add(other.checked_mul(power)?)?;
        }
        Some(self)
    }

    /// `number` of this unit, in the base units and times the denominators of both units. That needs no division.
    pub fn cross(&self, number: Number, other: &Self) -> Option<Number> {
        number.checked_add(self.offset)?.checked_mul(self.numerator)?.checked_mul(other.denominator)
    }

    /// `number` of this unit, in the unit `to`.
    pub fn convert(&self, number: Number, to: &Self) -> Option<Number> {
        self.cross(number, to)?
            .checked_div(to.numerator.checked_mul(self.denominator)?)?
            .checked_add(to.offset.negated())
    }

    pub fn is_smaller_than(&self, other: &Self) -> bool {
        self.numerator.checked_mul(other.denominator) < other.numerator.checked_mul(self.denominator)
    }
}
