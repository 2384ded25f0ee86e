//! R4B and R5 beside R4, in one program.

use fhir_dsl::{r4, r4b, r5};

use crate::sent;

#[test]
fn each_version_has_its_own_parameters() {
    let old = r4::fhir_query!(search Encounter where reason-code eq "x" and status eq "finished" include practitioner);
    let middle = r4b::fhir_query!(search SubscriptionTopic where status eq "active");
    let new = r5::fhir_query!(search Encounter where date-start ge "2024" and status eq "completed" include careteam);
    assert_eq!(sent(old.compile()), "Encounter?reason-code=x&status=finished&_include=Encounter:practitioner");
    assert_eq!(sent(middle.compile()), "SubscriptionTopic?status=active");
    assert_eq!(sent(new.compile()), "Encounter?date-start=ge2024&status=completed&_include=Encounter:careteam");
}

#[test]
fn r5_adds_operators() {
    use r5::{Observation, ValueSet, fhir_query};
    sends!(
        (search Observation where code code-text "29" and code text_advanced "a OR b" and subject text "Bo" and subject code-text "x"),
        Observation::search()
            .filter(Observation::CODE.code_text("29"))
            .filter(Observation::CODE.text_advanced("a OR b"))
            .filter(Observation::SUBJECT.text("Bo"))
            .filter(Observation::SUBJECT.code_text("x")),
        "Observation?code:code-text=29&code:text-advanced=a OR b&subject:text=Bo&subject:code-text=x"
    );
    sends!((search ValueSet where url contains "hl7"), ValueSet::search().filter(ValueSet::URL.contains("hl7")), "ValueSet?url:contains=hl7");
}

#[test]
fn r5_s_own_common_parameters_and_underscores_are_kept() {
    let search = r5::fhir_query! {
        search ResearchSubject where subject_state eq "eligible" and _language eq "nb" and _in eq "Group/1" and _profile eq "urn:p|1"
    };
    assert_eq!(
        sent(search.compile()),
        "ResearchSubject?subject_state=eligible&_language=nb&_in=Group/1&_profile=urn:p|1"
    );
}
