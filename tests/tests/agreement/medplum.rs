//! Where Medplum's router departs from the specification. `docs/servers.md` says the same.

use fhir_dsl::{WarningKind, fhir_query};
use fhir_dsl_tests::servers;
use percent_encoding::percent_decode_str;

/// The searches that it answers wrongly with no sign of it: the cause, then each URL with the ids that it gives.
///
/// The client cannot tell, because each answer is a sound searchset whose `total` counts the wrong matches, with no self
/// link and no OperationOutcome. It is what a correct server would send if it held other records.
#[rustfmt::skip]
const UNTOLD: &[(&str, &[(&str, &str)])] = &[
    ("`_has`, and chains of several steps or into a contained resource, match nothing", &[
        ("Condition?patient.organization.partof.name=Acme", ""),
        ("Observation?has-member:Observation.has-member:Observation.code=2951-2", ""),
        ("MedicationStatement?medication.code=435", ""),
        ("Patient?_has:Condition:patient:code=http://snomed.info/sct|38341003", ""),
        ("Patient?_has:Observation:patient:value-quantity=gt150", ""),
        ("Patient?_has:Encounter:patient:_has:Condition:encounter:clinical-status=active", ""),
    ]),
    ("a parameter that it does not know matches nothing", &[
        ("Patient?_text=gardener", ""),
        ("Patient?_content=Bergen", ""),
        ("Patient?_list=recall", ""),
        (r#"Patient?_filter=given eq "Bob" or birthdate ge 2000-01-01"#, ""),
    ]),
    ("numbers and quantities match nothing", &[
        ("RiskAssessment?probability=0.1", ""),
        ("RiskAssessment?probability=ne0.5", ""),
        ("RiskAssessment?probability=gt0.5", ""),
        ("RiskAssessment?probability=ge0.5", ""),
        ("RiskAssessment?probability=lt0.5", ""),
        ("RiskAssessment?probability=le0.5", ""),
        ("RiskAssessment?probability=sa0.6", ""),
        ("RiskAssessment?probability=eb0.4", ""),
        ("RiskAssessment?probability=ap0.78", ""),
        ("Observation?value-quantity=72.5|http://unitsofmeasure.org|kg", ""),
        ("Observation?value-quantity=104|http://unitsofmeasure.org|kg", ""),
        ("Observation?value-quantity=ge100|http://unitsofmeasure.org|kg", ""),
        ("Observation?value-quantity=lt50", ""),
        ("Observation?value-quantity=ap135|http://unitsofmeasure.org|mmol/L", ""),
        ("Condition?onset-age=gt50|http://unitsofmeasure.org|a", ""),
    ]),
    ("a date matches if it overlaps, and `ne` matches a record with no date", &[
        ("Patient?birthdate=1984-07", "ann dev"),
        ("Patient?birthdate=ne1984", "bob chloe eve"),
        ("Encounter?date=2024-01", "round stay"),
    ]),
    ("the last sort key comes first", &[
        ("Patient?gender:missing=false&_sort=gender,-family", "bob ann chloe dev"),
    ]),
    ("a string matches anywhere, and with its accents", &[
        ("Patient?family=smith", "ann bob dev"),
        ("Patient?family=Muller", ""),
        ("Patient?family=Smith&_revinclude=Condition:patient:Patient", "ann bob dev + cough hypertension pneumonia"),
    ]),
    ("it includes no target of a canonical, and ignores `:logical`", &[
        ("QuestionnaireResponse?patient=bob&_include=QuestionnaireResponse:questionnaire", "intake-bob"),
        ("Encounter?status=planned&_include:logical=Encounter:patient", "referral"),
        ("Patient?_id=ann&_revinclude:logical=Encounter:patient:Patient", "ann + round stay"),
    ]),
    ("a canonical needs its version, and an escaped `|` splits a token", &[
        ("QuestionnaireResponse?questionnaire=https://clinic.example/Questionnaire/intake", ""),
        (r"Patient?identifier=https://clinic.example/mrn|a\|b\,c\$d", ""),
    ]),
    ("it ignores every modifier but `:missing` and `:not`", &[
        ("Encounter?subject:identifier=https://clinic.example/mrn|1001", ""),
        ("Encounter?location:below=Location/campus", ""),
        ("Questionnaire?url:above=https://clinic.example/Questionnaire/sleep/_history/1", ""),
        ("Patient?family:exact=Smith", "ann bob dev"),
        ("Patient?identifier:of-type=http://terminology.hl7.org/CodeSystem/v2-0203|DL|1001", ""),
        ("Observation?code:text=body", ""),
        ("Condition?code:in=https://clinic.example/ValueSet/chronic", ""),
        ("Condition?code:not-in=https://clinic.example/ValueSet/chronic", ""),
        ("Condition?code:below=https://clinic.example/CodeSystem/diagnoses|respiratory", "cough"),
        ("Condition?code:above=https://clinic.example/CodeSystem/diagnoses|asthma", "asthma"),
    ]),
];

/// What is amiss, unless the answer is right, or came with a warning or as an error, or is listed above.
pub fn fault(url: &str, answer: &str, expected: &str, is_flagged: bool) -> Option<String> {
    let url = percent_decode_str(url).decode_utf8().unwrap();
    let mut cases = UNTOLD.iter().flat_map(|(why, cases)| cases.iter().map(move |(url, ids)| (url, ids, why)));
    match cases.find(|(listed, ..)| **listed == url) {
        Some(_) if is_flagged => Some(format!("{url} on Medplum has a warning or an error, so take it off the list")),
        Some((_, ids, why)) if answer != *ids => Some(format!("{url} on Medplum: got `{answer}`, not `{ids}` ({why})")),
        None if answer != expected && !is_flagged => {
            Some(format!("{url} on Medplum: got `{answer}`, not `{expected}`, with no warning"))
        }
        _ => None,
    }
}

#[tokio::test]
#[ignore = "needs `cargo xtask server`"]
async fn a_page_that_is_cut_with_no_next_link_has_a_warning() {
    let server = servers::medplum_synthea().expect(servers::NO_SERVER);
    let search = fhir_query!(search Observation where subject:Patient.family eq "Smith" select id);
    let whole = search.all(&server.client).await.unwrap();
    assert_eq!((whole.data.len(), whole.warnings.len()), (583, 0));

    let cut = search.count(200).all(&server.client).await.unwrap();
    let warnings: Vec<_> = cut.warnings.iter().map(|warning| warning.kind()).collect();
    assert_eq!((cut.data.len(), warnings), (200, vec![WarningKind::ShortOfTotal]));
}

#[tokio::test]
#[ignore = "needs `cargo xtask server`"]
async fn a_composite_is_refused() {
    let server = servers::medplum_synthea().expect(servers::NO_SERVER);
    let search = fhir_query!(search Observation where code-value-quantity(code eq "29463-7", value-quantity gt 100));
    assert_eq!(search.all(&server.client).await.unwrap_err().status(), Some(400));
}
