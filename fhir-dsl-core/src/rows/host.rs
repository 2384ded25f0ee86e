//! The page as the evaluator's host: it carries out the steps that FHIRPath lacks.

use std::borrow::Cow;
use std::ops::ControlFlow;

use fhir_dsl_schema::Primitive;
use fhir_dsl_schema::fhirpath::{Plan, Type, parse_moment};
use fhir_dsl_schema::path::{Reverse, RowStep};

use super::codes::{code_in, is_among, of_system};
use super::findings::Spot;
use super::links::Links;
use super::shared::{Shared, too_many};
use crate::fhirpath::{Arena, Fault, Host, Item, Value, lies};
use crate::json::{JsonError, Kind, Node};

type Result<'p, T> = std::result::Result<T, Fault<'p>>;

/// The `owner` of each of its values is the index of an entry.
pub(super) struct PageHost<'p> {
    pub links: Links<'p>,
    pub shared: Shared<'p>,
    /// Those of the path that is being followed.
    pub steps: &'p [RowStep],
    pub texts: &'p Arena<String>,
    /// A view's variables. The first stands in for `%rowIndex`.
    #[cfg(feature = "views")]
    pub constants: &'p [fhir_dsl_schema::fhirpath::Literal],
    #[cfg(feature = "views")]
    pub row_index: usize,
}

impl<'p> Host<'p> for PageHost<'p> {
    fn step(&mut self, number: usize, stack: &mut Vec<Value<'p>>, input: usize) -> Result<'p, ()> {
        let texts = self.texts;
        let text_value =
            |text| Value::String(if let Cow::Borrowed(text) = text { text } else { texts.keep(text.into_owned()) });
        let member = |item: Item<'p>, node, ty| Value::Item(Item::new(node, Type::Primitive(ty), item.owner));
        let kept = |item, is_kept: bool| is_kept.then_some(Value::Item(item));
        match &self.steps[number] {
            RowStep::Join(join) => replace(stack, input, |item| {
                let target = self.links.join(join, Spot::of(item))?;
                Ok(target.inspect(|target| self.shared.visit(target.owner)).map(Value::Item))
            }),
            RowStep::Reverse(reverse) => self.reverse(reverse, stack, input),
            RowStep::RefTo(name) => {
                replace(stack, input, |item| Ok(kept(item, !self.links.names_other_type(item.node, name)?)))
            }
            RowStep::RefId => replace(stack, input, |item| Ok(self.links.ref_id(Spot::of(item))?.map(text_value))),
            RowStep::Identity(name) => {
                replace(stack, input, |item| Ok(item.node.get(name)?.map(|node| member(item, node, Primitive::String))))
            }
            RowStep::Code(set) => replace(stack, input, |item| {
                Ok(code_in(set, item.node)?.map(|node| member(item, node, Primitive::Code)))
            }),
            RowStep::OfSystem(system, name) => {
                let mut is_found = false;
                replace(stack, input, |item| {
                    let found = if is_found { None } else { of_system(item.node, system, name)? };
                    is_found |= found.is_some();
                    Ok(found.map(|node| member(item, node, Primitive::String)))
                })
            }
            RowStep::HasToken(tokens) => replace(stack, input, |item| Ok(kept(item, is_among(item.node, tokens)?))),
            RowStep::Among(wanted) => keep_among(wanted, stack, input),
            RowStep::DateOrder(operator, bound) => keep(stack, input, |value| match value {
                Value::Item(item) => match parse_moment(&item.node.str()?) {
                    Ok(date) => Ok(lies(date, *operator, *bound)),
                    Err(_) => Err(JsonError::new("this is no date, so it cannot be compared with one")),
                },
                other => {
                    Ok(matches!(other, Value::Date(date) | Value::DateTime(date) if lies(date, *operator, *bound)))
                }
            }),
            RowStep::AsText => stack[input..].iter_mut().try_for_each(|value| {
                *value = text_value(text_of(value)?);
                Ok(())
            }),
            RowStep::Total => {
                let count = |value| match value {
                    Value::Integer(count) => count.into(),
                    Value::Long(count) => count,
                    _ => 0,
                };
                let total = stack.drain(input..).map(count).try_fold(0_i64, i64::checked_add);
                let row = Spot::resource(self.links.entries, self.links.findings.row);
                stack.push(Value::Long(total.ok_or_else(|| Fault::in_json(row.entry, row.node, too_many()))?));
                Ok(())
            }
            RowStep::Shown => replace(stack, input, |item| {
                self.links.findings.show(Spot::of(item));
                Ok(Some(Value::Item(item)))
            }),
            RowStep::Counted => replace(stack, input, |item| self.notice_all(item).map(|()| Some(Value::Item(item)))),
        }
    }

    #[cfg(feature = "views")]
    fn variable(&mut self, number: usize, stack: &mut Vec<Value<'p>>) -> Result<'p, ()> {
        let row_index = Value::Integer(self.row_index.try_into().unwrap_or(i32::MAX));
        stack.extend(if number == 0 { Some(row_index) } else { self.constants.get(number).map(Value::of) });
        Ok(())
    }

    #[cfg(feature = "fhirpath")]
    fn reference_key(&mut self, reference: Item<'p>, wanted: Option<&str>) -> Option<Result<'p, Option<Cow<'p, str>>>> {
        let is_other = wanted.map_or(Ok(false), |wanted| self.links.names_other_type(reference.node, wanted));
        let key =
            is_other.and_then(|is_other| if is_other { Ok(None) } else { self.links.ref_id(Spot::of(reference)) });
        Some(key.map_err(|error| reference.fault(error)))
    }

    fn notice(&mut self, object: Item<'p>, reading: &str, name: &[u8], value: Node<'p>) {
        self.links.findings.notice(Spot::of(object), reading, name, value);
    }

    fn is_shared(&self, owner: u32) -> bool {
        self.shared.holds(owner)
    }

    fn recall(&mut self, plan: &Plan, start: Item<'p>, stack: &mut Vec<Value<'p>>) -> Option<Result<'p, ()>> {
        self.shared.recall(plan, start, stack)
    }

    fn remember(&mut self, plan: &Plan, start: Item<'p>, results: Result<'p, &[Value<'p>]>) -> Result<'p, ()> {
        self.shared.remember(plan, start, results)
    }

    #[cfg(feature = "fhirpath")]
    fn resource(&mut self, owner: u32) -> Option<Item<'p>> {
        let entry = self.links.entries.get(owner as usize)?;
        Some(Item::new(entry.resource, self.links.schema.resource_type(&entry.resource_type)?, owner))
    }

    #[cfg(feature = "fhirpath")]
    fn resolve(&mut self, reference: &str, from: Option<Item<'p>>) -> Result<'p, Option<Item<'p>>> {
        let from = from.map_or(Spot::resource(self.links.entries, self.links.findings.row), Spot::of);
        Ok(self.links.resolve(reference, from))
    }

    #[cfg(feature = "fhirpath")]
    fn member_of(&mut self, value_set: &str, system: Option<&str>, code: &str) -> Result<'p, Option<bool>> {
        let is_member = crate::terminology::ValueSets::new(self.links.schema).contains(value_set, system, code);
        let unknown = |_| Fault::new("in a row, `memberOf()` knows only the value sets of required bindings");
        is_member.map(Some).map_err(unknown)
    }
}

impl<'p> PageHost<'p> {
    fn reverse(&mut self, reverse: &'p Reverse, stack: &mut Vec<Value<'p>>, input: usize) -> Result<'p, ()> {
        let (entries, end) = (self.links.entries, stack.len());
        let ty = self.links.schema.resource_type(reverse.source).unwrap_or(Type::Resource);
        for at in input..end {
            let Value::Item(target) = stack[at] else { continue };
            let sources = match &reverse.subquery {
                Some(subquery) => &self.links.subquery(reverse, subquery, Spot::of(target))?,
                None => self.links.reverse(reverse, Spot::of(target)),
            };
            if self.shared.holds(target.owner) {
                self.shared.charge_values(sources.len()).map_err(|error| target.fault(error))?;
            }
            for &source in sources {
                self.shared.visit(source);
                stack.push(Value::Item(Item::new(entries[source as usize].resource, ty, source)));
            }
        }
        stack.drain(input..end);
        Ok(())
    }

    /// Notes the modifiers of a joined resource.
    fn notice_all(&mut self, item: Item<'p>) -> std::result::Result<(), JsonError> {
        let (findings, resource) = (&mut self.links.findings, self.links.entries[item.owner as usize].resource);
        if item.owner as usize == findings.row || item.node.mark() != resource.mark() {
            return Ok(());
        }
        item.node.visit(|name, value| {
            findings.notice(Spot::of(item), "", name, value);
            Ok(ControlFlow::Continue(()))
        })
    }
}

/// Replaces each value from `input` on, which is in the JSON, by one value or none.
#[inline(always)]
fn replace<'p>(
    stack: &mut Vec<Value<'p>>,
    input: usize,
    mut make: impl FnMut(Item<'p>) -> std::result::Result<Option<Value<'p>>, JsonError>,
) -> Result<'p, ()> {
    filter_map(stack, input, |value| if let Value::Item(item) = value { make(item) } else { Ok(None) })
}

/// Keeps the values from `input` on that pass `test`.
#[inline(always)]
fn keep<'p>(
    stack: &mut Vec<Value<'p>>,
    input: usize,
    test: impl Fn(Value<'p>) -> std::result::Result<bool, JsonError>,
) -> Result<'p, ()> {
    filter_map(stack, input, |value| Ok(test(value)?.then_some(value)))
}

#[inline(always)]
fn filter_map<'p>(
    stack: &mut Vec<Value<'p>>,
    input: usize,
    mut make: impl FnMut(Value<'p>) -> std::result::Result<Option<Value<'p>>, JsonError>,
) -> Result<'p, ()> {
    let mut end = input;
    for at in input..stack.len() {
        if let Some(value) = make(stack[at]).map_err(|error| stack[at].fault(error))? {
            stack[end] = value;
            end += 1;
        }
    }
    stack.truncate(end);
    Ok(())
}

/// A primitive's text, as JSON has it.
fn text_of<'p>(value: &Value<'p>) -> Result<'p, Cow<'p, str>> {
    let text = match *value {
        Value::Item(Item { node, .. }) => match node.kind() {
            Kind::Bool => Ok(node.raw().into()),
            Kind::Number => node.number().map(Cow::Borrowed),
            _ => node.str(),
        },
        computed => Ok(computed.to_text().unwrap_or_default().into()),
    };
    text.map_err(|error| value.fault(error))
}

/// Keeps the texts that are among `wanted`, which is sorted.
#[inline]
fn keep_among<'p>(wanted: &[Box<str>], stack: &mut Vec<Value<'p>>, input: usize) -> Result<'p, ()> {
    let has = |text: &str| wanted.binary_search_by(|own| (**own).cmp(text)).is_ok();
    keep(stack, input, |value| match value {
        Value::Item(item) => item.node.str().map(|text| has(&text)),
        other => Ok(matches!(other, Value::String(text) if has(text))),
    })
}

/// The host for the path of a search parameter, whose only step of this kind picks extensions by their URL.
pub(super) struct ParamHost<'s>(pub &'s [RowStep]);

impl<'p> Host<'p> for ParamHost<'_> {
    fn step(&mut self, number: usize, stack: &mut Vec<Value<'p>>, input: usize) -> Result<'p, ()> {
        match &self.0[number] {
            RowStep::Among(wanted) => keep_among(wanted, stack, input),
            _ => ().step(number, stack, input),
        }
    }
}
