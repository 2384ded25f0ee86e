//! Files that could give a search too few rows, or the wrong ones, and must say so.

use fhir_dsl::r4::{Observation, Patient, QuestionnaireResponse};
use fhir_dsl::testing::Sandbox;
use fhir_dsl::{Result, Search, fhir_query};
use serde_json::{Value, json};

use crate::{assert_says, folder, lines, patient, reading};

fn ids<Inc>(
    search: &Search<Observation, Observation, Inc>,
    resources: impl IntoIterator<Item = Value>,
) -> Result<Vec<String>> {
    let folder = folder([("all.ndjson", lines(resources))]);
    search.read_ndjson(folder.path()).map(|row| Ok(row?.id.unwrap())).collect()
}

fn reading_of(id: &str, subject: &str) -> Value {
    json!({"resourceType": "Observation", "id": id, "subject": {"reference": subject}})
}

#[test]
fn a_compartment_and_a_list_report_a_reference_that_cannot_be_followed() -> Result<()> {
    let anns = Observation::search().in_compartment::<Patient>("ann");
    for subject in ["urn:uuid:ann", "https://other.test/fhir/Patient/ann", "Patient?name=Ann"] {
        assert_says(
            &ids(&anns, [reading_of("r1", subject)]).unwrap_err(),
            "Observation/r1 has a reference in `subject`",
        );
    }
    assert_eq!(ids(&anns, [reading_of("r1", "Patient/ann"), reading_of("r2", "urn:uuid:bob")])?, ["r1"]);

    let list = json!({"resourceType": "List", "id": "l", "entry": [{"item": {"reference": "urn:uuid:r1"}}]});
    let listed = ids(&Observation::search().raw("_list", "l"), [reading_of("r1", "Patient/ann"), list]);
    assert_says(&listed.unwrap_err(), "List/l has a reference in `item`");
    Ok(())
}

#[test]
fn a_chain_with_no_type_needs_each_type_that_a_reference_names() -> Result<()> {
    let (search, ward) =
        (Observation::search().raw("subject.name", "A"), json!({"resourceType": "Location", "id": "w", "name": "A"}));
    assert_eq!(ids(&search, [ward.clone(), reading_of("r1", "Location/w")])?, ["r1"]);
    assert_says(&ids(&search, [ward, reading_of("r1", "Patient/ann")]).unwrap_err(), "needs Patient");
    Ok(())
}

#[test]
fn a_canonical_under_the_servers_base_is_still_a_canonical() -> Result<()> {
    let (base, url) = ("https://ours.test/fhir", "https://ours.test/fhir/Questionnaire/phq");
    let answer = |id: &str, to: String| json!({"resourceType": "QuestionnaireResponse", "id": id, "questionnaire": to});
    let form = json!({"resourceType": "Questionnaire", "id": "7", "url": url, "version": "2", "title": "Mood"});
    let folder =
        folder([("all.ndjson", lines([form, answer("plain", url.into()), answer("pinned", format!("{url}|2"))]))]);
    let all = QuestionnaireResponse::search().base_alias(base);
    for search in [all.raw("questionnaire", url), all.raw("questionnaire.title", "Mood")] {
        let ids = search.read_ndjson(folder.path()).map(|row| Ok(row?.id.unwrap())).collect::<Result<Vec<_>>>()?;
        assert_eq!(ids, ["plain", "pinned"]);
    }
    Ok(())
}

#[tokio::test]
async fn the_sandbox_finds_a_canonical_under_its_own_base_by_url_and_by_id() -> Result<()> {
    let sandbox = Sandbox::builder().start().await?;
    let url = format!("{}/Questionnaire/phq", sandbox.url());
    let answer = json!({"resourceType": "QuestionnaireResponse", "status": "completed", "questionnaire": url});
    sandbox.client().create(&QuestionnaireResponse::from_json(answer.to_string())?).await?;
    for value in [&url, "Questionnaire/phq", "phq"] {
        let search = QuestionnaireResponse::search().raw("questionnaire", value);
        assert_eq!(search.all(&sandbox.client()).await?.data.len(), 1, "{value}");
    }
    Ok(())
}

#[test]
fn a_bad_line_within_an_offset_is_reported_and_shifts_no_row() {
    let [first, last] = ["r1", "r2"].map(|id| reading(id, "ann", "a", "2020"));
    let folder = folder([("o.ndjson", format!("{first}\n{{\"resourceType\":\"Observation\",\"id\n{first}\n{last}\n"))]);
    let rows = fhir_query!(search Observation where code eq "a" offset 2 select id).read_ndjson(folder.path());
    let [Err(error), Ok(row)] = &rows.collect::<Vec<_>>()[..] else { panic!("expected an error and a row") };
    assert_says(error, "line 2");
    assert_eq!(row.id, "r2");
}

#[test]
fn a_file_of_saved_pages_needs_its_last_page_however_the_link_is_spelled() {
    let page = |id: &str, relation: &str| {
        json!({"resourceType": "Bundle", "id": id, "type": "searchset", "link": [{"relation": relation, "url": "Patient?p=2"}],
            "entry": [{"resource": patient(id)}]})
    };
    for (last, is_whole) in [("next", false), ("Next", false), ("previous", true)] {
        let folder = folder([("pages.ndjson", lines([page("ann", "next"), page("bob", last)]))]);
        let rows = fhir_query!(search Patient select id).read_ndjson(folder.path()).collect::<Result<Vec<_>>>();
        assert_eq!(rows.map(|rows| rows.len()).ok(), is_whole.then_some(2), "{last}");
    }
}

#[test]
fn a_misspelled_bundle_is_not_passed_over() {
    for name in ["BUNDLE", "Bundle.", " Bundle "] {
        let bundle = |name| json!({"resourceType": name, "id": "b", "type": "collection", "entry": [{"resource": reading_of("r1", "Patient/ann")}]});
        assert_says(
            &ids(&Observation::search(), [bundle(name), bundle("Bundle")]).unwrap_err(),
            "has no resource type",
        );
    }
}

#[test]
fn two_patients_that_bundles_post_with_one_id_are_not_taken_for_one() {
    let bundle = |uuid: &str| {
        let entry = json!({"fullUrl": format!("urn:uuid:{uuid}"), "resource": patient("1"), "request": {"method": "POST", "url": "Patient"}});
        json!({"resourceType": "Bundle", "type": "transaction", "entry": [entry]}).to_string()
    };
    let count = |second: &str| {
        let folder = folder([("a.json", bundle("a")), ("b.json", bundle(second))]);
        fhir_query!(search Patient select id)
            .read_ndjson(folder.path())
            .collect::<Result<Vec<_>>>()
            .map(|rows| rows.len())
    };
    assert_says(&count("b").unwrap_err(), "several resources as Patient/1");
    assert_eq!(count("a").unwrap(), 1);

    let folder =
        folder([("a.json", bundle("a")), ("b.json", bundle("b")), ("o.ndjson", lines([reading_of("r1", "Group/g")]))]);
    let unrelated = fhir_query!(search Observation select id).read_ndjson(folder.path());
    assert_eq!(unrelated.collect::<Result<Vec<_>>>().unwrap().len(), 1);
}

#[tokio::test]
async fn exports_below_a_folder_are_checked_as_exports() -> Result<()> {
    let (sandbox, exports) =
        (Sandbox::builder().json(patient("ann").to_string()).start().await?, tempfile::tempdir().unwrap());
    let files = sandbox.client().export().download(exports.path().join("monday")).await?;
    let read = || fhir_query!(search Patient select id).read_ndjson(exports.path()).collect::<Result<Vec<_>>>();
    assert_eq!(read()?.len(), 1);
    std::fs::write(&files.of::<Patient>().paths()?[0], "").unwrap();
    assert_says(&read().unwrap_err(), "bytes");
    Ok(())
}

#[test]
#[should_panic(expected = "in on_progress")]
fn a_panic_in_on_progress_reaches_the_callers_thread() {
    let folder = folder([("p.ndjson", lines((0..20_000).map(|at| patient(&at.to_string()))))]);
    let rows = fhir_query!(search Patient select id).read_ndjson_parallel(folder.path().join("p.ndjson"));
    rows.on_progress(|_| panic!("in on_progress")).for_each(drop);
}
