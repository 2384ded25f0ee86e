//! What the names that start with `%` or `$` stand for, and the members of values that were computed.

use fhir_dsl_schema::fhirpath::{Plan, Source, Type, TypeTest};
use fhir_dsl_schema::rules::Moment;

use crate::fhirpath::evaluator::Scope;
use crate::fhirpath::fault::Result;
use crate::fhirpath::{Fault, Item, Machine, Value};

/// The part of an evaluation's surroundings that every host has.
#[derive(Default)]
pub struct Environment<'a> {
    /// `%resource`. With none, it is the value that the evaluation starts from.
    pub resource: Option<Item<'a>>,
    /// `%rootResource`, the one that contains `%resource`. With none, it is `%resource` itself.
    pub root_resource: Option<Item<'a>>,
    /// Whether `join()` makes empty text of nothing, as SQL on FHIR has it.
    pub is_view: bool,
    /// The place of `%context` on the stack.
    context: usize,
    /// What `defineVariable` has put in scope.
    pub(in crate::fhirpath) locals: Vec<(&'a str, Vec<Value<'a>>)>,
    /// The time stands still once it has been asked for.
    pub(super) now: Option<Moment>,
}

impl Environment<'_> {
    #[inline]
    pub(in crate::fhirpath) fn start_at(&mut self, context: usize) {
        self.context = context;
        self.end_scope(0);
    }

    /// Forgets all but the first `count` locals.
    #[inline(always)]
    pub(in crate::fhirpath) fn end_scope(&mut self, count: usize) {
        if self.locals.len() > count {
            self.locals.truncate(count);
        }
    }
}

impl<'a> Machine<'a, '_> {
    pub(in crate::fhirpath) fn push_environment(&mut self, source: &Source, scope: &Scope) -> Result<'a, ()> {
        let Environment { resource, root_resource, context, ref locals, .. } = self.environment;
        let or_context = |item: Option<Item<'a>>| item.map_or(self.stack[context], Value::Item);
        match source {
            Source::Index => self.stack.push(Value::count(scope.index)),
            Source::Total => self.stack.extend_from_within(scope.total.clone()),
            Source::Resource => self.stack.push(or_context(resource)),
            Source::RootResource => self.stack.push(or_context(root_resource.or(resource))),
            Source::Local(name) => match locals.iter().find(|local| local.0 == &**name) {
                Some((_, values)) => self.stack.extend_from_slice(values),
                None => return Err(Fault::new(format!("there is no variable `%{name}`"))),
            },
            _ => self.stack.push(or_context(None)),
        }
        Ok(())
    }

    /// Evaluates a whole expression on the one value at `base`, in the resource that the host says holds it.
    pub(in crate::fhirpath) fn within(&mut self, plan: &'a Plan, base: usize, scope: &Scope) -> Result<'a, ()> {
        let start = if let Value::Item(item) = self.stack[base] { Some(item) } else { None };
        let root = start.and_then(|item| self.host.resource(item.owner));
        let resource = start.filter(|item| item.ty.is_resource(self.schema)).or(root);
        (self.environment.resource, self.environment.root_resource, self.environment.context) = (resource, root, base);
        self.flat_map(base, |this, at| this.run(plan, &scope.on(at, base)))
    }

    pub(super) fn define_variable(
        &mut self,
        name: &'a Plan,
        value: Option<&'a Plan>,
        base: usize,
        scope: &Scope,
    ) -> Result<'a, ()> {
        let name = self.text_argument(name, scope)?.ok_or_else(|| Fault::new("a variable needs a name"))?;
        let end = self.stack.len();
        match value {
            Some(value) => self.run(value, &scope.on_all(base..end))?,
            None => self.stack.extend_from_within(base..),
        }
        let locals = &mut self.environment.locals;
        if locals.iter().any(|local| local.0 == name) {
            return Err(Fault::new("this variable is defined already"));
        }
        locals.push((name, self.stack.split_off(end)));
        let (count, held) = (locals.len(), locals.iter().map(|local| local.1.len()).sum::<usize>());
        if held > crate::fhirpath::MAX_VALUES {
            return Err(Fault::past_limit(format_args!("{} values in variables", crate::fhirpath::MAX_VALUES)));
        }
        self.spend(count)
    }

    pub(in crate::fhirpath) fn is(&mut self, test: TypeTest, base: usize) -> Result<'a, ()> {
        let value = self.single(base..self.stack.len())?;
        self.give_boolean(base, value.map(|value| test.includes(value.ty(), self.schema)))
    }

    pub(in crate::fhirpath) fn push_computed_member(&mut self, name: &str, value: Value<'a>) -> Result<'a, ()> {
        let namespace = |ty| if matches!(ty, Type::System(_)) { "System" } else { "FHIR" };
        let member = match (value, name) {
            (Value::Quantity(quantity), "value") => Value::Decimal(quantity.number),
            (Value::Quantity(quantity), "unit" | "code") => Value::String(quantity.unit),
            (Value::TypeInfo(ty), "namespace") => Value::String(namespace(ty)),
            // A nested element has no type of its own name.
            (Value::TypeInfo(ty), "name") => Value::String(match ty.name(self.schema) {
                nested if nested.contains('.') => ty.base(self.schema).unwrap_or(nested),
                name => name,
            }),
            (Value::TypeInfo(ty), "baseType") => Value::String(match ty.base(self.schema) {
                Some(base) => self.keep(format!("FHIR.{base}"))?,
                None => "System.Any",
            }),
            _ => return Ok(()),
        };
        self.stack.push(member);
        Ok(())
    }
}
