//! An OperationOutcome, in a form that is the same for every FHIR version.

use std::fmt::{self, Write};

use crate::json::{JsonError, Kind, Node};

/// Servers put whole stack traces in `diagnostics`; a message shows the start.
const SHOWN_CHARS: usize = 600;

/// An issue takes far more memory than the two bytes of JSON that can stand for one.
const MOST_ISSUES: usize = 100_000;
const MOST_CODINGS_OR_PLACES: usize = 100;

/// The issues of an OperationOutcome. `Display` gives the gravest, the first if several are as grave.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Outcome {
    issues: Vec<Issue>,
}

/// One issue of an OperationOutcome.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Issue {
    /// How grave it is. A missing or unknown severity counts as an error.
    pub severity: Severity,
    /// The issue type, such as `not-found`; empty if the server gave none.
    pub code: String,
    /// `details.text`.
    pub details: Option<String>,
    /// `details.coding`, where servers put their own error codes.
    pub codings: Vec<IssueCoding>,
    /// The server's further explanation.
    pub diagnostics: Option<String>,
    /// The elements concerned: `expression`, or else the older `location`.
    pub expression: Vec<String>,
}

/// One of the codes in an issue's `details`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct IssueCoding {
    /// The code system's URL.
    pub system: Option<String>,
    /// The code.
    pub code: Option<String>,
    /// The code's meaning, in words.
    pub display: Option<String>,
}

/// How grave an issue is, from least to most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// The action succeeded (R5).
    Success,
    /// A remark.
    Information,
    /// The action was done, perhaps not as wanted.
    Warning,
    /// The action failed.
    Error,
    /// The action failed, and nothing more could be checked.
    Fatal,
}

impl Outcome {
    /// Reads an OperationOutcome, whose `resourceType` the caller has checked.
    ///
    /// A member of the wrong shape is passed over: the rest of what the server said is still worth having.
    #[doc(hidden)]
    pub fn read(node: Node<'_>) -> Result<Self, JsonError> {
        let (mut issues, mut gravest) = (Vec::new(), None);
        for issue in list(node, "issue")? {
            let issue = Issue::read(issue?)?;
            if issues.len() < MOST_ISSUES || Some(issue.severity) > gravest {
                gravest = gravest.max(Some(issue.severity));
                issues.push(issue);
            }
        }
        Ok(Self { issues })
    }

    /// The issues, in the server's order. Past 100,000, only one that is graver than all before it is kept.
    pub fn issues(&self) -> &[Issue] {
        &self.issues
    }

    /// Whether any issue has the severity `error` or `fatal`.
    pub fn is_failure(&self) -> bool {
        self.issues.iter().any(|issue| issue.severity.is_failure())
    }
}

impl Issue {
    fn read(node: Node<'_>) -> Result<Self, JsonError> {
        let details = member(node, "details")?;
        let mut codings = Vec::new();
        for coding in details.map_or(Ok(Vec::new()), |details| short_list(details, "coding"))? {
            codings.push(IssueCoding {
                system: text(coding, "system")?,
                code: text(coding, "code")?,
                display: text(coding, "display")?,
            });
        }
        let mut places = short_list(node, "expression")?;
        if places.is_empty() {
            places = short_list(node, "location")?;
        }
        Ok(Self {
            severity: Severity::read(text(node, "severity")?.as_deref()),
            code: text(node, "code")?.unwrap_or_default(),
            details: details.map_or(Ok(None), |details| text(details, "text"))?,
            codings,
            diagnostics: text(node, "diagnostics")?,
            expression: places.into_iter().filter_map(|place| Some(place.str().ok()?.into_owned())).collect(),
        })
    }
}

impl Severity {
    fn read(code: Option<&str>) -> Self {
        [Self::Success, Self::Information, Self::Warning, Self::Fatal]
            .into_iter()
            .find(|severity| code.is_some_and(|code| code.eq_ignore_ascii_case(severity.as_str())))
            .unwrap_or(Self::Error)
    }

    /// FHIR's code for it.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Success => "success",
            Self::Information => "information",
            Self::Warning => "warning",
            Self::Error => "error",
            Self::Fatal => "fatal",
        }
    }

    /// Whether it is `error` or `fatal`.
    pub fn is_failure(self) -> bool {
        self >= Self::Error
    }
}

fn member<'a>(node: Node<'a>, key: &str) -> Result<Option<Node<'a>>, JsonError> {
    if matches!(node.kind(), Kind::Object) { node.get(key) } else { Ok(None) }
}

fn text(node: Node<'_>, key: &str) -> Result<Option<String>, JsonError> {
    Ok(member(node, key)?.and_then(|value| Some(value.str().ok()?.into_owned())))
}

/// The values of a member, whether it is a list or not.
fn list<'a>(node: Node<'a>, key: &str) -> Result<impl Iterator<Item = Result<Node<'a>, JsonError>>, JsonError> {
    let value = member(node, key)?;
    let items = value.and_then(|value| value.items().ok());
    Ok(value.filter(|_| items.is_none()).map(Ok).into_iter().chain(items.into_iter().flatten()))
}

fn short_list<'a>(node: Node<'a>, key: &str) -> Result<Vec<Node<'a>>, JsonError> {
    list(node, key)?.take(MOST_CODINGS_OR_PLACES).collect()
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(gravest) = self.issues.iter().rev().max_by_key(|issue| issue.severity) else {
            return f.write_str("no issues");
        };
        match self.issues.len() - 1 {
            0 => write!(f, "{gravest}"),
            1 => write!(f, "{gravest} (and 1 more issue)"),
            more => write!(f, "{gravest} (and {more} more issues)"),
        }
    }
}

impl fmt::Display for Issue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let display = self.codings.iter().find_map(|coding| coding.display.as_deref());
        let details = self.details.as_deref().or(display);
        let diagnostics = self.diagnostics.as_deref().filter(|&diagnostics| Some(diagnostics) != details);
        let mut words = [details, diagnostics].into_iter().flatten().collect::<Vec<_>>().join("; ");
        if words.is_empty() {
            words.push_str(self.severity.as_str());
        }
        write_one_line(f, &words)?;
        if !self.code.is_empty() {
            f.write_str(" [")?;
            write_one_line(f, &self.code)?;
            f.write_char(']')?;
        }
        if let Some(place) = self.expression.first() {
            f.write_str(" at ")?;
            write_one_line(f, place)?;
        }
        Ok(())
    }
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

/// Writes a server's text so that it can neither forge a line of a log nor drive a terminal.
fn write_one_line(f: &mut fmt::Formatter<'_>, text: &str) -> fmt::Result {
    let mut chars = text.chars();
    for char in chars.by_ref().take(SHOWN_CHARS) {
        f.write_char(if char.is_control() { ' ' } else { char })?;
    }
    if chars.next().is_some() { f.write_char('…') } else { Ok(()) }
}
