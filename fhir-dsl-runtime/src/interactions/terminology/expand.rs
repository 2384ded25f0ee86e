//! `ValueSet/$expand`, read to its last page.

use fhir_dsl_core::error::{Error, ErrorKind, Result};
use fhir_dsl_core::json::Node;
use fhir_dsl_core::model::Version;
use fhir_dsl_schema::rules::partial_expansion_mark;

use super::inputs::{Inputs, terminology_request};
use super::outputs::{flag, list, unexpected};
use super::{Concept, Expansion};
use crate::client::Client;
use crate::interactions::write::change::resource_json;

impl<V: Version> Client<V> {
    /// Lists all the codes of the value set with this URL, which may end in `|version`. It reads every page.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let records = r#"[{"resourceType": "CodeSystem", "url": "urn:diseases", "content": "complete",
    /// # "hierarchyMeaning": "is-a", "concept": [{"code": "flu"},
    /// # {"code": "dm", "display": "Diabetes", "concept": [{"code": "dm2", "display": "Type 2 diabetes"}]}]},
    /// # {"resourceType": "ValueSet", "url": "urn:diabetes", "compose": {"include": [
    /// # {"system": "urn:diseases", "filter": [{"property": "concept", "op": "is-a", "value": "dm"}]}]}}]"#;
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
    /// # let client = sandbox.client();
    /// let diabetes = client.expand("urn:diabetes").await?;
    /// assert!(diabetes.contains("urn:diseases", "dm2"));
    /// assert!(!diabetes.contains("urn:diseases", "flu"));
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// `Paging` if the server cut the list short, or its pages do not add up. `Limit` if there are more codes than
    /// [`max_codes`](Expand::max_codes). It also fails if a request does, as when the server lacks the value set.
    pub fn expand(&self, value_set: impl AsRef<str>) -> Expand {
        let mut expand = Expand::new(Inputs::new(self.core()));
        expand.inputs.canonical("url", "valueSetVersion", value_set.as_ref());
        expand
    }

    /// Like [`expand`](Self::expand), for a value set that the server does not hold.
    pub fn expand_definition(&self, value_set: &V::ValueSet) -> Expand {
        let mut expand = Expand::new(Inputs::new(self.core()));
        expand.inputs.json("valueSet", "resource", &resource_json(value_set));
        expand
    }
}

/// A request for a value set's codes, which gives an [`Expansion`].
#[must_use = "a request does nothing until it is awaited"]
pub struct Expand {
    inputs: Inputs,
    page_size: u32,
    max_codes: usize,
}

struct ExpansionPage {
    concepts: Vec<Concept>,
    total: Option<usize>,
    /// A server that pages must send this.
    offset: Option<usize>,
}

impl Expand {
    #[inline]
    fn new(mut inputs: Inputs) -> Self {
        // FHIR pages only flat expansions.
        inputs.json("excludeNested", "valueBoolean", "true");
        Self { inputs, page_size: 1000, max_codes: 1_000_000 }
    }

    /// Gives only the codes that match this text, as a user types it into a picker.
    pub fn filter(mut self, text: impl AsRef<str>) -> Self {
        self.inputs.text("filter", "valueString", text.as_ref());
        self
    }

    /// Leaves out the codes that are no longer in use.
    #[inline]
    pub fn active_only(mut self) -> Self {
        self.inputs.json("activeOnly", "valueBoolean", "true");
        self
    }

    /// Asks for displays in this language, such as `de`.
    pub fn language(mut self, language: impl AsRef<str>) -> Self {
        self.inputs.text("displayLanguage", "valueCode", language.as_ref());
        self
    }

    /// Asks for pages of this many codes: 1,000 by default, and at least 1.
    #[inline]
    pub fn page_size(mut self, codes: u32) -> Self {
        self.page_size = codes.clamp(1, i32::MAX.unsigned_abs());
        self
    }

    /// The most codes to take, a million by default. A larger value set is an error.
    #[inline]
    pub fn max_codes(mut self, codes: usize) -> Self {
        self.max_codes = codes;
        self
    }

    async fn send(mut self) -> Result<Expansion> {
        let (mut expansion, mut offset, mut total) = (Expansion::default(), 0, None);
        self.inputs.json("count", "valueInteger", &self.page_size.to_string());
        loop {
            self.inputs.json("offset", "valueInteger", &offset.to_string());
            let page = self.inputs.clone().send("ValueSet/$expand", "ValueSet", read_page).await?;
            let (earlier, length) = (expansion.concepts().len(), page.concepts.len());
            let cut = |why: &str| Err(Error::new(ErrorKind::Paging, format!("the expansion is not whole: {why}")));
            if total.zip(page.total).is_some_and(|(before, now)| before != now) {
                return cut("the server's total changed");
            } else if length > 0 && page.offset.is_some_and(|start| start != offset) {
                return cut("the server sent another page than was asked for; raise `page_size`");
            } else if page
                .concepts
                .into_iter()
                .any(|concept| expansion.insert(concept).is_some_and(|place| place < earlier))
            {
                return cut("the server sent earlier codes again, so it does not page; raise `page_size`");
            }
            (offset, total) = (offset + length, total.or(page.total));
            if total.unwrap_or_default().max(offset) > self.max_codes {
                return Err(Error::new(
                    ErrorKind::Limit,
                    format!("the value set has more than {} codes (`max_codes`)", self.max_codes),
                ));
            }
            let is_full = length == self.page_size as usize;
            match total {
                Some(total) if offset < total && length == 0 => {
                    return cut(&format!("the server sent {offset} codes, and its total is {total}"));
                }
                Some(total) if offset < total => {}
                // A full first page proves nothing, since such a total may count only the page itself.
                Some(total) if is_full && total == length && earlier == 0 => {
                    if self.has_more(offset, &expansion).await? {
                        return cut("the server had more codes than its total; raise `page_size`");
                    }
                    return Ok(expansion);
                }
                // A server may make its pages smaller than was asked.
                None if length > 0 && (is_full || page.offset.is_some()) => {}
                _ => return Ok(expansion),
            }
        }
    }

    async fn has_more(&self, offset: usize, known: &Expansion) -> Result<bool> {
        let mut inputs = self.inputs.clone();
        inputs.json("offset", "valueInteger", &offset.to_string());
        let page = inputs.send("ValueSet/$expand", "ValueSet", read_page).await?;
        Ok(page.concepts.iter().any(|concept| !known.contains(&concept.system, &concept.code)))
    }
}

terminology_request!(Expand -> Expansion);

#[inline]
fn read_page(value_set: Node<'_>) -> Result<ExpansionPage> {
    let expansion = value_set.get("expansion")?.ok_or_else(|| unexpected("is a ValueSet with no expansion"))?;
    for extension in [list(value_set, "extension")?, list(expansion, "extension")?].concat() {
        let url = extension.get_str("url")?.unwrap_or_default();
        if let Some(name) = partial_expansion_mark(&url)
            && flag(extension.get("valueBoolean")?)? != Some(false)
        {
            let message = format!(
                "the server marks the expansion as not whole (`{name}`); narrow it by `filter`, or use `validate_code`"
            );
            return Err(Error::new(ErrorKind::Paging, message));
        }
    }
    let number = |name: &str| -> Result<Option<usize>> {
        let Some(number) = expansion.get(name)? else { return Ok(None) };
        number.lenient_number()?.parse().map(Some).map_err(|_| unexpected(&format!("has a `{name}` that is no count")))
    };
    let mut concepts = Vec::new();
    flatten(expansion, &mut concepts)?;
    Ok(ExpansionPage { concepts, total: number("total")?, offset: number("offset")? })
}

#[inline]
fn flatten(owner: Node<'_>, concepts: &mut Vec<Concept>) -> Result<()> {
    list(owner, "contains")?.into_iter().try_for_each(|entry| {
        concepts.extend(Concept::read(entry)?);
        flatten(entry, concepts)
    })
}
