//! What a `select` needs the server to send.

use std::sync::Arc;

use fhir_dsl_schema::NameFilter;
use fhir_dsl_schema::fhirpath::Extensions;
use fhir_dsl_schema::path::{Action, Member, Path, Program, Read};
use fhir_dsl_schema::rules::summary_keeps;

use super::select::Finish;

/// The paths of one `select`.
#[derive(Clone)]
pub struct Needs {
    /// Those of nested rows too.
    pub(super) paths: Vec<Arc<Path>>,
    /// The same paths, ready to be followed.
    pub(super) row: Arc<Columns>,
    /// The elements that a profile fixes, which are checked though no path reads them.
    pub(super) fixed: Vec<Read>,
    /// Whether the row is of a profile.
    pub(super) has_profile: bool,
}

/// The fields of one row, nested or not.
pub(super) struct Columns {
    pub fields: Vec<Column>,
    /// Passes the members that they start with.
    pub name_filter: NameFilter,
}

#[cfg_attr(not(feature = "views"), expect(dead_code, reason = "only a table reads the name, the path and the finish"))]
pub(super) struct Column {
    pub name: &'static str,
    pub path: Arc<Path>,
    pub finish: Finish,
    pub text: &'static str,
    pub program: Program,
    pub nested: Columns,
    /// The most subqueries that lie on one way through it and its nested rows.
    pub subqueries: usize,
}

impl Columns {
    pub fn subquery_depth(&self) -> usize {
        self.fields.iter().map(|column| column.subqueries).max().unwrap_or(0)
    }
}

impl Needs {
    /// How many subqueries may have to be run one after another, since each has its parents from the one before.
    pub fn subquery_depth(&self) -> usize {
        self.row.subquery_depth()
    }

    /// The types that the paths cross to, and how many crossings they have. `None` if an expression may cross to any.
    #[cfg(feature = "files")]
    pub(crate) fn joined_types(&self) -> Option<(Vec<&'static str>, usize)> {
        let (mut types, mut crossings) = (Vec::new(), 0);
        for path in &self.paths {
            path.for_each_action(&mut |action| {
                match action {
                    Action::Join(join) => types.extend(join.targets.iter().map(|(name, _)| *name)),
                    Action::Reverse(reverse) => types.push(reverse.source),
                    _ => return,
                }
                crossings += 1;
            });
        }
        (!self.has_expression()).then_some((types, crossings))
    }

    /// Whether a field is a whole resource of this type, as one that ends at a join is.
    #[cfg(feature = "files")]
    pub(crate) fn takes_whole(&self, schema: &fhir_dsl_schema::Schema, kind: &str) -> bool {
        // The paths are in the order of a walk through the columns.
        let (mut paths, mut pending) = (self.paths.iter(), Vec::from_iter(self.row.fields.iter().rev()));
        while let Some((column, path)) = pending.pop().zip(paths.next()) {
            let mut types = path.foci.iter().flat_map(|focus| focus.types(schema));
            if column.nested.fields.is_empty() && types.any(|ty| Some(ty) == schema.resource_type(kind)) {
                return true;
            }
            pending.extend(column.nested.fields.iter().rev());
        }
        false
    }

    /// The types that the paths follow references to.
    #[cfg(feature = "files")]
    pub(crate) fn forward_targets(&self) -> Vec<&'static str> {
        let mut types = Vec::new();
        for path in &self.paths {
            path.for_each_action(&mut |action| {
                if let Action::Join(join) = action {
                    types.extend(join.targets.iter().map(|(name, _)| *name));
                }
            });
        }
        types
    }

    #[cfg(feature = "files")]
    pub(crate) fn has_subquery_with_includes(&self) -> bool {
        self.any_action(|action| matches!(action, Action::Reverse(it) if it.subquery.as_ref().is_some_and(|it| !it.includes.is_empty())))
    }

    #[cfg(feature = "files")]
    pub(crate) fn joins_back_by_identifier(&self) -> bool {
        let is_logical = |(_, link): &(Path, _)| *link == fhir_dsl_schema::path::LinkKind::Logical;
        self.any_action(|action| matches!(action, Action::Reverse(reverse) if reverse.links.iter().any(is_logical)))
    }

    pub(crate) fn has_expression(&self) -> bool {
        self.paths.iter().any(|path| path.has_expression())
    }

    pub(crate) fn reads(&self) -> impl Iterator<Item = &Read> {
        self.paths.iter().flat_map(|path| &path.reads).chain(&self.fixed)
    }

    fn any_action(&self, test: impl Fn(&Action) -> bool) -> bool {
        self.paths.iter().any(|path| path.any_action(&test))
    }

    pub(super) fn joins(&self) -> bool {
        self.paths.iter().any(|path| path.joins())
    }

    /// Whether a path reads the resources of this type that a reverse include brings.
    pub(super) fn joins_back_to(&self, source: &str) -> bool {
        self.any_action(|action| matches!(action, Action::Reverse(reverse) if reverse.source == source && reverse.subquery.is_none()))
    }

    pub(super) fn joins_back(&self) -> bool {
        self.any_action(|action| matches!(action, Action::Reverse(reverse) if reverse.subquery.is_none()))
    }

    /// Whether a path reads `meta.tag`, or takes `meta` whole.
    pub fn reads_tags(&self) -> bool {
        self.any_action(|action| matches!(action, Action::Member(member) if member.element.name == "tag"))
            || self.paths.iter().flat_map(|path| &path.foci).any(|focus| focus.type_name() == "Meta")
    }

    /// The `_elements` list, where any server that trims to it is sure to leave the same rows.
    pub(super) fn elements(&self, resource: &str) -> Option<Vec<&'static str>> {
        // Servers disagree on how `_elements` names a choice, and a primitive's extensions.
        let is_special = |member: &Member| member.element.choice.is_some() || member.extensions != Extensions::Unread;
        let is_unclear = self.has_expression()
            || self.fixed.iter().any(|read| read.element.choice.is_some())
            || self.any_action(|action| matches!(action, Action::Member(member) if is_special(member)));
        let mut names = vec!["id"];
        for read in self.reads().filter(|read| read.resource == resource) {
            if !names.contains(&read.element.name) {
                names.push(read.element.name);
            }
        }
        (!is_unclear && !self.joins()).then_some(names)
    }

    /// An element that is needed and that `_summary=mode` leaves out.
    pub fn outside_summary(&self, mode: &str) -> Option<&'static str> {
        let fixed = || self.fixed.iter().find(|read| !summary_keeps(mode, read.element)).map(|read| read.element.name);
        self.paths.iter().find_map(|path| path.outside_summary(mode)).or_else(fixed)
    }

    /// An element that is needed, in the match or in what it joins, and that this `_elements` list leaves out.
    pub fn outside_elements(&self, names: &[&str]) -> Option<String> {
        let fixed = || self.fixed.iter().find(|read| !read.is_covered_by(names)).map(|read| read.element.name.into());
        self.paths.iter().find_map(|path| path.outside_elements(None, names)).or_else(fixed)
    }
}
