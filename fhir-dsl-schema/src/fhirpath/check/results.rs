//! What each function gives, for the input and the arguments that it has.

use super::{Count, Lowering, Shape};
use crate::Targets;
use crate::fhirpath::functions::{Gives, Kinds, TEXT};
use crate::fhirpath::{Function, System, Type};
use crate::syntax::error::{Result, Span};

impl Lowering {
    pub(super) fn result(&self, function: Function, input: &Shape, arguments: &[Shape], span: Span) -> Result<Shape> {
        Ok(match function.signature().gives {
            Gives::One(system) => Shape { is_count: function == Function::Count, ..Shape::system(system, Count::One) },
            Gives::Maybe(system) => Shape::system(system, Count::Optional),
            Gives::Many(system) => Shape::system(system, Count::Many),
            Gives::Subset => input.clone().subset(),
            Gives::Item => input.item(Count::Optional),
            Gives::Special => self.special_result(function, input, arguments, span)?,
        })
    }

    fn special_result(&self, function: Function, input: &Shape, arguments: &[Shape], span: Span) -> Result<Shape> {
        use Function as F;
        use System::{Decimal, Integer, Long, Quantity};
        let as_many = input.count.max(Count::Optional);
        let amount = |number| {
            move |system| match system {
                Quantity => Some(Quantity),
                _ => matches!(system, Integer | Long | Decimal).then_some(number),
            }
        };
        Ok(match (function, arguments) {
            (F::Not, _) => {
                Shape::system(System::Boolean, if self.is_certain(input) { Count::One } else { Count::Optional })
            }
            (F::Select, [projection]) => Shape {
                is_unordered: input.is_unordered || projection.is_unordered,
                ..projection.clone().with_count(input.count.max(projection.count))
            },
            (F::Union | F::Combine, [other, ..]) => input.union(other, Count::Many),
            (F::Iif, [_, only]) => only.clone().subset(),
            (F::Iif, [_, first, others @ ..]) | (F::Coalesce, [first, others @ ..]) => {
                others.iter().fold(first.clone(), |either, other| either.union(other, either.count.max(other.count)))
            }
            (F::Trace | F::DefineVariable | F::Extension, _) => input.clone(),
            (F::Children | F::Descendants, _) => Shape { is_unordered: true, ..Shape::any(Count::Many) },
            (F::Type, _) => Shape::system(System::TypeInfo, as_many),
            (F::GetResourceKey | F::GetReferenceKey, _) => Shape::system(System::String, as_many),
            (F::Resolve, _) => self.targets(input, span)?.with_count(as_many),
            (F::GetValue, _) => self.computed(input, |system| (system != Quantity).then_some(system)),
            (F::Abs | F::Sum, _) => self.computed(input, |system| amount(system)(system)),
            (F::Ceiling | F::Floor | F::Truncate, _) => self.computed(input, amount(Integer)),
            (F::Round | F::Avg, _) => self.computed(input, amount(Decimal)),
            (F::LowBoundary | F::HighBoundary, _) => self.computed(input, |system| match system {
                System::Date | System::DateTime | System::Time => Some(system),
                _ => amount(Decimal)(system),
            }),
            _ => Shape::any(Count::Many),
        })
    }

    /// The resources that `resolve()` can find from `input`.
    fn targets(&self, input: &Shape, span: Span) -> Result<Shape> {
        let schema = self.settings.schema;
        let Some(candidates) = &input.candidates else { return Ok(Shape::of(Type::Resource, Count::Many)) };
        let is_reference = |ty: Type| matches!(ty.name(schema), "Reference" | "CodeableReference");
        let kinds = input.kinds(schema);
        if kinds != Kinds::NONE && !kinds.meets(TEXT) && !candidates.iter().any(|candidate| is_reference(candidate.ty))
        {
            self.refuse(span, || {
                format!("`resolve()` applies to a reference, but this is {}", input.describe(schema))
            })?;
        }
        let links =
            candidates.iter().filter(|link| is_reference(link.ty) || link.ty.system(schema) == Some(System::String));
        let targets = links.fold(Targets::None, |all, link| match link.origin {
            Some((_, ty)) if is_reference(link.ty) => all.union(&ty.targets),
            _ => Targets::Any,
        });
        Ok(match targets {
            Targets::Only(names) => {
                Shape::among(names.iter().filter_map(|name| Type::named(schema, name)), Count::Many)
            }
            _ => Shape::of(Type::Resource, Count::Many),
        })
    }
}
