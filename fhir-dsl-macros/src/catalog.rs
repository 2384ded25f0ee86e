//! What a query can name: resource types, parameters, and the fields of its profile.

use fhir_dsl_schema::{Param, ParamKind, Route, Schema, snake_case, stands_for, suggest};

use crate::cursor::Name;
use crate::diagnostics::{Diagnostics, advice};
use crate::packed;
use crate::server::{self, Server};

pub struct Catalog {
    pub schema: &'static Schema,
    /// What `fhir_schema!` adds.
    pub server: Server,
    /// The profile after `as`.
    pub profile: Option<View>,
}

/// What a query sees of a profile.
pub struct View {
    pub name: String,
    /// `R4`
    pub version: String,
    pub base: String,
    /// In the order of the definition.
    pub fields: Vec<FieldView>,
    pub params: Vec<Param>,
    /// The elements whose codes it narrows, each with the place of its field.
    pub bindings: Vec<(String, usize)>,
}

pub struct FieldView {
    pub name: String,
    /// From the resource to its values. `%n` is the URL of the extension in the field `n`. It is empty if no
    /// path can tell its items from the others.
    pub path: String,
    pub is_required: bool,
    pub kind: Kind,
    /// The JSON names that also reach it, if it is a choice: `valueQuantity`.
    pub members: Vec<String>,
    /// The codes that the profile leaves to it, if its type is their enum.
    pub codes: Vec<String>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// It has the type that its path has.
    Model,
    /// It is an enum of the profile's choosing, or a reference with fewer targets.
    Enum,
    /// It is an extension's struct.
    Extension,
}

impl View {
    pub fn read(schema: &'static Schema, text: &str) -> Option<Self> {
        let mut rows = packed::rows(text);
        let [name, version, base] = rows.next()?.try_into().ok()?;
        let mut view = Self { name, version, base, fields: Vec::new(), params: Vec::new(), bindings: Vec::new() };
        for cells in rows {
            match cells.as_slice() {
                [head, name, path, required, kind, members @ ..] if head == "field" => view.fields.push(FieldView {
                    name: name.clone(),
                    path: path.clone(),
                    is_required: required.parse().ok()?,
                    kind: *[Kind::Model, Kind::Enum, Kind::Extension].get(kind.parse::<usize>().ok()?)?,
                    members: members.to_vec(),
                    codes: Vec::new(),
                }),
                [head, element, codes @ ..] if head == server::row::CODES => {
                    view.fields.last_mut()?.codes = codes.to_vec();
                    view.bindings.push((element.clone(), view.fields.len() - 1));
                }
                _ => server::read_param(schema, &view.base, &cells, &mut view.params),
            }
        }
        Some(view)
    }
}

/// What a parameter is wanted for.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Filter,
    Sort,
    /// The link of a `has`.
    Has,
    Include,
    RevInclude,
}

impl Purpose {
    /// A name that is near none of `choices` may be one that only the server knows.
    fn advice<'a>(self, typed: &str, heading: &str, choices: impl Iterator<Item = &'a str> + Clone) -> String {
        let advice = advice(typed, heading, choices.clone());
        match self == Self::Filter && suggest::nearest(typed, choices).is_none() {
            true => format!(
                "{advice}. For a server's own, use `raw({typed:?}, value)`, a profile's `param(…)` or `fhir_schema!`"
            ),
            false => advice,
        }
    }

    fn suits(self, param: &Param) -> bool {
        match self {
            Self::Filter => true,
            Self::Sort => param.is_sortable(),
            Self::Has | Self::Include | Self::RevInclude => {
                param.kind == ParamKind::Reference && !param.name.starts_with('_')
            }
        }
    }
}

impl Catalog {
    pub fn new(schema: &'static Schema) -> Self {
        Self { schema, server: Server::new(schema, String::new()), profile: None }
    }

    /// Every parameter of a resource type: the server's, the profile's, its own, then the common ones.
    pub fn params(&self, resource: &str) -> impl Iterator<Item = &Param> + Clone {
        let own = self.schema.resource(resource).map_or(&[][..], |definition| &definition.params);
        let profiled = self.profile.as_ref().filter(|view| view.base == resource).map_or(&[][..], |view| &view.params);
        let added = self.server.section(resource).map_or(&[][..], |section| &section.added);
        // A server's own definition of a name stands in place of the specification's.
        let lacks = |params: &[Param], param: &Param| params.iter().all(|other| other.name != param.name);
        let standard = own.iter().chain(self.schema.common_params()).filter(move |param| lacks(added, param));
        added.iter().chain(profiled.iter().filter(move |param| lacks(added, param))).chain(standard)
    }

    /// The parameter of that name, in which `_` may stand for `-`. The exact spelling wins.
    pub fn find(&self, resource: &str, name: &str) -> Option<&Param> {
        let mut params = self.params(resource);
        params.clone().find(|param| param.name == name).or_else(|| params.find(|param| stands_for(name, &param.name)))
    }

    /// The resource type of that name, or an error. It offers no hint, since what fits depends on the place.
    pub fn resource(&self, name: &Name, out: &mut Diagnostics) -> Option<&'static str> {
        let found = self.schema.resource_name(&name.text);
        if found.is_some() || name.is_missing() {
            return found;
        }
        let problem = format!("FHIR {} has no resource type `{}`", self.schema.version(), name.text);
        let advice = match suggest::nearest(&name.text, self.schema.resource_names()) {
            _ if self.schema.type_def(&name.text).is_some() => "that is a datatype, found only inside resources".into(),
            Some(nearest) if nearest.len().abs_diff(name.text.len()) > 2 => {
                format!("the nearest is `{nearest}`, and another FHIR version may have this one")
            }
            Some(nearest) => format!("did you mean `{nearest}`?"),
            None => format!("the types are listed at https://hl7.org/fhir/{}/resourcelist.html", self.schema.version()),
        };
        out.fail(name, format!("{problem}; {advice}"))
    }

    /// The parameter of that name if it suits the purpose, or an error. It offers those that do as a hint.
    pub fn param(&self, resource: &str, name: &Name, purpose: Purpose, out: &mut Diagnostics) -> Option<&Param> {
        let choices = self.params(resource).filter(|param| purpose.suits(param)).map(|param| param.name.as_str());
        out.hint(name, choices.clone());
        if name.is_missing() {
            return None;
        }
        let heading = match purpose {
            Purpose::Filter | Purpose::Sort => format!("{resource}'s parameters are"),
            _ => format!("{resource}'s reference parameters are"),
        };
        let has_choices = choices.clone().next().is_some();
        let message = match self.find(resource, &name.text) {
            Some(param) if purpose.suits(param) => return Some(param),
            Some(param) if purpose == Purpose::Sort => format!("`{}` has no order to sort by", param.name),
            Some(param) if !has_choices => {
                format!("{} points at no other resource, and nor does any parameter of {resource}", described(param))
            }
            Some(param) => {
                let choices = fhir_dsl_schema::rules::listed(choices);
                format!("{} points at no other resource; {heading} {choices}", described(param))
            }
            None => {
                let advice = match self.as_element(resource, &name.text, purpose) {
                    Some(advice) => advice,
                    None if has_choices => purpose.advice(&name.text, &heading, choices),
                    None => "it has no reference parameter at all".into(),
                };
                format!("{resource} has no search parameter `{}`; {advice}", name.text)
            }
        };
        out.fail(name, message)
    }

    /// Newcomers search by what they see in the JSON, which is an element's name.
    fn as_element(&self, resource: &str, name: &str, purpose: Purpose) -> Option<String> {
        let definition = self.schema.type_def(resource)?;
        let element = definition.elements.iter().find(|element| element.name == name || element.rust_field() == name);
        let (element, ty) = match element {
            Some(element) => (element, None),
            None => definition.member(name).map(|(element, ty)| (element, Some(ty.name)))?,
        };
        // The parameters that cover the whole element, or failing that, those that cover a part of it.
        let covering = |whole: bool| -> Vec<String> {
            let covers = |route: &Route| {
                let elements = route.elements();
                elements.first() == Some(&element.name) && whole == (elements.len() == 1)
            };
            let params =
                self.params(resource).filter(|param| purpose.suits(param) && param.kind != ParamKind::Composite);
            let params = params.filter(|param| ty.is_none_or(|ty| param.indexes(ty)));
            let params = params.filter(|param| param.routes.iter().any(covers));
            params.map(|param| format!("`{}`", param.name)).collect()
        };
        match Some(covering(true)).filter(|names| !names.is_empty()).unwrap_or_else(|| covering(false)).as_slice() {
            [] if purpose == Purpose::Filter || purpose == Purpose::Sort => {
                let choices = self.params(resource).map(|param| param.name.as_str());
                Some(format!(
                    "that is an element which no standard parameter covers; {}",
                    purpose.advice(name, "the parameters are", choices)
                ))
            }
            [] => None,
            [only] => Some(format!("that is an element, and its parameter is {only}")),
            several => Some(format!("that is an element, and its parameters are {}", several.join(", "))),
        }
    }
}

/// A name as a Rust field spells it. One that is not ASCII is the user's own, and would lose its letters.
pub fn field_name(name: &str) -> String {
    if name.is_ascii() { snake_case(name) } else { name.to_owned() }
}

/// "`birthdate`, a date parameter,"
pub fn described(param: &Param) -> String {
    format!("`{}`, a {} parameter,", param.name, param.kind.name())
}
