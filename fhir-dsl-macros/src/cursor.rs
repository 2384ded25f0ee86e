//! A cursor over tokens that never fails, and reads FHIR's hyphenated names.

use std::rc::Rc;

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};

/// Brackets, chains and `with` trees deeper than this are refused, so that no query can overflow the stack.
pub const DEEPEST: usize = 64;

/// A run of tokens to underline. `Span::join` is unstable, so both ends are kept.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    pub first: Span,
    pub last: Span,
}

impl Place {
    /// From the start of this to the end of `end`.
    pub fn to(self, end: impl Into<Place>) -> Self {
        Self { first: self.first, last: end.into().last }
    }
}

impl From<Span> for Place {
    fn from(span: Span) -> Self {
        Self { first: span, last: span }
    }
}

impl From<&Name> for Place {
    fn from(name: &Name) -> Self {
        name.place
    }
}

/// A name as the user wrote it: one word, words joined by `-`, or a string.
#[derive(Clone, Debug)]
pub struct Name {
    /// Without quotes or `r#`. Empty where the name is missing.
    pub text: String,
    pub place: Place,
    /// The words or the string, without the hyphens.
    pub tokens: Vec<TokenTree>,
}

impl Name {
    /// Whether the slot was empty. The parser has reported that, so later stages only offer hints for it.
    pub fn is_missing(&self) -> bool {
        self.tokens.is_empty()
    }

    /// Where hover and go-to-definition work, and where rustc's own errors land.
    pub fn span(&self) -> Span {
        self.place.first
    }

    /// Whether this is `word`, not in quotes.
    pub fn is(&self, word: &str) -> bool {
        self.text == word && !self.is_quoted()
    }

    pub fn is_quoted(&self) -> bool {
        matches!(self.tokens.first(), Some(TokenTree::Literal(_)))
    }
}

/// Cloning one is cheap, which is how to look ahead.
#[derive(Clone)]
pub struct Cursor {
    tokens: Rc<[TokenTree]>,
    at: usize,
    /// The enclosing brackets, to blame when there is no token.
    outer: Span,
    depth: usize,
}

impl Cursor {
    pub fn new(stream: TokenStream, outer: Span) -> Self {
        Self { tokens: stream.into_iter().map(unwrapped).collect(), at: 0, outer, depth: 0 }
    }

    pub fn is_empty(&self) -> bool {
        self.at >= self.tokens.len()
    }

    /// How many brackets enclose this. Refuse to go on past [`DEEPEST`].
    pub fn depth(&self) -> usize {
        self.depth
    }

    pub fn peek(&self) -> Option<&TokenTree> {
        self.peek_at(0)
    }

    pub fn peek_at(&self, ahead: usize) -> Option<&TokenTree> {
        self.tokens.get(self.at + ahead)
    }

    /// Takes the next token, whatever it is.
    pub fn bump(&mut self) -> Option<TokenTree> {
        let token = self.peek()?.clone();
        self.at += 1;
        Some(token)
    }

    /// The next token, or the last one at the end: what to underline when something else was expected.
    pub fn span(&self) -> Span {
        self.peek().map_or_else(|| self.previous(), TokenTree::span)
    }

    /// The token taken last.
    pub fn previous(&self) -> Span {
        self.at.checked_sub(1).and_then(|at| self.tokens.get(at)).map_or(self.outer, TokenTree::span)
    }

    /// Whether the input ends here, after a comma.
    pub fn ends_after_comma(&self) -> bool {
        self.is_empty() && matches!(self.tokens.last(), Some(TokenTree::Punct(mark)) if mark.as_char() == ',')
    }

    /// The tokens taken since `earlier`, a clone of this cursor.
    pub fn since(&self, earlier: &Cursor) -> TokenStream {
        self.tokens.get(earlier.at..self.at).unwrap_or_default().iter().cloned().collect()
    }

    /// Whether the next tokens are these marks, such as `,` or `=>`.
    pub fn sees(&self, marks: &str) -> bool {
        let is =
            |(ahead, mark)| matches!(self.peek_at(ahead), Some(TokenTree::Punct(punct)) if punct.as_char() == mark);
        marks.chars().enumerate().all(is)
    }

    /// Takes these marks, if they come next.
    pub fn punct(&mut self, marks: &str) -> Option<Place> {
        let first = self.sees(marks).then(|| self.span())?;
        self.at += marks.len();
        Some(Place { first, last: self.previous() })
    }

    /// Takes one identifier or Rust keyword, and joins no hyphens.
    pub fn word(&mut self) -> Option<Name> {
        let TokenTree::Ident(word) = self.peek()?.clone() else { return None };
        self.at += 1;
        Some(Name { text: unraw(&word), place: word.span().into(), tokens: vec![word.into()] })
    }

    /// Takes words joined by hyphens, or a string. A hyphen written as a sign (`a -b`) ends the name.
    pub fn name(&mut self) -> Option<Name> {
        if let Some((text, span)) = self.string() {
            return Some(Name { text, place: span.into(), tokens: self.tokens[self.at - 1..self.at].to_vec() });
        }
        let mut name = self.word()?;
        while let (true, Some(next)) = (self.sees("-"), self.peek_at(1).cloned()) {
            let gaps = (has_gap(name.place.last, self.span()), has_gap(self.span(), next.span()));
            let fragment = next.to_string();
            let joins = match next {
                TokenTree::Ident(_) => gaps != (Some(true), Some(false)),
                // As in `icd-10`, but not in `gt -5` or `gt-5`.
                TokenTree::Literal(_) => {
                    gaps.0 != Some(true)
                        && fhir_dsl_schema::rules::Operator::named(&name.text).is_none_or(|op| op.modifier().is_some())
                        && !matches!(name.text.as_str(), "count" | "limit" | "offset")
                        && fragment.bytes().all(|byte| byte.is_ascii_alphanumeric())
                }
                _ => false,
            };
            if !joins {
                break;
            }
            name.text.push('-');
            name.text.push_str(fragment.trim_start_matches("r#"));
            name.place.last = next.span();
            name.tokens.push(next);
            self.at += 2;
        }
        Some(name)
    }

    /// Takes the whole name `keyword`, if it comes next.
    pub fn keyword(&mut self, keyword: &str) -> Option<Span> {
        let mut ahead = self.clone();
        let name = ahead.name().filter(|name| name.is(keyword))?;
        *self = ahead;
        Some(name.span())
    }

    /// A name for an empty slot here.
    pub fn missing_name(&self) -> Name {
        Name { text: String::new(), place: self.span().into(), tokens: Vec::new() }
    }

    /// Takes a string literal.
    pub fn string(&mut self) -> Option<(String, Span)> {
        let TokenTree::Literal(literal) = self.peek()? else { return None };
        let syn::Lit::Str(string) = syn::Lit::new(literal.clone()) else { return None };
        self.at += 1;
        Some((string.value(), string.span()))
    }

    /// Takes a Rust path, or the `macro_rules!` fragment that holds one.
    pub fn rust_path(&mut self) -> Option<TokenStream> {
        let start = self.clone();
        if self.group(Delimiter::None).is_none() {
            self.punct("::");
            self.word()?;
            while self.punct("::").is_some() {
                self.word()?;
            }
        }
        Some(self.since(&start))
    }

    /// Takes one or more items, with commas between them and nothing else.
    pub fn list<T>(mut self, item: impl Fn(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        let mut items = vec![item(&mut self)?];
        while self.punct(",").is_some() && !self.is_empty() {
            items.push(item(&mut self)?);
        }
        self.is_empty().then_some(items)
    }

    pub fn sees_group(&self, delimiter: Delimiter) -> bool {
        matches!(self.peek(), Some(TokenTree::Group(group)) if group.delimiter() == delimiter)
    }

    /// Takes a group in these brackets, unparsed.
    pub fn group(&mut self, delimiter: Delimiter) -> Option<Group> {
        match self.sees_group(delimiter).then(|| self.bump())?? {
            TokenTree::Group(group) => Some(group),
            _ => None,
        }
    }

    /// Takes a group in these brackets, and gives a cursor over its inside.
    pub fn enter(&mut self, delimiter: Delimiter) -> Option<Cursor> {
        let group = self.group(delimiter)?;
        Some(Self { depth: self.depth + 1, ..Self::new(group.stream(), group.span()) })
    }
}

/// The identifier without its `r#`.
pub fn unraw(name: &Ident) -> String {
    name.to_string().trim_start_matches("r#").to_owned()
}

/// A `macro_rules!` fragment arrives in invisible brackets, which mean nothing round one token.
fn unwrapped(mut token: TokenTree) -> TokenTree {
    while let TokenTree::Group(group) = &token
        && group.delimiter() == Delimiter::None
        && let mut inside = group.stream().into_iter()
        && let (Some(only), None) = (inside.next(), inside.next())
    {
        token = only;
    }
    token
}

/// Whether there is white space between two tokens. An editor may not know where its tokens are.
fn has_gap(before: Span, after: Span) -> Option<bool> {
    let ((start, end), (next, _)) = (ends(before)?, ends(after)?);
    (start != end).then_some(end != next)
}

type LineAndColumn = (usize, usize);

#[cfg(not(test))]
fn ends(span: Span) -> Option<(LineAndColumn, LineAndColumn)> {
    let span = proc_macro::is_available().then(|| span.unwrap())?;
    Some(((span.line(), span.column()), (span.end().line(), span.end().column())))
}

#[cfg(test)]
fn ends(span: Span) -> Option<(LineAndColumn, LineAndColumn)> {
    Some(((span.start().line, span.start().column), (span.end().line, span.end().column)))
}
