//! FHIRPath Patch.

use fhir_dsl_core::fhirpath::{Arena, Value};
use fhir_dsl_core::json::Document;
use fhir_dsl_core::matching::{Descent, Record, RecordExpression, locate};
use fhir_dsl_core::model::primitive_extension;
use fhir_dsl_schema::fhirpath::Type;
use fhir_dsl_schema::{Element, Primitive};

use super::limits::{check_depth, check_length};
use crate::database::Database;
use crate::error::{HttpError, Result};
use crate::json::Json;

/// From the resource down: each JSON member's name, and the position among its values.
type Address = Vec<(String, usize)>;

/// A value, and its primitive extension.
type Item = (Json, Json);

pub fn apply(db: &Database, kind: &'static str, resource: &mut Json, patch: &Json) -> Result<()> {
    let operations = patch.get("parameter").items();
    check_length(operations)?;
    for (index, operation) in operations.iter().enumerate() {
        let edit = PatchOperation { db, kind, operation };
        edit.apply(resource).map_err(|error| error.within(format_args!("operation {index}")))?;
    }
    Ok(())
}

struct PatchOperation<'a> {
    db: &'a Database,
    kind: &'static str,
    operation: &'a Json,
}

/// A value that a path reached.
struct Found {
    address: Address,
    ty: &'static str,
    element: Option<&'static Element>,
}

impl PatchOperation<'_> {
    fn apply(&self, resource: &mut Json) -> Result<()> {
        let (name, path) = (self.text("type")?, self.text("path")?);
        let expression = RecordExpression::for_patch(self.db.schema, self.kind, path)?;
        match name {
            "add" => {
                let parent = self.find(resource, &expression)?.ok_or_else(|| not_one(path, 0))?;
                let element = self.element(parent.ty, self.text("name")?)?;
                let (key, item) = self.item(element, self.part("value")?)?;
                let object = object_at(resource, &parent.address, is_primitive(parent.ty))?;
                add(object, element, &key, item)?;
            }
            "insert" | "move" => self.reorder(resource, name, path, expression)?,
            "delete" | "replace" => {
                let Some(Found { mut address, element, .. }) = self.find(resource, &expression)? else {
                    return if name == "delete" { Ok(()) } else { Err(not_one(path, 0)) };
                };
                let (Some((key, index)), Some(element)) = (address.pop(), element) else {
                    return Err(HttpError::unprocessable("the path must name an element, not the resource"));
                };
                let object = object_at(resource, &address, false)?;
                let new = (name == "replace").then(|| self.item(element, self.part("value")?)).transpose()?;
                match new {
                    Some((same, item)) if same == key => {
                        edit_list(object, &key, element.repeats, |items| items[index] = item)
                    }
                    other => {
                        edit_list(object, &key, element.repeats, |items| _ = items.remove(index));
                        other
                            .into_iter()
                            .for_each(|(key, item)| edit_list(object, &key, false, |items| items.push(item)));
                    }
                }
                prune(resource, address)?;
            }
            _ => return Err(HttpError::invalid("`type` must be add, insert, delete, replace or move")),
        }
        check_depth(resource.depth())
    }

    fn reorder(&self, resource: &mut Json, name: &str, path: &str, expression: RecordExpression) -> Result<()> {
        let not_a_list = || HttpError::unprocessable(format!("`{path}` is not a list"));
        let (parent, list) = &expression.split_last_member().ok_or_else(not_a_list)?;
        let parent = self.find(resource, parent)?.ok_or_else(|| not_one(path, 0))?;
        let element = Some(self.element(parent.ty, list)?).filter(|element| element.repeats).ok_or_else(not_a_list)?;
        let object = object_at(resource, &parent.address, is_primitive(parent.ty))?;
        let length = length_of(object, list);
        let position = |part: &str, limit: usize| {
            let index = self.text(part)?.parse().ok().filter(|index| *index < limit);
            index.ok_or_else(|| HttpError::unprocessable(format!("`{part}` is outside a list of {length}")))
        };
        if name == "insert" {
            let (index, (_, item)) = (position("index", length + 1)?, self.item(element, self.part("value")?)?);
            edit_list(object, list, true, |items| items.insert(index, item));
        } else {
            let (source, destination) = (position("source", length)?, position("destination", length)?);
            edit_list(object, list, true, |items| {
                let item = items.remove(source);
                items.insert(destination, item);
            });
        }
        Ok(())
    }

    fn part(&self, name: &str) -> Result<&Json> {
        let mut parts = self.operation.get("part").items().iter();
        parts
            .find(|part| part.text_of("name") == Some(name))
            .ok_or_else(|| HttpError::invalid(format!("it needs the part `{name}`")))
    }

    fn text(&self, name: &str) -> Result<&str> {
        let text = typed_value(self.part(name)?).and_then(|(_, value)| value.text());
        text.ok_or_else(|| HttpError::invalid(format!("the part `{name}` needs a primitive value")))
    }

    fn element(&self, ty: &str, name: &str) -> Result<&'static Element> {
        let def = self.db.schema.type_def(if is_primitive(ty) { "Element" } else { ty });
        let element = def.and_then(|def| def.element(name).or(def.member(name).map(|(element, _)| element)));
        element.ok_or_else(|| HttpError::unprocessable(format!("{ty} has no element `{name}`")))
    }

    /// The one element that `expression` gives, if it gives any.
    fn find(&self, resource: &Json, expression: &RecordExpression) -> Result<Option<Found>> {
        let (document, texts) = (Document::parse(resource.to_text(), usize::MAX)?, Arena::default());
        let (schema, path, root) = (self.db.schema, expression.text(), document.root());
        let computed = || HttpError::unprocessable(format!("`{path}` computes a value, and must match an element"));
        let item = match self.db.context().evaluate(expression, Record::new(self.kind, root, 0), &texts)?[..] {
            [] => return Ok(None),
            [Value::Item(item)] => item,
            [_] => return Err(computed()),
            ref values => return Err(not_one(path, values.len())),
        };
        let way = locate(schema, root, item).ok_or_else(computed)?;
        // A primitive's children are in its extension.
        let place = |(at, step): (usize, &Descent<'_>)| match step.ty {
            Type::Primitive(_) if at + 1 < way.len() => (primitive_extension::key(&step.key), step.index),
            _ => (step.key.to_string(), step.index),
        };
        let address = way.iter().enumerate().map(place).collect();
        Ok(Some(Found { address, ty: item.ty.name(schema), element: way.last().map(|step| step.element) }))
    }

    /// The JSON member's name and the item for `part`, which holds a value, a resource or further parts.
    fn item(&self, element: &'static Element, part: &Json) -> Result<(String, Item)> {
        let wrong_type =
            || HttpError::unprocessable(format!("the value does not have a type that `{}` takes", element.name));
        if let Some((suffix, value)) = typed_value(part) {
            // Text fits any primitive that is written as text: a `valueString` is a usual way to give a code.
            let is_text = |ty: &str| !matches!(ty, "boolean" | "decimal" | "integer" | "positiveInt" | "unsignedInt");
            let alike = |ty: &str| match value {
                Json::String(_) => is_primitive(ty) && is_text(ty),
                Json::Number(_) => !is_text(ty) && ty != "boolean",
                _ => false,
            };
            let ty = element
                .types
                .iter()
                .find(|ty| ty.name.eq_ignore_ascii_case(suffix) || (element.choice.is_none() && alike(ty.name)));
            return Ok((
                element.json_name(ty.ok_or_else(wrong_type)?),
                (value.clone(), part.get(&primitive_extension::key(&format!("value{suffix}"))).clone()),
            ));
        }
        let mut object = part.get("resource").clone();
        let ty = match element.types.as_slice() {
            [ty] if !is_primitive(ty.name) && (ty.name == "Resource") != object.is_absent() => ty.name,
            _ => return Err(wrong_type()),
        };
        let children = part.get("part").items();
        check_length(children)?;
        for child in children {
            let inner = self.element(ty, child.text_of("name").unwrap_or_default())?;
            let (key, item) = self.item(inner, child)?;
            add(&mut object, inner, &key, item)?;
        }
        if object.is_absent() { Err(wrong_type()) } else { Ok((element.name.to_owned(), (object, Json::Null))) }
    }
}

/// Adds a value of `element` as the member `key`. A primitive that has only extensions is a value too.
fn add(object: &mut Json, element: &Element, key: &str, item: Item) -> Result<()> {
    if !element.repeats && element.types.iter().any(|ty| length_of(object, &element.json_name(ty)) > 0) {
        return Err(HttpError::unprocessable(format!(
            "`{}` has a value, and does not repeat; replace it",
            element.name
        )));
    }
    edit_list(object, key, element.repeats, |items| items.push(item));
    Ok(())
}

/// How many values `key` has, with those that are only a primitive extension.
fn length_of(object: &Json, key: &str) -> usize {
    object.get(key).items().len().max(object.get(&primitive_extension::key(key)).items().len())
}

fn is_primitive(ty: &str) -> bool {
    Primitive::from_name(ty).is_some()
}

/// The type's suffix and the value of a part's `value[x]`.
fn typed_value(part: &Json) -> Option<(&str, &Json)> {
    part.members().iter().find_map(|(key, value)| Some((key.strip_prefix("value")?, value)))
}

fn not_one(path: &str, count: usize) -> HttpError {
    HttpError::unprocessable(format!("`{path}` must match one element, and matches {count}"))
}

/// The object that holds the children of the value at `address`: a primitive's is its extension, made if need be.
fn object_at<'a>(resource: &'a mut Json, address: &[(String, usize)], primitive: bool) -> Result<&'a mut Json> {
    let child = |json: &'a mut Json, (key, index): &(String, usize)| json.get_mut(key)?.items_mut().get_mut(*index);
    let found = match address.split_last() {
        Some(((key, index), parent)) if primitive => {
            let (parent, extension) = (object_at(resource, parent, false)?, primitive_extension::key(key));
            let repeats = [key, &extension].iter().any(|key| matches!(parent.get(key), Json::Array(_)));
            edit_list(parent, key, repeats, |items| {
                if let Some((_, extension @ Json::Null)) = items.get_mut(*index) {
                    *extension = Json::Object(Vec::new());
                }
            });
            child(parent, &(extension, *index))
        }
        _ => address.iter().try_fold(resource, child),
    };
    found.ok_or_else(|| HttpError::unprocessable("the stored resource does not have FHIR's shape at this path"))
}

/// Edits the values of `key` together with their primitive extensions, so that the two lists stay aligned.
fn edit_list(object: &mut Json, key: &str, repeats: bool, edit: impl FnOnce(&mut Vec<Item>)) {
    let extension_key = primitive_extension::key(key);
    let pairs = primitive_extension::pairs(object.take(key).into_items(), object.take(&extension_key).into_items());
    let mut items = pairs.map(|pair| pair.map(Option::unwrap_or_default).into()).collect();
    edit(&mut items);
    items.retain(|item| !matches!(item, (Json::Null, Json::Null)));
    let (values, extensions): (Vec<_>, Vec<_>) = items.into_iter().unzip();
    for (key, mut list) in [(key, values), (&extension_key, extensions)] {
        if list.iter().all(|json| matches!(json, Json::Null)) {
            object.remove(key);
        } else {
            object.set(key, if repeats { Json::Array(list) } else { list.pop().unwrap_or_default() });
        }
    }
}

/// Removes the objects along `address` that a deletion has emptied, since FHIR's JSON has none.
fn prune(resource: &mut Json, mut address: Address) -> Result<()> {
    while object_at(resource, &address, false)?.is_absent() {
        let Some((key, index)) = address.pop() else { break };
        let parent = object_at(resource, &address, false)?;
        let repeats = matches!(parent.get(&key), Json::Array(_));
        let extension_of = primitive_extension::owner(&key);
        edit_list(parent, extension_of.unwrap_or(&key), repeats, |items| {
            let (value, extension) = &mut items[index];
            *(if extension_of.is_some() { extension } else { value }) = Json::Null;
        });
    }
    Ok(())
}
