//! A derived field whose `Reference<…>` has fewer targets than its element.

use fhir_dsl_schema::rules::listed;
use fhir_dsl_schema::{RustType, Schema, Targets};
use syn::spanned::Spanned;
use syn::{GenericArgument, PathArguments, Type};

use super::fields::last_segment;
use super::model::{FieldSource, Item, ProfileField, Rule};
use crate::diagnostics::Diagnostics;

/// Narrows the field to the targets that its type spells out. One that spells out none is left to rustc.
pub fn narrow(schema: &'static Schema, field: &mut ProfileField, item: &Type, out: &mut Diagnostics) -> Option<()> {
    let (Item::Model(RustType::Reference(allowed)), Some(written)) = (&field.item, targets(schema, item)) else {
        return Some(());
    };
    if let Some((name, ty)) = written.iter().find(|(name, _)| !allowed.allows(name)) {
        let (element, allowed) = (field.element.name, listed(allowed.names(schema)));
        return out.fail(ty.span(), format!("`{element}` cannot point at {name}; its targets are {allowed}"));
    }
    let targets: Vec<&str> = written.into_iter().map(|(name, _)| name).collect();
    if *allowed == Targets::Only(targets.clone()) {
        return Some(());
    }
    field.item = Item::reference(schema, targets.clone());
    let member = if field.element.choice.is_some() { "Reference" } else { "" };
    let whole = Rule { members: vec![format!("{}{member}", field.element.name)], ..Rule::default() };
    field.rules.push(match &field.source {
        FieldSource::ExtensionValue(url) => Rule::of_extension_targets(field.element.name, url, targets),
        FieldSource::Slice(pattern) => Rule { slice: Some(pattern.clone()), targets, ..whole },
        _ => Rule { targets, ..whole },
    });
    Some(())
}

/// The resource types in `Reference<Patient>` or `Reference<(Group, Patient)>`, each with its place.
fn targets<'a>(schema: &Schema, item: &'a Type) -> Option<Vec<(&'static str, &'a Type)>> {
    let segment = last_segment(item).filter(|segment| segment.ident == "Reference")?;
    let PathArguments::AngleBracketed(arguments) = &segment.arguments else { return None };
    let types = match arguments.args.first()? {
        GenericArgument::Type(Type::Tuple(tuple)) if tuple.elems.len() > 1 => tuple.elems.iter().collect(),
        GenericArgument::Type(only) => vec![only],
        _ => return None,
    };
    types.into_iter().map(|ty| Some((schema.resource_name(&last_segment(ty)?.ident.to_string())?, ty))).collect()
}
