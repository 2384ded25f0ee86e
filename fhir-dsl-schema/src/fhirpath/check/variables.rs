//! The `%` names: FHIR's own, those of `defineVariable`, and the host's.

use super::{Count, Lowering, Shape, did_you_mean};
use crate::fhirpath::functions::{DATED, Kinds, NUMBER};
use crate::fhirpath::{Literal, Plan, Source, System, Type};
use crate::syntax::error::{ExpressionError, Result, Span};

const BUILT_IN: [&str; 6] = ["context", "resource", "rootResource", "ucum", "sct", "loinc"];

/// A value that the host supplies.
#[derive(Clone, Debug)]
pub struct Variable {
    /// Without the `%`.
    pub name: String,
    /// What the host promises of it.
    pub shape: Shape,
    /// Whether the expression names it.
    pub is_used: bool,
    /// The type that its use calls for. `Decimal` stands for any number, and `DateTime` for a date too.
    pub wanted: Option<System>,
}

impl Variable {
    /// A variable whose values are known only when it is evaluated.
    pub fn new(name: impl Into<String>) -> Self {
        Self { name: name.into(), shape: Shape::any(Count::Many), is_used: false, wanted: None }
    }

    /// The URL that FHIR means by this name, such as `loinc`.
    pub fn url(name: &str) -> Option<String> {
        constant(name)
    }

    /// Whether FHIR gives this name a meaning of its own.
    pub fn is_built_in(name: &str) -> bool {
        BUILT_IN.contains(&name) || constant(name).is_some()
    }
}

impl Lowering {
    pub(super) fn variable(&mut self, name: &str, span: Span) -> Result<(Source, Shape)> {
        self.spend(self.locals.len() + self.settings.variables.len(), span)?;
        let settings = &mut self.settings;
        if let Some(url) = constant(name) {
            return Ok((Source::Literal(Literal::String(url.into())), Shape::system(System::String, Count::One)));
        }
        match name {
            "context" => return Ok((Source::Context, settings.context.clone())),
            "resource" => return Ok((Source::Resource, settings.resource.clone())),
            "rootResource" => return Ok((Source::RootResource, Shape::of(Type::Resource, Count::One))),
            _ => {}
        }
        if let Some((_, shape)) = self.locals.iter().find(|(local, _)| local.as_deref() == Some(name)) {
            return Ok((Source::Local(name.into()), shape.clone()));
        }
        let number = match settings.variables.iter().position(|variable| variable.name == name) {
            Some(number) => number,
            None if self.locals.iter().any(|(local, _)| local.is_none()) => {
                return Ok((Source::Local(name.into()), Shape::any(Count::Many)));
            }
            None if settings.adds_variables => {
                settings.variables.push(Variable::new(name));
                settings.variables.len() - 1
            }
            None => {
                let locals = self.locals.iter().filter_map(|(local, _)| local.as_deref());
                let known = settings.variables.iter().map(|variable| variable.name.as_str()).chain(locals);
                let hint = did_you_mean(name, "%", known.chain(BUILT_IN));
                return Err(ExpressionError::new(span, format!("there is no variable `%{name}`{hint}")));
            }
        };
        let variable = &mut settings.variables[number];
        variable.is_used = true;
        Ok((Source::Variable(number), variable.shape.clone()))
    }

    /// Puts the variable of a `defineVariable` in scope, until the end of its chain.
    pub(super) fn define(&mut self, name: &Plan, shape: Shape, span: Span) -> Result<()> {
        let name = if let Some(Literal::String(name)) = name.as_literal() { Some(name.clone()) } else { None };
        if let Some(name) = &name
            && (Variable::is_built_in(name)
                || self.locals.iter().any(|(local, _)| local.as_ref() == Some(name))
                || self.settings.variables.iter().any(|variable| *variable.name == **name))
        {
            return Err(ExpressionError::new(span, format!("`%{name}` is defined already")));
        }
        self.locals.push((name, shape));
        Ok(())
    }

    /// If `plan` is a variable alone, notes that it must be of these kinds.
    pub(super) fn note_use(&mut self, plan: &Plan, kinds: Kinds) {
        let (Source::Variable(number), []) = (&plan.source, plan.steps.as_slice()) else { return };
        let wanted = match kinds.systems().next() {
            Some(only) if kinds == Kinds::of(&[only]) && !kinds.is_within(DATED) => only,
            Some(_) if kinds.is_within(DATED) => System::DateTime,
            Some(_) if kinds.is_within(NUMBER) => System::Decimal,
            _ => return,
        };
        self.settings.variables[*number].wanted.get_or_insert(wanted);
    }
}

fn constant(name: &str) -> Option<String> {
    Some(match (name, name.split_once('-')) {
        ("ucum", _) => "http://unitsofmeasure.org".to_owned(),
        ("sct", _) => "http://snomed.info/sct".to_owned(),
        ("loinc", _) => "http://loinc.org".to_owned(),
        (_, Some(("vs", id))) => format!("http://hl7.org/fhir/ValueSet/{id}"),
        (_, Some(("ext", id))) => format!("http://hl7.org/fhir/StructureDefinition/{id}"),
        _ => return None,
    })
}
