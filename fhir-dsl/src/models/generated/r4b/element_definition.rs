//! The ElementDefinition datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Address, Age, AggregationMode, Annotation, Attachment, BindingStrength, CodeableConcept, CodeableReference, Coding,
    ConstraintSeverity, ContactDetail, ContactPoint, Contributor, Count, DataRequirement, DiscriminatorType, Distance,
    Dosage, Duration, Expression, Extension, Extra, HumanName, Identifier, Money, ParameterDefinition, Period,
    PropertyRepresentation, Quantity, Range, Ratio, RatioRange, Reference, ReferenceVersionRules, RelatedArtifact,
    SampledData, Signature, SlicingRules, Timing, TriggerDefinition, UsageContext, parts,
};
use crate::{Date, DateTime, Decimal, Instant, Time};

/// The [`ElementDefinition`](https://hl7.org/fhir/R4B/datatypes.html#ElementDefinition) datatype.
#[derive(Clone)]
pub struct ElementDefinition {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `path`: string, 1..1.
    pub path: Option<String>,
    /// `representation`: code, 0..*.
    pub representation: Vec<PropertyRepresentation>,
    /// `sliceName`: string, 0..1.
    pub slice_name: Option<String>,
    /// `sliceIsConstraining`: boolean, 0..1.
    pub slice_is_constraining: Option<bool>,
    /// `label`: string, 0..1.
    pub label: Option<String>,
    /// `code`: Coding, 0..*.
    pub code: Vec<Coding>,
    /// `slicing`: ElementDefinition.slicing, 0..1.
    pub slicing: Option<ElementDefinitionSlicing>,
    /// `short`: string, 0..1.
    pub short: Option<String>,
    /// `definition`: markdown, 0..1.
    pub definition: Option<String>,
    /// `comment`: markdown, 0..1.
    pub comment: Option<String>,
    /// `requirements`: markdown, 0..1.
    pub requirements: Option<String>,
    /// `alias`: string, 0..*.
    pub alias: Vec<String>,
    /// `min`: unsignedInt, 0..1.
    pub min: Option<u32>,
    /// `max`: string, 0..1.
    pub max: Option<String>,
    /// `base`: ElementDefinition.base, 0..1.
    pub base: Option<ElementDefinitionBase>,
    /// `contentReference`: uri, 0..1.
    pub content_reference: Option<String>,
    /// `type`: ElementDefinition.type, 0..*.
    pub r#type: Vec<ElementDefinitionType>,
    /// `defaultValue[x]`: 0..1.
    pub default_value: Option<ElementDefinitionDefaultValue>,
    /// `meaningWhenMissing`: markdown, 0..1.
    pub meaning_when_missing: Option<String>,
    /// `orderMeaning`: string, 0..1.
    pub order_meaning: Option<String>,
    /// `fixed[x]`: 0..1.
    pub fixed: Option<ElementDefinitionFixed>,
    /// `pattern[x]`: 0..1.
    pub pattern: Option<ElementDefinitionPattern>,
    /// `example`: ElementDefinition.example, 0..*.
    pub example: Vec<ElementDefinitionExample>,
    /// `minValue[x]`: 0..1.
    pub min_value: Option<ElementDefinitionMinValue>,
    /// `maxValue[x]`: 0..1.
    pub max_value: Option<ElementDefinitionMaxValue>,
    /// `maxLength`: integer, 0..1.
    pub max_length: Option<i32>,
    /// `condition`: id, 0..*.
    pub condition: Vec<String>,
    /// `constraint`: ElementDefinition.constraint, 0..*.
    pub constraint: Vec<ElementDefinitionConstraint>,
    /// `mustSupport`: boolean, 0..1.
    pub must_support: Option<bool>,
    /// `isModifier`: boolean, 0..1.
    pub is_modifier: Option<bool>,
    /// `isModifierReason`: string, 0..1.
    pub is_modifier_reason: Option<String>,
    /// `isSummary`: boolean, 0..1.
    pub is_summary: Option<bool>,
    /// `binding`: ElementDefinition.binding, 0..1.
    pub binding: Option<ElementDefinitionBinding>,
    /// `mapping`: ElementDefinition.mapping, 0..*.
    pub mapping: Vec<ElementDefinitionMapping>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ElementDefinition 237: id extension modifier_extension path representation slice_name slice_is_constraining label
    code slicing short definition comment requirements alias min max base content_reference r#type default_value
    meaning_when_missing order_meaning fixed pattern example min_value max_value max_length condition constraint
    must_support is_modifier is_modifier_reason is_summary binding mapping
}

json!(ElementDefinition);

/// The types of `ElementDefinition.defaultValue[x]`.
#[derive(Clone)]
pub enum ElementDefinitionDefaultValue {
    /// `defaultValueBase64Binary`
    Base64Binary(String),
    /// `defaultValueBoolean`
    Boolean(bool),
    /// `defaultValueCanonical`
    Canonical(String),
    /// `defaultValueCode`
    Code(String),
    /// `defaultValueDate`
    Date(Date),
    /// `defaultValueDateTime`
    DateTime(DateTime),
    /// `defaultValueDecimal`
    Decimal(Decimal),
    /// `defaultValueId`
    Id(String),
    /// `defaultValueInstant`
    Instant(Instant),
    /// `defaultValueInteger`
    Integer(i32),
    /// `defaultValueMarkdown`
    Markdown(String),
    /// `defaultValueOid`
    Oid(String),
    /// `defaultValuePositiveInt`
    PositiveInt(u32),
    /// `defaultValueString`
    String(String),
    /// `defaultValueTime`
    Time(Time),
    /// `defaultValueUnsignedInt`
    UnsignedInt(u32),
    /// `defaultValueUri`
    Uri(String),
    /// `defaultValueUrl`
    Url(String),
    /// `defaultValueUuid`
    Uuid(String),
    /// `defaultValueAddress`
    Address(Box<Address>),
    /// `defaultValueAge`
    Age(Age),
    /// `defaultValueAnnotation`
    Annotation(Box<Annotation>),
    /// `defaultValueAttachment`
    Attachment(Box<Attachment>),
    /// `defaultValueCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `defaultValueCodeableReference`
    CodeableReference(Box<CodeableReference>),
    /// `defaultValueCoding`
    Coding(Coding),
    /// `defaultValueContactPoint`
    ContactPoint(Box<ContactPoint>),
    /// `defaultValueCount`
    Count(Count),
    /// `defaultValueDistance`
    Distance(Distance),
    /// `defaultValueDuration`
    Duration(Duration),
    /// `defaultValueHumanName`
    HumanName(Box<HumanName>),
    /// `defaultValueIdentifier`
    Identifier(Box<Identifier>),
    /// `defaultValueMoney`
    Money(Money),
    /// `defaultValuePeriod`
    Period(Period),
    /// `defaultValueQuantity`
    Quantity(Quantity),
    /// `defaultValueRange`
    Range(Box<Range>),
    /// `defaultValueRatio`
    Ratio(Box<Ratio>),
    /// `defaultValueRatioRange`
    RatioRange(Box<RatioRange>),
    /// `defaultValueReference`
    Reference(Reference),
    /// `defaultValueSampledData`
    SampledData(Box<SampledData>),
    /// `defaultValueSignature`
    Signature(Box<Signature>),
    /// `defaultValueTiming`
    Timing(Box<Timing>),
    /// `defaultValueContactDetail`
    ContactDetail(Box<ContactDetail>),
    /// `defaultValueContributor`
    Contributor(Box<Contributor>),
    /// `defaultValueDataRequirement`
    DataRequirement(Box<DataRequirement>),
    /// `defaultValueExpression`
    Expression(Box<Expression>),
    /// `defaultValueParameterDefinition`
    ParameterDefinition(Box<ParameterDefinition>),
    /// `defaultValueRelatedArtifact`
    RelatedArtifact(Box<RelatedArtifact>),
    /// `defaultValueTriggerDefinition`
    TriggerDefinition(Box<TriggerDefinition>),
    /// `defaultValueUsageContext`
    UsageContext(Box<UsageContext>),
    /// `defaultValueDosage`
    Dosage(Box<Dosage>),
}

choice! {
    ElementDefinitionDefaultValue "defaultValue": 0 Base64Binary 1 Boolean 2 Canonical 3 Code 4 Date 5 DateTime
    6 Decimal 7 Id 8 Instant 9 Integer 10 Markdown 11 Oid 12 PositiveInt 13 String 14 Time 15 UnsignedInt 16 Uri 17 Url
    18 Uuid 19 Address 20 Age 21 Annotation 22 Attachment 23 CodeableConcept 24 CodeableReference 25 Coding
    26 ContactPoint 27 Count 28 Distance 29 Duration 30 HumanName 31 Identifier 32 Money 33 Period 34 Quantity 35 Range
    36 Ratio 37 RatioRange 38 Reference 39 SampledData 40 Signature 41 Timing 42 ContactDetail 43 Contributor
    44 DataRequirement 45 Expression 46 ParameterDefinition 47 RelatedArtifact 48 TriggerDefinition 49 UsageContext
    50 Dosage
}

choice_from! {
    ElementDefinitionDefaultValue: Boolean(bool) Date(Date) DateTime(DateTime) Decimal(Decimal) Instant(Instant)
    Integer(i32) Time(Time) Address(Address) Age(Age) Annotation(Annotation) Attachment(Attachment)
    CodeableConcept(CodeableConcept) CodeableReference(CodeableReference) Coding(Coding) ContactPoint(ContactPoint)
    Count(Count) Distance(Distance) Duration(Duration) HumanName(HumanName) Identifier(Identifier) Money(Money)
    Period(Period) Quantity(Quantity) Range(Range) Ratio(Ratio) RatioRange(RatioRange) Reference(Reference)
    SampledData(SampledData) Signature(Signature) Timing(Timing) ContactDetail(ContactDetail) Contributor(Contributor)
    DataRequirement(DataRequirement) Expression(Expression) ParameterDefinition(ParameterDefinition)
    RelatedArtifact(RelatedArtifact) TriggerDefinition(TriggerDefinition) UsageContext(UsageContext) Dosage(Dosage)
}

/// The types of `ElementDefinition.fixed[x]`.
#[derive(Clone)]
pub enum ElementDefinitionFixed {
    /// `fixedBase64Binary`
    Base64Binary(String),
    /// `fixedBoolean`
    Boolean(bool),
    /// `fixedCanonical`
    Canonical(String),
    /// `fixedCode`
    Code(String),
    /// `fixedDate`
    Date(Date),
    /// `fixedDateTime`
    DateTime(DateTime),
    /// `fixedDecimal`
    Decimal(Decimal),
    /// `fixedId`
    Id(String),
    /// `fixedInstant`
    Instant(Instant),
    /// `fixedInteger`
    Integer(i32),
    /// `fixedMarkdown`
    Markdown(String),
    /// `fixedOid`
    Oid(String),
    /// `fixedPositiveInt`
    PositiveInt(u32),
    /// `fixedString`
    String(String),
    /// `fixedTime`
    Time(Time),
    /// `fixedUnsignedInt`
    UnsignedInt(u32),
    /// `fixedUri`
    Uri(String),
    /// `fixedUrl`
    Url(String),
    /// `fixedUuid`
    Uuid(String),
    /// `fixedAddress`
    Address(Box<Address>),
    /// `fixedAge`
    Age(Age),
    /// `fixedAnnotation`
    Annotation(Box<Annotation>),
    /// `fixedAttachment`
    Attachment(Box<Attachment>),
    /// `fixedCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `fixedCodeableReference`
    CodeableReference(Box<CodeableReference>),
    /// `fixedCoding`
    Coding(Coding),
    /// `fixedContactPoint`
    ContactPoint(Box<ContactPoint>),
    /// `fixedCount`
    Count(Count),
    /// `fixedDistance`
    Distance(Distance),
    /// `fixedDuration`
    Duration(Duration),
    /// `fixedHumanName`
    HumanName(Box<HumanName>),
    /// `fixedIdentifier`
    Identifier(Box<Identifier>),
    /// `fixedMoney`
    Money(Money),
    /// `fixedPeriod`
    Period(Period),
    /// `fixedQuantity`
    Quantity(Quantity),
    /// `fixedRange`
    Range(Box<Range>),
    /// `fixedRatio`
    Ratio(Box<Ratio>),
    /// `fixedRatioRange`
    RatioRange(Box<RatioRange>),
    /// `fixedReference`
    Reference(Reference),
    /// `fixedSampledData`
    SampledData(Box<SampledData>),
    /// `fixedSignature`
    Signature(Box<Signature>),
    /// `fixedTiming`
    Timing(Box<Timing>),
    /// `fixedContactDetail`
    ContactDetail(Box<ContactDetail>),
    /// `fixedContributor`
    Contributor(Box<Contributor>),
    /// `fixedDataRequirement`
    DataRequirement(Box<DataRequirement>),
    /// `fixedExpression`
    Expression(Box<Expression>),
    /// `fixedParameterDefinition`
    ParameterDefinition(Box<ParameterDefinition>),
    /// `fixedRelatedArtifact`
    RelatedArtifact(Box<RelatedArtifact>),
    /// `fixedTriggerDefinition`
    TriggerDefinition(Box<TriggerDefinition>),
    /// `fixedUsageContext`
    UsageContext(Box<UsageContext>),
    /// `fixedDosage`
    Dosage(Box<Dosage>),
}

choice! {
    ElementDefinitionFixed "fixed": 0 Base64Binary 1 Boolean 2 Canonical 3 Code 4 Date 5 DateTime 6 Decimal 7 Id
    8 Instant 9 Integer 10 Markdown 11 Oid 12 PositiveInt 13 String 14 Time 15 UnsignedInt 16 Uri 17 Url 18 Uuid
    19 Address 20 Age 21 Annotation 22 Attachment 23 CodeableConcept 24 CodeableReference 25 Coding 26 ContactPoint
    27 Count 28 Distance 29 Duration 30 HumanName 31 Identifier 32 Money 33 Period 34 Quantity 35 Range 36 Ratio
    37 RatioRange 38 Reference 39 SampledData 40 Signature 41 Timing 42 ContactDetail 43 Contributor 44 DataRequirement
    45 Expression 46 ParameterDefinition 47 RelatedArtifact 48 TriggerDefinition 49 UsageContext 50 Dosage
}

choice_from! {
    ElementDefinitionFixed: Boolean(bool) Date(Date) DateTime(DateTime) Decimal(Decimal) Instant(Instant) Integer(i32)
    Time(Time) Address(Address) Age(Age) Annotation(Annotation) Attachment(Attachment) CodeableConcept(CodeableConcept)
    CodeableReference(CodeableReference) Coding(Coding) ContactPoint(ContactPoint) Count(Count) Distance(Distance)
    Duration(Duration) HumanName(HumanName) Identifier(Identifier) Money(Money) Period(Period) Quantity(Quantity)
    Range(Range) Ratio(Ratio) RatioRange(RatioRange) Reference(Reference) SampledData(SampledData) Signature(Signature)
    Timing(Timing) ContactDetail(ContactDetail) Contributor(Contributor) DataRequirement(DataRequirement)
    Expression(Expression) ParameterDefinition(ParameterDefinition) RelatedArtifact(RelatedArtifact)
    TriggerDefinition(TriggerDefinition) UsageContext(UsageContext) Dosage(Dosage)
}

/// The types of `ElementDefinition.pattern[x]`.
#[derive(Clone)]
pub enum ElementDefinitionPattern {
    /// `patternBase64Binary`
    Base64Binary(String),
    /// `patternBoolean`
    Boolean(bool),
    /// `patternCanonical`
    Canonical(String),
    /// `patternCode`
    Code(String),
    /// `patternDate`
    Date(Date),
    /// `patternDateTime`
    DateTime(DateTime),
    /// `patternDecimal`
    Decimal(Decimal),
    /// `patternId`
    Id(String),
    /// `patternInstant`
    Instant(Instant),
    /// `patternInteger`
    Integer(i32),
    /// `patternMarkdown`
    Markdown(String),
    /// `patternOid`
    Oid(String),
    /// `patternPositiveInt`
    PositiveInt(u32),
    /// `patternString`
    String(String),
    /// `patternTime`
    Time(Time),
    /// `patternUnsignedInt`
    UnsignedInt(u32),
    /// `patternUri`
    Uri(String),
    /// `patternUrl`
    Url(String),
    /// `patternUuid`
    Uuid(String),
    /// `patternAddress`
    Address(Box<Address>),
    /// `patternAge`
    Age(Age),
    /// `patternAnnotation`
    Annotation(Box<Annotation>),
    /// `patternAttachment`
    Attachment(Box<Attachment>),
    /// `patternCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `patternCodeableReference`
    CodeableReference(Box<CodeableReference>),
    /// `patternCoding`
    Coding(Coding),
    /// `patternContactPoint`
    ContactPoint(Box<ContactPoint>),
    /// `patternCount`
    Count(Count),
    /// `patternDistance`
    Distance(Distance),
    /// `patternDuration`
    Duration(Duration),
    /// `patternHumanName`
    HumanName(Box<HumanName>),
    /// `patternIdentifier`
    Identifier(Box<Identifier>),
    /// `patternMoney`
    Money(Money),
    /// `patternPeriod`
    Period(Period),
    /// `patternQuantity`
    Quantity(Quantity),
    /// `patternRange`
    Range(Box<Range>),
    /// `patternRatio`
    Ratio(Box<Ratio>),
    /// `patternRatioRange`
    RatioRange(Box<RatioRange>),
    /// `patternReference`
    Reference(Reference),
    /// `patternSampledData`
    SampledData(Box<SampledData>),
    /// `patternSignature`
    Signature(Box<Signature>),
    /// `patternTiming`
    Timing(Box<Timing>),
    /// `patternContactDetail`
    ContactDetail(Box<ContactDetail>),
    /// `patternContributor`
    Contributor(Box<Contributor>),
    /// `patternDataRequirement`
    DataRequirement(Box<DataRequirement>),
    /// `patternExpression`
    Expression(Box<Expression>),
    /// `patternParameterDefinition`
    ParameterDefinition(Box<ParameterDefinition>),
    /// `patternRelatedArtifact`
    RelatedArtifact(Box<RelatedArtifact>),
    /// `patternTriggerDefinition`
    TriggerDefinition(Box<TriggerDefinition>),
    /// `patternUsageContext`
    UsageContext(Box<UsageContext>),
    /// `patternDosage`
    Dosage(Box<Dosage>),
}

choice! {
    ElementDefinitionPattern "pattern": 0 Base64Binary 1 Boolean 2 Canonical 3 Code 4 Date 5 DateTime 6 Decimal 7 Id
    8 Instant 9 Integer 10 Markdown 11 Oid 12 PositiveInt 13 String 14 Time 15 UnsignedInt 16 Uri 17 Url 18 Uuid
    19 Address 20 Age 21 Annotation 22 Attachment 23 CodeableConcept 24 CodeableReference 25 Coding 26 ContactPoint
    27 Count 28 Distance 29 Duration 30 HumanName 31 Identifier 32 Money 33 Period 34 Quantity 35 Range 36 Ratio
    37 RatioRange 38 Reference 39 SampledData 40 Signature 41 Timing 42 ContactDetail 43 Contributor 44 DataRequirement
    45 Expression 46 ParameterDefinition 47 RelatedArtifact 48 TriggerDefinition 49 UsageContext 50 Dosage
}

choice_from! {
    ElementDefinitionPattern: Boolean(bool) Date(Date) DateTime(DateTime) Decimal(Decimal) Instant(Instant) Integer(i32)
    Time(Time) Address(Address) Age(Age) Annotation(Annotation) Attachment(Attachment) CodeableConcept(CodeableConcept)
    CodeableReference(CodeableReference) Coding(Coding) ContactPoint(ContactPoint) Count(Count) Distance(Distance)
    Duration(Duration) HumanName(HumanName) Identifier(Identifier) Money(Money) Period(Period) Quantity(Quantity)
    Range(Range) Ratio(Ratio) RatioRange(RatioRange) Reference(Reference) SampledData(SampledData) Signature(Signature)
    Timing(Timing) ContactDetail(ContactDetail) Contributor(Contributor) DataRequirement(DataRequirement)
    Expression(Expression) ParameterDefinition(ParameterDefinition) RelatedArtifact(RelatedArtifact)
    TriggerDefinition(TriggerDefinition) UsageContext(UsageContext) Dosage(Dosage)
}

/// The types of `ElementDefinition.minValue[x]`.
#[derive(Clone)]
pub enum ElementDefinitionMinValue {
    /// `minValueDate`
    Date(Date),
    /// `minValueDateTime`
    DateTime(DateTime),
    /// `minValueInstant`
    Instant(Instant),
    /// `minValueTime`
    Time(Time),
    /// `minValueDecimal`
    Decimal(Decimal),
    /// `minValueInteger`
    Integer(i32),
    /// `minValuePositiveInt`
    PositiveInt(u32),
    /// `minValueUnsignedInt`
    UnsignedInt(u32),
    /// `minValueQuantity`
    Quantity(Quantity),
}

choice! {
    ElementDefinitionMinValue "minValue": 0 Date 1 DateTime 2 Instant 3 Time 4 Decimal 5 Integer 6 PositiveInt
    7 UnsignedInt 8 Quantity
}

choice_from! {
    ElementDefinitionMinValue: Date(Date) DateTime(DateTime) Instant(Instant) Time(Time) Decimal(Decimal) Integer(i32)
    Quantity(Quantity)
}

/// The types of `ElementDefinition.maxValue[x]`.
#[derive(Clone)]
pub enum ElementDefinitionMaxValue {
    /// `maxValueDate`
    Date(Date),
    /// `maxValueDateTime`
    DateTime(DateTime),
    /// `maxValueInstant`
    Instant(Instant),
    /// `maxValueTime`
    Time(Time),
    /// `maxValueDecimal`
    Decimal(Decimal),
    /// `maxValueInteger`
    Integer(i32),
    /// `maxValuePositiveInt`
    PositiveInt(u32),
    /// `maxValueUnsignedInt`
    UnsignedInt(u32),
    /// `maxValueQuantity`
    Quantity(Quantity),
}

choice! {
    ElementDefinitionMaxValue "maxValue": 0 Date 1 DateTime 2 Instant 3 Time 4 Decimal 5 Integer 6 PositiveInt
    7 UnsignedInt 8 Quantity
}

choice_from! {
    ElementDefinitionMaxValue: Date(Date) DateTime(DateTime) Instant(Instant) Time(Time) Decimal(Decimal) Integer(i32)
    Quantity(Quantity)
}

/// The [`ElementDefinition.base`](https://hl7.org/fhir/R4B/datatypes.html#ElementDefinition) element.
#[derive(Clone)]
pub struct ElementDefinitionBase {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `path`: string, 1..1.
    pub path: Option<String>,
    /// `min`: unsignedInt, 1..1.
    pub min: Option<u32>,
    /// `max`: string, 1..1.
    pub max: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ElementDefinitionBase 238: id extension path min max }

/// The [`ElementDefinition.binding`](https://hl7.org/fhir/R4B/datatypes.html#ElementDefinition) element.
#[derive(Clone)]
pub struct ElementDefinitionBinding {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `strength`: code, 1..1.
    pub strength: Option<BindingStrength>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `valueSet`: canonical to ValueSet, 0..1.
    pub value_set: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ElementDefinitionBinding 239: id extension strength description value_set }

/// The [`ElementDefinition.constraint`](https://hl7.org/fhir/R4B/datatypes.html#ElementDefinition) element.
#[derive(Clone)]
pub struct ElementDefinitionConstraint {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `key`: id, 1..1.
    pub key: Option<String>,
    /// `requirements`: string, 0..1.
    pub requirements: Option<String>,
    /// `severity`: code, 1..1.
    pub severity: Option<ConstraintSeverity>,
    /// `human`: string, 1..1.
    pub human: Option<String>,
    /// `expression`: string, 0..1.
    pub expression: Option<String>,
    /// `xpath`: string, 0..1.
    pub xpath: Option<String>,
    /// `source`: canonical to StructureDefinition, 0..1.
    pub source: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ElementDefinitionConstraint 240: id extension key requirements severity human expression xpath source }

/// The [`ElementDefinition.example`](https://hl7.org/fhir/R4B/datatypes.html#ElementDefinition) element.
#[derive(Clone)]
pub struct ElementDefinitionExample {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `label`: string, 1..1.
    pub label: Option<String>,
    /// `value[x]`: 1..1.
    pub value: Option<ElementDefinitionExampleValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ElementDefinitionExample 241: id extension label value }

/// The types of `ElementDefinition.example.value[x]`.
#[derive(Clone)]
pub enum ElementDefinitionExampleValue {
    /// `valueBase64Binary`
    Base64Binary(String),
    /// `valueBoolean`
    Boolean(bool),
    /// `valueCanonical`
    Canonical(String),
    /// `valueCode`
    Code(String),
    /// `valueDate`
    Date(Date),
    /// `valueDateTime`
    DateTime(DateTime),
    /// `valueDecimal`
    Decimal(Decimal),
    /// `valueId`
    Id(String),
    /// `valueInstant`
    Instant(Instant),
    /// `valueInteger`
    Integer(i32),
    /// `valueMarkdown`
    Markdown(String),
    /// `valueOid`
    Oid(String),
    /// `valuePositiveInt`
    PositiveInt(u32),
    /// `valueString`
    String(String),
    /// `valueTime`
    Time(Time),
    /// `valueUnsignedInt`
    UnsignedInt(u32),
    /// `valueUri`
    Uri(String),
    /// `valueUrl`
    Url(String),
    /// `valueUuid`
    Uuid(String),
    /// `valueAddress`
    Address(Box<Address>),
    /// `valueAge`
    Age(Age),
    /// `valueAnnotation`
    Annotation(Box<Annotation>),
    /// `valueAttachment`
    Attachment(Box<Attachment>),
    /// `valueCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `valueCodeableReference`
    CodeableReference(Box<CodeableReference>),
    /// `valueCoding`
    Coding(Coding),
    /// `valueContactPoint`
    ContactPoint(Box<ContactPoint>),
    /// `valueCount`
    Count(Count),
    /// `valueDistance`
    Distance(Distance),
    /// `valueDuration`
    Duration(Duration),
    /// `valueHumanName`
    HumanName(Box<HumanName>),
    /// `valueIdentifier`
    Identifier(Box<Identifier>),
    /// `valueMoney`
    Money(Money),
    /// `valuePeriod`
    Period(Period),
    /// `valueQuantity`
    Quantity(Quantity),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueRatio`
    Ratio(Box<Ratio>),
    /// `valueRatioRange`
    RatioRange(Box<RatioRange>),
    /// `valueReference`
    Reference(Reference),
    /// `valueSampledData`
    SampledData(Box<SampledData>),
    /// `valueSignature`
    Signature(Box<Signature>),
    /// `valueTiming`
    Timing(Box<Timing>),
    /// `valueContactDetail`
    ContactDetail(Box<ContactDetail>),
    /// `valueContributor`
    Contributor(Box<Contributor>),
    /// `valueDataRequirement`
    DataRequirement(Box<DataRequirement>),
    /// `valueExpression`
    Expression(Box<Expression>),
    /// `valueParameterDefinition`
    ParameterDefinition(Box<ParameterDefinition>),
    /// `valueRelatedArtifact`
    RelatedArtifact(Box<RelatedArtifact>),
    /// `valueTriggerDefinition`
    TriggerDefinition(Box<TriggerDefinition>),
    /// `valueUsageContext`
    UsageContext(Box<UsageContext>),
    /// `valueDosage`
    Dosage(Box<Dosage>),
}

choice! {
    ElementDefinitionExampleValue "value": 0 Base64Binary 1 Boolean 2 Canonical 3 Code 4 Date 5 DateTime 6 Decimal 7 Id
    8 Instant 9 Integer 10 Markdown 11 Oid 12 PositiveInt 13 String 14 Time 15 UnsignedInt 16 Uri 17 Url 18 Uuid
    19 Address 20 Age 21 Annotation 22 Attachment 23 CodeableConcept 24 CodeableReference 25 Coding 26 ContactPoint
    27 Count 28 Distance 29 Duration 30 HumanName 31 Identifier 32 Money 33 Period 34 Quantity 35 Range 36 Ratio
    37 RatioRange 38 Reference 39 SampledData 40 Signature 41 Timing 42 ContactDetail 43 Contributor 44 DataRequirement
    45 Expression 46 ParameterDefinition 47 RelatedArtifact 48 TriggerDefinition 49 UsageContext 50 Dosage
}

choice_from! {
    ElementDefinitionExampleValue: Boolean(bool) Date(Date) DateTime(DateTime) Decimal(Decimal) Instant(Instant)
    Integer(i32) Time(Time) Address(Address) Age(Age) Annotation(Annotation) Attachment(Attachment)
    CodeableConcept(CodeableConcept) CodeableReference(CodeableReference) Coding(Coding) ContactPoint(ContactPoint)
    Count(Count) Distance(Distance) Duration(Duration) HumanName(HumanName) Identifier(Identifier) Money(Money)
    Period(Period) Quantity(Quantity) Range(Range) Ratio(Ratio) RatioRange(RatioRange) Reference(Reference)
    SampledData(SampledData) Signature(Signature) Timing(Timing) ContactDetail(ContactDetail) Contributor(Contributor)
    DataRequirement(DataRequirement) Expression(Expression) ParameterDefinition(ParameterDefinition)
    RelatedArtifact(RelatedArtifact) TriggerDefinition(TriggerDefinition) UsageContext(UsageContext) Dosage(Dosage)
}

/// The [`ElementDefinition.mapping`](https://hl7.org/fhir/R4B/datatypes.html#ElementDefinition) element.
#[derive(Clone)]
pub struct ElementDefinitionMapping {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `identity`: id, 1..1.
    pub identity: Option<String>,
    /// `language`: code, 0..1.
    pub language: Option<String>,
    /// `map`: string, 1..1.
    pub map: Option<String>,
    /// `comment`: string, 0..1.
    pub comment: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ElementDefinitionMapping 242: id extension identity language map comment }

/// The [`ElementDefinition.slicing`](https://hl7.org/fhir/R4B/datatypes.html#ElementDefinition) element.
#[derive(Clone)]
pub struct ElementDefinitionSlicing {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `discriminator`: ElementDefinition.slicing.discriminator, 0..*.
    pub discriminator: Vec<ElementDefinitionSlicingDiscriminator>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `ordered`: boolean, 0..1.
    pub ordered: Option<bool>,
    /// `rules`: code, 1..1.
    pub rules: Option<SlicingRules>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ElementDefinitionSlicing 243: id extension discriminator description ordered rules }

/// The [`ElementDefinition.slicing.discriminator`](https://hl7.org/fhir/R4B/datatypes.html#ElementDefinition) element.
#[derive(Clone)]
pub struct ElementDefinitionSlicingDiscriminator {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `type`: code, 1..1.
    pub r#type: Option<DiscriminatorType>,
    /// `path`: string, 1..1.
    pub path: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ElementDefinitionSlicingDiscriminator 244: id extension r#type path }

/// The [`ElementDefinition.type`](https://hl7.org/fhir/R4B/datatypes.html#ElementDefinition) element.
#[derive(Clone)]
pub struct ElementDefinitionType {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `code`: uri, 1..1.
    pub code: Option<String>,
    /// `profile`: canonical to ImplementationGuide or StructureDefinition, 0..*.
    pub profile: Vec<String>,
    /// `targetProfile`: canonical to ImplementationGuide or StructureDefinition, 0..*.
    pub target_profile: Vec<String>,
    /// `aggregation`: code, 0..*.
    pub aggregation: Vec<AggregationMode>,
    /// `versioning`: code, 0..1.
    pub versioning: Option<ReferenceVersionRules>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ElementDefinitionType 245: id extension code profile target_profile aggregation versioning }
