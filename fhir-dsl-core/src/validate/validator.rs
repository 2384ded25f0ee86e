//! Walking a resource's JSON beside the tables, and noting all that does not fit.

use std::fmt::Write;

use fhir_dsl_schema::{Element, ElementType, Primitive, Schema, Targets, TypeDef, ValueSet};

use super::formats;
use super::references::{Container, check_type};
use crate::error::{Problem, ProblemKind};
use crate::json::{JsonError, Kind, Node};
use crate::model::primitive_extension;

/// A value set with more codes than this is named, not listed.
const MOST_LISTED: usize = 12;

/// Every problem of a resource, in the order of its JSON. It fails only on text that is not JSON.
pub fn problems(schema: &'static Schema, resource: Node<'_>) -> Result<Vec<Problem>, JsonError> {
    let named = resource.get_str("resourceType").ok().flatten().and_then(|name| schema.resource_name(&name));
    let path = named.unwrap_or("Resource").to_owned();
    let mut validator = Validator { schema, path, problems: Vec::new(), container: Container::default() };
    validator.resource(resource, false)?;
    Ok(validator.problems)
}

type Walked = Result<(), JsonError>;

struct Validator<'a> {
    schema: &'static Schema,
    path: String,
    problems: Vec<Problem>,
    container: Container<'a>,
}

/// What one object gives for one type of one element.
struct Given<'a> {
    element: &'static Element,
    ty: &'static ElementType,
    /// The member `name`.
    value: Option<Node<'a>>,
    /// The member `_name`, with a primitive's id and extensions.
    extension: Option<Node<'a>>,
}

impl Given<'_> {
    fn is_present(&self) -> bool {
        [self.value, self.extension].iter().flatten().any(|node| !node.is_absent())
    }
}

impl<'a> Validator<'a> {
    fn report(&mut self, kind: ProblemKind, message: impl Into<String>) {
        self.problems.push(Problem::of_kind(kind, self.path.clone(), message.into()));
    }

    fn within<T>(&mut self, step: std::fmt::Arguments<'_>, validator: impl FnOnce(&mut Self) -> T) -> T {
        let parent = self.path.len();
        _ = self.path.write_fmt(step);
        let walked = validator(self);
        self.path.truncate(parent);
        walked
    }

    /// A name that the tables lack may be of any length.
    fn report_in(&mut self, member: &str, kind: ProblemKind, message: impl Into<String>) {
        self.within(format_args!(".{member:.64}"), |validator| validator.report(kind, message));
    }

    /// Whether the value is of this kind, and not empty.
    fn expect(&mut self, node: Node<'_>, kind: Kind) -> bool {
        match node.expect(kind) {
            _ if node.is_absent() => self.report(ProblemKind::Shape, "FHIR's JSON has no null or empty values"),
            Err(error) => self.report(ProblemKind::Shape, error.message()),
            Ok(()) => return true,
        }
        false
    }

    fn resource(&mut self, node: Node<'a>, is_contained: bool) -> Walked {
        if !self.expect(node, Kind::Object) {
            return Ok(());
        }
        let named = node.members()?.flatten().find(|(name, _)| name == "resourceType");
        let Some(name) = named.and_then(|(_, value)| value.str().ok()) else {
            self.report_in("resourceType", ProblemKind::Required, "a resource must name its type");
            return Ok(());
        };
        let Some(def) = self.schema.type_def(&name).filter(|def| def.is_resource) else {
            let message = format!("{} has no such resource type", self.schema.version());
            self.report_in("resourceType", ProblemKind::Unknown, message);
            return Ok(());
        };
        let outer = (!is_contained).then(|| std::mem::replace(&mut self.container, Container::of(node, def.name)));
        self.object(def, node, &Targets::None)?;
        if let Some(outer) = outer {
            self.container = outer;
        }
        Ok(())
    }

    /// `targets` are those of the element that holds the object.
    fn object(&mut self, def: &'static TypeDef, node: Node<'a>, targets: &Targets) -> Walked {
        let given = self.sort_members(def, node)?;
        for (at, one) in given.iter().enumerate() {
            let name = one.element.json_name(one.ty);
            let earlier =
                given[..at].iter().find(|other| std::ptr::eq(other.element, one.element) && other.is_present());
            if let Some(earlier) = earlier.filter(|_| one.is_present()) {
                let message =
                    format!("a choice has one type, but `{}` is given too", one.element.json_name(earlier.ty));
                self.report_in(&name, ProblemKind::Choice, message);
            }
            // A CodeableReference declares the targets of the Reference inside it.
            let targets = if def.name == "CodeableReference" { targets } else { &one.ty.targets };
            self.member(one, &name, targets)?;
        }
        for element in def.elements.iter().filter(|element| element.required) {
            if !given.iter().any(|one| std::ptr::eq(one.element, element) && one.is_present()) {
                self.report_in(element.name, ProblemKind::Required, "this element is required");
            }
        }
        if def.name == "Reference" {
            self.reference(node, targets);
        }
        Ok(())
    }

    /// Pairs the object's members with their elements, and reports those that have none.
    fn sort_members(&mut self, def: &'static TypeDef, node: Node<'a>) -> Result<Vec<Given<'a>>, JsonError> {
        let mut given: Vec<Given<'a>> = Vec::new();
        let mut resource_type = None;
        for member in node.members()? {
            let (name, value) = member?;
            let place = match primitive_extension::element_of(def, &name) {
                Some((element, ty, is_extension)) => {
                    let one = match given.iter().position(|one| std::ptr::eq(one.ty, ty)) {
                        Some(at) => &mut given[at],
                        None => given.push_mut(Given { element, ty, value: None, extension: None }),
                    };
                    if is_extension { &mut one.extension } else { &mut one.value }
                }
                _ if def.is_resource && name == "resourceType" => &mut resource_type,
                _ => {
                    self.report_in(&name, ProblemKind::Unknown, format!("{} has no such element", def.name));
                    continue;
                }
            };
            if place.replace(value).is_some() {
                self.report_in(&name, ProblemKind::Shape, "this member is given twice");
            }
        }
        Ok(given)
    }

    fn member(&mut self, given: &Given<'a>, name: &str, targets: &Targets) -> Walked {
        let values = self.within(format_args!(".{name}"), |validator| validator.items(given.element, given.value))?;
        let extensions =
            self.within(format_args!("._{name}"), |validator| validator.items(given.element, given.extension))?;
        if !values.is_empty() && !extensions.is_empty() && values.len() != extensions.len() {
            let message = format!("it must be as long as `{name}`");
            self.report_in(&primitive_extension::key(name), ProblemKind::Shape, message);
        }
        let is_null = |node: &Node<'_>| given.element.repeats && node.kind() == Kind::Null;
        for (at, [value, extension]) in primitive_extension::pairs(values, extensions).enumerate() {
            let index = if given.element.repeats { format!("[{at}]") } else { String::new() };
            // In a list, a null holds the place of what only the other array has.
            let extension = extension.filter(|node| !is_null(node) || value.is_none());
            if let Some(value) = value.filter(|node| !is_null(node) || extension.is_none()) {
                self.within(format_args!(".{name}{index}"), |validator| validator.value(given, value, targets))?;
            }
            if let Some(extension) = extension {
                self.within(format_args!("._{name}{index}"), |validator| {
                    validator.complex("Element", extension, targets)
                })?;
            }
        }
        Ok(())
    }

    /// The items of a list, or the one value.
    fn items(&mut self, element: &Element, node: Option<Node<'a>>) -> Result<Vec<Node<'a>>, JsonError> {
        match node {
            Some(node) if !element.repeats => Ok(vec![node]),
            Some(node) if self.expect(node, Kind::Array) => node.items()?.collect(),
            _ => Ok(Vec::new()),
        }
    }

    fn value(&mut self, given: &Given<'a>, node: Node<'a>, targets: &Targets) -> Walked {
        let set = given.element.binding.and_then(|name| self.schema.value_set(name));
        match (given.ty.primitive(), given.ty.name, set) {
            (Some(ty), ..) => self.primitive(ty, node, set),
            (None, "Resource", _) => self.resource(node, given.element.name == "contained"),
            (None, name @ ("Coding" | "CodeableConcept"), Some(set)) => {
                if node.kind() == Kind::Object && !is_coded_from(set, node) {
                    self.report(ProblemKind::Binding, format!("it needs a coding {}", of_set(set)));
                }
                self.complex(name, node, targets)
            }
            (None, name, _) => self.complex(name, node, targets),
        }
    }

    fn complex(&mut self, type_name: &str, node: Node<'a>, targets: &Targets) -> Walked {
        match self.schema.type_def(type_name) {
            Some(def) if self.expect(node, Kind::Object) => self.object(def, node, targets),
            _ => Ok(()),
        }
    }

    fn primitive(&mut self, ty: Primitive, node: Node<'a>, set: Option<&ValueSet>) -> Walked {
        if !self.expect(node, formats::json_kind(ty)) {
            return Ok(());
        }
        let text = match node.kind() {
            Kind::String => node.str()?,
            Kind::Number => node.number()?.into(),
            _ => return Ok(()),
        };
        if let Err(flaw) = formats::check(&text, ty) {
            self.report(ProblemKind::Format, format!("this is no {}: {flaw}", ty.name()));
        } else if let Some(set) = set.filter(|set| ty == Primitive::Code && !set.contains(&text)) {
            self.report(ProblemKind::Binding, format!("it needs a code {}", of_set(set)));
        }
        Ok(())
    }

    fn reference(&mut self, node: Node<'a>, targets: &Targets) {
        if let Ok(Some(text)) = node.get_str("reference")
            && let Err(message) = self.container.check_literal(self.schema, targets, &text)
        {
            self.report_in("reference", ProblemKind::Target, message);
        }
        // Any other absolute URL names a logical model.
        if let Ok(Some(url)) = node.get_str("type")
            && let name = url.trim_start_matches("http://hl7.org/fhir/StructureDefinition/")
            && !name.contains(':')
            && let Err(message) = check_type(self.schema, targets, name)
        {
            self.report_in("type", ProblemKind::Target, message);
        }
    }
}

/// Whether a Coding or CodeableConcept meets its binding. One with only extensions says why it has no value.
fn is_coded_from(set: &ValueSet, node: Node<'_>) -> bool {
    let is_member = |coding: Node<'_>| match (coding.get_str("system"), coding.get_str("code")) {
        (Ok(Some(system)), Ok(Some(code))) => {
            set.codes.iter().any(|known| known.system == system && known.code == code)
        }
        _ => false,
    };
    let mut names = node.members().into_iter().flatten().flatten().map(|(name, _)| name);
    let codings = node.get("coding").ok().flatten().and_then(|list| list.items().ok());
    names.all(|name| name == "extension" || name == "id")
        || is_member(node)
        || codings.into_iter().flatten().flatten().any(is_member)
}

fn of_set(set: &ValueSet) -> String {
    let codes: Vec<&str> = set.codes.iter().map(|code| code.code).collect();
    if codes.len() > MOST_LISTED { format!("of {}", set.url) } else { format!("of {} ({})", set.url, codes.join(", ")) }
}
