//! What a profile asks of elements beyond the number and type of its own fields.

use super::definition::Rule;
use super::items::{list_items, members};
use super::violations::Violations;
use crate::json::{JsonError, Kind, Node};
use crate::validate::ProblemKind;

pub(super) fn check(rules: &[Rule], object: Node<'_>, out: &mut Violations) {
    if rules.is_empty() {
        return;
    }
    let present = members(object, out);
    let find = |prefix: &str, name: &str| {
        let found = present.iter().find(|(key, node)| key.strip_prefix(prefix) == Some(name) && !node.is_absent());
        found.map(|(_, node)| *node)
    };
    for rule in rules {
        let mut count = 0;
        for name in rule.ruled_out.iter().filter(|name| find("", name).is_some()) {
            out.add(ProblemKind::Profile, name, format!("the profile allows only {}", rule.members.join(" or ")));
            count += 1;
        }
        for name in rule.members {
            match rule.check_member(name, find("", name), out) {
                // A primitive is present if it has only extensions.
                Ok(0) if rule.slice.is_none() => count += usize::from(find("_", name).is_some()),
                Ok(values) => count += values,
                Err(error) => out.malformed(error.within(name)),
            }
        }
        out.cardinality(|| rule.label.to_owned(), count, rule.min, rule.max);
    }
}

impl Rule {
    /// Checks the values of one member, and counts them.
    fn check_member(&self, name: &str, member: Option<Node<'_>>, out: &mut Violations) -> Result<usize, JsonError> {
        let is_list = member.is_some_and(|member| member.kind() == Kind::Array);
        let values = if is_list { list_items(member)? } else { Vec::from_iter(member) };
        let mut count = 0;
        for (at, value) in values.into_iter().enumerate().filter(|(_, value)| !value.is_absent()) {
            let earlier = out.count();
            match self.check_value(value, out) {
                Ok(applies) => count += usize::from(applies),
                Err(error) => out.malformed(error),
            }
            out.place(earlier, name, is_list.then_some(at));
        }
        Ok(count)
    }

    /// Gives whether the rule is about this value.
    fn check_value(&self, value: Node<'_>, out: &mut Violations) -> Result<bool, JsonError> {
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
        check(self.rules, value, out);
        Ok(true)
    }
}
