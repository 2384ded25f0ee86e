//! What would be a wrong row or a false claim if it passed.

use fhir_dsl::r4::{Coding, Extension, Identifier, Patient};
use fhir_dsl::testing::Sandbox;
use fhir_dsl::{ErrorKind, FhirExtension, FhirProfile, Transaction, fhir_query};
use serde_json::json;

use crate::registered::{Editable, Registered, ann, ann_with, model, page, paths, push};

#[test]
fn a_select_checks_a_required_slice_that_it_does_not_name() {
    let search = fhir_query!(search Patient as Registered select gender).without_profile_filter();
    assert_eq!(search.compile().unwrap().params()[0].1, "id,gender,identifier");
    let error = search.decode(page(&ann_with(|ann| ann["identifier"][1]["system"] = json!("urn:x")))).unwrap_err();
    assert_eq!(paths(&error), ["Patient.identifier:mrn"]);
}

#[test]
fn only_the_modifier_extensions_that_a_row_shows_end_the_warning() {
    #[derive(FhirProfile)]
    #[fhir(base = Patient, url = "urn:voidable")]
    struct Voidable {
        #[fhir(extension = "urn:void", modifier)]
        void: Option<bool>,
    }
    let mut patient = ann_with(|ann| ann["modifierExtension"] = json!([{ "url": "urn:void", "valueBoolean": true }]));
    for expected in [0, 1] {
        let page = page(&patient);
        let counts = [
            fhir_query!(search Patient as Voidable).decode(&page).unwrap().warnings.len(),
            fhir_query!(search Patient as Voidable select void).decode(&page).unwrap().warnings.len(),
            fhir_query!(search Patient select void: modifierExtension.where(url = "urn:void"))
                .decode(&page)
                .unwrap()
                .warnings
                .len(),
        ];
        assert_eq!(counts, [expected; 3]);
        assert!(fhir_query!(search Patient select modifierExtension.url).decode(&page).unwrap().warnings.is_empty());
        push(&mut patient["modifierExtension"], json!({ "url": "urn:unknown", "valueBoolean": true }));
    }
}

#[test]
fn a_read_that_leaves_out_a_modifier_extension_is_an_error() {
    let json =
        ann_with(|ann| ann["modifierExtension"] = json!([{ "url": "urn:void", "valueBoolean": true }])).to_string();
    let error = fhir_query!(read Patient "ann" select gender).decode(&json).unwrap_err();
    assert!(error.to_string().contains("select `modifierExtension`, or read the whole resource"), "{error}");
    assert!(fhir_query!(read Patient as Registered "ann").decode(&json).is_err());
    assert!(fhir_query!(read Patient "ann" select gender, modifierExtension).decode(&json).is_ok());
}

#[tokio::test]
async fn a_value_that_breaks_its_profile_is_not_sent() {
    let sandbox = Sandbox::builder().start().await.unwrap();
    let client = sandbox.client();
    let mut nameless = Registered::try_from(model::<Patient>(&ann())).unwrap();
    nameless.name.clear();
    assert_eq!(paths(&client.create(&nameless).await.unwrap_err()), ["Patient.name"]);

    let changes: [fn(&mut Editable); 3] = [
        |ann| ann.mrn.as_mut().unwrap().system = Some("urn:other".into()),
        |ann| ann.rest.identifier.push(Identifier { system: Some("urn:mrn".into()), ..Default::default() }),
        |ann| ann.birth_sex = Some(String::new()),
    ];
    for change in changes {
        let mut patient = Editable::try_from(model::<Patient>(&ann_with(|ann| {
            ann["extension"][2].as_object_mut().unwrap().remove("_valueCode");
        })))
        .unwrap();
        change(&mut patient);
        assert_eq!(client.update(&patient).await.unwrap_err().kind(), ErrorKind::Invalid);
        assert_eq!(Transaction::new().create(&patient).execute(&client).await.unwrap_err().kind(), ErrorKind::Invalid);
    }
    assert!(Patient::search().execute(&client).await.unwrap().data.is_empty());
}

#[test]
fn a_value_in_place_of_parts_is_a_violation() {
    #[derive(FhirExtension, Debug)]
    #[fhir(url = "urn:parts")]
    struct Parts {
        kind: Option<Coding>,
    }
    let extension: Extension = model(&json!({ "url": "urn:parts", "valueString": "x" }));
    assert_eq!(paths(&Parts::try_from(&extension).unwrap_err()), ["Extension.valueString"]);
}
