//! The plain paths of FHIRPath, which are all that nearly every search parameter uses.

/// A path from a resource to the values that a search parameter indexes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Expression {
    /// Without the leading resource type. None at all means the starting point itself.
    pub steps: Vec<Step>,
}

/// One step of an [`Expression`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    /// A child. A choice is named without its type.
    Element(String),
    /// `ofType(T)`, `as(T)` or `as T`: keeps the values of one type.
    OfType(String),
    /// `where(element = 'value')`
    Where {
        /// The child to compare.
        element: String,
        /// The text that it must have.
        value: String,
    },
    /// `where(resolve() is T)`: keeps the references to one resource type.
    ResolveIs(String),
    /// `extension('url')`, or `extension.where(url = 'url')`.
    Extension(String),
    /// `[n]`
    Index(usize),
    /// `%resource`: a component goes back to the root of its resource.
    Resource,
}

impl Expression {
    /// The alternatives of a union, `a | b`. A `|` inside brackets or quotes does not divide them.
    pub(super) fn alternatives(text: &str) -> Vec<&str> {
        let mut parts = Vec::new();
        let (mut start, mut depth, mut quoted, mut escaped) = (0, 0_usize, false, false);
        for (at, byte) in text.bytes().enumerate() {
            match byte {
                _ if escaped => escaped = false,
                b'\\' => escaped = true,
                b'\'' => quoted = !quoted,
                _ if quoted => {}
                b'(' => depth += 1,
                b')' => depth = depth.saturating_sub(1),
                b'|' if depth == 0 => {
                    parts.push(text[start..at].trim());
                    start = at + 1;
                }
                _ => {}
            }
        }
        parts.push(text[start..].trim());
        parts.retain(|part| !part.is_empty());
        parts
    }

    /// The type that one alternative starts with, if it names one.
    pub fn root(text: &str) -> Option<&str> {
        let name = Cursor(text.trim_start_matches(|c: char| c == '(' || c.is_whitespace())).name()?;
        name.starts_with(|c: char| c.is_ascii_uppercase()).then_some(name)
    }

    /// Reads one alternative, or gives `None` if it is more than a plain path.
    pub fn parse(text: &str) -> Option<Self> {
        let mut cursor = Cursor(text);
        let mut steps = Vec::new();
        // A path only ever grows to the right, so brackets just need to balance.
        let mut open = 0_usize;
        while cursor.eat("(") {
            open += 1;
        }
        if cursor.eat("%resource") {
            steps.push(Step::Resource);
        } else if Self::root(cursor.0).is_some() {
            cursor.name();
        } else {
            cursor.step(&mut steps)?;
        }
        while !cursor.0.trim_start().is_empty() {
            if cursor.eat(".") {
                cursor.step(&mut steps)?;
            } else if cursor.eat(")") {
                open = open.checked_sub(1)?;
            } else if cursor.eat("[") {
                steps.push(Step::Index(cursor.name()?.parse().ok()?));
                cursor.expect("]")?;
            } else if cursor.name()? == "as" {
                steps.push(Step::OfType(cursor.type_name()?));
            } else {
                return None;
            }
        }
        (open == 0).then_some(Self { steps })
    }
}

/// The text that is still to be read.
struct Cursor<'a>(&'a str);

impl<'a> Cursor<'a> {
    fn eat(&mut self, token: &str) -> bool {
        self.expect(token).is_some()
    }

    fn expect(&mut self, token: &str) -> Option<()> {
        self.0 = self.0.trim_start().strip_prefix(token)?;
        Some(())
    }

    fn name(&mut self) -> Option<&'a str> {
        let quoted = self.eat("`");
        let text = self.0.trim_start();
        let end = text.find(|c: char| !c.is_ascii_alphanumeric() && c != '_').unwrap_or(text.len());
        self.0 = &text[end..];
        (end > 0 && (!quoted || self.eat("`"))).then_some(&text[..end])
    }

    fn type_name(&mut self) -> Option<String> {
        self.eat("FHIR.");
        self.name().map(str::to_owned)
    }

    fn string(&mut self) -> Option<String> {
        self.expect("'")?;
        let (text, rest) = self.0.split_once('\'')?;
        self.0 = rest;
        (!text.contains('\\')).then(|| text.to_owned())
    }

    fn step(&mut self, steps: &mut Vec<Step>) -> Option<()> {
        let name = self.name()?;
        if !self.eat("(") {
            steps.push(Step::Element(name.to_owned()));
            return Some(());
        }
        let step = match name {
            "as" | "ofType" => Step::OfType(self.type_name()?),
            "extension" => Step::Extension(self.string()?),
            "where" if self.eat("resolve()") => {
                self.expect("is")?;
                Step::ResolveIs(self.type_name()?)
            }
            "where" => {
                let element = self.name()?.to_owned();
                self.expect("=")?;
                let value = self.string()?;
                let is_extension = |step: &mut Step| matches!(step, Step::Element(name) if name == "extension");
                if element == "url" && steps.pop_if(is_extension).is_some() {
                    Step::Extension(value)
                } else {
                    Step::Where { element, value }
                }
            }
            _ => return None,
        };
        steps.push(step);
        self.expect(")")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn steps(text: &str) -> Option<Vec<Step>> {
        Expression::parse(text).map(|expression| expression.steps)
    }

    #[test]
    fn every_spelling_of_a_cast_is_one_step() {
        let expected = vec![Step::Element("value".into()), Step::OfType("Range".into()), Step::Element("low".into())];
        for text in ["(Observation.value as Range).low", "value.as(Range).low", "Observation.value.ofType(Range).low"] {
            assert_eq!(steps(text).as_ref(), Some(&expected), "{text}");
        }
    }

    #[test]
    fn both_spellings_of_an_extension_are_one_step() {
        let expected = Some(vec![Step::Extension("urn:a|b".into())]);
        assert_eq!(steps("Patient.extension('urn:a|b')"), expected);
        assert_eq!(steps("Patient.extension.where(url = 'urn:a|b')"), expected);
    }

    #[test]
    fn anything_but_a_plain_path_is_refused() {
        for text in ["", "(a", "a)", "a.exists()", "a and b", "(a | b).c", "a[x]", "a.where(b != 'c')", "a.é"] {
            assert_eq!(steps(text), None, "{text}");
        }
    }

    #[test]
    fn a_union_divides_only_at_the_top() {
        assert_eq!(Expression::alternatives("A.b | (c | d).e | f('|')"), ["A.b", "(c | d).e", "f('|')"]);
    }
}
