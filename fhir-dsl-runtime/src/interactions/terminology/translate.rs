//! `ConceptMap/$translate`, whose parameters R5 renamed.

use fhir_dsl_core::error::Result;
use fhir_dsl_core::json::{Kind, Node};
use fhir_dsl_schema::FhirVersion;
use fhir_dsl_schema::rules::split_canonical;

use super::Concept;
use super::inputs::{Inputs, terminology_request};
use super::outputs::{Outputs, unexpected};
use crate::client::Client;

impl<V> Client<V> {
    /// Asks for the codes that a code maps to. The system's URL may end in `|version`.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let records = r#"{"resourceType": "ConceptMap", "url": "urn:to-icd", "group": [
    /// # {"source": "urn:diseases", "target": "urn:icd",
    /// # "element": [{"code": "dm2", "target": [{"code": "E11", "equivalence": "equivalent"}]}]}]}"#;
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
    /// # let client = sandbox.client();
    /// let translation = client.translate("urn:diseases", "dm2").concept_map("urn:to-icd").await?;
    /// let codes: Vec<_> = translation.concepts().map(|concept| concept.code.as_str()).collect();
    /// assert_eq!(codes, ["E11"]);
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// It fails if the request does. `UnexpectedResponse` if the answer is not that of a `$translate`. An answer that
    /// the code has no translation is not an error, so look at `is_translated`.
    pub fn translate(&self, system: impl AsRef<str>, code: impl AsRef<str>) -> Translate {
        let (system, code) = (system.as_ref().to_owned(), code.as_ref().to_owned());
        Translate {
            inputs: Inputs::new(self.core()),
            system,
            code,
            to_system: None,
            value_sets: None,
            is_reverse: false,
        }
    }
}

/// A request for a [`Translation`].
#[must_use = "a request does nothing until it is awaited"]
pub struct Translate {
    inputs: Inputs,
    system: String,
    code: String,
    to_system: Option<String>,
    value_sets: Option<[String; 2]>,
    is_reverse: bool,
}

/// What a server's concept maps say of a code.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Translation {
    /// Whether the code could be translated.
    pub is_translated: bool,
    /// Why not, or a remark.
    pub message: Option<String>,
    /// Every mapping, also those that say that a code is *not* a translation.
    pub mappings: Vec<Mapping>,
}

/// What one concept map says of a code.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mapping {
    /// The code at the other end, unless the map says that there is none.
    pub concept: Option<Concept>,
    /// How the map's source stands to its target.
    pub relationship: Relationship,
    /// The map's URL, if the server names it.
    pub concept_map: Option<String>,
}

/// How the source of a mapping stands to its target, in R5's words for every version.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Relationship {
    /// They mean the same.
    Equivalent,
    /// The target covers more than the source. R4 calls this `wider` or `subsumes`.
    SourceIsNarrower,
    /// The target covers less than the source. R4 calls this `narrower` or `specializes`.
    SourceIsBroader,
    /// They overlap, or the server does not say how they are related.
    Related,
    /// The target is no translation of the source. R4 calls this `unmatched` or `disjoint`.
    NotRelated,
}

impl Translation {
    /// The codes that it translates to, without those that a map rules out.
    #[inline]
    pub fn concepts(&self) -> impl Iterator<Item = &Concept> {
        let related = self
            .mappings
            .iter()
            .filter(|mapping| self.is_translated && mapping.relationship != Relationship::NotRelated);
        related.filter_map(|mapping| mapping.concept.as_ref())
    }
}

impl Translate {
    /// Uses only the concept map with this URL, which may end in `|version`.
    pub fn concept_map(mut self, url: impl AsRef<str>) -> Self {
        self.inputs.canonical("url", "conceptMapVersion", url.as_ref());
        self
    }

    /// Gives only codes of this system. If its URL ends in `|version`, those that name another version are left out.
    pub fn to_system(mut self, system: impl AsRef<str>) -> Self {
        self.to_system = Some(system.as_ref().to_owned());
        self
    }

    /// Uses only the maps from the value set `source` to the value set `target`. Some servers need these.
    pub fn between(mut self, source: impl AsRef<str>, target: impl AsRef<str>) -> Self {
        self.value_sets = Some([source.as_ref().to_owned(), target.as_ref().to_owned()]);
        self
    }

    /// Reads the maps backwards, and gives the codes that map to this one.
    #[inline]
    pub fn reverse(mut self) -> Self {
        self.is_reverse = true;
        self
    }

    async fn send(self) -> Result<Translation> {
        let is_r5 = self.inputs.core.schema.version() == FhirVersion::R5;
        let Self { mut inputs, system, code, to_system, value_sets, is_reverse } = self;
        let [code_name, system_name, to_name, source_name, target_name] = match (is_r5, is_reverse) {
            (false, false) => ["code", "system", "targetsystem", "source", "target"],
            (false, true) => ["code", "system", "targetsystem", "target", "source"],
            (true, false) => ["sourceCode", "system", "targetSystem", "sourceScope", "targetScope"],
            (true, true) => ["targetCode", "targetSystem", "sourceSystem", "sourceScope", "targetScope"],
        };
        inputs.text(code_name, "valueCode", &code);
        inputs.canonical(system_name, "version", &system);
        to_system.iter().for_each(|system| inputs.text(to_name, "valueUri", split_canonical(system).0));
        if let Some([source, target]) = value_sets {
            inputs.text(source_name, "valueUri", &source);
            inputs.text(target_name, "valueUri", &target);
        }
        if is_reverse && !is_r5 {
            inputs.json("reverse", "valueBoolean", "true");
        }
        let mut translation =
            inputs.send("ConceptMap/$translate", "Parameters", move |answer| read(answer, is_reverse)).await?;
        if let Some((system, version)) = to_system.as_deref().map(split_canonical) {
            // A server may take it as a mere hint.
            let is_wanted =
                |it: &Concept| it.system == system && version.zip(it.version.as_deref()).is_none_or(|(a, b)| a == b);
            translation.mappings.retain(|mapping| mapping.concept.as_ref().is_none_or(is_wanted));
            translation.is_translated = translation.concepts().count() > 0;
        }
        Ok(translation)
    }
}

terminology_request!(Translate -> Translation);

#[inline]
fn read(answer: Node<'_>, is_reverse: bool) -> Result<Translation> {
    let mapping = |parts: Result<Outputs<'_>>| {
        let parts = parts?;
        // `source` is the map's URL in R4, and a Coding in the reverse answers of HL7's terminology servers.
        let source = parts.value("source")?;
        let (source_concept, source_url) =
            (source.filter(|it| it.kind() == Kind::Object), source.and_then(|it| it.str().ok()));
        let concept = source_concept.filter(|_| is_reverse).or(parts.value("concept")?);
        let relationship = match parts.text("relationship")?.or(parts.text("equivalence")?).as_deref() {
            Some("equivalent" | "equal") => Relationship::Equivalent,
            Some("source-is-narrower-than-target" | "wider" | "subsumes") => Relationship::SourceIsNarrower,
            Some("source-is-broader-than-target" | "narrower" | "specializes") => Relationship::SourceIsBroader,
            Some("related-to" | "relatedto" | "inexact") | None => Relationship::Related,
            Some("not-related-to" | "unmatched" | "disjoint") => Relationship::NotRelated,
            Some(_) => return Err(unexpected("has a relationship that FHIR does not define")),
        };
        let concept_map = parts.text("originMap")?.or(source_url.map(Into::into));
        Ok(Mapping { concept: concept.map(Concept::read).transpose()?.flatten(), relationship, concept_map })
    };
    let outputs = Outputs::of(answer)?;
    let mappings = outputs.parts("match").map(mapping).collect::<Result<_>>()?;
    Ok(Translation { is_translated: outputs.result()?, message: outputs.text("message")?, mappings })
}
