//! JSON Patch (RFC 6902), on the tree that keeps numbers' text and members' order.

use std::collections::HashMap;

use fhir_dsl_schema::rules::Number;

use super::limits::{check_depth, check_length};
use crate::error::{HttpError, Result};
use crate::json::Json;

/// Each `copy` can double a document, so a short patch could otherwise fill the memory.
const MAX_COPIED_BYTES: usize = 8 << 20;

pub fn apply(document: &mut Json, patch: &Json) -> Result<()> {
    let Json::Array(operations) = patch else {
        return Err(HttpError::invalid("a JSON Patch is an array of operations"));
    };
    check_length(operations)?;
    let mut copied = 0;
    for (index, operation) in operations.iter().enumerate() {
        apply_one(document, operation, &mut copied).map_err(|error| error.within(format_args!("operation {index}")))?;
    }
    Ok(())
}

fn apply_one(document: &mut Json, operation: &Json, copied: &mut usize) -> Result<()> {
    let path = pointer(operation, "path")?;
    let given = operation.members().iter().find(|(key, _)| key == "value").map(|(_, value)| value);
    let given = || given.ok_or_else(|| HttpError::invalid("it needs a `value`"));
    let name = operation.text_of("op").unwrap_or_default();
    let value = match name {
        "add" | "replace" => given()?.clone(),
        "remove" => return remove(document, &path).map(drop),
        "test" if equal(find(document, &path)?, given()?) => return Ok(()),
        "test" => return Err(HttpError::unprocessable(format!("the test of /{} failed", path.join("/")))),
        "move" => {
            let from = pointer(operation, "from")?;
            if path.len() > from.len() && path.starts_with(&from) {
                return Err(HttpError::unprocessable("a value cannot be moved into itself"));
            }
            remove(document, &from)?
        }
        "copy" => {
            let source = find(document, &pointer(operation, "from")?)?;
            *copied += source.to_text().len();
            if *copied > MAX_COPIED_BYTES {
                return Err(HttpError::unprocessable(format!("a patch may copy {} MiB", MAX_COPIED_BYTES >> 20)));
            }
            source.clone()
        }
        _ => return Err(HttpError::invalid("`op` must be add, remove, replace, move, copy or test")),
    };
    check_depth(path.len() + value.depth())?;
    let Some((last, parent)) = path.split_last().filter(|_| name != "replace") else {
        *find(document, &path)? = value;
        return Ok(());
    };
    match find(document, parent)? {
        Json::Array(items) => {
            let index = if last == "-" { Some(items.len()) } else { position(last, items.len() + 1) };
            items.insert(index.ok_or_else(|| missing(&path))?, value);
        }
        object @ Json::Object(_) => object.set(last, value),
        _ => return Err(missing(&path)),
    }
    Ok(())
}

fn pointer(operation: &Json, name: &str) -> Result<Vec<String>> {
    let has_known_escapes = |text: &str| text.split('~').skip(1).all(|rest| rest.starts_with(['0', '1']));
    match operation.get(name) {
        Json::String(text) if text.is_empty() || (text.starts_with('/') && has_known_escapes(text)) => {
            Ok(text.split('/').skip(1).map(|token| token.replace("~1", "/").replace("~0", "~")).collect())
        }
        _ => Err(HttpError::invalid(format!("`{name}` must be a JSON Pointer, such as /name/0"))),
    }
}

fn position(token: &str, length: usize) -> Option<usize> {
    token.parse().ok().filter(|index: &usize| *index < length && index.to_string() == token)
}

fn find<'a>(document: &'a mut Json, path: &[String]) -> Result<&'a mut Json> {
    let found = path.iter().try_fold(document, |json, token| match json {
        Json::Array(items) => position(token, items.len()).map(|index| &mut items[index]),
        other => other.get_mut(token),
    });
    found.ok_or_else(|| missing(path))
}

fn remove(document: &mut Json, path: &[String]) -> Result<Json> {
    let (last, parent) =
        path.split_last().ok_or_else(|| HttpError::unprocessable("the whole resource cannot be removed"))?;
    let removed = match find(document, parent)? {
        Json::Array(items) => position(last, items.len()).map(|index| items.remove(index)),
        other => other.remove(last),
    };
    removed.ok_or_else(|| missing(path))
}

fn missing(path: &[String]) -> HttpError {
    HttpError::unprocessable(format!("the resource has no /{}", path.join("/")))
}

/// Numbers compare by value, and members in any order.
fn equal(left: &Json, right: &Json) -> bool {
    match (left, right) {
        (Json::Null, Json::Null) => true,
        (Json::Bool(left), Json::Bool(right)) => left == right,
        (Json::String(left), Json::String(right)) => left == right,
        (Json::Number(left), Json::Number(right)) => Number::same(left, right),
        (Json::Array(left), Json::Array(right)) => {
            left.len() == right.len() && left.iter().zip(right).all(|(left, right)| equal(left, right))
        }
        (Json::Object(left), Json::Object(right)) => {
            let right: HashMap<_, _> = right.iter().map(|(key, value)| (key, value)).collect();
            left.len() == right.len()
                && left.iter().all(|(key, left)| right.get(key).is_some_and(|right| equal(left, right)))
        }
        _ => false,
    }
}
