//! The text that a value holds, and the forms in which text is compared.

use std::borrow::Cow;

use icu_normalizer::DecomposingNormalizerBorrowed;
use icu_properties::CodePointMapData;
use icu_properties::props::{GeneralCategory, GeneralCategoryGroup};

use super::try_iter::flat_mapped;
use super::{Result, SearchValue};
use crate::json::Node;

/// The text without case and accents.
pub fn fold(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    let is_mark = |c: &char| GeneralCategoryGroup::Mark.contains(CodePointMapData::<GeneralCategory>::new().get(*c));
    let apart = DecomposingNormalizerBorrowed::new_nfd().normalize(text);
    // By way of upper case, so that `ß` equals `ss` and a final sigma any other.
    apart.chars().filter(|c| !is_mark(c)).flat_map(char::to_uppercase).flat_map(char::to_lowercase).collect()
}

/// The text in Unicode's composed form, in which one letter has one spelling.
#[cfg(feature = "files")]
pub fn composed(text: &str) -> String {
    icu_normalizer::ComposingNormalizerBorrowed::new_nfc().normalize(text).into_owned()
}

impl<'a> SearchValue<'a> {
    /// A string, or the parts of a name or an address, most significant first.
    pub fn texts(self) -> Result<Vec<Cow<'a, str>>> {
        let parts: &[&str] = match self.ty {
            "HumanName" => &["family", "given", "prefix", "suffix", "text"],
            "Address" => &["line", "city", "district", "state", "postalCode", "country", "text"],
            "CodeableConcept" | "Annotation" => &["text"],
            _ => return flat_mapped([self.node], Node::primitive_text),
        };
        flat_mapped(flat_mapped(parts, |part| self.node.children(part))?, Node::primitive_text)
    }
}
