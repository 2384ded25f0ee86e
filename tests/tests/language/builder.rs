//! Searches as values: forking, fragments, and the types of what they include.

use std::sync::LazyLock;

use fhir_dsl::r4::{Condition, Observation, Organization, Patient, Practitioner, fhir_query};
use fhir_dsl::{AnyIncluded, Includes, Param, Search, Searchable, kind};

use crate::sent;

static ACTIVE: LazyLock<Search<Patient>> = LazyLock::new(|| fhir_query!(search Patient where active eq true));

fn recent<R: Searchable, Row, Inc>(search: &Search<R, Row, Inc>) -> Search<R, Row, Inc> {
    search.filter(R::_LAST_UPDATED.ge("2024"))
}

#[tokio::test(flavor = "multi_thread")]
async fn a_base_in_a_static_is_unchanged_by_the_tasks_that_fork_it() {
    let smiths = tokio::spawn(async { ACTIVE.filter(Patient::FAMILY.eq("Smith")) });
    let women = tokio::spawn(async { fhir_query!(search Patient from ACTIVE where gender eq "female") });
    assert_eq!(sent(smiths.await.unwrap().compile()), "Patient?active=true&family=Smith");
    assert_eq!(sent(women.await.unwrap().compile()), "Patient?active=true&gender=female");
    assert_eq!(sent(ACTIVE.compile()), "Patient?active=true");
}

#[test]
fn one_fragment_serves_every_type() {
    assert_eq!(sent(ACTIVE.apply(recent).compile()), "Patient?active=true&_lastUpdated=ge2024");
    assert_eq!(sent(Observation::search().apply(recent).compile()), "Observation?_lastUpdated=ge2024");
}

#[test]
fn apply_returns_what_its_closure_does() {
    assert_eq!(ACTIVE.apply(|search| sent(search.compile())), "Patient?active=true");
    assert_eq!(Patient::read("1").when(true, |read| read.no_cache()).apply(|read| sent(read.compile())), "Patient/1");
}

#[test]
fn includes_widen_the_type_inside_when_and_through_from() {
    fn with_doctors(wanted: bool) -> Search<Patient, Patient, impl Includes<Practitioner> + Includes<Organization>> {
        ACTIVE.when(wanted, |search| search.include(Patient::GENERAL_PRACTITIONER))
    }
    fn url(search: Search<Patient, Patient, impl Includes<Condition>>) -> String {
        sent(search.compile())
    }
    assert_eq!(sent(with_doctors(true).compile()), "Patient?active=true&_include=Patient:general-practitioner");
    assert_eq!(sent(with_doctors(false).compile()), "Patient?active=true");
    let base = Patient::search().revinclude(Condition::PATIENT);
    let wider = fhir_query!(search Patient from base include link);
    assert_eq!(url(wider), "Patient?_revinclude=Condition:patient:Patient&_include=Patient:link");
}

#[test]
fn searches_with_different_includes_can_share_one_type() {
    let searches: [Search<Patient, Patient, AnyIncluded>; 3] =
        [ACTIVE.include(Patient::LINK).any_included(), ACTIVE.include_all(), ACTIVE.raw("x", 1)];
    let last = searches.map(|search| search.compile().unwrap().params()[1].1.clone());
    assert_eq!(last, ["Patient:link", "Patient:*", "1"]);
}

#[test]
fn a_server_s_own_parameter_can_be_a_constant() {
    const CLINIC: Param<Patient, kind::Reference<Organization>> = Param::new("home-clinic");
    let search = Patient::search().filter(CLINIC.chain(Organization::NAME.eq("North"))).include(CLINIC);
    assert_eq!(sent(search.compile()), "Patient?home-clinic:Organization.name=North&_include=Patient:home-clinic");
}

#[test]
fn the_first_mistake_is_kept_through_later_calls() {
    let search = ACTIVE.filter(Patient::BIRTHDATE.eq("soon")).filter(Patient::FAMILY.eq("")).count(5);
    crate::assert_refused(search.compile(), "`birthdate`");
}

#[test]
fn a_very_long_search_compiles_and_drops_without_recursion() {
    let search = (0..50_000).fold(Patient::search(), |search, n| search.filter(Patient::_ID.not(n.to_string())));
    assert_eq!(search.compile().unwrap().params().len(), 50_000);
}
