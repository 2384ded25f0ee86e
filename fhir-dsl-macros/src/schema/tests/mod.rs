//! What `fhir_schema!` makes of definitions, read from its tokens.

mod differentials;
mod packages;
mod value_sets;

use std::fs;

use proc_macro2::{TokenStream, TokenTree};
use serde_json::{Value, json};
use tempfile::TempDir;

const FHIR: &str = "http://hl7.org/fhir/StructureDefinition";

/// A profile with only a differential, whose URL is `urn:<name>`.
fn profile(name: &str, type_name: &str, elements: Value) -> Value {
    json!({
        "resourceType": "StructureDefinition", "url": format!("urn:{name}"), "type": type_name,
        "baseDefinition": format!("{FHIR}/{type_name}"), "differential": { "element": elements },
    })
}

fn with(mut resource: Value, name: &str, value: impl Into<Value>) -> Value {
    resource[name] = value.into();
    resource
}

struct Folder(TempDir);

impl Folder {
    fn of(resources: &[Value]) -> Self {
        let folder = Self(TempDir::new().unwrap());
        resources.iter().enumerate().for_each(|(at, resource)| folder.write(&format!("{at}.json"), resource));
        folder
    }

    fn write(&self, name: &str, contents: impl ToString) {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents.to_string()).unwrap();
    }

    /// `FOLDER` in the keys stands for the folder's path, in quotes.
    fn expand(&self, keys: &str) -> Expansion {
        let keys = keys.replace("FOLDER", &format!("{:?}", self.0.path()));
        Expansion(super::run(format!("[fhir_dsl] mod guide {{ {keys} }}").parse().unwrap()))
    }
}

/// The expansion in which `P` is the profile `urn:p`.
fn expand(resources: &[Value], settings: &str) -> Expansion {
    Folder::of(resources).expand(&format!("definitions = [FOLDER], profiles = {{ P = \"urn:p\" }}, {settings}"))
}

struct Expansion(TokenStream);

impl Expansion {
    /// The group that comes `distance` tokens after each `word`, outside any `macro_rules!`.
    fn groups_after(tokens: TokenStream, word: &str, distance: usize) -> Vec<TokenStream> {
        let (tokens, mut found): (Vec<TokenTree>, _) = (tokens.into_iter().collect(), Vec::new());
        for (at, token) in tokens.iter().enumerate() {
            let follows = |word: &str, by| matches!(at.checked_sub(by).map(|at| &tokens[at]), Some(TokenTree::Ident(own)) if own == word);
            match token {
                TokenTree::Group(group) if follows(word, distance) => found.push(group.stream()),
                TokenTree::Group(group) if !follows("macro_rules", 3) => {
                    found.extend(Self::groups_after(group.stream(), word, distance));
                }
                _ => {}
            }
        }
        found
    }

    fn errors(&self) -> Vec<String> {
        Self::groups_after(self.0.clone(), "compile_error", 2).iter().map(TokenStream::to_string).collect()
    }

    /// The fields of a struct or the variants of an enum, without paths or spaces: `gender:Option<Gender>`.
    fn members(&self, name: &str) -> Vec<String> {
        assert_eq!(self.errors(), [""; 0]);
        let body = Self::groups_after(self.0.clone(), name, 1).remove(0).to_string();
        let members =
            body.split("# [doc").skip(1).map(|member| member.split_once("\"] ").unwrap().1.replace("pub ", ""));
        let paths =
            ["::core::option::", "::core::primitive::", "::std::vec::", "::std::string::", "__fhir::r4::", "__fhir::"];
        let plain =
            |member: String| paths.iter().fold(member.replace(' ', ""), |member, path| member.replace(path, ""));
        members.map(|member| plain(member).trim_end_matches(',').to_owned()).collect()
    }

    #[track_caller]
    fn assert_fields(&self, expected: &[&str]) {
        let fields = self.members("P");
        assert!(expected.iter().all(|field| fields.iter().any(|own| own == field)), "{fields:?}");
    }

    #[track_caller]
    fn assert_error(&self, words: &[&str]) {
        let errors = self.errors();
        assert!(errors.len() == 1 && words.iter().all(|word| errors[0].contains(word)), "{errors:?}");
    }
}
