//! `include`, `revinclude` and the `with` tree, through the macro and through the builder.

use fhir_dsl::r4::*;

#[test]
fn include_may_name_a_target() {
    sends!(
        (search Patient include general-practitioner),
        Patient::search().include(Patient::GENERAL_PRACTITIONER),
        "Patient?_include=Patient:general-practitioner"
    );
    sends!(
        (search Observation include subject:Patient, Observation.encounter),
        Observation::search().include(Observation::SUBJECT.to::<Patient>()).include(Observation::ENCOUNTER),
        "Observation?_include=Observation:subject:Patient&_include=Observation:encounter"
    );
}

#[test]
fn a_star_is_sent_with_its_type() {
    sends!((search Encounter include *), Encounter::search().include_all(), "Encounter?_include=Encounter:*");
    sends!((search Patient revinclude *), Patient::search().revinclude_all(), "Patient?_revinclude=*");
    sends!(
        (search Patient revinclude Condition.*),
        Patient::search().revinclude_all_of::<Condition>(),
        "Patient?_revinclude=Condition:*"
    );
}

#[test]
fn revinclude_names_the_searched_type() {
    sends!(
        (search Patient revinclude Condition.patient),
        Patient::search().revinclude(Condition::PATIENT),
        "Patient?_revinclude=Condition:patient:Patient"
    );
}

#[test]
fn iterate_goes_on_from_what_was_included() {
    sends!(
        (search Encounter include patient include iterate Patient.organization, Organization.partof),
        Encounter::search()
            .include(Encounter::PATIENT)
            .include_iterate(Patient::ORGANIZATION)
            .include_iterate(Organization::PARTOF),
        "Encounter?_include=Encounter:patient&_include:iterate=Patient:organization&_include:iterate=Organization:partof"
    );
    sends!(
        (search Encounter include patient revinclude iterate Provenance.target:Patient, Condition.patient),
        Encounter::search()
            .include(Encounter::PATIENT)
            .revinclude_iterate(Provenance::TARGET.to::<Patient>())
            .revinclude_iterate(Condition::PATIENT),
        "Encounter?_include=Encounter:patient&_revinclude:iterate=Provenance:target:Patient\
         &_revinclude:iterate=Condition:patient"
    );
}

#[test]
fn iterate_may_be_written_before_its_source_or_find_it_in_the_base() {
    let early = fhir_query!(search Encounter include iterate Patient.organization include patient);
    assert_eq!(
        crate::sent(early.compile()),
        "Encounter?_include:iterate=Patient:organization&_include=Encounter:patient"
    );
    let base = fhir_query!(search Encounter include patient);
    sends!(
        (search Encounter from base include iterate Patient.organization),
        base.include_iterate(Patient::ORGANIZATION),
        "Encounter?_include=Encounter:patient&_include:iterate=Patient:organization"
    );
}

#[test]
fn recurse_sends_the_include_and_its_iterate() {
    sends!(
        (search Observation include recurse has-member),
        Observation::search().include_recurse(Observation::HAS_MEMBER),
        "Observation?_include=Observation:has-member&_include:iterate=Observation:has-member"
    );
    sends!(
        (search Organization revinclude recurse Organization.partof),
        Organization::search().revinclude_recurse(Organization::PARTOF),
        "Organization?_revinclude=Organization:partof:Organization&_revinclude:iterate=Organization:partof:Organization"
    );
}

#[test]
fn logical_is_a_modifier() {
    sends!(
        (search Encounter include logical patient),
        Encounter::search().include_logical(Encounter::PATIENT),
        "Encounter?_include:logical=Encounter:patient"
    );
    let (built, expected) = (
        Patient::search().revinclude_logical(Encounter::PATIENT),
        "Patient?_revinclude:logical=Encounter:patient:Patient",
    );
    sends!((search Patient revinclude logical Encounter.patient), built, expected);
    sends!((search Patient with Encounter.patient:logical), built, expected);
}

#[test]
fn with_takes_commas_or_spaces() {
    let built = Encounter::search().include(Encounter::PATIENT).include(Encounter::PARTICIPANT).count(5);
    let expected = "Encounter?_include=Encounter:patient&_include=Encounter:participant&_count=5";
    sends!((search Encounter with patient, participant count 5), built, expected);
    sends!((search Encounter with patient participant count 5), built, expected);
}

#[test]
fn with_iterates_below_the_top_level_parents_first() {
    sends!(
        (search Encounter with patient{Patient{organization{Organization{partof:recur}}}}),
        Encounter::search()
            .include(Encounter::PATIENT.to::<Patient>())
            .include_iterate(Patient::ORGANIZATION.to::<Organization>())
            .include_iterate(Organization::PARTOF),
        "Encounter?_include=Encounter:patient:Patient&_include:iterate=Patient:organization:Organization\
         &_include:iterate=Organization:partof"
    );
    sends!(
        (search Observation with subject{Patient{Condition.patient} Group}),
        Observation::search()
            .include(Observation::SUBJECT.to::<Patient>())
            .revinclude_iterate(Condition::PATIENT.to::<Patient>())
            .include(Observation::SUBJECT.to::<Group>()),
        "Observation?_include=Observation:subject:Patient&_revinclude:iterate=Condition:patient:Patient\
         &_include=Observation:subject:Group"
    );
}

#[test]
fn after_a_reverse_item_the_braces_hold_its_items() {
    sends!(
        (search Patient with organization MedicationStatement.patient{medication}),
        Patient::search()
            .include(Patient::ORGANIZATION)
            .revinclude(MedicationStatement::PATIENT)
            .include_iterate(MedicationStatement::MEDICATION),
        "Patient?_include=Patient:organization&_revinclude=MedicationStatement:patient:Patient\
         &_include:iterate=MedicationStatement:medication"
    );
}

#[test]
fn recur_at_the_top_level_is_recurse() {
    sends!(
        (search Organization with partof:recur),
        Organization::search().include_recurse(Organization::PARTOF),
        "Organization?_include=Organization:partof&_include:iterate=Organization:partof"
    );
}
