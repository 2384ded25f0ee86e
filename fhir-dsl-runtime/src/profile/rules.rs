//! What a profile asks of elements beyond the number and type of its own fields.

use fhir_dsl_core::error::ProblemKind;
use fhir_dsl_core::json::{JsonError, Kind, Node};
use fhir_dsl_core::model::{primitive_extension, split_reference};
use fhir_dsl_schema::FhirVersion;

use super::definition::Rule;
use super::items::{list_items, members};
use super::violations::Violations;

pub(super) fn check(rules: &[Rule], object: Node<'_>, out: &mut Violations) {
    check_some(rules, |_| true, object, out);
}

/// Checks only the rules that lead to a fixed value.
pub(super) fn check_fixed(rules: &[Rule], object: Node<'_>, out: &mut Violations) {
    check_some(rules, Rule::fixes, object, out);
}

type Wanted = fn(&Rule) -> bool;

fn check_some(rules: &[Rule], wanted: Wanted, object: Node<'_>, out: &mut Violations) {
    if !rules.iter().any(wanted) {
        return;
    }
    let present = members(object, out);
    let find = |name: &str| {
        let found = present.iter().find(|(key, node)| key == name && !node.is_absent());
        found.map(|(_, node)| *node)
    };
    for rule in rules.iter().filter(|rule| wanted(rule)) {
        let mut count = 0;
        for name in rule.ruled_out.iter().filter(|name| find(name).is_some()) {
            out.add(ProblemKind::Profile, name, format!("the profile allows only {}", rule.members.join(" or ")));
            count += 1;
        }
        for name in rule.members {
            match rule.check_member(name, find(name), wanted, out) {
                // A primitive is present if it has only extensions.
                Ok(0) if rule.slice.is_none() => count += usize::from(find(&primitive_extension::key(name)).is_some()),
                Ok(values) => count += values,
                Err(error) => out.malformed(error.within(name)),
            }
        }
        out.cardinality(|| rule.label.to_owned(), count, rule.min, rule.max);
    }
}

/// The resource type that a reference says that it points at, in its text or else in its `type`.
pub(super) fn target_type(reference: Node<'_>) -> Result<Option<&'static str>, JsonError> {
    // An absolute URL need not be a FHIR server's, so what looks like a type in it may be anything.
    let known = |name: &str| FhirVersion::ALL.into_iter().find_map(|version| version.schema()?.resource_name(name));
    let (text, stated) = (reference.get_str("reference")?, reference.get_str("type")?);
    let literal = text.and_then(|text| {
        known(split_reference(&text).map(|parts| parts.0).or(text.split_once('?').map(|parts| parts.0))?)
    });
    Ok(literal.or_else(|| known(stated?.trim_start_matches("http://hl7.org/fhir/StructureDefinition/"))))
}

impl Rule {
    /// Checks the values of one member, and counts them.
    fn check_member(
        &self,
        name: &str,
        member: Option<Node<'_>>,
        wanted: Wanted,
        out: &mut Violations,
    ) -> Result<usize, JsonError> {
        let is_list = member.is_some_and(|member| member.kind() == Kind::Array);
        let values = if is_list { list_items(member)? } else { Vec::from_iter(member) };
        let mut count = 0;
        for (at, value) in values.into_iter().enumerate().filter(|(_, value)| !value.is_absent()) {
            let earlier = out.count();
            match self.check_value(name, value, wanted, out) {
                Ok(applies) => count += usize::from(applies),
                Err(error) => out.malformed(error),
            }
            out.place(earlier, name, is_list.then_some(at));
        }
        Ok(count)
    }

    /// Gives whether the rule is about this value.
    fn check_value(
        &self,
        member: &str,
        value: Node<'_>,
        wanted: Wanted,
        out: &mut Violations,
    ) -> Result<bool, JsonError> {
        if let Some(slice) = &self.slice
            && !slice.matches(value)?
        {
            return Ok(false);
        }
        if let Some(pattern) = &self.pattern
            && !pattern.matches(value)?
        {
            out.add(ProblemKind::Profile, "", format!("the profile requires it to match {}", pattern.to_json()));
        }
        if !self.targets.is_empty()
            && (self.members.len() == 1 || member.ends_with("Reference"))
            && let Some(name) = target_type(value)?.filter(|name| !self.targets.contains(name))
        {
            let problem = format!("it points at {name}, and the profile allows only {}", self.targets.join(" or "));
            out.add(ProblemKind::Target, "", problem);
        }
        check_some(self.rules, wanted, value, out);
        Ok(true)
    }
}
