//! `as Profile`: that it fits the query, and its fields as paths from the resource.

use fhir_dsl_schema::path::{self, Argument, MOST_STEPS, Step, Steps};
use proc_macro2::{Span, TokenStream};
use quote::quote;

use super::paths::{Use, Variables};
use crate::catalog::{Catalog, Kind, View, field_name};
use crate::cursor::Place;
use crate::diagnostics::{Diagnostics, advice};

/// The profile that a query names.
#[derive(Clone)]
pub struct Profile<'c> {
    pub path: TokenStream,
    pub view: &'c View,
    /// The search sends no `_profile` for it.
    pub is_without_filter: bool,
}

/// A selected path whose first step was a profile's field.
pub struct Rewritten {
    /// The field's place in the profile.
    pub field: usize,
    /// How many more steps the path has now.
    pub shift: usize,
    /// The path is the field and nothing else.
    pub is_whole: bool,
}

/// The profile, if it is one of the searched type.
pub fn check<'c>(
    path: &TokenStream,
    is_without_filter: bool,
    catalog: &'c Catalog,
    resource: &str,
    out: &mut Diagnostics,
) -> Option<Profile<'c>> {
    let (view, version) = (catalog.profile.as_ref()?, catalog.schema.version());
    let spans: Vec<Span> = path.clone().into_iter().map(|token| token.span()).collect();
    let place = Place::from(*spans.first()?).to(*spans.last()?);
    let View { name, base, .. } = view;
    if view.version != version.name() {
        return out
            .fail(place, format!("`{name}` is a profile for FHIR {}, and this query is {version}", view.version));
    } else if base != resource {
        return out.fail(place, format!("`{name}` is a profile of {base}, not of {resource}"));
    }
    Some(Profile { path: path.clone(), view, is_without_filter })
}

impl Profile<'_> {
    /// What a path can start with, beside a reverse include. Every result has an id.
    pub fn names(&self) -> impl Iterator<Item = &str> + Clone {
        let own = self.view.fields.iter().map(|field| field.name.as_str());
        own.clone().chain(Some("id").filter(|id| !own.clone().any(|name| name == *id)))
    }

    /// Puts the field's own path in place of the first step. It gives `None` for a path that starts at no field and
    /// need not.
    pub fn rewrite(&self, steps: &mut Vec<Step>, variables: &mut Variables) -> Result<Option<Rewritten>, String> {
        let (profile, fields) = (&self.view.name, &self.view.fields);
        let name = match steps.first() {
            None => return Ok(None),
            Some(Step::Name(name)) => name.clone(),
            Some(_) => return Err(format!("with `as {profile}`, a path starts with one of its fields")),
        };
        let is = |other: &String| field_name(other) == field_name(&name);
        let is_type = name.starts_with(char::is_uppercase);
        let exact = fields.iter().position(|field| field.name == name);
        let own = exact.or_else(|| fields.iter().position(|field| is(&field.name))).filter(|_| !is_type);
        let Some(at) = own.or_else(|| fields.iter().position(|field| field.members.iter().any(is))) else {
            if is_type || matches!(name.as_str(), "id" | "resourceType" | "resource_type") {
                return Ok(None);
            }
            let advice = advice(&name, "its fields are", self.names());
            return Err(format!("the profile {profile} has no field `{name}`; {advice}"));
        };
        let field = &fields[at];
        if own.is_none() && field.members.len() > 1 {
            return Ok(Some(Rewritten { field: at, shift: 0, is_whole: false }));
        } else if field.kind == Kind::Extension && steps.len() > 1 {
            return Err(self.selected_whole(at));
        }
        if field.path.is_empty() {
            return Err(format!(
                "a path cannot tell the items of `{name}` from the others, as that takes a profile or a reference's \
                 type; leave out `select`, and read the field from the whole {profile}"
            ));
        }
        let too_long =
            |_| format!("`{name}` is sliced in too many ways to select: a path has at most {MOST_STEPS} steps");
        let mut start = path::parse(&field.path).map_err(too_long)?;
        start.iter_mut().for_each(|step| self.bind_urls(step, variables));
        let rewritten = Rewritten { field: at, shift: start.len() - 1, is_whole: steps.len() == 1 };
        steps.splice(..1, start);
        path::parse(&Steps(steps).source()).map_err(too_long)?;
        Ok(Some(rewritten))
    }

    pub fn selected_whole(&self, field: usize) -> String {
        let name = &self.view.fields[field].name;
        format!("`{name}` is an extension's struct, which is selected whole; reach into it with `{name} => |{name}| …`")
    }

    /// Only rustc knows the URL of an extension's struct, so that is one of the path's variables.
    fn bind_urls(&self, step: &mut Step, variables: &mut Variables) {
        step.visit_arguments(&mut |argument| {
            if let Argument::Variable(field) = *argument {
                let definition = self.definition();
                *argument = Argument::Variable(variables.len());
                variables.push((quote!(#definition.fields[#field].url()), Span::call_site(), Use::Text));
            }
        });
    }

    pub fn definition(&self) -> TokenStream {
        let path = &self.path;
        quote!(<#path as __fhir::__private::profile::Record>::DEFINITION)
    }

    /// The type of a field's values, where that is not the type of its path.
    pub fn own_type(&self, field: usize) -> Option<TokenStream> {
        let (path, kind) = (&self.path, self.view.fields[field].kind);
        (kind != Kind::Model).then(|| quote!(<#path as __fhir::__private::profile::FieldType<#field>>::Item))
    }
}
