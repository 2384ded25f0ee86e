//! The functions that FHIR adds, and SQL on FHIR's keys.

use std::borrow::Cow;

use fhir_dsl_schema::fhirpath::{Call, Function, Type, TypeTest};
use fhir_dsl_schema::rules::{ResourceUrl, split_canonical};

use super::html;
use crate::fhirpath::evaluator::Scope;
use crate::fhirpath::fault::Result;
use crate::fhirpath::{Fault, Item, Machine, Value};
use crate::json::Node;
use crate::validate;

impl<'a> Machine<'a, '_> {
    pub(super) fn fhir_function(&mut self, call: &'a Call, base: usize, scope: &Scope) -> Result<'a, ()> {
        let argument = call.arguments.first().map(|plan| self.text_argument(plan, scope)).transpose()?.flatten();
        let input = base..self.stack.len();
        let verdict = match call.function {
            Function::Resolve => return self.flat_map(base, Self::push_target),
            Function::GetResourceKey => return self.flat_map(base, Self::push_resource_key),
            Function::GetReferenceKey => return self.flat_map(base, |this, at| this.push_reference_key(at, argument)),
            Function::HasValue => Some(self.only_primitive(base).is_some()),
            Function::GetValue => {
                let value = self.only_primitive(base).map(|value| self.primitive(value)).transpose()?;
                return self.give(base, value.flatten());
            }
            Function::HtmlChecks => match self.only_primitive(base).map(|value| self.primitive(value)).transpose()? {
                Some(Some(Value::String(html))) => {
                    self.spend(html.len() / 4).map(|()| Some(html::is_narrative(html)))?
                }
                _ => None,
            },
            function => match self.single(input)?.zip(argument) {
                Some((value, url)) if function == Function::MemberOf => self.member_of(value, url)?,
                Some((value, url)) => Some(self.conforms_to(value, url)?),
                None => None,
            },
        };
        self.give_boolean(base, verdict)
    }

    /// The collection's only value, if that is a primitive with more than extensions.
    fn only_primitive(&self, base: usize) -> Option<Value<'a>> {
        match self.stack[base..] {
            [only @ Value::Item(item)] => (matches!(item.ty, Type::Primitive(_)) && item.has_value()).then_some(only),
            [only] => Some(only),
            _ => None,
        }
    }

    fn text_member(&mut self, owner: u32, object: Node<'a>, name: &str) -> Result<'a, Option<&'a str>> {
        let member = object.get(name).map_err(|error| Fault::in_json(owner, object, error))?;
        member.map(|member| self.text_in(owner, member)).transpose()
    }

    /// The text of a Reference, a CodeableReference or a URL.
    fn reference_in(&mut self, value: Value<'a>) -> Result<'a, Option<&'a str>> {
        match (self.primitive(value)?, value.ty().name(self.schema)) {
            (Some(Value::String(text)), _) => Ok(Some(text)),
            (Some(Value::Item(item)), "Reference") => self.text_member(item.owner, item.node, "reference"),
            (Some(Value::Item(item)), "CodeableReference") => {
                match item.node.get("reference").map_err(|error| item.fault(error))? {
                    Some(reference) => self.text_member(item.owner, reference, "reference"),
                    None => Ok(None),
                }
            }
            _ => Ok(None),
        }
    }

    fn push_target(&mut self, at: usize) -> Result<'a, ()> {
        let value = self.stack[at];
        if let Some(reference) = self.reference_in(value)? {
            self.spend_on_text(256 + reference.len())?;
            let target = self.host.resolve(reference, if let Value::Item(item) = value { Some(item) } else { None })?;
            self.stack.extend(target.map(Value::Item));
        }
        Ok(())
    }

    /// A resource's key is its id.
    fn push_resource_key(&mut self, at: usize) -> Result<'a, ()> {
        if let Value::Item(item) = self.stack[at]
            && item.ty.is_resource(self.schema)
        {
            let id = self.text_member(item.owner, item.node, "id")?;
            self.stack.extend(id.map(Value::String));
        }
        Ok(())
    }

    fn push_reference_key(&mut self, at: usize, wanted: Option<&str>) -> Result<'a, ()> {
        if let Value::Item(item) = self.stack[at]
            && item.ty.name(self.schema) == "Reference"
            && let Some(key) = self.host.reference_key(item, wanted)
        {
            let key = key?.map(|key| if let Cow::Borrowed(key) = key { Ok(key) } else { self.keep(key.into_owned()) });
            self.stack.extend(key.transpose()?.map(Value::String));
            return Ok(());
        }
        let url = self.reference_in(self.stack[at])?.and_then(ResourceUrl::parse);
        let url = url.filter(|url| wanted.is_none_or(|wanted| wanted == url.resource_type));
        self.stack.extend(url.map(|url| Value::String(url.id)));
        Ok(())
    }

    fn member_of(&mut self, value: Value<'a>, value_set: &str) -> Result<'a, Option<bool>> {
        let (item, codings) = match (self.primitive(value)?, value.ty().name(self.schema)) {
            (None, _) => return Ok(None),
            (Some(Value::String(code)), _) => return self.host.member_of(value_set, None, code),
            (Some(Value::Item(item)), "CodeableConcept") => {
                let list = item
                    .node
                    .get("coding")
                    .and_then(|list| list.map_or(Ok(Vec::new()), |list| list.items()?.collect()));
                (item, list.map_err(|error| item.fault(error))?)
            }
            (Some(Value::Item(item)), name) if name == "Coding" || item.ty.system(self.schema).is_some() => {
                (item, vec![item.node])
            }
            _ => return Err(self.wrong_type("a code, a Coding or a CodeableConcept", &value)),
        };
        let mut verdict = Some(false);
        for coding in codings.into_iter().filter(|coding| !coding.is_absent()) {
            self.spend(8)?;
            // A Coding with no system is of none, and not of any.
            let system = self.text_member(item.owner, coding, "system")?.unwrap_or_default();
            let Some(code) = self.text_member(item.owner, coding, "code")? else { continue };
            match self.host.member_of(value_set, Some(system), code)? {
                Some(true) => return Ok(Some(true)),
                answer => verdict = verdict.and(answer),
            }
        }
        Ok(verdict)
    }

    /// Whether it is of one of the version's own types and, if it is a resource, has the structure of one.
    fn conforms_to(&mut self, value: Value<'a>, url: &str) -> Result<'a, bool> {
        let name = split_canonical(url).0.strip_prefix("http://hl7.org/fhir/StructureDefinition/");
        let test = name.and_then(|name| TypeTest::named(self.schema, Some("FHIR"), name));
        let test = test.ok_or_else(|| Fault::new("`conformsTo()` knows only the definitions of FHIR's own types"))?;
        match value {
            _ if !test.includes(value.ty(), self.schema) => Ok(false),
            Value::Item(item @ Item { node, ty, .. }) if ty.is_resource(self.schema) => {
                self.spend(node.raw().len() / 4)?;
                Ok(validate::problems(self.schema, node).map_err(|error| item.fault(error))?.is_empty())
            }
            _ => Ok(true),
        }
    }
}
