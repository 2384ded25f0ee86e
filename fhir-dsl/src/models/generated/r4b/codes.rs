//! The codes of required bindings.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::parts;

/// The codes of <http://hl7.org/fhir/ValueSet/account-status>.
#[derive(Clone, Debug)]
pub enum AccountStatus {
    /// `active`
    Active,
    /// `inactive`
    Inactive,
    /// `entered-in-error`
    EnteredInError,
    /// `on-hold`
    OnHold,
    /// `unknown`
    Unknown,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    AccountStatus: Active "active" Inactive "inactive" EnteredInError "entered-in-error" OnHold "on-hold"
    Unknown "unknown"
}

fhir_dsl_runtime::search_code!(AccountStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/action-cardinality-behavior>.
#[derive(Clone, Debug)]
pub enum ActionCardinalityBehavior {
    /// `single`
    Single,
    /// `multiple`
    Multiple,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { ActionCardinalityBehavior: Single "single" Multiple "multiple" }

fhir_dsl_runtime::search_code!(ActionCardinalityBehavior);

/// The codes of <http://hl7.org/fhir/ValueSet/action-condition-kind>.
#[derive(Clone, Debug)]
pub enum ActionConditionKind {
    /// `applicability`
    Applicability,
    /// `start`
    Start,
    /// `stop`
    Stop,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { ActionConditionKind: Applicability "applicability" Start "start" Stop "stop" }

fhir_dsl_runtime::search_code!(ActionConditionKind);

/// The codes of <http://hl7.org/fhir/ValueSet/action-grouping-behavior>.
#[derive(Clone, Debug)]
pub enum ActionGroupingBehavior {
    /// `visual-group`
    VisualGroup,
    /// `logical-group`
    LogicalGroup,
    /// `sentence-group`
    SentenceGroup,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    ActionGroupingBehavior: VisualGroup "visual-group" LogicalGroup "logical-group" SentenceGroup "sentence-group"
}

fhir_dsl_runtime::search_code!(ActionGroupingBehavior);

/// The codes of <http://hl7.org/fhir/ValueSet/action-participant-type>.
#[derive(Clone, Debug)]
pub enum ActionParticipantType {
    /// `patient`
    Patient,
    /// `practitioner`
    Practitioner,
    /// `related-person`
    RelatedPerson,
    /// `device`
    Device,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    ActionParticipantType: Patient "patient" Practitioner "practitioner" RelatedPerson "related-person" Device "device"
}

fhir_dsl_runtime::search_code!(ActionParticipantType);

/// The codes of <http://hl7.org/fhir/ValueSet/action-precheck-behavior>.
#[derive(Clone, Debug)]
pub enum ActionPrecheckBehavior {
    /// `yes`
    Yes,
    /// `no`
    No,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { ActionPrecheckBehavior: Yes "yes" No "no" }

fhir_dsl_runtime::search_code!(ActionPrecheckBehavior);

/// The codes of <http://hl7.org/fhir/ValueSet/action-relationship-type>.
#[derive(Clone, Debug)]
pub enum ActionRelationshipType {
    /// `before-start`
    BeforeStart,
    /// `before`
    Before,
    /// `before-end`
    BeforeEnd,
    /// `concurrent-with-start`
    ConcurrentWithStart,
    /// `concurrent`
    Concurrent,
    /// `concurrent-with-end`
    ConcurrentWithEnd,
    /// `after-start`
    AfterStart,
    /// `after`
    After,
    /// `after-end`
    AfterEnd,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    ActionRelationshipType: BeforeStart "before-start" Before "before" BeforeEnd "before-end"
    ConcurrentWithStart "concurrent-with-start" Concurrent "concurrent" ConcurrentWithEnd "concurrent-with-end"
    AfterStart "after-start" After "after" AfterEnd "after-end"
}

fhir_dsl_runtime::search_code!(ActionRelationshipType);

/// The codes of <http://hl7.org/fhir/ValueSet/action-required-behavior>.
#[derive(Clone, Debug)]
pub enum ActionRequiredBehavior {
    /// `must`
    Must,
    /// `could`
    Could,
    /// `must-unless-documented`
    MustUnlessDocumented,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { ActionRequiredBehavior: Must "must" Could "could" MustUnlessDocumented "must-unless-documented" }

fhir_dsl_runtime::search_code!(ActionRequiredBehavior);

/// The codes of <http://hl7.org/fhir/ValueSet/action-selection-behavior>.
#[derive(Clone, Debug)]
pub enum ActionSelectionBehavior {
    /// `any`
    Any,
    /// `all`
    All,
    /// `all-or-none`
    AllOrNone,
    /// `exactly-one`
    ExactlyOne,
    /// `at-most-one`
    AtMostOne,
    /// `one-or-more`
    OneOrMore,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    ActionSelectionBehavior: Any "any" All "all" AllOrNone "all-or-none" ExactlyOne "exactly-one"
    AtMostOne "at-most-one" OneOrMore "one-or-more"
}

fhir_dsl_runtime::search_code!(ActionSelectionBehavior);

/// The codes of <http://hl7.org/fhir/ValueSet/address-type>.
#[derive(Clone, Debug)]
pub enum AddressType {
    /// `postal`
    Postal,
    /// `physical`
    Physical,
    /// `both`
    Both,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { AddressType: Postal "postal" Physical "physical" Both "both" }

fhir_dsl_runtime::search_code!(AddressType);

/// The codes of <http://hl7.org/fhir/ValueSet/address-use>.
#[derive(Clone, Debug)]
pub enum AddressUse {
    /// `home`
    Home,
    /// `work`
    Work,
    /// `temp`
    Temp,
    /// `old`
    Old,
    /// `billing`
    Billing,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { AddressUse: Home "home" Work "work" Temp "temp" Old "old" Billing "billing" }

fhir_dsl_runtime::search_code!(AddressUse);

/// The codes of <http://hl7.org/fhir/ValueSet/administrative-gender>.
#[derive(Clone, Debug)]
pub enum AdministrativeGender {
    /// `male`
    Male,
    /// `female`
    Female,
    /// `other`
    Other,
    /// `unknown`
    Unknown,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { AdministrativeGender: Male "male" Female "female" Other "other" Unknown "unknown" }

fhir_dsl_runtime::search_code!(AdministrativeGender);

/// The codes of <http://hl7.org/fhir/ValueSet/adverse-event-actuality>.
#[derive(Clone, Debug)]
pub enum AdverseEventActuality {
    /// `actual`
    Actual,
    /// `potential`
    Potential,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { AdverseEventActuality: Actual "actual" Potential "potential" }

fhir_dsl_runtime::search_code!(AdverseEventActuality);

/// The codes of <http://hl7.org/fhir/ValueSet/adverse-event-outcome>.
#[derive(Clone, Debug)]
pub enum AdverseEventOutcome {
    /// `resolved`
    Resolved,
    /// `recovering`
    Recovering,
    /// `ongoing`
    Ongoing,
    /// `resolvedWithSequelae`
    ResolvedWithSequelae,
    /// `fatal`
    Fatal,
    /// `unknown`
    Unknown,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    AdverseEventOutcome: Resolved "resolved" Recovering "recovering" Ongoing "ongoing"
    ResolvedWithSequelae "resolvedWithSequelae" Fatal "fatal" Unknown "unknown"
}

codings!(AdverseEventOutcome);
fhir_dsl_runtime::search_code!(AdverseEventOutcome);

/// The codes of <http://hl7.org/fhir/ValueSet/adverse-event-severity>.
#[derive(Clone, Debug)]
pub enum AdverseEventSeverity {
    /// `mild`
    Mild,
    /// `moderate`
    Moderate,
    /// `severe`
    Severe,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { AdverseEventSeverity: Mild "mild" Moderate "moderate" Severe "severe" }

codings!(AdverseEventSeverity);
fhir_dsl_runtime::search_code!(AdverseEventSeverity);

/// The codes of <http://hl7.org/fhir/ValueSet/resource-aggregation-mode>.
#[derive(Clone, Debug)]
pub enum AggregationMode {
    /// `contained`
    Contained,
    /// `referenced`
    Referenced,
    /// `bundled`
    Bundled,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { AggregationMode: Contained "contained" Referenced "referenced" Bundled "bundled" }

fhir_dsl_runtime::search_code!(AggregationMode);

/// The codes of <http://hl7.org/fhir/ValueSet/allergy-intolerance-category>.
#[derive(Clone, Debug)]
pub enum AllergyIntoleranceCategory {
    /// `food`
    Food,
    /// `medication`
    Medication,
    /// `environment`
    Environment,
    /// `biologic`
    Biologic,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { AllergyIntoleranceCategory: Food "food" Medication "medication" Environment "environment" Biologic "biologic" }

fhir_dsl_runtime::search_code!(AllergyIntoleranceCategory);

/// The codes of <http://hl7.org/fhir/ValueSet/allergyintolerance-clinical>.
#[derive(Clone, Debug)]
pub enum AllergyIntoleranceClinicalStatus {
    /// `active`
    Active,
    /// `inactive`
    Inactive,
    /// `resolved`
    Resolved,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { AllergyIntoleranceClinicalStatus: Active "active" Inactive "inactive" Resolved "resolved" }

codings!(AllergyIntoleranceClinicalStatus);
fhir_dsl_runtime::search_code!(AllergyIntoleranceClinicalStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/allergy-intolerance-criticality>.
#[derive(Clone, Debug)]
pub enum AllergyIntoleranceCriticality {
    /// `low`
    Low,
    /// `high`
    High,
    /// `unable-to-assess`
    UnableToAssess,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { AllergyIntoleranceCriticality: Low "low" High "high" UnableToAssess "unable-to-assess" }

fhir_dsl_runtime::search_code!(AllergyIntoleranceCriticality);

/// The codes of <http://hl7.org/fhir/ValueSet/reaction-event-severity>.
#[derive(Clone, Debug)]
pub enum AllergyIntoleranceSeverity {
    /// `mild`
    Mild,
    /// `moderate`
    Moderate,
    /// `severe`
    Severe,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { AllergyIntoleranceSeverity: Mild "mild" Moderate "moderate" Severe "severe" }

fhir_dsl_runtime::search_code!(AllergyIntoleranceSeverity);

/// The codes of <http://hl7.org/fhir/ValueSet/allergy-intolerance-type>.
#[derive(Clone, Debug)]
pub enum AllergyIntoleranceType {
    /// `allergy`
    Allergy,
    /// `intolerance`
    Intolerance,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { AllergyIntoleranceType: Allergy "allergy" Intolerance "intolerance" }

fhir_dsl_runtime::search_code!(AllergyIntoleranceType);

/// The codes of <http://hl7.org/fhir/ValueSet/allergyintolerance-verification>.
#[derive(Clone, Debug)]
pub enum AllergyIntoleranceVerificationStatus {
    /// `unconfirmed`
    Unconfirmed,
    /// `confirmed`
    Confirmed,
    /// `refuted`
    Refuted,
    /// `entered-in-error`
    EnteredInError,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    AllergyIntoleranceVerificationStatus: Unconfirmed "unconfirmed" Confirmed "confirmed" Refuted "refuted"
    EnteredInError "entered-in-error"
}

codings!(AllergyIntoleranceVerificationStatus);
fhir_dsl_runtime::search_code!(AllergyIntoleranceVerificationStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/appointmentstatus>.
#[derive(Clone, Debug)]
pub enum AppointmentStatus {
    /// `proposed`
    Proposed,
    /// `pending`
    Pending,
    /// `booked`
    Booked,
    /// `arrived`
    Arrived,
    /// `fulfilled`
    Fulfilled,
    /// `cancelled`
    Cancelled,
    /// `noshow`
    Noshow,
    /// `entered-in-error`
    EnteredInError,
    /// `checked-in`
    CheckedIn,
    /// `waitlist`
    Waitlist,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    AppointmentStatus: Proposed "proposed" Pending "pending" Booked "booked" Arrived "arrived" Fulfilled "fulfilled"
    Cancelled "cancelled" Noshow "noshow" EnteredInError "entered-in-error" CheckedIn "checked-in" Waitlist "waitlist"
}

fhir_dsl_runtime::search_code!(AppointmentStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/assert-direction-codes>.
#[derive(Clone, Debug)]
pub enum AssertionDirectionType {
    /// `response`
    Response,
    /// `request`
    Request,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { AssertionDirectionType: Response "response" Request "request" }

fhir_dsl_runtime::search_code!(AssertionDirectionType);

/// The codes of <http://hl7.org/fhir/ValueSet/assert-operator-codes>.
#[derive(Clone, Debug)]
pub enum AssertionOperatorType {
    /// `equals`
    Equals,
    /// `notEquals`
    NotEquals,
    /// `in`
    In,
    /// `notIn`
    NotIn,
    /// `greaterThan`
    GreaterThan,
    /// `lessThan`
    LessThan,
    /// `empty`
    Empty,
    /// `notEmpty`
    NotEmpty,
    /// `contains`
    Contains,
    /// `notContains`
    NotContains,
    /// `eval`
    Eval,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    AssertionOperatorType: Equals "equals" NotEquals "notEquals" In "in" NotIn "notIn" GreaterThan "greaterThan"
    LessThan "lessThan" Empty "empty" NotEmpty "notEmpty" Contains "contains" NotContains "notContains" Eval "eval"
}

fhir_dsl_runtime::search_code!(AssertionOperatorType);

/// The codes of <http://hl7.org/fhir/ValueSet/assert-response-code-types>.
#[derive(Clone, Debug)]
pub enum AssertionResponseTypes {
    /// `okay`
    Okay,
    /// `created`
    Created,
    /// `noContent`
    NoContent,
    /// `notModified`
    NotModified,
    /// `bad`
    Bad,
    /// `forbidden`
    Forbidden,
    /// `notFound`
    NotFound,
    /// `methodNotAllowed`
    MethodNotAllowed,
    /// `conflict`
    Conflict,
    /// `gone`
    Gone,
    /// `preconditionFailed`
    PreconditionFailed,
    /// `unprocessable`
    Unprocessable,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    AssertionResponseTypes: Okay "okay" Created "created" NoContent "noContent" NotModified "notModified" Bad "bad"
    Forbidden "forbidden" NotFound "notFound" MethodNotAllowed "methodNotAllowed" Conflict "conflict" Gone "gone"
    PreconditionFailed "preconditionFailed" Unprocessable "unprocessable"
}

fhir_dsl_runtime::search_code!(AssertionResponseTypes);

/// The codes of <http://hl7.org/fhir/ValueSet/audit-event-action>.
#[derive(Clone, Debug)]
pub enum AuditEventAction {
    /// `C`
    C,
    /// `R`
    R,
    /// `U`
    U,
    /// `D`
    D,
    /// `E`
    E,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { AuditEventAction: C "C" R "R" U "U" D "D" E "E" }

fhir_dsl_runtime::search_code!(AuditEventAction);

/// The codes of <http://hl7.org/fhir/ValueSet/network-type>.
#[derive(Clone, Debug)]
pub enum AuditEventAgentNetworkType {
    /// `1`
    V1,
    /// `2`
    V2,
    /// `3`
    V3,
    /// `4`
    V4,
    /// `5`
    V5,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { AuditEventAgentNetworkType: V1 "1" V2 "2" V3 "3" V4 "4" V5 "5" }

fhir_dsl_runtime::search_code!(AuditEventAgentNetworkType);

/// The codes of <http://hl7.org/fhir/ValueSet/audit-event-outcome>.
#[derive(Clone, Debug)]
pub enum AuditEventOutcome {
    /// `0`
    V0,
    /// `4`
    V4,
    /// `8`
    V8,
    /// `12`
    V12,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { AuditEventOutcome: V0 "0" V4 "4" V8 "8" V12 "12" }

fhir_dsl_runtime::search_code!(AuditEventOutcome);

/// The codes of <http://hl7.org/fhir/ValueSet/insuranceplan-applicability>.
#[derive(Clone, Debug)]
pub enum BenefitCostApplicability {
    /// `in-network`
    InNetwork,
    /// `out-of-network`
    OutOfNetwork,
    /// `other`
    Other,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { BenefitCostApplicability: InNetwork "in-network" OutOfNetwork "out-of-network" Other "other" }

codings!(BenefitCostApplicability);
fhir_dsl_runtime::search_code!(BenefitCostApplicability);

/// The codes of <http://hl7.org/fhir/ValueSet/binding-strength>.
#[derive(Clone, Debug)]
pub enum BindingStrength {
    /// `required`
    Required,
    /// `extensible`
    Extensible,
    /// `preferred`
    Preferred,
    /// `example`
    Example,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { BindingStrength: Required "required" Extensible "extensible" Preferred "preferred" Example "example" }

fhir_dsl_runtime::search_code!(BindingStrength);

/// The codes of <http://hl7.org/fhir/ValueSet/product-category>.
#[derive(Clone, Debug)]
pub enum BiologicallyDerivedProductCategory {
    /// `organ`
    Organ,
    /// `tissue`
    Tissue,
    /// `fluid`
    Fluid,
    /// `cells`
    Cells,
    /// `biologicalAgent`
    BiologicalAgent,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    BiologicallyDerivedProductCategory: Organ "organ" Tissue "tissue" Fluid "fluid" Cells "cells"
    BiologicalAgent "biologicalAgent"
}

fhir_dsl_runtime::search_code!(BiologicallyDerivedProductCategory);

/// The codes of <http://hl7.org/fhir/ValueSet/product-status>.
#[derive(Clone, Debug)]
pub enum BiologicallyDerivedProductStatus {
    /// `available`
    Available,
    /// `unavailable`
    Unavailable,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { BiologicallyDerivedProductStatus: Available "available" Unavailable "unavailable" }

fhir_dsl_runtime::search_code!(BiologicallyDerivedProductStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/product-storage-scale>.
#[derive(Clone, Debug)]
pub enum BiologicallyDerivedProductStorageScale {
    /// `farenheit`
    Farenheit,
    /// `celsius`
    Celsius,
    /// `kelvin`
    Kelvin,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { BiologicallyDerivedProductStorageScale: Farenheit "farenheit" Celsius "celsius" Kelvin "kelvin" }

fhir_dsl_runtime::search_code!(BiologicallyDerivedProductStorageScale);

/// The codes of <http://hl7.org/fhir/ValueSet/bundle-type>.
#[derive(Clone, Debug)]
pub enum BundleType {
    /// `document`
    Document,
    /// `message`
    Message,
    /// `transaction`
    Transaction,
    /// `transaction-response`
    TransactionResponse,
    /// `batch`
    Batch,
    /// `batch-response`
    BatchResponse,
    /// `history`
    History,
    /// `searchset`
    Searchset,
    /// `collection`
    Collection,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    BundleType: Document "document" Message "message" Transaction "transaction"
    TransactionResponse "transaction-response" Batch "batch" BatchResponse "batch-response" History "history"
    Searchset "searchset" Collection "collection"
}

fhir_dsl_runtime::search_code!(BundleType);

/// The codes of <http://hl7.org/fhir/ValueSet/capability-statement-kind>.
#[derive(Clone, Debug)]
pub enum CapabilityStatementKind {
    /// `instance`
    Instance,
    /// `capability`
    Capability,
    /// `requirements`
    Requirements,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { CapabilityStatementKind: Instance "instance" Capability "capability" Requirements "requirements" }

fhir_dsl_runtime::search_code!(CapabilityStatementKind);

/// The codes of <http://hl7.org/fhir/ValueSet/care-plan-activity-kind>.
#[derive(Clone, Debug)]
pub enum CarePlanActivityKind {
    /// `Appointment`
    Appointment,
    /// `CommunicationRequest`
    CommunicationRequest,
    /// `DeviceRequest`
    DeviceRequest,
    /// `MedicationRequest`
    MedicationRequest,
    /// `NutritionOrder`
    NutritionOrder,
    /// `Task`
    Task,
    /// `ServiceRequest`
    ServiceRequest,
    /// `VisionPrescription`
    VisionPrescription,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    CarePlanActivityKind: Appointment "Appointment" CommunicationRequest "CommunicationRequest"
    DeviceRequest "DeviceRequest" MedicationRequest "MedicationRequest" NutritionOrder "NutritionOrder" Task "Task"
    ServiceRequest "ServiceRequest" VisionPrescription "VisionPrescription"
}

fhir_dsl_runtime::search_code!(CarePlanActivityKind);

/// The codes of <http://hl7.org/fhir/ValueSet/care-plan-activity-status>.
#[derive(Clone, Debug)]
pub enum CarePlanActivityStatus {
    /// `not-started`
    NotStarted,
    /// `scheduled`
    Scheduled,
    /// `in-progress`
    InProgress,
    /// `on-hold`
    OnHold,
    /// `completed`
    Completed,
    /// `cancelled`
    Cancelled,
    /// `stopped`
    Stopped,
    /// `unknown`
    Unknown,
    /// `entered-in-error`
    EnteredInError,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    CarePlanActivityStatus: NotStarted "not-started" Scheduled "scheduled" InProgress "in-progress" OnHold "on-hold"
    Completed "completed" Cancelled "cancelled" Stopped "stopped" Unknown "unknown" EnteredInError "entered-in-error"
}

fhir_dsl_runtime::search_code!(CarePlanActivityStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/care-plan-intent>.
#[derive(Clone, Debug)]
pub enum CarePlanIntent {
    /// `proposal`
    Proposal,
    /// `plan`
    Plan,
    /// `order`
    Order,
    /// `option`
    Option,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { CarePlanIntent: Proposal "proposal" Plan "plan" Order "order" Option "option" }

fhir_dsl_runtime::search_code!(CarePlanIntent);

/// The codes of <http://hl7.org/fhir/ValueSet/care-team-status>.
#[derive(Clone, Debug)]
pub enum CareTeamStatus {
    /// `proposed`
    Proposed,
    /// `active`
    Active,
    /// `suspended`
    Suspended,
    /// `inactive`
    Inactive,
    /// `entered-in-error`
    EnteredInError,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    CareTeamStatus: Proposed "proposed" Active "active" Suspended "suspended" Inactive "inactive"
    EnteredInError "entered-in-error"
}

fhir_dsl_runtime::search_code!(CareTeamStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/relation-type>.
#[derive(Clone, Debug)]
pub enum CatalogEntryRelationType {
    /// `triggers`
    Triggers,
    /// `is-replaced-by`
    IsReplacedBy,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { CatalogEntryRelationType: Triggers "triggers" IsReplacedBy "is-replaced-by" }

fhir_dsl_runtime::search_code!(CatalogEntryRelationType);

/// The codes of <http://hl7.org/fhir/ValueSet/characteristic-combination>.
#[derive(Clone, Debug)]
pub enum CharacteristicCombination {
    /// `intersection`
    Intersection,
    /// `union`
    Union,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { CharacteristicCombination: Intersection "intersection" Union "union" }

fhir_dsl_runtime::search_code!(CharacteristicCombination);

/// The codes of <http://hl7.org/fhir/ValueSet/chargeitem-status>.
#[derive(Clone, Debug)]
pub enum ChargeItemStatus {
    /// `planned`
    Planned,
    /// `billable`
    Billable,
    /// `not-billable`
    NotBillable,
    /// `aborted`
    Aborted,
    /// `billed`
    Billed,
    /// `entered-in-error`
    EnteredInError,
    /// `unknown`
    Unknown,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    ChargeItemStatus: Planned "planned" Billable "billable" NotBillable "not-billable" Aborted "aborted" Billed "billed"
    EnteredInError "entered-in-error" Unknown "unknown"
}

fhir_dsl_runtime::search_code!(ChargeItemStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/claim-use>.
#[derive(Clone, Debug)]
pub enum ClaimUse {
    /// `claim`
    Claim,
    /// `preauthorization`
    Preauthorization,
    /// `predetermination`
    Predetermination,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { ClaimUse: Claim "claim" Preauthorization "preauthorization" Predetermination "predetermination" }

fhir_dsl_runtime::search_code!(ClaimUse);

/// The codes of <http://hl7.org/fhir/ValueSet/clinicalimpression-status>.
#[derive(Clone, Debug)]
pub enum ClinicalImpressionStatus {
    /// `in-progress`
    InProgress,
    /// `completed`
    Completed,
    /// `entered-in-error`
    EnteredInError,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { ClinicalImpressionStatus: InProgress "in-progress" Completed "completed" EnteredInError "entered-in-error" }

fhir_dsl_runtime::search_code!(ClinicalImpressionStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/clinical-use-definition-type>.
#[derive(Clone, Debug)]
pub enum ClinicalUseDefinitionType {
    /// `indication`
    Indication,
    /// `contraindication`
    Contraindication,
    /// `interaction`
    Interaction,
    /// `undesirable-effect`
    UndesirableEffect,
    /// `warning`
    Warning,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    ClinicalUseDefinitionType: Indication "indication" Contraindication "contraindication" Interaction "interaction"
    UndesirableEffect "undesirable-effect" Warning "warning"
}

fhir_dsl_runtime::search_code!(ClinicalUseDefinitionType);

/// The codes of <http://hl7.org/fhir/ValueSet/code-search-support>.
#[derive(Clone, Debug)]
pub enum CodeSearchSupport {
    /// `explicit`
    Explicit,
    /// `all`
    All,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { CodeSearchSupport: Explicit "explicit" All "all" }

fhir_dsl_runtime::search_code!(CodeSearchSupport);

/// The codes of <http://hl7.org/fhir/ValueSet/codesystem-content-mode>.
#[derive(Clone, Debug)]
pub enum CodeSystemContentMode {
    /// `not-present`
    NotPresent,
    /// `example`
    Example,
    /// `fragment`
    Fragment,
    /// `complete`
    Complete,
    /// `supplement`
    Supplement,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    CodeSystemContentMode: NotPresent "not-present" Example "example" Fragment "fragment" Complete "complete"
    Supplement "supplement"
}

fhir_dsl_runtime::search_code!(CodeSystemContentMode);

/// The codes of <http://hl7.org/fhir/ValueSet/codesystem-hierarchy-meaning>.
#[derive(Clone, Debug)]
pub enum CodeSystemHierarchyMeaning {
    /// `grouped-by`
    GroupedBy,
    /// `is-a`
    IsA,
    /// `part-of`
    PartOf,
    /// `classified-with`
    ClassifiedWith,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    CodeSystemHierarchyMeaning: GroupedBy "grouped-by" IsA "is-a" PartOf "part-of" ClassifiedWith "classified-with"
}

fhir_dsl_runtime::search_code!(CodeSystemHierarchyMeaning);

/// The codes of <http://hl7.org/fhir/ValueSet/compartment-type>.
#[derive(Clone, Debug)]
pub enum CompartmentType {
    /// `Patient`
    Patient,
    /// `Encounter`
    Encounter,
    /// `RelatedPerson`
    RelatedPerson,
    /// `Practitioner`
    Practitioner,
    /// `Device`
    Device,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    CompartmentType: Patient "Patient" Encounter "Encounter" RelatedPerson "RelatedPerson" Practitioner "Practitioner"
    Device "Device"
}

fhir_dsl_runtime::search_code!(CompartmentType);

/// The codes of <http://hl7.org/fhir/ValueSet/composition-attestation-mode>.
#[derive(Clone, Debug)]
pub enum CompositionAttestationMode {
    /// `personal`
    Personal,
    /// `professional`
    Professional,
    /// `legal`
    Legal,
    /// `official`
    Official,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { CompositionAttestationMode: Personal "personal" Professional "professional" Legal "legal" Official "official" }

fhir_dsl_runtime::search_code!(CompositionAttestationMode);

/// The codes of <http://hl7.org/fhir/ValueSet/composition-status>.
#[derive(Clone, Debug)]
pub enum CompositionStatus {
    /// `preliminary`
    Preliminary,
    /// `final`
    Final,
    /// `amended`
    Amended,
    /// `entered-in-error`
    EnteredInError,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    CompositionStatus: Preliminary "preliminary" Final "final" Amended "amended" EnteredInError "entered-in-error"
}

fhir_dsl_runtime::search_code!(CompositionStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/concept-map-equivalence>.
#[derive(Clone, Debug)]
pub enum ConceptMapEquivalence {
    /// `relatedto`
    Relatedto,
    /// `equivalent`
    Equivalent,
    /// `equal`
    Equal,
    /// `wider`
    Wider,
    /// `subsumes`
    Subsumes,
    /// `narrower`
    Narrower,
    /// `specializes`
    Specializes,
    /// `inexact`
    Inexact,
    /// `unmatched`
    Unmatched,
    /// `disjoint`
    Disjoint,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    ConceptMapEquivalence: Relatedto "relatedto" Equivalent "equivalent" Equal "equal" Wider "wider" Subsumes "subsumes"
    Narrower "narrower" Specializes "specializes" Inexact "inexact" Unmatched "unmatched" Disjoint "disjoint"
}

fhir_dsl_runtime::search_code!(ConceptMapEquivalence);

/// The codes of <http://hl7.org/fhir/ValueSet/conceptmap-unmapped-mode>.
#[derive(Clone, Debug)]
pub enum ConceptMapGroupUnmappedMode {
    /// `provided`
    Provided,
    /// `fixed`
    Fixed,
    /// `other-map`
    OtherMap,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { ConceptMapGroupUnmappedMode: Provided "provided" Fixed "fixed" OtherMap "other-map" }

fhir_dsl_runtime::search_code!(ConceptMapGroupUnmappedMode);

/// The codes of <http://hl7.org/fhir/ValueSet/condition-clinical>.
#[derive(Clone, Debug)]
pub enum ConditionClinicalStatus {
    /// `active`
    Active,
    /// `recurrence`
    Recurrence,
    /// `relapse`
    Relapse,
    /// `inactive`
    Inactive,
    /// `remission`
    Remission,
    /// `resolved`
    Resolved,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    ConditionClinicalStatus: Active "active" Recurrence "recurrence" Relapse "relapse" Inactive "inactive"
    Remission "remission" Resolved "resolved"
}

codings!(ConditionClinicalStatus);
fhir_dsl_runtime::search_code!(ConditionClinicalStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/condition-ver-status>.
#[derive(Clone, Debug)]
pub enum ConditionVerificationStatus {
    /// `unconfirmed`
    Unconfirmed,
    /// `provisional`
    Provisional,
    /// `differential`
    Differential,
    /// `confirmed`
    Confirmed,
    /// `refuted`
    Refuted,
    /// `entered-in-error`
    EnteredInError,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    ConditionVerificationStatus: Unconfirmed "unconfirmed" Provisional "provisional" Differential "differential"
    Confirmed "confirmed" Refuted "refuted" EnteredInError "entered-in-error"
}

codings!(ConditionVerificationStatus);
fhir_dsl_runtime::search_code!(ConditionVerificationStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/conditional-delete-status>.
#[derive(Clone, Debug)]
pub enum ConditionalDeleteStatus {
    /// `not-supported`
    NotSupported,
    /// `single`
    Single,
    /// `multiple`
    Multiple,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { ConditionalDeleteStatus: NotSupported "not-supported" Single "single" Multiple "multiple" }

fhir_dsl_runtime::search_code!(ConditionalDeleteStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/conditional-read-status>.
#[derive(Clone, Debug)]
pub enum ConditionalReadStatus {
    /// `not-supported`
    NotSupported,
    /// `modified-since`
    ModifiedSince,
    /// `not-match`
    NotMatch,
    /// `full-support`
    FullSupport,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    ConditionalReadStatus: NotSupported "not-supported" ModifiedSince "modified-since" NotMatch "not-match"
    FullSupport "full-support"
}

fhir_dsl_runtime::search_code!(ConditionalReadStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/consent-data-meaning>.
#[derive(Clone, Debug)]
pub enum ConsentDataMeaning {
    /// `instance`
    Instance,
    /// `related`
    Related,
    /// `dependents`
    Dependents,
    /// `authoredby`
    Authoredby,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { ConsentDataMeaning: Instance "instance" Related "related" Dependents "dependents" Authoredby "authoredby" }

fhir_dsl_runtime::search_code!(ConsentDataMeaning);

/// The codes of <http://hl7.org/fhir/ValueSet/consent-provision-type>.
#[derive(Clone, Debug)]
pub enum ConsentProvisionType {
    /// `deny`
    Deny,
    /// `permit`
    Permit,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { ConsentProvisionType: Deny "deny" Permit "permit" }

fhir_dsl_runtime::search_code!(ConsentProvisionType);

/// The codes of <http://hl7.org/fhir/ValueSet/consent-state-codes>.
#[derive(Clone, Debug)]
pub enum ConsentState {
    /// `draft`
    Draft,
    /// `proposed`
    Proposed,
    /// `active`
    Active,
    /// `rejected`
    Rejected,
    /// `inactive`
    Inactive,
    /// `entered-in-error`
    EnteredInError,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    ConsentState: Draft "draft" Proposed "proposed" Active "active" Rejected "rejected" Inactive "inactive"
    EnteredInError "entered-in-error"
}

fhir_dsl_runtime::search_code!(ConsentState);

/// The codes of <http://hl7.org/fhir/ValueSet/constraint-severity>.
#[derive(Clone, Debug)]
pub enum ConstraintSeverity {
    /// `error`
    Error,
    /// `warning`
    Warning,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { ConstraintSeverity: Error "error" Warning "warning" }

fhir_dsl_runtime::search_code!(ConstraintSeverity);

/// The codes of <http://hl7.org/fhir/ValueSet/contact-point-system>.
#[derive(Clone, Debug)]
pub enum ContactPointSystem {
    /// `phone`
    Phone,
    /// `fax`
    Fax,
    /// `email`
    Email,
    /// `pager`
    Pager,
    /// `url`
    Url,
    /// `sms`
    Sms,
    /// `other`
    Other,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { ContactPointSystem: Phone "phone" Fax "fax" Email "email" Pager "pager" Url "url" Sms "sms" Other "other" }

fhir_dsl_runtime::search_code!(ContactPointSystem);

/// The codes of <http://hl7.org/fhir/ValueSet/contact-point-use>.
#[derive(Clone, Debug)]
pub enum ContactPointUse {
    /// `home`
    Home,
    /// `work`
    Work,
    /// `temp`
    Temp,
    /// `old`
    Old,
    /// `mobile`
    Mobile,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { ContactPointUse: Home "home" Work "work" Temp "temp" Old "old" Mobile "mobile" }

fhir_dsl_runtime::search_code!(ContactPointUse);

/// The codes of <http://hl7.org/fhir/ValueSet/contract-publicationstatus>.
#[derive(Clone, Debug)]
pub enum ContractPublicationStatus {
    /// `amended`
    Amended,
    /// `appended`
    Appended,
    /// `cancelled`
    Cancelled,
    /// `disputed`
    Disputed,
    /// `entered-in-error`
    EnteredInError,
    /// `executable`
    Executable,
    /// `executed`
    Executed,
    /// `negotiable`
    Negotiable,
    /// `offered`
    Offered,
    /// `policy`
    Policy,
    /// `rejected`
    Rejected,
    /// `renewed`
    Renewed,
    /// `revoked`
    Revoked,
    /// `resolved`
    Resolved,
    /// `terminated`
    Terminated,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    ContractPublicationStatus: Amended "amended" Appended "appended" Cancelled "cancelled" Disputed "disputed"
    EnteredInError "entered-in-error" Executable "executable" Executed "executed" Negotiable "negotiable"
    Offered "offered" Policy "policy" Rejected "rejected" Renewed "renewed" Revoked "revoked" Resolved "resolved"
    Terminated "terminated"
}

fhir_dsl_runtime::search_code!(ContractPublicationStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/contract-status>.
#[derive(Clone, Debug)]
pub enum ContractStatus {
    /// `amended`
    Amended,
    /// `appended`
    Appended,
    /// `cancelled`
    Cancelled,
    /// `disputed`
    Disputed,
    /// `entered-in-error`
    EnteredInError,
    /// `executable`
    Executable,
    /// `executed`
    Executed,
    /// `negotiable`
    Negotiable,
    /// `offered`
    Offered,
    /// `policy`
    Policy,
    /// `rejected`
    Rejected,
    /// `renewed`
    Renewed,
    /// `revoked`
    Revoked,
    /// `resolved`
    Resolved,
    /// `terminated`
    Terminated,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    ContractStatus: Amended "amended" Appended "appended" Cancelled "cancelled" Disputed "disputed"
    EnteredInError "entered-in-error" Executable "executable" Executed "executed" Negotiable "negotiable"
    Offered "offered" Policy "policy" Rejected "rejected" Renewed "renewed" Revoked "revoked" Resolved "resolved"
    Terminated "terminated"
}

fhir_dsl_runtime::search_code!(ContractStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/contributor-type>.
#[derive(Clone, Debug)]
pub enum ContributorType {
    /// `author`
    Author,
    /// `editor`
    Editor,
    /// `reviewer`
    Reviewer,
    /// `endorser`
    Endorser,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { ContributorType: Author "author" Editor "editor" Reviewer "reviewer" Endorser "endorser" }

fhir_dsl_runtime::search_code!(ContributorType);

/// The codes of <http://hl7.org/fhir/ValueSet/subscriptiontopic-cr-behavior>.
#[derive(Clone, Debug)]
pub enum CriteriaNotExistsBehavior {
    /// `test-passes`
    TestPasses,
    /// `test-fails`
    TestFails,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { CriteriaNotExistsBehavior: TestPasses "test-passes" TestFails "test-fails" }

fhir_dsl_runtime::search_code!(CriteriaNotExistsBehavior);

/// The codes of <http://hl7.org/fhir/ValueSet/days-of-week>.
#[derive(Clone, Debug)]
pub enum DaysOfWeek {
    /// `mon`
    Mon,
    /// `tue`
    Tue,
    /// `wed`
    Wed,
    /// `thu`
    Thu,
    /// `fri`
    Fri,
    /// `sat`
    Sat,
    /// `sun`
    Sun,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { DaysOfWeek: Mon "mon" Tue "tue" Wed "wed" Thu "thu" Fri "fri" Sat "sat" Sun "sun" }

fhir_dsl_runtime::search_code!(DaysOfWeek);

/// The codes of <http://hl7.org/fhir/ValueSet/detectedissue-severity>.
#[derive(Clone, Debug)]
pub enum DetectedIssueSeverity {
    /// `high`
    High,
    /// `moderate`
    Moderate,
    /// `low`
    Low,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { DetectedIssueSeverity: High "high" Moderate "moderate" Low "low" }

fhir_dsl_runtime::search_code!(DetectedIssueSeverity);

/// The codes of <http://hl7.org/fhir/ValueSet/metric-calibration-state>.
#[derive(Clone, Debug)]
pub enum DeviceMetricCalibrationState {
    /// `not-calibrated`
    NotCalibrated,
    /// `calibration-required`
    CalibrationRequired,
    /// `calibrated`
    Calibrated,
    /// `unspecified`
    Unspecified,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    DeviceMetricCalibrationState: NotCalibrated "not-calibrated" CalibrationRequired "calibration-required"
    Calibrated "calibrated" Unspecified "unspecified"
}

fhir_dsl_runtime::search_code!(DeviceMetricCalibrationState);

/// The codes of <http://hl7.org/fhir/ValueSet/metric-calibration-type>.
#[derive(Clone, Debug)]
pub enum DeviceMetricCalibrationType {
    /// `unspecified`
    Unspecified,
    /// `offset`
    Offset,
    /// `gain`
    Gain,
    /// `two-point`
    TwoPoint,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { DeviceMetricCalibrationType: Unspecified "unspecified" Offset "offset" Gain "gain" TwoPoint "two-point" }

fhir_dsl_runtime::search_code!(DeviceMetricCalibrationType);

/// The codes of <http://hl7.org/fhir/ValueSet/metric-category>.
#[derive(Clone, Debug)]
pub enum DeviceMetricCategory {
    /// `measurement`
    Measurement,
    /// `setting`
    Setting,
    /// `calculation`
    Calculation,
    /// `unspecified`
    Unspecified,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    DeviceMetricCategory: Measurement "measurement" Setting "setting" Calculation "calculation"
    Unspecified "unspecified"
}

fhir_dsl_runtime::search_code!(DeviceMetricCategory);

/// The codes of <http://hl7.org/fhir/ValueSet/metric-color>.
#[derive(Clone, Debug)]
pub enum DeviceMetricColor {
    /// `black`
    Black,
    /// `red`
    Red,
    /// `green`
    Green,
    /// `yellow`
    Yellow,
    /// `blue`
    Blue,
    /// `magenta`
    Magenta,
    /// `cyan`
    Cyan,
    /// `white`
    White,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    DeviceMetricColor: Black "black" Red "red" Green "green" Yellow "yellow" Blue "blue" Magenta "magenta" Cyan "cyan"
    White "white"
}

fhir_dsl_runtime::search_code!(DeviceMetricColor);

/// The codes of <http://hl7.org/fhir/ValueSet/metric-operational-status>.
#[derive(Clone, Debug)]
pub enum DeviceMetricOperationalStatus {
    /// `on`
    On,
    /// `off`
    Off,
    /// `standby`
    Standby,
    /// `entered-in-error`
    EnteredInError,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { DeviceMetricOperationalStatus: On "on" Off "off" Standby "standby" EnteredInError "entered-in-error" }

fhir_dsl_runtime::search_code!(DeviceMetricOperationalStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/device-nametype>.
#[derive(Clone, Debug)]
pub enum DeviceNameType {
    /// `udi-label-name`
    UdiLabelName,
    /// `user-friendly-name`
    UserFriendlyName,
    /// `patient-reported-name`
    PatientReportedName,
    /// `manufacturer-name`
    ManufacturerName,
    /// `model-name`
    ModelName,
    /// `other`
    Other,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    DeviceNameType: UdiLabelName "udi-label-name" UserFriendlyName "user-friendly-name"
    PatientReportedName "patient-reported-name" ManufacturerName "manufacturer-name" ModelName "model-name"
    Other "other"
}

fhir_dsl_runtime::search_code!(DeviceNameType);

/// The codes of <http://hl7.org/fhir/ValueSet/device-statement-status>.
#[derive(Clone, Debug)]
pub enum DeviceUseStatementStatus {
    /// `active`
    Active,
    /// `completed`
    Completed,
    /// `entered-in-error`
    EnteredInError,
    /// `intended`
    Intended,
    /// `stopped`
    Stopped,
    /// `on-hold`
    OnHold,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    DeviceUseStatementStatus: Active "active" Completed "completed" EnteredInError "entered-in-error"
    Intended "intended" Stopped "stopped" OnHold "on-hold"
}

fhir_dsl_runtime::search_code!(DeviceUseStatementStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/diagnostic-report-status>.
#[derive(Clone, Debug)]
pub enum DiagnosticReportStatus {
    /// `registered`
    Registered,
    /// `partial`
    Partial,
    /// `preliminary`
    Preliminary,
    /// `final`
    Final,
    /// `amended`
    Amended,
    /// `corrected`
    Corrected,
    /// `appended`
    Appended,
    /// `cancelled`
    Cancelled,
    /// `entered-in-error`
    EnteredInError,
    /// `unknown`
    Unknown,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    DiagnosticReportStatus: Registered "registered" Partial "partial" Preliminary "preliminary" Final "final"
    Amended "amended" Corrected "corrected" Appended "appended" Cancelled "cancelled" EnteredInError "entered-in-error"
    Unknown "unknown"
}

fhir_dsl_runtime::search_code!(DiagnosticReportStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/discriminator-type>.
#[derive(Clone, Debug)]
pub enum DiscriminatorType {
    /// `value`
    Value,
    /// `exists`
    Exists,
    /// `pattern`
    Pattern,
    /// `type`
    Type,
    /// `profile`
    Profile,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { DiscriminatorType: Value "value" Exists "exists" Pattern "pattern" Type "type" Profile "profile" }

fhir_dsl_runtime::search_code!(DiscriminatorType);

/// The codes of <http://hl7.org/fhir/ValueSet/document-mode>.
#[derive(Clone, Debug)]
pub enum DocumentMode {
    /// `producer`
    Producer,
    /// `consumer`
    Consumer,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { DocumentMode: Producer "producer" Consumer "consumer" }

fhir_dsl_runtime::search_code!(DocumentMode);

/// The codes of <http://hl7.org/fhir/ValueSet/document-reference-status>.
#[derive(Clone, Debug)]
pub enum DocumentReferenceStatus {
    /// `current`
    Current,
    /// `superseded`
    Superseded,
    /// `entered-in-error`
    EnteredInError,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { DocumentReferenceStatus: Current "current" Superseded "superseded" EnteredInError "entered-in-error" }

fhir_dsl_runtime::search_code!(DocumentReferenceStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/document-relationship-type>.
#[derive(Clone, Debug)]
pub enum DocumentRelationshipType {
    /// `replaces`
    Replaces,
    /// `transforms`
    Transforms,
    /// `signs`
    Signs,
    /// `appends`
    Appends,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { DocumentRelationshipType: Replaces "replaces" Transforms "transforms" Signs "signs" Appends "appends" }

fhir_dsl_runtime::search_code!(DocumentRelationshipType);

/// The codes of <http://hl7.org/fhir/ValueSet/eligibilityrequest-purpose>.
#[derive(Clone, Debug)]
pub enum EligibilityRequestPurpose {
    /// `auth-requirements`
    AuthRequirements,
    /// `benefits`
    Benefits,
    /// `discovery`
    Discovery,
    /// `validation`
    Validation,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    EligibilityRequestPurpose: AuthRequirements "auth-requirements" Benefits "benefits" Discovery "discovery"
    Validation "validation"
}

fhir_dsl_runtime::search_code!(EligibilityRequestPurpose);

/// The codes of <http://hl7.org/fhir/ValueSet/eligibilityresponse-purpose>.
#[derive(Clone, Debug)]
pub enum EligibilityResponsePurpose {
    /// `auth-requirements`
    AuthRequirements,
    /// `benefits`
    Benefits,
    /// `discovery`
    Discovery,
    /// `validation`
    Validation,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    EligibilityResponsePurpose: AuthRequirements "auth-requirements" Benefits "benefits" Discovery "discovery"
    Validation "validation"
}

fhir_dsl_runtime::search_code!(EligibilityResponsePurpose);

/// The codes of <http://hl7.org/fhir/ValueSet/questionnaire-enable-behavior>.
#[derive(Clone, Debug)]
pub enum EnableWhenBehavior {
    /// `all`
    All,
    /// `any`
    Any,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { EnableWhenBehavior: All "all" Any "any" }

fhir_dsl_runtime::search_code!(EnableWhenBehavior);

/// The codes of <http://hl7.org/fhir/ValueSet/encounter-location-status>.
#[derive(Clone, Debug)]
pub enum EncounterLocationStatus {
    /// `planned`
    Planned,
    /// `active`
    Active,
    /// `reserved`
    Reserved,
    /// `completed`
    Completed,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { EncounterLocationStatus: Planned "planned" Active "active" Reserved "reserved" Completed "completed" }

fhir_dsl_runtime::search_code!(EncounterLocationStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/encounter-status>.
#[derive(Clone, Debug)]
pub enum EncounterStatus {
    /// `planned`
    Planned,
    /// `arrived`
    Arrived,
    /// `triaged`
    Triaged,
    /// `in-progress`
    InProgress,
    /// `onleave`
    Onleave,
    /// `finished`
    Finished,
    /// `cancelled`
    Cancelled,
    /// `entered-in-error`
    EnteredInError,
    /// `unknown`
    Unknown,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    EncounterStatus: Planned "planned" Arrived "arrived" Triaged "triaged" InProgress "in-progress" Onleave "onleave"
    Finished "finished" Cancelled "cancelled" EnteredInError "entered-in-error" Unknown "unknown"
}

fhir_dsl_runtime::search_code!(EncounterStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/endpoint-status>.
#[derive(Clone, Debug)]
pub enum EndpointStatus {
    /// `active`
    Active,
    /// `suspended`
    Suspended,
    /// `error`
    Error,
    /// `off`
    Off,
    /// `entered-in-error`
    EnteredInError,
    /// `test`
    Test,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    EndpointStatus: Active "active" Suspended "suspended" Error "error" Off "off" EnteredInError "entered-in-error"
    Test "test"
}

fhir_dsl_runtime::search_code!(EndpointStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/episode-of-care-status>.
#[derive(Clone, Debug)]
pub enum EpisodeOfCareStatus {
    /// `planned`
    Planned,
    /// `waitlist`
    Waitlist,
    /// `active`
    Active,
    /// `onhold`
    Onhold,
    /// `finished`
    Finished,
    /// `cancelled`
    Cancelled,
    /// `entered-in-error`
    EnteredInError,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    EpisodeOfCareStatus: Planned "planned" Waitlist "waitlist" Active "active" Onhold "onhold" Finished "finished"
    Cancelled "cancelled" EnteredInError "entered-in-error"
}

fhir_dsl_runtime::search_code!(EpisodeOfCareStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/event-capability-mode>.
#[derive(Clone, Debug)]
pub enum EventCapabilityMode {
    /// `sender`
    Sender,
    /// `receiver`
    Receiver,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { EventCapabilityMode: Sender "sender" Receiver "receiver" }

fhir_dsl_runtime::search_code!(EventCapabilityMode);

/// The codes of <http://hl7.org/fhir/ValueSet/event-status>.
#[derive(Clone, Debug)]
pub enum EventStatus {
    /// `preparation`
    Preparation,
    /// `in-progress`
    InProgress,
    /// `not-done`
    NotDone,
    /// `on-hold`
    OnHold,
    /// `stopped`
    Stopped,
    /// `completed`
    Completed,
    /// `entered-in-error`
    EnteredInError,
    /// `unknown`
    Unknown,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    EventStatus: Preparation "preparation" InProgress "in-progress" NotDone "not-done" OnHold "on-hold"
    Stopped "stopped" Completed "completed" EnteredInError "entered-in-error" Unknown "unknown"
}

fhir_dsl_runtime::search_code!(EventStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/event-timing>.
#[derive(Clone, Debug)]
pub enum EventTiming {
    /// `MORN`
    Morn,
    /// `MORN.early`
    MornEarly,
    /// `MORN.late`
    MornLate,
    /// `NOON`
    Noon,
    /// `AFT`
    Aft,
    /// `AFT.early`
    AftEarly,
    /// `AFT.late`
    AftLate,
    /// `EVE`
    Eve,
    /// `EVE.early`
    EveEarly,
    /// `EVE.late`
    EveLate,
    /// `NIGHT`
    Night,
    /// `PHS`
    Phs,
    /// `HS`
    Hs,
    /// `WAKE`
    Wake,
    /// `C`
    C,
    /// `CM`
    Cm,
    /// `CD`
    Cd,
    /// `CV`
    Cv,
    /// `AC`
    Ac,
    /// `ACM`
    Acm,
    /// `ACD`
    Acd,
    /// `ACV`
    Acv,
    /// `PC`
    Pc,
    /// `PCM`
    Pcm,
    /// `PCD`
    Pcd,
    /// `PCV`
    Pcv,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    EventTiming: Morn "MORN" MornEarly "MORN.early" MornLate "MORN.late" Noon "NOON" Aft "AFT" AftEarly "AFT.early"
    AftLate "AFT.late" Eve "EVE" EveEarly "EVE.early" EveLate "EVE.late" Night "NIGHT" Phs "PHS" Hs "HS" Wake "WAKE"
    C "C" Cm "CM" Cd "CD" Cv "CV" Ac "AC" Acm "ACM" Acd "ACD" Acv "ACV" Pc "PC" Pcm "PCM" Pcd "PCD" Pcv "PCV"
}

fhir_dsl_runtime::search_code!(EventTiming);

/// The codes of <http://hl7.org/fhir/ValueSet/variable-handling>.
#[derive(Clone, Debug)]
pub enum EvidenceVariableHandling {
    /// `continuous`
    Continuous,
    /// `dichotomous`
    Dichotomous,
    /// `ordinal`
    Ordinal,
    /// `polychotomous`
    Polychotomous,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    EvidenceVariableHandling: Continuous "continuous" Dichotomous "dichotomous" Ordinal "ordinal"
    Polychotomous "polychotomous"
}

fhir_dsl_runtime::search_code!(EvidenceVariableHandling);

/// The codes of <http://hl7.org/fhir/ValueSet/examplescenario-actor-type>.
#[derive(Clone, Debug)]
pub enum ExampleScenarioActorType {
    /// `person`
    Person,
    /// `entity`
    Entity,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { ExampleScenarioActorType: Person "person" Entity "entity" }

fhir_dsl_runtime::search_code!(ExampleScenarioActorType);

/// The codes of <http://hl7.org/fhir/ValueSet/explanationofbenefit-status>.
#[derive(Clone, Debug)]
pub enum ExplanationOfBenefitStatus {
    /// `active`
    Active,
    /// `cancelled`
    Cancelled,
    /// `draft`
    Draft,
    /// `entered-in-error`
    EnteredInError,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    ExplanationOfBenefitStatus: Active "active" Cancelled "cancelled" Draft "draft" EnteredInError "entered-in-error"
}

fhir_dsl_runtime::search_code!(ExplanationOfBenefitStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/extension-context-type>.
#[derive(Clone, Debug)]
pub enum ExtensionContextType {
    /// `fhirpath`
    Fhirpath,
    /// `element`
    Element,
    /// `extension`
    Extension,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { ExtensionContextType: Fhirpath "fhirpath" Element "element" Extension "extension" }

fhir_dsl_runtime::search_code!(ExtensionContextType);

/// The codes of <http://hl7.org/fhir/ValueSet/all-types>.
#[derive(Clone, Debug)]
pub enum FHIRAllTypes {
    /// `Address`
    Address,
    /// `Age`
    Age,
    /// `Annotation`
    Annotation,
    /// `Attachment`
    Attachment,
    /// `BackboneElement`
    BackboneElement,
    /// `CodeableConcept`
    CodeableConcept,
    /// `CodeableReference`
    CodeableReference,
    /// `Coding`
    Coding,
    /// `ContactDetail`
    ContactDetail,
    /// `ContactPoint`
    ContactPoint,
    /// `Contributor`
    Contributor,
    /// `Count`
    Count,
    /// `DataRequirement`
    DataRequirement,
    /// `Distance`
    Distance,
    /// `Dosage`
    Dosage,
    /// `Duration`
    Duration,
    /// `Element`
    Element,
    /// `ElementDefinition`
    ElementDefinition,
    /// `Expression`
    Expression,
    /// `Extension`
    Extension,
    /// `HumanName`
    HumanName,
    /// `Identifier`
    Identifier,
    /// `MarketingStatus`
    MarketingStatus,
    /// `Meta`
    Meta,
    /// `Money`
    Money,
    /// `MoneyQuantity`
    MoneyQuantity,
    /// `Narrative`
    Narrative,
    /// `ParameterDefinition`
    ParameterDefinition,
    /// `Period`
    Period,
    /// `Population`
    Population,
    /// `ProdCharacteristic`
    ProdCharacteristic,
    /// `ProductShelfLife`
    ProductShelfLife,
    /// `Quantity`
    Quantity,
    /// `Range`
    Range,
    /// `Ratio`
    Ratio,
    /// `RatioRange`
    RatioRange,
    /// `Reference`
    Reference,
    /// `RelatedArtifact`
    RelatedArtifact,
    /// `SampledData`
    SampledData,
    /// `Signature`
    Signature,
    /// `SimpleQuantity`
    SimpleQuantity,
    /// `Timing`
    Timing,
    /// `TriggerDefinition`
    TriggerDefinition,
    /// `UsageContext`
    UsageContext,
    /// `base64Binary`
    Base64Binary,
    /// `boolean`
    Boolean,
    /// `canonical`
    Canonical,
    /// `code`
    Code,
    /// `date`
    Date,
    /// `dateTime`
    DateTime,
    /// `decimal`
    Decimal,
    /// `id`
    Id,
    /// `instant`
    Instant,
    /// `integer`
    Integer,
    /// `markdown`
    Markdown,
    /// `oid`
    Oid,
    /// `positiveInt`
    PositiveInt,
    /// `string`
    String,
    /// `time`
    Time,
    /// `unsignedInt`
    UnsignedInt,
    /// `uri`
    Uri,
    /// `url`
    Url,
    /// `uuid`
    Uuid,
    /// `xhtml`
    Xhtml,
    /// `Resource`
    Resource,
    /// `Binary`
    Binary,
    /// `Bundle`
    Bundle,
    /// `DomainResource`
    DomainResource,
    /// `Account`
    Account,
    /// `ActivityDefinition`
    ActivityDefinition,
    /// `AdministrableProductDefinition`
    AdministrableProductDefinition,
    /// `AdverseEvent`
    AdverseEvent,
    /// `AllergyIntolerance`
    AllergyIntolerance,
    /// `Appointment`
    Appointment,
    /// `AppointmentResponse`
    AppointmentResponse,
    /// `AuditEvent`
    AuditEvent,
    /// `Basic`
    Basic,
    /// `BiologicallyDerivedProduct`
    BiologicallyDerivedProduct,
    /// `BodyStructure`
    BodyStructure,
    /// `CapabilityStatement`
    CapabilityStatement,
    /// `CarePlan`
    CarePlan,
    /// `CareTeam`
    CareTeam,
    /// `CatalogEntry`
    CatalogEntry,
    /// `ChargeItem`
    ChargeItem,
    /// `ChargeItemDefinition`
    ChargeItemDefinition,
    /// `Citation`
    Citation,
    /// `Claim`
    Claim,
    /// `ClaimResponse`
    ClaimResponse,
    /// `ClinicalImpression`
    ClinicalImpression,
    /// `ClinicalUseDefinition`
    ClinicalUseDefinition,
    /// `CodeSystem`
    CodeSystem,
    /// `Communication`
    Communication,
    /// `CommunicationRequest`
    CommunicationRequest,
    /// `CompartmentDefinition`
    CompartmentDefinition,
    /// `Composition`
    Composition,
    /// `ConceptMap`
    ConceptMap,
    /// `Condition`
    Condition,
    /// `Consent`
    Consent,
    /// `Contract`
    Contract,
    /// `Coverage`
    Coverage,
    /// `CoverageEligibilityRequest`
    CoverageEligibilityRequest,
    /// `CoverageEligibilityResponse`
    CoverageEligibilityResponse,
    /// `DetectedIssue`
    DetectedIssue,
    /// `Device`
    Device,
    /// `DeviceDefinition`
    DeviceDefinition,
    /// `DeviceMetric`
    DeviceMetric,
    /// `DeviceRequest`
    DeviceRequest,
    /// `DeviceUseStatement`
    DeviceUseStatement,
    /// `DiagnosticReport`
    DiagnosticReport,
    /// `DocumentManifest`
    DocumentManifest,
    /// `DocumentReference`
    DocumentReference,
    /// `Encounter`
    Encounter,
    /// `Endpoint`
    Endpoint,
    /// `EnrollmentRequest`
    EnrollmentRequest,
    /// `EnrollmentResponse`
    EnrollmentResponse,
    /// `EpisodeOfCare`
    EpisodeOfCare,
    /// `EventDefinition`
    EventDefinition,
    /// `Evidence`
    Evidence,
    /// `EvidenceReport`
    EvidenceReport,
    /// `EvidenceVariable`
    EvidenceVariable,
    /// `ExampleScenario`
    ExampleScenario,
    /// `ExplanationOfBenefit`
    ExplanationOfBenefit,
    /// `FamilyMemberHistory`
    FamilyMemberHistory,
    /// `Flag`
    Flag,
    /// `Goal`
    Goal,
    /// `GraphDefinition`
    GraphDefinition,
    /// `Group`
    Group,
    /// `GuidanceResponse`
    GuidanceResponse,
    /// `HealthcareService`
    HealthcareService,
    /// `ImagingStudy`
    ImagingStudy,
    /// `Immunization`
    Immunization,
    /// `ImmunizationEvaluation`
    ImmunizationEvaluation,
    /// `ImmunizationRecommendation`
    ImmunizationRecommendation,
    /// `ImplementationGuide`
    ImplementationGuide,
    /// `Ingredient`
    Ingredient,
    /// `InsurancePlan`
    InsurancePlan,
    /// `Invoice`
    Invoice,
    /// `Library`
    Library,
    /// `Linkage`
    Linkage,
    /// `List`
    List,
    /// `Location`
    Location,
    /// `ManufacturedItemDefinition`
    ManufacturedItemDefinition,
    /// `Measure`
    Measure,
    /// `MeasureReport`
    MeasureReport,
    /// `Media`
    Media,
    /// `Medication`
    Medication,
    /// `MedicationAdministration`
    MedicationAdministration,
    /// `MedicationDispense`
    MedicationDispense,
    /// `MedicationKnowledge`
    MedicationKnowledge,
    /// `MedicationRequest`
    MedicationRequest,
    /// `MedicationStatement`
    MedicationStatement,
    /// `MedicinalProductDefinition`
    MedicinalProductDefinition,
    /// `MessageDefinition`
    MessageDefinition,
    /// `MessageHeader`
    MessageHeader,
    /// `MolecularSequence`
    MolecularSequence,
    /// `NamingSystem`
    NamingSystem,
    /// `NutritionOrder`
    NutritionOrder,
    /// `NutritionProduct`
    NutritionProduct,
    /// `Observation`
    Observation,
    /// `ObservationDefinition`
    ObservationDefinition,
    /// `OperationDefinition`
    OperationDefinition,
    /// `OperationOutcome`
    OperationOutcome,
    /// `Organization`
    Organization,
    /// `OrganizationAffiliation`
    OrganizationAffiliation,
    /// `PackagedProductDefinition`
    PackagedProductDefinition,
    /// `Patient`
    Patient,
    /// `PaymentNotice`
    PaymentNotice,
    /// `PaymentReconciliation`
    PaymentReconciliation,
    /// `Person`
    Person,
    /// `PlanDefinition`
    PlanDefinition,
    /// `Practitioner`
    Practitioner,
    /// `PractitionerRole`
    PractitionerRole,
    /// `Procedure`
    Procedure,
    /// `Provenance`
    Provenance,
    /// `Questionnaire`
    Questionnaire,
    /// `QuestionnaireResponse`
    QuestionnaireResponse,
    /// `RegulatedAuthorization`
    RegulatedAuthorization,
    /// `RelatedPerson`
    RelatedPerson,
    /// `RequestGroup`
    RequestGroup,
    /// `ResearchDefinition`
    ResearchDefinition,
    /// `ResearchElementDefinition`
    ResearchElementDefinition,
    /// `ResearchStudy`
    ResearchStudy,
    /// `ResearchSubject`
    ResearchSubject,
    /// `RiskAssessment`
    RiskAssessment,
    /// `Schedule`
    Schedule,
    /// `SearchParameter`
    SearchParameter,
    /// `ServiceRequest`
    ServiceRequest,
    /// `Slot`
    Slot,
    /// `Specimen`
    Specimen,
    /// `SpecimenDefinition`
    SpecimenDefinition,
    /// `StructureDefinition`
    StructureDefinition,
    /// `StructureMap`
    StructureMap,
    /// `Subscription`
    Subscription,
    /// `SubscriptionStatus`
    SubscriptionStatus,
    /// `SubscriptionTopic`
    SubscriptionTopic,
    /// `Substance`
    Substance,
    /// `SubstanceDefinition`
    SubstanceDefinition,
    /// `SupplyDelivery`
    SupplyDelivery,
    /// `SupplyRequest`
    SupplyRequest,
    /// `Task`
    Task,
    /// `TerminologyCapabilities`
    TerminologyCapabilities,
    /// `TestReport`
    TestReport,
    /// `TestScript`
    TestScript,
    /// `ValueSet`
    ValueSet,
    /// `VerificationResult`
    VerificationResult,
    /// `VisionPrescription`
    VisionPrescription,
    /// `Parameters`
    Parameters,
    /// `Type`
    Type,
    /// `Any`
    Any,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    FHIRAllTypes: Address "Address" Age "Age" Annotation "Annotation" Attachment "Attachment"
    BackboneElement "BackboneElement" CodeableConcept "CodeableConcept" CodeableReference "CodeableReference"
    Coding "Coding" ContactDetail "ContactDetail" ContactPoint "ContactPoint" Contributor "Contributor" Count "Count"
    DataRequirement "DataRequirement" Distance "Distance" Dosage "Dosage" Duration "Duration" Element "Element"
    ElementDefinition "ElementDefinition" Expression "Expression" Extension "Extension" HumanName "HumanName"
    Identifier "Identifier" MarketingStatus "MarketingStatus" Meta "Meta" Money "Money" MoneyQuantity "MoneyQuantity"
    Narrative "Narrative" ParameterDefinition "ParameterDefinition" Period "Period" Population "Population"
    ProdCharacteristic "ProdCharacteristic" ProductShelfLife "ProductShelfLife" Quantity "Quantity" Range "Range"
    Ratio "Ratio" RatioRange "RatioRange" Reference "Reference" RelatedArtifact "RelatedArtifact"
    SampledData "SampledData" Signature "Signature" SimpleQuantity "SimpleQuantity" Timing "Timing"
    TriggerDefinition "TriggerDefinition" UsageContext "UsageContext" Base64Binary "base64Binary" Boolean "boolean"
    Canonical "canonical" Code "code" Date "date" DateTime "dateTime" Decimal "decimal" Id "id" Instant "instant"
    Integer "integer" Markdown "markdown" Oid "oid" PositiveInt "positiveInt" String "string" Time "time"
    UnsignedInt "unsignedInt" Uri "uri" Url "url" Uuid "uuid" Xhtml "xhtml" Resource "Resource" Binary "Binary"
    Bundle "Bundle" DomainResource "DomainResource" Account "Account" ActivityDefinition "ActivityDefinition"
    AdministrableProductDefinition "AdministrableProductDefinition" AdverseEvent "AdverseEvent"
    AllergyIntolerance "AllergyIntolerance" Appointment "Appointment" AppointmentResponse "AppointmentResponse"
    AuditEvent "AuditEvent" Basic "Basic" BiologicallyDerivedProduct "BiologicallyDerivedProduct"
    BodyStructure "BodyStructure" CapabilityStatement "CapabilityStatement" CarePlan "CarePlan" CareTeam "CareTeam"
    CatalogEntry "CatalogEntry" ChargeItem "ChargeItem" ChargeItemDefinition "ChargeItemDefinition" Citation "Citation"
    Claim "Claim" ClaimResponse "ClaimResponse" ClinicalImpression "ClinicalImpression"
    ClinicalUseDefinition "ClinicalUseDefinition" CodeSystem "CodeSystem" Communication "Communication"
    CommunicationRequest "CommunicationRequest" CompartmentDefinition "CompartmentDefinition" Composition "Composition"
    ConceptMap "ConceptMap" Condition "Condition" Consent "Consent" Contract "Contract" Coverage "Coverage"
    CoverageEligibilityRequest "CoverageEligibilityRequest" CoverageEligibilityResponse "CoverageEligibilityResponse"
    DetectedIssue "DetectedIssue" Device "Device" DeviceDefinition "DeviceDefinition" DeviceMetric "DeviceMetric"
    DeviceRequest "DeviceRequest" DeviceUseStatement "DeviceUseStatement" DiagnosticReport "DiagnosticReport"
    DocumentManifest "DocumentManifest" DocumentReference "DocumentReference" Encounter "Encounter" Endpoint "Endpoint"
    EnrollmentRequest "EnrollmentRequest" EnrollmentResponse "EnrollmentResponse" EpisodeOfCare "EpisodeOfCare"
    EventDefinition "EventDefinition" Evidence "Evidence" EvidenceReport "EvidenceReport"
    EvidenceVariable "EvidenceVariable" ExampleScenario "ExampleScenario" ExplanationOfBenefit "ExplanationOfBenefit"
    FamilyMemberHistory "FamilyMemberHistory" Flag "Flag" Goal "Goal" GraphDefinition "GraphDefinition" Group "Group"
    GuidanceResponse "GuidanceResponse" HealthcareService "HealthcareService" ImagingStudy "ImagingStudy"
    Immunization "Immunization" ImmunizationEvaluation "ImmunizationEvaluation"
    ImmunizationRecommendation "ImmunizationRecommendation" ImplementationGuide "ImplementationGuide"
    Ingredient "Ingredient" InsurancePlan "InsurancePlan" Invoice "Invoice" Library "Library" Linkage "Linkage"
    List "List" Location "Location" ManufacturedItemDefinition "ManufacturedItemDefinition" Measure "Measure"
    MeasureReport "MeasureReport" Media "Media" Medication "Medication"
    MedicationAdministration "MedicationAdministration" MedicationDispense "MedicationDispense"
    MedicationKnowledge "MedicationKnowledge" MedicationRequest "MedicationRequest"
    MedicationStatement "MedicationStatement" MedicinalProductDefinition "MedicinalProductDefinition"
    MessageDefinition "MessageDefinition" MessageHeader "MessageHeader" MolecularSequence "MolecularSequence"
    NamingSystem "NamingSystem" NutritionOrder "NutritionOrder" NutritionProduct "NutritionProduct"
    Observation "Observation" ObservationDefinition "ObservationDefinition" OperationDefinition "OperationDefinition"
    OperationOutcome "OperationOutcome" Organization "Organization" OrganizationAffiliation "OrganizationAffiliation"
    PackagedProductDefinition "PackagedProductDefinition" Patient "Patient" PaymentNotice "PaymentNotice"
    PaymentReconciliation "PaymentReconciliation" Person "Person" PlanDefinition "PlanDefinition"
    Practitioner "Practitioner" PractitionerRole "PractitionerRole" Procedure "Procedure" Provenance "Provenance"
    Questionnaire "Questionnaire" QuestionnaireResponse "QuestionnaireResponse"
    RegulatedAuthorization "RegulatedAuthorization" RelatedPerson "RelatedPerson" RequestGroup "RequestGroup"
    ResearchDefinition "ResearchDefinition" ResearchElementDefinition "ResearchElementDefinition"
    ResearchStudy "ResearchStudy" ResearchSubject "ResearchSubject" RiskAssessment "RiskAssessment" Schedule "Schedule"
    SearchParameter "SearchParameter" ServiceRequest "ServiceRequest" Slot "Slot" Specimen "Specimen"
    SpecimenDefinition "SpecimenDefinition" StructureDefinition "StructureDefinition" StructureMap "StructureMap"
    Subscription "Subscription" SubscriptionStatus "SubscriptionStatus" SubscriptionTopic "SubscriptionTopic"
    Substance "Substance" SubstanceDefinition "SubstanceDefinition" SupplyDelivery "SupplyDelivery"
    SupplyRequest "SupplyRequest" Task "Task" TerminologyCapabilities "TerminologyCapabilities" TestReport "TestReport"
    TestScript "TestScript" ValueSet "ValueSet" VerificationResult "VerificationResult"
    VisionPrescription "VisionPrescription" Parameters "Parameters" Type "Type" Any "Any"
}

fhir_dsl_runtime::search_code!(FHIRAllTypes);

/// The codes of <http://hl7.org/fhir/ValueSet/defined-types>.
#[derive(Clone, Debug)]
pub enum FHIRDefinedType {
    /// `Address`
    Address,
    /// `Age`
    Age,
    /// `Annotation`
    Annotation,
    /// `Attachment`
    Attachment,
    /// `BackboneElement`
    BackboneElement,
    /// `CodeableConcept`
    CodeableConcept,
    /// `CodeableReference`
    CodeableReference,
    /// `Coding`
    Coding,
    /// `ContactDetail`
    ContactDetail,
    /// `ContactPoint`
    ContactPoint,
    /// `Contributor`
    Contributor,
    /// `Count`
    Count,
    /// `DataRequirement`
    DataRequirement,
    /// `Distance`
    Distance,
    /// `Dosage`
    Dosage,
    /// `Duration`
    Duration,
    /// `Element`
    Element,
    /// `ElementDefinition`
    ElementDefinition,
    /// `Expression`
    Expression,
    /// `Extension`
    Extension,
    /// `HumanName`
    HumanName,
    /// `Identifier`
    Identifier,
    /// `MarketingStatus`
    MarketingStatus,
    /// `Meta`
    Meta,
    /// `Money`
    Money,
    /// `MoneyQuantity`
    MoneyQuantity,
    /// `Narrative`
    Narrative,
    /// `ParameterDefinition`
    ParameterDefinition,
    /// `Period`
    Period,
    /// `Population`
    Population,
    /// `ProdCharacteristic`
    ProdCharacteristic,
    /// `ProductShelfLife`
    ProductShelfLife,
    /// `Quantity`
    Quantity,
    /// `Range`
    Range,
    /// `Ratio`
    Ratio,
    /// `RatioRange`
    RatioRange,
    /// `Reference`
    Reference,
    /// `RelatedArtifact`
    RelatedArtifact,
    /// `SampledData`
    SampledData,
    /// `Signature`
    Signature,
    /// `SimpleQuantity`
    SimpleQuantity,
    /// `Timing`
    Timing,
    /// `TriggerDefinition`
    TriggerDefinition,
    /// `UsageContext`
    UsageContext,
    /// `base64Binary`
    Base64Binary,
    /// `boolean`
    Boolean,
    /// `canonical`
    Canonical,
    /// `code`
    Code,
    /// `date`
    Date,
    /// `dateTime`
    DateTime,
    /// `decimal`
    Decimal,
    /// `id`
    Id,
    /// `instant`
    Instant,
    /// `integer`
    Integer,
    /// `markdown`
    Markdown,
    /// `oid`
    Oid,
    /// `positiveInt`
    PositiveInt,
    /// `string`
    String,
    /// `time`
    Time,
    /// `unsignedInt`
    UnsignedInt,
    /// `uri`
    Uri,
    /// `url`
    Url,
    /// `uuid`
    Uuid,
    /// `xhtml`
    Xhtml,
    /// `Resource`
    Resource,
    /// `Binary`
    Binary,
    /// `Bundle`
    Bundle,
    /// `DomainResource`
    DomainResource,
    /// `Account`
    Account,
    /// `ActivityDefinition`
    ActivityDefinition,
    /// `AdministrableProductDefinition`
    AdministrableProductDefinition,
    /// `AdverseEvent`
    AdverseEvent,
    /// `AllergyIntolerance`
    AllergyIntolerance,
    /// `Appointment`
    Appointment,
    /// `AppointmentResponse`
    AppointmentResponse,
    /// `AuditEvent`
    AuditEvent,
    /// `Basic`
    Basic,
    /// `BiologicallyDerivedProduct`
    BiologicallyDerivedProduct,
    /// `BodyStructure`
    BodyStructure,
    /// `CapabilityStatement`
    CapabilityStatement,
    /// `CarePlan`
    CarePlan,
    /// `CareTeam`
    CareTeam,
    /// `CatalogEntry`
    CatalogEntry,
    /// `ChargeItem`
    ChargeItem,
    /// `ChargeItemDefinition`
    ChargeItemDefinition,
    /// `Citation`
    Citation,
    /// `Claim`
    Claim,
    /// `ClaimResponse`
    ClaimResponse,
    /// `ClinicalImpression`
    ClinicalImpression,
    /// `ClinicalUseDefinition`
    ClinicalUseDefinition,
    /// `CodeSystem`
    CodeSystem,
    /// `Communication`
    Communication,
    /// `CommunicationRequest`
    CommunicationRequest,
    /// `CompartmentDefinition`
    CompartmentDefinition,
    /// `Composition`
    Composition,
    /// `ConceptMap`
    ConceptMap,
    /// `Condition`
    Condition,
    /// `Consent`
    Consent,
    /// `Contract`
    Contract,
    /// `Coverage`
    Coverage,
    /// `CoverageEligibilityRequest`
    CoverageEligibilityRequest,
    /// `CoverageEligibilityResponse`
    CoverageEligibilityResponse,
    /// `DetectedIssue`
    DetectedIssue,
    /// `Device`
    Device,
    /// `DeviceDefinition`
    DeviceDefinition,
    /// `DeviceMetric`
    DeviceMetric,
    /// `DeviceRequest`
    DeviceRequest,
    /// `DeviceUseStatement`
    DeviceUseStatement,
    /// `DiagnosticReport`
    DiagnosticReport,
    /// `DocumentManifest`
    DocumentManifest,
    /// `DocumentReference`
    DocumentReference,
    /// `Encounter`
    Encounter,
    /// `Endpoint`
    Endpoint,
    /// `EnrollmentRequest`
    EnrollmentRequest,
    /// `EnrollmentResponse`
    EnrollmentResponse,
    /// `EpisodeOfCare`
    EpisodeOfCare,
    /// `EventDefinition`
    EventDefinition,
    /// `Evidence`
    Evidence,
    /// `EvidenceReport`
    EvidenceReport,
    /// `EvidenceVariable`
    EvidenceVariable,
    /// `ExampleScenario`
    ExampleScenario,
    /// `ExplanationOfBenefit`
    ExplanationOfBenefit,
    /// `FamilyMemberHistory`
    FamilyMemberHistory,
    /// `Flag`
    Flag,
    /// `Goal`
    Goal,
    /// `GraphDefinition`
    GraphDefinition,
    /// `Group`
    Group,
    /// `GuidanceResponse`
    GuidanceResponse,
    /// `HealthcareService`
    HealthcareService,
    /// `ImagingStudy`
    ImagingStudy,
    /// `Immunization`
    Immunization,
    /// `ImmunizationEvaluation`
    ImmunizationEvaluation,
    /// `ImmunizationRecommendation`
    ImmunizationRecommendation,
    /// `ImplementationGuide`
    ImplementationGuide,
    /// `Ingredient`
    Ingredient,
    /// `InsurancePlan`
    InsurancePlan,
    /// `Invoice`
    Invoice,
    /// `Library`
    Library,
    /// `Linkage`
    Linkage,
    /// `List`
    List,
    /// `Location`
    Location,
    /// `ManufacturedItemDefinition`
    ManufacturedItemDefinition,
    /// `Measure`
    Measure,
    /// `MeasureReport`
    MeasureReport,
    /// `Media`
    Media,
    /// `Medication`
    Medication,
    /// `MedicationAdministration`
    MedicationAdministration,
    /// `MedicationDispense`
    MedicationDispense,
    /// `MedicationKnowledge`
    MedicationKnowledge,
    /// `MedicationRequest`
    MedicationRequest,
    /// `MedicationStatement`
    MedicationStatement,
    /// `MedicinalProductDefinition`
    MedicinalProductDefinition,
    /// `MessageDefinition`
    MessageDefinition,
    /// `MessageHeader`
    MessageHeader,
    /// `MolecularSequence`
    MolecularSequence,
    /// `NamingSystem`
    NamingSystem,
    /// `NutritionOrder`
    NutritionOrder,
    /// `NutritionProduct`
    NutritionProduct,
    /// `Observation`
    Observation,
    /// `ObservationDefinition`
    ObservationDefinition,
    /// `OperationDefinition`
    OperationDefinition,
    /// `OperationOutcome`
    OperationOutcome,
    /// `Organization`
    Organization,
    /// `OrganizationAffiliation`
    OrganizationAffiliation,
    /// `PackagedProductDefinition`
    PackagedProductDefinition,
    /// `Patient`
    Patient,
    /// `PaymentNotice`
    PaymentNotice,
    /// `PaymentReconciliation`
    PaymentReconciliation,
    /// `Person`
    Person,
    /// `PlanDefinition`
    PlanDefinition,
    /// `Practitioner`
    Practitioner,
    /// `PractitionerRole`
    PractitionerRole,
    /// `Procedure`
    Procedure,
    /// `Provenance`
    Provenance,
    /// `Questionnaire`
    Questionnaire,
    /// `QuestionnaireResponse`
    QuestionnaireResponse,
    /// `RegulatedAuthorization`
    RegulatedAuthorization,
    /// `RelatedPerson`
    RelatedPerson,
    /// `RequestGroup`
    RequestGroup,
    /// `ResearchDefinition`
    ResearchDefinition,
    /// `ResearchElementDefinition`
    ResearchElementDefinition,
    /// `ResearchStudy`
    ResearchStudy,
    /// `ResearchSubject`
    ResearchSubject,
    /// `RiskAssessment`
    RiskAssessment,
    /// `Schedule`
    Schedule,
    /// `SearchParameter`
    SearchParameter,
    /// `ServiceRequest`
    ServiceRequest,
    /// `Slot`
    Slot,
    /// `Specimen`
    Specimen,
    /// `SpecimenDefinition`
    SpecimenDefinition,
    /// `StructureDefinition`
    StructureDefinition,
    /// `StructureMap`
    StructureMap,
    /// `Subscription`
    Subscription,
    /// `SubscriptionStatus`
    SubscriptionStatus,
    /// `SubscriptionTopic`
    SubscriptionTopic,
    /// `Substance`
    Substance,
    /// `SubstanceDefinition`
    SubstanceDefinition,
    /// `SupplyDelivery`
    SupplyDelivery,
    /// `SupplyRequest`
    SupplyRequest,
    /// `Task`
    Task,
    /// `TerminologyCapabilities`
    TerminologyCapabilities,
    /// `TestReport`
    TestReport,
    /// `TestScript`
    TestScript,
    /// `ValueSet`
    ValueSet,
    /// `VerificationResult`
    VerificationResult,
    /// `VisionPrescription`
    VisionPrescription,
    /// `Parameters`
    Parameters,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    FHIRDefinedType: Address "Address" Age "Age" Annotation "Annotation" Attachment "Attachment"
    BackboneElement "BackboneElement" CodeableConcept "CodeableConcept" CodeableReference "CodeableReference"
    Coding "Coding" ContactDetail "ContactDetail" ContactPoint "ContactPoint" Contributor "Contributor" Count "Count"
    DataRequirement "DataRequirement" Distance "Distance" Dosage "Dosage" Duration "Duration" Element "Element"
    ElementDefinition "ElementDefinition" Expression "Expression" Extension "Extension" HumanName "HumanName"
    Identifier "Identifier" MarketingStatus "MarketingStatus" Meta "Meta" Money "Money" MoneyQuantity "MoneyQuantity"
    Narrative "Narrative" ParameterDefinition "ParameterDefinition" Period "Period" Population "Population"
    ProdCharacteristic "ProdCharacteristic" ProductShelfLife "ProductShelfLife" Quantity "Quantity" Range "Range"
    Ratio "Ratio" RatioRange "RatioRange" Reference "Reference" RelatedArtifact "RelatedArtifact"
    SampledData "SampledData" Signature "Signature" SimpleQuantity "SimpleQuantity" Timing "Timing"
    TriggerDefinition "TriggerDefinition" UsageContext "UsageContext" Base64Binary "base64Binary" Boolean "boolean"
    Canonical "canonical" Code "code" Date "date" DateTime "dateTime" Decimal "decimal" Id "id" Instant "instant"
    Integer "integer" Markdown "markdown" Oid "oid" PositiveInt "positiveInt" String "string" Time "time"
    UnsignedInt "unsignedInt" Uri "uri" Url "url" Uuid "uuid" Xhtml "xhtml" Resource "Resource" Binary "Binary"
    Bundle "Bundle" DomainResource "DomainResource" Account "Account" ActivityDefinition "ActivityDefinition"
    AdministrableProductDefinition "AdministrableProductDefinition" AdverseEvent "AdverseEvent"
    AllergyIntolerance "AllergyIntolerance" Appointment "Appointment" AppointmentResponse "AppointmentResponse"
    AuditEvent "AuditEvent" Basic "Basic" BiologicallyDerivedProduct "BiologicallyDerivedProduct"
    BodyStructure "BodyStructure" CapabilityStatement "CapabilityStatement" CarePlan "CarePlan" CareTeam "CareTeam"
    CatalogEntry "CatalogEntry" ChargeItem "ChargeItem" ChargeItemDefinition "ChargeItemDefinition" Citation "Citation"
    Claim "Claim" ClaimResponse "ClaimResponse" ClinicalImpression "ClinicalImpression"
    ClinicalUseDefinition "ClinicalUseDefinition" CodeSystem "CodeSystem" Communication "Communication"
    CommunicationRequest "CommunicationRequest" CompartmentDefinition "CompartmentDefinition" Composition "Composition"
    ConceptMap "ConceptMap" Condition "Condition" Consent "Consent" Contract "Contract" Coverage "Coverage"
    CoverageEligibilityRequest "CoverageEligibilityRequest" CoverageEligibilityResponse "CoverageEligibilityResponse"
    DetectedIssue "DetectedIssue" Device "Device" DeviceDefinition "DeviceDefinition" DeviceMetric "DeviceMetric"
    DeviceRequest "DeviceRequest" DeviceUseStatement "DeviceUseStatement" DiagnosticReport "DiagnosticReport"
    DocumentManifest "DocumentManifest" DocumentReference "DocumentReference" Encounter "Encounter" Endpoint "Endpoint"
    EnrollmentRequest "EnrollmentRequest" EnrollmentResponse "EnrollmentResponse" EpisodeOfCare "EpisodeOfCare"
    EventDefinition "EventDefinition" Evidence "Evidence" EvidenceReport "EvidenceReport"
    EvidenceVariable "EvidenceVariable" ExampleScenario "ExampleScenario" ExplanationOfBenefit "ExplanationOfBenefit"
    FamilyMemberHistory "FamilyMemberHistory" Flag "Flag" Goal "Goal" GraphDefinition "GraphDefinition" Group "Group"
    GuidanceResponse "GuidanceResponse" HealthcareService "HealthcareService" ImagingStudy "ImagingStudy"
    Immunization "Immunization" ImmunizationEvaluation "ImmunizationEvaluation"
    ImmunizationRecommendation "ImmunizationRecommendation" ImplementationGuide "ImplementationGuide"
    Ingredient "Ingredient" InsurancePlan "InsurancePlan" Invoice "Invoice" Library "Library" Linkage "Linkage"
    List "List" Location "Location" ManufacturedItemDefinition "ManufacturedItemDefinition" Measure "Measure"
    MeasureReport "MeasureReport" Media "Media" Medication "Medication"
    MedicationAdministration "MedicationAdministration" MedicationDispense "MedicationDispense"
    MedicationKnowledge "MedicationKnowledge" MedicationRequest "MedicationRequest"
    MedicationStatement "MedicationStatement" MedicinalProductDefinition "MedicinalProductDefinition"
    MessageDefinition "MessageDefinition" MessageHeader "MessageHeader" MolecularSequence "MolecularSequence"
    NamingSystem "NamingSystem" NutritionOrder "NutritionOrder" NutritionProduct "NutritionProduct"
    Observation "Observation" ObservationDefinition "ObservationDefinition" OperationDefinition "OperationDefinition"
    OperationOutcome "OperationOutcome" Organization "Organization" OrganizationAffiliation "OrganizationAffiliation"
    PackagedProductDefinition "PackagedProductDefinition" Patient "Patient" PaymentNotice "PaymentNotice"
    PaymentReconciliation "PaymentReconciliation" Person "Person" PlanDefinition "PlanDefinition"
    Practitioner "Practitioner" PractitionerRole "PractitionerRole" Procedure "Procedure" Provenance "Provenance"
    Questionnaire "Questionnaire" QuestionnaireResponse "QuestionnaireResponse"
    RegulatedAuthorization "RegulatedAuthorization" RelatedPerson "RelatedPerson" RequestGroup "RequestGroup"
    ResearchDefinition "ResearchDefinition" ResearchElementDefinition "ResearchElementDefinition"
    ResearchStudy "ResearchStudy" ResearchSubject "ResearchSubject" RiskAssessment "RiskAssessment" Schedule "Schedule"
    SearchParameter "SearchParameter" ServiceRequest "ServiceRequest" Slot "Slot" Specimen "Specimen"
    SpecimenDefinition "SpecimenDefinition" StructureDefinition "StructureDefinition" StructureMap "StructureMap"
    Subscription "Subscription" SubscriptionStatus "SubscriptionStatus" SubscriptionTopic "SubscriptionTopic"
    Substance "Substance" SubstanceDefinition "SubstanceDefinition" SupplyDelivery "SupplyDelivery"
    SupplyRequest "SupplyRequest" Task "Task" TerminologyCapabilities "TerminologyCapabilities" TestReport "TestReport"
    TestScript "TestScript" ValueSet "ValueSet" VerificationResult "VerificationResult"
    VisionPrescription "VisionPrescription" Parameters "Parameters"
}

fhir_dsl_runtime::search_code!(FHIRDefinedType);

/// The codes of <http://hl7.org/fhir/ValueSet/device-status>.
#[derive(Clone, Debug)]
pub enum FHIRDeviceStatus {
    /// `active`
    Active,
    /// `inactive`
    Inactive,
    /// `entered-in-error`
    EnteredInError,
    /// `unknown`
    Unknown,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { FHIRDeviceStatus: Active "active" Inactive "inactive" EnteredInError "entered-in-error" Unknown "unknown" }

fhir_dsl_runtime::search_code!(FHIRDeviceStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/substance-status>.
#[derive(Clone, Debug)]
pub enum FHIRSubstanceStatus {
    /// `active`
    Active,
    /// `inactive`
    Inactive,
    /// `entered-in-error`
    EnteredInError,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { FHIRSubstanceStatus: Active "active" Inactive "inactive" EnteredInError "entered-in-error" }

fhir_dsl_runtime::search_code!(FHIRSubstanceStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/FHIR-version>.
#[derive(Clone, Debug)]
pub enum FHIRVersion {
    /// `0.01`
    V0_01,
    /// `0.05`
    V0_05,
    /// `0.06`
    V0_06,
    /// `0.11`
    V0_11,
    /// `0.0.80`
    V0_0_80,
    /// `0.0.81`
    V0_0_81,
    /// `0.0.82`
    V0_0_82,
    /// `0.4.0`
    V0_4_0,
    /// `0.5.0`
    V0_5_0,
    /// `1.0.0`
    V1_0_0,
    /// `1.0.1`
    V1_0_1,
    /// `1.0.2`
    V1_0_2,
    /// `1.1.0`
    V1_1_0,
    /// `1.4.0`
    V1_4_0,
    /// `1.6.0`
    V1_6_0,
    /// `1.8.0`
    V1_8_0,
    /// `3.0.0`
    V3_0_0,
    /// `3.0.1`
    V3_0_1,
    /// `3.0.2`
    V3_0_2,
    /// `3.3.0`
    V3_3_0,
    /// `3.5.0`
    V3_5_0,
    /// `4.0.0`
    V4_0_0,
    /// `4.0.1`
    V4_0_1,
    /// `4.1.0`
    V4_1_0,
    /// `4.3.0-cibuild`
    V4_3_0Cibuild,
    /// `4.3.0-snapshot1`
    V4_3_0Snapshot1,
    /// `4.3.0`
    V4_3_0,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    FHIRVersion: V0_01 "0.01" V0_05 "0.05" V0_06 "0.06" V0_11 "0.11" V0_0_80 "0.0.80" V0_0_81 "0.0.81" V0_0_82 "0.0.82"
    V0_4_0 "0.4.0" V0_5_0 "0.5.0" V1_0_0 "1.0.0" V1_0_1 "1.0.1" V1_0_2 "1.0.2" V1_1_0 "1.1.0" V1_4_0 "1.4.0"
    V1_6_0 "1.6.0" V1_8_0 "1.8.0" V3_0_0 "3.0.0" V3_0_1 "3.0.1" V3_0_2 "3.0.2" V3_3_0 "3.3.0" V3_5_0 "3.5.0"
    V4_0_0 "4.0.0" V4_0_1 "4.0.1" V4_1_0 "4.1.0" V4_3_0Cibuild "4.3.0-cibuild" V4_3_0Snapshot1 "4.3.0-snapshot1"
    V4_3_0 "4.3.0"
}

fhir_dsl_runtime::search_code!(FHIRVersion);

/// The codes of <http://hl7.org/fhir/ValueSet/history-status>.
#[derive(Clone, Debug)]
pub enum FamilyHistoryStatus {
    /// `partial`
    Partial,
    /// `completed`
    Completed,
    /// `entered-in-error`
    EnteredInError,
    /// `health-unknown`
    HealthUnknown,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    FamilyHistoryStatus: Partial "partial" Completed "completed" EnteredInError "entered-in-error"
    HealthUnknown "health-unknown"
}

fhir_dsl_runtime::search_code!(FamilyHistoryStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/filter-operator>.
#[derive(Clone, Debug)]
pub enum FilterOperator {
    /// `=`
    Equal,
    /// `is-a`
    IsA,
    /// `descendent-of`
    DescendentOf,
    /// `is-not-a`
    IsNotA,
    /// `regex`
    Regex,
    /// `in`
    In,
    /// `not-in`
    NotIn,
    /// `generalizes`
    Generalizes,
    /// `exists`
    Exists,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    FilterOperator: Equal "=" IsA "is-a" DescendentOf "descendent-of" IsNotA "is-not-a" Regex "regex" In "in"
    NotIn "not-in" Generalizes "generalizes" Exists "exists"
}

fhir_dsl_runtime::search_code!(FilterOperator);

/// The codes of <http://hl7.org/fhir/ValueSet/fm-status>.
#[derive(Clone, Debug)]
pub enum FinancialResourceStatus {
    /// `active`
    Active,
    /// `cancelled`
    Cancelled,
    /// `draft`
    Draft,
    /// `entered-in-error`
    EnteredInError,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    FinancialResourceStatus: Active "active" Cancelled "cancelled" Draft "draft" EnteredInError "entered-in-error"
}

fhir_dsl_runtime::search_code!(FinancialResourceStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/flag-status>.
#[derive(Clone, Debug)]
pub enum FlagStatus {
    /// `active`
    Active,
    /// `inactive`
    Inactive,
    /// `entered-in-error`
    EnteredInError,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { FlagStatus: Active "active" Inactive "inactive" EnteredInError "entered-in-error" }

fhir_dsl_runtime::search_code!(FlagStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/goal-status>.
#[derive(Clone, Debug)]
pub enum GoalLifecycleStatus {
    /// `proposed`
    Proposed,
    /// `planned`
    Planned,
    /// `accepted`
    Accepted,
    /// `active`
    Active,
    /// `on-hold`
    OnHold,
    /// `completed`
    Completed,
    /// `cancelled`
    Cancelled,
    /// `entered-in-error`
    EnteredInError,
    /// `rejected`
    Rejected,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    GoalLifecycleStatus: Proposed "proposed" Planned "planned" Accepted "accepted" Active "active" OnHold "on-hold"
    Completed "completed" Cancelled "cancelled" EnteredInError "entered-in-error" Rejected "rejected"
}

fhir_dsl_runtime::search_code!(GoalLifecycleStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/graph-compartment-rule>.
#[derive(Clone, Debug)]
pub enum GraphCompartmentRule {
    /// `identical`
    Identical,
    /// `matching`
    Matching,
    /// `different`
    Different,
    /// `custom`
    Custom,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { GraphCompartmentRule: Identical "identical" Matching "matching" Different "different" Custom "custom" }

fhir_dsl_runtime::search_code!(GraphCompartmentRule);

/// The codes of <http://hl7.org/fhir/ValueSet/graph-compartment-use>.
#[derive(Clone, Debug)]
pub enum GraphCompartmentUse {
    /// `condition`
    Condition,
    /// `requirement`
    Requirement,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { GraphCompartmentUse: Condition "condition" Requirement "requirement" }

fhir_dsl_runtime::search_code!(GraphCompartmentUse);

/// The codes of <http://hl7.org/fhir/ValueSet/group-measure>.
#[derive(Clone, Debug)]
pub enum GroupMeasure {
    /// `mean`
    Mean,
    /// `median`
    Median,
    /// `mean-of-mean`
    MeanOfMean,
    /// `mean-of-median`
    MeanOfMedian,
    /// `median-of-mean`
    MedianOfMean,
    /// `median-of-median`
    MedianOfMedian,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    GroupMeasure: Mean "mean" Median "median" MeanOfMean "mean-of-mean" MeanOfMedian "mean-of-median"
    MedianOfMean "median-of-mean" MedianOfMedian "median-of-median"
}

fhir_dsl_runtime::search_code!(GroupMeasure);

/// The codes of <http://hl7.org/fhir/ValueSet/group-type>.
#[derive(Clone, Debug)]
pub enum GroupType {
    /// `person`
    Person,
    /// `animal`
    Animal,
    /// `practitioner`
    Practitioner,
    /// `device`
    Device,
    /// `medication`
    Medication,
    /// `substance`
    Substance,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    GroupType: Person "person" Animal "animal" Practitioner "practitioner" Device "device" Medication "medication"
    Substance "substance"
}

fhir_dsl_runtime::search_code!(GroupType);

/// The codes of <http://hl7.org/fhir/ValueSet/guidance-response-status>.
#[derive(Clone, Debug)]
pub enum GuidanceResponseStatus {
    /// `success`
    Success,
    /// `data-requested`
    DataRequested,
    /// `data-required`
    DataRequired,
    /// `in-progress`
    InProgress,
    /// `failure`
    Failure,
    /// `entered-in-error`
    EnteredInError,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    GuidanceResponseStatus: Success "success" DataRequested "data-requested" DataRequired "data-required"
    InProgress "in-progress" Failure "failure" EnteredInError "entered-in-error"
}

fhir_dsl_runtime::search_code!(GuidanceResponseStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/guide-page-generation>.
#[derive(Clone, Debug)]
pub enum GuidePageGeneration {
    /// `html`
    Html,
    /// `markdown`
    Markdown,
    /// `xml`
    Xml,
    /// `generated`
    Generated,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { GuidePageGeneration: Html "html" Markdown "markdown" Xml "xml" Generated "generated" }

fhir_dsl_runtime::search_code!(GuidePageGeneration);

/// The codes of <http://hl7.org/fhir/ValueSet/guide-parameter-code>.
#[derive(Clone, Debug)]
pub enum GuideParameterCode {
    /// `apply`
    Apply,
    /// `path-resource`
    PathResource,
    /// `path-pages`
    PathPages,
    /// `path-tx-cache`
    PathTxCache,
    /// `expansion-parameter`
    ExpansionParameter,
    /// `rule-broken-links`
    RuleBrokenLinks,
    /// `generate-xml`
    GenerateXml,
    /// `generate-json`
    GenerateJson,
    /// `generate-turtle`
    GenerateTurtle,
    /// `html-template`
    HtmlTemplate,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    GuideParameterCode: Apply "apply" PathResource "path-resource" PathPages "path-pages" PathTxCache "path-tx-cache"
    ExpansionParameter "expansion-parameter" RuleBrokenLinks "rule-broken-links" GenerateXml "generate-xml"
    GenerateJson "generate-json" GenerateTurtle "generate-turtle" HtmlTemplate "html-template"
}

fhir_dsl_runtime::search_code!(GuideParameterCode);

/// The codes of <http://hl7.org/fhir/ValueSet/http-verb>.
#[derive(Clone, Debug)]
pub enum HTTPVerb {
    /// `GET`
    Get,
    /// `HEAD`
    Head,
    /// `POST`
    Post,
    /// `PUT`
    Put,
    /// `DELETE`
    Delete,
    /// `PATCH`
    Patch,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { HTTPVerb: Get "GET" Head "HEAD" Post "POST" Put "PUT" Delete "DELETE" Patch "PATCH" }

fhir_dsl_runtime::search_code!(HTTPVerb);

/// The codes of <http://hl7.org/fhir/ValueSet/identifier-use>.
#[derive(Clone, Debug)]
pub enum IdentifierUse {
    /// `usual`
    Usual,
    /// `official`
    Official,
    /// `temp`
    Temp,
    /// `secondary`
    Secondary,
    /// `old`
    Old,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { IdentifierUse: Usual "usual" Official "official" Temp "temp" Secondary "secondary" Old "old" }

fhir_dsl_runtime::search_code!(IdentifierUse);

/// The codes of <http://hl7.org/fhir/ValueSet/identity-assuranceLevel>.
#[derive(Clone, Debug)]
pub enum IdentityAssuranceLevel {
    /// `level1`
    Level1,
    /// `level2`
    Level2,
    /// `level3`
    Level3,
    /// `level4`
    Level4,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { IdentityAssuranceLevel: Level1 "level1" Level2 "level2" Level3 "level3" Level4 "level4" }

fhir_dsl_runtime::search_code!(IdentityAssuranceLevel);

/// The codes of <http://hl7.org/fhir/ValueSet/imagingstudy-status>.
#[derive(Clone, Debug)]
pub enum ImagingStudyStatus {
    /// `registered`
    Registered,
    /// `available`
    Available,
    /// `cancelled`
    Cancelled,
    /// `entered-in-error`
    EnteredInError,
    /// `unknown`
    Unknown,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    ImagingStudyStatus: Registered "registered" Available "available" Cancelled "cancelled"
    EnteredInError "entered-in-error" Unknown "unknown"
}

fhir_dsl_runtime::search_code!(ImagingStudyStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/immunization-evaluation-status>.
#[derive(Clone, Debug)]
pub enum ImmunizationEvaluationStatus {
    /// `completed`
    Completed,
    /// `entered-in-error`
    EnteredInError,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { ImmunizationEvaluationStatus: Completed "completed" EnteredInError "entered-in-error" }

fhir_dsl_runtime::search_code!(ImmunizationEvaluationStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/immunization-status>.
#[derive(Clone, Debug)]
pub enum ImmunizationStatus {
    /// `completed`
    Completed,
    /// `entered-in-error`
    EnteredInError,
    /// `not-done`
    NotDone,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { ImmunizationStatus: Completed "completed" EnteredInError "entered-in-error" NotDone "not-done" }

fhir_dsl_runtime::search_code!(ImmunizationStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/ingredient-manufacturer-role>.
#[derive(Clone, Debug)]
pub enum IngredientManufacturerRole {
    /// `allowed`
    Allowed,
    /// `possible`
    Possible,
    /// `actual`
    Actual,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { IngredientManufacturerRole: Allowed "allowed" Possible "possible" Actual "actual" }

fhir_dsl_runtime::search_code!(IngredientManufacturerRole);

/// The codes of <http://hl7.org/fhir/ValueSet/interaction-trigger>.
#[derive(Clone, Debug)]
pub enum InteractionTrigger {
    /// `create`
    Create,
    /// `update`
    Update,
    /// `delete`
    Delete,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { InteractionTrigger: Create "create" Update "update" Delete "delete" }

fhir_dsl_runtime::search_code!(InteractionTrigger);

/// The codes of <http://hl7.org/fhir/ValueSet/invoice-priceComponentType>.
#[derive(Clone, Debug)]
pub enum InvoicePriceComponentType {
    /// `base`
    Base,
    /// `surcharge`
    Surcharge,
    /// `deduction`
    Deduction,
    /// `discount`
    Discount,
    /// `tax`
    Tax,
    /// `informational`
    Informational,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    InvoicePriceComponentType: Base "base" Surcharge "surcharge" Deduction "deduction" Discount "discount" Tax "tax"
    Informational "informational"
}

fhir_dsl_runtime::search_code!(InvoicePriceComponentType);

/// The codes of <http://hl7.org/fhir/ValueSet/invoice-status>.
#[derive(Clone, Debug)]
pub enum InvoiceStatus {
    /// `draft`
    Draft,
    /// `issued`
    Issued,
    /// `balanced`
    Balanced,
    /// `cancelled`
    Cancelled,
    /// `entered-in-error`
    EnteredInError,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    InvoiceStatus: Draft "draft" Issued "issued" Balanced "balanced" Cancelled "cancelled"
    EnteredInError "entered-in-error"
}

fhir_dsl_runtime::search_code!(InvoiceStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/issue-severity>.
#[derive(Clone, Debug)]
pub enum IssueSeverity {
    /// `fatal`
    Fatal,
    /// `error`
    Error,
    /// `warning`
    Warning,
    /// `information`
    Information,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { IssueSeverity: Fatal "fatal" Error "error" Warning "warning" Information "information" }

fhir_dsl_runtime::search_code!(IssueSeverity);

/// The codes of <http://hl7.org/fhir/ValueSet/issue-type>.
#[derive(Clone, Debug)]
pub enum IssueType {
    /// `invalid`
    Invalid,
    /// `structure`
    Structure,
    /// `required`
    Required,
    /// `value`
    Value,
    /// `invariant`
    Invariant,
    /// `security`
    Security,
    /// `login`
    Login,
    /// `unknown`
    Unknown,
    /// `expired`
    Expired,
    /// `forbidden`
    Forbidden,
    /// `suppressed`
    Suppressed,
    /// `processing`
    Processing,
    /// `not-supported`
    NotSupported,
    /// `duplicate`
    Duplicate,
    /// `multiple-matches`
    MultipleMatches,
    /// `not-found`
    NotFound,
    /// `deleted`
    Deleted,
    /// `too-long`
    TooLong,
    /// `code-invalid`
    CodeInvalid,
    /// `extension`
    Extension,
    /// `too-costly`
    TooCostly,
    /// `business-rule`
    BusinessRule,
    /// `conflict`
    Conflict,
    /// `transient`
    Transient,
    /// `lock-error`
    LockError,
    /// `no-store`
    NoStore,
    /// `exception`
    Exception,
    /// `timeout`
    Timeout,
    /// `incomplete`
    Incomplete,
    /// `throttled`
    Throttled,
    /// `informational`
    Informational,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    IssueType: Invalid "invalid" Structure "structure" Required "required" Value "value" Invariant "invariant"
    Security "security" Login "login" Unknown "unknown" Expired "expired" Forbidden "forbidden" Suppressed "suppressed"
    Processing "processing" NotSupported "not-supported" Duplicate "duplicate" MultipleMatches "multiple-matches"
    NotFound "not-found" Deleted "deleted" TooLong "too-long" CodeInvalid "code-invalid" Extension "extension"
    TooCostly "too-costly" BusinessRule "business-rule" Conflict "conflict" Transient "transient" LockError "lock-error"
    NoStore "no-store" Exception "exception" Timeout "timeout" Incomplete "incomplete" Throttled "throttled"
    Informational "informational"
}

fhir_dsl_runtime::search_code!(IssueType);

/// The codes of <http://hl7.org/fhir/ValueSet/link-type>.
#[derive(Clone, Debug)]
pub enum LinkType {
    /// `replaced-by`
    ReplacedBy,
    /// `replaces`
    Replaces,
    /// `refer`
    Refer,
    /// `seealso`
    Seealso,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { LinkType: ReplacedBy "replaced-by" Replaces "replaces" Refer "refer" Seealso "seealso" }

fhir_dsl_runtime::search_code!(LinkType);

/// The codes of <http://hl7.org/fhir/ValueSet/linkage-type>.
#[derive(Clone, Debug)]
pub enum LinkageType {
    /// `source`
    Source,
    /// `alternate`
    Alternate,
    /// `historical`
    Historical,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { LinkageType: Source "source" Alternate "alternate" Historical "historical" }

fhir_dsl_runtime::search_code!(LinkageType);

/// The codes of <http://hl7.org/fhir/ValueSet/list-mode>.
#[derive(Clone, Debug)]
pub enum ListMode {
    /// `working`
    Working,
    /// `snapshot`
    Snapshot,
    /// `changes`
    Changes,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { ListMode: Working "working" Snapshot "snapshot" Changes "changes" }

fhir_dsl_runtime::search_code!(ListMode);

/// The codes of <http://hl7.org/fhir/ValueSet/list-status>.
#[derive(Clone, Debug)]
pub enum ListStatus {
    /// `current`
    Current,
    /// `retired`
    Retired,
    /// `entered-in-error`
    EnteredInError,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { ListStatus: Current "current" Retired "retired" EnteredInError "entered-in-error" }

fhir_dsl_runtime::search_code!(ListStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/location-mode>.
#[derive(Clone, Debug)]
pub enum LocationMode {
    /// `instance`
    Instance,
    /// `kind`
    Kind,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { LocationMode: Instance "instance" Kind "kind" }

fhir_dsl_runtime::search_code!(LocationMode);

/// The codes of <http://hl7.org/fhir/ValueSet/location-status>.
#[derive(Clone, Debug)]
pub enum LocationStatus {
    /// `active`
    Active,
    /// `suspended`
    Suspended,
    /// `inactive`
    Inactive,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { LocationStatus: Active "active" Suspended "suspended" Inactive "inactive" }

fhir_dsl_runtime::search_code!(LocationStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/measure-improvement-notation>.
#[derive(Clone, Debug)]
pub enum MeasureImprovementNotation {
    /// `increase`
    Increase,
    /// `decrease`
    Decrease,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { MeasureImprovementNotation: Increase "increase" Decrease "decrease" }

codings!(MeasureImprovementNotation);
fhir_dsl_runtime::search_code!(MeasureImprovementNotation);

/// The codes of <http://hl7.org/fhir/ValueSet/measure-report-status>.
#[derive(Clone, Debug)]
pub enum MeasureReportStatus {
    /// `complete`
    Complete,
    /// `pending`
    Pending,
    /// `error`
    Error,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { MeasureReportStatus: Complete "complete" Pending "pending" Error "error" }

fhir_dsl_runtime::search_code!(MeasureReportStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/measure-report-type>.
#[derive(Clone, Debug)]
pub enum MeasureReportType {
    /// `individual`
    Individual,
    /// `subject-list`
    SubjectList,
    /// `summary`
    Summary,
    /// `data-collection`
    DataCollection,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    MeasureReportType: Individual "individual" SubjectList "subject-list" Summary "summary"
    DataCollection "data-collection"
}

fhir_dsl_runtime::search_code!(MeasureReportType);

/// The codes of <http://hl7.org/fhir/ValueSet/medication-admin-status>.
#[derive(Clone, Debug)]
pub enum MedicationAdministrationStatus {
    /// `in-progress`
    InProgress,
    /// `not-done`
    NotDone,
    /// `on-hold`
    OnHold,
    /// `completed`
    Completed,
    /// `entered-in-error`
    EnteredInError,
    /// `stopped`
    Stopped,
    /// `unknown`
    Unknown,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    MedicationAdministrationStatus: InProgress "in-progress" NotDone "not-done" OnHold "on-hold" Completed "completed"
    EnteredInError "entered-in-error" Stopped "stopped" Unknown "unknown"
}

fhir_dsl_runtime::search_code!(MedicationAdministrationStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/medicationdispense-status>.
#[derive(Clone, Debug)]
pub enum MedicationDispenseStatus {
    /// `preparation`
    Preparation,
    /// `in-progress`
    InProgress,
    /// `cancelled`
    Cancelled,
    /// `on-hold`
    OnHold,
    /// `completed`
    Completed,
    /// `entered-in-error`
    EnteredInError,
    /// `stopped`
    Stopped,
    /// `declined`
    Declined,
    /// `unknown`
    Unknown,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    MedicationDispenseStatus: Preparation "preparation" InProgress "in-progress" Cancelled "cancelled" OnHold "on-hold"
    Completed "completed" EnteredInError "entered-in-error" Stopped "stopped" Declined "declined" Unknown "unknown"
}

fhir_dsl_runtime::search_code!(MedicationDispenseStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/medicationknowledge-status>.
#[derive(Clone, Debug)]
pub enum MedicationKnowledgeStatus {
    /// `active`
    Active,
    /// `inactive`
    Inactive,
    /// `entered-in-error`
    EnteredInError,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { MedicationKnowledgeStatus: Active "active" Inactive "inactive" EnteredInError "entered-in-error" }

fhir_dsl_runtime::search_code!(MedicationKnowledgeStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/medicationrequest-intent>.
#[derive(Clone, Debug)]
pub enum MedicationRequestIntent {
    /// `proposal`
    Proposal,
    /// `plan`
    Plan,
    /// `order`
    Order,
    /// `original-order`
    OriginalOrder,
    /// `reflex-order`
    ReflexOrder,
    /// `filler-order`
    FillerOrder,
    /// `instance-order`
    InstanceOrder,
    /// `option`
    Option,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    MedicationRequestIntent: Proposal "proposal" Plan "plan" Order "order" OriginalOrder "original-order"
    ReflexOrder "reflex-order" FillerOrder "filler-order" InstanceOrder "instance-order" Option "option"
}

fhir_dsl_runtime::search_code!(MedicationRequestIntent);

/// The codes of <http://hl7.org/fhir/ValueSet/medicationrequest-status>.
#[derive(Clone, Debug)]
pub enum MedicationRequestStatus {
    /// `active`
    Active,
    /// `on-hold`
    OnHold,
    /// `cancelled`
    Cancelled,
    /// `completed`
    Completed,
    /// `entered-in-error`
    EnteredInError,
    /// `stopped`
    Stopped,
    /// `draft`
    Draft,
    /// `unknown`
    Unknown,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    MedicationRequestStatus: Active "active" OnHold "on-hold" Cancelled "cancelled" Completed "completed"
    EnteredInError "entered-in-error" Stopped "stopped" Draft "draft" Unknown "unknown"
}

fhir_dsl_runtime::search_code!(MedicationRequestStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/medication-statement-status>.
#[derive(Clone, Debug)]
pub enum MedicationStatementStatus {
    /// `active`
    Active,
    /// `completed`
    Completed,
    /// `entered-in-error`
    EnteredInError,
    /// `intended`
    Intended,
    /// `stopped`
    Stopped,
    /// `on-hold`
    OnHold,
    /// `unknown`
    Unknown,
    /// `not-taken`
    NotTaken,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    MedicationStatementStatus: Active "active" Completed "completed" EnteredInError "entered-in-error"
    Intended "intended" Stopped "stopped" OnHold "on-hold" Unknown "unknown" NotTaken "not-taken"
}

fhir_dsl_runtime::search_code!(MedicationStatementStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/medication-status>.
#[derive(Clone, Debug)]
pub enum MedicationStatus {
    /// `active`
    Active,
    /// `inactive`
    Inactive,
    /// `entered-in-error`
    EnteredInError,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { MedicationStatus: Active "active" Inactive "inactive" EnteredInError "entered-in-error" }

fhir_dsl_runtime::search_code!(MedicationStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/messageheader-response-request>.
#[derive(Clone, Debug)]
pub enum MessageHeaderResponseRequest {
    /// `always`
    Always,
    /// `on-error`
    OnError,
    /// `never`
    Never,
    /// `on-success`
    OnSuccess,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { MessageHeaderResponseRequest: Always "always" OnError "on-error" Never "never" OnSuccess "on-success" }

fhir_dsl_runtime::search_code!(MessageHeaderResponseRequest);

/// The codes of <http://hl7.org/fhir/ValueSet/message-significance-category>.
#[derive(Clone, Debug)]
pub enum MessageSignificanceCategory {
    /// `consequence`
    Consequence,
    /// `currency`
    Currency,
    /// `notification`
    Notification,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { MessageSignificanceCategory: Consequence "consequence" Currency "currency" Notification "notification" }

fhir_dsl_runtime::search_code!(MessageSignificanceCategory);

/// The codes of <http://hl7.org/fhir/ValueSet/name-use>.
#[derive(Clone, Debug)]
pub enum NameUse {
    /// `usual`
    Usual,
    /// `official`
    Official,
    /// `temp`
    Temp,
    /// `nickname`
    Nickname,
    /// `anonymous`
    Anonymous,
    /// `old`
    Old,
    /// `maiden`
    Maiden,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    NameUse: Usual "usual" Official "official" Temp "temp" Nickname "nickname" Anonymous "anonymous" Old "old"
    Maiden "maiden"
}

fhir_dsl_runtime::search_code!(NameUse);

/// The codes of <http://hl7.org/fhir/ValueSet/namingsystem-identifier-type>.
#[derive(Clone, Debug)]
pub enum NamingSystemIdentifierType {
    /// `oid`
    Oid,
    /// `uuid`
    Uuid,
    /// `uri`
    Uri,
    /// `other`
    Other,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { NamingSystemIdentifierType: Oid "oid" Uuid "uuid" Uri "uri" Other "other" }

fhir_dsl_runtime::search_code!(NamingSystemIdentifierType);

/// The codes of <http://hl7.org/fhir/ValueSet/namingsystem-type>.
#[derive(Clone, Debug)]
pub enum NamingSystemType {
    /// `codesystem`
    Codesystem,
    /// `identifier`
    Identifier,
    /// `root`
    Root,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { NamingSystemType: Codesystem "codesystem" Identifier "identifier" Root "root" }

fhir_dsl_runtime::search_code!(NamingSystemType);

/// The codes of <http://hl7.org/fhir/ValueSet/narrative-status>.
#[derive(Clone, Debug)]
pub enum NarrativeStatus {
    /// `generated`
    Generated,
    /// `extensions`
    Extensions,
    /// `additional`
    Additional,
    /// `empty`
    Empty,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { NarrativeStatus: Generated "generated" Extensions "extensions" Additional "additional" Empty "empty" }

fhir_dsl_runtime::search_code!(NarrativeStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/note-type>.
#[derive(Clone, Debug)]
pub enum NoteType {
    /// `display`
    Display,
    /// `print`
    Print,
    /// `printoper`
    Printoper,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { NoteType: Display "display" Print "print" Printoper "printoper" }

fhir_dsl_runtime::search_code!(NoteType);

/// The codes of <http://hl7.org/fhir/ValueSet/nutritionproduct-status>.
#[derive(Clone, Debug)]
pub enum NutritionProductStatus {
    /// `active`
    Active,
    /// `inactive`
    Inactive,
    /// `entered-in-error`
    EnteredInError,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { NutritionProductStatus: Active "active" Inactive "inactive" EnteredInError "entered-in-error" }

fhir_dsl_runtime::search_code!(NutritionProductStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/permitted-data-type>.
#[derive(Clone, Debug)]
pub enum ObservationDataType {
    /// `Quantity`
    Quantity,
    /// `CodeableConcept`
    CodeableConcept,
    /// `string`
    String,
    /// `boolean`
    Boolean,
    /// `integer`
    Integer,
    /// `Range`
    Range,
    /// `Ratio`
    Ratio,
    /// `SampledData`
    SampledData,
    /// `time`
    Time,
    /// `dateTime`
    DateTime,
    /// `Period`
    Period,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    ObservationDataType: Quantity "Quantity" CodeableConcept "CodeableConcept" String "string" Boolean "boolean"
    Integer "integer" Range "Range" Ratio "Ratio" SampledData "SampledData" Time "time" DateTime "dateTime"
    Period "Period"
}

fhir_dsl_runtime::search_code!(ObservationDataType);

/// The codes of <http://hl7.org/fhir/ValueSet/observation-range-category>.
#[derive(Clone, Debug)]
pub enum ObservationRangeCategory {
    /// `reference`
    Reference,
    /// `critical`
    Critical,
    /// `absolute`
    Absolute,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { ObservationRangeCategory: Reference "reference" Critical "critical" Absolute "absolute" }

fhir_dsl_runtime::search_code!(ObservationRangeCategory);

/// The codes of <http://hl7.org/fhir/ValueSet/observation-status>.
#[derive(Clone, Debug)]
pub enum ObservationStatus {
    /// `registered`
    Registered,
    /// `preliminary`
    Preliminary,
    /// `final`
    Final,
    /// `amended`
    Amended,
    /// `corrected`
    Corrected,
    /// `cancelled`
    Cancelled,
    /// `entered-in-error`
    EnteredInError,
    /// `unknown`
    Unknown,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    ObservationStatus: Registered "registered" Preliminary "preliminary" Final "final" Amended "amended"
    Corrected "corrected" Cancelled "cancelled" EnteredInError "entered-in-error" Unknown "unknown"
}

fhir_dsl_runtime::search_code!(ObservationStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/operation-kind>.
#[derive(Clone, Debug)]
pub enum OperationKind {
    /// `operation`
    Operation,
    /// `query`
    Query,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { OperationKind: Operation "operation" Query "query" }

fhir_dsl_runtime::search_code!(OperationKind);

/// The codes of <http://hl7.org/fhir/ValueSet/operation-parameter-use>.
#[derive(Clone, Debug)]
pub enum OperationParameterUse {
    /// `in`
    In,
    /// `out`
    Out,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { OperationParameterUse: In "in" Out "out" }

fhir_dsl_runtime::search_code!(OperationParameterUse);

/// The codes of <http://hl7.org/fhir/ValueSet/orientation-type>.
#[derive(Clone, Debug)]
pub enum OrientationType {
    /// `sense`
    Sense,
    /// `antisense`
    Antisense,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { OrientationType: Sense "sense" Antisense "antisense" }

fhir_dsl_runtime::search_code!(OrientationType);

/// The codes of <http://hl7.org/fhir/ValueSet/participantrequired>.
#[derive(Clone, Debug)]
pub enum ParticipantRequired {
    /// `required`
    Required,
    /// `optional`
    Optional,
    /// `information-only`
    InformationOnly,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { ParticipantRequired: Required "required" Optional "optional" InformationOnly "information-only" }

fhir_dsl_runtime::search_code!(ParticipantRequired);

/// The codes of <http://hl7.org/fhir/ValueSet/participationstatus>.
#[derive(Clone, Debug)]
pub enum ParticipationStatus {
    /// `accepted`
    Accepted,
    /// `declined`
    Declined,
    /// `tentative`
    Tentative,
    /// `needs-action`
    NeedsAction,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { ParticipationStatus: Accepted "accepted" Declined "declined" Tentative "tentative" NeedsAction "needs-action" }

fhir_dsl_runtime::search_code!(ParticipationStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/property-representation>.
#[derive(Clone, Debug)]
pub enum PropertyRepresentation {
    /// `xmlAttr`
    XmlAttr,
    /// `xmlText`
    XmlText,
    /// `typeAttr`
    TypeAttr,
    /// `cdaText`
    CdaText,
    /// `xhtml`
    Xhtml,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    PropertyRepresentation: XmlAttr "xmlAttr" XmlText "xmlText" TypeAttr "typeAttr" CdaText "cdaText" Xhtml "xhtml"
}

fhir_dsl_runtime::search_code!(PropertyRepresentation);

/// The codes of <http://hl7.org/fhir/ValueSet/concept-property-type>.
#[derive(Clone, Debug)]
pub enum PropertyType {
    /// `code`
    Code,
    /// `Coding`
    Coding,
    /// `string`
    String,
    /// `integer`
    Integer,
    /// `boolean`
    Boolean,
    /// `dateTime`
    DateTime,
    /// `decimal`
    Decimal,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    PropertyType: Code "code" Coding "Coding" String "string" Integer "integer" Boolean "boolean" DateTime "dateTime"
    Decimal "decimal"
}

fhir_dsl_runtime::search_code!(PropertyType);

/// The codes of <http://hl7.org/fhir/ValueSet/provenance-entity-role>.
#[derive(Clone, Debug)]
pub enum ProvenanceEntityRole {
    /// `derivation`
    Derivation,
    /// `revision`
    Revision,
    /// `quotation`
    Quotation,
    /// `source`
    Source,
    /// `removal`
    Removal,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    ProvenanceEntityRole: Derivation "derivation" Revision "revision" Quotation "quotation" Source "source"
    Removal "removal"
}

fhir_dsl_runtime::search_code!(ProvenanceEntityRole);

/// The codes of <http://hl7.org/fhir/ValueSet/publication-status>.
#[derive(Clone, Debug)]
pub enum PublicationStatus {
    /// `draft`
    Draft,
    /// `active`
    Active,
    /// `retired`
    Retired,
    /// `unknown`
    Unknown,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { PublicationStatus: Draft "draft" Active "active" Retired "retired" Unknown "unknown" }

codings!(PublicationStatus);
fhir_dsl_runtime::search_code!(PublicationStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/quality-type>.
#[derive(Clone, Debug)]
pub enum QualityType {
    /// `indel`
    Indel,
    /// `snp`
    Snp,
    /// `unknown`
    Unknown,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { QualityType: Indel "indel" Snp "snp" Unknown "unknown" }

fhir_dsl_runtime::search_code!(QualityType);

/// The codes of <http://hl7.org/fhir/ValueSet/quantity-comparator>.
#[derive(Clone, Debug)]
pub enum QuantityComparator {
    /// `<`
    LessThan,
    /// `<=`
    LessOrEqual,
    /// `>=`
    GreaterOrEqual,
    /// `>`
    GreaterThan,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { QuantityComparator: LessThan "<" LessOrEqual "<=" GreaterOrEqual ">=" GreaterThan ">" }

fhir_dsl_runtime::search_code!(QuantityComparator);

/// The codes of <http://hl7.org/fhir/ValueSet/questionnaire-enable-operator>.
#[derive(Clone, Debug)]
pub enum QuestionnaireItemOperator {
    /// `exists`
    Exists,
    /// `=`
    Equal,
    /// `!=`
    NotEqual,
    /// `>`
    GreaterThan,
    /// `<`
    LessThan,
    /// `>=`
    GreaterOrEqual,
    /// `<=`
    LessOrEqual,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    QuestionnaireItemOperator: Exists "exists" Equal "=" NotEqual "!=" GreaterThan ">" LessThan "<" GreaterOrEqual ">="
    LessOrEqual "<="
}

fhir_dsl_runtime::search_code!(QuestionnaireItemOperator);

/// The codes of <http://hl7.org/fhir/ValueSet/item-type>.
#[derive(Clone, Debug)]
pub enum QuestionnaireItemType {
    /// `group`
    Group,
    /// `display`
    Display,
    /// `boolean`
    Boolean,
    /// `decimal`
    Decimal,
    /// `integer`
    Integer,
    /// `date`
    Date,
    /// `dateTime`
    DateTime,
    /// `time`
    Time,
    /// `string`
    String,
    /// `text`
    Text,
    /// `url`
    Url,
    /// `choice`
    Choice,
    /// `open-choice`
    OpenChoice,
    /// `attachment`
    Attachment,
    /// `reference`
    Reference,
    /// `quantity`
    Quantity,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    QuestionnaireItemType: Group "group" Display "display" Boolean "boolean" Decimal "decimal" Integer "integer"
    Date "date" DateTime "dateTime" Time "time" String "string" Text "text" Url "url" Choice "choice"
    OpenChoice "open-choice" Attachment "attachment" Reference "reference" Quantity "quantity"
}

fhir_dsl_runtime::search_code!(QuestionnaireItemType);

/// The codes of <http://hl7.org/fhir/ValueSet/questionnaire-answers-status>.
#[derive(Clone, Debug)]
pub enum QuestionnaireResponseStatus {
    /// `in-progress`
    InProgress,
    /// `completed`
    Completed,
    /// `amended`
    Amended,
    /// `entered-in-error`
    EnteredInError,
    /// `stopped`
    Stopped,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    QuestionnaireResponseStatus: InProgress "in-progress" Completed "completed" Amended "amended"
    EnteredInError "entered-in-error" Stopped "stopped"
}

fhir_dsl_runtime::search_code!(QuestionnaireResponseStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/reference-handling-policy>.
#[derive(Clone, Debug)]
pub enum ReferenceHandlingPolicy {
    /// `literal`
    Literal,
    /// `logical`
    Logical,
    /// `resolves`
    Resolves,
    /// `enforced`
    Enforced,
    /// `local`
    Local,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    ReferenceHandlingPolicy: Literal "literal" Logical "logical" Resolves "resolves" Enforced "enforced" Local "local"
}

fhir_dsl_runtime::search_code!(ReferenceHandlingPolicy);

/// The codes of <http://hl7.org/fhir/ValueSet/reference-version-rules>.
#[derive(Clone, Debug)]
pub enum ReferenceVersionRules {
    /// `either`
    Either,
    /// `independent`
    Independent,
    /// `specific`
    Specific,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { ReferenceVersionRules: Either "either" Independent "independent" Specific "specific" }

fhir_dsl_runtime::search_code!(ReferenceVersionRules);

/// The codes of <http://hl7.org/fhir/ValueSet/related-artifact-type>.
#[derive(Clone, Debug)]
pub enum RelatedArtifactType {
    /// `documentation`
    Documentation,
    /// `justification`
    Justification,
    /// `citation`
    Citation,
    /// `predecessor`
    Predecessor,
    /// `successor`
    Successor,
    /// `derived-from`
    DerivedFrom,
    /// `depends-on`
    DependsOn,
    /// `composed-of`
    ComposedOf,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    RelatedArtifactType: Documentation "documentation" Justification "justification" Citation "citation"
    Predecessor "predecessor" Successor "successor" DerivedFrom "derived-from" DependsOn "depends-on"
    ComposedOf "composed-of"
}

fhir_dsl_runtime::search_code!(RelatedArtifactType);

/// The codes of <http://hl7.org/fhir/ValueSet/remittance-outcome>.
#[derive(Clone, Debug)]
pub enum RemittanceOutcome {
    /// `queued`
    Queued,
    /// `complete`
    Complete,
    /// `error`
    Error,
    /// `partial`
    Partial,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { RemittanceOutcome: Queued "queued" Complete "complete" Error "error" Partial "partial" }

fhir_dsl_runtime::search_code!(RemittanceOutcome);

/// The codes of <http://hl7.org/fhir/ValueSet/report-relation-type>.
#[derive(Clone, Debug)]
pub enum ReportRelationshipType {
    /// `replaces`
    Replaces,
    /// `amends`
    Amends,
    /// `appends`
    Appends,
    /// `transforms`
    Transforms,
    /// `replacedWith`
    ReplacedWith,
    /// `amendedWith`
    AmendedWith,
    /// `appendedWith`
    AppendedWith,
    /// `transformedWith`
    TransformedWith,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    ReportRelationshipType: Replaces "replaces" Amends "amends" Appends "appends" Transforms "transforms"
    ReplacedWith "replacedWith" AmendedWith "amendedWith" AppendedWith "appendedWith" TransformedWith "transformedWith"
}

fhir_dsl_runtime::search_code!(ReportRelationshipType);

/// The codes of <http://hl7.org/fhir/ValueSet/repository-type>.
#[derive(Clone, Debug)]
pub enum RepositoryType {
    /// `directlink`
    Directlink,
    /// `openapi`
    Openapi,
    /// `login`
    Login,
    /// `oauth`
    Oauth,
    /// `other`
    Other,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { RepositoryType: Directlink "directlink" Openapi "openapi" Login "login" Oauth "oauth" Other "other" }

fhir_dsl_runtime::search_code!(RepositoryType);

/// The codes of <http://hl7.org/fhir/ValueSet/request-intent>.
#[derive(Clone, Debug)]
pub enum RequestIntent {
    /// `proposal`
    Proposal,
    /// `plan`
    Plan,
    /// `directive`
    Directive,
    /// `order`
    Order,
    /// `original-order`
    OriginalOrder,
    /// `reflex-order`
    ReflexOrder,
    /// `filler-order`
    FillerOrder,
    /// `instance-order`
    InstanceOrder,
    /// `option`
    Option,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    RequestIntent: Proposal "proposal" Plan "plan" Directive "directive" Order "order" OriginalOrder "original-order"
    ReflexOrder "reflex-order" FillerOrder "filler-order" InstanceOrder "instance-order" Option "option"
}

fhir_dsl_runtime::search_code!(RequestIntent);

/// The codes of <http://hl7.org/fhir/ValueSet/request-priority>.
#[derive(Clone, Debug)]
pub enum RequestPriority {
    /// `routine`
    Routine,
    /// `urgent`
    Urgent,
    /// `asap`
    Asap,
    /// `stat`
    Stat,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { RequestPriority: Routine "routine" Urgent "urgent" Asap "asap" Stat "stat" }

fhir_dsl_runtime::search_code!(RequestPriority);

/// The codes of <http://hl7.org/fhir/ValueSet/request-resource-types>.
#[derive(Clone, Debug)]
pub enum RequestResourceType {
    /// `Appointment`
    Appointment,
    /// `AppointmentResponse`
    AppointmentResponse,
    /// `CarePlan`
    CarePlan,
    /// `Claim`
    Claim,
    /// `CommunicationRequest`
    CommunicationRequest,
    /// `Contract`
    Contract,
    /// `DeviceRequest`
    DeviceRequest,
    /// `EnrollmentRequest`
    EnrollmentRequest,
    /// `ImmunizationRecommendation`
    ImmunizationRecommendation,
    /// `MedicationRequest`
    MedicationRequest,
    /// `NutritionOrder`
    NutritionOrder,
    /// `ServiceRequest`
    ServiceRequest,
    /// `SupplyRequest`
    SupplyRequest,
    /// `Task`
    Task,
    /// `VisionPrescription`
    VisionPrescription,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    RequestResourceType: Appointment "Appointment" AppointmentResponse "AppointmentResponse" CarePlan "CarePlan"
    Claim "Claim" CommunicationRequest "CommunicationRequest" Contract "Contract" DeviceRequest "DeviceRequest"
    EnrollmentRequest "EnrollmentRequest" ImmunizationRecommendation "ImmunizationRecommendation"
    MedicationRequest "MedicationRequest" NutritionOrder "NutritionOrder" ServiceRequest "ServiceRequest"
    SupplyRequest "SupplyRequest" Task "Task" VisionPrescription "VisionPrescription"
}

fhir_dsl_runtime::search_code!(RequestResourceType);

/// The codes of <http://hl7.org/fhir/ValueSet/request-status>.
#[derive(Clone, Debug)]
pub enum RequestStatus {
    /// `draft`
    Draft,
    /// `active`
    Active,
    /// `on-hold`
    OnHold,
    /// `revoked`
    Revoked,
    /// `completed`
    Completed,
    /// `entered-in-error`
    EnteredInError,
    /// `unknown`
    Unknown,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    RequestStatus: Draft "draft" Active "active" OnHold "on-hold" Revoked "revoked" Completed "completed"
    EnteredInError "entered-in-error" Unknown "unknown"
}

fhir_dsl_runtime::search_code!(RequestStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/research-element-type>.
#[derive(Clone, Debug)]
pub enum ResearchElementType {
    /// `population`
    Population,
    /// `exposure`
    Exposure,
    /// `outcome`
    Outcome,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { ResearchElementType: Population "population" Exposure "exposure" Outcome "outcome" }

fhir_dsl_runtime::search_code!(ResearchElementType);

/// The codes of <http://hl7.org/fhir/ValueSet/research-study-status>.
#[derive(Clone, Debug)]
pub enum ResearchStudyStatus {
    /// `active`
    Active,
    /// `administratively-completed`
    AdministrativelyCompleted,
    /// `approved`
    Approved,
    /// `closed-to-accrual`
    ClosedToAccrual,
    /// `closed-to-accrual-and-intervention`
    ClosedToAccrualAndIntervention,
    /// `completed`
    Completed,
    /// `disapproved`
    Disapproved,
    /// `in-review`
    InReview,
    /// `temporarily-closed-to-accrual`
    TemporarilyClosedToAccrual,
    /// `temporarily-closed-to-accrual-and-intervention`
    TemporarilyClosedToAccrualAndIntervention,
    /// `withdrawn`
    Withdrawn,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    ResearchStudyStatus: Active "active" AdministrativelyCompleted "administratively-completed" Approved "approved"
    ClosedToAccrual "closed-to-accrual" ClosedToAccrualAndIntervention "closed-to-accrual-and-intervention"
    Completed "completed" Disapproved "disapproved" InReview "in-review"
    TemporarilyClosedToAccrual "temporarily-closed-to-accrual"
    TemporarilyClosedToAccrualAndIntervention "temporarily-closed-to-accrual-and-intervention" Withdrawn "withdrawn"
}

fhir_dsl_runtime::search_code!(ResearchStudyStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/research-subject-status>.
#[derive(Clone, Debug)]
pub enum ResearchSubjectStatus {
    /// `candidate`
    Candidate,
    /// `eligible`
    Eligible,
    /// `follow-up`
    FollowUp,
    /// `ineligible`
    Ineligible,
    /// `not-registered`
    NotRegistered,
    /// `off-study`
    OffStudy,
    /// `on-study`
    OnStudy,
    /// `on-study-intervention`
    OnStudyIntervention,
    /// `on-study-observation`
    OnStudyObservation,
    /// `pending-on-study`
    PendingOnStudy,
    /// `potential-candidate`
    PotentialCandidate,
    /// `screening`
    Screening,
    /// `withdrawn`
    Withdrawn,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    ResearchSubjectStatus: Candidate "candidate" Eligible "eligible" FollowUp "follow-up" Ineligible "ineligible"
    NotRegistered "not-registered" OffStudy "off-study" OnStudy "on-study" OnStudyIntervention "on-study-intervention"
    OnStudyObservation "on-study-observation" PendingOnStudy "pending-on-study" PotentialCandidate "potential-candidate"
    Screening "screening" Withdrawn "withdrawn"
}

fhir_dsl_runtime::search_code!(ResearchSubjectStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/resource-types>.
#[derive(Clone, Debug)]
pub enum ResourceType {
    /// `Resource`
    Resource,
    /// `Binary`
    Binary,
    /// `Bundle`
    Bundle,
    /// `DomainResource`
    DomainResource,
    /// `Account`
    Account,
    /// `ActivityDefinition`
    ActivityDefinition,
    /// `AdministrableProductDefinition`
    AdministrableProductDefinition,
    /// `AdverseEvent`
    AdverseEvent,
    /// `AllergyIntolerance`
    AllergyIntolerance,
    /// `Appointment`
    Appointment,
    /// `AppointmentResponse`
    AppointmentResponse,
    /// `AuditEvent`
    AuditEvent,
    /// `Basic`
    Basic,
    /// `BiologicallyDerivedProduct`
    BiologicallyDerivedProduct,
    /// `BodyStructure`
    BodyStructure,
    /// `CapabilityStatement`
    CapabilityStatement,
    /// `CarePlan`
    CarePlan,
    /// `CareTeam`
    CareTeam,
    /// `CatalogEntry`
    CatalogEntry,
    /// `ChargeItem`
    ChargeItem,
    /// `ChargeItemDefinition`
    ChargeItemDefinition,
    /// `Citation`
    Citation,
    /// `Claim`
    Claim,
    /// `ClaimResponse`
    ClaimResponse,
    /// `ClinicalImpression`
    ClinicalImpression,
    /// `ClinicalUseDefinition`
    ClinicalUseDefinition,
    /// `CodeSystem`
    CodeSystem,
    /// `Communication`
    Communication,
    /// `CommunicationRequest`
    CommunicationRequest,
    /// `CompartmentDefinition`
    CompartmentDefinition,
    /// `Composition`
    Composition,
    /// `ConceptMap`
    ConceptMap,
    /// `Condition`
    Condition,
    /// `Consent`
    Consent,
    /// `Contract`
    Contract,
    /// `Coverage`
    Coverage,
    /// `CoverageEligibilityRequest`
    CoverageEligibilityRequest,
    /// `CoverageEligibilityResponse`
    CoverageEligibilityResponse,
    /// `DetectedIssue`
    DetectedIssue,
    /// `Device`
    Device,
    /// `DeviceDefinition`
    DeviceDefinition,
    /// `DeviceMetric`
    DeviceMetric,
    /// `DeviceRequest`
    DeviceRequest,
    /// `DeviceUseStatement`
    DeviceUseStatement,
    /// `DiagnosticReport`
    DiagnosticReport,
    /// `DocumentManifest`
    DocumentManifest,
    /// `DocumentReference`
    DocumentReference,
    /// `Encounter`
    Encounter,
    /// `Endpoint`
    Endpoint,
    /// `EnrollmentRequest`
    EnrollmentRequest,
    /// `EnrollmentResponse`
    EnrollmentResponse,
    /// `EpisodeOfCare`
    EpisodeOfCare,
    /// `EventDefinition`
    EventDefinition,
    /// `Evidence`
    Evidence,
    /// `EvidenceReport`
    EvidenceReport,
    /// `EvidenceVariable`
    EvidenceVariable,
    /// `ExampleScenario`
    ExampleScenario,
    /// `ExplanationOfBenefit`
    ExplanationOfBenefit,
    /// `FamilyMemberHistory`
    FamilyMemberHistory,
    /// `Flag`
    Flag,
    /// `Goal`
    Goal,
    /// `GraphDefinition`
    GraphDefinition,
    /// `Group`
    Group,
    /// `GuidanceResponse`
    GuidanceResponse,
    /// `HealthcareService`
    HealthcareService,
    /// `ImagingStudy`
    ImagingStudy,
    /// `Immunization`
    Immunization,
    /// `ImmunizationEvaluation`
    ImmunizationEvaluation,
    /// `ImmunizationRecommendation`
    ImmunizationRecommendation,
    /// `ImplementationGuide`
    ImplementationGuide,
    /// `Ingredient`
    Ingredient,
    /// `InsurancePlan`
    InsurancePlan,
    /// `Invoice`
    Invoice,
    /// `Library`
    Library,
    /// `Linkage`
    Linkage,
    /// `List`
    List,
    /// `Location`
    Location,
    /// `ManufacturedItemDefinition`
    ManufacturedItemDefinition,
    /// `Measure`
    Measure,
    /// `MeasureReport`
    MeasureReport,
    /// `Media`
    Media,
    /// `Medication`
    Medication,
    /// `MedicationAdministration`
    MedicationAdministration,
    /// `MedicationDispense`
    MedicationDispense,
    /// `MedicationKnowledge`
    MedicationKnowledge,
    /// `MedicationRequest`
    MedicationRequest,
    /// `MedicationStatement`
    MedicationStatement,
    /// `MedicinalProductDefinition`
    MedicinalProductDefinition,
    /// `MessageDefinition`
    MessageDefinition,
    /// `MessageHeader`
    MessageHeader,
    /// `MolecularSequence`
    MolecularSequence,
    /// `NamingSystem`
    NamingSystem,
    /// `NutritionOrder`
    NutritionOrder,
    /// `NutritionProduct`
    NutritionProduct,
    /// `Observation`
    Observation,
    /// `ObservationDefinition`
    ObservationDefinition,
    /// `OperationDefinition`
    OperationDefinition,
    /// `OperationOutcome`
    OperationOutcome,
    /// `Organization`
    Organization,
    /// `OrganizationAffiliation`
    OrganizationAffiliation,
    /// `PackagedProductDefinition`
    PackagedProductDefinition,
    /// `Patient`
    Patient,
    /// `PaymentNotice`
    PaymentNotice,
    /// `PaymentReconciliation`
    PaymentReconciliation,
    /// `Person`
    Person,
    /// `PlanDefinition`
    PlanDefinition,
    /// `Practitioner`
    Practitioner,
    /// `PractitionerRole`
    PractitionerRole,
    /// `Procedure`
    Procedure,
    /// `Provenance`
    Provenance,
    /// `Questionnaire`
    Questionnaire,
    /// `QuestionnaireResponse`
    QuestionnaireResponse,
    /// `RegulatedAuthorization`
    RegulatedAuthorization,
    /// `RelatedPerson`
    RelatedPerson,
    /// `RequestGroup`
    RequestGroup,
    /// `ResearchDefinition`
    ResearchDefinition,
    /// `ResearchElementDefinition`
    ResearchElementDefinition,
    /// `ResearchStudy`
    ResearchStudy,
    /// `ResearchSubject`
    ResearchSubject,
    /// `RiskAssessment`
    RiskAssessment,
    /// `Schedule`
    Schedule,
    /// `SearchParameter`
    SearchParameter,
    /// `ServiceRequest`
    ServiceRequest,
    /// `Slot`
    Slot,
    /// `Specimen`
    Specimen,
    /// `SpecimenDefinition`
    SpecimenDefinition,
    /// `StructureDefinition`
    StructureDefinition,
    /// `StructureMap`
    StructureMap,
    /// `Subscription`
    Subscription,
    /// `SubscriptionStatus`
    SubscriptionStatus,
    /// `SubscriptionTopic`
    SubscriptionTopic,
    /// `Substance`
    Substance,
    /// `SubstanceDefinition`
    SubstanceDefinition,
    /// `SupplyDelivery`
    SupplyDelivery,
    /// `SupplyRequest`
    SupplyRequest,
    /// `Task`
    Task,
    /// `TerminologyCapabilities`
    TerminologyCapabilities,
    /// `TestReport`
    TestReport,
    /// `TestScript`
    TestScript,
    /// `ValueSet`
    ValueSet,
    /// `VerificationResult`
    VerificationResult,
    /// `VisionPrescription`
    VisionPrescription,
    /// `Parameters`
    Parameters,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    ResourceType: Resource "Resource" Binary "Binary" Bundle "Bundle" DomainResource "DomainResource" Account "Account"
    ActivityDefinition "ActivityDefinition" AdministrableProductDefinition "AdministrableProductDefinition"
    AdverseEvent "AdverseEvent" AllergyIntolerance "AllergyIntolerance" Appointment "Appointment"
    AppointmentResponse "AppointmentResponse" AuditEvent "AuditEvent" Basic "Basic"
    BiologicallyDerivedProduct "BiologicallyDerivedProduct" BodyStructure "BodyStructure"
    CapabilityStatement "CapabilityStatement" CarePlan "CarePlan" CareTeam "CareTeam" CatalogEntry "CatalogEntry"
    ChargeItem "ChargeItem" ChargeItemDefinition "ChargeItemDefinition" Citation "Citation" Claim "Claim"
    ClaimResponse "ClaimResponse" ClinicalImpression "ClinicalImpression" ClinicalUseDefinition "ClinicalUseDefinition"
    CodeSystem "CodeSystem" Communication "Communication" CommunicationRequest "CommunicationRequest"
    CompartmentDefinition "CompartmentDefinition" Composition "Composition" ConceptMap "ConceptMap"
    Condition "Condition" Consent "Consent" Contract "Contract" Coverage "Coverage"
    CoverageEligibilityRequest "CoverageEligibilityRequest" CoverageEligibilityResponse "CoverageEligibilityResponse"
    DetectedIssue "DetectedIssue" Device "Device" DeviceDefinition "DeviceDefinition" DeviceMetric "DeviceMetric"
    DeviceRequest "DeviceRequest" DeviceUseStatement "DeviceUseStatement" DiagnosticReport "DiagnosticReport"
    DocumentManifest "DocumentManifest" DocumentReference "DocumentReference" Encounter "Encounter" Endpoint "Endpoint"
    EnrollmentRequest "EnrollmentRequest" EnrollmentResponse "EnrollmentResponse" EpisodeOfCare "EpisodeOfCare"
    EventDefinition "EventDefinition" Evidence "Evidence" EvidenceReport "EvidenceReport"
    EvidenceVariable "EvidenceVariable" ExampleScenario "ExampleScenario" ExplanationOfBenefit "ExplanationOfBenefit"
    FamilyMemberHistory "FamilyMemberHistory" Flag "Flag" Goal "Goal" GraphDefinition "GraphDefinition" Group "Group"
    GuidanceResponse "GuidanceResponse" HealthcareService "HealthcareService" ImagingStudy "ImagingStudy"
    Immunization "Immunization" ImmunizationEvaluation "ImmunizationEvaluation"
    ImmunizationRecommendation "ImmunizationRecommendation" ImplementationGuide "ImplementationGuide"
    Ingredient "Ingredient" InsurancePlan "InsurancePlan" Invoice "Invoice" Library "Library" Linkage "Linkage"
    List "List" Location "Location" ManufacturedItemDefinition "ManufacturedItemDefinition" Measure "Measure"
    MeasureReport "MeasureReport" Media "Media" Medication "Medication"
    MedicationAdministration "MedicationAdministration" MedicationDispense "MedicationDispense"
    MedicationKnowledge "MedicationKnowledge" MedicationRequest "MedicationRequest"
    MedicationStatement "MedicationStatement" MedicinalProductDefinition "MedicinalProductDefinition"
    MessageDefinition "MessageDefinition" MessageHeader "MessageHeader" MolecularSequence "MolecularSequence"
    NamingSystem "NamingSystem" NutritionOrder "NutritionOrder" NutritionProduct "NutritionProduct"
    Observation "Observation" ObservationDefinition "ObservationDefinition" OperationDefinition "OperationDefinition"
    OperationOutcome "OperationOutcome" Organization "Organization" OrganizationAffiliation "OrganizationAffiliation"
    PackagedProductDefinition "PackagedProductDefinition" Patient "Patient" PaymentNotice "PaymentNotice"
    PaymentReconciliation "PaymentReconciliation" Person "Person" PlanDefinition "PlanDefinition"
    Practitioner "Practitioner" PractitionerRole "PractitionerRole" Procedure "Procedure" Provenance "Provenance"
    Questionnaire "Questionnaire" QuestionnaireResponse "QuestionnaireResponse"
    RegulatedAuthorization "RegulatedAuthorization" RelatedPerson "RelatedPerson" RequestGroup "RequestGroup"
    ResearchDefinition "ResearchDefinition" ResearchElementDefinition "ResearchElementDefinition"
    ResearchStudy "ResearchStudy" ResearchSubject "ResearchSubject" RiskAssessment "RiskAssessment" Schedule "Schedule"
    SearchParameter "SearchParameter" ServiceRequest "ServiceRequest" Slot "Slot" Specimen "Specimen"
    SpecimenDefinition "SpecimenDefinition" StructureDefinition "StructureDefinition" StructureMap "StructureMap"
    Subscription "Subscription" SubscriptionStatus "SubscriptionStatus" SubscriptionTopic "SubscriptionTopic"
    Substance "Substance" SubstanceDefinition "SubstanceDefinition" SupplyDelivery "SupplyDelivery"
    SupplyRequest "SupplyRequest" Task "Task" TerminologyCapabilities "TerminologyCapabilities" TestReport "TestReport"
    TestScript "TestScript" ValueSet "ValueSet" VerificationResult "VerificationResult"
    VisionPrescription "VisionPrescription" Parameters "Parameters"
}

fhir_dsl_runtime::search_code!(ResourceType);

/// The codes of <http://hl7.org/fhir/ValueSet/versioning-policy>.
#[derive(Clone, Debug)]
pub enum ResourceVersionPolicy {
    /// `no-version`
    NoVersion,
    /// `versioned`
    Versioned,
    /// `versioned-update`
    VersionedUpdate,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { ResourceVersionPolicy: NoVersion "no-version" Versioned "versioned" VersionedUpdate "versioned-update" }

fhir_dsl_runtime::search_code!(ResourceVersionPolicy);

/// The codes of <http://hl7.org/fhir/ValueSet/response-code>.
#[derive(Clone, Debug)]
pub enum ResponseType {
    /// `ok`
    Ok,
    /// `transient-error`
    TransientError,
    /// `fatal-error`
    FatalError,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { ResponseType: Ok "ok" TransientError "transient-error" FatalError "fatal-error" }

fhir_dsl_runtime::search_code!(ResponseType);

/// The codes of <http://hl7.org/fhir/ValueSet/restful-capability-mode>.
#[derive(Clone, Debug)]
pub enum RestfulCapabilityMode {
    /// `client`
    Client,
    /// `server`
    Server,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { RestfulCapabilityMode: Client "client" Server "server" }

fhir_dsl_runtime::search_code!(RestfulCapabilityMode);

/// The codes of <http://hl7.org/fhir/ValueSet/spdx-license>.
#[derive(Clone, Debug)]
pub enum SPDXLicense {
    /// `not-open-source`
    NotOpenSource,
    /// `0BSD`
    V0bsd,
    /// `AAL`
    Aal,
    /// `Abstyles`
    Abstyles,
    /// `Adobe-2006`
    Adobe2006,
    /// `Adobe-Glyph`
    AdobeGlyph,
    /// `ADSL`
    Adsl,
    /// `AFL-1.1`
    Afl1_1,
    /// `AFL-1.2`
    Afl1_2,
    /// `AFL-2.0`
    Afl2_0,
    /// `AFL-2.1`
    Afl2_1,
    /// `AFL-3.0`
    Afl3_0,
    /// `Afmparse`
    Afmparse,
    /// `AGPL-1.0-only`
    Agpl1_0Only,
    /// `AGPL-1.0-or-later`
    Agpl1_0OrLater,
    /// `AGPL-3.0-only`
    Agpl3_0Only,
    /// `AGPL-3.0-or-later`
    Agpl3_0OrLater,
    /// `Aladdin`
    Aladdin,
    /// `AMDPLPA`
    Amdplpa,
    /// `AML`
    Aml,
    /// `AMPAS`
    Ampas,
    /// `ANTLR-PD`
    AntlrPd,
    /// `Apache-1.0`
    Apache1_0,
    /// `Apache-1.1`
    Apache1_1,
    /// `Apache-2.0`
    Apache2_0,
    /// `APAFML`
    Apafml,
    /// `APL-1.0`
    Apl1_0,
    /// `APSL-1.0`
    Apsl1_0,
    /// `APSL-1.1`
    Apsl1_1,
    /// `APSL-1.2`
    Apsl1_2,
    /// `APSL-2.0`
    Apsl2_0,
    /// `Artistic-1.0-cl8`
    Artistic1_0Cl8,
    /// `Artistic-1.0-Perl`
    Artistic1_0Perl,
    /// `Artistic-1.0`
    Artistic1_0,
    /// `Artistic-2.0`
    Artistic2_0,
    /// `Bahyph`
    Bahyph,
    /// `Barr`
    Barr,
    /// `Beerware`
    Beerware,
    /// `BitTorrent-1.0`
    BitTorrent1_0,
    /// `BitTorrent-1.1`
    BitTorrent1_1,
    /// `Borceux`
    Borceux,
    /// `BSD-1-Clause`
    Bsd1Clause,
    /// `BSD-2-Clause-FreeBSD`
    Bsd2ClauseFreeBSD,
    /// `BSD-2-Clause-NetBSD`
    Bsd2ClauseNetBSD,
    /// `BSD-2-Clause-Patent`
    Bsd2ClausePatent,
    /// `BSD-2-Clause`
    Bsd2Clause,
    /// `BSD-3-Clause-Attribution`
    Bsd3ClauseAttribution,
    /// `BSD-3-Clause-Clear`
    Bsd3ClauseClear,
    /// `BSD-3-Clause-LBNL`
    Bsd3ClauseLbnl,
    /// `BSD-3-Clause-No-Nuclear-License-2014`
    Bsd3ClauseNoNuclearLicense2014,
    /// `BSD-3-Clause-No-Nuclear-License`
    Bsd3ClauseNoNuclearLicense,
    /// `BSD-3-Clause-No-Nuclear-Warranty`
    Bsd3ClauseNoNuclearWarranty,
    /// `BSD-3-Clause`
    Bsd3Clause,
    /// `BSD-4-Clause-UC`
    Bsd4ClauseUc,
    /// `BSD-4-Clause`
    Bsd4Clause,
    /// `BSD-Protection`
    BsdProtection,
    /// `BSD-Source-Code`
    BsdSourceCode,
    /// `BSL-1.0`
    Bsl1_0,
    /// `bzip2-1.0.5`
    Bzip2_1_0_5,
    /// `bzip2-1.0.6`
    Bzip2_1_0_6,
    /// `Caldera`
    Caldera,
    /// `CATOSL-1.1`
    Catosl1_1,
    /// `CC-BY-1.0`
    CcBy1_0,
    /// `CC-BY-2.0`
    CcBy2_0,
    /// `CC-BY-2.5`
    CcBy2_5,
    /// `CC-BY-3.0`
    CcBy3_0,
    /// `CC-BY-4.0`
    CcBy4_0,
    /// `CC-BY-NC-1.0`
    CcByNc1_0,
    /// `CC-BY-NC-2.0`
    CcByNc2_0,
    /// `CC-BY-NC-2.5`
    CcByNc2_5,
    /// `CC-BY-NC-3.0`
    CcByNc3_0,
    /// `CC-BY-NC-4.0`
    CcByNc4_0,
    /// `CC-BY-NC-ND-1.0`
    CcByNcNd1_0,
    /// `CC-BY-NC-ND-2.0`
    CcByNcNd2_0,
    /// `CC-BY-NC-ND-2.5`
    CcByNcNd2_5,
    /// `CC-BY-NC-ND-3.0`
    CcByNcNd3_0,
    /// `CC-BY-NC-ND-4.0`
    CcByNcNd4_0,
    /// `CC-BY-NC-SA-1.0`
    CcByNcSa1_0,
    /// `CC-BY-NC-SA-2.0`
    CcByNcSa2_0,
    /// `CC-BY-NC-SA-2.5`
    CcByNcSa2_5,
    /// `CC-BY-NC-SA-3.0`
    CcByNcSa3_0,
    /// `CC-BY-NC-SA-4.0`
    CcByNcSa4_0,
    /// `CC-BY-ND-1.0`
    CcByNd1_0,
    /// `CC-BY-ND-2.0`
    CcByNd2_0,
    /// `CC-BY-ND-2.5`
    CcByNd2_5,
    /// `CC-BY-ND-3.0`
    CcByNd3_0,
    /// `CC-BY-ND-4.0`
    CcByNd4_0,
    /// `CC-BY-SA-1.0`
    CcBySa1_0,
    /// `CC-BY-SA-2.0`
    CcBySa2_0,
    /// `CC-BY-SA-2.5`
    CcBySa2_5,
    /// `CC-BY-SA-3.0`
    CcBySa3_0,
    /// `CC-BY-SA-4.0`
    CcBySa4_0,
    /// `CC0-1.0`
    Cc0_1_0,
    /// `CDDL-1.0`
    Cddl1_0,
    /// `CDDL-1.1`
    Cddl1_1,
    /// `CDLA-Permissive-1.0`
    CdlaPermissive1_0,
    /// `CDLA-Sharing-1.0`
    CdlaSharing1_0,
    /// `CECILL-1.0`
    Cecill1_0,
    /// `CECILL-1.1`
    Cecill1_1,
    /// `CECILL-2.0`
    Cecill2_0,
    /// `CECILL-2.1`
    Cecill2_1,
    /// `CECILL-B`
    CecillB,
    /// `CECILL-C`
    CecillC,
    /// `ClArtistic`
    ClArtistic,
    /// `CNRI-Jython`
    CnriJython,
    /// `CNRI-Python-GPL-Compatible`
    CnriPythonGplCompatible,
    /// `CNRI-Python`
    CnriPython,
    /// `Condor-1.1`
    Condor1_1,
    /// `CPAL-1.0`
    Cpal1_0,
    /// `CPL-1.0`
    Cpl1_0,
    /// `CPOL-1.02`
    Cpol1_02,
    /// `Crossword`
    Crossword,
    /// `CrystalStacker`
    CrystalStacker,
    /// `CUA-OPL-1.0`
    CuaOpl1_0,
    /// `Cube`
    Cube,
    /// `curl`
    Curl,
    /// `D-FSL-1.0`
    DFsl1_0,
    /// `diffmark`
    Diffmark,
    /// `DOC`
    Doc,
    /// `Dotseqn`
    Dotseqn,
    /// `DSDP`
    Dsdp,
    /// `dvipdfm`
    Dvipdfm,
    /// `ECL-1.0`
    Ecl1_0,
    /// `ECL-2.0`
    Ecl2_0,
    /// `EFL-1.0`
    Efl1_0,
    /// `EFL-2.0`
    Efl2_0,
    /// `eGenix`
    EGenix,
    /// `Entessa`
    Entessa,
    /// `EPL-1.0`
    Epl1_0,
    /// `EPL-2.0`
    Epl2_0,
    /// `ErlPL-1.1`
    ErlPL1_1,
    /// `EUDatagrid`
    EUDatagrid,
    /// `EUPL-1.0`
    Eupl1_0,
    /// `EUPL-1.1`
    Eupl1_1,
    /// `EUPL-1.2`
    Eupl1_2,
    /// `Eurosym`
    Eurosym,
    /// `Fair`
    Fair,
    /// `Frameworx-1.0`
    Frameworx1_0,
    /// `FreeImage`
    FreeImage,
    /// `FSFAP`
    Fsfap,
    /// `FSFUL`
    Fsful,
    /// `FSFULLR`
    Fsfullr,
    /// `FTL`
    Ftl,
    /// `GFDL-1.1-only`
    Gfdl1_1Only,
    /// `GFDL-1.1-or-later`
    Gfdl1_1OrLater,
    /// `GFDL-1.2-only`
    Gfdl1_2Only,
    /// `GFDL-1.2-or-later`
    Gfdl1_2OrLater,
    /// `GFDL-1.3-only`
    Gfdl1_3Only,
    /// `GFDL-1.3-or-later`
    Gfdl1_3OrLater,
    /// `Giftware`
    Giftware,
    /// `GL2PS`
    Gl2ps,
    /// `Glide`
    Glide,
    /// `Glulxe`
    Glulxe,
    /// `gnuplot`
    Gnuplot,
    /// `GPL-1.0-only`
    Gpl1_0Only,
    /// `GPL-1.0-or-later`
    Gpl1_0OrLater,
    /// `GPL-2.0-only`
    Gpl2_0Only,
    /// `GPL-2.0-or-later`
    Gpl2_0OrLater,
    /// `GPL-3.0-only`
    Gpl3_0Only,
    /// `GPL-3.0-or-later`
    Gpl3_0OrLater,
    /// `gSOAP-1.3b`
    GSOAP1_3b,
    /// `HaskellReport`
    HaskellReport,
    /// `HPND`
    Hpnd,
    /// `IBM-pibs`
    IbmPibs,
    /// `ICU`
    Icu,
    /// `IJG`
    Ijg,
    /// `ImageMagick`
    ImageMagick,
    /// `iMatix`
    IMatix,
    /// `Imlib2`
    Imlib2,
    /// `Info-ZIP`
    InfoZip,
    /// `Intel-ACPI`
    IntelAcpi,
    /// `Intel`
    Intel,
    /// `Interbase-1.0`
    Interbase1_0,
    /// `IPA`
    Ipa,
    /// `IPL-1.0`
    Ipl1_0,
    /// `ISC`
    Isc,
    /// `JasPer-2.0`
    JasPer2_0,
    /// `JSON`
    Json,
    /// `LAL-1.2`
    Lal1_2,
    /// `LAL-1.3`
    Lal1_3,
    /// `Latex2e`
    Latex2e,
    /// `Leptonica`
    Leptonica,
    /// `LGPL-2.0-only`
    Lgpl2_0Only,
    /// `LGPL-2.0-or-later`
    Lgpl2_0OrLater,
    /// `LGPL-2.1-only`
    Lgpl2_1Only,
    /// `LGPL-2.1-or-later`
    Lgpl2_1OrLater,
    /// `LGPL-3.0-only`
    Lgpl3_0Only,
    /// `LGPL-3.0-or-later`
    Lgpl3_0OrLater,
    /// `LGPLLR`
    Lgpllr,
    /// `Libpng`
    Libpng,
    /// `libtiff`
    Libtiff,
    /// `LiLiQ-P-1.1`
    LiLiQP1_1,
    /// `LiLiQ-R-1.1`
    LiLiQR1_1,
    /// `LiLiQ-Rplus-1.1`
    LiLiQRplus1_1,
    /// `Linux-OpenIB`
    LinuxOpenIB,
    /// `LPL-1.0`
    Lpl1_0,
    /// `LPL-1.02`
    Lpl1_02,
    /// `LPPL-1.0`
    Lppl1_0,
    /// `LPPL-1.1`
    Lppl1_1,
    /// `LPPL-1.2`
    Lppl1_2,
    /// `LPPL-1.3a`
    Lppl1_3a,
    /// `LPPL-1.3c`
    Lppl1_3c,
    /// `MakeIndex`
    MakeIndex,
    /// `MirOS`
    MirOS,
    /// `MIT-0`
    Mit0,
    /// `MIT-advertising`
    MitAdvertising,
    /// `MIT-CMU`
    MitCmu,
    /// `MIT-enna`
    MitEnna,
    /// `MIT-feh`
    MitFeh,
    /// `MIT`
    Mit,
    /// `MITNFA`
    Mitnfa,
    /// `Motosoto`
    Motosoto,
    /// `mpich2`
    Mpich2,
    /// `MPL-1.0`
    Mpl1_0,
    /// `MPL-1.1`
    Mpl1_1,
    /// `MPL-2.0-no-copyleft-exception`
    Mpl2_0NoCopyleftException,
    /// `MPL-2.0`
    Mpl2_0,
    /// `MS-PL`
    MsPl,
    /// `MS-RL`
    MsRl,
    /// `MTLL`
    Mtll,
    /// `Multics`
    Multics,
    /// `Mup`
    Mup,
    /// `NASA-1.3`
    Nasa1_3,
    /// `Naumen`
    Naumen,
    /// `NBPL-1.0`
    Nbpl1_0,
    /// `NCSA`
    Ncsa,
    /// `Net-SNMP`
    NetSnmp,
    /// `NetCDF`
    NetCDF,
    /// `Newsletr`
    Newsletr,
    /// `NGPL`
    Ngpl,
    /// `NLOD-1.0`
    Nlod1_0,
    /// `NLPL`
    Nlpl,
    /// `Nokia`
    Nokia,
    /// `NOSL`
    Nosl,
    /// `Noweb`
    Noweb,
    /// `NPL-1.0`
    Npl1_0,
    /// `NPL-1.1`
    Npl1_1,
    /// `NPOSL-3.0`
    Nposl3_0,
    /// `NRL`
    Nrl,
    /// `NTP`
    Ntp,
    /// `OCCT-PL`
    OcctPl,
    /// `OCLC-2.0`
    Oclc2_0,
    /// `ODbL-1.0`
    ODbL1_0,
    /// `OFL-1.0`
    Ofl1_0,
    /// `OFL-1.1`
    Ofl1_1,
    /// `OGTSL`
    Ogtsl,
    /// `OLDAP-1.1`
    Oldap1_1,
    /// `OLDAP-1.2`
    Oldap1_2,
    /// `OLDAP-1.3`
    Oldap1_3,
    /// `OLDAP-1.4`
    Oldap1_4,
    /// `OLDAP-2.0.1`
    Oldap2_0_1,
    /// `OLDAP-2.0`
    Oldap2_0,
    /// `OLDAP-2.1`
    Oldap2_1,
    /// `OLDAP-2.2.1`
    Oldap2_2_1,
    /// `OLDAP-2.2.2`
    Oldap2_2_2,
    /// `OLDAP-2.2`
    Oldap2_2,
    /// `OLDAP-2.3`
    Oldap2_3,
    /// `OLDAP-2.4`
    Oldap2_4,
    /// `OLDAP-2.5`
    Oldap2_5,
    /// `OLDAP-2.6`
    Oldap2_6,
    /// `OLDAP-2.7`
    Oldap2_7,
    /// `OLDAP-2.8`
    Oldap2_8,
    /// `OML`
    Oml,
    /// `OpenSSL`
    OpenSSL,
    /// `OPL-1.0`
    Opl1_0,
    /// `OSET-PL-2.1`
    OsetPl2_1,
    /// `OSL-1.0`
    Osl1_0,
    /// `OSL-1.1`
    Osl1_1,
    /// `OSL-2.0`
    Osl2_0,
    /// `OSL-2.1`
    Osl2_1,
    /// `OSL-3.0`
    Osl3_0,
    /// `PDDL-1.0`
    Pddl1_0,
    /// `PHP-3.0`
    Php3_0,
    /// `PHP-3.01`
    Php3_01,
    /// `Plexus`
    Plexus,
    /// `PostgreSQL`
    PostgreSQL,
    /// `psfrag`
    Psfrag,
    /// `psutils`
    Psutils,
    /// `Python-2.0`
    Python2_0,
    /// `Qhull`
    Qhull,
    /// `QPL-1.0`
    Qpl1_0,
    /// `Rdisc`
    Rdisc,
    /// `RHeCos-1.1`
    RHeCos1_1,
    /// `RPL-1.1`
    Rpl1_1,
    /// `RPL-1.5`
    Rpl1_5,
    /// `RPSL-1.0`
    Rpsl1_0,
    /// `RSA-MD`
    RsaMd,
    /// `RSCPL`
    Rscpl,
    /// `Ruby`
    Ruby,
    /// `SAX-PD`
    SaxPd,
    /// `Saxpath`
    Saxpath,
    /// `SCEA`
    Scea,
    /// `Sendmail`
    Sendmail,
    /// `SGI-B-1.0`
    SgiB1_0,
    /// `SGI-B-1.1`
    SgiB1_1,
    /// `SGI-B-2.0`
    SgiB2_0,
    /// `SimPL-2.0`
    SimPL2_0,
    /// `SISSL-1.2`
    Sissl1_2,
    /// `SISSL`
    Sissl,
    /// `Sleepycat`
    Sleepycat,
    /// `SMLNJ`
    Smlnj,
    /// `SMPPL`
    Smppl,
    /// `SNIA`
    Snia,
    /// `Spencer-86`
    Spencer86,
    /// `Spencer-94`
    Spencer94,
    /// `Spencer-99`
    Spencer99,
    /// `SPL-1.0`
    Spl1_0,
    /// `SugarCRM-1.1.3`
    SugarCRM1_1_3,
    /// `SWL`
    Swl,
    /// `TCL`
    Tcl,
    /// `TCP-wrappers`
    TcpWrappers,
    /// `TMate`
    TMate,
    /// `TORQUE-1.1`
    Torque1_1,
    /// `TOSL`
    Tosl,
    /// `Unicode-DFS-2015`
    UnicodeDfs2015,
    /// `Unicode-DFS-2016`
    UnicodeDfs2016,
    /// `Unicode-TOU`
    UnicodeTou,
    /// `Unlicense`
    Unlicense,
    /// `UPL-1.0`
    Upl1_0,
    /// `Vim`
    Vim,
    /// `VOSTROM`
    Vostrom,
    /// `VSL-1.0`
    Vsl1_0,
    /// `W3C-19980720`
    W3c19980720,
    /// `W3C-20150513`
    W3c20150513,
    /// `W3C`
    W3c,
    /// `Watcom-1.0`
    Watcom1_0,
    /// `Wsuipa`
    Wsuipa,
    /// `WTFPL`
    Wtfpl,
    /// `X11`
    X11,
    /// `Xerox`
    Xerox,
    /// `XFree86-1.1`
    XFree86_1_1,
    /// `xinetd`
    Xinetd,
    /// `Xnet`
    Xnet,
    /// `xpp`
    Xpp,
    /// `XSkat`
    XSkat,
    /// `YPL-1.0`
    Ypl1_0,
    /// `YPL-1.1`
    Ypl1_1,
    /// `Zed`
    Zed,
    /// `Zend-2.0`
    Zend2_0,
    /// `Zimbra-1.3`
    Zimbra1_3,
    /// `Zimbra-1.4`
    Zimbra1_4,
    /// `zlib-acknowledgement`
    ZlibAcknowledgement,
    /// `Zlib`
    Zlib,
    /// `ZPL-1.1`
    Zpl1_1,
    /// `ZPL-2.0`
    Zpl2_0,
    /// `ZPL-2.1`
    Zpl2_1,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    SPDXLicense: NotOpenSource "not-open-source" V0bsd "0BSD" Aal "AAL" Abstyles "Abstyles" Adobe2006 "Adobe-2006"
    AdobeGlyph "Adobe-Glyph" Adsl "ADSL" Afl1_1 "AFL-1.1" Afl1_2 "AFL-1.2" Afl2_0 "AFL-2.0" Afl2_1 "AFL-2.1"
    Afl3_0 "AFL-3.0" Afmparse "Afmparse" Agpl1_0Only "AGPL-1.0-only" Agpl1_0OrLater "AGPL-1.0-or-later"
    Agpl3_0Only "AGPL-3.0-only" Agpl3_0OrLater "AGPL-3.0-or-later" Aladdin "Aladdin" Amdplpa "AMDPLPA" Aml "AML"
    Ampas "AMPAS" AntlrPd "ANTLR-PD" Apache1_0 "Apache-1.0" Apache1_1 "Apache-1.1" Apache2_0 "Apache-2.0"
    Apafml "APAFML" Apl1_0 "APL-1.0" Apsl1_0 "APSL-1.0" Apsl1_1 "APSL-1.1" Apsl1_2 "APSL-1.2" Apsl2_0 "APSL-2.0"
    Artistic1_0Cl8 "Artistic-1.0-cl8" Artistic1_0Perl "Artistic-1.0-Perl" Artistic1_0 "Artistic-1.0"
    Artistic2_0 "Artistic-2.0" Bahyph "Bahyph" Barr "Barr" Beerware "Beerware" BitTorrent1_0 "BitTorrent-1.0"
    BitTorrent1_1 "BitTorrent-1.1" Borceux "Borceux" Bsd1Clause "BSD-1-Clause" Bsd2ClauseFreeBSD "BSD-2-Clause-FreeBSD"
    Bsd2ClauseNetBSD "BSD-2-Clause-NetBSD" Bsd2ClausePatent "BSD-2-Clause-Patent" Bsd2Clause "BSD-2-Clause"
    Bsd3ClauseAttribution "BSD-3-Clause-Attribution" Bsd3ClauseClear "BSD-3-Clause-Clear"
    Bsd3ClauseLbnl "BSD-3-Clause-LBNL" Bsd3ClauseNoNuclearLicense2014 "BSD-3-Clause-No-Nuclear-License-2014"
    Bsd3ClauseNoNuclearLicense "BSD-3-Clause-No-Nuclear-License"
    Bsd3ClauseNoNuclearWarranty "BSD-3-Clause-No-Nuclear-Warranty" Bsd3Clause "BSD-3-Clause"
    Bsd4ClauseUc "BSD-4-Clause-UC" Bsd4Clause "BSD-4-Clause" BsdProtection "BSD-Protection"
    BsdSourceCode "BSD-Source-Code" Bsl1_0 "BSL-1.0" Bzip2_1_0_5 "bzip2-1.0.5" Bzip2_1_0_6 "bzip2-1.0.6"
    Caldera "Caldera" Catosl1_1 "CATOSL-1.1" CcBy1_0 "CC-BY-1.0" CcBy2_0 "CC-BY-2.0" CcBy2_5 "CC-BY-2.5"
    CcBy3_0 "CC-BY-3.0" CcBy4_0 "CC-BY-4.0" CcByNc1_0 "CC-BY-NC-1.0" CcByNc2_0 "CC-BY-NC-2.0" CcByNc2_5 "CC-BY-NC-2.5"
    CcByNc3_0 "CC-BY-NC-3.0" CcByNc4_0 "CC-BY-NC-4.0" CcByNcNd1_0 "CC-BY-NC-ND-1.0" CcByNcNd2_0 "CC-BY-NC-ND-2.0"
    CcByNcNd2_5 "CC-BY-NC-ND-2.5" CcByNcNd3_0 "CC-BY-NC-ND-3.0" CcByNcNd4_0 "CC-BY-NC-ND-4.0"
    CcByNcSa1_0 "CC-BY-NC-SA-1.0" CcByNcSa2_0 "CC-BY-NC-SA-2.0" CcByNcSa2_5 "CC-BY-NC-SA-2.5"
    CcByNcSa3_0 "CC-BY-NC-SA-3.0" CcByNcSa4_0 "CC-BY-NC-SA-4.0" CcByNd1_0 "CC-BY-ND-1.0" CcByNd2_0 "CC-BY-ND-2.0"
    CcByNd2_5 "CC-BY-ND-2.5" CcByNd3_0 "CC-BY-ND-3.0" CcByNd4_0 "CC-BY-ND-4.0" CcBySa1_0 "CC-BY-SA-1.0"
    CcBySa2_0 "CC-BY-SA-2.0" CcBySa2_5 "CC-BY-SA-2.5" CcBySa3_0 "CC-BY-SA-3.0" CcBySa4_0 "CC-BY-SA-4.0"
    Cc0_1_0 "CC0-1.0" Cddl1_0 "CDDL-1.0" Cddl1_1 "CDDL-1.1" CdlaPermissive1_0 "CDLA-Permissive-1.0"
    CdlaSharing1_0 "CDLA-Sharing-1.0" Cecill1_0 "CECILL-1.0" Cecill1_1 "CECILL-1.1" Cecill2_0 "CECILL-2.0"
    Cecill2_1 "CECILL-2.1" CecillB "CECILL-B" CecillC "CECILL-C" ClArtistic "ClArtistic" CnriJython "CNRI-Jython"
    CnriPythonGplCompatible "CNRI-Python-GPL-Compatible" CnriPython "CNRI-Python" Condor1_1 "Condor-1.1"
    Cpal1_0 "CPAL-1.0" Cpl1_0 "CPL-1.0" Cpol1_02 "CPOL-1.02" Crossword "Crossword" CrystalStacker "CrystalStacker"
    CuaOpl1_0 "CUA-OPL-1.0" Cube "Cube" Curl "curl" DFsl1_0 "D-FSL-1.0" Diffmark "diffmark" Doc "DOC" Dotseqn "Dotseqn"
    Dsdp "DSDP" Dvipdfm "dvipdfm" Ecl1_0 "ECL-1.0" Ecl2_0 "ECL-2.0" Efl1_0 "EFL-1.0" Efl2_0 "EFL-2.0" EGenix "eGenix"
    Entessa "Entessa" Epl1_0 "EPL-1.0" Epl2_0 "EPL-2.0" ErlPL1_1 "ErlPL-1.1" EUDatagrid "EUDatagrid" Eupl1_0 "EUPL-1.0"
    Eupl1_1 "EUPL-1.1" Eupl1_2 "EUPL-1.2" Eurosym "Eurosym" Fair "Fair" Frameworx1_0 "Frameworx-1.0"
    FreeImage "FreeImage" Fsfap "FSFAP" Fsful "FSFUL" Fsfullr "FSFULLR" Ftl "FTL" Gfdl1_1Only "GFDL-1.1-only"
    Gfdl1_1OrLater "GFDL-1.1-or-later" Gfdl1_2Only "GFDL-1.2-only" Gfdl1_2OrLater "GFDL-1.2-or-later"
    Gfdl1_3Only "GFDL-1.3-only" Gfdl1_3OrLater "GFDL-1.3-or-later" Giftware "Giftware" Gl2ps "GL2PS" Glide "Glide"
    Glulxe "Glulxe" Gnuplot "gnuplot" Gpl1_0Only "GPL-1.0-only" Gpl1_0OrLater "GPL-1.0-or-later"
    Gpl2_0Only "GPL-2.0-only" Gpl2_0OrLater "GPL-2.0-or-later" Gpl3_0Only "GPL-3.0-only"
    Gpl3_0OrLater "GPL-3.0-or-later" GSOAP1_3b "gSOAP-1.3b" HaskellReport "HaskellReport" Hpnd "HPND" IbmPibs "IBM-pibs"
    Icu "ICU" Ijg "IJG" ImageMagick "ImageMagick" IMatix "iMatix" Imlib2 "Imlib2" InfoZip "Info-ZIP"
    IntelAcpi "Intel-ACPI" Intel "Intel" Interbase1_0 "Interbase-1.0" Ipa "IPA" Ipl1_0 "IPL-1.0" Isc "ISC"
    JasPer2_0 "JasPer-2.0" Json "JSON" Lal1_2 "LAL-1.2" Lal1_3 "LAL-1.3" Latex2e "Latex2e" Leptonica "Leptonica"
    Lgpl2_0Only "LGPL-2.0-only" Lgpl2_0OrLater "LGPL-2.0-or-later" Lgpl2_1Only "LGPL-2.1-only"
    Lgpl2_1OrLater "LGPL-2.1-or-later" Lgpl3_0Only "LGPL-3.0-only" Lgpl3_0OrLater "LGPL-3.0-or-later" Lgpllr "LGPLLR"
    Libpng "Libpng" Libtiff "libtiff" LiLiQP1_1 "LiLiQ-P-1.1" LiLiQR1_1 "LiLiQ-R-1.1" LiLiQRplus1_1 "LiLiQ-Rplus-1.1"
    LinuxOpenIB "Linux-OpenIB" Lpl1_0 "LPL-1.0" Lpl1_02 "LPL-1.02" Lppl1_0 "LPPL-1.0" Lppl1_1 "LPPL-1.1"
    Lppl1_2 "LPPL-1.2" Lppl1_3a "LPPL-1.3a" Lppl1_3c "LPPL-1.3c" MakeIndex "MakeIndex" MirOS "MirOS" Mit0 "MIT-0"
    MitAdvertising "MIT-advertising" MitCmu "MIT-CMU" MitEnna "MIT-enna" MitFeh "MIT-feh" Mit "MIT" Mitnfa "MITNFA"
    Motosoto "Motosoto" Mpich2 "mpich2" Mpl1_0 "MPL-1.0" Mpl1_1 "MPL-1.1"
    Mpl2_0NoCopyleftException "MPL-2.0-no-copyleft-exception" Mpl2_0 "MPL-2.0" MsPl "MS-PL" MsRl "MS-RL" Mtll "MTLL"
    Multics "Multics" Mup "Mup" Nasa1_3 "NASA-1.3" Naumen "Naumen" Nbpl1_0 "NBPL-1.0" Ncsa "NCSA" NetSnmp "Net-SNMP"
    NetCDF "NetCDF" Newsletr "Newsletr" Ngpl "NGPL" Nlod1_0 "NLOD-1.0" Nlpl "NLPL" Nokia "Nokia" Nosl "NOSL"
    Noweb "Noweb" Npl1_0 "NPL-1.0" Npl1_1 "NPL-1.1" Nposl3_0 "NPOSL-3.0" Nrl "NRL" Ntp "NTP" OcctPl "OCCT-PL"
    Oclc2_0 "OCLC-2.0" ODbL1_0 "ODbL-1.0" Ofl1_0 "OFL-1.0" Ofl1_1 "OFL-1.1" Ogtsl "OGTSL" Oldap1_1 "OLDAP-1.1"
    Oldap1_2 "OLDAP-1.2" Oldap1_3 "OLDAP-1.3" Oldap1_4 "OLDAP-1.4" Oldap2_0_1 "OLDAP-2.0.1" Oldap2_0 "OLDAP-2.0"
    Oldap2_1 "OLDAP-2.1" Oldap2_2_1 "OLDAP-2.2.1" Oldap2_2_2 "OLDAP-2.2.2" Oldap2_2 "OLDAP-2.2" Oldap2_3 "OLDAP-2.3"
    Oldap2_4 "OLDAP-2.4" Oldap2_5 "OLDAP-2.5" Oldap2_6 "OLDAP-2.6" Oldap2_7 "OLDAP-2.7" Oldap2_8 "OLDAP-2.8" Oml "OML"
    OpenSSL "OpenSSL" Opl1_0 "OPL-1.0" OsetPl2_1 "OSET-PL-2.1" Osl1_0 "OSL-1.0" Osl1_1 "OSL-1.1" Osl2_0 "OSL-2.0"
    Osl2_1 "OSL-2.1" Osl3_0 "OSL-3.0" Pddl1_0 "PDDL-1.0" Php3_0 "PHP-3.0" Php3_01 "PHP-3.01" Plexus "Plexus"
    PostgreSQL "PostgreSQL" Psfrag "psfrag" Psutils "psutils" Python2_0 "Python-2.0" Qhull "Qhull" Qpl1_0 "QPL-1.0"
    Rdisc "Rdisc" RHeCos1_1 "RHeCos-1.1" Rpl1_1 "RPL-1.1" Rpl1_5 "RPL-1.5" Rpsl1_0 "RPSL-1.0" RsaMd "RSA-MD"
    Rscpl "RSCPL" Ruby "Ruby" SaxPd "SAX-PD" Saxpath "Saxpath" Scea "SCEA" Sendmail "Sendmail" SgiB1_0 "SGI-B-1.0"
    SgiB1_1 "SGI-B-1.1" SgiB2_0 "SGI-B-2.0" SimPL2_0 "SimPL-2.0" Sissl1_2 "SISSL-1.2" Sissl "SISSL"
    Sleepycat "Sleepycat" Smlnj "SMLNJ" Smppl "SMPPL" Snia "SNIA" Spencer86 "Spencer-86" Spencer94 "Spencer-94"
    Spencer99 "Spencer-99" Spl1_0 "SPL-1.0" SugarCRM1_1_3 "SugarCRM-1.1.3" Swl "SWL" Tcl "TCL"
    TcpWrappers "TCP-wrappers" TMate "TMate" Torque1_1 "TORQUE-1.1" Tosl "TOSL" UnicodeDfs2015 "Unicode-DFS-2015"
    UnicodeDfs2016 "Unicode-DFS-2016" UnicodeTou "Unicode-TOU" Unlicense "Unlicense" Upl1_0 "UPL-1.0" Vim "Vim"
    Vostrom "VOSTROM" Vsl1_0 "VSL-1.0" W3c19980720 "W3C-19980720" W3c20150513 "W3C-20150513" W3c "W3C"
    Watcom1_0 "Watcom-1.0" Wsuipa "Wsuipa" Wtfpl "WTFPL" X11 "X11" Xerox "Xerox" XFree86_1_1 "XFree86-1.1"
    Xinetd "xinetd" Xnet "Xnet" Xpp "xpp" XSkat "XSkat" Ypl1_0 "YPL-1.0" Ypl1_1 "YPL-1.1" Zed "Zed" Zend2_0 "Zend-2.0"
    Zimbra1_3 "Zimbra-1.3" Zimbra1_4 "Zimbra-1.4" ZlibAcknowledgement "zlib-acknowledgement" Zlib "Zlib"
    Zpl1_1 "ZPL-1.1" Zpl2_0 "ZPL-2.0" Zpl2_1 "ZPL-2.1"
}

fhir_dsl_runtime::search_code!(SPDXLicense);

/// The codes of <http://hl7.org/fhir/ValueSet/search-comparator>.
#[derive(Clone, Debug)]
pub enum SearchComparator {
    /// `eq`
    Eq,
    /// `ne`
    Ne,
    /// `gt`
    Gt,
    /// `lt`
    Lt,
    /// `ge`
    Ge,
    /// `le`
    Le,
    /// `sa`
    Sa,
    /// `eb`
    Eb,
    /// `ap`
    Ap,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { SearchComparator: Eq "eq" Ne "ne" Gt "gt" Lt "lt" Ge "ge" Le "le" Sa "sa" Eb "eb" Ap "ap" }

fhir_dsl_runtime::search_code!(SearchComparator);

/// The codes of <http://hl7.org/fhir/ValueSet/search-entry-mode>.
#[derive(Clone, Debug)]
pub enum SearchEntryMode {
    /// `match`
    Match,
    /// `include`
    Include,
    /// `outcome`
    Outcome,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { SearchEntryMode: Match "match" Include "include" Outcome "outcome" }

fhir_dsl_runtime::search_code!(SearchEntryMode);

/// The codes of <http://hl7.org/fhir/ValueSet/search-modifier-code>.
#[derive(Clone, Debug)]
pub enum SearchModifierCode {
    /// `missing`
    Missing,
    /// `exact`
    Exact,
    /// `contains`
    Contains,
    /// `not`
    Not,
    /// `text`
    Text,
    /// `in`
    In,
    /// `not-in`
    NotIn,
    /// `below`
    Below,
    /// `above`
    Above,
    /// `type`
    Type,
    /// `identifier`
    Identifier,
    /// `ofType`
    OfType,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    SearchModifierCode: Missing "missing" Exact "exact" Contains "contains" Not "not" Text "text" In "in" NotIn "not-in"
    Below "below" Above "above" Type "type" Identifier "identifier" OfType "ofType"
}

fhir_dsl_runtime::search_code!(SearchModifierCode);

/// The codes of <http://hl7.org/fhir/ValueSet/search-param-type>.
#[derive(Clone, Debug)]
pub enum SearchParamType {
    /// `number`
    Number,
    /// `date`
    Date,
    /// `string`
    String,
    /// `token`
    Token,
    /// `reference`
    Reference,
    /// `composite`
    Composite,
    /// `quantity`
    Quantity,
    /// `uri`
    Uri,
    /// `special`
    Special,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    SearchParamType: Number "number" Date "date" String "string" Token "token" Reference "reference"
    Composite "composite" Quantity "quantity" Uri "uri" Special "special"
}

fhir_dsl_runtime::search_code!(SearchParamType);

/// The codes of <http://hl7.org/fhir/ValueSet/sequence-type>.
#[derive(Clone, Debug)]
pub enum SequenceType {
    /// `aa`
    Aa,
    /// `dna`
    Dna,
    /// `rna`
    Rna,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { SequenceType: Aa "aa" Dna "dna" Rna "rna" }

fhir_dsl_runtime::search_code!(SequenceType);

/// The codes of <http://hl7.org/fhir/ValueSet/resource-slicing-rules>.
#[derive(Clone, Debug)]
pub enum SlicingRules {
    /// `closed`
    Closed,
    /// `open`
    Open,
    /// `openAtEnd`
    OpenAtEnd,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { SlicingRules: Closed "closed" Open "open" OpenAtEnd "openAtEnd" }

fhir_dsl_runtime::search_code!(SlicingRules);

/// The codes of <http://hl7.org/fhir/ValueSet/slotstatus>.
#[derive(Clone, Debug)]
pub enum SlotStatus {
    /// `busy`
    Busy,
    /// `free`
    Free,
    /// `busy-unavailable`
    BusyUnavailable,
    /// `busy-tentative`
    BusyTentative,
    /// `entered-in-error`
    EnteredInError,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    SlotStatus: Busy "busy" Free "free" BusyUnavailable "busy-unavailable" BusyTentative "busy-tentative"
    EnteredInError "entered-in-error"
}

fhir_dsl_runtime::search_code!(SlotStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/sort-direction>.
#[derive(Clone, Debug)]
pub enum SortDirection {
    /// `ascending`
    Ascending,
    /// `descending`
    Descending,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { SortDirection: Ascending "ascending" Descending "descending" }

fhir_dsl_runtime::search_code!(SortDirection);

/// The codes of <http://hl7.org/fhir/ValueSet/specimen-contained-preference>.
#[derive(Clone, Debug)]
pub enum SpecimenContainedPreference {
    /// `preferred`
    Preferred,
    /// `alternate`
    Alternate,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { SpecimenContainedPreference: Preferred "preferred" Alternate "alternate" }

fhir_dsl_runtime::search_code!(SpecimenContainedPreference);

/// The codes of <http://hl7.org/fhir/ValueSet/specimen-status>.
#[derive(Clone, Debug)]
pub enum SpecimenStatus {
    /// `available`
    Available,
    /// `unavailable`
    Unavailable,
    /// `unsatisfactory`
    Unsatisfactory,
    /// `entered-in-error`
    EnteredInError,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    SpecimenStatus: Available "available" Unavailable "unavailable" Unsatisfactory "unsatisfactory"
    EnteredInError "entered-in-error"
}

fhir_dsl_runtime::search_code!(SpecimenStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/strand-type>.
#[derive(Clone, Debug)]
pub enum StrandType {
    /// `watson`
    Watson,
    /// `crick`
    Crick,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { StrandType: Watson "watson" Crick "crick" }

fhir_dsl_runtime::search_code!(StrandType);

/// The codes of <http://hl7.org/fhir/ValueSet/structure-definition-kind>.
#[derive(Clone, Debug)]
pub enum StructureDefinitionKind {
    /// `primitive-type`
    PrimitiveType,
    /// `complex-type`
    ComplexType,
    /// `resource`
    Resource,
    /// `logical`
    Logical,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    StructureDefinitionKind: PrimitiveType "primitive-type" ComplexType "complex-type" Resource "resource"
    Logical "logical"
}

fhir_dsl_runtime::search_code!(StructureDefinitionKind);

/// The codes of <http://hl7.org/fhir/ValueSet/map-context-type>.
#[derive(Clone, Debug)]
pub enum StructureMapContextType {
    /// `type`
    Type,
    /// `variable`
    Variable,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { StructureMapContextType: Type "type" Variable "variable" }

fhir_dsl_runtime::search_code!(StructureMapContextType);

/// The codes of <http://hl7.org/fhir/ValueSet/map-group-type-mode>.
#[derive(Clone, Debug)]
pub enum StructureMapGroupTypeMode {
    /// `none`
    None,
    /// `types`
    Types,
    /// `type-and-types`
    TypeAndTypes,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { StructureMapGroupTypeMode: None "none" Types "types" TypeAndTypes "type-and-types" }

fhir_dsl_runtime::search_code!(StructureMapGroupTypeMode);

/// The codes of <http://hl7.org/fhir/ValueSet/map-input-mode>.
#[derive(Clone, Debug)]
pub enum StructureMapInputMode {
    /// `source`
    Source,
    /// `target`
    Target,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { StructureMapInputMode: Source "source" Target "target" }

fhir_dsl_runtime::search_code!(StructureMapInputMode);

/// The codes of <http://hl7.org/fhir/ValueSet/map-model-mode>.
#[derive(Clone, Debug)]
pub enum StructureMapModelMode {
    /// `source`
    Source,
    /// `queried`
    Queried,
    /// `target`
    Target,
    /// `produced`
    Produced,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { StructureMapModelMode: Source "source" Queried "queried" Target "target" Produced "produced" }

fhir_dsl_runtime::search_code!(StructureMapModelMode);

/// The codes of <http://hl7.org/fhir/ValueSet/map-source-list-mode>.
#[derive(Clone, Debug)]
pub enum StructureMapSourceListMode {
    /// `first`
    First,
    /// `not_first`
    NotFirst,
    /// `last`
    Last,
    /// `not_last`
    NotLast,
    /// `only_one`
    OnlyOne,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    StructureMapSourceListMode: First "first" NotFirst "not_first" Last "last" NotLast "not_last" OnlyOne "only_one"
}

fhir_dsl_runtime::search_code!(StructureMapSourceListMode);

/// The codes of <http://hl7.org/fhir/ValueSet/map-target-list-mode>.
#[derive(Clone, Debug)]
pub enum StructureMapTargetListMode {
    /// `first`
    First,
    /// `share`
    Share,
    /// `last`
    Last,
    /// `collate`
    Collate,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { StructureMapTargetListMode: First "first" Share "share" Last "last" Collate "collate" }

fhir_dsl_runtime::search_code!(StructureMapTargetListMode);

/// The codes of <http://hl7.org/fhir/ValueSet/map-transform>.
#[derive(Clone, Debug)]
pub enum StructureMapTransform {
    /// `create`
    Create,
    /// `copy`
    Copy,
    /// `truncate`
    Truncate,
    /// `escape`
    Escape,
    /// `cast`
    Cast,
    /// `append`
    Append,
    /// `translate`
    Translate,
    /// `reference`
    Reference,
    /// `dateOp`
    DateOp,
    /// `uuid`
    Uuid,
    /// `pointer`
    Pointer,
    /// `evaluate`
    Evaluate,
    /// `cc`
    Cc,
    /// `c`
    C,
    /// `qty`
    Qty,
    /// `id`
    Id,
    /// `cp`
    Cp,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    StructureMapTransform: Create "create" Copy "copy" Truncate "truncate" Escape "escape" Cast "cast" Append "append"
    Translate "translate" Reference "reference" DateOp "dateOp" Uuid "uuid" Pointer "pointer" Evaluate "evaluate"
    Cc "cc" C "c" Qty "qty" Id "id" Cp "cp"
}

fhir_dsl_runtime::search_code!(StructureMapTransform);

/// The codes of <http://hl7.org/fhir/ValueSet/subscription-channel-type>.
#[derive(Clone, Debug)]
pub enum SubscriptionChannelType {
    /// `rest-hook`
    RestHook,
    /// `websocket`
    Websocket,
    /// `email`
    Email,
    /// `sms`
    Sms,
    /// `message`
    Message,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { SubscriptionChannelType: RestHook "rest-hook" Websocket "websocket" Email "email" Sms "sms" Message "message" }

fhir_dsl_runtime::search_code!(SubscriptionChannelType);

/// The codes of <http://hl7.org/fhir/ValueSet/subscription-notification-type>.
#[derive(Clone, Debug)]
pub enum SubscriptionNotificationType {
    /// `handshake`
    Handshake,
    /// `heartbeat`
    Heartbeat,
    /// `event-notification`
    EventNotification,
    /// `query-status`
    QueryStatus,
    /// `query-event`
    QueryEvent,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    SubscriptionNotificationType: Handshake "handshake" Heartbeat "heartbeat" EventNotification "event-notification"
    QueryStatus "query-status" QueryEvent "query-event"
}

fhir_dsl_runtime::search_code!(SubscriptionNotificationType);

/// The codes of <http://hl7.org/fhir/ValueSet/subscription-search-modifier>.
#[derive(Clone, Debug)]
pub enum SubscriptionSearchModifier {
    /// `=`
    Equal,
    /// `eq`
    Eq,
    /// `ne`
    Ne,
    /// `gt`
    Gt,
    /// `lt`
    Lt,
    /// `ge`
    Ge,
    /// `le`
    Le,
    /// `sa`
    Sa,
    /// `eb`
    Eb,
    /// `ap`
    Ap,
    /// `above`
    Above,
    /// `below`
    Below,
    /// `in`
    In,
    /// `not-in`
    NotIn,
    /// `of-type`
    OfType,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    SubscriptionSearchModifier: Equal "=" Eq "eq" Ne "ne" Gt "gt" Lt "lt" Ge "ge" Le "le" Sa "sa" Eb "eb" Ap "ap"
    Above "above" Below "below" In "in" NotIn "not-in" OfType "of-type"
}

fhir_dsl_runtime::search_code!(SubscriptionSearchModifier);

/// The codes of <http://hl7.org/fhir/ValueSet/subscription-status>.
#[derive(Clone, Debug)]
pub enum SubscriptionStatusCode {
    /// `requested`
    Requested,
    /// `active`
    Active,
    /// `error`
    Error,
    /// `off`
    Off,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { SubscriptionStatusCode: Requested "requested" Active "active" Error "error" Off "off" }

fhir_dsl_runtime::search_code!(SubscriptionStatusCode);

/// The codes of <http://hl7.org/fhir/ValueSet/supplydelivery-status>.
#[derive(Clone, Debug)]
pub enum SupplyDeliveryStatus {
    /// `in-progress`
    InProgress,
    /// `completed`
    Completed,
    /// `abandoned`
    Abandoned,
    /// `entered-in-error`
    EnteredInError,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    SupplyDeliveryStatus: InProgress "in-progress" Completed "completed" Abandoned "abandoned"
    EnteredInError "entered-in-error"
}

fhir_dsl_runtime::search_code!(SupplyDeliveryStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/supplydelivery-type>.
#[derive(Clone, Debug)]
pub enum SupplyItemType {
    /// `medication`
    Medication,
    /// `device`
    Device,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { SupplyItemType: Medication "medication" Device "device" }

codings!(SupplyItemType);
fhir_dsl_runtime::search_code!(SupplyItemType);

/// The codes of <http://hl7.org/fhir/ValueSet/supplyrequest-status>.
#[derive(Clone, Debug)]
pub enum SupplyRequestStatus {
    /// `draft`
    Draft,
    /// `active`
    Active,
    /// `suspended`
    Suspended,
    /// `cancelled`
    Cancelled,
    /// `completed`
    Completed,
    /// `entered-in-error`
    EnteredInError,
    /// `unknown`
    Unknown,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    SupplyRequestStatus: Draft "draft" Active "active" Suspended "suspended" Cancelled "cancelled" Completed "completed"
    EnteredInError "entered-in-error" Unknown "unknown"
}

fhir_dsl_runtime::search_code!(SupplyRequestStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/system-restful-interaction>.
#[derive(Clone, Debug)]
pub enum SystemRestfulInteraction {
    /// `transaction`
    Transaction,
    /// `batch`
    Batch,
    /// `search-system`
    SearchSystem,
    /// `history-system`
    HistorySystem,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    SystemRestfulInteraction: Transaction "transaction" Batch "batch" SearchSystem "search-system"
    HistorySystem "history-system"
}

fhir_dsl_runtime::search_code!(SystemRestfulInteraction);

/// The codes of <http://hl7.org/fhir/ValueSet/task-intent>.
#[derive(Clone, Debug)]
pub enum TaskIntent {
    /// `unknown`
    Unknown,
    /// `proposal`
    Proposal,
    /// `plan`
    Plan,
    /// `order`
    Order,
    /// `original-order`
    OriginalOrder,
    /// `reflex-order`
    ReflexOrder,
    /// `filler-order`
    FillerOrder,
    /// `instance-order`
    InstanceOrder,
    /// `option`
    Option,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    TaskIntent: Unknown "unknown" Proposal "proposal" Plan "plan" Order "order" OriginalOrder "original-order"
    ReflexOrder "reflex-order" FillerOrder "filler-order" InstanceOrder "instance-order" Option "option"
}

fhir_dsl_runtime::search_code!(TaskIntent);

/// The codes of <http://hl7.org/fhir/ValueSet/task-status>.
#[derive(Clone, Debug)]
pub enum TaskStatus {
    /// `draft`
    Draft,
    /// `requested`
    Requested,
    /// `received`
    Received,
    /// `accepted`
    Accepted,
    /// `rejected`
    Rejected,
    /// `ready`
    Ready,
    /// `cancelled`
    Cancelled,
    /// `in-progress`
    InProgress,
    /// `on-hold`
    OnHold,
    /// `failed`
    Failed,
    /// `completed`
    Completed,
    /// `entered-in-error`
    EnteredInError,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    TaskStatus: Draft "draft" Requested "requested" Received "received" Accepted "accepted" Rejected "rejected"
    Ready "ready" Cancelled "cancelled" InProgress "in-progress" OnHold "on-hold" Failed "failed" Completed "completed"
    EnteredInError "entered-in-error"
}

fhir_dsl_runtime::search_code!(TaskStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/report-action-result-codes>.
#[derive(Clone, Debug)]
pub enum TestReportActionResult {
    /// `pass`
    Pass,
    /// `skip`
    Skip,
    /// `fail`
    Fail,
    /// `warning`
    Warning,
    /// `error`
    Error,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { TestReportActionResult: Pass "pass" Skip "skip" Fail "fail" Warning "warning" Error "error" }

fhir_dsl_runtime::search_code!(TestReportActionResult);

/// The codes of <http://hl7.org/fhir/ValueSet/report-participant-type>.
#[derive(Clone, Debug)]
pub enum TestReportParticipantType {
    /// `test-engine`
    TestEngine,
    /// `client`
    Client,
    /// `server`
    Server,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { TestReportParticipantType: TestEngine "test-engine" Client "client" Server "server" }

fhir_dsl_runtime::search_code!(TestReportParticipantType);

/// The codes of <http://hl7.org/fhir/ValueSet/report-result-codes>.
#[derive(Clone, Debug)]
pub enum TestReportResult {
    /// `pass`
    Pass,
    /// `fail`
    Fail,
    /// `pending`
    Pending,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { TestReportResult: Pass "pass" Fail "fail" Pending "pending" }

fhir_dsl_runtime::search_code!(TestReportResult);

/// The codes of <http://hl7.org/fhir/ValueSet/report-status-codes>.
#[derive(Clone, Debug)]
pub enum TestReportStatus {
    /// `completed`
    Completed,
    /// `in-progress`
    InProgress,
    /// `waiting`
    Waiting,
    /// `stopped`
    Stopped,
    /// `entered-in-error`
    EnteredInError,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    TestReportStatus: Completed "completed" InProgress "in-progress" Waiting "waiting" Stopped "stopped"
    EnteredInError "entered-in-error"
}

fhir_dsl_runtime::search_code!(TestReportStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/http-operations>.
#[derive(Clone, Debug)]
pub enum TestScriptRequestMethodCode {
    /// `delete`
    Delete,
    /// `get`
    Get,
    /// `options`
    Options,
    /// `patch`
    Patch,
    /// `post`
    Post,
    /// `put`
    Put,
    /// `head`
    Head,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    TestScriptRequestMethodCode: Delete "delete" Get "get" Options "options" Patch "patch" Post "post" Put "put"
    Head "head"
}

fhir_dsl_runtime::search_code!(TestScriptRequestMethodCode);

/// The codes of <http://hl7.org/fhir/ValueSet/trigger-type>.
#[derive(Clone, Debug)]
pub enum TriggerType {
    /// `named-event`
    NamedEvent,
    /// `periodic`
    Periodic,
    /// `data-changed`
    DataChanged,
    /// `data-added`
    DataAdded,
    /// `data-modified`
    DataModified,
    /// `data-removed`
    DataRemoved,
    /// `data-accessed`
    DataAccessed,
    /// `data-access-ended`
    DataAccessEnded,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    TriggerType: NamedEvent "named-event" Periodic "periodic" DataChanged "data-changed" DataAdded "data-added"
    DataModified "data-modified" DataRemoved "data-removed" DataAccessed "data-accessed"
    DataAccessEnded "data-access-ended"
}

fhir_dsl_runtime::search_code!(TriggerType);

/// The codes of <http://hl7.org/fhir/ValueSet/type-derivation-rule>.
#[derive(Clone, Debug)]
pub enum TypeDerivationRule {
    /// `specialization`
    Specialization,
    /// `constraint`
    Constraint,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { TypeDerivationRule: Specialization "specialization" Constraint "constraint" }

fhir_dsl_runtime::search_code!(TypeDerivationRule);

/// The codes of <http://hl7.org/fhir/ValueSet/type-restful-interaction>.
#[derive(Clone, Debug)]
pub enum TypeRestfulInteraction {
    /// `read`
    Read,
    /// `vread`
    Vread,
    /// `update`
    Update,
    /// `patch`
    Patch,
    /// `delete`
    Delete,
    /// `history-instance`
    HistoryInstance,
    /// `history-type`
    HistoryType,
    /// `create`
    Create,
    /// `search-type`
    SearchType,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    TypeRestfulInteraction: Read "read" Vread "vread" Update "update" Patch "patch" Delete "delete"
    HistoryInstance "history-instance" HistoryType "history-type" Create "create" SearchType "search-type"
}

fhir_dsl_runtime::search_code!(TypeRestfulInteraction);

/// The codes of <http://hl7.org/fhir/ValueSet/udi-entry-type>.
#[derive(Clone, Debug)]
pub enum UDIEntryType {
    /// `barcode`
    Barcode,
    /// `rfid`
    Rfid,
    /// `manual`
    Manual,
    /// `card`
    Card,
    /// `self-reported`
    SelfReported,
    /// `unknown`
    Unknown,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    UDIEntryType: Barcode "barcode" Rfid "rfid" Manual "manual" Card "card" SelfReported "self-reported"
    Unknown "unknown"
}

fhir_dsl_runtime::search_code!(UDIEntryType);

/// The codes of <http://hl7.org/fhir/ValueSet/units-of-time>.
#[derive(Clone, Debug)]
pub enum UnitsOfTime {
    /// `s`
    S,
    /// `min`
    Min,
    /// `h`
    H,
    /// `d`
    D,
    /// `wk`
    Wk,
    /// `mo`
    Mo,
    /// `a`
    A,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { UnitsOfTime: S "s" Min "min" H "h" D "d" Wk "wk" Mo "mo" A "a" }

fhir_dsl_runtime::search_code!(UnitsOfTime);

/// The codes of <http://hl7.org/fhir/ValueSet/variable-type>.
#[derive(Clone, Debug)]
pub enum VariableType {
    /// `dichotomous`
    Dichotomous,
    /// `continuous`
    Continuous,
    /// `descriptive`
    Descriptive,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { VariableType: Dichotomous "dichotomous" Continuous "continuous" Descriptive "descriptive" }

fhir_dsl_runtime::search_code!(VariableType);

/// The codes of <http://hl7.org/fhir/ValueSet/verificationresult-status>.
#[derive(Clone, Debug)]
pub enum VerificationResultStatus {
    /// `attested`
    Attested,
    /// `validated`
    Validated,
    /// `in-process`
    InProcess,
    /// `req-revalid`
    ReqRevalid,
    /// `val-fail`
    ValFail,
    /// `reval-fail`
    RevalFail,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! {
    VerificationResultStatus: Attested "attested" Validated "validated" InProcess "in-process" ReqRevalid "req-revalid"
    ValFail "val-fail" RevalFail "reval-fail"
}

fhir_dsl_runtime::search_code!(VerificationResultStatus);

/// The codes of <http://hl7.org/fhir/ValueSet/vision-base-codes>.
#[derive(Clone, Debug)]
pub enum VisionBase {
    /// `up`
    Up,
    /// `down`
    Down,
    /// `in`
    In,
    /// `out`
    Out,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { VisionBase: Up "up" Down "down" In "in" Out "out" }

fhir_dsl_runtime::search_code!(VisionBase);

/// The codes of <http://hl7.org/fhir/ValueSet/vision-eye-codes>.
#[derive(Clone, Debug)]
pub enum VisionEyes {
    /// `right`
    Right,
    /// `left`
    Left,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { VisionEyes: Right "right" Left "left" }

fhir_dsl_runtime::search_code!(VisionEyes);

/// The codes of <http://hl7.org/fhir/ValueSet/search-xpath-usage>.
#[derive(Clone, Debug)]
pub enum XPathUsageType {
    /// `normal`
    Normal,
    /// `phonetic`
    Phonetic,
    /// `nearby`
    Nearby,
    /// `distance`
    Distance,
    /// `other`
    Other,
    /// Any other code, as it was written.
    Unrecognized(String),
}

codes! { XPathUsageType: Normal "normal" Phonetic "phonetic" Nearby "nearby" Distance "distance" Other "other" }

fhir_dsl_runtime::search_code!(XPathUsageType);
