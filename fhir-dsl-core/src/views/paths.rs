//! Checking the FHIRPath expressions of one view.

use fhir_dsl_schema::Schema;
use fhir_dsl_schema::fhirpath::{Checker, Count, Shape, Type, Variable};

use super::{ViewPath, invalid};
use crate::error::{Amend, Error, ErrorKind, Result};
use crate::fhirpath::compile_pattern;

pub struct PathChecker {
    pub schema: &'static Schema,
    pub resource: Type,
    pub variables: Vec<Variable>,
    /// The text of each path so far.
    pub texts: Vec<String>,
    /// How many columns are a bare `getReferenceKey()` in a `select` that also reads `identifier`.
    pub keys_beside_identifiers: usize,
}

impl PathChecker {
    /// Checks a path that starts from one value of `context`. An error starts with `what`.
    pub fn check(&mut self, what: &str, text: &str, context: &Shape) -> Result<(ViewPath, Shape)> {
        let (context, variables) = (context.clone().with_count(Count::One), self.variables.clone());
        let checker = Checker { context, variables, ..Checker::new(self.schema, self.resource) };
        let checked = checker.check(text).map_err(|error| {
            let kind = if error.is_past_limit { ErrorKind::Limit } else { ErrorKind::InvalidQuery };
            Error::new(kind, error.render(text)).context(what)
        })?;
        for (pattern, span) in &checked.patterns {
            let refuse = |message| invalid(format!("{what}: {message}\n{}", span.quote(text)));
            compile_pattern(pattern, "", false).map_err(refuse)?;
        }
        self.texts.push(text.to_owned());
        Ok((ViewPath { label: format!("{what} (`{text:.200}`)"), plan: checked.plan }, checked.shape))
    }

    /// Checks the paths of a `repeat`. They run on their own results too, so types are gathered until no new one comes.
    pub fn repeat(&mut self, texts: &[String], start: &Shape) -> Result<(Vec<ViewPath>, Shape)> {
        let count = |shape: &Shape| shape.types().map(Iterator::count);
        let mut found = Shape::among([], Count::One);
        loop {
            let (context, known, mut paths) = (start.union(&found, Count::One), count(&found), Vec::new());
            for text in texts {
                if let Ok((path, shape)) = self.check("`repeat`", text, &context) {
                    found = found.union(&shape, Count::One);
                    paths.push(path);
                }
            }
            if count(&found) != known {
                continue;
            }
            for text in texts {
                // The specification's tests take a path that only another resource has for one that finds nothing.
                let Err(error) = self.check("`repeat`", text, &context) else { continue };
                self.check("`repeat`", text, &Shape::of(Type::Resource, Count::One)).map_err(|_| error)?;
            }
            return Ok((paths, found));
        }
    }

    /// Whether each path such as `subject.getReferenceKey()` has one with `subject.identifier`.
    pub fn reads_identifier_beside_each_key(&self) -> bool {
        let mut starts = self.texts.iter().filter_map(|text| Some(text.split_once("getReferenceKey(")?.0));
        starts.clone().filter(|start| start.is_empty()).count() <= self.keys_beside_identifiers
            && starts.all(|start| self.mentions(&format!("{start}identifier")))
    }

    /// Whether any path so far has this word.
    pub fn mentions(&self, word: &str) -> bool {
        self.texts.iter().any(|text| text.contains(word))
    }
}
