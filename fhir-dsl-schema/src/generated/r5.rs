//! The tables of FHIR R5.

// Written by `cargo xtask codegen` from HL7's definitions (CC0). Do not edit.

pub(crate) static TABLES: crate::Tables = crate::Tables {
    types: &[
        ("Account", "Account", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
status 1..1 summary modifier binding=AccountStatus code
billingStatus 0..1 summary CodeableConcept
type 0..1 summary CodeableConcept
name 0..1 summary string
subject 0..* summary Reference(Device|HealthcareService|Location|Organization|Patient|Practitioner|PractitionerRole)
servicePeriod 0..1 summary Period
coverage 0..* summary Account.coverage
owner 0..1 summary Reference(Organization)
description 0..1 summary markdown
guarantor 0..* Account.guarantor
diagnosis 0..* summary Account.diagnosis
procedure 0..* summary Account.procedure
relatedAccount 0..* Account.relatedAccount
currency 0..1 CodeableConcept
balance 0..* Account.balance
calculatedAt 0..1 instant
"),
        ("Account.balance", "AccountBalance", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
aggregate 0..1 CodeableConcept
term 0..1 CodeableConcept
estimate 0..1 boolean
amount 1..1 Money
"),
        ("Account.coverage", "AccountCoverage", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
coverage 1..1 summary Reference(Coverage)
priority 0..1 summary positiveInt
"),
        ("Account.diagnosis", "AccountDiagnosis", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
sequence 0..1 positiveInt
condition 1..1 summary CodeableReference(Condition)
dateOfDiagnosis 0..1 dateTime
type 0..* CodeableConcept
onAdmission 0..1 boolean
packageCode 0..* CodeableConcept
"),
        ("Account.guarantor", "AccountGuarantor", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
party 1..1 Reference(Organization|Patient|RelatedPerson)
onHold 0..1 boolean
period 0..1 Period
"),
        ("Account.procedure", "AccountProcedure", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
sequence 0..1 positiveInt
code 1..1 summary CodeableReference(Procedure)
dateOfService 0..1 dateTime
type 0..* CodeableConcept
packageCode 0..* CodeableConcept
device 0..* summary Reference(Device)
"),
        ("Account.relatedAccount", "AccountRelatedAccount", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
relationship 0..1 CodeableConcept
account 1..1 Reference(Account)
"),
        ("ActivityDefinition", "ActivityDefinition", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=ActivityDefinitionVersionAlgorithm string Coding
name 0..1 summary string
title 0..1 summary string
subtitle 0..1 string
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
subject 0..1 choice=ActivityDefinitionSubject CodeableConcept Reference(AdministrableProductDefinition|Group|ManufacturedItemDefinition|MedicinalProductDefinition|PackagedProductDefinition|SubstanceDefinition) canonical(EvidenceVariable)
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 summary markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 markdown
usage 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
approvalDate 0..1 date
lastReviewDate 0..1 date
effectivePeriod 0..1 summary Period
topic 0..* CodeableConcept
author 0..* ContactDetail
editor 0..* ContactDetail
reviewer 0..* ContactDetail
endorser 0..* ContactDetail
relatedArtifact 0..* RelatedArtifact
library 0..* canonical(Library)
kind 0..1 summary binding=RequestResourceTypes code
profile 0..1 canonical(StructureDefinition)
code 0..1 summary CodeableConcept
intent 0..1 binding=RequestIntent code
priority 0..1 binding=RequestPriority code
doNotPerform 0..1 summary modifier boolean
timing 0..1 choice=ActivityDefinitionTiming Timing Age Range Duration
asNeeded 0..1 summary choice=ActivityDefinitionAsNeeded boolean CodeableConcept
location 0..1 CodeableReference(Location)
participant 0..* ActivityDefinition.participant
product 0..1 choice=ActivityDefinitionProduct Reference(Ingredient|Medication|Substance|SubstanceDefinition) CodeableConcept
quantity 0..1 Quantity
dosage 0..* Dosage
bodySite 0..* CodeableConcept
specimenRequirement 0..* canonical(SpecimenDefinition)
observationRequirement 0..* canonical(ObservationDefinition)
observationResultRequirement 0..* canonical(ObservationDefinition)
transform 0..1 canonical(StructureMap)
dynamicValue 0..* ActivityDefinition.dynamicValue
"),
        ("ActivityDefinition.dynamicValue", "ActivityDefinitionDynamicValue", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
path 1..1 string
expression 1..1 Expression
"),
        ("ActivityDefinition.participant", "ActivityDefinitionParticipant", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 binding=ActionParticipantType code
typeCanonical 0..1 canonical(CapabilityStatement)
typeReference 0..1 Reference(CareTeam|Device|DeviceDefinition|Endpoint|Group|HealthcareService|Location|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
role 0..1 CodeableConcept
function 0..1 CodeableConcept
"),
        ("ActorDefinition", "ActorDefinition", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=ActorDefinitionVersionAlgorithm string Coding
name 0..1 summary string
title 0..1 summary string
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
type 1..1 summary binding=ExampleScenarioActorType code
documentation 0..1 markdown
reference 0..* url
capabilities 0..1 canonical(CapabilityStatement)
derivedFrom 0..* canonical(ActorDefinition)
"),
        ("Address", "Address", "
id 0..1 string
extension 0..* Extension
use 0..1 summary modifier binding=AddressUse code
type 0..1 summary binding=AddressType code
text 0..1 summary string
line 0..* summary string
city 0..1 summary string
district 0..1 summary string
state 0..1 summary string
postalCode 0..1 summary string
country 0..1 summary string
period 0..1 summary Period
"),
        ("AdministrableProductDefinition", "AdministrableProductDefinition", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
status 1..1 summary modifier binding=PublicationStatus code
formOf 0..* summary Reference(MedicinalProductDefinition)
administrableDoseForm 0..1 summary CodeableConcept
unitOfPresentation 0..1 summary CodeableConcept
producedFrom 0..* summary Reference(ManufacturedItemDefinition)
ingredient 0..* summary CodeableConcept
device 0..1 summary Reference(DeviceDefinition)
description 0..1 markdown
property 0..* summary AdministrableProductDefinition.property
routeOfAdministration 1..* summary AdministrableProductDefinition.routeOfAdministration
"),
        ("AdministrableProductDefinition.property", "AdministrableProductDefinitionProperty", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 summary CodeableConcept
value 0..1 summary choice=AdministrableProductDefinitionPropertyValue CodeableConcept Quantity date boolean markdown Attachment Reference(Binary)
status 0..1 summary binding=PublicationStatus CodeableConcept
"),
        ("AdministrableProductDefinition.routeOfAdministration", "AdministrableProductDefinitionRouteOfAdministration", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 summary CodeableConcept
firstDose 0..1 summary Quantity
maxSingleDose 0..1 summary Quantity
maxDosePerDay 0..1 summary Quantity
maxDosePerTreatmentPeriod 0..1 summary Ratio
maxTreatmentPeriod 0..1 summary Duration
targetSpecies 0..* summary AdministrableProductDefinition.routeOfAdministration.targetSpecies
"),
        ("AdministrableProductDefinition.routeOfAdministration.targetSpecies", "AdministrableProductDefinitionRouteOfAdministrationTargetSpecies", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 summary CodeableConcept
withdrawalPeriod 0..* summary AdministrableProductDefinition.routeOfAdministration.targetSpecies.withdrawalPeriod
"),
        ("AdministrableProductDefinition.routeOfAdministration.targetSpecies.withdrawalPeriod", "AdministrableProductDefinitionRouteOfAdministrationTargetSpeciesWithdrawalPeriod", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
tissue 1..1 summary CodeableConcept
value 1..1 summary Quantity
supportingInformation 0..1 summary string
"),
        ("AdverseEvent", "AdverseEvent", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
status 1..1 summary modifier binding=AdverseEventStatus code
actuality 1..1 summary modifier binding=AdverseEventActuality code
category 0..* summary CodeableConcept
code 0..1 summary CodeableConcept
subject 1..1 summary Reference(Group|Patient|Practitioner|RelatedPerson|ResearchSubject)
encounter 0..1 summary Reference(Encounter)
occurrence 0..1 summary choice=AdverseEventOccurrence dateTime Period Timing
detected 0..1 summary dateTime
recordedDate 0..1 summary dateTime
resultingEffect 0..* summary Reference(Condition|Observation)
location 0..1 summary Reference(Location)
seriousness 0..1 summary CodeableConcept
outcome 0..* summary CodeableConcept
recorder 0..1 summary Reference(Patient|Practitioner|PractitionerRole|RelatedPerson|ResearchSubject)
participant 0..* summary AdverseEvent.participant
study 0..* summary Reference(ResearchStudy)
expectedInResearchStudy 0..1 boolean
suspectEntity 0..* summary AdverseEvent.suspectEntity
contributingFactor 0..* summary AdverseEvent.contributingFactor
preventiveAction 0..* summary AdverseEvent.preventiveAction
mitigatingAction 0..* summary AdverseEvent.mitigatingAction
supportingInfo 0..* summary AdverseEvent.supportingInfo
note 0..* summary Annotation
"),
        ("AdverseEvent.contributingFactor", "AdverseEventContributingFactor", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
item 1..1 summary choice=AdverseEventContributingFactorItem Reference(AllergyIntolerance|Condition|Device|DeviceUsage|DocumentReference|FamilyMemberHistory|Immunization|MedicationAdministration|MedicationStatement|Observation|Procedure) CodeableConcept
"),
        ("AdverseEvent.mitigatingAction", "AdverseEventMitigatingAction", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
item 1..1 summary choice=AdverseEventMitigatingActionItem Reference(DocumentReference|MedicationAdministration|MedicationRequest|Procedure) CodeableConcept
"),
        ("AdverseEvent.participant", "AdverseEventParticipant", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
function 0..1 summary CodeableConcept
actor 1..1 summary Reference(CareTeam|Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson|ResearchSubject)
"),
        ("AdverseEvent.preventiveAction", "AdverseEventPreventiveAction", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
item 1..1 summary choice=AdverseEventPreventiveActionItem Reference(DocumentReference|Immunization|MedicationAdministration|MedicationRequest|Procedure) CodeableConcept
"),
        ("AdverseEvent.supportingInfo", "AdverseEventSupportingInfo", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
item 1..1 summary choice=AdverseEventSupportingInfoItem Reference(AllergyIntolerance|Condition|DocumentReference|FamilyMemberHistory|Immunization|MedicationAdministration|MedicationStatement|Observation|Procedure|QuestionnaireResponse) CodeableConcept
"),
        ("AdverseEvent.suspectEntity", "AdverseEventSuspectEntity", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
instance 1..1 summary choice=AdverseEventSuspectEntityInstance CodeableConcept Reference(BiologicallyDerivedProduct|Device|Immunization|Medication|MedicationAdministration|MedicationStatement|Procedure|ResearchStudy|Substance)
causality 0..1 summary AdverseEvent.suspectEntity.causality
"),
        ("AdverseEvent.suspectEntity.causality", "AdverseEventSuspectEntityCausality", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
assessmentMethod 0..1 summary CodeableConcept
entityRelatedness 0..1 summary CodeableConcept
author 0..1 summary Reference(Patient|Practitioner|PractitionerRole|RelatedPerson|ResearchSubject)
"),
        ("Age", "Age", "
id 0..1 string
extension 0..* Extension
value 0..1 summary decimal
comparator 0..1 summary modifier binding=QuantityComparator code
unit 0..1 summary string
system 0..1 summary uri
code 0..1 summary code
"),
        ("AllergyIntolerance", "AllergyIntolerance", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
clinicalStatus 0..1 summary modifier binding=AllergyIntoleranceClinicalStatus CodeableConcept
verificationStatus 0..1 summary modifier binding=AllergyIntoleranceVerificationStatus CodeableConcept
type 0..1 summary CodeableConcept
category 0..* summary binding=AllergyIntoleranceCategory code
criticality 0..1 summary binding=AllergyIntoleranceCriticality code
code 0..1 summary CodeableConcept
patient 1..1 summary Reference(Patient)
encounter 0..1 Reference(Encounter)
onset 0..1 choice=AllergyIntoleranceOnset dateTime Age Period Range string
recordedDate 0..1 dateTime
participant 0..* summary AllergyIntolerance.participant
lastOccurrence 0..1 dateTime
note 0..* Annotation
reaction 0..* AllergyIntolerance.reaction
"),
        ("AllergyIntolerance.participant", "AllergyIntoleranceParticipant", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
function 0..1 summary CodeableConcept
actor 1..1 summary Reference(CareTeam|Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
"),
        ("AllergyIntolerance.reaction", "AllergyIntoleranceReaction", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
substance 0..1 CodeableConcept
manifestation 1..* CodeableReference(Observation)
description 0..1 string
onset 0..1 dateTime
severity 0..1 binding=AllergyIntoleranceSeverity code
exposureRoute 0..1 CodeableConcept
note 0..* Annotation
"),
        ("Annotation", "Annotation", "
id 0..1 string
extension 0..* Extension
author 0..1 summary choice=AnnotationAuthor Reference(Organization|Patient|Practitioner|PractitionerRole|RelatedPerson) string
time 0..1 summary dateTime
text 1..1 summary markdown
"),
        ("Appointment", "Appointment", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
status 1..1 summary modifier binding=AppointmentStatus code
cancellationReason 0..1 summary CodeableConcept
class 0..* summary CodeableConcept
serviceCategory 0..* summary CodeableConcept
serviceType 0..* summary CodeableReference(HealthcareService)
specialty 0..* summary CodeableConcept
appointmentType 0..1 summary CodeableConcept
reason 0..* summary CodeableReference(Condition|ImmunizationRecommendation|Observation|Procedure)
priority 0..1 CodeableConcept
description 0..1 string
replaces 0..* Reference(Appointment)
virtualService 0..* VirtualServiceDetail
supportingInformation 0..* Reference(Any)
previousAppointment 0..1 Reference(Appointment)
originatingAppointment 0..1 Reference(Appointment)
start 0..1 summary instant
end 0..1 summary instant
minutesDuration 0..1 positiveInt
requestedPeriod 0..* Period
slot 0..* Reference(Slot)
account 0..* Reference(Account)
created 0..1 dateTime
cancellationDate 0..1 dateTime
note 0..* Annotation
patientInstruction 0..* CodeableReference(Binary|Communication|DocumentReference)
basedOn 0..* Reference(CarePlan|DeviceRequest|MedicationRequest|ServiceRequest)
subject 0..1 summary Reference(Group|Patient)
participant 1..* Appointment.participant
recurrenceId 0..1 positiveInt
occurrenceChanged 0..1 boolean
recurrenceTemplate 0..* Appointment.recurrenceTemplate
"),
        ("Appointment.participant", "AppointmentParticipant", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..* summary CodeableConcept
period 0..1 Period
actor 0..1 summary Reference(CareTeam|Device|Group|HealthcareService|Location|Patient|Practitioner|PractitionerRole|RelatedPerson)
required 0..1 summary boolean
status 1..1 summary binding=ParticipationStatus code
"),
        ("Appointment.recurrenceTemplate", "AppointmentRecurrenceTemplate", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
timezone 0..1 CodeableConcept
recurrenceType 1..1 CodeableConcept
lastOccurrenceDate 0..1 date
occurrenceCount 0..1 positiveInt
occurrenceDate 0..* date
weeklyTemplate 0..1 Appointment.recurrenceTemplate.weeklyTemplate
monthlyTemplate 0..1 Appointment.recurrenceTemplate.monthlyTemplate
yearlyTemplate 0..1 Appointment.recurrenceTemplate.yearlyTemplate
excludingDate 0..* date
excludingRecurrenceId 0..* positiveInt
"),
        ("Appointment.recurrenceTemplate.monthlyTemplate", "AppointmentRecurrenceTemplateMonthlyTemplate", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
dayOfMonth 0..1 positiveInt
nthWeekOfMonth 0..1 binding=WeekOfMonth Coding
dayOfWeek 0..1 binding=DaysOfWeek Coding
monthInterval 1..1 positiveInt
"),
        ("Appointment.recurrenceTemplate.weeklyTemplate", "AppointmentRecurrenceTemplateWeeklyTemplate", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
monday 0..1 boolean
tuesday 0..1 boolean
wednesday 0..1 boolean
thursday 0..1 boolean
friday 0..1 boolean
saturday 0..1 boolean
sunday 0..1 boolean
weekInterval 0..1 positiveInt
"),
        ("Appointment.recurrenceTemplate.yearlyTemplate", "AppointmentRecurrenceTemplateYearlyTemplate", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
yearInterval 1..1 positiveInt
"),
        ("AppointmentResponse", "AppointmentResponse", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
appointment 1..1 summary Reference(Appointment)
proposedNewTime 0..1 summary boolean
start 0..1 instant
end 0..1 instant
participantType 0..* summary CodeableConcept
actor 0..1 summary Reference(Device|Group|HealthcareService|Location|Patient|Practitioner|PractitionerRole|RelatedPerson)
participantStatus 1..1 summary modifier binding=AppointmentResponseStatus code
comment 0..1 markdown
recurring 0..1 boolean
occurrenceDate 0..1 date
recurrenceId 0..1 positiveInt
"),
        ("ArtifactAssessment", "ArtifactAssessment", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
title 0..1 summary string
citeAs 0..1 choice=ArtifactAssessmentCiteAs Reference(Citation) markdown
date 0..1 summary dateTime
copyright 0..1 markdown
approvalDate 0..1 date
lastReviewDate 0..1 summary date
artifact 1..1 summary choice=ArtifactAssessmentArtifact Reference(Any) canonical(Any) uri
content 0..* ArtifactAssessment.content
workflowStatus 0..1 summary binding=ArtifactAssessmentWorkflowStatus code
disposition 0..1 summary binding=ArtifactAssessmentDisposition code
"),
        ("ArtifactAssessment.content", "ArtifactAssessmentContent", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
informationType 0..1 binding=ArtifactAssessmentInformationType code
summary 0..1 markdown
type 0..1 CodeableConcept
classifier 0..* CodeableConcept
quantity 0..1 Quantity
author 0..1 Reference(Device|Organization|Patient|Practitioner|PractitionerRole)
path 0..* uri
relatedArtifact 0..* RelatedArtifact
freeToShare 0..1 boolean
component 0..* ArtifactAssessment.content
"),
        ("Attachment", "Attachment", "
id 0..1 string
extension 0..* Extension
contentType 0..1 summary code
language 0..1 summary code
data 0..1 base64Binary
url 0..1 summary url
size 0..1 summary integer64
hash 0..1 summary base64Binary
title 0..1 summary string
creation 0..1 summary dateTime
height 0..1 positiveInt
width 0..1 positiveInt
frames 0..1 positiveInt
duration 0..1 decimal
pages 0..1 positiveInt
"),
        ("AuditEvent", "AuditEvent", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
category 0..* summary CodeableConcept
code 1..1 summary CodeableConcept
action 0..1 summary binding=AuditEventAction code
severity 0..1 summary binding=AuditEventSeverity code
occurred 0..1 choice=AuditEventOccurred Period dateTime
recorded 1..1 summary instant
outcome 0..1 summary AuditEvent.outcome
authorization 0..* summary CodeableConcept
basedOn 0..* Reference(CarePlan|DeviceRequest|ImmunizationRecommendation|MedicationRequest|NutritionOrder|ServiceRequest|Task)
patient 0..1 Reference(Patient)
encounter 0..1 Reference(Encounter)
agent 1..* summary AuditEvent.agent
source 1..1 summary AuditEvent.source
entity 0..* summary AuditEvent.entity
"),
        ("AuditEvent.agent", "AuditEventAgent", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 CodeableConcept
role 0..* CodeableConcept
who 1..1 summary Reference(CareTeam|Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
requestor 0..1 summary boolean
location 0..1 Reference(Location)
policy 0..* uri
network 0..1 choice=AuditEventAgentNetwork Reference(Endpoint) uri string
authorization 0..* CodeableConcept
"),
        ("AuditEvent.entity", "AuditEventEntity", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
what 0..1 summary Reference(Any)
role 0..1 CodeableConcept
securityLabel 0..* CodeableConcept
query 0..1 summary base64Binary
detail 0..* AuditEvent.entity.detail
agent 0..* AuditEvent.agent
"),
        ("AuditEvent.entity.detail", "AuditEventEntityDetail", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
value 1..1 choice=AuditEventEntityDetailValue Quantity CodeableConcept string boolean integer Range Ratio time dateTime Period base64Binary
"),
        ("AuditEvent.outcome", "AuditEventOutcome", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 summary Coding
detail 0..* summary CodeableConcept
"),
        ("AuditEvent.source", "AuditEventSource", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
site 0..1 Reference(Location)
observer 1..1 summary Reference(CareTeam|Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
type 0..* CodeableConcept
"),
        ("Availability", "Availability", "
id 0..1 string
extension 0..* Extension
availableTime 0..* summary Availability.availableTime
notAvailableTime 0..* summary Availability.notAvailableTime
"),
        ("Availability.availableTime", "AvailabilityAvailableTime", "
id 0..1 string
extension 0..* Extension
daysOfWeek 0..* summary binding=DaysOfWeek code
allDay 0..1 summary boolean
availableStartTime 0..1 summary time
availableEndTime 0..1 summary time
"),
        ("Availability.notAvailableTime", "AvailabilityNotAvailableTime", "
id 0..1 string
extension 0..* Extension
description 0..1 summary string
during 0..1 summary Period
"),
        ("Basic", "Basic", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
code 1..1 summary modifier CodeableConcept
subject 0..1 summary Reference(Any)
created 0..1 summary dateTime
author 0..1 summary Reference(CareTeam|Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
"),
        ("Binary", "Binary", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
contentType 1..1 summary code
securityContext 0..1 summary Reference(Any)
data 0..1 base64Binary
"),
        ("BiologicallyDerivedProduct", "BiologicallyDerivedProduct", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
productCategory 0..1 Coding
productCode 0..1 CodeableConcept
parent 0..* Reference(BiologicallyDerivedProduct)
request 0..* Reference(ServiceRequest)
identifier 0..* summary Identifier
biologicalSourceEvent 0..1 summary Identifier
processingFacility 0..* Reference(Organization)
division 0..1 string
productStatus 0..1 Coding
expirationDate 0..1 dateTime
collection 0..1 BiologicallyDerivedProduct.collection
storageTempRequirements 0..1 Range
property 0..* BiologicallyDerivedProduct.property
"),
        ("BiologicallyDerivedProduct.collection", "BiologicallyDerivedProductCollection", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
collector 0..1 Reference(Practitioner|PractitionerRole)
source 0..1 Reference(Organization|Patient)
collected 0..1 choice=BiologicallyDerivedProductCollectionCollected dateTime Period
"),
        ("BiologicallyDerivedProduct.property", "BiologicallyDerivedProductProperty", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
value 1..1 choice=BiologicallyDerivedProductPropertyValue boolean integer CodeableConcept Period Quantity Range Ratio string Attachment
"),
        ("BiologicallyDerivedProductDispense", "BiologicallyDerivedProductDispense", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
basedOn 0..* summary Reference(ServiceRequest)
partOf 0..* summary Reference(BiologicallyDerivedProductDispense)
status 1..1 summary binding=BiologicallyDerivedProductDispenseStatus code
originRelationshipType 0..1 summary CodeableConcept
product 1..1 summary Reference(BiologicallyDerivedProduct)
patient 1..1 summary Reference(Patient)
matchStatus 0..1 summary CodeableConcept
performer 0..* summary BiologicallyDerivedProductDispense.performer
location 0..1 summary Reference(Location)
quantity 0..1 summary Quantity
preparedDate 0..1 summary dateTime
whenHandedOver 0..1 summary dateTime
destination 0..1 summary Reference(Location)
note 0..* summary Annotation
usageInstruction 0..1 summary string
"),
        ("BiologicallyDerivedProductDispense.performer", "BiologicallyDerivedProductDispensePerformer", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
function 0..1 summary CodeableConcept
actor 1..1 summary Reference(Practitioner)
"),
        ("BodyStructure", "BodyStructure", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
active 0..1 summary modifier boolean
morphology 0..1 summary CodeableConcept
includedStructure 1..* BodyStructure.includedStructure
excludedStructure 0..* BodyStructure.includedStructure
description 0..1 summary markdown
image 0..* Attachment
patient 1..1 summary Reference(Patient)
"),
        ("BodyStructure.includedStructure", "BodyStructureIncludedStructure", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
structure 1..1 summary CodeableConcept
laterality 0..1 CodeableConcept
bodyLandmarkOrientation 0..* BodyStructure.includedStructure.bodyLandmarkOrientation
spatialReference 0..* Reference(ImagingSelection)
qualifier 0..* CodeableConcept
"),
        ("BodyStructure.includedStructure.bodyLandmarkOrientation", "BodyStructureIncludedStructureBodyLandmarkOrientation", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
landmarkDescription 0..* CodeableConcept
clockFacePosition 0..* CodeableConcept
distanceFromLandmark 0..* BodyStructure.includedStructure.bodyLandmarkOrientation.distanceFromLandmark
surfaceOrientation 0..* CodeableConcept
"),
        ("BodyStructure.includedStructure.bodyLandmarkOrientation.distanceFromLandmark", "BodyStructureIncludedStructureBodyLandmarkOrientationDistanceFromLandmark", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
device 0..* CodeableReference(Device)
value 0..* Quantity
"),
        ("Bundle", "Bundle", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
identifier 0..1 summary Identifier
type 1..1 summary binding=BundleType code
timestamp 0..1 summary instant
total 0..1 summary unsignedInt
link 0..* summary Bundle.link
entry 0..* summary Bundle.entry
signature 0..1 summary Signature
issues 0..1 summary Resource
"),
        ("Bundle.entry", "BundleEntry", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
link 0..* summary Bundle.link
fullUrl 0..1 summary uri
resource 0..1 summary Resource
search 0..1 summary Bundle.entry.search
request 0..1 summary Bundle.entry.request
response 0..1 summary Bundle.entry.response
"),
        ("Bundle.entry.request", "BundleEntryRequest", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
method 1..1 summary binding=HTTPVerb code
url 1..1 summary uri
ifNoneMatch 0..1 summary string
ifModifiedSince 0..1 summary instant
ifMatch 0..1 summary string
ifNoneExist 0..1 summary string
"),
        ("Bundle.entry.response", "BundleEntryResponse", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
status 1..1 summary string
location 0..1 summary uri
etag 0..1 summary string
lastModified 0..1 summary instant
outcome 0..1 summary Resource
"),
        ("Bundle.entry.search", "BundleEntrySearch", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
mode 0..1 summary binding=SearchEntryMode code
score 0..1 summary decimal
"),
        ("Bundle.link", "BundleLink", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
relation 1..1 summary binding=LinkRelationTypes code
url 1..1 summary uri
"),
        ("CapabilityStatement", "CapabilityStatement", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=CapabilityStatementVersionAlgorithm string Coding
name 0..1 summary string
title 0..1 summary string
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
date 1..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
kind 1..1 summary binding=CapabilityStatementKind code
instantiates 0..* summary canonical(CapabilityStatement)
imports 0..* summary canonical(CapabilityStatement)
software 0..1 summary CapabilityStatement.software
implementation 0..1 summary CapabilityStatement.implementation
fhirVersion 1..1 summary binding=FHIRVersion code
format 1..* summary code
patchFormat 0..* summary code
acceptLanguage 0..* summary code
implementationGuide 0..* summary canonical(ImplementationGuide)
rest 0..* summary CapabilityStatement.rest
messaging 0..* summary CapabilityStatement.messaging
document 0..* summary CapabilityStatement.document
"),
        ("CapabilityStatement.document", "CapabilityStatementDocument", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
mode 1..1 summary binding=DocumentMode code
documentation 0..1 markdown
profile 1..1 summary canonical(StructureDefinition)
"),
        ("CapabilityStatement.implementation", "CapabilityStatementImplementation", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
description 1..1 summary markdown
url 0..1 summary url
custodian 0..1 summary Reference(Organization)
"),
        ("CapabilityStatement.messaging", "CapabilityStatementMessaging", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
endpoint 0..* CapabilityStatement.messaging.endpoint
reliableCache 0..1 unsignedInt
documentation 0..1 markdown
supportedMessage 0..* summary CapabilityStatement.messaging.supportedMessage
"),
        ("CapabilityStatement.messaging.endpoint", "CapabilityStatementMessagingEndpoint", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
protocol 1..1 Coding
address 1..1 url
"),
        ("CapabilityStatement.messaging.supportedMessage", "CapabilityStatementMessagingSupportedMessage", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
mode 1..1 summary binding=EventCapabilityMode code
definition 1..1 summary canonical(MessageDefinition)
"),
        ("CapabilityStatement.rest", "CapabilityStatementRest", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
mode 1..1 summary binding=RestfulCapabilityMode code
documentation 0..1 markdown
security 0..1 summary CapabilityStatement.rest.security
resource 0..* summary CapabilityStatement.rest.resource
interaction 0..* CapabilityStatement.rest.interaction
searchParam 0..* CapabilityStatement.rest.resource.searchParam
operation 0..* summary CapabilityStatement.rest.resource.operation
compartment 0..* canonical(CompartmentDefinition)
"),
        ("CapabilityStatement.rest.interaction", "CapabilityStatementRestInteraction", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 binding=SystemRestfulInteraction code
documentation 0..1 markdown
"),
        ("CapabilityStatement.rest.resource", "CapabilityStatementRestResource", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 summary binding=ResourceType code
profile 0..1 summary canonical(StructureDefinition)
supportedProfile 0..* summary canonical(StructureDefinition)
documentation 0..1 markdown
interaction 0..* CapabilityStatement.rest.resource.interaction
versioning 0..1 binding=ResourceVersionPolicy code
readHistory 0..1 boolean
updateCreate 0..1 boolean
conditionalCreate 0..1 boolean
conditionalRead 0..1 binding=ConditionalReadStatus code
conditionalUpdate 0..1 boolean
conditionalPatch 0..1 boolean
conditionalDelete 0..1 binding=ConditionalDeleteStatus code
referencePolicy 0..* binding=ReferenceHandlingPolicy code
searchInclude 0..* string
searchRevInclude 0..* string
searchParam 0..* CapabilityStatement.rest.resource.searchParam
operation 0..* summary CapabilityStatement.rest.resource.operation
"),
        ("CapabilityStatement.rest.resource.interaction", "CapabilityStatementRestResourceInteraction", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 binding=TypeRestfulInteraction code
documentation 0..1 markdown
"),
        ("CapabilityStatement.rest.resource.operation", "CapabilityStatementRestResourceOperation", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
name 1..1 summary string
definition 1..1 summary canonical(OperationDefinition)
documentation 0..1 markdown
"),
        ("CapabilityStatement.rest.resource.searchParam", "CapabilityStatementRestResourceSearchParam", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
name 1..1 string
definition 0..1 canonical(SearchParameter)
type 1..1 binding=SearchParamType code
documentation 0..1 markdown
"),
        ("CapabilityStatement.rest.security", "CapabilityStatementRestSecurity", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
cors 0..1 summary boolean
service 0..* summary CodeableConcept
description 0..1 markdown
"),
        ("CapabilityStatement.software", "CapabilityStatementSoftware", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
name 1..1 summary string
version 0..1 summary string
releaseDate 0..1 summary dateTime
"),
        ("CarePlan", "CarePlan", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
instantiatesCanonical 0..* summary canonical(ActivityDefinition|Measure|OperationDefinition|PlanDefinition|Questionnaire)
instantiatesUri 0..* summary uri
basedOn 0..* summary Reference(CarePlan|NutritionOrder|RequestOrchestration|ServiceRequest)
replaces 0..* summary Reference(CarePlan)
partOf 0..* summary Reference(CarePlan)
status 1..1 summary modifier binding=RequestStatus code
intent 1..1 summary modifier binding=CarePlanIntent code
category 0..* summary CodeableConcept
title 0..1 summary string
description 0..1 summary string
subject 1..1 summary Reference(Group|Patient)
encounter 0..1 summary Reference(Encounter)
period 0..1 summary Period
created 0..1 summary dateTime
custodian 0..1 summary Reference(CareTeam|Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
contributor 0..* Reference(CareTeam|Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
careTeam 0..* Reference(CareTeam)
addresses 0..* summary CodeableReference(Condition)
supportingInfo 0..* Reference(Any)
goal 0..* Reference(Goal)
activity 0..* CarePlan.activity
note 0..* Annotation
"),
        ("CarePlan.activity", "CarePlanActivity", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
performedActivity 0..* CodeableReference(Any)
progress 0..* Annotation
plannedActivityReference 0..1 Reference(Appointment|CommunicationRequest|DeviceRequest|ImmunizationRecommendation|MedicationRequest|NutritionOrder|RequestOrchestration|ServiceRequest|SupplyRequest|Task|VisionPrescription)
"),
        ("CareTeam", "CareTeam", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
status 0..1 summary modifier binding=CareTeamStatus code
category 0..* summary CodeableConcept
name 0..1 summary string
subject 0..1 summary Reference(Group|Patient)
period 0..1 summary Period
participant 0..* CareTeam.participant
reason 0..* CodeableReference(Condition)
managingOrganization 0..* summary Reference(Organization)
telecom 0..* ContactPoint
note 0..* Annotation
"),
        ("CareTeam.participant", "CareTeamParticipant", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
role 0..1 summary CodeableConcept
member 0..1 summary Reference(CareTeam|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
onBehalfOf 0..1 summary Reference(Organization)
coverage 0..1 choice=CareTeamParticipantCoverage Period Timing
"),
        ("ChargeItem", "ChargeItem", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
definitionUri 0..* uri
definitionCanonical 0..* canonical(ChargeItemDefinition)
status 1..1 summary modifier binding=ChargeItemStatus code
partOf 0..* Reference(ChargeItem)
code 1..1 summary CodeableConcept
subject 1..1 summary Reference(Group|Patient)
encounter 0..1 summary Reference(Encounter)
occurrence 0..1 summary choice=ChargeItemOccurrence dateTime Period Timing
performer 0..* ChargeItem.performer
performingOrganization 0..1 Reference(Organization)
requestingOrganization 0..1 Reference(Organization)
costCenter 0..1 Reference(Organization)
quantity 0..1 summary Quantity
bodysite 0..* summary CodeableConcept
unitPriceComponent 0..1 MonetaryComponent
totalPriceComponent 0..1 MonetaryComponent
overrideReason 0..1 CodeableConcept
enterer 0..1 summary Reference(Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
enteredDate 0..1 summary dateTime
reason 0..* CodeableConcept
service 0..* CodeableReference(DiagnosticReport|ImagingStudy|Immunization|MedicationAdministration|MedicationDispense|MedicationRequest|Observation|Procedure|ServiceRequest|SupplyDelivery)
product 0..* CodeableReference(Device|Medication|Substance)
account 0..* summary Reference(Account)
note 0..* Annotation
supportingInformation 0..* Reference(Any)
"),
        ("ChargeItem.performer", "ChargeItemPerformer", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
function 0..1 CodeableConcept
actor 1..1 Reference(CareTeam|Device|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
"),
        ("ChargeItemDefinition", "ChargeItemDefinition", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=ChargeItemDefinitionVersionAlgorithm string Coding
name 0..1 summary string
title 0..1 summary string
derivedFromUri 0..* summary uri
partOf 0..* summary canonical(ChargeItemDefinition)
replaces 0..* summary canonical(ChargeItemDefinition)
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 summary markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
approvalDate 0..1 date
lastReviewDate 0..1 date
code 0..1 summary CodeableConcept
instance 0..* Reference(ActivityDefinition|Device|DeviceDefinition|HealthcareService|Medication|PlanDefinition|Substance)
applicability 0..* ChargeItemDefinition.applicability
propertyGroup 0..* ChargeItemDefinition.propertyGroup
"),
        ("ChargeItemDefinition.applicability", "ChargeItemDefinitionApplicability", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
condition 0..1 Expression
effectivePeriod 0..1 summary Period
relatedArtifact 0..1 RelatedArtifact
"),
        ("ChargeItemDefinition.propertyGroup", "ChargeItemDefinitionPropertyGroup", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
applicability 0..* ChargeItemDefinition.applicability
priceComponent 0..* MonetaryComponent
"),
        ("Citation", "Citation", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=CitationVersionAlgorithm string Coding
name 0..1 summary string
title 0..1 summary string
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
approvalDate 0..1 date
lastReviewDate 0..1 date
effectivePeriod 0..1 summary Period
author 0..* ContactDetail
editor 0..* ContactDetail
reviewer 0..* ContactDetail
endorser 0..* ContactDetail
summary 0..* Citation.summary
classification 0..* Citation.classification
note 0..* Annotation
currentState 0..* CodeableConcept
statusDate 0..* Citation.statusDate
relatedArtifact 0..* RelatedArtifact
citedArtifact 0..1 Citation.citedArtifact
"),
        ("Citation.citedArtifact", "CitationCitedArtifact", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
relatedIdentifier 0..* summary Identifier
dateAccessed 0..1 summary dateTime
version 0..1 Citation.citedArtifact.version
currentState 0..* CodeableConcept
statusDate 0..* Citation.citedArtifact.statusDate
title 0..* Citation.citedArtifact.title
abstract 0..* Citation.citedArtifact.abstract
part 0..1 Citation.citedArtifact.part
relatesTo 0..* Citation.citedArtifact.relatesTo
publicationForm 0..* Citation.citedArtifact.publicationForm
webLocation 0..* Citation.citedArtifact.webLocation
classification 0..* Citation.citedArtifact.classification
contributorship 0..1 Citation.citedArtifact.contributorship
note 0..* Annotation
"),
        ("Citation.citedArtifact.abstract", "CitationCitedArtifactAbstract", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 CodeableConcept
language 0..1 CodeableConcept
text 1..1 markdown
copyright 0..1 markdown
"),
        ("Citation.citedArtifact.classification", "CitationCitedArtifactClassification", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 CodeableConcept
classifier 0..* CodeableConcept
artifactAssessment 0..* Reference(ArtifactAssessment)
"),
        ("Citation.citedArtifact.contributorship", "CitationCitedArtifactContributorship", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
complete 0..1 boolean
entry 0..* Citation.citedArtifact.contributorship.entry
summary 0..* Citation.citedArtifact.contributorship.summary
"),
        ("Citation.citedArtifact.contributorship.entry", "CitationCitedArtifactContributorshipEntry", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
contributor 1..1 Reference(Organization|Practitioner)
forenameInitials 0..1 string
affiliation 0..* Reference(Organization|PractitionerRole)
contributionType 0..* CodeableConcept
role 0..1 CodeableConcept
contributionInstance 0..* Citation.citedArtifact.contributorship.entry.contributionInstance
correspondingContact 0..1 boolean
rankingOrder 0..1 positiveInt
"),
        ("Citation.citedArtifact.contributorship.entry.contributionInstance", "CitationCitedArtifactContributorshipEntryContributionInstance", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
time 0..1 dateTime
"),
        ("Citation.citedArtifact.contributorship.summary", "CitationCitedArtifactContributorshipSummary", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 CodeableConcept
style 0..1 CodeableConcept
source 0..1 CodeableConcept
value 1..1 markdown
"),
        ("Citation.citedArtifact.part", "CitationCitedArtifactPart", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 CodeableConcept
value 0..1 string
baseCitation 0..1 Reference(Citation)
"),
        ("Citation.citedArtifact.publicationForm", "CitationCitedArtifactPublicationForm", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
publishedIn 0..1 Citation.citedArtifact.publicationForm.publishedIn
citedMedium 0..1 CodeableConcept
volume 0..1 string
issue 0..1 string
articleDate 0..1 dateTime
publicationDateText 0..1 string
publicationDateSeason 0..1 string
lastRevisionDate 0..1 dateTime
language 0..* CodeableConcept
accessionNumber 0..1 string
pageString 0..1 string
firstPage 0..1 string
lastPage 0..1 string
pageCount 0..1 string
copyright 0..1 markdown
"),
        ("Citation.citedArtifact.publicationForm.publishedIn", "CitationCitedArtifactPublicationFormPublishedIn", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 CodeableConcept
identifier 0..* Identifier
title 0..1 string
publisher 0..1 Reference(Organization)
publisherLocation 0..1 string
"),
        ("Citation.citedArtifact.relatesTo", "CitationCitedArtifactRelatesTo", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 binding=RelatedArtifactTypeExpanded code
classifier 0..* CodeableConcept
label 0..1 string
display 0..1 string
citation 0..1 markdown
document 0..1 Attachment
resource 0..1 canonical(Any)
resourceReference 0..1 Reference(Any)
"),
        ("Citation.citedArtifact.statusDate", "CitationCitedArtifactStatusDate", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
activity 1..1 CodeableConcept
actual 0..1 boolean
period 1..1 Period
"),
        ("Citation.citedArtifact.title", "CitationCitedArtifactTitle", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..* CodeableConcept
language 0..1 CodeableConcept
text 1..1 markdown
"),
        ("Citation.citedArtifact.version", "CitationCitedArtifactVersion", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
value 1..1 string
baseCitation 0..1 Reference(Citation)
"),
        ("Citation.citedArtifact.webLocation", "CitationCitedArtifactWebLocation", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
classifier 0..* CodeableConcept
url 0..1 uri
"),
        ("Citation.classification", "CitationClassification", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 CodeableConcept
classifier 0..* CodeableConcept
"),
        ("Citation.statusDate", "CitationStatusDate", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
activity 1..1 CodeableConcept
actual 0..1 boolean
period 1..1 Period
"),
        ("Citation.summary", "CitationSummary", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
style 0..1 CodeableConcept
text 1..1 summary markdown
"),
        ("Claim", "Claim", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* Identifier
traceNumber 0..* Identifier
status 1..1 summary modifier binding=FinancialResourceStatus code
type 1..1 summary CodeableConcept
subType 0..1 CodeableConcept
use 1..1 summary binding=ClaimUse code
patient 1..1 summary Reference(Patient)
billablePeriod 0..1 summary Period
created 1..1 summary dateTime
enterer 0..1 Reference(Patient|Practitioner|PractitionerRole|RelatedPerson)
insurer 0..1 summary Reference(Organization)
provider 0..1 summary Reference(Organization|Practitioner|PractitionerRole)
priority 0..1 summary CodeableConcept
fundsReserve 0..1 CodeableConcept
related 0..* Claim.related
prescription 0..1 Reference(DeviceRequest|MedicationRequest|VisionPrescription)
originalPrescription 0..1 Reference(DeviceRequest|MedicationRequest|VisionPrescription)
payee 0..1 Claim.payee
referral 0..1 Reference(ServiceRequest)
encounter 0..* Reference(Encounter)
facility 0..1 Reference(Location|Organization)
diagnosisRelatedGroup 0..1 CodeableConcept
event 0..* Claim.event
careTeam 0..* Claim.careTeam
supportingInfo 0..* Claim.supportingInfo
diagnosis 0..* Claim.diagnosis
procedure 0..* Claim.procedure
insurance 0..* summary Claim.insurance
accident 0..1 Claim.accident
patientPaid 0..1 Money
item 0..* Claim.item
total 0..1 Money
"),
        ("Claim.accident", "ClaimAccident", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
date 1..1 date
type 0..1 CodeableConcept
location 0..1 choice=ClaimAccidentLocation Address Reference(Location)
"),
        ("Claim.careTeam", "ClaimCareTeam", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
sequence 1..1 positiveInt
provider 1..1 Reference(Organization|Practitioner|PractitionerRole)
responsible 0..1 boolean
role 0..1 CodeableConcept
specialty 0..1 CodeableConcept
"),
        ("Claim.diagnosis", "ClaimDiagnosis", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
sequence 1..1 positiveInt
diagnosis 1..1 choice=ClaimDiagnosisDiagnosis CodeableConcept Reference(Condition)
type 0..* CodeableConcept
onAdmission 0..1 CodeableConcept
"),
        ("Claim.event", "ClaimEvent", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
when 1..1 choice=ClaimEventWhen dateTime Period
"),
        ("Claim.insurance", "ClaimInsurance", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
sequence 1..1 summary positiveInt
focal 1..1 summary boolean
identifier 0..1 Identifier
coverage 1..1 summary Reference(Coverage)
businessArrangement 0..1 string
preAuthRef 0..* string
claimResponse 0..1 Reference(ClaimResponse)
"),
        ("Claim.item", "ClaimItem", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
sequence 1..1 positiveInt
traceNumber 0..* Identifier
careTeamSequence 0..* positiveInt
diagnosisSequence 0..* positiveInt
procedureSequence 0..* positiveInt
informationSequence 0..* positiveInt
revenue 0..1 CodeableConcept
category 0..1 CodeableConcept
productOrService 0..1 CodeableConcept
productOrServiceEnd 0..1 CodeableConcept
request 0..* Reference(DeviceRequest|MedicationRequest|NutritionOrder|ServiceRequest|SupplyRequest|VisionPrescription)
modifier 0..* CodeableConcept
programCode 0..* CodeableConcept
serviced 0..1 choice=ClaimItemServiced date Period
location 0..1 choice=ClaimItemLocation CodeableConcept Address Reference(Location)
patientPaid 0..1 Money
quantity 0..1 Quantity
unitPrice 0..1 Money
factor 0..1 decimal
tax 0..1 Money
net 0..1 Money
udi 0..* Reference(Device)
bodySite 0..* Claim.item.bodySite
encounter 0..* Reference(Encounter)
detail 0..* Claim.item.detail
"),
        ("Claim.item.bodySite", "ClaimItemBodySite", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
site 1..* CodeableReference(BodyStructure)
subSite 0..* CodeableConcept
"),
        ("Claim.item.detail", "ClaimItemDetail", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
sequence 1..1 positiveInt
traceNumber 0..* Identifier
revenue 0..1 CodeableConcept
category 0..1 CodeableConcept
productOrService 0..1 CodeableConcept
productOrServiceEnd 0..1 CodeableConcept
modifier 0..* CodeableConcept
programCode 0..* CodeableConcept
patientPaid 0..1 Money
quantity 0..1 Quantity
unitPrice 0..1 Money
factor 0..1 decimal
tax 0..1 Money
net 0..1 Money
udi 0..* Reference(Device)
subDetail 0..* Claim.item.detail.subDetail
"),
        ("Claim.item.detail.subDetail", "ClaimItemDetailSubDetail", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
sequence 1..1 positiveInt
traceNumber 0..* Identifier
revenue 0..1 CodeableConcept
category 0..1 CodeableConcept
productOrService 0..1 CodeableConcept
productOrServiceEnd 0..1 CodeableConcept
modifier 0..* CodeableConcept
programCode 0..* CodeableConcept
patientPaid 0..1 Money
quantity 0..1 Quantity
unitPrice 0..1 Money
factor 0..1 decimal
tax 0..1 Money
net 0..1 Money
udi 0..* Reference(Device)
"),
        ("Claim.payee", "ClaimPayee", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
party 0..1 Reference(Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
"),
        ("Claim.procedure", "ClaimProcedure", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
sequence 1..1 positiveInt
type 0..* CodeableConcept
date 0..1 dateTime
procedure 1..1 choice=ClaimProcedureProcedure CodeableConcept Reference(Procedure)
udi 0..* Reference(Device)
"),
        ("Claim.related", "ClaimRelated", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
claim 0..1 Reference(Claim)
relationship 0..1 CodeableConcept
reference 0..1 Identifier
"),
        ("Claim.supportingInfo", "ClaimSupportingInfo", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
sequence 1..1 positiveInt
category 1..1 CodeableConcept
code 0..1 CodeableConcept
timing 0..1 choice=ClaimSupportingInfoTiming date Period
value 0..1 choice=ClaimSupportingInfoValue boolean string Quantity Attachment Reference(Any) Identifier
reason 0..1 CodeableConcept
"),
        ("ClaimResponse", "ClaimResponse", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* Identifier
traceNumber 0..* Identifier
status 1..1 summary modifier binding=FinancialResourceStatus code
type 1..1 summary CodeableConcept
subType 0..1 CodeableConcept
use 1..1 summary binding=ClaimUse code
patient 1..1 summary Reference(Patient)
created 1..1 summary dateTime
insurer 0..1 summary Reference(Organization)
requestor 0..1 Reference(Organization|Practitioner|PractitionerRole)
request 0..1 summary Reference(Claim)
outcome 1..1 summary binding=ClaimProcessing code
decision 0..1 summary CodeableConcept
disposition 0..1 string
preAuthRef 0..1 string
preAuthPeriod 0..1 Period
event 0..* ClaimResponse.event
payeeType 0..1 CodeableConcept
encounter 0..* Reference(Encounter)
diagnosisRelatedGroup 0..1 CodeableConcept
item 0..* ClaimResponse.item
addItem 0..* ClaimResponse.addItem
adjudication 0..* ClaimResponse.item.adjudication
total 0..* summary ClaimResponse.total
payment 0..1 ClaimResponse.payment
fundsReserve 0..1 CodeableConcept
formCode 0..1 CodeableConcept
form 0..1 Attachment
processNote 0..* ClaimResponse.processNote
communicationRequest 0..* Reference(CommunicationRequest)
insurance 0..* ClaimResponse.insurance
error 0..* ClaimResponse.error
"),
        ("ClaimResponse.addItem", "ClaimResponseAddItem", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
itemSequence 0..* positiveInt
detailSequence 0..* positiveInt
subdetailSequence 0..* positiveInt
traceNumber 0..* Identifier
provider 0..* Reference(Organization|Practitioner|PractitionerRole)
revenue 0..1 CodeableConcept
productOrService 0..1 CodeableConcept
productOrServiceEnd 0..1 CodeableConcept
request 0..* Reference(DeviceRequest|MedicationRequest|NutritionOrder|ServiceRequest|SupplyRequest|VisionPrescription)
modifier 0..* CodeableConcept
programCode 0..* CodeableConcept
serviced 0..1 choice=ClaimResponseAddItemServiced date Period
location 0..1 choice=ClaimResponseAddItemLocation CodeableConcept Address Reference(Location)
quantity 0..1 Quantity
unitPrice 0..1 Money
factor 0..1 decimal
tax 0..1 Money
net 0..1 Money
bodySite 0..* ClaimResponse.addItem.bodySite
noteNumber 0..* positiveInt
reviewOutcome 0..1 ClaimResponse.item.reviewOutcome
adjudication 0..* ClaimResponse.item.adjudication
detail 0..* ClaimResponse.addItem.detail
"),
        ("ClaimResponse.addItem.bodySite", "ClaimResponseAddItemBodySite", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
site 1..* CodeableReference(BodyStructure)
subSite 0..* CodeableConcept
"),
        ("ClaimResponse.addItem.detail", "ClaimResponseAddItemDetail", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
traceNumber 0..* Identifier
revenue 0..1 CodeableConcept
productOrService 0..1 CodeableConcept
productOrServiceEnd 0..1 CodeableConcept
modifier 0..* CodeableConcept
quantity 0..1 Quantity
unitPrice 0..1 Money
factor 0..1 decimal
tax 0..1 Money
net 0..1 Money
noteNumber 0..* positiveInt
reviewOutcome 0..1 ClaimResponse.item.reviewOutcome
adjudication 0..* ClaimResponse.item.adjudication
subDetail 0..* ClaimResponse.addItem.detail.subDetail
"),
        ("ClaimResponse.addItem.detail.subDetail", "ClaimResponseAddItemDetailSubDetail", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
traceNumber 0..* Identifier
revenue 0..1 CodeableConcept
productOrService 0..1 CodeableConcept
productOrServiceEnd 0..1 CodeableConcept
modifier 0..* CodeableConcept
quantity 0..1 Quantity
unitPrice 0..1 Money
factor 0..1 decimal
tax 0..1 Money
net 0..1 Money
noteNumber 0..* positiveInt
reviewOutcome 0..1 ClaimResponse.item.reviewOutcome
adjudication 0..* ClaimResponse.item.adjudication
"),
        ("ClaimResponse.error", "ClaimResponseError", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
itemSequence 0..1 positiveInt
detailSequence 0..1 positiveInt
subDetailSequence 0..1 positiveInt
code 1..1 summary CodeableConcept
expression 0..* summary string
"),
        ("ClaimResponse.event", "ClaimResponseEvent", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
when 1..1 choice=ClaimResponseEventWhen dateTime Period
"),
        ("ClaimResponse.insurance", "ClaimResponseInsurance", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
sequence 1..1 positiveInt
focal 1..1 boolean
coverage 1..1 Reference(Coverage)
businessArrangement 0..1 string
claimResponse 0..1 Reference(ClaimResponse)
"),
        ("ClaimResponse.item", "ClaimResponseItem", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
itemSequence 1..1 positiveInt
traceNumber 0..* Identifier
noteNumber 0..* positiveInt
reviewOutcome 0..1 ClaimResponse.item.reviewOutcome
adjudication 0..* ClaimResponse.item.adjudication
detail 0..* ClaimResponse.item.detail
"),
        ("ClaimResponse.item.adjudication", "ClaimResponseItemAdjudication", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
category 1..1 CodeableConcept
reason 0..1 CodeableConcept
amount 0..1 Money
quantity 0..1 Quantity
"),
        ("ClaimResponse.item.detail", "ClaimResponseItemDetail", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
detailSequence 1..1 positiveInt
traceNumber 0..* Identifier
noteNumber 0..* positiveInt
reviewOutcome 0..1 ClaimResponse.item.reviewOutcome
adjudication 0..* ClaimResponse.item.adjudication
subDetail 0..* ClaimResponse.item.detail.subDetail
"),
        ("ClaimResponse.item.detail.subDetail", "ClaimResponseItemDetailSubDetail", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
subDetailSequence 1..1 positiveInt
traceNumber 0..* Identifier
noteNumber 0..* positiveInt
reviewOutcome 0..1 ClaimResponse.item.reviewOutcome
adjudication 0..* ClaimResponse.item.adjudication
"),
        ("ClaimResponse.item.reviewOutcome", "ClaimResponseItemReviewOutcome", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
decision 0..1 CodeableConcept
reason 0..* CodeableConcept
preAuthRef 0..1 string
preAuthPeriod 0..1 Period
"),
        ("ClaimResponse.payment", "ClaimResponsePayment", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
adjustment 0..1 Money
adjustmentReason 0..1 CodeableConcept
date 0..1 date
amount 1..1 Money
identifier 0..1 Identifier
"),
        ("ClaimResponse.processNote", "ClaimResponseProcessNote", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
number 0..1 positiveInt
type 0..1 CodeableConcept
text 1..1 string
language 0..1 CodeableConcept
"),
        ("ClaimResponse.total", "ClaimResponseTotal", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
category 1..1 summary CodeableConcept
amount 1..1 summary Money
"),
        ("ClinicalImpression", "ClinicalImpression", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
status 1..1 summary modifier binding=EventStatus code
statusReason 0..1 CodeableConcept
description 0..1 summary string
subject 1..1 summary Reference(Group|Patient)
encounter 0..1 summary Reference(Encounter)
effective 0..1 summary choice=ClinicalImpressionEffective dateTime Period
date 0..1 summary dateTime
performer 0..1 summary Reference(Practitioner|PractitionerRole)
previous 0..1 Reference(ClinicalImpression)
problem 0..* summary Reference(AllergyIntolerance|Condition)
changePattern 0..1 CodeableConcept
protocol 0..* uri
summary 0..1 string
finding 0..* ClinicalImpression.finding
prognosisCodeableConcept 0..* CodeableConcept
prognosisReference 0..* Reference(RiskAssessment)
supportingInfo 0..* Reference(Any)
note 0..* Annotation
"),
        ("ClinicalImpression.finding", "ClinicalImpressionFinding", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
item 0..1 CodeableReference(Condition|DocumentReference|Observation)
basis 0..1 string
"),
        ("ClinicalUseDefinition", "ClinicalUseDefinition", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
type 1..1 summary binding=ClinicalUseDefinitionType code
category 0..* summary CodeableConcept
subject 0..* summary Reference(ActivityDefinition|BiologicallyDerivedProduct|Device|DeviceDefinition|Medication|MedicinalProductDefinition|NutritionProduct|PlanDefinition|Substance)
status 0..1 summary CodeableConcept
contraindication 0..1 summary ClinicalUseDefinition.contraindication
indication 0..1 summary ClinicalUseDefinition.indication
interaction 0..1 summary ClinicalUseDefinition.interaction
population 0..* summary Reference(Group)
library 0..* summary canonical(Library)
undesirableEffect 0..1 summary ClinicalUseDefinition.undesirableEffect
warning 0..1 summary ClinicalUseDefinition.warning
"),
        ("ClinicalUseDefinition.contraindication", "ClinicalUseDefinitionContraindication", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
diseaseSymptomProcedure 0..1 summary CodeableReference(ObservationDefinition)
diseaseStatus 0..1 summary CodeableReference(ObservationDefinition)
comorbidity 0..* summary CodeableReference(ObservationDefinition)
indication 0..* summary Reference(ClinicalUseDefinition)
applicability 0..1 Expression
otherTherapy 0..* summary ClinicalUseDefinition.contraindication.otherTherapy
"),
        ("ClinicalUseDefinition.contraindication.otherTherapy", "ClinicalUseDefinitionContraindicationOtherTherapy", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
relationshipType 1..1 summary CodeableConcept
treatment 1..1 summary CodeableReference(ActivityDefinition|BiologicallyDerivedProduct|Medication|MedicinalProductDefinition|NutritionProduct|Substance|SubstanceDefinition)
"),
        ("ClinicalUseDefinition.indication", "ClinicalUseDefinitionIndication", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
diseaseSymptomProcedure 0..1 summary CodeableReference(ObservationDefinition)
diseaseStatus 0..1 summary CodeableReference(ObservationDefinition)
comorbidity 0..* summary CodeableReference(ObservationDefinition)
intendedEffect 0..1 summary CodeableReference(ObservationDefinition)
duration 0..1 summary choice=ClinicalUseDefinitionIndicationDuration Range string
undesirableEffect 0..* summary Reference(ClinicalUseDefinition)
applicability 0..1 Expression
otherTherapy 0..* summary ClinicalUseDefinition.contraindication.otherTherapy
"),
        ("ClinicalUseDefinition.interaction", "ClinicalUseDefinitionInteraction", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
interactant 0..* summary ClinicalUseDefinition.interaction.interactant
type 0..1 summary CodeableConcept
effect 0..1 summary CodeableReference(ObservationDefinition)
incidence 0..1 summary CodeableConcept
management 0..* summary CodeableConcept
"),
        ("ClinicalUseDefinition.interaction.interactant", "ClinicalUseDefinitionInteractionInteractant", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
item 1..1 summary choice=ClinicalUseDefinitionInteractionInteractantItem Reference(BiologicallyDerivedProduct|Medication|MedicinalProductDefinition|NutritionProduct|ObservationDefinition|Substance) CodeableConcept
"),
        ("ClinicalUseDefinition.undesirableEffect", "ClinicalUseDefinitionUndesirableEffect", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
symptomConditionEffect 0..1 summary CodeableReference(ObservationDefinition)
classification 0..1 summary CodeableConcept
frequencyOfOccurrence 0..1 summary CodeableConcept
"),
        ("ClinicalUseDefinition.warning", "ClinicalUseDefinitionWarning", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
description 0..1 summary markdown
code 0..1 summary CodeableConcept
"),
        ("CodeSystem", "CodeSystem", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=CodeSystemVersionAlgorithm string Coding
name 0..1 summary string
title 0..1 summary string
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
approvalDate 0..1 date
lastReviewDate 0..1 date
effectivePeriod 0..1 summary Period
topic 0..* CodeableConcept
author 0..* ContactDetail
editor 0..* ContactDetail
reviewer 0..* ContactDetail
endorser 0..* ContactDetail
relatedArtifact 0..* RelatedArtifact
caseSensitive 0..1 summary boolean
valueSet 0..1 summary canonical(ValueSet)
hierarchyMeaning 0..1 summary binding=CodeSystemHierarchyMeaning code
compositional 0..1 summary boolean
versionNeeded 0..1 summary boolean
content 1..1 summary binding=CodeSystemContentMode code
supplements 0..1 summary canonical(CodeSystem)
count 0..1 summary unsignedInt
filter 0..* summary CodeSystem.filter
property 0..* summary CodeSystem.property
concept 0..* CodeSystem.concept
"),
        ("CodeSystem.concept", "CodeSystemConcept", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 code
display 0..1 string
definition 0..1 string
designation 0..* CodeSystem.concept.designation
property 0..* CodeSystem.concept.property
concept 0..* CodeSystem.concept
"),
        ("CodeSystem.concept.designation", "CodeSystemConceptDesignation", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
language 0..1 code
use 0..1 Coding
additionalUse 0..* Coding
value 1..1 string
"),
        ("CodeSystem.concept.property", "CodeSystemConceptProperty", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 code
value 1..1 choice=CodeSystemConceptPropertyValue code Coding string integer boolean dateTime decimal
"),
        ("CodeSystem.filter", "CodeSystemFilter", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 summary code
description 0..1 summary string
operator 1..* summary binding=FilterOperator code
value 1..1 summary string
"),
        ("CodeSystem.property", "CodeSystemProperty", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 summary code
uri 0..1 summary uri
description 0..1 summary string
type 1..1 summary binding=PropertyType code
"),
        ("CodeableConcept", "CodeableConcept", "
id 0..1 string
extension 0..* Extension
coding 0..* summary Coding
text 0..1 summary string
"),
        ("CodeableReference", "CodeableReference", "
id 0..1 string
extension 0..* Extension
concept 0..1 summary CodeableConcept
reference 0..1 summary Reference(Any)
"),
        ("Coding", "Coding", "
id 0..1 string
extension 0..* Extension
system 0..1 summary uri
version 0..1 summary string
code 0..1 summary code
display 0..1 summary string
userSelected 0..1 summary boolean
"),
        ("Communication", "Communication", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
instantiatesCanonical 0..* summary canonical(ActivityDefinition|Measure|OperationDefinition|PlanDefinition|Questionnaire)
instantiatesUri 0..* summary uri
basedOn 0..* summary Reference(Any)
partOf 0..* summary Reference(Any)
inResponseTo 0..* Reference(Communication)
status 1..1 summary modifier binding=EventStatus code
statusReason 0..1 summary CodeableConcept
category 0..* CodeableConcept
priority 0..1 summary binding=RequestPriority code
medium 0..* CodeableConcept
subject 0..1 summary Reference(Group|Patient)
topic 0..1 CodeableConcept
about 0..* Reference(Any)
encounter 0..1 summary Reference(Encounter)
sent 0..1 dateTime
received 0..1 dateTime
recipient 0..* Reference(CareTeam|Device|Endpoint|Group|HealthcareService|Location|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
sender 0..1 Reference(CareTeam|Device|Endpoint|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
reason 0..* summary CodeableReference(Any)
payload 0..* Communication.payload
note 0..* Annotation
"),
        ("Communication.payload", "CommunicationPayload", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
content 1..1 choice=CommunicationPayloadContent Attachment Reference(Any) CodeableConcept
"),
        ("CommunicationRequest", "CommunicationRequest", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
basedOn 0..* summary Reference(Any)
replaces 0..* summary Reference(CommunicationRequest)
groupIdentifier 0..1 summary Identifier
status 1..1 summary modifier binding=RequestStatus code
statusReason 0..1 CodeableConcept
intent 1..1 summary modifier binding=RequestIntent code
category 0..* CodeableConcept
priority 0..1 summary binding=RequestPriority code
doNotPerform 0..1 summary modifier boolean
medium 0..* CodeableConcept
subject 0..1 Reference(Group|Patient)
about 0..* Reference(Any)
encounter 0..1 summary Reference(Encounter)
payload 0..* CommunicationRequest.payload
occurrence 0..1 summary choice=CommunicationRequestOccurrence dateTime Period
authoredOn 0..1 summary dateTime
requester 0..1 summary Reference(Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
recipient 0..* Reference(CareTeam|Device|Endpoint|Group|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
informationProvider 0..* summary Reference(Device|Endpoint|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
reason 0..* summary CodeableReference(Any)
note 0..* Annotation
"),
        ("CommunicationRequest.payload", "CommunicationRequestPayload", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
content 1..1 choice=CommunicationRequestPayloadContent Attachment Reference(Any) CodeableConcept
"),
        ("CompartmentDefinition", "CompartmentDefinition", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 1..1 summary uri
version 0..1 summary string
versionAlgorithm 0..1 summary choice=CompartmentDefinitionVersionAlgorithm string Coding
name 1..1 summary string
title 0..1 summary string
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 markdown
useContext 0..* summary UsageContext
purpose 0..1 markdown
code 1..1 summary binding=CompartmentType code
search 1..1 summary boolean
resource 0..* summary CompartmentDefinition.resource
"),
        ("CompartmentDefinition.resource", "CompartmentDefinitionResource", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 summary binding=ResourceType code
param 0..* summary string
documentation 0..1 string
startParam 0..1 uri
endParam 0..1 uri
"),
        ("Composition", "Composition", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
status 1..1 summary modifier binding=CompositionStatus code
type 1..1 summary CodeableConcept
category 0..* summary CodeableConcept
subject 0..* summary Reference(Any)
encounter 0..1 summary Reference(Encounter)
date 1..1 summary dateTime
useContext 0..* summary UsageContext
author 1..* summary Reference(Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
name 0..1 summary string
title 1..1 summary string
note 0..* Annotation
attester 0..* Composition.attester
custodian 0..1 summary Reference(Organization)
relatesTo 0..* RelatedArtifact
event 0..* summary Composition.event
section 0..* Composition.section
"),
        ("Composition.attester", "CompositionAttester", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
mode 1..1 CodeableConcept
time 0..1 dateTime
party 0..1 Reference(Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
"),
        ("Composition.event", "CompositionEvent", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
period 0..1 summary Period
detail 0..* summary CodeableReference(Any)
"),
        ("Composition.section", "CompositionSection", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
title 0..1 string
code 0..1 CodeableConcept
author 0..* Reference(Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
focus 0..1 Reference(Any)
text 0..1 Narrative
orderedBy 0..1 CodeableConcept
entry 0..* Reference(Any)
emptyReason 0..1 CodeableConcept
section 0..* Composition.section
"),
        ("ConceptMap", "ConceptMap", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=ConceptMapVersionAlgorithm string Coding
name 0..1 summary string
title 0..1 summary string
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
approvalDate 0..1 date
lastReviewDate 0..1 date
effectivePeriod 0..1 summary Period
topic 0..* CodeableConcept
author 0..* ContactDetail
editor 0..* ContactDetail
reviewer 0..* ContactDetail
endorser 0..* ContactDetail
relatedArtifact 0..* RelatedArtifact
property 0..* summary ConceptMap.property
additionalAttribute 0..* summary ConceptMap.additionalAttribute
sourceScope 0..1 summary choice=ConceptMapSourceScope uri canonical(ValueSet)
targetScope 0..1 summary choice=ConceptMapTargetScope uri canonical(ValueSet)
group 0..* ConceptMap.group
"),
        ("ConceptMap.additionalAttribute", "ConceptMapAdditionalAttribute", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 summary code
uri 0..1 summary uri
description 0..1 summary string
type 1..1 summary binding=ConceptMapAttributeType code
"),
        ("ConceptMap.group", "ConceptMapGroup", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
source 0..1 canonical(CodeSystem)
target 0..1 canonical(CodeSystem)
element 1..* ConceptMap.group.element
unmapped 0..1 ConceptMap.group.unmapped
"),
        ("ConceptMap.group.element", "ConceptMapGroupElement", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 0..1 code
display 0..1 string
valueSet 0..1 canonical(ValueSet)
noMap 0..1 boolean
target 0..* ConceptMap.group.element.target
"),
        ("ConceptMap.group.element.target", "ConceptMapGroupElementTarget", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 0..1 code
display 0..1 string
valueSet 0..1 canonical(ValueSet)
relationship 1..1 modifier binding=ConceptMapRelationship code
comment 0..1 string
property 0..* ConceptMap.group.element.target.property
dependsOn 0..* ConceptMap.group.element.target.dependsOn
product 0..* ConceptMap.group.element.target.dependsOn
"),
        ("ConceptMap.group.element.target.dependsOn", "ConceptMapGroupElementTargetDependsOn", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
attribute 1..1 code
value 0..1 choice=ConceptMapGroupElementTargetDependsOnValue code Coding string boolean Quantity
valueSet 0..1 canonical(ValueSet)
"),
        ("ConceptMap.group.element.target.property", "ConceptMapGroupElementTargetProperty", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 code
value 1..1 choice=ConceptMapGroupElementTargetPropertyValue Coding string integer boolean dateTime decimal code
"),
        ("ConceptMap.group.unmapped", "ConceptMapGroupUnmapped", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
mode 1..1 binding=ConceptMapGroupUnmappedMode code
code 0..1 code
display 0..1 string
valueSet 0..1 canonical(ValueSet)
relationship 0..1 modifier binding=ConceptMapRelationship code
otherMap 0..1 canonical(ConceptMap)
"),
        ("ConceptMap.property", "ConceptMapProperty", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 summary code
uri 0..1 summary uri
description 0..1 summary string
type 1..1 summary binding=ConceptMapPropertyType code
system 0..1 summary canonical(CodeSystem)
"),
        ("Condition", "Condition", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
clinicalStatus 1..1 summary modifier binding=ConditionClinicalStatus CodeableConcept
verificationStatus 0..1 summary modifier binding=ConditionVerificationStatus CodeableConcept
category 0..* CodeableConcept
severity 0..1 CodeableConcept
code 0..1 summary CodeableConcept
bodySite 0..* summary CodeableConcept
subject 1..1 summary Reference(Group|Patient)
encounter 0..1 summary Reference(Encounter)
onset 0..1 summary choice=ConditionOnset dateTime Age Period Range string
abatement 0..1 choice=ConditionAbatement dateTime Age Period Range string
recordedDate 0..1 summary dateTime
participant 0..* summary Condition.participant
stage 0..* Condition.stage
evidence 0..* summary CodeableReference(Any)
note 0..* Annotation
"),
        ("Condition.participant", "ConditionParticipant", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
function 0..1 summary CodeableConcept
actor 1..1 summary Reference(CareTeam|Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
"),
        ("Condition.stage", "ConditionStage", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
summary 0..1 CodeableConcept
assessment 0..* Reference(ClinicalImpression|DiagnosticReport|Observation)
type 0..1 CodeableConcept
"),
        ("ConditionDefinition", "ConditionDefinition", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=ConditionDefinitionVersionAlgorithm string Coding
name 0..1 summary string
title 0..1 summary string
subtitle 0..1 string
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
code 1..1 summary CodeableConcept
severity 0..1 summary CodeableConcept
bodySite 0..1 summary CodeableConcept
stage 0..1 summary CodeableConcept
hasSeverity 0..1 boolean
hasBodySite 0..1 boolean
hasStage 0..1 boolean
definition 0..* uri
observation 0..* ConditionDefinition.observation
medication 0..* ConditionDefinition.medication
precondition 0..* ConditionDefinition.precondition
team 0..* Reference(CareTeam)
questionnaire 0..* ConditionDefinition.questionnaire
plan 0..* ConditionDefinition.plan
"),
        ("ConditionDefinition.medication", "ConditionDefinitionMedication", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
category 0..1 CodeableConcept
code 0..1 CodeableConcept
"),
        ("ConditionDefinition.observation", "ConditionDefinitionObservation", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
category 0..1 CodeableConcept
code 0..1 CodeableConcept
"),
        ("ConditionDefinition.plan", "ConditionDefinitionPlan", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
role 0..1 CodeableConcept
reference 1..1 Reference(PlanDefinition)
"),
        ("ConditionDefinition.precondition", "ConditionDefinitionPrecondition", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 binding=ConditionPreconditionType code
code 1..1 CodeableConcept
value 0..1 choice=ConditionDefinitionPreconditionValue CodeableConcept Quantity
"),
        ("ConditionDefinition.questionnaire", "ConditionDefinitionQuestionnaire", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
purpose 1..1 binding=ConditionQuestionnairePurpose code
reference 1..1 Reference(Questionnaire)
"),
        ("Consent", "Consent", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
status 1..1 summary modifier binding=ConsentState code
category 0..* summary CodeableConcept
subject 0..1 summary Reference(Group|Patient|Practitioner)
date 0..1 summary date
period 0..1 summary Period
grantor 0..* summary Reference(CareTeam|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
grantee 0..* summary Reference(CareTeam|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
manager 0..* Reference(HealthcareService|Organization|Patient|Practitioner)
controller 0..* Reference(HealthcareService|Organization|Patient|Practitioner)
sourceAttachment 0..* Attachment
sourceReference 0..* Reference(Consent|Contract|DocumentReference|QuestionnaireResponse)
regulatoryBasis 0..* CodeableConcept
policyBasis 0..1 Consent.policyBasis
policyText 0..* Reference(DocumentReference)
verification 0..* summary Consent.verification
decision 0..1 summary modifier binding=ConsentProvisionType code
provision 0..* summary Consent.provision
"),
        ("Consent.policyBasis", "ConsentPolicyBasis", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
reference 0..1 Reference(Any)
url 0..1 url
"),
        ("Consent.provision", "ConsentProvision", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
period 0..1 summary Period
actor 0..* Consent.provision.actor
action 0..* summary CodeableConcept
securityLabel 0..* summary Coding
purpose 0..* summary Coding
documentType 0..* summary Coding
resourceType 0..* summary Coding
code 0..* summary CodeableConcept
dataPeriod 0..1 summary Period
data 0..* summary Consent.provision.data
expression 0..1 Expression
provision 0..* Consent.provision
"),
        ("Consent.provision.actor", "ConsentProvisionActor", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
role 0..1 CodeableConcept
reference 0..1 Reference(CareTeam|Device|Group|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
"),
        ("Consent.provision.data", "ConsentProvisionData", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
meaning 1..1 summary binding=ConsentDataMeaning code
reference 1..1 summary Reference(Any)
"),
        ("Consent.verification", "ConsentVerification", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
verified 1..1 summary boolean
verificationType 0..1 CodeableConcept
verifiedBy 0..1 Reference(Organization|Practitioner|PractitionerRole)
verifiedWith 0..1 Reference(Patient|RelatedPerson)
verificationDate 0..* dateTime
"),
        ("ContactDetail", "ContactDetail", "
id 0..1 string
extension 0..* Extension
name 0..1 summary string
telecom 0..* summary ContactPoint
"),
        ("ContactPoint", "ContactPoint", "
id 0..1 string
extension 0..* Extension
system 0..1 summary binding=ContactPointSystem code
value 0..1 summary string
use 0..1 summary modifier binding=ContactPointUse code
rank 0..1 summary positiveInt
period 0..1 summary Period
"),
        ("Contract", "Contract", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
url 0..1 uri
version 0..1 summary string
status 0..1 summary modifier binding=ContractStatus code
legalState 0..1 CodeableConcept
instantiatesCanonical 0..1 Reference(Contract)
instantiatesUri 0..1 uri
contentDerivative 0..1 CodeableConcept
issued 0..1 summary dateTime
applies 0..1 summary Period
expirationType 0..1 CodeableConcept
subject 0..* summary Reference(Any)
authority 0..* Reference(Organization)
domain 0..* Reference(Location)
site 0..* Reference(Location)
name 0..1 summary string
title 0..1 summary string
subtitle 0..1 string
alias 0..* string
author 0..1 Reference(Organization|Patient|Practitioner|PractitionerRole)
scope 0..1 CodeableConcept
topic 0..1 choice=ContractTopic CodeableConcept Reference(Any)
type 0..1 summary CodeableConcept
subType 0..* summary CodeableConcept
contentDefinition 0..1 Contract.contentDefinition
term 0..* Contract.term
supportingInfo 0..* Reference(Any)
relevantHistory 0..* Reference(Provenance)
signer 0..* Contract.signer
friendly 0..* Contract.friendly
legal 0..* Contract.legal
rule 0..* Contract.rule
legallyBinding 0..1 choice=ContractLegallyBinding Attachment Reference(Composition|Contract|DocumentReference|QuestionnaireResponse)
"),
        ("Contract.contentDefinition", "ContractContentDefinition", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
subType 0..1 CodeableConcept
publisher 0..1 Reference(Organization|Practitioner|PractitionerRole)
publicationDate 0..1 dateTime
publicationStatus 1..1 binding=ContractPublicationStatus code
copyright 0..1 markdown
"),
        ("Contract.friendly", "ContractFriendly", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
content 1..1 choice=ContractFriendlyContent Attachment Reference(Composition|DocumentReference|QuestionnaireResponse)
"),
        ("Contract.legal", "ContractLegal", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
content 1..1 choice=ContractLegalContent Attachment Reference(Composition|DocumentReference|QuestionnaireResponse)
"),
        ("Contract.rule", "ContractRule", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
content 1..1 choice=ContractRuleContent Attachment Reference(DocumentReference)
"),
        ("Contract.signer", "ContractSigner", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 Coding
party 1..1 Reference(Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
signature 1..* Signature
"),
        ("Contract.term", "ContractTerm", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..1 summary Identifier
issued 0..1 summary dateTime
applies 0..1 summary Period
topic 0..1 choice=ContractTermTopic CodeableConcept Reference(Any)
type 0..1 CodeableConcept
subType 0..1 CodeableConcept
text 0..1 summary string
securityLabel 0..* Contract.term.securityLabel
offer 1..1 Contract.term.offer
asset 0..* Contract.term.asset
action 0..* Contract.term.action
group 0..* Contract.term
"),
        ("Contract.term.action", "ContractTermAction", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
doNotPerform 0..1 modifier boolean
type 1..1 CodeableConcept
subject 0..* Contract.term.action.subject
intent 1..1 CodeableConcept
linkId 0..* string
status 1..1 CodeableConcept
context 0..1 Reference(Encounter|EpisodeOfCare)
contextLinkId 0..* string
occurrence 0..1 choice=ContractTermActionOccurrence dateTime Period Timing
requester 0..* Reference(Device|Group|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
requesterLinkId 0..* string
performerType 0..* CodeableConcept
performerRole 0..1 CodeableConcept
performer 0..1 Reference(CareTeam|Device|Location|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson|Substance)
performerLinkId 0..* string
reason 0..* CodeableReference(Condition|DiagnosticReport|DocumentReference|Observation|Questionnaire|QuestionnaireResponse)
reasonLinkId 0..* string
note 0..* Annotation
securityLabelNumber 0..* unsignedInt
"),
        ("Contract.term.action.subject", "ContractTermActionSubject", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
reference 1..* Reference(Device|Group|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
role 0..1 CodeableConcept
"),
        ("Contract.term.asset", "ContractTermAsset", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
scope 0..1 CodeableConcept
type 0..* CodeableConcept
typeReference 0..* Reference(Any)
subtype 0..* CodeableConcept
relationship 0..1 Coding
context 0..* Contract.term.asset.context
condition 0..1 string
periodType 0..* CodeableConcept
period 0..* Period
usePeriod 0..* Period
text 0..1 string
linkId 0..* string
answer 0..* Contract.term.offer.answer
securityLabelNumber 0..* unsignedInt
valuedItem 0..* Contract.term.asset.valuedItem
"),
        ("Contract.term.asset.context", "ContractTermAssetContext", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
reference 0..1 Reference(Any)
code 0..* CodeableConcept
text 0..1 string
"),
        ("Contract.term.asset.valuedItem", "ContractTermAssetValuedItem", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
entity 0..1 choice=ContractTermAssetValuedItemEntity CodeableConcept Reference(Any)
identifier 0..1 Identifier
effectiveTime 0..1 dateTime
quantity 0..1 Quantity
unitPrice 0..1 Money
factor 0..1 decimal
points 0..1 decimal
net 0..1 Money
payment 0..1 string
paymentDate 0..1 dateTime
responsible 0..1 Reference(Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
recipient 0..1 Reference(Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
linkId 0..* string
securityLabelNumber 0..* unsignedInt
"),
        ("Contract.term.offer", "ContractTermOffer", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* Identifier
party 0..* Contract.term.offer.party
topic 0..1 summary Reference(Any)
type 0..1 CodeableConcept
decision 0..1 CodeableConcept
decisionMode 0..* CodeableConcept
answer 0..* Contract.term.offer.answer
text 0..1 string
linkId 0..* string
securityLabelNumber 0..* unsignedInt
"),
        ("Contract.term.offer.answer", "ContractTermOfferAnswer", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
value 1..1 choice=ContractTermOfferAnswerValue boolean decimal integer date dateTime time string uri Attachment Coding Quantity Reference(Any)
"),
        ("Contract.term.offer.party", "ContractTermOfferParty", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
reference 1..* Reference(Device|Group|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
role 1..1 CodeableConcept
"),
        ("Contract.term.securityLabel", "ContractTermSecurityLabel", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
number 0..* unsignedInt
classification 1..1 Coding
category 0..* Coding
control 0..* Coding
"),
        ("Contributor", "Contributor", "
id 0..1 string
extension 0..* Extension
type 1..1 summary binding=ContributorType code
name 1..1 summary string
contact 0..* summary ContactDetail
"),
        ("Count", "Count", "
id 0..1 string
extension 0..* Extension
value 0..1 summary decimal
comparator 0..1 summary modifier binding=QuantityComparator code
unit 0..1 summary string
system 0..1 summary uri
code 0..1 summary code
"),
        ("Coverage", "Coverage", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
status 1..1 summary modifier binding=FinancialResourceStatus code
kind 1..1 summary binding=CoverageKind code
paymentBy 0..* Coverage.paymentBy
type 0..1 summary CodeableConcept
policyHolder 0..1 summary Reference(Organization|Patient|RelatedPerson)
subscriber 0..1 summary Reference(Patient|RelatedPerson)
subscriberId 0..* summary Identifier
beneficiary 1..1 summary Reference(Patient)
dependent 0..1 summary string
relationship 0..1 CodeableConcept
period 0..1 summary Period
insurer 0..1 summary Reference(Organization)
class 0..* Coverage.class
order 0..1 summary positiveInt
network 0..1 summary string
costToBeneficiary 0..* Coverage.costToBeneficiary
subrogation 0..1 boolean
contract 0..* Reference(Contract)
insurancePlan 0..1 Reference(InsurancePlan)
"),
        ("Coverage.class", "CoverageClass", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 summary CodeableConcept
value 1..1 summary Identifier
name 0..1 summary string
"),
        ("Coverage.costToBeneficiary", "CoverageCostToBeneficiary", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 summary CodeableConcept
category 0..1 CodeableConcept
network 0..1 CodeableConcept
unit 0..1 CodeableConcept
term 0..1 CodeableConcept
value 0..1 summary choice=CoverageCostToBeneficiaryValue Quantity Money
exception 0..* Coverage.costToBeneficiary.exception
"),
        ("Coverage.costToBeneficiary.exception", "CoverageCostToBeneficiaryException", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 summary CodeableConcept
period 0..1 summary Period
"),
        ("Coverage.paymentBy", "CoveragePaymentBy", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
party 1..1 summary Reference(Organization|Patient|RelatedPerson)
responsibility 0..1 summary string
"),
        ("CoverageEligibilityRequest", "CoverageEligibilityRequest", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* Identifier
status 1..1 summary modifier binding=FinancialResourceStatus code
priority 0..1 CodeableConcept
purpose 1..* summary binding=EligibilityRequestPurpose code
patient 1..1 summary Reference(Patient)
event 0..* CoverageEligibilityRequest.event
serviced 0..1 choice=CoverageEligibilityRequestServiced date Period
created 1..1 summary dateTime
enterer 0..1 Reference(Practitioner|PractitionerRole)
provider 0..1 Reference(Organization|Practitioner|PractitionerRole)
insurer 1..1 summary Reference(Organization)
facility 0..1 Reference(Location)
supportingInfo 0..* CoverageEligibilityRequest.supportingInfo
insurance 0..* CoverageEligibilityRequest.insurance
item 0..* CoverageEligibilityRequest.item
"),
        ("CoverageEligibilityRequest.event", "CoverageEligibilityRequestEvent", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
when 1..1 choice=CoverageEligibilityRequestEventWhen dateTime Period
"),
        ("CoverageEligibilityRequest.insurance", "CoverageEligibilityRequestInsurance", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
focal 0..1 boolean
coverage 1..1 Reference(Coverage)
businessArrangement 0..1 string
"),
        ("CoverageEligibilityRequest.item", "CoverageEligibilityRequestItem", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
supportingInfoSequence 0..* positiveInt
category 0..1 CodeableConcept
productOrService 0..1 CodeableConcept
modifier 0..* CodeableConcept
provider 0..1 Reference(Practitioner|PractitionerRole)
quantity 0..1 Quantity
unitPrice 0..1 Money
facility 0..1 Reference(Location|Organization)
diagnosis 0..* CoverageEligibilityRequest.item.diagnosis
detail 0..* Reference(Any)
"),
        ("CoverageEligibilityRequest.item.diagnosis", "CoverageEligibilityRequestItemDiagnosis", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
diagnosis 0..1 choice=CoverageEligibilityRequestItemDiagnosisDiagnosis CodeableConcept Reference(Condition)
"),
        ("CoverageEligibilityRequest.supportingInfo", "CoverageEligibilityRequestSupportingInfo", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
sequence 1..1 positiveInt
information 1..1 Reference(Any)
appliesToAll 0..1 boolean
"),
        ("CoverageEligibilityResponse", "CoverageEligibilityResponse", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* Identifier
status 1..1 summary modifier binding=FinancialResourceStatus code
purpose 1..* summary binding=EligibilityResponsePurpose code
patient 1..1 summary Reference(Patient)
event 0..* CoverageEligibilityResponse.event
serviced 0..1 choice=CoverageEligibilityResponseServiced date Period
created 1..1 summary dateTime
requestor 0..1 Reference(Organization|Practitioner|PractitionerRole)
request 1..1 summary Reference(CoverageEligibilityRequest)
outcome 1..1 summary binding=EligibilityOutcome code
disposition 0..1 string
insurer 1..1 summary Reference(Organization)
insurance 0..* CoverageEligibilityResponse.insurance
preAuthRef 0..1 string
form 0..1 CodeableConcept
error 0..* CoverageEligibilityResponse.error
"),
        ("CoverageEligibilityResponse.error", "CoverageEligibilityResponseError", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 summary CodeableConcept
expression 0..* summary string
"),
        ("CoverageEligibilityResponse.event", "CoverageEligibilityResponseEvent", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
when 1..1 choice=CoverageEligibilityResponseEventWhen dateTime Period
"),
        ("CoverageEligibilityResponse.insurance", "CoverageEligibilityResponseInsurance", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
coverage 1..1 summary Reference(Coverage)
inforce 0..1 boolean
benefitPeriod 0..1 Period
item 0..* CoverageEligibilityResponse.insurance.item
"),
        ("CoverageEligibilityResponse.insurance.item", "CoverageEligibilityResponseInsuranceItem", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
category 0..1 CodeableConcept
productOrService 0..1 CodeableConcept
modifier 0..* CodeableConcept
provider 0..1 Reference(Practitioner|PractitionerRole)
excluded 0..1 boolean
name 0..1 string
description 0..1 string
network 0..1 CodeableConcept
unit 0..1 CodeableConcept
term 0..1 CodeableConcept
benefit 0..* CoverageEligibilityResponse.insurance.item.benefit
authorizationRequired 0..1 boolean
authorizationSupporting 0..* CodeableConcept
authorizationUrl 0..1 uri
"),
        ("CoverageEligibilityResponse.insurance.item.benefit", "CoverageEligibilityResponseInsuranceItemBenefit", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
allowed 0..1 choice=CoverageEligibilityResponseInsuranceItemBenefitAllowed unsignedInt string Money
used 0..1 choice=CoverageEligibilityResponseInsuranceItemBenefitUsed unsignedInt string Money
"),
        ("DataRequirement", "DataRequirement", "
id 0..1 string
extension 0..* Extension
type 1..1 summary binding=FHIRTypes code
profile 0..* summary canonical(StructureDefinition)
subject 0..1 summary choice=DataRequirementSubject CodeableConcept Reference(Group)
mustSupport 0..* summary string
codeFilter 0..* summary DataRequirement.codeFilter
dateFilter 0..* summary DataRequirement.dateFilter
valueFilter 0..* summary DataRequirement.valueFilter
limit 0..1 summary positiveInt
sort 0..* summary DataRequirement.sort
"),
        ("DataRequirement.codeFilter", "DataRequirementCodeFilter", "
id 0..1 string
extension 0..* Extension
path 0..1 summary string
searchParam 0..1 summary string
valueSet 0..1 summary canonical(ValueSet)
code 0..* summary Coding
"),
        ("DataRequirement.dateFilter", "DataRequirementDateFilter", "
id 0..1 string
extension 0..* Extension
path 0..1 summary string
searchParam 0..1 summary string
value 0..1 summary choice=DataRequirementDateFilterValue dateTime Period Duration
"),
        ("DataRequirement.sort", "DataRequirementSort", "
id 0..1 string
extension 0..* Extension
path 1..1 summary string
direction 1..1 summary binding=SortDirection code
"),
        ("DataRequirement.valueFilter", "DataRequirementValueFilter", "
id 0..1 string
extension 0..* Extension
path 0..1 summary string
searchParam 0..1 summary string
comparator 0..1 summary binding=ValueFilterComparator code
value 0..1 summary choice=DataRequirementValueFilterValue dateTime Period Duration
"),
        ("DetectedIssue", "DetectedIssue", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
status 1..1 summary modifier binding=DetectedIssueStatus code
category 0..* CodeableConcept
code 0..1 summary CodeableConcept
severity 0..1 summary binding=DetectedIssueSeverity code
subject 0..1 summary Reference(BiologicallyDerivedProduct|Device|Group|Location|Medication|NutritionProduct|Organization|Patient|Practitioner|Procedure|Substance)
encounter 0..1 summary Reference(Encounter)
identified 0..1 summary choice=DetectedIssueIdentified dateTime Period
author 0..1 summary Reference(Device|Patient|Practitioner|PractitionerRole|RelatedPerson)
implicated 0..* summary Reference(Any)
evidence 0..* DetectedIssue.evidence
detail 0..1 markdown
reference 0..1 uri
mitigation 0..* DetectedIssue.mitigation
"),
        ("DetectedIssue.evidence", "DetectedIssueEvidence", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 0..* CodeableConcept
detail 0..* Reference(Any)
"),
        ("DetectedIssue.mitigation", "DetectedIssueMitigation", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
action 1..1 CodeableConcept
date 0..1 dateTime
author 0..1 Reference(Practitioner|PractitionerRole)
note 0..* Annotation
"),
        ("Device", "Device", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* Identifier
displayName 0..1 string
definition 0..1 CodeableReference(DeviceDefinition)
udiCarrier 0..* summary Device.udiCarrier
status 0..1 summary modifier binding=FHIRDeviceStatus code
availabilityStatus 0..1 CodeableConcept
biologicalSourceEvent 0..1 Identifier
manufacturer 0..1 string
manufactureDate 0..1 dateTime
expirationDate 0..1 dateTime
lotNumber 0..1 string
serialNumber 0..1 string
name 0..* Device.name
modelNumber 0..1 string
partNumber 0..1 string
category 0..* CodeableConcept
type 0..* CodeableConcept
version 0..* Device.version
conformsTo 0..* Device.conformsTo
property 0..* Device.property
mode 0..1 CodeableConcept
cycle 0..1 Count
duration 0..1 Duration
owner 0..1 Reference(Organization)
contact 0..* ContactPoint
location 0..1 Reference(Location)
url 0..1 uri
endpoint 0..* Reference(Endpoint)
gateway 0..* CodeableReference(Device)
note 0..* Annotation
safety 0..* summary CodeableConcept
parent 0..1 Reference(Device)
"),
        ("Device.conformsTo", "DeviceConformsTo", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
category 0..1 CodeableConcept
specification 1..1 CodeableConcept
version 0..1 string
"),
        ("Device.name", "DeviceName", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
value 1..1 summary string
type 1..1 summary binding=DeviceNameType code
display 0..1 summary modifier boolean
"),
        ("Device.property", "DeviceProperty", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
value 1..1 choice=DevicePropertyValue Quantity CodeableConcept string boolean integer Range Attachment
"),
        ("Device.udiCarrier", "DeviceUdiCarrier", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
deviceIdentifier 1..1 summary string
issuer 1..1 summary uri
jurisdiction 0..1 uri
carrierAIDC 0..1 summary base64Binary
carrierHRF 0..1 summary string
entryType 0..1 binding=UDIEntryType code
"),
        ("Device.version", "DeviceVersion", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 CodeableConcept
component 0..1 Identifier
installDate 0..1 dateTime
value 1..1 string
"),
        ("DeviceAssociation", "DeviceAssociation", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
device 1..1 summary Reference(Device)
category 0..* summary CodeableConcept
status 1..1 summary binding=DeviceAssociationStatus CodeableConcept
statusReason 0..* summary binding=DeviceAssociationStatusReason CodeableConcept
subject 0..1 summary Reference(Device|Group|Patient|Practitioner|RelatedPerson)
bodyStructure 0..1 summary Reference(BodyStructure)
period 0..1 summary Period
operation 0..* summary DeviceAssociation.operation
"),
        ("DeviceAssociation.operation", "DeviceAssociationOperation", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
status 1..1 summary CodeableConcept
operator 0..* summary Reference(Patient|Practitioner|RelatedPerson)
period 0..1 summary Period
"),
        ("DeviceDefinition", "DeviceDefinition", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
description 0..1 markdown
identifier 0..* summary Identifier
udiDeviceIdentifier 0..* DeviceDefinition.udiDeviceIdentifier
regulatoryIdentifier 0..* DeviceDefinition.regulatoryIdentifier
partNumber 0..1 string
manufacturer 0..1 summary Reference(Organization)
deviceName 0..* summary DeviceDefinition.deviceName
modelNumber 0..1 summary string
classification 0..* summary DeviceDefinition.classification
conformsTo 0..* summary DeviceDefinition.conformsTo
hasPart 0..* summary DeviceDefinition.hasPart
packaging 0..* DeviceDefinition.packaging
version 0..* DeviceDefinition.version
safety 0..* summary CodeableConcept
shelfLifeStorage 0..* ProductShelfLife
languageCode 0..* CodeableConcept
property 0..* DeviceDefinition.property
owner 0..1 Reference(Organization)
contact 0..* ContactPoint
link 0..* DeviceDefinition.link
note 0..* Annotation
material 0..* DeviceDefinition.material
productionIdentifierInUDI 0..* binding=DeviceProductionIdentifierInUDI code
guideline 0..1 DeviceDefinition.guideline
correctiveAction 0..1 DeviceDefinition.correctiveAction
chargeItem 0..* DeviceDefinition.chargeItem
"),
        ("DeviceDefinition.chargeItem", "DeviceDefinitionChargeItem", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
chargeItemCode 1..1 CodeableReference(ChargeItemDefinition)
count 1..1 Quantity
effectivePeriod 0..1 Period
useContext 0..* UsageContext
"),
        ("DeviceDefinition.classification", "DeviceDefinitionClassification", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 summary CodeableConcept
justification 0..* RelatedArtifact
"),
        ("DeviceDefinition.conformsTo", "DeviceDefinitionConformsTo", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
category 0..1 summary CodeableConcept
specification 1..1 summary CodeableConcept
version 0..* summary string
source 0..* RelatedArtifact
"),
        ("DeviceDefinition.correctiveAction", "DeviceDefinitionCorrectiveAction", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
recall 1..1 boolean
scope 0..1 binding=DeviceCorrectiveActionScope code
period 1..1 Period
"),
        ("DeviceDefinition.deviceName", "DeviceDefinitionDeviceName", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
name 1..1 summary string
type 1..1 summary binding=DeviceNameType code
"),
        ("DeviceDefinition.guideline", "DeviceDefinitionGuideline", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
useContext 0..* UsageContext
usageInstruction 0..1 markdown
relatedArtifact 0..* RelatedArtifact
indication 0..* CodeableConcept
contraindication 0..* CodeableConcept
warning 0..* CodeableConcept
intendedUse 0..1 string
"),
        ("DeviceDefinition.hasPart", "DeviceDefinitionHasPart", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
reference 1..1 summary Reference(DeviceDefinition)
count 0..1 integer
"),
        ("DeviceDefinition.link", "DeviceDefinitionLink", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
relation 1..1 Coding
relatedDevice 1..1 CodeableReference(DeviceDefinition)
"),
        ("DeviceDefinition.material", "DeviceDefinitionMaterial", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
substance 1..1 CodeableConcept
alternate 0..1 boolean
allergenicIndicator 0..1 boolean
"),
        ("DeviceDefinition.packaging", "DeviceDefinitionPackaging", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..1 Identifier
type 0..1 CodeableConcept
count 0..1 integer
distributor 0..* DeviceDefinition.packaging.distributor
udiDeviceIdentifier 0..* DeviceDefinition.udiDeviceIdentifier
packaging 0..* DeviceDefinition.packaging
"),
        ("DeviceDefinition.packaging.distributor", "DeviceDefinitionPackagingDistributor", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
name 0..1 string
organizationReference 0..* Reference(Organization)
"),
        ("DeviceDefinition.property", "DeviceDefinitionProperty", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
value 1..1 choice=DeviceDefinitionPropertyValue Quantity CodeableConcept string boolean integer Range Attachment
"),
        ("DeviceDefinition.regulatoryIdentifier", "DeviceDefinitionRegulatoryIdentifier", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 binding=DeviceDefinitionRegulatoryIdentifierType code
deviceIdentifier 1..1 string
issuer 1..1 uri
jurisdiction 1..1 uri
"),
        ("DeviceDefinition.udiDeviceIdentifier", "DeviceDefinitionUdiDeviceIdentifier", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
deviceIdentifier 1..1 string
issuer 1..1 uri
jurisdiction 1..1 uri
marketDistribution 0..* DeviceDefinition.udiDeviceIdentifier.marketDistribution
"),
        ("DeviceDefinition.udiDeviceIdentifier.marketDistribution", "DeviceDefinitionUdiDeviceIdentifierMarketDistribution", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
marketPeriod 1..1 Period
subJurisdiction 1..1 uri
"),
        ("DeviceDefinition.version", "DeviceDefinitionVersion", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 CodeableConcept
component 0..1 Identifier
value 1..1 string
"),
        ("DeviceDispense", "DeviceDispense", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
basedOn 0..* Reference(CarePlan|DeviceRequest)
partOf 0..* Reference(Procedure)
status 1..1 summary modifier binding=DeviceDispenseStatus code
statusReason 0..1 CodeableReference(DetectedIssue)
category 0..* CodeableConcept
device 1..1 summary CodeableReference(Device|DeviceDefinition)
subject 1..1 summary Reference(Patient|Practitioner)
receiver 0..1 Reference(Location|Patient|Practitioner|PractitionerRole|RelatedPerson)
encounter 0..1 Reference(Encounter)
supportingInformation 0..* Reference(Any)
performer 0..* DeviceDispense.performer
location 0..1 Reference(Location)
type 0..1 CodeableConcept
quantity 0..1 Quantity
preparedDate 0..1 summary dateTime
whenHandedOver 0..1 dateTime
destination 0..1 Reference(Location)
note 0..* Annotation
usageInstruction 0..1 markdown
eventHistory 0..* Reference(Provenance)
"),
        ("DeviceDispense.performer", "DeviceDispensePerformer", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
function 0..1 CodeableConcept
actor 1..1 Reference(CareTeam|Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
"),
        ("DeviceMetric", "DeviceMetric", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
type 1..1 summary CodeableConcept
unit 0..1 summary CodeableConcept
device 1..1 summary Reference(Device)
operationalStatus 0..1 summary binding=DeviceMetricOperationalStatus code
color 0..1 code
category 1..1 summary binding=DeviceMetricCategory code
measurementFrequency 0..1 Quantity
calibration 0..* DeviceMetric.calibration
"),
        ("DeviceMetric.calibration", "DeviceMetricCalibration", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 binding=DeviceMetricCalibrationType code
state 0..1 binding=DeviceMetricCalibrationState code
time 0..1 instant
"),
        ("DeviceRequest", "DeviceRequest", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
instantiatesCanonical 0..* summary canonical(ActivityDefinition|PlanDefinition)
instantiatesUri 0..* summary uri
basedOn 0..* summary Reference(Any)
replaces 0..* summary Reference(DeviceRequest)
groupIdentifier 0..1 summary Identifier
status 0..1 summary modifier binding=RequestStatus code
intent 1..1 summary modifier binding=RequestIntent code
priority 0..1 summary binding=RequestPriority code
doNotPerform 0..1 summary modifier boolean
code 1..1 summary CodeableReference(Device|DeviceDefinition)
quantity 0..1 integer
parameter 0..* DeviceRequest.parameter
subject 1..1 summary Reference(Device|Group|Location|Patient)
encounter 0..1 summary Reference(Encounter)
occurrence 0..1 summary choice=DeviceRequestOccurrence dateTime Period Timing
authoredOn 0..1 summary dateTime
requester 0..1 summary Reference(Device|Organization|Practitioner|PractitionerRole)
performer 0..1 summary CodeableReference(CareTeam|Device|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
reason 0..* summary CodeableReference(Condition|DiagnosticReport|DocumentReference|Observation)
asNeeded 0..1 boolean
asNeededFor 0..1 CodeableConcept
insurance 0..* Reference(ClaimResponse|Coverage)
supportingInfo 0..* Reference(Any)
note 0..* Annotation
relevantHistory 0..* Reference(Provenance)
"),
        ("DeviceRequest.parameter", "DeviceRequestParameter", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 0..1 CodeableConcept
value 0..1 choice=DeviceRequestParameterValue CodeableConcept Quantity Range boolean
"),
        ("DeviceUsage", "DeviceUsage", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
basedOn 0..* summary Reference(ServiceRequest)
status 1..1 summary modifier binding=DeviceUsageStatus code
category 0..* CodeableConcept
patient 1..1 summary Reference(Patient)
derivedFrom 0..* summary Reference(Claim|DocumentReference|Observation|Procedure|QuestionnaireResponse|ServiceRequest)
context 0..1 summary Reference(Encounter|EpisodeOfCare)
timing 0..1 summary choice=DeviceUsageTiming Timing Period dateTime
dateAsserted 0..1 summary dateTime
usageStatus 0..1 binding=DeviceUsageStatus CodeableConcept
usageReason 0..* CodeableConcept
adherence 0..1 DeviceUsage.adherence
informationSource 0..1 summary Reference(Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
device 1..1 summary CodeableReference(Device|DeviceDefinition)
reason 0..* summary CodeableReference(Condition|DiagnosticReport|DocumentReference|Observation|Procedure)
bodySite 0..1 summary CodeableReference(BodyStructure)
note 0..* Annotation
"),
        ("DeviceUsage.adherence", "DeviceUsageAdherence", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 CodeableConcept
reason 1..* CodeableConcept
"),
        ("DiagnosticReport", "DiagnosticReport", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
basedOn 0..* Reference(CarePlan|ImmunizationRecommendation|MedicationRequest|NutritionOrder|ServiceRequest)
status 1..1 summary modifier binding=DiagnosticReportStatus code
category 0..* summary CodeableConcept
code 1..1 summary CodeableConcept
subject 0..1 summary Reference(BiologicallyDerivedProduct|Device|Group|Location|Medication|Organization|Patient|Practitioner|Substance)
encounter 0..1 summary Reference(Encounter)
effective 0..1 summary choice=DiagnosticReportEffective dateTime Period
issued 0..1 summary instant
performer 0..* summary Reference(CareTeam|Organization|Practitioner|PractitionerRole)
resultsInterpreter 0..* summary Reference(CareTeam|Organization|Practitioner|PractitionerRole)
specimen 0..* Reference(Specimen)
result 0..* Reference(Observation)
note 0..* Annotation
study 0..* Reference(GenomicStudy|ImagingStudy)
supportingInfo 0..* DiagnosticReport.supportingInfo
media 0..* summary DiagnosticReport.media
composition 0..1 Reference(Composition)
conclusion 0..1 markdown
conclusionCode 0..* CodeableConcept
presentedForm 0..* Attachment
"),
        ("DiagnosticReport.media", "DiagnosticReportMedia", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
comment 0..1 string
link 1..1 summary Reference(DocumentReference)
"),
        ("DiagnosticReport.supportingInfo", "DiagnosticReportSupportingInfo", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
reference 1..1 Reference(Citation|DiagnosticReport|Observation|Procedure)
"),
        ("Distance", "Distance", "
id 0..1 string
extension 0..* Extension
value 0..1 summary decimal
comparator 0..1 summary modifier binding=QuantityComparator code
unit 0..1 summary string
system 0..1 summary uri
code 0..1 summary code
"),
        ("DocumentReference", "DocumentReference", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
version 0..1 summary string
basedOn 0..* Reference(Appointment|AppointmentResponse|CarePlan|Claim|CommunicationRequest|Contract|CoverageEligibilityRequest|DeviceRequest|EnrollmentRequest|ImmunizationRecommendation|MedicationRequest|NutritionOrder|RequestOrchestration|ServiceRequest|SupplyRequest|VisionPrescription)
status 1..1 summary modifier binding=DocumentReferenceStatus code
docStatus 0..1 summary binding=CompositionStatus code
modality 0..* summary CodeableConcept
type 0..1 summary CodeableConcept
category 0..* summary CodeableConcept
subject 0..1 summary Reference(Any)
context 0..* Reference(Appointment|Encounter|EpisodeOfCare)
event 0..* CodeableReference(Any)
bodySite 0..* summary CodeableReference(BodyStructure)
facilityType 0..1 CodeableConcept
practiceSetting 0..1 CodeableConcept
period 0..1 summary Period
date 0..1 summary instant
author 0..* summary Reference(CareTeam|Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
attester 0..* DocumentReference.attester
custodian 0..1 Reference(Organization)
relatesTo 0..* summary DocumentReference.relatesTo
description 0..1 summary markdown
securityLabel 0..* summary CodeableConcept
content 1..* summary DocumentReference.content
"),
        ("DocumentReference.attester", "DocumentReferenceAttester", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
mode 1..1 CodeableConcept
time 0..1 dateTime
party 0..1 Reference(Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
"),
        ("DocumentReference.content", "DocumentReferenceContent", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
attachment 1..1 summary Attachment
profile 0..* summary DocumentReference.content.profile
"),
        ("DocumentReference.content.profile", "DocumentReferenceContentProfile", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
value 1..1 summary choice=DocumentReferenceContentProfileValue Coding uri canonical(Any)
"),
        ("DocumentReference.relatesTo", "DocumentReferenceRelatesTo", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 summary CodeableConcept
target 1..1 summary Reference(DocumentReference)
"),
        ("Dosage", "Dosage", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
sequence 0..1 summary integer
text 0..1 summary string
additionalInstruction 0..* summary CodeableConcept
patientInstruction 0..1 summary string
timing 0..1 summary Timing
asNeeded 0..1 summary boolean
asNeededFor 0..* summary CodeableConcept
site 0..1 summary CodeableConcept
route 0..1 summary CodeableConcept
method 0..1 summary CodeableConcept
doseAndRate 0..* summary Dosage.doseAndRate
maxDosePerPeriod 0..* summary Ratio
maxDosePerAdministration 0..1 summary Quantity
maxDosePerLifetime 0..1 summary Quantity
"),
        ("Dosage.doseAndRate", "DosageDoseAndRate", "
id 0..1 string
extension 0..* Extension
type 0..1 summary CodeableConcept
dose 0..1 summary choice=DosageDoseAndRateDose Range Quantity
rate 0..1 summary choice=DosageDoseAndRateRate Ratio Range Quantity
"),
        ("Duration", "Duration", "
id 0..1 string
extension 0..* Extension
value 0..1 summary decimal
comparator 0..1 summary modifier binding=QuantityComparator code
unit 0..1 summary string
system 0..1 summary uri
code 0..1 summary code
"),
        ("Element", "Element", "
id 0..1 string
extension 0..* Extension
"),
        ("ElementDefinition", "ElementDefinition", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
path 1..1 summary string
representation 0..* summary binding=PropertyRepresentation code
sliceName 0..1 summary string
sliceIsConstraining 0..1 summary boolean
label 0..1 summary string
code 0..* summary Coding
slicing 0..1 summary ElementDefinition.slicing
short 0..1 summary string
definition 0..1 summary markdown
comment 0..1 summary markdown
requirements 0..1 summary markdown
alias 0..* summary string
min 0..1 summary unsignedInt
max 0..1 summary string
base 0..1 summary ElementDefinition.base
contentReference 0..1 summary uri
type 0..* summary ElementDefinition.type
defaultValue 0..1 summary choice=ElementDefinitionDefaultValue base64Binary boolean canonical(Any) code date dateTime decimal id instant integer integer64 markdown oid positiveInt string time unsignedInt uri url uuid Address Age Annotation Attachment CodeableConcept CodeableReference(Any) Coding ContactPoint Count Distance Duration HumanName Identifier Money Period Quantity Range Ratio RatioRange Reference(Any) SampledData Signature Timing ContactDetail DataRequirement Expression ParameterDefinition RelatedArtifact TriggerDefinition UsageContext Availability ExtendedContactDetail Dosage Meta
meaningWhenMissing 0..1 summary markdown
orderMeaning 0..1 summary string
fixed 0..1 summary choice=ElementDefinitionFixed base64Binary boolean canonical(Any) code date dateTime decimal id instant integer integer64 markdown oid positiveInt string time unsignedInt uri url uuid Address Age Annotation Attachment CodeableConcept CodeableReference(Any) Coding ContactPoint Count Distance Duration HumanName Identifier Money Period Quantity Range Ratio RatioRange Reference(Any) SampledData Signature Timing ContactDetail DataRequirement Expression ParameterDefinition RelatedArtifact TriggerDefinition UsageContext Availability ExtendedContactDetail Dosage Meta
pattern 0..1 summary choice=ElementDefinitionPattern base64Binary boolean canonical(Any) code date dateTime decimal id instant integer integer64 markdown oid positiveInt string time unsignedInt uri url uuid Address Age Annotation Attachment CodeableConcept CodeableReference(Any) Coding ContactPoint Count Distance Duration HumanName Identifier Money Period Quantity Range Ratio RatioRange Reference(Any) SampledData Signature Timing ContactDetail DataRequirement Expression ParameterDefinition RelatedArtifact TriggerDefinition UsageContext Availability ExtendedContactDetail Dosage Meta
example 0..* summary ElementDefinition.example
minValue 0..1 summary choice=ElementDefinitionMinValue date dateTime instant time decimal integer integer64 positiveInt unsignedInt Quantity
maxValue 0..1 summary choice=ElementDefinitionMaxValue date dateTime instant time decimal integer integer64 positiveInt unsignedInt Quantity
maxLength 0..1 summary integer
condition 0..* summary id
constraint 0..* summary ElementDefinition.constraint
mustHaveValue 0..1 summary boolean
valueAlternatives 0..* summary canonical(StructureDefinition)
mustSupport 0..1 summary boolean
isModifier 0..1 summary boolean
isModifierReason 0..1 summary string
isSummary 0..1 summary boolean
binding 0..1 summary ElementDefinition.binding
mapping 0..* summary ElementDefinition.mapping
"),
        ("ElementDefinition.base", "ElementDefinitionBase", "
id 0..1 string
extension 0..* Extension
path 1..1 summary string
min 1..1 summary unsignedInt
max 1..1 summary string
"),
        ("ElementDefinition.binding", "ElementDefinitionBinding", "
id 0..1 string
extension 0..* Extension
strength 1..1 summary binding=BindingStrength code
description 0..1 summary markdown
valueSet 0..1 summary canonical(ValueSet)
additional 0..* summary ElementDefinition.binding.additional
"),
        ("ElementDefinition.binding.additional", "ElementDefinitionBindingAdditional", "
id 0..1 string
extension 0..* Extension
purpose 1..1 summary binding=AdditionalBindingPurpose code
valueSet 1..1 summary canonical(ValueSet)
documentation 0..1 summary markdown
shortDoco 0..1 summary string
usage 0..* summary UsageContext
any 0..1 summary boolean
"),
        ("ElementDefinition.constraint", "ElementDefinitionConstraint", "
id 0..1 string
extension 0..* Extension
key 1..1 summary id
requirements 0..1 summary markdown
severity 1..1 summary binding=ConstraintSeverity code
suppress 0..1 summary boolean
human 1..1 summary string
expression 0..1 summary string
source 0..1 summary canonical(StructureDefinition)
"),
        ("ElementDefinition.example", "ElementDefinitionExample", "
id 0..1 string
extension 0..* Extension
label 1..1 summary string
value 1..1 summary choice=ElementDefinitionExampleValue base64Binary boolean canonical(Any) code date dateTime decimal id instant integer integer64 markdown oid positiveInt string time unsignedInt uri url uuid Address Age Annotation Attachment CodeableConcept CodeableReference(Any) Coding ContactPoint Count Distance Duration HumanName Identifier Money Period Quantity Range Ratio RatioRange Reference(Any) SampledData Signature Timing ContactDetail DataRequirement Expression ParameterDefinition RelatedArtifact TriggerDefinition UsageContext Availability ExtendedContactDetail Dosage Meta
"),
        ("ElementDefinition.mapping", "ElementDefinitionMapping", "
id 0..1 string
extension 0..* Extension
identity 1..1 summary id
language 0..1 summary code
map 1..1 summary string
comment 0..1 summary markdown
"),
        ("ElementDefinition.slicing", "ElementDefinitionSlicing", "
id 0..1 string
extension 0..* Extension
discriminator 0..* summary ElementDefinition.slicing.discriminator
description 0..1 summary string
ordered 0..1 summary boolean
rules 1..1 summary binding=SlicingRules code
"),
        ("ElementDefinition.slicing.discriminator", "ElementDefinitionSlicingDiscriminator", "
id 0..1 string
extension 0..* Extension
type 1..1 summary binding=DiscriminatorType code
path 1..1 summary string
"),
        ("ElementDefinition.type", "ElementDefinitionType", "
id 0..1 string
extension 0..* Extension
code 1..1 summary uri
profile 0..* summary canonical(ImplementationGuide|StructureDefinition)
targetProfile 0..* summary canonical(ImplementationGuide|StructureDefinition)
aggregation 0..* summary binding=AggregationMode code
versioning 0..1 summary binding=ReferenceVersionRules code
"),
        ("Encounter", "Encounter", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
status 1..1 summary modifier binding=EncounterStatus code
class 0..* summary CodeableConcept
priority 0..1 CodeableConcept
type 0..* summary CodeableConcept
serviceType 0..* summary CodeableReference(HealthcareService)
subject 0..1 summary Reference(Group|Patient)
subjectStatus 0..1 CodeableConcept
episodeOfCare 0..* summary Reference(EpisodeOfCare)
basedOn 0..* Reference(CarePlan|DeviceRequest|MedicationRequest|ServiceRequest)
careTeam 0..* Reference(CareTeam)
partOf 0..1 Reference(Encounter)
serviceProvider 0..1 Reference(Organization)
participant 0..* summary Encounter.participant
appointment 0..* summary Reference(Appointment)
virtualService 0..* VirtualServiceDetail
actualPeriod 0..1 Period
plannedStartDate 0..1 dateTime
plannedEndDate 0..1 dateTime
length 0..1 Duration
reason 0..* summary Encounter.reason
diagnosis 0..* summary Encounter.diagnosis
account 0..* Reference(Account)
dietPreference 0..* CodeableConcept
specialArrangement 0..* CodeableConcept
specialCourtesy 0..* CodeableConcept
admission 0..1 Encounter.admission
location 0..* Encounter.location
"),
        ("Encounter.admission", "EncounterAdmission", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
preAdmissionIdentifier 0..1 Identifier
origin 0..1 Reference(Location|Organization)
admitSource 0..1 CodeableConcept
reAdmission 0..1 CodeableConcept
destination 0..1 Reference(Location|Organization)
dischargeDisposition 0..1 CodeableConcept
"),
        ("Encounter.diagnosis", "EncounterDiagnosis", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
condition 0..* summary CodeableReference(Condition)
use 0..* CodeableConcept
"),
        ("Encounter.location", "EncounterLocation", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
location 1..1 Reference(Location)
status 0..1 binding=EncounterLocationStatus code
form 0..1 CodeableConcept
period 0..1 Period
"),
        ("Encounter.participant", "EncounterParticipant", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..* summary CodeableConcept
period 0..1 Period
actor 0..1 summary Reference(Device|Group|HealthcareService|Patient|Practitioner|PractitionerRole|RelatedPerson)
"),
        ("Encounter.reason", "EncounterReason", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
use 0..* summary CodeableConcept
value 0..* summary CodeableReference(Condition|DiagnosticReport|ImmunizationRecommendation|Observation|Procedure)
"),
        ("EncounterHistory", "EncounterHistory", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
encounter 0..1 Reference(Encounter)
identifier 0..* summary Identifier
status 1..1 summary modifier binding=EncounterStatus code
class 1..1 summary CodeableConcept
type 0..* summary CodeableConcept
serviceType 0..* summary CodeableReference(HealthcareService)
subject 0..1 summary Reference(Group|Patient)
subjectStatus 0..1 CodeableConcept
actualPeriod 0..1 Period
plannedStartDate 0..1 dateTime
plannedEndDate 0..1 dateTime
length 0..1 Duration
location 0..* EncounterHistory.location
"),
        ("EncounterHistory.location", "EncounterHistoryLocation", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
location 1..1 Reference(Location)
form 0..1 CodeableConcept
"),
        ("Endpoint", "Endpoint", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
status 1..1 summary modifier binding=EndpointStatus code
connectionType 1..* summary CodeableConcept
name 0..1 summary string
description 0..1 summary string
environmentType 0..* summary CodeableConcept
managingOrganization 0..1 summary Reference(Organization)
contact 0..* ContactPoint
period 0..1 summary Period
payload 0..* Endpoint.payload
address 1..1 summary url
header 0..* string
"),
        ("Endpoint.payload", "EndpointPayload", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..* summary CodeableConcept
mimeType 0..* summary code
"),
        ("EnrollmentRequest", "EnrollmentRequest", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* Identifier
status 0..1 summary modifier binding=FinancialResourceStatus code
created 0..1 dateTime
insurer 0..1 Reference(Organization)
provider 0..1 Reference(Organization|Practitioner|PractitionerRole)
candidate 0..1 Reference(Patient)
coverage 0..1 Reference(Coverage)
"),
        ("EnrollmentResponse", "EnrollmentResponse", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* Identifier
status 0..1 summary modifier binding=FinancialResourceStatus code
request 0..1 Reference(EnrollmentRequest)
outcome 0..1 binding=EnrollmentOutcome code
disposition 0..1 string
created 0..1 dateTime
organization 0..1 Reference(Organization)
requestProvider 0..1 Reference(Organization|Practitioner|PractitionerRole)
"),
        ("EpisodeOfCare", "EpisodeOfCare", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* Identifier
status 1..1 summary modifier binding=EpisodeOfCareStatus code
statusHistory 0..* EpisodeOfCare.statusHistory
type 0..* summary CodeableConcept
reason 0..* summary EpisodeOfCare.reason
diagnosis 0..* summary EpisodeOfCare.diagnosis
patient 1..1 summary Reference(Patient)
managingOrganization 0..1 summary Reference(Organization)
period 0..1 summary Period
referralRequest 0..* Reference(ServiceRequest)
careManager 0..1 Reference(Practitioner|PractitionerRole)
careTeam 0..* Reference(CareTeam)
account 0..* Reference(Account)
"),
        ("EpisodeOfCare.diagnosis", "EpisodeOfCareDiagnosis", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
condition 0..* summary CodeableReference(Condition)
use 0..1 summary CodeableConcept
"),
        ("EpisodeOfCare.reason", "EpisodeOfCareReason", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
use 0..1 summary CodeableConcept
value 0..* summary CodeableReference(Condition|HealthcareService|Observation|Procedure)
"),
        ("EpisodeOfCare.statusHistory", "EpisodeOfCareStatusHistory", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
status 1..1 binding=EpisodeOfCareStatus code
period 1..1 Period
"),
        ("EventDefinition", "EventDefinition", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=EventDefinitionVersionAlgorithm string Coding
name 0..1 summary string
title 0..1 summary string
subtitle 0..1 string
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
subject 0..1 choice=EventDefinitionSubject CodeableConcept Reference(Group)
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 markdown
usage 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
approvalDate 0..1 summary date
lastReviewDate 0..1 summary date
effectivePeriod 0..1 summary Period
topic 0..* CodeableConcept
author 0..* ContactDetail
editor 0..* ContactDetail
reviewer 0..* ContactDetail
endorser 0..* ContactDetail
relatedArtifact 0..* RelatedArtifact
trigger 1..* summary TriggerDefinition
"),
        ("Evidence", "Evidence", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=EvidenceVersionAlgorithm string Coding
name 0..1 string
title 0..1 summary string
citeAs 0..1 choice=EvidenceCiteAs Reference(Citation) markdown
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 boolean
date 0..1 summary dateTime
approvalDate 0..1 date
lastReviewDate 0..1 date
publisher 0..1 summary string
contact 0..* summary ContactDetail
author 0..* summary ContactDetail
editor 0..* ContactDetail
reviewer 0..* ContactDetail
endorser 0..* summary ContactDetail
useContext 0..* summary UsageContext
purpose 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
relatedArtifact 0..* RelatedArtifact
description 0..1 markdown
assertion 0..1 markdown
note 0..* Annotation
variableDefinition 1..* Evidence.variableDefinition
synthesisType 0..1 CodeableConcept
studyDesign 0..* CodeableConcept
statistic 0..* Evidence.statistic
certainty 0..* Evidence.certainty
"),
        ("Evidence.certainty", "EvidenceCertainty", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
description 0..1 markdown
note 0..* Annotation
type 0..1 CodeableConcept
rating 0..1 CodeableConcept
rater 0..1 string
subcomponent 0..* Evidence.certainty
"),
        ("Evidence.statistic", "EvidenceStatistic", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
description 0..1 markdown
note 0..* Annotation
statisticType 0..1 CodeableConcept
category 0..1 CodeableConcept
quantity 0..1 Quantity
numberOfEvents 0..1 unsignedInt
numberAffected 0..1 unsignedInt
sampleSize 0..1 Evidence.statistic.sampleSize
attributeEstimate 0..* Evidence.statistic.attributeEstimate
modelCharacteristic 0..* Evidence.statistic.modelCharacteristic
"),
        ("Evidence.statistic.attributeEstimate", "EvidenceStatisticAttributeEstimate", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
description 0..1 markdown
note 0..* Annotation
type 0..1 CodeableConcept
quantity 0..1 Quantity
level 0..1 decimal
range 0..1 Range
attributeEstimate 0..* Evidence.statistic.attributeEstimate
"),
        ("Evidence.statistic.modelCharacteristic", "EvidenceStatisticModelCharacteristic", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 CodeableConcept
value 0..1 Quantity
variable 0..* Evidence.statistic.modelCharacteristic.variable
attributeEstimate 0..* Evidence.statistic.attributeEstimate
"),
        ("Evidence.statistic.modelCharacteristic.variable", "EvidenceStatisticModelCharacteristicVariable", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
variableDefinition 1..1 Reference(EvidenceVariable|Group)
handling 0..1 binding=EvidenceVariableHandling code
valueCategory 0..* CodeableConcept
valueQuantity 0..* Quantity
valueRange 0..* Range
"),
        ("Evidence.statistic.sampleSize", "EvidenceStatisticSampleSize", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
description 0..1 markdown
note 0..* Annotation
numberOfStudies 0..1 unsignedInt
numberOfParticipants 0..1 unsignedInt
knownDataCount 0..1 unsignedInt
"),
        ("Evidence.variableDefinition", "EvidenceVariableDefinition", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
description 0..1 markdown
note 0..* Annotation
variableRole 1..1 summary CodeableConcept
observed 0..1 summary Reference(EvidenceVariable|Group)
intended 0..1 Reference(EvidenceVariable|Group)
directnessMatch 0..1 CodeableConcept
"),
        ("EvidenceReport", "EvidenceReport", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
status 1..1 summary modifier binding=PublicationStatus code
useContext 0..* summary UsageContext
identifier 0..* summary Identifier
relatedIdentifier 0..* summary Identifier
citeAs 0..1 choice=EvidenceReportCiteAs Reference(Citation) markdown
type 0..1 CodeableConcept
note 0..* Annotation
relatedArtifact 0..* RelatedArtifact
subject 1..1 summary EvidenceReport.subject
publisher 0..1 summary string
contact 0..* summary ContactDetail
author 0..* summary ContactDetail
editor 0..* ContactDetail
reviewer 0..* ContactDetail
endorser 0..* summary ContactDetail
relatesTo 0..* EvidenceReport.relatesTo
section 0..* EvidenceReport.section
"),
        ("EvidenceReport.relatesTo", "EvidenceReportRelatesTo", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 binding=ReportRelationshipType code
target 1..1 EvidenceReport.relatesTo.target
"),
        ("EvidenceReport.relatesTo.target", "EvidenceReportRelatesToTarget", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 uri
identifier 0..1 Identifier
display 0..1 markdown
resource 0..1 Reference(Any)
"),
        ("EvidenceReport.section", "EvidenceReportSection", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
title 0..1 string
focus 0..1 CodeableConcept
focusReference 0..1 Reference(Any)
author 0..* Reference(Device|Group|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
text 0..1 Narrative
mode 0..1 binding=ListMode code
orderedBy 0..1 CodeableConcept
entryClassifier 0..* CodeableConcept
entryReference 0..* Reference(Any)
entryQuantity 0..* Quantity
emptyReason 0..1 CodeableConcept
section 0..* EvidenceReport.section
"),
        ("EvidenceReport.subject", "EvidenceReportSubject", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
characteristic 0..* EvidenceReport.subject.characteristic
note 0..* Annotation
"),
        ("EvidenceReport.subject.characteristic", "EvidenceReportSubjectCharacteristic", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 CodeableConcept
value 1..1 choice=EvidenceReportSubjectCharacteristicValue Reference(Any) CodeableConcept boolean Quantity Range
exclude 0..1 boolean
period 0..1 Period
"),
        ("EvidenceVariable", "EvidenceVariable", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=EvidenceVariableVersionAlgorithm string Coding
name 0..1 summary string
title 0..1 summary string
shortTitle 0..1 summary string
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 boolean
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 summary markdown
note 0..* Annotation
useContext 0..* summary UsageContext
purpose 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
approvalDate 0..1 date
lastReviewDate 0..1 date
effectivePeriod 0..1 Period
author 0..* ContactDetail
editor 0..* ContactDetail
reviewer 0..* ContactDetail
endorser 0..* ContactDetail
relatedArtifact 0..* RelatedArtifact
actual 0..1 boolean
characteristic 0..* summary EvidenceVariable.characteristic
handling 0..1 binding=EvidenceVariableHandling code
category 0..* EvidenceVariable.category
"),
        ("EvidenceVariable.category", "EvidenceVariableCategory", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
name 0..1 string
value 0..1 choice=EvidenceVariableCategoryValue CodeableConcept Quantity Range
"),
        ("EvidenceVariable.characteristic", "EvidenceVariableCharacteristic", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
linkId 0..1 id
description 0..1 markdown
note 0..* Annotation
exclude 0..1 boolean
definitionReference 0..1 summary Reference(Evidence|EvidenceVariable|Group)
definitionCanonical 0..1 summary canonical(Evidence|EvidenceVariable)
definitionCodeableConcept 0..1 summary CodeableConcept
definitionExpression 0..1 summary Expression
definitionId 0..1 summary id
definitionByTypeAndValue 0..1 summary EvidenceVariable.characteristic.definitionByTypeAndValue
definitionByCombination 0..1 EvidenceVariable.characteristic.definitionByCombination
instances 0..1 choice=EvidenceVariableCharacteristicInstances Quantity Range
duration 0..1 choice=EvidenceVariableCharacteristicDuration Quantity Range
timeFromEvent 0..* EvidenceVariable.characteristic.timeFromEvent
"),
        ("EvidenceVariable.characteristic.definitionByCombination", "EvidenceVariableCharacteristicDefinitionByCombination", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 binding=CharacteristicCombination code
threshold 0..1 positiveInt
characteristic 1..* EvidenceVariable.characteristic
"),
        ("EvidenceVariable.characteristic.definitionByTypeAndValue", "EvidenceVariableCharacteristicDefinitionByTypeAndValue", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 summary CodeableConcept
method 0..* CodeableConcept
device 0..1 Reference(Device|DeviceMetric)
value 1..1 summary choice=EvidenceVariableCharacteristicDefinitionByTypeAndValueValue CodeableConcept boolean Quantity Range Reference(Any) id
offset 0..1 CodeableConcept
"),
        ("EvidenceVariable.characteristic.timeFromEvent", "EvidenceVariableCharacteristicTimeFromEvent", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
description 0..1 markdown
note 0..* Annotation
event 0..1 choice=EvidenceVariableCharacteristicTimeFromEventEvent CodeableConcept Reference(Any) dateTime id
quantity 0..1 Quantity
range 0..1 Range
"),
        ("ExampleScenario", "ExampleScenario", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=ExampleScenarioVersionAlgorithm string Coding
name 0..1 summary string
title 0..1 summary string
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 summary markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
actor 0..* ExampleScenario.actor
instance 0..* ExampleScenario.instance
process 0..* ExampleScenario.process
"),
        ("ExampleScenario.actor", "ExampleScenarioActor", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
key 1..1 string
type 1..1 binding=ExampleScenarioActorType code
title 1..1 string
description 0..1 markdown
"),
        ("ExampleScenario.instance", "ExampleScenarioInstance", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
key 1..1 string
structureType 1..1 Coding
structureVersion 0..1 string
structureProfile 0..1 choice=ExampleScenarioInstanceStructureProfile canonical(Any) uri
title 1..1 string
description 0..1 markdown
content 0..1 Reference(Any)
version 0..* ExampleScenario.instance.version
containedInstance 0..* ExampleScenario.instance.containedInstance
"),
        ("ExampleScenario.instance.containedInstance", "ExampleScenarioInstanceContainedInstance", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
instanceReference 1..1 string
versionReference 0..1 string
"),
        ("ExampleScenario.instance.version", "ExampleScenarioInstanceVersion", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
key 1..1 string
title 1..1 string
description 0..1 markdown
content 0..1 Reference(Any)
"),
        ("ExampleScenario.process", "ExampleScenarioProcess", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
title 1..1 summary string
description 0..1 markdown
preConditions 0..1 markdown
postConditions 0..1 markdown
step 0..* ExampleScenario.process.step
"),
        ("ExampleScenario.process.step", "ExampleScenarioProcessStep", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
number 0..1 string
process 0..1 ExampleScenario.process
workflow 0..1 canonical(ExampleScenario)
operation 0..1 ExampleScenario.process.step.operation
alternative 0..* ExampleScenario.process.step.alternative
pause 0..1 boolean
"),
        ("ExampleScenario.process.step.alternative", "ExampleScenarioProcessStepAlternative", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
title 1..1 string
description 0..1 markdown
step 0..* ExampleScenario.process.step
"),
        ("ExampleScenario.process.step.operation", "ExampleScenarioProcessStepOperation", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 Coding
title 1..1 string
initiator 0..1 string
receiver 0..1 string
description 0..1 markdown
initiatorActive 0..1 boolean
receiverActive 0..1 boolean
request 0..1 ExampleScenario.instance.containedInstance
response 0..1 ExampleScenario.instance.containedInstance
"),
        ("ExplanationOfBenefit", "ExplanationOfBenefit", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* Identifier
traceNumber 0..* Identifier
status 1..1 summary modifier binding=ExplanationOfBenefitStatus code
type 1..1 summary CodeableConcept
subType 0..1 CodeableConcept
use 1..1 summary binding=ClaimUse code
patient 1..1 summary Reference(Patient)
billablePeriod 0..1 summary Period
created 1..1 summary dateTime
enterer 0..1 Reference(Patient|Practitioner|PractitionerRole|RelatedPerson)
insurer 0..1 summary Reference(Organization)
provider 0..1 summary Reference(Organization|Practitioner|PractitionerRole)
priority 0..1 CodeableConcept
fundsReserveRequested 0..1 CodeableConcept
fundsReserve 0..1 CodeableConcept
related 0..* ExplanationOfBenefit.related
prescription 0..1 Reference(MedicationRequest|VisionPrescription)
originalPrescription 0..1 Reference(MedicationRequest)
event 0..* ExplanationOfBenefit.event
payee 0..1 ExplanationOfBenefit.payee
referral 0..1 Reference(ServiceRequest)
encounter 0..* Reference(Encounter)
facility 0..1 Reference(Location|Organization)
claim 0..1 Reference(Claim)
claimResponse 0..1 Reference(ClaimResponse)
outcome 1..1 summary binding=ClaimProcessing code
decision 0..1 summary CodeableConcept
disposition 0..1 string
preAuthRef 0..* string
preAuthRefPeriod 0..* Period
diagnosisRelatedGroup 0..1 CodeableConcept
careTeam 0..* ExplanationOfBenefit.careTeam
supportingInfo 0..* ExplanationOfBenefit.supportingInfo
diagnosis 0..* ExplanationOfBenefit.diagnosis
procedure 0..* ExplanationOfBenefit.procedure
precedence 0..1 positiveInt
insurance 0..* summary ExplanationOfBenefit.insurance
accident 0..1 ExplanationOfBenefit.accident
patientPaid 0..1 Money
item 0..* ExplanationOfBenefit.item
addItem 0..* ExplanationOfBenefit.addItem
adjudication 0..* ExplanationOfBenefit.item.adjudication
total 0..* summary ExplanationOfBenefit.total
payment 0..1 ExplanationOfBenefit.payment
formCode 0..1 CodeableConcept
form 0..1 Attachment
processNote 0..* ExplanationOfBenefit.processNote
benefitPeriod 0..1 Period
benefitBalance 0..* ExplanationOfBenefit.benefitBalance
"),
        ("ExplanationOfBenefit.accident", "ExplanationOfBenefitAccident", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
date 0..1 date
type 0..1 CodeableConcept
location 0..1 choice=ExplanationOfBenefitAccidentLocation Address Reference(Location)
"),
        ("ExplanationOfBenefit.addItem", "ExplanationOfBenefitAddItem", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
itemSequence 0..* positiveInt
detailSequence 0..* positiveInt
subDetailSequence 0..* positiveInt
traceNumber 0..* Identifier
provider 0..* Reference(Organization|Practitioner|PractitionerRole)
revenue 0..1 CodeableConcept
productOrService 0..1 CodeableConcept
productOrServiceEnd 0..1 CodeableConcept
request 0..* Reference(DeviceRequest|MedicationRequest|NutritionOrder|ServiceRequest|SupplyRequest|VisionPrescription)
modifier 0..* CodeableConcept
programCode 0..* CodeableConcept
serviced 0..1 choice=ExplanationOfBenefitAddItemServiced date Period
location 0..1 choice=ExplanationOfBenefitAddItemLocation CodeableConcept Address Reference(Location)
patientPaid 0..1 Money
quantity 0..1 Quantity
unitPrice 0..1 Money
factor 0..1 decimal
tax 0..1 Money
net 0..1 Money
bodySite 0..* ExplanationOfBenefit.addItem.bodySite
noteNumber 0..* positiveInt
reviewOutcome 0..1 ExplanationOfBenefit.item.reviewOutcome
adjudication 0..* ExplanationOfBenefit.item.adjudication
detail 0..* ExplanationOfBenefit.addItem.detail
"),
        ("ExplanationOfBenefit.addItem.bodySite", "ExplanationOfBenefitAddItemBodySite", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
site 1..* CodeableReference(BodyStructure)
subSite 0..* CodeableConcept
"),
        ("ExplanationOfBenefit.addItem.detail", "ExplanationOfBenefitAddItemDetail", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
traceNumber 0..* Identifier
revenue 0..1 CodeableConcept
productOrService 0..1 CodeableConcept
productOrServiceEnd 0..1 CodeableConcept
modifier 0..* CodeableConcept
patientPaid 0..1 Money
quantity 0..1 Quantity
unitPrice 0..1 Money
factor 0..1 decimal
tax 0..1 Money
net 0..1 Money
noteNumber 0..* positiveInt
reviewOutcome 0..1 ExplanationOfBenefit.item.reviewOutcome
adjudication 0..* ExplanationOfBenefit.item.adjudication
subDetail 0..* ExplanationOfBenefit.addItem.detail.subDetail
"),
        ("ExplanationOfBenefit.addItem.detail.subDetail", "ExplanationOfBenefitAddItemDetailSubDetail", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
traceNumber 0..* Identifier
revenue 0..1 CodeableConcept
productOrService 0..1 CodeableConcept
productOrServiceEnd 0..1 CodeableConcept
modifier 0..* CodeableConcept
patientPaid 0..1 Money
quantity 0..1 Quantity
unitPrice 0..1 Money
factor 0..1 decimal
tax 0..1 Money
net 0..1 Money
noteNumber 0..* positiveInt
reviewOutcome 0..1 ExplanationOfBenefit.item.reviewOutcome
adjudication 0..* ExplanationOfBenefit.item.adjudication
"),
        ("ExplanationOfBenefit.benefitBalance", "ExplanationOfBenefitBenefitBalance", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
category 1..1 CodeableConcept
excluded 0..1 boolean
name 0..1 string
description 0..1 string
network 0..1 CodeableConcept
unit 0..1 CodeableConcept
term 0..1 CodeableConcept
financial 0..* ExplanationOfBenefit.benefitBalance.financial
"),
        ("ExplanationOfBenefit.benefitBalance.financial", "ExplanationOfBenefitBenefitBalanceFinancial", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
allowed 0..1 choice=ExplanationOfBenefitBenefitBalanceFinancialAllowed unsignedInt string Money
used 0..1 choice=ExplanationOfBenefitBenefitBalanceFinancialUsed unsignedInt Money
"),
        ("ExplanationOfBenefit.careTeam", "ExplanationOfBenefitCareTeam", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
sequence 1..1 positiveInt
provider 1..1 Reference(Organization|Practitioner|PractitionerRole)
responsible 0..1 boolean
role 0..1 CodeableConcept
specialty 0..1 CodeableConcept
"),
        ("ExplanationOfBenefit.diagnosis", "ExplanationOfBenefitDiagnosis", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
sequence 1..1 positiveInt
diagnosis 1..1 choice=ExplanationOfBenefitDiagnosisDiagnosis CodeableConcept Reference(Condition)
type 0..* CodeableConcept
onAdmission 0..1 CodeableConcept
"),
        ("ExplanationOfBenefit.event", "ExplanationOfBenefitEvent", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
when 1..1 choice=ExplanationOfBenefitEventWhen dateTime Period
"),
        ("ExplanationOfBenefit.insurance", "ExplanationOfBenefitInsurance", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
focal 1..1 summary boolean
coverage 1..1 summary Reference(Coverage)
preAuthRef 0..* string
"),
        ("ExplanationOfBenefit.item", "ExplanationOfBenefitItem", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
sequence 1..1 positiveInt
careTeamSequence 0..* positiveInt
diagnosisSequence 0..* positiveInt
procedureSequence 0..* positiveInt
informationSequence 0..* positiveInt
traceNumber 0..* Identifier
revenue 0..1 CodeableConcept
category 0..1 CodeableConcept
productOrService 0..1 CodeableConcept
productOrServiceEnd 0..1 CodeableConcept
request 0..* Reference(DeviceRequest|MedicationRequest|NutritionOrder|ServiceRequest|SupplyRequest|VisionPrescription)
modifier 0..* CodeableConcept
programCode 0..* CodeableConcept
serviced 0..1 choice=ExplanationOfBenefitItemServiced date Period
location 0..1 choice=ExplanationOfBenefitItemLocation CodeableConcept Address Reference(Location)
patientPaid 0..1 Money
quantity 0..1 Quantity
unitPrice 0..1 Money
factor 0..1 decimal
tax 0..1 Money
net 0..1 Money
udi 0..* Reference(Device)
bodySite 0..* ExplanationOfBenefit.item.bodySite
encounter 0..* Reference(Encounter)
noteNumber 0..* positiveInt
reviewOutcome 0..1 ExplanationOfBenefit.item.reviewOutcome
adjudication 0..* ExplanationOfBenefit.item.adjudication
detail 0..* ExplanationOfBenefit.item.detail
"),
        ("ExplanationOfBenefit.item.adjudication", "ExplanationOfBenefitItemAdjudication", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
category 1..1 CodeableConcept
reason 0..1 CodeableConcept
amount 0..1 Money
quantity 0..1 Quantity
"),
        ("ExplanationOfBenefit.item.bodySite", "ExplanationOfBenefitItemBodySite", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
site 1..* CodeableReference(BodyStructure)
subSite 0..* CodeableConcept
"),
        ("ExplanationOfBenefit.item.detail", "ExplanationOfBenefitItemDetail", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
sequence 1..1 positiveInt
traceNumber 0..* Identifier
revenue 0..1 CodeableConcept
category 0..1 CodeableConcept
productOrService 0..1 CodeableConcept
productOrServiceEnd 0..1 CodeableConcept
modifier 0..* CodeableConcept
programCode 0..* CodeableConcept
patientPaid 0..1 Money
quantity 0..1 Quantity
unitPrice 0..1 Money
factor 0..1 decimal
tax 0..1 Money
net 0..1 Money
udi 0..* Reference(Device)
noteNumber 0..* positiveInt
reviewOutcome 0..1 ExplanationOfBenefit.item.reviewOutcome
adjudication 0..* ExplanationOfBenefit.item.adjudication
subDetail 0..* ExplanationOfBenefit.item.detail.subDetail
"),
        ("ExplanationOfBenefit.item.detail.subDetail", "ExplanationOfBenefitItemDetailSubDetail", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
sequence 1..1 positiveInt
traceNumber 0..* Identifier
revenue 0..1 CodeableConcept
category 0..1 CodeableConcept
productOrService 0..1 CodeableConcept
productOrServiceEnd 0..1 CodeableConcept
modifier 0..* CodeableConcept
programCode 0..* CodeableConcept
patientPaid 0..1 Money
quantity 0..1 Quantity
unitPrice 0..1 Money
factor 0..1 decimal
tax 0..1 Money
net 0..1 Money
udi 0..* Reference(Device)
noteNumber 0..* positiveInt
reviewOutcome 0..1 ExplanationOfBenefit.item.reviewOutcome
adjudication 0..* ExplanationOfBenefit.item.adjudication
"),
        ("ExplanationOfBenefit.item.reviewOutcome", "ExplanationOfBenefitItemReviewOutcome", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
decision 0..1 CodeableConcept
reason 0..* CodeableConcept
preAuthRef 0..1 string
preAuthPeriod 0..1 Period
"),
        ("ExplanationOfBenefit.payee", "ExplanationOfBenefitPayee", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 CodeableConcept
party 0..1 Reference(Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
"),
        ("ExplanationOfBenefit.payment", "ExplanationOfBenefitPayment", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 CodeableConcept
adjustment 0..1 Money
adjustmentReason 0..1 CodeableConcept
date 0..1 date
amount 0..1 Money
identifier 0..1 Identifier
"),
        ("ExplanationOfBenefit.procedure", "ExplanationOfBenefitProcedure", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
sequence 1..1 positiveInt
type 0..* CodeableConcept
date 0..1 dateTime
procedure 1..1 choice=ExplanationOfBenefitProcedureProcedure CodeableConcept Reference(Procedure)
udi 0..* Reference(Device)
"),
        ("ExplanationOfBenefit.processNote", "ExplanationOfBenefitProcessNote", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
number 0..1 positiveInt
type 0..1 CodeableConcept
text 0..1 string
language 0..1 CodeableConcept
"),
        ("ExplanationOfBenefit.related", "ExplanationOfBenefitRelated", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
claim 0..1 Reference(Claim)
relationship 0..1 CodeableConcept
reference 0..1 Identifier
"),
        ("ExplanationOfBenefit.supportingInfo", "ExplanationOfBenefitSupportingInfo", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
sequence 1..1 positiveInt
category 1..1 CodeableConcept
code 0..1 CodeableConcept
timing 0..1 choice=ExplanationOfBenefitSupportingInfoTiming date Period
value 0..1 choice=ExplanationOfBenefitSupportingInfoValue boolean string Quantity Attachment Reference(Any) Identifier
reason 0..1 Coding
"),
        ("ExplanationOfBenefit.total", "ExplanationOfBenefitTotal", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
category 1..1 summary CodeableConcept
amount 1..1 summary Money
"),
        ("Expression", "Expression", "
id 0..1 string
extension 0..* Extension
description 0..1 summary string
name 0..1 summary code
language 0..1 summary code
expression 0..1 summary string
reference 0..1 summary uri
"),
        ("ExtendedContactDetail", "ExtendedContactDetail", "
id 0..1 string
extension 0..* Extension
purpose 0..1 summary CodeableConcept
name 0..* summary HumanName
telecom 0..* summary ContactPoint
address 0..1 summary Address
organization 0..1 summary Reference(Organization)
period 0..1 summary Period
"),
        ("Extension", "Extension", "
id 0..1 string
extension 0..* Extension
url 1..1 uri
value 0..1 choice=ExtensionValue base64Binary boolean canonical(Any) code date dateTime decimal id instant integer integer64 markdown oid positiveInt string time unsignedInt uri url uuid Address Age Annotation Attachment CodeableConcept CodeableReference(Any) Coding ContactPoint Count Distance Duration HumanName Identifier Money Period Quantity Range Ratio RatioRange Reference(Any) SampledData Signature Timing ContactDetail DataRequirement Expression ParameterDefinition RelatedArtifact TriggerDefinition UsageContext Availability ExtendedContactDetail Dosage Meta
"),
        ("FamilyMemberHistory", "FamilyMemberHistory", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
instantiatesCanonical 0..* summary canonical(ActivityDefinition|Measure|OperationDefinition|PlanDefinition|Questionnaire)
instantiatesUri 0..* summary uri
status 1..1 summary modifier binding=FamilyHistoryStatus code
dataAbsentReason 0..1 summary CodeableConcept
patient 1..1 summary Reference(Patient)
date 0..1 summary dateTime
participant 0..* summary FamilyMemberHistory.participant
name 0..1 summary string
relationship 1..1 summary CodeableConcept
sex 0..1 summary CodeableConcept
born 0..1 choice=FamilyMemberHistoryBorn Period date string
age 0..1 summary choice=FamilyMemberHistoryAge Age Range string
estimatedAge 0..1 summary boolean
deceased 0..1 summary choice=FamilyMemberHistoryDeceased boolean Age Range date string
reason 0..* summary CodeableReference(AllergyIntolerance|Condition|DiagnosticReport|DocumentReference|Observation|QuestionnaireResponse)
note 0..* Annotation
condition 0..* FamilyMemberHistory.condition
procedure 0..* FamilyMemberHistory.procedure
"),
        ("FamilyMemberHistory.condition", "FamilyMemberHistoryCondition", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 CodeableConcept
outcome 0..1 CodeableConcept
contributedToDeath 0..1 boolean
onset 0..1 choice=FamilyMemberHistoryConditionOnset Age Range Period string
note 0..* Annotation
"),
        ("FamilyMemberHistory.participant", "FamilyMemberHistoryParticipant", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
function 0..1 summary CodeableConcept
actor 1..1 summary Reference(CareTeam|Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
"),
        ("FamilyMemberHistory.procedure", "FamilyMemberHistoryProcedure", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 CodeableConcept
outcome 0..1 CodeableConcept
contributedToDeath 0..1 boolean
performed 0..1 choice=FamilyMemberHistoryProcedurePerformed Age Range Period string dateTime
note 0..* Annotation
"),
        ("Flag", "Flag", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
status 1..1 summary modifier binding=FlagStatus code
category 0..* summary CodeableConcept
code 1..1 summary CodeableConcept
subject 1..1 summary Reference(Group|Location|Medication|Organization|Patient|PlanDefinition|Practitioner|PractitionerRole|Procedure|RelatedPerson)
period 0..1 summary Period
encounter 0..1 summary Reference(Encounter)
author 0..1 summary Reference(Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
"),
        ("FormularyItem", "FormularyItem", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
code 0..1 summary CodeableConcept
status 0..1 summary modifier binding=FormularyItemStatus code
"),
        ("GenomicStudy", "GenomicStudy", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
status 1..1 summary modifier binding=GenomicStudyStatus code
type 0..* summary CodeableConcept
subject 1..1 summary Reference(BiologicallyDerivedProduct|Group|NutritionProduct|Patient|Substance)
encounter 0..1 summary Reference(Encounter)
startDate 0..1 dateTime
basedOn 0..* Reference(ServiceRequest|Task)
referrer 0..1 Reference(Practitioner|PractitionerRole)
interpreter 0..* Reference(Practitioner|PractitionerRole)
reason 0..* CodeableReference(Condition|Observation)
instantiatesCanonical 0..1 canonical(PlanDefinition)
instantiatesUri 0..1 uri
note 0..* Annotation
description 0..1 markdown
analysis 0..* GenomicStudy.analysis
"),
        ("GenomicStudy.analysis", "GenomicStudyAnalysis", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
methodType 0..* summary CodeableConcept
changeType 0..* CodeableConcept
genomeBuild 0..1 CodeableConcept
instantiatesCanonical 0..1 canonical(ActivityDefinition|PlanDefinition)
instantiatesUri 0..1 uri
title 0..1 summary string
focus 0..* summary Reference(Any)
specimen 0..* summary Reference(Specimen)
date 0..1 dateTime
note 0..* Annotation
protocolPerformed 0..1 Reference(Procedure|Task)
regionsStudied 0..* Reference(DocumentReference|Observation)
regionsCalled 0..* Reference(DocumentReference|Observation)
input 0..* GenomicStudy.analysis.input
output 0..* GenomicStudy.analysis.output
performer 0..* GenomicStudy.analysis.performer
device 0..* GenomicStudy.analysis.device
"),
        ("GenomicStudy.analysis.device", "GenomicStudyAnalysisDevice", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
device 0..1 Reference(Device)
function 0..1 CodeableConcept
"),
        ("GenomicStudy.analysis.input", "GenomicStudyAnalysisInput", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
file 0..1 summary Reference(DocumentReference)
type 0..1 CodeableConcept
generatedBy 0..1 choice=GenomicStudyAnalysisInputGeneratedBy Identifier Reference(GenomicStudy)
"),
        ("GenomicStudy.analysis.output", "GenomicStudyAnalysisOutput", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
file 0..1 summary Reference(DocumentReference)
type 0..1 summary CodeableConcept
"),
        ("GenomicStudy.analysis.performer", "GenomicStudyAnalysisPerformer", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
actor 0..1 Reference(Device|Organization|Practitioner|PractitionerRole)
role 0..1 CodeableConcept
"),
        ("Goal", "Goal", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* Identifier
lifecycleStatus 1..1 summary modifier binding=GoalLifecycleStatus code
achievementStatus 0..1 summary CodeableConcept
category 0..* summary CodeableConcept
continuous 0..1 boolean
priority 0..1 summary CodeableConcept
description 1..1 summary CodeableConcept
subject 1..1 summary Reference(Group|Organization|Patient)
start 0..1 summary choice=GoalStart date CodeableConcept
target 0..* Goal.target
statusDate 0..1 summary date
statusReason 0..1 string
source 0..1 summary Reference(CareTeam|Patient|Practitioner|PractitionerRole|RelatedPerson)
addresses 0..* Reference(Condition|MedicationRequest|MedicationStatement|NutritionOrder|Observation|Procedure|RiskAssessment|ServiceRequest)
note 0..* Annotation
outcome 0..* CodeableReference(Observation)
"),
        ("Goal.target", "GoalTarget", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
measure 0..1 summary CodeableConcept
detail 0..1 summary choice=GoalTargetDetail Quantity Range CodeableConcept string boolean integer Ratio
due 0..1 summary choice=GoalTargetDue date Duration
"),
        ("GraphDefinition", "GraphDefinition", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=GraphDefinitionVersionAlgorithm string Coding
name 1..1 summary string
title 0..1 summary string
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
start 0..1 id
node 0..* GraphDefinition.node
link 0..* GraphDefinition.link
"),
        ("GraphDefinition.link", "GraphDefinitionLink", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
description 0..1 string
min 0..1 integer
max 0..1 string
sourceId 1..1 id
path 0..1 string
sliceName 0..1 string
targetId 1..1 id
params 0..1 string
compartment 0..* GraphDefinition.link.compartment
"),
        ("GraphDefinition.link.compartment", "GraphDefinitionLinkCompartment", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
use 1..1 binding=GraphCompartmentUse code
rule 1..1 binding=GraphCompartmentRule code
code 1..1 binding=CompartmentType code
expression 0..1 string
description 0..1 string
"),
        ("GraphDefinition.node", "GraphDefinitionNode", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
nodeId 1..1 id
description 0..1 string
type 1..1 binding=VersionIndependentResourceTypesAll code
profile 0..1 canonical(StructureDefinition)
"),
        ("Group", "Group", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
active 0..1 summary modifier boolean
type 1..1 summary binding=GroupType code
membership 1..1 summary binding=GroupMembershipBasis code
code 0..1 summary CodeableConcept
name 0..1 summary string
description 0..1 markdown
quantity 0..1 summary unsignedInt
managingEntity 0..1 summary Reference(Organization|Practitioner|PractitionerRole|RelatedPerson)
characteristic 0..* summary Group.characteristic
member 0..* Group.member
"),
        ("Group.characteristic", "GroupCharacteristic", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 summary CodeableConcept
value 1..1 summary choice=GroupCharacteristicValue CodeableConcept boolean Quantity Range Reference(Any)
exclude 1..1 summary boolean
period 0..1 Period
"),
        ("Group.member", "GroupMember", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
entity 1..1 Reference(CareTeam|Device|Group|HealthcareService|Location|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson|Specimen)
period 0..1 Period
inactive 0..1 boolean
"),
        ("GuidanceResponse", "GuidanceResponse", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
requestIdentifier 0..1 summary Identifier
identifier 0..* summary Identifier
module 1..1 summary choice=GuidanceResponseModule uri canonical(Any) CodeableConcept
status 1..1 summary modifier binding=GuidanceResponseStatus code
subject 0..1 Reference(Group|Patient)
encounter 0..1 Reference(Encounter)
occurrenceDateTime 0..1 dateTime
performer 0..1 Reference(Device)
reason 0..* CodeableReference(Any)
note 0..* Annotation
evaluationMessage 0..1 Reference(OperationOutcome)
outputParameters 0..1 Reference(Parameters)
result 0..* Reference(Appointment|AppointmentResponse|CarePlan|Claim|CommunicationRequest|Contract|CoverageEligibilityRequest|DeviceRequest|EnrollmentRequest|ImmunizationRecommendation|MedicationRequest|NutritionOrder|RequestOrchestration|ServiceRequest|SupplyRequest|Task|VisionPrescription)
dataRequirement 0..* DataRequirement
"),
        ("HealthcareService", "HealthcareService", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
active 0..1 summary modifier boolean
providedBy 0..1 summary Reference(Organization)
offeredIn 0..* Reference(HealthcareService)
category 0..* summary CodeableConcept
type 0..* summary CodeableConcept
specialty 0..* summary CodeableConcept
location 0..* summary Reference(Location)
name 0..1 summary string
comment 0..1 summary markdown
extraDetails 0..1 markdown
photo 0..1 summary Attachment
contact 0..* ExtendedContactDetail
coverageArea 0..* Reference(Location)
serviceProvisionCode 0..* CodeableConcept
eligibility 0..* HealthcareService.eligibility
program 0..* CodeableConcept
characteristic 0..* CodeableConcept
communication 0..* CodeableConcept
referralMethod 0..* CodeableConcept
appointmentRequired 0..1 boolean
availability 0..* Availability
endpoint 0..* Reference(Endpoint)
"),
        ("HealthcareService.eligibility", "HealthcareServiceEligibility", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 0..1 CodeableConcept
comment 0..1 markdown
"),
        ("HumanName", "HumanName", "
id 0..1 string
extension 0..* Extension
use 0..1 summary modifier binding=NameUse code
text 0..1 summary string
family 0..1 summary string
given 0..* summary string
prefix 0..* summary string
suffix 0..* summary string
period 0..1 summary Period
"),
        ("Identifier", "Identifier", "
id 0..1 string
extension 0..* Extension
use 0..1 summary modifier binding=IdentifierUse code
type 0..1 summary CodeableConcept
system 0..1 summary uri
value 0..1 summary string
period 0..1 summary Period
assigner 0..1 summary Reference(Organization)
"),
        ("ImagingSelection", "ImagingSelection", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
status 1..1 summary modifier binding=ImagingSelectionStatus code
subject 0..1 summary Reference(Device|Group|Location|Medication|Organization|Patient|Practitioner|Procedure|Specimen|Substance)
issued 0..1 summary instant
performer 0..* summary ImagingSelection.performer
basedOn 0..* summary Reference(Appointment|AppointmentResponse|CarePlan|ServiceRequest|Task)
category 0..* summary CodeableConcept
code 1..1 summary CodeableConcept
studyUid 0..1 summary id
derivedFrom 0..* summary Reference(DocumentReference|ImagingStudy)
endpoint 0..* summary Reference(Endpoint)
seriesUid 0..1 summary id
seriesNumber 0..1 summary unsignedInt
frameOfReferenceUid 0..1 summary id
bodySite 0..1 summary CodeableReference(BodyStructure)
focus 0..* summary Reference(ImagingSelection)
instance 0..* summary ImagingSelection.instance
"),
        ("ImagingSelection.instance", "ImagingSelectionInstance", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
uid 1..1 summary id
number 0..1 summary unsignedInt
sopClass 0..1 Coding
subset 0..* string
imageRegion2D 0..* ImagingSelection.instance.imageRegion2D
imageRegion3D 0..* ImagingSelection.instance.imageRegion3D
"),
        ("ImagingSelection.instance.imageRegion2D", "ImagingSelectionInstanceImageRegion2D", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
regionType 1..1 binding=ImagingSelection2DGraphicType code
coordinate 1..* decimal
"),
        ("ImagingSelection.instance.imageRegion3D", "ImagingSelectionInstanceImageRegion3D", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
regionType 1..1 binding=ImagingSelection3DGraphicType code
coordinate 1..* decimal
"),
        ("ImagingSelection.performer", "ImagingSelectionPerformer", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
function 0..1 summary CodeableConcept
actor 0..1 summary Reference(CareTeam|Device|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
"),
        ("ImagingStudy", "ImagingStudy", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
status 1..1 summary modifier binding=ImagingStudyStatus code
modality 0..* summary CodeableConcept
subject 1..1 summary Reference(Device|Group|Patient)
encounter 0..1 summary Reference(Encounter)
started 0..1 summary dateTime
basedOn 0..* summary Reference(Appointment|AppointmentResponse|CarePlan|ServiceRequest|Task)
partOf 0..* summary Reference(Procedure)
referrer 0..1 summary Reference(Practitioner|PractitionerRole)
endpoint 0..* summary Reference(Endpoint)
numberOfSeries 0..1 summary unsignedInt
numberOfInstances 0..1 summary unsignedInt
procedure 0..* summary CodeableReference(ActivityDefinition|PlanDefinition)
location 0..1 summary Reference(Location)
reason 0..* summary CodeableReference(Condition|DiagnosticReport|DocumentReference|Observation)
note 0..* summary Annotation
description 0..1 summary string
series 0..* summary ImagingStudy.series
"),
        ("ImagingStudy.series", "ImagingStudySeries", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
uid 1..1 summary id
number 0..1 summary unsignedInt
modality 1..1 summary CodeableConcept
description 0..1 summary string
numberOfInstances 0..1 summary unsignedInt
endpoint 0..* summary Reference(Endpoint)
bodySite 0..1 summary CodeableReference(BodyStructure)
laterality 0..1 summary CodeableConcept
specimen 0..* summary Reference(Specimen)
started 0..1 summary dateTime
performer 0..* summary ImagingStudy.series.performer
instance 0..* ImagingStudy.series.instance
"),
        ("ImagingStudy.series.instance", "ImagingStudySeriesInstance", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
uid 1..1 id
sopClass 1..1 Coding
number 0..1 unsignedInt
title 0..1 string
"),
        ("ImagingStudy.series.performer", "ImagingStudySeriesPerformer", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
function 0..1 summary CodeableConcept
actor 1..1 summary Reference(CareTeam|Device|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
"),
        ("Immunization", "Immunization", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* Identifier
basedOn 0..* summary Reference(CarePlan|ImmunizationRecommendation|MedicationRequest|ServiceRequest)
status 1..1 summary modifier binding=ImmunizationStatus code
statusReason 0..1 CodeableConcept
vaccineCode 1..1 summary CodeableConcept
administeredProduct 0..1 CodeableReference(Medication)
manufacturer 0..1 CodeableReference(Organization)
lotNumber 0..1 string
expirationDate 0..1 date
patient 1..1 summary Reference(Patient)
encounter 0..1 Reference(Encounter)
supportingInformation 0..* Reference(Any)
occurrence 1..1 summary choice=ImmunizationOccurrence dateTime string
primarySource 0..1 summary boolean
informationSource 0..1 CodeableReference(Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
location 0..1 Reference(Location)
site 0..1 CodeableConcept
route 0..1 CodeableConcept
doseQuantity 0..1 Quantity
performer 0..* summary Immunization.performer
note 0..* summary Annotation
reason 0..* CodeableReference(Condition|DiagnosticReport|Observation)
isSubpotent 0..1 summary modifier boolean
subpotentReason 0..* CodeableConcept
programEligibility 0..* Immunization.programEligibility
fundingSource 0..1 CodeableConcept
reaction 0..* Immunization.reaction
protocolApplied 0..* Immunization.protocolApplied
"),
        ("Immunization.performer", "ImmunizationPerformer", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
function 0..1 summary CodeableConcept
actor 1..1 summary Reference(Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
"),
        ("Immunization.programEligibility", "ImmunizationProgramEligibility", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
program 1..1 CodeableConcept
programStatus 1..1 CodeableConcept
"),
        ("Immunization.protocolApplied", "ImmunizationProtocolApplied", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
series 0..1 string
authority 0..1 Reference(Organization)
targetDisease 0..* CodeableConcept
doseNumber 1..1 string
seriesDoses 0..1 string
"),
        ("Immunization.reaction", "ImmunizationReaction", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
date 0..1 dateTime
manifestation 0..1 CodeableReference(Observation)
reported 0..1 boolean
"),
        ("ImmunizationEvaluation", "ImmunizationEvaluation", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* Identifier
status 1..1 summary modifier binding=ImmunizationEvaluationStatus code
patient 1..1 summary Reference(Patient)
date 0..1 dateTime
authority 0..1 Reference(Organization)
targetDisease 1..1 summary CodeableConcept
immunizationEvent 1..1 summary Reference(Immunization)
doseStatus 1..1 summary CodeableConcept
doseStatusReason 0..* CodeableConcept
description 0..1 markdown
series 0..1 string
doseNumber 0..1 string
seriesDoses 0..1 string
"),
        ("ImmunizationRecommendation", "ImmunizationRecommendation", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
patient 1..1 summary Reference(Patient)
date 1..1 summary dateTime
authority 0..1 Reference(Organization)
recommendation 1..* summary ImmunizationRecommendation.recommendation
"),
        ("ImmunizationRecommendation.recommendation", "ImmunizationRecommendationRecommendation", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
vaccineCode 0..* summary CodeableConcept
targetDisease 0..* summary CodeableConcept
contraindicatedVaccineCode 0..* summary CodeableConcept
forecastStatus 1..1 summary modifier CodeableConcept
forecastReason 0..* summary CodeableConcept
dateCriterion 0..* ImmunizationRecommendation.recommendation.dateCriterion
description 0..1 markdown
series 0..1 string
doseNumber 0..1 summary string
seriesDoses 0..1 string
supportingImmunization 0..* Reference(Immunization|ImmunizationEvaluation)
supportingPatientInformation 0..* Reference(Any)
"),
        ("ImmunizationRecommendation.recommendation.dateCriterion", "ImmunizationRecommendationRecommendationDateCriterion", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 CodeableConcept
value 1..1 dateTime
"),
        ("ImplementationGuide", "ImplementationGuide", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 1..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=ImplementationGuideVersionAlgorithm string Coding
name 1..1 summary string
title 0..1 summary string
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
packageId 1..1 summary id
license 0..1 summary binding=SPDXLicense code
fhirVersion 1..* summary binding=FHIRVersion code
dependsOn 0..* summary ImplementationGuide.dependsOn
global 0..* summary ImplementationGuide.global
definition 0..1 ImplementationGuide.definition
manifest 0..1 ImplementationGuide.manifest
"),
        ("ImplementationGuide.definition", "ImplementationGuideDefinition", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
grouping 0..* ImplementationGuide.definition.grouping
resource 0..* ImplementationGuide.definition.resource
page 0..1 ImplementationGuide.definition.page
parameter 0..* ImplementationGuide.definition.parameter
template 0..* ImplementationGuide.definition.template
"),
        ("ImplementationGuide.definition.grouping", "ImplementationGuideDefinitionGrouping", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
name 1..1 string
description 0..1 markdown
"),
        ("ImplementationGuide.definition.page", "ImplementationGuideDefinitionPage", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
source 0..1 choice=ImplementationGuideDefinitionPageSource url string markdown
name 1..1 url
title 1..1 string
generation 1..1 binding=GuidePageGeneration code
page 0..* ImplementationGuide.definition.page
"),
        ("ImplementationGuide.definition.parameter", "ImplementationGuideDefinitionParameter", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 Coding
value 1..1 string
"),
        ("ImplementationGuide.definition.resource", "ImplementationGuideDefinitionResource", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
reference 1..1 Reference(Any)
fhirVersion 0..* binding=FHIRVersion code
name 0..1 string
description 0..1 markdown
isExample 0..1 boolean
profile 0..* canonical(StructureDefinition)
groupingId 0..1 id
"),
        ("ImplementationGuide.definition.template", "ImplementationGuideDefinitionTemplate", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 code
source 1..1 string
scope 0..1 string
"),
        ("ImplementationGuide.dependsOn", "ImplementationGuideDependsOn", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
uri 1..1 summary canonical(ImplementationGuide)
packageId 0..1 summary id
version 0..1 summary string
reason 0..1 markdown
"),
        ("ImplementationGuide.global", "ImplementationGuideGlobal", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 summary binding=ResourceType code
profile 1..1 summary canonical(StructureDefinition)
"),
        ("ImplementationGuide.manifest", "ImplementationGuideManifest", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
rendering 0..1 summary url
resource 1..* summary ImplementationGuide.manifest.resource
page 0..* ImplementationGuide.manifest.page
image 0..* string
other 0..* string
"),
        ("ImplementationGuide.manifest.page", "ImplementationGuideManifestPage", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
name 1..1 string
title 0..1 string
anchor 0..* string
"),
        ("ImplementationGuide.manifest.resource", "ImplementationGuideManifestResource", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
reference 1..1 summary Reference(Any)
isExample 0..1 boolean
profile 0..* canonical(StructureDefinition)
relativePath 0..1 url
"),
        ("Ingredient", "Ingredient", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..1 summary Identifier
status 1..1 summary modifier binding=PublicationStatus code
for 0..* summary Reference(AdministrableProductDefinition|ManufacturedItemDefinition|MedicinalProductDefinition)
role 1..1 summary CodeableConcept
function 0..* summary CodeableConcept
group 0..1 summary CodeableConcept
allergenicIndicator 0..1 summary boolean
comment 0..1 markdown
manufacturer 0..* summary Ingredient.manufacturer
substance 1..1 summary Ingredient.substance
"),
        ("Ingredient.manufacturer", "IngredientManufacturer", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
role 0..1 summary binding=IngredientManufacturerRole code
manufacturer 1..1 summary Reference(Organization)
"),
        ("Ingredient.substance", "IngredientSubstance", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 summary CodeableReference(SubstanceDefinition)
strength 0..* summary Ingredient.substance.strength
"),
        ("Ingredient.substance.strength", "IngredientSubstanceStrength", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
presentation 0..1 summary choice=IngredientSubstanceStrengthPresentation Ratio RatioRange CodeableConcept Quantity
textPresentation 0..1 summary string
concentration 0..1 summary choice=IngredientSubstanceStrengthConcentration Ratio RatioRange CodeableConcept Quantity
textConcentration 0..1 summary string
basis 0..1 summary CodeableConcept
measurementPoint 0..1 summary string
country 0..* summary CodeableConcept
referenceStrength 0..* summary Ingredient.substance.strength.referenceStrength
"),
        ("Ingredient.substance.strength.referenceStrength", "IngredientSubstanceStrengthReferenceStrength", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
substance 1..1 summary CodeableReference(SubstanceDefinition)
strength 1..1 summary choice=IngredientSubstanceStrengthReferenceStrengthStrength Ratio RatioRange Quantity
measurementPoint 0..1 summary string
country 0..* summary CodeableConcept
"),
        ("InsurancePlan", "InsurancePlan", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
status 0..1 summary modifier binding=PublicationStatus code
type 0..* summary CodeableConcept
name 0..1 summary string
alias 0..* string
period 0..1 Period
ownedBy 0..1 summary Reference(Organization)
administeredBy 0..1 summary Reference(Organization)
coverageArea 0..* summary Reference(Location)
contact 0..* ExtendedContactDetail
endpoint 0..* Reference(Endpoint)
network 0..* Reference(Organization)
coverage 0..* InsurancePlan.coverage
plan 0..* InsurancePlan.plan
"),
        ("InsurancePlan.coverage", "InsurancePlanCoverage", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
network 0..* Reference(Organization)
benefit 1..* InsurancePlan.coverage.benefit
"),
        ("InsurancePlan.coverage.benefit", "InsurancePlanCoverageBenefit", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
requirement 0..1 string
limit 0..* InsurancePlan.coverage.benefit.limit
"),
        ("InsurancePlan.coverage.benefit.limit", "InsurancePlanCoverageBenefitLimit", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
value 0..1 Quantity
code 0..1 CodeableConcept
"),
        ("InsurancePlan.plan", "InsurancePlanPlan", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
type 0..1 CodeableConcept
coverageArea 0..* summary Reference(Location)
network 0..* Reference(Organization)
generalCost 0..* InsurancePlan.plan.generalCost
specificCost 0..* InsurancePlan.plan.specificCost
"),
        ("InsurancePlan.plan.generalCost", "InsurancePlanPlanGeneralCost", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 CodeableConcept
groupSize 0..1 positiveInt
cost 0..1 Money
comment 0..1 string
"),
        ("InsurancePlan.plan.specificCost", "InsurancePlanPlanSpecificCost", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
category 1..1 CodeableConcept
benefit 0..* InsurancePlan.plan.specificCost.benefit
"),
        ("InsurancePlan.plan.specificCost.benefit", "InsurancePlanPlanSpecificCostBenefit", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
cost 0..* InsurancePlan.plan.specificCost.benefit.cost
"),
        ("InsurancePlan.plan.specificCost.benefit.cost", "InsurancePlanPlanSpecificCostBenefitCost", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
applicability 0..1 binding=BenefitCostApplicability CodeableConcept
qualifiers 0..* CodeableConcept
value 0..1 Quantity
"),
        ("InventoryItem", "InventoryItem", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
status 1..1 summary binding=InventoryItemStatus code
category 0..* summary CodeableConcept
code 0..* summary CodeableConcept
name 0..* summary InventoryItem.name
responsibleOrganization 0..* InventoryItem.responsibleOrganization
description 0..1 InventoryItem.description
inventoryStatus 0..* summary CodeableConcept
baseUnit 0..1 summary CodeableConcept
netContent 0..1 summary Quantity
association 0..* InventoryItem.association
characteristic 0..* InventoryItem.characteristic
instance 0..1 InventoryItem.instance
productReference 0..1 Reference(BiologicallyDerivedProduct|Device|Medication|NutritionProduct)
"),
        ("InventoryItem.association", "InventoryItemAssociation", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
associationType 1..1 summary CodeableConcept
relatedItem 1..1 summary Reference(BiologicallyDerivedProduct|Device|DeviceDefinition|InventoryItem|Medication|MedicationKnowledge|NutritionProduct)
quantity 1..1 summary Ratio
"),
        ("InventoryItem.characteristic", "InventoryItemCharacteristic", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
characteristicType 1..1 CodeableConcept
value 1..1 choice=InventoryItemCharacteristicValue string integer decimal boolean url dateTime Quantity Range Ratio Annotation Address Duration CodeableConcept
"),
        ("InventoryItem.description", "InventoryItemDescription", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
language 0..1 binding=CommonLanguages code
description 0..1 string
"),
        ("InventoryItem.instance", "InventoryItemInstance", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* Identifier
lotNumber 0..1 string
expiry 0..1 dateTime
subject 0..1 Reference(Organization|Patient)
location 0..1 Reference(Location)
"),
        ("InventoryItem.name", "InventoryItemName", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
nameType 1..1 summary Coding
language 1..1 summary binding=CommonLanguages code
name 1..1 summary string
"),
        ("InventoryItem.responsibleOrganization", "InventoryItemResponsibleOrganization", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
role 1..1 CodeableConcept
organization 1..1 Reference(Organization)
"),
        ("InventoryReport", "InventoryReport", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
status 1..1 summary modifier binding=InventoryReportStatus code
countType 1..1 summary modifier binding=InventoryCountType code
operationType 0..1 summary CodeableConcept
operationTypeReason 0..1 summary CodeableConcept
reportedDateTime 1..1 summary dateTime
reporter 0..1 Reference(Device|Patient|Practitioner|RelatedPerson)
reportingPeriod 0..1 Period
inventoryListing 0..* summary InventoryReport.inventoryListing
note 0..* Annotation
"),
        ("InventoryReport.inventoryListing", "InventoryReportInventoryListing", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
location 0..1 Reference(Location)
itemStatus 0..1 summary CodeableConcept
countingDateTime 0..1 dateTime
item 0..* summary InventoryReport.inventoryListing.item
"),
        ("InventoryReport.inventoryListing.item", "InventoryReportInventoryListingItem", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
category 0..1 summary CodeableConcept
quantity 1..1 summary Quantity
item 1..1 summary CodeableReference(BiologicallyDerivedProduct|Device|InventoryItem|Medication|NutritionProduct)
"),
        ("Invoice", "Invoice", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
status 1..1 summary modifier binding=InvoiceStatus code
cancelledReason 0..1 string
type 0..1 summary CodeableConcept
subject 0..1 summary Reference(Group|Patient)
recipient 0..1 summary Reference(Organization|Patient|RelatedPerson)
date 0..1 dateTime
creation 0..1 summary dateTime
period 0..1 summary choice=InvoicePeriod date Period
participant 0..* Invoice.participant
issuer 0..1 Reference(Organization)
account 0..1 Reference(Account)
lineItem 0..* Invoice.lineItem
totalPriceComponent 0..* MonetaryComponent
totalNet 0..1 summary Money
totalGross 0..1 summary Money
paymentTerms 0..1 markdown
note 0..* Annotation
"),
        ("Invoice.lineItem", "InvoiceLineItem", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
sequence 0..1 positiveInt
serviced 0..1 choice=InvoiceLineItemServiced date Period
chargeItem 1..1 choice=InvoiceLineItemChargeItem Reference(ChargeItem) CodeableConcept
priceComponent 0..* MonetaryComponent
"),
        ("Invoice.participant", "InvoiceParticipant", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
role 0..1 CodeableConcept
actor 1..1 Reference(Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
"),
        ("Library", "Library", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=LibraryVersionAlgorithm string Coding
name 0..1 summary string
title 0..1 summary string
subtitle 0..1 string
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
type 1..1 summary CodeableConcept
subject 0..1 choice=LibrarySubject CodeableConcept Reference(Group)
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 summary markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 markdown
usage 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
approvalDate 0..1 date
lastReviewDate 0..1 date
effectivePeriod 0..1 summary Period
topic 0..* CodeableConcept
author 0..* ContactDetail
editor 0..* ContactDetail
reviewer 0..* ContactDetail
endorser 0..* ContactDetail
relatedArtifact 0..* RelatedArtifact
parameter 0..* ParameterDefinition
dataRequirement 0..* DataRequirement
content 0..* summary Attachment
"),
        ("Linkage", "Linkage", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
active 0..1 summary boolean
author 0..1 summary Reference(Organization|Practitioner|PractitionerRole)
item 1..* summary Linkage.item
"),
        ("Linkage.item", "LinkageItem", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 summary binding=LinkageType code
resource 1..1 summary Reference(Any)
"),
        ("List", "List", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* Identifier
status 1..1 summary modifier binding=ListStatus code
mode 1..1 summary modifier binding=ListMode code
title 0..1 summary string
code 0..1 summary CodeableConcept
subject 0..* summary Reference(Any)
encounter 0..1 Reference(Encounter)
date 0..1 summary dateTime
source 0..1 summary Reference(CareTeam|Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
orderedBy 0..1 CodeableConcept
note 0..* Annotation
entry 0..* List.entry
emptyReason 0..1 CodeableConcept
"),
        ("List.entry", "ListEntry", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
flag 0..1 CodeableConcept
deleted 0..1 modifier boolean
date 0..1 dateTime
item 1..1 Reference(Any)
"),
        ("Location", "Location", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
status 0..1 summary modifier binding=LocationStatus code
operationalStatus 0..1 summary Coding
name 0..1 summary string
alias 0..* string
description 0..1 summary markdown
mode 0..1 summary binding=LocationMode code
type 0..* summary CodeableConcept
contact 0..* ExtendedContactDetail
address 0..1 Address
form 0..1 summary CodeableConcept
position 0..1 Location.position
managingOrganization 0..1 summary Reference(Organization)
partOf 0..1 Reference(Location)
characteristic 0..* CodeableConcept
hoursOfOperation 0..* Availability
virtualService 0..* VirtualServiceDetail
endpoint 0..* Reference(Endpoint)
"),
        ("Location.position", "LocationPosition", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
longitude 1..1 decimal
latitude 1..1 decimal
altitude 0..1 decimal
"),
        ("ManufacturedItemDefinition", "ManufacturedItemDefinition", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
status 1..1 summary modifier binding=PublicationStatus code
name 0..1 summary string
manufacturedDoseForm 1..1 summary CodeableConcept
unitOfPresentation 0..1 summary CodeableConcept
manufacturer 0..* summary Reference(Organization)
marketingStatus 0..* summary MarketingStatus
ingredient 0..* summary CodeableConcept
property 0..* summary ManufacturedItemDefinition.property
component 0..* summary ManufacturedItemDefinition.component
"),
        ("ManufacturedItemDefinition.component", "ManufacturedItemDefinitionComponent", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 summary CodeableConcept
function 0..* summary CodeableConcept
amount 0..* summary Quantity
constituent 0..* summary ManufacturedItemDefinition.component.constituent
property 0..* summary ManufacturedItemDefinition.property
component 0..* summary ManufacturedItemDefinition.component
"),
        ("ManufacturedItemDefinition.component.constituent", "ManufacturedItemDefinitionComponentConstituent", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
amount 0..* summary Quantity
location 0..* summary CodeableConcept
function 0..* summary CodeableConcept
hasIngredient 0..* summary CodeableReference(Ingredient)
"),
        ("ManufacturedItemDefinition.property", "ManufacturedItemDefinitionProperty", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 summary CodeableConcept
value 0..1 summary choice=ManufacturedItemDefinitionPropertyValue CodeableConcept Quantity date boolean markdown Attachment Reference(Binary)
"),
        ("MarketingStatus", "MarketingStatus", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
country 0..1 summary CodeableConcept
jurisdiction 0..1 summary CodeableConcept
status 1..1 summary CodeableConcept
dateRange 0..1 summary Period
restoreDate 0..1 summary dateTime
"),
        ("Measure", "Measure", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=MeasureVersionAlgorithm string Coding
name 0..1 summary string
title 0..1 summary string
subtitle 0..1 string
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
subject 0..1 choice=MeasureSubject CodeableConcept Reference(Group)
basis 0..1 summary binding=FHIRTypes code
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 summary markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 markdown
usage 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
approvalDate 0..1 date
lastReviewDate 0..1 date
effectivePeriod 0..1 summary Period
topic 0..* CodeableConcept
author 0..* ContactDetail
editor 0..* ContactDetail
reviewer 0..* ContactDetail
endorser 0..* ContactDetail
relatedArtifact 0..* RelatedArtifact
library 0..* canonical(Library)
disclaimer 0..1 summary markdown
scoring 0..1 summary CodeableConcept
scoringUnit 0..1 summary CodeableConcept
compositeScoring 0..1 summary CodeableConcept
type 0..* summary CodeableConcept
riskAdjustment 0..1 summary markdown
rateAggregation 0..1 summary markdown
rationale 0..1 summary markdown
clinicalRecommendationStatement 0..1 summary markdown
improvementNotation 0..1 summary binding=MeasureImprovementNotation CodeableConcept
term 0..* Measure.term
guidance 0..1 summary markdown
group 0..* Measure.group
supplementalData 0..* Measure.supplementalData
"),
        ("Measure.group", "MeasureGroup", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
linkId 0..1 string
code 0..1 CodeableConcept
description 0..1 markdown
type 0..* summary CodeableConcept
subject 0..1 choice=MeasureGroupSubject CodeableConcept Reference(Group)
basis 0..1 summary binding=FHIRTypes code
scoring 0..1 summary CodeableConcept
scoringUnit 0..1 summary CodeableConcept
rateAggregation 0..1 summary markdown
improvementNotation 0..1 summary binding=MeasureImprovementNotation CodeableConcept
library 0..* canonical(Library)
population 0..* Measure.group.population
stratifier 0..* Measure.group.stratifier
"),
        ("Measure.group.population", "MeasureGroupPopulation", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
linkId 0..1 string
code 0..1 CodeableConcept
description 0..1 markdown
criteria 0..1 Expression
groupDefinition 0..1 Reference(Group)
inputPopulationId 0..1 string
aggregateMethod 0..1 CodeableConcept
"),
        ("Measure.group.stratifier", "MeasureGroupStratifier", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
linkId 0..1 string
code 0..1 CodeableConcept
description 0..1 markdown
criteria 0..1 Expression
groupDefinition 0..1 Reference(Group)
component 0..* Measure.group.stratifier.component
"),
        ("Measure.group.stratifier.component", "MeasureGroupStratifierComponent", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
linkId 0..1 string
code 0..1 CodeableConcept
description 0..1 markdown
criteria 0..1 Expression
groupDefinition 0..1 Reference(Group)
"),
        ("Measure.supplementalData", "MeasureSupplementalData", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
linkId 0..1 string
code 0..1 CodeableConcept
usage 0..* CodeableConcept
description 0..1 markdown
criteria 1..1 Expression
"),
        ("Measure.term", "MeasureTerm", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 0..1 CodeableConcept
definition 0..1 markdown
"),
        ("MeasureReport", "MeasureReport", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
status 1..1 summary modifier binding=MeasureReportStatus code
type 1..1 summary binding=MeasureReportType code
dataUpdateType 0..1 summary modifier binding=SubmitDataUpdateType code
measure 0..1 summary canonical(Measure)
subject 0..1 summary Reference(CareTeam|Device|Group|HealthcareService|Location|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
date 0..1 summary dateTime
reporter 0..1 summary Reference(Group|Organization|Practitioner|PractitionerRole)
reportingVendor 0..1 Reference(Organization)
location 0..1 Reference(Location)
period 1..1 summary Period
inputParameters 0..1 Reference(Parameters)
scoring 0..1 summary modifier CodeableConcept
improvementNotation 0..1 summary modifier binding=MeasureImprovementNotation CodeableConcept
group 0..* MeasureReport.group
supplementalData 0..* Reference(Any)
evaluatedResource 0..* Reference(Any)
"),
        ("MeasureReport.group", "MeasureReportGroup", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
linkId 0..1 string
code 0..1 summary CodeableConcept
subject 0..1 summary Reference(CareTeam|Device|Group|HealthcareService|Location|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
population 0..* MeasureReport.group.population
measureScore 0..1 summary choice=MeasureReportGroupMeasureScore Quantity dateTime CodeableConcept Period Range Duration
stratifier 0..* MeasureReport.group.stratifier
"),
        ("MeasureReport.group.population", "MeasureReportGroupPopulation", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
linkId 0..1 string
code 0..1 summary CodeableConcept
count 0..1 integer
subjectResults 0..1 Reference(List)
subjectReport 0..* Reference(MeasureReport)
subjects 0..1 Reference(Group)
"),
        ("MeasureReport.group.stratifier", "MeasureReportGroupStratifier", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
linkId 0..1 string
code 0..1 CodeableConcept
stratum 0..* MeasureReport.group.stratifier.stratum
"),
        ("MeasureReport.group.stratifier.stratum", "MeasureReportGroupStratifierStratum", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
value 0..1 choice=MeasureReportGroupStratifierStratumValue CodeableConcept boolean Quantity Range Reference(Any)
component 0..* MeasureReport.group.stratifier.stratum.component
population 0..* MeasureReport.group.stratifier.stratum.population
measureScore 0..1 choice=MeasureReportGroupStratifierStratumMeasureScore Quantity dateTime CodeableConcept Period Range Duration
"),
        ("MeasureReport.group.stratifier.stratum.component", "MeasureReportGroupStratifierStratumComponent", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
linkId 0..1 string
code 1..1 CodeableConcept
value 1..1 choice=MeasureReportGroupStratifierStratumComponentValue CodeableConcept boolean Quantity Range Reference(Any)
"),
        ("MeasureReport.group.stratifier.stratum.population", "MeasureReportGroupStratifierStratumPopulation", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
linkId 0..1 string
code 0..1 CodeableConcept
count 0..1 integer
subjectResults 0..1 Reference(List)
subjectReport 0..* Reference(MeasureReport)
subjects 0..1 Reference(Group)
"),
        ("Medication", "Medication", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
code 0..1 summary CodeableConcept
status 0..1 summary modifier binding=MedicationStatus code
marketingAuthorizationHolder 0..1 summary Reference(Organization)
doseForm 0..1 CodeableConcept
totalVolume 0..1 summary Quantity
ingredient 0..* Medication.ingredient
batch 0..1 Medication.batch
definition 0..1 Reference(MedicationKnowledge)
"),
        ("Medication.batch", "MedicationBatch", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
lotNumber 0..1 string
expirationDate 0..1 dateTime
"),
        ("Medication.ingredient", "MedicationIngredient", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
item 1..1 CodeableReference(Medication|Substance)
isActive 0..1 boolean
strength 0..1 choice=MedicationIngredientStrength Ratio CodeableConcept Quantity
"),
        ("MedicationAdministration", "MedicationAdministration", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* Identifier
basedOn 0..* Reference(CarePlan)
partOf 0..* summary Reference(MedicationAdministration|MedicationDispense|Procedure)
status 1..1 summary modifier binding=MedicationAdministrationStatus code
statusReason 0..* CodeableConcept
category 0..* CodeableConcept
medication 1..1 summary CodeableReference(Medication)
subject 1..1 summary Reference(Group|Patient)
encounter 0..1 Reference(Encounter)
supportingInformation 0..* Reference(Any)
occurence 1..1 summary choice=MedicationAdministrationOccurence dateTime Period Timing
recorded 0..1 summary dateTime
isSubPotent 0..1 boolean
subPotentReason 0..* CodeableConcept
performer 0..* summary MedicationAdministration.performer
reason 0..* CodeableReference(Condition|DiagnosticReport|Observation)
request 0..1 Reference(MedicationRequest)
device 0..* CodeableReference(Device)
note 0..* Annotation
dosage 0..1 MedicationAdministration.dosage
eventHistory 0..* Reference(Provenance)
"),
        ("MedicationAdministration.dosage", "MedicationAdministrationDosage", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
text 0..1 string
site 0..1 CodeableConcept
route 0..1 CodeableConcept
method 0..1 CodeableConcept
dose 0..1 Quantity
rate 0..1 choice=MedicationAdministrationDosageRate Ratio Quantity
"),
        ("MedicationAdministration.performer", "MedicationAdministrationPerformer", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
function 0..1 CodeableConcept
actor 1..1 summary CodeableReference(Device|Patient|Practitioner|PractitionerRole|RelatedPerson)
"),
        ("MedicationDispense", "MedicationDispense", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* Identifier
basedOn 0..* Reference(CarePlan)
partOf 0..* Reference(MedicationAdministration|Procedure)
status 1..1 summary modifier binding=MedicationDispenseStatus code
notPerformedReason 0..1 CodeableReference(DetectedIssue)
statusChanged 0..1 dateTime
category 0..* CodeableConcept
medication 1..1 summary CodeableReference(Medication)
subject 1..1 summary Reference(Group|Patient)
encounter 0..1 Reference(Encounter)
supportingInformation 0..* Reference(Any)
performer 0..* MedicationDispense.performer
location 0..1 Reference(Location)
authorizingPrescription 0..* Reference(MedicationRequest)
type 0..1 CodeableConcept
quantity 0..1 Quantity
daysSupply 0..1 Quantity
recorded 0..1 dateTime
whenPrepared 0..1 summary dateTime
whenHandedOver 0..1 dateTime
destination 0..1 Reference(Location)
receiver 0..* Reference(Location|Patient|Practitioner|PractitionerRole|RelatedPerson)
note 0..* Annotation
renderedDosageInstruction 0..1 markdown
dosageInstruction 0..* Dosage
substitution 0..1 MedicationDispense.substitution
eventHistory 0..* Reference(Provenance)
"),
        ("MedicationDispense.performer", "MedicationDispensePerformer", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
function 0..1 CodeableConcept
actor 1..1 Reference(CareTeam|Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
"),
        ("MedicationDispense.substitution", "MedicationDispenseSubstitution", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
wasSubstituted 1..1 boolean
type 0..1 CodeableConcept
reason 0..* CodeableConcept
responsibleParty 0..1 Reference(Organization|Practitioner|PractitionerRole)
"),
        ("MedicationKnowledge", "MedicationKnowledge", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
code 0..1 summary CodeableConcept
status 0..1 summary modifier binding=MedicationKnowledgeStatus code
author 0..1 Reference(Organization)
intendedJurisdiction 0..* CodeableConcept
name 0..* summary string
relatedMedicationKnowledge 0..* MedicationKnowledge.relatedMedicationKnowledge
associatedMedication 0..* Reference(Medication)
productType 0..* CodeableConcept
monograph 0..* MedicationKnowledge.monograph
preparationInstruction 0..1 markdown
cost 0..* MedicationKnowledge.cost
monitoringProgram 0..* summary MedicationKnowledge.monitoringProgram
indicationGuideline 0..* MedicationKnowledge.indicationGuideline
medicineClassification 0..* MedicationKnowledge.medicineClassification
packaging 0..* MedicationKnowledge.packaging
clinicalUseIssue 0..* Reference(ClinicalUseDefinition)
storageGuideline 0..* MedicationKnowledge.storageGuideline
regulatory 0..* MedicationKnowledge.regulatory
definitional 0..1 MedicationKnowledge.definitional
"),
        ("MedicationKnowledge.cost", "MedicationKnowledgeCost", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
effectiveDate 0..* Period
type 1..1 CodeableConcept
source 0..1 string
cost 1..1 choice=MedicationKnowledgeCostCost Money CodeableConcept
"),
        ("MedicationKnowledge.definitional", "MedicationKnowledgeDefinitional", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
definition 0..* Reference(MedicinalProductDefinition)
doseForm 0..1 CodeableConcept
intendedRoute 0..* CodeableConcept
ingredient 0..* summary MedicationKnowledge.definitional.ingredient
drugCharacteristic 0..* MedicationKnowledge.definitional.drugCharacteristic
"),
        ("MedicationKnowledge.definitional.drugCharacteristic", "MedicationKnowledgeDefinitionalDrugCharacteristic", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 CodeableConcept
value 0..1 choice=MedicationKnowledgeDefinitionalDrugCharacteristicValue CodeableConcept string Quantity base64Binary Attachment
"),
        ("MedicationKnowledge.definitional.ingredient", "MedicationKnowledgeDefinitionalIngredient", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
item 1..1 summary CodeableReference(Substance)
type 0..1 CodeableConcept
strength 0..1 choice=MedicationKnowledgeDefinitionalIngredientStrength Ratio CodeableConcept Quantity
"),
        ("MedicationKnowledge.indicationGuideline", "MedicationKnowledgeIndicationGuideline", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
indication 0..* CodeableReference(ClinicalUseDefinition)
dosingGuideline 0..* MedicationKnowledge.indicationGuideline.dosingGuideline
"),
        ("MedicationKnowledge.indicationGuideline.dosingGuideline", "MedicationKnowledgeIndicationGuidelineDosingGuideline", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
treatmentIntent 0..1 CodeableConcept
dosage 0..* MedicationKnowledge.indicationGuideline.dosingGuideline.dosage
administrationTreatment 0..1 CodeableConcept
patientCharacteristic 0..* MedicationKnowledge.indicationGuideline.dosingGuideline.patientCharacteristic
"),
        ("MedicationKnowledge.indicationGuideline.dosingGuideline.dosage", "MedicationKnowledgeIndicationGuidelineDosingGuidelineDosage", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
dosage 1..* Dosage
"),
        ("MedicationKnowledge.indicationGuideline.dosingGuideline.patientCharacteristic", "MedicationKnowledgeIndicationGuidelineDosingGuidelinePatientCharacteristic", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
value 0..1 choice=MedicationKnowledgeIndicationGuidelineDosingGuidelinePatientCharacteristicValue CodeableConcept Quantity Range
"),
        ("MedicationKnowledge.medicineClassification", "MedicationKnowledgeMedicineClassification", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
source 0..1 choice=MedicationKnowledgeMedicineClassificationSource string uri
classification 0..* CodeableConcept
"),
        ("MedicationKnowledge.monitoringProgram", "MedicationKnowledgeMonitoringProgram", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 CodeableConcept
name 0..1 string
"),
        ("MedicationKnowledge.monograph", "MedicationKnowledgeMonograph", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 CodeableConcept
source 0..1 Reference(DocumentReference)
"),
        ("MedicationKnowledge.packaging", "MedicationKnowledgePackaging", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
cost 0..* MedicationKnowledge.cost
packagedProduct 0..1 Reference(PackagedProductDefinition)
"),
        ("MedicationKnowledge.regulatory", "MedicationKnowledgeRegulatory", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
regulatoryAuthority 1..1 Reference(Organization)
substitution 0..* MedicationKnowledge.regulatory.substitution
schedule 0..* CodeableConcept
maxDispense 0..1 MedicationKnowledge.regulatory.maxDispense
"),
        ("MedicationKnowledge.regulatory.maxDispense", "MedicationKnowledgeRegulatoryMaxDispense", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
quantity 1..1 Quantity
period 0..1 Duration
"),
        ("MedicationKnowledge.regulatory.substitution", "MedicationKnowledgeRegulatorySubstitution", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
allowed 1..1 boolean
"),
        ("MedicationKnowledge.relatedMedicationKnowledge", "MedicationKnowledgeRelatedMedicationKnowledge", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
reference 1..* Reference(MedicationKnowledge)
"),
        ("MedicationKnowledge.storageGuideline", "MedicationKnowledgeStorageGuideline", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
reference 0..1 uri
note 0..* Annotation
stabilityDuration 0..1 Duration
environmentalSetting 0..* MedicationKnowledge.storageGuideline.environmentalSetting
"),
        ("MedicationKnowledge.storageGuideline.environmentalSetting", "MedicationKnowledgeStorageGuidelineEnvironmentalSetting", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
value 1..1 choice=MedicationKnowledgeStorageGuidelineEnvironmentalSettingValue Quantity Range CodeableConcept
"),
        ("MedicationRequest", "MedicationRequest", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* Identifier
basedOn 0..* summary Reference(CarePlan|ImmunizationRecommendation|MedicationRequest|ServiceRequest)
priorPrescription 0..1 Reference(MedicationRequest)
groupIdentifier 0..1 summary Identifier
status 1..1 summary modifier binding=MedicationRequestStatus code
statusReason 0..1 CodeableConcept
statusChanged 0..1 dateTime
intent 1..1 summary modifier binding=MedicationRequestIntent code
category 0..* CodeableConcept
priority 0..1 summary binding=RequestPriority code
doNotPerform 0..1 summary modifier boolean
medication 1..1 summary CodeableReference(Medication)
subject 1..1 summary Reference(Group|Patient)
informationSource 0..* Reference(Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
encounter 0..1 Reference(Encounter)
supportingInformation 0..* Reference(Any)
authoredOn 0..1 summary dateTime
requester 0..1 summary Reference(Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
reported 0..1 summary boolean
performerType 0..1 summary CodeableConcept
performer 0..* Reference(CareTeam|DeviceDefinition|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
device 0..* CodeableReference(DeviceDefinition)
recorder 0..1 Reference(Practitioner|PractitionerRole)
reason 0..* CodeableReference(Condition|Observation)
courseOfTherapyType 0..1 CodeableConcept
insurance 0..* Reference(ClaimResponse|Coverage)
note 0..* Annotation
renderedDosageInstruction 0..1 markdown
effectiveDosePeriod 0..1 Period
dosageInstruction 0..* Dosage
dispenseRequest 0..1 MedicationRequest.dispenseRequest
substitution 0..1 MedicationRequest.substitution
eventHistory 0..* Reference(Provenance)
"),
        ("MedicationRequest.dispenseRequest", "MedicationRequestDispenseRequest", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
initialFill 0..1 MedicationRequest.dispenseRequest.initialFill
dispenseInterval 0..1 Duration
validityPeriod 0..1 Period
numberOfRepeatsAllowed 0..1 unsignedInt
quantity 0..1 Quantity
expectedSupplyDuration 0..1 Duration
dispenser 0..1 Reference(Organization)
dispenserInstruction 0..* Annotation
doseAdministrationAid 0..1 CodeableConcept
"),
        ("MedicationRequest.dispenseRequest.initialFill", "MedicationRequestDispenseRequestInitialFill", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
quantity 0..1 Quantity
duration 0..1 Duration
"),
        ("MedicationRequest.substitution", "MedicationRequestSubstitution", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
allowed 1..1 choice=MedicationRequestSubstitutionAllowed boolean CodeableConcept
reason 0..1 CodeableConcept
"),
        ("MedicationStatement", "MedicationStatement", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
partOf 0..* Reference(MedicationStatement|Procedure)
status 1..1 summary modifier binding=MedicationStatementStatus code
category 0..* summary CodeableConcept
medication 1..1 summary CodeableReference(Medication)
subject 1..1 summary Reference(Group|Patient)
encounter 0..1 summary Reference(Encounter)
effective 0..1 summary choice=MedicationStatementEffective dateTime Period Timing
dateAsserted 0..1 summary dateTime
informationSource 0..* Reference(Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
derivedFrom 0..* Reference(Any)
reason 0..* CodeableReference(Condition|DiagnosticReport|Observation)
note 0..* Annotation
relatedClinicalInformation 0..* Reference(Condition|Observation)
renderedDosageInstruction 0..1 markdown
dosage 0..* Dosage
adherence 0..1 summary MedicationStatement.adherence
"),
        ("MedicationStatement.adherence", "MedicationStatementAdherence", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 summary CodeableConcept
reason 0..1 CodeableConcept
"),
        ("MedicinalProductDefinition", "MedicinalProductDefinition", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
type 0..1 summary CodeableConcept
domain 0..1 summary CodeableConcept
version 0..1 summary string
status 0..1 summary modifier CodeableConcept
statusDate 0..1 summary dateTime
description 0..1 summary markdown
combinedPharmaceuticalDoseForm 0..1 summary CodeableConcept
route 0..* summary CodeableConcept
indication 0..1 summary markdown
legalStatusOfSupply 0..1 summary CodeableConcept
additionalMonitoringIndicator 0..1 summary CodeableConcept
specialMeasures 0..* summary CodeableConcept
pediatricUseIndicator 0..1 summary CodeableConcept
classification 0..* summary CodeableConcept
marketingStatus 0..* summary MarketingStatus
packagedMedicinalProduct 0..* summary CodeableConcept
comprisedOf 0..* summary Reference(DeviceDefinition|ManufacturedItemDefinition)
ingredient 0..* summary CodeableConcept
impurity 0..* summary CodeableReference(SubstanceDefinition)
attachedDocument 0..* summary Reference(DocumentReference)
masterFile 0..* summary Reference(DocumentReference)
contact 0..* summary MedicinalProductDefinition.contact
clinicalTrial 0..* summary Reference(ResearchStudy)
code 0..* summary Coding
name 1..* summary MedicinalProductDefinition.name
crossReference 0..* summary MedicinalProductDefinition.crossReference
operation 0..* summary MedicinalProductDefinition.operation
characteristic 0..* summary MedicinalProductDefinition.characteristic
"),
        ("MedicinalProductDefinition.characteristic", "MedicinalProductDefinitionCharacteristic", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 summary CodeableConcept
value 0..1 summary choice=MedicinalProductDefinitionCharacteristicValue CodeableConcept markdown Quantity integer date boolean Attachment
"),
        ("MedicinalProductDefinition.contact", "MedicinalProductDefinitionContact", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 summary CodeableConcept
contact 1..1 summary Reference(Organization|PractitionerRole)
"),
        ("MedicinalProductDefinition.crossReference", "MedicinalProductDefinitionCrossReference", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
product 1..1 summary CodeableReference(MedicinalProductDefinition)
type 0..1 summary CodeableConcept
"),
        ("MedicinalProductDefinition.name", "MedicinalProductDefinitionName", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
productName 1..1 summary string
type 0..1 summary CodeableConcept
part 0..* summary MedicinalProductDefinition.name.part
usage 0..* summary MedicinalProductDefinition.name.usage
"),
        ("MedicinalProductDefinition.name.part", "MedicinalProductDefinitionNamePart", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
part 1..1 summary string
type 1..1 summary CodeableConcept
"),
        ("MedicinalProductDefinition.name.usage", "MedicinalProductDefinitionNameUsage", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
country 1..1 summary CodeableConcept
jurisdiction 0..1 summary CodeableConcept
language 1..1 summary CodeableConcept
"),
        ("MedicinalProductDefinition.operation", "MedicinalProductDefinitionOperation", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 summary CodeableReference(ActivityDefinition|PlanDefinition)
effectiveDate 0..1 summary Period
organization 0..* summary Reference(Organization)
confidentialityIndicator 0..1 summary CodeableConcept
"),
        ("MessageDefinition", "MessageDefinition", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=MessageDefinitionVersionAlgorithm string Coding
name 0..1 summary string
title 0..1 summary string
replaces 0..* summary canonical(MessageDefinition)
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
date 1..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 summary markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 summary markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
base 0..1 summary canonical(MessageDefinition)
parent 0..* summary canonical(ActivityDefinition|PlanDefinition)
event 1..1 summary choice=MessageDefinitionEvent Coding uri
category 0..1 summary binding=MessageSignificanceCategory code
focus 0..* summary MessageDefinition.focus
responseRequired 0..1 binding=MessageHeaderResponseRequest code
allowedResponse 0..* MessageDefinition.allowedResponse
graph 0..1 canonical(GraphDefinition)
"),
        ("MessageDefinition.allowedResponse", "MessageDefinitionAllowedResponse", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
message 1..1 canonical(MessageDefinition)
situation 0..1 markdown
"),
        ("MessageDefinition.focus", "MessageDefinitionFocus", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 summary binding=ResourceType code
profile 0..1 canonical(StructureDefinition)
min 1..1 summary unsignedInt
max 0..1 string
"),
        ("MessageHeader", "MessageHeader", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
event 1..1 summary choice=MessageHeaderEvent Coding canonical(EventDefinition)
destination 0..* summary MessageHeader.destination
sender 0..1 summary Reference(Device|Organization|Practitioner|PractitionerRole)
author 0..1 summary Reference(Device|Organization|Practitioner|PractitionerRole)
source 1..1 summary MessageHeader.source
responsible 0..1 summary Reference(Organization|Practitioner|PractitionerRole)
reason 0..1 summary CodeableConcept
response 0..1 summary MessageHeader.response
focus 0..* summary Reference(Any)
definition 0..1 summary canonical(MessageDefinition)
"),
        ("MessageHeader.destination", "MessageHeaderDestination", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
endpoint 0..1 summary choice=MessageHeaderDestinationEndpoint url Reference(Endpoint)
name 0..1 summary string
target 0..1 summary Reference(Device)
receiver 0..1 summary Reference(Organization|Practitioner|PractitionerRole)
"),
        ("MessageHeader.response", "MessageHeaderResponse", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 1..1 summary Identifier
code 1..1 summary binding=ResponseType code
details 0..1 summary Reference(OperationOutcome)
"),
        ("MessageHeader.source", "MessageHeaderSource", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
endpoint 0..1 summary choice=MessageHeaderSourceEndpoint url Reference(Endpoint)
name 0..1 summary string
software 0..1 summary string
version 0..1 summary string
contact 0..1 summary ContactPoint
"),
        ("Meta", "Meta", "
id 0..1 string
extension 0..* Extension
versionId 0..1 summary id
lastUpdated 0..1 summary instant
source 0..1 summary uri
profile 0..* summary canonical(StructureDefinition)
security 0..* summary Coding
tag 0..* summary Coding
"),
        ("MolecularSequence", "MolecularSequence", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
type 0..1 summary binding=SequenceType code
subject 0..1 summary Reference(BiologicallyDerivedProduct|Group|NutritionProduct|Patient|Substance)
focus 0..* summary Reference(Any)
specimen 0..1 summary Reference(Specimen)
device 0..1 summary Reference(Device)
performer 0..1 summary Reference(Organization)
literal 0..1 summary string
formatted 0..* summary Attachment
relative 0..* summary MolecularSequence.relative
"),
        ("MolecularSequence.relative", "MolecularSequenceRelative", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
coordinateSystem 1..1 summary CodeableConcept
ordinalPosition 0..1 integer
sequenceRange 0..1 Range
startingSequence 0..1 summary MolecularSequence.relative.startingSequence
edit 0..* summary MolecularSequence.relative.edit
"),
        ("MolecularSequence.relative.edit", "MolecularSequenceRelativeEdit", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
start 0..1 summary integer
end 0..1 summary integer
replacementSequence 0..1 summary string
replacedSequence 0..1 summary string
"),
        ("MolecularSequence.relative.startingSequence", "MolecularSequenceRelativeStartingSequence", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
genomeAssembly 0..1 summary CodeableConcept
chromosome 0..1 summary CodeableConcept
sequence 0..1 summary choice=MolecularSequenceRelativeStartingSequenceSequence CodeableConcept string Reference(MolecularSequence)
windowStart 0..1 summary integer
windowEnd 0..1 summary integer
orientation 0..1 summary binding=OrientationType code
strand 0..1 summary binding=StrandType code
"),
        ("MonetaryComponent", "MonetaryComponent", "
id 0..1 string
extension 0..* Extension
type 1..1 summary binding=PriceComponentType code
code 0..1 summary CodeableConcept
factor 0..1 summary decimal
amount 0..1 summary Money
"),
        ("Money", "Money", "
id 0..1 string
extension 0..* Extension
value 0..1 summary decimal
currency 0..1 summary code
"),
        ("NamingSystem", "NamingSystem", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=NamingSystemVersionAlgorithm string Coding
name 1..1 summary string
title 0..1 summary string
status 1..1 summary modifier binding=PublicationStatus code
kind 1..1 summary binding=NamingSystemType code
experimental 0..1 summary boolean
date 1..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
responsible 0..1 string
type 0..1 CodeableConcept
description 0..1 markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
approvalDate 0..1 date
lastReviewDate 0..1 date
effectivePeriod 0..1 summary Period
topic 0..* CodeableConcept
author 0..* ContactDetail
editor 0..* ContactDetail
reviewer 0..* ContactDetail
endorser 0..* ContactDetail
relatedArtifact 0..* RelatedArtifact
usage 0..1 string
uniqueId 1..* summary NamingSystem.uniqueId
"),
        ("NamingSystem.uniqueId", "NamingSystemUniqueId", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 summary binding=NamingSystemIdentifierType code
value 1..1 summary string
preferred 0..1 boolean
comment 0..1 string
period 0..1 Period
authoritative 0..1 boolean
"),
        ("Narrative", "Narrative", "
id 0..1 string
extension 0..* Extension
status 1..1 binding=NarrativeStatus code
div 1..1 xhtml
"),
        ("NutritionIntake", "NutritionIntake", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
instantiatesCanonical 0..* canonical(ActivityDefinition|ChargeItemDefinition|ClinicalUseDefinition|EventDefinition|Measure|MessageDefinition|ObservationDefinition|OperationDefinition|PlanDefinition|Questionnaire|Requirements|SubscriptionTopic|TestPlan|TestScript)
instantiatesUri 0..* uri
basedOn 0..* summary Reference(CarePlan|NutritionOrder|ServiceRequest)
partOf 0..* summary Reference(NutritionIntake|Observation|Procedure)
status 1..1 summary modifier binding=EventStatus code
statusReason 0..* CodeableConcept
code 0..1 summary CodeableConcept
subject 1..1 summary Reference(Group|Patient)
encounter 0..1 summary Reference(Encounter)
occurrence 0..1 summary choice=NutritionIntakeOccurrence dateTime Period
recorded 0..1 summary dateTime
reported 0..1 choice=NutritionIntakeReported boolean Reference(Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
consumedItem 1..* NutritionIntake.consumedItem
ingredientLabel 0..* NutritionIntake.ingredientLabel
performer 0..* NutritionIntake.performer
location 0..1 Reference(Location)
derivedFrom 0..* Reference(Any)
reason 0..* CodeableReference(Condition|DiagnosticReport|DocumentReference|Observation)
note 0..* Annotation
"),
        ("NutritionIntake.consumedItem", "NutritionIntakeConsumedItem", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 summary CodeableConcept
nutritionProduct 1..1 summary CodeableReference(NutritionProduct)
schedule 0..1 Timing
amount 0..1 summary Quantity
rate 0..1 summary Quantity
notConsumed 0..1 boolean
notConsumedReason 0..1 CodeableConcept
"),
        ("NutritionIntake.ingredientLabel", "NutritionIntakeIngredientLabel", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
nutrient 1..1 CodeableReference(Substance)
amount 1..1 Quantity
"),
        ("NutritionIntake.performer", "NutritionIntakePerformer", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
function 0..1 CodeableConcept
actor 1..1 Reference(CareTeam|Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
"),
        ("NutritionOrder", "NutritionOrder", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* Identifier
instantiatesCanonical 0..* summary canonical(ActivityDefinition|PlanDefinition)
instantiatesUri 0..* summary uri
instantiates 0..* uri
basedOn 0..* Reference(CarePlan|NutritionOrder|ServiceRequest)
groupIdentifier 0..1 summary Identifier
status 1..1 summary modifier binding=RequestStatus code
intent 1..1 summary modifier binding=RequestIntent code
priority 0..1 binding=RequestPriority code
subject 1..1 summary Reference(Group|Patient)
encounter 0..1 Reference(Encounter)
supportingInformation 0..* Reference(Any)
dateTime 1..1 summary dateTime
orderer 0..1 summary Reference(Practitioner|PractitionerRole)
performer 0..* CodeableReference(CareTeam|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
allergyIntolerance 0..* Reference(AllergyIntolerance)
foodPreferenceModifier 0..* CodeableConcept
excludeFoodModifier 0..* CodeableConcept
outsideFoodAllowed 0..1 boolean
oralDiet 0..1 NutritionOrder.oralDiet
supplement 0..* NutritionOrder.supplement
enteralFormula 0..1 NutritionOrder.enteralFormula
note 0..* Annotation
"),
        ("NutritionOrder.enteralFormula", "NutritionOrderEnteralFormula", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
baseFormulaType 0..1 summary CodeableReference(NutritionProduct)
baseFormulaProductName 0..1 string
deliveryDevice 0..* CodeableReference(DeviceDefinition)
additive 0..* NutritionOrder.enteralFormula.additive
caloricDensity 0..1 Quantity
routeOfAdministration 0..1 CodeableConcept
administration 0..* NutritionOrder.enteralFormula.administration
maxVolumeToDeliver 0..1 Quantity
administrationInstruction 0..1 summary markdown
"),
        ("NutritionOrder.enteralFormula.additive", "NutritionOrderEnteralFormulaAdditive", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 CodeableReference(NutritionProduct)
productName 0..1 string
quantity 0..1 Quantity
"),
        ("NutritionOrder.enteralFormula.administration", "NutritionOrderEnteralFormulaAdministration", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
schedule 0..1 NutritionOrder.enteralFormula.administration.schedule
quantity 0..1 Quantity
rate 0..1 choice=NutritionOrderEnteralFormulaAdministrationRate Quantity Ratio
"),
        ("NutritionOrder.enteralFormula.administration.schedule", "NutritionOrderEnteralFormulaAdministrationSchedule", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
timing 0..* Timing
asNeeded 0..1 boolean
asNeededFor 0..1 CodeableConcept
"),
        ("NutritionOrder.oralDiet", "NutritionOrderOralDiet", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..* summary CodeableConcept
schedule 0..1 NutritionOrder.oralDiet.schedule
nutrient 0..* NutritionOrder.oralDiet.nutrient
texture 0..* NutritionOrder.oralDiet.texture
fluidConsistencyType 0..* CodeableConcept
instruction 0..1 summary string
"),
        ("NutritionOrder.oralDiet.nutrient", "NutritionOrderOralDietNutrient", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
modifier 0..1 CodeableConcept
amount 0..1 Quantity
"),
        ("NutritionOrder.oralDiet.schedule", "NutritionOrderOralDietSchedule", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
timing 0..* Timing
asNeeded 0..1 boolean
asNeededFor 0..1 CodeableConcept
"),
        ("NutritionOrder.oralDiet.texture", "NutritionOrderOralDietTexture", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
modifier 0..1 CodeableConcept
foodType 0..1 CodeableConcept
"),
        ("NutritionOrder.supplement", "NutritionOrderSupplement", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 summary CodeableReference(NutritionProduct)
productName 0..1 string
schedule 0..1 NutritionOrder.supplement.schedule
quantity 0..1 Quantity
instruction 0..1 summary string
"),
        ("NutritionOrder.supplement.schedule", "NutritionOrderSupplementSchedule", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
timing 0..* Timing
asNeeded 0..1 boolean
asNeededFor 0..1 CodeableConcept
"),
        ("NutritionProduct", "NutritionProduct", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 0..1 summary CodeableConcept
status 1..1 summary modifier binding=NutritionProductStatus code
category 0..* summary CodeableConcept
manufacturer 0..* summary Reference(Organization)
nutrient 0..* summary NutritionProduct.nutrient
ingredient 0..* NutritionProduct.ingredient
knownAllergen 0..* CodeableReference(Substance)
characteristic 0..* NutritionProduct.characteristic
instance 0..* NutritionProduct.instance
note 0..* Annotation
"),
        ("NutritionProduct.characteristic", "NutritionProductCharacteristic", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
value 1..1 choice=NutritionProductCharacteristicValue CodeableConcept string Quantity base64Binary Attachment boolean
"),
        ("NutritionProduct.ingredient", "NutritionProductIngredient", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
item 1..1 summary CodeableReference(NutritionProduct)
amount 0..* summary Ratio
"),
        ("NutritionProduct.instance", "NutritionProductInstance", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
quantity 0..1 Quantity
identifier 0..* Identifier
name 0..1 string
lotNumber 0..1 string
expiry 0..1 dateTime
useBy 0..1 dateTime
biologicalSourceEvent 0..1 Identifier
"),
        ("NutritionProduct.nutrient", "NutritionProductNutrient", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
item 0..1 CodeableReference(Substance)
amount 0..* Ratio
"),
        ("Observation", "Observation", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
instantiates 0..1 summary choice=ObservationInstantiates canonical(ObservationDefinition) Reference(ObservationDefinition)
basedOn 0..* summary Reference(CarePlan|DeviceRequest|ImmunizationRecommendation|MedicationRequest|NutritionOrder|ServiceRequest)
triggeredBy 0..* Observation.triggeredBy
partOf 0..* summary Reference(GenomicStudy|ImagingStudy|Immunization|MedicationAdministration|MedicationDispense|MedicationStatement|Procedure)
status 1..1 summary modifier binding=ObservationStatus code
category 0..* CodeableConcept
code 1..1 summary CodeableConcept
subject 0..1 summary Reference(BiologicallyDerivedProduct|Device|Group|Location|Medication|NutritionProduct|Organization|Patient|Practitioner|Procedure|Substance)
focus 0..* summary Reference(Any)
encounter 0..1 summary Reference(Encounter)
effective 0..1 summary choice=ObservationEffective dateTime Period Timing instant
issued 0..1 summary instant
performer 0..* summary Reference(CareTeam|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
value 0..1 summary choice=ObservationValue Quantity CodeableConcept string boolean integer Range Ratio SampledData time dateTime Period Attachment Reference(MolecularSequence)
dataAbsentReason 0..1 CodeableConcept
interpretation 0..* CodeableConcept
note 0..* Annotation
bodySite 0..1 CodeableConcept
bodyStructure 0..1 Reference(BodyStructure)
method 0..1 CodeableConcept
specimen 0..1 Reference(Group|Specimen)
device 0..1 Reference(Device|DeviceMetric)
referenceRange 0..* Observation.referenceRange
hasMember 0..* summary Reference(MolecularSequence|Observation|QuestionnaireResponse)
derivedFrom 0..* summary Reference(DocumentReference|GenomicStudy|ImagingSelection|ImagingStudy|MolecularSequence|Observation|QuestionnaireResponse)
component 0..* summary Observation.component
"),
        ("Observation.component", "ObservationComponent", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 summary CodeableConcept
value 0..1 summary choice=ObservationComponentValue Quantity CodeableConcept string boolean integer Range Ratio SampledData time dateTime Period Attachment Reference(MolecularSequence)
dataAbsentReason 0..1 CodeableConcept
interpretation 0..* CodeableConcept
referenceRange 0..* Observation.referenceRange
"),
        ("Observation.referenceRange", "ObservationReferenceRange", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
low 0..1 Quantity
high 0..1 Quantity
normalValue 0..1 CodeableConcept
type 0..1 CodeableConcept
appliesTo 0..* CodeableConcept
age 0..1 Range
text 0..1 markdown
"),
        ("Observation.triggeredBy", "ObservationTriggeredBy", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
observation 1..1 summary Reference(Observation)
type 1..1 summary binding=TriggeredBytype code
reason 0..1 string
"),
        ("ObservationDefinition", "ObservationDefinition", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..1 summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=ObservationDefinitionVersionAlgorithm string Coding
name 0..1 summary string
title 0..1 summary string
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
approvalDate 0..1 date
lastReviewDate 0..1 date
effectivePeriod 0..1 summary Period
derivedFromCanonical 0..* summary canonical(ObservationDefinition)
derivedFromUri 0..* summary uri
subject 0..* summary CodeableConcept
performerType 0..1 summary CodeableConcept
category 0..* summary CodeableConcept
code 1..1 summary CodeableConcept
permittedDataType 0..* binding=ObservationDataType code
multipleResultsAllowed 0..1 boolean
bodySite 0..1 CodeableConcept
method 0..1 CodeableConcept
specimen 0..* Reference(SpecimenDefinition)
device 0..* Reference(Device|DeviceDefinition)
preferredReportName 0..1 string
permittedUnit 0..* Coding
qualifiedValue 0..* ObservationDefinition.qualifiedValue
hasMember 0..* Reference(ObservationDefinition|Questionnaire)
component 0..* ObservationDefinition.component
"),
        ("ObservationDefinition.component", "ObservationDefinitionComponent", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 CodeableConcept
permittedDataType 0..* binding=ObservationDataType code
permittedUnit 0..* Coding
qualifiedValue 0..* ObservationDefinition.qualifiedValue
"),
        ("ObservationDefinition.qualifiedValue", "ObservationDefinitionQualifiedValue", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
context 0..1 CodeableConcept
appliesTo 0..* CodeableConcept
gender 0..1 binding=AdministrativeGender code
age 0..1 Range
gestationalAge 0..1 Range
condition 0..1 string
rangeCategory 0..1 binding=ObservationRangeCategory code
range 0..1 Range
validCodedValueSet 0..1 canonical(ValueSet)
normalCodedValueSet 0..1 canonical(ValueSet)
abnormalCodedValueSet 0..1 canonical(ValueSet)
criticalCodedValueSet 0..1 canonical(ValueSet)
"),
        ("OperationDefinition", "OperationDefinition", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=OperationDefinitionVersionAlgorithm string Coding
name 1..1 summary string
title 0..1 summary string
status 1..1 summary modifier binding=PublicationStatus code
kind 1..1 summary binding=OperationKind code
experimental 0..1 summary boolean
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
affectsState 0..1 summary boolean
code 1..1 summary code
comment 0..1 markdown
base 0..1 summary canonical(OperationDefinition)
resource 0..* summary binding=VersionIndependentResourceTypesAll code
system 1..1 summary boolean
type 1..1 summary boolean
instance 1..1 summary boolean
inputProfile 0..1 canonical(StructureDefinition)
outputProfile 0..1 canonical(StructureDefinition)
parameter 0..* OperationDefinition.parameter
overload 0..* OperationDefinition.overload
"),
        ("OperationDefinition.overload", "OperationDefinitionOverload", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
parameterName 0..* string
comment 0..1 string
"),
        ("OperationDefinition.parameter", "OperationDefinitionParameter", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
name 1..1 code
use 1..1 binding=OperationParameterUse code
scope 0..* binding=OperationParameterScope code
min 1..1 integer
max 1..1 string
documentation 0..1 markdown
type 0..1 binding=FHIRTypes code
allowedType 0..* binding=FHIRTypes code
targetProfile 0..* canonical(StructureDefinition)
searchType 0..1 binding=SearchParamType code
binding 0..1 OperationDefinition.parameter.binding
referencedFrom 0..* OperationDefinition.parameter.referencedFrom
part 0..* OperationDefinition.parameter
"),
        ("OperationDefinition.parameter.binding", "OperationDefinitionParameterBinding", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
strength 1..1 binding=BindingStrength code
valueSet 1..1 canonical(ValueSet)
"),
        ("OperationDefinition.parameter.referencedFrom", "OperationDefinitionParameterReferencedFrom", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
source 1..1 string
sourceId 0..1 string
"),
        ("OperationOutcome", "OperationOutcome", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
issue 1..* summary OperationOutcome.issue
"),
        ("OperationOutcome.issue", "OperationOutcomeIssue", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
severity 1..1 summary binding=IssueSeverity code
code 1..1 summary binding=IssueType code
details 0..1 summary CodeableConcept
diagnostics 0..1 summary string
location 0..* summary string
expression 0..* summary string
"),
        ("Organization", "Organization", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
active 0..1 summary modifier boolean
type 0..* summary CodeableConcept
name 0..1 summary string
alias 0..* string
description 0..1 summary markdown
contact 0..* ExtendedContactDetail
partOf 0..1 summary Reference(Organization)
endpoint 0..* Reference(Endpoint)
qualification 0..* Organization.qualification
"),
        ("Organization.qualification", "OrganizationQualification", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* Identifier
code 1..1 CodeableConcept
period 0..1 Period
issuer 0..1 Reference(Organization)
"),
        ("OrganizationAffiliation", "OrganizationAffiliation", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
active 0..1 summary boolean
period 0..1 summary Period
organization 0..1 summary Reference(Organization)
participatingOrganization 0..1 summary Reference(Organization)
network 0..* summary Reference(Organization)
code 0..* summary CodeableConcept
specialty 0..* summary CodeableConcept
location 0..* summary Reference(Location)
healthcareService 0..* Reference(HealthcareService)
contact 0..* ExtendedContactDetail
endpoint 0..* Reference(Endpoint)
"),
        ("PackagedProductDefinition", "PackagedProductDefinition", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
name 0..1 summary string
type 0..1 summary CodeableConcept
packageFor 0..* summary Reference(MedicinalProductDefinition)
status 0..1 summary modifier CodeableConcept
statusDate 0..1 summary dateTime
containedItemQuantity 0..* summary Quantity
description 0..1 summary markdown
legalStatusOfSupply 0..* summary PackagedProductDefinition.legalStatusOfSupply
marketingStatus 0..* summary MarketingStatus
copackagedIndicator 0..1 summary boolean
manufacturer 0..* summary Reference(Organization)
attachedDocument 0..* summary Reference(DocumentReference)
packaging 0..1 summary PackagedProductDefinition.packaging
characteristic 0..* summary PackagedProductDefinition.packaging.property
"),
        ("PackagedProductDefinition.legalStatusOfSupply", "PackagedProductDefinitionLegalStatusOfSupply", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 0..1 summary CodeableConcept
jurisdiction 0..1 summary CodeableConcept
"),
        ("PackagedProductDefinition.packaging", "PackagedProductDefinitionPackaging", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
type 0..1 summary CodeableConcept
componentPart 0..1 summary boolean
quantity 0..1 summary integer
material 0..* summary CodeableConcept
alternateMaterial 0..* summary CodeableConcept
shelfLifeStorage 0..* summary ProductShelfLife
manufacturer 0..* summary Reference(Organization)
property 0..* summary PackagedProductDefinition.packaging.property
containedItem 0..* summary PackagedProductDefinition.packaging.containedItem
packaging 0..* summary PackagedProductDefinition.packaging
"),
        ("PackagedProductDefinition.packaging.containedItem", "PackagedProductDefinitionPackagingContainedItem", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
item 1..1 summary CodeableReference(BiologicallyDerivedProduct|DeviceDefinition|ManufacturedItemDefinition|NutritionProduct|PackagedProductDefinition)
amount 0..1 summary Quantity
"),
        ("PackagedProductDefinition.packaging.property", "PackagedProductDefinitionPackagingProperty", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 summary CodeableConcept
value 0..1 summary choice=PackagedProductDefinitionPackagingPropertyValue CodeableConcept Quantity date boolean Attachment
"),
        ("ParameterDefinition", "ParameterDefinition", "
id 0..1 string
extension 0..* Extension
name 0..1 summary code
use 1..1 summary binding=OperationParameterUse code
min 0..1 summary integer
max 0..1 summary string
documentation 0..1 summary string
type 1..1 summary binding=FHIRTypes code
profile 0..1 summary canonical(StructureDefinition)
"),
        ("Parameters", "Parameters", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
parameter 0..* summary Parameters.parameter
"),
        ("Parameters.parameter", "ParametersParameter", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
name 1..1 summary string
value 0..1 summary choice=ParametersParameterValue base64Binary boolean canonical(Any) code date dateTime decimal id instant integer integer64 markdown oid positiveInt string time unsignedInt uri url uuid Address Age Annotation Attachment CodeableConcept CodeableReference(Any) Coding ContactPoint Count Distance Duration HumanName Identifier Money Period Quantity Range Ratio RatioRange Reference(Any) SampledData Signature Timing ContactDetail DataRequirement Expression ParameterDefinition RelatedArtifact TriggerDefinition UsageContext Availability ExtendedContactDetail Dosage Meta
resource 0..1 summary Resource
part 0..* summary Parameters.parameter
"),
        ("Patient", "Patient", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
active 0..1 summary modifier boolean
name 0..* summary HumanName
telecom 0..* summary ContactPoint
gender 0..1 summary binding=AdministrativeGender code
birthDate 0..1 summary date
deceased 0..1 summary modifier choice=PatientDeceased boolean dateTime
address 0..* summary Address
maritalStatus 0..1 CodeableConcept
multipleBirth 0..1 choice=PatientMultipleBirth boolean integer
photo 0..* Attachment
contact 0..* Patient.contact
communication 0..* Patient.communication
generalPractitioner 0..* Reference(Organization|Practitioner|PractitionerRole)
managingOrganization 0..1 summary Reference(Organization)
link 0..* summary modifier Patient.link
"),
        ("Patient.communication", "PatientCommunication", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
language 1..1 CodeableConcept
preferred 0..1 boolean
"),
        ("Patient.contact", "PatientContact", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
relationship 0..* CodeableConcept
name 0..1 HumanName
telecom 0..* ContactPoint
address 0..1 Address
gender 0..1 binding=AdministrativeGender code
organization 0..1 Reference(Organization)
period 0..1 Period
"),
        ("Patient.link", "PatientLink", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
other 1..1 summary Reference(Patient|RelatedPerson)
type 1..1 summary binding=LinkType code
"),
        ("PaymentNotice", "PaymentNotice", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* Identifier
status 1..1 summary modifier binding=FinancialResourceStatus code
request 0..1 Reference(Any)
response 0..1 Reference(Any)
created 1..1 summary dateTime
reporter 0..1 Reference(Organization|Practitioner|PractitionerRole)
payment 0..1 summary Reference(PaymentReconciliation)
paymentDate 0..1 date
payee 0..1 Reference(Organization|Practitioner|PractitionerRole)
recipient 1..1 summary Reference(Organization)
amount 1..1 summary Money
paymentStatus 0..1 CodeableConcept
"),
        ("PaymentReconciliation", "PaymentReconciliation", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* Identifier
type 1..1 summary CodeableConcept
status 1..1 summary modifier binding=FinancialResourceStatus code
kind 0..1 CodeableConcept
period 0..1 summary Period
created 1..1 summary dateTime
enterer 0..1 Reference(Organization|Practitioner|PractitionerRole)
issuerType 0..1 CodeableConcept
paymentIssuer 0..1 summary Reference(Organization|Patient|RelatedPerson)
request 0..1 Reference(Task)
requestor 0..1 Reference(Organization|Practitioner|PractitionerRole)
outcome 0..1 binding=PaymentOutcome code
disposition 0..1 string
date 1..1 summary date
location 0..1 Reference(Location)
method 0..1 CodeableConcept
cardBrand 0..1 string
accountNumber 0..1 string
expirationDate 0..1 date
processor 0..1 string
referenceNumber 0..1 string
authorization 0..1 string
tenderedAmount 0..1 Money
returnedAmount 0..1 Money
amount 1..1 summary Money
paymentIdentifier 0..1 Identifier
allocation 0..* PaymentReconciliation.allocation
formCode 0..1 CodeableConcept
processNote 0..* PaymentReconciliation.processNote
"),
        ("PaymentReconciliation.allocation", "PaymentReconciliationAllocation", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..1 Identifier
predecessor 0..1 Identifier
target 0..1 Reference(Account|ChargeItem|Claim|Contract|Encounter|Invoice)
targetItem 0..1 choice=PaymentReconciliationAllocationTargetItem string Identifier positiveInt
encounter 0..1 Reference(Encounter)
account 0..1 Reference(Account)
type 0..1 CodeableConcept
submitter 0..1 Reference(Organization|Practitioner|PractitionerRole)
response 0..1 Reference(ClaimResponse)
date 0..1 date
responsible 0..1 Reference(PractitionerRole)
payee 0..1 Reference(Organization|Practitioner|PractitionerRole)
amount 0..1 Money
"),
        ("PaymentReconciliation.processNote", "PaymentReconciliationProcessNote", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 binding=NoteType code
text 0..1 string
"),
        ("Period", "Period", "
id 0..1 string
extension 0..* Extension
start 0..1 summary dateTime
end 0..1 summary dateTime
"),
        ("Permission", "Permission", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
status 1..1 summary binding=PermissionStatus code
asserter 0..1 summary Reference(CareTeam|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
date 0..* summary dateTime
validity 0..1 summary Period
justification 0..1 summary Permission.justification
combining 1..1 summary modifier binding=PermissionRuleCombining code
rule 0..* summary Permission.rule
"),
        ("Permission.justification", "PermissionJustification", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
basis 0..* summary CodeableConcept
evidence 0..* summary Reference(Any)
"),
        ("Permission.rule", "PermissionRule", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 summary modifier binding=ConsentProvisionType code
data 0..* summary Permission.rule.data
activity 0..* summary Permission.rule.activity
limit 0..* summary CodeableConcept
"),
        ("Permission.rule.activity", "PermissionRuleActivity", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
actor 0..* summary Reference(CareTeam|Device|Group|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
action 0..* summary CodeableConcept
purpose 0..* summary CodeableConcept
"),
        ("Permission.rule.data", "PermissionRuleData", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
resource 0..* summary Permission.rule.data.resource
security 0..* summary Coding
period 0..* summary Period
expression 0..1 summary Expression
"),
        ("Permission.rule.data.resource", "PermissionRuleDataResource", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
meaning 1..1 summary binding=ConsentDataMeaning code
reference 1..1 summary Reference(Any)
"),
        ("Person", "Person", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
active 0..1 summary modifier boolean
name 0..* summary HumanName
telecom 0..* summary ContactPoint
gender 0..1 summary binding=AdministrativeGender code
birthDate 0..1 summary date
deceased 0..1 summary choice=PersonDeceased boolean dateTime
address 0..* summary Address
maritalStatus 0..1 CodeableConcept
photo 0..* Attachment
communication 0..* Person.communication
managingOrganization 0..1 summary Reference(Organization)
link 0..* Person.link
"),
        ("Person.communication", "PersonCommunication", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
language 1..1 CodeableConcept
preferred 0..1 boolean
"),
        ("Person.link", "PersonLink", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
target 1..1 Reference(Patient|Person|Practitioner|RelatedPerson)
assurance 0..1 binding=IdentityAssuranceLevel code
"),
        ("PlanDefinition", "PlanDefinition", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=PlanDefinitionVersionAlgorithm string Coding
name 0..1 summary string
title 0..1 summary string
subtitle 0..1 string
type 0..1 summary CodeableConcept
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
subject 0..1 choice=PlanDefinitionSubject CodeableConcept Reference(AdministrableProductDefinition|Group|ManufacturedItemDefinition|MedicinalProductDefinition|PackagedProductDefinition|SubstanceDefinition) canonical(EvidenceVariable)
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 summary markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 markdown
usage 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
approvalDate 0..1 date
lastReviewDate 0..1 date
effectivePeriod 0..1 summary Period
topic 0..* CodeableConcept
author 0..* ContactDetail
editor 0..* ContactDetail
reviewer 0..* ContactDetail
endorser 0..* ContactDetail
relatedArtifact 0..* RelatedArtifact
library 0..* canonical(Library)
goal 0..* PlanDefinition.goal
actor 0..* PlanDefinition.actor
action 0..* PlanDefinition.action
asNeeded 0..1 summary choice=PlanDefinitionAsNeeded boolean CodeableConcept
"),
        ("PlanDefinition.action", "PlanDefinitionAction", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
linkId 0..1 string
prefix 0..1 string
title 0..1 string
description 0..1 markdown
textEquivalent 0..1 markdown
priority 0..1 binding=RequestPriority code
code 0..1 CodeableConcept
reason 0..* CodeableConcept
documentation 0..* RelatedArtifact
goalId 0..* id
subject 0..1 choice=PlanDefinitionActionSubject CodeableConcept Reference(Group) canonical(Any)
trigger 0..* TriggerDefinition
condition 0..* PlanDefinition.action.condition
input 0..* PlanDefinition.action.input
output 0..* PlanDefinition.action.output
relatedAction 0..* PlanDefinition.action.relatedAction
timing 0..1 choice=PlanDefinitionActionTiming Age Duration Range Timing
location 0..1 CodeableReference(Location)
participant 0..* PlanDefinition.action.participant
type 0..1 CodeableConcept
groupingBehavior 0..1 binding=ActionGroupingBehavior code
selectionBehavior 0..1 binding=ActionSelectionBehavior code
requiredBehavior 0..1 binding=ActionRequiredBehavior code
precheckBehavior 0..1 binding=ActionPrecheckBehavior code
cardinalityBehavior 0..1 binding=ActionCardinalityBehavior code
definition 0..1 choice=PlanDefinitionActionDefinition canonical(ActivityDefinition|MessageDefinition|ObservationDefinition|PlanDefinition|Questionnaire|SpecimenDefinition) uri
transform 0..1 canonical(StructureMap)
dynamicValue 0..* PlanDefinition.action.dynamicValue
action 0..* PlanDefinition.action
"),
        ("PlanDefinition.action.condition", "PlanDefinitionActionCondition", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
kind 1..1 binding=ActionConditionKind code
expression 0..1 Expression
"),
        ("PlanDefinition.action.dynamicValue", "PlanDefinitionActionDynamicValue", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
path 0..1 string
expression 0..1 Expression
"),
        ("PlanDefinition.action.input", "PlanDefinitionActionInput", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
title 0..1 string
requirement 0..1 DataRequirement
relatedData 0..1 id
"),
        ("PlanDefinition.action.output", "PlanDefinitionActionOutput", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
title 0..1 string
requirement 0..1 DataRequirement
relatedData 0..1 string
"),
        ("PlanDefinition.action.participant", "PlanDefinitionActionParticipant", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
actorId 0..1 string
type 0..1 binding=ActionParticipantType code
typeCanonical 0..1 canonical(CapabilityStatement)
typeReference 0..1 Reference(CareTeam|Device|DeviceDefinition|Endpoint|Group|HealthcareService|Location|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
role 0..1 CodeableConcept
function 0..1 CodeableConcept
"),
        ("PlanDefinition.action.relatedAction", "PlanDefinitionActionRelatedAction", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
targetId 1..1 id
relationship 1..1 binding=ActionRelationshipType code
endRelationship 0..1 binding=ActionRelationshipType code
offset 0..1 choice=PlanDefinitionActionRelatedActionOffset Duration Range
"),
        ("PlanDefinition.actor", "PlanDefinitionActor", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
title 0..1 string
description 0..1 markdown
option 1..* PlanDefinition.actor.option
"),
        ("PlanDefinition.actor.option", "PlanDefinitionActorOption", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 binding=ActionParticipantType code
typeCanonical 0..1 canonical(CapabilityStatement)
typeReference 0..1 Reference(CareTeam|Device|DeviceDefinition|Endpoint|Group|HealthcareService|Location|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
role 0..1 CodeableConcept
"),
        ("PlanDefinition.goal", "PlanDefinitionGoal", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
category 0..1 CodeableConcept
description 1..1 CodeableConcept
priority 0..1 CodeableConcept
start 0..1 CodeableConcept
addresses 0..* CodeableConcept
documentation 0..* RelatedArtifact
target 0..* PlanDefinition.goal.target
"),
        ("PlanDefinition.goal.target", "PlanDefinitionGoalTarget", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
measure 0..1 CodeableConcept
detail 0..1 choice=PlanDefinitionGoalTargetDetail Quantity Range CodeableConcept string boolean integer Ratio
due 0..1 Duration
"),
        ("Practitioner", "Practitioner", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
active 0..1 summary modifier boolean
name 0..* summary HumanName
telecom 0..* summary ContactPoint
gender 0..1 summary binding=AdministrativeGender code
birthDate 0..1 summary date
deceased 0..1 summary choice=PractitionerDeceased boolean dateTime
address 0..* summary Address
photo 0..* Attachment
qualification 0..* Practitioner.qualification
communication 0..* Practitioner.communication
"),
        ("Practitioner.communication", "PractitionerCommunication", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
language 1..1 CodeableConcept
preferred 0..1 boolean
"),
        ("Practitioner.qualification", "PractitionerQualification", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* Identifier
code 1..1 CodeableConcept
period 0..1 Period
issuer 0..1 Reference(Organization)
"),
        ("PractitionerRole", "PractitionerRole", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
active 0..1 summary boolean
period 0..1 summary Period
practitioner 0..1 summary Reference(Practitioner)
organization 0..1 summary Reference(Organization)
code 0..* summary CodeableConcept
specialty 0..* summary CodeableConcept
location 0..* summary Reference(Location)
healthcareService 0..* Reference(HealthcareService)
contact 0..* ExtendedContactDetail
characteristic 0..* CodeableConcept
communication 0..* CodeableConcept
availability 0..* Availability
endpoint 0..* Reference(Endpoint)
"),
        ("Procedure", "Procedure", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
instantiatesCanonical 0..* summary canonical(ActivityDefinition|Measure|OperationDefinition|PlanDefinition|Questionnaire)
instantiatesUri 0..* summary uri
basedOn 0..* summary Reference(CarePlan|ServiceRequest)
partOf 0..* summary Reference(MedicationAdministration|Observation|Procedure)
status 1..1 summary modifier binding=EventStatus code
statusReason 0..1 summary CodeableConcept
category 0..* summary CodeableConcept
code 0..1 summary CodeableConcept
subject 1..1 summary Reference(Device|Group|Location|Organization|Patient|Practitioner)
focus 0..1 summary Reference(CareTeam|Group|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson|Specimen)
encounter 0..1 summary Reference(Encounter)
occurrence 0..1 summary choice=ProcedureOccurrence dateTime Period string Age Range Timing
recorded 0..1 summary dateTime
recorder 0..1 summary Reference(Patient|Practitioner|PractitionerRole|RelatedPerson)
reported 0..1 summary choice=ProcedureReported boolean Reference(Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
performer 0..* summary Procedure.performer
location 0..1 summary Reference(Location)
reason 0..* summary CodeableReference(Condition|DiagnosticReport|DocumentReference|Observation|Procedure)
bodySite 0..* summary CodeableConcept
outcome 0..1 summary CodeableConcept
report 0..* Reference(Composition|DiagnosticReport|DocumentReference)
complication 0..* CodeableReference(Condition)
followUp 0..* CodeableConcept
note 0..* Annotation
focalDevice 0..* Procedure.focalDevice
used 0..* CodeableReference(BiologicallyDerivedProduct|Device|Medication|Substance)
supportingInfo 0..* Reference(Any)
"),
        ("Procedure.focalDevice", "ProcedureFocalDevice", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
action 0..1 CodeableConcept
manipulated 1..1 Reference(Device)
"),
        ("Procedure.performer", "ProcedurePerformer", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
function 0..1 summary CodeableConcept
actor 1..1 summary Reference(CareTeam|Device|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
onBehalfOf 0..1 Reference(Organization)
period 0..1 Period
"),
        ("ProductShelfLife", "ProductShelfLife", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 summary CodeableConcept
period 0..1 summary choice=ProductShelfLifePeriod Duration string
specialPrecautionsForStorage 0..* summary CodeableConcept
"),
        ("Provenance", "Provenance", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
target 1..* summary Reference(Any)
occurred 0..1 choice=ProvenanceOccurred Period dateTime
recorded 0..1 summary instant
policy 0..* uri
location 0..1 Reference(Location)
authorization 0..* CodeableReference(Any)
activity 0..1 CodeableConcept
basedOn 0..* Reference(CarePlan|DeviceRequest|ImmunizationRecommendation|MedicationRequest|NutritionOrder|ServiceRequest|Task)
patient 0..1 Reference(Patient)
encounter 0..1 Reference(Encounter)
agent 1..* summary Provenance.agent
entity 0..* summary Provenance.entity
signature 0..* Signature
"),
        ("Provenance.agent", "ProvenanceAgent", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 summary CodeableConcept
role 0..* CodeableConcept
who 1..1 summary Reference(CareTeam|Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
onBehalfOf 0..1 Reference(CareTeam|Organization|Patient|Practitioner|PractitionerRole)
"),
        ("Provenance.entity", "ProvenanceEntity", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
role 1..1 summary binding=ProvenanceEntityRole code
what 1..1 summary Reference(Any)
agent 0..* Provenance.agent
"),
        ("Quantity", "Quantity", "
id 0..1 string
extension 0..* Extension
value 0..1 summary decimal
comparator 0..1 summary modifier binding=QuantityComparator code
unit 0..1 summary string
system 0..1 summary uri
code 0..1 summary code
"),
        ("Questionnaire", "Questionnaire", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=QuestionnaireVersionAlgorithm string Coding
name 0..1 summary string
title 0..1 summary string
derivedFrom 0..* summary canonical(Questionnaire)
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
subjectType 0..* summary binding=ResourceType code
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 summary markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
approvalDate 0..1 date
lastReviewDate 0..1 date
effectivePeriod 0..1 summary Period
code 0..* summary Coding
item 0..* Questionnaire.item
"),
        ("Questionnaire.item", "QuestionnaireItem", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
linkId 1..1 string
definition 0..1 uri
code 0..* Coding
prefix 0..1 string
text 0..1 string
type 1..1 binding=QuestionnaireItemType code
enableWhen 0..* modifier Questionnaire.item.enableWhen
enableBehavior 0..1 binding=EnableWhenBehavior code
disabledDisplay 0..1 binding=QuestionnaireItemDisabledDisplay code
required 0..1 boolean
repeats 0..1 boolean
readOnly 0..1 boolean
maxLength 0..1 integer
answerConstraint 0..1 binding=QuestionnaireAnswerConstraint code
answerValueSet 0..1 canonical(ValueSet)
answerOption 0..* Questionnaire.item.answerOption
initial 0..* Questionnaire.item.initial
item 0..* Questionnaire.item
"),
        ("Questionnaire.item.answerOption", "QuestionnaireItemAnswerOption", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
value 1..1 choice=QuestionnaireItemAnswerOptionValue integer date time string Coding Reference(Any)
initialSelected 0..1 boolean
"),
        ("Questionnaire.item.enableWhen", "QuestionnaireItemEnableWhen", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
question 1..1 string
operator 1..1 binding=QuestionnaireItemOperator code
answer 1..1 choice=QuestionnaireItemEnableWhenAnswer boolean decimal integer date dateTime time string Coding Quantity Reference(Any)
"),
        ("Questionnaire.item.initial", "QuestionnaireItemInitial", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
value 1..1 choice=QuestionnaireItemInitialValue boolean decimal integer date dateTime time string uri Attachment Coding Quantity Reference(Any)
"),
        ("QuestionnaireResponse", "QuestionnaireResponse", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
basedOn 0..* summary Reference(CarePlan|ServiceRequest)
partOf 0..* summary Reference(Observation|Procedure)
questionnaire 1..1 summary canonical(Questionnaire)
status 1..1 summary modifier binding=QuestionnaireResponseStatus code
subject 0..1 summary Reference(Any)
encounter 0..1 summary Reference(Encounter)
authored 0..1 summary dateTime
author 0..1 summary Reference(Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
source 0..1 summary Reference(Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
item 0..* QuestionnaireResponse.item
"),
        ("QuestionnaireResponse.item", "QuestionnaireResponseItem", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
linkId 1..1 string
definition 0..1 uri
text 0..1 string
answer 0..* QuestionnaireResponse.item.answer
item 0..* QuestionnaireResponse.item
"),
        ("QuestionnaireResponse.item.answer", "QuestionnaireResponseItemAnswer", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
value 1..1 choice=QuestionnaireResponseItemAnswerValue boolean decimal integer date dateTime time string uri Attachment Coding Quantity Reference(Any)
item 0..* QuestionnaireResponse.item
"),
        ("Range", "Range", "
id 0..1 string
extension 0..* Extension
low 0..1 summary Quantity
high 0..1 summary Quantity
"),
        ("Ratio", "Ratio", "
id 0..1 string
extension 0..* Extension
numerator 0..1 summary Quantity
denominator 0..1 summary Quantity
"),
        ("RatioRange", "RatioRange", "
id 0..1 string
extension 0..* Extension
lowNumerator 0..1 summary Quantity
highNumerator 0..1 summary Quantity
denominator 0..1 summary Quantity
"),
        ("Reference", "Reference", "
id 0..1 string
extension 0..* Extension
reference 0..1 summary string
type 0..1 summary uri
identifier 0..1 summary Identifier
display 0..1 summary string
"),
        ("RegulatedAuthorization", "RegulatedAuthorization", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
subject 0..* summary Reference(ActivityDefinition|BiologicallyDerivedProduct|DeviceDefinition|Ingredient|Location|ManufacturedItemDefinition|MedicinalProductDefinition|NutritionProduct|ObservationDefinition|Organization|PackagedProductDefinition|PlanDefinition|Practitioner|ResearchStudy|SubstanceDefinition)
type 0..1 summary CodeableConcept
description 0..1 summary markdown
region 0..* summary CodeableConcept
status 0..1 summary CodeableConcept
statusDate 0..1 summary dateTime
validityPeriod 0..1 summary Period
indication 0..* summary CodeableReference(ClinicalUseDefinition)
intendedUse 0..1 summary CodeableConcept
basis 0..* summary CodeableConcept
holder 0..1 summary Reference(Organization)
regulator 0..1 summary Reference(Organization)
attachedDocument 0..* summary Reference(DocumentReference)
case 0..1 summary RegulatedAuthorization.case
"),
        ("RegulatedAuthorization.case", "RegulatedAuthorizationCase", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..1 summary Identifier
type 0..1 summary CodeableConcept
status 0..1 summary CodeableConcept
date 0..1 summary choice=RegulatedAuthorizationCaseDate Period dateTime
application 0..* summary RegulatedAuthorization.case
"),
        ("RelatedArtifact", "RelatedArtifact", "
id 0..1 string
extension 0..* Extension
type 1..1 summary binding=RelatedArtifactType code
classifier 0..* summary CodeableConcept
label 0..1 summary string
display 0..1 summary string
citation 0..1 summary markdown
document 0..1 summary Attachment
resource 0..1 summary canonical(Any)
resourceReference 0..1 summary Reference(Any)
publicationStatus 0..1 summary binding=PublicationStatus code
publicationDate 0..1 summary date
"),
        ("RelatedPerson", "RelatedPerson", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
active 0..1 summary modifier boolean
patient 1..1 summary Reference(Patient)
relationship 0..* summary CodeableConcept
name 0..* summary HumanName
telecom 0..* summary ContactPoint
gender 0..1 summary binding=AdministrativeGender code
birthDate 0..1 summary date
address 0..* summary Address
photo 0..* Attachment
period 0..1 Period
communication 0..* RelatedPerson.communication
"),
        ("RelatedPerson.communication", "RelatedPersonCommunication", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
language 1..1 CodeableConcept
preferred 0..1 boolean
"),
        ("RequestOrchestration", "RequestOrchestration", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
instantiatesCanonical 0..* summary canonical(Any)
instantiatesUri 0..* summary uri
basedOn 0..* Reference(Any)
replaces 0..* Reference(Any)
groupIdentifier 0..1 summary Identifier
status 1..1 summary modifier binding=RequestStatus code
intent 1..1 summary modifier binding=RequestIntent code
priority 0..1 summary binding=RequestPriority code
code 0..1 summary CodeableConcept
subject 0..1 Reference(CareTeam|Device|Group|HealthcareService|Location|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
encounter 0..1 Reference(Encounter)
authoredOn 0..1 dateTime
author 0..1 Reference(Device|Practitioner|PractitionerRole)
reason 0..* CodeableReference(Condition|DiagnosticReport|DocumentReference|Observation)
goal 0..* Reference(Goal)
note 0..* Annotation
action 0..* RequestOrchestration.action
"),
        ("RequestOrchestration.action", "RequestOrchestrationAction", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
linkId 0..1 string
prefix 0..1 string
title 0..1 string
description 0..1 summary markdown
textEquivalent 0..1 summary markdown
priority 0..1 binding=RequestPriority code
code 0..* CodeableConcept
documentation 0..* RelatedArtifact
goal 0..* Reference(Goal)
condition 0..* RequestOrchestration.action.condition
input 0..* RequestOrchestration.action.input
output 0..* RequestOrchestration.action.output
relatedAction 0..* RequestOrchestration.action.relatedAction
timing 0..1 choice=RequestOrchestrationActionTiming dateTime Age Period Duration Range Timing
location 0..1 CodeableReference(Location)
participant 0..* RequestOrchestration.action.participant
type 0..1 CodeableConcept
groupingBehavior 0..1 binding=ActionGroupingBehavior code
selectionBehavior 0..1 binding=ActionSelectionBehavior code
requiredBehavior 0..1 binding=ActionRequiredBehavior code
precheckBehavior 0..1 binding=ActionPrecheckBehavior code
cardinalityBehavior 0..1 binding=ActionCardinalityBehavior code
resource 0..1 Reference(Any)
definition 0..1 choice=RequestOrchestrationActionDefinition canonical(ActivityDefinition|ObservationDefinition|PlanDefinition|Questionnaire|SpecimenDefinition) uri
transform 0..1 canonical(StructureMap)
dynamicValue 0..* RequestOrchestration.action.dynamicValue
action 0..* RequestOrchestration.action
"),
        ("RequestOrchestration.action.condition", "RequestOrchestrationActionCondition", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
kind 1..1 binding=ActionConditionKind code
expression 0..1 Expression
"),
        ("RequestOrchestration.action.dynamicValue", "RequestOrchestrationActionDynamicValue", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
path 0..1 string
expression 0..1 Expression
"),
        ("RequestOrchestration.action.input", "RequestOrchestrationActionInput", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
title 0..1 string
requirement 0..1 DataRequirement
relatedData 0..1 id
"),
        ("RequestOrchestration.action.output", "RequestOrchestrationActionOutput", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
title 0..1 string
requirement 0..1 DataRequirement
relatedData 0..1 string
"),
        ("RequestOrchestration.action.participant", "RequestOrchestrationActionParticipant", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 binding=ActionParticipantType code
typeCanonical 0..1 canonical(CapabilityStatement)
typeReference 0..1 Reference(CareTeam|Device|DeviceDefinition|Endpoint|Group|HealthcareService|Location|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
role 0..1 CodeableConcept
function 0..1 CodeableConcept
actor 0..1 choice=RequestOrchestrationActionParticipantActor canonical(CapabilityStatement) Reference(CareTeam|Device|DeviceDefinition|Endpoint|Group|HealthcareService|Location|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
"),
        ("RequestOrchestration.action.relatedAction", "RequestOrchestrationActionRelatedAction", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
targetId 1..1 id
relationship 1..1 binding=ActionRelationshipType code
endRelationship 0..1 binding=ActionRelationshipType code
offset 0..1 choice=RequestOrchestrationActionRelatedActionOffset Duration Range
"),
        ("Requirements", "Requirements", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=RequirementsVersionAlgorithm string Coding
name 0..1 summary string
title 0..1 summary string
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
derivedFrom 0..* summary canonical(Requirements)
reference 0..* url
actor 0..* canonical(ActorDefinition)
statement 0..* Requirements.statement
"),
        ("Requirements.statement", "RequirementsStatement", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
key 1..1 id
label 0..1 string
conformance 0..* binding=ConformanceExpectation code
conditionality 0..1 boolean
requirement 1..1 markdown
derivedFrom 0..1 string
parent 0..1 string
satisfiedBy 0..* url
reference 0..* url
source 0..* Reference(CareTeam|Device|Group|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
"),
        ("ResearchStudy", "ResearchStudy", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 uri
identifier 0..* summary Identifier
version 0..1 string
name 0..1 string
title 0..1 summary string
label 0..* ResearchStudy.label
protocol 0..* summary Reference(PlanDefinition)
partOf 0..* summary Reference(ResearchStudy)
relatedArtifact 0..* RelatedArtifact
date 0..1 dateTime
status 1..1 summary modifier binding=PublicationStatus code
primaryPurposeType 0..1 summary CodeableConcept
phase 0..1 summary CodeableConcept
studyDesign 0..* summary CodeableConcept
focus 0..* CodeableReference(EvidenceVariable|Medication|MedicinalProductDefinition|SubstanceDefinition)
condition 0..* summary CodeableConcept
keyword 0..* summary CodeableConcept
region 0..* summary CodeableConcept
descriptionSummary 0..1 markdown
description 0..1 markdown
period 0..1 summary Period
site 0..* summary Reference(Location|Organization|ResearchStudy)
note 0..* Annotation
classifier 0..* CodeableConcept
associatedParty 0..* ResearchStudy.associatedParty
progressStatus 0..* ResearchStudy.progressStatus
whyStopped 0..1 summary CodeableConcept
recruitment 0..1 summary ResearchStudy.recruitment
comparisonGroup 0..* ResearchStudy.comparisonGroup
objective 0..* ResearchStudy.objective
outcomeMeasure 0..* ResearchStudy.outcomeMeasure
result 0..* summary Reference(Citation|DiagnosticReport|EvidenceReport)
"),
        ("ResearchStudy.associatedParty", "ResearchStudyAssociatedParty", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
name 0..1 string
role 1..1 CodeableConcept
period 0..* Period
classifier 0..* CodeableConcept
party 0..1 Reference(Organization|Practitioner|PractitionerRole)
"),
        ("ResearchStudy.comparisonGroup", "ResearchStudyComparisonGroup", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
linkId 0..1 id
name 1..1 string
type 0..1 CodeableConcept
description 0..1 markdown
intendedExposure 0..* Reference(EvidenceVariable)
observedGroup 0..1 Reference(Group)
"),
        ("ResearchStudy.label", "ResearchStudyLabel", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 CodeableConcept
value 0..1 string
"),
        ("ResearchStudy.objective", "ResearchStudyObjective", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
name 0..1 string
type 0..1 CodeableConcept
description 0..1 markdown
"),
        ("ResearchStudy.outcomeMeasure", "ResearchStudyOutcomeMeasure", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
name 0..1 string
type 0..* CodeableConcept
description 0..1 markdown
reference 0..1 Reference(EvidenceVariable)
"),
        ("ResearchStudy.progressStatus", "ResearchStudyProgressStatus", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
state 1..1 CodeableConcept
actual 0..1 boolean
period 0..1 Period
"),
        ("ResearchStudy.recruitment", "ResearchStudyRecruitment", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
targetNumber 0..1 unsignedInt
actualNumber 0..1 unsignedInt
eligibility 0..1 Reference(EvidenceVariable|Group)
actualGroup 0..1 summary Reference(Group)
"),
        ("ResearchSubject", "ResearchSubject", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
status 1..1 summary modifier binding=PublicationStatus code
progress 0..* ResearchSubject.progress
period 0..1 summary Period
study 1..1 summary Reference(ResearchStudy)
subject 1..1 summary Reference(BiologicallyDerivedProduct|Device|Group|Medication|Patient|Specimen|Substance)
assignedComparisonGroup 0..1 id
actualComparisonGroup 0..1 id
consent 0..* Reference(Consent)
"),
        ("ResearchSubject.progress", "ResearchSubjectProgress", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 CodeableConcept
subjectState 0..1 binding=ResearchSubjectState CodeableConcept
milestone 0..1 CodeableConcept
reason 0..1 CodeableConcept
startDate 0..1 dateTime
endDate 0..1 dateTime
"),
        ("RiskAssessment", "RiskAssessment", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
basedOn 0..1 Reference(Any)
parent 0..1 Reference(Any)
status 1..1 summary binding=ObservationStatus code
method 0..1 summary CodeableConcept
code 0..1 summary CodeableConcept
subject 1..1 summary Reference(Group|Patient)
encounter 0..1 summary Reference(Encounter)
occurrence 0..1 summary choice=RiskAssessmentOccurrence dateTime Period
condition 0..1 summary Reference(Condition)
performer 0..1 summary Reference(Device|Patient|Practitioner|PractitionerRole|RelatedPerson)
reason 0..* CodeableReference(Condition|DiagnosticReport|DocumentReference|Observation)
basis 0..* Reference(Any)
prediction 0..* RiskAssessment.prediction
mitigation 0..1 string
note 0..* Annotation
"),
        ("RiskAssessment.prediction", "RiskAssessmentPrediction", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
outcome 0..1 CodeableConcept
probability 0..1 choice=RiskAssessmentPredictionProbability decimal Range
qualitativeRisk 0..1 CodeableConcept
relativeRisk 0..1 decimal
when 0..1 choice=RiskAssessmentPredictionWhen Period Range
rationale 0..1 string
"),
        ("SampledData", "SampledData", "
id 0..1 string
extension 0..* Extension
origin 1..1 summary Quantity
interval 0..1 summary decimal
intervalUnit 1..1 summary code
factor 0..1 summary decimal
lowerLimit 0..1 summary decimal
upperLimit 0..1 summary decimal
dimensions 1..1 summary positiveInt
codeMap 0..1 canonical(ConceptMap)
offsets 0..1 string
data 0..1 string
"),
        ("Schedule", "Schedule", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
active 0..1 summary modifier boolean
serviceCategory 0..* summary CodeableConcept
serviceType 0..* summary CodeableReference(HealthcareService)
specialty 0..* summary CodeableConcept
name 0..1 summary string
actor 1..* summary Reference(CareTeam|Device|HealthcareService|Location|Patient|Practitioner|PractitionerRole|RelatedPerson)
planningHorizon 0..1 summary Period
comment 0..1 markdown
"),
        ("SearchParameter", "SearchParameter", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 1..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=SearchParameterVersionAlgorithm string Coding
name 1..1 summary string
title 0..1 summary string
derivedFrom 0..1 canonical(SearchParameter)
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 1..1 summary markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
code 1..1 summary code
base 1..* summary binding=VersionIndependentResourceTypesAll code
type 1..1 summary binding=SearchParamType code
expression 0..1 string
processingMode 0..1 binding=SearchProcessingModeType code
constraint 0..1 string
target 0..* binding=VersionIndependentResourceTypesAll code
multipleOr 0..1 boolean
multipleAnd 0..1 boolean
comparator 0..* binding=SearchComparator code
modifier 0..* binding=SearchModifierCode code
chain 0..* string
component 0..* SearchParameter.component
"),
        ("SearchParameter.component", "SearchParameterComponent", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
definition 1..1 canonical(SearchParameter)
expression 1..1 string
"),
        ("ServiceRequest", "ServiceRequest", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
instantiatesCanonical 0..* summary canonical(ActivityDefinition|PlanDefinition)
instantiatesUri 0..* summary uri
basedOn 0..* summary Reference(CarePlan|MedicationRequest|ServiceRequest)
replaces 0..* summary Reference(ServiceRequest)
requisition 0..1 summary Identifier
status 1..1 summary modifier binding=RequestStatus code
intent 1..1 summary modifier binding=RequestIntent code
category 0..* summary CodeableConcept
priority 0..1 summary binding=RequestPriority code
doNotPerform 0..1 summary modifier boolean
code 0..1 summary CodeableReference(ActivityDefinition|PlanDefinition)
orderDetail 0..* summary ServiceRequest.orderDetail
quantity 0..1 summary choice=ServiceRequestQuantity Quantity Ratio Range
subject 1..1 summary Reference(Device|Group|Location|Patient)
focus 0..* summary Reference(Any)
encounter 0..1 summary Reference(Encounter)
occurrence 0..1 summary choice=ServiceRequestOccurrence dateTime Period Timing
asNeeded 0..1 summary choice=ServiceRequestAsNeeded boolean CodeableConcept
authoredOn 0..1 summary dateTime
requester 0..1 summary Reference(Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
performerType 0..1 summary CodeableConcept
performer 0..* summary Reference(CareTeam|Device|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
location 0..* summary CodeableReference(Location)
reason 0..* summary CodeableReference(Condition|DetectedIssue|DiagnosticReport|DocumentReference|Observation)
insurance 0..* Reference(ClaimResponse|Coverage)
supportingInfo 0..* CodeableReference(Any)
specimen 0..* summary Reference(Specimen)
bodySite 0..* summary CodeableConcept
bodyStructure 0..1 summary Reference(BodyStructure)
note 0..* Annotation
patientInstruction 0..* ServiceRequest.patientInstruction
relevantHistory 0..* Reference(Provenance)
"),
        ("ServiceRequest.orderDetail", "ServiceRequestOrderDetail", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
parameterFocus 0..1 CodeableReference(BiologicallyDerivedProduct|Device|DeviceDefinition|DeviceRequest|Medication|MedicationRequest|Substance|SupplyRequest)
parameter 1..* summary ServiceRequest.orderDetail.parameter
"),
        ("ServiceRequest.orderDetail.parameter", "ServiceRequestOrderDetailParameter", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 summary CodeableConcept
value 1..1 summary choice=ServiceRequestOrderDetailParameterValue Quantity Ratio Range boolean CodeableConcept string Period
"),
        ("ServiceRequest.patientInstruction", "ServiceRequestPatientInstruction", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
instruction 0..1 summary choice=ServiceRequestPatientInstructionInstruction markdown Reference(DocumentReference)
"),
        ("Signature", "Signature", "
id 0..1 string
extension 0..* Extension
type 0..* summary Coding
when 0..1 summary instant
who 0..1 summary Reference(Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
onBehalfOf 0..1 summary Reference(Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
targetFormat 0..1 code
sigFormat 0..1 code
data 0..1 base64Binary
"),
        ("Slot", "Slot", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
serviceCategory 0..* summary CodeableConcept
serviceType 0..* summary CodeableReference(HealthcareService)
specialty 0..* summary CodeableConcept
appointmentType 0..* summary CodeableConcept
schedule 1..1 summary Reference(Schedule)
status 1..1 summary binding=SlotStatus code
start 1..1 summary instant
end 1..1 summary instant
overbooked 0..1 boolean
comment 0..1 string
"),
        ("Specimen", "Specimen", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
accessionIdentifier 0..1 summary Identifier
status 0..1 summary modifier binding=SpecimenStatus code
type 0..1 summary CodeableConcept
subject 0..1 summary Reference(BiologicallyDerivedProduct|Device|Group|Location|Patient|Substance)
receivedTime 0..1 summary dateTime
parent 0..* Reference(Specimen)
request 0..* Reference(ServiceRequest)
combined 0..1 summary binding=SpecimenCombined code
role 0..* CodeableConcept
feature 0..* Specimen.feature
collection 0..1 Specimen.collection
processing 0..* Specimen.processing
container 0..* Specimen.container
condition 0..* summary CodeableConcept
note 0..* Annotation
"),
        ("Specimen.collection", "SpecimenCollection", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
collector 0..1 summary Reference(Patient|Practitioner|PractitionerRole|RelatedPerson)
collected 0..1 summary choice=SpecimenCollectionCollected dateTime Period
duration 0..1 summary Duration
quantity 0..1 Quantity
method 0..1 CodeableConcept
device 0..1 CodeableReference(Device)
procedure 0..1 Reference(Procedure)
bodySite 0..1 CodeableReference(BodyStructure)
fastingStatus 0..1 summary choice=SpecimenCollectionFastingStatus CodeableConcept Duration
"),
        ("Specimen.container", "SpecimenContainer", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
device 1..1 Reference(Device)
location 0..1 Reference(Location)
specimenQuantity 0..1 Quantity
"),
        ("Specimen.feature", "SpecimenFeature", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
description 1..1 string
"),
        ("Specimen.processing", "SpecimenProcessing", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
description 0..1 string
method 0..1 CodeableConcept
additive 0..* Reference(Substance)
time 0..1 choice=SpecimenProcessingTime dateTime Period
"),
        ("SpecimenDefinition", "SpecimenDefinition", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..1 summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=SpecimenDefinitionVersionAlgorithm string Coding
name 0..1 summary string
title 0..1 summary string
derivedFromCanonical 0..* summary canonical(SpecimenDefinition)
derivedFromUri 0..* summary uri
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
subject 0..1 summary choice=SpecimenDefinitionSubject CodeableConcept Reference(Group)
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 markdown
useContext 0..* UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
approvalDate 0..1 date
lastReviewDate 0..1 date
effectivePeriod 0..1 summary Period
typeCollected 0..1 summary CodeableConcept
patientPreparation 0..* summary CodeableConcept
timeAspect 0..1 summary string
collection 0..* summary CodeableConcept
typeTested 0..* SpecimenDefinition.typeTested
"),
        ("SpecimenDefinition.typeTested", "SpecimenDefinitionTypeTested", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
isDerived 0..1 boolean
type 0..1 CodeableConcept
preference 1..1 binding=SpecimenContainedPreference code
container 0..1 SpecimenDefinition.typeTested.container
requirement 0..1 markdown
retentionTime 0..1 Duration
singleUse 0..1 boolean
rejectionCriterion 0..* CodeableConcept
handling 0..* SpecimenDefinition.typeTested.handling
testingDestination 0..* CodeableConcept
"),
        ("SpecimenDefinition.typeTested.container", "SpecimenDefinitionTypeTestedContainer", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
material 0..1 CodeableConcept
type 0..1 CodeableConcept
cap 0..1 CodeableConcept
description 0..1 markdown
capacity 0..1 Quantity
minimumVolume 0..1 choice=SpecimenDefinitionTypeTestedContainerMinimumVolume Quantity string
additive 0..* SpecimenDefinition.typeTested.container.additive
preparation 0..1 markdown
"),
        ("SpecimenDefinition.typeTested.container.additive", "SpecimenDefinitionTypeTestedContainerAdditive", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
additive 1..1 choice=SpecimenDefinitionTypeTestedContainerAdditiveAdditive CodeableConcept Reference(SubstanceDefinition)
"),
        ("SpecimenDefinition.typeTested.handling", "SpecimenDefinitionTypeTestedHandling", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
temperatureQualifier 0..1 CodeableConcept
temperatureRange 0..1 Range
maxDuration 0..1 Duration
instruction 0..1 markdown
"),
        ("StructureDefinition", "StructureDefinition", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 1..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=StructureDefinitionVersionAlgorithm string Coding
name 1..1 summary string
title 0..1 summary string
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
keyword 0..* summary Coding
fhirVersion 0..1 summary binding=FHIRVersion code
mapping 0..* StructureDefinition.mapping
kind 1..1 summary binding=StructureDefinitionKind code
abstract 1..1 summary boolean
context 0..* summary StructureDefinition.context
contextInvariant 0..* summary string
type 1..1 summary uri
baseDefinition 0..1 summary canonical(StructureDefinition)
derivation 0..1 summary binding=TypeDerivationRule code
snapshot 0..1 StructureDefinition.snapshot
differential 0..1 StructureDefinition.differential
"),
        ("StructureDefinition.context", "StructureDefinitionContext", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 summary binding=ExtensionContextType code
expression 1..1 summary string
"),
        ("StructureDefinition.differential", "StructureDefinitionDifferential", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
element 1..* ElementDefinition
"),
        ("StructureDefinition.mapping", "StructureDefinitionMapping", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identity 1..1 id
uri 0..1 uri
name 0..1 string
comment 0..1 string
"),
        ("StructureDefinition.snapshot", "StructureDefinitionSnapshot", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
element 1..* ElementDefinition
"),
        ("StructureMap", "StructureMap", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 1..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=StructureMapVersionAlgorithm string Coding
name 1..1 summary string
title 0..1 summary string
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
structure 0..* summary StructureMap.structure
import 0..* summary canonical(StructureMap)
const 0..* summary StructureMap.const
group 1..* summary StructureMap.group
"),
        ("StructureMap.const", "StructureMapConst", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
name 0..1 summary id
value 0..1 summary string
"),
        ("StructureMap.group", "StructureMapGroup", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
name 1..1 summary id
extends 0..1 summary id
typeMode 0..1 summary binding=StructureMapGroupTypeMode code
documentation 0..1 summary string
input 1..* summary StructureMap.group.input
rule 0..* summary StructureMap.group.rule
"),
        ("StructureMap.group.input", "StructureMapGroupInput", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
name 1..1 summary id
type 0..1 summary string
mode 1..1 summary binding=StructureMapInputMode code
documentation 0..1 string
"),
        ("StructureMap.group.rule", "StructureMapGroupRule", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
name 0..1 summary id
source 1..* summary StructureMap.group.rule.source
target 0..* summary StructureMap.group.rule.target
rule 0..* summary StructureMap.group.rule
dependent 0..* summary StructureMap.group.rule.dependent
documentation 0..1 string
"),
        ("StructureMap.group.rule.dependent", "StructureMapGroupRuleDependent", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
name 1..1 summary id
parameter 1..* summary StructureMap.group.rule.target.parameter
"),
        ("StructureMap.group.rule.source", "StructureMapGroupRuleSource", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
context 1..1 summary id
min 0..1 summary integer
max 0..1 summary string
type 0..1 summary string
defaultValue 0..1 summary string
element 0..1 summary string
listMode 0..1 summary binding=StructureMapSourceListMode code
variable 0..1 summary id
condition 0..1 summary string
check 0..1 summary string
logMessage 0..1 summary string
"),
        ("StructureMap.group.rule.target", "StructureMapGroupRuleTarget", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
context 0..1 summary string
element 0..1 summary string
variable 0..1 summary id
listMode 0..* summary binding=StructureMapTargetListMode code
listRuleId 0..1 summary id
transform 0..1 summary binding=StructureMapTransform code
parameter 0..* summary StructureMap.group.rule.target.parameter
"),
        ("StructureMap.group.rule.target.parameter", "StructureMapGroupRuleTargetParameter", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
value 1..1 summary choice=StructureMapGroupRuleTargetParameterValue id string boolean integer decimal date time dateTime
"),
        ("StructureMap.structure", "StructureMapStructure", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 1..1 summary canonical(StructureDefinition)
mode 1..1 summary binding=StructureMapModelMode code
alias 0..1 summary string
documentation 0..1 string
"),
        ("Subscription", "Subscription", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
name 0..1 summary string
status 1..1 summary modifier binding=SubscriptionStatusCode code
topic 1..1 summary canonical(SubscriptionTopic)
contact 0..* summary ContactPoint
end 0..1 summary instant
managingEntity 0..1 summary Reference(CareTeam|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
reason 0..1 summary string
filterBy 0..* summary Subscription.filterBy
channelType 1..1 summary Coding
endpoint 0..1 summary url
parameter 0..* Subscription.parameter
heartbeatPeriod 0..1 summary unsignedInt
timeout 0..1 summary unsignedInt
contentType 0..1 summary code
content 0..1 summary binding=SubscriptionPayloadContent code
maxCount 0..1 summary positiveInt
"),
        ("Subscription.filterBy", "SubscriptionFilterBy", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
resourceType 0..1 summary uri
filterParameter 1..1 summary string
comparator 0..1 binding=SearchComparator code
modifier 0..1 binding=SearchModifierCode code
value 1..1 summary string
"),
        ("Subscription.parameter", "SubscriptionParameter", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
name 1..1 string
value 1..1 string
"),
        ("SubscriptionStatus", "SubscriptionStatus", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
status 0..1 summary binding=SubscriptionStatusCode code
type 1..1 summary modifier binding=SubscriptionNotificationType code
eventsSinceSubscriptionStart 0..1 summary integer64
notificationEvent 0..* SubscriptionStatus.notificationEvent
subscription 1..1 summary Reference(Subscription)
topic 0..1 summary canonical(SubscriptionTopic)
error 0..* summary CodeableConcept
"),
        ("SubscriptionStatus.notificationEvent", "SubscriptionStatusNotificationEvent", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
eventNumber 1..1 integer64
timestamp 0..1 instant
focus 0..1 Reference(Any)
additionalContext 0..* Reference(Any)
"),
        ("SubscriptionTopic", "SubscriptionTopic", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 1..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=SubscriptionTopicVersionAlgorithm string Coding
name 0..1 summary string
title 0..1 summary string
derivedFrom 0..* summary canonical(SubscriptionTopic)
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
approvalDate 0..1 date
lastReviewDate 0..1 date
effectivePeriod 0..1 summary Period
resourceTrigger 0..* summary SubscriptionTopic.resourceTrigger
eventTrigger 0..* summary SubscriptionTopic.eventTrigger
canFilterBy 0..* summary SubscriptionTopic.canFilterBy
notificationShape 0..* summary SubscriptionTopic.notificationShape
"),
        ("SubscriptionTopic.canFilterBy", "SubscriptionTopicCanFilterBy", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
description 0..1 summary markdown
resource 0..1 summary uri
filterParameter 1..1 summary string
filterDefinition 0..1 summary uri
comparator 0..* binding=SearchComparator code
modifier 0..* binding=SearchModifierCode code
"),
        ("SubscriptionTopic.eventTrigger", "SubscriptionTopicEventTrigger", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
description 0..1 summary markdown
event 1..1 summary CodeableConcept
resource 1..1 summary uri
"),
        ("SubscriptionTopic.notificationShape", "SubscriptionTopicNotificationShape", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
resource 1..1 summary uri
include 0..* summary string
revInclude 0..* summary string
"),
        ("SubscriptionTopic.resourceTrigger", "SubscriptionTopicResourceTrigger", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
description 0..1 summary markdown
resource 1..1 summary uri
supportedInteraction 0..* summary binding=InteractionTrigger code
queryCriteria 0..1 summary SubscriptionTopic.resourceTrigger.queryCriteria
fhirPathCriteria 0..1 summary string
"),
        ("SubscriptionTopic.resourceTrigger.queryCriteria", "SubscriptionTopicResourceTriggerQueryCriteria", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
previous 0..1 summary string
resultForCreate 0..1 summary binding=CriteriaNotExistsBehavior code
current 0..1 summary string
resultForDelete 0..1 summary binding=CriteriaNotExistsBehavior code
requireBoth 0..1 summary boolean
"),
        ("Substance", "Substance", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
instance 1..1 summary modifier boolean
status 0..1 summary modifier binding=FHIRSubstanceStatus code
category 0..* summary CodeableConcept
code 1..1 summary CodeableReference(SubstanceDefinition)
description 0..1 summary markdown
expiry 0..1 summary dateTime
quantity 0..1 summary Quantity
ingredient 0..* summary Substance.ingredient
"),
        ("Substance.ingredient", "SubstanceIngredient", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
quantity 0..1 summary Ratio
substance 1..1 summary choice=SubstanceIngredientSubstance CodeableConcept Reference(Substance)
"),
        ("SubstanceDefinition", "SubstanceDefinition", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
version 0..1 summary string
status 0..1 summary CodeableConcept
classification 0..* summary CodeableConcept
domain 0..1 summary CodeableConcept
grade 0..* summary CodeableConcept
description 0..1 summary markdown
informationSource 0..* summary Reference(Citation)
note 0..* summary Annotation
manufacturer 0..* summary Reference(Organization)
supplier 0..* summary Reference(Organization)
moiety 0..* summary SubstanceDefinition.moiety
characterization 0..* summary SubstanceDefinition.characterization
property 0..* summary SubstanceDefinition.property
referenceInformation 0..1 summary Reference(SubstanceReferenceInformation)
molecularWeight 0..* summary SubstanceDefinition.molecularWeight
structure 0..1 summary SubstanceDefinition.structure
code 0..* summary SubstanceDefinition.code
name 0..* summary SubstanceDefinition.name
relationship 0..* summary SubstanceDefinition.relationship
nucleicAcid 0..1 summary Reference(SubstanceNucleicAcid)
polymer 0..1 summary Reference(SubstancePolymer)
protein 0..1 summary Reference(SubstanceProtein)
sourceMaterial 0..1 summary SubstanceDefinition.sourceMaterial
"),
        ("SubstanceDefinition.characterization", "SubstanceDefinitionCharacterization", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
technique 0..1 summary CodeableConcept
form 0..1 summary CodeableConcept
description 0..1 summary markdown
file 0..* summary Attachment
"),
        ("SubstanceDefinition.code", "SubstanceDefinitionCode", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 0..1 summary CodeableConcept
status 0..1 summary CodeableConcept
statusDate 0..1 summary dateTime
note 0..* summary Annotation
source 0..* summary Reference(DocumentReference)
"),
        ("SubstanceDefinition.moiety", "SubstanceDefinitionMoiety", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
role 0..1 summary CodeableConcept
identifier 0..1 summary Identifier
name 0..1 summary string
stereochemistry 0..1 summary CodeableConcept
opticalActivity 0..1 summary CodeableConcept
molecularFormula 0..1 summary string
amount 0..1 summary choice=SubstanceDefinitionMoietyAmount Quantity string
measurementType 0..1 summary CodeableConcept
"),
        ("SubstanceDefinition.molecularWeight", "SubstanceDefinitionMolecularWeight", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
method 0..1 summary CodeableConcept
type 0..1 summary CodeableConcept
amount 1..1 summary Quantity
"),
        ("SubstanceDefinition.name", "SubstanceDefinitionName", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
name 1..1 summary string
type 0..1 summary CodeableConcept
status 0..1 summary CodeableConcept
preferred 0..1 summary boolean
language 0..* summary CodeableConcept
domain 0..* summary CodeableConcept
jurisdiction 0..* summary CodeableConcept
synonym 0..* summary SubstanceDefinition.name
translation 0..* summary SubstanceDefinition.name
official 0..* summary SubstanceDefinition.name.official
source 0..* summary Reference(DocumentReference)
"),
        ("SubstanceDefinition.name.official", "SubstanceDefinitionNameOfficial", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
authority 0..1 summary CodeableConcept
status 0..1 summary CodeableConcept
date 0..1 summary dateTime
"),
        ("SubstanceDefinition.property", "SubstanceDefinitionProperty", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 summary CodeableConcept
value 0..1 summary choice=SubstanceDefinitionPropertyValue CodeableConcept Quantity date boolean Attachment
"),
        ("SubstanceDefinition.relationship", "SubstanceDefinitionRelationship", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
substanceDefinition 0..1 summary choice=SubstanceDefinitionRelationshipSubstanceDefinition Reference(SubstanceDefinition) CodeableConcept
type 1..1 summary CodeableConcept
isDefining 0..1 summary boolean
amount 0..1 summary choice=SubstanceDefinitionRelationshipAmount Quantity Ratio string
ratioHighLimitAmount 0..1 summary Ratio
comparator 0..1 summary CodeableConcept
source 0..* summary Reference(DocumentReference)
"),
        ("SubstanceDefinition.sourceMaterial", "SubstanceDefinitionSourceMaterial", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 summary CodeableConcept
genus 0..1 summary CodeableConcept
species 0..1 summary CodeableConcept
part 0..1 summary CodeableConcept
countryOfOrigin 0..* summary CodeableConcept
"),
        ("SubstanceDefinition.structure", "SubstanceDefinitionStructure", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
stereochemistry 0..1 summary CodeableConcept
opticalActivity 0..1 summary CodeableConcept
molecularFormula 0..1 summary string
molecularFormulaByMoiety 0..1 summary string
molecularWeight 0..1 summary SubstanceDefinition.molecularWeight
technique 0..* summary CodeableConcept
sourceDocument 0..* summary Reference(DocumentReference)
representation 0..* summary SubstanceDefinition.structure.representation
"),
        ("SubstanceDefinition.structure.representation", "SubstanceDefinitionStructureRepresentation", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 summary CodeableConcept
representation 0..1 summary string
format 0..1 summary CodeableConcept
document 0..1 summary Reference(DocumentReference)
"),
        ("SubstanceNucleicAcid", "SubstanceNucleicAcid", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
sequenceType 0..1 summary CodeableConcept
numberOfSubunits 0..1 summary integer
areaOfHybridisation 0..1 summary string
oligoNucleotideType 0..1 summary CodeableConcept
subunit 0..* summary SubstanceNucleicAcid.subunit
"),
        ("SubstanceNucleicAcid.subunit", "SubstanceNucleicAcidSubunit", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
subunit 0..1 summary integer
sequence 0..1 summary string
length 0..1 summary integer
sequenceAttachment 0..1 summary Attachment
fivePrime 0..1 summary CodeableConcept
threePrime 0..1 summary CodeableConcept
linkage 0..* summary SubstanceNucleicAcid.subunit.linkage
sugar 0..* summary SubstanceNucleicAcid.subunit.sugar
"),
        ("SubstanceNucleicAcid.subunit.linkage", "SubstanceNucleicAcidSubunitLinkage", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
connectivity 0..1 summary string
identifier 0..1 summary Identifier
name 0..1 summary string
residueSite 0..1 summary string
"),
        ("SubstanceNucleicAcid.subunit.sugar", "SubstanceNucleicAcidSubunitSugar", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..1 summary Identifier
name 0..1 summary string
residueSite 0..1 summary string
"),
        ("SubstancePolymer", "SubstancePolymer", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..1 summary Identifier
class 0..1 summary CodeableConcept
geometry 0..1 summary CodeableConcept
copolymerConnectivity 0..* summary CodeableConcept
modification 0..1 summary string
monomerSet 0..* summary SubstancePolymer.monomerSet
repeat 0..* summary SubstancePolymer.repeat
"),
        ("SubstancePolymer.monomerSet", "SubstancePolymerMonomerSet", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
ratioType 0..1 summary CodeableConcept
startingMaterial 0..* summary SubstancePolymer.monomerSet.startingMaterial
"),
        ("SubstancePolymer.monomerSet.startingMaterial", "SubstancePolymerMonomerSetStartingMaterial", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 0..1 summary CodeableConcept
category 0..1 summary CodeableConcept
isDefining 0..1 summary boolean
amount 0..1 summary Quantity
"),
        ("SubstancePolymer.repeat", "SubstancePolymerRepeat", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
averageMolecularFormula 0..1 summary string
repeatUnitAmountType 0..1 summary CodeableConcept
repeatUnit 0..* summary SubstancePolymer.repeat.repeatUnit
"),
        ("SubstancePolymer.repeat.repeatUnit", "SubstancePolymerRepeatRepeatUnit", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
unit 0..1 summary string
orientation 0..1 summary CodeableConcept
amount 0..1 summary integer
degreeOfPolymerisation 0..* summary SubstancePolymer.repeat.repeatUnit.degreeOfPolymerisation
structuralRepresentation 0..* summary SubstancePolymer.repeat.repeatUnit.structuralRepresentation
"),
        ("SubstancePolymer.repeat.repeatUnit.degreeOfPolymerisation", "SubstancePolymerRepeatRepeatUnitDegreeOfPolymerisation", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 summary CodeableConcept
average 0..1 summary integer
low 0..1 summary integer
high 0..1 summary integer
"),
        ("SubstancePolymer.repeat.repeatUnit.structuralRepresentation", "SubstancePolymerRepeatRepeatUnitStructuralRepresentation", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 summary CodeableConcept
representation 0..1 summary string
format 0..1 summary CodeableConcept
attachment 0..1 summary Attachment
"),
        ("SubstanceProtein", "SubstanceProtein", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
sequenceType 0..1 summary CodeableConcept
numberOfSubunits 0..1 summary integer
disulfideLinkage 0..* summary string
subunit 0..* summary SubstanceProtein.subunit
"),
        ("SubstanceProtein.subunit", "SubstanceProteinSubunit", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
subunit 0..1 summary integer
sequence 0..1 summary string
length 0..1 summary integer
sequenceAttachment 0..1 summary Attachment
nTerminalModificationId 0..1 summary Identifier
nTerminalModification 0..1 summary string
cTerminalModificationId 0..1 summary Identifier
cTerminalModification 0..1 summary string
"),
        ("SubstanceReferenceInformation", "SubstanceReferenceInformation", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
comment 0..1 summary string
gene 0..* summary SubstanceReferenceInformation.gene
geneElement 0..* summary SubstanceReferenceInformation.geneElement
target 0..* summary SubstanceReferenceInformation.target
"),
        ("SubstanceReferenceInformation.gene", "SubstanceReferenceInformationGene", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
geneSequenceOrigin 0..1 summary CodeableConcept
gene 0..1 summary CodeableConcept
source 0..* summary Reference(DocumentReference)
"),
        ("SubstanceReferenceInformation.geneElement", "SubstanceReferenceInformationGeneElement", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 summary CodeableConcept
element 0..1 summary Identifier
source 0..* summary Reference(DocumentReference)
"),
        ("SubstanceReferenceInformation.target", "SubstanceReferenceInformationTarget", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
target 0..1 summary Identifier
type 0..1 summary CodeableConcept
interaction 0..1 summary CodeableConcept
organism 0..1 summary CodeableConcept
organismType 0..1 summary CodeableConcept
amount 0..1 summary choice=SubstanceReferenceInformationTargetAmount Quantity Range string
amountType 0..1 summary CodeableConcept
source 0..* summary Reference(DocumentReference)
"),
        ("SubstanceSourceMaterial", "SubstanceSourceMaterial", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
sourceMaterialClass 0..1 summary CodeableConcept
sourceMaterialType 0..1 summary CodeableConcept
sourceMaterialState 0..1 summary CodeableConcept
organismId 0..1 summary Identifier
organismName 0..1 summary string
parentSubstanceId 0..* summary Identifier
parentSubstanceName 0..* summary string
countryOfOrigin 0..* summary CodeableConcept
geographicalLocation 0..* summary string
developmentStage 0..1 summary CodeableConcept
fractionDescription 0..* summary SubstanceSourceMaterial.fractionDescription
organism 0..1 summary SubstanceSourceMaterial.organism
partDescription 0..* summary SubstanceSourceMaterial.partDescription
"),
        ("SubstanceSourceMaterial.fractionDescription", "SubstanceSourceMaterialFractionDescription", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
fraction 0..1 summary string
materialType 0..1 summary CodeableConcept
"),
        ("SubstanceSourceMaterial.organism", "SubstanceSourceMaterialOrganism", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
family 0..1 summary CodeableConcept
genus 0..1 summary CodeableConcept
species 0..1 summary CodeableConcept
intraspecificType 0..1 summary CodeableConcept
intraspecificDescription 0..1 summary string
author 0..* summary SubstanceSourceMaterial.organism.author
hybrid 0..1 summary SubstanceSourceMaterial.organism.hybrid
organismGeneral 0..1 summary SubstanceSourceMaterial.organism.organismGeneral
"),
        ("SubstanceSourceMaterial.organism.author", "SubstanceSourceMaterialOrganismAuthor", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
authorType 0..1 summary CodeableConcept
authorDescription 0..1 summary string
"),
        ("SubstanceSourceMaterial.organism.hybrid", "SubstanceSourceMaterialOrganismHybrid", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
maternalOrganismId 0..1 summary string
maternalOrganismName 0..1 summary string
paternalOrganismId 0..1 summary string
paternalOrganismName 0..1 summary string
hybridType 0..1 summary CodeableConcept
"),
        ("SubstanceSourceMaterial.organism.organismGeneral", "SubstanceSourceMaterialOrganismOrganismGeneral", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
kingdom 0..1 summary CodeableConcept
phylum 0..1 summary CodeableConcept
class 0..1 summary CodeableConcept
order 0..1 summary CodeableConcept
"),
        ("SubstanceSourceMaterial.partDescription", "SubstanceSourceMaterialPartDescription", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
part 0..1 summary CodeableConcept
partLocation 0..1 summary CodeableConcept
"),
        ("SupplyDelivery", "SupplyDelivery", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* Identifier
basedOn 0..* summary Reference(SupplyRequest)
partOf 0..* summary Reference(Contract|SupplyDelivery)
status 0..1 summary modifier binding=SupplyDeliveryStatus code
patient 0..1 Reference(Patient)
type 0..1 binding=SupplyDeliverySupplyItemType CodeableConcept
suppliedItem 0..* SupplyDelivery.suppliedItem
occurrence 0..1 summary choice=SupplyDeliveryOccurrence dateTime Period Timing
supplier 0..1 Reference(Organization|Practitioner|PractitionerRole)
destination 0..1 Reference(Location)
receiver 0..* Reference(Organization|Practitioner|PractitionerRole)
"),
        ("SupplyDelivery.suppliedItem", "SupplyDeliverySuppliedItem", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
quantity 0..1 Quantity
item 0..1 choice=SupplyDeliverySuppliedItemItem CodeableConcept Reference(BiologicallyDerivedProduct|Device|InventoryItem|Medication|NutritionProduct|Substance)
"),
        ("SupplyRequest", "SupplyRequest", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* summary Identifier
status 0..1 summary modifier binding=SupplyRequestStatus code
basedOn 0..* summary Reference(Any)
category 0..1 summary CodeableConcept
priority 0..1 summary binding=RequestPriority code
deliverFor 0..1 Reference(Patient)
item 1..1 summary CodeableReference(BiologicallyDerivedProduct|Device|DeviceDefinition|InventoryItem|Medication|NutritionProduct|Substance)
quantity 1..1 summary Quantity
parameter 0..* SupplyRequest.parameter
occurrence 0..1 summary choice=SupplyRequestOccurrence dateTime Period Timing
authoredOn 0..1 summary dateTime
requester 0..1 summary Reference(CareTeam|Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
supplier 0..* summary Reference(HealthcareService|Organization)
reason 0..* CodeableReference(Condition|DiagnosticReport|DocumentReference|Observation)
deliverFrom 0..1 Reference(Location|Organization)
deliverTo 0..1 Reference(Location|Organization|Patient|RelatedPerson)
"),
        ("SupplyRequest.parameter", "SupplyRequestParameter", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 0..1 CodeableConcept
value 0..1 choice=SupplyRequestParameterValue CodeableConcept Quantity Range boolean
"),
        ("Task", "Task", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* Identifier
instantiatesCanonical 0..1 summary canonical(ActivityDefinition)
instantiatesUri 0..1 summary uri
basedOn 0..* summary Reference(Any)
groupIdentifier 0..1 summary Identifier
partOf 0..* summary Reference(Task)
status 1..1 summary modifier binding=TaskStatus code
statusReason 0..1 summary CodeableReference(Any)
businessStatus 0..1 summary CodeableConcept
intent 1..1 summary binding=TaskIntent code
priority 0..1 binding=RequestPriority code
doNotPerform 0..1 summary modifier boolean
code 0..1 summary CodeableConcept
description 0..1 summary string
focus 0..1 summary Reference(Any)
for 0..1 summary Reference(Any)
encounter 0..1 summary Reference(Encounter)
requestedPeriod 0..1 summary Period
executionPeriod 0..1 summary Period
authoredOn 0..1 dateTime
lastModified 0..1 summary dateTime
requester 0..1 summary Reference(Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
requestedPerformer 0..* CodeableReference(CareTeam|Device|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
owner 0..1 summary Reference(CareTeam|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
performer 0..* summary Task.performer
location 0..1 summary Reference(Location)
reason 0..* CodeableReference(Any)
insurance 0..* Reference(ClaimResponse|Coverage)
note 0..* Annotation
relevantHistory 0..* Reference(Provenance)
restriction 0..1 Task.restriction
input 0..* Task.input
output 0..* Task.output
"),
        ("Task.input", "TaskInput", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
value 1..1 choice=TaskInputValue base64Binary boolean canonical(Any) code date dateTime decimal id instant integer integer64 markdown oid positiveInt string time unsignedInt uri url uuid Address Age Annotation Attachment CodeableConcept CodeableReference(Any) Coding ContactPoint Count Distance Duration HumanName Identifier Money Period Quantity Range Ratio RatioRange Reference(Any) SampledData Signature Timing ContactDetail DataRequirement Expression ParameterDefinition RelatedArtifact TriggerDefinition UsageContext Availability ExtendedContactDetail Dosage Meta
"),
        ("Task.output", "TaskOutput", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
value 1..1 choice=TaskOutputValue base64Binary boolean canonical(Any) code date dateTime decimal id instant integer integer64 markdown oid positiveInt string time unsignedInt uri url uuid Address Age Annotation Attachment CodeableConcept CodeableReference(Any) Coding ContactPoint Count Distance Duration HumanName Identifier Money Period Quantity Range Ratio RatioRange Reference(Any) SampledData Signature Timing ContactDetail DataRequirement Expression ParameterDefinition RelatedArtifact TriggerDefinition UsageContext Availability ExtendedContactDetail Dosage Meta
"),
        ("Task.performer", "TaskPerformer", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
function 0..1 summary CodeableConcept
actor 1..1 summary Reference(CareTeam|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
"),
        ("Task.restriction", "TaskRestriction", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
repetitions 0..1 positiveInt
period 0..1 Period
recipient 0..* Reference(Group|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
"),
        ("TerminologyCapabilities", "TerminologyCapabilities", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=TerminologyCapabilitiesVersionAlgorithm string Coding
name 0..1 summary string
title 0..1 summary string
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
date 1..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 markdown
copyright 0..1 summary markdown
copyrightLabel 0..1 string
kind 1..1 summary binding=CapabilityStatementKind code
software 0..1 summary TerminologyCapabilities.software
implementation 0..1 summary TerminologyCapabilities.implementation
lockedDate 0..1 summary boolean
codeSystem 0..* TerminologyCapabilities.codeSystem
expansion 0..1 TerminologyCapabilities.expansion
codeSearch 0..1 binding=CodeSearchSupport code
validateCode 0..1 TerminologyCapabilities.validateCode
translation 0..1 TerminologyCapabilities.translation
closure 0..1 TerminologyCapabilities.closure
"),
        ("TerminologyCapabilities.closure", "TerminologyCapabilitiesClosure", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
translation 0..1 boolean
"),
        ("TerminologyCapabilities.codeSystem", "TerminologyCapabilitiesCodeSystem", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
uri 0..1 canonical(CodeSystem)
version 0..* TerminologyCapabilities.codeSystem.version
content 1..1 summary binding=CodeSystemContentMode code
subsumption 0..1 boolean
"),
        ("TerminologyCapabilities.codeSystem.version", "TerminologyCapabilitiesCodeSystemVersion", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 0..1 summary string
isDefault 0..1 summary boolean
compositional 0..1 boolean
language 0..* binding=CommonLanguages code
filter 0..* TerminologyCapabilities.codeSystem.version.filter
property 0..* code
"),
        ("TerminologyCapabilities.codeSystem.version.filter", "TerminologyCapabilitiesCodeSystemVersionFilter", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 code
op 1..* code
"),
        ("TerminologyCapabilities.expansion", "TerminologyCapabilitiesExpansion", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
hierarchical 0..1 boolean
paging 0..1 boolean
incomplete 0..1 boolean
parameter 0..* TerminologyCapabilities.expansion.parameter
textFilter 0..1 markdown
"),
        ("TerminologyCapabilities.expansion.parameter", "TerminologyCapabilitiesExpansionParameter", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
name 1..1 code
documentation 0..1 string
"),
        ("TerminologyCapabilities.implementation", "TerminologyCapabilitiesImplementation", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
description 1..1 summary string
url 0..1 summary url
"),
        ("TerminologyCapabilities.software", "TerminologyCapabilitiesSoftware", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
name 1..1 summary string
version 0..1 summary string
"),
        ("TerminologyCapabilities.translation", "TerminologyCapabilitiesTranslation", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
needsMap 1..1 boolean
"),
        ("TerminologyCapabilities.validateCode", "TerminologyCapabilitiesValidateCode", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
translations 1..1 boolean
"),
        ("TestPlan", "TestPlan", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=TestPlanVersionAlgorithm string Coding
name 0..1 summary string
title 0..1 string
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
category 0..* CodeableConcept
scope 0..* Reference(Any)
testTools 0..1 markdown
dependency 0..* TestPlan.dependency
exitCriteria 0..1 markdown
testCase 0..* TestPlan.testCase
"),
        ("TestPlan.dependency", "TestPlanDependency", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
description 0..1 markdown
predecessor 0..1 Reference(Any)
"),
        ("TestPlan.testCase", "TestPlanTestCase", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
sequence 0..1 integer
scope 0..* Reference(Any)
dependency 0..* TestPlan.testCase.dependency
testRun 0..* TestPlan.testCase.testRun
testData 0..* TestPlan.testCase.testData
assertion 0..* TestPlan.testCase.assertion
"),
        ("TestPlan.testCase.assertion", "TestPlanTestCaseAssertion", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..* CodeableConcept
object 0..* CodeableReference(Any)
result 0..* CodeableReference(Any)
"),
        ("TestPlan.testCase.dependency", "TestPlanTestCaseDependency", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
description 0..1 markdown
predecessor 0..1 Reference(Any)
"),
        ("TestPlan.testCase.testData", "TestPlanTestCaseTestData", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 Coding
content 0..1 Reference(Any)
source 0..1 choice=TestPlanTestCaseTestDataSource string Reference(Any)
"),
        ("TestPlan.testCase.testRun", "TestPlanTestCaseTestRun", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
narrative 0..1 markdown
script 0..1 TestPlan.testCase.testRun.script
"),
        ("TestPlan.testCase.testRun.script", "TestPlanTestCaseTestRunScript", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
language 0..1 CodeableConcept
source 0..1 choice=TestPlanTestCaseTestRunScriptSource string Reference(Any)
"),
        ("TestReport", "TestReport", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..1 summary Identifier
name 0..1 summary string
status 1..1 summary modifier binding=TestReportStatus code
testScript 1..1 summary canonical(TestScript)
result 1..1 summary binding=TestReportResult code
score 0..1 summary decimal
tester 0..1 summary string
issued 0..1 summary dateTime
participant 0..* TestReport.participant
setup 0..1 TestReport.setup
test 0..* TestReport.test
teardown 0..1 TestReport.teardown
"),
        ("TestReport.participant", "TestReportParticipant", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 binding=TestReportParticipantType code
uri 1..1 uri
display 0..1 string
"),
        ("TestReport.setup", "TestReportSetup", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
action 1..* TestReport.setup.action
"),
        ("TestReport.setup.action", "TestReportSetupAction", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
operation 0..1 TestReport.setup.action.operation
assert 0..1 TestReport.setup.action.assert
"),
        ("TestReport.setup.action.assert", "TestReportSetupActionAssert", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
result 1..1 binding=TestReportActionResult code
message 0..1 markdown
detail 0..1 string
requirement 0..* TestReport.setup.action.assert.requirement
"),
        ("TestReport.setup.action.assert.requirement", "TestReportSetupActionAssertRequirement", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
link 0..1 choice=TestReportSetupActionAssertRequirementLink uri canonical(Requirements)
"),
        ("TestReport.setup.action.operation", "TestReportSetupActionOperation", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
result 1..1 binding=TestReportActionResult code
message 0..1 markdown
detail 0..1 uri
"),
        ("TestReport.teardown", "TestReportTeardown", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
action 1..* TestReport.teardown.action
"),
        ("TestReport.teardown.action", "TestReportTeardownAction", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
operation 1..1 TestReport.setup.action.operation
"),
        ("TestReport.test", "TestReportTest", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
name 0..1 string
description 0..1 string
action 1..* TestReport.test.action
"),
        ("TestReport.test.action", "TestReportTestAction", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
operation 0..1 TestReport.setup.action.operation
assert 0..1 TestReport.setup.action.assert
"),
        ("TestScript", "TestScript", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=TestScriptVersionAlgorithm string Coding
name 1..1 summary string
title 0..1 summary string
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
purpose 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
origin 0..* TestScript.origin
destination 0..* TestScript.destination
metadata 0..1 TestScript.metadata
scope 0..* TestScript.scope
fixture 0..* TestScript.fixture
profile 0..* canonical(StructureDefinition)
variable 0..* TestScript.variable
setup 0..1 TestScript.setup
test 0..* TestScript.test
teardown 0..1 TestScript.teardown
"),
        ("TestScript.destination", "TestScriptDestination", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
index 1..1 integer
profile 1..1 Coding
url 0..1 url
"),
        ("TestScript.fixture", "TestScriptFixture", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
autocreate 1..1 boolean
autodelete 1..1 boolean
resource 0..1 Reference(Any)
"),
        ("TestScript.metadata", "TestScriptMetadata", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
link 0..* TestScript.metadata.link
capability 1..* TestScript.metadata.capability
"),
        ("TestScript.metadata.capability", "TestScriptMetadataCapability", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
required 1..1 boolean
validated 1..1 boolean
description 0..1 string
origin 0..* integer
destination 0..1 integer
link 0..* uri
capabilities 1..1 canonical(CapabilityStatement)
"),
        ("TestScript.metadata.link", "TestScriptMetadataLink", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 1..1 uri
description 0..1 string
"),
        ("TestScript.origin", "TestScriptOrigin", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
index 1..1 integer
profile 1..1 Coding
url 0..1 url
"),
        ("TestScript.scope", "TestScriptScope", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
artifact 1..1 canonical(Any)
conformance 0..1 CodeableConcept
phase 0..1 CodeableConcept
"),
        ("TestScript.setup", "TestScriptSetup", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
action 1..* TestScript.setup.action
"),
        ("TestScript.setup.action", "TestScriptSetupAction", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
operation 0..1 TestScript.setup.action.operation
assert 0..1 TestScript.setup.action.assert
"),
        ("TestScript.setup.action.assert", "TestScriptSetupActionAssert", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
label 0..1 string
description 0..1 string
direction 0..1 binding=AssertionDirectionType code
compareToSourceId 0..1 string
compareToSourceExpression 0..1 string
compareToSourcePath 0..1 string
contentType 0..1 code
defaultManualCompletion 0..1 binding=AssertionManualCompletionType code
expression 0..1 string
headerField 0..1 string
minimumId 0..1 string
navigationLinks 0..1 boolean
operator 0..1 binding=AssertionOperatorType code
path 0..1 string
requestMethod 0..1 binding=TestScriptRequestMethodCode code
requestURL 0..1 string
resource 0..1 uri
response 0..1 binding=AssertionResponseTypes code
responseCode 0..1 string
sourceId 0..1 id
stopTestOnFail 1..1 boolean
validateProfileId 0..1 id
value 0..1 string
warningOnly 1..1 boolean
requirement 0..* TestScript.setup.action.assert.requirement
"),
        ("TestScript.setup.action.assert.requirement", "TestScriptSetupActionAssertRequirement", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
link 0..1 choice=TestScriptSetupActionAssertRequirementLink uri canonical(Requirements)
"),
        ("TestScript.setup.action.operation", "TestScriptSetupActionOperation", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 0..1 Coding
resource 0..1 uri
label 0..1 string
description 0..1 string
accept 0..1 code
contentType 0..1 code
destination 0..1 integer
encodeRequestUrl 1..1 boolean
method 0..1 binding=TestScriptRequestMethodCode code
origin 0..1 integer
params 0..1 string
requestHeader 0..* TestScript.setup.action.operation.requestHeader
requestId 0..1 id
responseId 0..1 id
sourceId 0..1 id
targetId 0..1 id
url 0..1 string
"),
        ("TestScript.setup.action.operation.requestHeader", "TestScriptSetupActionOperationRequestHeader", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
field 1..1 string
value 1..1 string
"),
        ("TestScript.teardown", "TestScriptTeardown", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
action 1..* TestScript.teardown.action
"),
        ("TestScript.teardown.action", "TestScriptTeardownAction", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
operation 1..1 TestScript.setup.action.operation
"),
        ("TestScript.test", "TestScriptTest", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
name 0..1 string
description 0..1 string
action 1..* TestScript.test.action
"),
        ("TestScript.test.action", "TestScriptTestAction", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
operation 0..1 TestScript.setup.action.operation
assert 0..1 TestScript.setup.action.assert
"),
        ("TestScript.variable", "TestScriptVariable", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
name 1..1 string
defaultValue 0..1 string
description 0..1 string
expression 0..1 string
headerField 0..1 string
hint 0..1 string
path 0..1 string
sourceId 0..1 id
"),
        ("Timing", "Timing", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
event 0..* summary dateTime
repeat 0..1 summary Timing.repeat
code 0..1 summary CodeableConcept
"),
        ("Timing.repeat", "TimingRepeat", "
id 0..1 string
extension 0..* Extension
bounds 0..1 summary choice=TimingRepeatBounds Duration Range Period
count 0..1 summary positiveInt
countMax 0..1 summary positiveInt
duration 0..1 summary decimal
durationMax 0..1 summary decimal
durationUnit 0..1 summary binding=UnitsOfTime code
frequency 0..1 summary positiveInt
frequencyMax 0..1 summary positiveInt
period 0..1 summary decimal
periodMax 0..1 summary decimal
periodUnit 0..1 summary binding=UnitsOfTime code
dayOfWeek 0..* summary binding=DaysOfWeek code
timeOfDay 0..* summary time
when 0..* summary binding=EventTiming code
offset 0..1 summary unsignedInt
"),
        ("Transport", "Transport", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* Identifier
instantiatesCanonical 0..1 summary canonical(ActivityDefinition)
instantiatesUri 0..1 summary uri
basedOn 0..* summary Reference(Any)
groupIdentifier 0..1 summary Identifier
partOf 0..* summary Reference(Transport)
status 0..1 summary modifier binding=TransportStatus code
statusReason 0..1 summary CodeableConcept
intent 1..1 summary binding=TransportIntent code
priority 0..1 binding=RequestPriority code
code 0..1 summary CodeableConcept
description 0..1 summary string
focus 0..1 summary Reference(Any)
for 0..1 summary Reference(Any)
encounter 0..1 summary Reference(Encounter)
completionTime 0..1 summary dateTime
authoredOn 0..1 dateTime
lastModified 0..1 summary dateTime
requester 0..1 summary Reference(Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
performerType 0..* CodeableConcept
owner 0..1 summary Reference(CareTeam|Device|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
location 0..1 summary Reference(Location)
insurance 0..* Reference(ClaimResponse|Coverage)
note 0..* Annotation
relevantHistory 0..* Reference(Provenance)
restriction 0..1 Transport.restriction
input 0..* Transport.input
output 0..* Transport.output
requestedLocation 1..1 summary Reference(Location)
currentLocation 1..1 summary Reference(Location)
reason 0..1 CodeableReference(Any)
history 0..1 Reference(Transport)
"),
        ("Transport.input", "TransportInput", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
value 1..1 choice=TransportInputValue base64Binary boolean canonical(Any) code date dateTime decimal id instant integer integer64 markdown oid positiveInt string time unsignedInt uri url uuid Address Age Annotation Attachment CodeableConcept CodeableReference(Any) Coding ContactPoint Count Distance Duration HumanName Identifier Money Period Quantity Range Ratio RatioRange Reference(Any) SampledData Signature Timing ContactDetail DataRequirement Expression ParameterDefinition RelatedArtifact TriggerDefinition UsageContext Availability ExtendedContactDetail Dosage Meta
"),
        ("Transport.output", "TransportOutput", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
type 1..1 CodeableConcept
value 1..1 choice=TransportOutputValue base64Binary boolean canonical(Any) code date dateTime decimal id instant integer integer64 markdown oid positiveInt string time unsignedInt uri url uuid Address Age Annotation Attachment CodeableConcept CodeableReference(Any) Coding ContactPoint Count Distance Duration HumanName Identifier Money Period Quantity Range Ratio RatioRange Reference(Any) SampledData Signature Timing ContactDetail DataRequirement Expression ParameterDefinition RelatedArtifact TriggerDefinition UsageContext Availability ExtendedContactDetail Dosage Meta
"),
        ("Transport.restriction", "TransportRestriction", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
repetitions 0..1 positiveInt
period 0..1 Period
recipient 0..* Reference(Group|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson)
"),
        ("TriggerDefinition", "TriggerDefinition", "
id 0..1 string
extension 0..* Extension
type 1..1 summary binding=TriggerType code
name 0..1 summary string
code 0..1 summary CodeableConcept
subscriptionTopic 0..1 summary canonical(SubscriptionTopic)
timing 0..1 summary choice=TriggerDefinitionTiming Timing Reference(Schedule) date dateTime
data 0..* summary DataRequirement
condition 0..1 summary Expression
"),
        ("UsageContext", "UsageContext", "
id 0..1 string
extension 0..* Extension
code 1..1 summary Coding
value 1..1 summary choice=UsageContextValue CodeableConcept Quantity Range Reference(Group|HealthcareService|InsurancePlan|Location|Organization|PlanDefinition|ResearchStudy)
"),
        ("ValueSet", "ValueSet", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
url 0..1 summary uri
identifier 0..* summary Identifier
version 0..1 summary string
versionAlgorithm 0..1 summary choice=ValueSetVersionAlgorithm string Coding
name 0..1 summary string
title 0..1 summary string
status 1..1 summary modifier binding=PublicationStatus code
experimental 0..1 summary boolean
date 0..1 summary dateTime
publisher 0..1 summary string
contact 0..* summary ContactDetail
description 0..1 markdown
useContext 0..* summary UsageContext
jurisdiction 0..* summary CodeableConcept
immutable 0..1 summary boolean
purpose 0..1 markdown
copyright 0..1 markdown
copyrightLabel 0..1 string
approvalDate 0..1 date
lastReviewDate 0..1 date
effectivePeriod 0..1 summary Period
topic 0..* CodeableConcept
author 0..* ContactDetail
editor 0..* ContactDetail
reviewer 0..* ContactDetail
endorser 0..* ContactDetail
relatedArtifact 0..* RelatedArtifact
compose 0..1 ValueSet.compose
expansion 0..1 ValueSet.expansion
scope 0..1 ValueSet.scope
"),
        ("ValueSet.compose", "ValueSetCompose", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
lockedDate 0..1 summary date
inactive 0..1 summary boolean
include 1..* summary ValueSet.compose.include
exclude 0..* ValueSet.compose.include
property 0..* string
"),
        ("ValueSet.compose.include", "ValueSetComposeInclude", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
system 0..1 summary uri
version 0..1 summary string
concept 0..* ValueSet.compose.include.concept
filter 0..* summary ValueSet.compose.include.filter
valueSet 0..* summary canonical(ValueSet)
copyright 0..1 string
"),
        ("ValueSet.compose.include.concept", "ValueSetComposeIncludeConcept", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 code
display 0..1 string
designation 0..* ValueSet.compose.include.concept.designation
"),
        ("ValueSet.compose.include.concept.designation", "ValueSetComposeIncludeConceptDesignation", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
language 0..1 code
use 0..1 Coding
additionalUse 0..* Coding
value 1..1 string
"),
        ("ValueSet.compose.include.filter", "ValueSetComposeIncludeFilter", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
property 1..1 summary code
op 1..1 summary binding=FilterOperator code
value 1..1 summary string
"),
        ("ValueSet.expansion", "ValueSetExpansion", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..1 uri
next 0..1 uri
timestamp 1..1 dateTime
total 0..1 integer
offset 0..1 integer
parameter 0..* ValueSet.expansion.parameter
property 0..* ValueSet.expansion.property
contains 0..* ValueSet.expansion.contains
"),
        ("ValueSet.expansion.contains", "ValueSetExpansionContains", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
system 0..1 uri
abstract 0..1 boolean
inactive 0..1 boolean
version 0..1 string
code 0..1 code
display 0..1 string
designation 0..* ValueSet.compose.include.concept.designation
property 0..* ValueSet.expansion.contains.property
contains 0..* ValueSet.expansion.contains
"),
        ("ValueSet.expansion.contains.property", "ValueSetExpansionContainsProperty", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 code
value 1..1 choice=ValueSetExpansionContainsPropertyValue code Coding string integer boolean dateTime decimal
subProperty 0..* ValueSet.expansion.contains.property.subProperty
"),
        ("ValueSet.expansion.contains.property.subProperty", "ValueSetExpansionContainsPropertySubProperty", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 code
value 1..1 choice=ValueSetExpansionContainsPropertySubPropertyValue code Coding string integer boolean dateTime decimal
"),
        ("ValueSet.expansion.parameter", "ValueSetExpansionParameter", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
name 1..1 string
value 0..1 choice=ValueSetExpansionParameterValue string boolean integer decimal uri code dateTime
"),
        ("ValueSet.expansion.property", "ValueSetExpansionProperty", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
code 1..1 code
uri 0..1 uri
"),
        ("ValueSet.scope", "ValueSetScope", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
inclusionCriteria 0..1 string
exclusionCriteria 0..1 string
"),
        ("VerificationResult", "VerificationResult", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
target 0..* summary Reference(Any)
targetLocation 0..* summary string
need 0..1 summary CodeableConcept
status 1..1 summary binding=VerificationResultStatus code
statusDate 0..1 summary dateTime
validationType 0..1 summary CodeableConcept
validationProcess 0..* summary CodeableConcept
frequency 0..1 Timing
lastPerformed 0..1 dateTime
nextScheduled 0..1 date
failureAction 0..1 summary CodeableConcept
primarySource 0..* VerificationResult.primarySource
attestation 0..1 VerificationResult.attestation
validator 0..* VerificationResult.validator
"),
        ("VerificationResult.attestation", "VerificationResultAttestation", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
who 0..1 summary Reference(Organization|Practitioner|PractitionerRole)
onBehalfOf 0..1 summary Reference(Organization|Practitioner|PractitionerRole)
communicationMethod 0..1 summary CodeableConcept
date 0..1 summary date
sourceIdentityCertificate 0..1 string
proxyIdentityCertificate 0..1 string
proxySignature 0..1 Signature
sourceSignature 0..1 Signature
"),
        ("VerificationResult.primarySource", "VerificationResultPrimarySource", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
who 0..1 Reference(Organization|Practitioner|PractitionerRole)
type 0..* summary CodeableConcept
communicationMethod 0..* summary CodeableConcept
validationStatus 0..1 CodeableConcept
validationDate 0..1 dateTime
canPushUpdates 0..1 summary CodeableConcept
pushTypeAvailable 0..* CodeableConcept
"),
        ("VerificationResult.validator", "VerificationResultValidator", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
organization 1..1 Reference(Organization)
identityCertificate 0..1 string
attestationSignature 0..1 Signature
"),
        ("VirtualServiceDetail", "VirtualServiceDetail", "
id 0..1 string
extension 0..* Extension
channelType 0..1 summary Coding
address 0..1 summary choice=VirtualServiceDetailAddress url string ContactPoint ExtendedContactDetail
additionalInfo 0..* summary url
maxParticipants 0..1 summary positiveInt
sessionKey 0..1 summary string
"),
        ("VisionPrescription", "VisionPrescription", "
id 0..1 summary id
meta 0..1 summary Meta
implicitRules 0..1 summary modifier uri
language 0..1 code
text 0..1 Narrative
contained 0..* Resource
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
identifier 0..* Identifier
status 1..1 summary modifier binding=FinancialResourceStatus code
created 1..1 summary dateTime
patient 1..1 summary Reference(Patient)
encounter 0..1 Reference(Encounter)
dateWritten 1..1 summary dateTime
prescriber 1..1 summary Reference(Practitioner|PractitionerRole)
lensSpecification 1..* summary VisionPrescription.lensSpecification
"),
        ("VisionPrescription.lensSpecification", "VisionPrescriptionLensSpecification", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
product 1..1 summary CodeableConcept
eye 1..1 summary binding=VisionEyes code
sphere 0..1 decimal
cylinder 0..1 decimal
axis 0..1 integer
prism 0..* VisionPrescription.lensSpecification.prism
add 0..1 decimal
power 0..1 decimal
backCurve 0..1 decimal
diameter 0..1 decimal
duration 0..1 Quantity
color 0..1 string
brand 0..1 string
note 0..* Annotation
"),
        ("VisionPrescription.lensSpecification.prism", "VisionPrescriptionLensSpecificationPrism", "
id 0..1 string
extension 0..* Extension
modifierExtension 0..* summary modifier Extension
amount 1..1 decimal
base 1..1 binding=VisionBase code
"),
    ],
    resources: &[
        ("Account", "
param guarantor reference targets=Organization|Patient|RelatedPerson indexes=Reference := Account.guarantor.party
param identifier token indexes=Identifier := Account.identifier
param name string indexes=string := Account.name
param owner reference targets=Organization indexes=Reference := Account.owner
param patient reference targets=Patient indexes=Reference := Account.subject.where(resolve() is Patient)
param period date indexes=Period := Account.servicePeriod
param relatedaccount reference targets=Account indexes=Reference := Account.relatedAccount.account
param status token indexes=code binding=AccountStatus := Account.status
param subject reference targets=Device|HealthcareService|Location|Organization|Patient|Practitioner|PractitionerRole indexes=Reference := Account.subject
param type token indexes=CodeableConcept := Account.type
compartment Device subject
compartment Patient subject
compartment Practitioner subject
"),
        ("ActivityDefinition", "
param composed-of reference indexes=canonical := ActivityDefinition.relatedArtifact.where(type='composed-of').resource
param context token indexes=CodeableConcept := (ActivityDefinition.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (ActivityDefinition.useContext.value.ofType(Quantity)) | (ActivityDefinition.useContext.value.ofType(Range))
param context-type token indexes=Coding := ActivityDefinition.useContext.code
param context-type-quantity composite indexes=UsageContext := ActivityDefinition.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := ActivityDefinition.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := ActivityDefinition.date
param depends-on reference indexes=canonical := ActivityDefinition.relatedArtifact.where(type='depends-on').resource | ActivityDefinition.library
param derived-from reference indexes=canonical := ActivityDefinition.relatedArtifact.where(type='derived-from').resource
param description string indexes=markdown := ActivityDefinition.description
param effective date indexes=Period := ActivityDefinition.effectivePeriod
param identifier token indexes=Identifier := ActivityDefinition.identifier
param jurisdiction token indexes=CodeableConcept := ActivityDefinition.jurisdiction
param kind token indexes=code binding=RequestResourceTypes := ActivityDefinition.kind
param name string indexes=string := ActivityDefinition.name
param predecessor reference indexes=canonical := ActivityDefinition.relatedArtifact.where(type='predecessor').resource
param publisher string indexes=string := ActivityDefinition.publisher
param status token indexes=code binding=PublicationStatus := ActivityDefinition.status
param successor reference indexes=canonical := ActivityDefinition.relatedArtifact.where(type='successor').resource
param title string indexes=string := ActivityDefinition.title
param topic token indexes=CodeableConcept := ActivityDefinition.topic
param url uri indexes=uri := ActivityDefinition.url
param version token indexes=string := ActivityDefinition.version
"),
        ("ActorDefinition", "
param context token indexes=CodeableConcept := (ActorDefinition.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (ActorDefinition.useContext.value.ofType(Quantity)) | (ActorDefinition.useContext.value.ofType(Range))
param context-type token indexes=Coding := ActorDefinition.useContext.code
param context-type-quantity composite indexes=UsageContext := ActorDefinition.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := ActorDefinition.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := ActorDefinition.date
param description string indexes=markdown := ActorDefinition.description
param identifier token indexes=Identifier := ActorDefinition.identifier
param jurisdiction token indexes=CodeableConcept := ActorDefinition.jurisdiction
param publisher string indexes=string := ActorDefinition.publisher
param status token indexes=code binding=PublicationStatus := ActorDefinition.status
param title string indexes=string := ActorDefinition.title
param type token indexes=code binding=ExampleScenarioActorType := ActorDefinition.type
param url uri indexes=uri := ActorDefinition.url
param version token indexes=string := ActorDefinition.version
"),
        ("AdministrableProductDefinition", "
param device reference targets=DeviceDefinition indexes=Reference := AdministrableProductDefinition.device
param dose-form token indexes=CodeableConcept := AdministrableProductDefinition.administrableDoseForm
param form-of reference targets=MedicinalProductDefinition indexes=Reference := AdministrableProductDefinition.formOf
param identifier token indexes=Identifier := AdministrableProductDefinition.identifier
param ingredient token indexes=CodeableConcept := AdministrableProductDefinition.ingredient
param manufactured-item reference targets=ManufacturedItemDefinition indexes=Reference := AdministrableProductDefinition.producedFrom
param route token indexes=CodeableConcept := AdministrableProductDefinition.routeOfAdministration.code
param status token indexes=code binding=PublicationStatus := AdministrableProductDefinition.status
param target-species token indexes=CodeableConcept := AdministrableProductDefinition.routeOfAdministration.targetSpecies.code
"),
        ("AdverseEvent", "
param actuality token indexes=code binding=AdverseEventActuality := AdverseEvent.actuality
param category token indexes=CodeableConcept := AdverseEvent.category
param code token indexes=CodeableConcept := AdverseEvent.code
param date date indexes=Period|Timing|dateTime := AdverseEvent.occurrence.ofType(dateTime) | AdverseEvent.occurrence.ofType(Period) | AdverseEvent.occurrence.ofType(Timing)
param identifier token indexes=Identifier := AdverseEvent.identifier
param location reference targets=Location indexes=Reference := AdverseEvent.location
param patient reference targets=Patient indexes=Reference := AdverseEvent.subject.where(resolve() is Patient)
param recorder reference targets=Patient|Practitioner|PractitionerRole|RelatedPerson|ResearchSubject indexes=Reference := AdverseEvent.recorder
param resultingeffect reference targets=Condition|Observation indexes=Reference := AdverseEvent.resultingEffect
param seriousness token indexes=CodeableConcept := AdverseEvent.seriousness
param status token indexes=code binding=AdverseEventStatus := AdverseEvent.status
param study reference targets=ResearchStudy indexes=Reference := AdverseEvent.study
param subject reference targets=Group|Patient|Practitioner|RelatedPerson|ResearchSubject indexes=Reference := AdverseEvent.subject
param substance reference targets=BiologicallyDerivedProduct|Device|Immunization|Medication|MedicationAdministration|MedicationStatement|Procedure|ResearchStudy|Substance indexes=Reference := (AdverseEvent.suspectEntity.instance as Reference)
compartment Patient subject
compartment Practitioner recorder
compartment RelatedPerson recorder
"),
        ("AllergyIntolerance", "
param category token indexes=code binding=AllergyIntoleranceCategory := AllergyIntolerance.category
param clinical-status token indexes=CodeableConcept binding=AllergyIntoleranceClinicalStatus := AllergyIntolerance.clinicalStatus
param code token indexes=CodeableConcept := AllergyIntolerance.code | AllergyIntolerance.reaction.substance
param criticality token indexes=code binding=AllergyIntoleranceCriticality := AllergyIntolerance.criticality
param date date indexes=dateTime := AllergyIntolerance.recordedDate
param identifier token indexes=Identifier := AllergyIntolerance.identifier
param last-date date indexes=dateTime := AllergyIntolerance.lastOccurrence
param manifestation-code token indexes=CodeableConcept := AllergyIntolerance.reaction.manifestation.concept
param manifestation-reference reference targets=Observation indexes=Reference := AllergyIntolerance.reaction.manifestation.reference
param participant reference targets=CareTeam|Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := AllergyIntolerance.participant.actor
param patient reference targets=Patient indexes=Reference := AllergyIntolerance.patient
param route token indexes=CodeableConcept := AllergyIntolerance.reaction.exposureRoute
param severity token indexes=code binding=AllergyIntoleranceSeverity := AllergyIntolerance.reaction.severity
param type token indexes=CodeableConcept := AllergyIntolerance.type
param verification-status token indexes=CodeableConcept binding=AllergyIntoleranceVerificationStatus := AllergyIntolerance.verificationStatus
compartment Patient patient participant
compartment Practitioner participant
compartment RelatedPerson participant
"),
        ("Appointment", "
param actor reference targets=CareTeam|Device|Group|HealthcareService|Location|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := Appointment.participant.actor
param appointment-type token indexes=CodeableConcept := Appointment.appointmentType
param based-on reference targets=CarePlan|DeviceRequest|MedicationRequest|ServiceRequest indexes=Reference := Appointment.basedOn
param date date opaque := (Appointment.start | Appointment.requestedPeriod.start).first()
param group reference targets=Group indexes=Reference := Appointment.participant.actor.where(resolve() is Group) | Appointment.subject.where(resolve() is Group)
param identifier token indexes=Identifier := Appointment.identifier
param location reference targets=Location indexes=Reference := Appointment.participant.actor.where(resolve() is Location)
param part-status token indexes=code binding=ParticipationStatus := Appointment.participant.status
param patient reference targets=Patient indexes=Reference := Appointment.participant.actor.where(resolve() is Patient) | Appointment.subject.where(resolve() is Patient)
param practitioner reference targets=Practitioner indexes=Reference := Appointment.participant.actor.where(resolve() is Practitioner)
param reason-code token indexes=CodeableConcept := Appointment.reason.concept
param reason-reference reference targets=Condition|ImmunizationRecommendation|Observation|Procedure indexes=Reference := Appointment.reason.reference
param requested-period date indexes=Period := requestedPeriod
param service-category token indexes=CodeableConcept := Appointment.serviceCategory
param service-type token indexes=CodeableConcept := Appointment.serviceType.concept
param service-type-reference reference targets=HealthcareService indexes=Reference := Appointment.serviceType.reference
param slot reference targets=Slot indexes=Reference := Appointment.slot
param specialty token indexes=CodeableConcept := Appointment.specialty
param status token indexes=code binding=AppointmentStatus := Appointment.status
param subject reference targets=Group|Patient indexes=Reference := Appointment.subject
param supporting-info reference indexes=Reference := Appointment.supportingInformation
compartment Device actor
compartment Patient actor
compartment Practitioner actor
compartment RelatedPerson actor
"),
        ("AppointmentResponse", "
param actor reference targets=Device|Group|HealthcareService|Location|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := AppointmentResponse.actor
param appointment reference targets=Appointment indexes=Reference := AppointmentResponse.appointment
param group reference targets=Group indexes=Reference := AppointmentResponse.actor.where(resolve() is Group)
param identifier token indexes=Identifier := AppointmentResponse.identifier
param location reference targets=Location indexes=Reference := AppointmentResponse.actor.where(resolve() is Location)
param part-status token indexes=code binding=AppointmentResponseStatus := AppointmentResponse.participantStatus
param patient reference targets=Patient indexes=Reference := AppointmentResponse.actor.where(resolve() is Patient)
param practitioner reference targets=Practitioner indexes=Reference := AppointmentResponse.actor.where(resolve() is Practitioner)
compartment Device actor
compartment Patient actor
compartment Practitioner actor
compartment RelatedPerson actor
"),
        ("ArtifactAssessment", "
param date date indexes=dateTime := ArtifactAssessment.date
param identifier token indexes=Identifier := ArtifactAssessment.identifier
"),
        ("AuditEvent", "
param action token indexes=code binding=AuditEventAction := AuditEvent.action
param agent reference targets=CareTeam|Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := AuditEvent.agent.who
param agent-role token indexes=CodeableConcept := AuditEvent.agent.role
param based-on reference targets=CarePlan|DeviceRequest|ImmunizationRecommendation|MedicationRequest|NutritionOrder|ServiceRequest|Task indexes=Reference := AuditEvent.basedOn
param category token indexes=CodeableConcept := AuditEvent.category
param code token indexes=CodeableConcept := AuditEvent.code
param date date indexes=instant := AuditEvent.recorded
param encounter reference targets=Encounter indexes=Reference := AuditEvent.encounter
param entity reference indexes=Reference := AuditEvent.entity.what
param entity-role token indexes=CodeableConcept := AuditEvent.entity.role
param outcome token indexes=Coding := AuditEvent.outcome.code
param patient reference targets=Patient indexes=Reference := AuditEvent.patient
param policy uri indexes=uri := AuditEvent.agent.policy
param purpose token indexes=CodeableConcept := AuditEvent.authorization | AuditEvent.agent.authorization
param source reference targets=CareTeam|Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := AuditEvent.source.observer
compartment Device agent
compartment Patient patient
compartment Practitioner agent
"),
        ("Basic", "
param author reference targets=CareTeam|Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := Basic.author
param code token indexes=CodeableConcept := Basic.code
param created date indexes=dateTime := Basic.created
param identifier token indexes=Identifier := Basic.identifier
param patient reference targets=Patient indexes=Reference := Basic.subject.where(resolve() is Patient)
param subject reference indexes=Reference := Basic.subject
compartment Patient patient author
compartment Practitioner author
compartment RelatedPerson author
"),
        ("Binary", "
"),
        ("BiologicallyDerivedProduct", "
param biological-source-event token indexes=Identifier := BiologicallyDerivedProduct.biologicalSourceEvent
param code token indexes=CodeableConcept := BiologicallyDerivedProduct.productCode
param collector reference targets=Practitioner|PractitionerRole indexes=Reference := BiologicallyDerivedProduct.collection.collector
param identifier token indexes=Identifier := BiologicallyDerivedProduct.identifier
param product-category token indexes=Coding := BiologicallyDerivedProduct.productCategory
param product-status token indexes=Coding := BiologicallyDerivedProduct.productStatus
param request reference targets=ServiceRequest indexes=Reference := BiologicallyDerivedProduct.request
param serial-number token indexes=Identifier := BiologicallyDerivedProduct.identifier
"),
        ("BiologicallyDerivedProductDispense", "
param identifier token indexes=Identifier := BiologicallyDerivedProductDispense.identifier
param patient reference targets=Patient indexes=Reference := BiologicallyDerivedProductDispense.patient
param performer reference targets=Practitioner indexes=Reference := BiologicallyDerivedProductDispense.performer.actor
param product reference targets=BiologicallyDerivedProduct indexes=Reference := BiologicallyDerivedProductDispense.product
param status token indexes=code binding=BiologicallyDerivedProductDispenseStatus := BiologicallyDerivedProductDispense.status
compartment Patient patient
compartment Practitioner performer
"),
        ("BodyStructure", "
param excluded_structure token indexes=CodeableConcept := BodyStructure.excludedStructure.structure
param identifier token indexes=Identifier := BodyStructure.identifier
param included_structure token indexes=CodeableConcept := BodyStructure.includedStructure.structure
param morphology token indexes=CodeableConcept := BodyStructure.morphology
param patient reference targets=Patient indexes=Reference := BodyStructure.patient
compartment Patient patient
"),
        ("Bundle", "
param composition reference targets=Composition indexes=Resource := Bundle.entry[0].resource as Composition
param identifier token indexes=Identifier := Bundle.identifier
param message reference targets=MessageHeader indexes=Resource := Bundle.entry[0].resource as MessageHeader
param timestamp date indexes=instant := Bundle.timestamp
param type token indexes=code binding=BundleType := Bundle.type
"),
        ("CapabilityStatement", "
param context token indexes=CodeableConcept := (CapabilityStatement.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (CapabilityStatement.useContext.value.ofType(Quantity)) | (CapabilityStatement.useContext.value.ofType(Range))
param context-type token indexes=Coding := CapabilityStatement.useContext.code
param context-type-quantity composite indexes=UsageContext := CapabilityStatement.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := CapabilityStatement.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := CapabilityStatement.date
param description string indexes=markdown := CapabilityStatement.description
param fhirversion token indexes=code binding=FHIRVersion := CapabilityStatement.fhirVersion
param format token indexes=code := CapabilityStatement.format
param guide reference targets=ImplementationGuide indexes=canonical := CapabilityStatement.implementationGuide
param identifier token indexes=Identifier := CapabilityStatement.identifier
param jurisdiction token indexes=CodeableConcept := CapabilityStatement.jurisdiction
param mode token indexes=code binding=RestfulCapabilityMode := CapabilityStatement.rest.mode
param name string indexes=string := CapabilityStatement.name
param publisher string indexes=string := CapabilityStatement.publisher
param resource token indexes=code binding=ResourceType := CapabilityStatement.rest.resource.type
param resource-profile reference targets=StructureDefinition indexes=canonical := CapabilityStatement.rest.resource.profile
param security-service token indexes=CodeableConcept := CapabilityStatement.rest.security.service
param software string indexes=string := CapabilityStatement.software.name
param status token indexes=code binding=PublicationStatus := CapabilityStatement.status
param supported-profile reference targets=StructureDefinition indexes=canonical := CapabilityStatement.rest.resource.supportedProfile
param title string indexes=string := CapabilityStatement.title
param url uri indexes=uri := CapabilityStatement.url
param version token indexes=string := CapabilityStatement.version
"),
        ("CarePlan", "
param activity-reference reference targets=Appointment|CommunicationRequest|DeviceRequest|ImmunizationRecommendation|MedicationRequest|NutritionOrder|RequestOrchestration|ServiceRequest|SupplyRequest|Task|VisionPrescription indexes=Reference := CarePlan.activity.plannedActivityReference
param based-on reference targets=CarePlan|NutritionOrder|RequestOrchestration|ServiceRequest indexes=Reference := CarePlan.basedOn
param care-team reference targets=CareTeam indexes=Reference := CarePlan.careTeam
param category token indexes=CodeableConcept := CarePlan.category
param condition reference targets=Condition indexes=Reference := CarePlan.addresses.reference
param custodian reference targets=CareTeam|Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := CarePlan.custodian
param date date indexes=Period := CarePlan.period
param encounter reference targets=Encounter indexes=Reference := CarePlan.encounter
param goal reference targets=Goal indexes=Reference := CarePlan.goal
param identifier token indexes=Identifier := CarePlan.identifier
param instantiates-canonical reference targets=ActivityDefinition|Measure|OperationDefinition|PlanDefinition|Questionnaire indexes=canonical := CarePlan.instantiatesCanonical
param instantiates-uri uri indexes=uri := CarePlan.instantiatesUri
param intent token indexes=code binding=CarePlanIntent := CarePlan.intent
param part-of reference targets=CarePlan indexes=Reference := CarePlan.partOf
param patient reference targets=Patient indexes=Reference := CarePlan.subject.where(resolve() is Patient)
param replaces reference targets=CarePlan indexes=Reference := CarePlan.replaces
param status token indexes=code binding=RequestStatus := CarePlan.status
param subject reference targets=Group|Patient indexes=Reference := CarePlan.subject
compartment Encounter encounter
compartment Patient patient
"),
        ("CareTeam", "
param category token indexes=CodeableConcept := CareTeam.category
param date date opaque
param identifier token indexes=Identifier := CareTeam.identifier
param name string indexes=Address|Age|Annotation|Attachment|Availability|CodeableConcept|CodeableReference|Coding|ContactDetail|ContactPoint|Count|DataRequirement|Distance|Dosage|Duration|Expression|ExtendedContactDetail|HumanName|Identifier|Meta|Money|ParameterDefinition|Period|Quantity|Range|Ratio|RatioRange|Reference|RelatedArtifact|SampledData|Signature|Timing|TriggerDefinition|UsageContext|base64Binary|boolean|canonical|code|date|dateTime|decimal|id|instant|integer|integer64|markdown|oid|positiveInt|string|time|unsignedInt|uri|url|uuid := CareTeam.name | CareTeam.extension('http://hl7.org/fhir/StructureDefinition/careteam-alias').value
param participant reference targets=CareTeam|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := CareTeam.participant.member
param patient reference targets=Patient indexes=Reference := CareTeam.subject.where(resolve() is Patient)
param status token indexes=code binding=CareTeamStatus := CareTeam.status
param subject reference targets=Group|Patient indexes=Reference := CareTeam.subject
compartment Patient patient participant
compartment Practitioner participant
compartment RelatedPerson participant
"),
        ("ChargeItem", "
param account reference targets=Account indexes=Reference := ChargeItem.account
param code token indexes=CodeableConcept := ChargeItem.code
param encounter reference targets=Encounter indexes=Reference := ChargeItem.encounter
param entered-date date indexes=dateTime := ChargeItem.enteredDate
param enterer reference targets=Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := ChargeItem.enterer
param factor-override number indexes=decimal := ChargeItem.totalPriceComponent.factor
param identifier token indexes=Identifier := ChargeItem.identifier
param occurrence date indexes=Period|Timing|dateTime := ChargeItem.occurrence.ofType(dateTime) | ChargeItem.occurrence.ofType(Period) | ChargeItem.occurrence.ofType(Timing)
param patient reference targets=Patient indexes=Reference := ChargeItem.subject.where(resolve() is Patient)
param performer-actor reference targets=CareTeam|Device|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := ChargeItem.performer.actor
param performer-function token indexes=CodeableConcept := ChargeItem.performer.function
param performing-organization reference targets=Organization indexes=Reference := ChargeItem.performingOrganization
param price-override quantity indexes=Money := ChargeItem.totalPriceComponent.amount
param quantity quantity indexes=Quantity := ChargeItem.quantity
param requesting-organization reference targets=Organization indexes=Reference := ChargeItem.requestingOrganization
param service reference targets=DiagnosticReport|ImagingStudy|Immunization|MedicationAdministration|MedicationDispense|MedicationRequest|Observation|Procedure|ServiceRequest|SupplyDelivery indexes=Reference := ChargeItem.service.reference
param status token indexes=code binding=ChargeItemStatus := ChargeItem.status
param subject reference targets=Group|Patient indexes=Reference := ChargeItem.subject
compartment Device enterer performer-actor
compartment Encounter encounter
compartment Patient subject
compartment Practitioner enterer performer-actor
compartment RelatedPerson enterer performer-actor
"),
        ("ChargeItemDefinition", "
param context token indexes=CodeableConcept := (ChargeItemDefinition.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (ChargeItemDefinition.useContext.value.ofType(Quantity)) | (ChargeItemDefinition.useContext.value.ofType(Range))
param context-type token indexes=Coding := ChargeItemDefinition.useContext.code
param context-type-quantity composite indexes=UsageContext := ChargeItemDefinition.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := ChargeItemDefinition.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := ChargeItemDefinition.date
param description string indexes=markdown := ChargeItemDefinition.description
param effective date indexes=Period := ChargeItemDefinition.applicability.effectivePeriod
param identifier token indexes=Identifier := ChargeItemDefinition.identifier
param jurisdiction token indexes=CodeableConcept := ChargeItemDefinition.jurisdiction
param publisher string indexes=string := ChargeItemDefinition.publisher
param status token indexes=code binding=PublicationStatus := ChargeItemDefinition.status
param title string indexes=string := ChargeItemDefinition.title
param url uri indexes=uri := ChargeItemDefinition.url
param version token indexes=string := ChargeItemDefinition.version
"),
        ("Citation", "
param classification composite indexes=Citation.classification := Citation.classification
  component classification-type token indexes=CodeableConcept := type
  component classifier token indexes=CodeableConcept := classifier
param classification-type token indexes=CodeableConcept := (Citation.classification.type)
param classifier token indexes=CodeableConcept := (Citation.classification.classifier)
param context token indexes=CodeableConcept := (Citation.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (Citation.useContext.value.ofType(Quantity)) | (Citation.useContext.value.ofType(Range))
param context-type token indexes=Coding := Citation.useContext.code
param context-type-quantity composite indexes=UsageContext := Citation.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := Citation.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := Citation.date
param description string indexes=markdown := Citation.description
param effective date indexes=Period := Citation.effectivePeriod
param identifier token indexes=Identifier := Citation.identifier
param jurisdiction token indexes=CodeableConcept := Citation.jurisdiction
param name string indexes=string := Citation.name
param publisher string indexes=string := Citation.publisher
param status token indexes=code binding=PublicationStatus := Citation.status
param title string indexes=string := Citation.title
param url uri indexes=uri := Citation.url
param version token indexes=string := Citation.version
"),
        ("Claim", "
param care-team reference targets=Organization|Practitioner|PractitionerRole indexes=Reference := Claim.careTeam.provider
param created date indexes=dateTime := Claim.created
param detail-udi reference targets=Device indexes=Reference := Claim.item.detail.udi
param encounter reference targets=Encounter indexes=Reference := Claim.item.encounter
param enterer reference targets=Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := Claim.enterer
param facility reference targets=Location|Organization indexes=Reference := Claim.facility
param identifier token indexes=Identifier := Claim.identifier
param insurer reference targets=Organization indexes=Reference := Claim.insurer
param item-udi reference targets=Device indexes=Reference := Claim.item.udi
param patient reference targets=Patient indexes=Reference := Claim.patient
param payee reference targets=Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := Claim.payee.party
param priority token indexes=CodeableConcept := Claim.priority
param procedure-udi reference targets=Device indexes=Reference := Claim.procedure.udi
param provider reference targets=Organization|Practitioner|PractitionerRole indexes=Reference := Claim.provider
param status token indexes=code binding=FinancialResourceStatus := Claim.status
param subdetail-udi reference targets=Device indexes=Reference := Claim.item.detail.subDetail.udi
param use token indexes=code binding=ClaimUse := Claim.use
compartment Device procedure-udi item-udi detail-udi subdetail-udi
compartment Encounter encounter
compartment Patient patient payee
compartment Practitioner enterer provider payee care-team
compartment RelatedPerson payee
"),
        ("ClaimResponse", "
param created date indexes=dateTime := ClaimResponse.created
param disposition string indexes=string := ClaimResponse.disposition
param identifier token indexes=Identifier := ClaimResponse.identifier
param insurer reference targets=Organization indexes=Reference := ClaimResponse.insurer
param outcome token indexes=code binding=ClaimProcessing := ClaimResponse.outcome
param patient reference targets=Patient indexes=Reference := ClaimResponse.patient
param payment-date date indexes=date := ClaimResponse.payment.date
param request reference targets=Claim indexes=Reference := ClaimResponse.request
param requestor reference targets=Organization|Practitioner|PractitionerRole indexes=Reference := ClaimResponse.requestor
param status token indexes=code binding=FinancialResourceStatus := ClaimResponse.status
param use token indexes=code binding=ClaimUse := ClaimResponse.use
compartment Patient patient
compartment Practitioner requestor
"),
        ("ClinicalImpression", "
param date date indexes=dateTime := ClinicalImpression.date
param encounter reference targets=Encounter indexes=Reference := ClinicalImpression.encounter
param finding-code token indexes=CodeableConcept := ClinicalImpression.finding.item.concept
param finding-ref reference targets=Condition|DocumentReference|Observation indexes=Reference := ClinicalImpression.finding.item.reference
param identifier token indexes=Identifier := ClinicalImpression.identifier
param patient reference targets=Patient indexes=Reference := ClinicalImpression.subject.where(resolve() is Patient)
param performer reference targets=Practitioner|PractitionerRole indexes=Reference := ClinicalImpression.performer
param previous reference targets=ClinicalImpression indexes=Reference := ClinicalImpression.previous
param problem reference targets=AllergyIntolerance|Condition indexes=Reference := ClinicalImpression.problem
param status token indexes=code binding=EventStatus := ClinicalImpression.status
param subject reference targets=Group|Patient indexes=Reference := ClinicalImpression.subject
param supporting-info reference indexes=Reference := ClinicalImpression.supportingInfo
compartment Encounter encounter
compartment Patient subject
compartment Practitioner performer
"),
        ("ClinicalUseDefinition", "
param contraindication token indexes=CodeableConcept := ClinicalUseDefinition.contraindication.diseaseSymptomProcedure.concept
param contraindication-reference reference targets=ObservationDefinition indexes=Reference := ClinicalUseDefinition.contraindication.diseaseSymptomProcedure.reference
param effect token indexes=CodeableConcept := ClinicalUseDefinition.undesirableEffect.symptomConditionEffect.concept
param effect-reference reference targets=ObservationDefinition indexes=Reference := ClinicalUseDefinition.undesirableEffect.symptomConditionEffect.reference
param identifier token indexes=Identifier := ClinicalUseDefinition.identifier
param indication token indexes=CodeableConcept := ClinicalUseDefinition.indication.diseaseSymptomProcedure.concept
param indication-reference reference targets=ObservationDefinition indexes=Reference := ClinicalUseDefinition.indication.diseaseSymptomProcedure.reference
param interaction token indexes=CodeableConcept := ClinicalUseDefinition.interaction.type
param product reference targets=MedicinalProductDefinition indexes=Reference := ClinicalUseDefinition.subject.where(resolve() is MedicinalProductDefinition)
param status token indexes=CodeableConcept := ClinicalUseDefinition.status
param subject reference targets=ActivityDefinition|BiologicallyDerivedProduct|Device|DeviceDefinition|Medication|MedicinalProductDefinition|NutritionProduct|PlanDefinition|Substance indexes=Reference := ClinicalUseDefinition.subject
param type token indexes=code binding=ClinicalUseDefinitionType := ClinicalUseDefinition.type
"),
        ("CodeSystem", "
param code token indexes=code := CodeSystem.concept.code
param content-mode token indexes=code binding=CodeSystemContentMode := CodeSystem.content
param context token indexes=CodeableConcept := (CodeSystem.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (CodeSystem.useContext.value.ofType(Quantity)) | (CodeSystem.useContext.value.ofType(Range))
param context-type token indexes=Coding := CodeSystem.useContext.code
param context-type-quantity composite indexes=UsageContext := CodeSystem.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := CodeSystem.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := CodeSystem.date
param derived-from reference indexes=canonical := CodeSystem.relatedArtifact.where(type='derived-from').resource
param description string indexes=markdown := CodeSystem.description
param effective date indexes=Period := CodeSystem.effectivePeriod
param identifier token indexes=Identifier := CodeSystem.identifier
param jurisdiction token indexes=CodeableConcept := CodeSystem.jurisdiction
param language token indexes=code := CodeSystem.concept.designation.language
param name string indexes=string := CodeSystem.name
param predecessor reference indexes=canonical := CodeSystem.relatedArtifact.where(type='predecessor').resource
param publisher string indexes=string := CodeSystem.publisher
param status token indexes=code binding=PublicationStatus := CodeSystem.status
param supplements reference targets=CodeSystem indexes=canonical := CodeSystem.supplements
param system uri indexes=uri := CodeSystem.url
param title string indexes=string := CodeSystem.title
param topic token indexes=CodeableConcept := CodeSystem.topic
param url uri indexes=uri := CodeSystem.url
param version token indexes=string := CodeSystem.version
"),
        ("Communication", "
param based-on reference indexes=Reference := Communication.basedOn
param category token indexes=CodeableConcept := Communication.category
param encounter reference targets=Encounter indexes=Reference := Communication.encounter
param identifier token indexes=Identifier := Communication.identifier
param instantiates-canonical reference targets=ActivityDefinition|Measure|OperationDefinition|PlanDefinition|Questionnaire indexes=canonical := Communication.instantiatesCanonical
param instantiates-uri uri indexes=uri := Communication.instantiatesUri
param medium token indexes=CodeableConcept := Communication.medium
param part-of reference indexes=Reference := Communication.partOf
param patient reference targets=Patient indexes=Reference := Communication.subject.where(resolve() is Patient)
param received date indexes=dateTime := Communication.received
param recipient reference targets=CareTeam|Device|Endpoint|Group|HealthcareService|Location|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := Communication.recipient
param sender reference targets=CareTeam|Device|Endpoint|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := Communication.sender
param sent date indexes=dateTime := Communication.sent
param status token indexes=code binding=EventStatus := Communication.status
param subject reference targets=Group|Patient indexes=Reference := Communication.subject
param topic token indexes=CodeableConcept := Communication.topic
compartment Device sender recipient
compartment Encounter encounter
compartment Patient subject sender recipient
compartment Practitioner sender recipient
compartment RelatedPerson sender recipient
"),
        ("CommunicationRequest", "
param authored date indexes=dateTime := CommunicationRequest.authoredOn
param based-on reference indexes=Reference := CommunicationRequest.basedOn
param category token indexes=CodeableConcept := CommunicationRequest.category
param encounter reference targets=Encounter indexes=Reference := CommunicationRequest.encounter
param group-identifier token indexes=Identifier := CommunicationRequest.groupIdentifier
param identifier token indexes=Identifier := CommunicationRequest.identifier
param information-provider reference targets=Device|Endpoint|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := CommunicationRequest.informationProvider
param medium token indexes=CodeableConcept := CommunicationRequest.medium
param occurrence date indexes=Period|dateTime := CommunicationRequest.occurrence.ofType(dateTime) | CommunicationRequest.occurrence.ofType(Period)
param patient reference targets=Patient indexes=Reference := CommunicationRequest.subject.where(resolve() is Patient)
param priority token indexes=code binding=RequestPriority := CommunicationRequest.priority
param recipient reference targets=CareTeam|Device|Endpoint|Group|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := CommunicationRequest.recipient
param replaces reference targets=CommunicationRequest indexes=Reference := CommunicationRequest.replaces
param requester reference targets=Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := CommunicationRequest.requester
param status token indexes=code binding=RequestStatus := CommunicationRequest.status
param subject reference targets=Group|Patient indexes=Reference := CommunicationRequest.subject
compartment Device information-provider recipient
compartment Encounter encounter
compartment Patient subject information-provider recipient requester
compartment Practitioner information-provider recipient requester
compartment RelatedPerson information-provider recipient requester
"),
        ("CompartmentDefinition", "
param code token indexes=code binding=CompartmentType := CompartmentDefinition.code
param context token indexes=CodeableConcept := (CompartmentDefinition.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (CompartmentDefinition.useContext.value.ofType(Quantity)) | (CompartmentDefinition.useContext.value.ofType(Range))
param context-type token indexes=Coding := CompartmentDefinition.useContext.code
param context-type-quantity composite indexes=UsageContext := CompartmentDefinition.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := CompartmentDefinition.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := CompartmentDefinition.date
param description string indexes=markdown := CompartmentDefinition.description
param name string indexes=string := CompartmentDefinition.name
param publisher string indexes=string := CompartmentDefinition.publisher
param resource token indexes=code binding=ResourceType := CompartmentDefinition.resource.code
param status token indexes=code binding=PublicationStatus := CompartmentDefinition.status
param url uri indexes=uri := CompartmentDefinition.url
param version token indexes=string := CompartmentDefinition.version
"),
        ("Composition", "
param attester reference targets=Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := Composition.attester.party
param author reference targets=Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := Composition.author
param category token indexes=CodeableConcept := Composition.category
param date date indexes=dateTime := Composition.date
param encounter reference targets=Encounter indexes=Reference := Composition.encounter
param entry reference indexes=Reference := Composition.section.entry
param event-code token indexes=CodeableConcept := Composition.event.detail.concept
param event-reference reference indexes=Reference := Composition.event.detail.reference
param identifier token indexes=Identifier := Composition.identifier
param patient reference targets=Patient indexes=Reference := Composition.subject.where(resolve() is Patient)
param period date indexes=Period := Composition.event.period
param related reference indexes=Reference := Composition.relatesTo.resourceReference
param section token indexes=CodeableConcept := Composition.section.code
param section-code-text composite indexes=Composition.section := Composition.section
  component section token indexes=CodeableConcept := code
  component section-text special indexes=Narrative := text
param section-text special indexes=Narrative := Composition.section.text | Composition.section.section.text
param status token indexes=code binding=CompositionStatus := Composition.status
param subject reference indexes=Reference := Composition.subject
param title string indexes=string := Composition.title
param type token indexes=CodeableConcept := Composition.type
param url uri indexes=uri := Composition.url
param version token indexes=string := Composition.version
compartment Device author
compartment Encounter encounter
compartment Patient subject author attester
compartment Practitioner subject author attester
compartment RelatedPerson author
"),
        ("ConceptMap", "
param context token indexes=CodeableConcept := (ConceptMap.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (ConceptMap.useContext.value.ofType(Quantity)) | (ConceptMap.useContext.value.ofType(Range))
param context-type token indexes=Coding := ConceptMap.useContext.code
param context-type-quantity composite indexes=UsageContext := ConceptMap.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := ConceptMap.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := ConceptMap.date
param derived-from reference indexes=canonical := ConceptMap.relatedArtifact.where(type='derived-from').resource
param description string indexes=markdown := ConceptMap.description
param effective date indexes=Period := ConceptMap.effectivePeriod
param identifier token indexes=Identifier := ConceptMap.identifier
param jurisdiction token indexes=CodeableConcept := ConceptMap.jurisdiction
param mapping-property uri indexes=uri := ConceptMap.property.uri
param name string indexes=string := ConceptMap.name
param other-map reference targets=ConceptMap indexes=canonical := ConceptMap.group.unmapped.otherMap
param predecessor reference indexes=canonical := ConceptMap.relatedArtifact.where(type='predecessor').resource
param publisher string indexes=string := ConceptMap.publisher
param source-code token indexes=code := ConceptMap.group.element.code
param source-group-system reference targets=CodeSystem indexes=canonical := ConceptMap.group.source
param source-scope reference targets=ValueSet indexes=canonical := (ConceptMap.sourceScope as canonical)
param source-scope-uri uri indexes=uri := (ConceptMap.sourceScope as uri)
param status token indexes=code binding=PublicationStatus := ConceptMap.status
param target-code token indexes=code := ConceptMap.group.element.target.code
param target-group-system reference targets=CodeSystem indexes=canonical := ConceptMap.group.target
param target-scope reference targets=ValueSet indexes=canonical := (ConceptMap.targetScope as canonical)
param target-scope-uri uri indexes=uri := (ConceptMap.targetScope as uri)
param title string indexes=string := ConceptMap.title
param topic token indexes=CodeableConcept := ConceptMap.topic
param url uri indexes=uri := ConceptMap.url
param version token indexes=string := ConceptMap.version
"),
        ("Condition", "
param abatement-age quantity indexes=Age|Range := Condition.abatement.ofType(Age) | Condition.abatement.ofType(Range)
param abatement-date date indexes=Period|dateTime := Condition.abatement.ofType(dateTime) | Condition.abatement.ofType(Period)
param abatement-string string indexes=string := Condition.abatement.ofType(string)
param body-site token indexes=CodeableConcept := Condition.bodySite
param category token indexes=CodeableConcept := Condition.category
param clinical-status token indexes=CodeableConcept binding=ConditionClinicalStatus := Condition.clinicalStatus
param code token indexes=CodeableConcept := Condition.code
param encounter reference targets=Encounter indexes=Reference := Condition.encounter
param evidence token indexes=CodeableConcept := Condition.evidence.concept
param evidence-detail reference indexes=Reference := Condition.evidence.reference
param identifier token indexes=Identifier := Condition.identifier
param onset-age quantity indexes=Age|Range := Condition.onset.ofType(Age) | Condition.onset.ofType(Range)
param onset-date date indexes=Period|dateTime := Condition.onset.ofType(dateTime) | Condition.onset.ofType(Period)
param onset-info string indexes=string := Condition.onset.ofType(string)
param participant-actor reference targets=CareTeam|Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := Condition.participant.actor
param participant-function token indexes=CodeableConcept := Condition.participant.function
param patient reference targets=Patient indexes=Reference := Condition.subject.where(resolve() is Patient)
param recorded-date date indexes=dateTime := Condition.recordedDate
param severity token indexes=CodeableConcept := Condition.severity
param stage token indexes=CodeableConcept := Condition.stage.summary
param subject reference targets=Group|Patient indexes=Reference := Condition.subject
param verification-status token indexes=CodeableConcept binding=ConditionVerificationStatus := Condition.verificationStatus
compartment Encounter encounter
compartment Patient patient participant-actor
compartment Practitioner participant-actor
compartment RelatedPerson participant-actor
"),
        ("ConditionDefinition", "
param context token indexes=CodeableConcept := (ConditionDefinition.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (ConditionDefinition.useContext.value.ofType(Quantity)) | (ConditionDefinition.useContext.value.ofType(Range))
param context-type token indexes=Coding := ConditionDefinition.useContext.code
param context-type-quantity composite indexes=UsageContext := ConditionDefinition.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := ConditionDefinition.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := ConditionDefinition.date
param description string indexes=markdown := ConditionDefinition.description
param identifier token indexes=Identifier := ConditionDefinition.identifier
param jurisdiction token indexes=CodeableConcept := ConditionDefinition.jurisdiction
param name string indexes=string := ConditionDefinition.name
param publisher string indexes=string := ConditionDefinition.publisher
param status token indexes=code binding=PublicationStatus := ConditionDefinition.status
param title string indexes=string := ConditionDefinition.title
param url uri indexes=uri := ConditionDefinition.url
param version token indexes=string := ConditionDefinition.version
"),
        ("Consent", "
param action token indexes=CodeableConcept := Consent.provision.action
param actor reference targets=CareTeam|Device|Group|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := Consent.provision.actor.reference
param category token indexes=CodeableConcept := Consent.category
param controller reference targets=HealthcareService|Organization|Patient|Practitioner indexes=Reference := Consent.controller
param data reference indexes=Reference := Consent.provision.data.reference
param date date indexes=date := Consent.date
param grantee reference targets=CareTeam|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := Consent.grantee
param identifier token indexes=Identifier := Consent.identifier
param manager reference targets=HealthcareService|Organization|Patient|Practitioner indexes=Reference := Consent.manager
param patient reference targets=Patient indexes=Reference := Consent.subject.where(resolve() is Patient)
param period date indexes=Period := Consent.provision.period
param purpose token indexes=Coding := Consent.provision.purpose
param security-label token indexes=Coding := Consent.provision.securityLabel
param source-reference reference targets=Consent|Contract|DocumentReference|QuestionnaireResponse indexes=Reference := Consent.sourceReference
param status token indexes=code binding=ConsentState := Consent.status
param subject reference targets=Group|Patient|Practitioner indexes=Reference := Consent.subject
param verified token indexes=boolean := Consent.verification.verified
param verified-date date indexes=dateTime := Consent.verification.verificationDate
compartment Patient subject
"),
        ("Contract", "
param authority reference targets=Organization indexes=Reference := Contract.authority
param domain reference targets=Location indexes=Reference := Contract.domain
param identifier token indexes=Identifier := Contract.identifier
param instantiates uri indexes=uri := Contract.instantiatesUri
param issued date indexes=dateTime := Contract.issued
param patient reference targets=Patient indexes=Reference := Contract.subject.where(resolve() is Patient)
param signer reference targets=Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := Contract.signer.party
param status token indexes=code binding=ContractStatus := Contract.status
param subject reference indexes=Reference := Contract.subject
param url uri indexes=uri := Contract.url
compartment Patient patient
"),
        ("Coverage", "
param beneficiary reference targets=Patient indexes=Reference := Coverage.beneficiary
param class-type token indexes=CodeableConcept := Coverage.class.type
param class-value token indexes=Identifier := Coverage.class.value
param dependent string indexes=string := Coverage.dependent
param identifier token indexes=Identifier := Coverage.identifier
param insurer reference targets=Organization indexes=Reference := Coverage.insurer
param patient reference targets=Patient indexes=Reference := Coverage.beneficiary
param paymentby-party reference targets=Organization|Patient|RelatedPerson indexes=Reference := Coverage.paymentBy.party
param policy-holder reference targets=Organization|Patient|RelatedPerson indexes=Reference := Coverage.policyHolder
param status token indexes=code binding=FinancialResourceStatus := Coverage.status
param subscriber reference targets=Patient|RelatedPerson indexes=Reference := Coverage.subscriber
param subscriberid token indexes=Identifier := Coverage.subscriberId
param type token indexes=CodeableConcept := Coverage.type
compartment Patient policy-holder subscriber beneficiary paymentby-party
compartment RelatedPerson policy-holder subscriber paymentby-party
"),
        ("CoverageEligibilityRequest", "
param created date indexes=dateTime := CoverageEligibilityRequest.created
param enterer reference targets=Practitioner|PractitionerRole indexes=Reference := CoverageEligibilityRequest.enterer
param facility reference targets=Location indexes=Reference := CoverageEligibilityRequest.facility
param identifier token indexes=Identifier := CoverageEligibilityRequest.identifier
param patient reference targets=Patient indexes=Reference := CoverageEligibilityRequest.patient
param provider reference targets=Organization|Practitioner|PractitionerRole indexes=Reference := CoverageEligibilityRequest.provider
param status token indexes=code binding=FinancialResourceStatus := CoverageEligibilityRequest.status
compartment Patient patient
compartment Practitioner enterer provider
"),
        ("CoverageEligibilityResponse", "
param created date indexes=dateTime := CoverageEligibilityResponse.created
param disposition string indexes=string := CoverageEligibilityResponse.disposition
param identifier token indexes=Identifier := CoverageEligibilityResponse.identifier
param insurer reference targets=Organization indexes=Reference := CoverageEligibilityResponse.insurer
param outcome token indexes=code binding=EligibilityOutcome := CoverageEligibilityResponse.outcome
param patient reference targets=Patient indexes=Reference := CoverageEligibilityResponse.patient
param request reference targets=CoverageEligibilityRequest indexes=Reference := CoverageEligibilityResponse.request
param requestor reference targets=Organization|Practitioner|PractitionerRole indexes=Reference := CoverageEligibilityResponse.requestor
param status token indexes=code binding=FinancialResourceStatus := CoverageEligibilityResponse.status
compartment Patient patient
compartment Practitioner requestor
"),
        ("DetectedIssue", "
param author reference targets=Device|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := DetectedIssue.author
param category token indexes=CodeableConcept := DetectedIssue.category
param code token indexes=CodeableConcept := DetectedIssue.code
param identified date indexes=Period|dateTime := DetectedIssue.identified.ofType(dateTime) | DetectedIssue.identified.ofType(Period)
param identifier token indexes=Identifier := DetectedIssue.identifier
param implicated reference indexes=Reference := DetectedIssue.implicated
param patient reference targets=Patient indexes=Reference := DetectedIssue.subject.where(resolve() is Patient)
param status token indexes=code binding=DetectedIssueStatus := DetectedIssue.status
param subject reference targets=BiologicallyDerivedProduct|Device|Group|Location|Medication|NutritionProduct|Organization|Patient|Practitioner|Procedure|Substance indexes=Reference := DetectedIssue.subject
compartment Device author
compartment Patient patient
compartment Practitioner author
"),
        ("Device", "
param biological-source-event token indexes=Identifier := Device.biologicalSourceEvent
param code token indexes=CodeableConcept := Device.definition.concept
param code-value-concept composite indexes=Device.conformsTo := Device.conformsTo
  component specification token indexes=CodeableConcept := specification
  component version string indexes=string := version
param definition reference targets=DeviceDefinition indexes=Reference := Device.definition.reference
param device-name string indexes=string := Device.name.value | Device.type.coding.display | Device.type.text
param expiration-date date indexes=dateTime := Device.expirationDate
param identifier token indexes=Identifier := Device.identifier
param location reference targets=Location indexes=Reference := Device.location
param lot-number string indexes=string := Device.lotNumber
param manufacture-date date indexes=dateTime := Device.manufactureDate
param manufacturer string indexes=string := Device.manufacturer
param model string indexes=string := Device.modelNumber
param organization reference targets=Organization indexes=Reference := Device.owner
param parent reference targets=Device indexes=Reference := Device.parent
param serial-number string opaque indexes=string := Device.serialNumber | Device.identifier.where(type.coding.exists(code='SNO')).value
param specification token indexes=CodeableConcept := Device.conformsTo.specification
param specification-version composite indexes=Device.conformsTo := Device.conformsTo
  component specification token indexes=CodeableConcept := specification
  component version string indexes=string := version
param status token indexes=code binding=FHIRDeviceStatus := Device.status
param type token indexes=CodeableConcept := Device.type
param udi-carrier string indexes=string := Device.udiCarrier.carrierHRF
param udi-di string indexes=string := Device.udiCarrier.deviceIdentifier
param url uri indexes=uri := Device.url
param version string indexes=string := Device.version.value
"),
        ("DeviceAssociation", "
param device reference targets=Device indexes=Reference := DeviceAssociation.device
param identifier token indexes=Identifier := DeviceAssociation.identifier
param operator reference targets=Patient|Practitioner|RelatedPerson indexes=Reference := DeviceAssociation.operation.operator
param patient reference targets=Patient indexes=Reference := DeviceAssociation.subject.where(resolve() is Patient)
param status token indexes=CodeableConcept binding=DeviceAssociationStatus := DeviceAssociation.status
param subject reference targets=Patient indexes=Reference := DeviceAssociation.subject.where(resolve() is Patient)
compartment Device device
compartment Patient subject operator
compartment Practitioner operator
"),
        ("DeviceDefinition", "
param device-name string indexes=string := DeviceDefinition.deviceName.name | DeviceDefinition.classification.type.coding.display | DeviceDefinition.classification.type.text
param identifier token indexes=Identifier := DeviceDefinition.identifier
param manufacturer reference targets=Organization indexes=Reference := DeviceDefinition.manufacturer
param organization reference targets=Organization indexes=Reference := DeviceDefinition.owner
param specification token indexes=CodeableConcept := DeviceDefinition.conformsTo.specification
param specification-version composite indexes=DeviceDefinition.conformsTo := DeviceDefinition.conformsTo
  component specification token indexes=CodeableConcept := specification
  component version string indexes=string := version
param type token indexes=CodeableConcept := DeviceDefinition.conformsTo.category
"),
        ("DeviceDispense", "
param code token indexes=CodeableConcept := DeviceDispense.device.concept
param identifier token indexes=Identifier := DeviceDispense.identifier
param patient reference targets=Patient indexes=Reference := DeviceDispense.subject.where(resolve() is Patient)
param status token indexes=code binding=DeviceDispenseStatus := DeviceDispense.status
param subject reference targets=Patient|Practitioner indexes=Reference := DeviceDispense.subject
"),
        ("DeviceMetric", "
param category token indexes=code binding=DeviceMetricCategory := DeviceMetric.category
param device reference targets=Device indexes=Reference := DeviceMetric.device
param identifier token indexes=Identifier := DeviceMetric.identifier
param type token indexes=CodeableConcept := DeviceMetric.type
"),
        ("DeviceRequest", "
param authored-on date indexes=dateTime := DeviceRequest.authoredOn
param based-on reference indexes=Reference := DeviceRequest.basedOn
param code token indexes=CodeableConcept := DeviceRequest.code.concept
param device reference targets=Device|DeviceDefinition indexes=Reference := DeviceRequest.code.reference
param encounter reference targets=Encounter indexes=Reference := DeviceRequest.encounter
param event-date date indexes=Period|dateTime := (DeviceRequest.occurrence.ofType(dateTime)) | (DeviceRequest.occurrence.ofType(Period))
param group-identifier token indexes=Identifier := DeviceRequest.groupIdentifier
param identifier token indexes=Identifier := DeviceRequest.identifier
param instantiates-canonical reference targets=ActivityDefinition|PlanDefinition indexes=canonical := DeviceRequest.instantiatesCanonical
param instantiates-uri uri indexes=uri := DeviceRequest.instantiatesUri
param insurance reference targets=ClaimResponse|Coverage indexes=Reference := DeviceRequest.insurance
param intent token indexes=code binding=RequestIntent := DeviceRequest.intent
param patient reference targets=Patient indexes=Reference := DeviceRequest.subject.where(resolve() is Patient)
param performer reference targets=CareTeam|Device|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := DeviceRequest.performer.reference
param performer-code token indexes=CodeableConcept := DeviceRequest.performer.concept
param prior-request reference targets=DeviceRequest indexes=Reference := DeviceRequest.replaces
param requester reference targets=Device|Organization|Practitioner|PractitionerRole indexes=Reference := DeviceRequest.requester
param status token indexes=code binding=RequestStatus := DeviceRequest.status
param subject reference targets=Device|Group|Location|Patient indexes=Reference := DeviceRequest.subject
compartment Device subject requester performer
compartment Encounter encounter
compartment Patient subject performer
compartment Practitioner requester performer
"),
        ("DeviceUsage", "
param device token indexes=CodeableConcept := DeviceUsage.device.concept
param identifier token indexes=Identifier := DeviceUsage.identifier
param patient reference targets=Patient indexes=Reference := DeviceUsage.patient
param status token indexes=code binding=DeviceUsageStatus := DeviceUsage.status
compartment Patient patient
"),
        ("DiagnosticReport", "
param based-on reference targets=CarePlan|ImmunizationRecommendation|MedicationRequest|NutritionOrder|ServiceRequest indexes=Reference := DiagnosticReport.basedOn
param category token indexes=CodeableConcept := DiagnosticReport.category
param code token indexes=CodeableConcept := DiagnosticReport.code
param conclusion token indexes=CodeableConcept := DiagnosticReport.conclusionCode
param date date indexes=Period|dateTime := DiagnosticReport.effective.ofType(dateTime) | DiagnosticReport.effective.ofType(Period)
param encounter reference targets=Encounter indexes=Reference := DiagnosticReport.encounter
param identifier token indexes=Identifier := DiagnosticReport.identifier
param issued date indexes=instant := DiagnosticReport.issued
param media reference targets=DocumentReference indexes=Reference := DiagnosticReport.media.link
param patient reference targets=Patient indexes=Reference := DiagnosticReport.subject.where(resolve() is Patient)
param performer reference targets=CareTeam|Organization|Practitioner|PractitionerRole indexes=Reference := DiagnosticReport.performer
param result reference targets=Observation indexes=Reference := DiagnosticReport.result
param results-interpreter reference targets=CareTeam|Organization|Practitioner|PractitionerRole indexes=Reference := DiagnosticReport.resultsInterpreter
param specimen reference targets=Specimen indexes=Reference := DiagnosticReport.specimen
param status token indexes=code binding=DiagnosticReportStatus := DiagnosticReport.status
param study reference targets=GenomicStudy|ImagingStudy indexes=Reference := DiagnosticReport.study
param subject reference targets=BiologicallyDerivedProduct|Device|Group|Location|Medication|Organization|Patient|Practitioner|Substance indexes=Reference := DiagnosticReport.subject
compartment Device subject
compartment Encounter encounter
compartment Patient subject
compartment Practitioner performer
"),
        ("DocumentReference", "
param attester reference targets=Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := DocumentReference.attester.party
param author reference targets=CareTeam|Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := DocumentReference.author
param based-on reference targets=Appointment|AppointmentResponse|CarePlan|Claim|CommunicationRequest|Contract|CoverageEligibilityRequest|DeviceRequest|EnrollmentRequest|ImmunizationRecommendation|MedicationRequest|NutritionOrder|RequestOrchestration|ServiceRequest|SupplyRequest|VisionPrescription indexes=Reference := DocumentReference.basedOn
param bodysite token indexes=CodeableConcept := DocumentReference.bodySite.concept
param bodysite-reference reference targets=BodyStructure indexes=Reference := DocumentReference.bodySite.reference
param category token indexes=CodeableConcept := DocumentReference.category
param contenttype token indexes=code := DocumentReference.content.attachment.contentType
param context reference targets=Appointment|Encounter|EpisodeOfCare indexes=Reference := DocumentReference.context
param creation date indexes=dateTime := DocumentReference.content.attachment.creation
param custodian reference targets=Organization indexes=Reference := DocumentReference.custodian
param date date indexes=instant := DocumentReference.date
param description string indexes=markdown := DocumentReference.description
param doc-status token indexes=code binding=CompositionStatus := DocumentReference.docStatus
param event-code token indexes=CodeableConcept := DocumentReference.event.concept
param event-reference reference indexes=Reference := DocumentReference.event.reference
param facility token indexes=CodeableConcept := DocumentReference.facilityType
param format-canonical reference targets=ActivityDefinition|ActorDefinition|CapabilityStatement|ChargeItemDefinition|Citation|CodeSystem|CompartmentDefinition|Composition|ConceptMap|ConditionDefinition|Contract|Device|EventDefinition|Evidence|EvidenceReport|EvidenceVariable|ExampleScenario|GraphDefinition|ImplementationGuide|Library|Measure|MessageDefinition|NamingSystem|ObservationDefinition|OperationDefinition|PlanDefinition|Questionnaire|Requirements|ResearchStudy|SearchParameter|SpecimenDefinition|StructureDefinition|StructureMap|SubscriptionTopic|TerminologyCapabilities|TestPlan|TestScript|ValueSet indexes=canonical := (DocumentReference.content.profile.value.ofType(canonical))
param format-code token indexes=Coding := (DocumentReference.content.profile.value.ofType(Coding))
param format-uri uri indexes=uri := (DocumentReference.content.profile.value.ofType(uri))
param identifier token indexes=Identifier := DocumentReference.identifier
param language token indexes=code := DocumentReference.content.attachment.language
param location uri indexes=url := DocumentReference.content.attachment.url
param modality token indexes=CodeableConcept := DocumentReference.modality
param patient reference targets=Patient indexes=Reference := DocumentReference.subject.where(resolve() is Patient)
param period date indexes=Period := DocumentReference.period
param relatesto reference targets=DocumentReference indexes=Reference := DocumentReference.relatesTo.target
param relation token indexes=CodeableConcept := DocumentReference.relatesTo.code
param relationship composite indexes=DocumentReference.relatesTo := DocumentReference.relatesTo
  component relatesto reference targets=DocumentReference indexes=Reference := target
  component relation token indexes=CodeableConcept := code
param security-label token indexes=CodeableConcept := DocumentReference.securityLabel
param setting token indexes=CodeableConcept := DocumentReference.practiceSetting
param status token indexes=code binding=DocumentReferenceStatus := DocumentReference.status
param subject reference indexes=Reference := DocumentReference.subject
param type token indexes=CodeableConcept := DocumentReference.type
param version string indexes=string := DocumentReference.version
compartment Device subject author
compartment Encounter context
compartment Patient subject author
compartment Practitioner subject author attester
compartment RelatedPerson author
"),
        ("Encounter", "
param account reference targets=Account indexes=Reference := Encounter.account
param appointment reference targets=Appointment indexes=Reference := Encounter.appointment
param based-on reference targets=CarePlan|DeviceRequest|MedicationRequest|ServiceRequest indexes=Reference := Encounter.basedOn
param careteam reference targets=CareTeam indexes=Reference := Encounter.careTeam
param class token indexes=CodeableConcept := Encounter.class
param date date indexes=Period := Encounter.actualPeriod
param date-start date indexes=dateTime := Encounter.actualPeriod.start
param diagnosis-code token indexes=CodeableConcept := Encounter.diagnosis.condition.concept
param diagnosis-reference reference targets=Condition indexes=Reference := Encounter.diagnosis.condition.reference
param end-date date indexes=dateTime := Encounter.actualPeriod.end
param episode-of-care reference targets=EpisodeOfCare indexes=Reference := Encounter.episodeOfCare
param identifier token indexes=Identifier := Encounter.identifier
param length quantity indexes=Duration := Encounter.length
param location reference targets=Location indexes=Reference := Encounter.location.location
param location-period composite indexes=Encounter.location := Encounter.location
  component location reference targets=Location indexes=Reference := location
  component period date indexes=Period := period
param part-of reference targets=Encounter indexes=Reference := Encounter.partOf
param participant reference targets=Device|Group|HealthcareService|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := Encounter.participant.actor
param participant-type token indexes=CodeableConcept := Encounter.participant.type
param patient reference targets=Patient indexes=Reference := Encounter.subject.where(resolve() is Patient)
param practitioner reference targets=Practitioner indexes=Reference := Encounter.participant.actor.where(resolve() is Practitioner)
param reason-code token indexes=CodeableConcept := Encounter.reason.value.concept
param reason-reference reference targets=Condition|DiagnosticReport|ImmunizationRecommendation|Observation|Procedure indexes=Reference := Encounter.reason.value.reference
param service-provider reference targets=Organization indexes=Reference := Encounter.serviceProvider
param special-arrangement token indexes=CodeableConcept := Encounter.specialArrangement
param status token indexes=code binding=EncounterStatus := Encounter.status
param subject reference targets=Group|Patient indexes=Reference := Encounter.subject
param subject-status token indexes=CodeableConcept := Encounter.subjectStatus
param type token indexes=CodeableConcept := Encounter.type
compartment Encounter {def}
compartment Patient patient
compartment Practitioner practitioner participant
compartment RelatedPerson participant
"),
        ("EncounterHistory", "
param encounter reference targets=Encounter indexes=Reference := EncounterHistory.encounter
param identifier token indexes=Identifier := EncounterHistory.identifier
param patient reference targets=Patient indexes=Reference := EncounterHistory.subject.where(resolve() is Patient)
param status token indexes=code binding=EncounterStatus := EncounterHistory.status
param subject reference targets=Group|Patient indexes=Reference := EncounterHistory.subject
compartment Encounter encounter
compartment Patient patient
"),
        ("Endpoint", "
param connection-type token indexes=CodeableConcept := Endpoint.connectionType
param identifier token indexes=Identifier := Endpoint.identifier
param name string indexes=string := Endpoint.name
param organization reference targets=Organization indexes=Reference := Endpoint.managingOrganization
param payload-type token indexes=CodeableConcept := Endpoint.payload.type
param status token indexes=code binding=EndpointStatus := Endpoint.status
"),
        ("EnrollmentRequest", "
param identifier token indexes=Identifier := EnrollmentRequest.identifier
param patient reference targets=Patient indexes=Reference := EnrollmentRequest.candidate
param status token indexes=code binding=FinancialResourceStatus := EnrollmentRequest.status
param subject reference targets=Patient indexes=Reference := EnrollmentRequest.candidate
compartment Patient subject
"),
        ("EnrollmentResponse", "
param identifier token indexes=Identifier := EnrollmentResponse.identifier
param request reference targets=EnrollmentRequest indexes=Reference := EnrollmentResponse.request
param status token indexes=code binding=FinancialResourceStatus := EnrollmentResponse.status
"),
        ("EpisodeOfCare", "
param care-manager reference targets=Practitioner indexes=Reference := EpisodeOfCare.careManager.where(resolve() is Practitioner)
param date date indexes=Period := EpisodeOfCare.period
param diagnosis-code token indexes=CodeableConcept := EpisodeOfCare.diagnosis.condition.concept
param diagnosis-reference reference targets=Condition indexes=Reference := EpisodeOfCare.diagnosis.condition.reference
param identifier token indexes=Identifier := EpisodeOfCare.identifier
param incoming-referral reference targets=ServiceRequest indexes=Reference := EpisodeOfCare.referralRequest
param organization reference targets=Organization indexes=Reference := EpisodeOfCare.managingOrganization
param patient reference targets=Patient indexes=Reference := EpisodeOfCare.patient
param reason-code token indexes=CodeableConcept := EpisodeOfCare.reason.value.concept
param reason-reference reference targets=Condition|HealthcareService|Observation|Procedure indexes=Reference := EpisodeOfCare.reason.value.reference
param status token indexes=code binding=EpisodeOfCareStatus := EpisodeOfCare.status
param type token indexes=CodeableConcept := EpisodeOfCare.type
compartment Patient patient
compartment Practitioner care-manager
"),
        ("EventDefinition", "
param composed-of reference indexes=canonical := EventDefinition.relatedArtifact.where(type='composed-of').resource
param context token indexes=CodeableConcept := (EventDefinition.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (EventDefinition.useContext.value.ofType(Quantity)) | (EventDefinition.useContext.value.ofType(Range))
param context-type token indexes=Coding := EventDefinition.useContext.code
param context-type-quantity composite indexes=UsageContext := EventDefinition.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := EventDefinition.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := EventDefinition.date
param depends-on reference indexes=canonical := EventDefinition.relatedArtifact.where(type='depends-on').resource
param derived-from reference indexes=canonical := EventDefinition.relatedArtifact.where(type='derived-from').resource
param description string indexes=markdown := EventDefinition.description
param effective date indexes=Period := EventDefinition.effectivePeriod
param identifier token indexes=Identifier := EventDefinition.identifier
param jurisdiction token indexes=CodeableConcept := EventDefinition.jurisdiction
param name string indexes=string := EventDefinition.name
param predecessor reference indexes=canonical := EventDefinition.relatedArtifact.where(type='predecessor').resource
param publisher string indexes=string := EventDefinition.publisher
param status token indexes=code binding=PublicationStatus := EventDefinition.status
param successor reference indexes=canonical := EventDefinition.relatedArtifact.where(type='successor').resource
param title string indexes=string := EventDefinition.title
param topic token indexes=CodeableConcept := EventDefinition.topic
param url uri indexes=uri := EventDefinition.url
param version token indexes=string := EventDefinition.version
"),
        ("Evidence", "
param context token indexes=CodeableConcept := (Evidence.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (Evidence.useContext.value.ofType(Quantity)) | (Evidence.useContext.value.ofType(Range))
param context-type token indexes=Coding := Evidence.useContext.code
param context-type-quantity composite indexes=UsageContext := Evidence.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := Evidence.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := Evidence.date
param description string indexes=markdown := Evidence.description
param identifier token indexes=Identifier := Evidence.identifier
param publisher string indexes=string := Evidence.publisher
param status token indexes=code binding=PublicationStatus := Evidence.status
param title string indexes=string := Evidence.title
param url uri indexes=uri := Evidence.url
param version token indexes=string := Evidence.version
"),
        ("EvidenceReport", "
param context token indexes=CodeableConcept := (EvidenceReport.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (EvidenceReport.useContext.value.ofType(Quantity)) | (EvidenceReport.useContext.value.ofType(Range))
param context-type token indexes=Coding := EvidenceReport.useContext.code
param context-type-quantity composite indexes=UsageContext := EvidenceReport.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := EvidenceReport.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param identifier token indexes=Identifier := EvidenceReport.identifier
param publisher string indexes=string := EvidenceReport.publisher
param status token indexes=code binding=PublicationStatus := EvidenceReport.status
param url uri indexes=uri := EvidenceReport.url
"),
        ("EvidenceVariable", "
param composed-of reference indexes=canonical := EvidenceVariable.relatedArtifact.where(type='composed-of').resource
param context token indexes=CodeableConcept := (EvidenceVariable.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (EvidenceVariable.useContext.value.ofType(Quantity)) | (EvidenceVariable.useContext.value.ofType(Range))
param context-type token indexes=Coding := EvidenceVariable.useContext.code
param context-type-quantity composite indexes=UsageContext := EvidenceVariable.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := EvidenceVariable.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := EvidenceVariable.date
param depends-on reference indexes=canonical := EvidenceVariable.relatedArtifact.where(type='depends-on').resource
param derived-from reference indexes=canonical := EvidenceVariable.relatedArtifact.where(type='derived-from').resource
param description string indexes=markdown := EvidenceVariable.description
param identifier token indexes=Identifier := EvidenceVariable.identifier
param name string indexes=string := EvidenceVariable.name
param predecessor reference indexes=canonical := EvidenceVariable.relatedArtifact.where(type='predecessor').resource
param publisher string indexes=string := EvidenceVariable.publisher
param status token indexes=code binding=PublicationStatus := EvidenceVariable.status
param successor reference indexes=canonical := EvidenceVariable.relatedArtifact.where(type='successor').resource
param title string indexes=string := EvidenceVariable.title
param topic token opaque
param url uri indexes=uri := EvidenceVariable.url
param version token indexes=string := EvidenceVariable.version
"),
        ("ExampleScenario", "
param context token indexes=CodeableConcept := (ExampleScenario.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (ExampleScenario.useContext.value.ofType(Quantity)) | (ExampleScenario.useContext.value.ofType(Range))
param context-type token indexes=Coding := ExampleScenario.useContext.code
param context-type-quantity composite indexes=UsageContext := ExampleScenario.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := ExampleScenario.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := ExampleScenario.date
param identifier token indexes=Identifier := ExampleScenario.identifier
param jurisdiction token indexes=CodeableConcept := ExampleScenario.jurisdiction
param name string indexes=string := ExampleScenario.name
param publisher string indexes=string := ExampleScenario.publisher
param status token indexes=code binding=PublicationStatus := ExampleScenario.status
param url uri indexes=uri := ExampleScenario.url
param version token indexes=string := ExampleScenario.version
"),
        ("ExplanationOfBenefit", "
param care-team reference targets=Organization|Practitioner|PractitionerRole indexes=Reference := ExplanationOfBenefit.careTeam.provider
param claim reference targets=Claim indexes=Reference := ExplanationOfBenefit.claim
param coverage reference targets=Coverage indexes=Reference := ExplanationOfBenefit.insurance.coverage
param created date indexes=dateTime := ExplanationOfBenefit.created
param detail-udi reference targets=Device indexes=Reference := ExplanationOfBenefit.item.detail.udi
param disposition string indexes=string := ExplanationOfBenefit.disposition
param encounter reference targets=Encounter indexes=Reference := ExplanationOfBenefit.item.encounter
param enterer reference targets=Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := ExplanationOfBenefit.enterer
param facility reference targets=Location|Organization indexes=Reference := ExplanationOfBenefit.facility
param identifier token indexes=Identifier := ExplanationOfBenefit.identifier
param item-udi reference targets=Device indexes=Reference := ExplanationOfBenefit.item.udi
param patient reference targets=Patient indexes=Reference := ExplanationOfBenefit.patient
param payee reference targets=Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := ExplanationOfBenefit.payee.party
param procedure-udi reference targets=Device indexes=Reference := ExplanationOfBenefit.procedure.udi
param provider reference targets=Organization|Practitioner|PractitionerRole indexes=Reference := ExplanationOfBenefit.provider
param status token indexes=code binding=ExplanationOfBenefitStatus := ExplanationOfBenefit.status
param subdetail-udi reference targets=Device indexes=Reference := ExplanationOfBenefit.item.detail.subDetail.udi
compartment Device procedure-udi item-udi detail-udi subdetail-udi
compartment Encounter encounter
compartment Patient patient payee
compartment Practitioner enterer provider payee care-team
compartment RelatedPerson payee
"),
        ("FamilyMemberHistory", "
param code token indexes=CodeableConcept := FamilyMemberHistory.condition.code
param date date indexes=dateTime := FamilyMemberHistory.date
param identifier token indexes=Identifier := FamilyMemberHistory.identifier
param instantiates-canonical reference targets=ActivityDefinition|Measure|OperationDefinition|PlanDefinition|Questionnaire indexes=canonical := FamilyMemberHistory.instantiatesCanonical
param instantiates-uri uri indexes=uri := FamilyMemberHistory.instantiatesUri
param patient reference targets=Patient indexes=Reference := FamilyMemberHistory.patient
param relationship token indexes=CodeableConcept := FamilyMemberHistory.relationship
param sex token indexes=CodeableConcept := FamilyMemberHistory.sex
param status token indexes=code binding=FamilyHistoryStatus := FamilyMemberHistory.status
compartment Patient patient
"),
        ("Flag", "
param author reference targets=Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := Flag.author
param category token indexes=CodeableConcept := Flag.category
param date date indexes=Period := Flag.period
param encounter reference targets=Encounter indexes=Reference := Flag.encounter
param identifier token indexes=Identifier := Flag.identifier
param patient reference targets=Patient indexes=Reference := Flag.subject.where(resolve() is Patient)
param status token indexes=code binding=FlagStatus := Flag.status
param subject reference targets=Group|Location|Medication|Organization|Patient|PlanDefinition|Practitioner|PractitionerRole|Procedure|RelatedPerson indexes=Reference := Flag.subject
compartment Device author
compartment Patient patient
compartment Practitioner author
"),
        ("FormularyItem", "
param code token indexes=CodeableConcept := FormularyItem.code
param identifier token indexes=Identifier := FormularyItem.identifier
"),
        ("GenomicStudy", "
param focus reference indexes=Reference := GenomicStudy.analysis.focus
param identifier token indexes=Identifier := GenomicStudy.identifier
param patient reference targets=Patient indexes=Reference := GenomicStudy.subject.where(resolve() is Patient)
param status token indexes=code binding=GenomicStudyStatus := GenomicStudy.status
param subject reference targets=BiologicallyDerivedProduct|Group|NutritionProduct|Patient|Substance indexes=Reference := GenomicStudy.subject
compartment Patient patient
"),
        ("Goal", "
param achievement-status token indexes=CodeableConcept := Goal.achievementStatus
param addresses reference targets=Condition|MedicationRequest|MedicationStatement|NutritionOrder|Observation|Procedure|RiskAssessment|ServiceRequest indexes=Reference := Goal.addresses
param category token indexes=CodeableConcept := Goal.category
param description token indexes=CodeableConcept := Goal.description
param identifier token indexes=Identifier := Goal.identifier
param lifecycle-status token indexes=code binding=GoalLifecycleStatus := Goal.lifecycleStatus
param patient reference targets=Patient indexes=Reference := Goal.subject.where(resolve() is Patient)
param start-date date indexes=date := (Goal.start.ofType(date))
param subject reference targets=Group|Organization|Patient indexes=Reference := Goal.subject
param target-date date indexes=date := (Goal.target.due.ofType(date))
param target-measure token indexes=CodeableConcept := Goal.target.measure
compartment Patient patient
"),
        ("GraphDefinition", "
param context token indexes=CodeableConcept := (GraphDefinition.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (GraphDefinition.useContext.value.ofType(Quantity)) | (GraphDefinition.useContext.value.ofType(Range))
param context-type token indexes=Coding := GraphDefinition.useContext.code
param context-type-quantity composite indexes=UsageContext := GraphDefinition.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := GraphDefinition.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := GraphDefinition.date
param description string indexes=markdown := GraphDefinition.description
param identifier token indexes=Identifier := GraphDefinition.identifier
param jurisdiction token indexes=CodeableConcept := GraphDefinition.jurisdiction
param name string indexes=string := GraphDefinition.name
param publisher string indexes=string := GraphDefinition.publisher
param start token indexes=id := GraphDefinition.start
param status token indexes=code binding=PublicationStatus := GraphDefinition.status
param url uri indexes=uri := GraphDefinition.url
param version token indexes=string := GraphDefinition.version
"),
        ("Group", "
param characteristic token indexes=CodeableConcept := Group.characteristic.code
param characteristic-reference reference indexes=Reference := (Group.characteristic.value.ofType(Reference))
param characteristic-value composite indexes=Group.characteristic := Group.characteristic
  component characteristic token indexes=CodeableConcept := code
  component value token indexes=CodeableConcept|boolean := (value.ofType(CodeableConcept)) | (value.ofType(boolean))
param code token indexes=CodeableConcept := Group.code
param exclude token indexes=boolean := Group.characteristic.exclude
param identifier token indexes=Identifier := Group.identifier
param managing-entity reference targets=Organization|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := Group.managingEntity
param member reference targets=CareTeam|Device|Group|HealthcareService|Location|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson|Specimen indexes=Reference := Group.member.entity
param membership token indexes=code binding=GroupMembershipBasis := Group.membership
param name string indexes=string := Group.name
param type token indexes=code binding=GroupType := Group.type
param value token indexes=CodeableConcept|boolean := (Group.characteristic.value.ofType(CodeableConcept)) | (Group.characteristic.value.ofType(boolean))
compartment Device member
compartment Patient member
compartment Practitioner member
"),
        ("GuidanceResponse", "
param identifier token indexes=Identifier := GuidanceResponse.identifier
param patient reference targets=Patient indexes=Reference := GuidanceResponse.subject.where(resolve() is Patient)
param request token indexes=Identifier := GuidanceResponse.requestIdentifier
param status token indexes=code binding=GuidanceResponseStatus := GuidanceResponse.status
param subject reference targets=Group|Patient indexes=Reference := GuidanceResponse.subject
compartment Patient patient
"),
        ("HealthcareService", "
param active token indexes=boolean := HealthcareService.active
param characteristic token indexes=CodeableConcept := HealthcareService.characteristic
param communication token indexes=CodeableConcept := HealthcareService.communication
param coverage-area reference targets=Location indexes=Reference := HealthcareService.coverageArea
param eligibility token indexes=CodeableConcept := HealthcareService.eligibility.code
param endpoint reference targets=Endpoint indexes=Reference := HealthcareService.endpoint
param identifier token indexes=Identifier := HealthcareService.identifier
param location reference targets=Location indexes=Reference := HealthcareService.location
param name string indexes=string := HealthcareService.name
param offered-in reference targets=HealthcareService indexes=Reference := HealthcareService.offeredIn
param organization reference targets=Organization indexes=Reference := HealthcareService.providedBy
param program token indexes=CodeableConcept := HealthcareService.program
param service-category token indexes=CodeableConcept := HealthcareService.category
param service-type token indexes=CodeableConcept := HealthcareService.type
param specialty token indexes=CodeableConcept := HealthcareService.specialty
"),
        ("ImagingSelection", "
param based-on reference targets=Appointment|AppointmentResponse|CarePlan|ServiceRequest|Task indexes=Reference := ImagingSelection.basedOn
param body-site token indexes=CodeableConcept := ImagingSelection.bodySite.concept
param body-structure reference targets=BodyStructure indexes=Reference := ImagingSelection.bodySite.reference
param code token indexes=code binding=ImagingSelectionStatus := ImagingSelection.status
param derived-from reference targets=DocumentReference|ImagingStudy indexes=Reference := ImagingSelection.derivedFrom
param identifier token indexes=Identifier := ImagingSelection.identifier
param issued date indexes=instant := ImagingSelection.issued
param patient reference targets=Patient indexes=Reference := ImagingSelection.subject.where(resolve() is Patient)
param status token indexes=code binding=ImagingSelectionStatus := ImagingSelection.status
param study-uid token indexes=id := ImagingSelection.studyUid
param subject reference targets=Device|Group|Location|Medication|Organization|Patient|Practitioner|Procedure|Specimen|Substance indexes=Reference := ImagingSelection.subject
compartment Patient patient
"),
        ("ImagingStudy", "
param based-on reference targets=Appointment|AppointmentResponse|CarePlan|ServiceRequest|Task indexes=Reference := ImagingStudy.basedOn
param body-site token indexes=CodeableConcept := ImagingStudy.series.bodySite.concept
param body-structure reference targets=BodyStructure indexes=Reference := ImagingStudy.series.bodySite.reference
param dicom-class token indexes=Coding := ImagingStudy.series.instance.sopClass
param encounter reference targets=Encounter indexes=Reference := ImagingStudy.encounter
param endpoint reference targets=Endpoint indexes=Reference := ImagingStudy.endpoint | ImagingStudy.series.endpoint
param identifier token indexes=Identifier := ImagingStudy.identifier
param instance token indexes=id := ImagingStudy.series.instance.uid
param modality token indexes=CodeableConcept := ImagingStudy.series.modality
param patient reference targets=Patient indexes=Reference := ImagingStudy.subject.where(resolve() is Patient)
param performer reference targets=CareTeam|Device|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := ImagingStudy.series.performer.actor
param reason token opaque
param referrer reference targets=Practitioner|PractitionerRole indexes=Reference := ImagingStudy.referrer
param series token indexes=id := ImagingStudy.series.uid
param started date indexes=dateTime := ImagingStudy.started
param status token indexes=code binding=ImagingStudyStatus := ImagingStudy.status
param subject reference targets=Device|Group|Patient indexes=Reference := ImagingStudy.subject
compartment Patient patient
"),
        ("Immunization", "
param date date indexes=dateTime := (Immunization.occurrence.ofType(dateTime))
param identifier token indexes=Identifier := Immunization.identifier
param location reference targets=Location indexes=Reference := Immunization.location
param lot-number string indexes=string := Immunization.lotNumber
param manufacturer reference targets=Organization indexes=Reference := Immunization.manufacturer.reference
param patient reference targets=Patient indexes=Reference := Immunization.patient
param performer reference targets=Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := Immunization.performer.actor
param reaction reference targets=Observation indexes=Reference := Immunization.reaction.manifestation.reference
param reaction-date date indexes=dateTime := Immunization.reaction.date
param reason-code token indexes=CodeableConcept := Immunization.reason.concept
param reason-reference reference targets=Condition|DiagnosticReport|Observation indexes=Reference := Immunization.reason.reference
param series string indexes=string := Immunization.protocolApplied.series
param status token indexes=code binding=ImmunizationStatus := Immunization.status
param status-reason token indexes=CodeableConcept := Immunization.statusReason
param target-disease token indexes=CodeableConcept := Immunization.protocolApplied.targetDisease
param vaccine-code token indexes=CodeableConcept := Immunization.vaccineCode
compartment Patient patient
compartment Practitioner performer
"),
        ("ImmunizationEvaluation", "
param date date indexes=dateTime := ImmunizationEvaluation.date
param dose-status token indexes=CodeableConcept := ImmunizationEvaluation.doseStatus
param identifier token indexes=Identifier := ImmunizationEvaluation.identifier
param immunization-event reference targets=Immunization indexes=Reference := ImmunizationEvaluation.immunizationEvent
param patient reference targets=Patient indexes=Reference := ImmunizationEvaluation.patient
param status token indexes=code binding=ImmunizationEvaluationStatus := ImmunizationEvaluation.status
param target-disease token indexes=CodeableConcept := ImmunizationEvaluation.targetDisease
compartment Patient patient
"),
        ("ImmunizationRecommendation", "
param date date indexes=dateTime := ImmunizationRecommendation.date
param identifier token indexes=Identifier := ImmunizationRecommendation.identifier
param information reference indexes=Reference := ImmunizationRecommendation.recommendation.supportingPatientInformation
param patient reference targets=Patient indexes=Reference := ImmunizationRecommendation.patient
param status token indexes=CodeableConcept := ImmunizationRecommendation.recommendation.forecastStatus
param support reference targets=Immunization|ImmunizationEvaluation indexes=Reference := ImmunizationRecommendation.recommendation.supportingImmunization
param target-disease token indexes=CodeableConcept := ImmunizationRecommendation.recommendation.targetDisease
param vaccine-type token indexes=CodeableConcept := ImmunizationRecommendation.recommendation.vaccineCode
compartment Patient patient
"),
        ("ImplementationGuide", "
param context token indexes=CodeableConcept := (ImplementationGuide.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (ImplementationGuide.useContext.value.ofType(Quantity)) | (ImplementationGuide.useContext.value.ofType(Range))
param context-type token indexes=Coding := ImplementationGuide.useContext.code
param context-type-quantity composite indexes=UsageContext := ImplementationGuide.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := ImplementationGuide.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := ImplementationGuide.date
param depends-on reference targets=ImplementationGuide indexes=canonical := ImplementationGuide.dependsOn.uri
param description string indexes=markdown := ImplementationGuide.description
param experimental token indexes=boolean := ImplementationGuide.experimental
param global reference targets=StructureDefinition indexes=canonical := ImplementationGuide.global.profile
param identifier token indexes=Identifier := ImplementationGuide.identifier
param jurisdiction token indexes=CodeableConcept := ImplementationGuide.jurisdiction
param name string indexes=string := ImplementationGuide.name
param publisher string indexes=string := ImplementationGuide.publisher
param resource reference indexes=Reference := ImplementationGuide.definition.resource.reference
param status token indexes=code binding=PublicationStatus := ImplementationGuide.status
param title string indexes=string := ImplementationGuide.title
param url uri indexes=uri := ImplementationGuide.url
param version token indexes=string := ImplementationGuide.version
"),
        ("Ingredient", "
param for reference targets=AdministrableProductDefinition|ManufacturedItemDefinition|MedicinalProductDefinition indexes=Reference := Ingredient.for
param function token indexes=CodeableConcept := Ingredient.function
param identifier token indexes=Identifier := Ingredient.identifier
param manufacturer reference targets=Organization indexes=Reference := Ingredient.manufacturer.manufacturer
param role token indexes=CodeableConcept := Ingredient.role
param status token indexes=code binding=PublicationStatus := Ingredient.status
param strength-concentration-quantity quantity indexes=Quantity := Ingredient.substance.strength.concentration.ofType(Quantity)
param strength-concentration-ratio composite indexes=Ratio := Ingredient.substance.strength.concentration.ofType(Ratio)
  component numerator quantity indexes=Quantity := numerator
  component denominator quantity indexes=Quantity := denominator
param strength-presentation-quantity quantity indexes=Quantity := Ingredient.substance.strength.presentation.ofType(Quantity)
param strength-presentation-ratio composite indexes=Ratio := Ingredient.substance.strength.presentation.ofType(Ratio)
  component numerator quantity indexes=Quantity := numerator
  component denominator quantity indexes=Quantity := denominator
param substance reference targets=SubstanceDefinition indexes=Reference := Ingredient.substance.code.reference
param substance-code token indexes=CodeableConcept := Ingredient.substance.code.concept
param substance-definition reference targets=SubstanceDefinition indexes=Reference := Ingredient.substance.code.reference
"),
        ("InsurancePlan", "
param address string indexes=Address := InsurancePlan.contact.address
param address-city string indexes=string := InsurancePlan.contact.address.city
param address-country string indexes=string := InsurancePlan.contact.address.country
param address-postalcode string indexes=string := InsurancePlan.contact.address.postalCode
param address-state string indexes=string := InsurancePlan.contact.address.state
param address-use token indexes=code binding=AddressUse := InsurancePlan.contact.address.use
param administered-by reference targets=Organization indexes=Reference := InsurancePlan.administeredBy
param endpoint reference targets=Endpoint indexes=Reference := InsurancePlan.endpoint
param identifier token indexes=Identifier := InsurancePlan.identifier
param name string indexes=string := InsurancePlan.name | InsurancePlan.alias
param owned-by reference targets=Organization indexes=Reference := InsurancePlan.ownedBy
param phonetic string indexes=string := InsurancePlan.name
param status token indexes=code binding=PublicationStatus := InsurancePlan.status
param type token indexes=CodeableConcept := InsurancePlan.type
"),
        ("InventoryItem", "
param code token indexes=CodeableConcept := InventoryItem.code
param identifier token indexes=Identifier := InventoryItem.identifier
param status token indexes=code binding=InventoryItemStatus := InventoryItem.status
param subject reference targets=Organization|Patient indexes=Reference := InventoryItem.instance.subject
"),
        ("InventoryReport", "
param identifier token indexes=Identifier := InventoryReport.identifier
param item token indexes=CodeableConcept := InventoryReport.inventoryListing.item.item.concept
param item-reference reference targets=BiologicallyDerivedProduct|Device|InventoryItem|Medication|NutritionProduct indexes=Reference := InventoryReport.inventoryListing.item.item.reference
param status token indexes=code binding=InventoryReportStatus := InventoryReport.status
"),
        ("Invoice", "
param account reference targets=Account indexes=Reference := Invoice.account
param date date indexes=dateTime := Invoice.date
param identifier token indexes=Identifier := Invoice.identifier
param issuer reference targets=Organization indexes=Reference := Invoice.issuer
param participant reference targets=Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := Invoice.participant.actor
param participant-role token indexes=CodeableConcept := Invoice.participant.role
param patient reference targets=Patient indexes=Reference := Invoice.subject.where(resolve() is Patient)
param recipient reference targets=Organization|Patient|RelatedPerson indexes=Reference := Invoice.recipient
param status token indexes=code binding=InvoiceStatus := Invoice.status
param subject reference targets=Group|Patient indexes=Reference := Invoice.subject
param totalgross quantity indexes=Money := Invoice.totalGross
param totalnet quantity indexes=Money := Invoice.totalNet
param type token indexes=CodeableConcept := Invoice.type
compartment Device participant
compartment Patient subject patient recipient
compartment Practitioner participant
compartment RelatedPerson recipient
"),
        ("Library", "
param composed-of reference indexes=canonical := Library.relatedArtifact.where(type='composed-of').resource
param content-type token indexes=code := Library.content.contentType
param context token indexes=CodeableConcept := (Library.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (Library.useContext.value.ofType(Quantity)) | (Library.useContext.value.ofType(Range))
param context-type token indexes=Coding := Library.useContext.code
param context-type-quantity composite indexes=UsageContext := Library.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := Library.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := Library.date
param depends-on reference indexes=canonical := Library.relatedArtifact.where(type='depends-on').resource
param derived-from reference indexes=canonical := Library.relatedArtifact.where(type='derived-from').resource
param description string indexes=markdown := Library.description
param effective date indexes=Period := Library.effectivePeriod
param identifier token indexes=Identifier := Library.identifier
param jurisdiction token indexes=CodeableConcept := Library.jurisdiction
param name string indexes=string := Library.name
param predecessor reference indexes=canonical := Library.relatedArtifact.where(type='predecessor').resource
param publisher string indexes=string := Library.publisher
param status token indexes=code binding=PublicationStatus := Library.status
param successor reference indexes=canonical := Library.relatedArtifact.where(type='successor').resource
param title string indexes=string := Library.title
param topic token indexes=CodeableConcept := Library.topic
param type token indexes=CodeableConcept := Library.type
param url uri indexes=uri := Library.url
param version token indexes=string := Library.version
"),
        ("Linkage", "
param author reference targets=Organization|Practitioner|PractitionerRole indexes=Reference := Linkage.author
param item reference indexes=Reference := Linkage.item.resource
param source reference indexes=Reference := Linkage.item.resource
compartment Practitioner author
"),
        ("List", "
param code token indexes=CodeableConcept := List.code
param date date indexes=dateTime := List.date
param empty-reason token indexes=CodeableConcept := List.emptyReason
param encounter reference targets=Encounter indexes=Reference := List.encounter
param identifier token indexes=Identifier := List.identifier
param item reference indexes=Reference := List.entry.item
param notes string indexes=markdown := List.note.text
param patient reference targets=Patient indexes=Reference := List.subject.where(resolve() is Patient)
param source reference targets=CareTeam|Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := List.source
param status token indexes=code binding=ListStatus := List.status
param subject reference indexes=Reference := List.subject
param title string indexes=string := List.title
compartment Device subject source
compartment Patient subject source
compartment Practitioner source
"),
        ("Location", "
param address string indexes=Address := Location.address
param address-city string indexes=string := Location.address.city
param address-country string indexes=string := Location.address.country
param address-postalcode string indexes=string := Location.address.postalCode
param address-state string indexes=string := Location.address.state
param address-use token indexes=code binding=AddressUse := Location.address.use
param characteristic token indexes=CodeableConcept := Location.characteristic
param contains special indexes=Address|Age|Annotation|Attachment|Availability|CodeableConcept|CodeableReference|Coding|ContactDetail|ContactPoint|Count|DataRequirement|Distance|Dosage|Duration|Expression|ExtendedContactDetail|HumanName|Identifier|Meta|Money|ParameterDefinition|Period|Quantity|Range|Ratio|RatioRange|Reference|RelatedArtifact|SampledData|Signature|Timing|TriggerDefinition|UsageContext|base64Binary|boolean|canonical|code|date|dateTime|decimal|id|instant|integer|integer64|markdown|oid|positiveInt|string|time|unsignedInt|uri|url|uuid := Location.extension('http://hl7.org/fhir/StructureDefinition/location-boundary-geojson').value
param endpoint reference targets=Endpoint indexes=Reference := Location.endpoint
param identifier token indexes=Identifier := Location.identifier
param name string indexes=string := Location.name | Location.alias
param near special indexes=Location.position := Location.position
param operational-status token indexes=Coding := Location.operationalStatus
param organization reference targets=Organization indexes=Reference := Location.managingOrganization
param partof reference targets=Location indexes=Reference := Location.partOf
param status token indexes=code binding=LocationStatus := Location.status
param type token indexes=CodeableConcept := Location.type
"),
        ("ManufacturedItemDefinition", "
param dose-form token indexes=CodeableConcept := ManufacturedItemDefinition.manufacturedDoseForm
param identifier token indexes=Identifier := ManufacturedItemDefinition.identifier
param ingredient token indexes=CodeableConcept := ManufacturedItemDefinition.ingredient
param name token indexes=string := ManufacturedItemDefinition.name
param status token indexes=code binding=PublicationStatus := ManufacturedItemDefinition.status
"),
        ("Measure", "
param composed-of reference indexes=canonical := Measure.relatedArtifact.where(type='composed-of').resource
param context token indexes=CodeableConcept := (Measure.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (Measure.useContext.value.ofType(Quantity)) | (Measure.useContext.value.ofType(Range))
param context-type token indexes=Coding := Measure.useContext.code
param context-type-quantity composite indexes=UsageContext := Measure.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := Measure.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := Measure.date
param depends-on reference indexes=canonical := Measure.relatedArtifact.where(type='depends-on').resource | Measure.library
param derived-from reference indexes=canonical := Measure.relatedArtifact.where(type='derived-from').resource
param description string indexes=markdown := Measure.description
param effective date indexes=Period := Measure.effectivePeriod
param identifier token indexes=Identifier := Measure.identifier
param jurisdiction token indexes=CodeableConcept := Measure.jurisdiction
param name string indexes=string := Measure.name
param predecessor reference indexes=canonical := Measure.relatedArtifact.where(type='predecessor').resource
param publisher string indexes=string := Measure.publisher
param status token indexes=code binding=PublicationStatus := Measure.status
param successor reference indexes=canonical := Measure.relatedArtifact.where(type='successor').resource
param title string indexes=string := Measure.title
param topic token indexes=CodeableConcept := Measure.topic
param url uri indexes=uri := Measure.url
param version token indexes=string := Measure.version
"),
        ("MeasureReport", "
param date date indexes=dateTime := MeasureReport.date
param evaluated-resource reference indexes=Reference := MeasureReport.evaluatedResource
param identifier token indexes=Identifier := MeasureReport.identifier
param location reference targets=Location indexes=Reference := MeasureReport.location
param measure reference targets=Measure indexes=canonical := MeasureReport.measure
param patient reference targets=Patient indexes=Reference := MeasureReport.subject.where(resolve() is Patient)
param period date indexes=Period := MeasureReport.period
param reporter reference targets=Group|Organization|Practitioner|PractitionerRole indexes=Reference := MeasureReport.reporter
param status token indexes=code binding=MeasureReportStatus := MeasureReport.status
param subject reference targets=CareTeam|Device|Group|HealthcareService|Location|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := MeasureReport.subject
compartment Patient patient
"),
        ("Medication", "
param code token indexes=CodeableConcept := Medication.code
param expiration-date date indexes=dateTime := Medication.batch.expirationDate
param form token opaque
param identifier token indexes=Identifier := Medication.identifier
param ingredient reference targets=Medication|Substance indexes=Reference := Medication.ingredient.item.reference
param ingredient-code token indexes=CodeableConcept := Medication.ingredient.item.concept
param lot-number token indexes=string := Medication.batch.lotNumber
param marketingauthorizationholder reference targets=Organization indexes=Reference := Medication.marketingAuthorizationHolder
param serial-number token indexes=Identifier := Medication.identifier
param status token indexes=code binding=MedicationStatus := Medication.status
"),
        ("MedicationAdministration", "
param code token indexes=CodeableConcept := MedicationAdministration.medication.concept
param date date indexes=Period|dateTime := MedicationAdministration.occurence.ofType(dateTime) | MedicationAdministration.occurence.ofType(Period)
param device reference targets=Device indexes=Reference := MedicationAdministration.device.reference
param encounter reference targets=Encounter indexes=Reference := MedicationAdministration.encounter
param identifier token indexes=Identifier := MedicationAdministration.identifier
param medication reference targets=Medication indexes=Reference := MedicationAdministration.medication.reference
param patient reference targets=Patient indexes=Reference := MedicationAdministration.subject.where(resolve() is Patient)
param performer reference targets=Device|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := MedicationAdministration.performer.actor.reference
param performer-device-code token indexes=CodeableConcept := MedicationAdministration.performer.actor.concept
param reason-given reference targets=Condition|DiagnosticReport|Observation indexes=Reference := MedicationAdministration.reason.reference
param reason-given-code token indexes=CodeableConcept := MedicationAdministration.reason.concept
param reason-not-given token indexes=CodeableConcept := MedicationAdministration.statusReason
param request reference targets=MedicationRequest indexes=Reference := MedicationAdministration.request
param status token indexes=code binding=MedicationAdministrationStatus := MedicationAdministration.status
param subject reference targets=Group|Patient indexes=Reference := MedicationAdministration.subject
compartment Encounter encounter
compartment Patient patient subject
"),
        ("MedicationDispense", "
param code token indexes=CodeableConcept := MedicationDispense.medication.concept
param destination reference targets=Location indexes=Reference := MedicationDispense.destination
param encounter reference targets=Encounter indexes=Reference := MedicationDispense.encounter
param identifier token indexes=Identifier := MedicationDispense.identifier
param location reference targets=Location indexes=Reference := MedicationDispense.location
param medication reference targets=Medication indexes=Reference := MedicationDispense.medication.reference
param patient reference targets=Patient indexes=Reference := MedicationDispense.subject.where(resolve() is Patient)
param performer reference targets=CareTeam|Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := MedicationDispense.performer.actor
param prescription reference targets=MedicationRequest indexes=Reference := MedicationDispense.authorizingPrescription
param receiver reference targets=Location|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := MedicationDispense.receiver
param recorded date indexes=dateTime := MedicationDispense.recorded
param responsibleparty reference targets=Organization|Practitioner|PractitionerRole indexes=Reference := MedicationDispense.substitution.responsibleParty
param status token indexes=code binding=MedicationDispenseStatus := MedicationDispense.status
param subject reference targets=Group|Patient indexes=Reference := MedicationDispense.subject
param type token indexes=CodeableConcept := MedicationDispense.type
param whenhandedover date indexes=dateTime := MedicationDispense.whenHandedOver
param whenprepared date indexes=dateTime := MedicationDispense.whenPrepared
compartment Encounter encounter
compartment Patient subject patient receiver
compartment Practitioner performer receiver
"),
        ("MedicationKnowledge", "
param classification token indexes=CodeableConcept := MedicationKnowledge.medicineClassification.classification
param classification-type token indexes=CodeableConcept := MedicationKnowledge.medicineClassification.type
param code token indexes=CodeableConcept := MedicationKnowledge.code
param doseform token indexes=CodeableConcept := MedicationKnowledge.definitional.doseForm
param identifier token indexes=Identifier := MedicationKnowledge.identifier
param ingredient reference targets=Substance indexes=Reference := MedicationKnowledge.definitional.ingredient.item.reference
param ingredient-code token indexes=CodeableConcept := MedicationKnowledge.definitional.ingredient.item.concept
param monitoring-program-name token indexes=string := MedicationKnowledge.monitoringProgram.name
param monitoring-program-type token indexes=CodeableConcept := MedicationKnowledge.monitoringProgram.type
param monograph reference targets=DocumentReference indexes=Reference := MedicationKnowledge.monograph.source
param monograph-type token indexes=CodeableConcept := MedicationKnowledge.monograph.type
param packaging-cost quantity opaque
param packaging-cost-concept token opaque
param product-type token indexes=CodeableConcept := MedicationKnowledge.productType
param source-cost token indexes=string := MedicationKnowledge.cost.source
param status token indexes=code binding=MedicationKnowledgeStatus := MedicationKnowledge.status
"),
        ("MedicationRequest", "
param authoredon date indexes=dateTime := MedicationRequest.authoredOn
param category token indexes=CodeableConcept := MedicationRequest.category
param code token indexes=CodeableConcept := MedicationRequest.medication.concept
param combo-date date indexes=Period|dateTime := MedicationRequest.dosageInstruction.timing.event | (MedicationRequest.dosageInstruction.timing.repeat.bounds.ofType(Period))
param encounter reference targets=Encounter indexes=Reference := MedicationRequest.encounter
param group-identifier token indexes=Identifier := MedicationRequest.groupIdentifier
param identifier token indexes=Identifier := MedicationRequest.identifier
param intended-dispenser reference targets=Organization indexes=Reference := MedicationRequest.dispenseRequest.dispenser
param intended-performer reference targets=CareTeam|DeviceDefinition|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := MedicationRequest.performer
param intended-performertype token indexes=CodeableConcept := MedicationRequest.performerType
param intent token indexes=code binding=MedicationRequestIntent := MedicationRequest.intent
param medication reference targets=Medication indexes=Reference := MedicationRequest.medication.reference
param patient reference targets=Patient indexes=Reference := MedicationRequest.subject.where(resolve() is Patient)
param priority token indexes=code binding=RequestPriority := MedicationRequest.priority
param requester reference targets=Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := MedicationRequest.requester
param status token indexes=code binding=MedicationRequestStatus := MedicationRequest.status
param subject reference targets=Group|Patient indexes=Reference := MedicationRequest.subject
compartment Encounter encounter
compartment Patient subject
compartment Practitioner requester
"),
        ("MedicationStatement", "
param adherence token indexes=CodeableConcept := MedicationStatement.adherence.code
param category token indexes=CodeableConcept := MedicationStatement.category
param code token indexes=CodeableConcept := MedicationStatement.medication.concept
param effective date indexes=Period|dateTime := MedicationStatement.effective.ofType(dateTime) | MedicationStatement.effective.ofType(Period)
param encounter reference targets=Encounter indexes=Reference := MedicationStatement.encounter
param identifier token indexes=Identifier := MedicationStatement.identifier
param medication reference targets=Medication indexes=Reference := MedicationStatement.medication.reference
param patient reference targets=Patient indexes=Reference := MedicationStatement.subject.where(resolve() is Patient)
param source reference targets=Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := MedicationStatement.informationSource
param status token indexes=code binding=MedicationStatementStatus := MedicationStatement.status
param subject reference targets=Group|Patient indexes=Reference := MedicationStatement.subject
compartment Encounter encounter
compartment Patient subject
compartment Practitioner source
compartment RelatedPerson source
"),
        ("MedicinalProductDefinition", "
param characteristic token indexes=CodeableConcept|Quantity := MedicinalProductDefinition.characteristic.value.ofType(Quantity) | MedicinalProductDefinition.characteristic.value.ofType(CodeableConcept)
param characteristic-type token indexes=CodeableConcept := MedicinalProductDefinition.characteristic.type
param contact reference targets=Organization|PractitionerRole indexes=Reference := MedicinalProductDefinition.contact.contact
param domain token indexes=CodeableConcept := MedicinalProductDefinition.domain
param identifier token indexes=Identifier := MedicinalProductDefinition.identifier
param ingredient token indexes=CodeableConcept := MedicinalProductDefinition.ingredient
param master-file reference targets=DocumentReference indexes=Reference := MedicinalProductDefinition.masterFile
param name string indexes=string := MedicinalProductDefinition.name.productName
param name-language token indexes=CodeableConcept := MedicinalProductDefinition.name.usage.language
param product-classification token indexes=CodeableConcept := MedicinalProductDefinition.classification
param status token indexes=CodeableConcept := MedicinalProductDefinition.status
param type token indexes=CodeableConcept := MedicinalProductDefinition.type
"),
        ("MessageDefinition", "
param category token indexes=code binding=MessageSignificanceCategory := MessageDefinition.category
param context token indexes=CodeableConcept := (MessageDefinition.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (MessageDefinition.useContext.value.ofType(Quantity)) | (MessageDefinition.useContext.value.ofType(Range))
param context-type token indexes=Coding := MessageDefinition.useContext.code
param context-type-quantity composite indexes=UsageContext := MessageDefinition.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := MessageDefinition.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := MessageDefinition.date
param description string indexes=markdown := MessageDefinition.description
param event token indexes=Coding := MessageDefinition.event.ofType(Coding)
param focus token indexes=code binding=ResourceType := MessageDefinition.focus.code
param identifier token indexes=Identifier := MessageDefinition.identifier
param jurisdiction token indexes=CodeableConcept := MessageDefinition.jurisdiction
param name string indexes=string := MessageDefinition.name
param parent reference targets=ActivityDefinition|PlanDefinition indexes=canonical := MessageDefinition.parent
param publisher string indexes=string := MessageDefinition.publisher
param status token indexes=code binding=PublicationStatus := MessageDefinition.status
param title string indexes=string := MessageDefinition.title
param url uri indexes=uri := MessageDefinition.url
param version token indexes=string := MessageDefinition.version
"),
        ("MessageHeader", "
param author reference targets=Device|Organization|Practitioner|PractitionerRole indexes=Reference := MessageHeader.author
param code token indexes=code binding=ResponseType := MessageHeader.response.code
param destination string indexes=string := MessageHeader.destination.name
param event token indexes=Coding|canonical := MessageHeader.event.ofType(Coding) | MessageHeader.event.ofType(canonical)
param focus reference indexes=Reference := MessageHeader.focus
param receiver reference targets=Organization|Practitioner|PractitionerRole indexes=Reference := MessageHeader.destination.receiver
param response-id token indexes=Identifier := MessageHeader.response.identifier
param responsible reference targets=Organization|Practitioner|PractitionerRole indexes=Reference := MessageHeader.responsible
param sender reference targets=Device|Organization|Practitioner|PractitionerRole indexes=Reference := MessageHeader.sender
param source string indexes=string := MessageHeader.source.name
param target reference targets=Device indexes=Reference := MessageHeader.destination.target
compartment Device target
compartment Practitioner receiver author responsible
"),
        ("MolecularSequence", "
param focus reference indexes=Reference := MolecularSequence.focus
param identifier token indexes=Identifier := MolecularSequence.identifier
param patient reference targets=Patient indexes=Reference := MolecularSequence.subject.where(resolve() is Patient)
param subject reference targets=BiologicallyDerivedProduct|Group|NutritionProduct|Patient|Substance indexes=Reference := MolecularSequence.subject
param type token indexes=code binding=SequenceType := MolecularSequence.type
compartment Patient subject
"),
        ("NamingSystem", "
param contact string indexes=string := NamingSystem.contact.name
param context token indexes=CodeableConcept := (NamingSystem.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (NamingSystem.useContext.value.ofType(Quantity)) | (NamingSystem.useContext.value.ofType(Range))
param context-type token indexes=Coding := NamingSystem.useContext.code
param context-type-quantity composite indexes=UsageContext := NamingSystem.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := NamingSystem.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := NamingSystem.date
param derived-from reference indexes=canonical := NamingSystem.relatedArtifact.where(type='derived-from').resource
param description string indexes=markdown := NamingSystem.description
param effective date indexes=Period := NamingSystem.effectivePeriod
param id-type token indexes=code binding=NamingSystemIdentifierType := NamingSystem.uniqueId.type
param identifier token indexes=Identifier := NamingSystem.identifier
param jurisdiction token indexes=CodeableConcept := NamingSystem.jurisdiction
param kind token indexes=code binding=NamingSystemType := NamingSystem.kind
param name string indexes=string := NamingSystem.name
param period date indexes=Period := NamingSystem.uniqueId.period
param predecessor reference indexes=canonical := NamingSystem.relatedArtifact.where(type='predecessor').resource
param publisher string indexes=string := NamingSystem.publisher
param responsible string indexes=string := NamingSystem.responsible
param status token indexes=code binding=PublicationStatus := NamingSystem.status
param telecom token indexes=ContactPoint := NamingSystem.contact.telecom
param topic token indexes=CodeableConcept := NamingSystem.topic
param type token indexes=CodeableConcept := NamingSystem.type
param url uri indexes=uri := NamingSystem.url
param value string indexes=string := NamingSystem.uniqueId.value
param version token indexes=string := NamingSystem.version
"),
        ("NutritionIntake", "
param code token indexes=CodeableConcept := NutritionIntake.code
param date date indexes=Period|dateTime := NutritionIntake.occurrence.ofType(dateTime) | NutritionIntake.occurrence.ofType(Period)
param encounter reference targets=Encounter indexes=Reference := NutritionIntake.encounter
param identifier token indexes=Identifier := NutritionIntake.identifier
param nutrition token indexes=CodeableConcept := NutritionIntake.consumedItem.nutritionProduct.concept
param patient reference targets=Patient indexes=Reference := NutritionIntake.subject.where(resolve() is Patient)
param source reference targets=Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := (NutritionIntake.reported as Reference)
param status token indexes=code binding=EventStatus := NutritionIntake.status
param subject reference targets=Group|Patient indexes=Reference := NutritionIntake.subject
compartment Encounter encounter
compartment Patient subject source
compartment Practitioner source
compartment RelatedPerson source
"),
        ("NutritionOrder", "
param additive token indexes=CodeableConcept := NutritionOrder.enteralFormula.additive.type.concept
param datetime date indexes=dateTime := NutritionOrder.dateTime
param encounter reference targets=Encounter indexes=Reference := NutritionOrder.encounter
param formula token indexes=CodeableConcept := NutritionOrder.enteralFormula.baseFormulaType.concept
param group-identifier token indexes=Identifier := NutritionOrder.groupIdentifier
param identifier token indexes=Identifier := NutritionOrder.identifier
param oraldiet token indexes=CodeableConcept := NutritionOrder.oralDiet.type
param patient reference targets=Patient indexes=Reference := NutritionOrder.subject.where(resolve() is Patient)
param provider reference targets=Practitioner|PractitionerRole indexes=Reference := NutritionOrder.orderer
param status token indexes=code binding=RequestStatus := NutritionOrder.status
param subject reference targets=Group|Patient indexes=Reference := NutritionOrder.subject
param supplement token indexes=CodeableConcept := NutritionOrder.supplement.type.concept
compartment Encounter encounter
compartment Patient patient
compartment Practitioner provider
"),
        ("NutritionProduct", "
param code token indexes=CodeableConcept := NutritionProduct.code
param identifier token indexes=Identifier := NutritionProduct.instance.identifier
param lot-number token indexes=string := NutritionProduct.instance.lotNumber
param serial-number token indexes=Identifier := NutritionProduct.instance.identifier
param status token indexes=CodeableConcept := NutritionProduct.category
"),
        ("Observation", "
param based-on reference targets=CarePlan|DeviceRequest|ImmunizationRecommendation|MedicationRequest|NutritionOrder|ServiceRequest indexes=Reference := Observation.basedOn
param category token indexes=CodeableConcept := Observation.category
param code token indexes=CodeableConcept := Observation.code
param code-value-concept composite := Observation
  component code token indexes=CodeableConcept := code
  component value-concept token indexes=CodeableConcept := value.ofType(CodeableConcept)
param code-value-date composite := Observation
  component code token indexes=CodeableConcept := code
  component value-date date indexes=Period|dateTime := value.ofType(dateTime) | value.ofType(Period)
param code-value-quantity composite := Observation
  component code token indexes=CodeableConcept := code
  component value-quantity quantity indexes=Quantity := value.ofType(Quantity)
param code-value-string composite := Observation
  component code token indexes=CodeableConcept := code
  component value-string string indexes=string := value.ofType(string)
param combo-code token indexes=CodeableConcept := Observation.code | Observation.component.code
param combo-code-value-concept composite indexes=Observation.component := Observation | Observation.component
  component combo-code token indexes=CodeableConcept := code
  component combo-value-concept token indexes=CodeableConcept := value.ofType(CodeableConcept)
param combo-code-value-quantity composite indexes=Observation.component := Observation | Observation.component
  component combo-code token indexes=CodeableConcept := code
  component combo-value-quantity quantity indexes=Quantity := value.ofType(Quantity)
param combo-data-absent-reason token indexes=CodeableConcept := Observation.dataAbsentReason | Observation.component.dataAbsentReason
param combo-value-concept token indexes=CodeableConcept := Observation.value.ofType(CodeableConcept) | Observation.component.value.ofType(CodeableConcept)
param combo-value-quantity quantity indexes=Quantity|SampledData := Observation.value.ofType(Quantity) | Observation.value.ofType(SampledData) | Observation.component.value.ofType(Quantity) | Observation.component.value.ofType(SampledData)
param component-code token indexes=CodeableConcept := Observation.component.code
param component-code-value-concept composite indexes=Observation.component := Observation.component
  component component-code token indexes=CodeableConcept := code
  component component-value-concept token indexes=CodeableConcept := value.ofType(CodeableConcept)
param component-code-value-quantity composite indexes=Observation.component := Observation.component
  component component-code token indexes=CodeableConcept := code
  component component-value-quantity quantity indexes=Quantity := value.ofType(Quantity)
param component-data-absent-reason token indexes=CodeableConcept := Observation.component.dataAbsentReason
param component-value-canonical uri opaque := {}
param component-value-concept token indexes=CodeableConcept := Observation.component.value.ofType(CodeableConcept)
param component-value-quantity quantity indexes=Quantity|SampledData := Observation.component.value.ofType(Quantity) | Observation.component.value.ofType(SampledData)
param component-value-reference reference targets=MolecularSequence indexes=Reference := Observation.component.value.ofType(Reference)
param data-absent-reason token indexes=CodeableConcept := Observation.dataAbsentReason
param date date indexes=Period|Timing|dateTime|instant := Observation.effective.ofType(dateTime) | Observation.effective.ofType(Period) | Observation.effective.ofType(Timing) | Observation.effective.ofType(instant)
param derived-from reference targets=DocumentReference|GenomicStudy|ImagingSelection|ImagingStudy|MolecularSequence|Observation|QuestionnaireResponse indexes=Reference := Observation.derivedFrom
param device reference targets=Device|DeviceMetric indexes=Reference := Observation.device
param encounter reference targets=Encounter indexes=Reference := Observation.encounter
param focus reference indexes=Reference := Observation.focus
param has-member reference targets=MolecularSequence|Observation|QuestionnaireResponse indexes=Reference := Observation.hasMember
param identifier token indexes=Identifier := Observation.identifier
param method token indexes=CodeableConcept := Observation.method
param part-of reference targets=GenomicStudy|ImagingStudy|Immunization|MedicationAdministration|MedicationDispense|MedicationStatement|Procedure indexes=Reference := Observation.partOf
param patient reference targets=Patient indexes=Reference := Observation.subject.where(resolve() is Patient)
param performer reference targets=CareTeam|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := Observation.performer
param specimen reference targets=Group|Specimen indexes=Reference := Observation.specimen
param status token indexes=code binding=ObservationStatus := Observation.status
param subject reference targets=BiologicallyDerivedProduct|Device|Group|Location|Medication|NutritionProduct|Organization|Patient|Practitioner|Procedure|Substance indexes=Reference := Observation.subject
param value-canonical uri opaque := {}
param value-concept token indexes=CodeableConcept := Observation.value.ofType(CodeableConcept)
param value-date date indexes=Period|dateTime := Observation.value.ofType(dateTime) | Observation.value.ofType(Period)
param value-markdown string indexes=string := Observation.value.ofType(string) | Observation.value.ofType(CodeableConcept).text
param value-quantity quantity indexes=Quantity|SampledData := Observation.value.ofType(Quantity) | Observation.value.ofType(SampledData)
param value-reference reference targets=MolecularSequence indexes=Reference := Observation.value.ofType(Reference)
compartment Device subject device
compartment Encounter encounter
compartment Patient subject performer
compartment Practitioner performer
compartment RelatedPerson performer
"),
        ("ObservationDefinition", "
param category token indexes=CodeableConcept := ObservationDefinition.category
param code token indexes=CodeableConcept := ObservationDefinition.code
param experimental token indexes=boolean := ObservationDefinition.experimental
param identifier token indexes=Identifier := ObservationDefinition.identifier
param method token indexes=CodeableConcept := ObservationDefinition.method
param status token indexes=code binding=PublicationStatus := ObservationDefinition.status
param title string indexes=string := ObservationDefinition.title
param url uri indexes=uri := ObservationDefinition.url
"),
        ("OperationDefinition", "
param base reference targets=OperationDefinition indexes=canonical := OperationDefinition.base
param code token indexes=code := OperationDefinition.code
param context token indexes=CodeableConcept := (OperationDefinition.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (OperationDefinition.useContext.value.ofType(Quantity)) | (OperationDefinition.useContext.value.ofType(Range))
param context-type token indexes=Coding := OperationDefinition.useContext.code
param context-type-quantity composite indexes=UsageContext := OperationDefinition.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := OperationDefinition.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := OperationDefinition.date
param description string indexes=markdown := OperationDefinition.description
param identifier token indexes=Identifier := OperationDefinition.identifier
param input-profile reference targets=StructureDefinition indexes=canonical := OperationDefinition.inputProfile
param instance token indexes=boolean := OperationDefinition.instance
param jurisdiction token indexes=CodeableConcept := OperationDefinition.jurisdiction
param kind token indexes=code binding=OperationKind := OperationDefinition.kind
param name string indexes=string := OperationDefinition.name
param output-profile reference targets=StructureDefinition indexes=canonical := OperationDefinition.outputProfile
param publisher string indexes=string := OperationDefinition.publisher
param status token indexes=code binding=PublicationStatus := OperationDefinition.status
param system token indexes=boolean := OperationDefinition.system
param title string indexes=string := OperationDefinition.title
param type token indexes=boolean := OperationDefinition.type
param url uri indexes=uri := OperationDefinition.url
param version token indexes=string := OperationDefinition.version
"),
        ("OperationOutcome", "
"),
        ("Organization", "
param active token indexes=boolean := Organization.active
param address string indexes=Address := Organization.contact.address
param address-city string indexes=string := Organization.contact.address.city
param address-country string indexes=string := Organization.contact.address.country
param address-postalcode string indexes=string := Organization.contact.address.postalCode
param address-state string indexes=string := Organization.contact.address.state
param address-use token indexes=code binding=AddressUse := Organization.contact.address.use
param endpoint reference targets=Endpoint indexes=Reference := Organization.endpoint
param identifier token indexes=Identifier := Organization.identifier | Organization.qualification.identifier
param name string indexes=string := Organization.name | Organization.alias
param partof reference targets=Organization indexes=Reference := Organization.partOf
param phonetic string indexes=string := Organization.name
param type token indexes=CodeableConcept := Organization.type
"),
        ("OrganizationAffiliation", "
param active token indexes=boolean := OrganizationAffiliation.active
param date date indexes=Period := OrganizationAffiliation.period
param email token indexes=ContactPoint := OrganizationAffiliation.contact.telecom.where(system='email')
param endpoint reference targets=Endpoint indexes=Reference := OrganizationAffiliation.endpoint
param identifier token indexes=Identifier := OrganizationAffiliation.identifier
param location reference targets=Location indexes=Reference := OrganizationAffiliation.location
param network reference targets=Organization indexes=Reference := OrganizationAffiliation.network
param participating-organization reference targets=Organization indexes=Reference := OrganizationAffiliation.participatingOrganization
param phone token indexes=ContactPoint := OrganizationAffiliation.contact.telecom.where(system='phone')
param primary-organization reference targets=Organization indexes=Reference := OrganizationAffiliation.organization
param role token indexes=CodeableConcept := OrganizationAffiliation.code
param service reference targets=HealthcareService indexes=Reference := OrganizationAffiliation.healthcareService
param specialty token indexes=CodeableConcept := OrganizationAffiliation.specialty
param telecom token indexes=ContactPoint := OrganizationAffiliation.contact.telecom
"),
        ("PackagedProductDefinition", "
param biological reference targets=BiologicallyDerivedProduct|DeviceDefinition|ManufacturedItemDefinition|NutritionProduct|PackagedProductDefinition indexes=Reference := PackagedProductDefinition.packaging.containedItem.item.reference
param contained-item reference targets=BiologicallyDerivedProduct|DeviceDefinition|ManufacturedItemDefinition|NutritionProduct|PackagedProductDefinition indexes=Reference := PackagedProductDefinition.packaging.containedItem.item.reference
param device reference targets=BiologicallyDerivedProduct|DeviceDefinition|ManufacturedItemDefinition|NutritionProduct|PackagedProductDefinition indexes=Reference := PackagedProductDefinition.packaging.containedItem.item.reference
param identifier token indexes=Identifier := PackagedProductDefinition.identifier
param manufactured-item reference targets=BiologicallyDerivedProduct|DeviceDefinition|ManufacturedItemDefinition|NutritionProduct|PackagedProductDefinition indexes=Reference := PackagedProductDefinition.packaging.containedItem.item.reference
param medication reference targets=BiologicallyDerivedProduct|DeviceDefinition|ManufacturedItemDefinition|NutritionProduct|PackagedProductDefinition indexes=Reference := PackagedProductDefinition.packaging.containedItem.item.reference
param name token indexes=string := PackagedProductDefinition.name
param nutrition reference targets=BiologicallyDerivedProduct|DeviceDefinition|ManufacturedItemDefinition|NutritionProduct|PackagedProductDefinition indexes=Reference := PackagedProductDefinition.packaging.containedItem.item.reference
param package reference targets=BiologicallyDerivedProduct|DeviceDefinition|ManufacturedItemDefinition|NutritionProduct|PackagedProductDefinition indexes=Reference := PackagedProductDefinition.packaging.containedItem.item.reference
param package-for reference targets=MedicinalProductDefinition indexes=Reference := PackagedProductDefinition.packageFor
param status token indexes=CodeableConcept := PackagedProductDefinition.status
"),
        ("Parameters", "
"),
        ("Patient", "
param active token indexes=boolean := Patient.active
param address string indexes=Address := Patient.address
param address-city string indexes=string := Patient.address.city
param address-country string indexes=string := Patient.address.country
param address-postalcode string indexes=string := Patient.address.postalCode
param address-state string indexes=string := Patient.address.state
param address-use token indexes=code binding=AddressUse := Patient.address.use
param birthdate date indexes=date := Patient.birthDate
param death-date date indexes=dateTime := (Patient.deceased.ofType(dateTime))
param deceased token opaque indexes=boolean := Patient.deceased.exists() and Patient.deceased != false
param email token indexes=ContactPoint := Patient.telecom.where(system='email')
param family string indexes=string := Patient.name.family
param gender token indexes=code binding=AdministrativeGender := Patient.gender
param general-practitioner reference targets=Organization|Practitioner|PractitionerRole indexes=Reference := Patient.generalPractitioner
param given string indexes=string := Patient.name.given
param identifier token indexes=Identifier := Patient.identifier
param language token indexes=CodeableConcept := Patient.communication.language
param link reference targets=Patient|RelatedPerson indexes=Reference := Patient.link.other
param name string indexes=HumanName := Patient.name
param organization reference targets=Organization indexes=Reference := Patient.managingOrganization
param phone token indexes=ContactPoint := Patient.telecom.where(system='phone')
param phonetic string indexes=HumanName := Patient.name
param telecom token indexes=ContactPoint := Patient.telecom
compartment Patient {def} link
compartment Practitioner general-practitioner
compartment RelatedPerson link
"),
        ("PaymentNotice", "
param created date indexes=dateTime := PaymentNotice.created
param identifier token indexes=Identifier := PaymentNotice.identifier
param payment-status token indexes=CodeableConcept := PaymentNotice.paymentStatus
param reporter reference targets=Organization|Practitioner|PractitionerRole indexes=Reference := PaymentNotice.reporter
param request reference indexes=Reference := PaymentNotice.request
param response reference indexes=Reference := PaymentNotice.response
param status token indexes=code binding=FinancialResourceStatus := PaymentNotice.status
compartment Practitioner reporter
"),
        ("PaymentReconciliation", "
param allocation-account reference targets=Account indexes=Reference := PaymentReconciliation.allocation.account
param allocation-encounter reference targets=Encounter indexes=Reference := PaymentReconciliation.allocation.encounter
param created date indexes=dateTime := PaymentReconciliation.created
param disposition string indexes=string := PaymentReconciliation.disposition
param identifier token indexes=Identifier := PaymentReconciliation.identifier
param outcome token indexes=code binding=PaymentOutcome := PaymentReconciliation.outcome
param payment-issuer reference targets=Organization|Patient|RelatedPerson indexes=Reference := PaymentReconciliation.paymentIssuer
param request reference targets=Task indexes=Reference := PaymentReconciliation.request
param requestor reference targets=Organization|Practitioner|PractitionerRole indexes=Reference := PaymentReconciliation.requestor
param status token indexes=code binding=FinancialResourceStatus := PaymentReconciliation.status
compartment Practitioner requestor
"),
        ("Permission", "
param status token indexes=code binding=PermissionStatus := Permission.status
"),
        ("Person", "
param address string indexes=Address := Person.address
param address-city string indexes=string := Person.address.city
param address-country string indexes=string := Person.address.country
param address-postalcode string indexes=string := Person.address.postalCode
param address-state string indexes=string := Person.address.state
param address-use token indexes=code binding=AddressUse := Person.address.use
param birthdate date indexes=date := Person.birthDate
param death-date date indexes=dateTime := (Person.deceased.ofType(dateTime))
param deceased token opaque indexes=boolean := Person.deceased.exists() and Person.deceased != false
param email token indexes=ContactPoint := Person.telecom.where(system='email')
param family string indexes=string := Person.name.family
param gender token indexes=code binding=AdministrativeGender := Person.gender
param given string indexes=string := Person.name.given
param identifier token indexes=Identifier := Person.identifier
param link reference targets=Patient|Person|Practitioner|RelatedPerson indexes=Reference := Person.link.target
param name string indexes=HumanName := Person.name
param organization reference targets=Organization indexes=Reference := Person.managingOrganization
param patient reference targets=Patient indexes=Reference := Person.link.target.where(resolve() is Patient)
param phone token indexes=ContactPoint := Person.telecom.where(system='phone')
param phonetic string indexes=HumanName := Person.name
param practitioner reference targets=Practitioner indexes=Reference := Person.link.target.where(resolve() is Practitioner)
param relatedperson reference targets=RelatedPerson indexes=Reference := Person.link.target.where(resolve() is RelatedPerson)
param telecom token indexes=ContactPoint := Person.telecom
compartment Patient patient
compartment Practitioner practitioner
compartment RelatedPerson link
"),
        ("PlanDefinition", "
param composed-of reference indexes=canonical := PlanDefinition.relatedArtifact.where(type='composed-of').resource
param context token indexes=CodeableConcept := (PlanDefinition.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (PlanDefinition.useContext.value.ofType(Quantity)) | (PlanDefinition.useContext.value.ofType(Range))
param context-type token indexes=Coding := PlanDefinition.useContext.code
param context-type-quantity composite indexes=UsageContext := PlanDefinition.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := PlanDefinition.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := PlanDefinition.date
param definition reference targets=ActivityDefinition|MessageDefinition|ObservationDefinition|PlanDefinition|Questionnaire|SpecimenDefinition indexes=canonical|uri := PlanDefinition.action.definition.ofType(canonical) | PlanDefinition.action.definition.ofType(uri)
param depends-on reference indexes=canonical := PlanDefinition.relatedArtifact.where(type='depends-on').resource | PlanDefinition.library
param derived-from reference indexes=canonical := PlanDefinition.relatedArtifact.where(type='derived-from').resource
param description string indexes=markdown := PlanDefinition.description
param effective date indexes=Period := PlanDefinition.effectivePeriod
param identifier token indexes=Identifier := PlanDefinition.identifier
param jurisdiction token indexes=CodeableConcept := PlanDefinition.jurisdiction
param name string indexes=string := PlanDefinition.name
param predecessor reference indexes=canonical := PlanDefinition.relatedArtifact.where(type='predecessor').resource
param publisher string indexes=string := PlanDefinition.publisher
param status token indexes=code binding=PublicationStatus := PlanDefinition.status
param successor reference indexes=canonical := PlanDefinition.relatedArtifact.where(type='successor').resource
param title string indexes=string := PlanDefinition.title
param topic token indexes=CodeableConcept := PlanDefinition.topic
param type token indexes=CodeableConcept := PlanDefinition.type
param url uri indexes=uri := PlanDefinition.url
param version token indexes=string := PlanDefinition.version
"),
        ("Practitioner", "
param active token indexes=boolean := Practitioner.active
param address string indexes=Address := Practitioner.address
param address-city string indexes=string := Practitioner.address.city
param address-country string indexes=string := Practitioner.address.country
param address-postalcode string indexes=string := Practitioner.address.postalCode
param address-state string indexes=string := Practitioner.address.state
param address-use token indexes=code binding=AddressUse := Practitioner.address.use
param communication token indexes=CodeableConcept := Practitioner.communication.language
param death-date date indexes=dateTime := (Practitioner.deceased.ofType(dateTime))
param deceased token opaque indexes=boolean := Practitioner.deceased.exists() and Practitioner.deceased != false
param email token indexes=ContactPoint := Practitioner.telecom.where(system='email')
param family string indexes=string := Practitioner.name.family
param gender token indexes=code binding=AdministrativeGender := Practitioner.gender
param given string indexes=string := Practitioner.name.given
param identifier token indexes=Identifier := Practitioner.identifier | Practitioner.qualification.identifier
param name string indexes=HumanName := Practitioner.name
param phone token indexes=ContactPoint := Practitioner.telecom.where(system='phone')
param phonetic string indexes=HumanName := Practitioner.name
param qualification-period date indexes=Period := Practitioner.qualification.period
param telecom token indexes=ContactPoint := Practitioner.telecom
compartment Practitioner {def}
"),
        ("PractitionerRole", "
param active token indexes=boolean := PractitionerRole.active
param characteristic token indexes=CodeableConcept := PractitionerRole.characteristic
param communication token indexes=CodeableConcept := PractitionerRole.communication
param date date indexes=Period := PractitionerRole.period
param email token indexes=ContactPoint := PractitionerRole.contact.telecom.where(system='email')
param endpoint reference targets=Endpoint indexes=Reference := PractitionerRole.endpoint
param identifier token indexes=Identifier := PractitionerRole.identifier
param location reference targets=Location indexes=Reference := PractitionerRole.location
param organization reference targets=Organization indexes=Reference := PractitionerRole.organization
param phone token indexes=ContactPoint := PractitionerRole.contact.telecom.where(system='phone')
param practitioner reference targets=Practitioner indexes=Reference := PractitionerRole.practitioner
param role token indexes=CodeableConcept := PractitionerRole.code
param service reference targets=HealthcareService indexes=Reference := PractitionerRole.healthcareService
param specialty token indexes=CodeableConcept := PractitionerRole.specialty
param telecom token indexes=ContactPoint := PractitionerRole.contact.telecom
compartment Practitioner practitioner
"),
        ("Procedure", "
param based-on reference targets=CarePlan|ServiceRequest indexes=Reference := Procedure.basedOn
param category token indexes=CodeableConcept := Procedure.category
param code token indexes=CodeableConcept := Procedure.code
param date date indexes=Period|Timing|dateTime := Procedure.occurrence.ofType(dateTime) | Procedure.occurrence.ofType(Period) | Procedure.occurrence.ofType(Timing)
param encounter reference targets=Encounter indexes=Reference := Procedure.encounter
param identifier token indexes=Identifier := Procedure.identifier
param instantiates-canonical reference targets=ActivityDefinition|Measure|OperationDefinition|PlanDefinition|Questionnaire indexes=canonical := Procedure.instantiatesCanonical
param instantiates-uri uri indexes=uri := Procedure.instantiatesUri
param location reference targets=Location indexes=Reference := Procedure.location
param part-of reference targets=MedicationAdministration|Observation|Procedure indexes=Reference := Procedure.partOf
param patient reference targets=Patient indexes=Reference := Procedure.subject.where(resolve() is Patient)
param performer reference targets=CareTeam|Device|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := Procedure.performer.actor
param reason-code token indexes=CodeableConcept := Procedure.reason.concept
param reason-reference reference targets=Condition|DiagnosticReport|DocumentReference|Observation|Procedure indexes=Reference := Procedure.reason.reference
param report reference targets=Composition|DiagnosticReport|DocumentReference indexes=Reference := Procedure.report
param status token indexes=code binding=EventStatus := Procedure.status
param subject reference targets=Device|Group|Location|Organization|Patient|Practitioner indexes=Reference := Procedure.subject
compartment Encounter encounter
compartment Patient patient performer
compartment Practitioner performer
compartment RelatedPerson performer
"),
        ("Provenance", "
param activity token indexes=CodeableConcept := Provenance.activity
param agent reference targets=CareTeam|Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := Provenance.agent.who
param agent-role token indexes=CodeableConcept := Provenance.agent.role
param agent-type token indexes=CodeableConcept := Provenance.agent.type
param based-on reference targets=CarePlan|DeviceRequest|ImmunizationRecommendation|MedicationRequest|NutritionOrder|ServiceRequest|Task indexes=Reference := Provenance.basedOn
param encounter reference targets=Encounter indexes=Reference := Provenance.encounter
param entity reference indexes=Reference := Provenance.entity.what
param location reference targets=Location indexes=Reference := Provenance.location
param patient reference targets=Patient indexes=Reference := Provenance.patient
param recorded date indexes=instant := Provenance.recorded
param signature-type token indexes=Coding := Provenance.signature.type
param target reference indexes=Reference := Provenance.target
param when date indexes=dateTime := (Provenance.occurred.ofType(dateTime))
compartment Device agent
compartment Patient patient
compartment Practitioner agent
compartment RelatedPerson agent
"),
        ("Questionnaire", "
param combo-code token indexes=Coding := Questionnaire.code | Questionnaire.item.code
param context token indexes=CodeableConcept := (Questionnaire.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (Questionnaire.useContext.value.ofType(Quantity)) | (Questionnaire.useContext.value.ofType(Range))
param context-type token indexes=Coding := Questionnaire.useContext.code
param context-type-quantity composite indexes=UsageContext := Questionnaire.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := Questionnaire.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := Questionnaire.date
param definition uri indexes=uri := Questionnaire.item.definition
param description string indexes=markdown := Questionnaire.description
param effective date indexes=Period := Questionnaire.effectivePeriod
param identifier token indexes=Identifier := Questionnaire.identifier
param item-code token indexes=Coding := Questionnaire.item.code
param jurisdiction token indexes=CodeableConcept := Questionnaire.jurisdiction
param name string indexes=string := Questionnaire.name
param publisher string indexes=string := Questionnaire.publisher
param questionnaire-code token indexes=Coding := Questionnaire.code
param status token indexes=code binding=PublicationStatus := Questionnaire.status
param subject-type token indexes=code binding=ResourceType := Questionnaire.subjectType
param title string indexes=string := Questionnaire.title
param url uri indexes=uri := Questionnaire.url
param version token indexes=string := Questionnaire.version
"),
        ("QuestionnaireResponse", "
param author reference targets=Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := QuestionnaireResponse.author
param authored date indexes=dateTime := QuestionnaireResponse.authored
param based-on reference targets=CarePlan|ServiceRequest indexes=Reference := QuestionnaireResponse.basedOn
param encounter reference targets=Encounter indexes=Reference := QuestionnaireResponse.encounter
param identifier token indexes=Identifier := QuestionnaireResponse.identifier
param item-subject reference opaque := QuestionnaireResponse.item.where(extension('http://hl7.org/fhir/StructureDefinition/questionnaireresponse-isSubject').exists()).answer.value.ofType(Reference)
param part-of reference targets=Observation|Procedure indexes=Reference := QuestionnaireResponse.partOf
param patient reference targets=Patient indexes=Reference := QuestionnaireResponse.subject.where(resolve() is Patient)
param questionnaire reference targets=Questionnaire indexes=canonical := QuestionnaireResponse.questionnaire
param source reference targets=Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := QuestionnaireResponse.source
param status token indexes=code binding=QuestionnaireResponseStatus := QuestionnaireResponse.status
param subject reference indexes=Reference := QuestionnaireResponse.subject
compartment Device author
compartment Encounter encounter
compartment Patient subject author
compartment Practitioner author source
compartment RelatedPerson author source
"),
        ("RegulatedAuthorization", "
param case token indexes=Identifier := RegulatedAuthorization.case.identifier
param case-type token indexes=CodeableConcept := RegulatedAuthorization.case.type
param holder reference targets=Organization indexes=Reference := RegulatedAuthorization.holder
param identifier token indexes=Identifier := RegulatedAuthorization.identifier
param region token indexes=CodeableConcept := RegulatedAuthorization.region
param status token indexes=CodeableConcept := RegulatedAuthorization.status
param subject reference targets=ActivityDefinition|BiologicallyDerivedProduct|DeviceDefinition|Ingredient|Location|ManufacturedItemDefinition|MedicinalProductDefinition|NutritionProduct|ObservationDefinition|Organization|PackagedProductDefinition|PlanDefinition|Practitioner|ResearchStudy|SubstanceDefinition indexes=Reference := RegulatedAuthorization.subject
"),
        ("RelatedPerson", "
param active token indexes=boolean := RelatedPerson.active
param address string indexes=Address := RelatedPerson.address
param address-city string indexes=string := RelatedPerson.address.city
param address-country string indexes=string := RelatedPerson.address.country
param address-postalcode string indexes=string := RelatedPerson.address.postalCode
param address-state string indexes=string := RelatedPerson.address.state
param address-use token indexes=code binding=AddressUse := RelatedPerson.address.use
param birthdate date indexes=date := RelatedPerson.birthDate
param email token indexes=ContactPoint := RelatedPerson.telecom.where(system='email')
param family string indexes=string := RelatedPerson.name.family
param gender token indexes=code binding=AdministrativeGender := RelatedPerson.gender
param given string indexes=string := RelatedPerson.name.given
param identifier token indexes=Identifier := RelatedPerson.identifier
param name string indexes=HumanName := RelatedPerson.name
param patient reference targets=Patient indexes=Reference := RelatedPerson.patient
param phone token indexes=ContactPoint := RelatedPerson.telecom.where(system='phone')
param phonetic string indexes=HumanName := RelatedPerson.name
param relationship token indexes=CodeableConcept := RelatedPerson.relationship
param telecom token indexes=ContactPoint := RelatedPerson.telecom
compartment Patient patient
compartment RelatedPerson {def}
"),
        ("RequestOrchestration", "
param author reference targets=Device|Practitioner|PractitionerRole indexes=Reference := RequestOrchestration.author
param authored date indexes=dateTime := RequestOrchestration.authoredOn
param based-on reference indexes=Reference := RequestOrchestration.basedOn
param code token indexes=CodeableConcept := RequestOrchestration.code
param encounter reference targets=Encounter indexes=Reference := RequestOrchestration.encounter
param group-identifier token indexes=Identifier := RequestOrchestration.groupIdentifier
param identifier token indexes=Identifier := RequestOrchestration.identifier
param instantiates-canonical reference targets=ActivityDefinition|ActorDefinition|CapabilityStatement|ChargeItemDefinition|Citation|CodeSystem|CompartmentDefinition|Composition|ConceptMap|ConditionDefinition|Contract|Device|EventDefinition|Evidence|EvidenceReport|EvidenceVariable|ExampleScenario|GraphDefinition|ImplementationGuide|Library|Measure|MessageDefinition|NamingSystem|ObservationDefinition|OperationDefinition|PlanDefinition|Questionnaire|Requirements|ResearchStudy|SearchParameter|SpecimenDefinition|StructureDefinition|StructureMap|SubscriptionTopic|TerminologyCapabilities|TestPlan|TestScript|ValueSet indexes=canonical := RequestOrchestration.instantiatesCanonical
param instantiates-uri uri indexes=uri := RequestOrchestration.instantiatesUri
param intent token indexes=code binding=RequestIntent := RequestOrchestration.intent
param participant reference targets=CapabilityStatement|CareTeam|Device|DeviceDefinition|Endpoint|Group|HealthcareService|Location|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference|canonical := RequestOrchestration.action.participant.actor.ofType(Reference) | RequestOrchestration.action.participant.actor.ofType(canonical)
param patient reference targets=Patient indexes=Reference := RequestOrchestration.subject.where(resolve() is Patient)
param priority token indexes=code binding=RequestPriority := RequestOrchestration.priority
param status token indexes=code binding=RequestStatus := RequestOrchestration.status
param subject reference targets=CareTeam|Device|Group|HealthcareService|Location|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := RequestOrchestration.subject
compartment Device author
compartment Encounter encounter
compartment Patient subject participant
compartment Practitioner participant author
compartment RelatedPerson participant
"),
        ("Requirements", "
param actor reference targets=ActorDefinition indexes=canonical := Requirements.actor
param context token indexes=CodeableConcept := (Requirements.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (Requirements.useContext.value.ofType(Quantity)) | (Requirements.useContext.value.ofType(Range))
param context-type token indexes=Coding := Requirements.useContext.code
param context-type-quantity composite indexes=UsageContext := Requirements.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := Requirements.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := Requirements.date
param derived-from reference targets=Requirements indexes=canonical := Requirements.derivedFrom
param description string indexes=markdown := Requirements.description
param identifier token indexes=Identifier := Requirements.identifier
param jurisdiction token indexes=CodeableConcept := Requirements.jurisdiction
param name string indexes=string := Requirements.name
param publisher string indexes=string := Requirements.publisher
param status token indexes=code binding=PublicationStatus := Requirements.status
param title string indexes=string := Requirements.title
param url uri indexes=uri := Requirements.url
param version token indexes=string := Requirements.version
"),
        ("ResearchStudy", "
param classifier token indexes=CodeableConcept := ResearchStudy.classifier
param condition token indexes=CodeableConcept := ResearchStudy.condition
param date date indexes=Period := ResearchStudy.period
param description string indexes=markdown := ResearchStudy.description
param eligibility reference targets=EvidenceVariable|Group indexes=Reference := ResearchStudy.recruitment.eligibility
param focus-code token indexes=CodeableConcept := ResearchStudy.focus.concept
param focus-reference reference targets=EvidenceVariable|Medication|MedicinalProductDefinition|SubstanceDefinition indexes=Reference := ResearchStudy.focus.reference
param identifier token indexes=Identifier := ResearchStudy.identifier
param keyword token indexes=CodeableConcept := ResearchStudy.keyword
param name string indexes=string := ResearchStudy.name
param objective-description string indexes=markdown := ResearchStudy.objective.description
param objective-type token indexes=CodeableConcept := ResearchStudy.objective.type
param part-of reference targets=ResearchStudy indexes=Reference := ResearchStudy.partOf
param phase token indexes=CodeableConcept := ResearchStudy.phase
param progress-status-state-actual composite indexes=ResearchStudy.progressStatus := ResearchStudy.progressStatus
  component state token indexes=CodeableConcept := state
  component actual token indexes=boolean := actual
param progress-status-state-period composite indexes=ResearchStudy.progressStatus := ResearchStudy.progressStatus
  component state token indexes=CodeableConcept := state
  component period date indexes=Period := period
param progress-status-state-period-actual composite indexes=ResearchStudy.progressStatus := ResearchStudy.progressStatus
  component state token indexes=CodeableConcept := state
  component period date indexes=Period := period
  component actual token indexes=boolean := actual
param protocol reference targets=PlanDefinition indexes=Reference := ResearchStudy.protocol
param recruitment-actual number indexes=unsignedInt := ResearchStudy.recruitment.actualNumber
param recruitment-target number indexes=unsignedInt := ResearchStudy.recruitment.targetNumber
param region token indexes=CodeableConcept := ResearchStudy.region
param site reference targets=Location|Organization|ResearchStudy indexes=Reference := ResearchStudy.site
param status token indexes=code binding=PublicationStatus := ResearchStudy.status
param study-design token indexes=CodeableConcept := ResearchStudy.studyDesign
param title string indexes=string := ResearchStudy.title
"),
        ("ResearchSubject", "
param date date indexes=Period := ResearchSubject.period
param identifier token indexes=Identifier := ResearchSubject.identifier
param patient reference targets=Patient indexes=Reference := ResearchSubject.subject.where(resolve() is Patient)
param status token indexes=code binding=PublicationStatus := ResearchSubject.status
param study reference targets=ResearchStudy indexes=Reference := ResearchSubject.study
param subject reference targets=BiologicallyDerivedProduct|Device|Group|Medication|Patient|Specimen|Substance indexes=Reference := ResearchSubject.subject
param subject_state token indexes=CodeableConcept binding=ResearchSubjectState := ResearchSubject.progress.subjectState
compartment Device subject
compartment Patient subject
"),
        ("RiskAssessment", "
param condition reference targets=Condition indexes=Reference := RiskAssessment.condition
param date date indexes=dateTime := (RiskAssessment.occurrence.ofType(dateTime))
param encounter reference targets=Encounter indexes=Reference := RiskAssessment.encounter
param identifier token indexes=Identifier := RiskAssessment.identifier
param method token indexes=CodeableConcept := RiskAssessment.method
param patient reference targets=Patient indexes=Reference := RiskAssessment.subject.where(resolve() is Patient)
param performer reference targets=Device|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := RiskAssessment.performer
param probability number indexes=decimal := RiskAssessment.prediction.probability.ofType(decimal)
param risk token indexes=CodeableConcept := RiskAssessment.prediction.qualitativeRisk
param subject reference targets=Group|Patient indexes=Reference := RiskAssessment.subject
compartment Device performer
compartment Patient subject
compartment Practitioner performer
"),
        ("Schedule", "
param active token indexes=boolean := Schedule.active
param actor reference targets=CareTeam|Device|HealthcareService|Location|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := Schedule.actor
param date date indexes=Period := Schedule.planningHorizon
param identifier token indexes=Identifier := Schedule.identifier
param name string indexes=string := Schedule.name
param service-category token indexes=CodeableConcept := Schedule.serviceCategory
param service-type token indexes=CodeableConcept := Schedule.serviceType.concept
param service-type-reference reference targets=HealthcareService indexes=Reference := Schedule.serviceType.reference
param specialty token indexes=CodeableConcept := Schedule.specialty
compartment Device actor
compartment Patient actor
compartment Practitioner actor
compartment RelatedPerson actor
"),
        ("SearchParameter", "
param base token indexes=code binding=VersionIndependentResourceTypesAll := SearchParameter.base
param code token indexes=code := SearchParameter.code
param component reference targets=SearchParameter indexes=canonical := SearchParameter.component.definition
param context token indexes=CodeableConcept := (SearchParameter.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (SearchParameter.useContext.value.ofType(Quantity)) | (SearchParameter.useContext.value.ofType(Range))
param context-type token indexes=Coding := SearchParameter.useContext.code
param context-type-quantity composite indexes=UsageContext := SearchParameter.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := SearchParameter.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := SearchParameter.date
param derived-from reference targets=SearchParameter indexes=canonical := SearchParameter.derivedFrom
param description string indexes=markdown := SearchParameter.description
param identifier token indexes=Identifier := SearchParameter.identifier
param jurisdiction token indexes=CodeableConcept := SearchParameter.jurisdiction
param name string indexes=string := SearchParameter.name
param publisher string indexes=string := SearchParameter.publisher
param status token indexes=code binding=PublicationStatus := SearchParameter.status
param target token indexes=code binding=VersionIndependentResourceTypesAll := SearchParameter.target
param type token indexes=code binding=SearchParamType := SearchParameter.type
param url uri indexes=uri := SearchParameter.url
param version token indexes=string := SearchParameter.version
"),
        ("ServiceRequest", "
param authored date indexes=dateTime := ServiceRequest.authoredOn
param based-on reference targets=CarePlan|MedicationRequest|ServiceRequest indexes=Reference := ServiceRequest.basedOn
param body-site token indexes=CodeableConcept := ServiceRequest.bodySite
param body-structure reference targets=BodyStructure indexes=Reference := ServiceRequest.bodyStructure
param category token indexes=CodeableConcept := ServiceRequest.category
param code-concept token indexes=CodeableConcept := ServiceRequest.code.concept
param code-reference reference targets=ActivityDefinition|PlanDefinition indexes=Reference := ServiceRequest.code.reference
param encounter reference targets=Encounter indexes=Reference := ServiceRequest.encounter
param identifier token indexes=Identifier := ServiceRequest.identifier
param instantiates-canonical reference targets=ActivityDefinition|PlanDefinition indexes=canonical := ServiceRequest.instantiatesCanonical
param instantiates-uri uri indexes=uri := ServiceRequest.instantiatesUri
param intent token indexes=code binding=RequestIntent := ServiceRequest.intent
param occurrence date indexes=Period|Timing|dateTime := ServiceRequest.occurrence.ofType(dateTime) | ServiceRequest.occurrence.ofType(Period) | ServiceRequest.occurrence.ofType(Timing)
param patient reference targets=Patient indexes=Reference := ServiceRequest.subject.where(resolve() is Patient)
param performer reference targets=CareTeam|Device|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := ServiceRequest.performer
param performer-type token indexes=CodeableConcept := ServiceRequest.performerType
param priority token indexes=code binding=RequestPriority := ServiceRequest.priority
param replaces reference targets=ServiceRequest indexes=Reference := ServiceRequest.replaces
param requester reference targets=Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := ServiceRequest.requester
param requisition token indexes=Identifier := ServiceRequest.requisition
param specimen reference targets=Specimen indexes=Reference := ServiceRequest.specimen
param status token indexes=code binding=RequestStatus := ServiceRequest.status
param subject reference targets=Device|Group|Location|Patient indexes=Reference := ServiceRequest.subject
compartment Device performer requester
compartment Encounter encounter
compartment Patient subject performer
compartment Practitioner performer requester
compartment RelatedPerson performer
"),
        ("Slot", "
param appointment-type token indexes=CodeableConcept := Slot.appointmentType
param identifier token indexes=Identifier := Slot.identifier
param schedule reference targets=Schedule indexes=Reference := Slot.schedule
param service-category token indexes=CodeableConcept := Slot.serviceCategory
param service-type token indexes=CodeableConcept := Slot.serviceType.concept
param service-type-reference reference targets=HealthcareService indexes=Reference := Slot.serviceType.reference
param specialty token indexes=CodeableConcept := Slot.specialty
param start date indexes=instant := Slot.start
param status token indexes=code binding=SlotStatus := Slot.status
"),
        ("Specimen", "
param accession token indexes=Identifier := Specimen.accessionIdentifier
param bodysite reference targets=BodyStructure indexes=Reference := Specimen.collection.bodySite.reference
param collected date indexes=Period|dateTime := Specimen.collection.collected.ofType(dateTime) | Specimen.collection.collected.ofType(Period)
param collector reference targets=Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := Specimen.collection.collector
param container-device reference targets=Device indexes=Reference := Specimen.container.device.where(resolve() is Device)
param identifier token indexes=Identifier := Specimen.identifier
param parent reference targets=Specimen indexes=Reference := Specimen.parent
param patient reference targets=Patient indexes=Reference := Specimen.subject.where(resolve() is Patient)
param procedure reference targets=Procedure indexes=Reference := Specimen.collection.procedure
param status token indexes=code binding=SpecimenStatus := Specimen.status
param subject reference targets=BiologicallyDerivedProduct|Device|Group|Location|Patient|Substance indexes=Reference := Specimen.subject
param type token indexes=CodeableConcept := Specimen.type
compartment Device subject
compartment Patient subject
compartment Practitioner collector
"),
        ("SpecimenDefinition", "
param container token indexes=CodeableConcept := SpecimenDefinition.typeTested.container.type
param experimental token indexes=boolean := SpecimenDefinition.experimental
param identifier token indexes=Identifier := SpecimenDefinition.identifier
param is-derived token indexes=boolean := SpecimenDefinition.typeTested.isDerived
param status token indexes=code binding=PublicationStatus := SpecimenDefinition.status
param title string indexes=string := SpecimenDefinition.title
param type token indexes=CodeableConcept := SpecimenDefinition.typeCollected
param type-tested token indexes=CodeableConcept := SpecimenDefinition.typeTested.type
param url uri indexes=uri := SpecimenDefinition.url
"),
        ("StructureDefinition", "
param abstract token indexes=boolean := StructureDefinition.abstract
param base reference targets=StructureDefinition indexes=canonical := StructureDefinition.baseDefinition
param base-path token indexes=string := StructureDefinition.snapshot.element.base.path | StructureDefinition.differential.element.base.path
param context token indexes=CodeableConcept := (StructureDefinition.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (StructureDefinition.useContext.value.ofType(Quantity)) | (StructureDefinition.useContext.value.ofType(Range))
param context-type token indexes=Coding := StructureDefinition.useContext.code
param context-type-quantity composite indexes=UsageContext := StructureDefinition.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := StructureDefinition.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := StructureDefinition.date
param derivation token indexes=code binding=TypeDerivationRule := StructureDefinition.derivation
param description string indexes=markdown := StructureDefinition.description
param experimental token indexes=boolean := StructureDefinition.experimental
param ext-context composite indexes=StructureDefinition.context := StructureDefinition.context
  component ext-context-type token indexes=code binding=ExtensionContextType := type
  component ext-context-expression token indexes=string := expression
param ext-context-expression token indexes=string := StructureDefinition.context.expression
param ext-context-type token indexes=code binding=ExtensionContextType := StructureDefinition.context.type
param identifier token indexes=Identifier := StructureDefinition.identifier
param jurisdiction token indexes=CodeableConcept := StructureDefinition.jurisdiction
param keyword token indexes=Coding := StructureDefinition.keyword
param kind token indexes=code binding=StructureDefinitionKind := StructureDefinition.kind
param name string indexes=string := StructureDefinition.name
param path token indexes=string := StructureDefinition.snapshot.element.path | StructureDefinition.differential.element.path
param publisher string indexes=string := StructureDefinition.publisher
param status token indexes=code binding=PublicationStatus := StructureDefinition.status
param title string indexes=string := StructureDefinition.title
param type uri indexes=uri := StructureDefinition.type
param url uri indexes=uri := StructureDefinition.url
param valueset reference targets=ValueSet indexes=canonical := StructureDefinition.snapshot.element.binding.valueSet
param version token indexes=string := StructureDefinition.version
"),
        ("StructureMap", "
param context token indexes=CodeableConcept := (StructureMap.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (StructureMap.useContext.value.ofType(Quantity)) | (StructureMap.useContext.value.ofType(Range))
param context-type token indexes=Coding := StructureMap.useContext.code
param context-type-quantity composite indexes=UsageContext := StructureMap.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := StructureMap.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := StructureMap.date
param description string indexes=markdown := StructureMap.description
param identifier token indexes=Identifier := StructureMap.identifier
param jurisdiction token indexes=CodeableConcept := StructureMap.jurisdiction
param name string indexes=string := StructureMap.name
param publisher string indexes=string := StructureMap.publisher
param status token indexes=code binding=PublicationStatus := StructureMap.status
param title string indexes=string := StructureMap.title
param url uri indexes=uri := StructureMap.url
param version token indexes=string := StructureMap.version
"),
        ("Subscription", "
param contact token indexes=ContactPoint := Subscription.contact
param content-level token indexes=code binding=SubscriptionPayloadContent := Subscription.content
param filter-value string indexes=string := Subscription.filterBy.value
param identifier token indexes=Identifier := Subscription.identifier
param name string indexes=string := Subscription.name
param owner reference targets=CareTeam|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := Subscription.managingEntity
param payload token indexes=code := Subscription.contentType
param status token indexes=code binding=SubscriptionStatusCode := Subscription.status
param topic uri indexes=canonical := Subscription.topic
param type token indexes=Coding := Subscription.channelType
param url uri indexes=url := Subscription.endpoint
"),
        ("SubscriptionStatus", "
"),
        ("SubscriptionTopic", "
param date date indexes=dateTime := SubscriptionTopic.date
param derived-or-self uri indexes=canonical|uri := SubscriptionTopic.url | SubscriptionTopic.derivedFrom
param effective date indexes=Period := SubscriptionTopic.effectivePeriod
param event token indexes=CodeableConcept := SubscriptionTopic.eventTrigger.event
param identifier token indexes=Identifier := SubscriptionTopic.identifier
param resource uri indexes=uri := SubscriptionTopic.resourceTrigger.resource | SubscriptionTopic.eventTrigger.resource | SubscriptionTopic.canFilterBy.resource | SubscriptionTopic.notificationShape.resource
param status token indexes=code binding=PublicationStatus := SubscriptionTopic.status
param title string indexes=string := SubscriptionTopic.title
param trigger-description string indexes=markdown := SubscriptionTopic.resourceTrigger.description
param url uri indexes=uri := SubscriptionTopic.url
param version token indexes=string := SubscriptionTopic.version
"),
        ("Substance", "
param category token indexes=CodeableConcept := Substance.category
param code token indexes=CodeableConcept := Substance.code.concept | (Substance.ingredient.substance.ofType(CodeableConcept))
param code-reference reference targets=SubstanceDefinition indexes=Reference := Substance.code.reference
param expiry date indexes=dateTime := Substance.expiry
param identifier token indexes=Identifier := Substance.identifier
param quantity quantity indexes=Quantity := Substance.quantity
param status token indexes=code binding=FHIRSubstanceStatus := Substance.status
param substance-reference reference targets=Substance indexes=Reference := (Substance.ingredient.substance.ofType(Reference))
"),
        ("SubstanceDefinition", "
param classification token indexes=CodeableConcept := SubstanceDefinition.classification
param code token indexes=CodeableConcept := SubstanceDefinition.code.code
param domain token indexes=CodeableConcept := SubstanceDefinition.domain
param identifier token indexes=Identifier := SubstanceDefinition.identifier
param name string indexes=string := SubstanceDefinition.name.name
"),
        ("SubstanceNucleicAcid", "
"),
        ("SubstancePolymer", "
"),
        ("SubstanceProtein", "
"),
        ("SubstanceReferenceInformation", "
"),
        ("SubstanceSourceMaterial", "
"),
        ("SupplyDelivery", "
param identifier token indexes=Identifier := SupplyDelivery.identifier
param patient reference targets=Patient indexes=Reference := SupplyDelivery.patient
param receiver reference targets=Organization|Practitioner|PractitionerRole indexes=Reference := SupplyDelivery.receiver
param status token indexes=code binding=SupplyDeliveryStatus := SupplyDelivery.status
param supplier reference targets=Organization|Practitioner|PractitionerRole indexes=Reference := SupplyDelivery.supplier
compartment Patient patient
compartment Practitioner supplier receiver
"),
        ("SupplyRequest", "
param category token indexes=CodeableConcept := SupplyRequest.category
param date date indexes=dateTime := SupplyRequest.authoredOn
param identifier token indexes=Identifier := SupplyRequest.identifier
param patient reference targets=Patient indexes=Reference := SupplyRequest.deliverFor
param requester reference targets=CareTeam|Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := SupplyRequest.requester
param status token indexes=code binding=SupplyRequestStatus := SupplyRequest.status
param subject reference targets=Location|Organization|Patient|RelatedPerson indexes=Reference := SupplyRequest.deliverTo
param supplier reference targets=HealthcareService|Organization indexes=Reference := SupplyRequest.supplier
compartment Device requester
compartment Patient subject
compartment Practitioner requester
compartment RelatedPerson requester
"),
        ("Task", "
param actor reference targets=CareTeam|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := Task.performer.actor
param authored-on date indexes=dateTime := Task.authoredOn
param based-on reference indexes=Reference := Task.basedOn
param business-status token indexes=CodeableConcept := Task.businessStatus
param code token indexes=CodeableConcept := Task.code
param encounter reference targets=Encounter indexes=Reference := Task.encounter
param focus reference indexes=Reference := Task.focus
param group-identifier token indexes=Identifier := Task.groupIdentifier
param identifier token indexes=Identifier := Task.identifier
param intent token indexes=code binding=TaskIntent := Task.intent
param modified date indexes=dateTime := Task.lastModified
param output reference indexes=Reference := Task.output.value.ofType(Reference)
param owner reference targets=CareTeam|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := Task.owner
param part-of reference targets=Task indexes=Reference := Task.partOf
param patient reference targets=Patient indexes=Reference := Task.for.where(resolve() is Patient)
param performer token indexes=CodeableConcept := Task.requestedPerformer.concept
param period date indexes=Period := Task.executionPeriod
param priority token indexes=code binding=RequestPriority := Task.priority
param requestedperformer-reference reference targets=CareTeam|Device|HealthcareService|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := Task.requestedPerformer.reference
param requester reference targets=Device|Organization|Patient|Practitioner|PractitionerRole|RelatedPerson indexes=Reference := Task.requester
param status token indexes=code binding=TaskStatus := Task.status
param subject reference indexes=Reference := Task.for
compartment Patient patient focus
"),
        ("TerminologyCapabilities", "
param context token indexes=CodeableConcept := (TerminologyCapabilities.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (TerminologyCapabilities.useContext.value.ofType(Quantity)) | (TerminologyCapabilities.useContext.value.ofType(Range))
param context-type token indexes=Coding := TerminologyCapabilities.useContext.code
param context-type-quantity composite indexes=UsageContext := TerminologyCapabilities.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := TerminologyCapabilities.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := TerminologyCapabilities.date
param description string indexes=markdown := TerminologyCapabilities.description
param identifier token indexes=Identifier := TerminologyCapabilities.identifier
param jurisdiction token indexes=CodeableConcept := TerminologyCapabilities.jurisdiction
param name string indexes=string := TerminologyCapabilities.name
param publisher string indexes=string := TerminologyCapabilities.publisher
param status token indexes=code binding=PublicationStatus := TerminologyCapabilities.status
param title string indexes=string := TerminologyCapabilities.title
param url uri indexes=uri := TerminologyCapabilities.url
param version token indexes=string := TerminologyCapabilities.version
"),
        ("TestPlan", "
param identifier token indexes=Identifier := TestPlan.identifier
param scope reference indexes=Reference := TestPlan.scope
param status token indexes=code binding=PublicationStatus := TestPlan.status
param url uri indexes=uri := TestPlan.url
"),
        ("TestReport", "
param identifier token indexes=Identifier := TestReport.identifier
param issued date indexes=dateTime := TestReport.issued
param participant uri indexes=uri := TestReport.participant.uri
param result token indexes=code binding=TestReportResult := TestReport.result
param status token indexes=code binding=TestReportStatus := TestReport.status
param tester string indexes=string := TestReport.tester
param testscript reference targets=TestScript indexes=canonical := TestReport.testScript
"),
        ("TestScript", "
param context token indexes=CodeableConcept := (TestScript.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (TestScript.useContext.value.ofType(Quantity)) | (TestScript.useContext.value.ofType(Range))
param context-type token indexes=Coding := TestScript.useContext.code
param context-type-quantity composite indexes=UsageContext := TestScript.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := TestScript.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := TestScript.date
param description string indexes=markdown := TestScript.description
param identifier token indexes=Identifier := TestScript.identifier
param jurisdiction token indexes=CodeableConcept := TestScript.jurisdiction
param name string indexes=string := TestScript.name
param publisher string indexes=string := TestScript.publisher
param scope-artifact reference indexes=canonical := TestScript.scope.artifact
param scope-artifact-conformance composite indexes=TestScript.scope := TestScript.scope
  component artifact reference indexes=canonical := artifact
  component conformance token indexes=CodeableConcept := conformance.ofType(CodeableConcept)
param scope-artifact-phase composite indexes=TestScript.scope := TestScript.scope
  component artifact reference indexes=canonical := artifact
  component phase token indexes=CodeableConcept := phase.ofType(CodeableConcept)
param status token indexes=code binding=PublicationStatus := TestScript.status
param testscript-capability string indexes=string := TestScript.metadata.capability.description
param title string indexes=string := TestScript.title
param url uri indexes=uri := TestScript.url
param version token indexes=string := TestScript.version
"),
        ("Transport", "
param identifier token indexes=Identifier := Transport.identifier
param status token indexes=code binding=TransportStatus := Transport.status
"),
        ("ValueSet", "
param code token indexes=code := ValueSet.expansion.contains.code | ValueSet.compose.include.concept.code
param context token indexes=CodeableConcept := (ValueSet.useContext.value.ofType(CodeableConcept))
param context-quantity quantity indexes=Quantity|Range := (ValueSet.useContext.value.ofType(Quantity)) | (ValueSet.useContext.value.ofType(Range))
param context-type token indexes=Coding := ValueSet.useContext.code
param context-type-quantity composite indexes=UsageContext := ValueSet.useContext
  component context-type token indexes=Coding := code
  component context-quantity quantity indexes=Quantity|Range := value.ofType(Quantity) | value.ofType(Range)
param context-type-value composite indexes=UsageContext := ValueSet.useContext
  component context-type token indexes=Coding := code
  component context token indexes=CodeableConcept := value.ofType(CodeableConcept)
param date date indexes=dateTime := ValueSet.date
param derived-from reference indexes=canonical := ValueSet.relatedArtifact.where(type='derived-from').resource
param description string indexes=markdown := ValueSet.description
param effective date indexes=Period := ValueSet.effectivePeriod
param expansion uri indexes=uri := ValueSet.expansion.identifier
param identifier token indexes=Identifier := ValueSet.identifier
param jurisdiction token indexes=CodeableConcept := ValueSet.jurisdiction
param name string indexes=string := ValueSet.name
param predecessor reference indexes=canonical := ValueSet.relatedArtifact.where(type='predecessor').resource
param publisher string indexes=string := ValueSet.publisher
param reference uri indexes=uri := ValueSet.compose.include.system
param status token indexes=code binding=PublicationStatus := ValueSet.status
param title string indexes=string := ValueSet.title
param topic token indexes=CodeableConcept := ValueSet.topic
param url uri indexes=uri := ValueSet.url
param version token indexes=string := ValueSet.version
"),
        ("VerificationResult", "
param attestation-method token indexes=CodeableConcept := VerificationResult.attestation.communicationMethod
param attestation-onbehalfof reference targets=Organization|Practitioner|PractitionerRole indexes=Reference := VerificationResult.attestation.onBehalfOf
param attestation-who reference targets=Organization|Practitioner|PractitionerRole indexes=Reference := VerificationResult.attestation.who
param primarysource-date date indexes=dateTime := VerificationResult.primarySource.validationDate
param primarysource-type token indexes=CodeableConcept := VerificationResult.primarySource.type
param primarysource-who reference targets=Organization|Practitioner|PractitionerRole indexes=Reference := VerificationResult.primarySource.who
param status token indexes=code binding=VerificationResultStatus := VerificationResult.status
param status-date date indexes=dateTime := VerificationResult.statusDate
param target reference indexes=Reference := VerificationResult.target
param validator-organization reference targets=Organization indexes=Reference := VerificationResult.validator.organization
"),
        ("VisionPrescription", "
param datewritten date indexes=dateTime := VisionPrescription.dateWritten
param encounter reference targets=Encounter indexes=Reference := VisionPrescription.encounter
param identifier token indexes=Identifier := VisionPrescription.identifier
param patient reference targets=Patient indexes=Reference := VisionPrescription.patient
param prescriber reference targets=Practitioner|PractitionerRole indexes=Reference := VisionPrescription.prescriber
param status token indexes=code binding=FinancialResourceStatus := VisionPrescription.status
compartment Encounter encounter
compartment Patient patient
compartment Practitioner prescriber
"),
    ],
    common_params: "
param _content string opaque
param _filter special opaque
param _id token indexes=id := Resource.id
param _in reference opaque
param _language token indexes=code := Resource.language
param _lastUpdated date indexes=instant := Resource.meta.lastUpdated
param _list special opaque
param _profile reference targets=StructureDefinition indexes=canonical := Resource.meta.profile
param _query special opaque
param _security token indexes=Coding := Resource.meta.security
param _source uri indexes=uri := Resource.meta.source
param _tag token indexes=Coding := Resource.meta.tag
param _text string opaque
",
    value_sets: &[
        ("AccountStatus", "http://hl7.org/fhir/ValueSet/account-status", "
http://hl7.org/fhir/account-status active|inactive|entered-in-error|on-hold|unknown
"),
        ("ActionCardinalityBehavior", "http://hl7.org/fhir/ValueSet/action-cardinality-behavior", "
http://hl7.org/fhir/action-cardinality-behavior single|multiple
"),
        ("ActionConditionKind", "http://hl7.org/fhir/ValueSet/action-condition-kind", "
http://hl7.org/fhir/action-condition-kind applicability|start|stop
"),
        ("ActionGroupingBehavior", "http://hl7.org/fhir/ValueSet/action-grouping-behavior", "
http://hl7.org/fhir/action-grouping-behavior visual-group|logical-group|sentence-group
"),
        ("ActionParticipantType", "http://hl7.org/fhir/ValueSet/action-participant-type", "
http://hl7.org/fhir/action-participant-type careteam|device|group|healthcareservice|location|organization|patient|practitioner|practitionerrole|relatedperson
"),
        ("ActionPrecheckBehavior", "http://hl7.org/fhir/ValueSet/action-precheck-behavior", "
http://hl7.org/fhir/action-precheck-behavior yes|no
"),
        ("ActionRelationshipType", "http://hl7.org/fhir/ValueSet/action-relationship-type", "
http://hl7.org/fhir/action-relationship-type before|before-start|before-end|concurrent|concurrent-with-start|concurrent-with-end|after|after-start|after-end
"),
        ("ActionRequiredBehavior", "http://hl7.org/fhir/ValueSet/action-required-behavior", "
http://hl7.org/fhir/action-required-behavior must|could|must-unless-documented
"),
        ("ActionSelectionBehavior", "http://hl7.org/fhir/ValueSet/action-selection-behavior", "
http://hl7.org/fhir/action-selection-behavior any|all|all-or-none|exactly-one|at-most-one|one-or-more
"),
        ("AdditionalBindingPurpose", "http://hl7.org/fhir/ValueSet/additional-binding-purpose", "
http://hl7.org/fhir/CodeSystem/additional-binding-purpose maximum|minimum|required|extensible|candidate|current|preferred|ui|starter|component
"),
        ("AddressType", "http://hl7.org/fhir/ValueSet/address-type", "
http://hl7.org/fhir/address-type postal|physical|both
"),
        ("AddressUse", "http://hl7.org/fhir/ValueSet/address-use", "
http://hl7.org/fhir/address-use home|work|temp|old|billing
"),
        ("AdministrativeGender", "http://hl7.org/fhir/ValueSet/administrative-gender", "
http://hl7.org/fhir/administrative-gender male|female|other|unknown
"),
        ("AdverseEventActuality", "http://hl7.org/fhir/ValueSet/adverse-event-actuality", "
http://hl7.org/fhir/adverse-event-actuality actual|potential
"),
        ("AdverseEventStatus", "http://hl7.org/fhir/ValueSet/adverse-event-status", "
http://hl7.org/fhir/event-status in-progress|completed|entered-in-error|unknown
"),
        ("AggregationMode", "http://hl7.org/fhir/ValueSet/resource-aggregation-mode", "
http://hl7.org/fhir/resource-aggregation-mode contained|referenced|bundled
"),
        ("AllergyIntoleranceCategory", "http://hl7.org/fhir/ValueSet/allergy-intolerance-category", "
http://hl7.org/fhir/allergy-intolerance-category food|medication|environment|biologic
"),
        ("AllergyIntoleranceClinicalStatus", "http://hl7.org/fhir/ValueSet/allergyintolerance-clinical", "
http://terminology.hl7.org/CodeSystem/allergyintolerance-clinical active|inactive|resolved
"),
        ("AllergyIntoleranceCriticality", "http://hl7.org/fhir/ValueSet/allergy-intolerance-criticality", "
http://hl7.org/fhir/allergy-intolerance-criticality low|high|unable-to-assess
"),
        ("AllergyIntoleranceSeverity", "http://hl7.org/fhir/ValueSet/reaction-event-severity", "
http://hl7.org/fhir/reaction-event-severity mild|moderate|severe
"),
        ("AllergyIntoleranceVerificationStatus", "http://hl7.org/fhir/ValueSet/allergyintolerance-verification", "
http://terminology.hl7.org/CodeSystem/allergyintolerance-verification unconfirmed|presumed|confirmed|refuted|entered-in-error
"),
        ("AppointmentResponseStatus", "http://hl7.org/fhir/ValueSet/appointmentresponse-status", "
http://hl7.org/fhir/participationstatus accepted|declined|tentative|needs-action
http://hl7.org/fhir/appointmentstatus entered-in-error
"),
        ("AppointmentStatus", "http://hl7.org/fhir/ValueSet/appointmentstatus", "
http://hl7.org/fhir/appointmentstatus proposed|pending|booked|arrived|fulfilled|cancelled|noshow|entered-in-error|checked-in|waitlist
"),
        ("ArtifactAssessmentDisposition", "http://hl7.org/fhir/ValueSet/artifactassessment-disposition", "
http://hl7.org/fhir/artifactassessment-disposition unresolved|not-persuasive|persuasive|persuasive-with-modification|not-persuasive-with-modification
"),
        ("ArtifactAssessmentInformationType", "http://hl7.org/fhir/ValueSet/artifactassessment-information-type", "
http://hl7.org/fhir/artifactassessment-information-type comment|classifier|rating|container|response|change-request
"),
        ("ArtifactAssessmentWorkflowStatus", "http://hl7.org/fhir/ValueSet/artifactassessment-workflow-status", "
http://hl7.org/fhir/artifactassessment-workflow-status submitted|triaged|waiting-for-input|resolved-no-change|resolved-change-required|deferred|duplicate|applied|published|entered-in-error
"),
        ("AssertionDirectionType", "http://hl7.org/fhir/ValueSet/assert-direction-codes", "
http://hl7.org/fhir/assert-direction-codes response|request
"),
        ("AssertionManualCompletionType", "http://hl7.org/fhir/ValueSet/assert-manual-completion-codes", "
http://hl7.org/fhir/assert-manual-completion-codes fail|pass|skip|stop
"),
        ("AssertionOperatorType", "http://hl7.org/fhir/ValueSet/assert-operator-codes", "
http://hl7.org/fhir/assert-operator-codes equals|notEquals|in|notIn|greaterThan|lessThan|empty|notEmpty|contains|notContains|eval|manualEval
"),
        ("AssertionResponseTypes", "http://hl7.org/fhir/ValueSet/assert-response-code-types", "
http://hl7.org/fhir/assert-response-code-types continue|switchingProtocols|okay|created|accepted|nonAuthoritativeInformation|noContent|resetContent|partialContent|multipleChoices|movedPermanently|found|seeOther|notModified|useProxy|temporaryRedirect|permanentRedirect|badRequest|unauthorized|paymentRequired|forbidden|notFound|methodNotAllowed|notAcceptable|proxyAuthenticationRequired|requestTimeout|conflict|gone|lengthRequired|preconditionFailed|contentTooLarge|uriTooLong|unsupportedMediaType|rangeNotSatisfiable|expectationFailed|misdirectedRequest|unprocessableContent|upgradeRequired|internalServerError|notImplemented|badGateway|serviceUnavailable|gatewayTimeout|httpVersionNotSupported
"),
        ("AuditEventAction", "http://hl7.org/fhir/ValueSet/audit-event-action", "
http://hl7.org/fhir/audit-event-action C|R|U|D|E
"),
        ("AuditEventSeverity", "http://hl7.org/fhir/ValueSet/audit-event-severity", "
http://hl7.org/fhir/audit-event-severity emergency|alert|critical|error|warning|notice|informational|debug
"),
        ("BenefitCostApplicability", "http://hl7.org/fhir/ValueSet/insuranceplan-applicability", "
http://terminology.hl7.org/CodeSystem/applicability in-network|out-of-network|other
"),
        ("BindingStrength", "http://hl7.org/fhir/ValueSet/binding-strength", "
http://hl7.org/fhir/binding-strength required|extensible|preferred|example
"),
        ("BiologicallyDerivedProductDispenseStatus", "http://hl7.org/fhir/ValueSet/biologicallyderivedproductdispense-status", "
http://hl7.org/fhir/biologicallyderivedproductdispense-status preparation|in-progress|allocated|issued|unfulfilled|returned|entered-in-error|unknown
"),
        ("BundleType", "http://hl7.org/fhir/ValueSet/bundle-type", "
http://hl7.org/fhir/bundle-type document|message|transaction|transaction-response|batch|batch-response|history|searchset|collection|subscription-notification
"),
        ("CapabilityStatementKind", "http://hl7.org/fhir/ValueSet/capability-statement-kind", "
http://hl7.org/fhir/capability-statement-kind instance|capability|requirements
"),
        ("CarePlanIntent", "http://hl7.org/fhir/ValueSet/care-plan-intent", "
http://hl7.org/fhir/request-intent proposal|plan|order|option|directive
"),
        ("CareTeamStatus", "http://hl7.org/fhir/ValueSet/care-team-status", "
http://hl7.org/fhir/care-team-status proposed|active|suspended|inactive|entered-in-error
"),
        ("CharacteristicCombination", "http://hl7.org/fhir/ValueSet/characteristic-combination", "
http://hl7.org/fhir/characteristic-combination all-of|any-of|at-least|at-most|statistical|net-effect|dataset
"),
        ("ChargeItemStatus", "http://hl7.org/fhir/ValueSet/chargeitem-status", "
http://hl7.org/fhir/chargeitem-status planned|billable|not-billable|aborted|billed|entered-in-error|unknown
"),
        ("ClaimProcessing", "http://hl7.org/fhir/ValueSet/claim-outcome", "
http://hl7.org/fhir/claim-outcome queued|complete|error|partial
"),
        ("ClaimUse", "http://hl7.org/fhir/ValueSet/claim-use", "
http://hl7.org/fhir/claim-use claim|preauthorization|predetermination
"),
        ("ClinicalUseDefinitionType", "http://hl7.org/fhir/ValueSet/clinical-use-definition-type", "
http://hl7.org/fhir/clinical-use-definition-type indication|contraindication|interaction|undesirable-effect|warning
"),
        ("CodeSearchSupport", "http://hl7.org/fhir/ValueSet/code-search-support", "
http://hl7.org/fhir/code-search-support in-compose|in-expansion|in-compose-or-expansion
"),
        ("CodeSystemContentMode", "http://hl7.org/fhir/ValueSet/codesystem-content-mode", "
http://hl7.org/fhir/codesystem-content-mode not-present|example|fragment|complete|supplement
"),
        ("CodeSystemHierarchyMeaning", "http://hl7.org/fhir/ValueSet/codesystem-hierarchy-meaning", "
http://hl7.org/fhir/codesystem-hierarchy-meaning grouped-by|is-a|part-of|classified-with
"),
        ("CommonLanguages", "http://hl7.org/fhir/ValueSet/languages", "
urn:ietf:bcp:47 ar|bg|bg-BG|bn|cs|cs-CZ|bs|bs-BA|da|da-DK|de|de-AT|de-CH|de-DE|el|el-GR|en|en-AU|en-CA|en-GB|en-IN|en-NZ|en-SG|en-US|es|es-AR|es-ES|es-UY|et|et-EE|fi|fr|fr-BE|fr-CH|fr-FR|fi-FI|fr-CA|fy|fy-NL|hi|hr|hr-HR|is|is-IS|it|it-CH|it-IT|ja|ko|lt|lt-LT|lv|lv-LV|nl|nl-BE|nl-NL|no|no-NO|pa|pl|pl-PL|pt|pt-PT|pt-BR|ro|ro-RO|ru|ru-RU|sk|sk-SK|sl|sl-SI|sr|sr-RS|sv|sv-SE|te|zh|zh-CN|zh-HK|zh-SG|zh-TW
"),
        ("CompartmentType", "http://hl7.org/fhir/ValueSet/compartment-type", "
http://hl7.org/fhir/compartment-type Patient|Encounter|RelatedPerson|Practitioner|Device|EpisodeOfCare
"),
        ("CompositionStatus", "http://hl7.org/fhir/ValueSet/composition-status", "
http://hl7.org/fhir/composition-status registered|partial|preliminary|final|amended|corrected|appended|cancelled|entered-in-error|deprecated|unknown
"),
        ("ConceptMapAttributeType", "http://hl7.org/fhir/ValueSet/conceptmap-attribute-type", "
http://hl7.org/fhir/conceptmap-attribute-type code|Coding|string|boolean|Quantity
"),
        ("ConceptMapGroupUnmappedMode", "http://hl7.org/fhir/ValueSet/conceptmap-unmapped-mode", "
http://hl7.org/fhir/conceptmap-unmapped-mode use-source-code|fixed|other-map
"),
        ("ConceptMapPropertyType", "http://hl7.org/fhir/ValueSet/conceptmap-property-type", "
http://hl7.org/fhir/conceptmap-property-type Coding|string|integer|boolean|dateTime|decimal|code
"),
        ("ConceptMapRelationship", "http://hl7.org/fhir/ValueSet/concept-map-relationship", "
http://hl7.org/fhir/concept-map-relationship related-to|equivalent|source-is-narrower-than-target|source-is-broader-than-target|not-related-to
"),
        ("ConditionClinicalStatus", "http://hl7.org/fhir/ValueSet/condition-clinical", "
http://terminology.hl7.org/CodeSystem/condition-clinical active|recurrence|relapse|inactive|remission|resolved|unknown
"),
        ("ConditionPreconditionType", "http://hl7.org/fhir/ValueSet/condition-precondition-type", "
http://hl7.org/fhir/condition-precondition-type sensitive|specific
"),
        ("ConditionQuestionnairePurpose", "http://hl7.org/fhir/ValueSet/condition-questionnaire-purpose", "
http://hl7.org/fhir/condition-questionnaire-purpose preadmit|diff-diagnosis|outcome
"),
        ("ConditionVerificationStatus", "http://hl7.org/fhir/ValueSet/condition-ver-status", "
http://terminology.hl7.org/CodeSystem/condition-ver-status unconfirmed|provisional|differential|confirmed|refuted|entered-in-error
"),
        ("ConditionalDeleteStatus", "http://hl7.org/fhir/ValueSet/conditional-delete-status", "
http://hl7.org/fhir/conditional-delete-status not-supported|single|multiple
"),
        ("ConditionalReadStatus", "http://hl7.org/fhir/ValueSet/conditional-read-status", "
http://hl7.org/fhir/conditional-read-status not-supported|modified-since|not-match|full-support
"),
        ("ConformanceExpectation", "http://hl7.org/fhir/ValueSet/conformance-expectation", "
http://hl7.org/fhir/conformance-expectation SHALL|SHOULD|MAY|SHOULD-NOT
"),
        ("ConsentDataMeaning", "http://hl7.org/fhir/ValueSet/consent-data-meaning", "
http://hl7.org/fhir/consent-data-meaning instance|related|dependents|authoredby
"),
        ("ConsentProvisionType", "http://hl7.org/fhir/ValueSet/consent-provision-type", "
http://hl7.org/fhir/consent-provision-type deny|permit
"),
        ("ConsentState", "http://hl7.org/fhir/ValueSet/consent-state-codes", "
http://hl7.org/fhir/consent-state-codes draft|active|inactive|not-done|entered-in-error|unknown
"),
        ("ConstraintSeverity", "http://hl7.org/fhir/ValueSet/constraint-severity", "
http://hl7.org/fhir/constraint-severity error|warning
"),
        ("ContactPointSystem", "http://hl7.org/fhir/ValueSet/contact-point-system", "
http://hl7.org/fhir/contact-point-system phone|fax|email|pager|url|sms|other
"),
        ("ContactPointUse", "http://hl7.org/fhir/ValueSet/contact-point-use", "
http://hl7.org/fhir/contact-point-use home|work|temp|old|mobile
"),
        ("ContractPublicationStatus", "http://hl7.org/fhir/ValueSet/contract-publicationstatus", "
http://hl7.org/fhir/contract-publicationstatus amended|appended|cancelled|disputed|entered-in-error|executable|executed|negotiable|offered|policy|rejected|renewed|revoked|resolved|terminated
"),
        ("ContractStatus", "http://hl7.org/fhir/ValueSet/contract-status", "
http://hl7.org/fhir/contract-status amended|appended|cancelled|disputed|entered-in-error|executable|executed|negotiable|offered|policy|rejected|renewed|revoked|resolved|terminated
"),
        ("ContributorType", "http://hl7.org/fhir/ValueSet/contributor-type", "
http://hl7.org/fhir/contributor-type author|editor|reviewer|endorser
"),
        ("CoverageKind", "http://hl7.org/fhir/ValueSet/coverage-kind", "
http://hl7.org/fhir/coverage-kind insurance|self-pay|other
"),
        ("CriteriaNotExistsBehavior", "http://hl7.org/fhir/ValueSet/subscriptiontopic-cr-behavior", "
http://hl7.org/fhir/subscriptiontopic-cr-behavior test-passes|test-fails
"),
        ("DaysOfWeek", "http://hl7.org/fhir/ValueSet/days-of-week", "
http://hl7.org/fhir/days-of-week mon|tue|wed|thu|fri|sat|sun
"),
        ("DetectedIssueSeverity", "http://hl7.org/fhir/ValueSet/detectedissue-severity", "
http://hl7.org/fhir/detectedissue-severity high|moderate|low
"),
        ("DetectedIssueStatus", "http://hl7.org/fhir/ValueSet/detectedissue-status", "
http://hl7.org/fhir/observation-status preliminary|final|entered-in-error
http://hl7.org/fhir/detectedissue-status mitigated
"),
        ("DeviceAssociationStatus", "http://hl7.org/fhir/ValueSet/deviceassociation-status", "
http://hl7.org/fhir/deviceassociation-status implanted|explanted|entered-in-error|attached|unknown
"),
        ("DeviceAssociationStatusReason", "http://hl7.org/fhir/ValueSet/deviceassociation-status-reason", "
http://hl7.org/fhir/deviceassociation-status-reason attached|disconnected|failed|placed|replaced
"),
        ("DeviceCorrectiveActionScope", "http://hl7.org/fhir/ValueSet/device-correctiveactionscope", "
http://hl7.org/fhir/device-correctiveactionscope model|lot-numbers|serial-numbers
"),
        ("DeviceDefinitionRegulatoryIdentifierType", "http://hl7.org/fhir/ValueSet/devicedefinition-regulatory-identifier-type", "
http://hl7.org/fhir/devicedefinition-regulatory-identifier-type basic|master|license
"),
        ("DeviceDispenseStatus", "http://hl7.org/fhir/ValueSet/devicedispense-status", "
http://hl7.org/fhir/devicedispense-status preparation|in-progress|cancelled|on-hold|completed|entered-in-error|stopped|declined|unknown
"),
        ("DeviceMetricCalibrationState", "http://hl7.org/fhir/ValueSet/metric-calibration-state", "
http://hl7.org/fhir/metric-calibration-state not-calibrated|calibration-required|calibrated|unspecified
"),
        ("DeviceMetricCalibrationType", "http://hl7.org/fhir/ValueSet/metric-calibration-type", "
http://hl7.org/fhir/metric-calibration-type unspecified|offset|gain|two-point
"),
        ("DeviceMetricCategory", "http://hl7.org/fhir/ValueSet/metric-category", "
http://hl7.org/fhir/metric-category measurement|setting|calculation|unspecified
"),
        ("DeviceMetricOperationalStatus", "http://hl7.org/fhir/ValueSet/metric-operational-status", "
http://hl7.org/fhir/metric-operational-status on|off|standby|entered-in-error
"),
        ("DeviceNameType", "http://hl7.org/fhir/ValueSet/device-nametype", "
http://hl7.org/fhir/device-nametype registered-name|user-friendly-name|patient-reported-name
"),
        ("DeviceProductionIdentifierInUDI", "http://hl7.org/fhir/ValueSet/device-productidentifierinudi", "
http://hl7.org/fhir/device-productidentifierinudi lot-number|manufactured-date|serial-number|expiration-date|biological-source|software-version
"),
        ("DeviceUsageStatus", "http://hl7.org/fhir/ValueSet/deviceusage-status", "
http://hl7.org/fhir/deviceusage-status active|completed|not-done|entered-in-error|intended|stopped|on-hold
"),
        ("DiagnosticReportStatus", "http://hl7.org/fhir/ValueSet/diagnostic-report-status", "
http://hl7.org/fhir/diagnostic-report-status registered|partial|preliminary|modified|final|amended|corrected|appended|cancelled|entered-in-error|unknown
"),
        ("DiscriminatorType", "http://hl7.org/fhir/ValueSet/discriminator-type", "
http://hl7.org/fhir/discriminator-type value|exists|pattern|type|profile|position
"),
        ("DocumentMode", "http://hl7.org/fhir/ValueSet/document-mode", "
http://hl7.org/fhir/document-mode producer|consumer
"),
        ("DocumentReferenceStatus", "http://hl7.org/fhir/ValueSet/document-reference-status", "
http://hl7.org/fhir/document-reference-status current|superseded|entered-in-error
"),
        ("EligibilityOutcome", "http://hl7.org/fhir/ValueSet/eligibility-outcome", "
http://hl7.org/fhir/eligibility-outcome queued|complete|error|partial
"),
        ("EligibilityRequestPurpose", "http://hl7.org/fhir/ValueSet/eligibilityrequest-purpose", "
http://hl7.org/fhir/eligibilityrequest-purpose auth-requirements|benefits|discovery|validation
"),
        ("EligibilityResponsePurpose", "http://hl7.org/fhir/ValueSet/eligibilityresponse-purpose", "
http://hl7.org/fhir/eligibilityresponse-purpose auth-requirements|benefits|discovery|validation
"),
        ("EnableWhenBehavior", "http://hl7.org/fhir/ValueSet/questionnaire-enable-behavior", "
http://hl7.org/fhir/questionnaire-enable-behavior all|any
"),
        ("EncounterLocationStatus", "http://hl7.org/fhir/ValueSet/encounter-location-status", "
http://hl7.org/fhir/encounter-location-status planned|active|reserved|completed
"),
        ("EncounterStatus", "http://hl7.org/fhir/ValueSet/encounter-status", "
http://hl7.org/fhir/encounter-status planned|in-progress|on-hold|discharged|completed|cancelled|discontinued|entered-in-error|unknown
"),
        ("EndpointStatus", "http://hl7.org/fhir/ValueSet/endpoint-status", "
http://hl7.org/fhir/endpoint-status active|suspended|error|off|entered-in-error
"),
        ("EnrollmentOutcome", "http://hl7.org/fhir/ValueSet/enrollment-outcome", "
http://hl7.org/fhir/enrollment-outcome queued|complete|error|partial
"),
        ("EpisodeOfCareStatus", "http://hl7.org/fhir/ValueSet/episode-of-care-status", "
http://hl7.org/fhir/episode-of-care-status planned|waitlist|active|onhold|finished|cancelled|entered-in-error
"),
        ("EventCapabilityMode", "http://hl7.org/fhir/ValueSet/event-capability-mode", "
http://hl7.org/fhir/event-capability-mode sender|receiver
"),
        ("EventStatus", "http://hl7.org/fhir/ValueSet/event-status", "
http://hl7.org/fhir/event-status preparation|in-progress|not-done|on-hold|stopped|completed|entered-in-error|unknown
"),
        ("EventTiming", "http://hl7.org/fhir/ValueSet/event-timing", "
http://hl7.org/fhir/event-timing MORN|MORN.early|MORN.late|NOON|AFT|AFT.early|AFT.late|EVE|EVE.early|EVE.late|NIGHT|PHS|IMD
http://terminology.hl7.org/CodeSystem/v3-TimingEvent HS|WAKE|C|CM|CD|CV|AC|ACM|ACD|ACV|PC|PCM|PCD|PCV
"),
        ("EvidenceVariableHandling", "http://hl7.org/fhir/ValueSet/variable-handling", "
http://hl7.org/fhir/variable-handling continuous|dichotomous|ordinal|polychotomous
"),
        ("ExampleScenarioActorType", "http://hl7.org/fhir/ValueSet/examplescenario-actor-type", "
http://hl7.org/fhir/examplescenario-actor-type person|system
"),
        ("ExplanationOfBenefitStatus", "http://hl7.org/fhir/ValueSet/explanationofbenefit-status", "
http://hl7.org/fhir/explanationofbenefit-status active|cancelled|draft|entered-in-error
"),
        ("ExtensionContextType", "http://hl7.org/fhir/ValueSet/extension-context-type", "
http://hl7.org/fhir/extension-context-type fhirpath|element|extension
"),
        ("FHIRDeviceStatus", "http://hl7.org/fhir/ValueSet/device-status", "
http://hl7.org/fhir/device-status active|inactive|entered-in-error
"),
        ("FHIRSubstanceStatus", "http://hl7.org/fhir/ValueSet/substance-status", "
http://hl7.org/fhir/substance-status active|inactive|entered-in-error
"),
        ("FHIRTypes", "http://hl7.org/fhir/ValueSet/fhir-types", "
http://hl7.org/fhir/fhir-types Base|Element|BackboneElement|DataType|Address|Annotation|Attachment|Availability|BackboneType|Dosage|ElementDefinition|MarketingStatus|ProductShelfLife|Timing|CodeableConcept|CodeableReference|Coding|ContactDetail|ContactPoint|Contributor|DataRequirement|Expression|ExtendedContactDetail|Extension|HumanName|Identifier|Meta|MonetaryComponent|Money|Narrative|ParameterDefinition|Period|PrimitiveType|base64Binary|boolean|date|dateTime|decimal|instant|integer|positiveInt|unsignedInt|integer64|string|code|id|markdown|time|uri|canonical|oid|url|uuid|Quantity|Age|Count|Distance|Duration|Range|Ratio|RatioRange|Reference|RelatedArtifact|SampledData|Signature|TriggerDefinition|UsageContext|VirtualServiceDetail|xhtml|Resource|Binary|Bundle|DomainResource|Account|ActivityDefinition|ActorDefinition|AdministrableProductDefinition|AdverseEvent|AllergyIntolerance|Appointment|AppointmentResponse|ArtifactAssessment|AuditEvent|Basic|BiologicallyDerivedProduct|BiologicallyDerivedProductDispense|BodyStructure|CanonicalResource|CapabilityStatement|CarePlan|CareTeam|ChargeItem|ChargeItemDefinition|Citation|Claim|ClaimResponse|ClinicalImpression|ClinicalUseDefinition|CodeSystem|Communication|CommunicationRequest|CompartmentDefinition|Composition|ConceptMap|Condition|ConditionDefinition|Consent|Contract|Coverage|CoverageEligibilityRequest|CoverageEligibilityResponse|DetectedIssue|Device|DeviceAssociation|DeviceDefinition|DeviceDispense|DeviceMetric|DeviceRequest|DeviceUsage|DiagnosticReport|DocumentReference|Encounter|EncounterHistory|Endpoint|EnrollmentRequest|EnrollmentResponse|EpisodeOfCare|EventDefinition|Evidence|EvidenceReport|EvidenceVariable|ExampleScenario|ExplanationOfBenefit|FamilyMemberHistory|Flag|FormularyItem|GenomicStudy|Goal|GraphDefinition|Group|GuidanceResponse|HealthcareService|ImagingSelection|ImagingStudy|Immunization|ImmunizationEvaluation|ImmunizationRecommendation|ImplementationGuide|Ingredient|InsurancePlan|InventoryItem|InventoryReport|Invoice|Library|Linkage|List|Location|ManufacturedItemDefinition|Measure|MeasureReport|Medication|MedicationAdministration|MedicationDispense|MedicationKnowledge|MedicationRequest|MedicationStatement|MedicinalProductDefinition|MessageDefinition|MessageHeader|MetadataResource|MolecularSequence|NamingSystem|NutritionIntake|NutritionOrder|NutritionProduct|Observation|ObservationDefinition|OperationDefinition|OperationOutcome|Organization|OrganizationAffiliation|PackagedProductDefinition|Patient|PaymentNotice|PaymentReconciliation|Permission|Person|PlanDefinition|Practitioner|PractitionerRole|Procedure|Provenance|Questionnaire|QuestionnaireResponse|RegulatedAuthorization|RelatedPerson|RequestOrchestration|Requirements|ResearchStudy|ResearchSubject|RiskAssessment|Schedule|SearchParameter|ServiceRequest|Slot|Specimen|SpecimenDefinition|StructureDefinition|StructureMap|Subscription|SubscriptionStatus|SubscriptionTopic|Substance|SubstanceDefinition|SubstanceNucleicAcid|SubstancePolymer|SubstanceProtein|SubstanceReferenceInformation|SubstanceSourceMaterial|SupplyDelivery|SupplyRequest|Task|TerminologyCapabilities|TestPlan|TestReport|TestScript|Transport|ValueSet|VerificationResult|VisionPrescription|Parameters
"),
        ("FHIRVersion", "http://hl7.org/fhir/ValueSet/FHIR-version", "
http://hl7.org/fhir/FHIR-version 0.01|0.05|0.06|0.11|0.0|0.0.80|0.0.81|0.0.82|0.4|0.4.0|0.5|0.5.0|1.0|1.0.0|1.0.1|1.0.2|1.1|1.1.0|1.4|1.4.0|1.6|1.6.0|1.8|1.8.0|3.0|3.0.0|3.0.1|3.0.2|3.3|3.3.0|3.5|3.5.0|4.0|4.0.0|4.0.1|4.1|4.1.0|4.2|4.2.0|4.3|4.3.0|4.3.0-cibuild|4.3.0-snapshot1|4.4|4.4.0|4.5|4.5.0|4.6|4.6.0|5.0|5.0.0|5.0.0-cibuild|5.0.0-snapshot1|5.0.0-snapshot2|5.0.0-ballot|5.0.0-snapshot3|5.0.0-draft-final
"),
        ("FamilyHistoryStatus", "http://hl7.org/fhir/ValueSet/history-status", "
http://hl7.org/fhir/history-status partial|completed|entered-in-error|health-unknown
"),
        ("FilterOperator", "http://hl7.org/fhir/ValueSet/filter-operator", "
http://hl7.org/fhir/filter-operator =|is-a|descendent-of|is-not-a|regex|in|not-in|generalizes|child-of|descendent-leaf|exists
"),
        ("FinancialResourceStatus", "http://hl7.org/fhir/ValueSet/fm-status", "
http://hl7.org/fhir/fm-status active|cancelled|draft|entered-in-error
"),
        ("FlagStatus", "http://hl7.org/fhir/ValueSet/flag-status", "
http://hl7.org/fhir/flag-status active|inactive|entered-in-error
"),
        ("FormularyItemStatus", "http://hl7.org/fhir/ValueSet/formularyitem-status", "
http://hl7.org/fhir/CodeSystem/formularyitem-status active|entered-in-error|inactive
"),
        ("GenomicStudyStatus", "http://hl7.org/fhir/ValueSet/genomicstudy-status", "
http://hl7.org/fhir/genomicstudy-status registered|available|cancelled|entered-in-error|unknown
"),
        ("GoalLifecycleStatus", "http://hl7.org/fhir/ValueSet/goal-status", "
http://hl7.org/fhir/goal-status proposed|planned|accepted|active|on-hold|completed|cancelled|entered-in-error|rejected
"),
        ("GraphCompartmentRule", "http://hl7.org/fhir/ValueSet/graph-compartment-rule", "
http://hl7.org/fhir/graph-compartment-rule identical|matching|different|custom
"),
        ("GraphCompartmentUse", "http://hl7.org/fhir/ValueSet/graph-compartment-use", "
http://hl7.org/fhir/graph-compartment-use where|requires
"),
        ("GroupMembershipBasis", "http://hl7.org/fhir/ValueSet/group-membership-basis", "
http://hl7.org/fhir/group-membership-basis definitional|enumerated
"),
        ("GroupType", "http://hl7.org/fhir/ValueSet/group-type", "
http://hl7.org/fhir/group-type person|animal|practitioner|device|careteam|healthcareservice|location|organization|relatedperson|specimen
"),
        ("GuidanceResponseStatus", "http://hl7.org/fhir/ValueSet/guidance-response-status", "
http://hl7.org/fhir/guidance-response-status success|data-requested|data-required|in-progress|failure|entered-in-error
"),
        ("GuidePageGeneration", "http://hl7.org/fhir/ValueSet/guide-page-generation", "
http://hl7.org/fhir/guide-page-generation html|markdown|xml|generated
"),
        ("HTTPVerb", "http://hl7.org/fhir/ValueSet/http-verb", "
http://hl7.org/fhir/http-verb GET|HEAD|POST|PUT|DELETE|PATCH
"),
        ("IdentifierUse", "http://hl7.org/fhir/ValueSet/identifier-use", "
http://hl7.org/fhir/identifier-use usual|official|temp|secondary|old
"),
        ("IdentityAssuranceLevel", "http://hl7.org/fhir/ValueSet/identity-assuranceLevel", "
http://hl7.org/fhir/identity-assuranceLevel level1|level2|level3|level4
"),
        ("ImagingSelection2DGraphicType", "http://hl7.org/fhir/ValueSet/imagingselection-2dgraphictype", "
http://hl7.org/fhir/imagingselection-2dgraphictype point|polyline|interpolated|circle|ellipse
"),
        ("ImagingSelection3DGraphicType", "http://hl7.org/fhir/ValueSet/imagingselection-3dgraphictype", "
http://hl7.org/fhir/imagingselection-3dgraphictype point|multipoint|polyline|polygon|ellipse|ellipsoid
"),
        ("ImagingSelectionStatus", "http://hl7.org/fhir/ValueSet/imagingselection-status", "
http://hl7.org/fhir/imagingselection-status available|entered-in-error|unknown
"),
        ("ImagingStudyStatus", "http://hl7.org/fhir/ValueSet/imagingstudy-status", "
http://hl7.org/fhir/imagingstudy-status registered|available|cancelled|entered-in-error|unknown
"),
        ("ImmunizationEvaluationStatus", "http://hl7.org/fhir/ValueSet/immunization-evaluation-status", "
http://hl7.org/fhir/CodeSystem/medication-admin-status completed|entered-in-error
"),
        ("ImmunizationStatus", "http://hl7.org/fhir/ValueSet/immunization-status", "
http://hl7.org/fhir/event-status completed|entered-in-error|not-done
"),
        ("IngredientManufacturerRole", "http://hl7.org/fhir/ValueSet/ingredient-manufacturer-role", "
http://hl7.org/fhir/ingredient-manufacturer-role allowed|possible|actual
"),
        ("InteractionTrigger", "http://hl7.org/fhir/ValueSet/interaction-trigger", "
http://hl7.org/fhir/restful-interaction create|update|delete
"),
        ("InventoryCountType", "http://hl7.org/fhir/ValueSet/inventoryreport-counttype", "
http://hl7.org/fhir/inventoryreport-counttype snapshot|difference
"),
        ("InventoryItemStatus", "http://hl7.org/fhir/ValueSet/inventoryitem-status", "
http://hl7.org/fhir/inventoryitem-status active|inactive|entered-in-error|unknown
"),
        ("InventoryReportStatus", "http://hl7.org/fhir/ValueSet/inventoryreport-status", "
http://hl7.org/fhir/inventoryreport-status draft|requested|active|entered-in-error
"),
        ("InvoiceStatus", "http://hl7.org/fhir/ValueSet/invoice-status", "
http://hl7.org/fhir/invoice-status draft|issued|balanced|cancelled|entered-in-error
"),
        ("IssueSeverity", "http://hl7.org/fhir/ValueSet/issue-severity", "
http://hl7.org/fhir/issue-severity fatal|error|warning|information|success
"),
        ("IssueType", "http://hl7.org/fhir/ValueSet/issue-type", "
http://hl7.org/fhir/issue-type invalid|structure|required|value|invariant|security|login|unknown|expired|forbidden|suppressed|processing|not-supported|duplicate|multiple-matches|not-found|deleted|too-long|code-invalid|extension|too-costly|business-rule|conflict|limited-filter|transient|lock-error|no-store|exception|timeout|incomplete|throttled|informational|success
"),
        ("LinkRelationTypes", "http://hl7.org/fhir/ValueSet/iana-link-relations", "
http://hl7.org/fhir/CodeSystem/iana-link-relations about|acl|alternate|amphtml|appendix|apple-touch-icon|apple-touch-startup-image|archives|author|blocked-by|bookmark|canonical|chapter|cite-as|collection|contents|convertedFrom|copyright|create-form|current|describedby|describes|disclosure|dns-prefetch|duplicate|edit|edit-form|edit-media|enclosure|external|first|glossary|help|hosts|hub|icon|index|intervalAfter|intervalBefore|intervalContains|intervalDisjoint|intervalDuring|intervalEquals|intervalFinishedBy|intervalFinishes|intervalIn|intervalMeets|intervalMetBy|intervalOverlappedBy|intervalOverlaps|intervalStartedBy|intervalStarts|item|last|latest-version|license|linkset|lrdd|manifest|mask-icon|media-feed|memento|micropub|modulepreload|monitor|monitor-group|next|next-archive|nofollow|noopener|noreferrer|opener|openid2.local_id|openid2.provider|original|P3Pv1|payment|pingback|preconnect|predecessor-version|prefetch|preload|prerender|prev|preview|previous|prev-archive|privacy-policy|profile|publication|related|restconf|replies|ruleinput|search|section|self|service|service-desc|service-doc|service-meta|sponsored|start|status|stylesheet|subsection|successor-version|sunset|tag|terms-of-service|timegate|timemap|type|ugc|up|version-history|via|webmention|working-copy|working-copy-of
"),
        ("LinkType", "http://hl7.org/fhir/ValueSet/link-type", "
http://hl7.org/fhir/link-type replaced-by|replaces|refer|seealso
"),
        ("LinkageType", "http://hl7.org/fhir/ValueSet/linkage-type", "
http://hl7.org/fhir/linkage-type source|alternate|historical
"),
        ("ListMode", "http://hl7.org/fhir/ValueSet/list-mode", "
http://hl7.org/fhir/list-mode working|snapshot|changes
"),
        ("ListStatus", "http://hl7.org/fhir/ValueSet/list-status", "
http://hl7.org/fhir/list-status current|retired|entered-in-error
"),
        ("LocationMode", "http://hl7.org/fhir/ValueSet/location-mode", "
http://hl7.org/fhir/location-mode instance|kind
"),
        ("LocationStatus", "http://hl7.org/fhir/ValueSet/location-status", "
http://hl7.org/fhir/location-status active|suspended|inactive
"),
        ("MeasureImprovementNotation", "http://hl7.org/fhir/ValueSet/measure-improvement-notation", "
http://terminology.hl7.org/CodeSystem/measure-improvement-notation increase|decrease
"),
        ("MeasureReportStatus", "http://hl7.org/fhir/ValueSet/measure-report-status", "
http://hl7.org/fhir/measure-report-status complete|pending|error
"),
        ("MeasureReportType", "http://hl7.org/fhir/ValueSet/measure-report-type", "
http://hl7.org/fhir/measure-report-type individual|subject-list|summary|data-exchange
"),
        ("MedicationAdministrationStatus", "http://hl7.org/fhir/ValueSet/medication-admin-status", "
http://hl7.org/fhir/CodeSystem/medication-admin-status in-progress|not-done|on-hold|completed|entered-in-error|stopped|unknown
"),
        ("MedicationDispenseStatus", "http://hl7.org/fhir/ValueSet/medicationdispense-status", "
http://hl7.org/fhir/CodeSystem/medicationdispense-status preparation|in-progress|cancelled|on-hold|completed|entered-in-error|stopped|declined|unknown
"),
        ("MedicationKnowledgeStatus", "http://hl7.org/fhir/ValueSet/medicationknowledge-status", "
http://hl7.org/fhir/CodeSystem/medicationknowledge-status active|entered-in-error|inactive
"),
        ("MedicationRequestIntent", "http://hl7.org/fhir/ValueSet/medicationrequest-intent", "
http://hl7.org/fhir/CodeSystem/medicationrequest-intent proposal|plan|order|original-order|reflex-order|filler-order|instance-order|option
"),
        ("MedicationRequestStatus", "http://hl7.org/fhir/ValueSet/medicationrequest-status", "
http://hl7.org/fhir/CodeSystem/medicationrequest-status active|on-hold|ended|stopped|completed|cancelled|entered-in-error|draft|unknown
"),
        ("MedicationStatementStatus", "http://hl7.org/fhir/ValueSet/medication-statement-status", "
http://hl7.org/fhir/CodeSystem/medication-statement-status recorded|entered-in-error|draft
"),
        ("MedicationStatus", "http://hl7.org/fhir/ValueSet/medication-status", "
http://hl7.org/fhir/CodeSystem/medication-status active|inactive|entered-in-error
"),
        ("MessageHeaderResponseRequest", "http://hl7.org/fhir/ValueSet/messageheader-response-request", "
http://hl7.org/fhir/messageheader-response-request always|on-error|never|on-success
"),
        ("MessageSignificanceCategory", "http://hl7.org/fhir/ValueSet/message-significance-category", "
http://hl7.org/fhir/message-significance-category consequence|currency|notification
"),
        ("NameUse", "http://hl7.org/fhir/ValueSet/name-use", "
http://hl7.org/fhir/name-use usual|official|temp|nickname|anonymous|old|maiden
"),
        ("NamingSystemIdentifierType", "http://hl7.org/fhir/ValueSet/namingsystem-identifier-type", "
http://hl7.org/fhir/namingsystem-identifier-type oid|uuid|uri|iri-stem|v2csmnemonic|other
"),
        ("NamingSystemType", "http://hl7.org/fhir/ValueSet/namingsystem-type", "
http://hl7.org/fhir/namingsystem-type codesystem|identifier|root
"),
        ("NarrativeStatus", "http://hl7.org/fhir/ValueSet/narrative-status", "
http://hl7.org/fhir/narrative-status generated|extensions|additional|empty
"),
        ("NoteType", "http://hl7.org/fhir/ValueSet/note-type", "
http://hl7.org/fhir/note-type display|print|printoper
"),
        ("NutritionProductStatus", "http://hl7.org/fhir/ValueSet/nutritionproduct-status", "
http://hl7.org/fhir/nutritionproduct-status active|inactive|entered-in-error
"),
        ("ObservationDataType", "http://hl7.org/fhir/ValueSet/permitted-data-type", "
http://hl7.org/fhir/permitted-data-type Quantity|CodeableConcept|string|boolean|integer|Range|Ratio|SampledData|time|dateTime|Period
"),
        ("ObservationRangeCategory", "http://hl7.org/fhir/ValueSet/observation-range-category", "
http://hl7.org/fhir/observation-range-category reference|critical|absolute
"),
        ("ObservationStatus", "http://hl7.org/fhir/ValueSet/observation-status", "
http://hl7.org/fhir/observation-status registered|preliminary|final|amended|corrected|cancelled|entered-in-error|unknown
"),
        ("OperationKind", "http://hl7.org/fhir/ValueSet/operation-kind", "
http://hl7.org/fhir/operation-kind operation|query
"),
        ("OperationParameterScope", "http://hl7.org/fhir/ValueSet/operation-parameter-scope", "
http://hl7.org/fhir/operation-parameter-scope instance|type|system
"),
        ("OperationParameterUse", "http://hl7.org/fhir/ValueSet/operation-parameter-use", "
http://hl7.org/fhir/operation-parameter-use in|out
"),
        ("OrientationType", "http://hl7.org/fhir/ValueSet/orientation-type", "
http://hl7.org/fhir/orientation-type sense|antisense
"),
        ("ParticipationStatus", "http://hl7.org/fhir/ValueSet/participationstatus", "
http://hl7.org/fhir/participationstatus accepted|declined|tentative|needs-action
"),
        ("PaymentOutcome", "http://hl7.org/fhir/ValueSet/payment-outcome", "
http://hl7.org/fhir/payment-outcome queued|complete|error|partial
"),
        ("PermissionRuleCombining", "http://hl7.org/fhir/ValueSet/permission-rule-combining", "
http://hl7.org/fhir/permission-rule-combining deny-overrides|permit-overrides|ordered-deny-overrides|ordered-permit-overrides|deny-unless-permit|permit-unless-deny
"),
        ("PermissionStatus", "http://hl7.org/fhir/ValueSet/permission-status", "
http://hl7.org/fhir/permission-status active|entered-in-error|draft|rejected
"),
        ("PriceComponentType", "http://hl7.org/fhir/ValueSet/price-component-type", "
http://hl7.org/fhir/price-component-type base|surcharge|deduction|discount|tax|informational
"),
        ("PropertyRepresentation", "http://hl7.org/fhir/ValueSet/property-representation", "
http://hl7.org/fhir/property-representation xmlAttr|xmlText|typeAttr|cdaText|xhtml
"),
        ("PropertyType", "http://hl7.org/fhir/ValueSet/concept-property-type", "
http://hl7.org/fhir/concept-property-type code|Coding|string|integer|boolean|dateTime|decimal
"),
        ("ProvenanceEntityRole", "http://hl7.org/fhir/ValueSet/provenance-entity-role", "
http://hl7.org/fhir/provenance-entity-role revision|quotation|source|instantiates|removal
"),
        ("PublicationStatus", "http://hl7.org/fhir/ValueSet/publication-status", "
http://hl7.org/fhir/publication-status draft|active|retired|unknown
"),
        ("QuantityComparator", "http://hl7.org/fhir/ValueSet/quantity-comparator", "
http://hl7.org/fhir/quantity-comparator <|<=|>=|>|ad
"),
        ("QuestionnaireAnswerConstraint", "http://hl7.org/fhir/ValueSet/questionnaire-answer-constraint", "
http://hl7.org/fhir/questionnaire-answer-constraint optionsOnly|optionsOrType|optionsOrString
"),
        ("QuestionnaireItemDisabledDisplay", "http://hl7.org/fhir/ValueSet/questionnaire-disabled-display", "
http://hl7.org/fhir/questionnaire-disabled-display hidden|protected
"),
        ("QuestionnaireItemOperator", "http://hl7.org/fhir/ValueSet/questionnaire-enable-operator", "
http://hl7.org/fhir/questionnaire-enable-operator exists|=|!=|>|<|>=|<=
"),
        ("QuestionnaireItemType", "http://hl7.org/fhir/ValueSet/item-type", "
http://hl7.org/fhir/item-type group|display|boolean|decimal|integer|date|dateTime|time|string|text|url|coding|attachment|reference|quantity
"),
        ("QuestionnaireResponseStatus", "http://hl7.org/fhir/ValueSet/questionnaire-answers-status", "
http://hl7.org/fhir/questionnaire-answers-status in-progress|completed|amended|entered-in-error|stopped
"),
        ("ReferenceHandlingPolicy", "http://hl7.org/fhir/ValueSet/reference-handling-policy", "
http://hl7.org/fhir/reference-handling-policy literal|logical|resolves|enforced|local
"),
        ("ReferenceVersionRules", "http://hl7.org/fhir/ValueSet/reference-version-rules", "
http://hl7.org/fhir/reference-version-rules either|independent|specific
"),
        ("RelatedArtifactType", "http://hl7.org/fhir/ValueSet/related-artifact-type", "
http://hl7.org/fhir/related-artifact-type documentation|justification|citation|predecessor|successor|derived-from|depends-on|composed-of|part-of|amends|amended-with|appends|appended-with|cites|cited-by|comments-on|comment-in|contains|contained-in|corrects|correction-in|replaces|replaced-with|retracts|retracted-by|signs|similar-to|supports|supported-with|transforms|transformed-into|transformed-with|documents|specification-of|created-with|cite-as
"),
        ("RelatedArtifactTypeExpanded", "http://hl7.org/fhir/ValueSet/related-artifact-type-all", "
http://hl7.org/fhir/related-artifact-type documentation|justification|citation|predecessor|successor|derived-from|depends-on|composed-of|part-of|amends|amended-with|appends|appended-with|cites|cited-by|comments-on|comment-in|contains|contained-in|corrects|correction-in|replaces|replaced-with|retracts|retracted-by|signs|similar-to|supports|supported-with|transforms|transformed-into|transformed-with|documents|specification-of|created-with|cite-as
http://hl7.org/fhir/related-artifact-type-expanded reprint|reprint-of
"),
        ("ReportRelationshipType", "http://hl7.org/fhir/ValueSet/report-relation-type", "
http://hl7.org/fhir/report-relation-type replaces|amends|appends|transforms|replacedWith|amendedWith|appendedWith|transformedWith
"),
        ("RequestIntent", "http://hl7.org/fhir/ValueSet/request-intent", "
http://hl7.org/fhir/request-intent proposal|plan|directive|order|original-order|reflex-order|filler-order|instance-order|option
"),
        ("RequestPriority", "http://hl7.org/fhir/ValueSet/request-priority", "
http://hl7.org/fhir/request-priority routine|urgent|asap|stat
"),
        ("RequestResourceTypes", "http://hl7.org/fhir/ValueSet/request-resource-types", "
http://hl7.org/fhir/fhir-types Appointment|AppointmentResponse|CarePlan|Claim|CommunicationRequest|CoverageEligibilityRequest|DeviceRequest|EnrollmentRequest|ImmunizationRecommendation|MedicationRequest|NutritionOrder|RequestOrchestration|ServiceRequest|SupplyRequest|Task|Transport|VisionPrescription
"),
        ("RequestStatus", "http://hl7.org/fhir/ValueSet/request-status", "
http://hl7.org/fhir/request-status draft|active|on-hold|revoked|completed|entered-in-error|unknown
"),
        ("ResearchSubjectState", "http://hl7.org/fhir/ValueSet/research-subject-state", "
http://terminology.hl7.org/CodeSystem/research-subject-state candidate|eligible|follow-up|ineligible|not-registered|off-study|on-study|on-study-intervention|on-study-observation|pending-on-study|potential-candidate|screening|withdrawn
"),
        ("ResourceType", "http://hl7.org/fhir/ValueSet/resource-types", "
http://hl7.org/fhir/fhir-types Account|ActivityDefinition|ActorDefinition|AdministrableProductDefinition|AdverseEvent|AllergyIntolerance|Appointment|AppointmentResponse|ArtifactAssessment|AuditEvent|Basic|Binary|BiologicallyDerivedProduct|BiologicallyDerivedProductDispense|BodyStructure|Bundle|CapabilityStatement|CarePlan|CareTeam|ChargeItem|ChargeItemDefinition|Citation|Claim|ClaimResponse|ClinicalImpression|ClinicalUseDefinition|CodeSystem|Communication|CommunicationRequest|CompartmentDefinition|Composition|ConceptMap|Condition|ConditionDefinition|Consent|Contract|Coverage|CoverageEligibilityRequest|CoverageEligibilityResponse|DetectedIssue|Device|DeviceAssociation|DeviceDefinition|DeviceDispense|DeviceMetric|DeviceRequest|DeviceUsage|DiagnosticReport|DocumentReference|Encounter|EncounterHistory|Endpoint|EnrollmentRequest|EnrollmentResponse|EpisodeOfCare|EventDefinition|Evidence|EvidenceReport|EvidenceVariable|ExampleScenario|ExplanationOfBenefit|FamilyMemberHistory|Flag|FormularyItem|GenomicStudy|Goal|GraphDefinition|Group|GuidanceResponse|HealthcareService|ImagingSelection|ImagingStudy|Immunization|ImmunizationEvaluation|ImmunizationRecommendation|ImplementationGuide|Ingredient|InsurancePlan|InventoryItem|InventoryReport|Invoice|Library|Linkage|List|Location|ManufacturedItemDefinition|Measure|MeasureReport|Medication|MedicationAdministration|MedicationDispense|MedicationKnowledge|MedicationRequest|MedicationStatement|MedicinalProductDefinition|MessageDefinition|MessageHeader|MolecularSequence|NamingSystem|NutritionIntake|NutritionOrder|NutritionProduct|Observation|ObservationDefinition|OperationDefinition|OperationOutcome|Organization|OrganizationAffiliation|PackagedProductDefinition|Parameters|Patient|PaymentNotice|PaymentReconciliation|Permission|Person|PlanDefinition|Practitioner|PractitionerRole|Procedure|Provenance|Questionnaire|QuestionnaireResponse|RegulatedAuthorization|RelatedPerson|RequestOrchestration|Requirements|ResearchStudy|ResearchSubject|RiskAssessment|Schedule|SearchParameter|ServiceRequest|Slot|Specimen|SpecimenDefinition|StructureDefinition|StructureMap|Subscription|SubscriptionStatus|SubscriptionTopic|Substance|SubstanceDefinition|SubstanceNucleicAcid|SubstancePolymer|SubstanceProtein|SubstanceReferenceInformation|SubstanceSourceMaterial|SupplyDelivery|SupplyRequest|Task|TerminologyCapabilities|TestPlan|TestReport|TestScript|Transport|ValueSet|VerificationResult|VisionPrescription
"),
        ("ResourceVersionPolicy", "http://hl7.org/fhir/ValueSet/versioning-policy", "
http://hl7.org/fhir/versioning-policy no-version|versioned|versioned-update
"),
        ("ResponseType", "http://hl7.org/fhir/ValueSet/response-code", "
http://hl7.org/fhir/response-code ok|transient-error|fatal-error
"),
        ("RestfulCapabilityMode", "http://hl7.org/fhir/ValueSet/restful-capability-mode", "
http://hl7.org/fhir/restful-capability-mode client|server
"),
        ("SPDXLicense", "http://hl7.org/fhir/ValueSet/spdx-license", "
http://hl7.org/fhir/spdx-license not-open-source|0BSD|AAL|Abstyles|Adobe-2006|Adobe-Glyph|ADSL|AFL-1.1|AFL-1.2|AFL-2.0|AFL-2.1|AFL-3.0|Afmparse|AGPL-1.0-only|AGPL-1.0-or-later|AGPL-3.0-only|AGPL-3.0-or-later|Aladdin|AMDPLPA|AML|AMPAS|ANTLR-PD|Apache-1.0|Apache-1.1|Apache-2.0|APAFML|APL-1.0|APSL-1.0|APSL-1.1|APSL-1.2|APSL-2.0|Artistic-1.0-cl8|Artistic-1.0-Perl|Artistic-1.0|Artistic-2.0|Bahyph|Barr|Beerware|BitTorrent-1.0|BitTorrent-1.1|Borceux|BSD-1-Clause|BSD-2-Clause-FreeBSD|BSD-2-Clause-NetBSD|BSD-2-Clause-Patent|BSD-2-Clause|BSD-3-Clause-Attribution|BSD-3-Clause-Clear|BSD-3-Clause-LBNL|BSD-3-Clause-No-Nuclear-License-2014|BSD-3-Clause-No-Nuclear-License|BSD-3-Clause-No-Nuclear-Warranty|BSD-3-Clause|BSD-4-Clause-UC|BSD-4-Clause|BSD-Protection|BSD-Source-Code|BSL-1.0|bzip2-1.0.5|bzip2-1.0.6|Caldera|CATOSL-1.1|CC-BY-1.0|CC-BY-2.0|CC-BY-2.5|CC-BY-3.0|CC-BY-4.0|CC-BY-NC-1.0|CC-BY-NC-2.0|CC-BY-NC-2.5|CC-BY-NC-3.0|CC-BY-NC-4.0|CC-BY-NC-ND-1.0|CC-BY-NC-ND-2.0|CC-BY-NC-ND-2.5|CC-BY-NC-ND-3.0|CC-BY-NC-ND-4.0|CC-BY-NC-SA-1.0|CC-BY-NC-SA-2.0|CC-BY-NC-SA-2.5|CC-BY-NC-SA-3.0|CC-BY-NC-SA-4.0|CC-BY-ND-1.0|CC-BY-ND-2.0|CC-BY-ND-2.5|CC-BY-ND-3.0|CC-BY-ND-4.0|CC-BY-SA-1.0|CC-BY-SA-2.0|CC-BY-SA-2.5|CC-BY-SA-3.0|CC-BY-SA-4.0|CC0-1.0|CDDL-1.0|CDDL-1.1|CDLA-Permissive-1.0|CDLA-Sharing-1.0|CECILL-1.0|CECILL-1.1|CECILL-2.0|CECILL-2.1|CECILL-B|CECILL-C|ClArtistic|CNRI-Jython|CNRI-Python-GPL-Compatible|CNRI-Python|Condor-1.1|CPAL-1.0|CPL-1.0|CPOL-1.02|Crossword|CrystalStacker|CUA-OPL-1.0|Cube|curl|D-FSL-1.0|diffmark|DOC|Dotseqn|DSDP|dvipdfm|ECL-1.0|ECL-2.0|EFL-1.0|EFL-2.0|eGenix|Entessa|EPL-1.0|EPL-2.0|ErlPL-1.1|EUDatagrid|EUPL-1.0|EUPL-1.1|EUPL-1.2|Eurosym|Fair|Frameworx-1.0|FreeImage|FSFAP|FSFUL|FSFULLR|FTL|GFDL-1.1-only|GFDL-1.1-or-later|GFDL-1.2-only|GFDL-1.2-or-later|GFDL-1.3-only|GFDL-1.3-or-later|Giftware|GL2PS|Glide|Glulxe|gnuplot|GPL-1.0-only|GPL-1.0-or-later|GPL-2.0-only|GPL-2.0-or-later|GPL-3.0-only|GPL-3.0-or-later|gSOAP-1.3b|HaskellReport|HPND|IBM-pibs|ICU|IJG|ImageMagick|iMatix|Imlib2|Info-ZIP|Intel-ACPI|Intel|Interbase-1.0|IPA|IPL-1.0|ISC|JasPer-2.0|JSON|LAL-1.2|LAL-1.3|Latex2e|Leptonica|LGPL-2.0-only|LGPL-2.0-or-later|LGPL-2.1-only|LGPL-2.1-or-later|LGPL-3.0-only|LGPL-3.0-or-later|LGPLLR|Libpng|libtiff|LiLiQ-P-1.1|LiLiQ-R-1.1|LiLiQ-Rplus-1.1|Linux-OpenIB|LPL-1.0|LPL-1.02|LPPL-1.0|LPPL-1.1|LPPL-1.2|LPPL-1.3a|LPPL-1.3c|MakeIndex|MirOS|MIT-0|MIT-advertising|MIT-CMU|MIT-enna|MIT-feh|MIT|MITNFA|Motosoto|mpich2|MPL-1.0|MPL-1.1|MPL-2.0-no-copyleft-exception|MPL-2.0|MS-PL|MS-RL|MTLL|Multics|Mup|NASA-1.3|Naumen|NBPL-1.0|NCSA|Net-SNMP|NetCDF|Newsletr|NGPL|NLOD-1.0|NLPL|Nokia|NOSL|Noweb|NPL-1.0|NPL-1.1|NPOSL-3.0|NRL|NTP|OCCT-PL|OCLC-2.0|ODbL-1.0|OFL-1.0|OFL-1.1|OGTSL|OLDAP-1.1|OLDAP-1.2|OLDAP-1.3|OLDAP-1.4|OLDAP-2.0.1|OLDAP-2.0|OLDAP-2.1|OLDAP-2.2.1|OLDAP-2.2.2|OLDAP-2.2|OLDAP-2.3|OLDAP-2.4|OLDAP-2.5|OLDAP-2.6|OLDAP-2.7|OLDAP-2.8|OML|OpenSSL|OPL-1.0|OSET-PL-2.1|OSL-1.0|OSL-1.1|OSL-2.0|OSL-2.1|OSL-3.0|PDDL-1.0|PHP-3.0|PHP-3.01|Plexus|PostgreSQL|psfrag|psutils|Python-2.0|Qhull|QPL-1.0|Rdisc|RHeCos-1.1|RPL-1.1|RPL-1.5|RPSL-1.0|RSA-MD|RSCPL|Ruby|SAX-PD|Saxpath|SCEA|Sendmail|SGI-B-1.0|SGI-B-1.1|SGI-B-2.0|SimPL-2.0|SISSL-1.2|SISSL|Sleepycat|SMLNJ|SMPPL|SNIA|Spencer-86|Spencer-94|Spencer-99|SPL-1.0|SugarCRM-1.1.3|SWL|TCL|TCP-wrappers|TMate|TORQUE-1.1|TOSL|Unicode-DFS-2015|Unicode-DFS-2016|Unicode-TOU|Unlicense|UPL-1.0|Vim|VOSTROM|VSL-1.0|W3C-19980720|W3C-20150513|W3C|Watcom-1.0|Wsuipa|WTFPL|X11|Xerox|XFree86-1.1|xinetd|Xnet|xpp|XSkat|YPL-1.0|YPL-1.1|Zed|Zend-2.0|Zimbra-1.3|Zimbra-1.4|zlib-acknowledgement|Zlib|ZPL-1.1|ZPL-2.0|ZPL-2.1
"),
        ("SearchComparator", "http://hl7.org/fhir/ValueSet/search-comparator", "
http://hl7.org/fhir/search-comparator eq|ne|gt|lt|ge|le|sa|eb|ap
"),
        ("SearchEntryMode", "http://hl7.org/fhir/ValueSet/search-entry-mode", "
http://hl7.org/fhir/search-entry-mode match|include|outcome
"),
        ("SearchModifierCode", "http://hl7.org/fhir/ValueSet/search-modifier-code", "
http://hl7.org/fhir/search-modifier-code missing|exact|contains|not|text|in|not-in|below|above|type|identifier|of-type|code-text|text-advanced|iterate
"),
        ("SearchParamType", "http://hl7.org/fhir/ValueSet/search-param-type", "
http://hl7.org/fhir/search-param-type number|date|string|token|reference|composite|quantity|uri|special
"),
        ("SearchProcessingModeType", "http://hl7.org/fhir/ValueSet/search-processingmode", "
http://hl7.org/fhir/search-processingmode normal|phonetic|other
"),
        ("SequenceType", "http://hl7.org/fhir/ValueSet/sequence-type", "
http://hl7.org/fhir/sequence-type aa|dna|rna
"),
        ("SlicingRules", "http://hl7.org/fhir/ValueSet/resource-slicing-rules", "
http://hl7.org/fhir/resource-slicing-rules closed|open|openAtEnd
"),
        ("SlotStatus", "http://hl7.org/fhir/ValueSet/slotstatus", "
http://hl7.org/fhir/slotstatus busy|free|busy-unavailable|busy-tentative|entered-in-error
"),
        ("SortDirection", "http://hl7.org/fhir/ValueSet/sort-direction", "
http://hl7.org/fhir/sort-direction ascending|descending
"),
        ("SpecimenCombined", "http://hl7.org/fhir/ValueSet/specimen-combined", "
http://hl7.org/fhir/specimen-combined grouped|pooled
"),
        ("SpecimenContainedPreference", "http://hl7.org/fhir/ValueSet/specimen-contained-preference", "
http://hl7.org/fhir/specimen-contained-preference preferred|alternate
"),
        ("SpecimenStatus", "http://hl7.org/fhir/ValueSet/specimen-status", "
http://hl7.org/fhir/specimen-status available|unavailable|unsatisfactory|entered-in-error
"),
        ("StrandType", "http://hl7.org/fhir/ValueSet/strand-type", "
http://hl7.org/fhir/strand-type watson|crick
"),
        ("StructureDefinitionKind", "http://hl7.org/fhir/ValueSet/structure-definition-kind", "
http://hl7.org/fhir/structure-definition-kind primitive-type|complex-type|resource|logical
"),
        ("StructureMapGroupTypeMode", "http://hl7.org/fhir/ValueSet/map-group-type-mode", "
http://hl7.org/fhir/map-group-type-mode types|type-and-types
"),
        ("StructureMapInputMode", "http://hl7.org/fhir/ValueSet/map-input-mode", "
http://hl7.org/fhir/map-input-mode source|target
"),
        ("StructureMapModelMode", "http://hl7.org/fhir/ValueSet/map-model-mode", "
http://hl7.org/fhir/map-model-mode source|queried|target|produced
"),
        ("StructureMapSourceListMode", "http://hl7.org/fhir/ValueSet/map-source-list-mode", "
http://hl7.org/fhir/map-source-list-mode first|not_first|last|not_last|only_one
"),
        ("StructureMapTargetListMode", "http://hl7.org/fhir/ValueSet/map-target-list-mode", "
http://hl7.org/fhir/map-target-list-mode first|share|last|single
"),
        ("StructureMapTransform", "http://hl7.org/fhir/ValueSet/map-transform", "
http://hl7.org/fhir/map-transform create|copy|truncate|escape|cast|append|translate|reference|dateOp|uuid|pointer|evaluate|cc|c|qty|id|cp
"),
        ("SubmitDataUpdateType", "http://hl7.org/fhir/ValueSet/submit-data-update-type", "
http://hl7.org/fhir/CodeSystem/submit-data-update-type incremental|snapshot
"),
        ("SubscriptionNotificationType", "http://hl7.org/fhir/ValueSet/subscription-notification-type", "
http://hl7.org/fhir/subscription-notification-type handshake|heartbeat|event-notification|query-status|query-event
"),
        ("SubscriptionPayloadContent", "http://hl7.org/fhir/ValueSet/subscription-payload-content", "
http://hl7.org/fhir/subscription-payload-content empty|id-only|full-resource
"),
        ("SubscriptionStatusCode", "http://hl7.org/fhir/ValueSet/subscription-status", "
http://hl7.org/fhir/subscription-status requested|active|error|off|entered-in-error
"),
        ("SupplyDeliveryStatus", "http://hl7.org/fhir/ValueSet/supplydelivery-status", "
http://hl7.org/fhir/supplydelivery-status in-progress|completed|abandoned|entered-in-error
"),
        ("SupplyDeliverySupplyItemType", "http://hl7.org/fhir/ValueSet/supplydelivery-supplyitemtype", "
http://hl7.org/fhir/supplydelivery-supplyitemtype medication|device|biologicallyderivedproduct
"),
        ("SupplyRequestStatus", "http://hl7.org/fhir/ValueSet/supplyrequest-status", "
http://hl7.org/fhir/supplyrequest-status draft|active|suspended|cancelled|completed|entered-in-error|unknown
"),
        ("SystemRestfulInteraction", "http://hl7.org/fhir/ValueSet/system-restful-interaction", "
http://hl7.org/fhir/restful-interaction transaction|batch|search-system|history-system
"),
        ("TaskIntent", "http://hl7.org/fhir/ValueSet/task-intent", "
http://hl7.org/fhir/task-intent unknown
http://hl7.org/fhir/request-intent proposal|plan|order|original-order|reflex-order|filler-order|instance-order|option
"),
        ("TaskStatus", "http://hl7.org/fhir/ValueSet/task-status", "
http://hl7.org/fhir/task-status draft|requested|received|accepted|rejected|ready|cancelled|in-progress|on-hold|failed|completed|entered-in-error
"),
        ("TestReportActionResult", "http://hl7.org/fhir/ValueSet/report-action-result-codes", "
http://hl7.org/fhir/report-action-result-codes pass|skip|fail|warning|error
"),
        ("TestReportParticipantType", "http://hl7.org/fhir/ValueSet/report-participant-type", "
http://hl7.org/fhir/report-participant-type test-engine|client|server
"),
        ("TestReportResult", "http://hl7.org/fhir/ValueSet/report-result-codes", "
http://hl7.org/fhir/report-result-codes pass|fail|pending
"),
        ("TestReportStatus", "http://hl7.org/fhir/ValueSet/report-status-codes", "
http://hl7.org/fhir/report-status-codes completed|in-progress|waiting|stopped|entered-in-error
"),
        ("TestScriptRequestMethodCode", "http://hl7.org/fhir/ValueSet/http-operations", "
http://hl7.org/fhir/http-operations delete|get|options|patch|post|put|head
"),
        ("TransportIntent", "http://hl7.org/fhir/ValueSet/transport-intent", "
http://hl7.org/fhir/transport-intent unknown
http://hl7.org/fhir/request-intent proposal|plan|order|original-order|reflex-order|filler-order|instance-order|option
"),
        ("TransportStatus", "http://hl7.org/fhir/ValueSet/transport-status", "
http://hl7.org/fhir/transport-status in-progress|completed|abandoned|cancelled|planned|entered-in-error
"),
        ("TriggerType", "http://hl7.org/fhir/ValueSet/trigger-type", "
http://hl7.org/fhir/trigger-type named-event|periodic|data-changed|data-added|data-modified|data-removed|data-accessed|data-access-ended
"),
        ("TriggeredBytype", "http://hl7.org/fhir/ValueSet/observation-triggeredbytype", "
http://hl7.org/fhir/observation-triggeredbytype reflex|repeat|re-run
"),
        ("TypeDerivationRule", "http://hl7.org/fhir/ValueSet/type-derivation-rule", "
http://hl7.org/fhir/type-derivation-rule specialization|constraint
"),
        ("TypeRestfulInteraction", "http://hl7.org/fhir/ValueSet/type-restful-interaction", "
http://hl7.org/fhir/restful-interaction read|vread|update|patch|delete|history-instance|history-type|create|search-type
"),
        ("UDIEntryType", "http://hl7.org/fhir/ValueSet/udi-entry-type", "
http://hl7.org/fhir/udi-entry-type barcode|rfid|manual|card|self-reported|electronic-transmission|unknown
"),
        ("UnitsOfTime", "http://hl7.org/fhir/ValueSet/units-of-time", "
http://unitsofmeasure.org s|min|h|d|wk|mo|a
"),
        ("ValueFilterComparator", "http://hl7.org/fhir/ValueSet/value-filter-comparator", "
http://hl7.org/fhir/search-comparator eq|gt|lt|ge|le|sa|eb
"),
        ("VerificationResultStatus", "http://hl7.org/fhir/ValueSet/verificationresult-status", "
http://hl7.org/fhir/CodeSystem/verificationresult-status attested|validated|in-process|req-revalid|val-fail|reval-fail|entered-in-error
"),
        ("VersionIndependentResourceTypesAll", "http://hl7.org/fhir/ValueSet/version-independent-all-resource-types", "
http://hl7.org/fhir/fhir-types Account|ActivityDefinition|ActorDefinition|AdministrableProductDefinition|AdverseEvent|AllergyIntolerance|Appointment|AppointmentResponse|ArtifactAssessment|AuditEvent|Basic|Binary|BiologicallyDerivedProduct|BiologicallyDerivedProductDispense|BodyStructure|Bundle|CanonicalResource|CapabilityStatement|CarePlan|CareTeam|ChargeItem|ChargeItemDefinition|Citation|Claim|ClaimResponse|ClinicalImpression|ClinicalUseDefinition|CodeSystem|Communication|CommunicationRequest|CompartmentDefinition|Composition|ConceptMap|Condition|ConditionDefinition|Consent|Contract|Coverage|CoverageEligibilityRequest|CoverageEligibilityResponse|DetectedIssue|Device|DeviceAssociation|DeviceDefinition|DeviceDispense|DeviceMetric|DeviceRequest|DeviceUsage|DiagnosticReport|DocumentReference|DomainResource|Encounter|EncounterHistory|Endpoint|EnrollmentRequest|EnrollmentResponse|EpisodeOfCare|EventDefinition|Evidence|EvidenceReport|EvidenceVariable|ExampleScenario|ExplanationOfBenefit|FamilyMemberHistory|Flag|FormularyItem|GenomicStudy|Goal|GraphDefinition|Group|GuidanceResponse|HealthcareService|ImagingSelection|ImagingStudy|Immunization|ImmunizationEvaluation|ImmunizationRecommendation|ImplementationGuide|Ingredient|InsurancePlan|InventoryItem|InventoryReport|Invoice|Library|Linkage|List|Location|ManufacturedItemDefinition|Measure|MeasureReport|Medication|MedicationAdministration|MedicationDispense|MedicationKnowledge|MedicationRequest|MedicationStatement|MedicinalProductDefinition|MessageDefinition|MessageHeader|MetadataResource|MolecularSequence|NamingSystem|NutritionIntake|NutritionOrder|NutritionProduct|Observation|ObservationDefinition|OperationDefinition|OperationOutcome|Organization|OrganizationAffiliation|PackagedProductDefinition|Parameters|Patient|PaymentNotice|PaymentReconciliation|Permission|Person|PlanDefinition|Practitioner|PractitionerRole|Procedure|Provenance|Questionnaire|QuestionnaireResponse|RegulatedAuthorization|RelatedPerson|RequestOrchestration|Requirements|ResearchStudy|ResearchSubject|Resource|RiskAssessment|Schedule|SearchParameter|ServiceRequest|Slot|Specimen|SpecimenDefinition|StructureDefinition|StructureMap|Subscription|SubscriptionStatus|SubscriptionTopic|Substance|SubstanceDefinition|SubstanceNucleicAcid|SubstancePolymer|SubstanceProtein|SubstanceReferenceInformation|SubstanceSourceMaterial|SupplyDelivery|SupplyRequest|Task|TerminologyCapabilities|TestPlan|TestReport|TestScript|Transport|ValueSet|VerificationResult|VisionPrescription
http://hl7.org/fhir/fhir-old-types BodySite|CatalogEntry|Conformance|DataElement|DeviceComponent|DeviceUseRequest|DeviceUseStatement|DiagnosticOrder|DocumentManifest|EffectEvidenceSynthesis|EligibilityRequest|EligibilityResponse|ExpansionProfile|ImagingManifest|ImagingObjectSelection|Media|MedicationOrder|MedicationUsage|MedicinalProduct|MedicinalProductAuthorization|MedicinalProductContraindication|MedicinalProductIndication|MedicinalProductIngredient|MedicinalProductInteraction|MedicinalProductManufactured|MedicinalProductPackaged|MedicinalProductPharmaceutical|MedicinalProductUndesirableEffect|Order|OrderResponse|ProcedureRequest|ProcessRequest|ProcessResponse|ReferralRequest|RequestGroup|ResearchDefinition|ResearchElementDefinition|RiskEvidenceSynthesis|Sequence|ServiceDefinition|SubstanceSpecification
"),
        ("VisionBase", "http://hl7.org/fhir/ValueSet/vision-base-codes", "
http://hl7.org/fhir/vision-base-codes up|down|in|out
"),
        ("VisionEyes", "http://hl7.org/fhir/ValueSet/vision-eye-codes", "
http://hl7.org/fhir/vision-eye-codes right|left
"),
        ("WeekOfMonth", "http://hl7.org/fhir/ValueSet/week-of-month", "
http://hl7.org/fhir/week-of-month first|second|third|fourth|last
"),
    ],
};
