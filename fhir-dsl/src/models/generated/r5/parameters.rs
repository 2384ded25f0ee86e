//! The Parameters resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Address, Age, Annotation, AnyResource, Attachment, Availability, CodeableConcept, CodeableReference, Coding,
    ContactDetail, ContactPoint, Count, DataRequirement, Distance, Dosage, Duration, Expression, ExtendedContactDetail,
    Extension, Extra, HumanName, Identifier, Meta, Money, ParameterDefinition, Period, Quantity, Range, Ratio,
    RatioRange, Reference, RelatedArtifact, SampledData, Signature, Timing, TriggerDefinition, UsageContext, parts,
};
use crate::{Date, DateTime, Decimal, Instant, Time};

/// The [`Parameters`](https://hl7.org/fhir/R5/parameters-definitions.html#Parameters) resource.
#[derive(Clone)]
pub struct Parameters {
    /// `id`: id, 0..1.
    pub id: Option<String>,
    /// `meta`: Meta, 0..1.
    pub meta: Option<Meta>,
    /// `implicitRules`: uri, 0..1. It can change the meaning of the rest.
    pub implicit_rules: Option<String>,
    /// `language`: code, 0..1.
    pub language: Option<String>,
    /// `parameter`: Parameters.parameter, 0..*.
    pub parameter: Vec<ParametersParameter>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { Parameters 577: id meta implicit_rules language parameter }

json!(Parameters);

/// The [`Parameters.parameter`](https://hl7.org/fhir/R5/parameters-definitions.html#Parameters.parameter) element.
#[derive(Clone)]
pub struct ParametersParameter {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: string, 1..1.
    pub name: Option<String>,
    /// `value[x]`: 0..1.
    pub value: Option<ParametersParameterValue>,
    /// `resource`: Resource, 0..1.
    pub resource: Option<AnyResource>,
    /// `part`: Parameters.parameter, 0..*.
    pub part: Vec<ParametersParameter>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ParametersParameter 578: id extension modifier_extension name value resource part }

/// The types of `Parameters.parameter.value[x]`.
#[derive(Clone)]
pub enum ParametersParameterValue {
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
    /// `valueInteger64`
    Integer64(i64),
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
    /// `valueAvailability`
    Availability(Box<Availability>),
    /// `valueExtendedContactDetail`
    ExtendedContactDetail(Box<ExtendedContactDetail>),
    /// `valueDosage`
    Dosage(Box<Dosage>),
    /// `valueMeta`
    Meta(Box<Meta>),
}

choice! {
    ParametersParameterValue "value": 0 Base64Binary 1 Boolean 2 Canonical 3 Code 4 Date 5 DateTime 6 Decimal 7 Id
    8 Instant 9 Integer 10 Integer64 11 Markdown 12 Oid 13 PositiveInt 14 String 15 Time 16 UnsignedInt 17 Uri 18 Url
    19 Uuid 20 Address 21 Age 22 Annotation 23 Attachment 24 CodeableConcept 25 CodeableReference 26 Coding
    27 ContactPoint 28 Count 29 Distance 30 Duration 31 HumanName 32 Identifier 33 Money 34 Period 35 Quantity 36 Range
    37 Ratio 38 RatioRange 39 Reference 40 SampledData 41 Signature 42 Timing 43 ContactDetail 44 DataRequirement
    45 Expression 46 ParameterDefinition 47 RelatedArtifact 48 TriggerDefinition 49 UsageContext 50 Availability
    51 ExtendedContactDetail 52 Dosage 53 Meta
}

choice_from! {
    ParametersParameterValue: Boolean(bool) Date(Date) DateTime(DateTime) Decimal(Decimal) Instant(Instant) Integer(i32)
    Integer64(i64) Time(Time) Address(Address) Age(Age) Annotation(Annotation) Attachment(Attachment)
    CodeableConcept(CodeableConcept) CodeableReference(CodeableReference) Coding(Coding) ContactPoint(ContactPoint)
    Count(Count) Distance(Distance) Duration(Duration) HumanName(HumanName) Identifier(Identifier) Money(Money)
    Period(Period) Quantity(Quantity) Range(Range) Ratio(Ratio) RatioRange(RatioRange) Reference(Reference)
    SampledData(SampledData) Signature(Signature) Timing(Timing) ContactDetail(ContactDetail)
    DataRequirement(DataRequirement) Expression(Expression) ParameterDefinition(ParameterDefinition)
    RelatedArtifact(RelatedArtifact) TriggerDefinition(TriggerDefinition) UsageContext(UsageContext)
    Availability(Availability) ExtendedContactDetail(ExtendedContactDetail) Dosage(Dosage) Meta(Meta)
}

resource!(Parameters D1 D5 D5);

fhir_dsl_runtime::searchable!(Parameters: );
