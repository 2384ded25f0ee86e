//! The Citation resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Annotation, ArtifactAssessment, Attachment, CodeableConcept, Coding, ContactDetail, Contained, Extension, Extra,
    Identifier, Meta, Narrative, Organization, Period, Practitioner, PractitionerRole, PublicationStatus, Reference,
    RelatedArtifact, RelatedArtifactTypeExpanded, UsageContext, parts,
};
use crate::{Date, DateTime, Param, kind};

/// The [`Citation`](https://hl7.org/fhir/R5/citation-definitions.html#Citation) resource.
#[derive(Clone)]
pub struct Citation {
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
    /// `url`: uri, 0..1.
    pub url: Option<String>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `version`: string, 0..1.
    pub version: Option<String>,
    /// `versionAlgorithm[x]`: 0..1.
    pub version_algorithm: Option<CitationVersionAlgorithm>,
    /// `name`: string, 0..1.
    pub name: Option<String>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `status`: code, 1..1. It can change the meaning of the rest.
    pub status: Option<PublicationStatus>,
    /// `experimental`: boolean, 0..1.
    pub experimental: Option<bool>,
    /// `date`: dateTime, 0..1.
    pub date: Option<DateTime>,
    /// `publisher`: string, 0..1.
    pub publisher: Option<String>,
    /// `contact`: ContactDetail, 0..*.
    pub contact: Vec<ContactDetail>,
    /// `description`: markdown, 0..1.
    pub description: Option<String>,
    /// `useContext`: UsageContext, 0..*.
    pub use_context: Vec<UsageContext>,
    /// `jurisdiction`: CodeableConcept, 0..*.
    pub jurisdiction: Vec<CodeableConcept>,
    /// `purpose`: markdown, 0..1.
    pub purpose: Option<String>,
    /// `copyright`: markdown, 0..1.
    pub copyright: Option<String>,
    /// `copyrightLabel`: string, 0..1.
    pub copyright_label: Option<String>,
    /// `approvalDate`: date, 0..1.
    pub approval_date: Option<Date>,
    /// `lastReviewDate`: date, 0..1.
    pub last_review_date: Option<Date>,
    /// `effectivePeriod`: Period, 0..1.
    pub effective_period: Option<Period>,
    /// `author`: ContactDetail, 0..*.
    pub author: Vec<ContactDetail>,
    /// `editor`: ContactDetail, 0..*.
    pub editor: Vec<ContactDetail>,
    /// `reviewer`: ContactDetail, 0..*.
    pub reviewer: Vec<ContactDetail>,
    /// `endorser`: ContactDetail, 0..*.
    pub endorser: Vec<ContactDetail>,
    /// `summary`: Citation.summary, 0..*.
    pub summary: Vec<CitationSummary>,
    /// `classification`: Citation.classification, 0..*.
    pub classification: Vec<CitationClassification>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// `currentState`: CodeableConcept, 0..*.
    pub current_state: Vec<CodeableConcept>,
    /// `statusDate`: Citation.statusDate, 0..*.
    pub status_date: Vec<CitationStatusDate>,
    /// `relatedArtifact`: RelatedArtifact, 0..*.
    pub related_artifact: Vec<RelatedArtifact>,
    /// `citedArtifact`: Citation.citedArtifact, 0..1.
    pub cited_artifact: Option<CitationCitedArtifact>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Citation 89: id meta implicit_rules language text contained extension modifier_extension url identifier version
    version_algorithm name title status experimental date publisher contact description use_context jurisdiction purpose
    copyright copyright_label approval_date last_review_date effective_period author editor reviewer endorser summary
    classification note current_state status_date related_artifact cited_artifact
}

json!(Citation);

/// The types of `Citation.versionAlgorithm[x]`.
#[derive(Clone)]
pub enum CitationVersionAlgorithm {
    /// `versionAlgorithmString`
    String(String),
    /// `versionAlgorithmCoding`
    Coding(Coding),
}

choice! { CitationVersionAlgorithm "versionAlgorithm": 0 String 1 Coding }

choice_from! { CitationVersionAlgorithm: String(String) Coding(Coding) }

/// The [`Citation.citedArtifact`](https://hl7.org/fhir/R5/citation-definitions.html#Citation.citedArtifact) element.
#[derive(Clone)]
pub struct CitationCitedArtifact {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `relatedIdentifier`: Identifier, 0..*.
    pub related_identifier: Vec<Identifier>,
    /// `dateAccessed`: dateTime, 0..1.
    pub date_accessed: Option<DateTime>,
    /// `version`: Citation.citedArtifact.version, 0..1.
    pub version: Option<CitationCitedArtifactVersion>,
    /// `currentState`: CodeableConcept, 0..*.
    pub current_state: Vec<CodeableConcept>,
    /// `statusDate`: Citation.citedArtifact.statusDate, 0..*.
    pub status_date: Vec<CitationCitedArtifactStatusDate>,
    /// `title`: Citation.citedArtifact.title, 0..*.
    pub title: Vec<CitationCitedArtifactTitle>,
    /// `abstract`: Citation.citedArtifact.abstract, 0..*.
    pub r#abstract: Vec<CitationCitedArtifactAbstract>,
    /// `part`: Citation.citedArtifact.part, 0..1.
    pub part: Option<CitationCitedArtifactPart>,
    /// `relatesTo`: Citation.citedArtifact.relatesTo, 0..*.
    pub relates_to: Vec<CitationCitedArtifactRelatesTo>,
    /// `publicationForm`: Citation.citedArtifact.publicationForm, 0..*.
    pub publication_form: Vec<CitationCitedArtifactPublicationForm>,
    /// `webLocation`: Citation.citedArtifact.webLocation, 0..*.
    pub web_location: Vec<CitationCitedArtifactWebLocation>,
    /// `classification`: Citation.citedArtifact.classification, 0..*.
    pub classification: Vec<CitationCitedArtifactClassification>,
    /// `contributorship`: Citation.citedArtifact.contributorship, 0..1.
    pub contributorship: Option<CitationCitedArtifactContributorship>,
    /// `note`: Annotation, 0..*.
    pub note: Vec<Annotation>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CitationCitedArtifact 90: id extension modifier_extension identifier related_identifier date_accessed version
    current_state status_date title r#abstract part relates_to publication_form web_location classification
    contributorship note
}

/// The
/// [`Citation.citedArtifact.abstract`](https://hl7.org/fhir/R5/citation-definitions.html#Citation.citedArtifact.abstract)
/// element.
#[derive(Clone)]
pub struct CitationCitedArtifactAbstract {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `language`: CodeableConcept, 0..1.
    pub language: Option<CodeableConcept>,
    /// `text`: markdown, 1..1.
    pub text: Option<String>,
    /// `copyright`: markdown, 0..1.
    pub copyright: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CitationCitedArtifactAbstract 91: id extension modifier_extension r#type language text copyright }

/// The
/// [`Citation.citedArtifact.classification`](https://hl7.org/fhir/R5/citation-definitions.html#Citation.citedArtifact.classification)
/// element.
#[derive(Clone)]
pub struct CitationCitedArtifactClassification {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `classifier`: CodeableConcept, 0..*.
    pub classifier: Vec<CodeableConcept>,
    /// `artifactAssessment`: Reference, 0..*.
    pub artifact_assessment: Vec<Reference<ArtifactAssessment>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CitationCitedArtifactClassification 92: id extension modifier_extension r#type classifier artifact_assessment
}

/// The
/// [`Citation.citedArtifact.contributorship`](https://hl7.org/fhir/R5/citation-definitions.html#Citation.citedArtifact.contributorship)
/// element.
#[derive(Clone)]
pub struct CitationCitedArtifactContributorship {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `complete`: boolean, 0..1.
    pub complete: Option<bool>,
    /// `entry`: Citation.citedArtifact.contributorship.entry, 0..*.
    pub entry: Vec<CitationCitedArtifactContributorshipEntry>,
    /// `summary`: Citation.citedArtifact.contributorship.summary, 0..*.
    pub summary: Vec<CitationCitedArtifactContributorshipSummary>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CitationCitedArtifactContributorship 93: id extension modifier_extension complete entry summary }

/// The
/// [`Citation.citedArtifact.contributorship.entry`](https://hl7.org/fhir/R5/citation-definitions.html#Citation.citedArtifact.contributorship.entry)
/// element.
#[derive(Clone)]
pub struct CitationCitedArtifactContributorshipEntry {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `contributor`: Reference, 1..1.
    pub contributor: Option<Reference<(Organization, Practitioner)>>,
    /// `forenameInitials`: string, 0..1.
    pub forename_initials: Option<String>,
    /// `affiliation`: Reference, 0..*.
    pub affiliation: Vec<Reference<(Organization, PractitionerRole)>>,
    /// `contributionType`: CodeableConcept, 0..*.
    pub contribution_type: Vec<CodeableConcept>,
    /// `role`: CodeableConcept, 0..1.
    pub role: Option<CodeableConcept>,
    /// `contributionInstance`: Citation.citedArtifact.contributorship.entry.contributionInstance, 0..*.
    pub contribution_instance: Vec<CitationCitedArtifactContributorshipEntryContributionInstance>,
    /// `correspondingContact`: boolean, 0..1.
    pub corresponding_contact: Option<bool>,
    /// `rankingOrder`: positiveInt, 0..1.
    pub ranking_order: Option<u32>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CitationCitedArtifactContributorshipEntry 94: id extension modifier_extension contributor forename_initials
    affiliation contribution_type role contribution_instance corresponding_contact ranking_order
}

/// The
/// [`Citation.citedArtifact.contributorship.entry.contributionInstance`](https://hl7.org/fhir/R5/citation-definitions.html#Citation.citedArtifact.contributorship.entry.contributionInstance)
/// element.
#[derive(Clone)]
pub struct CitationCitedArtifactContributorshipEntryContributionInstance {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 1..1.
    pub r#type: Option<CodeableConcept>,
    /// `time`: dateTime, 0..1.
    pub time: Option<DateTime>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CitationCitedArtifactContributorshipEntryContributionInstance 95: id extension modifier_extension r#type time
}

/// The
/// [`Citation.citedArtifact.contributorship.summary`](https://hl7.org/fhir/R5/citation-definitions.html#Citation.citedArtifact.contributorship.summary)
/// element.
#[derive(Clone)]
pub struct CitationCitedArtifactContributorshipSummary {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `style`: CodeableConcept, 0..1.
    pub style: Option<CodeableConcept>,
    /// `source`: CodeableConcept, 0..1.
    pub source: Option<CodeableConcept>,
    /// `value`: markdown, 1..1.
    pub value: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CitationCitedArtifactContributorshipSummary 96: id extension modifier_extension r#type style source value }

/// The [`Citation.citedArtifact.part`](https://hl7.org/fhir/R5/citation-definitions.html#Citation.citedArtifact.part)
/// element.
#[derive(Clone)]
pub struct CitationCitedArtifactPart {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `value`: string, 0..1.
    pub value: Option<String>,
    /// `baseCitation`: Reference, 0..1.
    pub base_citation: Option<Reference<Citation>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CitationCitedArtifactPart 97: id extension modifier_extension r#type value base_citation }

/// The
/// [`Citation.citedArtifact.publicationForm`](https://hl7.org/fhir/R5/citation-definitions.html#Citation.citedArtifact.publicationForm)
/// element.
#[derive(Clone)]
pub struct CitationCitedArtifactPublicationForm {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `publishedIn`: Citation.citedArtifact.publicationForm.publishedIn, 0..1.
    pub published_in: Option<CitationCitedArtifactPublicationFormPublishedIn>,
    /// `citedMedium`: CodeableConcept, 0..1.
    pub cited_medium: Option<CodeableConcept>,
    /// `volume`: string, 0..1.
    pub volume: Option<String>,
    /// `issue`: string, 0..1.
    pub issue: Option<String>,
    /// `articleDate`: dateTime, 0..1.
    pub article_date: Option<DateTime>,
    /// `publicationDateText`: string, 0..1.
    pub publication_date_text: Option<String>,
    /// `publicationDateSeason`: string, 0..1.
    pub publication_date_season: Option<String>,
    /// `lastRevisionDate`: dateTime, 0..1.
    pub last_revision_date: Option<DateTime>,
    /// `language`: CodeableConcept, 0..*.
    pub language: Vec<CodeableConcept>,
    /// `accessionNumber`: string, 0..1.
    pub accession_number: Option<String>,
    /// `pageString`: string, 0..1.
    pub page_string: Option<String>,
    /// `firstPage`: string, 0..1.
    pub first_page: Option<String>,
    /// `lastPage`: string, 0..1.
    pub last_page: Option<String>,
    /// `pageCount`: string, 0..1.
    pub page_count: Option<String>,
    /// `copyright`: markdown, 0..1.
    pub copyright: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CitationCitedArtifactPublicationForm 98: id extension modifier_extension published_in cited_medium volume issue
    article_date publication_date_text publication_date_season last_revision_date language accession_number page_string
    first_page last_page page_count copyright
}

/// The
/// [`Citation.citedArtifact.publicationForm.publishedIn`](https://hl7.org/fhir/R5/citation-definitions.html#Citation.citedArtifact.publicationForm.publishedIn)
/// element.
#[derive(Clone)]
pub struct CitationCitedArtifactPublicationFormPublishedIn {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `title`: string, 0..1.
    pub title: Option<String>,
    /// `publisher`: Reference, 0..1.
    pub publisher: Option<Reference<Organization>>,
    /// `publisherLocation`: string, 0..1.
    pub publisher_location: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CitationCitedArtifactPublicationFormPublishedIn 99: id extension modifier_extension r#type identifier title
    publisher publisher_location
}

/// The
/// [`Citation.citedArtifact.relatesTo`](https://hl7.org/fhir/R5/citation-definitions.html#Citation.citedArtifact.relatesTo)
/// element.
#[derive(Clone)]
pub struct CitationCitedArtifactRelatesTo {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: code, 1..1.
    pub r#type: Option<RelatedArtifactTypeExpanded>,
    /// `classifier`: CodeableConcept, 0..*.
    pub classifier: Vec<CodeableConcept>,
    /// `label`: string, 0..1.
    pub label: Option<String>,
    /// `display`: string, 0..1.
    pub display: Option<String>,
    /// `citation`: markdown, 0..1.
    pub citation: Option<String>,
    /// `document`: Attachment, 0..1.
    pub document: Option<Attachment>,
    /// `resource`: canonical, 0..1.
    pub resource: Option<String>,
    /// `resourceReference`: Reference, 0..1.
    pub resource_reference: Option<Reference>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CitationCitedArtifactRelatesTo 100: id extension modifier_extension r#type classifier label display citation
    document resource resource_reference
}

/// The
/// [`Citation.citedArtifact.statusDate`](https://hl7.org/fhir/R5/citation-definitions.html#Citation.citedArtifact.statusDate)
/// element.
#[derive(Clone)]
pub struct CitationCitedArtifactStatusDate {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `activity`: CodeableConcept, 1..1.
    pub activity: Option<CodeableConcept>,
    /// `actual`: boolean, 0..1.
    pub actual: Option<bool>,
    /// `period`: Period, 1..1.
    pub period: Option<Period>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CitationCitedArtifactStatusDate 101: id extension modifier_extension activity actual period }

/// The [`Citation.citedArtifact.title`](https://hl7.org/fhir/R5/citation-definitions.html#Citation.citedArtifact.title)
/// element.
#[derive(Clone)]
pub struct CitationCitedArtifactTitle {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..*.
    pub r#type: Vec<CodeableConcept>,
    /// `language`: CodeableConcept, 0..1.
    pub language: Option<CodeableConcept>,
    /// `text`: markdown, 1..1.
    pub text: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CitationCitedArtifactTitle 102: id extension modifier_extension r#type language text }

/// The
/// [`Citation.citedArtifact.version`](https://hl7.org/fhir/R5/citation-definitions.html#Citation.citedArtifact.version)
/// element.
#[derive(Clone)]
pub struct CitationCitedArtifactVersion {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `value`: string, 1..1.
    pub value: Option<String>,
    /// `baseCitation`: Reference, 0..1.
    pub base_citation: Option<Reference<Citation>>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CitationCitedArtifactVersion 103: id extension modifier_extension value base_citation }

/// The
/// [`Citation.citedArtifact.webLocation`](https://hl7.org/fhir/R5/citation-definitions.html#Citation.citedArtifact.webLocation)
/// element.
#[derive(Clone)]
pub struct CitationCitedArtifactWebLocation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `classifier`: CodeableConcept, 0..*.
    pub classifier: Vec<CodeableConcept>,
    /// `url`: uri, 0..1.
    pub url: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CitationCitedArtifactWebLocation 104: id extension modifier_extension classifier url }

/// The [`Citation.classification`](https://hl7.org/fhir/R5/citation-definitions.html#Citation.classification) element.
#[derive(Clone)]
pub struct CitationClassification {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `classifier`: CodeableConcept, 0..*.
    pub classifier: Vec<CodeableConcept>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CitationClassification 105: id extension modifier_extension r#type classifier }

/// The [`Citation.statusDate`](https://hl7.org/fhir/R5/citation-definitions.html#Citation.statusDate) element.
#[derive(Clone)]
pub struct CitationStatusDate {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `activity`: CodeableConcept, 1..1.
    pub activity: Option<CodeableConcept>,
    /// `actual`: boolean, 0..1.
    pub actual: Option<bool>,
    /// `period`: Period, 1..1.
    pub period: Option<Period>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CitationStatusDate 106: id extension modifier_extension activity actual period }

/// The [`Citation.summary`](https://hl7.org/fhir/R5/citation-definitions.html#Citation.summary) element.
#[derive(Clone)]
pub struct CitationSummary {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `style`: CodeableConcept, 0..1.
    pub style: Option<CodeableConcept>,
    /// `text`: markdown, 1..1.
    pub text: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CitationSummary 107: id extension modifier_extension style text }

resource!(Citation D0 D2 D5);

impl Citation {
    /// `classification`: a composite parameter on `Citation.classification`, of `classification-type` and `classifier`.
    pub const CLASSIFICATION: Param<Self, kind::Composite<(kind::Token, kind::Token)>> = Param::new("classification");
    /// `classification-type`: a token parameter on `(Citation.classification.type)`.
    pub const CLASSIFICATION_TYPE: Param<Self, kind::Token> = Param::new("classification-type");
    /// `classifier`: a token parameter on `(Citation.classification.classifier)`.
    pub const CLASSIFIER: Param<Self, kind::Token> = Param::new("classifier");
    /// `context`: a token parameter on `(Citation.useContext.value.ofType(CodeableConcept))`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(Citation.useContext.value.ofType(Quantity)) |
    /// (Citation.useContext.value.ofType(Range))`.
    pub const CONTEXT_QUANTITY: Param<Self, kind::Quantity> = Param::new("context-quantity");
    /// `context-type`: a token parameter on `Citation.useContext.code`.
    pub const CONTEXT_TYPE: Param<Self, kind::Token> = Param::new("context-type");
    /// `context-type-quantity`: a composite parameter on `Citation.useContext`, of `context-type` and
    /// `context-quantity`.
    pub const CONTEXT_TYPE_QUANTITY: Param<Self, kind::Composite<(kind::Token, kind::Quantity)>> =
        Param::new("context-type-quantity");
    /// `context-type-value`: a composite parameter on `Citation.useContext`, of `context-type` and `context`.
    pub const CONTEXT_TYPE_VALUE: Param<Self, kind::Composite<(kind::Token, kind::Token)>> =
        Param::new("context-type-value");
    /// `date`: a date parameter on `Citation.date`.
    pub const DATE: Param<Self, kind::Date> = Param::new("date");
    /// `description`: a string parameter on `Citation.description`.
    pub const DESCRIPTION: Param<Self, kind::String> = Param::new("description");
    /// `effective`: a date parameter on `Citation.effectivePeriod`.
    pub const EFFECTIVE: Param<Self, kind::Date> = Param::new("effective");
    /// `identifier`: a token parameter on `Citation.identifier`.
    pub const IDENTIFIER: Param<Self, kind::Token<kind::Identifiers>> = Param::new("identifier");
    /// `jurisdiction`: a token parameter on `Citation.jurisdiction`.
    pub const JURISDICTION: Param<Self, kind::Token> = Param::new("jurisdiction");
    /// `name`: a string parameter on `Citation.name`.
    pub const NAME: Param<Self, kind::String> = Param::new("name");
    /// `publisher`: a string parameter on `Citation.publisher`.
    pub const PUBLISHER: Param<Self, kind::String> = Param::new("publisher");
    /// `status`: a token parameter on `Citation.status`.
    pub const STATUS: Param<Self, kind::Token<PublicationStatus>> = Param::new("status");
    /// `title`: a string parameter on `Citation.title`.
    pub const TITLE: Param<Self, kind::String> = Param::new("title");
    /// `url`: a uri parameter on `Citation.url`.
    pub const URL: Param<Self, kind::Uri> = Param::new("url");
    /// `version`: a token parameter on `Citation.version`.
    pub const VERSION: Param<Self, kind::Token> = Param::new("version");
}

fhir_dsl_runtime::searchable!(Citation: );
