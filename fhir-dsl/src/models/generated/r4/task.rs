//! The Task resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Address, Age, Annotation, Attachment, CareTeam, ClaimResponse, CodeableConcept, Coding, ContactDetail,
    ContactPoint, Contained, Contributor, Count, Coverage, DataRequirement, Device, Distance, Dosage, Duration,
    Encounter, Expression, Extension, Extra, Group, HealthcareService, HumanName, Identifier, Location, Meta, Money,
    Narrative, Organization, ParameterDefinition, Patient, Period, Practitioner, PractitionerRole, Provenance,
    Quantity, Range, Ratio, Reference, RelatedArtifact, RelatedPerson, RequestPriority, SampledData, Signature,
    TaskIntent, TaskStatus, Timing, TriggerDefinition, UsageContext, parts,
};
use crate::{AnyIncluded, Date, DateTime, Decimal, Instant, Param, Time, kind};

/// The [`Task`](https://hl7.org/fhir/R4/task-definitions.html#Task) resource.
#[derive(Clone)]
pub struct Task {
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
    pub part_of: Vec<Reference<Task>>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<TaskStatus>,
    /// `statusReason`: CodeableConcept, 0..1.
    pub status_reason: Option<CodeableConcept>,
    /// `businessStatus`: CodeableConcept, 0..1.
    pub business_status: Option<CodeableConcept>,
    /// `intent`: code, 1..1.
    pub intent: Option<TaskIntent>,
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
    /// `executionPeriod`: Period, 0..1.
    pub execution_period: Option<Period>,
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
    /// `reasonCode`: CodeableConcept, 0..1.
    pub reason_code: Option<CodeableConcept>,
    /// `reasonReference`: Reference, 0..1.
    pub reason_reference: Option<Reference>,
    /// `insurance`: Reference, 0..*.
    pub insurance: Vec<Reference<(ClaimResponse, Coverage)>>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `relevantHistory`: Reference, 0..*.
    pub relevant_history: Vec<Reference<Provenance>>,
    /// `restriction`: Task.restriction, 0..1.
    pub restriction: Option<TaskRestriction>,
    /// `input`: Task.input, 0..*.
    pub input: Vec<TaskInput>,
    /// `output`: Task.output, 0..*.
    pub output: Vec<TaskOutput>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Task 597: id meta implicit_rules language text contained extension modifier_extension identifier
    instantiates_canonical instantiates_uri based_on group_identifier part_of status status_reason business_status
    intent priority code description focus r#for encounter execution_period authored_on last_modified requester
    performer_type owner location reason_code reason_reference insurance note relevant_history restriction input output
}

json!(Task);

/// The [`Task.input`](https://hl7.org/fhir/R4/task-definitions.html#Task.input) element.
#[derive(Clone)]
pub struct TaskInput {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `value[x]`: 1..1.
    pub value: Option<TaskInputValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TaskInput 598: id extension modifier_extension r#type value }

/// The types of `Task.input.value[x]`.
#[derive(Clone)]
pub enum TaskInputValue {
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
    TaskInputValue "value": 0 Base64Binary 1 Boolean 2 Canonical 3 Code 4 Date 5 DateTime 6 Decimal 7 Id 8 Instant
    9 Integer 10 Markdown 11 Oid 12 PositiveInt 13 String 14 Time 15 UnsignedInt 16 Uri 17 Url 18 Uuid 19 Address 20 Age
    21 Annotation 22 Attachment 23 CodeableConcept 24 Coding 25 ContactPoint 26 Count 27 Distance 28 Duration
    29 HumanName 30 Identifier 31 Money 32 Period 33 Quantity 34 Range 35 Ratio 36 Reference 37 SampledData 38 Signature
    39 Timing 40 ContactDetail 41 Contributor 42 DataRequirement 43 Expression 44 ParameterDefinition 45 RelatedArtifact
    46 TriggerDefinition 47 UsageContext 48 Dosage 49 Meta
}

choice_from! {
    TaskInputValue: Boolean(bool) Date(Date) DateTime(DateTime) Decimal(Decimal) Instant(Instant) Integer(i32)
    Time(Time) Address(Address) Age(Age) Annotation(Annotation) Attachment(Attachment) CodeableConcept(CodeableConcept)
    Coding(Coding) ContactPoint(ContactPoint) Count(Count) Distance(Distance) Duration(Duration) HumanName(HumanName)
    Identifier(Identifier) Money(Money) Period(Period) Quantity(Quantity) Range(Range) Ratio(Ratio) Reference(Reference)
    SampledData(SampledData) Signature(Signature) Timing(Timing) ContactDetail(ContactDetail) Contributor(Contributor)
    DataRequirement(DataRequirement) Expression(Expression) ParameterDefinition(ParameterDefinition)
    RelatedArtifact(RelatedArtifact) TriggerDefinition(TriggerDefinition) UsageContext(UsageContext) Dosage(Dosage)
    Meta(Meta)
}

/// The [`Task.output`](https://hl7.org/fhir/R4/task-definitions.html#Task.output) element.
#[derive(Clone)]
pub struct TaskOutput {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `value[x]`: 1..1.
    pub value: Option<TaskOutputValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { TaskOutput 599: id extension modifier_extension r#type value }

/// The types of `Task.output.value[x]`.
#[derive(Clone)]
pub enum TaskOutputValue {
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
    TaskOutputValue "value": 0 Base64Binary 1 Boolean 2 Canonical 3 Code 4 Date 5 DateTime 6 Decimal 7 Id 8 Instant
    9 Integer 10 Markdown 11 Oid 12 PositiveInt 13 String 14 Time 15 UnsignedInt 16 Uri 17 Url 18 Uuid 19 Address 20 Age
    21 Annotation 22 Attachment 23 CodeableConcept 24 Coding 25 ContactPoint 26 Count 27 Distance 28 Duration
    29 HumanName 30 Identifier 31 Money 32 Period 33 Quantity 34 Range 35 Ratio 36 Reference 37 SampledData 38 Signature
    39 Timing 40 ContactDetail 41 Contributor 42 DataRequirement 43 Expression 44 ParameterDefinition 45 RelatedArtifact
    46 TriggerDefinition 47 UsageContext 48 Dosage 49 Meta
}

choice_from! {
    TaskOutputValue: Boolean(bool) Date(Date) DateTime(DateTime) Decimal(Decimal) Instant(Instant) Integer(i32)
    Time(Time) Address(Address) Age(Age) Annotation(Annotation) Attachment(Attachment) CodeableConcept(CodeableConcept)
    Coding(Coding) ContactPoint(ContactPoint) Count(Count) Distance(Distance) Duration(Duration) HumanName(HumanName)
    Identifier(Identifier) Money(Money) Period(Period) Quantity(Quantity) Range(Range) Ratio(Ratio) Reference(Reference)
    SampledData(SampledData) Signature(Signature) Timing(Timing) ContactDetail(ContactDetail) Contributor(Contributor)
    DataRequirement(DataRequirement) Expression(Expression) ParameterDefinition(ParameterDefinition)
    RelatedArtifact(RelatedArtifact) TriggerDefinition(TriggerDefinition) UsageContext(UsageContext) Dosage(Dosage)
    Meta(Meta)
}

/// The [`Task.restriction`](https://hl7.org/fhir/R4/task-definitions.html#Task.restriction) element.
#[derive(Clone)]
pub struct TaskRestriction {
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

record! { TaskRestriction 600: id extension modifier_extension repetitions period recipient }

resource!(Task D2 D1 D3);

impl Task {
    /// `authored-on`: a date parameter on `Task.authoredOn`.
    pub const AUTHORED_ON: Param<Self, kind::Date> = Param::new("authored-on");
    /// `based-on`: a reference parameter on `Task.basedOn`.
    pub const BASED_ON: Param<Self, kind::Reference<AnyIncluded>> = Param::new("based-on");
    /// `business-status`: a token parameter on `Task.businessStatus`.
    pub const BUSINESS_STATUS: Param<Self, kind::Token> = Param::new("business-status");
    /// `code`: a token parameter on `Task.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `encounter`: a reference parameter on `Task.encounter`, to Encounter.
    pub const ENCOUNTER: Param<Self, kind::Reference<Encounter>> = Param::new("encounter");
    /// `focus`: a reference parameter on `Task.focus`.
    pub const FOCUS: Param<Self, kind::Reference<AnyIncluded>> = Param::new("focus");
    /// `group-identifier`: a token parameter on `Task.groupIdentifier`.
    pub const GROUP_IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("group-identifier");
    /// `identifier`: a token parameter on `Task.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `intent`: a token parameter on `Task.intent`.
    pub const INTENT: Param<Self, kind::Token<TaskIntent>> = Param::new("intent");
    /// `modified`: a date parameter on `Task.lastModified`.
    pub const MODIFIED: Param<Self, kind::Date> = Param::new("modified");
    /// `owner`: a reference parameter on `Task.owner`, to CareTeam or Device or HealthcareService or Organization or
    /// Patient or Practitioner or PractitionerRole or RelatedPerson.
    pub const OWNER: Param<
        Self,
        kind::Reference<(
            CareTeam,
            Device,
            HealthcareService,
            Organization,
            Patient,
            Practitioner,
            PractitionerRole,
            RelatedPerson,
        )>,
    > = Param::new("owner");
    /// `part-of`: a reference parameter on `Task.partOf`, to Task.
    pub const PART_OF: Param<Self, kind::Reference<Task>> = Param::new("part-of");
    /// `patient`: a reference parameter on `Task.for.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `performer`: a token parameter on `Task.performerType`.
    pub const PERFORMER: Param<Self, kind::Token> = Param::new("performer");
    /// `period`: a date parameter on `Task.executionPeriod`.
    pub const PERIOD: Param<Self, kind::Date> = Param::new("period");
    /// `priority`: a token parameter on `Task.priority`.
    pub const PRIORITY: Param<Self, kind::Token<RequestPriority>> = Param::new("priority");
    /// `requester`: a reference parameter on `Task.requester`, to Device or Organization or Patient or Practitioner or
    /// PractitionerRole or RelatedPerson.
    pub const REQUESTER: Param<
        Self,
        kind::Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("requester");
    /// `status`: a token parameter on `Task.status`.
    pub const STATUS: Param<Self, kind::Token<TaskStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `Task.for`.
    pub const SUBJECT: Param<Self, kind::Reference<AnyIncluded>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(Task: );
