//! fhir-sdk's decoder and encoder. They take minutes to compile, so they sit in a crate that no change to fhir-dsl rebuilds.

use fhir_sdk::r4b::resources::Bundle;

pub struct Page(Bundle);

impl Page {
    #[inline(never)]
    pub fn decode(json: &[u8]) -> serde_json::Result<Self> {
        serde_json::from_slice(json).map(Self)
    }

    #[inline(never)]
    pub fn encode(&self) -> serde_json::Result<String> {
        serde_json::to_string(&self.0)
    }

    pub fn entries(&self) -> usize {
        self.0.entry.len()
    }
}
