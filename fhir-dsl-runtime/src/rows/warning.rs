//! What a caller should know about rows that were delivered all the same.

use std::fmt;

use crate::error::Issue;

/// A page with a fault in every row would otherwise carry as many warnings.
const MOST_OF_A_KIND: usize = 100;

/// A reason to doubt that a result is whole. Its text names types, ids and paths, and no other data, unless it
/// quotes the [server](WarningKind::Server).
#[derive(Clone, Debug, PartialEq)]
pub struct Warning {
    kind: WarningKind,
    message: String,
    issue: Option<Box<Issue>>,
}

/// What a [`Warning`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WarningKind {
    /// The server put an OperationOutcome among the results. [`Warning::issue`] has what it said.
    Server,
    /// A match came twice and was delivered once. If it came on two pages, other rows may have been skipped.
    RepeatedRow,
    /// The results ended before the server's `total`.
    ShortOfTotal,
    /// A row could not be decoded, and `skip_bad_rows` left it out.
    SkippedRow,
    /// A reference points at a resource that the page lacks, so the fields behind it are empty.
    UnresolvedReference,
    /// A reference fits several resources on the page, and none was chosen.
    AmbiguousReference,
    /// A row was read from something with a `modifierExtension`, which may reverse its meaning.
    ModifierExtension,
    /// A row has the `value` of a Quantity and not its `comparator`, so it shows "less than 5" as 5.
    Comparator,
    /// The page has exactly as many included resources as some servers stop at without saying so.
    IncludesMayBeCut,
    /// The server does not mark matches, and an include can bring the same type, so some rows may not be matches.
    UnmarkedEntries,
    /// The page has resources that are not of the searched type and that no include explains. They are not rows.
    OtherType,
    /// An entry that is not a row is malformed.
    MalformedEntry,
}

impl WarningKind {
    /// What to select, for a warning that the row leaves out something that changes its meaning.
    pub(crate) fn cure(self) -> Option<&'static str> {
        match self {
            Self::ModifierExtension => Some("select `modifierExtension`"),
            Self::Comparator => Some("select the `comparator` too"),
            _ => None,
        }
    }
}

impl Warning {
    pub(crate) fn new(kind: WarningKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), issue: None }
    }

    pub(crate) fn from_server(issue: &Issue) -> Self {
        let message = format!("the server says: {issue}");
        Self { kind: WarningKind::Server, message, issue: Some(Box::new(issue.clone())) }
    }

    /// What it is about.
    pub fn kind(&self) -> WarningKind {
        self.kind
    }

    /// The server's own issue, for [`WarningKind::Server`].
    pub fn issue(&self) -> Option<&Issue> {
        self.issue.as_deref()
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

/// The warnings of one page: the first hundred of each kind, and a count of the rest.
#[derive(Default)]
pub(super) struct Warnings {
    kept: Vec<Warning>,
    counts: Vec<(WarningKind, usize)>,
}

impl Warnings {
    #[cold]
    pub fn add(&mut self, kind: WarningKind, message: impl FnOnce() -> String) {
        let at = self.counts.iter().position(|(known, _)| *known == kind).unwrap_or_else(|| {
            self.counts.push((kind, 0));
            self.counts.len() - 1
        });
        self.counts[at].1 += 1;
        if self.counts[at].1 <= MOST_OF_A_KIND {
            self.kept.push(Warning::new(kind, message()));
        }
    }

    /// Keeps a warning whatever the count, for those whose content the caller needs.
    pub fn keep(&mut self, warning: Warning) {
        self.kept.push(warning);
    }

    pub fn finish(mut self) -> Vec<Warning> {
        for (kind, count) in self.counts.into_iter().filter(|(_, count)| *count > MOST_OF_A_KIND) {
            let more = count - MOST_OF_A_KIND;
            self.kept.push(Warning::new(kind, format!("this page has {more} more warnings of the kind {kind:?}")));
        }
        self.kept
    }
}
