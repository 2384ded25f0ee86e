//! The Extension datatype.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Address, Age, Annotation, Attachment, CodeableConcept, Coding, ContactDetail, ContactPoint, Contributor, Count,
    DataRequirement, Distance, Dosage, Duration, Expression, Extra, HumanName, Identifier, Meta, Money,
    ParameterDefinition, Period, Quantity, Range, Ratio, Reference, RelatedArtifact, SampledData, Signature, Timing,
    TriggerDefinition, UsageContext, parts,
};
use crate::{Date, DateTime, Decimal, Instant, Time};

/// The [`Extension`](https://hl7.org/fhir/R4/datatypes.html#Extension) datatype.
#[derive(Clone)]
pub struct Extension {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `url`: uri, 1..1.
    pub url: Option<String>,
    /// `value[x]`: 0..1.
    pub value: Option<ExtensionValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { Extension 263: id extension url value }

json!(Extension);

/// The types of `Extension.value[x]`.
#[derive(Clone)]
pub enum ExtensionValue {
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
    /// `valueMeta`
    Meta(Box<Meta>),
}

choice! {
    ExtensionValue "value": 0 Base64Binary 1 Boolean 2 Canonical 3 Code 4 Date 5 DateTime 6 Decimal 7 Id 8 Instant
    9 Integer 10 Markdown 11 Oid 12 PositiveInt 13 String 14 Time 15 UnsignedInt 16 Uri 17 Url 18 Uuid 19 Address 20 Age
    21 Annotation 22 Attachment 23 CodeableConcept 24 Coding 25 ContactPoint 26 Count 27 Distance 28 Duration
    29 HumanName 30 Identifier 31 Money 32 Period 33 Quantity 34 Range 35 Ratio 36 Reference 37 SampledData 38 Signature
    39 Timing 40 ContactDetail 41 Contributor 42 DataRequirement 43 Expression 44 ParameterDefinition 45 RelatedArtifact
    46 TriggerDefinition 47 UsageContext 48 Dosage 49 Meta
}

choice_from! {
    ExtensionValue: Boolean(bool) Date(Date) DateTime(DateTime) Decimal(Decimal) Instant(Instant) Integer(i32)
    Time(Time) Address(Address) Age(Age) Annotation(Annotation) Attachment(Attachment) CodeableConcept(CodeableConcept)
    Coding(Coding) ContactPoint(ContactPoint) Count(Count) Distance(Distance) Duration(Duration) HumanName(HumanName)
    Identifier(Identifier) Money(Money) Period(Period) Quantity(Quantity) Range(Range) Ratio(Ratio) Reference(Reference)
    SampledData(SampledData) Signature(Signature) Timing(Timing) ContactDetail(ContactDetail) Contributor(Contributor)
    DataRequirement(DataRequirement) Expression(Expression) ParameterDefinition(ParameterDefinition)
    RelatedArtifact(RelatedArtifact) TriggerDefinition(TriggerDefinition) UsageContext(UsageContext) Dosage(Dosage)
    Meta(Meta)
}
