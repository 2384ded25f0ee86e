//! `CodeSystem/$subsumes`: whether one code is a kind of another.

use fhir_dsl_core::error::Result;
use fhir_dsl_core::json::Node;

use super::inputs::{Inputs, terminology_request};
use super::outputs::{Outputs, unexpected};
use crate::client::Client;

impl<V> Client<V> {
    /// Asks whether one of the codes `a` and `b` is a kind of the other, in a system's hierarchy. The system's URL may
    /// end in `|version`.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let records = r#"{"resourceType": "CodeSystem", "url": "urn:diseases", "content": "complete",
    /// # "hierarchyMeaning": "is-a", "concept": [{"code": "flu"},
    /// # {"code": "dm", "display": "Diabetes", "concept": [{"code": "dm2", "display": "Type 2 diabetes"}]}]}"#;
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::terminology::Subsumption;
    ///
    /// // Type 2 diabetes is a kind of diabetes.
    /// assert_eq!(client.subsumes("urn:diseases", "dm", "dm2").await?, Subsumption::Subsumes);
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// It fails if the request does, as when the server lacks the system or a code. `UnexpectedResponse` if the answer
    /// is not that of a `$subsumes`.
    pub fn subsumes(&self, system: impl AsRef<str>, a: impl AsRef<str>, b: impl AsRef<str>) -> Subsumes {
        let mut inputs = Inputs::new(self.core());
        inputs.canonical("system", "version", system.as_ref());
        inputs.text("codeA", "valueCode", a.as_ref());
        inputs.text("codeB", "valueCode", b.as_ref());
        Subsumes { inputs }
    }
}

/// A request for a [`Subsumption`].
#[must_use = "a request does nothing until it is awaited"]
pub struct Subsumes {
    inputs: Inputs,
}

/// How a code `a` stands to a code `b`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Subsumption {
    /// They mean the same.
    Equivalent,
    /// `b` is a kind of `a`.
    Subsumes,
    /// `a` is a kind of `b`.
    SubsumedBy,
    /// Neither is a kind of the other.
    NotSubsumed,
}

impl Subsumes {
    async fn send(self) -> Result<Subsumption> {
        self.inputs.send("CodeSystem/$subsumes", "Parameters", read).await
    }
}

terminology_request!(Subsumes -> Subsumption);

#[inline]
fn read(answer: Node<'_>) -> Result<Subsumption> {
    match Outputs::of(answer)?.text("outcome")?.as_deref() {
        Some("equivalent") => Ok(Subsumption::Equivalent),
        Some("subsumes") => Ok(Subsumption::Subsumes),
        Some("subsumed-by") => Ok(Subsumption::SubsumedBy),
        Some("not-subsumed") => Ok(Subsumption::NotSubsumed),
        _ => Err(unexpected("has no `outcome` that FHIR defines")),
    }
}
