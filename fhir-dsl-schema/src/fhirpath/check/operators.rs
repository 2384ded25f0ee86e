//! Checking the operands of binary operators.

use super::{Count, Lowering, Shape, Typed};
use crate::fhirpath::functions::{AMOUNT, BOOLEAN, DATED, Kinds, NUMBER, ORDERED, TEXT};
use crate::fhirpath::{Literal, Operator, Step, System, Type};
use crate::rules::listed;
use crate::suggest;
use crate::syntax::error::{Result, Span};

impl Lowering {
    pub(super) fn binary(&mut self, left: &mut Typed, operator: Operator, right: Typed, span: Span) -> Result<()> {
        use Operator::*;
        let boolean =
            |is_certain| Shape::system(System::Boolean, if is_certain { Count::One } else { Count::Optional });
        left.shape = match operator {
            And | Or | Xor | Implies => boolean(self.is_certain(&left.shape) && self.is_certain(&right.shape)),
            Union => left.shape.union(&right.shape, Count::Many),
            Concatenate => {
                self.require(left, TEXT, span, "`&` joins")?;
                self.require(&right, TEXT, span, "`&` joins")?;
                Shape::system(System::String, Count::One)
            }
            Add | Subtract | Multiply | Divide | Div | Mod => {
                self.arithmetic(&left.shape, operator, &right.shape, span)?
            }
            _ => {
                self.compared(left, operator, &right, span)?;
                boolean(match operator {
                    Equivalent | NotEquivalent => true,
                    In => self.is_certain(&left.shape),
                    Contains => self.is_certain(&right.shape),
                    _ => self.is_certain(&left.shape) && self.is_certain(&right.shape),
                })
            }
        };
        left.push(Step::Binary(operator, right.plan), span);
        Ok(())
    }

    /// Whether it is always one value, of a type whose comparisons always have an answer.
    pub(super) fn is_certain(&self, shape: &Shape) -> bool {
        shape.count == Count::One
            && shape.types().is_some_and(|mut types| types.all(|ty| matches!(ty, Type::System(_))))
            && shape.kinds(self.settings.schema).is_within(BOOLEAN | TEXT | NUMBER)
    }

    fn compared(&mut self, left: &Typed, operator: Operator, right: &Typed, span: Span) -> Result<()> {
        use Operator::*;
        let schema = self.settings.schema;
        let (left_kinds, right_kinds) = (left.shape.kinds(schema), right.shape.kinds(schema));
        for (variable, other) in [(left, right_kinds), (right, left_kinds)] {
            self.note_use(&variable.plan, if other != Kinds::NONE && other.is_within(NUMBER) { NUMBER } else { other });
        }
        if left_kinds == Kinds::NONE || right_kinds == Kinds::NONE {
            return Ok(());
        }
        let orders = matches!(operator, Less | LessOrEqual | Greater | GreaterOrEqual);
        let systems =
            left_kinds.systems().map(|system| Kinds::of(&[system])).filter(|own| !orders || own.meets(ORDERED));
        let partners = systems.map(|own| [AMOUNT, DATED].into_iter().find(|family| family.meets(own)).unwrap_or(own));
        let share_an_object = || match (left.shape.types(), right.shape.types().map(Vec::from_iter)) {
            (Some(mut own), Some(others)) => {
                own.any(|own| others.iter().any(|other| own == *other || [own, *other].contains(&Type::Resource)))
            }
            _ => true,
        };
        if !partners.into_iter().any(|partners| partners.meets(right_kinds)) && (orders || !share_an_object()) {
            self.refuse(span, || {
                let hint = match (left_kinds | right_kinds).is_within(DATED | TEXT) {
                    true => "; a date is written like @2024-05-06",
                    false => "",
                };
                let (left, right) = (left.shape.describe(schema), right.shape.describe(schema));
                format!("`{}` cannot compare {left} with {right}{hint}", operator.symbol())
            })?;
        }
        Ok(())
    }

    /// Refuses a literal that the required binding of a code rules out.
    pub(super) fn check_code(&self, code: &Shape, literal: &Typed, span: Span) -> Result<()> {
        if let (Some([only]), Some(Literal::String(text))) = (code.candidates.as_deref(), literal.plan.as_literal())
            && only.ty == Type::Primitive(crate::Primitive::Code)
            && let Some(set) = only.origin.and_then(|(element, _)| self.settings.schema.value_set(element.binding?))
            && !set.contains(text)
        {
            return self.refuse(span, || {
                let codes = set.codes.iter().map(|code| code.code);
                match suggest::nearest(text, codes.clone()) {
                    Some(nearest) => format!("'{text}' is no code of {}; did you mean '{nearest}'?", set.rust_name),
                    None => format!("'{text}' is no code of {}; its codes are {}", set.rust_name, listed(codes)),
                }
            });
        }
        Ok(())
    }

    fn arithmetic(&self, left: &Shape, operator: Operator, right: &Shape, span: Span) -> Result<Shape> {
        let schema = self.settings.schema;
        let (left_kinds, right_kinds) = (left.kinds(schema), right.kinds(schema));
        let pairs = left_kinds.systems().flat_map(|left| right_kinds.systems().map(move |right| (left, right)));
        let results: Vec<System> = pairs.filter_map(|(left, right)| result_of(left, operator, right)).collect();
        if results.is_empty() && left_kinds != Kinds::NONE && right_kinds != Kinds::NONE {
            self.refuse(span, || {
                let hint = match left_kinds.is_within(DATED) && right_kinds.is_within(NUMBER) {
                    true => "; give the number a unit, as in `7 days`",
                    false => "",
                };
                let (left, right) = (left.describe(schema), right.describe(schema));
                format!("`{}` does not apply to {left} and {right}{hint}", operator.symbol())
            })?;
        }
        Ok(Shape::among(results.into_iter().map(Type::System), Count::Optional))
    }
}

/// The type that arithmetic gives.
fn result_of(left: System, operator: Operator, right: System) -> Option<System> {
    use Operator::{Add, Div, Divide, Mod, Subtract};
    use System::*;
    Some(match (left, operator, right) {
        (String, Add, String) => String,
        (Date | DateTime | Time, Add | Subtract, Quantity) => left,
        _ if !Kinds::of(&[left, right]).is_within(AMOUNT) => return None,
        (Quantity, Div | Mod, _) | (_, Div | Mod, Quantity) => return None,
        (Quantity, ..) | (.., Quantity) => Quantity,
        (_, Divide, _) | (Decimal, ..) | (.., Decimal) => Decimal,
        (Long, ..) | (.., Long) => Long,
        _ => Integer,
    })
}
