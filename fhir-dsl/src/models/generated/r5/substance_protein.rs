//! The SubstanceProtein resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Attachment, CodeableConcept, Contained, Extension, Extra, Identifier, Meta, Narrative, parts};

/// The [`SubstanceProtein`](https://hl7.org/fhir/R5/substanceprotein-definitions.html#SubstanceProtein) resource.
#[derive(Clone)]
pub struct SubstanceProtein {
    /// `id`: id, 0..1.
    pub id: Option<String>,
    /// `meta`: Meta, 0..1.
    pub meta: Option<Meta>,
    /// `implicitRules`: uri, 0..1. It can change the meaning of the rest.
    pub implicit_rules: Option<String>,
    /// `language`: code, 0..1.
    pub language: Option<String>,
    /// `text`: Narrative, 0..1.
    pub text: Option<Narrative>,
    /// `contained`: Resource, 0..*.
    pub contained: Contained,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `sequenceType`: CodeableConcept, 0..1.
    pub sequence_type: Option<CodeableConcept>,
    /// `numberOfSubunits`: integer, 0..1.
    pub number_of_subunits: Option<i32>,
    /// `disulfideLinkage`: string, 0..*.
    pub disulfide_linkage: Vec<String>,
    /// `subunit`: SubstanceProtein.subunit, 0..*.
    pub subunit: Vec<SubstanceProteinSubunit>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstanceProtein 731: id meta implicit_rules language text contained extension modifier_extension sequence_type
    number_of_subunits disulfide_linkage subunit
}

json!(SubstanceProtein);

/// The [`SubstanceProtein.subunit`](https://hl7.org/fhir/R5/substanceprotein-definitions.html#SubstanceProtein.subunit)
/// element.
#[derive(Clone)]
pub struct SubstanceProteinSubunit {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `subunit`: integer, 0..1.
    pub subunit: Option<i32>,
    /// `sequence`: string, 0..1.
    pub sequence: Option<String>,
    /// `length`: integer, 0..1.
    pub length: Option<i32>,
    /// `sequenceAttachment`: Attachment, 0..1.
    pub sequence_attachment: Option<Attachment>,
    /// `nTerminalModificationId`: Identifier, 0..1.
    pub n_terminal_modification_id: Option<Identifier>,
    /// `nTerminalModification`: string, 0..1.
    pub n_terminal_modification: Option<String>,
    /// `cTerminalModificationId`: Identifier, 0..1.
    pub c_terminal_modification_id: Option<Identifier>,
    /// `cTerminalModification`: string, 0..1.
    pub c_terminal_modification: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SubstanceProteinSubunit 732: id extension modifier_extension subunit sequence length sequence_attachment
    n_terminal_modification_id n_terminal_modification c_terminal_modification_id c_terminal_modification
}

resource!(SubstanceProtein D2 D2 D0);

fhir_dsl_runtime::searchable!(SubstanceProtein: );
