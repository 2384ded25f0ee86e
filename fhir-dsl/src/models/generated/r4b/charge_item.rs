//! The ChargeItem resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Account, Annotation, CareTeam, ChargeItemStatus, CodeableConcept, Contained, Device, DiagnosticReport, Encounter,
    EpisodeOfCare, Extension, Extra, Group, Identifier, ImagingStudy, Immunization, Medication,
    MedicationAdministration, MedicationDispense, Meta, Money, Narrative, Observation, Organization, Patient, Period,
    Practitioner, PractitionerRole, Procedure, Quantity, Reference, RelatedPerson, Substance, SupplyDelivery, Timing,
    parts,
};
use crate::{DateTime, Decimal, Param, kind};

/// The [`ChargeItem`](https://hl7.org/fhir/R4B/chargeitem-definitions.html#ChargeItem) resource.
#[derive(Clone)]
pub struct ChargeItem {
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
    /// `definitionUri`: uri, 0..*.
    pub definition_uri: Vec<String>,
    /// `definitionCanonical`: canonical to ChargeItemDefinition, 0..*.
    pub definition_canonical: Vec<String>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<ChargeItemStatus>,
    /// `partOf`: Reference, 0..*.
    pub part_of: Vec<Reference<ChargeItem>>,
    /// `code`: CodeableConcept, 1..1.
    pub code: Option<CodeableConcept>,
    /// `subject`: Reference, 1..1.
    pub subject: Option<Reference<(Group, Patient)>>,
    /// `context`: Reference, 0..1.
    pub context: Option<Reference<(Encounter, EpisodeOfCare)>>,
    /// `occurrence[x]`: 0..1.
    pub occurrence: Option<ChargeItemOccurrence>,
    /// `performer`: ChargeItem.performer, 0..*.
    pub performer: Vec<ChargeItemPerformer>,
    /// `performingOrganization`: Reference, 0..1.
    pub performing_organization: Option<Reference<Organization>>,
    /// `requestingOrganization`: Reference, 0..1.
    pub requesting_organization: Option<Reference<Organization>>,
    /// `costCenter`: Reference, 0..1.
    pub cost_center: Option<Reference<Organization>>,
    /// `quantity`: Quantity, 0..1.
    pub quantity: Option<Quantity>,
    /// `bodysite`: CodeableConcept, 0..*.
    pub bodysite: Vec<CodeableConcept>,
    /// `factorOverride`: decimal, 0..1.
    pub factor_override: Option<Decimal>,
    /// `priceOverride`: Money, 0..1.
    pub price_override: Option<Money>,
    /// `overrideReason`: string, 0..1.
    pub override_reason: Option<String>,
    /// `enterer`: Reference, 0..1.
    pub enterer: Option<Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// `enteredDate`: dateTime, 0..1.
    pub entered_date: Option<DateTime>,
    /// `reason`: CodeableConcept, 0..*.
    pub reason: Vec<CodeableConcept>,
    /// `service`: Reference, 0..*.
    pub service: Vec<
        Reference<(
            DiagnosticReport,
            ImagingStudy,
            Immunization,
            MedicationAdministration,
            MedicationDispense,
            Observation,
            Procedure,
            SupplyDelivery,
        )>,
    >,
    /// `product[x]`: 0..1.
    pub product: Option<ChargeItemProduct>,
    /// `account`: Reference, 0..*.
    pub account: Vec<Reference<Account>>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `supportingInformation`: Reference, 0..*.
    pub supporting_information: Vec<Reference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    ChargeItem 64: id meta implicit_rules language text contained extension modifier_extension identifier definition_uri
    definition_canonical status part_of code subject context occurrence performer performing_organization
    requesting_organization cost_center quantity bodysite factor_override price_override override_reason enterer
    entered_date reason service product account note supporting_information
}

json!(ChargeItem);

/// The types of `ChargeItem.occurrence[x]`.
#[derive(Clone)]
pub enum ChargeItemOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Period),
    /// `occurrenceTiming`
    Timing(Box<Timing>),
}

choice! { ChargeItemOccurrence "occurrence": 0 DateTime 1 Period 2 Timing }

choice_from! { ChargeItemOccurrence: DateTime(DateTime) Period(Period) Timing(Timing) }

/// The types of `ChargeItem.product[x]`.
#[derive(Clone)]
pub enum ChargeItemProduct {
    /// `productReference`
    Reference(Reference<(Device, Medication, Substance)>),
    /// `productCodeableConcept`
    CodeableConcept(CodeableConcept),
}

choice! { ChargeItemProduct "product": 0 Reference 1 CodeableConcept }

choice_from! {
    ChargeItemProduct: Reference(Reference<(Device, Medication, Substance)>) CodeableConcept(CodeableConcept)
}

/// The [`ChargeItem.performer`](https://hl7.org/fhir/R4B/chargeitem-definitions.html#ChargeItem.performer) element.
#[derive(Clone)]
pub struct ChargeItemPerformer {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `function`: CodeableConcept, 0..1.
    pub function: Option<CodeableConcept>,
    /// `actor`: Reference, 1..1.
    pub actor:
        Option<Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { ChargeItemPerformer 65: id extension modifier_extension function actor }

resource!(ChargeItem D0 D2 D1);

impl ChargeItem {
    /// `account`: a reference parameter on `ChargeItem.account`, to Account.
    pub const ACCOUNT: Param<Self, kind::Reference<Account>> = Param::new("account");
    /// `code`: a token parameter on `ChargeItem.code`.
    pub const CODE: Param<Self, kind::Token> = Param::new("code");
    /// `context`: a reference parameter on `ChargeItem.context`, to Encounter or EpisodeOfCare.
    pub const CONTEXT: Param<Self, kind::Reference<(Encounter, EpisodeOfCare)>> = Param::new("context");
    /// `entered-date`: a date parameter on `ChargeItem.enteredDate`.
    pub const ENTERED_DATE: Param<Self, kind::Date> = Param::new("entered-date");
    /// `enterer`: a reference parameter on `ChargeItem.enterer`, to Device or Organization or Patient or Practitioner
    /// or PractitionerRole or RelatedPerson.
    pub const ENTERER: Param<
        Self,
        kind::Reference<(Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("enterer");
    /// `factor-override`: a number parameter on `ChargeItem.factorOverride`.
    pub const FACTOR_OVERRIDE: Param<Self, kind::Number> = Param::new("factor-override");
    /// `identifier`: a token parameter on `ChargeItem.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `occurrence`: a date parameter on `ChargeItem.occurrence`.
    pub const OCCURRENCE: Param<Self, kind::Date> = Param::new("occurrence");
    /// `patient`: a reference parameter on `ChargeItem.subject.where(resolve() is Patient)`, to Patient.
    pub const PATIENT: Param<Self, kind::Reference<Patient>> = Param::new("patient");
    /// `performer-actor`: a reference parameter on `ChargeItem.performer.actor`, to CareTeam or Device or Organization
    /// or Patient or Practitioner or PractitionerRole or RelatedPerson.
    pub const PERFORMER_ACTOR: Param<
        Self,
        kind::Reference<(CareTeam, Device, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson)>,
    > = Param::new("performer-actor");
    /// `performer-function`: a token parameter on `ChargeItem.performer.function`.
    pub const PERFORMER_FUNCTION: Param<Self, kind::Token> = Param::new("performer-function");
    /// `performing-organization`: a reference parameter on `ChargeItem.performingOrganization`, to Organization.
    pub const PERFORMING_ORGANIZATION: Param<Self, kind::Reference<Organization>> =
        Param::new("performing-organization");
    /// `price-override`: a quantity parameter on `ChargeItem.priceOverride`.
    pub const PRICE_OVERRIDE: Param<Self, kind::Quantity> = Param::new("price-override");
    /// `quantity`: a quantity parameter on `ChargeItem.quantity`.
    pub const QUANTITY: Param<Self, kind::Quantity> = Param::new("quantity");
    /// `requesting-organization`: a reference parameter on `ChargeItem.requestingOrganization`, to Organization.
    pub const REQUESTING_ORGANIZATION: Param<Self, kind::Reference<Organization>> =
        Param::new("requesting-organization");
    /// `service`: a reference parameter on `ChargeItem.service`, to DiagnosticReport or ImagingStudy or Immunization or
    /// MedicationAdministration or MedicationDispense or Observation or Procedure or SupplyDelivery.
    pub const SERVICE: Param<
        Self,
        kind::Reference<(
            DiagnosticReport,
            ImagingStudy,
            Immunization,
            MedicationAdministration,
            MedicationDispense,
            Observation,
            Procedure,
            SupplyDelivery,
        )>,
    > = Param::new("service");
    /// `subject`: a reference parameter on `ChargeItem.subject`, to Group or Patient.
    pub const SUBJECT: Param<Self, kind::Reference<(Group, Patient)>> = Param::new("subject");
}

fhir_dsl_runtime::searchable!(ChargeItem: Device, Encounter, Patient, Practitioner, RelatedPerson);
