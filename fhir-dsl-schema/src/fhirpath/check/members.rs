//! Checking the names of elements and of types.

use super::shape::Candidate;
use super::{Count, Lowering, Shape, Typed, did_you_mean};
use crate::fhirpath::{Member, Step, System, Type, TypeTest};
use crate::rules::listed;
use crate::syntax::error::{ExpressionError, Result, Span};
use crate::syntax::tree::Expr;
use crate::{Primitive, TypeDef};

impl Lowering {
    /// The name that an expression starts with. It may be the type of `$this`, as in `Patient.name`.
    pub(super) fn first_name(&mut self, typed: &mut Typed, name: &str, span: Span) -> Result<()> {
        match TypeTest::named(self.settings.schema, None, name).filter(|_| name.starts_with(char::is_uppercase)) {
            Some(test) => {
                typed.shape = self.narrow(&typed.shape, test, name, span)?;
                typed.push(Step::OfType(test), span);
                Ok(())
            }
            None => self.member(typed, name, span),
        }
    }

    pub(super) fn member(&mut self, typed: &mut Typed, name: &str, span: Span) -> Result<()> {
        let schema = self.settings.schema;
        let (mut shape, mut expected) = (Shape::any(Count::Many), None);
        if let Some(owners) = self.owners(&typed.shape) {
            self.spend(owners.len(), span)?;
            let (mut found, mut count) = (Vec::new(), typed.shape.count.max(Count::Optional));
            for &owner in &owners {
                if owner == Type::System(System::TypeInfo) && matches!(name, "namespace" | "name" | "baseType") {
                    found.push(Candidate { ty: Type::System(System::String), origin: None });
                } else if let Some(ty) = quantity_part(owner, name) {
                    found.push(Candidate { ty: Type::System(ty), origin: None });
                } else if let Some(element) = owner.definition(schema).and_then(|owner| owner.element(name)) {
                    expected.get_or_insert(owner);
                    count = if element.repeats { Count::Many } else { count };
                    found.extend(element.types.iter().map(|ty| Candidate { ty: ty.id, origin: Some((element, ty)) }));
                }
            }
            if found.is_empty() && !owners.is_empty() {
                self.refuse(span, || self.no_such_element(&typed.shape, &owners, name))?;
            } else {
                shape = Shape::of_candidates(found, count);
            }
        }
        typed.shape = Shape { is_unordered: typed.shape.is_unordered, ..shape };
        typed.push(Step::Member(Member::new(schema, expected, name)), span);
        Ok(())
    }

    /// The types whose elements a name is looked for in, with any resource spelled out.
    fn owners(&self, shape: &Shape) -> Option<Vec<Type>> {
        let schema = self.settings.schema;
        let mut owners: Vec<Type> = shape.types()?.collect();
        if owners.contains(&Type::Resource) {
            // That reads every resource's table, which only strict checks have a use for.
            self.settings.is_strict.then_some(())?;
            owners.extend(schema.resource_names().filter_map(|name| Type::named(schema, name)));
        }
        Some(owners)
    }

    fn no_such_element(&self, shape: &Shape, owners: &[Type], name: &str) -> String {
        let schema = self.settings.schema;
        let definitions: Vec<&TypeDef> = owners.iter().filter_map(|owner| owner.definition(schema)).collect();
        let names = definitions.iter().flat_map(|owner| &owner.elements).map(|element| element.name);
        let mut hint = match definitions.iter().find_map(|owner| owner.member(name)) {
            Some((choice, ty)) => format!("; a choice is written `{}.ofType({})`", choice.name, ty.name),
            None => did_you_mean(name, "", names.clone()),
        };
        if hint.is_empty() && crate::fhirpath::Function::named(name).is_some() {
            hint = format!("; did you mean the function `{name}()`?");
        } else if hint.is_empty() && matches!(owners, [Type::Complex(_)]) {
            hint = format!("; its elements are {}", listed(names));
        }
        match shape.describe(schema).strip_prefix("one of ") {
            Some(several) => format!("none of {several} has an element `{name}`{hint}"),
            None => format!("{} has no element `{name}`{hint}", shape.describe(schema)),
        }
    }

    /// The type that an argument names.
    pub(super) fn type_test<'e>(&self, expr: &'e Expr) -> Result<(TypeTest, &'e str)> {
        let schema = self.settings.schema;
        let no_name = || ExpressionError::new(expr.span, "expected the name of a type, such as `Quantity`");
        let (namespace, name) = expr.as_type_name().ok_or_else(no_name)?;
        let test = TypeTest::named(schema, namespace, name).ok_or_else(|| {
            let primitives = Primitive::ALL.iter().map(|primitive| primitive.name());
            let names = primitives.chain(schema.type_names().filter(|name| !name.contains('.')));
            let message = match namespace {
                None | Some("FHIR" | "System") => {
                    format!("{} has no type `{name}`{}", schema.version(), did_you_mean(name, "", names))
                }
                Some(_) => "the namespace of a type is `FHIR` or `System`".to_owned(),
            };
            ExpressionError::new(expr.span, message)
        })?;
        Ok((test, name))
    }

    /// What is left of `shape` when only the type `test` is kept.
    pub(super) fn narrow(&self, shape: &Shape, test: TypeTest, name: &str, span: Span) -> Result<Shape> {
        let schema = self.settings.schema;
        let count = shape.count.max(Count::Optional);
        let narrowed = match (&shape.candidates, test) {
            (Some(candidates), _) => {
                let kept = candidates.iter().filter_map(|candidate| match test {
                    _ if test.keeps(candidate.ty, schema) => Some(*candidate),
                    _ if candidate.ty != Type::Resource => None,
                    TypeTest::Concrete(ty) => ty.is_resource(schema).then_some(Candidate { ty, origin: None }),
                    _ => (test == TypeTest::Abstract("DomainResource")).then_some(*candidate),
                });
                let mut kept = Shape::of_candidates(kept, count);
                if kept.types().is_some_and(|mut types| types.next().is_none()) && !candidates.is_empty() {
                    self.refuse(span, || format!("this is {}, and never {name}", shape.describe(schema)))?;
                }
                // An Age is read as the Quantity that was asked for.
                if let TypeTest::Concrete(ty @ Type::Complex(_)) = test
                    && kept.types().is_some_and(|mut types| types.any(|kept| kept != ty))
                {
                    kept = Shape::of(ty, count);
                }
                kept
            }
            (None, TypeTest::Concrete(ty)) if !matches!(ty, Type::System(_)) => Shape::of(ty, count),
            (None, _) => Shape::any(count),
        };
        Ok(Shape { is_unordered: shape.is_unordered, ..narrowed })
    }
}

/// The type of `value` and `unit` in a quantity that was computed.
fn quantity_part(owner: Type, name: &str) -> Option<System> {
    match (owner, name) {
        (Type::System(System::Quantity), "value") => Some(System::Decimal),
        (Type::System(System::Quantity), "unit" | "code") => Some(System::String),
        _ => None,
    }
}
