//! The SupplyRequest resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CareTeam, CodeableConcept, CodeableReference, Contained, Device, Extension, Extra, HealthcareService, Identifier,
    Location, Meta, Narrative, Organization, Patient, Period, Practitioner, PractitionerRole, Quantity, Range,
    Reference, RelatedPerson, RequestPriority, SupplyRequestStatus, Timing, parts,
};
use crate::{DateTime, Param, kind};

/// The [`SupplyRequest`](https://hl7.org/fhir/R5/supplyrequest-definitions.html#SupplyRequest) resource.
#[derive(Clone)]
pub struct SupplyRequest {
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
    /// `status`: code, 0..1. It can change the meaning of the rest.
    pub status: Option<SupplyRequestStatus>,
    /// `basedOn`: Reference, 0..*.
    pub based_on: Vec<Reference>,
    /// `category`: CodeableConcept, 0..1.
    pub category: Option<CodeableConcept>,
    /// `priority`: code, 0..1.
    pub priority: Option<RequestPriority>,
    /// `deliverFor`: Reference, 0..1.
    pub deliver_for: Option<Reference<Patient>>,
    /// `item`: CodeableReference to BiologicallyDerivedProduct or Device or DeviceDefinition or InventoryItem or
    /// Medication or NutritionProduct or Substance, 1..1.
    pub item: Option<CodeableReference>,
    /// `quantity`: Quantity, 1..1.
    pub quantity: Option<Quantity>,
    /// `parameter`: SupplyRequest.parameter, 0..*.
    pub parameter: Vec<SupplyRequestParameter>,
    /// `occurrence[x]`: 0..1.
    pub occurrence: Option<SupplyRequestOccurrence>,
    /// `authoredOn`: dateTime, 0..1.
    pub authored_on: Option<DateTime>,
    /// `requester`: Reference, 0..1.
    pub requester:
        Option<Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `supplier`: Reference, 0..*.
    pub supplier: Vec<Reference<(HealthcareService, Organization)>>,
    /// `reason`: CodeableReference to Condition or DiagnosticReport or DocumentReference or Observation, 0..*.
    pub reason: Vec<CodeableReference>,
    /// `deliverFrom`: Reference, 0..1.
    pub deliver_from: Option<Reference<(Location, Organization)>>,
    /// `deliverTo`: Reference, 0..1.
    pub deliver_to: Option<Reference<(Location, Organization, Patient, RelatedPerson)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    SupplyRequest 746: id meta implicit_rules language text contained extension modifier_extension identifier status
    based_on category priority deliver_for item quantity parameter occurrence authored_on requester supplier reason
    deliver_from deliver_to
}

json!(SupplyRequest);

/// The types of `SupplyRequest.occurrence[x]`.
#[derive(Clone)]
pub enum SupplyRequestOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Period),
    /// `occurrenceTiming`
    Timing(Box<Timing>),
}

choice! { SupplyRequestOccurrence "occurrence": 0 DateTime 1 Period 2 Timing }

choice_from! { SupplyRequestOccurrence: DateTime(DateTime) Period(Period) Timing(Timing) }

/// The [`SupplyRequest.parameter`](https://hl7.org/fhir/R5/supplyrequest-definitions.html#SupplyRequest.parameter)
/// element.
#[derive(Clone)]
pub struct SupplyRequestParameter {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `code`: CodeableConcept, 0..1.
    pub code: Option<CodeableConcept>,
    /// `value[x]`: 0..1.
    pub value: Option<SupplyRequestParameterValue>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { SupplyRequestParameter 747: id extension modifier_extension code value }

/// The types of `SupplyRequest.parameter.value[x]`.
#[derive(Clone)]
pub enum SupplyRequestParameterValue {
    /// `valueCodeableConcept`
    CodeableConcept(CodeableConcept),
    /// `valueQuantity`
    Quantity(Quantity),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueBoolean`
    Boolean(bool),
}

choice! { SupplyRequestParameterValue "value": 0 CodeableConcept 1 Quantity 2 Range 3 Boolean }

choice_from! {
    SupplyRequestParameterValue: CodeableConcept(CodeableConcept) Quantity(Quantity) Range(Range) Boolean(bool)
}

resource!(SupplyRequest D2 D2 D4);

impl SupplyRequest {
    /// `category`: a token parameter on `SupplyRequest.category`.
    pub const CATEGORY: Param<Self, kind::Token> = Param::new("category");
    /// `date`: a date parameter on `SupplyRequest.authoredOn`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `identifier`: a token parameter on `SupplyRequest.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `patient`: a reference parameter on `SupplyRequest.deliverFor`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `requester`: a reference parameter on `SupplyRequest.requester`, to CareTeam or Device or Organization or
    /// Patient or Practitioner or PractitionerRole or RelatedPerson.
    pub const REQUESTER: Param<
        Self,
        kind::Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("requester");
    /// `status`: a token parameter on `SupplyRequest.status`.
    pub const STATUS: Param<Self, kind::Token<SupplyRequestStatus>> = Param::new("status");
    /// `subject`: a reference parameter on `SupplyRequest.deliverTo`, to Location or Organization or Patient or
    /// RelatedPerson.
    pub const SUBJECT: Param<Self, kind::Reference<(Location, Organization, Patient, RelatedPerson)>> =
        Param::new("subject");
    /// `supplier`: a reference parameter on `SupplyRequest.supplier`, to HealthcareService or Organization.
    pub const SUPPLIER: Param<Self, kind::Reference<(HealthcareService, Organization)>> = Param::new("supplier");
}

fhir_dsl_runtime::searchable!(SupplyRequest: Device, Patient, Practitioner, RelatedPerson);
