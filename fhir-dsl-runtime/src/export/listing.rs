//! A server's manifest: the files of a finished job.

use std::collections::HashMap;

use fhir_dsl_core::files::manifest::{FileName, Section, each_item, required_text, resource_type};
use fhir_dsl_core::json::{JsonError, Node};
use serde_json::json;
use url::Url;

use crate::client::base::follow;

#[derive(Clone)]
pub(super) struct Listing {
    pub transaction_time: String,
    pub requires_token: bool,
    pub files: Vec<Listed>,
}

#[derive(Clone)]
pub(super) struct Listed {
    pub name: FileName,
    pub url: Url,
    /// How many resources the server says that it holds.
    pub count: Option<u64>,
}

impl Listing {
    /// Reads a manifest that came from `from`.
    pub fn read(manifest: Node<'_>, from: &Url) -> Result<Self, JsonError> {
        let transaction_time = required_text(manifest, "transactionTime")?;
        let requires_token =
            manifest.get("requiresAccessToken")?.is_some_and(|flag| flag.raw().trim_matches('"') == "true");
        each_item(manifest, "link", &mut |link| match link.get_str("relation")?.as_deref() {
            Some("next") => Err(JsonError::new("the manifest is one page of several, which was not asked for")),
            _ => Ok(()),
        })?;
        let (mut files, mut numbers) = (Vec::new(), HashMap::new());
        let lists =
            Section::ALL.map(|section| (section, section.name())).into_iter().chain([(Section::Error, "outcome")]);
        for (section, list) in lists {
            each_item(manifest, list, &mut |item| {
                let resource_type = match section {
                    Section::Output => resource_type(item)?,
                    Section::Error => "OperationOutcome".into(),
                    Section::Deleted => "Bundle".into(),
                };
                let url = follow(from, &required_text(item, "url")?);
                let url = url.map_err(|error| JsonError::new(error.to_string()).within("url"))?;
                let count = item.get("count")?.and_then(|count| count.raw().parse().ok());
                // Names that differ only in case are one file on Windows and macOS.
                let next = numbers.entry((section, resource_type.to_ascii_lowercase())).or_insert(0);
                files.push(Listed { name: FileName { section, resource_type, number: *next }, url, count });
                *next += 1;
                Ok(())
            })?;
        }
        Ok(Self { transaction_time, requires_token, files })
    }

    /// A manifest that [`read`](Self::read) gives back as this listing.
    pub fn to_json(&self) -> serde_json::Value {
        let list = |section| -> Vec<_> {
            let item =
                |file: &Listed| json!({"type": file.name.resource_type, "url": file.url.as_str(), "count": file.count});
            self.files.iter().filter(|file| file.name.section == section).map(item).collect()
        };
        json!({
            "transactionTime": self.transaction_time,
            "requiresAccessToken": self.requires_token,
            "output": list(Section::Output),
            "error": list(Section::Error),
            "deleted": list(Section::Deleted),
        })
    }

    /// Takes the links of a later manifest of the same job. It gives false, and changes nothing, if that lists other files.
    pub fn renew(&mut self, later: &Self) -> bool {
        // A server may sign its links anew, in the query or in the path, and need not keep their order.
        let identities: [fn(&Listed) -> String; 3] =
            [|file| file.url.to_string(), |file| file.url.path().to_owned(), |file| file.name.number.to_string()];
        let urls = identities.into_iter().find_map(|identity| {
            let key = |file: &Listed| (file.name.section, file.name.resource_type.clone(), file.count, identity(file));
            let mut urls: HashMap<_, _> = later.files.iter().map(|file| (key(file), &file.url)).collect();
            self.files.iter().map(|file| urls.remove(&key(file))).collect::<Option<Vec<_>>>()
        });
        let Some(urls) = urls.filter(|urls| urls.len() == later.files.len()) else { return false };
        self.files.iter_mut().zip(urls).for_each(|(file, url)| file.url = url.clone());
        self.requires_token = later.requires_token;
        true
    }
}
