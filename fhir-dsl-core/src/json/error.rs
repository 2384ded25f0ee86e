//! What is wrong with some JSON, and where.

use std::fmt;

/// A fault in JSON text or in the shape of a value. It names the place and never quotes the data.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct JsonError(Box<Fault>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Fault {
    message: String,
    path: String,
    past_limit: bool,
}

impl JsonError {
    /// A fault in the value at hand. Its callers add the path as the error passes through them.
    #[cold]
    pub fn new(message: impl Into<String>) -> Self {
        Self(Box::new(Fault { message: message.into(), path: String::new(), past_limit: false }))
    }

    /// The object at hand has two members called `name`.
    #[cold]
    pub fn given_twice(name: &str) -> Self {
        Self::new("this member is given twice").within(name)
    }

    #[cold]
    pub(crate) fn past_limit(message: String) -> Self {
        let mut error = Self::new(message);
        error.0.past_limit = true;
        error
    }

    /// A fault in the text itself, at a byte offset.
    #[cold]
    pub(super) fn syntax(text: &str, offset: usize, problem: &str) -> Self {
        // Counting lines costs the offset, and a page can have a fault in every row.
        const COUNTED: usize = 1 << 16;
        if offset > COUNTED {
            return Self::new(format!("invalid JSON at byte {offset}: {problem}"));
        }
        let before = text.get(..offset).unwrap_or(text);
        let column = before.rsplit('\n').next().unwrap_or_default().chars().count() + 1;
        Self::new(match memchr::memchr_iter(b'\n', before.as_bytes()).count() {
            0 => format!("invalid JSON at column {column}: {problem}"),
            breaks => format!("invalid JSON at line {}, column {column}: {problem}", breaks + 1),
        })
    }

    /// The same fault, seen from the object that has it in the member `name`.
    #[cold]
    #[must_use]
    pub fn within(mut self, name: &str) -> Self {
        let path = &mut self.0.path;
        if !path.is_empty() && !path.starts_with('[') {
            path.insert(0, '.');
        }
        path.insert_str(0, name);
        self
    }

    /// The same fault, seen from the array that has it at `index`.
    #[cold]
    #[must_use]
    pub fn at(self, index: usize) -> Self {
        self.within(&format!("[{index}]"))
    }

    /// Where the fault is, as in `name[0].given`. It is empty for the value at hand.
    pub fn path(&self) -> &str {
        &self.0.path
    }

    /// What is wrong.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// Whether the JSON may be sound, but is nested too deeply or too long to read.
    pub fn is_past_limit(&self) -> bool {
        self.0.past_limit
    }
}

impl fmt::Display for JsonError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.path() {
            "" => f.write_str(self.message()),
            path => write!(f, "{path}: {}", self.message()),
        }
    }
}

impl std::error::Error for JsonError {}
