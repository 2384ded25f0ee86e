//! What goes inside a path's `where(…)`: comparisons, joined by `and`, `or` and `not`.

use fhir_dsl_schema::fhirpath::Operator;
use fhir_dsl_schema::path::{Logic, MOST_STEPS};
use proc_macro2::Delimiter;

use super::paths::Operand;
use super::values;
use crate::cursor::{Cursor, Name, Place};
use crate::diagnostics::Diagnostics;

/// The longer of two symbols comes first.
const COMPARISONS: [Operator; 6] = {
    use Operator::*;
    [NotEqual, LessOrEqual, GreaterOrEqual, Equal, Less, Greater]
};

/// Each bracket nests twice in the text that the runtime reads.
const DEEPEST_BRACKETS: usize = 16;

struct Parser<'a> {
    function: &'a Name,
    /// How the function is written.
    misused: &'a str,
    tests: Vec<Operand>,
    brackets: usize,
    out: &'a mut Diagnostics,
}

/// The tests as far as they could be read, and how they combine unless there is a mistake.
pub fn parse(
    inside: &mut Cursor,
    function: &Name,
    misused: &str,
    out: &mut Diagnostics,
) -> (Vec<Operand>, Option<Logic>) {
    let mut parser = Parser { function, misused, tests: Vec::new(), brackets: 0, out };
    let logic = parser.whole(inside);
    (parser.tests, logic)
}

impl Parser<'_> {
    fn whole(&mut self, cursor: &mut Cursor) -> Option<Logic> {
        let logic = self.joined(cursor, "or")?;
        for (rust, own) in [("&&", "and"), ("||", "or")] {
            if let Some(place) = cursor.punct(rust) {
                return self.out.fail(place, format!("a condition writes `{rust}` as `{own}`"));
            }
        }
        if cursor.is_empty() {
            return Some(logic);
        }
        self.out.fail(cursor.span(), "expected `and`, `or`, or one of `=`, `!=`, `<`, `<=`, `>`, `>=` and `in`")
    }

    fn joined(&mut self, cursor: &mut Cursor, joint: &str) -> Option<Logic> {
        let mut parts = Vec::new();
        loop {
            parts.push(if joint == "or" { self.joined(cursor, "and") } else { self.part(cursor) }?);
            if cursor.keyword(joint).is_none() {
                break;
            }
        }
        match parts.len() {
            1 => parts.pop(),
            _ => Some(if joint == "or" { Logic::Any(parts) } else { Logic::All(parts) }),
        }
    }

    fn part(&mut self, cursor: &mut Cursor) -> Option<Logic> {
        let not = cursor.keyword("not");
        if let Some(mut inside) = cursor.enter(Delimiter::Parenthesis) {
            if self.brackets == DEEPEST_BRACKETS {
                return self
                    .out
                    .fail(cursor.previous(), format!("a condition can nest at most {DEEPEST_BRACKETS} deep"));
            }
            self.brackets += 1;
            let inner = self.whole(&mut inside)?;
            self.brackets -= 1;
            return Some(if not.is_some() { Logic::Not(inner.into()) } else { inner });
        } else if let Some(place) = not.map(Place::from).or_else(|| cursor.punct("!")) {
            return self.out.fail(place, "the opposite of a condition is written `not(…)`");
        } else if self.tests.len() == MOST_STEPS {
            return self.out.fail(cursor.span(), format!("a path must have fewer than {MOST_STEPS} steps"));
        }
        let test = self.tests.push_mut(Operand::parse(cursor, self.out));
        if test.path.is_broken {
            return None;
        } else if let Some(place) = cursor.punct("==") {
            return self.out.fail(place, format!("equality is one `=`, so {}", self.misused));
        }
        let symbol = COMPARISONS.into_iter().find(|operator| cursor.punct(operator.symbol()).is_some());
        let operator = symbol.or_else(|| cursor.keyword("in").map(|_| Operator::In));
        test.comparison =
            operator.map(|operator| (operator, values::value(cursor, self.function, "a value", self.out)));
        Some(Logic::Test(self.tests.len() - 1))
    }
}
