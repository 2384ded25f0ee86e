//! The checker: it follows an expression through the tables, and lowers it to a plan.

mod calls;
mod members;
mod operators;
mod results;
mod shape;
mod variables;

pub use shape::{Count, Output, Shape};
pub use variables::Variable;

use super::functions::{AMOUNT, INTEGER, Kinds};
use super::{Call, Function, Literal, Operator, Plan, Source, Step, System, Type, parse};
use crate::Schema;
use crate::syntax::error::{ExpressionError, Result, Span};
use crate::syntax::tree::{Expr, Operation, Term};

/// How much work checking may take, counted in operations and the types that each is checked for.
const MAX_WORK: usize = 1 << 20;

/// The settings that an expression is checked with.
#[derive(Clone, Debug)]
pub struct Checker {
    /// The version's tables.
    pub schema: &'static Schema,
    /// What the expression starts from: `$this` and `%context`.
    pub context: Shape,
    /// `%resource`
    pub resource: Shape,
    /// Whether a name or an operand that cannot fit is refused. Otherwise it is left to give nothing, or to fail when it
    /// is evaluated.
    pub is_strict: bool,
    /// Whether `as` filters a collection, as HL7's own search parameters and invariants expect. If not, it takes one value.
    pub casts_filter: bool,
    /// The host's variables, which a plan knows by their place in this list.
    pub variables: Vec<Variable>,
    /// Whether a variable that is not in the list is added to it. Otherwise it is refused.
    pub adds_variables: bool,
}

/// An expression that has passed the checker.
#[derive(Debug)]
pub struct Checked {
    /// What to do.
    pub plan: Plan,
    /// What it gives.
    pub shape: Shape,
    /// The host's variables, with what the expression shows of each.
    pub variables: Vec<Variable>,
    /// The regular expressions that it spells out, for the caller to check, since this crate has no engine for them.
    pub patterns: Vec<(Box<str>, Span)>,
}

impl Checker {
    /// Strict checks of an expression that starts from one value of the type `context`.
    pub fn new(schema: &'static Schema, context: Type) -> Self {
        let resource = if context.is_resource(schema) { context } else { Type::Resource };
        Self {
            schema,
            context: Shape::of(context, Count::One),
            resource: Shape::of(resource, Count::One),
            is_strict: true,
            casts_filter: false,
            variables: Vec::new(),
            adds_variables: false,
        }
    }

    /// Parses and checks `text`.
    pub fn check(self, text: &str) -> Result<Checked> {
        self.check_expr(&parse(text)?)
    }

    /// Checks an expression that is parsed already.
    pub fn check_expr(self, expr: &Expr) -> Result<Checked> {
        let context = self.context.clone();
        let mut lowering = Lowering { settings: self, locals: Vec::new(), patterns: Vec::new(), work: 0 };
        let Typed { plan, shape } =
            lowering.expr(expr, Scope { this: &context, has_index: false, has_total: false })?;
        Ok(Checked { plan, shape, variables: lowering.settings.variables, patterns: lowering.patterns })
    }
}

/// One run of the checker.
struct Lowering {
    settings: Checker,
    /// What `defineVariable` has put in scope. A name that is computed is `None`.
    locals: Vec<(Option<Box<str>>, Shape)>,
    patterns: Vec<(Box<str>, Span)>,
    work: usize,
}

/// What the `$` names mean at one place in an expression.
#[derive(Clone, Copy)]
struct Scope<'s> {
    this: &'s Shape,
    has_index: bool,
    has_total: bool,
}

/// A plan, and what it gives so far.
struct Typed {
    plan: Plan,
    shape: Shape,
}

impl Typed {
    fn push(&mut self, step: Step, span: Span) {
        self.plan.steps.push((step, span));
    }

    fn push_call(&mut self, function: Function, arguments: Vec<Plan>, span: Span) {
        self.push(Step::Call(Call { function, arguments, prepared: std::sync::OnceLock::new() }), span);
    }
}

impl Lowering {
    fn expr(&mut self, expr: &Expr, scope: Scope<'_>) -> Result<Typed> {
        self.operations(expr, &expr.operations, scope)
    }

    /// Checks the term of `expr`, and these of its operations.
    fn operations(&mut self, expr: &Expr, operations: &[(Operation, Span)], scope: Scope<'_>) -> Result<Typed> {
        let outer_locals = self.locals.len();
        let mut typed = self.term(&expr.term, expr.term_span, scope)?;
        for (at, (operation, span)) in operations.iter().enumerate() {
            self.spend(typed.shape.candidates.as_ref().map_or(0, Vec::len), *span)?;
            match operation {
                Operation::Member(name) if at == 0 && expr.term == Term::Implicit => {
                    self.first_name(&mut typed, name, *span)?;
                }
                Operation::Member(name) => self.member(&mut typed, name, *span)?,
                Operation::Call(name, arguments) => self.call(&mut typed, name, arguments, *span, scope)?,
                Operation::Index(index) => self.index(&mut typed, index, *span, scope)?,
                Operation::Binary(operator, right) => {
                    self.locals.truncate(outer_locals);
                    let operand = self.expr(right, scope)?;
                    if matches!(operator, Operator::Equal | Operator::NotEqual) {
                        self.check_code(&typed.shape, &operand, right.span)?;
                    }
                    self.binary(&mut typed, *operator, operand, *span)?;
                }
                Operation::Minus | Operation::Plus => {
                    self.require(&typed, AMOUNT, *span, "a sign applies to")?;
                    typed.shape = self.computed(&typed.shape, Some);
                    typed.push(Step::Negate, *span);
                    if *operation == Operation::Plus {
                        typed.push(Step::Negate, *span);
                    }
                }
            }
        }
        self.locals.truncate(outer_locals);
        Ok(typed)
    }

    fn term(&mut self, term: &Term, span: Span, scope: Scope<'_>) -> Result<Typed> {
        let (source, shape) = match term {
            Term::Implicit | Term::This => (Source::This, scope.this.clone()),
            Term::Empty => (Source::Empty, Shape::among([], Count::Optional)),
            Term::Literal(literal) => (Source::Literal(literal.clone()), Shape::system(system_of(literal), Count::One)),
            Term::Variable(name) => self.variable(name, span)?,
            Term::Index if scope.has_index => (Source::Index, Shape::system(System::Integer, Count::One)),
            Term::Total if scope.has_total => (Source::Total, Shape::any(Count::Many)),
            Term::Index => {
                return Err(ExpressionError::new(
                    span,
                    "`$index` has a value only inside `where`, `select` and the like",
                ));
            }
            Term::Total => return Err(ExpressionError::new(span, "`$total` has a value only inside `aggregate`")),
        };
        Ok(Typed { plan: Plan::new(source), shape })
    }

    fn index(&mut self, typed: &mut Typed, index: &Expr, span: Span, scope: Scope<'_>) -> Result<()> {
        let position = self.expr(index, scope)?;
        self.require(&position, INTEGER, index.span, "an index is")?;
        self.require_order(&typed.shape, span)?;
        match position.plan.as_literal() {
            Some(Literal::Integer(position)) => typed.push(Step::Pick(position.unsigned_abs() as usize), span),
            _ => typed.push(Step::Index(position.plan), span),
        }
        typed.shape = typed.shape.item(Count::Optional);
        Ok(())
    }

    fn spend(&mut self, types: usize, span: Span) -> Result<()> {
        self.work += 1 + types;
        if self.work > MAX_WORK {
            return Err(ExpressionError::past_limit(span, "this expression is too complex to check".to_owned()));
        }
        Ok(())
    }

    /// Refuses what cannot fit, if the checks are strict.
    fn refuse(&self, span: Span, message: impl FnOnce() -> String) -> Result<()> {
        if self.settings.is_strict { Err(ExpressionError::new(span, message())) } else { Ok(()) }
    }

    /// Refuses values that can never be of the kinds that are `wanted`. The message starts with `what`.
    fn require(&mut self, typed: &Typed, wanted: Kinds, span: Span, what: &str) -> Result<()> {
        let schema = self.settings.schema;
        self.note_use(&typed.plan, wanted);
        let found = typed.shape.kinds(schema);
        if found == Kinds::NONE || found.meets(wanted) {
            return Ok(());
        }
        self.refuse(span, || {
            let names: Vec<&str> = wanted.systems().map(System::name).collect();
            format!("{what} {}, but this is {}", names.join(" or "), typed.shape.describe(schema))
        })
    }

    fn require_order(&self, shape: &Shape, span: Span) -> Result<()> {
        if !shape.is_unordered {
            return Ok(());
        }
        self.refuse(span, || "`children()` and `descendants()` give their values in no set order; `sort()` them".into())
    }

    /// At most one value that is computed from a value of `input`, with the type that `rule` gives for that one's.
    fn computed(&self, input: &Shape, rule: impl Fn(System) -> Option<System>) -> Shape {
        match input.candidates {
            None => Shape::any(Count::Optional),
            Some(_) => {
                let systems = input.kinds(self.settings.schema).systems();
                Shape::among(systems.filter_map(rule).map(Type::System), Count::Optional)
            }
        }
    }
}

fn system_of(literal: &Literal) -> System {
    match literal {
        Literal::Boolean(_) => System::Boolean,
        Literal::String(_) => System::String,
        Literal::Integer(_) => System::Integer,
        Literal::Long(_) => System::Long,
        Literal::Decimal(_) => System::Decimal,
        Literal::Date(_) => System::Date,
        Literal::DateTime(_) => System::DateTime,
        Literal::Time(_) => System::Time,
        Literal::Quantity(..) => System::Quantity,
    }
}

/// The end of a message about the unknown name `typed`. It is empty if no name is near.
fn did_you_mean<'n>(typed: &str, prefix: &str, names: impl IntoIterator<Item = &'n str>) -> String {
    crate::suggest::nearest(typed, names).map(|name| format!("; did you mean `{prefix}{name}`?")).unwrap_or_default()
}
