//! The Citation resource.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

use super::{
    Address, Annotation, Attachment, CodeableConcept, ContactDetail, ContactPoint, Contained, Extension, Extra,
    HumanName, Identifier, Meta, Narrative, Organization, Period, Person, Practitioner, PublicationStatus, Reference,
    UsageContext, parts,
};
use crate::{Date, DateTime, Param, kind};

/// The [`Citation`](https://hl7.org/fhir/R4B/citation-definitions.html#Citation) resource.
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
    /// `relatesTo`: Citation.relatesTo, 0..*.
    pub relates_to: Vec<CitationRelatesTo>,
    /// `citedArtifact`: Citation.citedArtifact, 0..1.
    pub cited_artifact: Option<CitationCitedArtifact>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    Citation 70: id meta implicit_rules language text contained extension modifier_extension url identifier version name
    title status experimental date publisher contact description use_context jurisdiction purpose copyright
    approval_date last_review_date effective_period author editor reviewer endorser summary classification note
    current_state status_date relates_to cited_artifact
}

json!(Citation);

/// The [`Citation.citedArtifact`](https://hl7.org/fhir/R4B/citation-definitions.html#Citation.citedArtifact) element.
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
    CitationCitedArtifact 71: id extension modifier_extension identifier related_identifier date_accessed version
    current_state status_date title r#abstract part relates_to publication_form web_location classification
    contributorship note
}

/// The
/// [`Citation.citedArtifact.abstract`](https://hl7.org/fhir/R4B/citation-definitions.html#Citation.citedArtifact.abstract)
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

record! { CitationCitedArtifactAbstract 72: id extension modifier_extension r#type language text copyright }

/// The
/// [`Citation.citedArtifact.classification`](https://hl7.org/fhir/R4B/citation-definitions.html#Citation.citedArtifact.classification)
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
    /// `whoClassified`: Citation.citedArtifact.classification.whoClassified, 0..1.
    pub who_classified: Option<CitationCitedArtifactClassificationWhoClassified>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CitationCitedArtifactClassification 73: id extension modifier_extension r#type classifier who_classified }

/// The
/// [`Citation.citedArtifact.classification.whoClassified`](https://hl7.org/fhir/R4B/citation-definitions.html#Citation.citedArtifact.classification.whoClassified)
/// element.
#[derive(Clone)]
pub struct CitationCitedArtifactClassificationWhoClassified {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `person`: Reference, 0..1.
    pub person: Option<Reference<(Person, Practitioner)>>,
    /// `organization`: Reference, 0..1.
    pub organization: Option<Reference<Organization>>,
    /// `publisher`: Reference, 0..1.
    pub publisher: Option<Reference<Organization>>,
    /// `classifierCopyright`: string, 0..1.
    pub classifier_copyright: Option<String>,
    /// `freeToShare`: boolean, 0..1.
    pub free_to_share: Option<bool>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CitationCitedArtifactClassificationWhoClassified 74: id extension modifier_extension person organization publisher
    classifier_copyright free_to_share
}

/// The
/// [`Citation.citedArtifact.contributorship`](https://hl7.org/fhir/R4B/citation-definitions.html#Citation.citedArtifact.contributorship)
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

record! { CitationCitedArtifactContributorship 75: id extension modifier_extension complete entry summary }

/// The
/// [`Citation.citedArtifact.contributorship.entry`](https://hl7.org/fhir/R4B/citation-definitions.html#Citation.citedArtifact.contributorship.entry)
/// element.
#[derive(Clone)]
pub struct CitationCitedArtifactContributorshipEntry {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `name`: HumanName, 0..1.
    pub name: Option<HumanName>,
    /// `initials`: string, 0..1.
    pub initials: Option<String>,
    /// `collectiveName`: string, 0..1.
    pub collective_name: Option<String>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// `affiliationInfo`: Citation.citedArtifact.contributorship.entry.affiliationInfo, 0..*.
    pub affiliation_info: Vec<CitationCitedArtifactContributorshipEntryAffiliationInfo>,
    /// `address`: Address, 0..*.
    pub address: Vec<Address>,
    /// `telecom`: ContactPoint, 0..*.
    pub telecom: Vec<ContactPoint>,
    /// `contributionType`: CodeableConcept, 0..*.
    pub contribution_type: Vec<CodeableConcept>,
    /// `role`: CodeableConcept, 0..1.
    pub role: Option<CodeableConcept>,
    /// `contributionInstance`: Citation.citedArtifact.contributorship.entry.contributionInstance, 0..*.
    pub contribution_instance: Vec<CitationCitedArtifactContributorshipEntryContributionInstance>,
    /// `correspondingContact`: boolean, 0..1.
    pub corresponding_contact: Option<bool>,
    /// `listOrder`: positiveInt, 0..1.
    pub list_order: Option<u32>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CitationCitedArtifactContributorshipEntry 76: id extension modifier_extension name initials collective_name
    identifier affiliation_info address telecom contribution_type role contribution_instance corresponding_contact
    list_order
}

/// The
/// [`Citation.citedArtifact.contributorship.entry.affiliationInfo`](https://hl7.org/fhir/R4B/citation-definitions.html#Citation.citedArtifact.contributorship.entry.affiliationInfo)
/// element.
#[derive(Clone)]
pub struct CitationCitedArtifactContributorshipEntryAffiliationInfo {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `affiliation`: string, 0..1.
    pub affiliation: Option<String>,
    /// `role`: string, 0..1.
    pub role: Option<String>,
    /// `identifier`: Identifier, 0..*.
    pub identifier: Vec<Identifier>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CitationCitedArtifactContributorshipEntryAffiliationInfo 77: id extension modifier_extension affiliation role
    identifier
}

/// The
/// [`Citation.citedArtifact.contributorship.entry.contributionInstance`](https://hl7.org/fhir/R4B/citation-definitions.html#Citation.citedArtifact.contributorship.entry.contributionInstance)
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
    CitationCitedArtifactContributorshipEntryContributionInstance 78: id extension modifier_extension r#type time
}

/// The
/// [`Citation.citedArtifact.contributorship.summary`](https://hl7.org/fhir/R4B/citation-definitions.html#Citation.citedArtifact.contributorship.summary)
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

record! { CitationCitedArtifactContributorshipSummary 79: id extension modifier_extension r#type style source value }

/// The [`Citation.citedArtifact.part`](https://hl7.org/fhir/R4B/citation-definitions.html#Citation.citedArtifact.part)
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

record! { CitationCitedArtifactPart 80: id extension modifier_extension r#type value base_citation }

/// The
/// [`Citation.citedArtifact.publicationForm`](https://hl7.org/fhir/R4B/citation-definitions.html#Citation.citedArtifact.publicationForm)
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
    /// `periodicRelease`: Citation.citedArtifact.publicationForm.periodicRelease, 0..1.
    pub periodic_release: Option<CitationCitedArtifactPublicationFormPeriodicRelease>,
    /// `articleDate`: dateTime, 0..1.
    pub article_date: Option<DateTime>,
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
    CitationCitedArtifactPublicationForm 81: id extension modifier_extension published_in periodic_release article_date
    last_revision_date language accession_number page_string first_page last_page page_count copyright
}

/// The
/// [`Citation.citedArtifact.publicationForm.periodicRelease`](https://hl7.org/fhir/R4B/citation-definitions.html#Citation.citedArtifact.publicationForm.periodicRelease)
/// element.
#[derive(Clone)]
pub struct CitationCitedArtifactPublicationFormPeriodicRelease {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `citedMedium`: CodeableConcept, 0..1.
    pub cited_medium: Option<CodeableConcept>,
    /// `volume`: string, 0..1.
    pub volume: Option<String>,
    /// `issue`: string, 0..1.
    pub issue: Option<String>,
    /// `dateOfPublication`: Citation.citedArtifact.publicationForm.periodicRelease.dateOfPublication, 0..1.
    pub date_of_publication: Option<CitationCitedArtifactPublicationFormPeriodicReleaseDateOfPublication>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CitationCitedArtifactPublicationFormPeriodicRelease 82: id extension modifier_extension cited_medium volume issue
    date_of_publication
}

/// The
/// [`Citation.citedArtifact.publicationForm.periodicRelease.dateOfPublication`](https://hl7.org/fhir/R4B/citation-definitions.html#Citation.citedArtifact.publicationForm.periodicRelease.dateOfPublication)
/// element.
#[derive(Clone)]
pub struct CitationCitedArtifactPublicationFormPeriodicReleaseDateOfPublication {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `date`: date, 0..1.
    pub date: Option<Date>,
    /// `year`: string, 0..1.
    pub year: Option<String>,
    /// `month`: string, 0..1.
    pub month: Option<String>,
    /// `day`: string, 0..1.
    pub day: Option<String>,
    /// `season`: string, 0..1.
    pub season: Option<String>,
    /// `text`: string, 0..1.
    pub text: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CitationCitedArtifactPublicationFormPeriodicReleaseDateOfPublication 83: id extension modifier_extension date year
    month day season text
}

/// The
/// [`Citation.citedArtifact.publicationForm.publishedIn`](https://hl7.org/fhir/R4B/citation-definitions.html#Citation.citedArtifact.publicationForm.publishedIn)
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
    CitationCitedArtifactPublicationFormPublishedIn 84: id extension modifier_extension r#type identifier title
    publisher publisher_location
}

/// The
/// [`Citation.citedArtifact.relatesTo`](https://hl7.org/fhir/R4B/citation-definitions.html#Citation.citedArtifact.relatesTo)
/// element.
#[derive(Clone)]
pub struct CitationCitedArtifactRelatesTo {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `relationshipType`: CodeableConcept, 1..1.
    pub relationship_type: Option<CodeableConcept>,
    /// `targetClassifier`: CodeableConcept, 0..*.
    pub target_classifier: Vec<CodeableConcept>,
    /// `target[x]`: 1..1.
    pub target: Option<CitationCitedArtifactRelatesToTarget>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! {
    CitationCitedArtifactRelatesTo 85: id extension modifier_extension relationship_type target_classifier target
}

/// The types of `Citation.citedArtifact.relatesTo.target[x]`.
#[derive(Clone)]
pub enum CitationCitedArtifactRelatesToTarget {
    /// `targetUri`
    Uri(String),
    /// `targetIdentifier`
    Identifier(Box<Identifier>),
    /// `targetReference`
    Reference(Reference),
    /// `targetAttachment`
    Attachment(Box<Attachment>),
}

choice! { CitationCitedArtifactRelatesToTarget "target": 0 Uri 1 Identifier 2 Reference 3 Attachment }

choice_from! {
    CitationCitedArtifactRelatesToTarget: Uri(String) Identifier(Identifier) Reference(Reference) Attachment(Attachment)
}

/// The
/// [`Citation.citedArtifact.statusDate`](https://hl7.org/fhir/R4B/citation-definitions.html#Citation.citedArtifact.statusDate)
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

record! { CitationCitedArtifactStatusDate 86: id extension modifier_extension activity actual period }

/// The
/// [`Citation.citedArtifact.title`](https://hl7.org/fhir/R4B/citation-definitions.html#Citation.citedArtifact.title)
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

record! { CitationCitedArtifactTitle 87: id extension modifier_extension r#type language text }

/// The
/// [`Citation.citedArtifact.version`](https://hl7.org/fhir/R4B/citation-definitions.html#Citation.citedArtifact.version)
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

record! { CitationCitedArtifactVersion 88: id extension modifier_extension value base_citation }

/// The
/// [`Citation.citedArtifact.webLocation`](https://hl7.org/fhir/R4B/citation-definitions.html#Citation.citedArtifact.webLocation)
/// element.
#[derive(Clone)]
pub struct CitationCitedArtifactWebLocation {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `type`: CodeableConcept, 0..1.
    pub r#type: Option<CodeableConcept>,
    /// `url`: uri, 0..1.
    pub url: Option<String>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CitationCitedArtifactWebLocation 89: id extension modifier_extension r#type url }

/// The [`Citation.classification`](https://hl7.org/fhir/R4B/citation-definitions.html#Citation.classification) element.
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

record! { CitationClassification 90: id extension modifier_extension r#type classifier }

/// The [`Citation.relatesTo`](https://hl7.org/fhir/R4B/citation-definitions.html#Citation.relatesTo) element.
#[derive(Clone)]
pub struct CitationRelatesTo {
    /// `id`: string, 0..1.
    pub id: Option<String>,
    /// `extension`: Extension, 0..*.
    pub extension: Vec<Extension>,
    /// `modifierExtension`: Extension, 0..*. It can change the meaning of the rest.
    pub modifier_extension: Vec<Extension>,
    /// `relationshipType`: CodeableConcept, 1..1.
    pub relationship_type: Option<CodeableConcept>,
    /// `targetClassifier`: CodeableConcept, 0..*.
    pub target_classifier: Vec<CodeableConcept>,
    /// `target[x]`: 1..1.
    pub target: Option<CitationRelatesToTarget>,
    /// The extensions of its primitives, and members that FHIR does not define.
    pub extra: Extra,
}

record! { CitationRelatesTo 91: id extension modifier_extension relationship_type target_classifier target }

/// The types of `Citation.relatesTo.target[x]`.
#[derive(Clone)]
pub enum CitationRelatesToTarget {
    /// `targetUri`
    Uri(String),
    /// `targetIdentifier`
    Identifier(Box<Identifier>),
    /// `targetReference`
    Reference(Reference),
    /// `targetAttachment`
    Attachment(Box<Attachment>),
}

choice! { CitationRelatesToTarget "target": 0 Uri 1 Identifier 2 Reference 3 Attachment }

choice_from! { CitationRelatesToTarget: Uri(String) Identifier(Identifier) Reference(Reference) Attachment(Attachment) }

/// The [`Citation.statusDate`](https://hl7.org/fhir/R4B/citation-definitions.html#Citation.statusDate) element.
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

record! { CitationStatusDate 92: id extension modifier_extension activity actual period }

/// The [`Citation.summary`](https://hl7.org/fhir/R4B/citation-definitions.html#Citation.summary) element.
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

record! { CitationSummary 93: id extension modifier_extension style text }

resource!(Citation D0 D2 D3);

impl Citation {
    /// `context`: a token parameter on `(Citation.useContext.value as CodeableConcept)`.
    pub const CONTEXT: Param<Self, kind::Token> = Param::new("context");
    /// `context-quantity`: a quantity parameter on `(Citation.useContext.value as Quantity) |
    /// (Citation.useContext.value as Range)`.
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
