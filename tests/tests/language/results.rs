//! The clauses that shape results, the order of parameters, and the choice of GET or POST.

use fhir_dsl::r4::{Encounter, Patient, fhir_query};
use fhir_dsl::{ContainedMode, ContainedType, Searchable, Sort, Summary, Total};

use crate::{assert_refused, sent};

#[test]
fn sorts_merge_into_one_parameter() {
    let built = Patient::search().sort(Patient::BIRTHDATE.desc()).count(5).sort(Patient::FAMILY);
    sends!((search Patient sort -birthdate, family count 5), built, "Patient?_sort=-birthdate,family&_count=5");
    sends!((search Patient sort -birthdate count 5 sort family, -birthdate), built, "Patient?_sort=-birthdate,family&_count=5");
    sends!(
        (search Patient sort _score, -_lastUpdated),
        Patient::search().sort(Sort::score()).sort(Patient::_LAST_UPDATED.desc()),
        "Patient?_sort=_score,-_lastUpdated"
    );
    assert_refused(built.sort(Patient::FAMILY.desc()).compile(), "both directions");
}

#[test]
fn limit_and_offset_send_nothing() {
    sends!((search Patient count 50 limit 120 offset 10), Patient::search().count(50).limit(120).offset(10), "Patient?_count=50");
}

#[test]
fn a_number_is_any_integer_that_is_not_negative() {
    let (size, negative) = (&7_usize, -1);
    assert_eq!(sent(fhir_query!(search Patient count size).compile()), "Patient?_count=7");
    assert_refused(fhir_query!(search Patient limit negative).compile(), "`limit` cannot be negative");
}

#[test]
fn modes_are_words_or_variables() {
    let built = Patient::search()
        .total(Total::Accurate)
        .summary(Summary::Count)
        .contained(ContainedMode::Both)
        .contained_type(ContainedType::Container);
    let (mode, expected) =
        (Total::Accurate, "Patient?_total=accurate&_summary=count&_contained=both&_containedType=container");
    sends!((search Patient total accurate summary count contained both contained-type container), built, expected);
    sends!((search Patient total {mode} summary count contained both contained_type container), built, expected);
}

#[test]
fn elements_are_checked_then_sent_as_written() {
    sends!(
        (search Encounter elements id, status, Patient.name),
        Encounter::search().elements(["id", "status", "Patient.name"]),
        "Encounter?_elements=id,status,Patient.name"
    );
    assert_refused(Encounter::search().elements(["staus"]).compile(), "did you mean `status`?");
    assert_refused(Encounter::search().elements(["id,status"]).compile(), "no top-level element");
    assert_refused(Encounter::search().elements([""; 0]).compile(), "empty");
}

#[test]
fn parameters_go_in_the_order_written_and_a_duplicate_goes_once() {
    let search = fhir_query! {
        search Patient count 5 include link where given eq "A" sort family where active eq true and given eq "A" include link
    };
    assert_eq!(sent(search.compile()), "Patient?_count=5&_include=Patient:link&given=A&_sort=family&active=true");
}

#[test]
fn a_later_setting_replaces_the_base_s() {
    let base = fhir_query!(search Patient count 5 total none);
    assert_eq!(sent(fhir_query!(search Patient from base count 9).compile()), "Patient?_count=9&_total=none");
}

#[test]
fn select_sends_elements_only_where_that_cannot_change_the_answer() {
    let names = fhir_query!(search Patient select id, name);
    assert_eq!(sent(names.compile()), "Patient?_elements=id,name");
    assert_eq!(sent(names.include(Patient::LINK).compile()), "Patient?_include=Patient:link");
    assert_eq!(sent(names.summary(Summary::True).compile()), "Patient?_summary=true");
    assert_eq!(sent(names.contained(ContainedMode::Both).compile()), "Patient?_contained=both");
    assert_eq!(sent(names.raw("_with", "link").compile()), "Patient?_with=link");
    assert_eq!(sent(names.elements(["name", "gender"]).compile()), "Patient?_elements=name,gender");
    assert_eq!(sent(fhir_query!(read Patient "1" select name).compile()), "Patient/1?_elements=id,name");
}

#[test]
fn cutting_away_what_select_reads_is_refused() {
    let photos = fhir_query!(search Patient select id, photo);
    assert_refused(photos.elements(["name"]).compile(), "`photo`, which `elements` leaves out");
    assert_refused(photos.summary(Summary::True).compile(), "`photo`, which `summary true` leaves out");
    assert_refused(photos.summary(Summary::Text).compile(), "`photo`, which `summary text` leaves out");
    assert_eq!(sent(photos.summary(Summary::Data).compile()), "Patient?_summary=data");
}

#[test]
fn a_post_keeps_no_parameter_in_its_url() {
    let search = fhir_query!(search Patient where family eq "Åse & Co");
    for request in [search.use_post().compile().unwrap(), search.url_limit(33).compile().unwrap()] {
        assert_eq!((request.method(), request.path()), ("POST", "Patient/_search"));
        assert_eq!(request.relative_url(), "Patient/_search");
        assert_eq!(request.query(), "family=%C3%85se%20%26%20Co");
    }
    let fits = search.url_limit(34).compile().unwrap();
    assert_eq!((fits.method(), fits.relative_url().len()), ("GET", 34));
}

#[test]
fn a_read_is_the_type_and_the_id() {
    let id = String::from("a b");
    sends!((read Patient "1"), Patient::read("1"), "Patient/1");
    sends!((read Patient id), Patient::read(&id), "Patient/a%20b");
}
