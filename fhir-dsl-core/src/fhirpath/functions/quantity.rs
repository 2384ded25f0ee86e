//! Numbers with units. Two whose units do not convert never compare as bare numbers.

use std::cmp::Ordering;
use std::fmt;

use fhir_dsl_schema::Schema;
use fhir_dsl_schema::fhirpath::{CalendarUnit, System};
use fhir_dsl_schema::rules::Number;

use super::units::Unit;
use crate::fhirpath::fault::Result;
use crate::fhirpath::scalars::number_in;
use crate::fhirpath::{Fault, Item, Machine, Value};

const UCUM: &str = "http://unitsofmeasure.org";

/// A number and its unit.
#[derive(Clone, Copy)]
pub struct Quantity<'a> {
    /// The number.
    pub number: Number,
    /// A UCUM code, a calendar unit such as `days`, or other text.
    pub unit: &'a str,
    pub(super) origin: Origin,
}

/// Where a unit comes from, which decides what it converts to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Origin {
    /// The expression.
    Written,
    /// A UCUM code in the data. FHIR lets its `a` and `mo` stand for calendar years and months too.
    Coded,
    /// Any other unit in the data. It converts to nothing.
    Other,
}

impl<'a> Quantity<'a> {
    /// A quantity as an expression writes it.
    pub fn new(number: Number, unit: &'a str) -> Self {
        Self { number, unit, origin: Origin::Written }
    }

    /// The system and the code of its unit, if it has those.
    pub fn coding(&self) -> Option<(&'static str, &'a str)> {
        let code = CalendarUnit::named(self.unit).map_or(self.unit, |unit| unit.ucum());
        (self.origin != Origin::Other).then_some((UCUM, code))
    }

    pub(super) fn negated(self) -> Self {
        Self { number: self.number.negated(), ..self }
    }

    /// The calendar unit that its unit is, or equals.
    pub(super) fn calendar_unit(&self) -> Option<CalendarUnit> {
        use CalendarUnit::*;
        let equals = |unit: &CalendarUnit| match self.origin {
            Origin::Written => unit.ucum() == self.unit && *unit > Month,
            Origin::Coded => unit.ucum() == self.unit,
            Origin::Other => false,
        };
        CalendarUnit::named(self.unit)
            .or_else(|| [Year, Month, Week, Day, Hour, Minute, Second, Millisecond].into_iter().find(equals))
    }

    /// Its unit, with a calendar year or month as UCUM's mean one.
    fn definite_unit(&self) -> Option<Unit> {
        Unit::parse(self.coding()?.1)
    }

    /// Both units, if one converts to the other.
    fn units(&self, other: &Self) -> Option<(Unit, Unit)> {
        let varies = |own: &Self| CalendarUnit::named(own.unit).is_some_and(|unit| unit <= CalendarUnit::Month);
        if !varies(self) && !varies(other) {
            return self.definite_units(other);
        }
        // A year is 12 months or 365 days, and a month is 30 days.
        let (own, other) = (self.calendar_unit()?, other.calendar_unit()?);
        let length = |unit| match unit {
            CalendarUnit::Year if own.max(other) == CalendarUnit::Month => Unit::parse("360.d"),
            CalendarUnit::Year => Unit::parse("365.d"),
            CalendarUnit::Month => Unit::parse("30.d"),
            _ => Unit::parse(unit.ucum()),
        };
        length(own).zip(length(other))
    }

    fn definite_units(&self, other: &Self) -> Option<(Unit, Unit)> {
        self.definite_unit().zip(other.definite_unit()).filter(|(own, other)| own.dimensions == other.dimensions)
    }

    pub(in crate::fhirpath) fn compare(self, other: Self) -> Option<Ordering> {
        if self.unit == other.unit {
            return Some(self.number.cmp(&other.number));
        }
        let (own_unit, other_unit) = self.units(&other)?;
        Some(own_unit.cross(self.number, &other_unit)?.cmp(&other_unit.cross(other.number, &own_unit)?))
    }

    pub(in crate::fhirpath) fn in_unit_of(self, other: Self) -> Option<Self> {
        if self.unit == other.unit {
            return Some(self);
        }
        let (own, to) = self.units(&other)?;
        Some(Self { number: own.convert(self.number, &to)?, ..other })
    }

    /// What `toQuantity(unit)` gives. Being asked for, it also converts between calendar years and UCUM's.
    pub(super) fn converted(self, unit: &'a str) -> Option<Self> {
        let to = Self::new(self.number, unit);
        self.in_unit_of(to).or_else(|| {
            let (own, unit) = self.definite_units(&to)?;
            Some(Self { number: own.convert(self.number, &unit)?, ..to })
        })
    }

    /// Both numbers in the larger of their units, as `~` compares them.
    pub(super) fn in_coarser_unit(self, other: Self) -> Option<(Number, Number)> {
        if self.unit == other.unit {
            return Some((self.number, other.number));
        }
        let (own_unit, other_unit) = self.units(&other).or_else(|| self.definite_units(&other))?;
        Some(match own_unit.is_smaller_than(&other_unit) {
            true => (own_unit.convert(self.number, &other_unit)?, other.number),
            false => (self.number, other_unit.convert(other.number, &own_unit)?),
        })
    }

    /// The sum, in the smaller of their units.
    pub(in crate::fhirpath) fn add(self, other: Self) -> Option<Self> {
        let mut finer = self;
        if self.unit != other.unit {
            // Two temperatures on different scales have no sum.
            let (own, others) = self.units(&other).filter(|(own, other)| own.offset == other.offset)?;
            finer = if others.is_smaller_than(&own) { other } else { self };
        }
        Some(Self { number: self.in_unit_of(finer)?.number.checked_add(other.in_unit_of(finer)?.number)?, ..finer })
    }

    /// Something that equal quantities share. One with no dimension shares it with the number that it equals.
    pub(in crate::fhirpath) fn fingerprint(self) -> Option<(i128, i64)> {
        let base = Unit::factor(1.into());
        match self.definite_unit() {
            // The lengths of calendar units depend on what they are compared with.
            Some(unit) if Some(unit.dimensions) == Unit::parse("s").map(|time| time.dimensions) => None,
            Some(unit) => Some(unit.convert(self.number, &base)?.normalized().parts()),
            None => Some(self.number.normalized().parts()),
        }
    }
}

impl fmt::Display for Quantity<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let quote = if CalendarUnit::named(self.unit).is_some() { "" } else { "'" };
        write!(f, "{} {quote}{}{quote}", self.number, self.unit)
    }
}

impl<'a> Value<'a> {
    /// A computed quantity, or a number with the unit 1.
    pub(in crate::fhirpath) fn quantity(&self) -> Option<Quantity<'a>> {
        if let Self::Quantity(quantity) = self { Some(*quantity) } else { Some(Quantity::new(self.number()?, "1")) }
    }
}

impl<'a> Machine<'a, '_> {
    /// Reads FHIR's Quantity, if it has a value.
    pub(in crate::fhirpath) fn read_quantity(&mut self, item: Item<'a>) -> Result<'a, Option<Quantity<'a>>> {
        let members = item.node.pick(["value", "comparator", "system", "code", "unit"]);
        let [Some(value), comparator, system, code, unit] = members.map_err(|error| item.fault(error))? else {
            return Ok(None);
        };
        if comparator.is_some() {
            return Err(Fault::new(
                "this Quantity has a comparator, so its value is only a bound; test `comparator` first",
            ));
        }
        let number = number_in(value).map_err(|error| Fault::in_json(item.owner, value, error))?;
        let mut text = |node: Option<_>| node.map(|node| self.text_in(item.owner, node)).transpose();
        let (unit, origin) = match (text(system)?, text(code)?) {
            (None | Some(UCUM), Some(code)) => (code, Origin::Coded),
            (Some(system), Some(code)) => (self.keep(format!("{system}|{code}"))?, Origin::Other),
            (_, None) => text(unit)?.map_or(("1", Origin::Coded), |unit| (unit, Origin::Other)),
        };
        Ok(Some(Quantity { number, unit, origin }))
    }

    /// A quantity with the unit of a product or a quotient, if that has one.
    pub(super) fn unit_of_product(
        &mut self,
        left: Quantity<'a>,
        divides: bool,
        right: Quantity<'a>,
    ) -> Result<'a, Option<Quantity<'a>>> {
        let (own, other) = match (left.unit, right.unit) {
            (_, "1") => return Ok(Some(left)),
            ("1", _) if !divides => return Ok(Some(right)),
            (own, other) if divides && own == other => return Ok(Some(Quantity::new(left.number, "1"))),
            _ => match left.coding().zip(right.coding()) {
                Some((own, other)) => (own.1, other.1),
                None => return Ok(None),
            },
        };
        let operator = if divides { '/' } else { '.' };
        let unit = match other.contains(['.', '/']) {
            true => format!("{own}{operator}({other})"),
            false => format!("{own}{operator}{other}"),
        };
        Ok(Some(Quantity::new(left.number, self.keep(unit)?)))
    }
}

/// Whether it is a Quantity with a value and no comparator.
pub(in crate::fhirpath) fn is_exact_quantity(schema: &Schema, item: &Item<'_>) -> bool {
    item.ty.system(schema) == Some(System::Quantity)
        && matches!(item.node.pick(["value", "comparator"]), Ok([Some(_), None]))
}

#[cold]
pub(in crate::fhirpath) fn unlike_units<'a>() -> Fault<'a> {
    Fault::new("the units of these quantities do not convert to one another")
}
