//! An operation's parameters, from its URL and its body. Each is taken as it is used, so that none is ignored.

use fhir_dsl_core::json::Document;

use crate::error::{HttpError, Result};
use crate::json::Json;
use crate::message::{Body, Request};

pub struct Inputs {
    /// Each name, with its value or resource.
    given: Vec<(String, Json)>,
    /// The JSON of the resource that the URL names.
    pub instance: Option<String>,
}

/// A code, from a Coding or from parameters of its own.
pub struct Code {
    pub system: String,
    pub version: Option<String>,
    pub code: String,
    pub display: Option<String>,
}

impl Inputs {
    pub fn of(request: &mut Request) -> Result<Self> {
        let mut given: Vec<_> =
            request.params.iter().map(|(name, value)| (name.clone(), value.as_str().into())).collect();
        if !matches!(request.body, Body::Empty) {
            for parameter in request.take_parameters()? {
                let value = parameter.members().iter().find(|(key, _)| key.starts_with("value") || key == "resource");
                let value = value.map(|(_, value)| value.clone()).unwrap_or_default();
                given.push((parameter.text_of("name").unwrap_or_default().to_owned(), value));
            }
        }
        Ok(Self { given, instance: None })
    }

    /// The place of the first that has one of these names, which `|` separates.
    fn position(&self, names: &str) -> Option<usize> {
        self.given.iter().position(|(name, _)| names.split('|').any(|wanted| wanted == name))
    }

    pub fn has(&self, names: &str) -> bool {
        self.position(names).is_some()
    }

    fn take(&mut self, names: &str) -> Option<Json> {
        Some(self.given.remove(self.position(names)?).1)
    }

    pub fn text(&mut self, names: &str) -> Option<String> {
        self.take(names).map(|value| value.text().map_or_else(|| value.to_text(), String::from))
    }

    pub fn flag(&mut self, name: &str) -> bool {
        self.text(name).is_some_and(|flag| flag == "true")
    }

    pub fn number(&mut self, name: &str) -> Result<Option<usize>> {
        self.text(name)
            .map(|text| text.parse().map_err(|_| HttpError::invalid(format!("`{name}` must be a whole number"))))
            .transpose()
    }

    /// The definition in the URL, or else the one in the parameter `name`.
    pub fn definition(&mut self, name: &str) -> Result<Option<Document<'static>>> {
        let json = self.instance.take().or_else(|| self.take(name).map(|resource| resource.to_text()));
        Ok(json.map(|json| Document::parse(json, usize::MAX)).transpose()?)
    }

    /// The code in the parameter `coding`, or else in the parameter `code`, whose system and version are given.
    pub fn code(&mut self, [coding, code]: [&str; 2], system: Option<String>, version: Option<String>) -> Result<Code> {
        let own = self.take(coding).unwrap_or_default();
        let member = |name| own.text_of(name).map(String::from);
        let missing = || HttpError::invalid(format!("the operation needs `{code}` and its system, or `{coding}`"));
        Ok(Code {
            code: member("code").or_else(|| self.text(code)).ok_or_else(missing)?,
            system: member("system").or(system).ok_or_else(missing)?,
            version: member("version").or(version),
            display: member("display").or_else(|| self.text("display")),
        })
    }

    pub fn refuse_the_rest(self, operation: &str) -> Result<()> {
        match self.given.first() {
            Some((name, _)) => Err(HttpError::cannot_evaluate(format_args!("`{name}` on {operation}"))),
            None => Ok(()),
        }
    }
}
