//! Follows a search parameter's paths through a resource, to the values that it indexes.

use fhir_dsl_schema::{Param, ParamKind, Step};

use super::links::{Link, declared_type};
use super::subject::{Subject, Value, is_primitive};
use crate::testing::database::Database;
use crate::testing::json::Json;
use crate::testing::refusal::{Refusal, Result};

/// The one expression of the specification that computes its value.
const DECEASED: &str = "Patient.deceased.exists() and Patient.deceased != false";

/// Refuses a parameter of which `Database::values` would miss some.
pub fn check_evaluable(param: &Param) -> Result<()> {
    match param.expression.as_str() {
        _ if param.name == "phonetic" => {
            Err(Refusal::cannot_evaluate("`phonetic`, whose algorithm FHIR leaves to each server"))
        }
        DECEASED => Ok(()),
        _ if !param.opaque => param.components.iter().try_for_each(check_evaluable),
        "" => Err(Refusal::cannot_evaluate(format_args!("`{}`, which has no expression", param.name))),
        text => Err(Refusal::cannot_evaluate(format_args!("`{}`, since `{text}` is not a plain path", param.name))),
    }
}

impl Database {
    pub fn values<'a>(&self, param: &Param, subject: Subject<'a>) -> Vec<Value<'a>> {
        self.values_from(param, subject.root(), subject)
    }

    /// The values that `param`, which may be a component, reaches from `start`.
    pub fn values_from<'a>(&self, param: &Param, start: Value<'a>, subject: Subject<'a>) -> Vec<Value<'a>> {
        if param.expression == DECEASED {
            let deceased = self
                .children(start, "deceased")
                .iter()
                .any(|value| !matches!(value.json, Json::Bool(false) | Json::Null));
            let json = if deceased { &Json::Bool(true) } else { &Json::Bool(false) };
            return vec![Value { json, twin: &Json::Null, ty: "boolean", element: None }];
        }
        let mut values: Vec<_> = param.paths.iter().flat_map(|path| self.follow(&path.steps, start, subject)).collect();
        if param.kind != ParamKind::Composite {
            let half = if param.kind == ParamKind::Reference { "reference" } else { "concept" };
            for (wrapper, inner) in [("Extension", "value"), ("CodeableReference", half)] {
                if values.iter().any(|value| value.ty == wrapper) {
                    let open =
                        |value: Value<'a>| if value.ty == wrapper { self.children(value, inner) } else { vec![value] };
                    values = values.into_iter().flat_map(open).collect();
                }
            }
        }
        values.retain(|value| !value.json.is_absent());
        values
    }

    pub fn follow<'a>(&self, steps: &[Step], start: Value<'a>, subject: Subject<'a>) -> Vec<Value<'a>> {
        let mut values = vec![start];
        for step in steps {
            let children = |name: &str| values.iter().flat_map(|value| self.children(*value, name)).collect();
            match step {
                Step::Resource => values = vec![subject.root()],
                Step::Element(name) => values = children(name),
                Step::Extension(url) => {
                    values = children("extension");
                    values.retain(|extension| extension.json.text_of("url") == Some(url));
                }
                Step::Index(index) => values = values.get(*index).copied().into_iter().collect(),
                Step::OfType(name) => values.retain(|value| is_a(value.ty, name)),
                Step::Where { element, value: wanted } => values.retain(|value| {
                    self.children(*value, element).iter().any(|child| child.json.text() == Some(wanted))
                }),
                Step::ResolveIs(kind) => values.retain(|value| self.points_at(value, kind, subject)),
            }
        }
        values
    }

    /// The values of the element `name`, of whatever type if it is a choice.
    pub fn children<'a>(&self, parent: Value<'a>, name: &str) -> Vec<Value<'a>> {
        let (object, ty) = if is_primitive(parent.ty) { (parent.twin, "Element") } else { (parent.json, parent.ty) };
        let Some(def) = self.schema.type_def(ty) else { return Vec::new() };
        let mut children = Vec::new();
        for (key, _) in object.members() {
            let bare = key.strip_prefix('_').unwrap_or(key);
            let member = bare.starts_with(name).then(|| def.member(bare)).flatten();
            let Some((element, ty)) = member.filter(|(element, _)| element.name == name || bare == name) else {
                continue;
            };
            // A twin is read with its primitive, unless it stands alone.
            if bare != key && !matches!(object.get(bare), Json::Null) {
                continue;
            }
            let (items, twins) = (object.get(bare).items(), object.get(&format!("_{bare}")).items());
            for index in 0..items.len().max(twins.len()) {
                let (json, twin) = (items.get(index).unwrap_or(&Json::Null), twins.get(index).unwrap_or(&Json::Null));
                let ty = if ty.name == "Resource" { self.kind_of(json).unwrap_or(ty.name) } else { ty.name };
                children.push(Value { json, twin, ty, element: Some(element) });
            }
        }
        children
    }

    fn points_at(&self, value: &Value<'_>, kind: &str, subject: Subject<'_>) -> bool {
        let declared = declared_type(value);
        match self.link(value) {
            Some(Link::Local { kind: named, .. }) => named == kind,
            Some(Link::Contained(id)) => self.contained(subject, id).is_some_and(|target| target.kind == kind),
            Some(Link::Url { url, .. }) => {
                let unversioned = url.split_once("/_history/").map_or(url, |(url, _)| url);
                declared.or(unversioned.rsplit('/').nth(1)) == Some(kind)
            }
            // An identifier alone could be that of any type.
            None => declared.map_or(!value.json.get("identifier").is_absent(), |declared| declared == kind),
        }
    }
}

fn is_a(ty: &str, wanted: &str) -> bool {
    // R4 writes `as DateTime` for `dateTime`.
    ty.eq_ignore_ascii_case(wanted) || (wanted == "Quantity" && matches!(ty, "Age" | "Count" | "Distance" | "Duration"))
}
