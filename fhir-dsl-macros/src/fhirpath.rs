//! `fhirpath!`: it checks an expression against the tables, and gives its result a Rust type.

use fhir_dsl_schema::fhirpath::{Checked, Checker, Count, Output, System, Type, Variable, with_ascii_classes};
use fhir_dsl_schema::{FhirVersion, RustType, Schema};
use proc_macro2::{Delimiter, Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{LitStr, Token};

use crate::cursor::{Cursor, unraw};
use crate::diagnostics::{Diagnostics, advice};
use crate::expand::{Paths, generated_span, models, source};

/// `Patient, "birthDate <= %cutoff", cutoff = date`
struct Input {
    resource: Ident,
    text: LitStr,
    /// Each name with its value, which is passed on unparsed.
    variables: Vec<(Ident, TokenStream)>,
}

pub fn run(input: TokenStream) -> TokenStream {
    let mut cursor = Cursor::new(input, Span::call_site());
    let root = cursor.group(Delimiter::Bracket).map(|root| root.stream());
    let schema = cursor.word().and_then(|module| FhirVersion::from_module(&module.text)?.schema());
    let (Some(root), Some(schema), Some(input)) = (root, schema, cursor.group(Delimiter::Brace)) else {
        return quote!(::core::compile_error!("call this macro as `fhir_dsl::fhirpath!`"));
    };
    let mut out = Diagnostics::default();
    let input = syn::parse2::<Input>(input.stream()).map_err(|error| out.error(error.span(), error.to_string()));
    let value = input.ok().and_then(|input| Some(expand(&input, &check(&input, schema, &mut out)?, schema)));
    let body = out.finish(value);
    quote!({
        #[allow(unused_imports)]
        use #root as __fhir;
        #body
    })
}

impl Parse for Input {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let usage = |error: syn::Error| {
            syn::Error::new(
                error.span(),
                "expected a resource type and an expression, as in `fhirpath!(Patient, \"name.given\")`",
            )
        };
        let resource = input.parse().map_err(usage)?;
        let text = input.parse::<Token![,]>().and_then(|_| input.parse()).map_err(usage)?;
        let mut variables = Vec::new();
        while !input.is_empty() && input.parse::<Token![,]>().map(|_| !input.is_empty())? {
            let name = Ident::parse_any(input)?;
            let value = if input.parse::<Option<Token![=]>>()?.is_some() { value(input)? } else { quote!(#name) };
            variables.push((name, value));
        }
        Ok(Self { resource, text, variables })
    }
}

/// The tokens up to the comma before the next variable. One between `::<` and `>` is passed over.
fn value(input: ParseStream<'_>) -> syn::Result<TokenStream> {
    let (mut tokens, mut depth, mut follows_colon) = (TokenStream::new(), 0_usize, false);
    while !input.is_empty() && (depth > 0 || !input.peek(Token![,])) {
        depth += usize::from(input.peek(Token![<]) && (follows_colon || depth > 0));
        depth = depth.saturating_sub(input.peek(Token![>]).into());
        follows_colon = input.peek(Token![:]);
        tokens.extend([input.parse::<proc_macro2::TokenTree>()?]);
    }
    if tokens.is_empty() { Err(input.error("expected the variable's value")) } else { Ok(tokens) }
}

fn check(input: &Input, schema: &'static Schema, out: &mut Diagnostics) -> Option<Checked> {
    let name = input.resource.to_string();
    let Some(context) = schema.resource_name(&name).and_then(|name| Type::named(schema, name)) else {
        let advice = advice(&name, "its types are", schema.resource_names());
        return out
            .fail(input.resource.span(), format!("{} has no resource type `{name}`; {advice}", schema.version()));
    };
    let mut checker = Checker::new(schema, context);
    for (ident, _) in &input.variables {
        let name = unraw(ident);
        if Variable::is_built_in(&name) || checker.variables.iter().any(|earlier| earlier.name == name) {
            return out.fail(ident.span(), format!("`%{name}` is defined already"));
        }
        checker.variables.push(Variable::new(name));
    }
    let text = input.text.value();
    let checked = checker.check(&text).map_err(|error| out.error(input.text.span(), error.render(&text))).ok()?;
    for ((ident, _), variable) in
        input.variables.iter().zip(&checked.variables).filter(|(_, variable)| !variable.is_used)
    {
        out.error(ident.span(), format!("the expression does not use `%{}`", variable.name));
    }
    for (pattern, span) in &checked.patterns {
        let reason = match regex_syntax::parse(&with_ascii_classes(pattern)) {
            Err(regex_syntax::Error::Parse(error)) => error.kind().to_string(),
            Err(regex_syntax::Error::Translate(error)) => error.kind().to_string(),
            _ => continue,
        };
        out.error(
            input.text.span(),
            format!("this regular expression cannot be used: {reason}\n{}", span.quote(&text)),
        );
    }
    Some(checked)
}

fn expand(Input { resource, text, variables }: &Input, checked: &Checked, schema: &'static Schema) -> TokenStream {
    let here = Span::mixed_site();
    let output = checked.shape.output(schema);
    let item = match &output {
        Output::Count => quote!(::core::primitive::usize),
        Output::Typed(ty) => source(&ty.render(Paths::ROOT, &models(schema)), Span::call_site()),
        Output::Mixed => quote!(__fhir::PathValue),
    };
    let collect = match (checked.shape.count, output) {
        (Count::One, Output::Count | Output::Typed(RustType::Scalar("bool"))) => quote!(one_output),
        (Count::One | Count::Optional, _) => quote!(optional_output),
        (Count::Many, _) => quote!(list_output),
    };
    let variables = variables.iter().zip(&checked.variables).map(|((_, value), Variable { name, wanted, .. })| {
        let span = generated_span(value.clone().into_iter().next().map_or(here, |first| first.span()));
        let kind = Ident::new(kind_of(*wanted), span);
        quote_spanned!(span=> (#name, __fhir::__private::UsableAs::<__fhir::__private::variable_kind::#kind>::values(&(#value))))
    });
    let module = Ident::new(schema.version().module(), here);
    quote!({
        static __PLAN: __fhir::__private::PathCache = __fhir::__private::PathCache::new();
        __fhir::__private::typed_path::<__fhir::#module::#resource, _>(
            &__PLAN,
            #text,
            ::std::vec![#(#variables),*],
            __fhir::__private::#collect::<#item>,
        )
    })
}

/// The name of the kind that a variable's value must be of.
fn kind_of(wanted: Option<System>) -> &'static str {
    match wanted {
        Some(System::Boolean) => "Boolean",
        Some(System::String) => "Text",
        Some(System::Integer | System::Long | System::Decimal) => "Numeric",
        Some(System::Date | System::DateTime) => "Dated",
        Some(System::Time) => "TimeOfDay",
        _ => "Anything",
    }
}
