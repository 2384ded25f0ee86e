//! The Binary resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Extra, Meta, Reference, parts};

/// The [`Binary`](https://hl7.org/fhir/R5/binary-definitions.html#Binary) resource.
#[derive(Clone)]
pub struct Binary {
    /// `id`: id, 0..1.
    pub id: Option<String>,
    /// `meta`: Meta, 0..1.
    pub meta: Option<Meta>,
    /// `implicitRules`: uri, 0..1. It can change the meaning of the rest.
    pub implicit_rules: Option<String>,
    /// `language`: code, 0..1.
    pub language: Option<String>,
    /// `contentType`: code, 1..1.
    pub content_type: Option<String>,
    /// `securityContext`: Reference, 0..1.
    pub security_context: Option<Reference>,
    /// `data`: base64Binary, 0..1.
    pub data: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { Binary 50: id meta implicit_rules language content_type security_context data }

json!(Binary);

resource!(Binary D0 D1 D3);

fhir_dsl_runtime::searchable!(Binary: );
