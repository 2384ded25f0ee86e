//! `fhir_schema!`: read the user's files, then make a module of parameters, profiles and a query macro.

mod cache;
mod constraints;
mod definitions;
mod differential;
mod enums;
mod fields;
mod files;
mod fixed_values;
mod input;
#[cfg(feature = "fhirpath")]
mod invariants;
mod params;
mod slices;
mod snapshot;
mod statement;
mod store;
mod structs;
mod structure;
#[cfg(test)]
mod tests;
mod trees;
mod value_sets;

use std::collections::BTreeMap;

use fhir_dsl_schema::{Schema, is_keyword, snake_case};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use crate::catalog::Catalog;
use crate::diagnostics::Diagnostics;
use crate::server::Server;
use crate::{named_macro, packed, profile};
use cache::Cache;
use definitions::Definitions;
use input::Input;

pub fn run(tokens: TokenStream) -> TokenStream {
    let mut out = Diagnostics::default();
    let module = input::parse(tokens, &mut out).map(|input| module(&input, &mut out));
    let errors = out.finish(None);
    quote!(#module const _: () = { #errors };)
}

fn module(input: &Input, out: &mut Diagnostics) -> TokenStream {
    let Input { root, attributes, visibility, name, .. } = input;
    let items = contents(input, out).unwrap_or_else(|| unusable(input));
    quote! {
        #[doc = "What one server or implementation guide adds to FHIR."]
        #[doc = ""]
        #attributes
        #visibility mod #name {
            #[allow(unused_imports)]
            use #root as __fhir;
            #items
        }
    }
}

/// The names that the module would have had, so that code which uses them has little to add to the real error.
fn unusable(input: &Input) -> TokenStream {
    let problem = format!("`{}` cannot be used until the mistake in its `fhir_schema!` is fixed", input.name);
    query_macro(input, &quote!(::core::compile_error!(#problem)))
}

fn query_macro(input: &Input, body: &TokenStream) -> TokenStream {
    let name = Ident::new("fhir_query", Span::call_site());
    named_macro::define(&input.inner_visibility(), &input.name, &name, &quote!(($($query:tt)*) => { #body };))
}

fn contents(input: &Input, out: &mut Diagnostics) -> Option<TokenStream> {
    let schema = profile::check::schema(input.version.as_ref(), input.name.span(), out)?;
    let definitions = load(input, schema, out)?;
    let mut sections = Sections::default();
    let mut added = params::added(&definitions);
    if let Some((source, span)) = &input.capabilities {
        let statements = definitions.statements(source).map_err(|problem| out.error(*span, problem)).ok()?;
        statements.iter().for_each(|statement| statement.add_to(schema, &mut added, &mut sections));
    } else if let Some(extra) = input.allow.first() {
        out.error(&extra.first, "`allow` adds to `capabilities`; without that, nothing is refused");
    }
    let constants = params::write(schema, &added, &mut sections);
    if input.settings.enums {
        params::write_codes(&definitions, &added, &mut sections);
    }
    let catalog = Catalog { server: Server::new(schema, sections.text()), ..Catalog::new(schema) };
    statement::allow(&input.allow, &catalog, &mut sections, out);
    let structs = structs::generate(input, &definitions, out);

    let (root, version, text) =
        (&input.root, Ident::new(schema.version().module(), Span::call_site()), sections.text());
    let query = query_macro(input, &quote!(#root::__private::query!([#root] #version { $($query)* } #text)));
    let files = definitions.files.take().into_iter().map(|path| path.to_string_lossy().into_owned());
    let variable = input.packages.first().map(|_| cache::VARIABLE).into_iter();
    // Naming a file in `include_bytes!`, or a variable in `option_env!`, is what makes Cargo rebuild when it changes.
    Some(quote! {
        #(const _: &[u8] = ::core::include_bytes!(#files);)*
        #(const _: ::core::option::Option<&str> = ::core::option_env!(#variable);)*
        #constants #structs #query
    })
}

/// Packages come first, so that the user's own files replace what they define.
fn load(input: &Input, schema: &'static Schema, out: &mut Diagnostics) -> Option<Definitions> {
    let mut definitions = Definitions::new(schema);
    let mut cache = Cache::open(input.package_cache.as_ref().map(|(folder, _)| folder.as_str()));
    for (package, span) in &input.packages {
        cache.load(package, &mut definitions).unwrap_or_else(|problem| out.error(*span, problem));
    }
    if let Some((_, span)) = input.package_cache.as_ref().filter(|_| input.packages.is_empty() && out.count() == 0) {
        out.error(*span, "`package_cache` is where `packages` are found; name them there");
    }
    for (path, span) in &input.definitions {
        definitions.load(path).unwrap_or_else(|problem| out.error(*span, problem));
    }
    // What a file failed to give would be reported again as missing.
    (out.count() == 0).then_some(definitions)
}

/// The rows that [`Server`] reads, by resource type.
#[derive(Default)]
struct Sections(BTreeMap<&'static str, String>);

impl Sections {
    fn of(&mut self, resource: &'static str) -> &mut String {
        self.0.entry(resource).or_default()
    }

    fn push<'a>(&mut self, resource: &'static str, cells: impl IntoIterator<Item = &'a str>) {
        packed::push_row(self.of(resource), cells);
    }

    fn text(&self) -> String {
        self.0.iter().map(|(name, rows)| format!("{name},{rows}{}", packed::SECTION_END)).collect()
    }
}

/// Rust names for what a file names, each used once. Each has the last number that was put after it.
#[derive(Default)]
struct Names(BTreeMap<String, usize>);

impl Names {
    /// `wanted` holds only letters, digits and `_`. It gets a number if it is taken.
    fn take(&mut self, wanted: &str) -> Ident {
        let name = match wanted {
            "" | "_" | "self" | "Self" | "super" | "crate" => format!("{wanted}_0"),
            _ if wanted.starts_with(|c: char| c.is_ascii_digit()) => format!("_{wanted}"),
            _ => wanted.to_owned(),
        };
        let name = match self.0.get(&name) {
            None => name,
            Some(last) => {
                let number = (last + 1..).find(|number| !self.has(&format!("{name}{number}"))).unwrap_or_default();
                self.0.insert(name.clone(), number);
                format!("{name}{number}")
            }
        };
        let make = if is_keyword(&name) { Ident::new_raw } else { Ident::new };
        let ident = make(&name, Span::call_site());
        self.0.insert(name, 1);
        ident
    }

    fn has(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }

    fn snake(&mut self, name: &str) -> Ident {
        self.take(&snake_case(name))
    }
}
