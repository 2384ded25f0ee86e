//! What a search has been told so far, as a list that forks share.

use std::sync::Arc;

use fhir_dsl_core::rows::Inclusion;

use super::filter::Condition;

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
    /// Takes back every earlier sort.
    Unsorted,
    Header {
        name: String,
        value: String,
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
pub(super) struct Clauses(Option<Arc<ClauseNode>>);

struct ClauseNode {
    clause: Clause,
    earlier: Clauses,
}

impl Clauses {
    pub fn with(&self, clause: Clause) -> Self {
        Self(Some(Arc::new(ClauseNode { clause, earlier: self.clone() })))
    }

    /// Those that still count.
    pub fn newest_first(&self) -> impl Iterator<Item = &Clause> {
        let all = std::iter::successors(self.0.as_deref(), |link| link.earlier.0.as_deref()).map(|link| &link.clause);
        let mut is_unsorted = false;
        all.filter(move |clause| match clause {
            Clause::Unsorted => {
                is_unsorted = true;
                false
            }
            Clause::Sort { .. } => !is_unsorted,
            Clause::Raw { name, .. } => !(is_unsorted && name == "_sort"),
            _ => true,
        })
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
