//! A primitive's id and extensions, which JSON keeps in a member `_name` beside the value's `name`.

use fhir_dsl_schema::{Element, ElementType, TypeDef};

/// The member that holds the primitive extension of the member `name`.
pub fn key(name: &str) -> String {
    format!("_{name}")
}

/// The member whose primitive extension `key` holds, if it holds one.
#[inline(always)]
pub fn owner(key: &str) -> Option<&str> {
    owner_bytes(key.as_bytes()).map(|name| &key[key.len() - name.len()..])
}

/// Like [`owner`], for a name as the index gives it.
#[inline(always)]
pub fn owner_bytes(key: &[u8]) -> Option<&[u8]> {
    key.strip_prefix(b"_")
}

/// The element and type of a JSON member, and whether the member is a primitive extension. Only a primitive has one.
pub fn element_of(def: &'static TypeDef, key: &str) -> Option<(&'static Element, &'static ElementType, bool)> {
    let owner = owner(key);
    let (element, ty) = def.member(owner.unwrap_or(key))?;
    (owner.is_none() || ty.primitive().is_some()).then_some((element, ty, owner.is_some()))
}

/// Each value with its primitive extension. The two lists line up by position, and either may end early.
pub fn pairs<T>(values: Vec<T>, extensions: Vec<T>) -> impl Iterator<Item = [Option<T>; 2]> {
    let (mut values, mut extensions) = (values.into_iter(), extensions.into_iter());
    (0..values.len().max(extensions.len())).map(move |_| [values.next(), extensions.next()])
}
