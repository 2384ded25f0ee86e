//! Checks a derived struct as a whole: its base, its URL, its parameters, and how its fields share elements.

use fhir_dsl_schema::{FhirVersion, Param, ParamKind, Schema, Targets};
use quote::ToTokens;
use syn::spanned::Spanned;
use syn::{Data, DeriveInput, Fields, Member};

use super::attributes::{self, CustomParam, Role, StructSettings};
use super::model::{FieldSource, ProfileField, Record, Slot, url_problem};
use super::{Derive, fields};
use crate::catalog::Catalog;
use crate::cursor::Name;
use crate::diagnostics::{Diagnostics, advice};

pub fn record(input: &DeriveInput, settings: &StructSettings, which: Derive, out: &mut Diagnostics) -> Option<Record> {
    let name = &input.ident;
    let declared = match (&input.data, which) {
        _ if !input.generics.params.is_empty() => {
            return out.fail(input.generics.span(), "this struct cannot be generic");
        }
        (Data::Struct(data), _) if matches!(data.fields, Fields::Named(_)) => &data.fields,
        (Data::Struct(data), Derive::Extension) if data.fields.len() == 1 => &data.fields,
        (_, Derive::Profile) => return out.fail(name.span(), "a profile is a struct with named fields"),
        (_, Derive::Extension) => {
            let problem = "an extension is a struct with a named field for each part, or a tuple struct of one value";
            return out.fail(name.span(), problem);
        }
    };
    let schema = schema(settings.version.as_ref(), name.span(), out)?;
    let base = match (&settings.base, which) {
        (_, Derive::Extension) => Some("Extension"),
        (Some(base), _) => Catalog::new(schema).resource(base, out),
        (None, _) if settings.is_broken => None,
        (None, _) => out.fail(name.span(), "a profile needs its resource type: add `#[fhir(base = Patient)]`"),
    };
    match &settings.url {
        Some((url, span)) => url_problem(url).into_iter().for_each(|problem| out.error(*span, problem)),
        None if settings.is_broken => {}
        None => out.error(name.span(), "this needs its canonical URL: add `#[fhir(url = \"https://…\")]`"),
    }
    let url = settings.url.as_ref().map_or("", |(url, _)| url);
    let mut record = Record::new(name.clone(), schema, schema.type_def(base?)?, url);
    let mut takes_others = Vec::new();
    for (declared, member) in declared.iter().zip(declared.members()) {
        if add_field(&mut record, declared, member.clone(), &mut takes_others, out).is_none() {
            record.broken.push(member);
        }
    }
    report_overlaps(&record, &takes_others, out);
    for custom in &settings.params {
        let param = param(&record, custom, out);
        record.params.extend(param.map(|param| (param, custom.name.1)));
    }
    Some(record)
}

/// The tables of the version that is named, or else of R4.
pub fn schema(version: Option<&Name>, otherwise: proc_macro2::Span, out: &mut Diagnostics) -> Option<&'static Schema> {
    let (module, span) = version.map_or(("r4", otherwise), |version| (version.text.as_str(), version.span()));
    let Some(found) = FhirVersion::from_module(module) else {
        return out.fail(span, "the version is `r4`, `r4b` or `r5`");
    };
    let advice = if version.is_some() { "" } else { ", or name another `version`" };
    found
        .schema()
        .or_else(|| out.fail(span, format!("FHIR {found} needs fhir-dsl's feature `{module}`; turn it on{advice}")))
}

fn add_field(
    record: &mut Record,
    declared: &syn::Field,
    member: Member,
    takes_others: &mut Vec<Member>,
    out: &mut Diagnostics,
) -> Option<()> {
    let settings = attributes::of_field(&declared.attrs, out)?;
    match settings.role {
        Some((Role::Rest, span)) if record.rest.is_some() => return out.fail(span, "a struct has one `rest`"),
        Some((Role::Rest, span))
            if settings.min.or(settings.max).is_some() || settings.modifier.is_some() || !settings.types.is_empty() =>
        {
            return out.fail(span, "`rest` takes no other setting");
        }
        Some((Role::Rest, _)) => {
            record.rest = Some(Slot { member, declared: Some(declared.ty.to_token_stream()) });
            return Some(());
        }
        Some((Role::Others(_), _)) => takes_others.push(member.clone()),
        _ => {}
    }
    let field = fields::check(record, member, &declared.ty, &settings, out)?;
    if let Some(earlier) = record.fields.iter().find(|earlier| takes_the_same(earlier, &field)) {
        let problem = format!("`{}` already holds this part of `{}`", earlier.name, field.element.name);
        return out.fail(field.slot.member.span(), problem);
    }
    record.fields.push(field);
    Some(())
}

fn takes_the_same(a: &ProfileField, b: &ProfileField) -> bool {
    a.element.name == b.element.name
        && match (&a.source, &b.source) {
            (FieldSource::Element, FieldSource::Element) => true,
            (FieldSource::Slice(a), FieldSource::Slice(b)) => a == b,
            (FieldSource::ExtensionValue(a), FieldSource::ExtensionValue(b)) => a == b,
            _ => false,
        }
}

/// Each item is in one field. A field with the element's own name would look as if it had them all.
fn report_overlaps(record: &Record, takes_others: &[Member], out: &mut Diagnostics) {
    let is_whole = |field: &&ProfileField| matches!(field.source, FieldSource::Element);
    for whole in record.fields.iter().filter(is_whole).filter(|field| !takes_others.contains(&field.slot.member)) {
        let element = whole.element.name;
        if let Some(slice) = record.fields.iter().find(|field| field.element.name == element && !is_whole(field)) {
            let problem = format!(
                "`{}` takes some items of `{element}`, so this field cannot have them all; to hold the others, mark \
                 it `#[fhir(others({element}))]`",
                slice.name
            );
            out.error(whole.slot.member.span(), problem);
        }
    }
}

fn param(record: &Record, custom: &CustomParam, out: &mut Diagnostics) -> Option<Param> {
    let ((name, span), resource) = (&custom.name, record.base.name);
    // A composite would need its components, which only a SearchParameter can give.
    let kinds = ParamKind::ALL.into_iter().filter(|kind| *kind != ParamKind::Composite);
    let Some(kind) = kinds.clone().find(|kind| custom.kind.is(kind.name())) else {
        let advice = advice(&custom.kind.text, "use one of", kinds.map(ParamKind::name));
        return out.fail(&custom.kind, format!("`{}` is not a type that `param` can have; {advice}", custom.kind.text));
    };
    let mut param = Param::new(resource, name, kind, custom.expression.as_ref().map_or("", |(text, _)| text));
    if let Some(first) = custom.targets.first() {
        if kind != ParamKind::Reference {
            return out.fail(first, "only a reference has targets");
        }
        let catalog = Catalog::new(record.schema);
        let mut targets = custom.targets.iter().map(|target| catalog.resource(target, out));
        param.targets = targets.try_fold(Targets::None, |all, one| Some(all.union(&Targets::Only(vec![one?]))))?;
    }
    if let Some((_, span)) = custom.expression {
        if kind != ParamKind::Reference {
            return out.fail(span, "only a reference takes an `expression`, by which `select` follows its include");
        } else if !param.can_be_walked(record.schema, resource) {
            let example = format!("{resource}.extension('https://…').value");
            return out
                .fail(span, format!("this is not a plain path from {resource} to a reference, such as `{example}`"));
        }
    }
    let problem = if !name.contains(|c: char| c.is_ascii_alphanumeric()) || name.contains([':', '.', ' ']) {
        "a parameter's name needs a letter, and cannot hold `:`, `.` or a space".to_owned()
    } else if record.schema.param(resource, name).is_some() {
        format!("{resource} has a parameter `{name}` already; remove this")
    } else if record.params.iter().any(|(earlier, _)| earlier.rust_const() == param.rust_const()) {
        format!("an earlier parameter has the constant `{}` too", param.rust_const())
    } else {
        return Some(param);
    };
    out.fail(*span, problem)
}
