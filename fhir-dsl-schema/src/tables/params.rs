//! Search parameters, and what their expressions reach.

use super::{Element, ElementType, Expression, Schema, Step, Targets};

/// How one resource type can be searched.
#[derive(Clone, Debug, PartialEq)]
pub struct ResourceDef {
    /// `Patient`
    pub name: &'static str,
    /// Its own parameters, sorted by name. The common ones are in [`Schema::common_params`].
    pub params: Vec<Param>,
    /// Each compartment that holds the type, and the parameters that link it to the owner.
    /// `{def}` stands for the owner itself.
    pub compartments: Vec<(&'static str, Vec<&'static str>)>,
}

/// A search parameter of one resource type.
#[derive(Clone, Debug, PartialEq)]
pub struct Param {
    /// As it is sent: `general-practitioner`.
    pub name: String,
    /// Its type.
    pub kind: ParamKind,
    /// The FHIRPath that applies to this resource type. It may be empty.
    pub expression: String,
    /// Those of its alternatives that are plain paths.
    pub paths: Vec<Expression>,
    /// `paths` do not tell all that it indexes.
    pub opaque: bool,
    /// What a reference parameter may point at.
    pub targets: Targets,
    /// The value set, if it is a token and all that it indexes has that one required binding.
    pub binding: Option<&'static str>,
    /// The datatypes that it indexes, sorted: `boolean`, `Identifier`, `canonical`.
    pub datatypes: Vec<&'static str>,
    /// The parts of a composite, in order. Their paths start from each value that its own paths reach.
    pub components: Vec<Param>,
}

/// The type of a search parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum ParamKind {
    Number,
    Date,
    String,
    Token,
    Reference,
    Composite,
    Quantity,
    Uri,
    Special,
}

impl ParamKind {
    /// Every type, in the specification's order.
    pub const ALL: [Self; 9] = [
        Self::Number,
        Self::Date,
        Self::String,
        Self::Token,
        Self::Reference,
        Self::Composite,
        Self::Quantity,
        Self::Uri,
        Self::Special,
    ];

    /// What FHIR calls it: `token`.
    pub fn name(self) -> &'static str {
        ["number", "date", "string", "token", "reference", "composite", "quantity", "uri", "special"][self as usize]
    }

    /// The type that FHIR calls `name`.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.name() == name)
    }
}

impl ResourceDef {
    /// One of its own parameters.
    pub fn param(&self, name: &str) -> Option<&Param> {
        self.params.binary_search_by(|param| param.name.as_str().cmp(name)).ok().map(|at| &self.params[at])
    }

    pub(super) fn parse(name: &'static str, text: &'static str) -> Self {
        let compartments = text.lines().filter_map(|line| {
            let mut words = line.trim().strip_prefix("compartment ")?.split(' ');
            Some((words.next()?, words.collect()))
        });
        Self { name, params: parse_lines(name, text), compartments: compartments.collect() }
    }
}

/// Reads lines such as `param gender token indexes=code binding=AdministrativeGender := Patient.gender`.
pub(super) fn parse_lines(resource: &str, text: &'static str) -> Vec<Param> {
    let mut params: Vec<Param> = Vec::new();
    for line in text.lines() {
        let (facts, expression) = line.split_once(" := ").unwrap_or((line, ""));
        let mut words = facts.split_whitespace();
        let (Some(role @ ("param" | "component")), Some(name), Some(kind)) =
            (words.next(), words.next(), words.next().and_then(ParamKind::from_name))
        else {
            continue;
        };
        let mut param = Param::new(resource, name, kind, expression);
        for word in words {
            match word.split_once('=') {
                Some(("targets", names)) => param.targets = Targets::parse(names),
                Some(("indexes", names)) => param.datatypes = names.split('|').collect(),
                Some((_, name)) => param.binding = Some(name),
                None => param.opaque = true,
            }
        }
        match params.last_mut() {
            Some(composite) if role == "component" => composite.components.push(param),
            _ => params.push(param),
        }
    }
    params
}

impl Param {
    /// A parameter of `resource`, with those alternatives of the FHIRPath `expression` that apply to that type.
    /// A reference may point at anything until `targets` is set or [`Param::infer`] narrows it.
    pub fn new(resource: &str, name: &str, kind: ParamKind, expression: &str) -> Self {
        let mut alternatives = Expression::alternatives(expression);
        alternatives.retain(|text| {
            Expression::root(text).is_none_or(|root| [resource, "Resource", "DomainResource"].contains(&root))
        });
        let paths: Vec<_> = alternatives.iter().filter_map(|text| Expression::parse(text)).collect();
        Self {
            name: name.to_owned(),
            kind,
            expression: alternatives.join(" | "),
            opaque: paths.is_empty() || paths.len() < alternatives.len(),
            paths,
            targets: if kind == ParamKind::Reference { Targets::Any } else { Targets::None },
            binding: None,
            datatypes: Vec::new(),
            components: Vec::new(),
        }
    }

    /// Whether some of the values that it indexes have this datatype.
    pub fn indexes(&self, datatype: &str) -> bool {
        self.datatypes.contains(&datatype)
    }

    /// Follows the paths through the tables, to fill in `datatypes` and `binding` and to narrow `targets`.
    /// A path that leads nowhere makes the parameter opaque.
    pub fn infer(&mut self, schema: &'static Schema, resource: &str) {
        self.infer_from(schema, resource, &[]);
    }

    fn infer_from(&mut self, schema: &'static Schema, resource: &str, composite: &[Expression]) {
        let root = [Expression { steps: Vec::new() }];
        let mut reached = Vec::new();
        for path in &self.paths {
            let before = reached.len();
            for start in if composite.is_empty() { &root } else { composite } {
                reached.extend(schema.reach(resource, &[start.steps.as_slice(), &path.steps].concat()));
            }
            self.opaque |= reached.len() == before && !path.steps.is_empty();
        }
        self.datatypes = reached.iter().map(|end| end.ty.name).collect();
        self.datatypes.sort_unstable();
        self.datatypes.dedup();
        if !self.opaque && self.kind == ParamKind::Token {
            let binding = reached.first().and_then(|end| end.element.binding);
            let is_bound = |end: &Reached| end.element.binding == binding && end.element.choice.is_none();
            self.binding = binding.filter(|_| reached.iter().all(is_bound));
        }
        if !self.opaque && self.kind == ParamKind::Reference {
            let possible = reached.iter().fold(Targets::None, |all, end| all.union(&end.targets));
            match self.targets.intersection(&possible) {
                Targets::None => {}
                narrowed => self.targets = narrowed,
            }
        }
        for component in &mut self.components {
            component.infer_from(schema, resource, &self.paths);
        }
    }
}

/// One type of an element at which a path ends.
struct Reached {
    /// The last element on the path.
    element: &'static Element,
    /// Which of its types.
    ty: &'static ElementType,
    /// That type's targets, less those that the path rules out.
    targets: Targets,
}

impl Schema {
    /// Where `steps` lead from the root of `resource`: nowhere, if they do not fit the tables.
    fn reach(&'static self, resource: &str, steps: &[Step]) -> Vec<Reached> {
        let mut ends: Option<Vec<Reached>> = None;
        for step in steps {
            let children = |name: &str| -> Vec<Reached> {
                let mut parents = ends.as_ref().map_or(vec![resource], |ends| ends.iter().map(parent_type).collect());
                // Each `extension.value` has some fifty types, so repeats would multiply at every step.
                parents.sort_unstable();
                parents.dedup();
                parents.into_iter().flat_map(|parent| self.children(parent, name)).collect()
            };
            match step {
                Step::Resource => ends = None,
                Step::Element(name) => {
                    let mut found = children(name);
                    // A CodeableReference declares the targets of the Reference inside it.
                    let owners = ends.iter().flatten().filter(|end| end.ty.name == "CodeableReference");
                    let declared = owners.fold(Targets::None, |all, end| all.union(&end.targets));
                    if name == "reference" && declared != Targets::None {
                        found.iter_mut().for_each(|end| end.targets = end.targets.intersection(&declared));
                    }
                    ends = Some(found);
                }
                Step::Extension(_) => ends = Some(children("extension")),
                Step::Index(_) => {}
                Step::Where { element, .. } => {
                    // Text is never equal to a complex value.
                    if !children(element).iter().any(|child| child.ty.primitive().is_some()) {
                        return Vec::new();
                    }
                }
                Step::OfType(name) => {
                    // R4 writes `as DateTime` for `dateTime`, and any resource can be cast to its own type.
                    let fits = |end: &Reached| end.ty.name.eq_ignore_ascii_case(name) || end.ty.name == "Resource";
                    ends.get_or_insert_default().retain(fits);
                }
                Step::ResolveIs(name) => {
                    let only = self.resource_name(name).map_or(Targets::None, |name| Targets::Only(vec![name]));
                    ends.get_or_insert_default().retain_mut(|end| {
                        end.targets = end.targets.intersection(&only);
                        end.targets != Targets::None
                    });
                }
            }
        }
        ends.unwrap_or_default()
    }

    fn children(&'static self, parent: &str, name: &str) -> Vec<Reached> {
        let Some(parent) = self.type_def(parent) else { return Vec::new() };
        let reached = |element, ty: &'static ElementType| Reached { element, ty, targets: ty.targets.clone() };
        match parent.element(name) {
            Some(element) => element.types.iter().map(|ty| reached(element, ty)).collect(),
            None => parent.member(name).map(|(element, ty)| reached(element, ty)).into_iter().collect(),
        }
    }
}

fn parent_type(end: &Reached) -> &str {
    if end.ty.primitive().is_some() { "Element" } else { end.ty.name }
}
