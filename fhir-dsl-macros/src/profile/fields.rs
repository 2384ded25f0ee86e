//! Checks one derived field against the base: its element, its FHIR type and its cardinality. rustc checks its Rust type.

use std::collections::HashSet;

use fhir_dsl_schema::rules::{Origin, ValueRule, check_number, listed};
use fhir_dsl_schema::{Element, ElementType, Primitive, RustType, TypeDef, pascal_case, rust_type, snake_case};
use proc_macro2::Span;
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{GenericArgument, Member, PathArguments, PathSegment, Type};

use super::attributes::{FieldSettings, Role, SliceTest};
use super::model::{Cardinality, FieldSource, Holds, Item, ProfileField, Record, Slot, extension_value, url_problem};
use super::pattern::Pattern;
use super::references;
use crate::catalog::field_name;
use crate::cursor::{Name, Place};
use crate::diagnostics::{Diagnostics, advice};

/// Types that are surely not an extension's own struct. rustc judges any other, less briefly.
const PLAIN_VALUES: [&str; 9] =
    ["String", "bool", "i32", "u32", "i64", "Coding", "CodeableConcept", "Reference", "Extension"];

type Types = Vec<&'static ElementType>;

/// Where a field's values are, and what they are.
struct Found {
    element: &'static Element,
    source: FieldSource,
    types: Types,
    item: Item,
}

struct Checker<'a> {
    record: &'a Record,
    settings: &'a FieldSettings,
    /// The type inside any `Option` or `Vec`.
    item: &'a Type,
    span: Span,
    out: &'a mut Diagnostics,
}

pub fn check(
    record: &Record,
    member: Member,
    declared: &Type,
    settings: &FieldSettings,
    out: &mut Diagnostics,
) -> Option<ProfileField> {
    let (holds, item) = unwrapped(declared);
    let (name, span) = match &member {
        Member::Named(name) => (name.unraw().to_string(), name.span()),
        Member::Unnamed(_) => ("value".to_owned(), declared.span()),
    };
    let mut checker = Checker { record, settings, item, span, out };
    let role = settings.role.as_ref().map(|(role, _)| role);
    if let Some(span) = settings.modifier.filter(|_| !matches!(role, Some(Role::Extension(_)))) {
        return checker.out.fail(span, "`modifier` goes with `extension`");
    }
    if let (Member::Unnamed(_), Some((_, span))) = (&member, &settings.role) {
        return checker.out.fail(*span, "this field is the extension's own value; for parts, name the fields");
    }
    let found = match role {
        _ if matches!(member, Member::Unnamed(_)) => checker.own_value(),
        Some(Role::Element(element)) => checker.element(&element.text, element.span()),
        Some(Role::Slice(element, tests)) => checker.slice(element, tests),
        Some(Role::Others(element)) => checker.list(element).map(|element| whole(element, FieldSource::Element)),
        Some(Role::Extension(url)) => checker.extension(url.clone()),
        _ if record.is_profile() => checker.element(&name, span),
        _ if !name.is_ascii() => checker.out.fail(span, "give this part its URL: `#[fhir(extension = \"…\")]`"),
        _ => checker.extension(Some((camel_case(&name), span))),
    };
    let Found { element, source, types, item } = found?;
    let count = checker.cardinality(element, &source, holds, place_of(declared))?;
    let slot = Slot { member, declared: Some(declared.to_token_stream()) };
    let mut field =
        ProfileField { slot, name, element, source, types, item, codes: Vec::new(), holds, count, rules: Vec::new() };
    references::narrow(record.schema, &mut field, checker.item, checker.out)?;
    Some(field)
}

fn whole(element: &'static Element, source: FieldSource) -> Found {
    Found { element, source, types: Vec::new(), item: Item::of(element, &[]) }
}

fn camel_case(name: &str) -> String {
    let mut name = pascal_case(name);
    name.get_mut(..1).map(str::make_ascii_lowercase);
    name
}

fn place_of(ty: &Type) -> Place {
    let spans: Vec<Span> = ty.to_token_stream().into_iter().map(|token| token.span()).collect();
    Place::from(ty.span()).to(spans.last().copied().unwrap_or(ty.span()))
}

pub fn last_segment(ty: &Type) -> Option<&PathSegment> {
    match ty {
        Type::Group(group) => last_segment(&group.elem),
        Type::Path(path) => path.path.segments.last(),
        _ => None,
    }
}

fn unwrapped(ty: &Type) -> (Holds, &Type) {
    if let Some(segment) = last_segment(ty)
        && let PathArguments::AngleBracketed(arguments) = &segment.arguments
        && let Some(GenericArgument::Type(item)) = arguments.args.first()
    {
        match segment.ident.to_string().as_str() {
            "Option" => return (Holds::Optional, item),
            "Vec" => return (Holds::List, item),
            _ => {}
        }
    }
    (Holds::One, ty)
}

/// The element that `name` spells in FHIR's way or Rust's, and its type if the name has one, as `valueQuantity` does.
fn find(def: &'static TypeDef, name: &str) -> Option<(&'static Element, Option<&'static ElementType>)> {
    let is = |other: &str| field_name(other) == field_name(name);
    def.elements.iter().find(|element| is(element.name)).map(|element| (element, None)).or_else(|| {
        let mut choices = def.elements.iter().filter(|element| element.choice.is_some());
        choices.find_map(|choice| Some((choice, Some(choice.types.iter().find(|ty| is(&choice.json_name(ty)))?))))
    })
}

impl Checker<'_> {
    fn item_name(&self) -> String {
        last_segment(self.item).map(|segment| segment.ident.to_string()).unwrap_or_default()
    }

    fn named(
        &mut self,
        def: &'static TypeDef,
        name: &str,
        span: Span,
    ) -> Option<(&'static Element, Option<&'static ElementType>)> {
        find(def, name).or_else(|| {
            let names: Vec<String> = def.elements.iter().map(|element| snake_case(element.name)).collect();
            let advice = advice(name, "its elements are", names.iter().map(String::as_str));
            self.out.fail(span, format!("{} has no element `{name}`; {advice}", def.name))
        })
    }

    fn element(&mut self, name: &str, span: Span) -> Option<Found> {
        let (element, ty) = self.named(self.record.base, name, span)?;
        let types = match (ty, self.settings.types.first()) {
            _ if element.name == "contained" => {
                return self.out.fail(span, "`contained` cannot be a field; it is kept by `#[fhir(rest)]`");
            }
            (None, _) if element.choice.is_some() => self.narrowed(element)?,
            (_, Some(first)) => {
                return self.out.fail(first, format!("`{name}` has one type, so it cannot be narrowed"));
            }
            (ty, None) => Vec::from_iter(ty),
        };
        Some(Found { element, source: FieldSource::Element, item: Item::of(element, &types), types })
    }

    /// The types that a choice is narrowed to: those that are named, or else the one that the field's type stands for.
    fn narrowed(&mut self, choice: &'static Element) -> Option<Types> {
        let names = choice.types.iter().map(|ty| ty.name);
        let mut types = Vec::new();
        for name in &self.settings.types {
            let Some(ty) = choice.types.iter().find(|ty| ty.name == name.text) else {
                let advice = advice(&name.text, "its types are", names);
                return self.out.fail(name, format!("`{}[x]` is never a `{}`; {advice}", choice.name, name.text));
            };
            types.push(ty);
        }
        let item = self.item_name();
        if !types.is_empty() || choice.choice == Some(&item) {
            return Some(types);
        }
        let stands_for = |ty: &&ElementType| match rust_type(choice, ty) {
            RustType::Reference(_) => item == "Reference",
            other => other.render("", "") == item,
        };
        let fitting: Types = choice.types.iter().filter(stands_for).collect();
        let problem = match fitting.as_slice() {
            [_] => return Some(fitting),
            [] => format!(
                "`{}[x]` is never of this type; use `{}`, or narrow it to one of {}",
                choice.name,
                choice.choice.unwrap_or_default(),
                listed(names)
            ),
            [first, ..] => format!(
                "a `{item}` could be FHIR's {}; say which, as in `#[fhir(value = {})]`",
                listed(fitting.iter().map(|ty| ty.name)),
                fitting.iter().find(|ty| ty.name == "string").unwrap_or(first).name
            ),
        };
        self.out.fail(place_of(self.item), problem)
    }

    fn list(&mut self, name: &Name) -> Option<&'static Element> {
        let (element, _) = self.named(self.record.base, &name.text, name.span())?;
        if let Some(first) = self.settings.types.first() {
            return self.out.fail(first, format!("`{}` has one type, so it cannot be narrowed", element.name));
        } else if !element.repeats || self.record.schema.type_def(element.types[0].name).is_none() {
            return self.out.fail(name, format!("`{}` is not a list of objects, so it has no slices", element.name));
        }
        Some(element)
    }

    fn slice(&mut self, name: &Name, tests: &[SliceTest]) -> Option<Found> {
        let element = self.list(name)?;
        let mut paths = HashSet::new();
        for test in tests {
            if !paths.insert(test.path.iter().map(|step| field_name(&step.text)).collect::<Vec<_>>()) {
                return self.out.fail(test.span, "this path is tested twice, and a slice asks it for one value");
            }
        }
        let tests: Vec<_> = tests.iter().map(|test| self.pattern(&element.types[0], &test.path, test)).collect();
        let pattern = tests.into_iter().reduce(|all, one| Some(all?.and(one?, true)))??;
        Some(whole(element, FieldSource::Slice(pattern)))
    }

    /// What a value of the type `parent` must match, for `path` to lead to the test's value.
    fn pattern(&mut self, parent: &'static ElementType, path: &[Name], test: &SliceTest) -> Option<Pattern> {
        let (name, rest) = path.split_first()?;
        let Some(def) = self.record.schema.type_def(parent.name) else {
            return self.out.fail(name, format!("a {} has no elements", parent.name));
        };
        let (element, ty) = self.named(def, &name.text, name.span())?;
        let Some(ty) = ty.or(element.types.first().filter(|_| element.choice.is_none())) else {
            let example = element.json_name(&element.types[0]);
            return self.out.fail(name, format!("`{}` is a choice; name one type, as in `{example}`", element.name));
        };
        let inner = if rest.is_empty() { self.literal(element, ty, test)? } else { self.pattern(ty, rest, test)? };
        Some(inner.within(element.json_name(ty), element.repeats))
    }

    /// A value that its element can never have would match nothing, quietly.
    fn literal(&mut self, element: &Element, ty: &ElementType, test: &SliceTest) -> Option<Pattern> {
        let set = element.binding.and_then(|name| self.record.schema.value_set(name));
        let is_whole = matches!(rust_type(element, ty), RustType::Scalar("i32" | "u32"));
        let is_number = is_whole || ty.primitive() == Some(Primitive::Decimal);
        let problem = match (ty.primitive(), &test.value, set) {
            (None, ..) => format!("`{}` is a {}; add a step to one of its elements", element.name, ty.name),
            (Some(Primitive::Boolean), Pattern::Plain(flag), _) if flag.parse::<bool>().is_ok() => String::new(),
            (Some(Primitive::Boolean), ..) => format!("`{}` is `true` or `false`", element.name),
            (_, Pattern::Plain(number), _) if is_whole && number.parse::<i64>().is_err() => {
                format!("`{}` is a whole number", element.name)
            }
            (Some(Primitive::Date | Primitive::DateTime | Primitive::Instant), Pattern::Text(date), _) => {
                ValueRule::Date.encode(date, Origin::Literal).err().unwrap_or_default()
            }
            (_, Pattern::Plain(number), _) if is_number => check_number(number).err().unwrap_or_default(),
            _ if is_number => format!("`{}` is a number", element.name),
            (_, Pattern::Text(code), Some(set)) if !set.contains(code) => {
                let advice = advice(code, "its codes are", set.codes.iter().map(|code| code.code));
                format!("{code:?} is not a code of {}; {advice}", set.rust_name)
            }
            (_, Pattern::Text(text), _) if !text.trim().is_empty() => String::new(),
            _ => format!("`{}` is text, in quotes and not blank", element.name),
        };
        if problem.is_empty() { Some(test.value.clone()) } else { self.out.fail(test.span, problem) }
    }

    fn extension(&mut self, url: Option<(String, Span)>) -> Option<Found> {
        let list = if self.settings.modifier.is_some() { "modifierExtension" } else { "extension" };
        let Some(element) = self.record.base.element(list) else {
            return self.out.fail(self.span, format!("{} has no `{list}`", self.record.base.name));
        };
        let Some((url, span)) = url else {
            if !self.settings.types.is_empty() || PLAIN_VALUES.contains(&self.item_name().as_str()) {
                let problem = "an extension with a value needs its URL: `#[fhir(extension = \"https://…\")]`";
                return self.out.fail(place_of(self.item), problem);
            }
            let item = Item::Own(self.item.to_token_stream());
            return Some(Found { element, source: FieldSource::Extension, types: Vec::new(), item });
        };
        if let Some(problem) = url_problem(&url) {
            return self.out.fail(span, problem);
        } else if self.item_name() == "Extension" && self.settings.types.is_empty() {
            return Some(whole(element, FieldSource::Slice(Pattern::url(&url))));
        }
        Some(Found { element, source: FieldSource::ExtensionValue(url), ..self.own_value()? })
    }

    /// The `value[x]` of an extension. A code may be held as the enum of one of FHIR's value sets.
    fn own_value(&mut self) -> Option<Found> {
        let element = extension_value(self.record.schema)?;
        let is_code = self.settings.types.iter().all(|name| name.is("code"));
        let (types, item) = if is_code && self.record.schema.value_set(&self.item_name()).is_some() {
            (element.types.iter().filter(|ty| ty.name == "code").collect(), Item::Own(self.item.to_token_stream()))
        } else {
            let types = self.narrowed(element)?;
            (types.clone(), Item::of(element, &types))
        };
        Some(Found { element, source: FieldSource::Element, types, item })
    }

    fn cardinality(&mut self, element: &Element, source: &FieldSource, holds: Holds, ty: Place) -> Option<Cardinality> {
        let (base, name) = (self.record.base.name, element.name);
        let range = format!("{}..{}", u8::from(element.required), if element.repeats { "*" } else { "1" });
        let only_narrows = format!("{base}.{name} is {range}, and a profile can only narrow that");
        let is_whole = matches!(source, FieldSource::Element);
        let is_others = matches!(self.settings.role, Some((Role::Others(_), _)));
        let own = Cardinality { min: usize::from(holds == Holds::One), max: (holds != Holds::List).then_some(1) };
        let (min, max) = (self.settings.min, self.settings.max);
        let (place, problem) = match (min, max) {
            _ if holds == Holds::List && !element.repeats => {
                (ty, format!("{only_narrows}; use `Option` or a plain field"))
            }
            _ if holds != Holds::List && is_others => (ty, "`others` goes on a `Vec`".to_owned()),
            (Some((0, span)), _) if element.required && is_whole && !is_others => (span.into(), only_narrows),
            (Some((2.., span)), _) | (_, Some((2.., span))) if !element.repeats => (span.into(), only_narrows),
            (Some((2.., span)), _) | (_, Some((2.., span))) if holds != Holds::List => {
                (span.into(), "only a `Vec` can hold more than one value".to_owned())
            }
            (Some((0, span)), _) | (_, Some((0, span))) if holds == Holds::One => {
                (span.into(), "a plain field always has a value; use `Option`".to_owned())
            }
            (Some((min, _)), Some((max, span))) if min > max => (span.into(), "`max` is less than `min`".to_owned()),
            _ => {
                return Some(Cardinality {
                    min: min.map_or(own.min, |min| min.0),
                    max: max.map(|max| max.0).or(own.max),
                });
            }
        };
        self.out.fail(place, problem)
    }
}
