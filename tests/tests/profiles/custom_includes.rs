//! `select` through the include of a custom parameter.

use fhir_dsl::r4::{Organization, Reference};
use fhir_dsl::testing::Sandbox;
use fhir_dsl::{FhirProfile, JoinBy, fhir_query};
use serde_json::json;

use crate::guides::{inpatient, typed};

/// Ann is sponsored by Acme and Bo by nobody. Each has Other in another extension, and as a contact.
async fn sandbox() -> Sandbox {
    let other = json!({ "url": "urn:insurer", "valueReference": { "reference": "Organization/other" } });
    let [mut ann, mut bo] = [inpatient(), inpatient()];
    (bo["id"], bo["extension"], bo["meta"]) = (json!("bo"), json!([other]), json!({ "source": "urn:test" }));
    ann["extension"].as_array_mut().unwrap().insert(0, other);
    ann["contact"] = json!([{ "organization": { "reference": "Organization/other" } }]);
    let organization = |id: &str, name: &str| json!({ "resourceType": "Organization", "id": id, "name": name });
    let resources = [ann, bo, organization("o", "Acme"), organization("other", "Other")].map(|own| own.to_string());
    Sandbox::builder()
        .json(include_str!("../../definitions/guide.json"))
        .json(resources.join("\n"))
        .start()
        .await
        .unwrap()
}

#[tokio::test]
async fn a_custom_include_is_walked_forwards_and_back_whoever_joins() {
    let client = sandbox().await;
    for join_by in [JoinBy::Server, JoinBy::Client] {
        let forwards = typed::fhir_query! {
            search Patient as typed::Inpatient without _profile include sponsor sort _id select id, sponsor.name
        };
        let found = forwards.join_by(join_by).all(&client.client()).await.unwrap();
        let rows: Vec<_> = found.data.iter().map(|row| (row.id.as_str(), row.name.as_deref())).collect();
        assert_eq!((rows, found.warnings.len()), (vec![("ann", Some("Acme")), ("bo", None)], 0));

        let back = typed::fhir_query! {
            search Organization revinclude Patient.sponsor, Patient.contact-organization sort _id
            select sponsored: Patient.sponsor.id, contacts: Patient.contact_organization.id
        };
        let found = back.join_by(join_by).all(&client.client()).await.unwrap();
        let rows: Vec<_> = found.data.iter().map(|row| (row.sponsored.join(","), row.contacts.join(","))).collect();
        assert_eq!(
            (rows, found.warnings.len()),
            (vec![("ann".into(), String::new()), (String::new(), "ann".into())], 0)
        );
    }
}

#[tokio::test]
async fn a_custom_include_is_walked_inside_a_subquery() {
    let search = typed::fhir_query! {
        search Organization where _id eq "other" revinclude Patient.contact-organization
        select sponsors: Patient.contact_organization(include sponsor).extension("https://example.org/guide/sponsor").valueReference.name
    };
    assert_eq!(search.all(&sandbox().await.client()).await.unwrap().data[0].sponsors, ["Acme"]);
}

#[derive(FhirProfile)]
#[fhir(base = Patient, url = "https://example.org/guide/inpatient")]
#[fhir(param(
    "sponsor",
    reference(Organization),
    expression = "Patient.extension('https://example.org/guide/sponsor')"
))]
struct Sponsored {
    #[fhir(extension = "https://example.org/guide/sponsor")]
    sponsor: Reference<Organization>,
}

#[tokio::test]
async fn a_derived_profiles_parameter_is_walked_by_its_expression() {
    let search = fhir_query!(search Patient as Sponsored include sponsor select sponsor.name);
    let found = search.all(&sandbox().await.client()).await.unwrap();
    assert_eq!(Vec::from_iter(found.data.into_iter().map(|row| row.name)), [Some("Acme".to_owned())]);
}
