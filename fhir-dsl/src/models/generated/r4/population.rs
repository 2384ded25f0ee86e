//! The Population datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{CodeableConcept, Extension, Extra, Range, parts};

/// The [`Population`](https://hl7.org/fhir/R4/datatypes.html#Population) datatype.
#[derive(Clone)]
pub struct Population {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `age[x]`: 0..1.
    pub age: Option<PopulationAge>,
    /// `gender`: CodeableConcept, 0..1.
    pub gender: Option<CodeableConcept>,
    /// `race`: CodeableConcept, 0..1.
    pub race: Option<CodeableConcept>,
    /// `physiologicalCondition`: CodeableConcept, 0..1.
    pub physiological_condition: Option<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { Population 472: id extension modifier_extension age gender race physiological_condition }

json!(Population);

/// The types of `Population.age[x]`.
#[derive(Clone)]
pub enum PopulationAge {
    /// `ageRange`
    Range(Box<Range>),
    /// `ageCodeableConcept`
    CodeableConcept(CodeableConcept),
}

choice! { PopulationAge "age": 0 Range 1 CodeableConcept }

choice_from! { PopulationAge: Range(Range) CodeableConcept(CodeableConcept) }
