//! The invariants that a profile adds to FHIR's own, as data for `validate_invariants`.

use std::collections::HashSet;

use fhir_dsl_schema::fhirpath::Invariant;
use fhir_dsl_schema::{Element, TypeDef};
use proc_macro2::TokenStream;
use quote::quote;

use super::constraints::{RuleBuilder, types};
use super::input::Settings;
use super::snapshot::Node;
use super::structure::Constraint;

/// How many profiles of datatypes and extensions are followed, each inside the last.
const MOST_NESTED: usize = 4;

/// The invariants of a profile whose tree is `root`, as a `ProfileInvariants`.
pub fn of(builder: RuleBuilder<'_>, root: &Node, def: &'static TypeDef) -> Result<Option<TokenStream>, String> {
    let builder = RuleBuilder { settings: Settings { all_slices: true, ..Settings::default() }, ..builder };
    scope(builder, root, Some(def), &quote!(element: "", type_name: "", is_about: |_| true), 0)
}

/// `None` if nothing in the node has an invariant. `place` has the fields that say which values it is about.
fn scope(
    builder: RuleBuilder<'_>,
    node: &Node,
    def: Option<&'static TypeDef>,
    place: &TokenStream,
    depth: usize,
) -> Result<Option<TokenStream>, String> {
    let (schema, definitions) = (builder.definitions.schema, builder.definitions);
    // A profile that cannot be followed is no reason to refuse this one. Each value that should meet it gets a warning.
    let (profile, unchecked) = match node.type_profile().map(|url| (url, definitions.tree(url))) {
        None | Some((_, Ok(None))) => (None, None),
        Some((_, Ok(profile))) if depth < MOST_NESTED => (profile, None),
        Some((url, _)) => (None, Some(unchecked(url))),
    };
    let profile = profile.filter(|profile| def.is_none_or(|def| def.name == profile.name));
    let def = def.or_else(|| schema.type_def(&profile.as_ref()?.name)).or(schema.type_def("Element"));
    let mut keys = HashSet::new();
    let own = node.invariants.iter().chain(profile.iter().flat_map(|profile| &profile.invariants));
    let own = own.filter(|Constraint { key, human, expression, .. }| {
        !expression.is_empty() && keys.insert(key) && !Invariant::is_standard(schema, key, human, expression)
    });
    let own: Vec<TokenStream> = own.map(|constraint| invariant(constraint, def)).chain(unchecked).collect();
    let (parent, depth) = match &profile {
        Some(profile) if node.children.is_empty() => (&**profile, depth + 1),
        _ => (node, depth),
    };
    let mut inner = Vec::new();
    for (child, element) in super::constraints::children(parent, def) {
        inner.extend(of_element(builder, child, element, depth)?);
    }
    let is_empty = own.is_empty() && inner.is_empty();
    Ok((!is_empty).then(|| quote!(__profile::ProfileInvariants { #place, own: &[#(#own),*], inner: &[#(#inner),*] })))
}

/// The scopes of an element and of those of its slices that can be told apart.
fn of_element(
    builder: RuleBuilder<'_>,
    list: &Node,
    element: &'static Element,
    depth: usize,
) -> Result<Vec<TokenStream>, String> {
    let (name, mut scopes) = (element.name, Vec::new());
    let patterns = builder.discriminators(list, element).unwrap_or_default();
    let slices = list.slices.iter().zip(patterns).filter(|(_, pattern)| pattern.is_some() || element.choice.is_some());
    for (node, pattern) in [(list, None)].into_iter().chain(slices) {
        let only = if let [only] = types(node, element)[..] { Some(only.name) } else { None };
        let type_name = only.filter(|_| element.choice.is_some()).unwrap_or_default();
        let is_about =
            pattern.map_or_else(|| quote!(|_| true), |pattern| quote!(|__value| const { #pattern }.is_match(__value)));
        let place = quote!(element: #name, type_name: #type_name, is_about: #is_about);
        scopes.extend(scope(
            builder,
            node,
            only.and_then(|name| builder.definitions.schema.type_def(name)),
            &place,
            depth,
        )?);
    }
    Ok(scopes)
}

fn unchecked(profile: &str) -> TokenStream {
    let human = format!("the invariants of {profile} are not checked, since it is faulty or is nested too deeply");
    quote!(__profile::ProfileInvariant { key: "unchecked", is_error: false, human: #human, expression: "false" })
}

fn invariant(Constraint { key, severity, human, expression }: &Constraint, def: Option<&TypeDef>) -> TokenStream {
    // Guides write `telecom or endpoint` to ask for either. As FHIRPath, that is never false, and fails on a list.
    let names: Vec<&str> = expression.split(" or ").map(str::trim).collect();
    let is_element =
        |name: &&str| def.and_then(|def| def.element(name)).is_some_and(|own| own.types[0].name != "boolean");
    let expression = match names.iter().all(is_element) {
        true => names.iter().map(|name| format!("{name}.exists()")).collect::<Vec<_>>().join(" or "),
        false => expression.clone(),
    };
    let is_error = severity != "warning";
    quote!(__profile::ProfileInvariant { key: #key, is_error: #is_error, human: #human, expression: #expression })
}
