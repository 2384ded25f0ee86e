//! Checking a function's arguments, and lowering the call to steps.

use super::{Count, Lowering, MAX_WORK, Scope, Shape, Typed, did_you_mean};
use crate::fhirpath::functions::{ANY, BOOLEAN, ORDERED, Parameter};
use crate::fhirpath::{Direction, Function, Literal, Operator, Plan, SortKey, Source, Step, System};
use crate::syntax::error::{ExpressionError, Result, Span};
use crate::syntax::tree::{Argument, Expr, Operation};

/// A plan keeps each regular expression that it compiles, so it may have only about 250.
const PATTERN_WORK: usize = MAX_WORK / 256;

impl Lowering {
    pub(super) fn call(
        &mut self,
        input: &mut Typed,
        name: &str,
        arguments: &[Argument],
        span: Span,
        scope: Scope<'_>,
    ) -> Result<()> {
        let function = function(name, arguments.len(), span)?;
        let signature = function.signature();
        if signature.input != ANY {
            self.require(input, signature.input, span, &format!("`{name}()` applies to"))?;
        }
        if function.needs_order() {
            self.require_order(&input.shape, span)?;
        }
        match (function, arguments) {
            (Function::Sort, _) => return self.sort(input, arguments, span, scope),
            (Function::Repeat | Function::RepeatAll, [only]) => {
                return self.repeat(input, function, &only.expr, span, scope);
            }
            (_, [only]) if matches!(signature.parameters, [Parameter::TypeName]) => {
                return self.typed_call(input, function, &only.expr, span);
            }
            _ => {}
        }
        let item = input.shape.item(Count::One);
        let (mut plans, mut shapes) = (Vec::new(), Vec::new());
        for (Argument { expr, .. }, parameter) in arguments.iter().zip(signature.parameters.iter().cycle()) {
            let has_total = scope.has_total || function == Function::Aggregate;
            let argument = match parameter {
                Parameter::Each => self.expr(expr, Scope { this: &item, has_index: true, has_total })?,
                Parameter::Whole => self.expr(expr, Scope { this: &input.shape, ..scope })?,
                Parameter::Value(_) | Parameter::TypeName => self.expr(expr, scope)?,
            };
            match parameter {
                Parameter::Value(kinds) => self.require(&argument, *kinds, expr.span, &format!("`{name}()` takes"))?,
                _ if function == Function::Iif && plans.is_empty() => {
                    self.require(&argument, BOOLEAN, expr.span, "the condition of `iif()` is")?;
                }
                _ => {}
            }
            plans.push(argument.plan);
            shapes.push(argument.shape);
        }
        match (function, plans.first()) {
            (Function::DefineVariable, Some(name)) => {
                self.define(name, shapes.get(1).unwrap_or(&input.shape).clone(), arguments[0].expr.span)?;
            }
            (Function::Matches | Function::MatchesFull | Function::ReplaceMatches, Some(pattern)) => {
                self.spend(PATTERN_WORK, span)?;
                if let Some(Literal::String(pattern)) = pattern.as_literal() {
                    self.patterns.push((pattern.clone(), arguments[0].expr.span));
                }
            }
            (Function::Extension, _) => self.member(input, "extension", span)?,
            _ => {}
        }
        input.shape = self.result(function, &input.shape, &shapes, span)?;
        lower(input, function, plans, span);
        Ok(())
    }

    /// A function whose one argument names a type.
    fn typed_call(&mut self, input: &mut Typed, function: Function, argument: &Expr, span: Span) -> Result<()> {
        let (test, name) = self.type_test(argument)?;
        match function {
            Function::Is => {
                input.shape = Shape::system(System::Boolean, Count::Optional);
                input.push(Step::Is(test), span);
            }
            Function::GetReferenceKey => {
                if self.settings.schema.resource_name(name).is_none() {
                    return Err(ExpressionError::new(argument.span, format!("`{name}` is not a resource type")));
                }
                input.shape = self.result(function, &input.shape, &[], span)?;
                input.push_call(function, vec![Plan::new(Source::Literal(Literal::String(name.into())))], span);
            }
            _ => {
                if function == Function::As && !self.settings.casts_filter {
                    input.shape = input.shape.item(Count::Optional);
                    input.push_call(Function::As, Vec::new(), span);
                }
                input.shape = self.narrow(&input.shape, test, name, argument.span)?;
                input.push(Step::OfType(test), span);
            }
        }
        Ok(())
    }

    fn sort(&mut self, input: &mut Typed, arguments: &[Argument], span: Span, scope: Scope<'_>) -> Result<()> {
        let item = input.shape.item(Count::One);
        let mut keys = Vec::new();
        for Argument { expr, direction } in arguments {
            // A minus turns the order round, even of a key that is no number.
            let (operations, direction) = match (expr.operations.as_slice(), direction) {
                ([key @ .., (Operation::Minus, _)], None) => (key, Direction::Negated),
                (key, direction) => (key, direction.unwrap_or(Direction::Ascending)),
            };
            let key = self.operations(expr, operations, Scope { this: &item, has_index: false, ..scope })?;
            self.require(&key, ORDERED, expr.span, "a key of `sort()` is")?;
            keys.push(SortKey { plan: key.plan, direction });
        }
        if keys.is_empty() {
            self.require(input, ORDERED, span, "`sort()` with no key applies to")?;
            keys.push(SortKey { plan: Plan::new(Source::This), direction: Direction::Ascending });
        }
        input.shape.is_unordered = false;
        input.push(Step::Sort(keys), span);
        Ok(())
    }

    /// The projection runs on its own results too, so its types are gathered until no new one comes.
    fn repeat(
        &mut self,
        input: &mut Typed,
        function: Function,
        projection: &Expr,
        span: Span,
        scope: Scope<'_>,
    ) -> Result<()> {
        let is_strict = std::mem::replace(&mut self.settings.is_strict, false);
        let mut this = input.shape.item(Count::One);
        loop {
            let found = self.expr(projection, Scope { this: &this, has_index: false, ..scope })?;
            self.spend(0, span)?;
            let (known, wider) = (this.candidates.as_ref().map(Vec::len), this.union(&found.shape, Count::One));
            this = wider;
            if this.candidates.as_ref().map(Vec::len) == known {
                break;
            }
        }
        self.settings.is_strict = is_strict;
        let found = self.expr(projection, Scope { this: &this, has_index: false, ..scope })?;
        input.shape = found.shape.with_count(Count::Many);
        input.push_call(function, vec![found.plan], span);
        Ok(())
    }
}

/// The function `name`, if it takes this many arguments.
fn function(name: &str, given: usize, span: Span) -> Result<Function> {
    let function = Function::named(name).ok_or_else(|| {
        let hint = did_you_mean(name, "", Function::ALL.iter().map(|function| function.name()));
        ExpressionError::new(span, format!("there is no function `{name}`{hint}"))
    })?;
    let signature = function.signature();
    let (least, most) = (signature.required, signature.parameters.len());
    if given >= least && (given <= most || function.is_variadic()) {
        return Ok(function);
    }
    let takes = match (least, most) {
        _ if function.is_variadic() => "at least 1 argument".to_owned(),
        (0, 0) => "no arguments".to_owned(),
        (1, 1) => "1 argument".to_owned(),
        _ if least == most => format!("{most} arguments"),
        _ => format!("{least} or {most} arguments"),
    };
    Err(ExpressionError::new(span, format!("`{name}()` takes {takes}, not {given}")))
}

/// Adds the steps of a call. The functions that `select` shares have steps of their own.
fn lower(input: &mut Typed, function: Function, mut arguments: Vec<Plan>, span: Span) {
    let mut only = || arguments.pop().unwrap_or_else(|| Plan::new(Source::Empty));
    let step = match function {
        Function::Where => Step::Where(only()),
        Function::Extension => Step::WithUrl(only()),
        Function::Join => Step::Join(only()),
        Function::Union => Step::Binary(Operator::Union, only()),
        Function::Exists | Function::Empty => {
            input.plan.steps.extend(arguments.pop().map(|criteria| (Step::Where(criteria), span)));
            if function == Function::Exists {
                Step::Exists
            } else {
                input.push(Step::Exists, span);
                Step::Not
            }
        }
        Function::First => Step::Pick(0),
        Function::Last => Step::Last,
        Function::Count => Step::Count,
        Function::Not => Step::Not,
        Function::Distinct => Step::Distinct,
        Function::Min => Step::Min,
        Function::Max => Step::Max,
        Function::Sum => Step::Sum,
        Function::Coalesce => Step::Coalesce(arguments),
        _ => return input.push_call(function, arguments, span),
    };
    input.push(step, span);
}
