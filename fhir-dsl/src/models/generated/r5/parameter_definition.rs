//! The ParameterDefinition datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{Extension, Extra, FHIRTypes, OperationParameterUse, parts};

/// The [`ParameterDefinition`](https://hl7.org/fhir/R5/datatypes.html#ParameterDefinition) datatype.
#[derive(Clone)]
pub struct ParameterDefinition {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `name`: code, 0..1.
    pub name: Option<String>,
    /// `use`: code, 1..1.
    pub r#use: Option<OperationParameterUse>,
    /// `min`: integer, 0..1.
    pub min: Option<i32>,
    /// `max`: string, 0..1.
    pub max: Option<String>,
    /// `documentation`: string, 0..1.
    pub documentation: Option<String>,
    /// `type`: code, 1..1.
    pub r#type: Option<FHIRTypes>,
    /// `profile`: canonical to StructureDefinition, 0..1.
    pub profile: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ParameterDefinition 576: id extension name r#use min max documentation r#type profile }

json!(ParameterDefinition);
