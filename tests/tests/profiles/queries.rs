//! Searches and reads with a derived profile.

use fhir_dsl::r4::{AdministrativeGender, Extension, HumanName, Identifier, Organization, Patient, Reference};
use fhir_dsl::testing::Sandbox;
use fhir_dsl::{ErrorKind, FhirProfile, WarningKind, fhir_query};
use fhir_dsl_tests::servers;
use serde_json::json;

use crate::registered::{
    self, BIRTH_SEX, Editable, Race, Registered, URL, ann, ann_with, json_of, model, page, paths, push,
};

fn pairs(request: fhir_dsl::Result<fhir_dsl::CompiledRequest>) -> Vec<String> {
    request.unwrap().params().iter().map(|(name, value)| format!("{name}={value}")).collect()
}

#[test]
fn as_sends_the_profile_and_only_the_elements_that_are_selected() {
    let search = fhir_query!(search Patient as Registered where home-clinic eq "north" select id, gender, mrn);
    let claim = format!("_profile={URL}");
    assert_eq!(pairs(search.compile()), [&claim, "home-clinic=north", "_elements=id,gender,identifier"]);
    assert_eq!(
        pairs(search.without_profile_filter().compile()),
        ["home-clinic=north", "_elements=id,gender,identifier"]
    );

    let built = Patient::search().with_profile::<Registered>().filter(Registered::HOME_CLINIC.eq("north"));
    assert_eq!(pairs(built.compile()), [&claim, "home-clinic=north"]);
    assert_eq!(fhir_query!(read Patient as Registered "ann").compile().unwrap().relative_url(), "Patient/ann");
}

#[test]
fn a_custom_reference_chains_and_is_included() {
    let search =
        fhir_query!(search Patient as registered::Registered where sponsor.name eq "A" include sponsor select id);
    assert_eq!(pairs(search.compile())[1..], ["sponsor:Organization.name=A", "_include=Patient:sponsor"]);
    assert_eq!(search.decode(page(&ann())).unwrap().included.of::<Organization>().count(), 0);
}

#[test]
fn a_profile_can_come_from_another_macro() {
    macro_rules! of_gender {
        ($profile:path, $gender:expr) => {
            fhir_query!(search Patient as $profile where gender eq $gender select gender)
        };
    }
    let wanted = AdministrativeGender::Female;
    assert_eq!(of_gender!(registered::Registered, wanted).decode(page(&ann())).unwrap().data[0].gender, wanted);
}

#[tokio::test]
async fn a_custom_parameter_finds_rows_with_the_narrowed_types() {
    let south = ann_with(|bo| (bo["id"], bo["extension"][0]["valueCode"]) = (json!("bo"), json!("south")));
    let unclaimed = ann_with(|cy| (cy["id"], cy["meta"]) = (json!("cy"), json!({ "source": "urn:import" })));
    let expression = "Patient.extension('https://example.org/StructureDefinition/home-clinic').value";
    let sandbox = Sandbox::builder().search_parameter("Patient", "home-clinic", "token", expression);
    let sandbox = sandbox.json(format!("{}\n{south}\n{unclaimed}", ann())).start().await.unwrap();

    let search = fhir_query!(search Patient as Registered where home-clinic eq "north" select id, gender, mrn);
    let [row] = search.all(&sandbox.client()).await.unwrap().data.try_into().unwrap();
    let (id, gender, mrn): (String, AdministrativeGender, Identifier) = (row.id, row.gender, row.mrn);
    assert_eq!((id.as_str(), gender, mrn.value.as_deref()), ("ann", AdministrativeGender::Female, Some("100")));

    let all = search.without_profile_filter().all(&sandbox.client()).await.unwrap();
    assert_eq!(all.data.iter().map(|row| row.id.as_str()).collect::<Vec<_>>(), ["ann", "cy"]);
}

#[tokio::test]
async fn a_profile_is_created_searched_and_read_back() {
    let plain = json!({ "resourceType": "Patient", "id": "plain", "name": [{ "family": "Smith" }] });
    for server in servers::holding(&plain.to_string()).await {
        let (client, name) = (&server.client, server.name);
        let new = Registered { id: String::new(), ..model::<Patient>(&ann()).try_into().unwrap() };
        let id = client.create(&new).await.unwrap().id().to_owned();
        let stored = Registered { id: id.clone(), ..new };

        let found = fhir_query!(search Patient as Registered where family eq "Smith").all(client).await.unwrap();
        assert_eq!(found.data, std::slice::from_ref(&stored), "{name}");
        assert_eq!(fhir_query!(read Patient as Registered id).execute(client).await.unwrap(), stored, "{name}");
        let rows = fhir_query!(search Patient as Registered select mrn, race).all(client).await.unwrap().data;
        assert_eq!((&rows[0].mrn, &rows[0].race), (&stored.mrn, &stored.race), "{name}");

        let error = Patient::read("plain").with_profile::<Registered>().execute(client).await.unwrap_err();
        assert_eq!(paths(&error), ["Patient.gender", "Patient.identifier:mrn"], "{name}");
    }
}

#[tokio::test]
async fn an_update_from_a_profile_with_rest_erases_nothing() {
    for server in servers::holding(&ann().to_string()).await {
        let mut patient = fhir_query!(read Patient as Editable "ann").execute(&server.client).await.unwrap();
        patient.birth_sex = Some("UNK".into());
        server.client.update(&patient).await.unwrap();

        let mut stored = json_of(server.client.read::<Patient>("ann").await.unwrap());
        stored["meta"].as_object_mut().unwrap().retain(|name, _| name == "profile");
        assert_eq!(stored, ann_with(|ann| ann["extension"][2]["valueCode"] = json!("UNK")), "{}", server.name);
    }
}

#[test]
fn a_path_goes_on_from_a_field() {
    let search = fhir_query! {
        search Patient as Registered
        select
            number: mrn.value!,
            family: name[0].family,
            birthSex or "none",
            text: race => |race| race.text,
            race,
            card: mrn { system },
            resourceType,
    };
    let row = search.decode(page(&ann())).unwrap().data.remove(0);
    let race: Option<Race> = row.race;
    assert_eq!((row.number.as_str(), row.family.as_deref(), row.birth_sex.as_str()), ("100", Some("Smith"), "F"));
    assert_eq!((row.text.as_deref(), race.unwrap().omb_category.len()), (Some("White"), 1));
    assert_eq!((row.card.system.as_deref(), row.resource_type.as_str()), (Some("urn:mrn"), "Patient"));
}

#[test]
fn a_selected_field_that_breaks_the_profile_fails_its_row_and_others_do_not() {
    let broken = page(&ann_with(|ann| {
        push(&mut ann["identifier"], json!({ "system": "urn:mrn", "value": "200" }));
        push(&mut ann["extension"], json!({ "url": BIRTH_SEX, "valueCode": "M" }));
        ann["extension"][1]["extension"].as_array_mut().unwrap().remove(0);
        ann["name"] = json!([]);
    }));
    let errors = [
        (fhir_query!(search Patient as Registered select mrn).decode(&broken).unwrap_err(), "identifier:mrn"),
        (fhir_query!(search Patient as Registered select mrn.value).decode(&broken).unwrap_err(), "identifier:mrn"),
        (
            fhir_query!(search Patient as Registered select birth_sex).decode(&broken).unwrap_err(),
            "extension:birth_sex",
        ),
        (fhir_query!(search Patient as Registered select name.family).decode(&broken).unwrap_err(), "Patient.name"),
        (fhir_query!(search Patient as Registered select race).decode(&broken).unwrap_err(), "extension:text"),
    ];
    for (error, place) in errors {
        assert!(error.to_string().contains(place) && error.to_string().contains("Patient/ann"), "{error}");
    }
    assert_eq!(fhir_query!(search Patient as Registered select id, gender).decode(&broken).unwrap().data.len(), 1);

    let skipped = fhir_query!(search Patient as Registered).skip_bad_rows().decode(&broken).unwrap();
    assert_eq!((skipped.data.len(), skipped.warnings.len()), (0, 1));
}

#[test]
fn json_of_the_wrong_shape_is_an_error_and_not_an_absent_slice() {
    for identifier in [json!({ "system": "urn:mrn" }), json!([{ "system": 5 }]), json!(["urn:mrn"])] {
        let page = page(&ann_with(|ann| ann["identifier"] = identifier));
        let error = fhir_query!(search Patient as Editable select mrn).decode(&page).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Invalid);
        assert!(fhir_query!(search Patient as Editable).decode(&page).is_err());
    }
}

#[test]
fn others_narrowed_lists_and_joins_are_selected() {
    #[derive(FhirProfile)]
    #[fhir(base = Patient, url = "urn:managed")]
    struct Managed {
        name: HumanName,
        #[fhir(slice(identifier, system = "urn:mrn"))]
        mrn: Identifier,
        #[fhir(others(identifier))]
        others: Vec<Identifier>,
        #[fhir(extension)]
        race: Option<Race>,
        #[fhir(others(extension))]
        unknown: Vec<Extension>,
        #[fhir(element = managingOrganization)]
        clinic: Reference<Organization>,
    }
    let patient = ann_with(|ann| ann["managingOrganization"] = json!({ "reference": "Organization/o" }));
    let clinic = json!({ "resourceType": "Organization", "id": "o", "name": "North" });
    let entries = json!([{ "resource": patient }, { "resource": clinic, "search": { "mode": "include" } }]);
    let page = json!({ "resourceType": "Bundle", "type": "searchset", "entry": entries }).to_string();
    let search = fhir_query!(search Patient as Managed include organization select name.family, others.value, unknown.url, clinic.name);
    let row = search.decode(page).unwrap().data.remove(0);
    assert_eq!((row.family.as_deref(), row.name.as_deref()), (Some("Smith"), Some("North")));
    assert_eq!(row.value, ["9", "X"]);
    assert_eq!(row.url, ["https://example.org/StructureDefinition/home-clinic", BIRTH_SEX]);
}

#[test]
fn a_row_that_leaves_out_a_modifier_extension_warns_of_it() {
    let page = page(&ann_with(|ann| ann["modifierExtension"] = json!([{ "url": "urn:void", "valueBoolean": true }])));
    let partial = fhir_query!(search Patient as Registered).decode(&page).unwrap();
    assert_eq!(
        partial.warnings.iter().map(|warning| warning.kind()).collect::<Vec<_>>(),
        [WarningKind::ModifierExtension]
    );
    assert!(fhir_query!(search Patient as Editable).decode(&page).unwrap().warnings.is_empty());
}

#[test]
fn fields_whose_names_differ_only_outside_ascii_are_told_apart() {
    #[derive(FhirProfile)]
    #[fhir(base = Patient, url = "urn:named")]
    struct Named {
        #[fhir(element = id)]
        番号: String,
        #[fhir(element = language)]
        言語: String,
    }
    let patient = json!({ "resourceType": "Patient", "id": "1", "language": "ja" });
    let row = fhir_query!(search Patient as Named select 言語, 番号).decode(page(&patient)).unwrap().data.remove(0);
    assert_eq!((row.言語.as_str(), row.番号.as_str()), ("ja", "1"));
}
