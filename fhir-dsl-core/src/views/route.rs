//! A column's path as the names of JSON members. Most columns only go down through elements, and are read
//! faster by their names than by the evaluator.

use fhir_dsl_schema::Schema;
use fhir_dsl_schema::fhirpath::{Function, Literal, Member, Operator, Plan, Source, Step, System, Type};

/// The way from a value of one type to a column's values.
pub(crate) struct Route {
    /// There is at least one.
    pub hops: Vec<Hop>,
    /// The type of the values that it ends at.
    pub ty: Type,
    /// It ends with `first()`.
    pub takes_first: bool,
    /// It ends at a Reference, whose key is wanted if its text starts with this: `Patient/`.
    pub key_prefix: Option<String>,
}

/// One member of an object.
pub(crate) struct Hop {
    /// `valueQuantity`
    pub name: String,
    /// `value`, if it is one type of a choice.
    pub choice: Option<&'static str>,
    pub repeats: bool,
    /// How many items of a list are wanted.
    pub most: usize,
    /// A member and the text that it must have, if the object is to be read.
    pub only_if: Option<(&'static str, Box<str>)>,
}

impl Route {
    /// That of a plan which starts from a value of the type `start`, if it has one.
    pub fn of(plan: &Plan, start: Type, schema: &'static Schema) -> Option<Self> {
        let mut route = Self { hops: Vec::new(), ty: start, takes_first: false, key_prefix: None };
        let (mut steps, mut only_if) = (plan.steps.iter().map(|(step, _)| step).peekable(), None);
        while let Some(step) = steps.next() {
            // The elements of a primitive lie in another member, and a resource's type is not known.
            let owner = Some(route.ty).filter(|ty| matches!(ty, Type::Complex(_))).and_then(|ty| ty.definition(schema));
            let name = match step {
                _ if route.key_prefix.is_some() => return None,
                Step::Member(Member { name, .. }) => name,
                Step::Call(call) if call.function == Function::GetResourceKey && owner?.is_resource => "id",
                _ if only_if.is_some() || route.hops.is_empty() => return None,
                Step::Call(call) if call.function == Function::GetReferenceKey && owner?.name == "Reference" => {
                    let Literal::String(target) = call.arguments.first()?.as_literal()? else { return None };
                    route.key_prefix = Some(format!("{target}/"));
                    continue;
                }
                Step::Pick(0) if steps.peek().is_none() => {
                    route.takes_first = true;
                    continue;
                }
                Step::Pick(0) => {
                    let (last, earlier) = route.hops.split_last_mut()?;
                    last.most = earlier.iter().all(|hop| !hop.repeats || hop.most == 1).then_some(1)?;
                    continue;
                }
                Step::Where(Plan { source: Source::This, steps }) => {
                    let [(Step::Member(member), _), (Step::Binary(Operator::Equal, right), _)] = &steps[..] else {
                        return None;
                    };
                    let (element, Literal::String(text)) = (owner?.element(&member.name)?, right.as_literal()?) else {
                        return None;
                    };
                    let is_text =
                        matches!(&element.types[..], [only] if only.id.system(schema) == Some(System::String));
                    (is_text && element.choice.is_none() && !element.repeats).then_some(())?;
                    only_if = Some((element.name, text.clone()));
                    continue;
                }
                _ => return None,
            };
            let element = owner?.element(name)?;
            let ty = match steps.next_if(|_| element.choice.is_some()) {
                Some(Step::OfType(test)) => {
                    let mut kept = element.types.iter().filter(|ty| test.keeps(ty.id, schema));
                    kept.next().filter(|_| kept.next().is_none())?
                }
                _ => element.types.first().filter(|ty| element.choice.is_none() && ty.id != Type::Resource)?,
            };
            let (name, choice) = (element.json_name(ty), element.choice.map(|_| element.name));
            route.hops.push(Hop { name, choice, repeats: element.repeats, most: usize::MAX, only_if: only_if.take() });
            route.ty = ty.id;
        }
        (matches!(plan.source, Source::This) && only_if.is_none() && !route.hops.is_empty()).then_some(route)
    }
}
