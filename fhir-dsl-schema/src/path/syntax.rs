//! The steps of a path, and their text.

use std::fmt;
use std::sync::Arc;

use super::Subquery;
use crate::fhirpath::Operator;
use crate::suggest::nearest;

/// The longest path, with all the paths inside it. It bounds the work and the recursion of checking one.
pub const MOST_STEPS: usize = 64;

/// Each function's name, and how it is called.
pub const FUNCTIONS: [(&str, &str); 23] = [
    ("where", "where(use = \"official\")"),
    ("first", "first()"),
    ("last", "last()"),
    ("count", "count()"),
    ("exists", "exists()"),
    ("join", "join(\", \")"),
    ("sort", "sort(-effective.start())"),
    ("distinct", "distinct()"),
    ("min", "min()"),
    ("max", "max()"),
    ("sum", "sum()"),
    ("coalesce", "coalesce(code.text, code.coding.display.first())"),
    ("extension", "extension(\"https://…\")"),
    ("ofType", "ofType(Quantity)"),
    ("resolve", "resolve()"),
    ("ref_id", "ref_id()"),
    ("coding", "coding(\"http://loinc.org\")"),
    ("has_coding", "has_coding(\"http://loinc.org|8480-6\")"),
    ("value_of", "value_of(\"phone\")"),
    ("code", "code()"),
    ("start", "start()"),
    ("end", "end()"),
    ("fhirpath", "fhirpath(\"given.first() + ' ' + family\")"),
];

/// One step of a path.
#[derive(Clone, Debug, PartialEq)]
pub enum Step {
    /// An element, or either half of a reverse include's `Type.parameter`.
    Name(String),
    /// The parentheses after `Type.parameter`.
    Subquery(Argument),
    /// `[n]` or `.n`
    Index(usize),
    /// `where(a = x and b.exists())`
    Where(Vec<Test>, Logic),
    /// `first()`
    First,
    /// `last()`
    Last,
    /// `count()`
    Count,
    /// `exists()`
    Exists,
    /// `join(separator)`
    Join(Argument),
    /// `sort(a, -b)`
    Sort(Vec<SortKey>),
    /// `distinct()`
    Distinct,
    /// `min()`
    Min,
    /// `max()`
    Max,
    /// `sum()`
    Sum,
    /// `coalesce(a, b)`
    Coalesce(Vec<Vec<Step>>),
    /// `extension(url)`
    Extension(Argument),
    /// `ofType(Type)`
    OfType(String),
    /// `resolve()`
    Resolve,
    /// `ref_id()`
    RefId,
    /// `coding(system)`
    Coding(Argument),
    /// `has_coding(tokens)`
    HasCoding(Argument),
    /// `value_of(system)`
    ValueOf(Argument),
    /// `code()`
    Code,
    /// `start()`
    Start,
    /// `end()`
    End,
    /// `fhirpath("expression")`
    FhirPath(Argument),
}

/// One of the parts of a condition that `and`, `or` and `not` combine.
#[derive(Clone, Debug, PartialEq)]
pub struct Test {
    /// With no steps, it is `$this`.
    pub path: Vec<Step>,
    /// Without one, the path gives a boolean.
    pub comparison: Option<(Operator, Argument)>,
}

/// How a condition combines its tests.
#[derive(Clone, Debug, PartialEq)]
pub enum Logic {
    /// The test at this index.
    Test(usize),
    /// `not(a)`
    Not(Box<Logic>),
    /// `a and b`
    All(Vec<Logic>),
    /// `a or b`
    Any(Vec<Logic>),
}

/// One of the things that `sort` orders by.
#[derive(Clone, Debug, PartialEq)]
pub struct SortKey {
    /// With no steps, it is `$this`.
    pub path: Vec<Step>,
    /// It has a `-` before it.
    pub is_descending: bool,
}

/// What a function or a comparison is given.
#[derive(Clone, Debug, PartialEq)]
pub enum Argument {
    /// A string, number or boolean, as text.
    Literal(String),
    /// `%n`: one of the values that come with the path, so that users' text is never parsed.
    Variable(usize),
    /// `[a, b]`
    List(Vec<Argument>),
    /// What a [`Variable::Tokens`] held.
    Tokens(Vec<String>),
    /// What a [`Variable::Subquery`] held.
    Subquery(Arc<Subquery>),
}

/// A value that comes with a path.
#[derive(Clone, Debug)]
pub enum Variable {
    /// One value.
    Text(String),
    /// The values after `in`.
    List(Vec<String>),
    /// Tokens as a search would send them, or why they cannot be sent.
    Tokens(Result<Vec<String>, String>),
    /// A subquery's search, or what is wrong with it.
    Subquery(Result<Subquery, String>),
}

impl Step {
    /// The function that `name` spells, with how it is called.
    pub fn function(name: &str) -> Result<(&'static str, &'static str), String> {
        FUNCTIONS.into_iter().find(|(function, _)| *function == name).ok_or_else(|| {
            let names = FUNCTIONS.map(|(function, _)| function);
            match nearest(name, names) {
                _ if name == "not" => "`not(…)` goes round a condition, inside `where`".to_owned(),
                _ if name.starts_with(char::is_uppercase) => {
                    format!("a subquery names the parameter that points back here, as in `{name}.patient(…)`")
                }
                Some(near) => format!("paths have no function `{name}`; did you mean `{near}`?"),
                None => format!("paths have no function `{name}`; use one of {}", names.join(", ")),
            }
        })
    }

    /// Whether `type_name.name(…)` is a subquery, and not a call of a function.
    pub fn starts_subquery(type_name: &str, name: &str) -> bool {
        type_name.starts_with(char::is_uppercase) && FUNCTIONS.iter().all(|(function, _)| *function != name)
    }

    /// `where(path = value)`
    pub fn where_equal(path: Vec<Self>, value: Argument) -> Self {
        Self::Where(vec![Test { path, comparison: Some((Operator::Equal, value)) }], Logic::Test(0))
    }

    /// A call of a function that takes nothing.
    pub fn without_argument(function: &str) -> Option<Self> {
        Some(match function {
            "first" => Self::First,
            "last" => Self::Last,
            "count" => Self::Count,
            "exists" => Self::Exists,
            "distinct" => Self::Distinct,
            "min" => Self::Min,
            "max" => Self::Max,
            "sum" => Self::Sum,
            "resolve" => Self::Resolve,
            "ref_id" => Self::RefId,
            "code" => Self::Code,
            "start" => Self::Start,
            "end" => Self::End,
            _ => return None,
        })
    }

    /// A call of a function that takes one value.
    pub fn with_argument(function: &str) -> Option<fn(Argument) -> Self> {
        Some(match function {
            "join" => Self::Join,
            "extension" => Self::Extension,
            "coding" => Self::Coding,
            "has_coding" => Self::HasCoding,
            "value_of" => Self::ValueOf,
            "fhirpath" => Self::FhirPath,
            _ => return None,
        })
    }

    /// Calls `visit` with each single value in it, at any depth.
    pub fn visit_arguments(&mut self, visit: &mut dyn FnMut(&mut Argument)) {
        let mut in_path = |path: &mut Vec<Self>| path.iter_mut().for_each(|step| step.visit_arguments(visit));
        match self {
            Self::Sort(keys) => keys.iter_mut().for_each(|key| in_path(&mut key.path)),
            Self::Coalesce(paths) => paths.iter_mut().for_each(in_path),
            Self::Where(tests, _) => {
                tests.iter_mut().for_each(|test| in_path(&mut test.path));
                tests.iter_mut().flat_map(|test| &mut test.comparison).for_each(|(_, value)| value.visit(visit));
            }
            Self::Join(value)
            | Self::Extension(value)
            | Self::Coding(value)
            | Self::HasCoding(value)
            | Self::ValueOf(value)
            | Self::Subquery(value)
            | Self::FhirPath(value) => value.visit(visit),
            _ => {}
        }
    }

    /// Puts each variable's value in its place, so that it is checked as a literal is.
    pub fn bind(&mut self, variables: &[Variable]) -> Result<(), String> {
        let mut bound = Ok(());
        self.visit_arguments(&mut |argument| {
            let Argument::Variable(number) = *argument else { return };
            match variables.get(number).cloned() {
                Some(Variable::Text(text)) => *argument = Argument::Literal(text),
                Some(Variable::List(texts)) => {
                    *argument = Argument::List(texts.into_iter().map(Argument::Literal).collect());
                }
                Some(Variable::Tokens(Ok(tokens))) => *argument = Argument::Tokens(tokens),
                Some(Variable::Subquery(Ok(subquery))) => {
                    *argument = Argument::Subquery(Arc::new(Subquery { number, ..subquery }));
                }
                Some(Variable::Tokens(Err(problem)) | Variable::Subquery(Err(problem))) => bound = Err(problem),
                None => bound = Err("`%` stands for nothing here; write the text in quotes".to_owned()),
            }
        });
        bound
    }
}

impl Variable {
    /// The values that are compared as they are.
    pub fn texts(&self) -> &[String] {
        match self {
            Self::Text(text) => std::slice::from_ref(text),
            Self::List(texts) => texts,
            Self::Tokens(_) | Self::Subquery(_) => &[],
        }
    }
}

impl Argument {
    fn visit(&mut self, visit: &mut dyn FnMut(&mut Self)) {
        match self {
            Self::List(items) => items.iter_mut().for_each(|item| item.visit(visit)),
            single => visit(single),
        }
    }

    /// The items of a list, or else itself.
    pub(super) fn items(&self) -> &[Self] {
        if let Self::List(items) = self { items } else { std::slice::from_ref(self) }
    }

    /// Its text, if it is a literal.
    pub(super) fn text(&self) -> Option<&str> {
        if let Self::Literal(text) = self { Some(text) } else { None }
    }
}

/// Writes steps as a message quotes them.
pub struct Steps<'a>(pub &'a [Step]);

impl Steps<'_> {
    /// The form that [`parse`](super::parse) reads, in which a subquery is the variable of its number.
    pub fn source(&self) -> String {
        let mut steps = self.0.to_vec();
        for step in &mut steps {
            step.visit_arguments(&mut |argument| {
                if let Argument::Subquery(subquery) = argument {
                    *argument = Argument::Variable(subquery.number);
                }
            });
        }
        Steps(&steps).to_string()
    }
}

impl fmt::Display for Steps<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.is_empty() {
            return f.write_str("$this");
        }
        for (at, step) in self.0.iter().enumerate() {
            let dot = if at == 0 || matches!(step, Step::Index(_) | Step::Subquery(_)) { "" } else { "." };
            write!(f, "{dot}{step}")?;
        }
        Ok(())
    }
}

fn separated<T>(items: &[T], separator: &str, text: impl Fn(&T) -> String) -> String {
    items.iter().map(text).collect::<Vec<_>>().join(separator)
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let key = |key: &SortKey| format!("{}{}", if key.is_descending { "-" } else { "" }, Steps(&key.path));
        match self {
            Self::Name(name) => f.write_str(name),
            Self::Subquery(search) => write!(f, "({search})"),
            Self::Index(index) => write!(f, "[{index}]"),
            Self::Where(tests, logic) => write!(f, "where({})", logic.text(tests)),
            Self::Sort(keys) => write!(f, "sort({})", separated(keys, ", ", key)),
            Self::Coalesce(paths) => write!(f, "coalesce({})", separated(paths, ", ", |path| Steps(path).to_string())),
            Self::Join(separator) => write!(f, "join({separator})"),
            Self::Extension(url) => write!(f, "extension({url})"),
            Self::OfType(name) => write!(f, "ofType({name})"),
            Self::Coding(system) => write!(f, "coding({system})"),
            Self::HasCoding(tokens) => write!(f, "has_coding({tokens})"),
            Self::ValueOf(system) => write!(f, "value_of({system})"),
            Self::FhirPath(expression) => write!(f, "fhirpath({expression})"),
            plain => {
                let own = FUNCTIONS.iter().find(|(name, _)| Self::without_argument(name).as_ref() == Some(plain));
                f.write_str(own.map_or("", |(_, usage)| usage))
            }
        }
    }
}

impl Logic {
    fn text(&self, tests: &[Test]) -> String {
        let operand = |logic: &Self| match logic {
            Self::Any(_) => format!("({})", logic.text(tests)),
            _ => logic.text(tests),
        };
        match self {
            Self::Not(inner) => format!("not({})", inner.text(tests)),
            Self::All(parts) => separated(parts, " and ", operand),
            Self::Any(parts) => separated(parts, " or ", |part| part.text(tests)),
            Self::Test(at) => match &tests[*at] {
                Test { path, comparison: Some((operator, value)) } => {
                    format!("{} {} {value}", Steps(path), operator.symbol())
                }
                Test { path, .. } => Steps(path).to_string(),
            },
        }
    }
}

impl fmt::Display for Argument {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Literal(text) => write!(f, "\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"")),
            Self::Variable(number) => write!(f, "%{number}"),
            Self::List(items) => write!(f, "[{}]", separated(items, ", ", Self::to_string)),
            Self::Tokens(_) | Self::Subquery(_) => f.write_str("…"),
        }
    }
}
