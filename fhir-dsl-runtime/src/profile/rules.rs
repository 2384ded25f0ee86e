//! What a profile asks of elements beyond the number and type of its own fields.

use fhir_dsl_core::error::ProblemKind;
use fhir_dsl_core::json::{JsonError, Kind, Node};
use fhir_dsl_core::model::primitive_extension;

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
            match self.check_value(value, wanted, out) {
                Ok(applies) => count += usize::from(applies),
                Err(error) => out.malformed(error),
            }
            out.place(earlier, name, is_list.then_some(at));
        }
        Ok(count)
    }

    /// Gives whether the rule is about this value.
    fn check_value(&self, value: Node<'_>, wanted: Wanted, out: &mut Violations) -> Result<bool, JsonError> {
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
        check_some(self.rules, wanted, value, out);
        Ok(true)
    }
}
