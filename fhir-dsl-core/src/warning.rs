//! What a caller should know about rows that were delivered all the same.

use std::fmt;

use crate::error::{Error, ErrorKind, Issue};

/// A page with a fault in every row would otherwise carry as many warnings.
pub(crate) const MOST_OF_A_KIND: usize = 100;

/// A reason to doubt that a result is whole. Its text names types, ids and paths, and no other data, unless it
/// quotes the [server](WarningKind::Server).
///
/// ```
/// use fhir_dsl::{WarningKind, fhir_query};
///
/// let bundle = r#"{"resourceType": "Bundle", "entry": [
///     {"resource": {"resourceType": "Patient", "id": "ann", "name": "not a list"}}]}"#;
/// let found = fhir_query!(search Patient select id, name).skip_bad_rows().decode(bundle)?;
/// assert!(found.warnings.iter().any(|warning| warning.kind() == WarningKind::SkippedRow));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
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
    /// A reference cannot be followed, so the fields behind it are empty, or the resource that holds it is in no row.
    UnresolvedReference,
    /// A reference fits several resources on the page, and none was chosen.
    AmbiguousReference,
    /// A row was read from something with a `modifierExtension`, which may reverse its meaning.
    ModifierExtension,
    /// A row has the `value` of a Quantity and not its `comparator`, so it shows "less than 5" as 5.
    Comparator,
    /// An include brought exactly as many resources as some servers stop at without saying so.
    IncludesMayBeCut,
    /// The server does not mark matches, and an include can bring the same type, so some rows may not be matches.
    UnmarkedEntries,
    /// The page has resources that are not matches of the searched type, and that no include explains. They are not rows.
    OtherType,
    /// An entry that is not a row is malformed.
    MalformedEntry,
    /// A row was read from a request with `doNotPerform`, which says that it must not be carried out.
    DoNotPerform,
    /// The answer shows that the server ignored part of the request, such as an include.
    IgnoredParameter,
    /// A resource that refers to a match came on another page than that match, so the match's row lacks it.
    LateInclude,
    /// A file in a folder holds no resources, as a log does, and was passed over.
    SkippedFile,
}

impl WarningKind {
    /// What to select, for a warning that the row leaves out something that changes its meaning.
    #[doc(hidden)]
    pub fn suggested_fix(self) -> Option<&'static str> {
        match self {
            Self::ModifierExtension => Some("select `modifierExtension`"),
            Self::Comparator => Some("select the `comparator` too"),
            Self::DoNotPerform => Some("select `doNotPerform`"),
            _ => None,
        }
    }
}

impl Warning {
    #[doc(hidden)]
    pub fn new(kind: WarningKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), issue: None }
    }

    pub(crate) fn from_server(issue: &Issue) -> Self {
        let message = format!("the server says: {issue}");
        Self { kind: WarningKind::Server, message, issue: Some(Box::new(issue.clone())) }
    }

    /// Whether a row that was delivered may be wrong. `joins` says whether rows can read included resources.
    #[doc(hidden)]
    pub fn puts_rows_in_doubt(&self, joins: bool) -> bool {
        use WarningKind::*;
        match self.kind {
            Server => self.says_results_are_cut(),
            MalformedEntry => joins,
            RepeatedRow | ShortOfTotal | SkippedRow | OtherType | SkippedFile => false,
            UnresolvedReference | AmbiguousReference | ModifierExtension | Comparator | DoNotPerform
            | IgnoredParameter | LateInclude | IncludesMayBeCut | UnmarkedEntries => true,
        }
    }

    /// The error that takes its place where nobody has set `on_warning`.
    #[doc(hidden)]
    pub fn unheard(&self) -> Error {
        let fix = self.kind.suggested_fix().map(|fix| format!("{fix}, or ")).unwrap_or_default();
        Error::new(ErrorKind::Decode, format!("{self}; to have the rows all the same, {fix}set `on_warning`"))
    }

    /// Whether there may be matches although no row came.
    #[doc(hidden)]
    pub fn may_hide_matches(&self) -> bool {
        matches!(self.kind, WarningKind::ShortOfTotal | WarningKind::OtherType) || self.says_results_are_cut()
    }

    fn says_results_are_cut(&self) -> bool {
        self.issue().is_some_and(says_results_are_cut)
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

/// Whether a server's issue says that it left something out. Epic remarks on every search, so only these codes count.
pub fn says_results_are_cut(issue: &Issue) -> bool {
    matches!(&*issue.code, "incomplete" | "too-costly" | "not-supported")
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

/// The warnings of one page: the first hundred of each kind, and a count of the rest.
#[derive(Default)]
pub(crate) struct Warnings {
    kept: Vec<Warning>,
    counts: Vec<(WarningKind, usize)>,
}

impl Warnings {
    #[cold]
    pub fn add(&mut self, kind: WarningKind, message: impl FnOnce() -> String) {
        if self.count(kind) <= MOST_OF_A_KIND {
            self.kept.push(Warning::new(kind, message()));
        }
    }

    /// Adds a server's issue. One that says that the results are cut is kept, however many came before it.
    pub fn add_issue(&mut self, issue: &Issue) {
        let warning = Warning::from_server(issue);
        let is_first_cut = warning.says_results_are_cut() && !self.kept.iter().any(Warning::says_results_are_cut);
        if is_first_cut || self.count(WarningKind::Server) <= MOST_OF_A_KIND {
            self.kept.push(warning);
        }
    }

    /// Adds a warning that another page gave.
    pub fn keep(&mut self, warning: &Warning) {
        match warning.issue() {
            Some(issue) => self.add_issue(issue),
            None => self.add(warning.kind, || warning.message.clone()),
        }
    }

    /// Counts one more of this kind, and gives how many there are.
    fn count(&mut self, kind: WarningKind) -> usize {
        let at = self.counts.iter().position(|(known, _)| *known == kind).unwrap_or_else(|| {
            self.counts.push((kind, 0));
            self.counts.len() - 1
        });
        self.counts[at].1 += 1;
        self.counts[at].1
    }

    pub fn finish(mut self) -> Vec<Warning> {
        for (kind, count) in self.counts.into_iter().filter(|(_, count)| *count > MOST_OF_A_KIND) {
            let more = count - MOST_OF_A_KIND;
            self.kept.push(Warning::new(kind, format!("this page has {more} more warnings of the kind {kind:?}")));
        }
        self.kept
    }
}
