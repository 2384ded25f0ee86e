//! The MedicinalProductAuthorization resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    CodeableConcept, Contained, Extension, Extra, Identifier, MedicinalProduct, MedicinalProductPackaged, Meta,
    Narrative, Organization, Period, Reference, parts,
};
use crate::{DateTime, Param, kind};

/// The
/// [`MedicinalProductAuthorization`](https://hl7.org/fhir/R4/medicinalproductauthorization-definitions.html#MedicinalProductAuthorization)
/// resource.
#[derive(Clone)]
pub struct MedicinalProductAuthorization {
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
    /// `subject`: Reference, 0..1.
    pub subject: Option<Reference<(MedicinalProduct, MedicinalProductPackaged)>>,
    /// `country`: CodeableConcept, 0..*.
    pub country: Vec<CodeableConcept>,
    /// `jurisdiction`: CodeableConcept, 0..*.
    pub jurisdiction: Vec<CodeableConcept>,
    /// `status`: CodeableConcept, 0..1.
    pub status: Option<CodeableConcept>,
    /// `statusDate`: dateTime, 0..1.
    pub status_date: Option<DateTime>,
    /// `restoreDate`: dateTime, 0..1.
    pub restore_date: Option<DateTime>,
    /// `validityPeriod`: Period, 0..1.
    pub validity_period: Option<Period>,
    /// `dataExclusivityPeriod`: Period, 0..1.
    pub data_exclusivity_period: Option<Period>,
    /// `dateOfFirstAuthorization`: dateTime, 0..1.
    pub date_of_first_authorization: Option<DateTime>,
    /// `internationalBirthDate`: dateTime, 0..1.
    pub international_birth_date: Option<DateTime>,
    /// `legalBasis`: CodeableConcept, 0..1.
    pub legal_basis: Option<CodeableConcept>,
    /// `jurisdictionalAuthorization`: MedicinalProductAuthorization.jurisdictionalAuthorization, 0..*.
    pub jurisdictional_authorization: Vec<MedicinalProductAuthorizationJurisdictionalAuthorization>,
    /// `holder`: Reference, 0..1.
    pub holder: Option<Reference<Organization>>,
    /// `regulator`: Reference, 0..1.
    pub regulator: Option<Reference<Organization>>,
    /// `procedure`: MedicinalProductAuthorization.procedure, 0..1.
    pub procedure: Option<MedicinalProductAuthorizationProcedure>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProductAuthorization 382: id meta implicit_rules language text contained extension modifier_extension
    identifier subject country jurisdiction status status_date restore_date validity_period data_exclusivity_period
    date_of_first_authorization international_birth_date legal_basis jurisdictional_authorization holder regulator
    procedure
}

json!(MedicinalProductAuthorization);

/// The
/// [`MedicinalProductAuthorization.jurisdictionalAuthorization`](https://hl7.org/fhir/R4/medicinalproductauthorization-definitions.html#MedicinalProductAuthorization.jurisdictionalAuthorization)
/// element.
#[derive(Clone)]
pub struct MedicinalProductAuthorizationJurisdictionalAuthorization {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `country`: CodeableConcept, 0..1.
    pub country: Option<CodeableConcept>,
    /// `jurisdiction`: CodeableConcept, 0..*.
    pub jurisdiction: Vec<CodeableConcept>,
    /// `legalStatusOfSupply`: CodeableConcept, 0..1.
    pub legal_status_of_supply: Option<CodeableConcept>,
    /// `validityPeriod`: Period, 0..1.
    pub validity_period: Option<Period>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProductAuthorizationJurisdictionalAuthorization 383: id extension modifier_extension identifier country
    jurisdiction legal_status_of_supply validity_period
}

/// The
/// [`MedicinalProductAuthorization.procedure`](https://hl7.org/fhir/R4/medicinalproductauthorization-definitions.html#MedicinalProductAuthorization.procedure)
/// element.
#[derive(Clone)]
pub struct MedicinalProductAuthorizationProcedure {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `identifier`: Identifier, 0..1.
    pub identifier: Option<Identifier>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `date[x]`: 0..1.
    pub date: Option<MedicinalProductAuthorizationProcedureDate>,
    /// `application`: MedicinalProductAuthorization.procedure, 0..*.
    pub application: Vec<MedicinalProductAuthorizationProcedure>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    MedicinalProductAuthorizationProcedure 384: id extension modifier_extension identifier r#type date application
}

/// The types of `MedicinalProductAuthorization.procedure.date[x]`.
#[derive(Clone)]
pub enum MedicinalProductAuthorizationProcedureDate {
    /// `datePeriod`
    Period(Period),
    /// `dateDateTime`
    DateTime(DateTime),
}

choice! { MedicinalProductAuthorizationProcedureDate "date": 0 Period 1 DateTime }

choice_from! { MedicinalProductAuthorizationProcedureDate: Period(Period) DateTime(DateTime) }

resource!(MedicinalProductAuthorization D1 D2 D1);

impl MedicinalProductAuthorization {
    /// `country`: a token parameter on `MedicinalProductAuthorization.country`.
    pub const COUNTRY: Param<Self, kind::Token> = Param::new("country");
    /// `holder`: a reference parameter on `MedicinalProductAuthorization.holder`, to Organization.
    pub const HOLDER: Param<Self, kind::Reference<Organization>> = Param::new("holder");
    /// `identifier`: a token parameter on `MedicinalProductAuthorization.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `status`: a token parameter on `MedicinalProductAuthorization.status`.
    pub const STATUS: Param<Self, kind::Token> = Param::new("status");
    /// `subject`: a reference parameter on `MedicinalProductAuthorization.subject`, to MedicinalProduct or
    /// MedicinalProductPackaged.
    pub const SUBJECT: Param<Self, kind::Reference<(MedicinalProduct, MedicinalProductPackaged)>> =
        Param::new("subject");
}

fhir_dsl_runtime::searchable!(MedicinalProductAuthorization: );
