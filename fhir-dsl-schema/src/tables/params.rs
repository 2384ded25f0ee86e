//! Search parameters, and what their expressions reach.

use std::any::Any;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::{Arc, OnceLock};

use super::routes::Reached;
use super::{Alternative, Route, Schema, Targets};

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
    pub routes: Vec<Route>,
    /// `routes` do not tell all that it indexes.
    pub opaque: bool,
    /// What a reference parameter may point at.
    pub targets: Targets,
    /// The value set, if it is a token and all that it indexes has that one required binding.
    pub binding: Option<&'static str>,
    /// The datatypes that it indexes, sorted: `boolean`, `Identifier`, `canonical`.
    pub datatypes: Vec<&'static str>,
    /// The parts of a composite, in order. Their expressions start from each value that its own gives.
    pub components: Vec<Param>,
    /// Its checked expression, once it has been evaluated.
    pub prepared: Prepared,
}

/// What the evaluator makes of an expression once. It is no part of a parameter's identity.
#[derive(Clone, Debug, Default)]
pub struct Prepared(pub OnceLock<Arc<dyn Any + Send + Sync>>);

// It is written once and whole. Without these, no type that refers to the tables would be unwind safe.
impl UnwindSafe for Prepared {}
impl RefUnwindSafe for Prepared {}

impl PartialEq for Prepared {
    fn eq(&self, _: &Self) -> bool {
        true
    }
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
    /// Whether it has an order. A composite has none, nor has one such as `_text`, which names no element.
    #[inline]
    pub fn is_sortable(&self) -> bool {
        self.kind != ParamKind::Composite && (!self.name.starts_with('_') || !self.routes.is_empty())
    }

    /// A parameter of `resource`, with those alternatives of the FHIRPath `expression` that apply to that type.
    /// A reference may point at anything until `targets` is set or [`Param::infer`] narrows it.
    pub fn new(resource: &str, name: &str, kind: ParamKind, expression: &str) -> Self {
        let mut alternatives = Alternative::all(expression);
        alternatives.retain(|alternative| {
            let roots = alternative.roots();
            roots.is_empty() || roots.iter().any(|root| [resource, "Resource", "DomainResource"].contains(root))
        });
        let routes: Vec<_> = alternatives.iter().filter_map(|one| Route::of(one.expr.as_ref()?)).collect();
        Self {
            name: name.to_owned(),
            kind,
            expression: alternatives.iter().map(|one| one.text).collect::<Vec<_>>().join(" | "),
            opaque: routes.is_empty() || routes.len() < alternatives.len(),
            routes,
            targets: if kind == ParamKind::Reference { Targets::Any } else { Targets::None },
            binding: None,
            datatypes: Vec::new(),
            components: Vec::new(),
            prepared: Prepared::default(),
        }
    }

    /// Whether some of the values that it indexes have this datatype.
    pub fn indexes(&self, datatype: &str) -> bool {
        self.datatypes.contains(&datatype)
    }

    /// Follows the routes through the tables, to fill in `datatypes` and `binding` and to narrow `targets`.
    /// A route that leads nowhere makes the parameter opaque.
    pub fn infer(&mut self, schema: &'static Schema, resource: &str) {
        self.infer_from(schema, resource, &[]);
    }

    fn infer_from(&mut self, schema: &'static Schema, resource: &str, composite: &[Route]) {
        let root = [Route::default()];
        let mut reached = Vec::new();
        for route in &self.routes {
            let before = reached.len();
            for start in if composite.is_empty() { &root } else { composite } {
                reached.extend(schema.reach(resource, &[start.0.as_slice(), &route.0].concat()));
            }
            self.opaque |= reached.len() == before && !route.0.is_empty();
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
            component.infer_from(schema, resource, &self.routes);
        }
    }
}
