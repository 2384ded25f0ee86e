//! The RegulatedAuthorization resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    ActivityDefinition, BiologicallyDerivedProduct, CodeableConcept, CodeableReference, Contained, DeviceDefinition,
    Extension, Extra, Identifier, Location, MedicinalProductDefinition, Meta, Narrative, NutritionProduct,
    ObservationDefinition, Organization, PackagedProductDefinition, Period, PlanDefinition, Practitioner, Reference,
    ResearchStudy, SubstanceDefinition, parts,
};
use crate::{DateTime, Param, kind};

/// The
/// [`RegulatedAuthorization`](https://hl7.org/fhir/R4B/regulatedauthorization-definitions.html#RegulatedAuthorization)
/// resource.
#[derive(Clone)]
pub struct RegulatedAuthorization {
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
    /// `subject`: Reference, 0..*.
    pub subject: Vec<
        Reference<(
            (
                ActivityDefinition,
                BiologicallyDerivedProduct,
                DeviceDefinition,
                Location,
                MedicinalProductDefinition,
                NutritionProduct,
                ObservationDefinition,
                Organization,
                PackagedProductDefinition,
                PlanDefinition,
                Practitioner,
                ResearchStudy,
            ),
            SubstanceDefinition,
        )>,
    >,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `region`: CodeableConcept, 0..*.
    pub region: Vec<CodeableConcept>,
    /// `status`: CodeableConcept, 0..1.
    pub status: Option<CodeableConcept>,
    /// `statusDate`: dateTime, 0..1.
    pub status_date: Option<DateTime>,
    /// `validityPeriod`: Period, 0..1.
    pub validity_period: Option<Period>,
    /// `indication`: CodeableReference to ClinicalUseDefinition, 0..1.
    pub indication: Option<CodeableReference>,
    /// `intendedUse`: CodeableConcept, 0..1.
    pub intended_use: Option<CodeableConcept>,
    /// `basis`: CodeableConcept, 0..*.
    pub basis: Vec<CodeableConcept>,
    /// `holder`: Reference, 0..1.
    pub holder: Option<Reference<Organization>>,
    /// `regulator`: Reference, 0..1.
    pub regulator: Option<Reference<Organization>>,
    /// `case`: RegulatedAuthorization.case, 0..1.
    pub case: Option<RegulatedAuthorizationCase>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    RegulatedAuthorization 540: id meta implicit_rules language text contained extension modifier_extension identifier
    subject r#type description region status status_date validity_period indication intended_use basis holder regulator
    case
}

json!(RegulatedAuthorization);

/// The
/// [`RegulatedAuthorization.case`](https://hl7.org/fhir/R4B/regulatedauthorization-definitions.html#RegulatedAuthorization.case)
/// element.
#[derive(Clone)]
pub struct RegulatedAuthorizationCase {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `identifier`: Identifier, 0..1.
    pub identifier: Option<Identifier>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `status`: CodeableConcept, 0..1.
    pub status: Option<CodeableConcept>,
    /// `date[x]`: 0..1.
    pub date: Option<RegulatedAuthorizationCaseDate>,
    /// `application`: RegulatedAuthorization.case, 0..*.
    pub application: Vec<RegulatedAuthorizationCase>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { RegulatedAuthorizationCase 541: id extension modifier_extension identifier r#type status date application }

/// The types of `RegulatedAuthorization.case.date[x]`.
#[derive(Clone)]
pub enum RegulatedAuthorizationCaseDate {
    /// `datePeriod`
    Period(Period),
    /// `dateDateTime`
    DateTime(DateTime),
}

choice! { RegulatedAuthorizationCaseDate "date": 0 Period 1 DateTime }

choice_from! { RegulatedAuthorizationCaseDate: Period(Period) DateTime(DateTime) }

resource!(RegulatedAuthorization D1 D5 D7);

impl RegulatedAuthorization {
    /// `case`: a token parameter on `RegulatedAuthorization.case.identifier`.
    pub const CASE: Param<Self, kind::Token<kind::Identifiers>> = Param::new("case");
    /// `case-type`: a token parameter on `RegulatedAuthorization.case.type`.
    pub const CASE_TYPE: Param<Self, kind::Token> = Param::new("case-type");
    /// `holder`: a reference parameter on `RegulatedAuthorization.holder`, to Organization.
    pub const HOLDER: Param<Self, kind::Reference<Organization>> = Param::new("holder");
    /// `identifier`: a token parameter on `RegulatedAuthorization.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `region`: a token parameter on `RegulatedAuthorization.region`.
    pub const REGION: Param<Self, kind::Token> = Param::new("region");
    /// `status`: a token parameter on `RegulatedAuthorization.status`.
    pub const STATUS: Param<Self, kind::Token> = Param::new("status");
    /// `subject`: a reference parameter on `RegulatedAuthorization.subject`, to ActivityDefinition or
    /// BiologicallyDerivedProduct or DeviceDefinition or Location or MedicinalProductDefinition or NutritionProduct or
    /// ObservationDefinition or Organization or PackagedProductDefinition or PlanDefinition or Practitioner or
    /// ResearchStudy or SubstanceDefinition.
    pub const SUBJECT: Param<
        Self,
        kind::Reference<(
            (
                ActivityDefinition,
                BiologicallyDerivedProduct,
                DeviceDefinition,
                Location,
                MedicinalProductDefinition,
                NutritionProduct,
                ObservationDefinition,
                Organization,
                PackagedProductDefinition,
                PlanDefinition,
                Practitioner,
                ResearchStudy,
            ),
            SubstanceDefinition,
        )>,
    > = Param::new("subject");
}

fhir_dsl_runtime::searchable!(RegulatedAuthorization: );
