//! What a search has been told so far, as a list that forks share.

use std::sync::Arc;

use super::filter::Condition;
use crate::rows::Inclusion;

/// One call of the builder.
pub(super) enum Clause {
    Filter(Condition),
    /// A condition whose value was `None`.
    LeftOut,
    /// A parameter of unknown meaning.
    Raw {
        name: String,
        value: String,
    },
    /// The `_profile` that goes with the row's type. `None` takes an earlier one back.
    Profile(Option<String>),
    Compartment {
        owner: &'static str,
        id: String,
    },
    Include(Inclusion),
    Sort {
        name: &'static str,
        descending: bool,
    },
    /// A result parameter that is sent once, with its latest value.
    Setting {
        name: &'static str,
        value: String,
    },
    Elements(Vec<String>),
    /// A mistake, kept until the search is compiled.
    Mistake(String),
}

/// Clauses, newest first. Adding one copies nothing.
#[derive(Clone, Default)]
pub(super) struct Clauses(Option<Arc<Link>>);

struct Link {
    clause: Clause,
    earlier: Clauses,
}

impl Clauses {
    pub fn with(&self, clause: Clause) -> Self {
        Self(Some(Arc::new(Link { clause, earlier: self.clone() })))
    }

    pub fn newest_first(&self) -> impl Iterator<Item = &Clause> {
        std::iter::successors(self.0.as_deref(), |link| link.earlier.0.as_deref()).map(|link| &link.clause)
    }

    pub fn in_order(&self) -> Vec<&Clause> {
        let mut clauses: Vec<&Clause> = self.newest_first().collect();
        clauses.reverse();
        clauses
    }
}

/// Dropping link by link would recurse once for each clause.
impl Drop for Clauses {
    fn drop(&mut self) {
        let mut next = self.0.take();
        while let Some(mut link) = next.and_then(Arc::into_inner) {
            next = link.earlier.0.take();
        }
    }
}

/// What a parameter given to `raw` does, as far as its name tells.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Role {
    Filter,
    Include,
    Sort,
    Presentation,
}

impl Role {
    pub fn of(name: &str) -> Self {
        match name.split(':').next().unwrap_or(name) {
            "_include" | "_revinclude" | "_with" => Self::Include,
            "_sort" => Self::Sort,
            "_count" | "_total" | "_summary" | "_elements" | "_contained" | "_containedType" | "_format"
            | "_pretty" | "_offset" | "_page" | "_maxresults" | "_score" | "_graph" | "_timeout" => Self::Presentation,
            _ => Self::Filter,
        }
    }
}
