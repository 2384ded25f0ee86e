//! The DataRequirement datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Coding, Duration, Extension, Extra, FHIRAllTypes, Group, Period, Reference, SortDirection, parts,
};
use crate::DateTime;

/// The [`DataRequirement`](https://hl7.org/fhir/R4/datatypes.html#DataRequirement) datatype.
#[derive(Clone)]
pub struct DataRequirement {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `type`: code, 1..1.
    pub r#type: Option<FHIRAllTypes>,
    /// `profile`: canonical to StructureDefinition, 0..*.
    pub profile: Vec<String>,
    /// `subject[x]`: 0..1.
    pub subject: Option<DataRequirementSubject>,
    /// `mustSupport`: string, 0..*.
    pub must_support: Vec<String>,
    /// `codeFilter`: DataRequirement.codeFilter, 0..*.
    pub code_filter: Vec<DataRequirementCodeFilter>,
    /// `dateFilter`: DataRequirement.dateFilter, 0..*.
    pub date_filter: Vec<DataRequirementDateFilter>,
    /// `limit`: positiveInt, 0..1.
    pub limit: Option<u32>,
    /// `sort`: DataRequirement.sort, 0..*.
    pub sort: Vec<DataRequirementSort>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DataRequirement 161: id extension r#type profile subject must_support code_filter date_filter limit sort }

json!(DataRequirement);

/// The types of `DataRequirement.subject[x]`.
#[derive(Clone)]
pub enum DataRequirementSubject {
    /// `subjectCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `subjectReference`
    Reference(Reference<Group>),
}

choice! { DataRequirementSubject "subject": 0 CodeableConcept 1 Reference }

choice_from! { DataRequirementSubject: CodeableConcept(CodeableConcept) Reference(Reference<Group>) }

/// The [`DataRequirement.codeFilter`](https://hl7.org/fhir/R4/datatypes.html#DataRequirement) element.
#[derive(Clone)]
pub struct DataRequirementCodeFilter {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `path`: string, 0..1.
    pub path: Option<String>,
    /// `searchParam`: string, 0..1.
    pub search_param: Option<String>,
    /// `valueSet`: canonical to ValueSet, 0..1.
    pub value_set: Option<String>,
    /// `code`: Coding, 0..*.
    pub code: Vec<Coding>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DataRequirementCodeFilter 162: id extension path search_param value_set code }

/// The [`DataRequirement.dateFilter`](https://hl7.org/fhir/R4/datatypes.html#DataRequirement) element.
#[derive(Clone)]
pub struct DataRequirementDateFilter {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `path`: string, 0..1.
    pub path: Option<String>,
    /// `searchParam`: string, 0..1.
    pub search_param: Option<String>,
    /// `value[x]`: 0..1.
    pub value: Option<DataRequirementDateFilterValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DataRequirementDateFilter 163: id extension path search_param value }

/// The types of `DataRequirement.dateFilter.value[x]`.
#[derive(Clone)]
pub enum DataRequirementDateFilterValue {
    /// `valueDateTime`
    DateTime(DateTime),
    /// `valuePeriod`
    Period(Period),
    /// `valueDuration`
    Duration(Duration),
}

choice! { DataRequirementDateFilterValue "value": 0 DateTime 1 Period 2 Duration }

choice_from! { DataRequirementDateFilterValue: DateTime(DateTime) Period(Period) Duration(Duration) }

/// The [`DataRequirement.sort`](https://hl7.org/fhir/R4/datatypes.html#DataRequirement) element.
#[derive(Clone)]
pub struct DataRequirementSort {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `path`: string, 1..1.
    pub path: Option<String>,
    /// `direction`: code, 1..1.
    pub direction: Option<SortDirection>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { DataRequirementSort 164: id extension path direction }
