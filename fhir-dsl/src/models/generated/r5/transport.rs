//! The Transport resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Address, Age, Annotation, Attachment, Availability, CareTeam, ClaimResponse, CodeableConcept, CodeableReference,
    Coding, ContactDetail, ContactPoint, Contained, Count, Coverage, DataRequirement, Device, Distance, Dosage,
    Duration, Encounter, Expression, ExtendedContactDetail, Extension, Extra, Group, HealthcareService, HumanName,
    Identifier, Location, Meta, Money, Narrative, Organization, ParameterDefinition, Patient, Period, Practitioner,
    PractitionerRole, Provenance, Quantity, Range, Ratio, RatioRange, Reference, RelatedArtifact, RelatedPerson,
    RequestPriority, SampledData, Signature, Timing, TransportIntent, TransportStatus, TriggerDefinition, UsageContext,
    parts,
};
use crate::{Date, DateTime, Decimal, Instant, Param, Time, kind};

/// The [`Transport`](https://hl7.org/fhir/R5/transport-definitions.html#Transport) resource.
#[derive(Clone)]
pub struct Transport {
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
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `instantiatesCanonical`: canonical to ActivityDefinition, 0..1.
    pub instantiates_canonical: Option<String>,
    /// `instantiatesUri`: uri, 0..1.
    pub instantiates_uri: Option<String>,
    /// `basedOn`: Reference, 0..*.
    pub based_on: Vec<Reference>,
    /// `groupIdentifier`: Identifier, 0..1.
    pub group_identifier: Option<Identifier>,
    /// `partOf`: Reference, 0..*.
    pub part_of: Vec<Reference<Transport>>,
    /// `status`: code, 0..1. It can change the meaning of the rest.
    pub status: Option<TransportStatus>,
    /// `statusReason`: CodeableConcept, 0..1.
    pub status_reason: Option<CodeableConcept>,
    /// `intent`: code, 1..1.
    pub intent: Option<TransportIntent>,
    /// `priority`: code, 0..1.
    pub priority: Option<RequestPriority>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `description`: string, 0..1.
    pub description: Option<String>,
    /// `focus`: Reference, 0..1.
    pub focus: Option<Reference>,
    /// `for`: Reference, 0..1.
    pub r#for: Option<Reference>,
    /// `encounter`: Reference, 0..1.
    pub encounter: Option<Reference<Encounter>>,
    /// `completionTime`: dateTime, 0..1.
    pub completion_time: Option<DateTime>,
    /// `authoredOn`: dateTime, 0..1.
    pub authored_on: Option<DateTime>,
    /// `lastModified`: dateTime, 0..1.
    pub last_modified: Option<DateTime>,
    /// `requester`: Reference, 0..1.
    pub requester: Option<Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `performerType`: CodeableConcept, 0..*.
    pub performer_type: Vec<CodeableConcept>,
    /// `owner`: Reference, 0..1.
    pub owner: Option<
        Reference<(
            CareTeam,
            Device,
            HealthcareService,
            Organization,
            Patient,
            Practitioner,
            PractitionerRole,
            RelatedPerson,
        )>,
    >,
    /// `location`: Reference, 0..1.
    pub location: Option<Reference<Location>>,
    /// `insurance`: Reference, 0..*.
    pub insurance: Vec<Reference<(ClaimResponse, Coverage)>>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `relevantHistory`: Reference, 0..*.
    pub relevant_history: Vec<Reference<Provenance>>,
    /// `restriction`: Transport.restriction, 0..1.
    pub restriction: Option<TransportRestriction>,
    /// `input`: Transport.input, 0..*.
    pub input: Vec<TransportInput>,
    /// `output`: Transport.output, 0..*.
    pub output: Vec<TransportOutput>,
    /// `requestedLocation`: Reference, 1..1.
    pub requested_location: Option<Reference<Location>>,
    /// `currentLocation`: Reference, 1..1.
    pub current_location: Option<Reference<Location>>,
    /// `reason`: CodeableReference, 0..1.
    pub reason: Option<CodeableReference>,
    /// `history`: Reference, 0..1.
    pub history: Option<Reference<Transport>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Transport 804: id meta implicit_rules language text contained extension modifier_extension identifier
    instantiates_canonical instantiates_uri based_on group_identifier part_of status status_reason intent priority code
    description focus r#for encounter completion_time authored_on last_modified requester performer_type owner location
    insurance note relevant_history restriction input output requested_location current_location reason history
}

json!(Transport);

/// The [`Transport.input`](https://hl7.org/fhir/R5/transport-definitions.html#Transport.input) element.
#[derive(Clone)]
pub struct TransportInput {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `value[x]`: 1..1.
    pub value: Option<TransportInputValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TransportInput 805: id extension modifier_extension r#type value }

/// The types of `Transport.input.value[x]`.
#[derive(Clone)]
pub enum TransportInputValue {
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
    TransportInputValue "value": 0 Base64Binary 1 Boolean 2 Canonical 3 Code 4 Date 5 DateTime 6 Decimal 7 Id 8 Instant
    9 Integer 10 Integer64 11 Markdown 12 Oid 13 PositiveInt 14 String 15 Time 16 UnsignedInt 17 Uri 18 Url 19 Uuid
    20 Address 21 Age 22 Annotation 23 Attachment 24 CodeableConcept 25 CodeableReference 26 Coding 27 ContactPoint
    28 Count 29 Distance 30 Duration 31 HumanName 32 Identifier 33 Money 34 Period 35 Quantity 36 Range 37 Ratio
    38 RatioRange 39 Reference 40 SampledData 41 Signature 42 Timing 43 ContactDetail 44 DataRequirement 45 Expression
    46 ParameterDefinition 47 RelatedArtifact 48 TriggerDefinition 49 UsageContext 50 Availability
    51 ExtendedContactDetail 52 Dosage 53 Meta
}

choice_from! {
    TransportInputValue: Boolean(bool) Date(Date) DateTime(DateTime) Decimal(Decimal) Instant(Instant) Integer(i32)
    Integer64(i64) Time(Time) Address(Address) Age(Age) Annotation(Annotation) Attachment(Attachment)
    CodeableConcept(CodeableConcept) CodeableReference(CodeableReference) Coding(Coding) ContactPoint(ContactPoint)
    Count(Count) Distance(Distance) Duration(Duration) HumanName(HumanName) Identifier(Identifier) Money(Money)
    Period(Period) Quantity(Quantity) Range(Range) Ratio(Ratio) RatioRange(RatioRange) Reference(Reference)
    SampledData(SampledData) Signature(Signature) Timing(Timing) ContactDetail(ContactDetail)
    DataRequirement(DataRequirement) Expression(Expression) ParameterDefinition(ParameterDefinition)
    RelatedArtifact(RelatedArtifact) TriggerDefinition(TriggerDefinition) UsageContext(UsageContext)
    Availability(Availability) ExtendedContactDetail(ExtendedContactDetail) Dosage(Dosage) Meta(Meta)
}

/// The [`Transport.output`](https://hl7.org/fhir/R5/transport-definitions.html#Transport.output) element.
#[derive(Clone)]
pub struct TransportOutput {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `value[x]`: 1..1.
    pub value: Option<TransportOutputValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TransportOutput 806: id extension modifier_extension r#type value }

/// The types of `Transport.output.value[x]`.
#[derive(Clone)]
pub enum TransportOutputValue {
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
    TransportOutputValue "value": 0 Base64Binary 1 Boolean 2 Canonical 3 Code 4 Date 5 DateTime 6 Decimal 7 Id 8 Instant
    9 Integer 10 Integer64 11 Markdown 12 Oid 13 PositiveInt 14 String 15 Time 16 UnsignedInt 17 Uri 18 Url 19 Uuid
    20 Address 21 Age 22 Annotation 23 Attachment 24 CodeableConcept 25 CodeableReference 26 Coding 27 ContactPoint
    28 Count 29 Distance 30 Duration 31 HumanName 32 Identifier 33 Money 34 Period 35 Quantity 36 Range 37 Ratio
    38 RatioRange 39 Reference 40 SampledData 41 Signature 42 Timing 43 ContactDetail 44 DataRequirement 45 Expression
    46 ParameterDefinition 47 RelatedArtifact 48 TriggerDefinition 49 UsageContext 50 Availability
    51 ExtendedContactDetail 52 Dosage 53 Meta
}

choice_from! {
    TransportOutputValue: Boolean(bool) Date(Date) DateTime(DateTime) Decimal(Decimal) Instant(Instant) Integer(i32)
    Integer64(i64) Time(Time) Address(Address) Age(Age) Annotation(Annotation) Attachment(Attachment)
    CodeableConcept(CodeableConcept) CodeableReference(CodeableReference) Coding(Coding) ContactPoint(ContactPoint)
    Count(Count) Distance(Distance) Duration(Duration) HumanName(HumanName) Identifier(Identifier) Money(Money)
    Period(Period) Quantity(Quantity) Range(Range) Ratio(Ratio) RatioRange(RatioRange) Reference(Reference)
    SampledData(SampledData) Signature(Signature) Timing(Timing) ContactDetail(ContactDetail)
    DataRequirement(DataRequirement) Expression(Expression) ParameterDefinition(ParameterDefinition)
    RelatedArtifact(RelatedArtifact) TriggerDefinition(TriggerDefinition) UsageContext(UsageContext)
    Availability(Availability) ExtendedContactDetail(ExtendedContactDetail) Dosage(Dosage) Meta(Meta)
}

/// The [`Transport.restriction`](https://hl7.org/fhir/R5/transport-definitions.html#Transport.restriction) element.
#[derive(Clone)]
pub struct TransportRestriction {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `repetitions`: positiveInt, 0..1.
    pub repetitions: Option<u32>,
    /// `period`: Period, 0..1.
    pub period: Option<Period>,
    /// `recipient`: Reference, 0..*.
    pub recipient: Vec<Reference<(Group, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TransportRestriction 807: id extension modifier_extension repetitions period recipient }

resource!(Transport D2 D3 D2);

impl Transport {
    /// `identifier`: a token parameter on `Transport.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `status`: a token parameter on `Transport.status`.
    pub const STATUS: Param<Self, kind::Token<TransportStatus>> = Param::new("status");
}

fhir_dsl_runtime::searchable!(Transport: );
