//! From the text of a path to its steps, by way of FHIRPath's syntax tree.

use super::{Argument, Logic, MOST_STEPS, SortKey, Step, Test};
use crate::fhirpath::{Direction, LIST, Literal, Operator, Span, parse_path};
use crate::syntax::tree::{Expr, Operation, Term};

/// Reads a path such as `name.where(use = 'official').given[0]`.
pub fn parse(text: &str) -> Result<Vec<Step>, String> {
    let mut reading = Reading { text, steps: 0 };
    let expr = parse_path(text).map_err(|error| match error.is_past_limit && error.span != Span::default() {
        true => too_long(),
        false => reading.problem(error.span, &error.message),
    })?;
    match reading.path(&expr, &expr.operations)? {
        steps if steps.is_empty() => Err(reading.problem(expr.span, "expected a name")),
        steps => Ok(steps),
    }
}

type Operations<'e> = &'e [(Operation, Span)];

struct Reading<'t> {
    text: &'t str,
    steps: usize,
}

fn too_long() -> String {
    format!("a path can have at most {MOST_STEPS} steps")
}

impl Reading<'_> {
    /// The steps of the term of `expr` and these of its operations.
    fn path(&mut self, expr: &Expr, operations: Operations<'_>) -> Result<Vec<Step>, String> {
        if !matches!(expr.term, Term::Implicit | Term::This) {
            return Err(self.problem(expr.term_span, "expected a name, and not a value,"));
        }
        let mut steps = Vec::new();
        for (operation, span) in operations {
            match (steps.last(), operation) {
                (Some(Step::Name(source)), Operation::Call(name, arguments)) if Step::starts_subquery(source, name) => {
                    let Some(search @ Argument::Variable(_)) = arguments.first().and_then(|only| argument(&only.expr))
                    else {
                        return Err(self.problem(*span, "only `select` has subqueries; expected a name"));
                    };
                    self.steps += 2;
                    steps.extend([Step::Name(name.clone()), Step::Subquery(search)]);
                }
                _ => steps.push(self.step(operation, *span)?),
            }
        }
        Ok(steps)
    }

    fn step(&mut self, operation: &Operation, span: Span) -> Result<Step, String> {
        self.steps += 1;
        match operation {
            _ if self.steps > MOST_STEPS => Err(too_long()),
            Operation::Member(name) => Ok(Step::Name(name.clone())),
            Operation::Index(index) => match argument(index).as_ref().and_then(Argument::text).map(str::parse) {
                Some(Ok(index)) => Ok(Step::Index(index)),
                _ => Err(self.problem(index.span, "expected an index")),
            },
            Operation::Call(name, _) if name == LIST => Err(self.problem(span, "expected a name")),
            Operation::Call(name, arguments) => {
                let (function, usage) = Step::function(name)?;
                let arguments: Vec<_> = arguments.iter().map(|given| (&given.expr, given.direction)).collect();
                self.call(function, &arguments)?.ok_or_else(|| {
                    format!("{}, as in `{usage}`", self.problem(span, &format!("`{function}` has the wrong arguments")))
                })
            }
            _ => Err(self.problem(span, "expected `.`, `[` or the end of the path")),
        }
    }

    /// The call, if these are the arguments that the function takes.
    fn call(&mut self, function: &str, arguments: &[(&Expr, Option<Direction>)]) -> Result<Option<Step>, String> {
        Ok(match (function, arguments) {
            ("where", [(condition, _)]) => {
                let mut tests = Vec::new();
                let logic = self.condition(condition, &condition.operations, &mut tests)?;
                Some(Step::Where(tests, logic))
            }
            ("sort", keys) => {
                let keys = keys.iter().map(|(key, direction)| {
                    let (operations, is_descending) = match &key.operations[..] {
                        [path @ .., (Operation::Minus, _)] => (path, true),
                        path => (path, *direction == Some(Direction::Descending)),
                    };
                    Ok(SortKey { path: self.path(key, operations)?, is_descending })
                });
                Some(Step::Sort(keys.collect::<Result<_, String>>()?))
            }
            ("coalesce", [_, ..]) => {
                let paths = arguments.iter().map(|(path, _)| self.path(path, &path.operations));
                Some(Step::Coalesce(paths.collect::<Result<_, _>>()?))
            }
            ("ofType", [(name, _)]) => name.as_type_name().map(|(_, name)| Step::OfType(name.to_owned())),
            (_, []) => Step::without_argument(function),
            (_, [(value, _)]) => Step::with_argument(function).zip(argument(value)).map(|(call, value)| call(value)),
            _ => None,
        })
    }

    fn condition(&mut self, expr: &Expr, operations: Operations<'_>, tests: &mut Vec<Test>) -> Result<Logic, String> {
        use Operator::*;
        let (path, comparison) = match operations {
            _ if operations.len() > 2 * MOST_STEPS || tests.len() > MOST_STEPS => return Err(too_long()),
            [left @ .., (Operation::Binary(joint @ (And | Or), right), _)] => {
                let parts = vec![self.condition(expr, left, tests)?, self.condition(right, &right.operations, tests)?];
                return Ok(if *joint == And { Logic::All(parts) } else { Logic::Any(parts) });
            }
            [left @ .., (Operation::Call(name, arguments), _)] if name == "not" && arguments.len() + left.len() > 0 => {
                let inner = match (left, &arguments[..]) {
                    ([], [inner]) => self.condition(&inner.expr, &inner.expr.operations, tests)?,
                    (_, []) => self.condition(expr, left, tests)?,
                    _ => return Err(self.problem(expr.span, "expected `not(condition)`")),
                };
                return Ok(Logic::Not(inner.into()));
            }
            [path @ .., (Operation::Binary(operator, right), span)] => {
                if !matches!(operator, Equal | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual | In) {
                    return Err(self.problem(*span, "expected `=`, `!=`, `<`, `<=`, `>`, `>=`, `in`, `and` or `or`"));
                }
                let value = argument(right).ok_or_else(|| {
                    let problem =
                        self.problem(right.span, "expected text in quotes, a number, or a list as in `[1, 2]`");
                    format!("{problem}; to compare two paths, use `fhirpath(…)`")
                })?;
                (path, Some((*operator, value)))
            }
            path => (path, None),
        };
        tests.push(Test { path: self.path(expr, path)?, comparison });
        Ok(Logic::Test(tests.len() - 1))
    }

    fn problem(&self, span: Span, message: &str) -> String {
        let before = self.text.get(..span.start as usize).unwrap_or_default();
        format!("{message} at character {}", before.chars().count() + 1)
    }
}

fn argument(expr: &Expr) -> Option<Argument> {
    Some(match (&expr.term, &expr.operations[..]) {
        (Term::Literal(Literal::String(text)), []) => Argument::Literal(text.to_string()),
        (Term::Literal(Literal::Boolean(flag)), []) => Argument::Literal(flag.to_string()),
        (Term::Variable(number), []) => Argument::Variable(number.parse().ok()?),
        (Term::Implicit, [(Operation::Call(name, items), _)]) if name == LIST => {
            let single = |item: &Expr| argument(item).filter(|item| !matches!(item, Argument::List(_)));
            Argument::List(items.iter().map(|item| single(&item.expr)).collect::<Option<_>>()?)
        }
        _ => return None,
    })
}
