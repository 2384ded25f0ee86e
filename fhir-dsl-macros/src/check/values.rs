//! Operators against their parameter's type, and literals against the rules that the runtime applies to variables.

use fhir_dsl_schema::rules::{Operator, Origin, ValueRule, listed};
use fhir_dsl_schema::{FhirVersion, Param, ParamKind, suggest};

use super::Checker;
use super::checked::Test;
use crate::catalog::described;
use crate::cursor::Name;
use crate::parse::meaning_of;
use crate::parse::syntax::{self, Value, ValueKind};

impl Checker<'_, '_> {
    /// `written` is where the parameter was named, to blame for a missing operator.
    pub(super) fn test(
        &mut self,
        param: &Param,
        written: &Name,
        allowed: &[Operator],
        test: &syntax::Test,
    ) -> Option<Test> {
        let operator = self.operator(param, written, allowed, &test.operator)?;
        let mut rule = ValueRule::of(self.catalog.schema, &param.name, param.kind, Some(param), operator);
        let errors = self.out.count();
        if let Some(unit) = &test.unit {
            if matches!(rule, ValueRule::Quantity) {
                rule = ValueRule::Number;
                self.values(unit, ValueRule::Text, "the unit", false);
            } else {
                let problem = format!("{} takes one value and no unit; a list is written `[a, b]`", described(param));
                self.out.error(unit.place, problem);
            }
        }
        match (&test.value.kind, test.optional) {
            (ValueKind::Invalid, _) => return None,
            (ValueKind::Rust(_), _) => {}
            (_, Some(mark)) => self.out.error(mark, "`?` is for a variable that holds an `Option`; remove it here"),
            (ValueKind::List(_), _)
                if operator == Operator::Missing || matches!(&*param.name, "_filter" | "_query") =>
            {
                self.out.error(test.value.place, "this takes one value, not a list");
            }
            _ => {
                let takes_bool = param.indexes("boolean") || param.datatypes.is_empty();
                self.values(&test.value, rule, &format!("`{}`", param.name), takes_bool);
            }
        }
        (self.out.count() == errors && is_whole(&test.value)).then(|| Test {
            operator,
            span: test.operator.span(),
            optional: test.optional.is_some(),
            value: test.value.clone(),
            unit: test.unit.clone().filter(is_whole),
        })
    }

    fn operator(&mut self, param: &Param, written: &Name, allowed: &[Operator], name: &Name) -> Option<Operator> {
        let names = allowed.iter().map(|operator| operator.name());
        self.out.hint(name, names.clone());
        let is_component = allowed != Operator::of(param, self.catalog.schema.version());
        let choices = match allowed {
            [only] => format!("use {}", only.name()),
            _ => format!("use one of {}", listed(names.clone())),
        };
        let subject = format!(
            "`{}`, a {} {}",
            param.name,
            param.kind.name(),
            if is_component { "component" } else { "parameter" }
        );
        if name.is_missing() {
            return self.out.fail(written, format!("{subject}, needs an operator after it; {choices}"));
        }
        let text = &name.text;
        let problem = match (Operator::named(text), meaning_of(text)) {
            (Some(operator), _) if allowed.contains(&operator) => return Some(operator),
            (Some(operator), _) => {
                let advice = self.instead(param, operator, allowed).unwrap_or_default();
                format!("`{text}` does not apply to {subject}; {advice}{choices}")
            }
            (_, Some(Operator::Ne)) if allowed.contains(&Operator::Not) => format!("write `not` instead of `{text}`"),
            (_, Some(meant)) if allowed.contains(&meant) => format!("write `{}` instead of `{text}`", meant.name()),
            _ => match suggest::nearest(text, names) {
                Some(nearest) => format!("`{text}` is not an operator; did you mean `{nearest}`?"),
                None => format!("`{text}` is not an operator; for {subject}, {choices}"),
            },
        };
        self.out.fail(name, problem)
    }

    /// What someone who tries this operator probably wants.
    fn instead(&self, param: &Param, operator: Operator, allowed: &[Operator]) -> Option<&'static str> {
        let is_later = self.catalog.schema.version() != FhirVersion::R5
            && Operator::of(param, FhirVersion::R5).contains(&operator)
            && !Operator::of(param, self.catalog.schema.version()).contains(&operator);
        match operator {
            _ if is_later => Some("only R5 has that, so "),
            Operator::Ne if allowed.contains(&Operator::Not) => Some("`not` excludes a code, so "),
            Operator::Not if allowed.contains(&Operator::Ne) => Some("`ne` excludes a value, so "),
            Operator::In if param.kind != ParamKind::Token => Some("any of a list is `eq [a, b]`, so "),
            Operator::OfType if allowed.contains(&Operator::Not) => Some("only identifiers have a type, so "),
            _ => None,
        }
    }

    /// Checks every literal in `value`. `subject` names what it is a value of.
    pub(super) fn values(&mut self, value: &Value, rule: ValueRule<'_>, subject: &str, takes_bool: bool) {
        let is_numeric = matches!(rule, ValueRule::Number | ValueRule::Quantity);
        let is_boolean = matches!(rule, ValueRule::Boolean);
        let is_key = matches!(rule, ValueRule::Token(_) | ValueRule::Id | ValueRule::Reference(..));
        let result = match &value.kind {
            ValueKind::List(values) if values.is_empty() => {
                Err("the list is empty, and a server would ignore the condition and return every record".into())
            }
            ValueKind::List(values) => {
                return values.iter().for_each(|value| self.values(value, rule, subject, takes_bool));
            }
            ValueKind::Rust(_) | ValueKind::Invalid => return,
            // In a URL this is a list. Here it would be one code or id, which matches nothing and excludes nothing.
            ValueKind::Text(text) if is_key && text.contains(',') => {
                Err("a list is written `[\"a\", \"b\"]`; if the comma is part of one value, put that in a variable"
                    .into())
            }
            ValueKind::Text(text) => rule.encode(text, Origin::Literal).map(drop),
            ValueKind::Number(text) if is_numeric || is_boolean => rule.encode(text, Origin::Literal).map(drop),
            ValueKind::Number(text) => Err(format!("it is written as text; put it in quotes: \"{text}\"")),
            ValueKind::Bool(_) if is_boolean || takes_bool && matches!(rule, ValueRule::Token(None)) => Ok(()),
            ValueKind::Bool(_) => Err("it is not true or false; to ask whether it has a value, use `missing`".into()),
        };
        if let Err(problem) = result {
            self.out.error(value.place, format!("bad value for {subject}: {problem}"));
        }
    }

    /// The id of a `read` or of a compartment's owner.
    pub(super) fn id(&mut self, id: &Value) -> Option<Value> {
        let problem = match &id.kind {
            ValueKind::Rust(_) => None,
            ValueKind::Text(text) => fhir_dsl_schema::rules::check_id(text).err(),
            ValueKind::Number(text) => Some(format!("an id is text; put it in quotes: \"{text}\"")),
            ValueKind::Bool(_) | ValueKind::List(_) => {
                Some("expected one id; for several, search by `_id eq [a, b]`".into())
            }
            ValueKind::Invalid => return None,
        };
        problem.map_or(Some(id.clone()), |problem| self.out.fail(id.place, problem))
    }
}

/// Whether no part of the value was a mistake.
pub(super) fn is_whole(value: &Value) -> bool {
    match &value.kind {
        ValueKind::List(values) => values.iter().all(is_whole),
        kind => !matches!(kind, ValueKind::Invalid),
    }
}
