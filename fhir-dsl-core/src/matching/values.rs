//! Follows a search parameter's paths through a resource, to the values that it indexes.

use std::sync::LazyLock;

use fhir_dsl_schema::{ElementType, Param, ParamKind, Step};

use super::try_iter::{any, filtered, flat_mapped};
use super::{Context, MatchError, Record, Result, Value, is_primitive};
use crate::json::{Document, JsonError, Kind};
use crate::model::primitive_extension;

/// The one expression of the specification that computes its value.
const DECEASED: &str = "Patient.deceased.exists() and Patient.deceased != false";

static BOOLEANS: LazyLock<[Result<Document<'static>, JsonError>; 2]> =
    LazyLock::new(|| ["false", "true"].map(|text| Document::parse(text, 1)));

/// Refuses a parameter of whose values some would be missed.
pub fn check_evaluable(param: &Param) -> Result<()> {
    match param.expression.as_str() {
        _ if param.name == "phonetic" => {
            Err(MatchError::cannot_evaluate("`phonetic`, whose algorithm FHIR leaves to each server"))
        }
        DECEASED => Ok(()),
        _ if !param.opaque => param.components.iter().try_for_each(check_evaluable),
        "" => Err(MatchError::cannot_evaluate(format_args!("`{}`, which has no expression", param.name))),
        text => Err(MatchError::cannot_evaluate(format_args!("`{}`, since `{text}` is not a plain path", param.name))),
    }
}

impl Context<'_> {
    pub(super) fn values<'r>(self, param: &Param, record: Record<'r>) -> Result<Vec<Value<'r>>> {
        self.values_from(param, record.root(), record)
    }

    /// The values that `param`, which may be a component, reaches from `start`.
    pub(super) fn values_from<'r>(self, param: &Param, start: Value<'r>, record: Record<'r>) -> Result<Vec<Value<'r>>> {
        if param.expression == DECEASED {
            let is_true = |value: &Value<'_>| value.node.kind() != Kind::Null && value.node.raw() != "false";
            let deceased = self.children(start, "deceased")?.iter().any(is_true);
            let node = BOOLEANS[usize::from(deceased)].as_ref().map_err(Clone::clone)?.root();
            return Ok(vec![Value { node, extension: node.null(), ty: "boolean", element: None }]);
        }
        let mut values = flat_mapped(&param.paths, |path| self.follow(&path.steps, start, record))?;
        let half = if param.kind == ParamKind::Reference { "reference" } else { "concept" };
        for (wrapper, inner) in [("Extension", "value"), ("CodeableReference", half)] {
            if param.kind != ParamKind::Composite && values.iter().any(|value| value.ty == wrapper) {
                let open = |one: Value<'r>| if one.ty == wrapper { self.children(one, inner) } else { Ok(vec![one]) };
                values = flat_mapped(values, open)?;
            }
        }
        values.retain(|value| !value.node.is_absent());
        Ok(values)
    }

    /// The values that a plain path reaches from `start`, which is in `record`.
    pub fn follow<'r>(self, steps: &[Step], start: Value<'r>, record: Record<'r>) -> Result<Vec<Value<'r>>> {
        steps.iter().try_fold(vec![start], |values, step| match step {
            Step::Resource => Ok(vec![record.root()]),
            Step::Element(name) => flat_mapped(values, |value| self.children(value, name)),
            Step::Extension(url) => {
                filtered(flat_mapped(values, |value| self.children(value, "extension"))?, |it| it.node.has("url", url))
            }
            Step::Index(index) => Ok(values.get(*index).copied().into_iter().collect()),
            Step::OfType(name) => filtered(values, |value| Ok(is_a(value.ty, name))),
            Step::Where { element, value: wanted } => filtered(values, |value| {
                let is_wanted = |child: Value<'_>| Ok(child.node.primitive_text()?.as_deref() == Some(wanted));
                any(self.children(*value, element)?, is_wanted)
            }),
            Step::ResolveIs(kind) => filtered(values, |value| self.points_at(value, kind, record)),
        })
    }

    /// The values of the element `name`, of whatever type if it is a choice.
    fn children<'r>(self, parent: Value<'r>, name: &str) -> Result<Vec<Value<'r>>> {
        let (object, ty) =
            if is_primitive(parent.ty) { (parent.extension, "Element") } else { (parent.node, parent.ty) };
        let Some(def) = self.schema.type_def(ty).filter(|_| object.kind() == Kind::Object) else {
            return Ok(Vec::new());
        };
        let mut members: Vec<(_, &ElementType, _)> = Vec::new();
        for member in object.members()? {
            let (key, node) = member?;
            let own_name = primitive_extension::owner(&key).unwrap_or(&key);
            if own_name.starts_with(name)
                && let Some((element, ty, is_extension)) = primitive_extension::element_of(def, &key)
                && (element.name == name || own_name == name)
            {
                let (_, _, pair) = match members.iter().position(|(_, other, _)| std::ptr::eq(*other, ty)) {
                    Some(at) => &mut members[at],
                    None => members.push_mut((element, ty, [None; 2])),
                };
                if pair[usize::from(is_extension)].replace(node).is_some() {
                    return Err(JsonError::given_twice(&key).into());
                }
            }
        }
        let (mut children, null) = (Vec::new(), object.null());
        for (element, ty, [values, extensions]) in members {
            for pair in primitive_extension::pairs(values.unwrap_or(null).list()?, extensions.unwrap_or(null).list()?) {
                let [node, extension] = pair.map(|node| node.unwrap_or(null));
                let ty = if ty.name == "Resource" { self.type_of(node)?.unwrap_or(ty.name) } else { ty.name };
                children.push(Value { node, extension, ty, element: Some(element) });
            }
        }
        Ok(children)
    }
}

fn is_a(ty: &str, wanted: &str) -> bool {
    // R4 writes `as DateTime` for `dateTime`.
    ty.eq_ignore_ascii_case(wanted) || (wanted == "Quantity" && matches!(ty, "Age" | "Count" | "Distance" | "Duration"))
}
